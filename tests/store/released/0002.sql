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
INSERT INTO "bookings" VALUES(1,1,2,'2026-02-02','published',0,'bd2fd968f72f434be7763f281e28212f',1,2.61002363037559099718e+01,133,0);
INSERT INTO "bookings" VALUES(2,1,4,'2026-02-03','published',0,'4550a9c59e26cd4f676bccc481abf6a6',1,2.6144634493367583162e+01,136,0);
INSERT INTO "bookings" VALUES(3,1,6,'2026-02-04','published',0,'7a0af7dba9d91ed1032bd672c28becb9',1,2.60936281283887616666e+01,133,0);
INSERT INTO "bookings" VALUES(4,1,1,'2026-02-05','published',0,'5173341b06804e8ce4f39b183abd3ce0',1,2.23104321010256505535e+01,37,0);
INSERT INTO "bookings" VALUES(5,1,5,'2026-02-06','published',0,'4d02d1a5f41e573b7d2fe63c9e04701f',1,2.59915859014952665972e+01,128,0);
INSERT INTO "bookings" VALUES(6,1,3,'2026-02-09','published',0,'0a46d92e52111dc7e5f736afcb55ac1c',1,2.37372099474354492087e+01,60,0);
INSERT INTO "bookings" VALUES(7,1,2,'2026-03-03','published',0,'0da4f6e34603044e75c5f9cc7ce8bb17',1,2.15982474757019531357e+01,29,0);
INSERT INTO "bookings" VALUES(8,1,1,'2026-03-05','published',0,'93bb1b89f17df2c7b7654141e7940581',1,2.14868769516484370285e+01,28,0);
INSERT INTO "bookings" VALUES(9,1,4,'2026-03-06','published',0,'72213e67009a1964eb84ea77d307d635',1,2.17774422379381853436e+01,31,0);
INSERT INTO "bookings" VALUES(10,1,6,'2026-03-09','published',0,'4b869f01128c206709b9543f13139a8b',1,2.19746190161398757823e+01,33,0);
INSERT INTO "bookings" VALUES(11,1,5,'2026-03-10','published',0,'4e8c8fdc1bd8dacaeb375a4ad14b8bb9',1,2.18931145129447060062e+01,32,0);
INSERT INTO "bookings" VALUES(12,1,3,'2026-03-12','published',0,'ccdde94887ff906a0dce0a488ad8e06e',1,2.17860932762130659061e+01,31,0);
INSERT INTO "bookings" VALUES(13,1,2,'2026-04-02','draft',0,'a700826314d25f3c71167623ec425060',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(14,1,1,'2026-04-07','draft',0,'1eb2e33b96f25549f1731e9d5d3e188c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(15,1,4,'2026-04-08','draft',0,'44b27506412fbd754de668347115c8b4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(16,1,6,'2026-04-09','draft',0,'8f7a62ca2e90a8e3e8a7929632b8829c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(17,1,5,'2026-04-10','draft',0,'af7fe3d957f2438e42cb11f4aa3a0305',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(18,1,3,'2026-04-15','draft',0,'22b557769df0799af647376f715b912f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(19,1,2,'2026-04-30','draft',0,'064ce2dbc5be7841387ba111c9ae31cb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(20,1,1,'2026-05-07','draft',0,'9b9d12c8f2a4a7c1494ed15fff96c3b5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(21,1,4,'2026-05-08','draft',0,'dbb424d0529b75b17c718f0d95ac767f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(22,1,6,'2026-05-11','draft',0,'2f70e05a2fc0649560121b7200610b78',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(23,1,5,'2026-05-13','draft',0,'0eaa53d9f662869decd31aae6137604e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(24,1,3,'2026-05-15','draft',0,'1e89567d10f2a0e5330fb0eb13e6b8b7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(25,1,2,'2026-05-28','draft',0,'17d2b213ff0fee039307441f84576f4a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(26,1,4,'2026-06-05','draft',0,'fc58415bff6650394e94307453e65e6c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(27,1,6,'2026-06-10','draft',0,'2f81b62e71bee47f2376456c2db1252e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(28,1,1,'2026-06-11','draft',0,'1338fa259ba7dfc0b476c859c433b0bf',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(29,1,5,'2026-06-12','draft',0,'29d13a39f4319bb9b3d09dd6b585e62f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(30,1,3,'2026-06-15','draft',0,'a9e414ed8bd511d969c19575779e0586',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(31,1,2,'2026-06-29','draft',0,'0deda2956e062013d4ee82941ad95b2d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(32,1,4,'2026-07-06','draft',0,'f328ba935832be66bc2cf976d8fae855',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(33,1,6,'2026-07-08','draft',0,'d20d9d9596e4f573dab1836acd8e9672',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(34,1,5,'2026-07-10','draft',0,'491b0bddda775880340b44b75d52d862',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(35,1,1,'2026-07-14','draft',0,'734d20e711c9acc21162fee511aeca16',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(36,1,3,'2026-07-15','draft',0,'2f87a26cab2ef782778e2d1c5b2b8350',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(37,1,2,'2026-07-27','draft',0,'b9a055c5118c066553f2df7c0addf8e3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(38,1,4,'2026-08-04','draft',0,'25a9fcbef91b20c245ad4e773302b577',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(39,1,6,'2026-08-07','draft',0,'51b6357230614148b2776c2fd4c6d75b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(40,1,5,'2026-08-10','draft',0,'5b45f6302ad7515797e5d315f24187c7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(41,1,1,'2026-08-13','draft',0,'8dbe5f8ea4e59b0f06d138d3ad936b6b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(42,1,3,'2026-08-14','draft',0,'22c1086fa7440cea4dc38645330b6f48',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(43,1,2,'2026-08-24','draft',0,'fcc0e1ba64639ea747d639cc61dc2348',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(44,1,4,'2026-09-02','draft',0,'799add5472288ccd5be29c7decc8905f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(45,1,6,'2026-09-07','draft',0,'c0699c3bdcb55e1d3d75ab5a48245ff2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(46,1,5,'2026-09-08','draft',0,'06a205f734d4ef3292eeec8f51e84d75',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(47,1,3,'2026-09-14','draft',0,'60d0851fbb2139348753cdde81de4a4c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(48,1,1,'2026-09-15','draft',0,'9b7c608c87d40bbc9418b9a755b4ce01',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(49,1,2,'2026-09-23','draft',0,'6f1c9896ff77cfc8a61b32bed0878937',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(50,1,4,'2026-10-02','draft',0,'76479a19dcf9bd6e184e5ae1bc0510a1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(51,1,6,'2026-10-06','draft',0,'e08c5b39cb8833f1dade00810fd2df5a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(52,1,5,'2026-10-08','draft',0,'22c141e7832272c3b5a7f830711e2785',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(53,1,3,'2026-10-14','draft',0,'950b7a47e5cca2ff349b7d875691e84d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(54,1,1,'2026-10-15','draft',0,'5b694547b816d6841bba47b51fceb7b9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(55,1,2,'2026-10-23','draft',0,'e1cbd3aa9944c5ece5490ab7387d7f6d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(56,1,4,'2026-11-03','draft',0,'a0cdbbe14a5008aa729bf0e4784b4e12',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(57,1,6,'2026-11-04','draft',0,'d0230e16287d130fc0519429b4058042',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(58,1,5,'2026-11-09','draft',0,'f3dacc3ea6fc253d7fae1873c9fecde7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(59,1,3,'2026-11-12','draft',0,'2b77bd3350b39a300d9f70ffbae729e9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(60,1,1,'2026-11-17','draft',0,'ba64a2fcde8be71924c4c19ce0f0e1a5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(61,1,2,'2026-11-27','draft',0,'9eb933d8bde153bc06aefb62323f9cdb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(62,1,4,'2026-12-02','draft',0,'1e1338d2ed24bff19058641e2295eef1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(63,1,6,'2026-12-04','draft',0,'8d1c4d600c87d6bdb5616f1d32f27d55',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(64,1,5,'2026-12-08','draft',0,'198bcaea6bbe53576290a137b45ba2e7',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(65,1,3,'2026-12-10','draft',0,'a3e49d39602f25ba56ea56112ec37f5d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(66,1,1,'2026-12-17','draft',0,'1b1ab338c3f122c90d70774e0f03d86d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(67,1,2,'2026-12-30','draft',0,'67925834a4418c7f3fe54fd5c30bb235',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(68,1,6,'2027-01-04','draft',0,'b9032662caecb96c469b725c5d85ab38',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(69,1,5,'2027-01-05','draft',0,'e3a3ab83cc64b98410655880ca6cd204',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(70,1,4,'2027-01-08','draft',0,'2eb9d788086541305f0c162a507c8658',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(71,1,3,'2027-01-13','draft',0,'38894928c0c3f465ebefbd241c3bbf7f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(72,1,1,'2027-01-19','draft',0,'7e2456f90bd5ca8e0b7fc5b1f2735a84',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(73,1,6,'2027-02-02','draft',0,'9a81f19fc5c2446ae60de925e8968edd',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(74,1,5,'2027-02-05','draft',0,'19f38bd4e00a68bee15c61898649b7a1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(75,1,3,'2027-02-10','draft',0,'6c32f26198524c400866189b70bab5b3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(76,1,2,'2027-02-15','draft',0,'c64cbdf29da5203ec849b26c1d2a5a17',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(77,1,1,'2027-02-18','draft',0,'7b2165b116c306e4738e86afa17b0956',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(78,1,4,'2027-02-22','draft',0,'96584e7938f406788d8d49eb17ad2ab6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(79,1,6,'2027-03-02','draft',0,'806cd30d74b41f7dd6fd1ad85fec8775',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(80,1,5,'2027-03-05','draft',0,'b447b80af2e3ab2cbf4f606553ca2a8b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(81,1,3,'2027-03-12','draft',0,'2060984c7f3344e5c0c2008ebce5101a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(82,1,2,'2027-03-18','draft',0,'23397c906c54157c2f76410456dd66c4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(83,1,1,'2027-03-23','draft',0,'d39863ee504c6747d3f31551c866e74e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(84,1,4,'2027-03-24','draft',0,'6ad8efc19fdbc39692c33d9200181526',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(85,2,11,'2026-02-02','published',0,'08a59c7221adbcec92f842ff5f2f47a5',1,2.86515660033311263532e+01,160,0);
INSERT INTO "bookings" VALUES(86,2,10,'2026-02-03','published',0,'1b6697bc21032bd9d0362a8db1983501',1,2.85159340656498478949e+01,153,0);
INSERT INTO "bookings" VALUES(87,2,7,'2026-02-04','published',0,'6ed30b5749a7a8ed3a1ad5ff3b2822f5',1,2.79119010949123662617e+01,127,0);
INSERT INTO "bookings" VALUES(88,2,12,'2026-02-05','published',0,'8026ad8664f182b0943d8abebf1a9a53',1,2.78720099767496094496e+01,125,0);
INSERT INTO "bookings" VALUES(89,2,8,'2026-02-06','published',0,'3bb57447f5aaccc795b3fd7acc07fce5',1,2.75834446073843331248e+01,114,0);
INSERT INTO "bookings" VALUES(90,2,9,'2026-02-09','published',0,'71bb6506f5fc7850cc5f67df9e470871',1,2.6606889793209155925e+01,84,0);
INSERT INTO "bookings" VALUES(91,2,11,'2026-03-03','published',0,'1ff58b8d7b87104ce3111a163508bd5e',1,2.32233967511041861087e+01,29,0);
INSERT INTO "bookings" VALUES(92,2,10,'2026-03-04','published',0,'fba9726d6ac0dd4900cee9b7ab21a1d9',1,2.32287344968083111487e+01,29,0);
INSERT INTO "bookings" VALUES(93,2,7,'2026-03-06','published',0,'2895376a5194af6ed4309d0e5e886109',1,2.33265357991014390384e+01,30,0);
INSERT INTO "bookings" VALUES(94,2,12,'2026-03-09','published',0,'a7bf8e37f9f2a9bcfaea7b55a4be561b',1,2.35405287578227024876e+01,32,0);
INSERT INTO "bookings" VALUES(95,2,8,'2026-03-10','published',0,'49a6088012bdf1d13dd5fc9e9adf2d06',1,2.35441638558507797544e+01,32,0);
INSERT INTO "bookings" VALUES(96,2,9,'2026-03-12','published',0,'c56e5d24cecfc2f13faa75b357d13b46',1,2.3438262255006907964e+01,31,0);
INSERT INTO "bookings" VALUES(97,2,11,'2026-03-31','published',0,'45c456d8dbaf3d412fb7668d38e575bc',1,2.31118655850226630823e+01,28,0);
INSERT INTO "bookings" VALUES(98,2,10,'2026-04-02','draft',0,'fd06b95410462053246d4990f237d150',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(99,2,7,'2026-04-07','draft',0,'b109713dd9a4468aba813bb42c0ad305',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(100,2,12,'2026-04-08','draft',0,'1ac6d8d67f02367884d0a49e44fa4485',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(101,2,8,'2026-04-10','draft',0,'8da4510a7ab0dcc711b5b35d812faa62',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(102,2,9,'2026-04-15','draft',0,'89f3f4d71986b3597285cf69815e0ca3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(103,2,11,'2026-04-29','draft',0,'48da1ba8b215dbff6a69576e1aaf552d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(104,2,10,'2026-05-04','draft',0,'46872ab8cf895f9b5d912ec8426d848a',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(105,2,7,'2026-05-05','draft',0,'42a1b9200daec37de311a4e445a5daf3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(106,2,12,'2026-05-07','draft',0,'0e6f1ba330a6c39b10e6a6f8bca53e56',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(107,2,8,'2026-05-08','draft',0,'f6c73b95ce1cbc47a8370311b5a6ea35',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(108,2,9,'2026-05-13','draft',0,'63a533bcd6832c9c0e73b00c3750793e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(109,2,11,'2026-05-28','draft',0,'55cf49043302db6a821ce1439cc0688e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(110,2,10,'2026-06-02','draft',0,'9999f9a61f17d0229dab6fac1b2f6f14',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(111,2,7,'2026-06-04','draft',0,'449e7a3fa0a0b8c32f763cbc2fc74ca6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(112,2,12,'2026-06-05','draft',0,'665e1175c6694541648007fcc5deb630',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(113,2,8,'2026-06-08','draft',0,'15739392e82f44b2e6ed61ae0d38792d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(114,2,9,'2026-06-10','draft',0,'791756bbb061d40d1f249011f24b8d40',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(115,2,11,'2026-06-29','draft',0,'afbcb51230b4d909fd66223f9770ebd2',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(116,2,10,'2026-07-01','draft',0,'e518fe8762932eeab5aa7aaf0fb60c70',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(117,2,7,'2026-07-02','draft',0,'d02a8a7b4f4ec76570c8c90e7455192f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(118,2,12,'2026-07-06','draft',0,'61e89a6cf5005fc3f2d95dcdf073110d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(119,2,8,'2026-07-08','draft',0,'14671bb850039c57c4602b6be635f69c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(120,2,9,'2026-07-10','draft',0,'6a0080a8f3aa09a38ddc082f747a826d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(121,2,11,'2026-07-28','draft',0,'d7f2023aac66aeb5ec77e339b6cf9198',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(122,2,10,'2026-07-30','draft',0,'386320bc645f0fca58c058eb68fa2f7e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(123,2,7,'2026-07-31','draft',0,'04c8723956c536130c232b84523a302c',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(124,2,12,'2026-08-04','draft',0,'cb57f6538bb45de1688154873906f2b4',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(125,2,8,'2026-08-06','draft',0,'f9545566a70ede7bdb985e7ed5ca37ff',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(126,2,9,'2026-08-10','draft',0,'2003a4b879d33bb3653848d24b0b1e01',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(127,2,11,'2026-08-25','draft',0,'c466f4c8a92ff189528935e357c3e7d0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(128,2,10,'2026-08-28','draft',0,'70cf351964cfef931725274b44129ec8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(129,2,7,'2026-08-31','draft',0,'bb84f91551804bf86832a922629904de',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(130,2,12,'2026-09-02','draft',0,'94e97b53f79667090c47f159b9ff6ed8',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(131,2,8,'2026-09-04','draft',0,'beccfb9f607c67c90d59709c2af73819',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(132,2,9,'2026-09-08','draft',0,'30a752a3af61cb6ab9185e9c650f7f8f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(133,2,11,'2026-09-23','draft',0,'14f03f0215d0fb32c3e76b02c3383573',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(134,2,10,'2026-09-28','draft',0,'3876c58e9ff491ac12db2119d2878aad',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(135,2,7,'2026-09-29','draft',0,'50280fef5dc66854760587b0e5eacdd6',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(136,2,12,'2026-10-02','draft',0,'d73f8c74d1b862eefc1f4fe2332cc56e',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(137,2,8,'2026-10-05','draft',0,'df22b817563068ae19690eaee2a51953',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(138,2,9,'2026-10-06','draft',0,'e2f953a7a53f341f7ff7d84c088f8107',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(139,2,11,'2026-10-23','draft',0,'b2f0505b6df34b70afc4061405ec4982',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(140,2,7,'2026-10-28','draft',0,'e5fca7454c546be8871c4934a6561d11',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(141,2,10,'2026-10-29','draft',0,'205194188b8e2451b3ad103526b69183',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(142,2,8,'2026-11-03','draft',0,'dda06f919e825a52c3d723ae1338f651',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(143,2,9,'2026-11-04','draft',0,'ceb37a68cb1755cca2d8dfe5c3893ac3',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(144,2,12,'2026-11-05','draft',0,'971b18764f439edb5085c9216e3c5fa0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(145,2,11,'2026-11-23','draft',0,'b1c8685ab9ac45ebf366e5104af0fc0d',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(146,2,7,'2026-11-27','draft',0,'c9ade7d34d1d594fc2ae9df2c41f3e5f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(147,2,10,'2026-11-30','draft',0,'9e8953bb9b7e54f764fff00119f07290',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(148,2,8,'2026-12-02','draft',0,'bf31fb32aed4c946add4cdf91e1e64c1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(149,2,9,'2026-12-04','draft',0,'e3eb004b8bbb6018f859ca6d4bf95786',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(150,2,12,'2026-12-08','draft',0,'d93d895c538a547a9a3af44eb5e2c03f',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(151,2,7,'2026-12-30','draft',0,'45b8b4d5548f4746da027cd221a2569b',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(152,2,8,'2026-12-31','draft',0,'2fdc56865c1f69b9d9daca4d2bb7f628',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(153,2,10,'2027-01-04','draft',0,'6f474b652eeabdd101ed564124c10de1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(154,2,9,'2027-01-05','draft',0,'08a16b8a38107f701e5c8dfd43b4ad72',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(155,2,11,'2027-01-11','draft',0,'db14909b5be3577cdda57a54e003cdbb',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(156,2,12,'2027-01-13','draft',0,'65cf5c6a06355cf7c18b4bcb55a3bcce',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(157,2,7,'2027-02-01','draft',0,'17eb742cfa28ce0b682946c464ba7032',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(158,2,8,'2027-02-02','draft',0,'7e0fadeda68902e475ff98da2e76c6de',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(159,2,9,'2027-02-03','draft',0,'7daca6aa965d542671009482c4d269d0',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(160,2,10,'2027-02-05','draft',0,'04e272fc83af74d52d27adb505e3f5e5',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(161,2,12,'2027-02-15','draft',0,'5caf8c357517feebf4f299059e68cde9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(162,2,11,'2027-02-17','draft',0,'bff613f9493a89a5b3683073f96328c1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(163,2,7,'2027-03-02','draft',0,'760c15a693d3d81d22608de929fb1859',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(164,2,8,'2027-03-04','draft',0,'7e870b41e29816b34eadcce10e078f14',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(165,2,9,'2027-03-05','draft',0,'517cfe98b8bf0fd3d8aef7b8e65cbb26',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(166,2,10,'2027-03-12','draft',0,'ccae0e6d1771b5881511c74ef58d34d1',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(167,2,12,'2027-03-18','draft',0,'32911ff4642e4da87a9a6d121d9663d9',0,NULL,NULL,0);
INSERT INTO "bookings" VALUES(168,2,11,'2027-03-23','draft',0,'29f88fb0b3056663eb10ca8dcc3912fd',0,NULL,NULL,0);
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
INSERT INTO "plans" VALUES(1,6,'2026-01-10 12:00:00.000000','{"basis":{"settings":{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}},"model":{"curve":{"form":"log","alpha":0.8940596539486277,"beta":0.12155455798300278,"bends":[]},"steeper":{"form":"log","alpha":0.8368817215089239,"beta":0.1871597647162327,"bends":[]},"fitted":{"curve":{"form":"log","alpha":0.8370548607446517,"beta":0.18696110703714405,"bends":[]},"alpha_se":0.07423970516567575,"beta_se":0.1394996209435681,"cautious_beta_se":0.16869373024708345,"mean_shape":0.8715456483843751,"visits":49,"sites":12},"own_share":0.1512442014920615,"effect_is_clear":false,"demand":{"first_month":0,"levels":[],"yearly_change":null,"season":[],"doubt":0.0},"rival":null},"outlook":{"start":"2026-02-01","holidays":["2026-03-08","2026-05-27","2026-06-09","2026-04-06","2026-04-03","2026-05-01","2026-02-16","2026-10-09","2027-01-01","2026-12-25","2026-03-20","2026-06-03","2027-01-26","2026-12-26"],"country":"UG"},"middle_share":0.0},"totals":{"teams":2,"sites":12,"visits":61,"clients":1539},"first_visit":"2024-02-29","last_visit":"2025-12-30","objective":"clients","detail":{"methods":["DMPA"],"young":true,"adopters":false},"tuning":{"half_life_months":null,"strength":1.0},"cutoff":120,"excluded":{"5":1},"unseen_sites":0,"charted_sites":12,"most_underserved":[{"id":5,"name":"Site 1-5","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":156,"usable_visits":5,"last_visit":"2025-10-01","interval_now":5.700205338809035,"m_irt":31.2,"m_crt":30.039440556181333,"m_pooled":24.32177141524385,"m_used":24.32177141524385,"variance":5.220995032191889,"curve_shift":-0.07375400063450499,"spread_shift":1.898754626141642,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.429158110882957,1.9712525667351128],"recent_days":2.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.32},"stop":5,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.74511453493054,"expected_low":18.497407581608567,"expected_high":25.210847726261782,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":4,"name":"Site 1-4","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":94,"usable_visits":5,"last_visit":"2025-09-20","interval_now":4.386036960985627,"m_irt":18.8,"m_crt":18.647415513263883,"m_pooled":24.297437965223846,"m_used":24.297437965223846,"variance":5.22105698925121,"curve_shift":-0.07423960366083904,"spread_shift":-2.253159718464694,"worth":1.0,"worth_variance":0.0,"recent_returns":[9.88911704312115,2.891170431211499,2.858316221765914,1.9055441478439425],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.3},"stop":4,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.723358979026283,"expected_low":18.475749644103974,"expected_high":25.18921505919029,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":12,"name":"Site 2-6","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":137,"usable_visits":5,"last_visit":"2025-10-03","interval_now":3.3675564681724843,"m_irt":27.4,"m_crt":24.868915777938625,"m_pooled":26.151937363832307,"m_used":26.151937363832307,"variance":5.659112828310159,"curve_shift":-0.021942329993603238,"spread_shift":0.2943470845996323,"worth":1.0,"worth_variance":0.0,"recent_returns":[5.552361396303901,2.9568788501026693,0.8542094455852156,4.1067761806981515],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":12,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.3813920695941,"expected_low":19.996333355616915,"expected_high":26.986247812137435,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":8,"name":"Site 2-2","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":149,"usable_visits":5,"last_visit":"2025-10-15","interval_now":3.3182751540041067,"m_irt":29.8,"m_crt":29.18745192298906,"m_pooled":26.155975712202455,"m_used":26.155975712202455,"variance":5.658277532395766,"curve_shift":-0.022420561890697854,"spread_shift":0.9706198762364266,"worth":1.0,"worth_variance":0.0,"recent_returns":[4.468172484599589,3.679671457905544,1.8069815195071868],"recent_days":3.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.16},"stop":8,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.38500259394044,"expected_low":20.000167071423704,"expected_high":26.989568864339237,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":3,"name":"Site 1-3","team":1,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":108,"usable_visits":5,"last_visit":"2025-12-11","interval_now":2.9322381930184807,"m_irt":21.6,"m_crt":24.957918081813848,"m_pooled":24.307090065939903,"m_used":24.307090065939903,"variance":5.22425173514268,"curve_shift":-0.0718706467776542,"spread_shift":-0.6372055315431204,"worth":1.0,"worth_variance":0.0,"recent_returns":[0.7227926078028748,0.4271047227926078,4.7967145790554415,5.782340862422998],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":3,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.731988532852355,"expected_low":18.483375141024823,"expected_high":25.1988955369262,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":9,"name":"Site 2-3","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":135,"usable_visits":5,"last_visit":"2025-11-17","interval_now":2.8747433264887063,"m_irt":27.0,"m_crt":28.41915937473959,"m_pooled":26.150441219473315,"m_used":26.150441219473315,"variance":5.658516586575814,"curve_shift":-0.022332410363151922,"spread_shift":0.038753105305104896,"worth":1.0,"worth_variance":0.0,"recent_returns":[1.2484599589322383,4.435318275154004,1.8069815195071868,4.008213552361396],"recent_days":4.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.15},"stop":9,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.380054427286243,"expected_low":19.995174570883165,"expected_high":26.984720726616345,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":1,"name":"Site 1-1","team":1,"rules":{"weekdays":[1,3],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":6,"clients":139,"usable_visits":5,"last_visit":"2025-12-30","interval_now":2.6020533880903494,"m_irt":23.4,"m_crt":23.405268677937837,"m_pooled":24.308803638737277,"m_used":24.308803638737277,"variance":5.222946218777929,"curve_shift":-0.07272628537640102,"spread_shift":-0.3209837056117486,"worth":1.0,"worth_variance":0.0,"recent_returns":[3.679671457905544,1.839835728952772,2.2340862422997945,1.5441478439425051,3.7125256673511293],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.545,"known_to":9.791,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":24.31},"stop":1,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":21.733520569154592,"expected_low":18.485290407924985,"expected_high":25.199974491897226,"close_call":false,"held_by":null,"has_estimate":true,"kept":false},{"id":7,"name":"Site 2-1","team":2,"rules":{"weekdays":[0,1,2,3,4,5,6],"preferred_weekdays":[],"closed":[],"min_months":null,"max_months":null,"fixed_months":null,"served_with":null,"days_per_visit":1,"priority":1.0,"locked":false,"one_day":false,"alone":false},"pins":0,"position":null,"visits":5,"clients":109,"usable_visits":5,"last_visit":"2025-09-30","interval_now":2.184804928131417,"m_irt":21.8,"m_crt":24.898669818094795,"m_pooled":26.14203903035487,"m_used":26.14203903035487,"variance":5.660229704056743,"curve_shift":-0.021164593348920846,"spread_shift":-1.4196330004976652,"worth":1.0,"worth_variance":0.0,"recent_returns":[2.431211498973306,2.6611909650924024,2.3326488706365502,1.3470225872689938,2.3983572895277208],"recent_days":5.0,"recent_further_days":0,"further_day":1.0,"known_from":0.623,"known_to":8.877,"habit":null,"stays_by_habit":false,"joins_by_habit":false,"m_rival":null,"told":{"category":1.0,"interval_months":1.0,"score":26.14},"stop":7,"visits_per_month":1.0,"interval_months":1.0,"category":1.0,"expected_clients":23.372542368990594,"expected_low":19.987205371803753,"expected_high":26.9778028199248,"close_call":false,"held_by":null,"has_estimate":true,"kept":false}],"most_overserved":[],"clients":{"current":25.125660994716643,"equal":22.55747265711543,"recommended":22.55747265711543,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352018,"high":-0.2598507408504096},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-146.94990707480883,"low":-279.02491316309124,"high":-14.874900986526427}},"over_equal":{"per_day":{"value":0.0,"low":-5.921302205240381e-16,"high":5.921302205240381e-16},"share":{"value":0.0,"low":-3.011368141912866e-17,"high":3.011368141912866e-17},"per_year":{"value":0.0,"low":-8.526675175546149e-14,"high":8.526675175546149e-14}},"days_worked":4.762595114944109,"days_planned":12.0,"guessed":0.0,"doubt":null},"aim":{"current":25.125660994716643,"equal":22.55747265711543,"recommended":22.55747265711543,"over_current":{"per_day":{"value":-2.568188337601214,"low":-4.876525934352018,"high":-0.2598507408504096},"share":{"value":-0.10221376218286338,"low":-0.19488300160992417,"high":-0.0095445227558026},"per_year":{"value":-146.94990707480883,"low":-279.02491316309124,"high":-14.874900986526427}},"over_equal":{"per_day":{"value":0.0,"low":-5.921302205240381e-16,"high":5.921302205240381e-16},"share":{"value":0.0,"low":-3.011368141912866e-17,"high":3.011368141912866e-17},"per_year":{"value":0.0,"low":-8.526675175546149e-14,"high":8.526675175546149e-14}},"days_worked":4.762595114944109,"days_planned":12.0,"guessed":0.0,"doubt":null},"notes":[{"text":"{n} visit was not an ordinary outreach day. It is in the totals but not in the estimates.","plural":"{n} visits were not ordinary outreach days. They are in the totals but not in the estimates.","n":1.0,"values":{}},{"text":"These visits show no clear effect of return time on client numbers. The curve in use is {own:%} this programme''s own; the rest comes from three published programmes.","plural":"","n":0.0,"values":{"own":0.1512442014920615}},{"text":"In the last twelve months {share:%} of the visits came sooner or later than the limits allow. The plan is held to those limits and current practice was not, which can understate the gain.","plural":"","n":0.0,"values":{"share":0.13043478260869565}},{"text":"Some of the last twelve months have no visit for: {teams}. They are taken as not uploaded, so they do not lower the days worked a month. Waits that span them look longer than they were.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}},{"text":"The days worked differ much from the days planned for: {teams}. A day is a date on which the team went out, and gains are per day. Check these teams'' days a month.","plural":"","n":0.0,"values":{"teams":"Team 1, Team 2"}}],"last_year":{"months":12.0,"visits":50,"reported":{"clients":1277.0,"days":50.0},"ordinary":{"clients":1277.0,"days":50.0},"in_plan":{"clients":1277.0,"days":50.0},"at_coming_level":1277.0,"unreported":0.0},"left_out":[],"plan_notes":1,"offer":null,"joined":{},"swapped_teams":[]}',NULL,'1ef84d3c8610aee4','{"2024-02":"a94f3461004a07b0434d","2024-04":"cf181de65953d057cfba","2024-06":"ceb7c7ae550282394e64","2024-08":"75bd1c119a1f9a298883","2024-09":"445789c178f67a5ad9f9","2024-10":"39ef00241247c27678d5","2024-11":"f0788e4041748021d69a","2024-12":"826cce904f66de208318","2025-01":"6be908feae89802162fe","2025-02":"bc9b52e1bf28f0d9088e","2025-03":"a70700850987e1fbdcc5","2025-04":"240c11d7a964facb8c72","2025-05":"ad15414765c9fe3830ca","2025-06":"ceabc5f7616d1a7afada","2025-07":"7aac54babd906eb151c7","2025-08":"e2c43bfb611ff51caf33","2025-09":"4306e62d0ea775b60e34","2025-10":"d0631e6849e90c77bb1a","2025-11":"f46286d322da96c98db3","2025-12":"cade40988620e528b05f"}','{"by_mix":null,"by_pilot":null,"fit_for_pilot":[1,2],"rehearsals":[],"months":{"first":"2024-12-01","doubt":[0.155385,0.121906,0.128268,0.13643,0.137929,0.136049,0.111465,0.105655,0.095636,0.088419,0.082103,0.085056,0.083325],"teams":{"1":[[1.0,18.0,1.0,18.0,15.24,91.61],[4.0,117.0,4.0,117.0,44.58,302.24],[1.0,36.0,1.0,36.0,16.92,286.35],[2.0,55.0,2.0,55.0,39.17,627.4],[2.0,60.0,2.0,60.0,44.36,638.84],[1.0,27.0,1.0,27.0,23.76,336.55],[3.0,72.0,3.0,72.0,76.09,861.04],[3.0,80.0,3.0,80.0,68.95,1099.61],[2.0,50.0,2.0,50.0,43.28,573.66],[4.0,66.0,4.0,66.0,83.87,1143.81],[1.0,29.0,1.0,29.0,15.94,190.89],[0.0,0.0,0.0,0.0,0.0,0.0],[2.0,16.0,2.0,16.0,44.58,535.29]],"2":[[3.0,55.0,0.0,0.0,0.0,0.0],[3.0,46.0,3.0,46.0,69.17,468.99],[1.0,28.0,1.0,28.0,25.17,425.96],[3.0,83.0,3.0,83.0,54.93,879.98],[0.0,0.0,0.0,0.0,0.0,0.0],[5.0,129.0,5.0,129.0,130.66,1850.98],[3.0,111.0,3.0,111.0,61.16,692.06],[3.0,87.0,3.0,87.0,71.14,1134.56],[2.0,60.0,2.0,60.0,56.23,745.22],[2.0,49.0,2.0,49.0,47.56,648.67],[2.0,50.0,2.0,50.0,51.51,616.75],[1.0,26.0,1.0,26.0,25.22,302.81],[0.0,0.0,0.0,0.0,0.0,0.0]]}}}');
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
INSERT INTO "programmes" VALUES(1,'trial-e','Trial é',0,'ec3ba64b57d46ce3','{"policy":"three","estimator":"pooled","form":"log","alpha":null,"beta":null,"days":20.0,"min_months":1.0,"max_months":6.0,"cutoff":null,"objective":"clients","young_weight":2.0,"adopter_weight":2.0,"cyp_factors":{}}','{"country":"UG","time_zone":"Africa/Kampala","date_order":null,"young_under":20,"extra_holidays":{},"worked_holidays":[]}','{}',1,'{"since":null,"pilot":null}');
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
	CONSTRAINT fk_sites_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE, 
	CONSTRAINT fk_sites_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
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
	CONSTRAINT uq_teams_programme_id_key UNIQUE (programme_id, "key"), 
	CONSTRAINT uq_teams_feed_hash UNIQUE (feed_hash), 
	CONSTRAINT fk_teams_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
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
INSERT INTO "users" VALUES(1,'admin@example.org','$argon2id$v=19$m=65536,t=3,p=4$i+PLVu2cnf++ZxnqCFiibg$nbQ1wQUrZzQyBE5Cr/PdGm+tC+d1NhgT9id12lYbCek','admin',1);
INSERT INTO "users" VALUES(2,'leader@example.org','$argon2id$v=19$m=65536,t=3,p=4$fwFNwDx+RZGZUiI9VtwMdQ$J7Y1GXg11dVIDMsym0F+lZ28liRiVSxK7lCqyalf5xs','leader',1);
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
