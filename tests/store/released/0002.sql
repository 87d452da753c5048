BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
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
INSERT INTO "audit" VALUES(2,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new: new visit|new visits}, {changed} changed, {sites: site|sites} listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":60,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(3,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new: new visit|new visits}, {changed} changed, {sites: site|sites} listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":1,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(4,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new: new visit|new visits}, {changed} changed, {sites: site|sites} listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":0,"changed":0,"sites":1}}');
INSERT INTO "audit" VALUES(5,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Merged {site} into {other}","plural":"","n":0.0,"values":{"site":"Slip","other":"Site 1-1"}}');
INSERT INTO "audit" VALUES(6,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Changed the local knowledge of {site}","plural":"","n":0.0,"values":{"site":"Site 1-1"}}');
INSERT INTO "audit" VALUES(7,'2026-01-10 12:00:00.000000','','trial-e','{"text":"{site}, {day:date}: visit left out of the estimates","plural":"","n":0.0,"values":{"site":"Site 1-1","day":"2024-11-29"}}');
INSERT INTO "audit" VALUES(8,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Published the calendar of {team} up to {day:date}","plural":"","n":0.0,"values":{"team":"Team 1","day":"2026-03-31"}}');
INSERT INTO "audit" VALUES(9,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Published the calendar of {team} up to {day:date}","plural":"","n":0.0,"values":{"team":"Team 2","day":"2026-03-31"}}');
INSERT INTO "audit" VALUES(10,'2026-01-10 12:00:00.000000','',NULL,'{"text":"Made an account for {email}: {role} {access}","plural":"","n":0.0,"values":{"email":"admin@example.org","role":{"text":"Admin","plural":"","n":0.0,"values":{}},"access":""}}');
INSERT INTO "audit" VALUES(11,'2026-01-10 12:00:00.000000','',NULL,'{"text":"Made an account for {email}: {role} {access}","plural":"","n":0.0,"values":{"email":"leader@example.org","role":{"text":"Team leader","plural":"","n":0.0,"values":{}},"access":"Team 1"}}');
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
	promised_gap INTEGER, pinned_by_leader BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_bookings_site_id FOREIGN KEY(site_id) REFERENCES sites (id) ON DELETE CASCADE, 
	CONSTRAINT fk_bookings_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'1259635098bd3129e59a74755a1ba40a',1,2.61002363037559099718e+01,133,0);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'c03a30ef132f79ba54bc00ebad65d648',1,2.6144634493367583162e+01,136,0);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'6451cbdbd677f9add61a54c0672ee03f',1,2.60936281283887616666e+01,133,0);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'c8e9fb13088629264e01ec3043349532',1,2.23104321010256505535e+01,37,0);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'19934064ae4a2146d13f026d94a356b4',1,2.59915859014952665972e+01,128,0);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'aa3872cc12dbe5fdcd351f910fd06896',1,2.37372099474354492087e+01,60,0);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'10ebd95daeecb06eb167ba39376cb4a8',1,2.15982474757019531357e+01,29,0);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'3b27e331877c82c48de2d77967e80c8b',1,2.14868769516484370285e+01,28,0);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'c3dff36eff02f28685685ecf32f10765',1,2.17774422379381853436e+01,31,0);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'da878382dd3284badab7c65cb725e429',1,2.19746190161398757823e+01,33,0);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'84d0091fca73f76d2e7d48781d81f37e',1,2.18931145129447060062e+01,32,0);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'c14615ff955fef22562cfb0dd1f0f464',1,2.17860932762130659061e+01,31,0);
