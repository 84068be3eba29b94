BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'meldhulp','1','2026-12-21 16:59:54.997459+00:00');
CREATE TABLE "reports" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "record" BLOB NOT NULL
);
INSERT INTO "reports" VALUES('1',CAST('{"format":1,"id":"1","incident":"","final":true,"zone":"11","competent":true,"number":"10260321234","source":"112","centre":"10","reported_date":"01-02-2026","reported_time":"23:50","alarm_time":"23:52","street":"Kade","house_number":"987","postcode":"2000","municipality":"Antwerpen","no_turnout":false,"vehicles":[{"code":"1","post":"Noord","left":"23:55","arrived":"0:03","left_scene":"01.30","returned":"1u45"}],"reported_type":"1.3.0","main_type":"1.3.0","main_count":"","other_types":[],"medical":false,"radioactivity":false,"hazardous":false,"substances":"","solar":false,"psychosocial":false,"evaluated":false,"cause":"2","aggression":"1","buildings":[{"code":"1.1","count":""}],"vehicle_type":"","weather":"","actions":[{"code":"2","count":""}],"personnel":{"career.crew":"5"},"victims":{},"victim_total":"","male":"","female":"","rescued":{},"evacuated":"","joint":false,"aid":[],"special_team":"","summary":"Frietketel geblust bij Aalbes.","signed_at":"","leader":"Braam"}' AS BLOB));
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
COMMIT;
PRAGMA user_version = 1;
