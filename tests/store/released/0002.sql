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
INSERT INTO "audit" VALUES(2,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":60,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(3,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":1,"changed":0,"sites":0}}');
INSERT INTO "audit" VALUES(4,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed","plural":"","n":0.0,"values":{"file":"visits.csv","new":0,"changed":0,"sites":1}}');
INSERT INTO "audit" VALUES(5,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Merged {site} into {other}","plural":"","n":0.0,"values":{"site":"Slip","other":"Site 1-1"}}');
INSERT INTO "audit" VALUES(6,'2026-01-10 12:00:00.000000','','trial-e','{"text":"Changed the local knowledge of {site}","plural":"","n":0.0,"values":{"site":"Site 1-1"}}');
INSERT INTO "audit" VALUES(7,'2026-01-10 12:00:00.000000','','trial-e','{"text":"{site}, {day:date}: visit left out of the estimates","plural":"","n":0.0,"values":{"site":"Site 1-1","day":"2024-11-29"}}');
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
	promised_gap INTEGER, pinned_by_leader BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_bookings_site_id FOREIGN KEY(site_id) REFERENCES sites (id) ON DELETE CASCADE, 
	CONSTRAINT fk_bookings_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'83280fb9677e5510b031c9aba3e06205',1,2.61002363037559099718e+01,133,0);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'34edf459f993a3020b0d3ae1a9470f14',1,2.6144634493367583162e+01,136,0);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'3fbbf303d0c61930781a7a2e38eaece5',1,2.60936281283887616666e+01,133,0);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'f1be2e28712e026461683de722b249d0',1,2.23104321010256505535e+01,37,0);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'2da90dcf0227cd54c5c8087274c673e0',1,2.59915859014952665972e+01,128,0);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'50fcfa08f6d153ce68f28c424c2b00d1',1,2.37372099474354492087e+01,60,0);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'82460cfee7fda4e72b20ff8090806390',1,2.15982474757019531357e+01,29,0);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'ffbf7cd84db141d0bc0ad7bb73c1d564',1,2.14868769516484370285e+01,28,0);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'23d5db8f7806578b22277864df2a4d5f',1,2.17774422379381853436e+01,31,0);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'466c37fa4a77e76662695fe2ce5eabc5',1,2.19746190161398757823e+01,33,0);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'5b0e87234635d4b4246a2dc59c08bcd9',1,2.18931145129447060062e+01,32,0);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'a471eea2f255ef38f062d5d2b30259f4',1,2.17860932762130659061e+01,31,0);
