"""What single agencies and library systems do differently from standard MARC 21."""
