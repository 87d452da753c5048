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
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'f4ea1679b75976925fb58bce76ddbc13',1,2.6227643418468247205e+01,133);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'13757583252f52b37e20dc57f4c52112',1,2.62741863027413842242e+01,136);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'9af9271d846b742e37242028f855bdcb',1,2.62211882949483623397e+01,133);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'c2b289b5fb399b3dbcb406f6319dd8b4',1,2.22835087912267937326e+01,37);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'a01b30daf6b4b11ed6f9d8f6d54d9e9c',1,2.61137401313377530702e+01,128);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'522e4a41ec8ed419ba7b52a8890f2f9e',1,2.37688667591139584094e+01,60);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'8d2b878529865e374d44d1c6b28d6f19',1,2.15422573877528265038e+01,29);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'483f8817aed7515426e90727b3b6b816',1,2.14264152360447575058e+01,28);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'6de90cab8a2f9d38d83f1d987c5ff5ea',1,2.17291631469533825789e+01,31);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'9fe8b04c1dc28303e90162eec67bb2ad',1,2.19343531020659732178e+01,33);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'49e6e505858e467f112d67b2e685f088',1,2.18484174956500325497e+01,32);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'f0f6116efc79ba2913e81a2c3d3a7cbd',1,2.17382578993521100594e+01,31);
INSERT INTO "bookings" VALUES(13,1,2,'2026-03-31','published',0,'4b8d5f6466a66ad7c175c065c37168ad',1,2.1434305565033561435e+01,28);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-02','draft',0,'9f2d8ed288422c22bfb0e7d8af5e6602',0,NULL,NULL);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-07','draft',0,'1f44e0c17cffb5e667f507e0fc2077aa',0,NULL,NULL);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-08','draft',0,'cd4165dc2c25d377a186dc4f55d7985f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'f42eed63115331be749dd4b84329507c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'5df5da5ed18b9e467b3965b884833592',0,NULL,NULL);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-29','draft',0,'a2387506e6198ca1ed290b6f3b117dbd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(20,1,4,'2026-05-05','draft',0,'99aae1c58bc8b7cf1bcd1ee7ad4b7015',0,NULL,NULL);
INSERT INTO "bookings" VALUES(21,1,1,'2026-05-07','draft',0,'069f2fd8347235c84d2bf8de09be43a7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-08','draft',0,'09b8df6169f6a1b4288f3f8c07d96b94',0,NULL,NULL);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-11','draft',0,'3b2ea7c711b9b587e4d7c0f95a6c545b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-13','draft',0,'fb8539cc732bb4b1f307cf27bd5d68ed',0,NULL,NULL);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'ac732568834d9867558f72e44e2f41eb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-02','draft',0,'7e7bf7216c11aa43e1c588ce97c91a31',0,NULL,NULL);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-08','draft',0,'34bd1150e61e95cdea868d84b3426df7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(28,1,5,'2026-06-10','draft',0,'1e111652bffcb4d48c57414007634174',0,NULL,NULL);
INSERT INTO "bookings" VALUES(29,1,1,'2026-06-11','draft',0,'1965596265fa7dec5b65c3c98b60e0d3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'b7b62941b753f50487c4af4f3355bfd1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'b8e63a27b497805b9e954248da4e174b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-02','draft',0,'d769003b8e0a2885b64e31ca3719bd93',0,NULL,NULL);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'1e120cc24433d4cdee2a3a9f1ba83112',0,NULL,NULL);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'4f7c99d6498cf686ba4615b1000dcb9b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'f0589122ae8bb19c837f8bc410b8c629',0,NULL,NULL);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'e91080158974e547f42689b834c55806',0,NULL,NULL);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'e16f97fa6332ea815ec97b5690100303',0,NULL,NULL);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'5e084cce7f552205de33178f6c22edd1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'8bf7233a0c75f9aeddaae769e030ca5b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'97b101bc6a0ed4c2fdfe11c9f020aaa1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'113cb997929af45fcb7bb2f5d67973ef',0,NULL,NULL);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'79c2c2ce6a7f71bb949f958269fcc457',0,NULL,NULL);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'13f8f92bdb54e38329a0eb876afa4701',0,NULL,NULL);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'dff7c78f247b3728cb83813e5786e3d9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'c91b6630a44afc568cabebcc12e67a25',0,NULL,NULL);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'d848063b4a8996cc39f70648e5e8e684',0,NULL,NULL);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'502c6582ffa9a52c86584b0e9cef32c1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'3faaadfce81427f976812ddeb7d49475',0,NULL,NULL);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'86bec9c95b01635a66f9101ddbab6f86',0,NULL,NULL);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'053314ef053eb60328d14e19f93d65c8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'83a08db097cd0229403833e9711e49a5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'a2635b75ff26f2b00e5b252d909b4271',0,NULL,NULL);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'223630c167438393fcd00d3a04e2fca8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'b1b5a87da6cb394759948c71406b2e5a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'61934c85c67a494b465c08e3f91c1af9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'1812ae86cc8a911798da87cbc06d0e63',0,NULL,NULL);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'78fc34b61d5a1745c6658bbbfe476cd7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'7b0b6c2d2a5df6d23b27eb0df8ddd5be',0,NULL,NULL);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'44c93d34786c7c4364017ad619544c60',0,NULL,NULL);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'6211feb1dbb4404a36a5c7999c31e245',0,NULL,NULL);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-23','draft',0,'e099aa86ac401fa909ff3f5870254a68',0,NULL,NULL);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'4de61362103b41b995000576e3238909',0,NULL,NULL);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'7e9f64809584c24ac5e164fee72e7558',0,NULL,NULL);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'41c67f058f2d064ab1c782e522e2f9fa',0,NULL,NULL);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'18bce5103f00b0696d31772dd45376ec',0,NULL,NULL);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'bf027a9217fa70005c566ee979ea2274',0,NULL,NULL);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-23','draft',0,'1bc09faaa58bfeebe790a3b318287cfc',0,NULL,NULL);
INSERT INTO "bookings" VALUES(68,1,4,'2026-12-30','draft',0,'f900d2b9c9dd9e5f043dbc890910143e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(69,1,6,'2027-01-04','draft',0,'0ac09818c3bf62c4e01e6553961d4465',0,NULL,NULL);
INSERT INTO "bookings" VALUES(70,1,5,'2027-01-05','draft',0,'62643abc386392f0a9a64c8185ed23d4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-08','draft',0,'8b87fadb831bfda072c225da4d3ec188',0,NULL,NULL);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'95c3448abb52e77f4dbebeb62a657c02',0,NULL,NULL);
INSERT INTO "bookings" VALUES(73,1,2,'2027-01-22','draft',0,'da82a9510ac5a879760c3b4c95809e5b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(74,1,4,'2027-01-28','draft',0,'aa117fb9d5a9b61c3e975ba8120c4ece',0,NULL,NULL);
INSERT INTO "bookings" VALUES(75,1,6,'2027-02-02','draft',0,'e77708042aa32b302a19b9e466ec9adb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(76,1,5,'2027-02-05','draft',0,'6cb3a7e7b438fd6a1662ff455dced691',0,NULL,NULL);
INSERT INTO "bookings" VALUES(77,1,3,'2027-02-10','draft',0,'ce410788ee25bad427c5b5c221b8042f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(78,1,1,'2027-02-18','draft',0,'b3d8fbc40e8e31c67e123781975f44e7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(79,1,2,'2027-02-22','draft',0,'10ba5d7dff4380dfe4b32f2cb3d20072',0,NULL,NULL);
INSERT INTO "bookings" VALUES(80,1,4,'2027-02-25','draft',0,'26bc01a92dcad0a832d0ec7f544ff487',0,NULL,NULL);
INSERT INTO "bookings" VALUES(81,1,6,'2027-03-02','draft',0,'62c9f6e35ebc9d1eaabee9506d346c61',0,NULL,NULL);
INSERT INTO "bookings" VALUES(82,1,5,'2027-03-05','draft',0,'d3481818d1b228baaa43a2078dc19051',0,NULL,NULL);
INSERT INTO "bookings" VALUES(83,1,3,'2027-03-12','draft',0,'5292ffa0187aa086ffd593be204bc902',0,NULL,NULL);
INSERT INTO "bookings" VALUES(84,1,1,'2027-03-18','draft',0,'e3d39014fd3639f9525412fa02d8b78e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(85,1,2,'2027-03-23','draft',0,'900cd0789d8b1f1f8bf227b26f399573',0,NULL,NULL);
INSERT INTO "bookings" VALUES(86,1,4,'2027-03-30','draft',0,'29429ab2c84d9de7764f2a590bbcb457',0,NULL,NULL);
INSERT INTO "bookings" VALUES(87,2,11,'2026-02-02','published',0,'e72acc329507cb538ff68d74e680761e',1,2.89202702311351451669e+01,160);
INSERT INTO "bookings" VALUES(88,2,10,'2026-02-03','published',0,'ff15654b18c4cd1513505bc7e47e5064',1,28.778195308866,153);
INSERT INTO "bookings" VALUES(89,2,7,'2026-02-04','published',0,'d5deaf6d8551a2d5b41dbd7fd2880b9a',1,2.81474263079736353176e+01,127);
INSERT INTO "bookings" VALUES(90,2,12,'2026-02-05','published',0,'edf2c8b67aa8f045fa4d7d74855c8520',1,2.81050948356278453834e+01,125);
INSERT INTO "bookings" VALUES(91,2,8,'2026-02-06','published',0,'f6a6f73e84b2b71ed1301813e4808c04',1,2.78037803470277111728e+01,114);
INSERT INTO "bookings" VALUES(92,2,9,'2026-02-09','published',0,'45ed74b107c47cde536755e5139eb4fc',1,2.67848827447426778296e+01,84);
INSERT INTO "bookings" VALUES(93,2,11,'2026-03-03','published',0,'80b597ff0073f74a207c9430081035ab',1,2.32498414264458084241e+01,29);
INSERT INTO "bookings" VALUES(94,2,10,'2026-03-04','published',0,'76c542ab3ed9b1e94033c82b20ae8b94',1,2.32550579160609878211e+01,29);
INSERT INTO "bookings" VALUES(95,2,7,'2026-03-06','published',0,'81306d792921545491d0b6a8053aaca5',1,2.33574783639490490827e+01,30);
INSERT INTO "bookings" VALUES(96,2,12,'2026-03-09','published',0,'4554a99fd87095e61a1b12e7381ea2e1',1,2.35804031595340823912e+01,32);
INSERT INTO "bookings" VALUES(97,2,8,'2026-03-10','published',0,'c3bb8e46e6cf1064893c358bf452bf92',1,2.35842807726387633233e+01,32);
INSERT INTO "bookings" VALUES(98,2,9,'2026-03-12','published',0,'5a3afb8491d2789a6b0c4770718a885d',1,2.34747566319097380463e+01,31);
INSERT INTO "bookings" VALUES(99,2,11,'2026-03-31','published',0,'1997b844cc2733b5dfd4bb0505b9e071',1,2.3133332617051223679e+01,28);
INSERT INTO "bookings" VALUES(100,2,10,'2026-04-02','draft',0,'8a36828b62eea13b5e657a788f3d742a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(101,2,7,'2026-04-07','draft',0,'9f3cf98564ad1a85d7062b545708bb5f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(102,2,12,'2026-04-08','draft',0,'1ef16a2e20b701b80604d01c7f3b152c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(103,2,8,'2026-04-10','draft',0,'0b86bcd5167275547e0c31919e3b16d3',0,NULL,NULL);
INSERT INTO "bookings" VALUES(104,2,9,'2026-04-15','draft',0,'6ff01c21e7aa60258e3813d19829d617',0,NULL,NULL);
INSERT INTO "bookings" VALUES(105,2,11,'2026-04-29','draft',0,'9fd38dceb9fe1939c9c1fd9488bb3a7a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(106,2,10,'2026-05-04','draft',0,'f0305d5d81dadd94f8cf3038e2b74729',0,NULL,NULL);
INSERT INTO "bookings" VALUES(107,2,7,'2026-05-05','draft',0,'ac04301566c05488ed8a5c12727eaa21',0,NULL,NULL);
INSERT INTO "bookings" VALUES(108,2,12,'2026-05-07','draft',0,'4b51b8a63fb197743602eee6c15455bf',0,NULL,NULL);
INSERT INTO "bookings" VALUES(109,2,8,'2026-05-08','draft',0,'fe48ecdc1cbb7934a48de215962ecccb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(110,2,9,'2026-05-13','draft',0,'5a4f1cecb9330e1ac18fd37a0624fbc6',0,NULL,NULL);
INSERT INTO "bookings" VALUES(111,2,11,'2026-05-28','draft',0,'9fab445b626e09d5f35462559c228003',0,NULL,NULL);
INSERT INTO "bookings" VALUES(112,2,10,'2026-06-02','draft',0,'b5d9ce31053dd2cd521a35f8f1a78c3e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(113,2,7,'2026-06-04','draft',0,'7eb2558e511322602af55193f8a01ea4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(114,2,12,'2026-06-05','draft',0,'e5fd2f5d4fc5b42e7d02cc7f6af3d4f7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(115,2,8,'2026-06-08','draft',0,'5b3d7946fc1a748766c807b6c20b0b8c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(116,2,9,'2026-06-10','draft',0,'8e4cd1044e365cf132fc7bc4a4bc6262',0,NULL,NULL);
INSERT INTO "bookings" VALUES(117,2,11,'2026-06-29','draft',0,'147bd2dd6a05771b66b9ad641af0e36d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(118,2,10,'2026-07-01','draft',0,'82142ce317174d747c30515426c2842e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(119,2,7,'2026-07-02','draft',0,'d335cb09908bada825338fa1ba65d987',0,NULL,NULL);
INSERT INTO "bookings" VALUES(120,2,12,'2026-07-06','draft',0,'cecbd3edbe2d44b3ea954967ff68732c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(121,2,8,'2026-07-08','draft',0,'001197dc7a3187719ee905e46d704308',0,NULL,NULL);
INSERT INTO "bookings" VALUES(122,2,9,'2026-07-10','draft',0,'e9bcc151e85d13eac7ebc5f8e973a9b1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(123,2,11,'2026-07-27','draft',0,'526e85d924f157b1053072935503d5b2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(124,2,10,'2026-07-30','draft',0,'ff20c25615d0837e47e0a95c0e2bbb33',0,NULL,NULL);
INSERT INTO "bookings" VALUES(125,2,7,'2026-07-31','draft',0,'7fbfe75ece9c1bc2ff9594fa616da578',0,NULL,NULL);
INSERT INTO "bookings" VALUES(126,2,12,'2026-08-04','draft',0,'4089ee5715c3b74494537c847b74b29f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(127,2,8,'2026-08-06','draft',0,'8362f63c8e3cf3bba79bb914fc947855',0,NULL,NULL);
INSERT INTO "bookings" VALUES(128,2,9,'2026-08-10','draft',0,'899e4ae731a6a4504eb285a8ebd6630d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(129,2,11,'2026-08-24','draft',0,'8f2786d837e4976358b88b4a6db77d46',0,NULL,NULL);
INSERT INTO "bookings" VALUES(130,2,10,'2026-08-28','draft',0,'2f9403aa3f900dbabf6a13be13210ba4',0,NULL,NULL);
INSERT INTO "bookings" VALUES(131,2,7,'2026-08-31','draft',0,'7f519ef74fbaf04a8e22cc782406ee0d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(132,2,12,'2026-09-02','draft',0,'901a3bc9c5d9fcf225d41893d579fba2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(133,2,8,'2026-09-04','draft',0,'39a0929bf2ef0ecbaa5327a1315c09b9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(134,2,9,'2026-09-08','draft',0,'46c7c4b34a596ddd3546fd6eb82561a8',0,NULL,NULL);
INSERT INTO "bookings" VALUES(135,2,11,'2026-09-23','draft',0,'89d777544185a0ac9b127444796c7145',0,NULL,NULL);
INSERT INTO "bookings" VALUES(136,2,10,'2026-09-28','draft',0,'be12464ea3a17153fd9b30d2f48be8ff',0,NULL,NULL);
INSERT INTO "bookings" VALUES(137,2,7,'2026-09-29','draft',0,'e3fb85f3b0952b6ea966e7b77cc2c459',0,NULL,NULL);
INSERT INTO "bookings" VALUES(138,2,12,'2026-10-02','draft',0,'150e0b8a6d9a1313743ff8d776c0a5b7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(139,2,8,'2026-10-05','draft',0,'989931dc5076523cf41d46a5da14b03a',0,NULL,NULL);
INSERT INTO "bookings" VALUES(140,2,9,'2026-10-08','draft',0,'f6f2700b29dab6e1ddd1144ca359e5b7',0,NULL,NULL);
INSERT INTO "bookings" VALUES(141,2,11,'2026-10-23','draft',0,'bce33a94023f5925415b96477d0aac70',0,NULL,NULL);
INSERT INTO "bookings" VALUES(142,2,10,'2026-10-27','draft',0,'03b56b4c877fd7de384cbd611bf8fe9b',0,NULL,NULL);
INSERT INTO "bookings" VALUES(143,2,7,'2026-10-29','draft',0,'07104fe949afeade57e3d6c6020af894',0,NULL,NULL);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-02','draft',0,'51c23a1ca6df328e611d1e3109b3e3e5',0,NULL,NULL);
INSERT INTO "bookings" VALUES(145,2,8,'2026-11-03','draft',0,'e99151515aeb6b66f741dcbe66540a0d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(146,2,9,'2026-11-09','draft',0,'abc0fcb7f3b8765cc5f5849e1e9ab97e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(147,2,11,'2026-11-23','draft',0,'9ce1e26318569961b5511cb0735c4599',0,NULL,NULL);
INSERT INTO "bookings" VALUES(148,2,10,'2026-11-25','draft',0,'8a81dd76697829326f038ed1ad2eed6d',0,NULL,NULL);
INSERT INTO "bookings" VALUES(149,2,7,'2026-11-27','draft',0,'1239b1285e1ef04d4840737f31c9c894',0,NULL,NULL);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-02','draft',0,'5cb7b8c27023911c4f3cb20b69a55b44',0,NULL,NULL);
INSERT INTO "bookings" VALUES(151,2,8,'2026-12-04','draft',0,'cf3ff8b8f3c75f738f08b69f4d4e3d36',0,NULL,NULL);
INSERT INTO "bookings" VALUES(152,2,9,'2026-12-08','draft',0,'41de4959bed302162b2b0e83b07f8437',0,NULL,NULL);
INSERT INTO "bookings" VALUES(153,2,11,'2026-12-23','draft',0,'6593e898fee7c6005f5d1eb7913c0fda',0,NULL,NULL);
INSERT INTO "bookings" VALUES(154,2,10,'2026-12-24','draft',0,'6932226503316e400a5aab2b9ce0fd08',0,NULL,NULL);
INSERT INTO "bookings" VALUES(155,2,7,'2026-12-28','draft',0,'a461994d5b7b44be50cb05843c892edd',0,NULL,NULL);
INSERT INTO "bookings" VALUES(156,2,12,'2026-12-30','draft',0,'7dd68b73da02c12ebfc1b643a70bcb8c',0,NULL,NULL);
INSERT INTO "bookings" VALUES(157,2,8,'2027-01-05','draft',0,'4305f5f5a17ecd6a9a49ecc11b1fba6e',0,NULL,NULL);
INSERT INTO "bookings" VALUES(158,2,9,'2027-01-08','draft',0,'70d8bf7db48ff30dbaf5a8c4245a27eb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(159,2,11,'2027-01-20','draft',0,'4ba6f368a3f727534e9b6b0a587bee83',0,NULL,NULL);
INSERT INTO "bookings" VALUES(160,2,10,'2027-01-22','draft',0,'74c7213f55592da982459ce3bbede432',0,NULL,NULL);
INSERT INTO "bookings" VALUES(161,2,7,'2027-01-27','draft',0,'8a3bc52baf7961ddece62f263fc600d1',0,NULL,NULL);
INSERT INTO "bookings" VALUES(162,2,12,'2027-01-28','draft',0,'ae1b7024dd88f1e77a58c29ae25dcac2',0,NULL,NULL);
INSERT INTO "bookings" VALUES(163,2,8,'2027-02-02','draft',0,'90bb7954685f82ac1554d2ef32ca1629',0,NULL,NULL);
INSERT INTO "bookings" VALUES(164,2,9,'2027-02-05','draft',0,'1ff27ece88a3d1eafc7204bb81a2996f',0,NULL,NULL);
INSERT INTO "bookings" VALUES(165,2,11,'2027-02-17','draft',0,'20d92cd9dd63e2093482bf2e7c59cf03',0,NULL,NULL);
INSERT INTO "bookings" VALUES(166,2,10,'2027-02-22','draft',0,'790b5fcd33dcb7ef0f3f2f2755357c79',0,NULL,NULL);
INSERT INTO "bookings" VALUES(167,2,7,'2027-02-25','draft',0,'d97067c3799abb1febffe941b20cbbcf',0,NULL,NULL);
INSERT INTO "bookings" VALUES(168,2,12,'2027-03-02','draft',0,'9ff4887c2402aedfd5a439b16a8932ef',0,NULL,NULL);
INSERT INTO "bookings" VALUES(169,2,8,'2027-03-04','draft',0,'47d102784b22e8a1e9a222d475d993ef',0,NULL,NULL);
INSERT INTO "bookings" VALUES(170,2,9,'2027-03-05','draft',0,'6e15c2330cd85a6993d4c0fec0705dc9',0,NULL,NULL);
INSERT INTO "bookings" VALUES(171,2,11,'2027-03-18','draft',0,'075fd25b9c1f8c548a8392c9d4c3beeb',0,NULL,NULL);
INSERT INTO "bookings" VALUES(172,2,10,'2027-03-23','draft',0,'265a99a4535ce514271809a160cc3365',0,NULL,NULL);
INSERT INTO "bookings" VALUES(173,2,7,'2027-03-30','draft',0,'964a86344dcb40b7b9da53affda44a93',0,NULL,NULL);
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
	clients INTEGER NOT NULL, 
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
INSERT INTO "plans" VALUES(1,1,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8899907413504604,"beta":0.12622181743896627},"steeper":{"form":"log","alpha":0.8348353831737938,"beta":0.18950566859857176},"fitted":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1380168573465428,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"own_share":0.21024299388157175},"outlook":{"start":"2026-02-01","holidays":["2026-03-08","2027-01-01","2026-05-27","2026-06-03","2026-04-03","2026-12-25","2026-05-01","2026-03-20","2026-02-16","2027-01-26","2026-10-09","2026-04-06","2026-06-09","2026-12-26"]},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":29.97347244858122,"m_pooled":24.37597532325831,"m_used":24.37597532325831,"variance":5.1893220087790715,"curve_shift":-0.05038791160945877,"spread_shift":1.7910003548428755,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.69439234908719,"expected_low":18.470682062403505,"expected_high":25.13334252732506,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.611193238031117,"m_pooled":24.3518012325841,"m_used":24.3518012325841,"variance":5.189968495066929,"curve_shift":-0.05057758893036279,"spread_shift":-2.2761585366089854,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.67287763220658,"expected_low":18.449087366998018,"expected_high":25.112147857296105,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.841967775862166,"m_pooled":26.308327623441166,"m_used":26.308327623441166,"variance":5.691060122645823,"curve_shift":0.05785804992063959,"spread_shift":0.21143659270942905,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.4141680052772,"expected_low":20.03465071299475,"expected_high":27.01241046827264,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.14035634522665,"m_pooled":26.31265382241515,"m_used":26.31265382241515,"variance":5.690398468241406,"curve_shift":0.057524594309374066,"spread_shift":0.9295989038771921,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.418018282309287,"expected_low":20.038671602564353,"expected_high":27.01602883479426,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":25.0836531628863,"m_pooled":24.361993691500974,"m_used":24.361993691500974,"variance":5.1934747652200635,"curve_shift":-0.04814542115621734,"spread_shift":-0.5861728576446872,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.68194882627419,"expected_low":18.457060507289956,"expected_high":25.12237250187432,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.420536555090038,"m_pooled":26.308082074651917,"m_used":26.308082074651917,"variance":5.691576208165847,"curve_shift":0.05816247516978024,"spread_shift":0.17146851045248113,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.41394946912822,"expected_low":20.034285298233453,"expected_high":27.012360665304,"close_call":false,"held_by":null},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.406919067428312,"m_pooled":24.363290700223274,"m_used":24.363290700223274,"variance":5.191812610571114,"curve_shift":-0.04915202931061202,"spread_shift":-0.3435022836321693,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.68310315202849,"expected_low":18.45870648112113,"expected_high":25.12295481701704,"close_call":false,"held_by":null},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.91539617448299,"m_pooled":26.298630418798794,"m_used":26.298630418798794,"variance":5.692525509255713,"curve_shift":0.05877392321194108,"spread_shift":-1.4516557178878422,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.405537582928506,"expected_low":20.025643023074846,"expected_high":27.00429410582095,"close_call":false,"held_by":null}],"most_overserved":[],"clients":{"current":25.22692105020323,"equal":22.548918664364795,"recommended":22.548918664364795,"over_current":{"per_day":{"value":-2.678002385838442,"low":-4.909151278115918,"high":-0.4468534935609654},"share":{"value":-0.1061565293881499,"low":-0.194847745300255,"high":-0.01746531347604481},"per_year":{"value":-385.63234356073565,"low":-706.9177840486923,"high":-64.34690307277901}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"aim":{"current":25.226921050203234,"equal":22.548918664364795,"recommended":22.548918664364795,"over_current":{"per_day":{"value":-2.6780023858384414,"low":-4.909151278115919,"high":-0.4468534935609636},"share":{"value":-0.10615652938815001,"low":-0.19484774530025492,"high":-0.017465313476045102},"per_year":{"value":-385.63234356073553,"low":-706.9177840486924,"high":-64.34690307277876}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.21024299388157175}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"The days worked differ much from the days planned for: {teams}. Each visit counts as one day, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}]}','{"forms":[{"form":"log","fit":{"curve":{"form":"log","alpha":0.8365522214605936,"beta":0.18753581213858916},"alpha_se":0.07422836015762282,"beta_se":0.13948053728064794,"cautious_beta_se":0.1380168573465428,"mean_shape":0.8715550202145828,"visits":49,"sites":12},"rmsec":2.2844439131513967,"mae":8.972548240534843,"rmsep":2.9237086388081575},{"form":"sqrt","fit":{"curve":{"form":"sqrt","alpha":0.6183556545251716,"beta":0.23600204232927455},"alpha_se":0.07417978712077362,"beta_se":0.1731712392592442,"cautious_beta_se":0.17136308586212154,"mean_shape":1.6171230626146484,"visits":49,"sites":12},"rmsec":2.285177568832093,"mae":8.94392389691312,"rmsep":2.8874225355143617},{"form":"linear","fit":{"curve":{"form":"linear","alpha":0.8341666803014502,"beta":0.05805450751775405},"alpha_se":0.07448136106164209,"beta_se":0.046610290526716905,"cautious_beta_se":0.046108531416735675,"mean_shape":2.856510661947051,"visits":49,"sites":12},"rmsec":2.2925525056538834,"mae":8.901000797614618,"rmsep":2.8706953351634983},{"form":"constant","fit":{"curve":{"form":"constant","alpha":1.0,"beta":0.0},"alpha_se":0.07503424003941012,"beta_se":0.0,"cautious_beta_se":0.0,"mean_shape":0.0,"visits":49,"sites":12},"rmsec":2.324529625816052,"mae":8.818367346938777,"rmsep":2.962771502264441}],"groups":[{"months":1.8069815195071868,"visits":25,"ratio":0.8614293412646787,"margin":0.11022940470740031,"curve":0.9646708621980357},{"months":3.696098562628337,"visits":24,"ratio":1.1411734225429055,"margin":0.16860771177104028,"curve":1.054997723789698}],"points":[[0.43,1.23],[0.72,1.23],[0.85,1.01],[0.85,0.55],[1.12,0.73],[1.12,0.38],[1.22,0.97],[1.25,0.81],[1.31,0.07],[1.35,0.96],[1.51,0.96],[1.54,0.64],[1.81,0.41],[1.81,1.27],[1.84,1.16],[1.84,0.43],[1.91,0.74],[1.97,0.97],[2.04,1.04],[2.07,0.55],[2.1,0.89],[2.23,1.5],[2.33,1.33],[2.4,0.72],[2.46,0.97],[2.5,1.51],[2.6,1.51],[2.66,0.92],[2.69,1.42],[2.79,0.64],[2.86,1.01],[2.86,2.36],[2.89,1.01],[2.96,0.91],[3.09,0.74],[3.68,1.67],[3.68,1.96],[3.71,0.04],[3.81,1.67],[3.84,0.43],[4.01,0.92],[4.11,1.5],[4.44,1.02],[4.47,1.02],[4.8,0.72],[5.55,1.11],[5.78,0.64],[9.43,1.2],[9.89,1.43]],"histogram":[[-3.8535669011146503,0.034697022275856776],[-1.5008389807701163,0.19950787808617648],[0.8518889395744176,0.10409106682757034],[3.2046168599189517,0.06939404455171354],[5.557344780263486,0.008674255568964192]],"noise":{"mu":2.8802530337549905,"sigma":0.126201160753953,"shift":-17.955316680424836},"backtest":{"visits":41,"rmse":{"irt":13.517967066254307,"crt":15.07440282902859,"pooled":12.381519083625506},"mae":{"irt":10.313008130081302,"crt":11.723907387079189,"pooled":10.066742191272166}}}');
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
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'3de491caec1c9a6a','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}','{"teams":[],"sites":[{"written":["","","slip",""],"meant":["","","site1-1",""],"group":"51f1df867f22","shown":"Slip","upload":null}],"distinct":[]}',1);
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
INSERT INTO "team_plans" VALUES(1,1,0,'{"id":1,"name":"Team 1","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"days_worked":2.0833333333333335,"last_visit":"2025-12-30","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":24.289744618252957,"equal":21.684859897141695,"recommended":21.684859897141695,"over_current":{"per_day":{"value":-2.60488472111126,"low":-4.785139831482384,"high":-0.42462961074013483},"share":{"value":-0.10724216174565193,"low":-0.19736349664807196,"high":-0.017120826843231907},"per_year":{"value":-187.55169992001072,"low":-344.53006786673166,"high":-30.573331973289708}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"aim":{"current":24.289744618252957,"equal":21.684859897141695,"recommended":21.684859897141695,"over_current":{"per_day":{"value":-2.60488472111126,"low":-4.785139831482384,"high":-0.42462961074013483},"share":{"value":-0.10724216174565193,"low":-0.19736349664807196,"high":-0.017120826843231907},"per_year":{"value":-187.55169992001072,"low":-344.53006786673166,"high":-30.573331973289708}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 1","free":13.75}}]}','[{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.406919067428312,"m_pooled":24.363290700223274,"m_used":24.363290700223274,"variance":5.191812610571114,"curve_shift":-0.04915202931061202,"spread_shift":-0.3435022836321693,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5,"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.68310315202849,"expected_low":18.45870648112113,"expected_high":25.12295481701704,"close_call":false,"held_by":null},{"id":2,"name":"Site 1-2","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":3.0,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":138,"usable_visits":5,"last_visit":"2025-09-22","interval_now":2.04517453798768,"m_irt":27.6,"m_crt":27.01165729975837,"m_pooled":24.37226254067147,"m_used":24.37226254067147,"variance":5.192744265847267,"curve_shift":-0.04869424670492606,"spread_shift":1.2396430827409048,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,2.4969199178644765,2.102669404517454,1.51129363449692,2.0698151950718686],"recent_days":5,"stop":2,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.691088006960257,"expected_low":18.466370127177843,"expected_high":25.131220333455847,"close_call":false,"held_by":null},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":25.0836531628863,"m_pooled":24.361993691500974,"m_used":24.361993691500974,"variance":5.1934747652200635,"curve_shift":-0.04814542115621734,"spread_shift":-0.5861728576446872,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4,"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.68194882627419,"expected_low":18.457060507289956,"expected_high":25.12237250187432,"close_call":false,"held_by":null},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.611193238031117,"m_pooled":24.3518012325841,"m_used":24.3518012325841,"variance":5.189968495066929,"curve_shift":-0.05057758893036279,"spread_shift":-2.2761585366089854,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4,"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.67287763220658,"expected_low":18.449087366998018,"expected_high":25.112147857296105,"close_call":false,"held_by":null},{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":29.97347244858122,"m_pooled":24.37597532325831,"m_used":24.37597532325831,"variance":5.1893220087790715,"curve_shift":-0.05038791160945877,"spread_shift":1.7910003548428755,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2,"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.69439234908719,"expected_low":18.470682062403505,"expected_high":25.13334252732506,"close_call":false,"held_by":null},{"id":6,"name":"Site 1-6","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-09-24","interval_now":1.8644763860369609,"m_irt":23.8,"m_crt":21.813583208093817,"m_pooled":24.3662640617899,"m_used":24.3662640617899,"variance":5.1936869799830445,"curve_shift":-0.048127719370633315,"spread_shift":0.18054492114249854,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.4969199178644765,1.1170431211498972,2.6940451745379876,2.7926078028747434,0.8542094455852156],"recent_days":5,"stop":6,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.685749416293472,"expected_low":18.460777456056064,"expected_high":25.126227829548267,"close_call":false,"held_by":null}]');
INSERT INTO "team_plans" VALUES(2,1,1,'{"id":2,"name":"Team 2","rules":{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]},"days_asked":20.0,"days":19.75,"days_used":6.0,"days_missing":0.0,"days_worked":2.0833333333333335,"last_visit":"2025-11-17","bands":[{"category":1.0,"sites":6,"above":null,"above_by_hand":null}],"more_often":6,"less_often":0,"clients":{"current":26.16409748215351,"equal":23.412977431587894,"recommended":23.412977431587894,"over_current":{"per_day":{"value":-2.7511200505656235,"low":-5.060936587712325,"high":-0.4413035134189225},"share":{"value":-0.10514866994522365,"low":-0.19317544278052406,"high":-0.017121897109923234},"per_year":{"value":-198.0806436407249,"low":-364.3874343152874,"high":-31.77385296616242}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"aim":{"current":26.16409748215351,"equal":23.41297743158789,"recommended":23.41297743158789,"over_current":{"per_day":{"value":-2.7511200505656235,"low":-5.060936587712325,"high":-0.4413035134189225},"share":{"value":-0.10514866994522387,"low":-0.19317544278052395,"high":-0.017121897109923803},"per_year":{"value":-198.0806436407249,"low":-364.3874343152874,"high":-31.77385296616242}},"over_equal":{"per_day":{"value":0.0,"low":0.0,"high":0.0},"share":{"value":0.0,"low":0.0,"high":0.0},"per_year":{"value":0.0,"low":0.0,"high":0.0}}},"notes":[{"text":"{team} has free days: {free} a month are left once every site is visited as often as is allowed and useful. They could go to new sites or to another team''s.","plural":"","n":0.0,"values":{"team":"Team 2","free":13.75}}]}','[{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.91539617448299,"m_pooled":26.298630418798794,"m_used":26.298630418798794,"variance":5.692525509255713,"curve_shift":0.05877392321194108,"spread_shift":-1.4516557178878422,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5,"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.405537582928506,"expected_low":20.025643023074846,"expected_high":27.00429410582095,"close_call":false,"held_by":null},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.14035634522665,"m_pooled":26.31265382241515,"m_used":26.31265382241515,"variance":5.690398468241406,"curve_shift":0.057524594309374066,"spread_shift":0.9295989038771921,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3,"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.418018282309287,"expected_low":20.038671602564353,"expected_high":27.01602883479426,"close_call":false,"held_by":null},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.420536555090038,"m_pooled":26.308082074651917,"m_used":26.308082074651917,"variance":5.691576208165847,"curve_shift":0.05816247516978024,"spread_shift":0.17146851045248113,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4,"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.41394946912822,"expected_low":20.034285298233453,"expected_high":27.012360665304,"close_call":false,"held_by":null},{"id":10,"name":"Site 2-4","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":136,"usable_visits":5,"last_visit":"2025-09-03","interval_now":2.0533880903490758,"m_irt":27.2,"m_crt":31.33613755330727,"m_pooled":26.31007357896405,"m_used":26.31007357896405,"variance":5.692999483027826,"curve_shift":0.0589484619414975,"spread_shift":0.5200892592902377,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.595482546201232,2.0369609856262834,1.1170431211498972,2.4640657084188913],"recent_days":4,"stop":10,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.415721889527376,"expected_low":20.035640904501246,"expected_high":27.014588019589777,"close_call":false,"held_by":null},{"id":11,"name":"Site 2-5","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":119,"usable_visits":5,"last_visit":"2025-08-26","interval_now":1.806981519507187,"m_irt":23.8,"m_crt":27.159480657153214,"m_pooled":26.304171799398734,"m_used":26.304171799398734,"variance":5.693734286591171,"curve_shift":0.05944971717295999,"spread_shift":-0.507812025606615,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,1.839835728952772,2.858316221765914,1.215605749486653,1.3141683778234086],"recent_days":5,"stop":11,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.410469360356753,"expected_low":20.03020381810319,"expected_high":27.009597265260144,"close_call":false,"held_by":null},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null},"pins":0,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.841967775862166,"m_pooled":26.308327623441166,"m_used":26.308327623441166,"variance":5.691060122645823,"curve_shift":0.05785804992063959,"spread_shift":0.21143659270942905,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4,"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.4141680052772,"expected_low":20.03465071299475,"expected_high":27.01241046827264,"close_call":false,"held_by":null}]');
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
INSERT INTO "teams" VALUES(1,1,'team1','Team 1',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-12-30','2026-02-01','2026-03-31',2.4289744618252957053e+01,'2db5d12c2e25a4e95a02',NULL,NULL);
INSERT INTO "teams" VALUES(2,1,'team2','Team 2',NULL,1,0,'{"days":null,"weekdays":[0,1,2,3,4],"days_off":[]}',1,'2025-11-17','2026-02-01','2026-03-31',2.61640974821535117196e+01,'58486d435742c50c1719',NULL,NULL);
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
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$umbErqWKzKi37nyTtFJvtw$awZMEA12w0dKr6XiE8UBocKGXydf9aSbL45BtgPfteo','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$GVHtWlxzdNRVss+PAPZBBg$UQVBR4kIbDT42Y61aMVwCW2u0u6U/vRw/4X/kSroF5E','leader',1);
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
	clients INTEGER NOT NULL, 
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