INSERT INTO "bookings" VALUES(13,1,2,'2026-04-02','draft',0,'6fce944530d9b5b50c8a7e36de058d25',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-07','draft',0,'d11478b3b8e1aaab3ffa0f6bed01dbf9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-08','draft',0,'51805d56e7530188e18be1aa80abcfa6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-09','draft',0,'11bdc1d51f2b1a267d088f39cdcbbce0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'5cd57e8e9f7732215c474f4cc57b7af7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'decf48283ca0aeb586bd5c9b8d65f910',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-30','draft',0,'b5c114710f478502ec9d360cc9ac53c8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(20,1,1,'2026-05-07','draft',0,'6925509f3a342e46c7cece7546a94721',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(21,1,4,'2026-05-08','draft',0,'23a67d46071605e43d77f33472bd454b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-11','draft',0,'8a6bf77c079b38fc65343b976dc4f97d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-13','draft',0,'ed3741a6c435fcb0eeb1f5bf4154e34e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-15','draft',0,'1ea5144576806729ace744d256932637',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'52fdf2789b95ade15623d971ae54203c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-05','draft',0,'f950625539487fb4584e045223e4ece5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-10','draft',0,'fd8a4769c66f36a97f8c7c0624786bd4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(28,1,1,'2026-06-11','draft',0,'6f8d32014bd1f837c5bfe55967652647',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(29,1,5,'2026-06-12','draft',0,'fbba6882d3338b5b5c0321b2c53dece9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'44a027d3b6f366878f8b3201f821ca13',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'6d6806a3c9f98e1fa993bb31de4ad099',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-06','draft',0,'7cc33c43769177bef301518f487dbc6a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'7116a1c9a7300c9dd8a5bd4c2359d70a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'95f34c6c6282c24be629724a6dcd1e88',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'7ceceab6a07d6f023deee57cb3357adc',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'43f18c32ed3d781f11ca8da41b5d25c7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'2bc82a592ff7c49337d85b2c774ec7a6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'8d0aef316f5fff24141ef7a545c0e9b8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'998a287941bd759490f016e450bf7a33',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'e73ac1e91e0ac3907edeb95e8ea9478e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'e6df5616a9ae4a704ef2e0516224d1d5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'6f2b7cb57f27a33e7353a4afe89445c4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'9dd37a094033c3424ab462e0a2c32e20',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'f0c14edc60a37e110f7936d5fd55bd80',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'450817c21e99e9bb5212b0c6562798ac',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'6dc6deb7743a7208cc7d3682b84d7c0a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'e8113ca282a099c955cfc2f3b929699b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'c84c7eb4a4c9bde1a9ef15ef1f384327',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'13f2e664277f73a74cf9e9c3df2c64da',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'e27aadaa269118b05f6c9ab08631d244',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'ed522b2ca9a0345905a073a935fa1418',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'a99b90aed80eb7f41b0a8d342f248a2d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'37950a5417ec4bc2d1c797713075a2ea',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'29d35514576dd7eeb4246ef88f945ff1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'b52d9627dc768a9ab1c597e1324416de',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'41253f961f471b96367831e748a72dbb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'cb1854ddcc6acfa76498606af25e76a1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'eabfbb7fc87c6ce88cab670d1f27694d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'9be98fd4a7d2efc5a1887ecfb7b732d8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'11caff72516d3203d040b073fdb4d519',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-27','draft',0,'0fa241bc7ee8b03a2a72e9cad391d114',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'e7be479d9a16dbe0ac34e2939f21ac31',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'bd09b2ab4fe57a2dcecc5f73c388bc8a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'01e98d675f0adaa1f7f26d728209a326',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'bc94da7b777d7d5137f77a4083c32e6f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'145c01b86eba7a2bfc0da98f088c8681',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-30','draft',0,'d775139832910eac1fc8f66475d0d2ee',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(68,1,6,'2027-01-04','draft',0,'98205c7be38f6877cda03ee9343f38b2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(69,1,5,'2027-01-05','draft',0,'6c187969524d144fc19e6d37900cd20b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(70,1,4,'2027-01-08','draft',0,'16be6c0ef47e5d125b4eaf4a0c8cc103',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-13','draft',0,'db8165357fbba1f50e3a735eeb30144a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'4f5221a77aff30fd4b7de7977e1f04d5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(73,1,6,'2027-02-02','draft',0,'5fd4c644ec8b078175d7338270df28cb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(74,1,5,'2027-02-05','draft',0,'25db3e282bb44c49025a676685c75e76',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(75,1,3,'2027-02-10','draft',0,'a066ffa5107335f5afc1218e61e3643a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(76,1,2,'2027-02-15','draft',0,'8ea3204450d8c995f6dd2a2bd8f3c50e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(77,1,1,'2027-02-18','draft',0,'aab66e82fa8a33102bef83247a9288cf',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(78,1,4,'2027-02-22','draft',0,'2d8f34ed92c5427f97d1ecdb800e0c06',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(79,1,6,'2027-03-02','draft',0,'2ee491e23ab5c6af9133d2fec8581fb9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(80,1,5,'2027-03-05','draft',0,'7275d8a7f1b7ccead1cc21477d4ed155',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(81,1,3,'2027-03-12','draft',0,'8afcdbcc2a1aed69c87a309beffda7e1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(82,1,2,'2027-03-18','draft',0,'b5158d5fe6cc64bd9137bcd144308019',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(83,1,1,'2027-03-23','draft',0,'bae4108017823b8c76fd3a81fceda109',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(84,1,4,'2027-03-24','draft',0,'a4016097aea9519fd018721d6d7f9fde',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(85,2,11,'2026-02-02','published',0,'3e6dbeb5f8170765391b56c5afc7859b',1,2.86515660033311334595e+01,160,0);
INSERT INTO "bookings" VALUES(86,2,10,'2026-02-03','published',0,'2c50b34f5844b508d25713aafa39b6c1',1,2.85159340656498550004e+01,153,0);
INSERT INTO "bookings" VALUES(87,2,7,'2026-02-04','published',0,'d453fb45c07ec72da33f668170102852',1,2.79119010949123733675e+01,127,0);
INSERT INTO "bookings" VALUES(88,2,12,'2026-02-05','published',0,'da59cf7c6d9cdd81224590afdfc2b296',1,2.78720099767496165554e+01,125,0);
INSERT INTO "bookings" VALUES(89,2,8,'2026-02-06','published',0,'3d072582d6d30844d022003ab52bd5ae',1,2.75834446073843402307e+01,114,0);
INSERT INTO "bookings" VALUES(90,2,9,'2026-02-09','published',0,'caa895a822a3fa5bd56598ac7b554e85',1,2.66068897932091630309e+01,84,0);
INSERT INTO "bookings" VALUES(91,2,11,'2026-03-03','published',0,'bb8ee836cc3f3625c9fd2336c96be8bf',1,2.32233967511041932145e+01,29,0);
INSERT INTO "bookings" VALUES(92,2,10,'2026-03-04','published',0,'318286fbeee2e24accbb68858597514f',1,2.32287344968083182546e+01,29,0);
INSERT INTO "bookings" VALUES(93,2,7,'2026-03-06','published',0,'d05ab77dd7903e2c02b44b6d31910138',1,2.33265357991014425924e+01,30,0);
INSERT INTO "bookings" VALUES(94,2,12,'2026-03-09','published',0,'440c382fff1803da254241ce644abbbd',1,2.35405287578227095934e+01,32,0);
INSERT INTO "bookings" VALUES(95,2,8,'2026-03-10','published',0,'48de9dd15f0bb16b76a6dc671a697ea7',1,2.35441638558507833063e+01,32,0);
INSERT INTO "bookings" VALUES(96,2,9,'2026-03-12','published',0,'b5e910871f44cecae830f424692500ef',1,2.34382622550069150699e+01,31,0);
INSERT INTO "bookings" VALUES(97,2,11,'2026-03-31','published',0,'8ed6c5379ab55c012d96198831f87243',1,2.31118655850226701882e+01,28,0);
INSERT INTO "bookings" VALUES(98,2,10,'2026-04-02','draft',0,'c855aa7e0cb3f36ce9346f1d497997e0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(99,2,7,'2026-04-07','draft',0,'a44209dfc0b8e871d9b72584951a112c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(100,2,12,'2026-04-08','draft',0,'4ed9ad66723d21c842963eeff96f4685',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(101,2,8,'2026-04-10','draft',0,'b58257a59deab501e086ecd39305c8b4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(102,2,9,'2026-04-15','draft',0,'f23ef2c414d841fdd5dd9a08a4340523',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(103,2,11,'2026-04-29','draft',0,'a21eb686ac57fba6991bf23da8de808c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(104,2,10,'2026-05-04','draft',0,'473577cda5e2e28b5cb4e3cfb7b34c31',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(105,2,7,'2026-05-05','draft',0,'2ca2f6bfb65e2d146c8bc0ec6fe2fb71',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(106,2,12,'2026-05-07','draft',0,'0afb5c127b7a48422442060377788cfe',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(107,2,8,'2026-05-08','draft',0,'a7dc2b5f75cb36044ec1d97d599219ac',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(108,2,9,'2026-05-13','draft',0,'07d3a7126816e5eeea6ae710e9ccbf4f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(109,2,11,'2026-05-28','draft',0,'5695b391154d61bc9beed89711546f4f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(110,2,10,'2026-06-02','draft',0,'2f0b09032705364a31373d612bef9802',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(111,2,7,'2026-06-04','draft',0,'9f6fafcf8ed05b67b1edddc11f7270d7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(112,2,12,'2026-06-05','draft',0,'72c8e49b4a4bc95adca1e48ca97e85a1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(113,2,8,'2026-06-08','draft',0,'7b1864e78f0dc6f479243cea1464c074',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(114,2,9,'2026-06-10','draft',0,'bb65e43dc2c20ef0f245026bba4b104e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(115,2,11,'2026-06-29','draft',0,'9a72fb3ebbad3c89e14e89201d6515ab',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(116,2,10,'2026-07-01','draft',0,'7f66c799454d31c35c5863722291986e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(117,2,7,'2026-07-02','draft',0,'9816fea7081a49847ffad35e9dc99335',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(118,2,12,'2026-07-06','draft',0,'5977262b64e07d5353a14c6e653354a0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(119,2,8,'2026-07-08','draft',0,'4549a5dd56343628d55d1ffc11c3b0e2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(120,2,9,'2026-07-10','draft',0,'c9b1724e896883d263686f9e07ccf819',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(121,2,11,'2026-07-28','draft',0,'b194a2ebef16b433d601f621ac6e7102',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(122,2,10,'2026-07-30','draft',0,'243ec545788b6999f68c6115f88f4ef5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(123,2,7,'2026-07-31','draft',0,'d487db72129dbfe306c7af1442d9dcbc',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(124,2,12,'2026-08-04','draft',0,'ea727dd6842b2284a5f8e828ce09bf22',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(125,2,8,'2026-08-06','draft',0,'c7ff5efa2ff4747939789c1479621f1a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(126,2,9,'2026-08-10','draft',0,'8cae275b25e3024ee8db3a3a9dfd9a46',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(127,2,11,'2026-08-25','draft',0,'d1053e03664f3f6ccf4b2935f9456595',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(128,2,10,'2026-08-28','draft',0,'f82b2a860e04b6f6a6f080d54d41bcba',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(129,2,7,'2026-08-31','draft',0,'6484b6f678fcbf05abe9bf69da05f220',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(130,2,12,'2026-09-02','draft',0,'d43039c5cf4b76e1e62dbc2155d38c3f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(131,2,8,'2026-09-04','draft',0,'7ad0294740d66c6eab07d91bd66a3383',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(132,2,9,'2026-09-08','draft',0,'197a417eb6fc7592dd34b302c1a0c4b5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(133,2,11,'2026-09-23','draft',0,'e0c3f9503ea562e2c67b479ef983a617',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(134,2,10,'2026-09-28','draft',0,'f9de0d41a9f7e56946c2703016e6bb19',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(135,2,7,'2026-09-29','draft',0,'c40a01d0bc155a40a45122986a5288c4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(136,2,12,'2026-10-02','draft',0,'686d9f13631641cceadc2d75c045e323',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(137,2,8,'2026-10-05','draft',0,'349bb724218ff44002854f5266b09890',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(138,2,9,'2026-10-06','draft',0,'26a4c9245e84e6c91a94563ddc3d239c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(139,2,11,'2026-10-23','draft',0,'d981238d586616d653a81ee05c6676b2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(140,2,7,'2026-10-28','draft',0,'506bbe23eea9390e520f08a6119542f6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(141,2,10,'2026-10-29','draft',0,'4c8ec2d43cc4f0a16d15e3a6ef8409fa',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(142,2,8,'2026-11-03','draft',0,'f592141311429d6115402945a36b8b15',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(143,2,9,'2026-11-04','draft',0,'bd063aa67e284cb22f88b6f862cc4fff',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-05','draft',0,'85daaa8e144e2673b4c5eb0aebcc1e97',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(145,2,11,'2026-11-23','draft',0,'9b83bd6ae0d26572dfa4d61fda8206a3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(146,2,7,'2026-11-27','draft',0,'5cbe376d497bc94df82a7790bbc09b01',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(147,2,10,'2026-11-30','draft',0,'ad65e8e03bbee3d31e123cd0d77ecce9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(148,2,8,'2026-12-02','draft',0,'2f2b74b60c9439d7c29460602e6c5249',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(149,2,9,'2026-12-04','draft',0,'b9aa9088d342d95026c95a76525b4c82',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-08','draft',0,'aa3d5d56cc532faade944702ef347775',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(151,2,7,'2026-12-30','draft',0,'eff26fc73a10ebacc89110aa30c060d0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(152,2,8,'2026-12-31','draft',0,'09ad1b663bc2a7e34cba9577fbdc7b89',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(153,2,10,'2027-01-04','draft',0,'6e38a236362a2acaec7cc0a7ca980d3b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(154,2,9,'2027-01-05','draft',0,'e11f99fc123a3f97ea846ccd47c0ea6f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(155,2,11,'2027-01-11','draft',0,'20a514a288a9d6d44a5b56529fd5cbae',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(156,2,12,'2027-01-13','draft',0,'67cc770dbcb84439599644086dc74d99',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(157,2,7,'2027-02-01','draft',0,'05692fa5bf419959054f3fc7c7ca6f09',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(158,2,8,'2027-02-02','draft',0,'9cfe5009bd0a1c2221f6bf6f571dc6cf',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(159,2,9,'2027-02-03','draft',0,'5ecdccba95be79021418ee1fcc4e5ac0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(160,2,10,'2027-02-05','draft',0,'32278115303ba80ad96d20ecb7ad533c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(161,2,12,'2027-02-15','draft',0,'c4af01242c2fb413b81d659d0c1eae0d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(162,2,11,'2027-02-17','draft',0,'cc50026b9bd06657589ddf777104e1f0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(163,2,7,'2027-03-02','draft',0,'5235513b49d8aaffd7e48a9cb1184f81',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(164,2,8,'2027-03-04','draft',0,'343be7a62281216d0567620fbd606d30',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(165,2,9,'2027-03-05','draft',0,'191e6a80cc356f8b2e90a593ec7d7c8f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(166,2,10,'2027-03-12','draft',0,'23528bb8b0988ae90544052f3de90c19',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(167,2,12,'2027-03-18','draft',0,'1fa677b585c7bf28ab753355ad2340c0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(168,2,11,'2027-03-23','draft',0,'89e2e7c47915a1b16b2eb203ea9677d4',0,NULL,NULL,0);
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
INSERT INTO "plans" VALUES(1,4,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8940596539486277,"beta":0.12155455798300278,"bends":[]},"steeper":{"form":"log","alpha":0.8368817215089239,"beta":0.1871597647162327,"bends":[]},"fitted":{"curve":{"form":"log","alpha":0.8370548607446517,"beta":0.18696110703714405,"bends":[]},"alpha_se":0.07423970516567575,"beta_se":0.1394996209435681,"cautious_beta_se":0.16869373024708345,"mean_shape":0.8715456483843751,"visits":49,"sites":12},"own_share":0.1512442014920615,"effect_is_clear":false,"demand":{"first_month":0,"levels":[],"yearly_change":null,"season":[],"doubt":0.0},"rival":null},"outlook":{"start":"2026-02-01","holidays":["2026-06-09","2026-12-26","2027-01-26","2026-12-25","2026-04-06","2026-04-03","2026-03-08","2026-06-03","2026-10-09","2026-03-20","2026-02-16","2027-01-01","2026-05-27","2026-05-01"],"country":"UG"},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.039440556181333,"m_pooled":24.32177141524385,"m_used":24.32177141524385,"variance":5.220995032191889,"curve_shift":-0.07375400063450499,"spread_shift":1.898754626141642,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.32},"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.74511453493054,"expected_low":18.497407581608567,"expected_high":25.210847726261782,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.647415513263883,"m_pooled":24.297437965223846,"m_used":24.297437965223846,"variance":5.22105698925121,"curve_shift":-0.07423960366083904,"spread_shift":-2.253159718464694,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.3},"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.723358979026283,"expected_low":18.475749644103974,"expected_high":25.18921505919029,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.868915777938625,"m_pooled":26.151937363832314,"m_used":26.151937363832314,"variance":5.659112828310164,"curve_shift":-0.021942329993610343,"spread_shift":0.2943470845996252,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.381392069594106,"expected_low":19.99633335561692,"expected_high":26.986247812137442,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.18745192298906,"m_pooled":26.155975712202462,"m_used":26.155975712202462,"variance":5.65827753239577,"curve_shift":-0.02242056189070496,"spread_shift":0.9706198762364195,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.16},"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.385002593940445,"expected_low":20.00016707142371,"expected_high":26.989568864339248,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.957918081813848,"m_pooled":24.307090065939903,"m_used":24.307090065939903,"variance":5.22425173514268,"curve_shift":-0.0718706467776542,"spread_shift":-0.6372055315431204,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.731988532852355,"expected_low":18.483375141024823,"expected_high":25.1988955369262,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.41915937473959,"m_pooled":26.150441219473322,"m_used":26.150441219473322,"variance":5.658516586575818,"curve_shift":-0.022332410363159028,"spread_shift":0.03875310530509779,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.38005442728625,"expected_low":19.995174570883172,"expected_high":26.98472072661635,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.405268677937837,"m_pooled":24.308803638737277,"m_used":24.308803638737277,"variance":5.222946218777929,"curve_shift":-0.07272628537640102,"spread_shift":-0.3209837056117486,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.733520569154592,"expected_low":18.485290407924985,"expected_high":25.199974491897226,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898669818094795,"m_pooled":26.142039030354876,"m_used":26.142039030354876,"variance":5.660229704056747,"curve_shift":-0.02116459334892795,"spread_shift":-1.4196330004976723,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.14},"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.3725423689906,"expected_low":19.98720537180376,"expected_high":26.97780281992481,"close_call":false,"held_by":null,"has_estimate":true,"kept":false}],"most_overserved":[],"clients":{"current":25.12566099471665,"equal":22.557472657115436,"recommended":22.557472657115436,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352017,"high":-0.25985074085041004},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-128.4094168800607,"low":-243.82629671760117,"high":-12.992537042520226}},"over_equal":{"per_day":{"value":0.0,"low":-1.5173907450364125e-15,"high":1.5173907450364125e-15},"share":{"value":0.0,"low":-6.501178184233222e-17,"high":6.501178184233222e-17},"per_year":{"value":0.0,"low":-2.185042672852434e-13,"high":2.185042672852434e-13}},"days_worked":4.166666666666667,"days_planned":12.0,"guessed":0.0,"doubt":null},"aim":{"current":25.12566099471665,"equal":22.557472657115436,"recommended":22.557472657115436,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352017,"high":-0.25985074085041004},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-128.4094168800607,"low":-243.82629671760117,"high":-12.992537042520226}},"over_equal":{"per_day":{"value":0.0,"low":-1.5173907450364125e-15,"high":1.5173907450364125e-15},"share":{"value":0.0,"low":-6.501178184233222e-17,"high":6.501178184233222e-17},"per_year":{"value":0.0,"low":-2.185042672852434e-13,"high":2.185042672852434e-13}},"days_worked":4.166666666666667,"days_planned":12.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.1512442014920615}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"The days worked differ much from the days planned for: {teams}. A day is a date on which the team went out, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}],"last_year":{"months":12.0,"visits":50,"reported":{"clients":1277.0,"days":50.0},"ordinary":{"clients":1277.0,"days":50.0},"in_plan":{"clients":1277.0,"days":50.0},"at_coming_level":1277.0},"left_out":[],"plan_notes":1,"offer":null,"joined":{}}',NULL,'3ca08c75f0381b95','{"2024-02":"a94f3461004a07b0434d","2024-04":"cf181de65953d057cfba","2024-06":"ceb7c7ae550282394e64","2024-08":"75bd1c119a1f9a298883","2024-09":"445789c178f67a5ad9f9","2024-10":"39ef00241247c27678d5","2024-11":"f0788e4041748021d69a","2024-12":"826cce904f66de208318","2025-01":"6be908feae89802162fe","2025-02":"bc9b52e1bf28f0d9088e","2025-03":"a70700850987e1fbdcc5","2025-04":"240c11d7a964facb8c72","2025-05":"ad15414765c9fe3830ca","2025-06":"ceabc5f7616d1a7afada","2025-07":"7aac54babd906eb151c7","2025-08":"e2c43bfb611ff51caf33","2025-09":"4306e62d0ea775b60e34","2025-10":"d0631e6849e90c77bb1a","2025-11":"f46286d322da96c98db3","2025-12":"cade40988620e528b05f"}','{"by_mix":null,"by_pilot":null,"fit_for_pilot":[1,2],"rehearsals":[]}');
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
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'312f487f80e3a28e','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}',1,'{"since":null,"pilot":null}');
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
INSERT INTO "team_plans" VALUES(1,1,0,'{"id":1,"name":"Team 1","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-12-30","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":24.237972691519463,"equal":21.735163847596084,"recommended":21.735163847596084,"over_current":{"per_day":{"value":-2.502808843923379,"low":-4.76900122349004,"high":-0.23661646435671768},"share":{"value":-0.10325982604968764,"low":-0.19740128516688232,"high":-0.009118366932492947},"per_year":{"value":-62.570221098084566,"low":-119.22503058725096,"high":-5.915411608918184}},"over_equal":{"per_day":{"value":0.0,"low":-4.2004883676084625e-15,"high":4.2004883676084625e-15},"share":{"value":0.0,"low":-1.9325772729672967e-16,"high":1.9325772729672967e-16},"per_year":{"value":0.0,"low":-3.024351624678093e-13,"high":3.024351624678093e-13}},"days_worked":2.0833333333333335,"days_planned":6.0,"guessed":0.0,"doubt":null},"aim":{"current":24.237972691519463,"equal":21.735163847596084,"recommended":21.735163847596084,"over_current":{"per_day":{"value":-2.502808843923379,"low":-4.76900122349004,"high":-0.23661646435671768},"share":{"value":-0.10325982604968764,"low":-0.19740128516688232,"high":-0.009118366932492947},"per_year":{"value":-62.570221098084566,"low":-119.22503058725096,"high":-5.915411608918184}},"over_equal":{"per_day":{"value":0.0,"low":-4.2004883676084625e-15,"high":4.2004883676084625e-15},"share":{"value":0.0,"low":-1.9325772729672967e-16,"high":1.9325772729672967e-16},"per_year":{"value":0.0,"low":-3.024351624678093e-13,"high":3.024351624678093e-13}},"days_worked":2.0833333333333335,"days_planned":6.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 1","free":13.75}}],"has_history":true,"last_year":{"months":12.0,"visits":25,"reported":{"clients":608.0,"days":25.0},"ordinary":{"clients":608.0,"days":25.0},"in_plan":{"clients":608.0,"days":25.0},"at_coming_level":608.0},"waits":{"known":6,"longer":0,"pushed_beyond":0,"beyond_now":2,"beyond_planned":0},"country":"UG"}','[{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.405268677937837,"m_pooled":24.308803638737277,"m_used":24.308803638737277,"variance":5.222946218777929,"curve_shift":-0.07272628537640102,"spread_shift":-0.3209837056117486,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.733520569154592,"expected_low":18.485290407924985,"expected_high":25.199974491897226,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":2,"name":"Site 1-2","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":3.0,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":[1.5,30.25],"visits":5,"clients":138,"usable_visits":5,"last_visit":"2025-09-22","interval_now":2.04517453798768,"m_irt":27.6,"m_crt":26.991720243628787,"m_pooled":24.317451763867965,"m_used":24.317451763867965,"variance":5.223696378266856,"curve_shift":-0.07235459248671106,"spread_shift":1.2175779997189942,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,2.4969199178644765,2.102669404517454,1.51129363449692,2.0698151950718686],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.32},"stop":2,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.74125250891624,"expected_low":18.49275612180796,"expected_high":25.207926503243588,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.957918081813848,"m_pooled":24.307090065939903,"m_used":24.307090065939903,"variance":5.22425173514268,"curve_shift":-0.0718706467776542,"spread_shift":-0.6372055315431204,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.731988532852355,"expected_low":18.483375141024823,"expected_high":25.1988955369262,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.647415513263883,"m_pooled":24.297437965223846,"m_used":24.297437965223846,"variance":5.22105698925121,"curve_shift":-0.07423960366083904,"spread_shift":-2.253159718464694,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.3},"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.723358979026283,"expected_low":18.475749644103974,"expected_high":25.18921505919029,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.039440556181333,"m_pooled":24.32177141524385,"m_used":24.32177141524385,"variance":5.220995032191889,"curve_shift":-0.07375400063450499,"spread_shift":1.898754626141642,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.32},"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.74511453493054,"expected_low":18.497407581608567,"expected_high":25.210847726261782,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":6,"name":"Site 1-6","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-09-24","interval_now":1.864476386036961,"m_irt":23.8,"m_crt":21.7746400203728,"m_pooled":24.311294961919213,"m_used":24.311294961919213,"variance":5.2244348672861145,"curve_shift":-0.0718550456581859,"spread_shift":0.12105117028792733,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,1.1170431211498972,2.6611909650924024,2.8254620123203287,0.8542094455852156],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":6,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.735747960696507,"expected_low":18.487059572935138,"expected_high":25.202699922051874,"close_call":false,"held_by":null,"has_estimate":true,"kept":false}]','{"clients":{"clients":[130.4109830855765,130.4109830855765,145.42783614911679],"steeper":[121.70523965362207,121.70523965362207,144.7603838276545],"wider":[0.023276700513965798,0.023276700513965798,-0.6836790023288322],"covariance":[25.049305813568278,25.049305813568278,27.93562726371984,25.049305813568278,25.049305813568278,27.93562726371984,27.93562726371984,27.93562726371984,32.933945147860285],"days":[6.0,6.0,6.0]},"aim":{"clients":[130.4109830855765,130.4109830855765,145.42783614911679],"steeper":[121.70523965362207,121.70523965362207,144.7603838276545],"wider":[0.023276700513965798,0.023276700513965798,-0.6836790023288322],"covariance":[25.049305813568278,25.049305813568278,27.93562726371984,25.049305813568278,25.049305813568278,27.93562726371984,27.93562726371984,27.93562726371984,32.933945147860285],"days":[6.0,6.0,6.0]},"days_worked":2.0833333333333335,"stops":6,"in_the_middle":0.0,"most_gained":0.8245677233429395,"most_lost":-1000000000.0,"has_history":true,"name":"Team 1","is_like_for_like":false,"doubt":null,"months_seen":12.0,"guessed":[0.0,0.0],"days_apart":2.0833333333333335,"days_taken":2.0833333333333335,"choices":[145.42783614911679,130.41098308557653,130.41098308557653,130.41098308557653,130.41098308557653]}');
INSERT INTO "team_plans" VALUES(2,1,1,'{"id":2,"name":"Team 2","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"last_visit":"2025-11-17","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":26.01334929791383,"equal":23.379781466634785,"recommended":23.379781466634785,"over_current":{"per_day":{"value":-2.6335678312790414,"low":-5.010604532941586,"high":-0.25653112961649693},"share":{"value":-0.10123909078829174,"low":-0.19318493874310516,"high":-0.009293242833478307},"per_year":{"value":-65.83919578197612,"low":-125.26511332353957,"high":-6.413278240412659}},"over_equal":{"per_day":{"value":0.0,"low":-2.4404866614053633e-15,"high":2.4404866614053633e-15},"share":{"value":0.0,"low":-1.0485733228448721e-16,"high":1.0485733228448721e-16},"per_year":{"value":0.0,"low":-1.7571503962118616e-13,"high":1.7571503962118616e-13}},"days_worked":2.0833333333333335,"days_planned":6.0,"guessed":0.0,"doubt":null},"aim":{"current":26.01334929791383,"equal":23.379781466634785,"recommended":23.379781466634785,"over_current":{"per_day":{"value":-2.6335678312790414,"low":-5.010604532941586,"high":-0.25653112961649693},"share":{"value":-0.10123909078829174,"low":-0.19318493874310516,"high":-0.009293242833478307},"per_year":{"value":-65.83919578197612,"low":-125.26511332353957,"high":-6.413278240412659}},"over_equal":{"per_day":{"value":0.0,"low":-2.4404866614053633e-15,"high":2.4404866614053633e-15},"share":{"value":0.0,"low":-1.0485733228448721e-16,"high":1.0485733228448721e-16},"per_year":{"value":0.0,"low":-1.7571503962118616e-13,"high":1.7571503962118616e-13}},"days_worked":2.0833333333333335,"days_planned":6.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 2","free":13.75}}],"has_history":true,"last_year":{"months":12.0,"visits":25,"reported":{"clients":669.0,"days":25.0},"ordinary":{"clients":669.0,"days":25.0},"in_plan":{"clients":669.0,"days":25.0},"at_coming_level":669.0},"waits":{"known":6,"longer":0,"pushed_beyond":0,"beyond_now":0,"beyond_planned":0},"country":"UG"}','[{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898669818094795,"m_pooled":26.142039030354876,"m_used":26.142039030354876,"variance":5.660229704056747,"curve_shift":-0.02116459334892795,"spread_shift":-1.4196330004976723,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.14},"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.3725423689906,"expected_low":19.98720537180376,"expected_high":26.97780281992481,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.18745192298906,"m_pooled":26.155975712202462,"m_used":26.155975712202462,"variance":5.65827753239577,"curve_shift":-0.02242056189070496,"spread_shift":0.9706198762364195,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.16},"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.385002593940445,"expected_low":20.00016707142371,"expected_high":26.989568864339248,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.41915937473959,"m_pooled":26.150441219473322,"m_used":26.150441219473322,"variance":5.658516586575818,"curve_shift":-0.022332410363159028,"spread_shift":0.03875310530509779,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.38005442728625,"expected_low":19.995174570883172,"expected_high":26.98472072661635,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":10,"name":"Site 2-4","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":136,"usable_visits":5,"last_visit":"2025-09-03","interval_now":2.0533880903490758,"m_irt":27.2,"m_crt":31.32229718362007,"m_pooled":26.15321596334629,"m_used":26.15321596334629,"variance":5.660637363285134,"curve_shift":-0.021048088729049397,"spread_shift":0.5246234331672532,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.595482546201232,2.0369609856262834,1.1170431211498972,2.4640657084188913],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":10,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.382535213833112,"expected_low":19.997030589680342,"expected_high":26.987885295469024,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":11,"name":"Site 2-5","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-08-26","interval_now":1.806981519507187,"m_irt":23.8,"m_crt":27.141692184905747,"m_pooled":26.147206199182143,"m_used":26.147206199182143,"variance":5.661198120341514,"curve_shift":-0.020607688216863096,"spread_shift":-0.5298498613567766,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,1.839835728952772,2.858316221765914,1.215605749486653,1.3141683778234086],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":11,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.3771621261642,"expected_low":19.991522444773487,"expected_high":26.982719465372735,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.868915777938625,"m_pooled":26.151937363832314,"m_used":26.151937363832314,"variance":5.659112828310164,"curve_shift":-0.021942329993610343,"spread_shift":0.2943470845996252,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.381392069594106,"expected_low":19.99633335561692,"expected_high":26.986247812137442,"close_call":false,"held_by":null,"has_estimate":true,"kept":false}]','{"clients":{"clients":[140.27868879980872,140.27868879980872,156.08009578748297],"steeper":[131.19903527307946,131.19903527307946,155.51124963596573],"wider":[-0.10830581655748167,-0.10830581655748167,-0.762162638670919],"covariance":[27.14405593820356,27.14405593820356,30.2029896160239,27.14405593820356,27.14405593820356,30.2029896160239,30.2029896160239,30.2029896160239,34.3558785912977],"days":[6.0,6.0,6.0]},"aim":{"clients":[140.27868879980872,140.27868879980872,156.08009578748297],"steeper":[131.19903527307946,131.19903527307946,155.51124963596573],"wider":[-0.10830581655748167,-0.10830581655748167,-0.762162638670919],"covariance":[27.14405593820356,27.14405593820356,30.2029896160239,27.14405593820356,27.14405593820356,30.2029896160239,30.2029896160239,30.2029896160239,34.3558785912977],"days":[6.0,6.0,6.0]},"days_worked":2.0833333333333335,"stops":6,"in_the_middle":0.0,"most_gained":0.7030487804878048,"most_lost":-1000000000.0,"has_history":true,"name":"Team 2","is_like_for_like":false,"doubt":null,"months_seen":12.0,"guessed":[0.0,0.0],"days_apart":2.0833333333333335,"days_taken":2.0833333333333335,"choices":[156.08009578748297,140.27868879980872,140.27868879980872,140.27868879980872,140.27868879980872]}');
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
	CONSTRAINT uq_teams_programme_id_key UNIQUE (programme_id, "key"), 
	CONSTRAINT fk_teams_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT uq_teams_feed_hash UNIQUE (feed_hash)
);
INSERT INTO "teams" VALUES(1,1,'team1','Team 1',1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]}',1,'2025-12-30','2026-02-01','2026-03-31',NULL,'f5b15d2caeceb8ddc744',NULL,NULL,'{"method":["three","pooled","clients","log","None"],"sites":{"1":{"category":1.0,"interval_months":1.0,"score":24.31},"2":{"category":1.0,"interval_months":1.0,"score":24.32},"3":{"category":1.0,"interval_months":1.0,"score":24.31},"4":{"category":1.0,"interval_months":1.0,"score":24.3},"5":{"category":1.0,"interval_months":1.0,"score":24.32},"6":{"category":1.0,"interval_months":1.0,"score":24.31}}}');
INSERT INTO "teams" VALUES(2,1,'team2','Team 2',1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[],"base":null,"trip_days":1,"day_trip_km":15.0,"confirmed":[]}',1,'2025-11-17','2026-02-01','2026-03-31',NULL,'19444ca440d4aa649ed4',NULL,NULL,'{"method":["three","pooled","clients","log","None"],"sites":{"7":{"category":1.0,"interval_months":1.0,"score":26.14},"8":{"category":1.0,"interval_months":1.0,"score":26.16},"9":{"category":1.0,"interval_months":1.0,"score":26.15},"10":{"category":1.0,"interval_months":1.0,"score":26.15},"11":{"category":1.0,"interval_months":1.0,"score":26.15},"12":{"category":1.0,"interval_months":1.0,"score":26.15}}}');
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
INSERT INTO "uploads" VALUES(1,1,'visits','visits.csv','3c8960bb983da176ad8370e18512ecbedc4f7207a6316106b97ac66ba7a9775c','','2026-01-10 12:00:00.000000',NULL,'{"new":60,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1538,"listed_sites":0,"new_sites":12,"new_teams":2,"first":"2024-02-29","last":"2025-12-11","notes":[],"category_changes":[],"beside":0,"disputed":0,"removed":0}');
INSERT INTO "uploads" VALUES(2,1,'visits','visits.csv','c7bf0472b5530b0719fceaaf3907c719e9ef323440869e8628130a560ecddffb','','2026-01-10 12:00:00.000000',NULL,'{"new":1,"unchanged":0,"changed":0,"on_conflict":"replace","clients":1,"listed_sites":0,"new_sites":1,"new_teams":0,"first":"2025-12-30","last":"2025-12-30","notes":[{"text":"A typical visit has {here:0} clients in this file, but {usual:0} in the programme so far. Is the right column counted, and is the file complete?","plural":"","n":0.0,"values":{"here":1.0,"usual":25.0}}],"category_changes":[],"beside":0,"disputed":0,"removed":0}');
INSERT INTO "uploads" VALUES(3,1,'sites','visits.csv','bf56ad433a5b782a0966656c78d6bdca942daed051b51a8cd476bac794d1a7a6','','2026-01-10 12:00:00.000000',NULL,'{"new":0,"unchanged":0,"changed":0,"on_conflict":"replace","clients":0,"listed_sites":1,"new_sites":0,"new_teams":0,"first":null,"last":null,"notes":[],"category_changes":[],"beside":0,"disputed":0,"removed":0}');
CREATE TABLE users (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	email TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	role TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT uq_users_email UNIQUE (email)
);
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$M8QUW5iKRKqmv1VYd0Ggrw$StIbcakFwNCrL4DaTscqKMcXhsAs9+cbEVl7LYSpu0w','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$y+iy1gqMbuoDcxc3dkOnmg$HTAEbv7R+uk+w4AHnczldGsc0shwvKTtg0m6X6OsbEg','leader',1);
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
CREATE INDEX ix_sites_programme_id ON sites (programme_id);
CREATE INDEX ix_sites_team_id ON sites (team_id);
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
