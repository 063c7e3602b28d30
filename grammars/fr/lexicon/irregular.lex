stems verb accroître weak=accroiss je=accrois il_form=accroît past=accru participle=accru
stems verb acquérir weak=acquér strong=acquièr je=acquiers future=acquerr past=acqui participle=acquis
stems verb aller je=vais tu=vas il_form=va ils=vont future=ir subjunctive_stem=aill command=va être motion
stems verb assaillir weak=assaill je=assaille
stems verb asseoir weak=assey/assoy strong=assey/assoi je=assieds/assois future=assiér/assoir past=assi participle=assis
stems verb avoir weak=av je=ai tu=as il_form=a ils=ont future=aur subjunctive_stem=ai subjunctive_il=ait subjunctive_plural=ay past=eu participle=eu gerund=ayant command=aie command_nous=ayons command_vous=ayez
stems verb battre je=bats
stems verb boire weak=buv strong=boiv past=bu participle=bu
stems verb bouillir weak=bouill je=bous
stems verb clore weak=clos il_form=clôt participle=clos past=
stems verb conclure past=conclu participle=conclu
stems verb connaître participle=connu
stems verb conquérir weak=conquér strong=conquièr je=conquiers future=conquerr past=conqui participle=conquis
stems verb contredire weak=contredis past=contredi participle=contredit
stems verb coudre weak=cous past=cousi participle=cousu
stems verb courir weak=cour je=cours future=courr past=couru participle=couru
stems verb couvrir weak=couvr je=couvre participle=couvert
stems verb croire weak=croy past=cru participle=cru
stems verb croître weak=croiss je=croîs past=crû participle=crû
stems verb cueillir weak=cueill je=cueille future=cueiller
stems verb devoir weak=dev strong=doiv je=dois future=devr past=du participle=dû
stems verb dire weak=dis vous=dites past=di participle=dit
stems verb dissoudre weak=dissolv je=dissous past= participle=dissous
stems verb dormir weak=dorm je=dors
stems verb émouvoir weak=émouv strong=émeuv je=émeus future=émouvr past=ému participle=ému
stems verb enquérir weak=enquér strong=enquièr je=enquiers future=enquerr past=enqui participle=enquis
stems verb envoyer future=enverr
stems verb être weak=ét je=suis tu=es il_form=est nous=sommes vous=êtes ils=sont future=ser subjunctive_stem=soi subjunctive_je=sois subjunctive_il=soit subjunctive_plural=soy past=fu participle=été command=sois command_nous=soyons command_vous=soyez
stems verb exclure past=exclu participle=exclu
stems verb faire weak=fais vous=faites ils=font future=fer subjunctive_stem=fass subjunctive_plural=fassi past=fi participle=fait
stems verb falloir weak=fall je=faux future=faudr subjunctive_stem=faill past=fallu participle=fallu
stems verb foutre je=fous
stems verb frire weak=fris past= participle=frit
stems verb fuir weak=fuy
stems verb haïr je=hais
stems verb inclure past=inclu participle=inclus
stems verb interdire weak=interdis past=interdi participle=interdit
stems verb lire weak=lis past=lu participle=lu
stems verb maudire weak=maudiss past=maudi participle=maudit
stems verb mentir weak=ment je=mens
stems verb mettre je=mets past=mi participle=mis
stems verb moudre weak=moul past=moulu participle=moulu
stems verb mourir weak=mour strong=meur je=meurs future=mourr past=mouru participle=mort
stems verb mouvoir weak=mouv strong=meuv je=meus future=mouvr past=mu participle=mu
stems verb naître past=naqui participle=né
stems verb nuire participle=nui
stems verb offrir weak=offr je=offre participle=offert
stems verb ouvrir weak=ouvr je=ouvre participle=ouvert
stems verb partir weak=part je=pars
stems verb plaire weak=plais il_form=plaît/plait past=plu participle=plu
stems verb pleuvoir weak=pleuv je=pleus future=pleuvr past=plu participle=plu
stems verb pourvoir weak=pourvoy je=pourvois past=pourvu participle=pourvu
stems verb pouvoir weak=pouv strong=peuv je=peux/puis tu=peux il_form=peut future=pourr subjunctive_stem=puiss subjunctive_plural=puissi past=pu participle=pu command= command_nous= command_vous=
stems verb prédire weak=prédis past=prédi participle=prédit
stems verb prendre weak=pren strong=prenn past=pri participle=pris
stems verb prévoir weak=prévoy je=prévois past=prévi participle=prévu
stems verb répartir regular
stems verb repentir weak=repent je=repens
stems verb requérir weak=requér strong=requièr je=requiers future=requerr past=requi participle=requis
stems verb résoudre weak=résolv je=résous past=résolu participle=résolu
stems verb rire past=ri participle=ri
stems verb savoir weak=sav je=sais future=saur subjunctive_stem=sach subjunctive_plural=sachi past=su participle=su gerund=sachant command=sache command_nous=sachons command_vous=sachez
stems verb sentir weak=sent je=sens
stems verb servir weak=serv je=sers
stems verb sortir weak=sort je=sors
stems verb souffrir weak=souffr je=souffre participle=souffert
stems verb suffire weak=suffis past=suffi participle=suffi
stems verb suivre je=suis participle=suivi
stems verb taire weak=tais past=tu participle=tu
stems verb tenir weak=ten strong=tienn je=tiens future=tiendr past=tin participle=tenu
stems verb traire weak=tray strong=trai past= participle=trait
stems verb tressaillir weak=tressaill je=tressaille
stems verb vaincre weak=vainqu past=vainqui
stems verb valoir weak=val je=vaux future=vaudr subjunctive_stem=vaill past=valu participle=valu
stems verb venir weak=ven strong=vienn je=viens future=viendr past=vin participle=venu
stems verb vêtir weak=vêt je=vêts participle=vêtu
stems verb vivre je=vis past=vécu participle=vécu
stems verb voir weak=voy je=vois future=verr past=vi participle=vu
stems verb vouloir weak=voul strong=veul je=veux future=voudr subjunctive_stem=veuill past=voulu participle=voulu command=veuille command_nous=veuillons command_vous=veuillez
