BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'meldhulp','1','2026-12-21 13:01:58.938771+00:00');
CREATE TABLE "layers" (
   "id" INTEGER PRIMARY KEY NOT NULL,
   "format" INTEGER NOT NULL,
   "imported_at" TEXT NOT NULL,
   "checksum" TEXT NOT NULL,
   "layer" BLOB NOT NULL
);
INSERT INTO "layers" VALUES(2,1,'2026-12-21T13:01:59.196788+00:00','ed2dd13b3d1fbd89bdf498617d35d13b0d1a11c1ecee997e96cf9af9c19bc1b6',CAST('{"reset":true}' AS BLOB));
INSERT INTO "layers" VALUES(3,1,'2026-12-21T13:01:59.460180+00:00','54ff265694085032dc027f7502eeb82a6b7ae75ef12f6ca0dc69b9b75735cdc6',CAST('{"file":"lmc.xlsx","entries":[{"place":"lmc.xlsx, blad Meldingsclassificaties, rij 2","path":["Brand","Buiten","Container"],"code":"brbtct","term":"-term brbtct 78","fire":"1","fire_gms":"1"},{"place":"lmc.xlsx, blad Meldingsclassificaties, rij 3","path":["Brand","Gebouw","01 Woning/Woongebouw"],"code":"brgb01","term":"-brand woning"}],"characteristics":[{"naam":"Instortgevaar","soort":"ja/nee","waarden":[{"waarde":"Ja","term":"-instortgevaar ja","prio":"1"},{"waarde":"Nee","term":"-instortgevaar nee"}],"file":"lmc.xlsx"},{"naam":"Aantal ladders","soort":"getal","term":"-aantal ladders","file":"lmc.xlsx"}],"hints":{"Instortgevaar":"Brw"},"class_terms":[{"term":{"text":"-brand woning"},"path":["Brand","Gebouw","01 Woning/Woongebouw"],"primary":true},{"term":{"text":"-331"},"path":["Brand","Gebouw","01 Woning/Woongebouw"]},{"term":{"text":"-brand schoorsteen"},"path":["Brand","Gebouw","01 Woning/Woongebouw"],"primary":true},{"term":{"text":"-schoorsteenbrand"},"path":["Brand","Gebouw","01 Woning/Woongebouw"]},{"term":{"text":"-dubbel"},"path":["Brand","Gebouw","01 Woning/Woongebouw"]},{"term":{"text":"-nergens","problem":"verwijst in de werkmap nergens naar"}}],"value_terms":[{"term":{"text":"-instortgevaar ja","values":[["Instortgevaar","Ja"]]},"primary":true},{"term":{"text":"-igj","values":[["Instortgevaar","Ja"]]}},{"term":{"text":"-aantal ladders","values":[["Aantal ladders",""]]},"primary":true},{"term":{"text":"-brand schoorsteen","values":[["Onderdeel gebouw","schoorsteen"]]},"primary":true},{"term":{"text":"-schoorsteenbrand","values":[["Onderdeel gebouw","schoorsteen"]]}}]}' AS BLOB));
INSERT INTO "layers" VALUES(4,1,'2026-12-21T13:01:59.715968+00:00','1de03edfe4ae452db251faec7bc14856f1e388408024c2429fa99d1b6286caf8',CAST('{"file":"prio.csv","priorities":[{"place":"prio.csv, rij 2","path":["Brand","Bijgebouw"],"fire":"2"}]}' AS BLOB));
INSERT INTO "layers" VALUES(5,1,'2026-12-21T13:01:59.988322+00:00','dbb80df26d8542359509fb766cde94e0f563131733a4582277159bcc061713ec',CAST('{"file":"eigen.csv","own":{"classes":[{"key":"brsh","words":"sloepfik","steps":[{"tekst":"Bel de haven.","bron":"regio"}],"fire":"2"}],"terms":[{"text":"-thuisfik","key":"brgb01"}],"questions":[{"bij":["brsh"],"id":"eigen-1","vraag":"Ligt het in de haven?","bron":"regio","antwoorden":[{"tekst":"Ja","classificatie":"brgb","karakteristieken":{"Ops Br":"Middel"},"prio":"1","uitruk":true},{"tekst":"Nee"}]}]}}' AS BLOB));
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
COMMIT;
PRAGMA user_version = 1;
