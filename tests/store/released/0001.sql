BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE api_tokens (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	user_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	token_hash TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT fk_api_tokens_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE, 
	CONSTRAINT uq_api_tokens_token_hash UNIQUE (token_hash)
);
CREATE TABLE audit (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	"by" TEXT NOT NULL, 
	programme TEXT, 
	what TEXT NOT NULL, 
	CONSTRAINT pk_audit PRIMARY KEY (id)
);
INSERT INTO "audit" VALUES(1,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Created the programme {name}","plural":"","n":0.0,"values":{"name":"Trial é"}}');
INSERT INTO "audit" VALUES(2,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":60,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(3,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":1,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(4,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":0,"changed":0,"sites":1}}');
INSERT INTO "audit" VALUES(5,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Merged {site} into {other}","plural":"","n":0.0,"values":{"site":"Slip","other":"Site 1-1"}}');
INSERT INTO "audit" VALUES(6,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Changed the local knowledge of {site}","plural":"","n":0.0,"values":{"site":"Site 1-1"}}');
INSERT INTO "audit" VALUES(7,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Changed whether the visit to {site} on {day:date} counts","plural":"","n":0.0,"values":{"site":"Site 1-1","day":"2024-11-29"}}');
INSERT INTO "audit" VALUES(8,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Published the calendar of {team} up to {day:date}","plural":"","n":0.0,"values":{"team":"Team 1","day":"2026-03-31"}}');
INSERT INTO "audit" VALUES(9,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Published the calendar of {team} up to {day:date}","plural":"","n":0.0,"values":{"team":"Team 2","day":"2026-03-31"}}');
INSERT INTO "audit" VALUES(10,'2026-01-10 12:00:00.000000','',NULL,'{"text":"Made an account for {email}: {role} {access}","plural":"","n":0.0,"values":{"email":"admin@example.org","role":"admin","access":""}}');
INSERT INTO "audit" VALUES(11,'2026-01-10 12:00:00.000000','',NULL,'{"text":"Made an account for {email}: {role} {access}","plural":"","n":0.0,"values":{"email":"leader@example.org","role":"leader","access":"Team 1"}}');
CREATE TABLE bookings (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	team_id INTEGER NOT NULL, 
	site_id INTEGER NOT NULL, 
	date DATE NOT NULL, 
	status TEXT NOT NULL, 
	pinned BOOLEAN NOT NULL, 
	uid TEXT NOT NULL, 
	sequence INTEGER NOT NULL, 
	promised_clients DOUBLE, 
	promised_gap INTEGER, 
	CONSTRAINT fk_bookings_site_id FOREIGN KEY(site_id) REFERENCES sites (id) ON DELETE CASCADE, 
	CONSTRAINT fk_bookings_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'53f176393fb4d61e97bc5870a808b50a',1,2.61630139992472976473e+01,133);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'f33e80d778768af14d3e6b948b6d181f',1,2.62072893818324352825e+01,136);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'9681c6840ba4e38c73a1f23225174e93',1,2.6156534900895270113e+01,133);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'f67f25f3d0a99912ff876783a5669ec9',1,2.23617432157762507927e+01,37);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'4709523935e76cbdd3086e2f78c093bc',1,2.60535048046673907147e+01,128);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'74581d9e54892b9a01a7d7c52a6734a2',1,2.3793073726527030232e+01,60);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'0db4c899b31db84a4c6a31ff93cbcd73',1,2.16476832408678916404e+01,29);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'5e2040af4ee000aeecda7031fc54ae8a',1,2.15357562894647500692e+01,28);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'bdfeff94645e88963977c18751664702',1,2.1827199194550779282e+01,31);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'4fe81b68b580de71bd4a386d49c7f838',1,2.20252959458792645368e+01,33);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'b7db956575df3feba6dbafb45ca78066',1,2.19429716194043109575e+01,32);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'13484fd0155bbfcbaf8f8400efce56f7',1,2.18361679824798429186e+01,31);
