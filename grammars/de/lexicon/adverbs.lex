adv ab_jetzt time
adv ab_und_zu time frequency
adv abends time
adv aber sentence
adv abermals time
adv abschließend sentence
adv absichtlich manner frequency
adv absolut degree frequency
adv abwärts direction
adv abwechselnd manner
adv achtmal time
adv alle_zwei_Tage time
adv allein manner
adv alleine manner
adv allem_Anschein_nach sentence
adv aller_Wahrscheinlichkeit_nach sentence
adv allerdings sentence
adv alles_andere_als degree
adv alles_in_allem sentence
adv allgemein_gesprochen sentence
adv allmählich frequency
adv allzeit frequency
adv allzu degree
adv allzu_sehr manner
adv allzusehr degree
adv als_Allererstes sentence
adv als_allererstes sentence
adv als_Erstes time
adv als_erstes sentence
adv als_Gegenleistung sentence
adv als_letzter_Ausweg sentence
adv als_Nächstes time
adv als_nächstes time
adv alsbald time
adv also sentence
adv am_Abend time
adv am_allermeisten sentence
adv am_Anfang time
adv am_Ende time
adv am_folgenden_Morgen time
adv am_folgenden_Tag time
adv am_helllichten_Tag time
adv am_Mittag time
adv am_Morgen time
adv am_Nachmittag time
adv am_nächsten_Morgen time
adv am_nächsten_Tag time
adv am_Tag_darauf time
adv am_Tag_zuvor time
adv am_Telefon place
adv am_Vormittag time
adv am_Vortag time
adv am_Wochenende time
adv an_Bord place
adv an_Wochenenden time
adv andauernd time frequency
adv anderenfalls sentence
adv andererseits sentence
adv andernfalls sentence
adv anders manner
adv andersherum manner
adv anderswo place
adv anderweitig sentence
adv anfangs time
adv angeblich sentence frequency
adv angenehm degree
adv angestrengt manner
adv annähernd focus
adv anscheinend sentence
adv anschließend time
adv ansonsten sentence
adv apropos sentence
adv arg degree
adv Arm_in_Arm manner
adv auch sentence frequency focus
adv auf_ähnliche_Weise manner
adv auf_andere_Art manner
adv auf_andere_Weise manner
adv auf_Anhieb time
adv auf_Chinesisch manner
adv auf_Dauer time
adv auf_dem_Heimweg place
adv auf_dem_Land place
adv auf_dem_Lande place
adv auf_dem_Landweg manner
adv auf_dem_Nachhauseweg place
adv auf_dem_Weg place
adv auf_den_ersten_Blick manner sentence
adv auf_der_Arbeit place
adv auf_der_Bühne place
adv auf_der_ganzen_Welt place
adv auf_der_linken_Seite place
adv auf_der_rechten_Seite place
adv auf_der_Stelle time
adv auf_der_Welt place
adv auf_Deutsch manner
adv auf_Diät manner
adv auf_diese_Weise manner
adv auf_einmal time frequency sentence
adv auf_Englisch manner
adv auf_Französisch manner
adv auf_frischer_Tat manner
adv auf_gar_keinen_Fall sentence
adv auf_halbem_Weg place
adv auf_Italienisch manner
adv auf_Japanisch manner
adv auf_jeden_Fall sentence frequency
adv auf_keinen_Fall sentence
adv auf_lange_Sicht time
adv auf_Lebenszeit time
adv auf_Russisch manner
adv auf_Spanisch manner
adv auf_unbestimmte_Zeit time
adv auf_und_ab direction
adv auf_Zehenspitzen manner
adv aufmerksam manner
adv aufrichtig frequency
adv aufs_Geratewohl manner
adv aufwärts direction
adv augenblicklich time
adv aus_dem_Ausland direction
adv aus_dem_Deutschen manner
adv aus_dem_Englischen manner
adv aus_dem_Französischen manner
adv aus_der_Ferne place
adv aus_diesem_Grund sentence
adv aus_einer_Laune_heraus manner
adv aus_irgendeinem_Grund sentence
adv aus_Spaß manner
adv aus_Versehen manner frequency
adv aus_zweiter_Hand manner
adv auseinander manner
adv ausführlich manner
adv ausnahmslos sentence
adv ausnahmsweise sentence
adv ausschließlich focus
adv außen place
adv außer_Atem manner
adv außer_Dienst place
adv außer_Kontrolle manner
adv außer_Sicht place
adv außer_Sichtweite place
adv außerdem frequency sentence
adv außergewöhnlich degree
adv außerordentlich degree
adv äußerst degree
adv auswärts place
adv auswendig manner
adv automatisch manner
adv bald time
adv bald_darauf time
adv baldmöglichst time
adv bar manner
adv barfuß manner
adv bäuchlings manner
adv bedauerlicherweise sentence
adv bei_Bedarf sentence
adv bei_der_Arbeit place
adv bei_Nacht time
adv bei_Tagesanbruch time
adv bei_Weitem degree focus
adv bei_weitem degree focus
adv beileibe_nicht frequency
adv beim_letzten_Mal time
adv beim_nächsten_Mal time
adv beinah frequency degree focus
adv beinahe frequency degree focus
adv beisammen manner
adv beiseite direction
adv beispielsweise sentence
adv bemerkenswert degree
adv bereits frequency
adv bereitwillig manner
adv bergab direction
adv bergauf direction
adv Berichten_zufolge sentence
adv beruflich manner
adv besonders focus degree
adv bestenfalls focus sentence
adv bestens manner
adv bestimmt sentence frequency
adv beträchtlich degree
adv bis_dahin time
adv bis_jetzt time
adv bis_vor_Kurzem time
adv bis_zu focus
adv bis_zu_einem_gewissen_Grad sentence
adv bisher time
adv bislang time
adv bisschen manner degree
adv bisweilen time frequency
adv bitte sentence
adv bitterlich manner
adv blindlings manner
adv blitzschnell manner
adv bloß focus
adv buchstäblich frequency
adv ca. focus
adv circa focus
adv da place time
adv da_draußen place
adv da_drin place
adv da_drüben place
adv da_hinten place
adv da_oben place
adv da_unten place
adv dabei time manner
adv dadurch sentence
adv dagegen sentence
adv daheim place
adv daher sentence
adv dahin direction
adv dahinten place
adv dahinter place
adv damals time
adv danach time
adv dann time sentence
adv dann_und_wann time
adv daraufhin time
adv darüber_hinaus sentence
adv darum sentence
adv darunter place
adv das_erste_Mal time
adv das_ganze_Jahr_über time
adv das_letzte_Mal time
adv das_nächste_Mal time
adv dauernd time frequency
adv davor time
adv dazu sentence
adv dazwischen place
adv definitiv frequency
adv deiner_Meinung_nach sentence
adv deinetwegen sentence
adv demnach sentence
adv demnächst time
adv demzufolge sentence
adv den_ganzen_Tag time
adv den_ganzen_Tag_lang time
adv den_ganzen_Tag_über time
adv den_ganzen_Weg manner
adv denn sentence
adv dennoch sentence
adv derart degree
adv derartig degree
adv dermaßen degree
adv derzeit time frequency
adv deshalb sentence
adv deswegen sentence
adv deutlich degree manner
adv die_ganze_Nacht time
adv die_ganze_Nacht_lang time
adv die_ganze_Zeit time
adv die_meiste_Zeit time
adv dienstags time
adv diesbezüglich sentence
adv diese_Woche time
adv diesen_Monat time
adv dieses_Jahr time
adv dieses_Mal time
adv diesmal time
adv dir_zuliebe sentence
adv direkt degree direction manner
adv doch sentence
adv donnerstags time
adv doppelt degree
adv dort place
adv dort_draußen place
adv dort_drinnen place
adv dort_drüben place
adv dort_hinten place
adv dort_oben place
adv dort_unten place
adv dorthin direction
adv draußen place
adv dreimal time
adv drin place
adv drinnen place
adv drüben place
adv durch_Zufall manner sentence
adv durchaus degree
adv durchaus_nicht frequency
adv durchschnittlich sentence
adv durchweg frequency
adv eben frequency
adv eben_erst frequency focus degree
adv ebendeshalb sentence
adv ebendeswegen sentence
adv ebenfalls sentence frequency
adv ebenso sentence
adv ebenso_gut manner
adv ebensogut manner
adv echt frequency degree
adv eh sentence
adv ehemals frequency
adv eher time degree frequency
adv ehrlich_gesagt sentence
adv eigens degree
adv eigentlich frequency sentence
adv ein_anderes_Mal time
adv ein_andermal time
adv ein_bisschen degree manner
adv ein_für_alle_Mal time
adv ein_paar_Mal time
adv ein_paarmal time
adv ein_Weilchen time
adv ein_wenig degree manner
adv eindeutig sentence
adv eine_Weile time
adv eine_Zeit_lang time
adv eine_Zeitlang time
adv einen_Augenblick time
adv einen_Moment time
adv einer_nach_dem_anderen manner
adv einerseits sentence
adv eines_Tages time
adv einfach frequency degree
adv einfach_nur frequency focus degree
adv einigermaßen sentence degree
adv einmal time frequency
adv einst frequency time
adv einzeln manner
adv empor direction
adv endlich time frequency sentence
adv eng manner
adv entfernt place
adv erheblich degree
adv erneut time
adv ernst manner
adv ernsthaft manner degree
adv erst focus frequency time
adv erst_dann time
adv erst_einmal time
adv erst_jetzt time
adv erst_mal time
adv erstaunlich degree
adv erstaunlicherweise sentence
adv erstmal time
adv erstmals time
adv erwartungsgemäß sentence
adv etwa degree focus
adv etwas degree manner
adv eurer_Meinung_nach sentence
adv euretwegen sentence
adv eventuell sentence
adv ewig time
adv exakt manner
adv extra degree
adv extrem degree
adv falls_nötig sentence
adv fälschlich frequency
adv fälschlicherweise frequency sentence
adv fast frequency degree focus
adv fast_nie frequency
adv ferner sentence
adv fest manner
adv finanziell degree
adv fleißig manner
adv fließend manner
adv flussabwärts direction
adv flussaufwärts direction
adv folgendermaßen manner
adv folglich sentence
adv fort direction
adv fortan time
adv fortwährend frequency
adv fraglos sentence
adv freiheraus sentence
adv freilich sentence
adv freitags time
adv freiwillig manner
adv freundlicherweise frequency
adv frisch degree
adv fristgerecht time
adv früh_am_Morgen time
adv früher time frequency
adv früher_oder_später time
adv frühestens time
adv frühmorgens time
adv fünfmal time
adv für_alle_Fälle sentence
adv für_den_Augenblick time
adv für_den_Moment time
adv für_eine_Weile time
adv für_gewöhnlich frequency
adv für_immer time
adv furchtbar degree
adv fürchterlich degree
adv fürs_Erste time
adv ganz degree frequency
adv ganz_allein manner
adv ganz_alleine manner
adv ganz_oben place
adv ganz_plötzlich sentence
adv ganz_schön degree
adv ganz_sicher sentence
adv ganz_und_gar_nicht frequency
adv ganz_unten place
adv ganzjährig time
adv gänzlich degree manner
adv ganztags manner
adv gar manner
adv gar_nicht frequency
adv gegebenenfalls sentence
adv gegenüber place
adv geistig degree
adv gelassen manner
adv gelegentlich frequency
adv gelinde_gesagt sentence
adv gemeinhin frequency
adv gemeinsam manner
adv genau degree focus manner
adv genau_da place
adv genau_dort place
adv genau_genommen sentence
adv genau_hier place
adv genauso_gut manner
adv genausogut manner
adv generell frequency
adv genetisch degree
adv genug manner
adv gerade frequency time
adv gerade_eben time
adv gerade_erst frequency
adv gerade_mal frequency focus degree
adv gerade_noch_rechtzeitig time
adv gerade_rechtzeitig time
adv geradeaus direction
adv geradeheraus sentence
adv geradewegs direction
adv geradezu degree
adv geräuschvoll manner
adv geringfügig degree
adv gern manner
adv gerne manner
adv geschäftlich manner
adv gestern time
adv gestern_Abend time
adv gestern_abend time
adv gestern_früh time
adv gestern_Morgen time
adv gestern_Nachmittag time
adv gestern_Nacht time
adv gesund_und_munter manner
adv getrennt manner
adv gewiss frequency
adv gewissermaßen sentence
adv gewöhnlich frequency
adv gleich degree time
adv gleich_jetzt time
adv gleichermaßen degree manner
adv gleichfalls manner
adv gleichmäßig manner
adv gleichzeitig time
adv glücklicherweise sentence
adv grad frequency focus degree
adv grade frequency focus degree
adv grammatikalisch degree
adv gratis manner
adv größtenteils frequency sentence
adv großzügig manner
adv grundlos manner
adv grundsätzlich sentence
adv gut manner
adv halb degree
adv halbtags manner
adv halt frequency
adv Hand_in_Hand manner
adv hartnäckig manner
adv häufig frequency
adv häufiger time
adv hauptsächlich focus frequency
adv heftig manner
adv heim direction
adv heimlich manner
adv heimwärts direction
adv her direction
adv herab direction
adv herauf direction
adv heraus direction
adv herein direction
adv hernach time
adv herüber direction
adv herum direction
adv herunter direction
adv herzlich manner
adv heuer time
adv heut time
adv heute time
adv heute_Abend time
adv heute_abend time
adv heute_früh time
adv heute_Morgen time
adv heute_morgen time
adv heute_Nachmittag time
adv heute_nachmittag time
adv heute_Nacht time
adv heute_nacht time
adv heute_Vormittag time
adv heutzutage time
adv hier place
adv hier_draußen place
adv hier_drin place
adv hier_drinnen place
adv hier_drüben place
adv hier_entlang direction
adv hier_herein place
adv hier_hinten place
adv hier_in_der_Gegend place
adv hier_in_der_Nähe place
adv hier_oben place
adv hier_und_da place
adv hier_unten place
adv hierbei place direction
adv hierher direction
adv hierhin direction
adv hiermit sentence
adv hierzulande place direction
adv hin direction
adv hin_und_her direction
adv hin_und_wieder time
adv hin_und_zurück direction
adv hinab direction
adv hinauf direction
adv hinaus direction
adv hindurch direction
adv hinein direction
adv hingegen sentence
adv hinten place
adv hinter_Gittern place
adv hintereinander manner
adv hinterher time
adv hinüber direction
adv hinunter direction
adv historisch_gesehen sentence
adv hoch direction place
adv höchst degree
adv höchstens focus
adv höchstwahrscheinlich sentence
adv hoffentlich sentence
adv höllisch degree
adv hundertmal time
adv Ihrer_Meinung_nach sentence
adv Ihretwegen sentence
adv ihretwegen sentence
adv im_Allgemeinen sentence frequency
adv im_Augenblick time
adv im_Ausland place
adv im_Bau place
adv im_Bett place
adv im_Chor manner
adv im_Detail manner
adv im_Dienst place
adv im_Dunkeln place
adv im_Durchschnitt sentence
adv im_Englischen manner
adv im_Ernst sentence
adv im_Fernsehen place
adv im_Französischen manner
adv im_Freien place
adv im_Gefängnis place
adv im_Gegensatz_dazu sentence
adv im_Gegenteil sentence
adv im_Gegenzug sentence
adv im_Großen_und_Ganzen sentence
adv im_Grunde sentence
adv im_Handumdrehen time
adv im_Internet place
adv im_Laufe_der_Jahre time
adv im_Laufe_der_Zeit time
adv im_Laufe_des_Tages time
adv im_letzten_Augenblick time
adv im_letzten_Jahr time
adv im_letzten_Moment time
adv im_letzten_Monat time
adv im_Moment time
adv im_Morgengrauen time
adv im_Nachhinein sentence
adv im_nächsten_Jahr time
adv im_Netz place
adv im_Nu manner time
adv im_Obergeschoss place direction
adv im_Prinzip sentence
adv im_Radio place
adv im_Schneidersitz manner
adv im_Uhrzeigersinn manner
adv im_Urlaub place
adv im_Voraus time
adv im_Vorhinein time
adv im_Weg place
adv im_Wesentlichen sentence
adv immer frequency
adv immer_mehr degree
adv immer_noch frequency
adv immer_schon frequency
adv immer_wieder time
adv immerfort frequency
adv immerhin sentence
adv immerzu frequency
adv in_alle_Richtungen direction
adv in_aller_Welt place
adv in_alten_Zeiten time
adv in_Bälde time
adv in_bar manner
adv in_dem_Fall sentence
adv in_den_Urlaub direction
adv in_der_Ferne place
adv in_der_Früh time
adv in_der_Innenstadt place
adv in_der_Mitte place
adv in_der_Nacht time
adv in_der_Nähe place
adv in_der_Öffentlichkeit place
adv in_der_Praxis sentence
adv in_der_Regel frequency sentence
adv in_der_Schule place
adv in_der_Stadt place
adv in_der_Tat sentence
adv in_der_Vergangenheit time
adv in_der_Welt place
adv in_der_Zukunft time
adv in_der_Zwischenzeit time
adv in_die_Innenstadt direction
adv in_die_Schule direction
adv in_diesem_Fall sentence
adv in_diesem_Jahr time
adv in_diesem_Monat time
adv in_dieser_Hinsicht sentence
adv in_dieser_Woche time
adv in_Eile manner
adv in_erster_Linie sentence focus
adv in_Folge manner
adv in_Frieden manner
adv in_Gefahr manner
adv in_gewisser_Weise sentence
adv in_irgendeiner_Weise manner
adv in_jedem_Fall sentence
adv in_Kürze time
adv in_letzter_Minute time
adv in_letzter_Zeit time
adv in_Maßen manner
adv in_Ruhe manner
adv in_Teilzeit manner
adv in_Übersee place
adv in_Urlaub direction
adv in_vielerlei_Hinsicht sentence
adv in_vierzehn_Tagen time
adv in_Vollzeit manner
adv in_Windeseile time
adv in_Wirklichkeit sentence
adv in_Zukunft time
adv indes sentence
adv indessen sentence
adv infolgedessen sentence
adv innen place
adv ins_Ausland direction
adv ins_Bett direction
adv ins_Deutsche manner
adv ins_Englische manner
adv ins_Französische manner
adv ins_Freie direction
adv ins_Gefängnis direction
adv ins_Japanische manner
adv ins_Kino direction
adv ins_Spanische manner
adv insbesondere sentence focus
adv insgeheim manner
adv insgesamt sentence
adv insofern sentence
adv inwiefern sentence
adv inzwischen time
adv irgendwann time
adv irgendwie degree sentence
adv irgendwo place
adv irgendwohin direction
adv irrtümlich manner sentence
adv ja sentence
adv Jahr_für_Jahr time
adv jahrelang time
adv jährlich time
adv je frequency
adv je_wieder time
adv je_zuvor time
adv jede_Nacht time
adv jede_Woche time
adv jeden_Abend time
adv jeden_Moment time
adv jeden_Monat time
adv jeden_Morgen time
adv jeden_Tag time
adv jeden_zweiten_Tag time
adv jedenfalls sentence
adv jederzeit time
adv jedes_Jahr time
adv jedes_Mal time
adv jedesmal time
adv jedoch sentence
adv jemals frequency
adv jemals_wieder time
adv jetzt time
adv jetzt_gleich time
adv jetzt_schon frequency
adv jetzt_sofort time
adv jeweils sentence
adv jüngst time frequency
adv kaum frequency degree
adv kein_bisschen frequency
adv keinesfalls frequency
adv keineswegs frequency
adv kilometerweit place
adv kläglich manner
adv knapp frequency
adv komplett degree
adv kopfüber manner
adv körperlich degree
adv kostenlos manner
adv kurz manner
adv kurz_danach time
adv kurz_darauf time
adv kurz_gesagt sentence
adv kurzfristig manner
adv kürzlich time frequency
adv kurzum sentence
adv kurzzeitig manner
adv lächerlich degree
adv lange time
adv lange_Zeit time
adv länger time
adv langfristig sentence
adv langsam manner
adv längst time
adv laut manner
adv laut_und_deutlich manner
adv lediglich focus
adv leicht manner frequency degree
adv leider sentence
adv leise manner
adv letzte_Nacht time
adv letzte_Woche time
adv letzten_Monat time
adv letztendlich time sentence
adv letztens time frequency
adv letztes_Jahr time
adv letztes_Mal time
adv letztesmal time
adv letztlich time sentence
adv lieber frequency
adv links direction place
adv mal frequency time
adv mal_wieder time
adv manchmal frequency
adv massenhaft manner
adv mehr time
adv mehr_denn_je manner
adv mehr_oder_weniger degree
adv mehrfach time frequency
adv mehrmals time
adv meilenweit place
adv meiner_Meinung_nach sentence
adv meinerseits sentence
adv meines_Erachtens sentence
adv meines_Wissens sentence
adv meinetwegen sentence
adv meist frequency
adv meistens time frequency
adv mindestens focus
adv mir_zuliebe sentence
adv mit_Absicht manner
adv mit_Abstand degree
adv mit_anderen_Worten sentence
adv mit_dem_Auto manner
adv mit_dem_Bus manner
adv mit_dem_Zug manner
adv mit_der_Bahn manner
adv mit_der_Hand manner
adv mit_der_Zeit time
adv mit_einem_Mal frequency sentence
adv mit_einem_Schlag frequency sentence
adv mit_Gewalt manner
adv mit_Mühe manner
adv mit_Sicherheit sentence manner
adv mit_verbundenen_Augen manner
adv miteinander manner
adv mithin sentence
adv mitnichten frequency
adv mittags time
adv mitten_in_der_Nacht time
adv mittlerweile time
adv mittwochs time
adv mitunter frequency
adv möglicherweise sentence
adv möglichst sentence
adv momentan time frequency
adv monatelang time
adv monatlich time
adv montags time
adv morgen time
adv morgen_Abend time
adv morgen_früh time
adv morgen_Nachmittag time
adv morgen_Nacht time
adv morgen_Vormittag time
adv morgens time
adv mühelos manner
adv mütterlicherseits manner
adv mutterseelenallein manner
adv nach_der_Arbeit time
adv nach_der_Schule time
adv nach_draußen direction
adv nach_drinnen direction
adv nach_Feierabend time
adv nach_Haus direction
adv nach_Hause direction
adv nach_Hause_zurück direction
adv nach_links direction
adv nach_Norden direction
adv nach_oben direction
adv nach_Osten direction
adv nach_rechts direction
adv nach_Süden direction
adv nach_und_nach manner frequency
adv nach_unten direction
adv nach_vorn direction
adv nach_vorne direction
adv nach_Westen direction
adv nach_wie_vor frequency
adv nachdenklich manner
adv nacheinander manner
adv nachhause direction
adv nachher time
adv nachmittags time
adv nächste_Woche time
adv nächsten_Monat time
adv nächstes_Jahr time
adv nächstes_Mal time
adv nachts time
adv näher direction
adv nahezu degree focus
adv nämlich sentence
adv natürlich sentence
adv nebenan place
adv nebenbei sentence
adv nebenbei_bemerkt sentence
adv nebeneinander manner
adv netterweise frequency
adv neu degree
adv neuerdings time
adv neulich time frequency
adv nicht_einmal focus
adv nicht_im_Geringsten frequency
adv nicht_im_Mindesten frequency
adv nicht_länger frequency
adv nicht_mal focus
adv nicht_mehr frequency
adv nicht_mehr_länger frequency
adv nichtsdestotrotz sentence
adv nie frequency
adv nie_im_Leben frequency
adv nie_mehr time
adv nie_und_nimmer frequency
adv nie_wieder time
adv nie_zuvor time
adv nieder direction place
adv niemals frequency
adv nimmer frequency
adv nimmermehr frequency
adv nirgends place
adv nirgendwo place
adv nirgendwo_sonst place
adv nirgendwohin direction
adv noch frequency degree time
adv noch_einmal time
adv noch_immer frequency
adv noch_mal time
adv noch_nicht frequency
adv noch_nie frequency
adv noch_nie_zuvor time
adv noch_niemals frequency
adv nochmal time
adv nochmals time
adv nonstop manner
adv nordwärts direction
adv normalerweise frequency
adv notfalls sentence
adv nötigenfalls sentence
adv notwendigerweise frequency
adv nun time
adv nunmehr time
adv nur frequency focus degree
adv oben place
adv obendrein manner
adv offen manner
adv offen_gesagt sentence
adv offen_gestanden sentence
adv offenbar sentence
adv offensichtlich sentence
adv offline manner
adv oft frequency
adv öfter time
adv öfters frequency
adv oftmals time
adv ohne_Ausnahme sentence
adv ohne_Grund manner
adv ohne_Zweifel sentence
adv ohnehin sentence manner
adv online place
adv ordentlich manner
adv ostwärts direction
adv paarweise manner
adv pausenlos manner
adv persönlich manner sentence
adv planmäßig time
adv plötzlich frequency sentence
adv potenziell degree
adv praktisch frequency focus
adv prinzipiell sentence
adv psychisch degree
adv pünktlich time
adv quasi frequency degree focus
adv rasch manner
adv rauf direction
adv raus direction
adv recht degree
adv rechts direction place
adv rechtzeitig time
adv regelmäßig manner frequency
adv reibungslos manner
adv reichlich manner
adv rein direction degree
adv relativ degree
adv restlos degree frequency
adv richtig degree manner
adv rings direction place focus
adv ringsum place
adv rüber direction
adv rückblickend sentence
adv rückwärts direction
adv rum direction place focus
adv rund_um_die_Uhr time
adv rundherum place
adv runter direction
adv samstags time
adv sanft manner
adv schätzungsweise focus
adv scheinbar sentence degree
adv schlecht manner
adv schlechterdings frequency degree
adv schleunigst time frequency
adv schlicht frequency
adv schlichtweg frequency degree
adv schließlich sentence frequency
adv schlimmstenfalls sentence
adv schlussendlich frequency sentence
adv schnell manner
adv schnellstens time frequency
adv schnellstmöglich time
adv schon frequency time
adv schon_einmal time frequency
adv schon_immer frequency
adv schon_lange time
adv schon_längst frequency
adv schon_mal time
adv schon_wieder time
adv schonmal frequency time
adv schrecklich degree
adv schriftlich manner
adv Schritt_für_Schritt manner
adv schweigend manner
adv schwer degree manner
adv schwerlich frequency degree
adv sechsmal time
adv sehr degree manner
adv seiner_Meinung_nach sentence
adv seinerzeit time
adv seinetwegen sentence
adv seit_Ewigkeiten time
adv seit_Jahren time
adv seit_Langem time
adv seit_langem time
adv seit_langer_Zeit time
adv seit_Monaten time
adv seit_Stunden time
adv seit_Tagen time
adv seit_Wochen time
adv seitdem time
adv Seite_an_Seite manner
adv seither time
adv selbst focus
adv selbstverständlich sentence
adv selten frequency
adv seltsamerweise sentence
adv separat manner
adv sicher sentence manner
adv sicherheitshalber sentence
adv sicherlich sentence frequency
adv sichtlich degree
adv siebenmal time
adv so degree manner
adv so_bald_wie_möglich time
adv so_früh_wie_möglich time
adv so_gut_wie focus
adv so_oder_so sentence
adv so_oft_wie_möglich time
adv so_schnell_wie_möglich time manner
adv so_sehr manner
adv so_viel_wie_möglich manner
adv so_ziemlich degree
adv soeben frequency time
adv sofort time frequency
adv sogar focus frequency
adv sogleich time frequency
adv somit sentence
adv sonderlich degree
adv sonntags time
adv sonst manner sentence
adv sonst_nirgends place
adv sorgfältig manner
adv soviel_ich_weiß sentence
adv soweit_ich_weiß sentence
adv sowieso sentence manner
adv sozusagen sentence
adv spät_abends time
adv spät_am_Abend time
adv spät_in_der_Nacht time
adv spätabends time
adv später time
adv spätestens time
adv speziell degree
adv spurlos manner
adv standardmäßig manner
adv ständig time frequency
adv stark manner
adv stattdessen sentence manner
adv stetig manner
adv stets frequency
adv streng degree
adv streng_genommen sentence
adv strengstens degree
adv stromabwärts direction
adv stromaufwärts direction
adv stundenlang time
adv südwärts direction
adv super degree
adv Tag_für_Tag time
adv Tag_und_Nacht time
adv tagelang time
adv täglich time
adv tagsüber time
adv tagtäglich time
adv tatsächlich frequency sentence
adv tausendmal time
adv teilweise sentence frequency degree
adv telefonisch manner
adv theoretisch sentence
adv tief manner degree
adv tief_und_fest manner
adv tierisch degree
adv tödlich manner
adv total degree frequency
adv traditionell frequency
adv traurigerweise sentence
adv trotzdem sentence manner
adv typischerweise frequency
adv über focus
adv über_Bord direction
adv über_Nacht time
adv überall place
adv überallhin direction
adv überaus degree
adv überhaupt frequency manner
adv überhaupt_erst sentence
adv überhaupt_nicht frequency
adv übermäßig degree
adv übermorgen time
adv übernächste_Woche time
adv überraschend degree
adv überraschenderweise sentence
adv überschwänglich manner
adv überwiegend frequency
adv üblicherweise frequency
adv übrigens sentence
adv um_die_Wahrheit_zu_sagen sentence
adv um_ehrlich_zu_sein sentence
adv um_jeden_Preis manner
adv um_Mitternacht time
adv umgehend time
adv umgekehrt manner
adv umher direction
adv umso degree
adv umsonst manner
adv unbedingt sentence frequency manner
adv und_so_weiter manner
adv unentwegt frequency
adv unerträglich degree
adv unerwartet manner
adv ungefähr degree focus
adv ungemein degree
adv ungern manner
adv ungeschoren manner
adv ungestraft manner
adv ungewöhnlich degree
adv ungläubig manner
adv unglaublich degree
adv unglücklicherweise sentence
adv unisono manner
adv unlängst time frequency
adv unmittelbar manner
adv unseretwegen sentence
adv unten place
adv unter_anderem sentence
adv unter_der_Erde place
adv unter_der_Woche time
adv unter_keinen_Umständen sentence
adv unter_Kontrolle manner
adv unter_vier_Augen manner
adv unter_Wasser place
adv unterdessen time
adv unterwegs place
adv unverzüglich time
adv urplötzlich frequency sentence
adv ursprünglich sentence
adv vage manner
adv väterlicherseits manner
adv verblüffend degree
adv verdammt degree
adv vergangene_Woche time
adv vergebens manner
adv vergeblich manner
adv verhältnismäßig degree
adv verkehrt_herum manner
adv vermutlich sentence
adv versehentlich manner frequency
adv viel degree manner
adv viel_zu degree
adv viele_Male time
adv vielleicht sentence
adv vielmehr degree frequency sentence
adv viermal time
adv vierzehn_Tage_lang time
adv voll degree
adv vollends degree frequency
adv völlig degree frequency
adv vollkommen degree
adv vollständig frequency manner
adv von_allein manner
adv von_alleine manner
adv von_Anfang_an time
adv von_Anfang_bis_Ende manner
adv von_Angesicht_zu_Angesicht manner
adv von_da place
adv von_da_an time
adv von_dann_an time
adv von_der_Hand_in_den_Mund manner
adv von_dort place
adv von_früh_bis_spät time
adv von_ganzem_Herzen manner
adv von_Geburt_an time
adv von_Grund_auf manner
adv von_Hand manner
adv von_hier place
adv von_hier_aus place
adv von_hinten place
adv von_jetzt_an time
adv von_Kopf_bis_Fuß manner
adv von_morgens_bis_abends time
adv von_Natur_aus sentence
adv von_nun_an time
adv von_selbst manner
adv von_Tag_zu_Tag time
adv von_vornherein time
adv von_Weitem place
adv von_Zeit_zu_Zeit time
adv von_zu_Hause place
adv vor_allem sentence focus
adv vor_der_Küste place
adv vor_Gericht place
adv vor_Kurzem time
adv vor_kurzem time frequency
adv vor_langer_Zeit time
adv vor_Ort place
adv vor_sehr_langer_Zeit time
adv vor_Urzeiten time
adv vorab time
adv voraus place
adv voraussichtlich sentence
adv vorbei direction
adv vorerst time
adv vorgestern time
adv vorher time
adv vorhin time
adv vorige_Woche time
adv voriges_Jahr time
adv vorläufig time
adv vorletztes_Jahr time
adv vormittags time
adv vorn place
adv vorne place
adv vorsätzlich manner
adv vorsichtig manner
adv vorsichtshalber sentence manner
adv vorübergehend frequency
adv vorwärts direction
adv vorwiegend focus
adv vorzeitig time
adv vorzugsweise sentence
adv wahnsinnig degree
adv wahrhaft degree
adv wahrlich frequency
adv wahrscheinlich sentence frequency
adv weg direction
adv weit degree
adv weit_entfernt place
adv weit_weg place
adv weitaus degree
adv weiter direction manner
adv weiterhin frequency
adv weitgehend frequency
adv weithin manner
adv weltweit place
adv weniger manner
adv wenigstens focus sentence
adv wenn_möglich sentence
adv wenn_nötig sentence
adv werktags time
adv wesentlich degree
adv westwärts direction
adv widerwillig manner
adv wie_abgemacht manner
adv wie_erwartet sentence
adv wie_folgt manner
adv wie_früher manner
adv wie_geplant manner
adv wie_gewöhnlich sentence
adv wie_immer sentence
adv wie_neu manner
adv wie_üblich sentence
adv wie_vereinbart manner
adv wie_versprochen manner
adv wie_zuvor manner
adv wieder time
adv wieder_da place
adv wieder_einmal time
adv wiederholt frequency
adv wiederum time
adv wirklich frequency degree sentence
adv woanders place
adv woandershin direction
adv wochenlang time
adv wochentags time
adv wöchentlich time
adv wohl sentence
adv wohlbehalten manner
adv womöglich sentence
adv Wort_für_Wort manner
adv wörtlich manner
adv zehnmal time
adv zeitweise time
adv ziemlich degree
adv zu degree
adv zu_Bett direction
adv zu_der_Zeit time
adv zu_diesem_Zeitpunkt time
adv zu_dieser_Zeit time
adv zu_Fuß manner
adv zu_guter_Letzt frequency sentence
adv zu_Haus place
adv zu_Hause place
adv zu_jener_Zeit time
adv zu_Pferd manner
adv zu_Recht sentence
adv zu_sehr manner
adv zu_Tode manner
adv zu_Unrecht manner
adv zuallererst sentence
adv zudem sentence
adv zuerst time
adv zufällig manner sentence frequency
adv zufälligerweise sentence
adv zugegebenermaßen sentence
adv zugleich time
adv zuhause place
adv zuletzt time
adv zum_Abendessen time
adv zum_Beispiel sentence
adv zum_ersten_Mal time
adv zum_Glück sentence
adv zum_letzten_Mal time
adv zum_Mindesten focus sentence
adv zum_Spaß manner
adv zum_Teil sentence frequency
adv zumeist frequency
adv zumindest sentence
adv zunächst time
adv zunächst_einmal sentence
adv zunehmend degree
adv zur_Abwechslung sentence
adv zur_Arbeit direction
adv zur_gleichen_Zeit time
adv zur_Schule direction
adv zur_Seite direction
adv zur_selben_Zeit time
adv zurück direction place
adv zurzeit time frequency
adv zusammen manner
adv zusätzlich sentence
adv zusehends degree
adv zutiefst degree
adv zuvor time
adv zuweilen time
adv zwangsläufig frequency
adv zwanzigmal time
adv zwar sentence
adv zweifellos sentence
adv zweifelsohne sentence
adv zweimal time