INSERT INTO "bookings" VALUES(13,1,2,'2026-04-02','draft',0,'da57d7a335099e0f33975e77235d6c9f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-07','draft',0,'d0504b7e46c3668f6eaf059a4e08cd81',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-08','draft',0,'64029f3280789888f61629aae2897efc',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-09','draft',0,'9538cbb2bbb349f3a71aeecf192a6658',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'b9438bc22e0a189e4d5361592d07f593',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'2606eab07e709b16edd5ebb3d3a0e058',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-30','draft',0,'fd9a28c0c29a42e8a260bafd802176c1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(20,1,1,'2026-05-07','draft',0,'a32c29dc614fc6ee18e73e880f440ccf',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(21,1,4,'2026-05-08','draft',0,'0b67350057cc925d4bdce55ec9499ba0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-11','draft',0,'5067bee68773eb50001f9c0d427117e1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-13','draft',0,'4cfcb368061dbdeec44841c8254e6f31',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-15','draft',0,'d3b5022c7e82d806e4e5c4629b5a9557',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'77d94a60aface82d4e90e2306b48e0f9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-05','draft',0,'79d21fcd133df804ddd19d485a20f5ae',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-10','draft',0,'3b62598b98e39d6073dd68831bfb6340',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(28,1,1,'2026-06-11','draft',0,'bbd271d6931f5b5c5fbb84ccef9c269b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(29,1,5,'2026-06-12','draft',0,'96b187900a9f758ecf7cd98b65ee60f0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'c7fe901196c1b42c38480917c7eeec66',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'34a1f3c583a3d5cf05e7676e19f9dc51',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-06','draft',0,'81bb19f7cfd662f225dbcbb6be7364f0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'8b1e8586947593556b642ee9607ee915',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'aef29ac8882add580c254d38006e1059',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'ac9fcc3e937c567c1bbebd1602c016df',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'a32298c177efe39099bd0baaa6fef026',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'5656a370585bc5710adcbc312ede5e21',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'0e0d9d7bca804ee9f0d779c1316e305c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'761cc2bf58b1bbcc44f2972c825e5702',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'09bb1018ec0a49b47ecd16fc23e8260a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'2429473cf5819da88763c43f6376fcde',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'92d76ceed0b2c46340338bd43a23cdaa',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'e761f24e142fb1a173541f3b82e72534',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'2d5f67bfbde32fd16ac72fab101e4db1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'035400f35b5150289cf52497fabb82fa',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'0a4aee06a04fac3df9619455fda0cc05',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'16a70ecc3156231444f0590bdc908280',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'86b816db953876c5d1dc4c98a66c8bab',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'6a38c95819fba6e5ef8b95314edf203e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'865c9724ad4057c55f07558507da02b3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'e291bd9701ad3a19b03029359345f960',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'424c41e959948ff4a170a4733314c869',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'8f6a41c0df80f6bd0f6e430a81406484',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'1e5968f87338bc0d7c7e86fa94cc5a65',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'b9105ee3d69751720d879493767df4e2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'f1fd342d723493c24f66164415de038c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'028b4425ac6111c14268745bf7c6b42c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'8d32377fd71c34d750c2a653e49a5ded',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'aafd6f298712f20acfd88b6af2c3d748',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'eedb947a2d19946a8ae561c60f009ef4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-27','draft',0,'923dab1dea822cb9f875febb7c1f5dd0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'f81e4df51486788522f32e752ebd827a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'a9aaa35381627c0e6120e98f330df1e7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'f117f937373da5803651851e1b05a99a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'732c85efeb2fa408f08f00bae26054b3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'4a0b4c745ce36d41b331fe4747c13b21',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-30','draft',0,'831bb752f72854006b00faa536847193',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(68,1,6,'2027-01-04','draft',0,'69f68caae00f2986389523492ae21ad8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(69,1,5,'2027-01-05','draft',0,'baabd37128c34d8da5a1dcf9b8d6dbb1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(70,1,4,'2027-01-08','draft',0,'f28b2c7d62abc902488677e71de79960',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-13','draft',0,'851cf939d871192fe514ecfee629959d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'8f9d2c975a1117fd1d5dabfeba69736d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(73,1,6,'2027-02-02','draft',0,'8d9dea37f036b97ca6d1bd090f6120d9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(74,1,5,'2027-02-05','draft',0,'155d0af6fd697034ea318d6906c189db',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(75,1,3,'2027-02-10','draft',0,'f23ddc0a90c0c4205a1e3caf8f898b44',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(76,1,2,'2027-02-15','draft',0,'c0b3eea759d7095cc834ead27c7e5bba',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(77,1,1,'2027-02-18','draft',0,'9e734095a71f0f9cea4eecfafba896ab',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(78,1,4,'2027-02-22','draft',0,'28cb5e19f92e503a207d5649cc077048',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(79,1,6,'2027-03-02','draft',0,'9bbe8a8c692c1d21b98dbc29ae0341c1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(80,1,5,'2027-03-05','draft',0,'31554b8f3fafc9bf4719aef8eeeeb9b5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(81,1,3,'2027-03-12','draft',0,'d6cca32e0a1dbfd0718ad35aa209cb77',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(82,1,2,'2027-03-18','draft',0,'3114f8860883f31390a7c35f02485474',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(83,1,1,'2027-03-23','draft',0,'ce98dd71adb41a1954dd1d73cfddbde2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(84,1,4,'2027-03-24','draft',0,'6afe569f4f5733b8aadabeb434be4da6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(85,2,11,'2026-02-02','published',0,'7114bf7c6e9706d5f2dc12f492e22acd',1,2.86515660033311263532e+01,160,0);
INSERT INTO "bookings" VALUES(86,2,10,'2026-02-03','published',0,'4c4fb668c66047a4e2a49fe4a09c955c',1,2.85159340656498478949e+01,153,0);
INSERT INTO "bookings" VALUES(87,2,7,'2026-02-04','published',0,'c969288c1dd1d6d2ea59085589780785',1,2.79119010949123662617e+01,127,0);
INSERT INTO "bookings" VALUES(88,2,12,'2026-02-05','published',0,'65c04c7ec4c564b85532cce5682ab906',1,2.78720099767496094496e+01,125,0);
INSERT INTO "bookings" VALUES(89,2,8,'2026-02-06','published',0,'aef3562047cbb6878d5d9d7df6fe1ada',1,2.75834446073843331248e+01,114,0);
INSERT INTO "bookings" VALUES(90,2,9,'2026-02-09','published',0,'2c1325b4602c8d883a25ab0cb013a614',1,2.6606889793209155925e+01,84,0);
INSERT INTO "bookings" VALUES(91,2,11,'2026-03-03','published',0,'419ac0ba7d94039ca26e26f28312195d',1,2.32233967511041861087e+01,29,0);
INSERT INTO "bookings" VALUES(92,2,10,'2026-03-04','published',0,'1d88ae80cd2e75e14fc8213c55574078',1,2.32287344968083111487e+01,29,0);
INSERT INTO "bookings" VALUES(93,2,7,'2026-03-06','published',0,'ea77019ff709bde3a4a4defe856b731d',1,2.33265357991014390384e+01,30,0);
INSERT INTO "bookings" VALUES(94,2,12,'2026-03-09','published',0,'896b53b3d57fc2cac357adfc5f9f973c',1,2.35405287578227024876e+01,32,0);
INSERT INTO "bookings" VALUES(95,2,8,'2026-03-10','published',0,'e416dfdebe6b5df107b232f355516c1d',1,2.35441638558507797544e+01,32,0);
INSERT INTO "bookings" VALUES(96,2,9,'2026-03-12','published',0,'dd92af22803de000aef2af471b1fcf9a',1,2.3438262255006907964e+01,31,0);
INSERT INTO "bookings" VALUES(97,2,11,'2026-03-31','published',0,'c32f2f75c03f69e42bee2e9c488c5f99',1,2.31118655850226630823e+01,28,0);
INSERT INTO "bookings" VALUES(98,2,10,'2026-04-02','draft',0,'ea6c6b56e5ab1119f21f607ee8b68ca2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(99,2,7,'2026-04-07','draft',0,'8a95a3442c0747187739eb23af53cc9f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(100,2,12,'2026-04-08','draft',0,'8722b343599257fc64feffb3fea96f4d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(101,2,8,'2026-04-10','draft',0,'50d254cc36d331122204c49be3aad28f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(102,2,9,'2026-04-15','draft',0,'4bcc84763b5fba3d17183abedfb685b5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(103,2,11,'2026-04-29','draft',0,'5c72620699caf1d00286bde35b66235c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(104,2,10,'2026-05-04','draft',0,'790a2374d6cdf90480ae688e52438400',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(105,2,7,'2026-05-05','draft',0,'a9815064667548b103609ad7a6eb801b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(106,2,12,'2026-05-07','draft',0,'33d872140e10b51ac516c608314696cc',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(107,2,8,'2026-05-08','draft',0,'b876c3e136a780b7605e0a5df4e908f9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(108,2,9,'2026-05-13','draft',0,'89985704cdd6704c728ffef43580be01',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(109,2,11,'2026-05-28','draft',0,'d968e6461bb8edc9426500397283ac34',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(110,2,10,'2026-06-02','draft',0,'a4e9ed76ce191b676add39bb8c820204',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(111,2,7,'2026-06-04','draft',0,'9f7d3114f40b7c625c075c4ff7110bbd',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(112,2,12,'2026-06-05','draft',0,'71627f1abd368eef106bc27f420704af',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(113,2,8,'2026-06-08','draft',0,'2c4f637be7dd98a37a82134a7162f57b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(114,2,9,'2026-06-10','draft',0,'ccde7b0c82fc977f5a70f55e0d23e434',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(115,2,11,'2026-06-29','draft',0,'9f27037819749ce576db2677a7009b70',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(116,2,10,'2026-07-01','draft',0,'2e78a782c88a22044c6816ca24be4c2d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(117,2,7,'2026-07-02','draft',0,'6e14fed7a59c7154455c6844278c7363',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(118,2,12,'2026-07-06','draft',0,'4667eedabfaba399d89ec6e2b2f47c12',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(119,2,8,'2026-07-08','draft',0,'99349a51593d5d04dc978f1f94f2231c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(120,2,9,'2026-07-10','draft',0,'470b09e3feb21e72ed3e1092a316d8ee',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(121,2,11,'2026-07-28','draft',0,'65ad4cc153cfe9064f4a72394a014b63',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(122,2,10,'2026-07-30','draft',0,'b1d4ae16d5d7036e660a690a5a1900f7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(123,2,7,'2026-07-31','draft',0,'a79280f0618441f14e71fbf46a440a86',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(124,2,12,'2026-08-04','draft',0,'f3c6f6533374da8aeeed16e5a9978b5d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(125,2,8,'2026-08-06','draft',0,'997e6f5f3d46f8a945be3ff423b3998e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(126,2,9,'2026-08-10','draft',0,'e50e890c8b57b3e95da58db9327bb9d8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(127,2,11,'2026-08-25','draft',0,'45bd41e55f46174d9e9d72770ee09476',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(128,2,10,'2026-08-28','draft',0,'323efd893d28c700f07e7b621a27a220',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(129,2,7,'2026-08-31','draft',0,'36db6dac321bc9a7b19f694314bd24a7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(130,2,12,'2026-09-02','draft',0,'724bedaca18374d836a703decced2967',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(131,2,8,'2026-09-04','draft',0,'df21700c892efdcb44c2a95d501729c5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(132,2,9,'2026-09-08','draft',0,'8445f42b8625b2dc3896f20d5cbf6271',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(133,2,11,'2026-09-23','draft',0,'61534b126fd6ffd2d8c993d64053170f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(134,2,10,'2026-09-28','draft',0,'c60a4d85f99967a17c8d4e592c493528',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(135,2,7,'2026-09-29','draft',0,'7a9567758b215f8e1005300ed0866fe9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(136,2,12,'2026-10-02','draft',0,'8296861f84fcd4de0dd69618ec5df46d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(137,2,8,'2026-10-05','draft',0,'6db50b9336ca0b495a1e1199b7671bbe',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(138,2,9,'2026-10-06','draft',0,'89082de522a6ce3ab606952a760ae2b8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(139,2,11,'2026-10-23','draft',0,'444049356957441a9c6084efdff72109',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(140,2,7,'2026-10-28','draft',0,'feaacb9691178404758b7f1f993bb473',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(141,2,10,'2026-10-29','draft',0,'aff32d6ce4dbc1dcabf490bfd3dde6cb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(142,2,8,'2026-11-03','draft',0,'71fedda4864de361e894ab7cb2638008',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(143,2,9,'2026-11-04','draft',0,'00a9d853f91a764c597e76a8b0d79a63',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-05','draft',0,'f7dd31abb0bdf8b3fdd8853ab3deb5ae',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(145,2,11,'2026-11-23','draft',0,'9dea8fc67afdbe9dce516c6e3f3b972a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(146,2,7,'2026-11-27','draft',0,'0824aee27afbf48ef9a5b7e56c5e6074',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(147,2,10,'2026-11-30','draft',0,'e9349636cb93198e06955218d330cf50',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(148,2,8,'2026-12-02','draft',0,'002c9c4976dc8ba2f4cd33ba4285cec6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(149,2,9,'2026-12-04','draft',0,'8dd34e6f5c2f1f3d1210e16933530fa9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-08','draft',0,'eaf641879b947637d1c41b950ad92079',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(151,2,7,'2026-12-30','draft',0,'d52436f53b32c2968a452516eceaa873',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(152,2,8,'2026-12-31','draft',0,'3e32273a0cbaf17d8ff5a67b86976fb0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(153,2,10,'2027-01-04','draft',0,'2afefaaa4afdd8ac034b61679503d7eb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(154,2,9,'2027-01-05','draft',0,'4066b90d191f3fe73816cd2f30bf2fbe',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(155,2,11,'2027-01-11','draft',0,'fa891b5845190552f130398d07c28942',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(156,2,12,'2027-01-13','draft',0,'851f4e2cd17754cb77264453819e8d12',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(157,2,7,'2027-02-01','draft',0,'ea5ef16b9eebc4942a0550997223bced',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(158,2,8,'2027-02-02','draft',0,'59971b4073a142654be8e0811a95ccd8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(159,2,9,'2027-02-03','draft',0,'de956a85d99253cae204aaf3a7d0cc5e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(160,2,10,'2027-02-05','draft',0,'83c4a0353997c0209121c28426a9c52b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(161,2,12,'2027-02-15','draft',0,'d5954b549070d743f705f71f22efbd99',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(162,2,11,'2027-02-17','draft',0,'15fb5e5d888abdaa413b4c1b393b842c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(163,2,7,'2027-03-02','draft',0,'24d5ade408c95ac8d0fe3c961fff58d4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(164,2,8,'2027-03-04','draft',0,'2a82852aaf5199b98df526bb425dab23',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(165,2,9,'2027-03-05','draft',0,'418c6bc48af08b0dd6f7e20d791c6eeb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(166,2,10,'2027-03-12','draft',0,'759ac57e14de10809baab58e34fac41d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(167,2,12,'2027-03-18','draft',0,'072810102018a7135f3a846407107d91',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(168,2,11,'2027-03-23','draft',0,'2cf8f7dccf88c5a0a6f2618e0f93cc16',0,NULL,NULL,0);
CREATE TABLE decisions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	what TEXT NOT NULL, 
	said TEXT NOT NULL, 
	after_upload INTEGER NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME, 
	taken_back_by TEXT, 
	taken_back_at DATETIME, 
	state TEXT NOT NULL, 
	site_id INTEGER, 
	team_id INTEGER, 
	disagreement TEXT, 
	CONSTRAINT fk_decisions_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "decisions" VALUES(1,1,'{"site":{"id":13,"name":"Slip","spellings":[["team1",["","","slip",""]]],"teams":["team1"]},"into":{"id":1,"name":"Site 1-1","spellings":[["team1",["","","site1-1",""]]],"teams":["team1"]},"restores":false,"added":[],"kind":"sites merged"}','{"text":"Merged {site} into {other}","plural":"","n":0.0,"values":{"site":"Slip","other":"Site 1-1"}}',3,'','2026-01-10 12:00:00.000000',NULL,NULL,'stands',1,1,NULL);
INSERT INTO "decisions" VALUES(2,1,'{"site":{"id":1,"name":"Site 1-1","spellings":[["team1",["","","site1-1",""]]],"teams":["team1"]},"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"was":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"kind":"site rules"}','{"text":"Changed the local knowledge of {site}","plural":"","n":0.0,"values":{"site":"Site 1-1"}}',3,'','2026-01-10 12:00:00.000000',NULL,NULL,'stands',1,1,NULL);
INSERT INTO "decisions" VALUES(3,1,'{"parts":[{"spelling":["team1",["","","site1-1",""]],"team":"team1","day":"2024-11-29","clients":22}],"counted":false,"kind":"visit ruled"}','{"text":"{site}, {day:date}: visit left out of the estimates","plural":"","n":0.0,"values":{"site":"Site 1-1","day":"2024-11-29"}}',3,'','2026-01-10 12:00:00.000000',NULL,NULL,'stands',1,1,NULL);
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
INSERT INTO "entries" VALUES(34,1,'2025-06-04','replace','Team 1','Site 1-6','','',NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "entries" VALUES(35,1,'2025-06-05','replace','Team 1','Site 1-2','','',NULL,NULL,24,NULL,NULL,NULL);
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
CREATE TABLE entry_packs (
	upload_id INTEGER NOT NULL, 
	data BLOB NOT NULL, 
	CONSTRAINT pk_entry_packs PRIMARY KEY (upload_id), 
	CONSTRAINT fk_entry_packs_upload_id FOREIGN KEY(upload_id) REFERENCES uploads (id) ON DELETE CASCADE
);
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
CREATE TABLE jobs (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	team_id INTEGER, 
	claimed_until DATETIME, 
	CONSTRAINT fk_jobs_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_jobs_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "jobs" VALUES(15,1,'diagnostics',NULL,NULL);
INSERT INTO "jobs" VALUES(18,1,'draft',1,NULL);
INSERT INTO "jobs" VALUES(19,1,'draft',2,NULL);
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
CREATE TABLE "plans" (
	programme_id INTEGER NOT NULL, 
	format INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	summary TEXT NOT NULL, 
	diagnostics TEXT, 
	fit_stamp TEXT DEFAULT '' NOT NULL, 
	visit_digests TEXT, verdict TEXT DEFAULT '{}' NOT NULL, 
	CONSTRAINT pk_plans PRIMARY KEY (programme_id), 
	CONSTRAINT fk_plans_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "plans" VALUES(1,6,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8940596539486277,"beta":0.12155455798300278,"bends":[]},"steeper":{"form":"log","alpha":0.8368817215089239,"beta":0.1871597647162327,"bends":[]},"fitted":{"curve":{"form":"log","alpha":0.8370548607446517,"beta":0.18696110703714405,"bends":[]},"alpha_se":0.07423970516567575,"beta_se":0.1394996209435681,"cautious_beta_se":0.16869373024708345,"mean_shape":0.8715456483843751,"visits":49,"sites":12},"own_share":0.1512442014920615,"effect_is_clear":false,"demand":{"first_month":0,"levels":[],"yearly_change":null,"season":[],"doubt":0.0},"rival":null},"outlook":{"start":"2026-02-01","holidays":["2026-06-09","2026-04-03","2026-03-20","2026-02-16","2026-06-03","2026-10-09","2026-12-26","2026-05-27","2026-04-06","2027-01-26","2026-03-08","2026-12-25","2026-05-01","2027-01-01"],"country":"UG"},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.039440556181333,"m_pooled":24.32177141524385,"m_used":24.32177141524385,"variance":5.220995032191889,"curve_shift":-0.07375400063450499,"spread_shift":1.898754626141642,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.32},"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.74511453493054,"expected_low":18.497407581608567,"expected_high":25.210847726261782,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.647415513263883,"m_pooled":24.297437965223846,"m_used":24.297437965223846,"variance":5.22105698925121,"curve_shift":-0.07423960366083904,"spread_shift":-2.253159718464694,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.3},"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.723358979026283,"expected_low":18.475749644103974,"expected_high":25.18921505919029,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.868915777938625,"m_pooled":26.151937363832307,"m_used":26.151937363832307,"variance":5.659112828310159,"curve_shift":-0.021942329993603238,"spread_shift":0.2943470845996323,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.3813920695941,"expected_low":19.996333355616915,"expected_high":26.986247812137435,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.18745192298906,"m_pooled":26.155975712202455,"m_used":26.155975712202455,"variance":5.658277532395766,"curve_shift":-0.022420561890697854,"spread_shift":0.9706198762364266,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.16},"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.38500259394044,"expected_low":20.000167071423704,"expected_high":26.989568864339237,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.957918081813848,"m_pooled":24.307090065939903,"m_used":24.307090065939903,"variance":5.22425173514268,"curve_shift":-0.0718706467776542,"spread_shift":-0.6372055315431204,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.731988532852355,"expected_low":18.483375141024823,"expected_high":25.1988955369262,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.41915937473959,"m_pooled":26.150441219473315,"m_used":26.150441219473315,"variance":5.658516586575814,"curve_shift":-0.022332410363151922,"spread_shift":0.038753105305104896,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.380054427286243,"expected_low":19.995174570883165,"expected_high":26.984720726616345,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.405268677937837,"m_pooled":24.308803638737277,"m_used":24.308803638737277,"variance":5.222946218777929,"curve_shift":-0.07272628537640102,"spread_shift":-0.3209837056117486,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.733520569154592,"expected_low":18.485290407924985,"expected_high":25.199974491897226,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898669818094795,"m_pooled":26.14203903035487,"m_used":26.14203903035487,"variance":5.660229704056743,"curve_shift":-0.021164593348920846,"spread_shift":-1.4196330004976652,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.14},"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.372542368990594,"expected_low":19.987205371803753,"expected_high":26.9778028199248,"close_call":false,"held_by":null,"has_estimate":true,"kept":false}],"most_overserved":[],"clients":{"current":25.125660994716643,"equal":22.55747265711543,"recommended":22.55747265711543,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352018,"high":-0.2598507408504096},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-146.94990707480883,"low":-279.02491316309124,"high":-14.874900986526427}},"over_equal":{"per_day":{"value":0.0,"low":-5.921302205240381e-16,"high":5.921302205240381e-16},"share":{"value":0.0,"low":-3.011368141912866e-17,"high":3.011368141912866e-17},"per_year":{"value":0.0,"low":-8.526675175546149e-14,"high":8.526675175546149e-14}},"days_worked":4.762595114944109,"days_planned":12.0,"guessed":0.0,"doubt":null},"aim":{"current":25.125660994716643,"equal":22.55747265711543,"recommended":22.55747265711543,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352018,"high":-0.2598507408504096},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-146.94990707480883,"low":-279.02491316309124,"high":-14.874900986526427}},"over_equal":{"per_day":{"value":0.0,"low":-5.921302205240381e-16,"high":5.921302205240381e-16},"share":{"value":0.0,"low":-3.011368141912866e-17,"high":3.011368141912866e-17},"per_year":{"value":0.0,"low":-8.526675175546149e-14,"high":8.526675175546149e-14}},"days_worked":4.762595114944109,"days_planned":12.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.1512442014920615}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"Some of the last twelve months have no visit for: {teams}. They are taken as not uploaded, so they do not lower the days worked a month. Waits that span them look longer than they were.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}},{"text":"The days worked differ much from the days planned for: {teams}. A day is a date on which the team went out, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}],"last_year":{"months":12.0,"visits":50,"reported":{"clients":1277.0,"days":50.0},"ordinary":{"clients":1277.0,"days":50.0},"in_plan":{"clients":1277.0,"days":50.0},"at_coming_level":1277.0,"unreported":0.0},"left_out":[],"plan_notes":1,"offer":null,"joined":{},"swapped_teams":[]}',NULL,'5892c55a5eda1c7e','{"2024-02":"a94f3461004a07b0434d","2024-04":"cf181de65953d057cfba","2024-06":"ceb7c7ae550282394e64","2024-08":"75bd1c119a1f9a298883","2024-09":"445789c178f67a5ad9f9","2024-10":"39ef00241247c27678d5","2024-11":"f0788e4041748021d69a","2024-12":"826cce904f66de208318","2025-01":"6be908feae89802162fe","2025-02":"bc9b52e1bf28f0d9088e","2025-03":"a70700850987e1fbdcc5","2025-04":"240c11d7a964facb8c72","2025-05":"ad15414765c9fe3830ca","2025-06":"ceabc5f7616d1a7afada","2025-07":"7aac54babd906eb151c7","2025-08":"e2c43bfb611ff51caf33","2025-09":"4306e62d0ea775b60e34","2025-10":"d0631e6849e90c77bb1a","2025-11":"f46286d322da96c98db3","2025-12":"cade40988620e528b05f"}','{"by_mix":null,"by_pilot":null,"fit_for_pilot":[1,2],"rehearsals":[],"months":{"first":"2024-12-01","doubt":[0.155385,0.121906,0.128268,0.13643,0.137929,0.136049,0.111465,0.105655,0.095636,0.088419,0.082103,0.085056,0.083325],"teams":{"1":[[1.0,18.0,1.0,18.0,15.24,91.61],[4.0,117.0,4.0,117.0,44.58,302.24],[1.0,36.0,1.0,36.0,16.92,286.35],[2.0,55.0,2.0,55.0,39.17,627.4],[2.0,60.0,2.0,60.0,44.36,638.84],[1.0,27.0,1.0,27.0,23.76,336.55],[3.0,72.0,3.0,72.0,76.09,861.04],[3.0,80.0,3.0,80.0,68.95,1099.61],[2.0,50.0,2.0,50.0,43.28,573.66],[4.0,66.0,4.0,66.0,83.87,1143.81],[1.0,29.0,1.0,29.0,15.94,190.89],[0.0,0.0,0.0,0.0,0.0,0.0],[2.0,16.0,2.0,16.0,44.58,535.29]],"2":[[3.0,55.0,0.0,0.0,0.0,0.0],[3.0,46.0,3.0,46.0,69.17,468.99],[1.0,28.0,1.0,28.0,25.17,425.96],[3.0,83.0,3.0,83.0,54.93,879.98],[0.0,0.0,0.0,0.0,0.0,0.0],[5.0,129.0,5.0,129.0,130.66,1850.98],[3.0,111.0,3.0,111.0,61.16,692.06],[3.0,87.0,3.0,87.0,71.14,1134.56],[2.0,60.0,2.0,60.0,56.23,745.22],[2.0,49.0,2.0,49.0,47.56,648.67],[2.0,50.0,2.0,50.0,51.51,616.75],[1.0,26.0,1.0,26.0,25.22,302.81],[0.0,0.0,0.0,0.0,0.0,0.0]]}}}');
CREATE TABLE "programmes" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	slug TEXT NOT NULL, 
	name TEXT NOT NULL, 
	is_demo BOOLEAN NOT NULL, 
	salt TEXT NOT NULL, 
	settings TEXT NOT NULL, 
	options TEXT NOT NULL, 
	layouts TEXT NOT NULL, 
	version INTEGER NOT NULL, rollout TEXT DEFAULT '{}' NOT NULL, 
	CONSTRAINT uq_programmes_slug UNIQUE (slug)
);
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'42eb8ee058ba84a5','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}',1,'{"since":null,"pilot":null}');
CREATE TABLE pulls (
	upload_id INTEGER NOT NULL, 
	source_id INTEGER NOT NULL, 
	CONSTRAINT pk_pulls PRIMARY KEY (upload_id), 
	CONSTRAINT fk_pulls_upload_id FOREIGN KEY(upload_id) REFERENCES uploads (id) ON DELETE CASCADE, 
	CONSTRAINT fk_pulls_source_id FOREIGN KEY(source_id) REFERENCES sources (id) ON DELETE CASCADE
);
CREATE TABLE reports (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	team_id INTEGER NOT NULL, 
	site_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	label TEXT NOT NULL, 
	date DATE NOT NULL, 
	reason TEXT, 
	clients INTEGER, 
	young INTEGER, 
	adopters INTEGER, 
	methods TEXT, 
	after_upload INTEGER NOT NULL, 
	after_decision INTEGER NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	taken_back_by TEXT, 
	taken_back_at DATETIME, 
	standing TEXT NOT NULL, 
	filed_on DATE, 
	filed_clients BIGINT, 
	corrected BOOLEAN NOT NULL, 
	CONSTRAINT fk_reports_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_reports_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_reports_site_id FOREIGN KEY(site_id) REFERENCES sites (id) ON DELETE CASCADE, 
	CONSTRAINT uq_reports_team_id_key UNIQUE (team_id, "key")
);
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
CREATE TABLE "sites" (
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
	retired BOOLEAN NOT NULL, 
	rules TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT fk_sites_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_sites_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "sites" VALUES(1,1,'["","","site1-1",""]',1,'Site 1-1','Site 1-1','site1-1	site1-1		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',2);
INSERT INTO "sites" VALUES(2,1,'["","","site1-2",""]',1,'Site 1-2','Site 1-2','site1-2	site1-2		','','',NULL,1.5,30.25,NULL,3.0,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',2);
INSERT INTO "sites" VALUES(3,1,'["","","site1-3",""]',1,'Site 1-3','Site 1-3','site1-3	site1-3		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(4,1,'["","","site1-4",""]',1,'Site 1-4','Site 1-4','site1-4	site1-4		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(5,1,'["","","site1-5",""]',1,'Site 1-5','Site 1-5','site1-5	site1-5		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(6,1,'["","","site1-6",""]',1,'Site 1-6','Site 1-6','site1-6	site1-6		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(7,1,'["","","site2-1",""]',2,'Site 2-1','Site 2-1','site2-1	site2-1		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(8,1,'["","","site2-2",""]',2,'Site 2-2','Site 2-2','site2-2	site2-2		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(9,1,'["","","site2-3",""]',2,'Site 2-3','Site 2-3','site2-3	site2-3		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(10,1,'["","","site2-4",""]',2,'Site 2-4','Site 2-4','site2-4	site2-4		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(11,1,'["","","site2-5",""]',2,'Site 2-5','Site 2-5','site2-5	site2-5		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(12,1,'["","","site2-6",""]',2,'Site 2-6','Site 2-6','site2-6	site2-6		','','',NULL,NULL,NULL,NULL,NULL,1.0,1,NULL,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
INSERT INTO "sites" VALUES(13,1,'["","","slip",""]',1,'Slip','Slip','slip	slip		','','',NULL,NULL,NULL,NULL,NULL,NULL,0,1,0,'{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}',1);
CREATE TABLE source_credentials (
	source_id INTEGER NOT NULL, 
	sealed TEXT NOT NULL, 
	CONSTRAINT pk_source_credentials PRIMARY KEY (source_id), 
	CONSTRAINT fk_source_credentials_source_id FOREIGN KEY(source_id) REFERENCES sources (id) ON DELETE CASCADE
);
CREATE TABLE source_hosts (
	host TEXT NOT NULL, 
	CONSTRAINT pk_source_hosts PRIMARY KEY (host)
);
CREATE TABLE sources (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	version INTEGER NOT NULL, 
	pulls INTEGER NOT NULL, 
	submissions INTEGER NOT NULL, 
	system TEXT NOT NULL, 
	address TEXT NOT NULL, 
	name TEXT NOT NULL, 
	forms TEXT NOT NULL, 
	form_key TEXT NOT NULL, 
	names TEXT NOT NULL, 
	kept TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	form TEXT, 
	picks TEXT, 
	why TEXT, 
	reviewed BOOLEAN NOT NULL, 
	paused BOOLEAN NOT NULL, 
	waiting BOOLEAN NOT NULL, 
	due_at DATETIME, 
	worked_at DATETIME, 
	CONSTRAINT fk_sources_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
CREATE TABLE team_plans (
	team_id INTEGER NOT NULL, 
	programme_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	summary TEXT NOT NULL, 
	sites TEXT NOT NULL, contribution TEXT, 
	CONSTRAINT pk_team_plans PRIMARY KEY (team_id), 
	CONSTRAINT fk_team_plans_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_team_plans_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "team_plans" VALUES(1,1,0,'{"id":1,"name":"Team 1","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-12-30","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":24.237972691519463,"equal":21.735163847596084,"recommended":21.735163847596084,"over_current":{"per_day":{"value":-2.502808843923379,"low":-4.76900122349004,"high":-0.23661646435671768},"share":{"value":-0.10325982604968764,"low":-0.19740128516688232,"high":-0.009118366932492947},"per_year":{"value":-68.16934602856185,"low":-129.8939371274972,"high":-6.444754929626485}},"over_equal":{"per_day":{"value":0.0,"low":-4.2004883676084625e-15,"high":4.2004883676084625e-15},"share":{"value":0.0,"low":-1.9325772729672967e-16,"high":1.9325772729672967e-16},"per_year":{"value":0.0,"low":-3.024351624678093e-13,"high":3.024351624678093e-13}},"days_worked":2.2697613721103655,"days_planned":6.0,"guessed":0.0,"doubt":null},"aim":{"current":24.237972691519463,"equal":21.735163847596084,"recommended":21.735163847596084,"over_current":{"per_day":{"value":-2.502808843923379,"low":-4.76900122349004,"high":-0.23661646435671768},"share":{"value":-0.10325982604968764,"low":-0.19740128516688232,"high":-0.009118366932492947},"per_year":{"value":-68.16934602856185,"low":-129.8939371274972,"high":-6.444754929626485}},"over_equal":{"per_day":{"value":0.0,"low":-4.2004883676084625e-15,"high":4.2004883676084625e-15},"share":{"value":0.0,"low":-1.9325772729672967e-16,"high":1.9325772729672967e-16},"per_year":{"value":0.0,"low":-3.024351624678093e-13,"high":3.024351624678093e-13}},"days_worked":2.2697613721103655,"days_planned":6.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 1","free":13.75}}],"has_history":true,"last_year":{"months":12.0,"visits":25,"reported":{"clients":608.0,"days":25.0},"ordinary":{"clients":608.0,"days":25.0},"in_plan":{"clients":608.0,"days":25.0},"at_coming_level":608.0,"unreported":0.9856262833675564},"waits":{"known":6,"longer":0,"pushed_beyond":0,"beyond_now":2,"beyond_planned":0},"country":"UG","belongs_near":null}','{"id":[1,2,3,4,5,6],"name":["Site 1-1","Site 1-2","Site 1-3","Site 1-4","Site 1-5","Site 1-6"],"team":[1],"rules":[{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":3.0,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}],"pins":[0],"position":[null,[1.5,30.25],null,null,null,null],"visits":[6,5,5,5,5,5],"clients":[139,138,108,94,156,119],"usable_visits":[5],"last_visit":["2025-12-30","2025-09-22","2025-12-11","2025-09-20","2025-10-01","2025-09-24"],"interval_now":[2.6020533880903494,2.04517453798768,2.9322381930184807,4.386036960985627,5.700205338809035,1.864476386036961],"m_irt":[23.4,27.6,21.6,18.8,31.2,23.8],"m_crt":[23.405268677937837,26.991720243628787,24.957918081813848,18.647415513263883,30.039440556181333,21.7746400203728],"m_pooled":[24.308803638737277,24.317451763867965,24.307090065939903,24.297437965223846,24.32177141524385,24.311294961919213],"m_used":[24.308803638737277,24.317451763867965,24.307090065939903,24.297437965223846,24.32177141524385,24.311294961919213],"variance":[5.222946218777929,5.223696378266856,5.22425173514268,5.22105698925121,5.220995032191889,5.2244348672861145],"curve_shift":[-0.07272628537640102,-0.07235459248671106,-0.0718706467776542,-0.07423960366083904,-0.07375400063450499,-0.0718550456581859],"spread_shift":[-0.3209837056117486,1.2175779997189942,-0.6372055315431204,-2.253159718464694,1.898754626141642,0.12105117028792733],"worth":[1.0],"worth_variance":[0.0],"recent_returns":[[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],[2.4969199178644765,2.4969199178644765,2.102669404517454,1.51129363449692,2.0698151950718686],[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],[9.429158110882957,1.9712525667351128],[2.4969199178644765,1.1170431211498972,2.6611909650924024,2.8254620123203287,0.8542094455852156]],"recent_days":[5.0,5.0,4.0,4.0,2.0,5.0],"recent_further_days":[0],"further_day":[1.0],"known_from":[0.545],"known_to":[9.791],"habit":[null],"stays_by_habit":[false],"joins_by_habit":[false],"m_rival":[null],"told":[{"category":1.0,"interval_months":1.0,"score":24.31},{"category":1.0,"interval_months":1.0,"score":24.32},{"category":1.0,"interval_months":1.0,"score":24.31},{"category":1.0,"interval_months":1.0,"score":24.3},{"category":1.0,"interval_months":1.0,"score":24.32},{"category":1.0,"interval_months":1.0,"score":24.31}],"stop":[1,2,3,4,5,6],"visits_per_month":[1.0],"interval_months":[1.0],"category":[1.0],"expected_clients":[21.733520569154592,21.74125250891624,21.731988532852355,21.723358979026283,21.74511453493054,21.735747960696507],"expected_low":[18.485290407924985,18.49275612180796,18.483375141024823,18.475749644103974,18.497407581608567,18.487059572935138],"expected_high":[25.199974491897226,25.207926503243588,25.1988955369262,25.18921505919029,25.210847726261782,25.202699922051874],"close_call":[false],"held_by":[null],"has_estimate":[true],"kept":[false]}','{"clients":{"clients":[130.4109830855765,130.4109830855765,145.42783614911679],"steeper":[121.70523965362207,121.70523965362207,144.7603838276545],"wider":[0.023276700513965798,0.023276700513965798,-0.6836790023288322],"covariance":[25.049305813568278,25.049305813568278,27.93562726371984,25.049305813568278,25.049305813568278,27.93562726371984,27.93562726371984,27.93562726371984,32.933945147860285],"days":[6.0,6.0,6.0]},"aim":{"clients":[130.4109830855765,130.4109830855765,145.42783614911679],"steeper":[121.70523965362207,121.70523965362207,144.7603838276545],"wider":[0.023276700513965798,0.023276700513965798,-0.6836790023288322],"covariance":[25.049305813568278,25.049305813568278,27.93562726371984,25.049305813568278,25.049305813568278,27.93562726371984,27.93562726371984,27.93562726371984,32.933945147860285],"days":[6.0,6.0,6.0]},"days_worked":2.2697613721103655,"stops":6,"in_the_middle":0.0,"most_gained":0.8245677233429395,"most_lost":-1000000000.0,"has_history":true,"name":"Team 1","is_like_for_like":false,"doubt":null,"months_seen":12.0,"guessed":[0.0,0.0],"days_apart":2.0833333333333335,"days_taken":2.0833333333333335,"choices":[145.42783614911679,130.41098308557653,130.41098308557653,130.41098308557653,130.41098308557653]}');
INSERT INTO "team_plans" VALUES(2,1,1,'{"id":2,"name":"Team 2","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-11-17","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":26.013349297913823,"equal":23.37978146663478,"recommended":23.37978146663478,"over_current":{"per_day":{"value":-2.6335678312790485,"low":-5.010604532941581,"high":-0.25653112961651514},"share":{"value":-0.10123909078829185,"low":-0.1931849387431051,"high":-0.009293242833478585},"per_year":{"value":-78.78056104624673,"low":-149.8872486205498,"high":-7.673873471943668}},"over_equal":{"per_day":{"value":0.0,"low":-5.87283397685887e-8,"high":5.87283397685887e-8},"share":{"value":0.0,"low":-2.5119285162010503e-9,"high":2.5119285162010503e-9},"per_year":{"value":0.0,"low":-4.228440463338386e-6,"high":4.228440463338386e-6}},"days_worked":2.492833742833743,"days_planned":6.0,"guessed":0.0,"doubt":null},"aim":{"current":26.013349297913823,"equal":23.37978146663478,"recommended":23.37978146663478,"over_current":{"per_day":{"value":-2.6335678312790485,"low":-5.010604532941581,"high":-0.25653112961651514},"share":{"value":-0.10123909078829185,"low":-0.1931849387431051,"high":-0.009293242833478585},"per_year":{"value":-78.78056104624673,"low":-149.8872486205498,"high":-7.673873471943668}},"over_equal":{"per_day":{"value":0.0,"low":-5.87283397685887e-8,"high":5.87283397685887e-8},"share":{"value":0.0,"low":-2.5119285162010503e-9,"high":2.5119285162010503e-9},"per_year":{"value":0.0,"low":-4.228440463338386e-6,"high":4.228440463338386e-6}},"days_worked":2.492833742833743,"days_planned":6.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 2","free":13.75}}],"has_history":true,"last_year":{"months":12.0,"visits":25,"reported":{"clients":669.0,"days":25.0},"ordinary":{"clients":669.0,"days":25.0},"in_plan":{"clients":669.0,"days":25.0},"at_coming_level":669.0,"unreported":1.9712525667351128},"waits":{"known":6,"longer":0,"pushed_beyond":0,"beyond_now":0,"beyond_planned":0},"country":"UG","belongs_near":null}','{"id":[7,8,9,10,11,12],"name":["Site 2-1","Site 2-2","Site 2-3","Site 2-4","Site 2-5","Site 2-6"],"team":[2],"rules":[{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false}],"pins":[0],"position":[null],"visits":[5],"clients":[109,149,135,136,119,137],"usable_visits":[5],"last_visit":["2025-09-30","2025-10-15","2025-11-17","2025-09-03","2025-08-26","2025-10-03"],"interval_now":[2.184804928131417,3.3182751540041067,2.8747433264887063,2.0533880903490758,1.806981519507187,3.3675564681724843],"m_irt":[21.8,29.8,27.0,27.2,23.8,27.4],"m_crt":[24.898669818094795,29.18745192298906,28.41915937473959,31.32229718362007,27.141692184905747,24.868915777938625],"m_pooled":[26.14203903035487,26.155975712202455,26.150441219473315,26.153215963346284,26.147206199182136,26.151937363832307],"m_used":[26.14203903035487,26.155975712202455,26.150441219473315,26.153215963346284,26.147206199182136,26.151937363832307],"variance":[5.660229704056743,5.658277532395766,5.658516586575814,5.66063736328513,5.66119812034151,5.659112828310159],"curve_shift":[-0.021164593348920846,-0.022420561890697854,-0.022332410363151922,-0.02104808872904229,-0.02060768821685599,-0.021942329993603238],"spread_shift":[-1.4196330004976652,0.9706198762364266,0.038753105305104896,0.5246234331672568,-0.5298498613567695,0.2943470845996323],"worth":[1.0],"worth_variance":[0.0],"recent_returns":[[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],[4.468172484599589,3.679671457905544,1.8069815195071868],[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],[2.595482546201232,2.0369609856262834,1.1170431211498972,2.4640657084188913],[2.431211498973306,1.839835728952772,2.858316221765914,1.215605749486653,1.3141683778234086],[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515]],"recent_days":[5.0,3.0,4.0,4.0,5.0,4.0],"recent_further_days":[0],"further_day":[1.0],"known_from":[0.623],"known_to":[8.877],"habit":[null],"stays_by_habit":[false],"joins_by_habit":[false],"m_rival":[null],"told":[{"category":1.0,"interval_months":1.0,"score":26.14},{"category":1.0,"interval_months":1.0,"score":26.16},{"category":1.0,"interval_months":1.0,"score":26.15},{"category":1.0,"interval_months":1.0,"score":26.15},{"category":1.0,"interval_months":1.0,"score":26.15},{"category":1.0,"interval_months":1.0,"score":26.15}],"stop":[7,8,9,10,11,12],"visits_per_month":[1.0],"interval_months":[1.0],"category":[1.0],"expected_clients":[23.372542368990594,23.38500259394044,23.380054427286243,23.382535213833105,23.377162126164194,23.3813920695941],"expected_low":[19.987205371803753,20.000167071423704,19.995174570883165,19.997030589680335,19.991522444773484,19.996333355616915],"expected_high":[26.9778028199248,26.989568864339237,26.984720726616345,26.987885295469017,26.98271946537273,26.986247812137435],"close_call":[false],"held_by":[null],"has_estimate":[true],"kept":[false]}','{"clients":{"clients":[140.27868879980866,140.27868879980866,156.08009578748295],"steeper":[131.19903527307946,131.19903527307946,155.51124963596573],"wider":[-0.10830581655744634,-0.10830581655744634,-0.7621626386708799],"covariance":[27.14405593820354,27.14405593820354,30.202989616023878,27.14405593820354,27.14405593820354,30.202989616023878,30.202989616023878,30.202989616023878,34.355878591297675],"days":[6.0,6.0,6.0]},"aim":{"clients":[140.27868879980866,140.27868879980866,156.08009578748295],"steeper":[131.19903527307946,131.19903527307946,155.51124963596573],"wider":[-0.10830581655744634,-0.10830581655744634,-0.7621626386708799],"covariance":[27.14405593820354,27.14405593820354,30.202989616023878,27.14405593820354,27.14405593820354,30.202989616023878,30.202989616023878,30.202989616023878,34.355878591297675],"days":[6.0,6.0,6.0]},"days_worked":2.492833742833743,"stops":6,"in_the_middle":0.0,"most_gained":0.7030487804878048,"most_lost":-1000000000.0,"has_history":true,"name":"Team 2","is_like_for_like":false,"doubt":null,"months_seen":12.0,"guessed":[0.0,0.0],"days_apart":2.0833333333333335,"days_taken":2.0833333333333335,"choices":[156.08009578748295,140.27868879980866,140.27868879980866,140.27868879980866,140.27868879980866]}');
CREATE TABLE "teams" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	name TEXT NOT NULL, 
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
	told TEXT, 
	CONSTRAINT uq_teams_feed_hash UNIQUE (feed_hash), 
	CONSTRAINT fk_teams_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT uq_teams_programme_id_key UNIQUE (programme_id, "key")
);
INSERT INTO "teams" VALUES(1,1,'team1','Team 1',1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]}',1,'2025-12-30','2026-02-01','2026-03-31',NULL,'03ffaf05dcc7734bb5f8',NULL,NULL,'{"method":["three","pooled","clients","log","None"],"sites":{"1":{"category":1.0,"interval_months":1.0,"score":24.31},"2":{"category":1.0,"interval_months":1.0,"score":24.32},"3":{"category":1.0,"interval_months":1.0,"score":24.31},"4":{"category":1.0,"interval_months":1.0,"score":24.3},"5":{"category":1.0,"interval_months":1.0,"score":24.32},"6":{"category":1.0,"interval_months":1.0,"score":24.31}}}');
INSERT INTO "teams" VALUES(2,1,'team2','Team 2',1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]}',1,'2025-11-17','2026-02-01','2026-03-31',NULL,'611243869ddf826ed8dd',NULL,NULL,'{"method":["three","pooled","clients","log","None"],"sites":{"7":{"category":1.0,"interval_months":1.0,"score":26.14},"8":{"category":1.0,"interval_months":1.0,"score":26.16},"9":{"category":1.0,"interval_months":1.0,"score":26.15},"10":{"category":1.0,"interval_months":1.0,"score":26.15},"11":{"category":1.0,"interval_months":1.0,"score":26.15},"12":{"category":1.0,"interval_months":1.0,"score":26.15}}}');
CREATE TABLE uploads (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	programme_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	undone_at DATETIME, 
	summary TEXT NOT NULL, areas TEXT DEFAULT '[]' NOT NULL, 
	CONSTRAINT fk_uploads_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "uploads" VALUES(1,1,'visits','visits.csv','3c8960bb983da176ad8370e18512ecbedc4f7207a6316106b97ac66ba7a9775c','','2026-01-10 12:00:00.000000',NULL,'{"new":60,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1538,"listed_sites":0,"new_sites":12,"new_teams":2,"first":"2024-02-29","last":"2025-12-11","notes":[],"category_changes":[],"beside":0,"disputed":0,"removed":0}','[]');
INSERT INTO "uploads" VALUES(2,1,'visits','visits.csv','c7bf0472b5530b0719fceaaf3907c719e9ef323440869e8628130a560ecddffb','','2026-01-10 12:00:00.000000',NULL,'{"new":1,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1,"listed_sites":0,"new_sites":1,"new_teams":0,"first":"2025-12-30","last":"2025-12-30","notes":[{"text":"A typical visit has {here:0 client|clients} in this file, but {usual:0} in the programme so far. Is the right column counted, and is the file complete?","plural":"","n":0.0,"values":{"here":1.0,"usual":25.0}}],"category_changes":[],"beside":0,"disputed":0,"removed":0}','[]');
INSERT INTO "uploads" VALUES(3,1,'sites','visits.csv','bf56ad433a5b782a0966656c78d6bdca942daed051b51a8cd476bac794d1a7a6','','2026-01-10 12:00:00.000000',NULL,'{"new":0,"unchanged":0,"changed":0,"on_conflict":"replace","clients":0,"listed_sites":1,"new_sites":0,"new_teams":0,"first":null,"last":null,"notes":[],"category_changes":[],"beside":0,"disputed":0,"removed":0}','[]');
CREATE TABLE users (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	email TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	role TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT uq_users_email UNIQUE (email)
);
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$6Xnl6Nk6QKtr8HLRbXvObg$T5foxKic3uYkDhAR6Jsxz7kdSQkV7XwF1oTqi7gsIm8','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$l6TWLWGCy3sgwG+Ache0Tw$4LX0KFZXRZ3N+oAKjXDbdrTxv7QuCvca9sKih8qKgGo','leader',1);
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
INSERT INTO "visits" VALUES(1,'2025-03-21',1,1,1,3.67967145790554406303e+00,0,NULL,NULL,39,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-05-16',1,1,1,1.83983572895277203151e+00,0,NULL,NULL,27,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-07-23',1,1,1,2.23408624229979446695e+00,0,NULL,NULL,35,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2025-09-08',1,1,1,1.54414784394250514942e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-01-16',1,1,1,NULL,0,NULL,NULL,32,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-04-02',1,1,1,2.49691991786447653467e+00,0,NULL,NULL,41,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-06-05',1,1,1,2.10266940451745387719e+00,0,NULL,NULL,24,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-07-21',1,1,1,1.51129363449692,0,NULL,NULL,26,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(2,'2025-09-22',1,1,1,2.06981519507186861872e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2024-12-19',1,1,1,NULL,0,NULL,NULL,18,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-01-10',1,1,1,7.22792607802874798039e-01,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-01-23',1,1,1,4.27104722792607804926e-01,0,NULL,NULL,29,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(3,'2025-06-18',1,1,1,4.79671457905544151856e+00,0,NULL,NULL,17,NULL,NULL,NULL);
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
INSERT INTO "visits" VALUES(6,'2025-06-04',1,1,1,2.6611909650924023829e+00,0,NULL,NULL,31,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(6,'2025-08-29',1,1,1,2.82546201232032867523e+00,0,NULL,NULL,14,NULL,NULL,NULL);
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
INSERT INTO "visits" VALUES(1,'2025-12-30',1,1,2,3.7125256673511293215e+00,0,NULL,NULL,1,1.0,NULL,'{"DMPA": 1}');
INSERT INTO "visits" VALUES(3,'2025-12-11',1,1,1,5.78234086242299838431e+00,0,NULL,NULL,15,NULL,NULL,NULL);
INSERT INTO "visits" VALUES(1,'2024-11-29',1,1,1,NULL,5,0,NULL,22,NULL,NULL,NULL);
CREATE INDEX ix_audit_programme ON audit (programme);
CREATE INDEX ix_sign_in_attempts_at ON sign_in_attempts (at);
CREATE INDEX ix_visits_programme_id_date ON visits (programme_id, date);
CREATE INDEX ix_api_tokens_user_id ON api_tokens (user_id);
CREATE INDEX ix_sessions_user_id ON sessions (user_id);
CREATE INDEX ix_uploads_programme_id ON uploads (programme_id);
CREATE INDEX ix_entries_upload_id ON entries (upload_id);
CREATE INDEX ix_grants_programme_id ON grants (programme_id);
CREATE INDEX ix_grants_team_id ON grants (team_id);
CREATE INDEX ix_grants_user_id ON grants (user_id);
CREATE INDEX ix_listings_upload_id ON listings (upload_id);
CREATE INDEX ix_team_plans_programme_id ON team_plans (programme_id);
CREATE INDEX ix_bookings_site_id ON bookings (site_id);
CREATE INDEX ix_bookings_team_id ON bookings (team_id);
CREATE INDEX ix_decisions_programme_id ON decisions (programme_id);
CREATE INDEX ix_teams_programme_id ON teams (programme_id);
CREATE INDEX ix_sites_team_id ON sites (team_id);
CREATE INDEX ix_sites_programme_id ON sites (programme_id);
CREATE INDEX ix_jobs_programme_id ON jobs (programme_id);
CREATE INDEX ix_jobs_team_id ON jobs (team_id);
CREATE INDEX ix_sources_programme_id ON sources (programme_id);
CREATE INDEX ix_pulls_source_id ON pulls (source_id);
CREATE INDEX ix_reports_programme_id ON reports (programme_id);
CREATE INDEX ix_reports_team_id ON reports (team_id);
CREATE INDEX ix_reports_site_id ON reports (site_id);
CREATE INDEX ix_visits_outliers ON visits (programme_id) WHERE outlier_of IS NOT NULL;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('programmes',1);
INSERT INTO "sqlite_sequence" VALUES('teams',2);
INSERT INTO "sqlite_sequence" VALUES('sites',13);
INSERT INTO "sqlite_sequence" VALUES('jobs',19);
INSERT INTO "sqlite_sequence" VALUES('uploads',3);
INSERT INTO "sqlite_sequence" VALUES('decisions',3);
INSERT INTO "sqlite_sequence" VALUES('bookings',168);
INSERT INTO "sqlite_sequence" VALUES('users',2);
COMMIT;
