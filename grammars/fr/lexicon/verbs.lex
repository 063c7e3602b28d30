verb abaisser np
verb abaisser se à
verb abandonner
verb abandonner np
verb abattre np
verb abdiquer
verb abhorrer np state
verb abîmer np
verb abolir np
verb abonder
verb abonner se à
verb aborder np
verb aboutir à
verb aboyer
verb aboyer après
verb abréger np
verb abriter np
verb abriter se
verb absorber np
verb absoudre np
verb abstenir se
verb abstenir se de
verb abstenir se de+inf
verb abuser de
verb accabler np
verb accabler np de
verb accéder à
verb accélérer
verb accélérer np
verb accepter
verb accepter de+inf
verb accepter np
verb accepter que subjunctive
verb acclamer np
verb accompagner np
verb accomplir np
verb accorder np
verb accorder np dat
verb accorder se sur
verb accorder|de_l'importance à
verb accoster
verb accoucher
verb accoupler se
verb accoutumer se à
verb accrocher np motion
verb accrocher se
verb accrocher se à
verb accroître np
verb accroître se
verb accroupir se
verb accueillir np
verb accumuler np
verb accumuler se
verb accuser np
verb accuser np de
verb accuser np de+inf
verb acheter
verb acheter np
verb acheter np chez
verb acheter np dat
verb acheter se np
verb achever np
verb achever se
verb acquérir np
verb acquiescer
verb acquitter np
verb activer np
verb actualiser np
verb adapter np
verb adapter np à
verb adapter se
verb adapter se à
verb additionner np
verb adhérer
verb adhérer à
verb admettre inf
verb admettre np
verb admettre np à
verb admettre que
verb administrer np
verb admirer np state
verb admirer np pour state
verb adonner se à
verb adopter np
verb adorer inf state
verb adorer np state
verb adoucir np
verb adresser np dat
verb adresser se à
verb advenir de être
verb aérer np
verb affaiblir np
verb affaiblir se
verb affaisser se
verb affecter np
verb afficher np
verb affirmer np
verb affirmer que
verb affliger np
verb affluer motion
verb affoler se
verb affréter np
verb affronter np
verb affronter se
verb agacer np
verb agenouiller se
verb aggraver np
verb aggraver se
verb agir
verb agir comme
verb agir se il de state
verb agiter np
verb agiter|la_main
verb agrandir np
verb agresser np
verb agripper np
verb aider
verb aider np
verb aider np avec
verb aider np dans
verb aider np pour
verb aider np à
verb aider np à+inf
verb aider pour
verb aider à
verb aider à+inf
verb aiguiser np
verb aimer state
verb aimer inf state
verb aimer np state
verb aimer que subjunctive state
verb aimer|bien inf state
verb aimer|bien np state
verb aimer|mieux inf state
verb ajourner np
verb ajouter np
verb ajouter np à
verb ajouter que
verb ajuster np
verb alarmer np
verb alerter np
verb aliéner np
verb aligner se
verb alimenter np
verb allaiter np
verb alléger np
verb alléguer que
verb aller être motion
verb aller adj être
verb aller avec être
verb aller dat être state
verb aller inf être
verb aller|à_pied être motion
verb aller|bien dat être state
verb aller|chercher np être
verb aller|de_pair avec être
verb aller|en se
verb aller|en_voiture être motion
verb aller|ensemble être
verb aller|là-bas être
verb aller|nager être
verb aller|voir np être
verb allonger se motion
verb allouer np
verb allumer np
verb altérer np
verb alterner
verb amasser np
verb améliorer np
verb améliorer se
verb amender np
verb amener np motion
verb amener np dat
verb amener np à+inf
verb amortir np
verb amputer np
verb amuser np
verb amuser se
verb analyser np
verb ancrer np
verb anéantir np
verb animer np
verb annoncer np
verb annoncer que
verb annuler
verb annuler np
verb anticiper np
verb apaiser np
verb apaiser se
verb apercevoir np
verb apercevoir se de
verb apercevoir se que
verb apparaître être
verb apparaître il que
verb appareiller
verb appartenir state motion
verb appartenir dat state
verb appâter np motion
verb appeler
verb appeler np
verb appeler np nom
verb applaudir
verb applaudir np
verb appliquer np
verb appliquer np à
verb appliquer se
verb appliquer se à state
verb apporter np motion
verb apporter np dat
verb apporter np à
verb apprécier de+inf state
verb apprécier np state
verb apprécier que subjunctive state
verb appréhender np
verb apprendre
verb apprendre dat que
verb apprendre dat si
verb apprendre dat à+inf
verb apprendre de
verb apprendre np
verb apprendre np dat
verb apprendre np de
verb apprendre np sur
verb apprendre que
verb apprendre si
verb apprendre à+inf
verb apprendre|par_cœur np
verb apprêter se
verb apprêter se à+inf
verb apprivoiser np
verb approcher
verb approcher np
verb approcher se
verb approcher se de
verb approcher|furtivement se
verb approcher|furtivement se de
verb approuver
verb approuver np
verb approvisionner np en
verb appuyer
verb appuyer np
verb appuyer se contre
verb appuyer se sur
verb appuyer sur motion
verb argumenter
verb armer np
verb arnaquer np
verb arracher np
verb arranger np
verb arranger se
verb arranger se pour+inf
verb arrêter
verb arrêter de+inf
verb arrêter np
verb arrêter np pour
verb arrêter se
verb arrêter se de+inf
verb arriver être motion
verb arriver dat être
verb arriver à être
verb arriver à+inf être
verb arroser np
verb articuler np
verb asphyxier np
verb aspirer np
verb aspirer à state
verb aspirer à+inf state
verb assaisonner np
verb assassiner np
verb assécher se
verb assembler np
verb assembler se
verb asseoir se motion
verb assiéger np
verb assigner np
verb assigner np dat
verb assimiler np à
verb assister
verb assister np
verb assister np dans
verb assister à
verb associer np à
verb assombrir np
verb assombrir se
verb assommer np
verb assoupir se
verb assumer np
verb assurer dat que
verb assurer np
verb assurer np contre
verb assurer np de
verb assurer se que
verb asticoter np
verb attacher np
verb attacher np à
verb attacher se
verb attaquer
verb attaquer np
verb attaquer se à
verb attarder se
verb attarder se sur
verb atteindre np
verb attendre
verb attendre de de+inf
verb attendre de+inf
verb attendre np
verb attendre np de
verb attendre pour+inf
verb attendre que subjunctive
verb attendre se que subjunctive state
verb attendre se à state
verb attendre se à+inf state
verb attendre|avec_impatience np
verb atténuer np
verb atténuer se
verb atterrir
verb attirer np
verb attiser np
verb attraper np
verb attraper|froid
verb attribuer np
verb attribuer np dat
verb attribuer np à
verb attrister np
verb auditer np
verb augmenter motion
verb augmenter np
verb automatiser np
verb autoriser np
verb autoriser np à+inf
verb avaler
verb avaler np
verb avancer
verb avancer np
verb avancer np dat
verb avancer se
verb avérer se adj
verb avérer se il que
verb avérer se nom
verb avertir de
verb avertir np
verb avertir np de
verb avertir np de+inf
verb avertir np que
verb avertir que
verb aveugler np
verb aviser np
verb aviser np de
verb avoir np state
verb avoir|accès à state
verb avoir|affaire à state
verb avoir|besoin de state
verb avoir|besoin de pour+inf state
verb avoir|besoin de+inf state
verb avoir|besoin que state subjunctive
verb avoir|chaud state
verb avoir|confiance en state
verb avoir|de_bonnes_intentions state
verb avoir|de_l'importance state
verb avoir|de_la_peine pour state
verb avoir|des_difficultés à+inf state
verb avoir|des_haut-le-cœur
verb avoir|des_nouvelles de
verb avoir|droit à state
verb avoir|du_chagrin state
verb avoir|du_mal avec state
verb avoir|du_mal à+inf state
verb avoir|envie de state
verb avoir|envie de+inf state
verb avoir|envie que subjunctive state
verb avoir|faim state
verb avoir|froid state
verb avoir|hâte de+inf state
verb avoir|honte state
verb avoir|honte de state
verb avoir|horreur de state
verb avoir|horreur de+inf state
verb avoir|l'air adj state
verb avoir|l'air de state
verb avoir|l'air de+raise state
verb avoir|l'impression que state
verb avoir|l'intention de+inf state
verb avoir|le_goût de state
verb avoir|le_regret de+inf state
verb avoir|le_sentiment que state
verb avoir|les_moyens de+inf state
verb avoir|lieu
verb avoir|mal state
verb avoir|mal à state
verb avoir|peur state
verb avoir|peur de state
verb avoir|peur que subjunctive state
verb avoir|pitié de state
verb avoir|raison state
verb avoir|recours à
verb avoir|soif state
verb avoir|sommeil state
verb avoir|tendance à+inf state
verb avoir|tort state
verb avoir|un_goût de state
verb avouer
verb avouer inf
verb avouer np
verb avouer np dat
verb avouer que
verb babiller
verb bachoter
verb bagarrer se
verb baigner np
verb baigner se
verb bailler
verb bâiller
verb bâillonner np
verb baiser np
verb baisser motion
verb baisser np
verb baisser se
verb baisser|les_bras
verb baisser|les_yeux
verb balader se
verb balancer np
verb balancer se
verb balayer
verb balayer np
verb balbutier
verb balbutier np
verb bander np
verb bannir np
verb bannir np de
verb baptiser np
verb barboter
verb barrer np
verb barricader np
verb basculer
verb baser np sur
verb batifoler
verb bâtir np
verb battre
verb battre np
verb battre np à
verb battre se
verb battre se contre
verb battre se pour
verb battre|à_mort np
verb battre|en_retraite
verb battre|fort
verb bavarder
verb baver
verb bégayer
verb bénéficier de
verb bénir np
verb bercer np
verb berner np
verb bifurquer
verb biper
verb blaguer
verb blâmer np
verb blâmer np pour
verb blanchir np
verb blesser np
verb blesser se
verb bloguer
verb bloquer np
verb bloquer se
verb blottir se
verb blottir se contre
verb bluffer
verb boire
verb boire np
verb boire à
verb boiter
verb bombarder np
verb bombarder np de
verb bondir motion
verb booster np
verb border np state
verb bosser
verb boucher np
verb boucher se
verb boucler np
verb bouder
verb bouffer
verb bouffer np
verb bouger motion
verb bouger np motion
verb bouillir
verb bouillonner
verb bouleverser np
verb bourdonner
verb bourrer np motion
verb bousculer np
verb bousculer se motion
verb bousiller np
verb boutonner np
verb boxer
verb boycotter np
verb brancher np
verb brandir np
verb braquer np
verb braquer np sur
verb brasser np
verb bredouiller
verb breveter np
verb bricoler
verb briefer np
verb briller
verb briser np
verb briser se
verb broder
verb broder np
verb broncher
verb bronzer
verb brosser np
verb brosser se np
verb brouiller se
verb brouter
verb broyer np
verb bruiner il
verb bruire
verb brûler
verb brûler np
verb brusquer np
verb brutaliser np
verb cabosser np
verb cacher np
verb cacher np dat
verb cacher se
verb cacher se de
verb calculer
verb calculer np
verb calculer si
verb caler
verb câliner np
verb calmer np
verb calmer se
verb calomnier np
verb cambrioler np
verb camoufler np
verb camper
verb cancaner
verb capituler
verb capter np
verb captiver np
verb capturer np
verb caqueter
verb caractériser np
verb caresser np
verb carillonner
verb casser
verb casser np
verb casser se
verb casser|net np
verb cataloguer np
verb causer
verb causer np
verb causer np dat
verb cautériser np
verb cautionner np
verb céder
verb céder dat
verb céder|le_passage
verb célébrer np
verb censurer np
verb cerner np
verb cesser
verb cesser de+inf
verb cesser np
verb chahuter np
verb chamailler se
verb chanceler motion
verb changer
verb changer de
verb changer np
verb changer np en
verb changer se
verb changer se en
verb chanter
verb chanter np
verb chanter np dat
verb chanter|en_chœur
verb charger np
verb charger np de
verb charger np de+inf
verb charger se de
verb charmer np
verb chasser
verb chasser np
verb châtier np
verb chatouiller
verb chatouiller np
verb chauffer np
verb chavirer
verb chercher
verb chercher np
verb chercher si
verb chercher à+inf
verb chercher|à_tâtons np
verb chercher|des_noises dat
verb chercher|sur_Google np
verb chérir np state
verb chevaucher motion
verb chevaucher np
verb chier
verb chiffrer np
verb choir motion
verb choisir
verb choisir de+inf
verb choisir entre
verb choisir np
verb choisir si
verb choper np
verb choquer np
verb chouchouter np
verb choyer np
verb chuchoter
verb chuchoter np
verb chuchoter np dat
verb chuchoter que
verb chuter motion
verb cibler np
verb cicatriser
verb cingler np
verb circuler motion
verb cirer np
verb citer np
verb clapoter
verb claquer
verb claquer np
verb clarifier np
verb classer np
verb classer np comme
verb classer se
verb classifier np
verb cligner|des_yeux
verb clignoter
verb cliquer
verb cliquer sur
verb cliqueter
verb cloner np
verb clore np
verb clouer np motion
verb coasser
verb cocher np
verb cogiter
verb cogner np
verb cogner se np
verb cogner à
verb coincer se
verb coïncider
verb coïncider avec
verb collaborer
verb collaborer avec
verb collecter np
verb collectionner np
verb coller
verb coller np motion
verb coller à
verb colorer np
verb colorier np
verb combattre
verb combattre np
verb combattre pour
verb combiner np
verb combiner np avec
verb combler np
verb combler np de
verb commander
verb commander np
verb commander np dat
verb commémorer np
verb commencer
verb commencer de+inf
verb commencer np
verb commencer par
verb commencer à+inf
verb commenter np
verb commercer avec
verb commérer
verb commettre np
verb communiquer
verb communiquer avec
verb communiquer np
verb comparaître
verb comparer np
verb comparer np avec
verb comparer np à
verb compatir avec
verb compatir à
verb compenser np
verb compléter np
verb complimenter np
verb compliquer np
verb comploter np
verb comporter np state
verb comporter se
verb comporter se adj
verb comporter se comme
verb composer np
verb composer se de state
verb composter np
verb comprendre
verb comprendre np
verb comprendre que
verb comprendre si
verb comprendre|mal
verb comprendre|mal np
verb comprimer np
verb compromettre np
verb compter state
verb compter avec
verb compter inf state
verb compter np
verb compter pour state
verb compter sur state
verb concentrer np sur
verb concentrer se
verb concentrer se sur
verb concerner np state
verb concevoir np
verb concilier np
verb concilier np avec
verb conclure np
verb conclure que
verb concorder state
verb concourir
verb concourir contre
verb concurrencer np
verb condamner np
verb condamner np pour
verb condamner np à
verb conduire motion
verb conduire np motion
verb conduire se
verb conduire à
verb conduire|mal se
verb confectionner np
verb confesser np
verb confesser se
verb confier np dat
verb confier se à
verb configurer np
verb confiner np
verb confirmer np
verb confirmer que
verb confisquer np
verb confondre np
verb confondre np avec
verb conformer se à
verb confronter np
verb confronter np à
verb congédier np
verb congeler np
verb conjuguer np
verb connaître np state
verb connaître se en state
verb connecter np
verb connecter np à
verb connecter se
verb connecter se à
verb conquérir np
verb consacrer np à
verb consacrer se à
verb conseiller dat de+inf
verb conseiller np
verb conseiller np dat
verb consentir
verb consentir à
verb conserver np
verb considérer np
verb considérer np adj state
verb considérer np comme state
verb considérer que state
verb considérer se comme state
verb consister en state
verb consister à+inf state
verb consoler np
verb consommer np
verb conspirer
verb constater que
verb consterner np
verb constituer np
verb construire np
verb construire np dat
verb consulter np
verb consumer se
verb contacter np
verb contaminer np
verb contempler np
verb contenir np state
verb contenter np
verb contenter se de
verb conter np
verb contester np
verb continuer
verb continuer avec
verb continuer de+inf
verb continuer np
verb continuer à+inf
verb contourner np
verb contracter np
verb contraindre np à
verb contraindre np à+inf
verb contrarier np
verb contraster avec state
verb contrecarrer np
verb contredire np
verb contredire se
verb contrefaire np
verb contribuer à
verb contribuer à+inf
verb contrôler np
verb convaincre np
verb convaincre np de
verb convaincre np de+inf
verb convaincre np que
verb convenir state
verb convenir dat state
verb convenir de
verb convenir de+inf
verb convenir que
verb converser
verb convertir np
verb convertir np en
verb convertir np à
verb convertir se à
verb convier np
verb convier np à
verb convoquer np
verb coopérer
verb coopérer avec
verb copier np
verb correspondre state
verb correspondre avec
verb correspondre à state
verb corriger np
verb corroborer np
verb corrompre np
verb coucher
verb coucher np
verb coucher se motion
verb coudre
verb coudre np
verb couiner
verb couler motion
verb couler np
verb couler|à_flots motion
verb couper
verb couper np
verb couper se
verb couper|en_dés np
verb couper|en_tranches np
verb couper|la_parole dat
verb couper|le_son de
verb courber np
verb courber se
verb courir motion
verb courir après
verb courir np
verb courir|partout
verb couronner np
verb couter np
verb coûter np state
verb coûter|cher state
verb couvrir np
verb couvrir np de
verb cracher
verb cracher np
verb craindre
verb craindre np state
verb craindre pour state
verb craindre que subjunctive state
verb cramponner se à
verb craquer
verb craquer pour
verb créer np
verb crépiter
verb creuser
verb creuser np
verb crever
verb crier
verb crier après
verb crier np
verb crier sur
verb crisser
verb critiquer np
verb critiquer np pour
verb croasser
verb croire state
verb croire en state
verb croire inf state
verb croire np state
verb croire que state
verb croire si state
verb croire à state
verb croiser np
verb croiser se
verb croître
verb croquer dans
verb crucifier np
verb crypter np
verb cueillir np
verb cuire
verb cuire np
verb cuire|à_la_vapeur np
verb cuisiner
verb cuisiner np
verb cuisiner np dat
verb cultiver np
verb damner np
verb dandiner se
verb danser
verb danser np
verb dater np
verb déambuler
verb déballer np
verb débarquer
verb débarrasser np
verb débarrasser np de
verb débarrasser se de
verb débattre
verb débattre de
verb débattre se
verb déblayer np
verb débloquer np
verb déboguer np
verb déboîter np
verb déborder
verb déboucler np
verb déboutonner np
verb débrancher np
verb débrouiller se
verb débuter
verb décaler np
verb décapiter np
verb décéder être
verb décerner np dat
verb décevoir np
verb décharger np
verb déchiffrer np
verb déchiqueter np
verb déchirer np motion
verb déchirer se
verb décider
verb décider de
verb décider de+inf
verb décider np
verb décider que
verb décider se
verb décider se pour
verb décider se à+inf
verb décider si
verb décimer np
verb déclarer np
verb déclarer np dat
verb déclarer np nom
verb déclarer que
verb déclarer se
verb déclencher np
verb déclencher se
verb décliner
verb décliner np
verb décoder np
verb décoller
verb décoller se
verb décolorer se
verb décomposer se
verb décompresser
verb déconcerter np
verb décongeler np
verb déconnecter np
verb déconnecter se
verb déconseiller dat de+inf
verb déconseiller np
verb déconseiller np dat
verb décorer np
verb décortiquer np
verb découler de
verb découper np
verb décourager np
verb décourager np de+inf
verb décourager se
verb découvrir
verb découvrir np
verb découvrir que
verb découvrir si
verb décréter np
verb décréter que
verb décrire np
verb décrire np comme
verb décrire np dat
verb décrire si
verb décrocher
verb décrocher np
verb décroître
verb dédicacer np
verb dédier np dat
verb dédommager np
verb dédommager np de
verb défaire np
verb défaire se de
verb défaire|les_valises
verb défendre dat de+inf
verb défendre np
verb défendre np contre
verb défendre se
verb défier np
verb défier np à
verb défiler motion
verb définir np motion
verb définir np comme
verb déformer np
verb dégager
verb dégager np
verb dégager se
verb dégeler
verb dégénérer
verb déglutir
verb dégonfler se
verb dégoter np
verb dégoûter np
verb dégringoler motion
verb déguerpir
verb déguiser np
verb déguiser se
verb déguiser se en
verb déguster np
verb déjeuner
verb déjouer np
verb délaisser np
verb délecter se de
verb déléguer np
verb délier np
verb délirer
verb délivrer np
verb délivrer np de
verb demander
verb demander dat
verb demander dat de+inf
verb demander dat si
verb demander np
verb demander np dat
verb demander que subjunctive
verb demander se state
verb demander se si
verb demander si
verb demander à+inf
verb demander|conseil dat
verb demander|en_mariage np
verb demander|pardon
verb demander|pardon dat
verb démanger
verb démanteler np
verb démarquer se
verb démarrer
verb démarrer np
verb démasquer np
verb déménager motion
verb démener se
verb démentir np
verb demeurer
verb demeurer adj
verb demeurer nom
verb démissionner
verb démissionner comme
verb démissionner de
verb démolir np
verb démonter np
verb démontrer np
verb démontrer que
verb dénoncer np
verb dénouer np
verb dépanner np
verb dépasser np
verb dépêcher se motion
verb dépeindre np
verb dépénaliser np
verb dépendre de state
verb dépenser np
verb dépenser np en
verb dépenser np pour
verb dépenser se
verb déplacer np motion
verb déplacer se motion
verb déplaire dat
verb déplier np
verb déplier se
verb déplorer np
verb déployer np
verb déporter np
verb déposer np
verb dépouiller np de
verb déprimer np
verb dérailler
verb déranger np
verb déranger np avec
verb déranger se
verb déraper
verb dériver motion
verb dériver de state
verb dérober np
verb dérober se à
verb dérouler np
verb dérouler se
verb dérouter np
verb désactiver np
verb désamorcer np
verb désapprouver np
verb désarmer
verb désarmer np
verb descendre être motion
verb descendre de être
verb descendre np
verb descendre|en_courant être
verb désencombrer np
verb déserter np
verb désespérer
verb désespérer de
verb déshabiller np
verb déshabiller se
verb désherber np
verb déshériter np
verb déshonorer np
verb désigner np
verb désirer inf state
verb désirer np state
verb désister se
verb désobéir dat
verb désorienter np
verb desserrer np
verb dessiner
verb dessiner np
verb dessiner np dat
verb dessoûler
verb déstabiliser np
verb détacher np
verb détacher se
verb détailler np
verb détecter np
verb déteindre sur
verb détendre np
verb détendre se
verb détenir np state
verb détériorer se
verb déterminer np
verb déterminer si
verb déterrer np
verb détester inf state
verb détester np state
verb détester que subjunctive state
verb détourner np
verb détourner np de
verb détourner se
verb détourner|le_regard
verb détourner|les_yeux
verb détruire np
verb dévaler np
verb dévaliser np
verb dévaluer np
verb devancer np
verb dévaster np
verb développer np
verb développer se
verb devenir adj être
verb devenir nom être
verb devenir|réalité être
verb déverrouiller np
verb déverser np
verb dévier
verb dévier de
verb deviner
verb deviner np
verb deviner que
verb deviner si
verb dévisager np
verb dévisser np
verb dévoiler np
verb devoir np state
verb devoir np dat state
verb dévorer np
verb diagnostiquer np
verb dicter np
verb dicter np dat
verb différencier np
verb différer state
verb différer de state
verb diffuser np
verb digérer np
verb dilapider np
verb dilater se
verb diminuer
verb diminuer np
verb dîner
verb dire
verb dire dat
verb dire dat de+inf
verb dire dat que
verb dire dat si
verb dire np
verb dire np adj
verb dire np dat
verb dire np de
verb dire np sur
verb dire que
verb dire se que
verb dire si
verb dire|bonjour dat
verb dire|merci
verb diriger np
verb diriger np vers
verb diriger se motion
verb diriger se vers
verb discipliner np
verb discriminer np
verb discuter
verb discuter avec
verb discuter de
verb discuter np
verb discuter si
verb disparaître
verb disperser np
verb disperser se
verb disposer de state
verb disposer np
verb disputer se
verb disputer se avec
verb disputer se np
verb disputer se pour
verb disputer se sur
verb disqualifier np
verb dissimuler np
verb dissimuler np dat
verb dissiper se
verb dissoudre np
verb dissoudre se
verb dissuader np
verb dissuader np de+inf
verb distancer np
verb distancier se de
verb distinguer entre
verb distinguer np
verb distinguer np de
verb distinguer se
verb distraire np
verb distraire np de
verb distribuer np
verb distribuer np dat
verb divertir np
verb diviser np
verb diviser np en
verb diviser se
verb divorcer
verb divorcer de
verb divulguer np
verb documenter np
verb dominer
verb dominer np
verb dompter np
verb donner np
verb donner np dat
verb donner sur state
verb donner|à_manger dat
verb donner|à_manger np dat
verb donner|des_coups_de_pied
verb donner|des_cours_particuliers dat
verb donner|des_ordres dat
verb donner|droit dat à
verb donner|l'ordre dat de+inf
verb donner|la_peine se de+inf
verb donner|la_priorité à
verb donner|lieu à
verb donner|naissance
verb donner|un_coup_de_main
verb donner|un_coup_de_main dat
verb donner|un_coup_de_pied dat
verb donner|un_coup_de_poing dat
verb donner|un_pourboire dat
verb donner|une_conférence
verb donner|une_pichenette à motion
verb dorloter np
verb dormir
verb dormir|encore
verb dormir|trop_longtemps
verb doter np de
verb double-cliquer
verb double-cliquer sur
verb doubler
verb doubler np
verb doucher se
verb douter de state
verb douter que subjunctive state
verb douter se de state
verb douter se que state
verb draguer np
verb drainer np
verb dramatiser
verb draper np motion
verb dresser np
verb dribbler
verb dribbler np
verb duper np
verb dupliquer np
verb durer
verb durer np
verb dynamiter np
verb éblouir np
verb ébruiter np
verb ébruiter se
verb écarter np
verb écarter se
verb écarter se de
verb échanger np
verb échanger np avec
verb échanger np contre
verb échantillonner np
verb échapper dat
verb échapper se
verb échapper se de
verb échapper à
verb échauffer se
verb échouer
verb échouer à
verb échouer à+inf
verb éclabousser np
verb éclaircir np
verb éclaircir se
verb éclairer np
verb éclater
verb éclater en
verb éclater se
verb éclipser se
verb éclore
verb économiser
verb économiser np
verb écosser np
verb écouler se
verb écouter
verb écouter np
verb écouter|aux_portes
verb écouter|en_cachette np
verb écrabouiller np
verb écraser np
verb écraser se
verb écrémer np
verb écrier se
verb écrire
verb écrire dat
verb écrire np
verb écrire np dat
verb écrire que
verb écrire sur
verb écrouler se
verb écœurer np
verb éditer np
verb éduquer np
verb effacer np
verb effaroucher np
verb effectuer np
verb effilocher se
verb effondrer se
verb efforcer se de+inf
verb effrayer np
verb égaler np
verb égarer np
verb égarer se
verb égayer np
verb égayer se
verb égoutter np
verb élaborer np
verb élaguer np
verb élancer se motion
verb élargir np
verb élargir se
verb élever np
verb élever se
verb élever se à state
verb éliminer np
verb élire np
verb élire np comme
verb élire np nom
verb éloigner np
verb éloigner se
verb éloigner se de
verb élucider np
verb éluder np
verb émaner de
verb emballer np
verb emballer se
verb embarquer dans
verb embarrasser np
verb embaucher np
verb embêter np
verb embêter np avec
verb embêter se
verb emboutir np
verb embrasser np
verb embrasser se
verb embrouiller np
verb émerger
verb émerger de
verb émerveiller se de
verb émettre np
verb émigrer motion
verb émincer np
verb emménager
verb emmener np motion
verb emmerder np
verb émouvoir np motion
verb empaqueter np
verb emparer se de
verb empêcher np
verb empêcher np de+inf
verb empester state
verb empester np state
verb empiéter sur
verb empiler np
verb empirer
verb emplir np
verb employer np
verb empoisonner np
verb emporter np motion
verb empresser se de+inf
verb emprisonner np
verb emprunter np
verb emprunter np dat
verb encadrer np
verb encaisser np
verb encercler np
verb enchaîner np à
verb enchanter np
verb enchérir sur
verb encourager np
verb encourager np à+inf
verb encourir np
verb endommager np
verb endormir se
verb endosser np
verb endurer np
verb énerver np
verb énerver se
verb enfermer np
verb enfermer|dehors np
verb enfiler np
verb enflammer np
verb enflammer se
verb enfler
verb enfoncer np motion
verb enfouir np
verb enfreindre np
verb enfuir se
verb enfuir se de
verb engager np
verb engager se
verb engager se dans
verb engager se à
verb engager se à+inf
verb engloutir np
verb engraisser np
verb engueuler np
verb enguirlander np
verb enivrer np
verb enivrer se
verb enlacer np
verb enlacer se
verb enlever np
verb enlever np dat
verb enlever np de
verb enliser se
verb ennuyer np
verb ennuyer se
verb énoncer np
verb enquérir se de
verb enquêter
verb enquêter sur
verb enregistrer np
verb enregistrer se
verb enrhumer se
verb enrichir np
verb enrôler np
verb enrôler se
verb enrouler np motion
verb enseigner
verb enseigner dat
verb enseigner dat que
verb enseigner dat si
verb enseigner dat à+inf
verb enseigner np
verb enseigner np dat
verb ensevelir np
verb ensuivre se
verb entamer np
verb entasser np
verb entasser se
verb entendre
verb entendre np
verb entendre np inf
verb entendre np par
verb entendre que
verb entendre se
verb entendre se avec
verb entendre si
verb entendre|dire que
verb entendre|par_hasard np
verb entendre|parler de
verb enterrer np
verb enthousiasmer np
verb entourer np
verb entraider se
verb entrainer np
verb entraîner np
verb entraîner se
verb entraîner se à+inf
verb entraver np
verb entreposer np
verb entreprendre de+inf
verb entreprendre np
verb entrer être motion
verb entrer dans être
verb entrer|en_collision être
verb entrer|en_collision avec être
verb entrer|en_conflit avec être
verb entrer|en_douce être
verb entrer|en_éruption être
verb entrer|par_effraction être
verb entrer|par_effraction dans être
verb entretenir np
verb entretenir se avec
verb entrevoir np
verb énumérer np
verb envahir np
verb envelopper np
verb envelopper np dans
verb envier np state
verb envier np pour state
verb envisager de+inf
verb envisager np
verb envoler se
verb envoûter np
verb envoyer np motion
verb envoyer np dat
verb envoyer np à
verb envoyer|des_SMS
verb envoyer|par_e-mail np dat
verb envoyer|un_courriel dat
verb envoyer|un_e-mail dat
verb envoyer|un_SMS dat
verb envoyer|un_texto dat
verb épaissir
verb épaissir np
verb épanouir se
verb épargner
verb épargner np
verb épargner np dat
verb éparpiller np
verb épater np
verb épeler
verb épeler np
verb éperonner np
verb épingler np motion
verb éplucher np
verb éponger np
verb épouser np
verb épousseter np
verb éprendre se de
verb éprouver np
verb épuiser np
verb épuiser se
verb équilibrer np
verb équiper np
verb équiper np de
verb équivaloir à
verb éradiquer np
verb érafler np
verb ériger np
verb errer motion
verb escalader np
verb escompter np
verb escorter np motion
verb escroquer np
verb espérer state
verb espérer inf state
verb espérer np state
verb espérer que state
verb espionner
verb espionner np
verb esquisser np
verb esquiver np
verb esquiver se
verb essayer
verb essayer de+inf
verb essayer np
verb essorer np
verb essuyer np
verb estimer np state
verb estimer np à
verb estimer que state
verb estomper se
verb établir np
verb établir que
verb établir se
verb étaler np
verb étancher np
verb étayer np
verb éteindre np
verb éteindre se motion
verb étendre np
verb étendre se motion
verb éterniser se
verb éternuer
verb étinceler
verb étiqueter np
verb étirer np
verb étirer se
verb étonner np
verb étouffer
verb étouffer np
verb étouffer se
verb étouffer se avec
verb étourdir np
verb étrangler np
verb être|à_court de state
verb être|à_la_traîne state
verb être|au_courant de state
verb être|d'accord state
verb être|d'accord avec state
verb être|d'accord pour+inf state
verb être|d'accord que state
verb être|d'accord sur state
verb être|debout state
verb être|en_désaccord state
verb être|en_désaccord avec state
verb être|en_deuil state
verb étreindre np
verb étreindre se
verb être|propriétaire de state
verb être|somnambule state
verb être|témoin de
verb être|victime de
verb étudier
verb étudier np
verb étudier pour
verb euthanasier np
verb évacuer np
verb évader se
verb évader se de
verb évaluer np
verb évanouir se
verb évaporer se
verb éveiller np
verb éveiller se
verb éventer np
verb évincer np
verb éviter de+inf
verb éviter np
verb évoluer
verb évoquer np
verb exacerber np
verb exagérer
verb exagérer np
verb examiner np
verb exaspérer np
verb exaucer np
verb excéder np
verb exceller
verb exciter np
verb exciter se
verb exclure np
verb exclure np de
verb excommunier np
verb excuser np
verb excuser np de
verb excuser np de+inf
verb excuser np pour
verb excuser se
verb excuser se de
verb excuser se de+inf
verb excuser se pour
verb exécrer np state
verb exécuter np
verb exercer np
verb exercer se
verb exercer se à+inf
verb exhaler np
verb exhiber np
verb exhorter np à+inf
verb exiger de+inf
verb exiger np
verb exiger np de
verb exiger que subjunctive
verb exiler np
verb exister state
verb expédier np
verb expérimenter
verb expier np
verb expirer
verb expliquer
verb expliquer dat que
verb expliquer dat si
verb expliquer np
verb expliquer np dat
verb expliquer que
verb expliquer se
verb expliquer si
verb exploiter np
verb explorer np
verb exploser
verb exporter np
verb exposer np
verb exposer np à
verb exprimer np
verb exprimer se
verb expulser np
verb expulser np de
verb externaliser np
verb extirper np
verb extraire np
verb fabriquer np
verb fabriquer np avec
verb fâcher np
verb fâcher se
verb façonner np
verb facturer np
verb facturer np dat
verb faiblir
verb faire il adj state
verb faire np
verb faire np avec
verb faire np dat
verb faire np de
verb faire np inf causative
verb faire se adj
verb faire se à
verb faire|à_manger
verb faire|affaire avec
verb faire|allusion à
verb faire|appel à
verb faire|attention
verb faire|attention à
verb faire|atterrir np
verb faire|au_crochet np
verb faire|avancer_à_la_rame np
verb faire|bouillir np
verb faire|briller np
verb faire|chanter np
verb faire|chauffer np
verb faire|chier np
verb faire|circuler np
verb faire|confiance dat state
verb faire|cuire np
verb faire|de_l'auto-stop motion
verb faire|de_l'exercice
verb faire|de_la_magie
verb faire|de_la_pâtisserie
verb faire|de_la_planche_à_voile
verb faire|de_la_plongée_avec_tuba
verb faire|de_la_publicité
verb faire|de_la_publicité pour
verb faire|de_la_randonnée motion
verb faire|de_la_voile motion
verb faire|de_leur_mieux
verb faire|de_mon_mieux
verb faire|de_notre_mieux
verb faire|de_son_mieux
verb faire|de_ton_mieux
verb faire|de_votre_mieux
verb faire|défection
verb faire|défiler
verb faire|demi-tour
verb faire|des_achats
verb faire|des_câlins
verb faire|des_courses
verb faire|des_économies
verb faire|des_études
verb faire|des_expériences
verb faire|des_grillades
verb faire|des_heures_supplémentaires
verb faire|des_merveilles
verb faire|des_recherches
verb faire|des_recherches sur
verb faire|des_reproches dat
verb faire|don dat de
verb faire|don de
verb faire|du_baby-sitting
verb faire|du_bénévolat
verb faire|du_crochet
verb faire|du_jogging motion
verb faire|du_mal dat
verb faire|du_rangement
verb faire|du_roller
verb faire|du_shopping
verb faire|du_skateboard
verb faire|du_ski
verb faire|du_snowboard
verb faire|du_souci se
verb faire|du_souci se pour
verb faire|du_sport
verb faire|du_stop motion
verb faire|du_tourisme
verb faire|du_vélo motion
verb faire|éclore np
verb faire|en se
verb faire|en_sorte que subjunctive
verb faire|enrager np
verb faire|entrer np
verb faire|étalage de
verb faire|exploser np
verb faire|face
verb faire|face à
verb faire|faillite
verb faire|feu
verb faire|fi de
verb faire|fonctionner np
verb faire|fondre np
verb faire|fortune
verb faire|frire np
verb faire|fuir np
verb faire|gicler np motion
verb faire|glisser np motion
verb faire|grève
verb faire|griller np
verb faire|halte
verb faire|irruption
verb faire|irruption dans
verb faire|l'acquisition de
verb faire|l'école_buissonnière
verb faire|l'éloge de
verb faire|l'expérience de
verb faire|l'idiot
verb faire|l'imbécile
verb faire|la_connaissance de
verb faire|la_course motion
verb faire|la_cuisine
verb faire|la_distinction entre
verb faire|la_fête
verb faire|la_grasse_matinée
verb faire|la_lecture dat
verb faire|la_morale dat
verb faire|la_moue
verb faire|la_navette motion
verb faire|la_queue
verb faire|la_sieste
verb faire|la_vaisselle
verb faire|le_commerce de
verb faire|le_guet
verb faire|le_ménage
verb faire|le_pitre
verb faire|le_plein
verb faire|le_plein de
verb faire|le_tour motion
verb faire|le_tour de
verb faire|le_vœu de+inf
verb faire|les_cent_pas
verb faire|les_courses
verb faire|les_valises
verb faire|mal state
verb faire|mal dat
verb faire|mal se
verb faire|marche_arrière
verb faire|marcher np
verb faire|mention de
verb faire|mieux de+inf
verb faire|mine de+inf
verb faire|montre de
verb faire|nuit il state
verb faire|office de
verb faire|partie de state
verb faire|parvenir np dat
verb faire|passer se pour
verb faire|payer np dat
verb faire|pénétrer np
verb faire|penser np à
verb faire|peur dat
verb faire|pipi
verb faire|pivoter np
verb faire|place
verb faire|plaisir dat
verb faire|pousser np
verb faire|pression sur
verb faire|preuve de
verb faire|prisonnier np
verb faire|rage
verb faire|rebondir np
verb faire|référence à
verb faire|remarquer np
verb faire|remarquer que
verb faire|respecter np
verb faire|ressortir np
verb faire|rôtir np
verb faire|sauter np
verb faire|semblant
verb faire|semblant de+inf
verb faire|semblant que
verb faire|signe
verb faire|signe dat
verb faire|suivre np
verb faire|sursauter np
verb faire|taire np
verb faire|tic-tac
verb faire|tomber np motion
verb faire|tourner np
verb faire|tournoyer np
verb faire|tremper np
verb faire|trop_cuire np
verb faire|un_câlin dat
verb faire|un_clin_d'œil
verb faire|un_clin_d'œil dat
verb faire|un_commentaire
verb faire|un_compromis
verb faire|un_don
verb faire|un_geste
verb faire|un_pas motion
verb faire|un_pas_en_avant
verb faire|un_régime
verb faire|un_saut
verb faire|un_signe_de_tête dat
verb faire|une_demande de
verb faire|une_descente dans
verb faire|une_digression
verb faire|une_embardée
verb faire|une_pause
verb faire|une_sieste
verb faire|visiter dat
verb faire|vite
verb faire|voir np dat
verb faire|voler np
verb falsifier np
verb familiariser np avec
verb faner se
verb farcir np motion
verb farfouiller
verb fasciner np
verb fatiguer np
verb faufiler se motion
verb favoriser np
verb faxer np
verb faxer np dat
verb féconder np
verb feindre de+inf
verb feindre np
verb fêler np
verb féliciter np
verb féliciter np de
verb féliciter np pour
verb fendre np
verb fendre se
verb fermer
verb fermer np
verb fermer se
verb fermer|à_clé np
verb fermer|à_clef np
verb fermer|l'œil
verb fertiliser np
verb fêter np
verb feuilleter np
verb fiancer se
verb ficher se de
verb ficher|la_paix dat
verb fier se à state
verb filer
verb filer np
verb filer np dat
verb filmer np
verb filtrer np
verb financer np
verb finir
verb finir de+inf
verb finir np
verb finir par+inf
verb fissurer se
verb fixer np motion
verb flairer np
verb flamber
verb flâner motion
verb flanquer np
verb flatter np
verb fléchir
verb flétrir se
verb fleurir
verb flipper
verb flirter
verb flirter avec
verb flotter motion
verb flouer np
verb fluctuer
verb foirer
verb foirer np
verb fomenter np
verb foncer motion
verb fonctionner
verb fonder np
verb fonder np sur
verb fondre
verb fondre|dans_la_masse se
verb forcer np
verb forcer np à
verb forcer np à+inf
verb forer
verb forer np
verb forger np
verb formater np
verb former np
verb former se
verb formuler np
verb foudroyer|du_regard np
verb fouetter np
verb fouiller dans
verb fouiller np
verb fouiller np pour
verb fouiner
verb fouiner dans
verb fouler se np
verb fournir np
verb fournir np dat
verb fourrer np motion
verb foutre|en_l'air np
verb fracasser np
verb fracturer np
verb fragiliser np
verb franchir np
verb frapper
verb frapper np
verb frapper np comme
verb frapper à
verb fredonner
verb fredonner np
verb freiner
verb freiner np
verb frémir
verb fréquenter np state
verb frétiller
verb frimer
verb friser np state
verb frissonner
verb frissonner de
verb froisser np
verb froisser se
verb frôler np
verb froncer|les_sourcils
verb frotter np
verb frustrer np
verb fuguer
verb fuir
verb fuir np
verb fuiter
verb fumer
verb fumer np
verb fusionner
verb fusionner avec
verb fusionner np
verb gâcher np
verb gaffer
verb gagner
verb gagner np
verb galoper
verb garantir dat que
verb garantir np
verb garantir np dat
verb garantir que
verb garder np
verb garder np adj
verb garder np comme
verb garder np dat
verb garder|à_l'esprit que
verb garder|le_contact
verb garder|le_contact avec
verb garder|ouvert np
verb garder|une_trace de
verb garer np
verb garer se
verb garer|en_double_file se
verb gargariser se
verb gaspiller np
verb gaspiller np en
verb gaspiller np pour
verb gâter np
verb gâter se
verb gazouiller
verb geindre
verb geler
verb geler np
verb gémir
verb gêner np
verb générer np
verb gérer np
verb germer
verb gésir state
verb gesticuler
verb gifler np
verb glander
verb glisser motion
verb glisser np
verb glisser np dat
verb glisser se motion
verb glousser
verb gober np
verb gommer np
verb gonfler
verb gonfler np
verb goûter np
verb goûter à
verb goutter
verb gouverner
verb gouverner np
verb gracier np
verb graisser np
verb grandir
verb gratter np
verb gratter se
verb graver np
verb gravir np
verb grêler il
verb grelotter
verb grelotter de
verb gribouiller
verb griffer np
verb griffonner np
verb grignoter np
verb griller
verb griller np
verb griller|au_barbecue np
verb grimacer
verb grimper motion
verb grimper sur
verb grimper à
verb grincer
verb grogner
verb grogner contre
verb grommeler
verb gronder np
verb gronder np pour
verb grossir
verb grossir np
verb grouiller motion
verb grouiller de state
verb grouiller se
verb guérir
verb guérir np
verb guérir np de
verb guider np motion
verb habiller np
verb habiller se
verb habiter state
verb habiter avec state
verb habiter chez state
verb habiter np state
verb habituer np à
verb habituer se à
verb hacher np h
verb haïr np h state
verb haleter h
verb halluciner
verb hanter np h
verb harceler np h
verb hâter np h
verb hâter se h motion
verb hâter se de+inf h
verb hausser np h
verb hausser|les_épaules h
verb héberger np
verb héler np
verb hériter de
verb hériter np de
verb hésiter
verb hésiter à+inf
verb heurter np h
verb hiberner
verb hisser np h
verb hocher np h
verb hocher|la_tête h
verb honorer np
verb horrifier np
verb huer h
verb huer np h
verb huiler np
verb humilier np
verb hurler h
verb hurler np h
verb hurler sur h
verb hypnotiser np
verb identifier np
verb identifier se
verb identifier se à
verb idolâtrer np state
verb ignorer np
verb ignorer que state
verb ignorer si state
verb illuminer np
verb illustrer np
verb imaginer inf state
verb imaginer np
verb imaginer que state
verb imaginer se inf
verb imaginer se np
verb imaginer se que
verb imaginer si
verb imiter np
verb immigrer
verb immiscer se
verb immiscer se dans
verb implémenter np
verb impliquer np state
verb impliquer np dans
verb impliquer que state
verb implorer np
verb importer state
verb importer dat state
verb importer np
verb importuner np
verb imposer np
verb imposer np dat
verb impressionner np
verb imprimer
verb imprimer np
verb improviser
verb improviser np
verb incarcérer np
verb incarner np
verb incendier np
verb incinérer np
verb inciter np
verb inciter np à+inf
verb incliner se
verb inclure np
verb incriminer np
verb inculper np de
verb inculquer np
verb incurver se
verb indemniser np
verb indigner np
verb indiquer dat si
verb indiquer np
verb indiquer np dat
verb indiquer que
verb indiquer si
verb induire np
verb induire|en_erreur np
verb infecter np
verb infiltrer np
verb infliger np
verb infliger np dat
verb influencer np
verb informer np
verb informer np de
verb informer np que
verb informer np sur
verb informer se sur
verb infuser
verb ingérer np
verb ingurgiter np
verb inhaler np
verb initialiser np
verb initier np
verb injecter np
verb injurier np
verb inonder np
verb inquiéter np
verb inquiéter se
verb inquiéter se de
verb inquiéter se pour
verb inquiéter se que subjunctive
verb inscrire np
verb inscrire se
verb inscrire se à
verb insérer np motion
verb insinuer np
verb insinuer que
verb insister
verb insister pour+inf
verb insister sur
verb insister|trop sur
verb inspecter np
verb inspirer
verb inspirer np
verb installer np
verb installer se
verb instruire np
verb insulter np
verb intégrer np
verb intégrer se
verb intenter|un_procès
verb interagir
verb interagir avec
verb intercepter np
verb interdire dat de+inf
verb interdire np
verb intéresser np state
verb interférer
verb interférer avec
verb interpeller np
verb interposer se
verb interpréter
verb interpréter np
verb interpréter np comme
verb interpréter|mal np
verb interroger np
verb interroger np sur
verb interroger se
verb interroger se sur
verb interrompre
verb interrompre np
verb intervenir être
verb intervenir dans être
verb intervertir np
verb interviewer np
verb intimider np
verb intriguer np
verb introduire np
verb introduire se dans
verb inventer np
verb inverser np
verb investir
verb investir dans
verb investir np
verb investir np dans
verb inviter np
verb inviter np pour
verb inviter np à
verb inviter np à+inf
verb inviter|à_sortir np
verb irriter np
verb isoler np
verb jacasser
verb jaillir de
verb jauger np
verb jeter np motion
verb jeter np dat
verb jeter np sur
verb jeter|à_l'eau se
verb jeter|l'ancre
verb jeter|un_coup_d'œil
verb jeter|un_coup_d'œil à
verb jeter|un_œil à
verb jeûner
verb joindre np
verb joindre np à
verb joindre se à
verb jongler
verb jongler avec
verb jouer
verb jouer de
verb jouer np
verb jouer à
verb jouer|de_l'argent
verb jouer|encore
verb jouer|le_jeu
verb jouer|les_seconds_rôles
verb jouir de state
verb jouxter np state
verb juger
verb juger np
verb juger np adj state
verb juger np sur
verb juger np à
verb juger sur
verb juger|mal np
verb jurer
verb jurer de+inf
verb jurer np
verb jurer que
verb justifier np
verb kidnapper np
verb klaxonner
verb labourer np
verb lacer np
verb lâcher
verb lâcher np
verb lâcher|prise
verb laisser np motion
verb laisser np adj
verb laisser np dat
verb laisser np inf
verb laisser|allumé np
verb laisser|de_côté np
verb laisser|échapper np
verb laisser|en_paix np
verb laisser|en_plan np
verb laisser|entendre que
verb laisser|entrer np
verb laisser|ouvert np
verb laisser|passer np
verb laisser|perplexe np
verb laisser|sortir np
verb laisser|tomber
verb laisser|tomber np
verb laisser|tranquille np
verb lamenter se
verb lancer np
verb lancer np dat
verb lancer np sur
verb lancer se
verb languir se de state
verb larguer np
verb lasser np
verb lasser se
verb laver np
verb laver se
verb laver se np
verb laver|le_cerveau dat
verb lécher np
verb légaliser np
verb léguer np dat
verb lever np
verb lever se
verb lever|les_yeux
verb libérer np
verb libérer np de
verb licencier np
verb lier np
verb lier np à
verb lier|d'amitié se avec
verb ligoter np
verb limiter np
verb limiter np à
verb lire
verb lire np
verb lire np dat
verb lire que
verb lire sur
verb lire|à_haute_voix np
verb lire|à_voix_haute np
verb lire|la_suite
verb lisser np
verb lister np
verb livrer
verb livrer np
verb livrer np dat
verb livrer se à
verb localiser np
verb loger
verb loger chez
verb loger np
verb longer np
verb lorgner np
verb loucher
verb louer np
verb louer np dat
verb louper np
verb luire
verb lutter
verb lutter avec
verb lutter contre
verb lutter pour
verb mâcher
verb mâcher np
verb mâchonner np
verb mâchouiller np
verb maigrir
verb maintenir np
verb maintenir np adj
verb maintenir que
verb maîtriser np
verb malmener np
verb maltraiter np
verb manger
verb manger np
verb manger|au_restaurant
verb manger|dehors
verb manger|trop
verb manier np
verb manifester
verb manipuler np
verb manquer
verb manquer dat state
verb manquer de state
verb manquer de+inf
verb manquer np
verb manquer|de_respect dat
verb manœuvrer
verb manœuvrer np motion
verb maquiller se
verb marchander
verb marcher
verb marcher sur
verb marcher|sur_la_pointe_des_pieds motion
verb marginaliser np
verb marier se
verb marier se avec
verb marmonner
verb marmonner np
verb marquer
verb marquer np
verb marquer|une_pause
verb marrer se
verb marteler
verb marteler np motion
verb massacrer np
verb masser np
verb mater np
verb maudire np
verb maugréer
verb médire de
verb méditer
verb méditer sur
verb méfier se de state
verb méjuger np
verb mélanger np
verb mélanger np avec
verb mélanger se
verb mêler np à
verb mêler se de
verb mémoriser np
verb menacer de+inf
verb menacer np
verb menacer np avec
verb menacer np de
verb mendier
verb mendier np
verb mener motion
verb mener np
verb mener à
verb menotter np
verb mentionner np
verb mentionner que
verb mentionner si
verb mentir
verb mentir dat
verb mentir sur
verb méprendre se
verb mépriser np state
verb merder
verb mériter de+inf state
verb mériter np state
verb mesurer np
verb mettre np motion
verb mettre se à
verb mettre se à+inf
verb mettre|à_genoux se
verb mettre|à_jour np
verb mettre|à_l'abri se
verb mettre|à_l'épreuve np
verb mettre|à_la_fourrière np
verb mettre|à_la_porte np
verb mettre|à_niveau np
verb mettre|à_rude_épreuve np
verb mettre|au_frais np
verb mettre|au_point np
verb mettre|au_rebut np
verb mettre|d'accord se sur
verb mettre|dans_l'embarras np
verb mettre|de_côté np
verb mettre|debout se
verb mettre|dehors np
verb mettre|en_attente np
verb mettre|en_colère np
verb mettre|en_doute np
verb mettre|en_évidence np
verb mettre|en_gage np
verb mettre|en_garde np
verb mettre|en_garde np contre
verb mettre|en_ligne np
verb mettre|en_marche np
verb mettre|en_péril np
verb mettre|en_pièces np
verb mettre|en_place np
verb mettre|en_quarantaine np
verb mettre|en_route se
verb mettre|en_scène np
verb mettre|en_suspens np
verb mettre|en_œuvre np
verb mettre|fin à
verb mettre|l'accent sur
verb mettre|la_main sur
verb mettre|les_pieds dans
verb mettre|sous_sédatif np
verb mettre|un_terme à
verb meubler np
verb meurtrir np
verb miauler
verb mijoter
verb mincir
verb minimiser np
verb miroiter
verb miser np
verb miser np sur
verb miser sur
verb mixer np
verb modérer np
verb modifier np
verb moissonner np
verb monter être motion
verb monter dans être
verb monter np
verb monter à être
verb monter|à_bord de être
verb monter|à_cheval être motion
verb monter|en_courant np
verb monter|en_flèche être
verb monter|la_garde
verb montrer dat que
verb montrer dat si
verb montrer np
verb montrer np dat
verb montrer que
verb montrer se
verb montrer se adj
verb montrer si
verb montrer|du_doigt np
verb moquer se de
verb mordiller np
verb mordre
verb mordre dans
verb mordre np
verb mortifier np
verb motiver np
verb motiver np à+inf
verb moucher se
verb moudre np
verb mouiller np
verb mourir être
verb mourir de être
verb mourir|d'hémorragie être
verb mourir|de_faim être
verb mourir|de_froid être
verb multiplier np
verb multiplier np par
verb multiplier se
verb mûrir
verb murmurer
verb murmurer np
verb murmurer np dat
verb muter
verb mutiler np
verb nager motion
verb naître être
verb naviguer motion
verb nécessiter np state
verb négliger de+inf
verb négliger np
verb négocier
verb négocier avec
verb négocier np
verb neiger il
verb nettoyer
verb nettoyer np
verb nicher
verb nier inf
verb nier np
verb nier que subjunctive
verb nominer np
verb nommer np
verb nommer np comme
verb nommer np nom
verb normaliser np
verb normaliser se
verb noter np
verb noter que
verb nouer np
verb nourrir np
verb nourrir se de
verb noyer np
verb noyer se
verb nuire dat
verb nuire à
verb numériser np
verb obéir
verb obéir dat
verb obéir à
verb objecter
verb objecter que
verb obliger np à+inf
verb observer
verb observer np
verb observer que
verb observer si
verb obstruer np
verb obtempérer
verb obtenir np
verb obtenir|un_diplôme
verb obtenir|un_diplôme de
verb occasionner np
verb occuper np
verb occuper se de
verb octroyer np
verb offenser np
verb offrir de+inf
verb offrir np
verb offrir np dat
verb offrir se np
verb offusquer np
verb omettre np
verb opérer
verb opérer np
verb opposer se à
verb opposer|un_veto à
verb oppresser np
verb opprimer np
verb opter pour
verb optimiser np
verb ordonner dat de+inf
verb ordonner np
verb organiser np
verb orner np
verb orthographier np
verb orthographier|mal np
verb oser
verb oser inf
verb ostraciser np
verb ôter np
verb oublier
verb oublier de+inf
verb oublier np
verb oublier que
verb oublier si
verb outrepasser np
verb ouvrir
verb ouvrir np
verb ouvrir se
verb pagayer motion
verb paître
verb pâlir
verb palpiter
verb paniquer
verb panser np
verb paraître motion
verb paraître adj state
verb paraître dat adj state
verb paraître il que state
verb paraître raise state
verb paralyser np
verb parcourir np
verb pardonner
verb pardonner dat
verb pardonner dat de+inf
verb pardonner np
verb pardonner np dat
verb parier
verb parier np
verb parier np dat que
verb parier np sur
verb parier que
verb parier sur
verb parler
verb parler avec
verb parler dat
verb parler dat de
verb parler de
verb parler np
verb parler|allemand state
verb parler|anglais state
verb parler|chinois state
verb parler|encore
verb parler|espagnol state
verb parler|français state
verb parler|italien state
verb parler|japonais state
verb parler|russe state
verb parrainer np
verb partager
verb partager np
verb partager np avec
verb partager np entre
verb participer
verb participer à
verb partir être motion
verb partir de être
verb partir inf être
verb partir pour être
verb partir|à_la_retraite être
verb partir|en_fumée être
verb partir|en_voiture être
verb parvenir à être
verb parvenir à+inf être
verb passer être motion
verb passer np
verb passer np dat
verb passer par être
verb passer se
verb passer se de
verb passer à être
verb passer|à_autre_chose être
verb passer|à_côté de être
verb passer|à_tabac np
verb passer|en_contrebande np motion
verb passer|en_revue np
verb passer|en_voiture être
verb passer|l'aspirateur
verb passer|l'aspirateur dans
verb passer|la_serpillière sur
verb passer|le_bonjour dat
verb passer|mal se
verb passer|outre à être
verb passer|prendre np être
verb passer|sous_silence np
verb patauger motion
verb patienter
verb patiner motion
verb patrouiller
verb pavaner se
verb paver np
verb payer
verb payer np
verb payer np dat
verb payer np pour
verb payer pour
verb pécher
verb pêcher
verb peigner np
verb peindre
verb peindre np
verb peindre np adj
verb peiner à+inf
verb peler np
verb pelleter np
verb peloter np
verb pencher motion
verb pencher se motion
verb pencher se sur
verb pencher|au-dehors se
verb pencher|en_arrière se
verb pencher|en_avant se
verb pendiller
verb pendre state
verb pendre np motion
verb pendre se
verb pénétrer dans
verb pénétrer np
verb penser state
verb penser de state
verb penser inf state
verb penser np state
verb penser np de state
verb penser que state
verb penser à state
verb penser à+inf
verb percer np
verb percer|à_jour np
verb percevoir np
verb percevoir np comme
verb percuter np
verb perdre
verb perdre contre
verb perdre np
verb perdre se
verb perdre|au_jeu np
verb perdre|connaissance
verb perdre|courage
verb perdre|du_poids
verb perdre|espoir
verb perdre|la_face
verb perdre|la_notion de
verb perdre|la_trace de
verb perdre|la_vue
verb perdre|patience
verb perfectionner np
verb perforer np
verb périr
verb permettre dat de+inf
verb permettre np
verb permettre np dat
verb permettre se de+inf
verb permettre se np
verb perpétrer np
verb persévérer
verb persister
verb personnaliser np
verb persuader np
verb persuader np de+inf
verb persuader np que
verb perturber np
verb peser np state
verb peser se
verb péter|les_plombs
verb pétrir np
verb peupler np
verb photocopier np
verb photographier np
verb picoler
verb piéger np
verb piétiner np
verb piger
verb piller np
verb piloter np
verb pincer np
verb pique-niquer
verb piquer
verb piquer np
verb pirater np
verb pisser
verb pister np
verb pivoter
verb placer np motion
verb plaider pour
verb plaindre np state
verb plaindre se
verb plaindre se de
verb plaindre se que
verb plaindre se à
verb plaire dat state
verb plaisanter
verb plaisanter avec
verb plaisanter sur
verb planer
verb planifier
verb planifier np
verb planter
verb planter np
verb plaquer np
verb plâtrer np
verb pleurer
verb pleurer np
verb pleurer pour
verb pleurer sur
verb pleurnicher
verb pleuvoir il
verb pleuvoir|à_verse il
verb pleuvoir|des_cordes il
verb plier
verb plier np
verb plier se à
verb plisser np
verb plisser|les_yeux
verb plonger motion
verb plonger dans
verb plonger np motion
verb plumer np
verb poignarder np
verb poignarder|à_mort np
verb pointer np sur
verb pointer se
verb pointer|du_doigt np
verb polir np
verb polluer np
verb pomper np motion
verb pondre np motion
verb populariser np
verb porter np state
verb porter|un_toast à
verb porter|volontaire se
verb poser
verb poser np
verb poser np dat
verb poser se
verb poser|des_questions sur
verb posséder np state
verb poster np
verb postuler
verb postuler pour
verb postuler à
verb poudrer np
verb pouffer
verb pourchasser np
verb pourrir
verb poursuivre
verb poursuivre np
verb poursuivre se
verb poursuivre|en_justice np
verb poursuivre|en_justice np pour
verb poursuivre|la_route motion
verb poursuivre|le_combat
verb pourvoir np de
verb pousser
verb pousser np motion
verb pousser np à+inf
verb pousser|des_acclamations
verb pousser|du_doigt np
verb pousser|un_cri
verb pousser|un_cri_perçant
verb pouvoir se il que state subjunctive
verb pratiquer np
verb précéder np
verb préchauffer np
verb prêcher
verb prêcher np
verb précipiter se motion
verb préciser np
verb préciser que
verb préciser si
verb préconiser np
verb prédire np
verb prédire que
verb prédire si
verb préférer inf state
verb préférer np state
verb préférer np à state
verb préjuger de
verb prélasser se
verb prélever np
verb prendre np motion
verb prendre np dat
verb prendre np pour
verb prendre|conscience de
verb prendre|conscience que
verb prendre|contact avec
verb prendre|d'assaut np
verb prendre|de_l'avance
verb prendre|des_nouvelles de
verb prendre|du_recul
verb prendre|du_retard
verb prendre|du_temps
verb prendre|en_considération np
verb prendre|en_filature np
verb prendre|en_otage np
verb prendre|en_photo np
verb prendre|feu
verb prendre|fin
verb prendre|froid
verb prendre|garde
verb prendre|garde à
verb prendre|l'avion motion
verb prendre|la_fuite motion
verb prendre|la_mer
verb prendre|la_peine de+inf
verb prendre|la_relève
verb prendre|le_contrôle de
verb prendre|le_coup de
verb prendre|le_parti de
verb prendre|le_relais
verb prendre|longtemps
verb prendre|naissance
verb prendre|note de
verb prendre|part à
verb prendre|parti pour
verb prendre|place motion
verb prendre|plaisir à+inf
verb prendre|racine
verb prendre|rendez-vous
verb prendre|soin de
verb prendre|un_bain
verb prendre|une_douche
verb prendre|une_éternité
verb prénommer np nom
verb préoccuper np
verb préoccuper se de state
verb préparer np
verb préparer np dat
verb préparer np pour
verb préparer np à
verb préparer se
verb préparer se pour
verb préparer se à
verb préparer se à+inf
verb prescrire np
verb prescrire np dat
verb présenter np
verb présenter np dat
verb présenter se
verb présenter se à
verb présenter|des_excuses
verb présenter|des_excuses dat
verb préserver np
verb pressentir np
verb presser np
verb presser np de+inf
verb presser se motion
verb présumer que state
verb prétendre inf
verb prétendre que
verb prêter np
verb prêter np dat
verb prêter|attention
verb prêter|attention à
verb prévaloir
verb prévaloir sur
verb prévenir np
verb prévenir np de
verb prévenir np que
verb prévenir que
verb prévoir de+inf
verb prévoir np
verb prévoir np pour
verb prévoir que
verb prier
verb prier np
verb prier np de+inf
verb prier pour
verb prier que subjunctive
verb priver np de
verb privilégier np
verb procéder
verb procrastiner
verb procurer np dat
verb procurer se np
verb produire np
verb produire se
verb proférer np
verb profiler se
verb profiter dat
verb profiter de
verb programmer
verb programmer np
verb programmer np pour
verb progresser
verb prohiber np
verb projeter de+inf
verb projeter np motion
verb prolonger np
verb promener np motion
verb promener se motion
verb promettre
verb promettre dat
verb promettre dat de+inf subjcontrol
verb promettre dat que
verb promettre de+inf
verb promettre np
verb promettre np dat
verb promettre que
verb promouvoir np
verb promouvoir np à
verb prôner np
verb prononcer np
verb prononcer|mal np
verb propager np
verb propager se
verb proposer de+inf
verb proposer np
verb proposer np dat
verb proposer que subjunctive
verb proposer se pour+inf
verb propulser np
verb proscrire np
verb prospérer
verb protéger np
verb protéger np contre
verb protéger np de
verb protester
verb protester contre
verb prouver dat que
verb prouver np
verb prouver np dat
verb prouver que
verb provenir de être state
verb provoquer np
verb publier np
verb puer state
verb puer np state
verb pulvériser np
verb punir np
verb punir np pour
verb putter
verb qualifier np de
verb qualifier se
verb qualifier se pour
verb quereller se
verb quereller se avec
verb quereller se sur
verb questionner np
verb questionner np sur
verb quitter np
verb quitter se
verb quitter|l'hôtel
verb raccommoder np
verb raccompagner np
verb raccorder np
verb raccourcir np
verb raccrocher
verb raccrocher np
verb racheter np
verb racler np
verb raconter dat que
verb raconter dat si
verb raconter np
verb raconter np dat
verb radiographier np
verb rafraîchir np
verb rafraîchir se
verb railler np
verb rajeunir np
verb rajouter np
verb ralentir
verb ralentir np
verb râler
verb râler contre
verb ramasser np
verb ramener np
verb ramener np dat
verb ramer motion
verb ramollir np
verb ramper motion
verb randonner motion
verb ranger
verb ranger np
verb ranger se
verb ranimer np
verb rapiécer np
verb rappeler
verb rappeler dat
verb rappeler dat de+inf
verb rappeler dat que
verb rappeler np
verb rappeler np dat
verb rappeler se state
verb rappeler se de state
verb rappeler se inf state
verb rappeler se np state
verb rappeler se que state
verb rappeler se si state
verb rapper
verb rapporter np
verb rapporter np dat
verb rapporter que
verb rapporter se à state
verb rapprocher se
verb rapprocher se de
verb raser np
verb raser se
verb rassembler np
verb rassembler se
verb rassurer np
verb rater
verb rater np
verb ratisser np
verb rattraper np
verb rattraper|le_retard
verb ravager np
verb ravir np
verb raviver np
verb rayer np
verb rayonner
verb réagir
verb réagir à
verb réaliser np
verb réaliser que
verb réaliser se
verb réaliser si
verb réaménager np
verb réarranger np
verb rebeller se
verb rebeller se contre
verb rebondir motion
verb rebondir sur
verb rebrousser|chemin
verb recevoir np
verb recevoir np de
verb recharger np
verb réchauffer np
verb réchauffer se
verb rechercher np
verb réciter np
verb réclamer np
verb réclamer|à_grands_cris np
verb récolter np
verb recommander dat de+inf
verb recommander de+inf
verb recommander np
verb recommander np dat
verb recommander que subjunctive
verb recommencer np
verb récompenser np
verb récompenser np pour
verb réconcilier np
verb réconcilier np avec
verb réconcilier se
verb réconcilier se avec
verb réconforter np
verb reconnaître inf
verb reconnaître np
verb reconnaître np comme
verb reconnaître np à
verb reconnaître que
verb reconsidérer np
verb reconstruire np
verb recopier np
verb recoudre np
verb recourir à
verb recouvrer np
verb recouvrir np
verb recracher np
verb recruter np
verb rectifier np
verb recueillir np
verb reculer motion
verb récupérer
verb récupérer np
verb récurer np
verb recycler np
verb redécorer np
verb redémarrer np
verb redescendre être motion
verb redessiner np
verb rédiger np
verb redire np
verb rediriger np
verb redonner np dat
verb redouter np state
verb redresser np
verb redresser se
verb réduire np
verb réduire|de_moitié np
verb réduire|en_purée np
verb réécrire np
verb réélire np
verb réessayer
verb réessayer np
verb réévaluer np
verb refaire np
verb référer se à
verb refermer np
verb refermer se
verb réfléchir
verb réfléchir np
verb réfléchir sur
verb réfléchir à
verb refléter np
verb refluer
verb reformater np
verb réformer np
verb reformuler np
verb réfrigérer np
verb refroidir
verb refroidir np
verb refuser
verb refuser de+inf
verb refuser np
verb refuser np dat
verb refuser se à+inf
verb réfuter np
verb regagner np
verb regarder motion
verb regarder np
verb regarder np inf
verb regarder par
verb regarder si
verb regarder|ailleurs
verb regarder|attentivement
verb regarder|autour
verb regarder|bouche_bée np
verb regarder|dans_les_yeux np
verb regarder|de_haut np
verb regarder|en_arrière
verb regarder|en_bas
verb regarder|fixement motion
verb regarder|fixement np
verb regarder|la_télé
verb regarder|la_télévision
verb régir np
verb réglementer np
verb régler np
verb régler|la_note
verb régner
verb régner sur
verb regorger de
verb regretter de+inf state
verb regretter np state
verb regretter que subjunctive state
verb réguler np
verb rehausser np
verb réimprimer np
verb réinstaller np
verb réinventer np
verb rejeter np
verb rejoindre np
verb réjouir se
verb réjouir se de+inf
verb relâcher np
verb relâcher se
verb relancer np
verb relater np
verb relaxer se
verb relever np
verb relever se
verb relier np
verb relier np à
verb relire np
verb remarier se
verb remarquer np
verb remarquer que
verb remarquer si
verb remballer np
verb rembarrer np
verb rembourser np
verb rembourser np dat
verb rembourser np de
verb remédier à
verb remémorer se np
verb remercier np
verb remercier np de
verb remercier np de+inf
verb remercier np pour
verb remercier pour
verb remettre np motion
verb remettre np dat
verb remettre se
verb remettre se de
verb remettre|à_plus_tard np
verb remettre|en_question np
verb remonter np
verb remonter|le_moral dat
verb remorquer np
verb remplacer np
verb remplacer np par
verb remplir np
verb remplir np de
verb remplir se
verb remporter np
verb remuer
verb remuer np
verb rencontrer np
verb rencontrer se
verb rendormir se
verb rendre np
verb rendre np adj
verb rendre np dat
verb rendre se motion
verb rendre se à
verb rendre|compte de
verb rendre|compte se de
verb rendre|compte se que
verb rendre|compte se si
verb rendre|des_comptes dat
verb rendre|la_pareille
verb rendre|service dat
verb rendre|visite dat
verb renforcer np
verb renfrogner se
verb renier np
verb renifler
verb renifler np
verb renoncer
verb renoncer à
verb renoncer à+inf
verb renouveler np
verb rénover np
verb renseigner se
verb renseigner se sur
verb rentrer être motion
verb rentrer dans être
verb rentrer np
verb rentrer|à_la_maison être
verb rentrer|à_pied être motion
verb rentrer|en_avion être motion
verb rentrer|en_voiture être motion
verb renverser np
verb renverser se
verb renvoyer np
verb renvoyer np de
verb renvoyer np à
verb réorganiser np
verb répandre np
verb répandre se
verb réparer np
verb repartir être motion
verb répartir np entre
verb repasser
verb repasser np
verb repeindre np
verb repenser
verb repenser np
verb repentir se de
verb repérer np
verb répéter
verb répéter np
verb répéter que
verb répéter se
verb replier np
verb répliquer
verb répliquer que
verb répondre
verb répondre dat
verb répondre de
verb répondre np
verb répondre que
verb répondre à
verb reporter np
verb reposer state
verb reposer np motion
verb reposer se
verb reposer sur state
verb repousser
verb repousser np
verb reprendre np
verb reprendre se
verb reprendre|connaissance
verb représenter np state
verb représenter np pour state
verb réprimander np
verb réprimer np
verb reprocher np dat
verb reproduire np
verb reproduire se
verb reprogrammer np
verb requérir np state
verb réserver
verb réserver np
verb résider state
verb résigner se à
verb résilier np
verb résister
verb résister dat
verb résister à
verb résonner
verb résoudre np
verb résoudre se à+inf
verb respecter np state
verb respirer
verb respirer np
verb ressaisir se
verb ressembler dat state
verb ressembler à state
verb ressentir np
verb resserrer np
verb ressortir être
verb restaurer np
verb rester être
verb rester adj être
verb rester avec être
verb rester chez être
verb rester nom être
verb rester|à_l'écart être
verb rester|à_l'écart de être
verb rester|bouche_bée être
verb rester|debout être
verb rester|dehors être
verb rester|en_arrière être
verb rester|en_contact être
verb rester|en_contact avec être
verb rester|en_dehors de être
verb rester|ensemble être
verb rester|immobile être
verb rester|loin de être
verb rester|tranquille être
verb restituer np
verb restituer np dat
verb restreindre np
verb résulter de
verb résumer np
verb rétablir np
verb rétablir se
verb retaper np
verb retarder np
verb retenir np
verb retenir se
verb retentir
verb retirer np
verb retirer np dat
verb retirer np de
verb retirer se
verb retirer se de
verb rétorquer que
verb retoucher np
verb retourner être motion
verb retourner np
verb retourner se
verb retracer np
verb rétracter np
verb rétrécir
verb rétrécir np
verb retrousser np
verb retrouver np
verb retrouver se
verb réunir np
verb réunir se
verb réussir
verb réussir dans
verb réussir np
verb réussir à+inf
verb rêvasser
verb réveiller np
verb réveiller se
verb réveiller|en_retard se
verb révéler np
verb révéler np dat
verb révéler que
verb révéler se adj
verb révéler se nom
verb revendiquer np
verb revenir être motion
verb revenir|en_courant être motion
verb rêver
verb rêver de
verb rêver de+inf
verb rêver np
verb rêver que
verb revérifier np
verb revigorer np
verb réviser np
verb réviser pour
verb revoir np
verb révolter se
verb rider se
verb ridiculiser np
verb ridiculiser se
verb rigoler
verb rimer
verb rimer avec
verb rincer np
verb riposter
verb rire
verb rire de
verb risquer de+inf state
verb risquer np
verb rivaliser
verb rivaliser avec
verb rompre
verb rompre avec
verb rompre np
verb rompre se
verb ronchonner
verb ronfler
verb ronger
verb ronger np
verb ronronner
verb roter
verb rôtir np
verb rougir
verb rouiller
verb rouler motion
verb rouler np motion
verb rouler|trop_vite motion
verb roupiller
verb rouvrir
verb rouvrir np
verb ruer se motion
verb rugir
verb ruiner np
verb ruisseler motion
verb ruminer
verb saccager np
verb sacrifier np
verb saigner
verb saisir np
verb saler np
verb salir np
verb saluer
verb saluer np
verb sanctionner np
verb sangloter
verb saouler se
verb saper np
verb satisfaire np
verb saupoudrer np motion
verb saupoudrer np de
verb sauter motion
verb sauter np
verb sauter|en_parachute
verb sauter|le_pas
verb sautiller motion
verb sauvegarder np
verb sauver np
verb sauver np de
verb sauver se
verb sauver|la_face
verb savoir state
verb savoir inf state
verb savoir np state
verb savoir que state
verb savoir si state
verb savourer np
verb scandaliser np
verb scanner np
verb sceller np
verb scier np
verb scintiller
verb scotcher np
verb sculpter np
verb sécher
verb sécher np
verb sécher|les_cours
verb secouer np
verb secourir np
verb sécuriser np
verb séjourner
verb séjourner chez
verb sélectionner np
verb seller np
verb sembler adj state
verb sembler dat adj state
verb sembler il que subjunctive state
verb sembler raise state
verb semer
verb semer np
verb sentir
verb sentir adj state
verb sentir comme state
verb sentir np
verb sentir np inf
verb sentir que state
verb sentir se state
verb sentir se adj state
verb sentir se comme state
verb sentir|mauvais state
verb séparer np
verb séparer np de
verb séparer se
verb séparer se de
verb sermonner np
verb serrer np
verb serrer se motion
verb serrer|les_coudes se
verb servir
verb servir de
verb servir np
verb servir np dat
verb servir se
verb servir se de
verb siéger motion
verb siffler
verb siffler np
verb signaler np
verb signaler np dat
verb signaler que
verb signer
verb signer np
verb signifier np state
verb signifier np pour state
verb signifier que state
verb simplifier np
verb simuler np
verb siroter np
verb situer np
verb skier
verb snober np
verb soigner np
verb solliciter np
verb sombrer motion
verb sommeiller
verb somnoler
verb sonder np
verb songer
verb songer à
verb songer à+inf
verb sonner
verb sonner np
verb sortir être motion
verb sortir avec être
verb sortir de être
verb sortir np
verb sortir|en se
verb sortir|en_courant être
verb sortir|en_douce être
verb soucier se state
verb soucier se de state
verb soucier se si state
verb souder
verb souder np
verb soudoyer np
verb souffler
verb souffler np motion
verb souffrir
verb souffrir de state
verb souhaiter state
verb souhaiter inf state
verb souhaiter np state
verb souhaiter np dat
verb souhaiter que subjunctive state
verb souhaiter|la_bienvenue dat
verb souiller np
verb soulager np
verb soûler se
verb soulever np
verb soulever se
verb souligner np
verb souligner que
verb soumettre np
verb soumettre np à
verb soumettre se à
verb soupçonner np state
verb soupçonner np de state
verb soupçonner np de+inf state
verb soupçonner que state
verb souper
verb soupirer
verb sourciller
verb sourire
verb sourire dat
verb sourire|d'un_air_narquois
verb sourire|en_retour
verb sous-estimer np
verb sous-traiter np
verb souscrire à
verb soustraire np
verb soustraire np de
verb soutenir np
verb soutenir que
verb souvenir se state
verb souvenir se de state
verb souvenir se de+inf state
verb souvenir se inf state
verb souvenir se que state
verb souvenir se si state
verb spécialiser se dans
verb spécialiser se en
verb spécifier np
verb sponsoriser np
verb sprinter motion
verb squatter
verb stabiliser np
verb stationner
verb stériliser np
verb stimuler np
verb stocker np
verb stopper np
verb stresser np
verb stupéfier np
verb subir np
verb submerger np
verb subsister
verb substituer se à
verb subvenir|aux_besoins de
verb succéder dat
verb succomber à
verb sucer
verb sucer np
verb suer
verb suffire state
verb suffoquer
verb suggérer de+inf
verb suggérer np
verb suggérer np dat
verb suggérer que subjunctive
verb suicider se
verb suinter motion
verb suivre
verb suivre np
verb suivre|de_trop_près
verb suivre|la_trace de
verb suivre|le_rythme
verb suivre|le_rythme de
verb suivre|un_régime
verb superviser np
verb supplier
verb supplier np
verb supplier np de+inf
verb supporter de+inf
verb supporter np
verb supporter|mal np state
verb supposer np state
verb supposer que state
verb supprimer np
verb surélever np
verb surenchérir sur
verb surestimer np
verb surfacturer np
verb surfer
verb surfer sur
verb surgir
verb surligner np
verb surmener se
verb surmonter np
verb surpasser np
verb surplomber np state
verb surprendre np
verb surréagir
verb sursauter motion
verb surveiller np
verb survenir être motion
verb survivre
verb survivre dat
verb survivre à
verb survoler np
verb susciter np
verb suspecter np state
verb suspendre np motion
verb suturer np
verb symboliser np state
verb sympathiser avec
verb synchroniser np
verb tabasser np
verb tacher np
verb tâcher de+inf
verb tacler np
verb taguer np
verb tailler np
verb taire se
verb tambouriner
verb tamiser np
verb tamponner np
verb taper
verb taper dans
verb taper np
verb taper sur
verb taper|du_pied
verb tapoter np
verb taquiner np
verb tarabuster np
verb tarder
verb tarir se
verb tâtonner
verb tatouer np
verb taxer np
verb teindre np
verb teindre np adj
verb télécharger np
verb téléphoner
verb téléphoner dat
verb téléverser np
verb témoigner
verb témoigner contre
verb témoigner que
verb tempêter motion
verb temporiser
verb tendre np
verb tendre np dat
verb tendre à+inf state
verb tendre|la_main vers
verb tendre|une_embuscade dat
verb tenir
verb tenir dans state
verb tenir de state
verb tenir np
verb tenir np adj
verb tenir se
verb tenir se à
verb tenir à state
verb tenir|à_distance np
verb tenir|à_l'écart se de
verb tenir|au_courant np
verb tenir|bien se
verb tenir|bon
verb tenir|compagnie dat
verb tenir|compte de
verb tenir|debout se state
verb tenir|en_équilibre
verb tenir|en_place
verb tenir|la_barre
verb tenir|le_coup
verb tenir|parole
verb tenir|pour_acquis np
verb tenter
verb tenter de+inf
verb tenter np
verb terminer
verb terminer de+inf
verb terminer np
verb terminer se
verb terrifier np
verb terroriser np
verb tester np
verb timbrer np
verb tinter
verb tirer
verb tirer np motion
verb tirer np de
verb tirer se de
verb tirer sur
verb tirer|la_chasse
verb tirer|la_chasse de
verb tirer|profit de
verb tisser
verb tisser np
verb tituber motion
verb tolérer np
verb tomber être motion
verb tomber dans être
verb tomber sur être
verb tomber|amoureux être
verb tomber|amoureux de être
verb tomber|en_morceaux être
verb tomber|en_panne être
verb tomber|malade être
verb tondre np
verb tonner il
verb toquer
verb tordre np
verb torpiller np
verb tortiller se
verb torturer np
verb toucher np
verb toucher à
verb tourmenter np
verb tourner motion
verb tourner np
verb tourner se motion
verb tourner se vers
verb tourner|autour de
verb tourner|en_rond
verb tourner|la_page
verb tourner|mal
verb tournoyer
verb tousser
verb tracasser np
verb tracasser se
verb tracer np
verb traduire
verb traduire np
verb traduire np de
verb traduire np en
verb trahir np
verb traîner
verb traîner np motion
verb traîner|les_pieds motion
verb traire np
verb traiter avec
verb traiter de
verb traiter np
verb traiter np comme
verb traiter np en
verb traiter|avec_condescendance np
verb trancher np
verb transférer np
verb transférer np dat
verb transformer np
verb transformer np en
verb transformer se en
verb transiger
verb transmettre np
verb transmettre np dat
verb transpirer
verb transporter np motion
verb traquer np
verb travailler
verb travailler chez
verb travailler comme
verb travailler pour
verb travailler sur
verb travailler à
verb travailler|encore
verb travailler|ensemble
verb traverser
verb traverser np
verb traverser|à_la_nage np
verb trébucher
verb trébucher sur
verb trembler
verb trembler de
verb tremper np
verb trépasser
verb tressaillir
verb tressauter
verb tresser np
verb tricher
verb tricoter
verb tricoter np
verb tricoter np dat
verb trier np
verb trimballer np
verb trimer
verb trinquer à
verb triompher
verb tripler
verb tripler np
verb tripoter np
verb tromper
verb tromper np
verb tromper se
verb tromper|de_numéro se
verb troquer np contre
verb trotter motion
verb troubler np
verb trouver np
verb trouver np adj state
verb trouver np dat
verb trouver que state
verb trouver se state
verb trouver se il que
verb trouver si
verb trouver|à_redire à
verb truquer np
verb tuer
verb tuer np
verb tuer se
verb tweeter
verb tweeter np
verb unifier np
verb unir np
verb unir se
verb uriner
verb user de
verb user np
verb user se
verb utiliser np
verb utiliser np comme
verb vacciner np
verb vacciner np contre
verb vaciller
verb vagabonder
verb vaincre
verb vaincre np
verb valider np
verb valoir|la_peine state
verb valoir|mieux il inf state
verb vandaliser np
verb vanter se
verb vanter se de
verb vanter se que
verb vaporiser np
verb varier
verb varier np
verb veiller
verb veiller sur
verb vendre
verb vendre np
verb vendre np dat
verb vendre se
verb vendre|aux_enchères np
verb vénérer np state
verb venger np
verb venir être motion
verb venir de être
verb venir inf être
verb venir|à_bout de être
verb venir|à_l'esprit dat être
verb venir|chercher np être
verb venir|en_aide dat être
verb venir|en_visite être
verb venir|ici être
verb vérifier
verb vérifier np
verb vérifier que
verb vérifier si
verb verrouiller np
verb verser np motion
verb verser np dat
verb vêtir np
verb vexer np
verb vibrer
verb vider np
verb vider se
verb vieillir
verb violer np
verb virer np
verb virevolter
verb viser
verb viser np
verb viser à+inf state
verb visionner np
verb visiter np
verb visser np motion
verb vivre state
verb vivre avec state
verb vivre chez state
verb vivre de state
verb vivre np
verb vivre|en_parasite
verb vivre|ensemble state
verb voiler np
verb voir
verb voir np
verb voir np comme
verb voir np inf
verb voir que
verb voir se
verb voir si
verb voir|un_inconvénient state
verb voir|un_inconvénient à+inf state
verb volatiliser se
verb voler motion
verb voler np
verb voler np dat
verb voler|à_l'étalage
verb voler|en_éclats
verb voleter
verb vomir
verb vomir np
verb voter
verb voter contre
verb voter np
verb voter pour
verb voter sur
verb vouloir de state
verb vouloir inf state
verb vouloir np state
verb vouloir que subjunctive state
verb vouloir|dire np state
verb vouloir|dire np par state
verb vouloir|dire que state
verb vouloir|en dat state
verb voyager motion
verb zézayer
verb zipper np
verb zozoter
verb œuvrer
