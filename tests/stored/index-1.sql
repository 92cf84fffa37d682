PRAGMA application_id = 1514422857;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE keys (key TEXT PRIMARY KEY, id INTEGER NOT NULL) WITHOUT ROWID;
INSERT INTO "keys" VALUES('9800000011',1);
INSERT INTO "keys" VALUES('980000002X',2);
INSERT INTO "keys" VALUES('zdb:123-4',1);
CREATE TABLE links (
    source INTEGER, position INTEGER, node, field, relation, inverse, leads_on, title, creator, issn, years, idn, zdb_id, local_id, record_type, is_filing_title, url,
    PRIMARY KEY (source, position)
) WITHOUT ROWID;
INSERT INTO "links" VALUES(1,0,2,'4244','later','earlier',1,'','','','','980000002X',NULL,NULL,'',0,NULL);
INSERT INTO "links" VALUES(1,1,'text:1:1','4242','supplement','parent',1,'Beiblatt','','','',NULL,NULL,NULL,'',0,NULL);
CREATE TABLE titles (id INTEGER PRIMARY KEY, title, creator, issn, years, idn, zdb_id, local_id, record_type, is_filing_title, url);
INSERT INTO "titles" VALUES(1,'Der Bote','Verein','','1900-1950','9800000011','123-4',NULL,'Abvz',0,NULL);
INSERT INTO "titles" VALUES(2,'Neuer Bote','','','1951-','980000002X',NULL,NULL,'Abvz',0,NULL);
CREATE INDEX links_by_node ON links (node);
COMMIT;
