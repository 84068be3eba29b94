BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'meldhulp','1','2026-12-21 17:18:45.415194+00:00');
CREATE TABLE "parts" (
   "name" TEXT PRIMARY KEY NOT NULL,
   "file" TEXT NOT NULL,
   "imported_at" TEXT NOT NULL,
   "checksum" TEXT NOT NULL,
   "content" BLOB NOT NULL
);
INSERT INTO "parts" VALUES('rules','regio.xlsx','2026-12-21T17:18:45.413495+00:00','988a6ee17fc8d54dc54fcb96b90322260ae4e409821213dd2ce167f2af5c7eff',CAST('[{"row":2,"path":["Brand"],"object_type":"Zorg","units":{"TS":2}},{"row":3,"path":["Ongeval"],"conditions":["Aantal gewonden(1-9)"],"units":{"TS":1},"consult":true}]' AS BLOB));
INSERT INTO "parts" VALUES('posts','regio.xlsx','2026-12-21T17:18:45.413495+00:00','555226fac7c54af25bb796c77d7fca10e20889c65f75f2843adb21b5ef953b40',CAST('[{"name":"Noord","point":[120000,480000]}]' AS BLOB));
INSERT INTO "parts" VALUES('units','regio.xlsx','2026-12-21T17:18:45.413495+00:00','7f1379d9d9131c5337dbac66e732b4a5b3346e2237d57244f4acc95cdd1048f4',CAST('[{"id":"010131","roles":["TS-6"],"post":"Noord"}]' AS BLOB));
INSERT INTO "parts" VALUES('objects','regio.xlsx','2026-12-21T17:18:45.413495+00:00','1175f8de7ec0d04176c27208a2fdc1b3bad292bdd31e5858db03ff254d6f2ffa',CAST('[{"name":"Hospice","town":"Noord","risks":["Rook"],"classes":["br"],"priority":"1","steps":["Bel aan."],"kind":"Zorg","street":"Kade","number":"1"}]' AS BLOB));
INSERT INTO "parts" VALUES('areas','regio.xlsx','2026-12-21T17:18:45.413495+00:00','a59131a615797aeb597d31e72718ff90c785b886b1b0fe632b8dc9942d559c8e',CAST('[{"name":"Dorp","town":"Noord","stations":["Noord"]}]' AS BLOB));
INSERT INTO "parts" VALUES('appointments','regio.xlsx','2026-12-21T17:18:45.413495+00:00','a9edb74fcf5612a73e2be4a42ad011052e3b60ccf7a8e8ce23099779b03c497a',CAST('[{"site":"Hospice","text":"Achterom.","start":"2020-02-01"}]' AS BLOB));
INSERT INTO "parts" VALUES('policy','regio.xlsx','2026-12-21T17:18:45.413495+00:00','1a4fc599f3a694730d59a69f9659ee8117f4d8cf83dc898a8a009f1c5c6ec88d',CAST('{"name":"Noord","tailored":true}' AS BLOB));
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
COMMIT;
PRAGMA user_version = 1;
