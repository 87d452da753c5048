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
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'7a6f328eb61dde304f0879d8d1b44d8f',1,2.61534940273892537723e+01,133);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'410965cce2bac80d8a74a274ba92fadc',1,2.61984320419391956144e+01,136);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'5a467ce7e04b4d89fec4bf97bc97ccb5',1,2.61468219696113770558e+01,133);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'00e1c8943e7314af2036578aa9346a7e',1,2.23537781378039746016e+01,37);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'3bc9f244b064cb6ef75d014cc5769476',1,2.60445811520720305054e+01,128);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'69d0845ea87781b4e5abd0c28d4d7b71',1,2.37842535423431904466e+01,60);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'52f47c82988c5640e5bd60beac284acd',1,2.16398062686180274742e+01,29);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'f9db3e9b82beda988bfaa6bb1c0fa2e5',1,21.528085421573,28);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'75861e54ee82937cbd3026edf2b737ad',1,2.18198222041506326726e+01,31);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'295618bf341a6d4b2dae352a0a53db50',1,2.20171171031219863327e+01,33);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'5e8523642a29aa7328977f7446aa7628',1,2.19354558760481097587e+01,32);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'5fef144c7f8f3165b69a76dd495ee532',1,2.182807323080175621e+01,31);
INSERT INTO "bookings" VALUES(13,1,2,'2026-03-31','published',0,'3566fea2ae1b2afdc30dd6d40ee8898e',1,2.15358103934541169613e+01,28);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-02','draft',0,'ca2c6171c7468812cee49800bd60958f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-07','draft',0,'163419e506e47528969e677e344b412f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-08','draft',0,'9426e9d980ffe4c83eae94f32dc52858',0,NULL,NULL);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'92b7d03d304653c21b6df515861231d1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'020b5e4645309e298fec1a575ebc5fd0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-29','draft',0,'399ca2086ab3429ad8fba1c90cda99d5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(20,1,4,'2026-05-05','draft',0,'b6f4b5d48bbdd66e39e30a6ed740f9fa',0,NULL,NULL);
INSERT INTO "bookings" VALUES(21,1,1,'2026-05-07','draft',0,'bbd334c2f2d82f9a334463458de3faea',0,NULL,NULL);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-08','draft',0,'e011f5da4c4b76e51818494876ad50b6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-11','draft',0,'ea951129ca4dab44fc5cae273137096e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-13','draft',0,'facf9c1d908cef8012de37d7db981838',0,NULL,NULL);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'c1b42c22c8789dae84d1142257c109e2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-02','draft',0,'ce9a799986924c81fb2b56284da9fedf',0,NULL,NULL);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-08','draft',0,'03f73ecb64233d43c598a0dbcab16cc9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(28,1,5,'2026-06-10','draft',0,'d91c433e6c972b9d9e3ae6912a1717d3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(29,1,1,'2026-06-11','draft',0,'81b397a61c3e61476c94d0a2f20e6251',0,NULL,NULL);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'114c5b16e3b4c62c3480a1059dd6267f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'e61fa6ced4e9faa3ceab6b4d491ccde7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-02','draft',0,'0d4f94ed1dc23bd29244600594a787c4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'f58276d9f5783354645fa3d4ad509929',0,NULL,NULL);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'ec5835b0dd3d6484072143bd07a4156a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'ae9ec3897065a5015a959f5611949857',0,NULL,NULL);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'df7b7f37e5b9adc91b7eebd8076f7190',0,NULL,NULL);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'0764e4a322e9be8d0e24f02faa80cf20',0,NULL,NULL);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'0e3e98c661f038ac19f883f9b63b88a2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'242910265d40f0f1ec8f4213412fd65d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'67f0ad791ccd51cecc3047e8238738f8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'0520baeadc9b94c48f60bb998bcfa81a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'57a4d7c9de20d0d77ed2c82210b6889e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'7aafad7cdd288b35b4d50855b45e88c6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'84df2f4a67f24cf107090d138a1c1966',0,NULL,NULL);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'4999c40c88e4b134bcbad99f5604b2ae',0,NULL,NULL);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'8e4746c4957f0e5026dc4317d1006644',0,NULL,NULL);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'78d66932a7d61e8f806ee69259ade5fd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'9e7e0e8172886d8f00291c744dae3f1b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'50227c3c9ecc65fe1dc2a3306de374a6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'4462f20d767a7f9cb2556964af51e8af',0,NULL,NULL);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'05d25b2c5aa3a53e7e64e7c7fa7cd7bd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'911dbc709333812179c1ac588b4af1bb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'1f91d1dcdaf53ed547a889a8b570a02f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'1c416923d05f33eca44bc095bdb37a4e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'28a21260148da720b5fdbefe7b104539',0,NULL,NULL);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'28135d743a4f690bf4e69915e03ca7c6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'1c134a1e3bcc24d0544d1aaaa7bd613c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'ecaf3c1a70e6a4cb3687822d8660434f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'88191e083c32019f5aa2d4ab61124c33',0,NULL,NULL);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'9d1ce5bed2fb7fda4d7d9e55d4493b7f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-23','draft',0,'289c0096d40511677d4d328f11e0a4da',0,NULL,NULL);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'da7ae46e267ff66e4c8c1f12cc9862c2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'f174c17b10b728e1c49c4096483297a7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'9ae45cc0cc80dd1ff8a631e9a77683e8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'8c2f9477adfface3b8f0dad1d0970089',0,NULL,NULL);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'61e2a01212d8d52b243e22506561657a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-23','draft',0,'6006652b9406691fd0d93bf0f6e48143',0,NULL,NULL);
INSERT INTO "bookings" VALUES(68,1,4,'2026-12-30','draft',0,'eb919cadb6f1209355b5cf447008947a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(69,1,6,'2027-01-04','draft',0,'0aaf78170040bf4c6ee4eed7518f389a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(70,1,5,'2027-01-05','draft',0,'e0a175b0f76c3e854a4bc359adb4baeb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-08','draft',0,'cb4e2a03cf6c60ba6fd69325cd784beb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'68b2676fc5495f30a325392dcadcfa84',0,NULL,NULL);
INSERT INTO "bookings" VALUES(73,1,2,'2027-01-22','draft',0,'c2420e9c84d9804a4422d841d465df7f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(74,1,4,'2027-01-28','draft',0,'1703ef0e6b82c034f8e29592af8242a7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(75,1,6,'2027-02-02','draft',0,'d2de45acb68547c5ebd465b6e0e0b0a1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(76,1,5,'2027-02-05','draft',0,'a7ab6f480686279a74c6e65b966c29a3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(77,1,3,'2027-02-10','draft',0,'5fd523e28d087a335c272b45176e7b06',0,NULL,NULL);
INSERT INTO "bookings" VALUES(78,1,1,'2027-02-18','draft',0,'8e4c3485a047666f1e76969a0f10de7d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(79,1,2,'2027-02-22','draft',0,'d0abfde816243a1f518ff2652a939112',0,NULL,NULL);
INSERT INTO "bookings" VALUES(80,1,4,'2027-02-25','draft',0,'c9e48b04ba8a1c351160666f561c8740',0,NULL,NULL);
INSERT INTO "bookings" VALUES(81,1,6,'2027-03-02','draft',0,'4177cea06154ca7cc209ff4059000545',0,NULL,NULL);
INSERT INTO "bookings" VALUES(82,1,5,'2027-03-05','draft',0,'1974f8f9c3c8a9752f8598fa200b1a35',0,NULL,NULL);
INSERT INTO "bookings" VALUES(83,1,3,'2027-03-12','draft',0,'04f80e743a1d6a03bb1d66aa41911835',0,NULL,NULL);
INSERT INTO "bookings" VALUES(84,1,1,'2027-03-18','draft',0,'60fc0b40e60f3accd38530a205e54d2f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(85,1,2,'2027-03-23','draft',0,'acf22d177c8074f7d64acbd58fca51e0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(86,1,4,'2027-03-30','draft',0,'028e6cdedee678dedcda5dd085ced67e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(87,2,11,'2026-02-02','published',0,'9245331c4ac1b93ce29410f73debdea2',1,2.87871741786920196668e+01,160);
INSERT INTO "bookings" VALUES(88,2,10,'2026-02-03','published',0,'c84b99c2629d385c49f6a276ee7cb6fb',1,2.86508758031734487312e+01,153);
INSERT INTO "bookings" VALUES(89,2,7,'2026-02-04','published',0,'2c47d73acb6edee990cc1f0733dd3695',1,2.80435428471380063806e+01,127);
INSERT INTO "bookings" VALUES(90,2,12,'2026-02-05','published',0,'cd659dfd41a671947a5256a8f895c9cd',1,2.80035189698778204103e+01,125);
INSERT INTO "bookings" VALUES(91,2,8,'2026-02-06','published',0,'c131f9d5bc0e81760953f63dbb2ab9c6',1,2.77138279252547299331e+01,114);
INSERT INTO "bookings" VALUES(92,2,9,'2026-02-09','published',0,'5fc03898eccbedc5bdfc0aedb264d1ea',1,2.67328792648017419262e+01,84);
INSERT INTO "bookings" VALUES(93,2,11,'2026-03-03','published',0,'e3dd2a743f94b9d12ee304e954c61e26',1,2.33303380181510071626e+01,29);
INSERT INTO "bookings" VALUES(94,2,10,'2026-03-04','published',0,'b3ea80abadaea483c9be4b55b426cbae',1,2.33357438882358927392e+01,29);
INSERT INTO "bookings" VALUES(95,2,7,'2026-03-06','published',0,'761e3e3cf9c0be45d2696f1056d10d2d',1,2.34339720038854935077e+01,30);
INSERT INTO "bookings" VALUES(96,2,12,'2026-03-09','published',0,'dac2362f476e38b45b657826f4e871a3',1,2.36491593994851285738e+01,32);
INSERT INTO "bookings" VALUES(97,2,8,'2026-03-10','published',0,'a91b891667a4123bbe3c677e1823b9ec',1,2.36531534461976882259e+01,32);
INSERT INTO "bookings" VALUES(98,2,9,'2026-03-12','published',0,'1b7aa9ec2e9917c4aac15b78895ed627',1,2.35473769860266699547e+01,31);
INSERT INTO "bookings" VALUES(99,2,11,'2026-03-31','published',0,'a2ce331cef7935364ee0980e73460756',1,2.3218217840643411876e+01,28);
INSERT INTO "bookings" VALUES(100,2,10,'2026-04-02','draft',0,'69dbe4fa0d116df635736abe43f95ee0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(101,2,7,'2026-04-07','draft',0,'20845cb16cc52120814fffb17ade090f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(102,2,12,'2026-04-08','draft',0,'14689ee7b67dea38bacfdad2578ec3a2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(103,2,8,'2026-04-10','draft',0,'ac139e7c73b4c2d19621dbb6e1c2826d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(104,2,9,'2026-04-15','draft',0,'bbf8b927c588303f4854a1963781ea34',0,NULL,NULL);
INSERT INTO "bookings" VALUES(105,2,11,'2026-04-29','draft',0,'267403a2001611ba3c0a81e28895fa11',0,NULL,NULL);
INSERT INTO "bookings" VALUES(106,2,10,'2026-05-04','draft',0,'b6e314201939cf4755a0e1166605cc38',0,NULL,NULL);
INSERT INTO "bookings" VALUES(107,2,7,'2026-05-05','draft',0,'88e50bcc3ef90b990a22ef472b491348',0,NULL,NULL);
INSERT INTO "bookings" VALUES(108,2,12,'2026-05-07','draft',0,'50d6d546eff1184a68e18ad3c04aa4c5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(109,2,8,'2026-05-08','draft',0,'fabe0cee3b3ff391cc14aecee8320ea1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(110,2,9,'2026-05-13','draft',0,'21f933c2569473cbb4e96eff0310635b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(111,2,11,'2026-05-28','draft',0,'bbe260d01ae1cf6934225c04c2845b47',0,NULL,NULL);
INSERT INTO "bookings" VALUES(112,2,10,'2026-06-02','draft',0,'87f7c0d98d89f2e85bcaf5c9d107b20d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(113,2,7,'2026-06-04','draft',0,'1d4b86047a81d7dc809db3f49850faa2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(114,2,12,'2026-06-05','draft',0,'f4e0557ba0bfca111791625a08ca5b50',0,NULL,NULL);
INSERT INTO "bookings" VALUES(115,2,8,'2026-06-08','draft',0,'81e6042b80df91860f73996617d78edf',0,NULL,NULL);
INSERT INTO "bookings" VALUES(116,2,9,'2026-06-10','draft',0,'b02fc52574b5dfc574c202c6df6b4129',0,NULL,NULL);
INSERT INTO "bookings" VALUES(117,2,11,'2026-06-29','draft',0,'18d5e874141ecc9d2cdf806f8cd12da1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(118,2,10,'2026-07-01','draft',0,'3f61977ac193e70db4b421b392f54e8a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(119,2,7,'2026-07-02','draft',0,'93cfdf5c63898b298ee3acb352c7938c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(120,2,12,'2026-07-06','draft',0,'2cd7f515b8bc891653ef3cd093967ac3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(121,2,8,'2026-07-08','draft',0,'ba75e4f07e48db548683b0b4abc1c84b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(122,2,9,'2026-07-10','draft',0,'49d6acb091c9297017647670dba7e72b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(123,2,11,'2026-07-27','draft',0,'2566b62da8b213af09fe65d0c7fd3d26',0,NULL,NULL);
INSERT INTO "bookings" VALUES(124,2,10,'2026-07-30','draft',0,'91e97bd42650a3116e5ef83551b53e78',0,NULL,NULL);
INSERT INTO "bookings" VALUES(125,2,7,'2026-07-31','draft',0,'8872ac2d45f2a5ceb3eed97592d3098a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(126,2,12,'2026-08-04','draft',0,'91ac73544213d08a56acd1186ff1074a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(127,2,8,'2026-08-06','draft',0,'5bfbdbdf47ff7632669a0a8052f026a3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(128,2,9,'2026-08-10','draft',0,'48cff9e3c758d2f73c04b37cbd1dea33',0,NULL,NULL);
INSERT INTO "bookings" VALUES(129,2,11,'2026-08-24','draft',0,'ff34ae5aa634fff16f660639da88421a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(130,2,10,'2026-08-28','draft',0,'b1d92a8a5e83448c5977361ef5e5b281',0,NULL,NULL);
INSERT INTO "bookings" VALUES(131,2,7,'2026-08-31','draft',0,'344608f781f4d28a5b29ff9d5f2b88c1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(132,2,12,'2026-09-02','draft',0,'a029a048da8ca5d705f7b87fba3d39bc',0,NULL,NULL);
INSERT INTO "bookings" VALUES(133,2,8,'2026-09-04','draft',0,'73a92717ec27afa678c7a4bd585069df',0,NULL,NULL);
INSERT INTO "bookings" VALUES(134,2,9,'2026-09-08','draft',0,'8778ce9370fca85f52d1a1edbeb06374',0,NULL,NULL);
INSERT INTO "bookings" VALUES(135,2,11,'2026-09-23','draft',0,'08dc7881f700d98d3dabe54942e93915',0,NULL,NULL);
INSERT INTO "bookings" VALUES(136,2,10,'2026-09-28','draft',0,'497505a5c1c3e74ddf58203b50563873',0,NULL,NULL);
INSERT INTO "bookings" VALUES(137,2,7,'2026-09-29','draft',0,'e7f195a6e238e23de6258964d3024c62',0,NULL,NULL);
INSERT INTO "bookings" VALUES(138,2,12,'2026-10-02','draft',0,'090abff1e84650816717ebe853f1ba40',0,NULL,NULL);
INSERT INTO "bookings" VALUES(139,2,8,'2026-10-05','draft',0,'7a7e43b234952b085cb006de9c30ba7b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(140,2,9,'2026-10-08','draft',0,'62758ed4cb4ecece3278785a5935fc3e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(141,2,11,'2026-10-23','draft',0,'32c1874dee46ba5bd233d77a3bfb9c3e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(142,2,10,'2026-10-27','draft',0,'748bfc070c9ef56ff4abdde3666801db',0,NULL,NULL);
INSERT INTO "bookings" VALUES(143,2,7,'2026-10-29','draft',0,'395c1107be94e42197da8da14ec2613e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-02','draft',0,'d56559bdf0d9fbfa1461af380f973e60',0,NULL,NULL);
INSERT INTO "bookings" VALUES(145,2,8,'2026-11-03','draft',0,'11e421463427278c4698715129472737',0,NULL,NULL);
INSERT INTO "bookings" VALUES(146,2,9,'2026-11-09','draft',0,'6156ba582ae31e3d6f27e8d69a576868',0,NULL,NULL);
INSERT INTO "bookings" VALUES(147,2,11,'2026-11-23','draft',0,'4b703273aa840199194605125eb3666e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(148,2,10,'2026-11-25','draft',0,'998190a2681e917c200e950f754756a5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(149,2,7,'2026-11-27','draft',0,'bfc0884fd16d4eb6a172821406a2de1d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-02','draft',0,'8cf0d75d7090bf626a6aee781224e9c9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(151,2,8,'2026-12-04','draft',0,'e85d3b47b63dbe547efff3e3939606a1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(152,2,9,'2026-12-08','draft',0,'f9cd48704bbeae3cb80048e961084139',0,NULL,NULL);
INSERT INTO "bookings" VALUES(153,2,11,'2026-12-23','draft',0,'74585bdfd0aa34fc16da6b46fb918c69',0,NULL,NULL);
INSERT INTO "bookings" VALUES(154,2,10,'2026-12-24','draft',0,'e5b80d0d8e666b1bc62b926c3b64a0a3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(155,2,7,'2026-12-28','draft',0,'d74a34c4ee39b0c282074df01715ba15',0,NULL,NULL);
INSERT INTO "bookings" VALUES(156,2,12,'2026-12-30','draft',0,'91082fb87ab9034bb9de951996aeed3c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(157,2,8,'2027-01-05','draft',0,'54e3f39b324f34e060709b7d457dd38a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(158,2,9,'2027-01-08','draft',0,'2a9d5410ad8a3b544874d72c27ca5115',0,NULL,NULL);
INSERT INTO "bookings" VALUES(159,2,11,'2027-01-20','draft',0,'c1f6712847553d0d2f506ef44461d84a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(160,2,10,'2027-01-22','draft',0,'459bec1f36cf3c90ad360e7b30470424',0,NULL,NULL);
INSERT INTO "bookings" VALUES(161,2,7,'2027-01-27','draft',0,'1b3e20393a8a629d2e8874f5e11cfee6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(162,2,12,'2027-01-28','draft',0,'a8f225202aec61d9d4d64a68eee674ec',0,NULL,NULL);
INSERT INTO "bookings" VALUES(163,2,8,'2027-02-02','draft',0,'b2f436dd6daad33cfb2ced1067fff02c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(164,2,9,'2027-02-05','draft',0,'6f12a50876d7a8c5074df69688cf995d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(165,2,11,'2027-02-17','draft',0,'aab1dca86852eb3f7ec375bd2b3b3952',0,NULL,NULL);
INSERT INTO "bookings" VALUES(166,2,10,'2027-02-22','draft',0,'c5b1de8fe9f85be9a4974fe4fbd8b90f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(167,2,7,'2027-02-25','draft',0,'5d0bf7cb85b4fb09ffd05a3207715acb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(168,2,12,'2027-03-02','draft',0,'3669cf4951c53c3283529a5adfa8efe1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(169,2,8,'2027-03-04','draft',0,'2c80c21c1269b339873b342ff9194d48',0,NULL,NULL);
INSERT INTO "bookings" VALUES(170,2,9,'2027-03-05','draft',0,'7baf463b5433e46a1f343fdbb4ef36b0',0,NULL,NULL);
INSERT INTO "bookings" VALUES(171,2,11,'2027-03-18','draft',0,'e172b7f6e690076f742c5c9651fc4824',0,NULL,NULL);
INSERT INTO "bookings" VALUES(172,2,10,'2027-03-23','draft',0,'4b08c6011ee9b262e20080467db14b4b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(173,2,7,'2027-03-30','draft',0,'e030d96b5759ca95894548936d0ebf4b',0,NULL,NULL);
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
INSERT INTO "plans" VALUES(1,1,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8939953008481352,"beta":0.12162708801306171},"steeper":{"form":"log","alpha":0.8368106655736225,"beta":0.18723927995526796},"fitted":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1688142861171423,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"own_share":0.15106042433764108,"effect_is_clear":false},"outlook":{"start":"2026-02-01","holidays":["2027-01-26","2026-12-26","2026-03-08","2026-04-03","2026-05-01","2026-06-03","2026-12-25","2026-02-16","2026-04-06","2026-06-09","2026-10-09","2026-05-27","2026-03-20","2027-01-01"]},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.038442547852046,"m_pooled":24.370453798394653,"m_used":24.370453798394653,"variance":5.205603398976471,"curve_shift":-0.04551552992021968,"spread_shift":1.881987621450488,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.787071175301406,"expected_low":18.54398642896948,"expected_high":25.24709102757189,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.646869498535022,"m_pooled":24.346433957069337,"m_used":24.346433957069337,"variance":5.206047161825924,"curve_shift":-0.045686583188629726,"spread_shift":-2.201622101875536,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.765597550029455,"expected_low":18.522493378636277,"expected_high":25.225868927584937,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.8685201651858,"m_pooled":26.274391094162045,"m_used":26.274391094162045,"variance":5.688237528624085,"curve_shift":0.04829030467145046,"spread_shift":0.2531988033474164,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48918217082696,"expected_low":20.095422214470116,"expected_high":27.10282571425324,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.186749654296527,"m_pooled":26.27882850961523,"m_used":26.27882850961523,"variance":5.687725188381979,"curve_shift":0.04801197944773605,"spread_shift":0.9959387173396195,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.493149199390018,"expected_low":20.099517108079926,"expected_high":27.106608033053373,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.95988216822471,"m_pooled":24.355640405846053,"m_used":24.355640405846053,"variance":5.208885303344421,"curve_shift":-0.04359655315997557,"spread_shift":-0.6603143049586286,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.773828071973337,"expected_low":18.52982781102113,"expected_high":25.23503184120106,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.419210161516695,"m_pooled":26.274029792206964,"m_used":26.274029792206964,"variance":5.6886478247565835,"curve_shift":0.048548090085670736,"spread_shift":0.19326886074264138,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48885916857693,"expected_low":20.09498263521395,"expected_high":27.102638153167636,"close_call":false,"held_by":null},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.40531982225351,"m_pooled":24.357364284525868,"m_used":24.357364284525868,"variance":5.207569611348489,"curve_shift":-0.0444693268045846,"spread_shift":-0.3437741946608526,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.775369211412325,"expected_low":18.531755899368772,"expected_high":25.23611588417542,"close_call":false,"held_by":null},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898957315578826,"m_pooled":26.2643678486922,"m_used":26.2643678486922,"variance":5.68937666030818,"curve_shift":0.0490746657213208,"spread_shift":-1.4689816695474072,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48022143647767,"expected_low":20.086177948690633,"expected_high":27.094276281805136,"close_call":false,"held_by":null}],"most_overserved":[],"clients":{"current":25.21087594913254,"equal":22.63244660517959,"recommended":22.63244660517959,"over_current":{"per_day":{"value":-2.5784293439529495,"low":-4.88854611878935,"high":-0.2683125691165489},"share":{"value":-0.10227448459765509,"low":-0.19420672455451782,"high":-0.010342244640792378},"per_year":{"value":-371.2938255292247,"low":-703.9506411056664,"high":-38.63700995278304}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":4.166666666666667,"days_planned":12.0},"aim":{"current":25.21087594913254,"equal":22.632446605179595,"recommended":22.632446605179595,"over_current":{"per_day":{"value":-2.5784293439529495,"low":-4.88854611878935,"high":-0.2683125691165489},"share":{"value":-0.10227448459765487,"low":-0.19420672455451796,"high":-0.010342244640791781},"per_year":{"value":-371.2938255292247,"low":-703.9506411056664,"high":-38.63700995278304}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":4.166666666666667,"days_planned":12.0},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.15106042433764108}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"The days worked differ much from the days planned for: {teams}. Each visit counts as one day, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}]}','{"forms":[{"form":"log","fit":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1688142861171423,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"rmsec":2.2844439131513967,"mae":8.972548240534843,"rmsep":2.9237086388081575},{"form":"sqrt","fit":{"curve":{"form":"sqrt","alpha":0.6183556545251716,"beta":0.23600204232927455},"alpha_se":0.07417978712077362,"beta_se":0.1731712392592442,"cautious_beta_se":0.17657395979820945,"mean_shape":1.6171230626146484,"visits":49,"sites":12},"rmsec":2.285177568832093,"mae":8.94392389691312,"rmsep":2.8874225355143617},{"form":"linear","fit":{"curve":{"form":"linear","alpha":0.8341666803014502,"beta":0.05805450751775405},"alpha_se":0.07448136106164209,"beta_se":0.046610290526716905,"cautious_beta_se":0.046108531416735675,"mean_shape":2.856510661947051,"visits":49,"sites":12},"rmsec":2.2925525056538834,"mae":8.901000797614618,"rmsep":2.8706953351634983},{"form":"constant","fit":{"curve":{"form":"constant","alpha":1.0,"beta":0.0},"alpha_se":0.07503424003941012,"beta_se":0.0,"cautious_beta_se":0.0,"mean_shape":0.0,"visits":49,"sites":12},"rmsec":2.324529625816052,"mae":8.818367346938777,"rmsep":2.962771502264441}],"groups":[{"months":1.8069815195071868,"visits":25,"ratio":0.8618439804541231,"margin":0.11029965438326608,"curve":0.9659569142637097},{"months":3.696098562628337,"visits":24,"ratio":1.1408569380301146,"margin":0.16864830462885416,"curve":1.052995695416303}],"points":[[0.43,1.24],[0.72,1.24],[0.85,1.01],[0.85,0.55],[1.12,0.74],[1.12,0.38],[1.22,0.97],[1.25,0.81],[1.31,0.07],[1.35,0.97],[1.51,0.96],[1.54,0.64],[1.81,0.41],[1.81,1.27],[1.84,1.16],[1.84,0.43],[1.91,0.74],[1.97,0.96],[2.04,1.04],[2.07,0.55],[2.1,0.89],[2.23,1.5],[2.33,1.33],[2.4,0.72],[2.46,0.98],[2.5,1.51],[2.6,1.51],[2.66,0.92],[2.69,1.43],[2.79,0.64],[2.86,1.01],[2.86,2.37],[2.89,1.01],[2.96,0.91],[3.09,0.74],[3.68,1.67],[3.68,1.96],[3.71,0.04],[3.81,1.66],[3.84,0.43],[4.01,0.92],[4.11,1.5],[4.44,1.02],[4.47,1.01],[4.8,0.72],[5.55,1.11],[5.78,0.64],[9.43,1.2],[9.89,1.43]],"histogram":[[-3.8535669011146503,0.034697022275856776],[-1.5008389807701163,0.19950787808617648],[0.8518889395744176,0.10409106682757034],[3.2046168599189517,0.06939404455171354],[5.557344780263486,0.008674255568964192]],"noise":{"mu":2.8802530337549905,"sigma":0.126201160753953,"shift":-17.955316680424836},"backtest":{"visits":41,"rmse":{"irt":13.517967066254307,"crt":15.051794225923462,"pooled":12.382211232131107},"mae":{"irt":10.313008130081302,"crt":11.706225258006297,"pooled":10.067980475181196}}}');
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
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'ce175053a317175a','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}','{"teams":[],"sites":[{"written":["","","slip",""],"meant":["","","site1-1",""],"group":"a07c5c5979af","shown":"Slip","upload":null}],"distinct":[]}',1);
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
INSERT INTO "team_plans" VALUES(1,1,0,'{"id":1,"name":"Team 1","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-12-30","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":24.286493082403126,"equal":21.777112450178866,"recommended":21.777112450178866,"over_current":{"per_day":{"value":-2.5093806322242598,"low":-4.769115458614681,"high":-0.24964580583383889},"share":{"value":-0.10332412438922445,"low":-0.1967167823154583,"high":-0.009931466462990604},"per_year":{"value":-180.6754055201467,"low":-343.376313020257,"high":-17.9744980200364}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"aim":{"current":24.286493082403123,"equal":21.777112450178866,"recommended":21.777112450178866,"over_current":{"per_day":{"value":-2.5093806322242593,"low":-4.769115458614681,"high":-0.249645805833838},"share":{"value":-0.10332412438922434,"low":-0.19671678231545836,"high":-0.009931466462990313},"per_year":{"value":-180.67540552014668,"low":-343.376313020257,"high":-17.974498020036336}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 1","free":13.75}}]}','[{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.40531982225351,"m_pooled":24.357364284525868,"m_used":24.357364284525868,"variance":5.207569611348489,"curve_shift":-0.0444693268045846,"spread_shift":-0.3437741946608526,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.775369211412325,"expected_low":18.531755899368772,"expected_high":25.23611588417542,"close_call":false,"held_by":null},{"id":2,"name":"Site 1-2","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":3.0,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":138,"usable_visits":5,"last_visit":"2025-09-22","interval_now":2.04517453798768,"m_irt":27.6,"m_crt":26.992060309409535,"m_pooled":24.366104492979687,"m_used":24.366104492979687,"variance":5.2083258246107755,"curve_shift":-0.044084353676488774,"spread_shift":1.2003474715103337,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,2.4969199178644765,2.102669404517454,1.51129363449692,2.0698151950718686],"recent_days":5,"stop":2,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.783182916698472,"expected_low":18.53930104570952,"expected_high":25.24415190274799,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.95988216822471,"m_pooled":24.355640405846053,"m_used":24.355640405846053,"variance":5.208885303344421,"curve_shift":-0.04359655315997557,"spread_shift":-0.6603143049586286,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.773828071973337,"expected_low":18.52982781102113,"expected_high":25.23503184120106,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.646869498535022,"m_pooled":24.346433957069337,"m_used":24.346433957069337,"variance":5.206047161825924,"curve_shift":-0.045686583188629726,"spread_shift":-2.201622101875536,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.765597550029455,"expected_low":18.522493378636277,"expected_high":25.225868927584937,"close_call":false,"held_by":null},{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.038442547852046,"m_pooled":24.370453798394653,"m_used":24.370453798394653,"variance":5.205603398976471,"curve_shift":-0.04551552992021968,"spread_shift":1.881987621450488,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.787071175301406,"expected_low":18.54398642896948,"expected_high":25.24709102757189,"close_call":false,"held_by":null},{"id":6,"name":"Site 1-6","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-09-24","interval_now":1.8644763860369609,"m_irt":23.8,"m_crt":21.768906862416827,"m_pooled":24.359888418873922,"m_used":24.359888418873922,"variance":5.2090694209276105,"curve_shift":-0.04357782996995141,"spread_shift":0.10049698997815071,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,1.1170431211498972,2.6940451745379876,2.7926078028747434,0.8542094455852156],"recent_days":5,"stop":6,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.777625775658194,"expected_low":18.533550071074792,"expected_high":25.238874853973883,"close_call":false,"held_by":null}]');
INSERT INTO "team_plans" VALUES(2,1,1,'{"id":2,"name":"Team 2","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-11-17","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":26.135258815861956,"equal":23.487780760180318,"recommended":23.487780760180318,"over_current":{"per_day":{"value":-2.6474780556816393,"low":-5.034556980253821,"high":-0.260399131109458},"share":{"value":-0.10129909461906061,"low":-0.19252522003642625,"high":-0.010072969201694967},"per_year":{"value":-190.61842000907802,"low":-362.48810257827506,"high":-18.748737439880976}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"aim":{"current":26.135258815861956,"equal":23.487780760180314,"recommended":23.487780760180314,"over_current":{"per_day":{"value":-2.6474780556816397,"low":-5.03455698025382,"high":-0.26039913110945934},"share":{"value":-0.10129909461906073,"low":-0.1925252200364262,"high":-0.010072969201695259},"per_year":{"value":-190.61842000907805,"low":-362.488102578275,"high":-18.748737439881072}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}},"days_worked":2.0833333333333335,"days_planned":6.0},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 2","free":13.75}}]}','[{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898957315578826,"m_pooled":26.2643678486922,"m_used":26.2643678486922,"variance":5.68937666030818,"curve_shift":0.0490746657213208,"spread_shift":-1.4689816695474072,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48022143647767,"expected_low":20.086177948690633,"expected_high":27.094276281805136,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.186749654296527,"m_pooled":26.27882850961523,"m_used":26.27882850961523,"variance":5.687725188381979,"curve_shift":0.04801197944773605,"spread_shift":0.9959387173396195,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.493149199390018,"expected_low":20.099517108079926,"expected_high":27.106608033053373,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.419210161516695,"m_pooled":26.274029792206964,"m_used":26.274029792206964,"variance":5.6886478247565835,"curve_shift":0.048548090085670736,"spread_shift":0.19326886074264138,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48885916857693,"expected_low":20.09498263521395,"expected_high":27.102638153167636,"close_call":false,"held_by":null},{"id":10,"name":"Site 2-4","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":136,"usable_visits":5,"last_visit":"2025-09-03","interval_now":2.0533880903490758,"m_irt":27.2,"m_crt":31.3225469135526,"m_pooled":26.27570538035506,"m_used":26.27570538035506,"variance":5.689792350513662,"curve_shift":0.04922643660124848,"spread_shift":0.4869050391003569,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.595482546201232,2.0369609856262834,1.1170431211498972,2.4640657084188913],"recent_days":4,"stop":10,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.490357136507484,"expected_low":20.096143505589914,"expected_high":27.104503421125248,"close_call":false,"held_by":null},{"id":11,"name":"Site 2-5","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-08-26","interval_now":1.806981519507187,"m_irt":23.8,"m_crt":27.141997924671465,"m_pooled":26.26961844992099,"m_used":26.26961844992099,"variance":5.690364281033964,"curve_shift":0.04966821275339228,"spread_shift":-0.5728338123970929,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,1.839835728952772,2.858316221765914,1.215605749486653,1.3141683778234086],"recent_days":5,"stop":11,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48491544930284,"expected_low":20.09056417080794,"expected_high":27.099272340762155,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.8685201651858,"m_pooled":26.274391094162045,"m_used":26.274391094162045,"variance":5.688237528624085,"curve_shift":0.04829030467145046,"spread_shift":0.2531988033474164,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.48918217082696,"expected_low":20.095422214470116,"expected_high":27.10282571425324,"close_call":false,"held_by":null}]');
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
INSERT INTO "teams" VALUES(1,1,'team1','Team 1',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-12-30','2026-02-01','2026-03-31',2.42864930824031262086e+01,'d5b6b95741582a7beef0',NULL,NULL);
INSERT INTO "teams" VALUES(2,1,'team2','Team 2',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-11-17','2026-02-01','2026-03-31',2.61352588158619560934e+01,'1a0ea0fcf1090241894e',NULL,NULL);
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
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$eu9LY0AlK5R4w4V/5YwTJw$/xKNVxL53qYsTUYFiO4AdQBV32BJ7iLzlF7SHNIoW4c','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$xSntPTG+jj1L6/dsYTEqkw$vE4BkQkkl3qFII/THxlhg8OTmT14ZPPO+X9bWUilta0','leader',1);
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
