"""Records of any format in XML, bare or inside the answer of a service."""
