BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'meldhulp','1','2026-12-21 16:39:56.341826+00:00');
CREATE TABLE "about" (
   "name" TEXT PRIMARY KEY,
   "value" TEXT
);
INSERT INTO "about" VALUES('journal','91f561f4');
INSERT INTO "about" VALUES('realm','');
CREATE TABLE "events" (
   "position" INTEGER PRIMARY KEY NOT NULL,
   "id" TEXT NOT NULL,
   "incident" TEXT NOT NULL,
   "clock" INTEGER NOT NULL,
   "record" BLOB NOT NULL,
   "details" BLOB
);
INSERT INTO "events" VALUES(1,'7f285456909975cf899b','',1797871196346517,CAST('{"format":1,"id":"7f285456909975cf899b","desk":"A","journal":"91f561f4","sequence":1,"clock":1797871196346517,"time":"2026-12-21T16:39:56.346517Z","incident":"","fact":{"is":"outage","started":true}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(2,'57be9444f8f9fd4ae2ba','57be9444f8f9fd4ae2ba',1797871196659439,CAST('{"format":1,"id":"57be9444f8f9fd4ae2ba","desk":"A","journal":"91f561f4","sequence":2,"clock":1797871196659439,"time":"2026-12-21T16:39:56.659439Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"opened","number":1,"assessment":{"key":"brgb01","code":"brgb01","path":["Brand","Gebouw","01 Woning/Woongebouw"],"sure":true,"values":[["Ops Br","Middel"],["Onderdeel gebouw","Dak"]],"fire":"1","fire_gms":"1","police":"1","need":{"TS-6":2,"OvD":1},"pager":"(Middel BR) BR woning (dak)"}}}' AS BLOB),CAST('{"call":{"text":"vlammen uit dak -ops br middel -kenteken XX-00-XX, =Voorbeeldstraat 3"},"line":"-brgb01 -ops br middel -kenteken XX-00-XX -onderd geb dak =Voorbeeldstraat 3, Oefendam","location":"Voorbeeldstraat 3, Oefendam","address":{"street":"Voorbeeldstraat","number":"3","postcode":"0102AA","town":"Oefendam","municipality":"Oefendam","point":[50619,550402],"uses":["woonfunctie"]},"values":[["Kenteken","XX-00-XX"]]}' AS BLOB));
INSERT INTO "events" VALUES(3,'c94408da64ced2c96da1','57be9444f8f9fd4ae2ba',1797871196661912,CAST('{"format":1,"id":"c94408da64ced2c96da1","desk":"A","journal":"91f561f4","sequence":3,"clock":1797871196661912,"time":"2026-12-21T16:39:56.661912Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"caller"}}' AS BLOB),CAST('{"call":{"caller":"J. Test","phone":"0600000012"}}' AS BLOB));
INSERT INTO "events" VALUES(4,'3f80e624dfe03b1d4693','57be9444f8f9fd4ae2ba',1797871196662796,CAST('{"format":1,"id":"3f80e624dfe03b1d4693","desk":"A","journal":"91f561f4","sequence":4,"clock":1797871196662796,"time":"2026-12-21T16:39:56.662796Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"assigned","unit":"990131"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(5,'0f9d957b974221e29fa3','57be9444f8f9fd4ae2ba',1797871196662825,CAST('{"format":1,"id":"0f9d957b974221e29fa3","desk":"A","journal":"91f561f4","sequence":5,"clock":1797871196662825,"time":"2026-12-21T16:39:56.662825Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"assigned","unit":"990151"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(6,'7f9fc856678c4a7eb0bb','',1797871196663533,CAST('{"format":1,"id":"7f9fc856678c4a7eb0bb","desk":"A","journal":"91f561f4","sequence":6,"clock":1797871196663533,"time":"2026-12-21T16:39:56.663533Z","incident":"","fact":{"is":"status","unit":"990131","status":"tp","incidents":["57be9444f8f9fd4ae2ba"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(7,'93090e4bd7c09faac239','57be9444f8f9fd4ae2ba',1797871196664243,CAST('{"format":1,"id":"93090e4bd7c09faac239","desk":"A","journal":"91f561f4","sequence":7,"clock":1797871196664243,"time":"2026-12-21T16:39:56.664243Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"unassigned","unit":"990151"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(8,'dff061afaa290793f596','57be9444f8f9fd4ae2ba',1797871196665026,CAST('{"format":1,"id":"dff061afaa290793f596","desk":"A","journal":"91f561f4","sequence":8,"clock":1797871196665026,"time":"2026-12-21T16:39:56.665026Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"noted"}}' AS BLOB),CAST('{"note":"é =1+1"}' AS BLOB));
INSERT INTO "events" VALUES(9,'e4669d4bba7adf8c4894','e4669d4bba7adf8c4894',1797871196667011,CAST('{"format":1,"id":"e4669d4bba7adf8c4894","desk":"A","journal":"91f561f4","sequence":9,"clock":1797871196667011,"time":"2026-12-21T16:39:56.667011Z","incident":"e4669d4bba7adf8c4894","fact":{"is":"opened","number":2,"assessment":{"key":"dvdiho","code":"dvdiho","path":["Dienstverlening","Dieren","Op hoogte"],"sure":true,"values":[["Soort dier","Huisdier"]],"fire":"NTBP","fire_gms":"3","police":"3","consult":true,"pager":"Dieren Op hoogte"}}}' AS BLOB),CAST('{"call":{"text":"kat in de boom"},"line":"-dvdiho -soort dier huisdier"}' AS BLOB));
INSERT INTO "events" VALUES(10,'d88ae40d9cc4d15f675d','e4669d4bba7adf8c4894',1797871196667850,CAST('{"format":1,"id":"d88ae40d9cc4d15f675d","desk":"A","journal":"91f561f4","sequence":10,"clock":1797871196667850,"time":"2026-12-21T16:39:56.667850Z","incident":"e4669d4bba7adf8c4894","fact":{"is":"prioritised","fire":"3","replaces":["e4669d4bba7adf8c4894"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(11,'a8b4ce8e0104ff36287a','e4669d4bba7adf8c4894',1797871196673779,CAST('{"format":1,"id":"a8b4ce8e0104ff36287a","desk":"A","journal":"91f561f4","sequence":11,"clock":1797871196673779,"time":"2026-12-21T16:39:56.673779Z","incident":"e4669d4bba7adf8c4894","fact":{"is":"reassessed","assessment":{"key":"dvdiwa","code":"dvdiwa","path":["Dienstverlening","Dieren","Te water"],"sure":true,"values":[["Soort dier","Vee"]],"fire":"2","fire_gms":"2","police":"3","need":{"TS":1},"pager":"Dieren Te water"},"replaces":["d88ae40d9cc4d15f675d"]}}' AS BLOB),CAST('{"call":{"text":"koe in de sloot =A99"},"line":"-dvdiwa -soort dier vee =A99","location":"A99"}' AS BLOB));
INSERT INTO "events" VALUES(12,'8244709f803560999d4c','',1797871196674951,CAST('{"format":1,"id":"8244709f803560999d4c","desk":"A","journal":"91f561f4","sequence":12,"clock":1797871196674951,"time":"2026-12-21T16:39:56.674951Z","incident":"","fact":{"is":"speech","unit":"990132","urgent":true}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(13,'75c001b1783f3943b4c2','',1797871196675653,CAST('{"format":1,"id":"75c001b1783f3943b4c2","desk":"A","journal":"91f561f4","sequence":13,"clock":1797871196675653,"time":"2026-12-21T16:39:56.675653Z","incident":"","fact":{"is":"speech","unit":"990191"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(14,'2ffaaf3676ad0e1d5c33','',1797871196676274,CAST('{"format":1,"id":"2ffaaf3676ad0e1d5c33","desk":"A","journal":"91f561f4","sequence":14,"clock":1797871196676274,"time":"2026-12-21T16:39:56.676274Z","incident":"","fact":{"is":"answered","unit":"990191","requests":["75c001b1783f3943b4c2"]}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(15,'37448519b2fe5b3aeb0a','',1797871196676859,CAST('{"format":1,"id":"37448519b2fe5b3aeb0a","desk":"A","journal":"91f561f4","sequence":15,"clock":1797871196676859,"time":"2026-12-21T16:39:56.676859Z","incident":"","fact":{"is":"role","unit":"990731","role":"HV","in_service":false}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(16,'9739cf14acad45b47266','9739cf14acad45b47266',1797871196678141,CAST('{"format":1,"id":"9739cf14acad45b47266","desk":"A","journal":"91f561f4","sequence":16,"clock":1797871196678141,"time":"2026-12-21T16:39:56.678141Z","incident":"9739cf14acad45b47266","fact":{"is":"opened","number":3,"assessment":{"key":"brbtct","code":"brbtct","path":["Brand","Buiten","Container"],"sure":true,"fire":"2","fire_gms":"2","police":"2","need":{"TS":1},"pager":"BR container"}}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(17,'fd3ceae550d709e6ea87','57be9444f8f9fd4ae2ba',1797871196679039,CAST('{"format":1,"id":"fd3ceae550d709e6ea87","desk":"A","journal":"91f561f4","sequence":17,"clock":1797871196679039,"time":"2026-12-21T16:39:56.679039Z","incident":"57be9444f8f9fd4ae2ba","fact":{"is":"noted"}}' AS BLOB),CAST('{"note":"Uit A-0003: Brand › Buiten › Container; -brbtct"}' AS BLOB));
INSERT INTO "events" VALUES(18,'4c17d4cb51655f8f2b26','9739cf14acad45b47266',1797871196679068,CAST('{"format":1,"id":"4c17d4cb51655f8f2b26","desk":"A","journal":"91f561f4","sequence":18,"clock":1797871196679068,"time":"2026-12-21T16:39:56.679068Z","incident":"9739cf14acad45b47266","fact":{"is":"closed","code":"SI","into":"57be9444f8f9fd4ae2ba"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(19,'44f49cf302b485175909','9739cf14acad45b47266',1797871196679728,CAST('{"format":1,"id":"44f49cf302b485175909","desk":"A","journal":"91f561f4","sequence":19,"clock":1797871196679728,"time":"2026-12-21T16:39:56.679728Z","incident":"9739cf14acad45b47266","fact":{"is":"handed-back","entries":1}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(20,'af702281701cd147a377','e4669d4bba7adf8c4894',1797871196680349,CAST('{"format":1,"id":"af702281701cd147a377","desk":"A","journal":"91f561f4","sequence":20,"clock":1797871196680349,"time":"2026-12-21T16:39:56.680349Z","incident":"e4669d4bba7adf8c4894","fact":{"is":"closed","code":"INFO"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(21,'d9b4b62c6209f6dcdfc5','e4669d4bba7adf8c4894',1797871196680906,CAST('{"format":1,"id":"d9b4b62c6209f6dcdfc5","desk":"A","journal":"91f561f4","sequence":21,"clock":1797871196680906,"time":"2026-12-21T16:39:56.680906Z","incident":"e4669d4bba7adf8c4894","fact":{"is":"reopened"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(22,'2c9b0318c8b389cea6c0','',1797871196681776,CAST('{"format":1,"id":"2c9b0318c8b389cea6c0","desk":"A","journal":"91f561f4","sequence":22,"clock":1797871196681776,"time":"2026-12-21T16:39:56.681776Z","incident":"","fact":{"is":"acknowledged","conflict":"x"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(23,'6425cbd3cc7bfcd7dd83','9739cf14acad45b47266',1797871196682364,CAST('{"format":1,"id":"6425cbd3cc7bfcd7dd83","desk":"A","journal":"91f561f4","sequence":23,"clock":1797871196682364,"time":"2026-12-21T16:39:56.682364Z","incident":"9739cf14acad45b47266","fact":{"is":"purged"}}' AS BLOB),NULL);
INSERT INTO "events" VALUES(24,'8ffd7300ce87d7f6131a','',1797871196690584,CAST('{"format":1,"id":"8ffd7300ce87d7f6131a","desk":"A","journal":"91f561f4","sequence":24,"clock":1797871196690584,"time":"2026-12-21T16:39:56.690584Z","incident":"","fact":{"is":"outage","started":false}}' AS BLOB),NULL);
CREATE TABLE "purges" (
   "incident" TEXT PRIMARY KEY,
   "clock" INTEGER
);
INSERT INTO "purges" VALUES('9739cf14acad45b47266',1797871196682364);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE UNIQUE INDEX "idx_events_id"
    ON "events" ("id");
CREATE INDEX with_details ON events (incident) WHERE details IS NOT NULL;
CREATE TRIGGER never_deleted BEFORE DELETE ON events BEGIN SELECT raise(ABORT, 'append-only'); END;
CREATE TRIGGER never_changed BEFORE UPDATE OF id, incident, clock, record ON events BEGIN SELECT raise(ABORT, 'append-only'); END;
COMMIT;
PRAGMA user_version = 1;