INSERT INTO "bookings" VALUES(13,1,2,'2026-03-31','published',0,'f643b56097a7f3d7e8c66a976cbb7597',1,2.15436495108076613296e+01,28);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-02','draft',0,'e7864a18d1f8087b0ac4499441f72130',0,NULL,NULL);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-07','draft',0,'561e267740568d1b279b78ff1c13554b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-08','draft',0,'cb46a92ca20d2b8fec5de58d84d73e83',0,NULL,NULL);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'2feb4d871cc2391a298bd7bd11b2cdc0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'01c4e77b94da167f4574b2946f84fec9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-29','draft',0,'fe98fdd07d9bcd1cf02492deba2b1c6a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(20,1,4,'2026-05-05','draft',0,'4362dd9c5261fab40290899f50b1e9e4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(21,1,1,'2026-05-07','draft',0,'fa5080390c57b0a2a2578158dde0ab07',0,NULL,NULL);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-08','draft',0,'81dbe64a32d36469df4ea00a932fdd08',0,NULL,NULL);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-11','draft',0,'48fe217cb5b294aefb42cca06dd0e1be',0,NULL,NULL);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-13','draft',0,'dbf63132ac762cc51eaf94f583062374',0,NULL,NULL);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'95fcb81167f9cbbd527a7c3e5d51e592',0,NULL,NULL);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-02','draft',0,'e7abb9a697a34d90e6746992c9a4010e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-08','draft',0,'f5414d85b0cca9490daecb2364de4621',0,NULL,NULL);
INSERT INTO "bookings" VALUES(28,1,5,'2026-06-10','draft',0,'4f2a52ac7c84517c42f100013e1d851d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(29,1,1,'2026-06-11','draft',0,'c79e35524291af05c6f1c08fa95ae9f3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'21ac1f80d9d8c9907f40bfc75d41c7c7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'2fd49f829c21705b0ef28492416104a0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-02','draft',0,'04c2bb48cac4435f386cf88abe121905',0,NULL,NULL);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'447545f9ae55e5862177296eb2555fbc',0,NULL,NULL);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'373abea7edd23f99604a30fd8077fccb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'972a6d296734299a9fecc0ad49825817',0,NULL,NULL);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'266ce4ed2f0a651c7640cc0cb59cc51a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'5a1fb21494f8f6bf0552cf77bd6cbf5d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'475bf3808f291cc8a1daa6749f1fb2db',0,NULL,NULL);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'169755ec5d6a482630f992291d5a5a74',0,NULL,NULL);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'f549aba2237e318aac24a721b4f10c3c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'67de1fdf712e075f0334422d01ad2795',0,NULL,NULL);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'086da844c2108134c305221f446d038c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'db72ffed825d8978ea1312fb7154446d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'7de2f4f0269d4c3d3d6411b098ed6029',0,NULL,NULL);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'d7258850c8e4c912ff52f361da118047',0,NULL,NULL);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'acb415afceae99034ca3e18a5f4a3989',0,NULL,NULL);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'6931e48b60f30c26d3a1922cdb129354',0,NULL,NULL);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'14ceb1c019d0388f9d2379b91af9aa32',0,NULL,NULL);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'5565172a756b08bd6bdeb34121f7ddcc',0,NULL,NULL);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'028dc844b21632088595146e0388d809',0,NULL,NULL);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'7b4b5addb0096e8361fb12367129d417',0,NULL,NULL);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'b7eee04623ed0a7a55e1169faa7265ae',0,NULL,NULL);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'0585eaeb1aa3f40345b0bf12384a6d33',0,NULL,NULL);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'a9abf33308945488503b8f011fc19277',0,NULL,NULL);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'cb6530892b14dfa67a9724e2a419b466',0,NULL,NULL);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'951e6a97ea2e71119ef5f5956c0f1b76',0,NULL,NULL);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'ecb1eb85602b0f8caee06fe3faee6a6a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'906eb45c9f0e013dba96e66ad8ffb758',0,NULL,NULL);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'2f96074cbba5fede589e527bb627c9c0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'6d15cb6bb8a051fb3f7eddae945d2af5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-23','draft',0,'1d6a7f18d33d0f1b5595541b816ba219',0,NULL,NULL);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'f8ce5224302467c23b88756c4374319a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'f4d84f7d3e6bdc45d4053beff25a119d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'8c76f1912c6daf876e40b4b4d1dc481c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'1455850141c63d763ce3e0c8299bbe7e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'fa35154255fbdf84bc53063cc400fb58',0,NULL,NULL);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-23','draft',0,'ecd78e3e0064009db823780a6f98a357',0,NULL,NULL);
INSERT INTO "bookings" VALUES(68,1,4,'2026-12-30','draft',0,'fbec1a55238c762159dacccb7d4c00bd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(69,1,6,'2027-01-04','draft',0,'b9b6daa48dc5f3293501a229ee310a6f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(70,1,5,'2027-01-05','draft',0,'462e18228460ce9d5c7873cf6ffb5ab6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-08','draft',0,'2905abec3f79dc9d58525b671d8578a9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'343beb82d2836ee0aab3858113602203',0,NULL,NULL);
INSERT INTO "bookings" VALUES(73,1,2,'2027-01-22','draft',0,'dd70887150743e31a67cdcd02797793e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(74,1,4,'2027-01-28','draft',0,'d54a93bdcc4f5808a523ca0b39176905',0,NULL,NULL);
INSERT INTO "bookings" VALUES(75,1,6,'2027-02-02','draft',0,'ecf8e0bc064a00551e6c6300dfa90f6a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(76,1,5,'2027-02-05','draft',0,'f2329ad03d37eff991567bb8c72bea45',0,NULL,NULL);
INSERT INTO "bookings" VALUES(77,1,3,'2027-02-10','draft',0,'cef2afa8bc06d6594ee6767a8fbab2b8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(78,1,1,'2027-02-18','draft',0,'17f1bb7351f11e6a35cf3d22c458969a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(79,1,2,'2027-02-22','draft',0,'63a55e842322e7fad6de2f6ab8e80f17',0,NULL,NULL);
INSERT INTO "bookings" VALUES(80,1,4,'2027-02-25','draft',0,'c874e08903828306f9acdcff02799683',0,NULL,NULL);
INSERT INTO "bookings" VALUES(81,1,6,'2027-03-02','draft',0,'7fb52ff89046500f2d93668bd34e6574',0,NULL,NULL);
INSERT INTO "bookings" VALUES(82,1,5,'2027-03-05','draft',0,'8e4e3804189361f7adb5cce22cbf53a9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(83,1,3,'2027-03-12','draft',0,'b4304777437b48d8589741b0145bf49a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(84,1,1,'2027-03-18','draft',0,'21c6874612b912305638b451992fc495',0,NULL,NULL);
INSERT INTO "bookings" VALUES(85,1,2,'2027-03-23','draft',0,'1952f7a48bc3e3d8ab29ba5d2baca398',0,NULL,NULL);
INSERT INTO "bookings" VALUES(86,1,4,'2027-03-30','draft',0,'ca9c0089ef0c50a51ea4219234a31d23',0,NULL,NULL);
INSERT INTO "bookings" VALUES(87,2,11,'2026-02-02','published',0,'1b40f13c7d493c24c80561ce9e57c681',1,2.88199677665776974331e+01,160);
INSERT INTO "bookings" VALUES(88,2,10,'2026-02-03','published',0,'fea6dc97c1ba013292bda884b3fe86b1',1,2.86833398632871379163e+01,153);
INSERT INTO "bookings" VALUES(89,2,7,'2026-02-04','published',0,'4c512b6177788875fb4a87cc1c34c9ec',1,2.80752439453912323585e+01,127);
INSERT INTO "bookings" VALUES(90,2,12,'2026-02-05','published',0,'6031165925c94925faa75935817a3f6e',1,2.80348767160108138787e+01,125);
INSERT INTO "bookings" VALUES(91,2,8,'2026-02-06','published',0,'e44a34c85f9c60caace2169f8e1b74cd',1,2.77447594206850034481e+01,114);
INSERT INTO "bookings" VALUES(92,2,9,'2026-02-09','published',0,'e4a9f4649bfd0b11ba466bf6b2609ab6',1,2.6762910525060942036e+01,84);
INSERT INTO "bookings" VALUES(93,2,11,'2026-03-03','published',0,'8478636ef93b9ade0d1ac2c03d351491',1,2.33569153225245322862e+01,29);
INSERT INTO "bookings" VALUES(94,2,10,'2026-03-04','published',0,'1f0adb06888d214917478d353c239d7b',1,2.33621854182466925919e+01,29);
INSERT INTO "bookings" VALUES(95,2,7,'2026-03-06','published',0,'39f6b5e2dfef059a9ad787e23bb25478',1,2.34604623319088751993e+01,30);
INSERT INTO "bookings" VALUES(96,2,12,'2026-03-09','published',0,'baf2c2f520b78fea36932b5543d0512a',1,2.36756412261978894657e+01,32);
INSERT INTO "bookings" VALUES(97,2,8,'2026-03-10','published',0,'df008de13f8021f8c96e5394e12c2384',1,2.36795528093497509303e+01,32);
INSERT INTO "bookings" VALUES(98,2,9,'2026-03-12','published',0,'10c6bd5eaa7cfc0c64b20965eba98504',1,2.35738297073996321277e+01,31);
INSERT INTO "bookings" VALUES(99,2,11,'2026-03-31','published',0,'95dfe86733712d512e10203dfbe4c2df',1,2.32446674206744212658e+01,28);
INSERT INTO "bookings" VALUES(100,2,10,'2026-04-02','draft',0,'fee62e7223d6a021f56360c3ae964852',0,NULL,NULL);
INSERT INTO "bookings" VALUES(101,2,7,'2026-04-07','draft',0,'f2b3f3d3db941ac21555b2be66743440',0,NULL,NULL);
INSERT INTO "bookings" VALUES(102,2,12,'2026-04-08','draft',0,'2ea22ff50760327846b7f4804bab1a7e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(103,2,8,'2026-04-10','draft',0,'926b8787d0d190be24bace71947dc1bf',0,NULL,NULL);
INSERT INTO "bookings" VALUES(104,2,9,'2026-04-15','draft',0,'c68e562c871d0985dfc0ac3464cacff2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(105,2,11,'2026-04-29','draft',0,'3040f438eb6a06ec36073900a029f719',0,NULL,NULL);
INSERT INTO "bookings" VALUES(106,2,10,'2026-05-04','draft',0,'cb94f86f4ed5d281989f610c408cb97f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(107,2,7,'2026-05-05','draft',0,'ece6695fe26cd2239685ceebe8a73180',0,NULL,NULL);
INSERT INTO "bookings" VALUES(108,2,12,'2026-05-07','draft',0,'c826fe0c39af73f7f8d10a9308fd04a7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(109,2,8,'2026-05-08','draft',0,'ba8bf2409dec741190cb95bd72bf69c0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(110,2,9,'2026-05-13','draft',0,'08f1db750548dd8282bcf9c131a7f68e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(111,2,11,'2026-05-28','draft',0,'7cfd9e726f1b30f1048dab4f6afe89e4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(112,2,10,'2026-06-02','draft',0,'51c830dbbb8c9ae028b91672de5ed305',0,NULL,NULL);
INSERT INTO "bookings" VALUES(113,2,7,'2026-06-04','draft',0,'4fe351ba2cb915cc271c094f732c5145',0,NULL,NULL);
INSERT INTO "bookings" VALUES(114,2,12,'2026-06-05','draft',0,'c2341672629e92e542d5ead5f97eb035',0,NULL,NULL);
INSERT INTO "bookings" VALUES(115,2,8,'2026-06-08','draft',0,'75975da638f2e188b9eb3fbbddb73505',0,NULL,NULL);
INSERT INTO "bookings" VALUES(116,2,9,'2026-06-10','draft',0,'af330db08d9dc1ec0043da4278fa968d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(117,2,11,'2026-06-29','draft',0,'98233bc272cd7e9326b3d00675813d78',0,NULL,NULL);
INSERT INTO "bookings" VALUES(118,2,10,'2026-07-01','draft',0,'8a585a5a62575203a449f4c0811d2f9f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(119,2,7,'2026-07-02','draft',0,'55dcd624a2bad59369f8754969566d98',0,NULL,NULL);
INSERT INTO "bookings" VALUES(120,2,12,'2026-07-06','draft',0,'1fa9ca8096dd5db534b856c4289916c2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(121,2,8,'2026-07-08','draft',0,'2cb1a9d1f2d1989f34bdc0bfff7b3b09',0,NULL,NULL);
INSERT INTO "bookings" VALUES(122,2,9,'2026-07-10','draft',0,'228c4d801fffe40fdbbd277d86e074bd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(123,2,11,'2026-07-27','draft',0,'e5fe056308fe78a70f7dbd2b1bb863a4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(124,2,10,'2026-07-30','draft',0,'97aebb39d1495e1e22b3f0459f866395',0,NULL,NULL);
INSERT INTO "bookings" VALUES(125,2,7,'2026-07-31','draft',0,'d85ee2a94a0a8f1921330a7700b40ad0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(126,2,12,'2026-08-04','draft',0,'42a3f84e77ac2111bbfcfbfd41371cf0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(127,2,8,'2026-08-06','draft',0,'a6b788edba51b9d23ac3e7392e5246d8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(128,2,9,'2026-08-10','draft',0,'0efd627ed3863e9f5df293d6b22b13a6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(129,2,11,'2026-08-24','draft',0,'74a3f722673e8e71d8c7546a45bc224c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(130,2,10,'2026-08-28','draft',0,'24dd6229a3c7b5db4aad86cff76dd7c7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(131,2,7,'2026-08-31','draft',0,'48facbce2d9f9d662aba8ab9f156d772',0,NULL,NULL);
INSERT INTO "bookings" VALUES(132,2,12,'2026-09-02','draft',0,'bfae86c715cbfb69a1fc2707cc9db586',0,NULL,NULL);
INSERT INTO "bookings" VALUES(133,2,8,'2026-09-04','draft',0,'977f347111d3f6a0f31634ce7db1cb04',0,NULL,NULL);
INSERT INTO "bookings" VALUES(134,2,9,'2026-09-08','draft',0,'2d91ff860678b31a521fc1c808476bdd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(135,2,11,'2026-09-23','draft',0,'e8579e561a77c45964807312af925dd4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(136,2,10,'2026-09-28','draft',0,'a986549367cabf1b98376b958ebe6f97',0,NULL,NULL);
INSERT INTO "bookings" VALUES(137,2,7,'2026-09-29','draft',0,'275a8cea16621053d1e4e545a3b6d050',0,NULL,NULL);
INSERT INTO "bookings" VALUES(138,2,12,'2026-10-02','draft',0,'0ee6946a690c5e25b35b3ad5469ff8d2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(139,2,8,'2026-10-05','draft',0,'3d919d9324cab052e738fd19201a8df4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(140,2,9,'2026-10-08','draft',0,'01344c688f02dfeb3664235491eff017',0,NULL,NULL);
INSERT INTO "bookings" VALUES(141,2,11,'2026-10-23','draft',0,'50436dff84e2253f23f7a60c7e496581',0,NULL,NULL);
INSERT INTO "bookings" VALUES(142,2,10,'2026-10-27','draft',0,'4bcabdb7d9b8728bf10ed4591ed4da96',0,NULL,NULL);
INSERT INTO "bookings" VALUES(143,2,7,'2026-10-29','draft',0,'72acf403068c30005c84b53a2aa9234a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-02','draft',0,'a1e1e156804f03525bc1ea04ee109a12',0,NULL,NULL);
INSERT INTO "bookings" VALUES(145,2,8,'2026-11-03','draft',0,'4b36ca65a266011a085e16c6a4989a83',0,NULL,NULL);
INSERT INTO "bookings" VALUES(146,2,9,'2026-11-09','draft',0,'777f14d4d57edc10e3803c514b6b752d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(147,2,11,'2026-11-23','draft',0,'7df3943a4187cf8050738429d8904bfa',0,NULL,NULL);
INSERT INTO "bookings" VALUES(148,2,10,'2026-11-25','draft',0,'e59a27bf3348594da4b8d7e592deba37',0,NULL,NULL);
INSERT INTO "bookings" VALUES(149,2,7,'2026-11-27','draft',0,'55b4fc64b50920038c56d72b091e3fb8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-02','draft',0,'76a2ad276b4309af63a269bf19f7d81d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(151,2,8,'2026-12-04','draft',0,'8baf95c89ef1c252d778c0de6399d42e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(152,2,9,'2026-12-08','draft',0,'b433cd6a7697b8db360e350c582f39aa',0,NULL,NULL);
INSERT INTO "bookings" VALUES(153,2,11,'2026-12-23','draft',0,'f548dfee216d8fe98cfb9fa14aec1b04',0,NULL,NULL);
INSERT INTO "bookings" VALUES(154,2,10,'2026-12-24','draft',0,'2b264073a680d500c99348615bd68a85',0,NULL,NULL);
INSERT INTO "bookings" VALUES(155,2,7,'2026-12-28','draft',0,'2ce70f006894ff1bcb1cf0ae9bdf8741',0,NULL,NULL);
INSERT INTO "bookings" VALUES(156,2,12,'2026-12-30','draft',0,'a9730accee4ab875577b773e9ffb4ecb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(157,2,8,'2027-01-05','draft',0,'981c7905cc01d1e1e5eca885540cf703',0,NULL,NULL);
INSERT INTO "bookings" VALUES(158,2,9,'2027-01-08','draft',0,'174a1b4ee93f6b48dca380cee05749c5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(159,2,11,'2027-01-20','draft',0,'ea78bcb6b5d4fb1ee9e50db8951377ed',0,NULL,NULL);
INSERT INTO "bookings" VALUES(160,2,10,'2027-01-22','draft',0,'e7c5400f8cd829789db5b1889218aed0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(161,2,7,'2027-01-27','draft',0,'1aac7de858c6ac1bbeff3c25a86383c5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(162,2,12,'2027-01-28','draft',0,'0b209f1d502e4db8a4ab3959febf39be',0,NULL,NULL);
INSERT INTO "bookings" VALUES(163,2,8,'2027-02-02','draft',0,'80fbf387caa5f4cb3943bf7e93ed7b4b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(164,2,9,'2027-02-05','draft',0,'796aff3d81250b97378ceb3b375a2131',0,NULL,NULL);
INSERT INTO "bookings" VALUES(165,2,11,'2027-02-17','draft',0,'7b5ef4e0a63f5240ccd93f929ebff466',0,NULL,NULL);
INSERT INTO "bookings" VALUES(166,2,10,'2027-02-22','draft',0,'d671d41376131dfedc8eb4af2df1241e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(167,2,7,'2027-02-25','draft',0,'4fe611de2b2f05acc0101fc477f5756e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(168,2,12,'2027-03-02','draft',0,'9dc4939ec27b2020f74b0f586a21c8a4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(169,2,8,'2027-03-04','draft',0,'e374aeb7247796ae653c97dde0ebe1ac',0,NULL,NULL);
INSERT INTO "bookings" VALUES(170,2,9,'2027-03-05','draft',0,'04c54939234e057356dd0966dc521d50',0,NULL,NULL);
INSERT INTO "bookings" VALUES(171,2,11,'2027-03-18','draft',0,'e35f4a785f8541c02c26188f236bb757',0,NULL,NULL);
INSERT INTO "bookings" VALUES(172,2,10,'2027-03-23','draft',0,'30c3fb71cb61e06aed0449e7801d3120',0,NULL,NULL);
INSERT INTO "bookings" VALUES(173,2,7,'2027-03-30','draft',0,'04d057dd6460db6645a0884745b4f77f',0,NULL,NULL);
CREATE TABLE entries (
	id INTEGER NOT NULL, 
	upload_id INTEGER NOT NULL, 
	date DATE NOT NULL, 
	action TEXT NOT NULL, 
	team TEXT NOT NULL, 
	site TEXT NOT NULL, 
	code TEXT NOT NULL, 
	district TEXT NOT NULL, 
	latitude DOUBLE, 
	longitude DOUBLE, 
	clients BIGINT NOT NULL, 
	young DOUBLE, 
	adopters DOUBLE, 
	methods TEXT, 
	CONSTRAINT pk_entries PRIMARY KEY (id), 
	CONSTRAINT fk_entries_upload_id FOREIGN KEY(upload_id) REFERENCES uploads (id) ON DELETE CASCADE
);
INSERT INTO "entries" VALUES(1,1,'2024-02-29','replace','Team 1','Site 1-5','','',NULL,NULL,28,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(2,1,'2024-04-04','replace','Team 1','Site 1-4','','',NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(3,1,'2024-06-25','replace','Team 1','Site 1-5','','',NULL,NULL,13,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(4,1,'2024-08-19','replace','Team 2','Site 2-6','','',NULL,NULL,34,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(5,1,'2024-09-13','replace','Team 2','Site 2-2','','',NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(6,1,'2024-10-19','replace','Team 1','Site 1-5','','',NULL,NULL,50,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(7,1,'2024-11-29','replace','Team 1','Site 1-1','','',NULL,NULL,22,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(8,1,'2024-12-02','replace','Team 2','Site 2-3','','',NULL,NULL,21,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(9,1,'2024-12-16','replace','Team 2','Site 2-2','','',NULL,NULL,22,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(10,1,'2024-12-19','replace','Team 1','Site 1-3','','',NULL,NULL,18,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(11,1,'2024-12-27','replace','Team 2','Site 2-4','','',NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(12,1,'2025-01-07','replace','Team 2','Site 2-1','','',NULL,NULL,11,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(13,1,'2025-01-09','replace','Team 2','Site 2-3','','',NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(14,1,'2025-01-10','replace','Team 1','Site 1-3','','',NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(15,1,'2025-01-16','replace','Team 1','Site 1-2','','',NULL,NULL,32,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(16,1,'2025-01-18','replace','Team 2','Site 2-5','','',NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(17,1,'2025-01-23','replace','Team 1','Site 1-3','','',NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(18,1,'2025-01-30','replace','Team 1','Site 1-4','','',NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(19,1,'2025-02-04','replace','Team 2','Site 2-6','','',NULL,NULL,28,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(20,1,'2025-02-09','replace','Team 1','Site 1-6','','',NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(21,1,'2025-03-15','replace','Team 1','Site 1-6','','',NULL,NULL,16,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(22,1,'2025-03-15','replace','Team 2','Site 2-5','','',NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(23,1,'2025-03-16','replace','Team 2','Site 2-4','','',NULL,NULL,48,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(24,1,'2025-03-21','replace','Team 1','Site 1-1','','',NULL,NULL,39,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(25,1,'2025-03-29','replace','Team 2','Site 2-1','','',NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(26,1,'2025-04-02','replace','Team 1','Site 1-2','','',NULL,NULL,41,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(27,1,'2025-04-28','replace','Team 1','Site 1-4','','',NULL,NULL,19,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(28,1,'2025-05-01','replace','Team 2','Site 2-2','','',NULL,NULL,30,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(29,1,'2025-05-05','replace','Team 2','Site 2-6','','',NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(30,1,'2025-05-16','replace','Team 1','Site 1-1','','',NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(31,1,'2025-05-17','replace','Team 2','Site 2-4','','',NULL,NULL,33,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(32,1,'2025-05-24','replace','Team 2','Site 2-3','','',NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(33,1,'2025-05-31','replace','Team 2','Site 2-6','','',NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(34,1,'2025-06-05','replace','Team 1','Site 1-2','','',NULL,NULL,24,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(35,1,'2025-06-05','replace','Team 1','Site 1-6','','',NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(36,1,'2025-06-08','replace','Team 2','Site 2-1','','',NULL,NULL,33,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(37,1,'2025-06-10','replace','Team 2','Site 2-5','','',NULL,NULL,66,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(38,1,'2025-06-18','replace','Team 1','Site 1-3','','',NULL,NULL,17,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(39,1,'2025-06-20','replace','Team 2','Site 2-4','','',NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(40,1,'2025-07-17','replace','Team 2','Site 2-5','','',NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(41,1,'2025-07-18','replace','Team 2','Site 2-3','','',NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(42,1,'2025-07-19','replace','Team 2','Site 2-1','','',NULL,NULL,24,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(43,1,'2025-07-21','replace','Team 1','Site 1-2','','',NULL,NULL,26,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(44,1,'2025-07-23','replace','Team 1','Site 1-1','','',NULL,NULL,35,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(45,1,'2025-07-24','replace','Team 1','Site 1-4','','',NULL,NULL,19,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(46,1,'2025-08-02','replace','Team 1','Site 1-5','','',NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(47,1,'2025-08-21','replace','Team 2','Site 2-2','','',NULL,NULL,58,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(48,1,'2025-08-26','replace','Team 2','Site 2-5','','',NULL,NULL,2,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(49,1,'2025-08-29','replace','Team 1','Site 1-6','','',NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(50,1,'2025-09-03','replace','Team 2','Site 2-4','','',NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(51,1,'2025-09-08','replace','Team 1','Site 1-1','','',NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(52,1,'2025-09-20','replace','Team 1','Site 1-4','','',NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(53,1,'2025-09-22','replace','Team 1','Site 1-2','','',NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(54,1,'2025-09-24','replace','Team 1','Site 1-6','','',NULL,NULL,22,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(55,1,'2025-09-30','replace','Team 2','Site 2-1','','',NULL,NULL,18,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(56,1,'2025-10-01','replace','Team 1','Site 1-5','','',NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(57,1,'2025-10-03','replace','Team 2','Site 2-6','','',NULL,NULL,38,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(58,1,'2025-10-15','replace','Team 2','Site 2-2','','',NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(59,1,'2025-11-17','replace','Team 2','Site 2-3','','',NULL,NULL,26,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(60,1,'2025-12-11','replace','Team 1','Site 1-3','','',NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(61,2,'2025-12-30','replace','Team 1','Slip','','',NULL,NULL,1,1.0,NULL,'{"DMPA": 1}');
CREATE TABLE grants (
	id INTEGER NOT NULL, 
	user_id INTEGER NOT NULL, 
	programme_id INTEGER NOT NULL, 
	team_id INTEGER, 
	CONSTRAINT pk_grants PRIMARY KEY (id), 
	CONSTRAINT fk_grants_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_grants_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_grants_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "grants" VALUES(1,2,1,1);
CREATE TABLE listings (
	id INTEGER NOT NULL, 
	upload_id INTEGER NOT NULL, 
	min_months DOUBLE, 
	max_months DOUBLE, 
	team TEXT NOT NULL, 
	site TEXT NOT NULL, 
	code TEXT NOT NULL, 
	district TEXT NOT NULL, 
	latitude DOUBLE, 
	longitude DOUBLE, 
	CONSTRAINT pk_listings PRIMARY KEY (id), 
	CONSTRAINT fk_listings_upload_id FOREIGN KEY(upload_id) REFERENCES uploads (id) ON DELETE CASCADE
);
INSERT INTO "listings" VALUES(1,3,NULL,3.0,'Team 1','Site 1-2','','',1.5,30.25);
CREATE TABLE plans (
	programme_id INTEGER NOT NULL, 
	format INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	summary TEXT NOT NULL, 
	diagnostics TEXT NOT NULL, 
	CONSTRAINT pk_plans PRIMARY KEY (programme_id), 
	CONSTRAINT fk_plans_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "plans" VALUES(1,1,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8939953008481352,"beta":0.12162708801306171},"steeper":{"form":"log","alpha":0.8368106655736225,"beta":0.18723927995526796},"fitted":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1688142861171423,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"own_share":0.15106042433764108},"outlook":{"start":"2026-02-01","holidays":["2026-10-09","2026-03-08","2026-12-25","2026-03-20","2026-05-27","2026-04-06","2026-04-03","2026-06-09","2026-05-01","2027-01-01","2026-12-26","2026-02-16","2027-01-26","2026-06-03"]},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.038442547852046,"m_pooled":24.378803844879116,"m_used":24.378803844879116,"variance":5.196287948859558,"curve_shift":-0.051058546686295614,"spread_shift":1.8079793607678027,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.79453607762038,"expected_low":18.554211705549434,"expected_high":25.251333701368768,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.646869498535022,"m_pooled":24.354665161150592,"m_used":24.354665161150592,"variance":5.196907847276843,"curve_shift":-0.051256042211257125,"spread_shift":-2.2627704343060415,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.77295620779842,"expected_low":18.53255959274214,"expected_high":25.23006603483982,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.8685201651858,"m_pooled":26.3038125996027,"m_used":26.3038125996027,"variance":5.693295585619225,"curve_shift":0.06044014207764192,"spread_shift":0.21910060230726813,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.515484858434785,"expected_low":20.120137545227703,"expected_high":27.130665389638537,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.186749654296527,"m_pooled":26.30815839742973,"m_used":26.30815839742973,"variance":5.692659427248859,"curve_shift":0.060095934491247505,"spread_shift":0.941887709201918,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.519369981270582,"expected_low":20.124186562535524,"expected_high":27.13432583337977,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.95988216822471,"m_pooled":24.364672483893507,"m_used":24.364672483893507,"variance":5.200287995205862,"curve_shift":-0.048736728133484064,"spread_shift":-0.5999380735188531,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.781902707304656,"expected_low":18.540442576404654,"expected_high":25.240127971283947,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.419210161516695,"m_pooled":26.30354558880081,"m_used":26.30354558880081,"variance":5.69379229349224,"curve_shift":0.06075490498249536,"spread_shift":0.17543692200816352,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.515246152032617,"expected_low":20.1197570078327,"expected_high":27.13058990354053,"close_call":false,"held_by":null},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.40531982225351,"m_pooled":24.36604327849858,"m_used":24.36604327849858,"variance":5.1986848188712305,"curve_shift":-0.04978220575384995,"spread_shift":-0.34435739172455726,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.78312819124002,"expected_low":18.54214348589535,"expected_high":25.240799101756885,"close_call":false,"held_by":null},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898957315578826,"m_pooled":26.294057724549493,"m_used":26.294057724549493,"variance":5.694705614625893,"curve_shift":0.06138836162423189,"spread_shift":-1.4550785158022137,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.506764045976855,"expected_low":20.11105408745408,"expected_high":27.12244304457825,"close_call":false,"held_by":null}],"most_overserved":[],"clients":{"current":25.22997121867668,"equal":22.649571554577772,"recommended":22.649571554577772,"over_current":{"per_day":{"value":-2.5803996640989104,"low":-4.892295095555678,"high":-0.26850423264214296},"share":{"value":-0.10227517271952924,"low":-0.19418086020537256,"high":-0.01036948523368593},"per_year":{"value":-371.5775516302431,"low":-704.4904937600177,"high":-38.664609500468586}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":4.166666666666667,"days_planned":12.0},"aim":{"current":25.229971218676685,"equal":22.649571554577772,"recommended":22.649571554577772,"over_current":{"per_day":{"value":-2.5803996640989104,"low":-4.892295095555678,"high":-0.26850423264214296},"share":{"value":-0.10227517271952935,"low":-0.19418086020537248,"high":-0.010369485233686221},"per_year":{"value":-371.5775516302431,"low":-704.4904937600177,"high":-38.664609500468586}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":4.166666666666667,"days_planned":12.0},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.15106042433764108}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"The days worked differ much from the days planned for: {teams}. Each visit counts as one day, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}]}','{"forms":[{"form":"log","fit":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1688142861171423,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"rmsec":2.2844439131513967,"mae":8.972548240534843,"rmsep":2.9237086388081575},{"form":"sqrt","fit":{"curve":{"form":"sqrt","alpha":0.6183556545251716,"beta":0.23600204232927455},"alpha_se":0.07417978712077362,"beta_se":0.1731712392592442,"cautious_beta_se":0.17657395979820945,"mean_shape":1.6171230626146484,"visits":49,"sites":12},"rmsec":2.285177568832093,"mae":8.94392389691312,"rmsep":2.8874225355143617},{"form":"linear","fit":{"curve":{"form":"linear","alpha":0.8341666803014502,"beta":0.05805450751775405},"alpha_se":0.07448136106164209,"beta_se":0.046610290526716905,"cautious_beta_se":0.046108531416735675,"mean_shape":2.856510661947051,"visits":49,"sites":12},"rmsec":2.2925525056538834,"mae":8.901000797614618,"rmsep":2.8706953351634983},{"form":"constant","fit":{"curve":{"form":"constant","alpha":1.0,"beta":0.0},"alpha_se":0.07503424003941012,"beta_se":0.0,"cautious_beta_se":0.0,"mean_shape":0.0,"visits":49,"sites":12},"rmsec":2.324529625816052,"mae":8.818367346938777,"rmsep":2.962771502264441}],"groups":[{"months":1.8069815195071868,"visits":25,"ratio":0.8618439804541231,"margin":0.11029965438326608,"curve":0.9659569142637097},{"months":3.696098562628337,"visits":24,"ratio":1.1408569380301146,"margin":0.16864830462885416,"curve":1.052995695416303}],"points":[[0.43,1.24],[0.72,1.24],[0.85,1.01],[0.85,0.55],[1.12,0.74],[1.12,0.38],[1.22,0.97],[1.25,0.81],[1.31,0.07],[1.35,0.97],[1.51,0.96],[1.54,0.64],[1.81,0.41],[1.81,1.27],[1.84,1.16],[1.84,0.43],[1.91,0.74],[1.97,0.96],[2.04,1.04],[2.07,0.55],[2.1,0.89],[2.23,1.5],[2.33,1.33],[2.4,0.72],[2.46,0.98],[2.5,1.51],[2.6,1.51],[2.66,0.92],[2.69,1.43],[2.79,0.64],[2.86,1.01],[2.86,2.37],[2.89,1.01],[2.96,0.91],[3.09,0.74],[3.68,1.67],[3.68,1.96],[3.71,0.04],[3.81,1.66],[3.84,0.43],[4.01,0.92],[4.11,1.5],[4.44,1.02],[4.47,1.01],[4.8,0.72],[5.55,1.11],[5.78,0.64],[9.43,1.2],[9.89,1.43]],"histogram":[[-3.8535669011146503,0.034697022275856776],[-1.5008389807701163,0.19950787808617648],[0.8518889395744176,0.10409106682757034],[3.2046168599189517,0.06939404455171354],[5.557344780263486,0.008674255568964192]],"noise":{"mu":2.8802530337549905,"sigma":0.126201160753953,"shift":-17.955316680424836},"backtest":{"visits":41,"rmse":{"irt":13.517967066254307,"crt":15.051794225923462,"pooled":12.384234247835433},"mae":{"irt":10.313008130081302,"crt":11.706225258006297,"pooled":10.070661728331528}}}');
CREATE TABLE programmes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	slug TEXT NOT NULL, 
	name TEXT NOT NULL, 
	is_demo BOOLEAN NOT NULL, 
	salt TEXT NOT NULL, 
	settings TEXT NOT NULL, 
	options TEXT NOT NULL, 
	layouts TEXT NOT NULL, 
	spellings TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT uq_programmes_slug UNIQUE (slug)
);
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'975366136db76970','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}','{"teams":[],"sites":[{"written":["","","slip",""],"meant":["","","site1-1",""],"group":"ac9a5dd2829b","shown":"Slip","upload":null}],"distinct":[]}',1);
CREATE TABLE rulings (
	site_id INTEGER NOT NULL, 
	team_id INTEGER NOT NULL, 
	date DATE NOT NULL, 
	counted BOOLEAN NOT NULL, 
	CONSTRAINT pk_rulings PRIMARY KEY (site_id, team_id, date), 
	CONSTRAINT fk_rulings_site_id FOREIGN KEY(site_id) REFERENCES sites (id) ON DELETE CASCADE, 
	CONSTRAINT fk_rulings_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "rulings" VALUES(1,1,'2024-11-29',0);
CREATE TABLE sessions (
	token_hash TEXT NOT NULL, 
	user_id INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_sessions PRIMARY KEY (token_hash), 
	CONSTRAINT fk_sessions_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
CREATE TABLE sign_in_attempts (
	id INTEGER NOT NULL, 
	email_hash TEXT NOT NULL, 
	address TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_sign_in_attempts PRIMARY KEY (id)
);
CREATE TABLE simulations (
	programme_id INTEGER NOT NULL, 
	plan_at DATETIME NOT NULL, 
	result TEXT NOT NULL, 
	CONSTRAINT pk_simulations PRIMARY KEY (programme_id), 
	CONSTRAINT fk_simulations_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
CREATE TABLE sites (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	label TEXT NOT NULL, 
	team_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	spelling TEXT NOT NULL, 
	search_key TEXT NOT NULL, 
	code TEXT NOT NULL, 
	district TEXT NOT NULL, 
	sharing TEXT, 
	latitude DOUBLE, 
	longitude DOUBLE, 
	listed_min_months DOUBLE, 
	listed_max_months DOUBLE, 
	category DOUBLE, 
	present BOOLEAN NOT NULL, 
	same_as INTEGER, 
	own_name TEXT, 
	own_team_id INTEGER, 
	own_position TEXT, 
	retired BOOLEAN NOT NULL, 
	rules TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT fk_sites_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_sites_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "sites" VALUES(1,1,'["","","site1-1",""]',1,'Site 1-1','Site 1-1','site1-1	site1-1		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',2);
INSERT INTO "sites" VALUES(2,1,'["","","site1-2",""]',1,'Site 1-2','Site 1-2','site1-2	site1-2		','','',NULL,1.5,30.25,NULL,3.0,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(3,1,'["","","site1-3",""]',1,'Site 1-3','Site 1-3','site1-3	site1-3		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(4,1,'["","","site1-4",""]',1,'Site 1-4','Site 1-4','site1-4	site1-4		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(5,1,'["","","site1-5",""]',1,'Site 1-5','Site 1-5','site1-5	site1-5		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(6,1,'["","","site1-6",""]',1,'Site 1-6','Site 1-6','site1-6	site1-6		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(7,1,'["","","site2-1",""]',2,'Site 2-1','Site 2-1','site2-1	site2-1		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(8,1,'["","","site2-2",""]',2,'Site 2-2','Site 2-2','site2-2	site2-2		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(9,1,'["","","site2-3",""]',2,'Site 2-3','Site 2-3','site2-3	site2-3		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(10,1,'["","","site2-4",""]',2,'Site 2-4','Site 2-4','site2-4	site2-4		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(11,1,'["","","site2-5",""]',2,'Site 2-5','Site 2-5','site2-5	site2-5		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(12,1,'["","","site2-6",""]',2,'Site 2-6','Site 2-6','site2-6	site2-6		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
INSERT INTO "sites" VALUES(13,1,'["","","slip",""]',1,'Slip','Slip','slip	slip		','','',NULL,NULL,NULL,NULL,NULL,NULL,0,1,NULL,NULL,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null}',1);
CREATE TABLE team_plans (
	team_id INTEGER NOT NULL, 
	programme_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	summary TEXT NOT NULL, 
	sites TEXT NOT NULL, 
	CONSTRAINT pk_team_plans PRIMARY KEY (team_id), 
	CONSTRAINT fk_team_plans_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_team_plans_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "team_plans" VALUES(1,1,0,'{"id":1,"name":"Team 1","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-12-30","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":24.29520617817847,"equal":21.784891819260483,"recommended":21.784891819260483,"over_current":{"per_day":{"value":-2.5103143589179915,"low":-4.768305355096311,"high":-0.25232336273967215},"share":{"value":-0.10332550135642427,"low":-0.1966809230349617,"high":-0.009970079677886823},"per_year":{"value":-180.7426338420954,"low":-343.3179855669344,"high":-18.167282117256395}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"aim":{"current":24.29520617817847,"equal":21.78489181926048,"recommended":21.78489181926048,"over_current":{"per_day":{"value":-2.5103143589179915,"low":-4.768305355096311,"high":-0.25232336273967215},"share":{"value":-0.10332550135642449,"low":-0.19668092303496157,"high":-0.009970079677887406},"per_year":{"value":-180.7426338420954,"low":-343.3179855669344,"high":-18.167282117256395}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 1","free":13.75}}]}','[{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.40531982225351,"m_pooled":24.36604327849858,"m_used":24.36604327849858,"variance":5.1986848188712305,"curve_shift":-0.04978220575384995,"spread_shift":-0.34435739172455726,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.78312819124002,"expected_low":18.54214348589535,"expected_high":25.240799101756885,"close_call":false,"held_by":null},{"id":2,"name":"Site 1-2","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":3.0,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":138,"usable_visits":5,"last_visit":"2025-09-22","interval_now":2.04517453798768,"m_irt":27.6,"m_crt":26.992060309409535,"m_pooled":24.374973848210786,"m_used":24.374973848210786,"variance":5.199583931416506,"curve_shift":-0.04930756481113008,"spread_shift":1.2325008953144945,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,2.4969199178644765,2.102669404517454,1.51129363449692,2.0698151950718686],"recent_days":5,"stop":2,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.79111207859663,"expected_low":18.54981484581768,"expected_high":25.2490537067669,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.95988216822471,"m_pooled":24.364672483893507,"m_used":24.364672483893507,"variance":5.200287995205862,"curve_shift":-0.048736728133484064,"spread_shift":-0.5999380735188531,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.781902707304656,"expected_low":18.540442576404654,"expected_high":25.240127971283947,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.646869498535022,"m_pooled":24.354665161150592,"m_used":24.354665161150592,"variance":5.196907847276843,"curve_shift":-0.051256042211257125,"spread_shift":-2.2627704343060415,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.77295620779842,"expected_low":18.53255959274214,"expected_high":25.23006603483982,"close_call":false,"held_by":null},{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.038442547852046,"m_pooled":24.378803844879116,"m_used":24.378803844879116,"variance":5.196287948859558,"curve_shift":-0.051058546686295614,"spread_shift":1.8079793607678027,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.79453607762038,"expected_low":18.554211705549434,"expected_high":25.251333701368768,"close_call":false,"held_by":null},{"id":6,"name":"Site 1-6","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-09-24","interval_now":1.8644763860369609,"m_irt":23.8,"m_crt":21.768906862416827,"m_pooled":24.368937546242854,"m_used":24.368937546242854,"variance":5.200493252388338,"curve_shift":-0.04871792078278503,"spread_shift":0.16579960995061782,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,1.1170431211498972,2.6940451745379876,2.7926078028747434,0.8542094455852156],"recent_days":5,"stop":6,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.785715653002796,"expected_low":18.544173642668042,"expected_high":25.24399347798664,"close_call":false,"held_by":null}]');
INSERT INTO "team_plans" VALUES(2,1,1,'{"id":2,"name":"Team 2","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-11-17","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":26.16473625917489,"equal":23.51425128989506,"recommended":23.51425128989506,"over_current":{"per_day":{"value":-2.6504849692798294,"low":-5.042822171648961,"high":-0.25814776691069774},"share":{"value":-0.10129989245927962,"low":-0.19250981537555562,"high":-0.010089969543003618},"per_year":{"value":-190.83491778814772,"low":-363.0831963587252,"high":-18.586639217570237}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"aim":{"current":26.164736259174887,"equal":23.51425128989506,"recommended":23.51425128989506,"over_current":{"per_day":{"value":-2.6504849692798294,"low":-5.042822171648961,"high":-0.25814776691069774},"share":{"value":-0.1012998924592795,"low":-0.19250981537555567,"high":-0.010089969543003327},"per_year":{"value":-190.83491778814772,"low":-363.0831963587252,"high":-18.586639217570237}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 2","free":13.75}}]}','[{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898957315578826,"m_pooled":26.294057724549493,"m_used":26.294057724549493,"variance":5.694705614625893,"curve_shift":0.06138836162423189,"spread_shift":-1.4550785158022137,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.506764045976855,"expected_low":20.11105408745408,"expected_high":27.12244304457825,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.186749654296527,"m_pooled":26.30815839742973,"m_used":26.30815839742973,"variance":5.692659427248859,"curve_shift":0.060095934491247505,"spread_shift":0.941887709201918,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.519369981270582,"expected_low":20.124186562535524,"expected_high":27.13432583337977,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.419210161516695,"m_pooled":26.30354558880081,"m_used":26.30354558880081,"variance":5.69379229349224,"curve_shift":0.06075490498249536,"spread_shift":0.17543692200816352,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.515246152032617,"expected_low":20.1197570078327,"expected_high":27.13058990354053,"close_call":false,"held_by":null},{"id":10,"name":"Site 2-4","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":136,"usable_visits":5,"last_visit":"2025-09-03","interval_now":2.0533880903490758,"m_irt":27.2,"m_crt":31.3225469135526,"m_pooled":26.305478155360525,"m_used":26.305478155360525,"variance":5.695163409633915,"curve_shift":0.06156939075768264,"spread_shift":0.5139462669590955,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.595482546201232,2.0369609856262834,1.1170431211498972,2.4640657084188913],"recent_days":4,"stop":10,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.516973857455582,"expected_low":20.1210813851057,"expected_high":27.132757705379692,"close_call":false,"held_by":null},{"id":11,"name":"Site 2-5","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-08-26","interval_now":1.806981519507187,"m_irt":23.8,"m_crt":27.141997924671465,"m_pooled":26.299544104867643,"m_used":26.299544104867643,"variance":5.695871258016144,"curve_shift":0.062090116853781296,"spread_shift":-0.5199254406194065,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,1.839835728952772,2.858316221765914,1.215605749486653,1.3141683778234086],"recent_days":5,"stop":11,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.51166884419995,"expected_low":20.11559895237679,"expected_high":27.12770694678002,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.8685201651858,"m_pooled":26.3038125996027,"m_used":26.3038125996027,"variance":5.693295585619225,"curve_shift":0.06044014207764192,"spread_shift":0.21910060230726813,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.515484858434785,"expected_low":20.120137545227703,"expected_high":27.130665389638537,"close_call":false,"held_by":null}]');
CREATE TABLE teams (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	name TEXT NOT NULL, 
	own_name TEXT, 
	present BOOLEAN NOT NULL, 
	retired BOOLEAN NOT NULL, 
	rules TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	known_until DATE, 
	calendar_start DATE, 
	published_until DATE, 
	clients_before DOUBLE, 
	draft_stamp TEXT NOT NULL, 
	redraft TEXT, 
	feed_hash TEXT, 
	CONSTRAINT fk_teams_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT uq_teams_feed_hash UNIQUE (feed_hash), 
	CONSTRAINT uq_teams_programme_id_key UNIQUE (programme_id, "key")
);
INSERT INTO "teams" VALUES(1,1,'team1','Team 1',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-12-30','2026-02-01','2026-03-31',2.42952061781784713892e+01,'e7acc74c23f6c00efc41',NULL,NULL);
INSERT INTO "teams" VALUES(2,1,'team2','Team 2',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-11-17','2026-02-01','2026-03-31',2.61647362591748908764e+01,'adda70a08bef39e848f8',NULL,NULL);
CREATE TABLE uploads (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	undone_at DATETIME, 
	summary TEXT NOT NULL, 
	CONSTRAINT fk_uploads_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "uploads" VALUES(1,1,'visits','visits.csv','500ecff5af897141868d11650c583558ef087247c95a5aec1f62f416a7ba542a','','2026-01-10 12:00:00.000000',NULL,'{"new":60,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1538,"listed_sites":0,"new_sites":12,"new_teams":2,"first":"2024-02-29","last":"2025-12-11","notes":[],"category_changes":[]}');
INSERT INTO "uploads" VALUES(2,1,'visits','visits.csv','c7bf0472b5530b0719fceaaf3907c719e9ef323440869e8628130a560ecddffb','','2026-01-10 12:00:00.000000',NULL,'{"new":1,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1,"listed_sites":0,"new_sites":1,"new_teams":0,"first":"2025-12-30","last":"2025-12-30","notes":[],"category_changes":[]}');
INSERT INTO "uploads" VALUES(3,1,'sites','visits.csv','bf56ad433a5b782a0966656c78d6bdca942daed051b51a8cd476bac794d1a7a6','','2026-01-10 12:00:00.000000',NULL,'{"new":0,"unchanged":0,"changed":0,"on_conflict":"replace","clients":0,"listed_sites":1,"new_sites":0,"new_teams":0,"first":null,"last":null,"notes":[],"category_changes":[]}');
CREATE TABLE users (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	email TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	role TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT uq_users_email UNIQUE (email)
);
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$GEQXiAFRBhik0ccvaZKiZg$tKw4zJxoVTRQRricuXLiZL94mQACyulOO0o9eab+YUo','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$lkyP3KQ3oZbuslpWg5Nu+w$y6alh4K+BiZYwycL/TGf4tWditYLMh15N2/bcZ62qFg','leader',1);
CREATE TABLE visits (
	site_id INTEGER NOT NULL, 
	date DATE NOT NULL, 
	team_id INTEGER NOT NULL, 
	programme_id INTEGER NOT NULL, 
	upload_id INTEGER NOT NULL, 
	return_months DOUBLE, 
	exclusion INTEGER NOT NULL, 
	counted BOOLEAN, 
	outlier_of DOUBLE, 
	clients BIGINT NOT NULL, 
	young DOUBLE, 
	adopters DOUBLE, 
	methods TEXT, 
	CONSTRAINT pk_visits PRIMARY KEY (site_id, date, team_id)
);
INSERT INTO "visits" VALUES(1,'2024-11-29',1,1,1,NULL,5,0,NULL,22,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-03-21',1,1,1,3.67967145790554406303e+00,0,NULL,NULL,39,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-05-16',1,1,1,1.83983572895277203151e+00,0,NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-07-23',1,1,1,2.23408624229979446695e+00,0,NULL,NULL,35,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-09-08',1,1,1,1.54414784394250514942e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-12-30',1,1,2,3.7125256673511293215e+00,0,NULL,NULL,1,1.0,NULL,'{"DMPA": 1}');
INSERT INTO "visits" VALUES(2,'2025-01-16',1,1,1,NULL,0,NULL,NULL,32,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-04-02',1,1,1,2.49691991786447653467e+00,0,NULL,NULL,41,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-06-05',1,1,1,2.10266940451745387719e+00,0,NULL,NULL,24,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-07-21',1,1,1,1.51129363449692,0,NULL,NULL,26,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-09-22',1,1,1,2.06981519507186861872e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2024-12-19',1,1,1,NULL,0,NULL,NULL,18,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-01-10',1,1,1,7.22792607802874798039e-01,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-01-23',1,1,1,4.27104722792607804926e-01,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-06-18',1,1,1,4.79671457905544151856e+00,0,NULL,NULL,17,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-12-11',1,1,1,5.78234086242299838431e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(4,'2024-04-04',1,1,1,NULL,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(4,'2025-01-30',1,1,1,9.88911704312115,0,NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(4,'2025-04-28',1,1,1,2.89117043121149919215e+00,0,NULL,NULL,19,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(4,'2025-07-24',1,1,1,2.85831622176591393369e+00,0,NULL,NULL,19,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(4,'2025-09-20',1,1,1,1.90554414784394254844e+00,0,NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(5,'2024-02-29',1,1,1,NULL,0,NULL,NULL,28,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(5,'2024-06-25',1,1,1,3.84394250513347035536e+00,0,NULL,NULL,13,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(5,'2024-10-19',1,1,1,3.81108829568788509689e+00,0,NULL,NULL,50,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(5,'2025-08-02',1,1,1,9.42915811088295718889e+00,0,NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(5,'2025-10-01',1,1,1,1.97125256673511284333e+00,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-02-09',1,1,1,NULL,0,NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-03-15',1,1,1,1.11704312114989723347e+00,0,NULL,NULL,16,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-06-05',1,1,1,2.69404517453798764137e+00,0,NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-08-29',1,1,1,2.79260780287474341676e+00,0,NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-09-24',1,1,1,8.54209445585215609852e-01,0,NULL,NULL,22,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(7,'2025-01-07',2,1,1,NULL,0,NULL,NULL,11,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(7,'2025-03-29',2,1,1,2.6611909650924023829e+00,0,NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(7,'2025-06-08',2,1,1,2.33264887063655024235e+00,0,NULL,NULL,33,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(7,'2025-07-19',2,1,1,1.34702258726899382068e+00,0,NULL,NULL,24,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(7,'2025-09-30',2,1,1,2.39835728952772075928e+00,0,NULL,NULL,18,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(8,'2024-09-13',2,1,1,NULL,0,NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(8,'2024-12-16',2,1,1,3.08829568788501029885e+00,0,NULL,NULL,22,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(8,'2025-05-01',2,1,1,4.46817248459958893391e+00,0,NULL,NULL,30,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(8,'2025-08-21',2,1,1,3.67967145790554406303e+00,0,NULL,NULL,58,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(8,'2025-10-15',2,1,1,1.80698151950718677305e+00,0,NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(9,'2024-12-02',2,1,1,NULL,0,NULL,NULL,21,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(9,'2025-01-09',2,1,1,1.24845995893223826733e+00,0,NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(9,'2025-05-24',2,1,1,4.43531827515400411954e+00,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(9,'2025-07-18',2,1,1,1.80698151950718677305e+00,0,NULL,NULL,36,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(9,'2025-11-17',2,1,1,4.00821355236139620359e+00,0,NULL,NULL,26,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(10,'2024-12-27',2,1,1,NULL,0,NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(10,'2025-03-16',2,1,1,2.59548254620123186597e+00,0,NULL,NULL,48,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(10,'2025-05-17',2,1,1,2.03696098562628336026e+00,0,NULL,NULL,33,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(10,'2025-06-20',2,1,1,1.11704312114989723347e+00,0,NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(10,'2025-09-03',2,1,1,2.46406570841889127621e+00,0,NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(11,'2025-01-18',2,1,1,NULL,0,NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(11,'2025-03-15',2,1,1,1.83983572895277203151e+00,0,NULL,NULL,12,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(11,'2025-06-10',2,1,1,2.85831622176591393369e+00,0,NULL,NULL,66,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(11,'2025-07-17',2,1,1,1.21560574948665300887e+00,0,NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(11,'2025-08-26',2,1,1,1.31416837782340856222e+00,0,NULL,NULL,2,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(12,'2024-08-19',2,1,1,NULL,0,NULL,NULL,34,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(12,'2025-02-04',2,1,1,5.55236139630390113097e+00,0,NULL,NULL,28,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(12,'2025-05-05',2,1,1,2.95687885010266926499e+00,0,NULL,NULL,23,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(12,'2025-05-31',2,1,1,8.54209445585215609852e-01,0,NULL,NULL,14,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(12,'2025-10-03',2,1,1,4.10677618069815153489e+00,0,NULL,NULL,38,NULL,NULL,NULL);
CREATE INDEX ix_audit_programme ON audit (programme);
CREATE INDEX ix_sign_in_attempts_at ON sign_in_attempts (at);
CREATE INDEX ix_visits_programme_id_date ON visits (programme_id, date);
CREATE INDEX ix_api_tokens_user_id ON api_tokens (user_id);
CREATE INDEX ix_sessions_user_id ON sessions (user_id);
CREATE INDEX ix_teams_programme_id ON teams (programme_id);
CREATE INDEX ix_uploads_programme_id ON uploads (programme_id);
CREATE INDEX ix_entries_upload_id ON entries (upload_id);
CREATE INDEX ix_grants_programme_id ON grants (programme_id);
CREATE INDEX ix_grants_team_id ON grants (team_id);
CREATE INDEX ix_grants_user_id ON grants (user_id);
CREATE INDEX ix_listings_upload_id ON listings (upload_id);
CREATE INDEX ix_sites_programme_id ON sites (programme_id);
CREATE INDEX ix_sites_team_id ON sites (team_id);
CREATE INDEX ix_team_plans_programme_id ON team_plans (programme_id);
CREATE INDEX ix_bookings_site_id ON bookings (site_id);
CREATE INDEX ix_bookings_team_id ON bookings (team_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('programmes',1);
INSERT INTO "sqlite_sequence" VALUES('uploads',3);
INSERT INTO "sqlite_sequence" VALUES('teams',2);
INSERT INTO "sqlite_sequence" VALUES('sites',13);
INSERT INTO "sqlite_sequence" VALUES('bookings',173);
INSERT INTO "sqlite_sequence" VALUES('users',2);
COMMIT;
