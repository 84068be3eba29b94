BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'meldhulp','1','2026-12-21 17:25:26.908658+00:00');
CREATE TABLE "about" (
   "name" TEXT PRIMARY KEY,
   "value" TEXT
);
INSERT INTO "about" VALUES('journal','8acd963c');
INSERT INTO "about" VALUES('realm','');
CREATE TABLE "events" (
   "position" INTEGER PRIMARY KEY NOT NULL,
   "id" TEXT NOT NULL,
   "incident" TEXT NOT NULL,
   "clock" INTEGER NOT NULL,
   "record" BLOB NOT NULL,
   "details" BLOB
);
INSERT INTO "events" VALUES(1,'d36c6b0f70864f95e155','',1797873926913920,CAST('{"format":1,"id":"d36c6b0f70864f95e155","desk":"A","journal":"8acd963c","sequence":1,"clock":1797873926913920,"time":"2026-12-21T17:25:26.913920Z","incident":"","fact":{"is":"outage","started":true}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(2,'f4274deb647f82f79bd0','f4274deb647f82f79bd0',1797873927296907,CAST('{"format":1,"id":"f4274deb647f82f79bd0","desk":"A","journal":"8acd963c","sequence":2,"clock":1797873927296907,"time":"2026-12-21T17:25:27.296907Z","incident":"f4274deb647f82f79bd0","fact":{"is":"opened","number":1,"assessment":{"key":"brgb01","code":"brgb01","path":["Brand","Gebouw","01 Woning/Woongebouw"],"sure":true,"values":[["Ops Br","Middel"],["Onderdeel gebouw","Dak"]],"fire":"1","fire_gms":"1","police":"1","need":{"TS-6":2,"OvD":1},"pager":"(Middel BR) BR woning (dak)"}}}' AS BLOB),CAST('{"call":{"text":"vlammen uit dak -ops br middel -kenteken XX-00-XX, =Voorbeeldstraat 3"},"line":"-brgb01 -ops br middel -kenteken XX-00-XX -onderd geb dak =Voorbeeldstraat 3, Oefendam","location":"Voorbeeldstraat 3, Oefendam","address":{"street":"Voorbeeldstraat","number":"3","postcode":"0102AA","town":"Oefendam","municipality":"Oefendam","point":[50619,550402],"uses":["woonfunctie"]},"values":[["Kenteken","XX-00-XX"]]}' AS BLOB));
INSERT INTO "events" VALUES(3,'b3fcf48e2dedcfccffbf','f4274deb647f82f79bd0',1797873927299505,CAST('{"format":1,"id":"b3fcf48e2dedcfccffbf","desk":"A","journal":"8acd963c","sequence":3,"clock":1797873927299505,"time":"2026-12-21T17:25:27.299505Z","incident":"f4274deb647f82f79bd0","fact":{"is":"caller"}}' AS BLOB),CAST('{"call":{"caller":"J. Test","phone":"0600000012"}}' AS BLOB));
INSERT INTO "events" VALUES(4,'a250cb479d1b5cc4a08d','f4274deb647f82f79bd0',1797873927300809,CAST('{"format":1,"id":"a250cb479d1b5cc4a08d","desk":"A","journal":"8acd963c","sequence":4,"clock":1797873927300809,"time":"2026-12-21T17:25:27.300809Z","incident":"f4274deb647f82f79bd0","fact":{"is":"assigned","unit":"990131"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(5,'285b85db4c6888420b07','f4274deb647f82f79bd0',1797873927300850,CAST('{"format":1,"id":"285b85db4c6888420b07","desk":"A","journal":"8acd963c","sequence":5,"clock":1797873927300850,"time":"2026-12-21T17:25:27.300850Z","incident":"f4274deb647f82f79bd0","fact":{"is":"assigned","unit":"990151"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(6,'69736b2d493becf129e4','',1797873927302140,CAST('{"format":1,"id":"69736b2d493becf129e4","desk":"A","journal":"8acd963c","sequence":6,"clock":1797873927302140,"time":"2026-12-21T17:25:27.302140Z","incident":"","fact":{"is":"status","unit":"990131","status":"tp","incidents":["f4274deb647f82f79bd0"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(7,'f9c02ddfd490bbb32255','f4274deb647f82f79bd0',1797873927303097,CAST('{"format":1,"id":"f9c02ddfd490bbb32255","desk":"A","journal":"8acd963c","sequence":7,"clock":1797873927303097,"time":"2026-12-21T17:25:27.303097Z","incident":"f4274deb647f82f79bd0","fact":{"is":"unassigned","unit":"990151"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(8,'5781681dcb324bad8b73','f4274deb647f82f79bd0',1797873927303744,CAST('{"format":1,"id":"5781681dcb324bad8b73","desk":"A","journal":"8acd963c","sequence":8,"clock":1797873927303744,"time":"2026-12-21T17:25:27.303744Z","incident":"f4274deb647f82f79bd0","fact":{"is":"noted"}}' AS BLOB),CAST('{"note":"é =1+1"}' AS BLOB));
INSERT INTO "events" VALUES(9,'4749ef6e7d7e4288ad80','4749ef6e7d7e4288ad80',1797873927306510,CAST('{"format":1,"id":"4749ef6e7d7e4288ad80","desk":"A","journal":"8acd963c","sequence":9,"clock":1797873927306510,"time":"2026-12-21T17:25:27.306510Z","incident":"4749ef6e7d7e4288ad80","fact":{"is":"opened","number":2,"assessment":{"key":"dvdiho","code":"dvdiho","path":["Dienstverlening","Dieren","Op hoogte"],"sure":true,"values":[["Soort dier","Huisdier"]],"fire":"NTBP","fire_gms":"3","police":"3","consult":true,"pager":"Dieren Op hoogte"}}}' AS BLOB),CAST('{"call":{"text":"kat in de boom"},"line":"-dvdiho -soort dier huisdier"}' AS BLOB));
INSERT INTO "events" VALUES(10,'73ef20c0f54fe0ea1069','4749ef6e7d7e4288ad80',1797873927307760,CAST('{"format":1,"id":"73ef20c0f54fe0ea1069","desk":"A","journal":"8acd963c","sequence":10,"clock":1797873927307760,"time":"2026-12-21T17:25:27.307760Z","incident":"4749ef6e7d7e4288ad80","fact":{"is":"prioritised","fire":"3","replaces":["4749ef6e7d7e4288ad80"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(11,'1959c81ea75a7d7e48c6','4749ef6e7d7e4288ad80',1797873927315885,CAST('{"format":1,"id":"1959c81ea75a7d7e48c6","desk":"A","journal":"8acd963c","sequence":11,"clock":1797873927315885,"time":"2026-12-21T17:25:27.315885Z","incident":"4749ef6e7d7e4288ad80","fact":{"is":"reassessed","assessment":{"key":"dvdiwa","code":"dvdiwa","path":["Dienstverlening","Dieren","Te water"],"sure":true,"values":[["Soort dier","Vee"]],"fire":"2","fire_gms":"2","police":"3","need":{"TS":1},"pager":"Dieren Te water"},"replaces":["73ef20c0f54fe0ea1069"]}}' AS BLOB),CAST('{"call":{"text":"koe in de sloot =A99"},"line":"-dvdiwa -soort dier vee =A99","location":"A99"}' AS BLOB));
INSERT INTO "events" VALUES(12,'98a44fb24cfffdcd6f7d','',1797873927317638,CAST('{"format":1,"id":"98a44fb24cfffdcd6f7d","desk":"A","journal":"8acd963c","sequence":12,"clock":1797873927317638,"time":"2026-12-21T17:25:27.317638Z","incident":"","fact":{"is":"speech","unit":"990132","urgent":true}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(13,'d1e51057dfb47807b32d','',1797873927318837,CAST('{"format":1,"id":"d1e51057dfb47807b32d","desk":"A","journal":"8acd963c","sequence":13,"clock":1797873927318837,"time":"2026-12-21T17:25:27.318837Z","incident":"","fact":{"is":"speech","unit":"990191"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(14,'f93ef32bd0b950b4073b','',1797873927320320,CAST('{"format":1,"id":"f93ef32bd0b950b4073b","desk":"A","journal":"8acd963c","sequence":14,"clock":1797873927320320,"time":"2026-12-21T17:25:27.320320Z","incident":"","fact":{"is":"answered","unit":"990191","requests":["d1e51057dfb47807b32d"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(15,'badccb2062fb99858c22','',1797873927321218,CAST('{"format":1,"id":"badccb2062fb99858c22","desk":"A","journal":"8acd963c","sequence":15,"clock":1797873927321218,"time":"2026-12-21T17:25:27.321218Z","incident":"","fact":{"is":"role","unit":"990731","role":"HV","in_service":false}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(16,'598848a7bccdcb8583e0','598848a7bccdcb8583e0',1797873927322828,CAST('{"format":1,"id":"598848a7bccdcb8583e0","desk":"A","journal":"8acd963c","sequence":16,"clock":1797873927322828,"time":"2026-12-21T17:25:27.322828Z","incident":"598848a7bccdcb8583e0","fact":{"is":"opened","number":3,"assessment":{"key":"brbtct","code":"brbtct","path":["Brand","Buiten","Container"],"sure":true,"fire":"2","fire_gms":"2","police":"2","need":{"TS":1},"pager":"BR container"}}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(17,'21c0935887edf8fb8fc5','f4274deb647f82f79bd0',1797873927324032,CAST('{"format":1,"id":"21c0935887edf8fb8fc5","desk":"A","journal":"8acd963c","sequence":17,"clock":1797873927324032,"time":"2026-12-21T17:25:27.324032Z","incident":"f4274deb647f82f79bd0","fact":{"is":"noted"}}' AS BLOB),CAST('{"note":"Uit A-0003: Brand › Buiten › Container; -brbtct"}' AS BLOB));
INSERT INTO "events" VALUES(18,'08439fa9519ea9c20b10','598848a7bccdcb8583e0',1797873927324072,CAST('{"format":1,"id":"08439fa9519ea9c20b10","desk":"A","journal":"8acd963c","sequence":18,"clock":1797873927324072,"time":"2026-12-21T17:25:27.324072Z","incident":"598848a7bccdcb8583e0","fact":{"is":"closed","code":"SI","into":"A-0001"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(19,'ea93148f18b95530d5be','598848a7bccdcb8583e0',1797873927325142,CAST('{"format":1,"id":"ea93148f18b95530d5be","desk":"A","journal":"8acd963c","sequence":19,"clock":1797873927325142,"time":"2026-12-21T17:25:27.325142Z","incident":"598848a7bccdcb8583e0","fact":{"is":"handed-back","entries":1}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(20,'c24800e77179722ce6f4','4749ef6e7d7e4288ad80',1797873927326183,CAST('{"format":1,"id":"c24800e77179722ce6f4","desk":"A","journal":"8acd963c","sequence":20,"clock":1797873927326183,"time":"2026-12-21T17:25:27.326183Z","incident":"4749ef6e7d7e4288ad80","fact":{"is":"closed","code":"INFO"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(21,'f3981cd21c9f6f0b34eb','4749ef6e7d7e4288ad80',1797873927327062,CAST('{"format":1,"id":"f3981cd21c9f6f0b34eb","desk":"A","journal":"8acd963c","sequence":21,"clock":1797873927327062,"time":"2026-12-21T17:25:27.327062Z","incident":"4749ef6e7d7e4288ad80","fact":{"is":"reopened"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(22,'14eaa800c28f61c9b888','',1797873927327852,CAST('{"format":1,"id":"14eaa800c28f61c9b888","desk":"A","journal":"8acd963c","sequence":22,"clock":1797873927327852,"time":"2026-12-21T17:25:27.327852Z","incident":"","fact":{"is":"acknowledged","conflict":"x"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(23,'bf959cdd2261cf9e27c6','598848a7bccdcb8583e0',1797873927328671,CAST('{"format":1,"id":"bf959cdd2261cf9e27c6","desk":"A","journal":"8acd963c","sequence":23,"clock":1797873927328671,"time":"2026-12-21T17:25:27.328671Z","incident":"598848a7bccdcb8583e0","fact":{"is":"purged"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(24,'6be23b77534246ac2f0c','',1797873927343747,CAST('{"format":1,"id":"6be23b77534246ac2f0c","desk":"A","journal":"8acd963c","sequence":24,"clock":1797873927343747,"time":"2026-12-21T17:25:27.343747Z","incident":"","fact":{"is":"outage","started":false}}' AS BLOB),NULL);
CREATE TABLE "purges" (
   "incident" TEXT PRIMARY KEY,
   "clock" INTEGER
);
INSERT INTO "purges" VALUES('598848a7bccdcb8583e0',1797873927328671);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE UNIQUE INDEX "idx_events_id"
    ON "events" ("id");
CREATE INDEX with_details ON events (incident) WHERE details IS NOT NULL;
CREATE TRIGGER never_deleted BEFORE DELETE ON events BEGIN SELECT raise(ABORT, 'append-only'); END;
CREATE TRIGGER never_changed BEFORE UPDATE OF id, incident, clock, record ON events BEGIN SELECT raise(ABORT, 'append-only'); END;
COMMIT;
PRAGMA user_version = 1;
