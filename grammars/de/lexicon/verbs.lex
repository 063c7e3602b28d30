verb aalen sich
verb ab|ändern acc
verb ab|bauen acc
verb ab|beißen
verb ab|beißen acc
verb ab|bekommen acc
verb ab|bezahlen acc
verb ab|biegen sein
verb ab|bilden acc
verb ab|blasen acc
verb ab|blättern sein
verb ab|brechen acc
verb ab|bremsen
verb ab|brennen sein
verb ab|bringen acc von+dat
verb ab|bürsten acc
verb ab|danken
verb ab|decken acc
verb ab|dichten acc
verb ab|drehen acc
verb ab|drücken
verb ab|fahren sein
verb ab|fallen sein
verb ab|fangen acc
verb ab|färben auf+acc
verb ab|federn acc
verb ab|feuern acc
verb ab|finden sich mit+dat
verb ab|flauen sein
verb ab|fliegen sein
verb ab|fließen sein
verb ab|fragen acc
verb ab|führen acc
verb ab|geben acc
verb ab|geben sich mit+dat
verb ab|gehen sein
verb ab|gewöhnen sichdat acc
verb ab|gießen acc
verb ab|hacken acc
verb ab|haken acc
verb ab|halten acc
verb ab|halten acc von+dat
verb ab|hängen
verb ab|hängen von+dat
verb ab|hauen sein
verb ab|heben
verb ab|heben acc
verb ab|heften acc
verb ab|holen acc
verb ab|hören acc
verb ab|kaufen acc dat
verb ab|klemmen acc
verb ab|klingen sein
verb ab|kommen von+dat sein
verb ab|kratzen acc
verb ab|kriegen acc
verb ab|kühlen sein
verb ab|kühlen sich
verb ab|laden acc
verb ab|lassen acc
verb ab|laufen sein
verb ab|lecken acc
verb ab|legen acc
verb ab|lehnen
verb ab|lehnen acc
verb ab|lehnen zu
verb ab|leiten acc von+dat
verb ab|leiten sich von+dat
verb ab|lenken acc
verb ab|lenken acc von+dat
verb ab|lesen acc
verb ab|leugnen acc
verb ab|liefern acc
verb ab|lösen acc
verb ab|melden sich
verb ab|messen acc
verb ab|mühen sich
verb ab|nehmen
verb ab|nehmen acc
verb ab|nehmen acc dat
verb ab|nutzen acc
verb ab|nutzen sich
verb abonnieren acc
verb ab|prallen von+dat sein
verb ab|rackern sich
verb ab|rasieren acc
verb ab|rasieren sichdat acc
verb ab|raten dat von+dat
verb ab|raten von+dat
verb ab|räumen acc
verb ab|regen sich
verb ab|reisen sein
verb ab|reisen nach+dat sein
verb ab|reißen acc
verb ab|richten acc
verb ab|riegeln acc
verb ab|rufen acc
verb ab|rüsten
verb ab|sagen
verb ab|sagen acc
verb ab|sägen acc
verb ab|schaffen acc weak
verb ab|schalten acc
verb ab|schätzen acc
verb ab|schicken acc
verb ab|schieben acc
verb ab|schießen acc
verb ab|schirmen acc
verb ab|schleppen acc
verb ab|schließen acc
verb ab|schnallen acc
verb ab|schneiden acc
verb ab|schrauben acc
verb ab|schrecken acc weak
verb ab|schreiben acc
verb ab|schütteln acc
verb ab|schwächen sich
verb ab|schweifen sein
verb ab|sehen von+dat
verb ab|senden acc
verb ab|senken acc
verb ab|servieren acc
verb ab|setzen acc
verb absolvieren acc
verb absorbieren acc
verb ab|sperren acc
verb ab|spielen acc
verb ab|spielen sich
verb ab|springen sein
verb ab|spülen acc
verb ab|stammen von+dat
verb ab|statten acc dat
verb ab|stauben acc
verb ab|steigen sein
verb ab|stellen acc
verb ab|stimmen
verb ab|stimmen über+acc
verb ab|stoßen acc
verb ab|streiten acc
verb ab|streiten dass
verb ab|stürzen sein
verb ab|stützen acc
verb ab|tauchen sein
verb ab|trocknen acc
verb ab|tun acc
verb ab|verlangen acc dat
verb ab|wägen acc
verb ab|warten
verb ab|waschen
verb ab|waschen acc
verb ab|wechseln sich
verb ab|wehren acc
verb ab|weichen sein
verb ab|weichen von+dat sein
verb ab|weisen acc
verb ab|wenden acc
verb ab|wenden sich
verb ab|werfen acc
verb ab|werten acc
verb ab|wiegen acc
verb ab|wischen acc
verb ab|würgen acc
verb ab|zahlen acc
verb ab|ziehen acc
verb ab|ziehen acc von+dat
verb ab|zielen auf+acc
verb ab|zischen sein
verb ab|zocken acc
verb achten acc
verb achten auf+acc
verb ächten acc
verb acht|geben
verb acht|geben auf+acc
verb acht|haben
verb ächzen
verb ackern
verb addieren acc
verb adoptieren acc
verb adressieren acc
verb adressieren acc an+acc
verb agieren
verb ahnden acc
verb ähneln dat
verb ahnen dass
verb aktivieren acc
verb aktualisieren acc
verb akzeptieren acc
verb akzeptieren dass
verb alarmieren acc
verb alle_Hände_voll_zu_tun|haben
verb allein|lassen acc
verb altern sein
verb am_Herzen|liegen dat
verb amputieren acc
verb amüsieren acc
verb amüsieren sich
verb analysieren acc
verb an|bauen acc
verb an|behalten acc
verb an|belangen acc
verb an|bellen acc
verb an|beten acc
verb an|betreffen acc
verb an|betteln acc
verb an|bieten acc
verb an|bieten acc dat
verb an|bieten sich zu
verb an|bieten zu
verb an|binden acc
verb an|blicken acc
verb an|brechen sein
verb an|brennen sein
verb an|bringen acc
verb an|brüllen acc
verb an|dauern
verb ändern acc
verb ändern sich
verb an|deuten acc
verb an|deuten dass
verb an|dicken acc
verb an|docken
verb an|eignen sichdat acc
verb aneinander|geraten sein
verb an|ekeln acc
verb an|erkennen acc
verb an|erkennen acc als+acc
verb an|fachen acc
verb an|fahren acc
verb an|fallen acc
verb an|fangen
verb an|fangen acc
verb an|fangen mit+dat
verb an|fangen zu
verb an|fassen acc
verb an|fauchen acc
verb an|fertigen acc
verb an|feuern acc
verb an|flehen acc
verb an|flehen acc um+acc
verb an|flehen acc zu
verb an|fordern acc
verb an|freunden sich mit+dat
verb an|fühlen sich adj
verb an|fühlen sich wie+nom
verb an|führen acc
verb an|füllen acc
verb an|funkeln acc
verb an|gaffen acc
verb an|geben
verb an|geben acc
verb an|geben mit+dat
verb an|geben ob
verb an|gehen acc
verb an|gehören dat
verb angeln
verb an|gewöhnen sichdat acc
verb an|glotzen acc
verb an|greifen
verb an|greifen acc
verb an|grenzen an+acc
verb an|grinsen acc
verb Angst|haben zu
verb ängstigen acc
verb an|gucken acc
verb an|gucken sichdat acc
verb an|haben acc
verb an|halten
verb an|halten acc
verb an|hängen acc
verb an|häufen acc
verb an|heben acc
verb an|heuern acc
verb an|hören sich adj
verb an|hören sich wie+nom
verb an|hören sichdat acc
verb animieren acc
verb an|kämpfen gegen+acc
verb ankern
verb an|klagen acc
verb an|klagen acc wegen+dat
verb an|klicken acc
verb an|klopfen
verb an|knurren acc
verb an|kommen sein
verb an|kommen auf+acc sein
verb an|kotzen acc
verb an|kündigen acc
verb an|kündigen dass
verb an|kurbeln acc
verb an|lächeln acc
verb an|langen sein
verb an|lassen acc
verb an|legen acc
verb an|legen sich mit+dat
verb an|lehnen acc
verb an|lehnen sich an+acc
verb an|locken acc
verb an|lügen acc
verb an|machen acc
verb an|malen acc
verb an|melden acc
verb an|melden sich
verb an|melden sich für+acc
verb an|merken dass
verb an|nähen acc
verb an|nähern sich dat
verb an|nehmen
verb an|nehmen acc
verb an|nehmen dass
verb annullieren acc
verb an|ordnen acc
verb an|packen acc
verb an|passen acc
verb an|passen acc an+acc
verb an|passen sich
verb an|passen sich an+acc
verb an|pflanzen acc
verb an|prangern acc
verb an|probieren acc
verb an|raten dat zu
verb an|reden acc
verb an|regen acc zu
verb an|reisen sein
verb an|rempeln acc
verb an|richten acc
verb an|rufen
verb an|rufen acc
verb an|rühren acc
verb an|sammeln sich
verb an|schaffen acc
verb an|schaffen sichdat acc
verb an|schalten acc
verb an|schauen acc
verb an|schauen sichdat acc
verb an|schießen acc
verb an|schleichen sich an+acc
verb an|schließen acc
verb an|schließen acc an+acc
verb an|schließen sich dat
verb an|schnallen sich
verb an|schnauzen acc
verb an|schneiden acc
verb an|schreiben acc
verb an|schreien acc
verb an|schwellen sein
verb an|sehen acc
verb an|sehen acc als+acc
verb an|sehen sichdat acc
verb an|setzen acc
verb an|setzen acc für+acc
verb an|siedeln sich
verb an|sparen acc
verb an|spitzen acc
verb an|spornen acc
verb an|sprechen acc
verb an|springen sein
verb an|stacheln acc
verb an|starren acc
verb an|stecken acc
verb an|stehen
verb an|steigen sein
verb an|stellen acc
verb an|stellen sich
verb an|stiften acc
verb an|stoßen acc
verb an|streben acc
verb an|streben zu
verb an|streichen acc
verb an|strengen acc
verb an|strengen sich
verb an|tippen acc
verb an|treffen acc
verb an|treiben acc
verb an|treten acc
verb an|treten gegen+acc sein
verb an|tun acc dat
verb antworten
verb antworten auf+acc
verb antworten dass
verb antworten dat
verb an|vertrauen acc dat
verb an|vertrauen sich dat
verb an|weisen acc zu
verb an|wenden acc
verb an|wenden acc auf+acc
verb an|werben acc
verb an|werfen acc
verb an|widern acc
verb an|zapfen acc
verb an|zeigen acc
verb an|zetteln acc
verb an|ziehen acc
verb an|ziehen sich
verb an|ziehen sichdat acc
verb an|zünden acc
verb an|zünden sichdat acc
verb an|zweifeln acc
verb appellieren an+acc
verb applaudieren
verb applaudieren dat
verb arbeiten
verb arbeiten als+nom
verb arbeiten an+dat
verb arbeiten bei+dat
verb arbeiten für+acc
verb ärgern acc
verb argumentieren dass
verb arrangieren acc
verb artikulieren acc
verb assistieren dat
verb assoziieren acc mit+dat
verb atmen
verb atmen acc
verb attackieren acc
verb auf_dem_Herzen|haben acc
verb auf_den_Geist|gehen dat sein
verb auf_den_Grund|gehen dat sein
verb auf_den_Wecker|gehen dat sein
verb auf_der_Zunge|liegen dat
verb auf_die_Nerven|gehen dat sein
verb auf_Nummer_sicher|gehen sein
verb auf|bauen acc
verb auf|behalten acc
verb auf|bekommen acc
verb auf|bewahren acc
verb auf|binden acc
verb auf|blasen acc
verb auf|bleiben sein
verb auf|blicken
verb auf|blitzen
verb auf|blühen sein
verb auf|brauchen acc
verb auf|brechen sein
verb auf|brechen acc
verb auf|brechen nach+dat sein
verb auf|bringen acc
verb auf|brühen acc
verb auf|decken acc
verb auf|drehen acc
verb auf|erlegen acc dat
verb auf|essen acc
verb auf|fallen sein
verb auf|fallen dat sein
verb auf|fangen acc
verb auf|fassen acc
verb auf|fegen acc
verb auf|finden acc
verb auf|fordern acc zu
verb auf|fressen acc
verb auf|frischen acc
verb auf|führen acc
verb auf|führen sich
verb auf|führen sich adj
verb auf|füllen acc
verb auf|geben
verb auf|geben acc
verb auf|gehen sein
verb auf|gießen acc
verb auf|haben acc
verb auf|halten acc
verb auf|halten sich
verb auf|hängen acc weak
verb auf|hängen sich weak
verb auf|hebeln acc
verb auf|heben acc
verb auf|heben acc dat
verb auf|heitern acc
verb auf|heizen acc
verb auf|helfen dat
verb auf|hellen acc
verb auf|hellen sich
verb auf|hetzen acc
verb auf|holen
verb auf|hören
verb auf|hören mit+dat
verb auf|hören zu
verb auf|klappen acc
verb auf|klaren
verb auf|klären acc
verb auf|klären sich
verb auf|knöpfen acc
verb auf|kommen sein
verb auf|kreuzen sein
verb auf|kriegen acc
verb auf|laden acc
verb auf|lauern dat
verb auf|legen
verb auf|legen acc
verb auf|lehnen sich gegen+acc
verb auf|lesen acc
verb auf|listen acc
verb auf|lösen acc
verb auf|lösen sich
verb auf|machen
verb auf|machen acc
verb auf|machen sich
verb auf|muntern acc
verb auf|nehmen acc
verb auf|passen
verb auf|passen auf+acc
verb auf|polieren acc
verb auf|pumpen acc
verb auf|räumen
verb auf|räumen acc
verb aufrecht|erhalten acc
verb auf|regen acc
verb auf|regen sich
verb auf|reißen acc
verb auf|richten sich
verb auf|rollen acc
verb auf|rufen acc
verb auf|rufen acc zu
verb auf|runden acc
verb auf|rüsten acc
verb auf|sagen acc
verb auf|sammeln acc
verb auf|saugen acc
verb auf|schauen
verb auf|schieben acc
verb auf|schlagen acc
verb auf|schließen acc
verb auf|schlitzen acc
verb auf|schnappen acc
verb auf|schneiden acc
verb auf|schrauben acc
verb auf|schrecken acc
verb auf|schreiben acc
verb auf|schreiben sichdat acc
verb auf|schreien
verb auf|schürfen acc
verb auf|sehen
verb auf|sehen zu+dat
verb auf|setzen acc
verb auf|setzen sich
verb auf|setzen sichdat acc
verb auf|sparen acc
verb auf|sperren acc
verb auf|springen sein
verb auf|spüren acc
verb auf|stehen sein
verb auf|steigen sein
verb auf|stellen acc
verb auf|stoßen acc
verb auf|suchen acc
verb auf|tauchen sein
verb auf|tauen sein
verb auf|tauen acc
verb auf|teilen acc
verb auf|teilen acc unter+dat
verb auf|teilen sich
verb auf|tragen acc
verb auf|treiben acc
verb auf|treten sein
verb auf|wachen sein
verb auf|wachsen sein
verb auf|wärmen acc
verb auf|wärmen sich
verb auf|wecken acc
verb auf|weisen acc
verb auf|werfen acc
verb auf|wirbeln acc
verb auf|wischen acc
verb auf|wühlen acc
verb auf|zählen acc
verb auf|zeichnen acc
verb auf|zeigen acc
verb auf|ziehen acc
verb auf|zwingen acc dat
verb aus_dem_Weg|gehen dat sein
verb aus|arbeiten acc
verb aus|arten sein
verb aus|atmen
verb aus|atmen acc
verb aus|bauen acc
verb aus|bessern acc
verb aus|beuten acc
verb aus|bilden acc
verb aus|blasen acc
verb aus|borgen acc
verb aus|borgen sichdat acc
verb aus|brechen sein
verb aus|brechen aus+dat sein
verb aus|brechen in+acc sein
verb aus|breiten acc
verb aus|breiten sich
verb aus|brennen sein
verb aus|brüten acc
verb aus|buhen acc
verb aus|checken
verb aus|dehnen acc
verb aus|dehnen sich
verb aus|denken sichdat acc
verb aus|diskutieren acc
verb aus|drucken acc
verb aus|drücken acc
verb aus|drücken sich
verb auseinander|fallen sein
verb auseinander|falten acc
verb auseinander|gehen sein
verb auseinander|halten acc
verb auseinander|nehmen acc
verb auseinander|reißen acc
verb auseinander|setzen sich mit+dat
verb aus|fallen sein
verb aus|fallen adj sein
verb ausfindig|machen acc
verb aus|flippen sein
verb aus|fragen acc
verb aus|fransen sein
verb aus|führen acc
verb aus|füllen acc
verb aus|geben acc
verb aus|geben acc für+acc
verb aus|geben sich als+nom
verb aus|gehen sein
verb aus|gehen dat sein
verb aus|gehen mit+dat sein
verb aus|gießen acc
verb aus|gleichen acc
verb aus|graben acc
verb aus|grenzen acc
verb aus|halten acc
verb aus|handeln acc
verb aus|händigen acc
verb aus|hängen acc
verb aus|heben acc
verb aus|hecken acc
verb aus|helfen
verb aus|helfen dat
verb aus|kennen sich mit+dat
verb aus|kommen sein
verb aus|kommen mit+dat sein
verb aus|kommen ohne+acc sein
verb aus|kosten acc
verb aus|kundschaften acc
verb aus|lachen acc
verb aus|laden acc
verb aus|lagern acc
verb aus|lassen acc
verb aus|laufen sein
verb aus|leeren acc
verb aus|legen acc
verb aus|leihen acc
verb aus|leihen acc dat
verb aus|leihen acc von+dat
verb aus|leihen sichdat acc
verb aus|lesen acc
verb aus|liefern acc
verb aus|loggen sich
verb aus|löschen acc
verb aus|lösen acc
verb aus|machen acc
verb aus|malen acc
verb aus|merzen acc
verb aus|messen acc
verb aus|misten acc
verb aus|nüchtern sein
verb aus|nutzen acc
verb aus|nützen acc
verb aus|packen
verb aus|packen acc
verb aus|peitschen acc
verb aus|plaudern acc
verb aus|pressen acc
verb aus|probieren acc
verb aus|pusten acc
verb aus|radieren acc
verb aus|rasten sein
verb aus|rauben acc
verb aus|räumen acc
verb aus|rechnen acc
verb aus|reden
verb aus|reichen
verb aus|reißen sein
verb aus|reißen acc
verb aus|renken acc
verb aus|richten acc
verb aus|rollen acc
verb aus|rotten acc
verb aus|rufen
verb aus|rufen acc
verb aus|ruhen sich
verb aus|rüsten acc
verb aus|rüsten acc mit+dat
verb aus|rutschen sein
verb aus|säen acc
verb aus|sagen
verb aus|sagen dass
verb aus|sagen gegen+acc
verb aus|schalten acc
verb aus|schauen adj
verb Ausschau|halten nach+dat
verb aus|schimpfen acc
verb aus|schimpfen acc für+acc
verb aus|schlafen
verb aus|schlagen acc
verb aus|schließen acc
verb aus|schließen acc von+dat
verb aus|schneiden acc
verb aus|schütten acc
verb aus|sehen adj
verb aus|sehen nach+dat
verb aus|sehen wie+nom
verb aus|senden acc
verb äußern acc
verb äußern sich
verb äußern sich zu+dat
verb aus|setzen acc
verb aus|setzen acc dat
verb aus|sortieren acc
verb aus|spannen
verb aus|sperren acc
verb aus|spionieren acc
verb aus|sprechen acc
verb aus|spucken acc
verb aus|spülen acc
verb aus|statten acc mit+dat
verb aus|stecken acc
verb aus|stehen acc
verb aus|steigen sein
verb aus|steigen aus+dat sein
verb aus|stellen acc
verb aus|sterben sein
verb aus|stoßen acc
verb aus|strahlen acc
verb aus|strecken acc
verb aus|strecken sich
verb aus|suchen acc
verb aus|suchen sichdat acc
verb aus|tauschen acc
verb aus|teilen acc
verb aus|testen acc
verb aus|tragen acc
verb aus|treten aus+dat sein
verb aus|tricksen acc
verb aus|trinken acc
verb aus|trocknen sein
verb aus|üben acc
verb aus|wählen acc
verb aus|wandern sein
verb aus|wechseln acc
verb aus|weichen sein
verb aus|weichen dat sein
verb aus|weisen acc
verb aus|weisen sich
verb auswendig|lernen acc
verb aus|werten acc
verb aus|wickeln acc
verb aus|wirken sich auf+acc
verb aus|wringen acc
verb aus|zahlen sich
verb aus|zeichnen acc
verb aus|ziehen sein
verb aus|ziehen acc
verb aus|ziehen sich
verb aus|ziehen sichdat acc
verb Auto|fahren sein
verb automatisieren acc
verb autorisieren acc
verb babysitten
verb backen
verb backen acc
verb backen acc dat
verb baden
verb baden acc
verb balancieren
verb balancieren acc
verb ballen acc
verb bandagieren acc
verb Bände|sprechen
verb bangen um+acc
verb basieren auf+dat
verb basteln
verb basteln acc
verb bauen acc
verb bauen acc dat
verb baumeln
verb beabsichtigen acc
verb beabsichtigen zu
verb beachten acc
verb beachten dass
verb beängstigen acc
verb beanspruchen acc
verb beanstanden acc
verb beantragen acc weak
verb beantworten acc weak
verb bearbeiten acc
verb beaufsichtigen acc
verb beauftragen acc weak
verb beäugen acc
verb beben
verb bechern
verb bedanken sich
verb bedanken sich bei+dat
verb bedanken sich für+acc
verb bedauern acc
verb bedauern dass
verb bedauern zu
verb bedecken acc
verb bedenken acc
verb bedenken dass
verb bedeuten acc
verb bedeuten acc dat
verb bedeuten dass
verb bedienen acc
verb bedienen sich
verb bedrohen acc
verb bedrohen acc mit+dat
verb bedrücken acc
verb bedürfen gen
verb beeilen sich
verb beeilen sich zu
verb beeindrucken acc
verb beeinflussen acc
verb beeinträchtigen acc
verb beenden acc
verb beerdigen acc
verb befähigen acc
verb befallen acc
verb befassen sich mit+dat
verb befehlen dat zu
verb befehligen acc
verb befestigen acc
verb befestigen acc an+dat
verb befeuchten acc
verb befinden sich
verb beflecken acc
verb befolgen acc
verb befördern acc
verb befördern acc zu+dat
verb befragen acc
verb befreien acc
verb befreien acc von+dat
verb befriedigen acc
verb befüllen acc
verb befürchten acc
verb befürchten dass
verb befürworten acc
verb begeben sich
verb begegnen dat sein
verb begegnen sich sein
verb begehen acc
verb begehren acc
verb begeistern acc
verb beginnen
verb beginnen acc
verb beginnen mit+dat
verb beginnen zu
verb begleichen acc
verb begleiten acc weak
verb beglücken acc
verb beglückwünschen acc
verb beglückwünschen acc zu+dat
verb begnadigen acc
verb begnügen sich mit+dat
verb begraben acc
verb begrapschen acc
verb begreifen acc
verb begreifen dass
verb begreifen ob
verb begrenzen acc
verb begründen acc
verb begrüßen acc
verb begünstigen acc
verb begutachten acc
verb behagen dat
verb behalten acc
verb behandeln acc
verb behandeln acc als+acc
verb behandeln acc wie+acc
verb beharren auf+dat
verb beharren dass
verb behaupten acc
verb behaupten dass
verb behaupten zu
verb beheben acc
verb beheizen acc
verb behelligen acc
verb beherbergen acc weak
verb beherrschen acc
verb beherrschen sich
verb beherzigen acc
verb behindern acc
verb bei|behalten acc
verb bei|bringen acc dat
verb bei|bringen dat dass
verb bei|bringen dat ob
verb bei|bringen dat zu
verb beichten
verb beichten acc
verb bei|fügen acc
verb bei|legen acc
verb bei|messen acc dat
verb beinhalten acc weak
verb bei|pflichten dat
verb beiseite|legen acc
verb beiseite|schieben acc
verb beiseite|treten sein
verb beißen
verb beißen acc
verb beißen in+acc
verb bei|stehen dat
verb bei|steuern acc
verb bei|tragen acc
verb bei|tragen acc zu+dat
verb bei|tragen zu+dat
verb bei|treten dat sein
verb bei|wohnen dat
verb bejahen acc
verb bekämpfen acc
verb bekannt|geben acc
verb bekannt|geben dass
verb bekannt|machen acc mit+dat
verb bekehren acc zu+dat
verb bekennen acc
verb beklagen sich
verb beklagen sich dass
verb beklagen sich über+acc
verb beklauen acc
verb bekommen acc
verb bekräftigen acc
verb bekümmern acc
verb beladen acc
verb beladen acc mit+dat
verb belagern acc
verb belangen acc
verb belassen acc
verb belasten acc
verb belasten acc mit+dat
verb belästigen acc
verb belästigen acc mit+dat
verb belaufen sich auf+acc
verb belauschen acc
verb belegen acc
verb belehren acc
verb beleidigen acc
verb beleuchten acc
verb beliefern acc mit+dat
verb bellen
verb belohnen acc
verb belohnen acc für+acc
verb belügen acc
verb belustigen acc
verb bemalen acc
verb bemängeln acc
verb bemerken acc
verb bemerken dass
verb bemerken ob
verb bemessen acc
verb bemitleiden acc
verb bemühen sich
verb bemühen sich zu
verb benachrichtigen acc
verb benachrichtigen acc über+acc
verb benehmen sich
verb benehmen sich wie+nom
verb beneiden acc
verb beneiden acc um+acc
verb benennen acc
verb benennen acc nach+dat
verb benoten acc
verb benötigen acc
verb benutzen acc
verb benutzen acc als+acc
verb benützen acc
verb beobachten acc
verb beobachten dass
verb beobachten ob
verb beraten acc
verb beraten sich mit+dat
verb berauben acc
verb berauben acc gen
verb berauschen acc
verb berechnen acc
verb berechnen acc dat
verb berechnen ob
verb berechtigen acc zu+dat
verb bereden acc
verb bereisen acc
verb bereiten acc dat
verb bereit|stellen acc
verb bereuen acc
verb bereuen dass
verb bereuen zu
verb bergen acc
verb berichten acc
verb berichten dass
verb berichten von+dat
verb berichten über+acc
verb berichtigen acc
verb bersten sein
verb berücksichtigen acc
verb berufen acc
verb berufen sich auf+acc
verb beruhen auf+dat
verb beruhigen acc
verb beruhigen sich
verb berühren acc
verb besagen acc
verb besagen dass
verb besänftigen acc
verb besaufen sich
verb beschädigen acc
verb beschaffen acc
verb beschaffen acc dat
verb beschäftigen acc
verb beschämen acc
verb beschatten acc
verb Bescheid|geben dat
verb Bescheid|sagen dat
verb Bescheid|wissen
verb Bescheid|wissen über+acc
verb beschießen acc
verb beschimpfen acc
verb beschlagnahmen acc
verb beschleunigen
verb beschleunigen acc
verb beschließen acc
verb beschließen dass
verb beschließen zu
verb beschmutzen acc
verb beschneiden acc
verb beschnüffeln acc
verb beschränken acc
verb beschränken acc auf+acc
verb beschreiben acc
verb beschreiben acc als+acc
verb beschreiben acc dat
verb beschreiben ob
verb beschriften acc
verb beschuldigen acc
verb beschuldigen acc gen
verb beschützen acc
verb beschützen acc vor+dat
verb beschweren sich
verb beschweren sich bei+dat
verb beschweren sich dass
verb beschweren sich über+acc
verb besehen acc
verb beseitigen acc
verb besetzen acc
verb besichtigen acc
verb besiedeln acc
verb besiegeln acc
verb besiegen acc
verb besinnen sich
verb besitzen acc
verb besorgen acc
verb besorgen acc dat
verb besorgen sichdat acc
verb bespitzeln acc
verb besprechen acc
verb besprechen ob
verb bespritzen acc
verb besprühen acc
verb bessern sich
verb bestärken acc
verb bestätigen acc
verb bestätigen dass
verb bestatten acc
verb bestaunen acc
verb bestechen acc
verb bestehen
verb bestehen acc
verb bestehen auf+dat
verb bestehen aus+dat
verb bestehen in+dat
verb bestehlen acc
verb besteigen acc
verb bestellen
verb bestellen acc
verb bestellen acc dat
verb bestellen sichdat acc
verb besteuern acc
verb besticken acc
verb bestimmen acc
verb bestimmen ob
verb bestrafen acc
verb bestrafen acc für+acc
verb bestreichen acc
verb bestreiten acc
verb bestreiten dass
verb bestreiten zu
verb bestreuen acc mit+dat
verb besuchen acc
verb betätigen acc
verb betäuben acc
verb beteiligen sich an+dat
verb beten
verb beten dass
verb beten für+acc
verb beten zu+dat
verb beteuern dass
verb betonen acc
verb betonen dass
verb betrachten acc
verb betrachten acc als+acc
verb betrachten sich als+acc
verb betragen acc
verb betragen sich
verb betrauen acc mit+dat
verb betrauern acc
verb betreffen acc
verb betreiben acc
verb betreten acc
verb betreuen acc
verb betrinken sich
verb betrüben acc
verb betrügen
verb betrügen acc
verb betteln
verb betteln um+acc
verb beugen acc
verb beugen sich
verb beunruhigen acc
verb beurteilen acc
verb beurteilen acc nach+dat
verb bevölkern acc
verb bevormunden acc
verb bevor|stehen
verb bevor|stehen dat
verb bevorzugen acc
verb bevorzugen zu
verb bewachen acc
verb bewaffnen acc
verb bewahren acc
verb bewahren acc vor+dat
verb bewahrheiten sich
verb bewältigen acc
verb bewässern acc
verb bewegen acc
verb bewegen sich
verb beweisen acc
verb beweisen acc dat
verb beweisen dass
verb beweisen dat dass
verb bewerben sich
verb bewerben sich für+acc
verb bewerben sich um+acc
verb bewerfen acc mit+dat
verb bewerkstelligen acc
verb bewerten acc
verb bewilligen acc
verb bewirken acc
verb bewirten acc
verb bewohnen acc
verb bewundern acc
verb bewundern acc für+acc
verb bezahlen
verb bezahlen acc
verb bezahlen acc dat
verb bezahlen acc für+acc
verb bezahlen für+acc
verb bezaubern acc
verb bezeichnen acc als+acc
verb bezeugen acc
verb bezeugen dass
verb bezichtigen acc gen
verb beziehen sich auf+acc
verb bezweifeln acc
verb bezweifeln dass
verb bezweifeln ob
verb bezwingen acc
verb biegen acc
verb biegen sich
verb bieten acc
verb bieten acc dat
verb bieten auf+acc
verb bilden acc
verb bilden sich
verb billigen acc
verb bimmeln
verb binden acc
verb binden acc an+acc
verb binden sichdat acc
verb bitten acc um+acc
verb bitten acc zu
verb bitten dass
verb bitten um+acc
verb bitten zu
verb blamieren acc
verb blamieren sich
verb blasen
verb blasen acc
verb bleiben sein
verb bleiben adj sein
verb bleiben bei+dat sein
verb bleiben nom sein
verb blenden acc
verb blicken
verb blicken auf+acc
verb blinken
verb blinzeln
verb blockieren acc
verb bloggen
verb bloß|stellen acc
verb bluffen
verb blühen
verb bluten
verb bohnern acc
verb bohren
verb bohren acc
verb bombardieren acc
verb bombardieren acc mit+dat
verb borgen acc dat
verb borgen sichdat acc
verb boxen
verb boxen acc
verb boykottieren acc
verb brabbeln
verb braten acc
verb brauchen acc
verb brauchen zu
verb brauen acc
verb bräunen sich
verb brechen sein
verb brechen acc
verb brechen sichdat acc
verb bremsen
verb brennen
verb bringen acc
verb bringen acc dat
verb bringen acc zu
verb brüllen
verb brüllen acc
verb brüsten sich mit+dat
verb buchen acc
verb buchstabieren
verb buchstabieren acc
verb bücken sich
verb büffeln
verb bügeln
verb bügeln acc
verb buhen
verb bummeln sein
verb bündeln acc
verb bürgen für+acc
verb bürsten acc
verb bürsten sichdat acc
verb büßen acc
verb büßen für+acc
verb campen
verb charakterisieren acc
verb chartern acc
verb chatten
verb chillen
verb dabei|haben acc
verb da|bleiben sein
verb da|haben acc
verb dahinter|kommen sein
verb dahinter|kommen dass sein
verb dahinter|kommen ob sein
verb da|lassen acc
verb da|liegen
verb dämmern dat
verb dampfen
verb dämpfen acc
verb daneben|benehmen sich
verb daneben|schießen
verb danken dat
verb danken dat für+acc
verb dar|legen acc
verb dar|stellen acc
verb das_Gesicht|verziehen
verb das_Glück|haben zu
verb das_Herz|brechen dat
verb das_Leben|retten dat
verb das_Sagen|haben
verb da|sitzen
verb da|stehen
verb dauern
verb dauern acc
verb Däumchen|drehen
verb davon|eilen sein
verb davon|fahren sein
verb davon|fliegen sein
verb davon|kommen sein
verb davon|kommen mit+dat sein
verb davon|laufen sein
verb davon|laufen dat sein
verb davon|machen sich
verb davon|rennen sein
verb davon|schleichen sich
verb davon|tragen acc
verb dazu|geben acc
verb dazu|gehören
verb dazu|kommen sein
verb dazu|lernen
verb dazu|tun acc
verb dazu|verdienen acc
verb dazwischen|kommen sein
verb deaktivieren acc
verb debattieren
verb debattieren über+acc
verb debuggen acc
verb dechiffrieren acc
verb decken acc
verb definieren acc
verb definieren acc als+acc
verb dehnen acc
verb dehnen sich
verb deklinieren acc
verb dekorieren acc
verb delegieren acc
verb dementieren acc
verb demolieren acc
verb demonstrieren
verb demonstrieren acc
verb demütigen acc
verb den_Kopf|zerbrechen sichdat
verb den_Rücken|kehren dat
verb denken
verb denken acc
verb denken acc über+acc
verb denken an+acc
verb denken dass
verb denken sichdat acc
verb denken sichdat dass
verb denken sichdat ob
verb denken zu
verb denken über+acc
verb denunzieren acc
verb deponieren acc
verb deportieren acc
verb deprimieren acc
verb desorientieren acc
verb deuten acc
verb deuten acc als+acc
verb deuten auf+acc
verb diagnostizieren acc
verb die_Daumen|drücken dat
verb die_Haare|schneiden dat
verb die_Hand|schütteln dat
verb die_Stirn|runzeln
verb die_Zeit|vertreiben sichdat
verb dienen
verb dienen als+nom
verb dienen dat
verb diktieren acc
verb diktieren acc dat
verb dimmen acc
verb dinieren
verb dirigieren acc
verb diskriminieren acc
verb diskutieren acc
verb diskutieren ob
verb diskutieren über+acc
verb disqualifizieren acc
verb distanzieren sich von+dat
verb disziplinieren acc
verb dokumentieren acc
verb dolmetschen
verb dominieren
verb dominieren acc
verb donnern es
verb doppelklicken
verb doppelklicken auf+acc
verb dösen
verb dozieren
verb dran|bleiben sein
verb drängeln
verb drängen acc zu
verb drangsalieren acc
verb drapieren acc
verb drehen acc
verb drehen sich
verb drehen sich um+acc
verb dressieren acc
verb dribbeln
verb dribbeln acc
verb driften sein
verb drohen dat
verb drohen dat mit+dat
verb drohen zu
verb dröhnen
verb drosseln acc
verb drucken
verb drucken acc
verb drücken
verb drücken acc
verb drücken auf+acc
verb drücken sich vor+dat
verb ducken sich
verb duften adj
verb duften nach+dat
verb dulden acc
verb düngen acc
verb duplizieren acc
verb durch|arbeiten acc
verb durch|atmen
verb durch|blättern acc
verb durchbohren acc
verb durchbrechen acc
verb durch|brennen sein
verb durch|drehen sein
verb durchdringen acc
verb durcheinander|bringen acc
verb durch|fallen sein
verb durch|fallen bei+dat sein
verb durch|fallen in+dat sein
verb durch|fließen acc
verb durch|führen acc
verb durch|gehen acc sein
verb durch|halten
verb durch|kommen sein
verb durchkreuzen acc
verb durch|lassen acc
verb durch|lesen acc
verb durch|lesen sichdat acc
verb durch|lüften acc
verb durch|machen acc
verb durchnässen acc
verb durchqueren acc
verb durchschauen acc
verb durch|schneiden acc
verb durchschwimmen acc
verb durch|sehen acc
verb durch|setzen acc
verb durch|setzen sich
verb durch|sickern sein
verb durch|sprechen acc
verb durch|stehen acc
verb durch|streichen acc
verb durchstreifen acc
verb durchsuchen acc
verb durchsuchen acc nach+dat
verb durchwühlen acc
verb duschen
verb duschen sich
verb ebnen acc
verb ehelichen acc
verb ehren acc
verb eignen sich für+acc
verb eilen sein
verb ein_Ende|setzen dat
verb ein_Ziel|setzen sichdat
verb ein|äschern acc
verb ein|atmen
verb ein|atmen acc
verb ein|bauen acc
verb ein|beziehen acc
verb ein|bilden sichdat acc
verb ein|brechen sein
verb ein|brechen in+acc sein
verb ein|bringen acc
verb ein|büßen acc
verb ein|checken
verb ein|dämmen acc
verb ein|dicken acc
verb ein|dösen sein
verb ein|dringen in+acc sein
verb einen_Streich|spielen dat
verb ein|fädeln acc
verb ein|fallen dat sein
verb ein|fangen acc
verb ein|fangen sichdat acc
verb ein|fetten acc
verb ein|finden sich
verb ein|frieren acc
verb ein|fügen acc
verb ein|fügen sich
verb ein|führen acc
verb ein|geben acc
verb ein|gehen sein
verb ein|gehen acc sein
verb ein|gehen auf+acc sein
verb ein|gestehen acc
verb ein|gestehen dass
verb ein|gießen acc dat
verb ein|greifen
verb ein|greifen in+acc
verb ein|grenzen acc
verb ein|halten acc
verb Einhalt|gebieten dat
verb einher|gehen mit+dat sein
verb ein|holen acc
verb ein|hüllen acc
verb einigen sich
verb einigen sich auf+acc
verb ein|jagen acc dat
verb ein|kaufen
verb ein|kaufen acc
verb ein|kleiden acc
verb ein|klemmen acc
verb ein|kreisen acc
verb ein|laden acc
verb ein|laden acc zu
verb ein|laden acc zu+dat
verb ein|lassen acc
verb ein|lassen sich auf+acc
verb ein|laufen sein
verb ein|leben sich
verb ein|legen acc
verb ein|leiten acc
verb ein|lenken
verb ein|leuchten dat
verb ein|liefern acc in+acc
verb ein|loggen sich
verb ein|lösen acc
verb ein|marschieren in+acc sein
verb ein|mischen sich
verb ein|mischen sich in+acc
verb ein|nehmen acc
verb ein|nicken sein
verb ein|ordnen acc
verb ein|packen acc
verb ein|parken
verb ein|pflanzen acc
verb ein|planen acc
verb ein|prägen sichdat acc
verb ein|rahmen acc
verb ein|räumen dass
verb ein|reiben acc
verb ein|reichen acc
verb ein|richten acc
verb ein|sammeln acc
verb ein|scannen acc
verb ein|schalten acc
verb ein|schätzen acc
verb ein|schenken acc dat
verb ein|schlafen sein
verb ein|schläfern acc
verb ein|schlagen
verb ein|schlagen acc
verb ein|schließen acc
verb ein|schränken acc
verb ein|schreiben sich
verb ein|schreiben sich für+acc
verb ein|schreiten sein
verb ein|schüchtern acc
verb ein|sehen dass
verb ein|setzen acc
verb ein|sparen acc
verb ein|sperren acc
verb ein|springen für+acc sein
verb ein|stechen auf+acc
verb ein|stecken acc
verb ein|stehen für+acc
verb ein|steigen sein
verb ein|steigen in+acc sein
verb ein|stellen acc
verb ein|stellen sich auf+acc
verb ein|stimmen
verb ein|studieren acc
verb ein|stufen acc
verb ein|stufen acc als+acc
verb ein|stürzen sein
verb ein|tauchen in+acc sein
verb ein|tauschen acc gegen+acc
verb ein|teilen acc in+acc
verb ein|tragen acc
verb ein|tragen sich
verb ein|treffen sein
verb ein|treten sein
verb ein|treten für+acc sein
verb ein|treten in+acc sein
verb ein|üben acc
verb ein|wandern sein
verb ein|weichen acc weak
verb ein|wenden dass
verb ein|werfen acc
verb ein|wickeln acc
verb ein|willigen
verb ein|willigen in+acc
verb ein|willigen zu
verb ein|zahlen acc
verb ein|ziehen sein
verb eis|laufen sein
verb eliminieren acc
verb emigrieren sein
verb empfangen acc
verb empfehlen acc
verb empfehlen acc dat
verb empfehlen dass
verb empfehlen dat zu
verb empfehlen zu
verb empfinden acc
verb empfinden acc für+acc
verb empören acc
verb empor|steigen sein
verb enden
verb engagieren acc
verb entbehren acc
verb entbinden
verb entblößen acc
verb entdecken acc
verb entdecken dass
verb entehren acc
verb enterben acc
verb entfachen acc
verb entfallen dat sein
verb entfalten acc
verb entfalten sich
verb entfernen acc
verb entfernen acc aus+dat
verb entfernen acc von+dat
verb entfernen sich
verb entfliehen sein
verb entfliehen dat sein
verb entfremden acc
verb entführen acc
verb entgegen|bringen acc dat
verb entgegen|kommen dat sein
verb entgegen|nehmen acc
verb entgegnen acc
verb entgegnen dass
verb entgehen dat sein
verb entgleisen sein
verb enthalten acc
verb enthalten sich
verb enthaupten acc
verb enthüllen acc
verb enthüllen dass
verb entkleiden acc
verb entkleiden sich
verb entkommen sein
verb entkommen aus+dat sein
verb entkommen dat sein
verb entkriminalisieren acc
verb entladen acc
verb entlang|fahren acc sein
verb entlang|gehen acc sein
verb entlang|laufen acc sein
verb entlang|rennen acc sein
verb entlarven acc
verb entlassen acc
verb entlassen acc aus+dat
verb entlasten acc
verb entlaufen sein
verb entleeren acc
verb entleihen acc
verb entmutigen acc
verb entnehmen acc dat
verb entpuppen sich als+nom
verb enträtseln acc
verb entrichten acc
verb entrinnen dat sein
verb entrümpeln acc
verb entschädigen acc
verb entschädigen acc für+acc
verb entschärfen acc
verb entscheiden
verb entscheiden acc
verb entscheiden dass
verb entscheiden ob
verb entscheiden sich
verb entscheiden sich für+acc
verb entscheiden sich gegen+acc
verb entscheiden sich ob
verb entscheiden sich zu
verb entschließen sich zu
verb entschlüsseln acc
verb entschuldigen acc
verb entschuldigen acc für+acc
verb entschuldigen sich
verb entschuldigen sich bei+dat
verb entschuldigen sich für+acc
verb entsenden acc
verb entsetzen acc
verb entsinnen sich dass
verb entsinnen sich gen
verb entsorgen acc
verb entspannen
verb entspannen acc
verb entspannen sich
verb entsperren acc
verb entsprechen dat
verb entspringen dat sein
verb entstehen sein
verb enttäuschen acc
verb entwaffnen acc
verb entwässern acc
verb entweichen sein
verb entwenden acc
verb entwerfen acc
verb entwerten acc
verb entwickeln acc
verb entwickeln sich
verb entwickeln sich zu+dat
verb entwischen sein
verb entwischen dat sein
verb entziehen acc dat
verb entziehen sich dat
verb entziffern acc
verb entzücken acc
verb entzünden acc
verb entzünden sich
verb erachten acc adj
verb erachten acc als+acc
verb erarbeiten acc
verb erbauen acc
verb erben acc
verb erben acc von+dat
verb erbieten sich zu
verb erbitten acc
verb erblassen sein
verb erbleichen sein
verb erblicken acc
verb erblinden sein
verb erbrechen acc
verb erbrechen sich
verb erbringen acc
verb erdenken acc
verb erdrosseln acc
verb erdulden acc
verb ereignen sich
verb erfahren acc
verb erfahren acc über+acc
verb erfahren dass
verb erfahren von+dat
verb erfassen acc
verb erfinden acc
verb erfolgen sein
verb erfordern acc
verb erforschen acc
verb erfreuen acc
verb erfreuen sich gen
verb erfrieren sein
verb erfrischen acc
verb erfüllen acc
verb erfüllen sich
verb ergänzen acc
verb ergattern acc
verb ergeben acc
verb ergeben sich
verb ergeben sich aus+dat
verb ergeben sich dat
verb ergehen dat sein
verb ergreifen acc
verb ergründen acc
verb erhalten acc
verb erhalten acc von+dat
verb erhängen sich
verb erhaschen acc
verb erheben acc
verb erheben sich
verb erhellen acc
verb erhitzen acc
verb erhoffen acc
verb erhoffen sichdat acc
verb erhöhen acc
verb erhöhen sich
verb erholen sich
verb erholen sich von+dat
verb erinnern acc
verb erinnern acc an+acc
verb erinnern acc dass
verb erinnern acc zu
verb erinnern sich
verb erinnern sich an+acc
verb erinnern sich dass
verb erinnern sich ob
verb erinnern sich zu
verb erkälten sich
verb erkennen acc
verb erkennen acc an+dat
verb erkennen dass
verb erkennen ob
verb erklären
verb erklären acc
verb erklären acc dat
verb erklären acc zu+dat
verb erklären dass
verb erklären dat dass
verb erklären dat ob
verb erklären ob
verb erklettern acc
verb erklimmen acc
verb erkranken sein
verb erkunden acc
verb erkundigen sich nach+dat
verb erkundigen sich ob
verb erkundigen sich über+acc
verb erlangen acc
verb erlauben acc
verb erlauben acc dat
verb erlauben dat zu
verb erläutern acc
verb erleben acc
verb erledigen acc
verb erleichtern acc
verb erleiden acc
verb erlernen acc
verb erleuchten acc
verb erliegen dat sein
verb erlöschen sein
verb erlösen acc
verb ermächtigen acc zu
verb ermahnen acc zu
verb ermitteln
verb ermitteln acc
verb ermöglichen acc
verb ermöglichen dat zu
verb ermorden acc
verb ermüden acc
verb ermuntern acc zu
verb ermutigen acc
verb ermutigen acc zu
verb ernähren acc
verb ernähren sich von+dat
verb ernennen acc
verb ernennen acc zu+dat
verb erneuern acc
verb erniedrigen acc
verb ernten acc
verb erobern acc
verb eröffnen acc
verb eröffnen acc dat
verb erörtern acc
verb erpressen acc
verb erproben acc
verb erquicken acc
verb erraten acc
verb erraten ob
verb errechnen acc
verb erregen acc
verb erreichen acc
verb erretten acc
verb errichten acc
verb erringen acc
verb erröten sein
verb erschaffen acc
verb erschaudern sein
verb erscheinen sein
verb erscheinen adj sein
verb erscheinen dat adj sein
verb erschießen acc
verb erschlagen acc
verb erschöpfen acc
verb erschrecken acc weak
verb erschüttern acc
verb erschweren acc
verb ersetzen acc
verb ersetzen acc durch+acc
verb ersinnen acc
verb erspähen acc
verb ersparen acc dat
verb erstarren sein
verb erstatten acc
verb erstaunen acc
verb erstechen acc
verb erstehen acc
verb erstellen acc
verb ersticken sein
verb ersticken acc
verb erstrecken sich
verb ersuchen acc zu
verb ertappen acc
verb erteilen acc dat
verb ertönen sein
verb ertragen acc
verb ertragen zu
verb ertränken acc
verb ertrinken sein
verb erübrigen acc
verb erwachen sein
verb erwägen acc
verb erwägen zu
verb erwähnen acc
verb erwähnen dass
verb erwähnen ob
verb erwärmen acc
verb erwärmen sich
verb erwarten acc
verb erwarten acc von+dat
verb erwarten dass
verb erwarten von+dat zu
verb erwarten zu
verb erwecken acc
verb erweichen acc
verb erweisen sich als+nom
verb erweitern acc
verb erwerben acc
verb erwidern acc
verb erwidern dass
verb erwischen acc
verb erwürgen acc
verb erzählen acc
verb erzählen acc dat
verb erzählen dat dass
verb erzählen dat ob
verb erzählen dat von+dat
verb erzählen dat über+acc
verb erzeugen acc
verb erziehen acc
verb erzielen acc
verb erzürnen acc
verb erzwingen acc
verb eskortieren acc
verb essen
verb essen acc
verb essen|gehen sein
verb etablieren acc
verb evakuieren acc
verb existieren
verb expandieren
verb experimentieren
verb explodieren sein
verb exportieren acc
verb extrahieren acc
verb fahren sein
verb fahren acc
verb fahren mit+dat sein
verb fallen sein
verb fällen acc
verb fallen|lassen acc
verb Fallschirm|springen sein
verb falsch_aus|sprechen acc
verb falsch_ein|schätzen acc
verb fälschen acc
verb falsch|schreiben acc
verb falten acc weak
verb fangen acc
verb färben acc
verb färben acc adj
verb färben sichdat acc
verb fassen acc
verb fasten
verb faszinieren acc
verb fauchen
verb faulenzen
verb faxen acc
verb faxen acc dat
verb fegen
verb fegen acc
verb fehlen
verb fehlen dat
verb fehl|schlagen sein
verb feiern
verb feiern acc
verb feilschen
verb fern|bleiben dat sein
verb fern|halten acc
verb fern|halten sich von+dat
verb fern|sehen
verb fertig|bringen acc
verb fertig|bringen zu
verb fertigen acc
verb fertig|lesen acc
verb fertig|machen acc
verb fertig|machen sich
verb fertig|schreiben acc
verb fertig|stellen acc
verb fertig|werden sein
verb fesseln acc
verb fest|binden acc
verb fest|halten acc
verb fest|halten an+dat
verb fest|halten sich
verb fest|halten sich an+dat
verb fest|klammern sich
verb fest|legen acc
verb fest|machen acc
verb fest|nehmen acc
verb fest|setzen acc
verb fest|sitzen
verb fest|stecken
verb fest|stellen acc
verb fest|stellen dass
verb fest|stellen ob
verb fest|ziehen acc
verb feuern acc
verb ficken acc
verb filmen acc
verb filtern acc
verb filzen acc
verb finanzieren acc
verb finden acc
verb finden acc adj
verb finden acc für+acc
verb finden dass
verb finster|blicken
verb fischen
verb flackern
verb flankieren acc
verb flattern
verb flechten acc
verb flehen um+acc
verb flennen
verb flicken acc
verb fliegen sein
verb fliegen acc
verb fliehen sein
verb fliehen aus+dat sein
verb fliehen vor+dat sein
verb fließen sein
verb flimmern
verb flirten
verb flirten mit+dat
verb flitzen sein
verb florieren
verb fluchen
verb flüchten sein
verb flüstern
verb flüstern acc
verb flüstern dass
verb folgen sein
verb folgen dat sein
verb folgern dass
verb foltern acc
verb fordern acc
verb fordern dass
verb fördern acc
verb formatieren acc
verb formen acc
verb formulieren acc
verb forschen
verb fort|fahren sein
verb fort|fahren mit+dat sein
verb fort|fahren zu sein
verb fort|führen acc
verb fort|gehen sein
verb fort|laufen sein
verb fort|reißen acc
verb fort|rennen sein
verb fort|schicken acc
verb fort|schreiten sein
verb fort|setzen acc
verb fort|werfen acc
verb fotografieren acc
verb fotokopieren acc
verb fragen
verb fragen acc
verb fragen acc nach+dat
verb fragen acc ob
verb fragen nach+dat
verb fragen ob
verb fragen sich
verb fragen sich ob
verb freie_Hand|lassen dat
verb frei|geben acc
verb frei|haben
verb frei|halten acc
verb frei|halten acc dat
verb frei|lassen acc
verb frei|nehmen sichdat acc
verb frei|setzen acc
verb frei|sprechen acc
verb fremd|gehen sein
verb fressen
verb fressen acc
verb freuen acc
verb freuen sich
verb freuen sich auf+acc
verb freuen sich dass
verb freuen sich zu
verb Frieden|schließen
verb frieren
verb frittieren acc
verb frönen dat
verb frösteln
verb frühstücken
verb frustrieren acc
verb fügen sich
verb fühlen
verb fühlen acc
verb fühlen dass
verb fühlen sich adj
verb fühlen sich wie+nom
verb führen
verb führen acc
verb führen zu+dat
verb füllen acc
verb füllen acc mit+dat
verb füllen sich
verb fungieren als+nom
verb funkeln
verb funktionieren
verb fürchten acc
verb fürchten dass
verb fürchten sich vor+dat
verb fürchten um+acc
verb fusionieren
verb fusionieren mit+dat
verb fußen auf+dat
verb füttern acc
verb gabeln sich
verb gackern
verb gaffen
verb gähnen
verb galoppieren sein
verb garantieren acc
verb garantieren acc dat
verb garantieren dass
verb garantieren dat dass
verb garantieren für+acc
verb garnieren acc
verb gebären acc
verb geben acc
verb geben acc dat
verb gebieten acc
verb gebrauchen acc
verb gebühren dat
verb gedeihen sein
verb gedenken gen
verb gedenken zu
verb gedulden sich
verb gefährden acc
verb gefallen dat
verb gefangen|nehmen acc
verb gefrieren sein
verb gegenüber|stehen dat
verb gegenüber|treten dat sein
verb gehen sein
verb gehen es dat adj sein
verb gehen inf sein
verb gehorchen
verb gehorchen dat
verb gehören
verb gehören dat
verb gehören zu+dat
verb gelangen sein
verb geleiten acc weak
verb gelingen sein
verb gelingen dat sein
verb geloben zu
verb gelten
verb gelten für+acc
verb genehmigen acc
verb generieren acc
verb genesen sein
verb genesen von+dat sein
verb genießen acc
verb genießen zu
verb genügen
verb genügen dat
verb gerade|rücken acc
verb geraten sein
verb geraten in+acc sein
verb gern|haben acc
verb geschehen sein
verb geschehen dat sein
verb geschehen mit+dat sein
verb Geschichte|schreiben
verb gestalten acc
verb gestatten acc
verb gestatten dat zu
verb gestehen
verb gestehen acc
verb gestehen acc dat
verb gestehen dass
verb gestikulieren
verb gesunden sein
verb gewähren acc
verb gewähren acc dat
verb gewährleisten acc
verb gewinnen
verb gewinnen acc
verb gewöhnen acc an+acc
verb gewöhnen sich an+acc
verb gießen
verb gießen acc
verb gipfeln in+dat
verb glänzen
verb glätten acc
verb glauben
verb glauben acc
verb glauben an+acc
verb glauben dass
verb glauben dat
verb glauben ob
verb gleichen dat
verb gleich|kommen dat sein
verb gleich|setzen acc mit+dat
verb gleiten sein
verb glitzern
verb glotzen
verb glücken sein
verb glucksen
verb glühen
verb gönnen acc dat
verb gönnen sichdat acc
verb googeln acc
verb graben
verb graben acc
verb graduieren
verb grämen sich
verb grasen
verb gratulieren dat
verb gratulieren dat zu+dat
verb greifen nach+dat
verb greifen sichdat acc
verb grenzen an+acc
verb grillen
verb grillen acc
verb grinsen
verb groß|werden sein
verb groß|ziehen acc
verb grübeln über+acc
verb gründen acc
verb gründen acc auf+acc
verb grüßen acc
verb gucken
verb gucken acc
verb gurgeln
verb gut|heißen acc
verb gut|tun dat
verb haben acc
verb hacken acc
verb haften an+dat
verb hageln es
verb häkeln
verb häkeln acc
verb halbieren acc
verb halten
verb halten acc
verb halten acc adj
verb halten acc für+acc
verb halten acc von+dat
verb halten sich an+acc
verb halten zu+dat
verb halt|machen
verb hämmern
verb hämmern acc
verb hämmern gegen+acc
verb Händchen|halten
verb handeln
verb handeln mit+dat
verb handeln von+dat
verb handhaben acc weak
verb hängen weak
verb hängen acc weak
verb hängen|bleiben sein
verb hänseln acc
verb harken acc
verb harren
verb hassen acc
verb hassen dass
verb hassen zu
verb hasten sein
verb hauen acc
verb häufen sich
verb heben acc
verb hecheln
verb heften acc
verb hegen acc
verb heilen sein
verb heilen acc
verb heilen acc von+dat
verb heim|fahren sein
verb heim|gehen sein
verb heim|kommen sein
verb heim|suchen acc
verb heim|zahlen acc dat
verb heiraten
verb heiraten acc
verb heißen acc
verb heißen adj
verb heißen dass
verb heizen acc
verb helfen
verb helfen bei+dat
verb helfen dat
verb helfen dat bei+dat
verb helfen dat mit+dat
verb helfen dat zu
verb helfen zu
verb herab|blicken
verb herab|hängen
verb herab|lassen sich zu+dat
verb herab|schauen
verb herab|sehen auf+acc
verb herab|setzen acc
verb herab|steigen sein
verb heran|gehen an+acc sein
verb heran|kommen an+acc sein
verb heran|schleichen sich
verb heran|treten an+acc sein
verb heran|wachsen sein
verb herauf|kommen sein
verb heraus|bekommen acc
verb heraus|bekommen dass
verb heraus|bekommen ob
verb heraus|bringen acc
verb heraus|fallen sein
verb heraus|finden
verb heraus|finden acc
verb heraus|finden dass
verb heraus|finden ob
verb heraus|fordern acc
verb heraus|fordern acc zu+dat
verb heraus|geben acc
verb heraus|halten sich aus+dat
verb heraus|holen acc
verb heraus|kommen sein
verb heraus|kommen aus+dat sein
verb heraus|kriegen acc
verb heraus|lassen acc
verb heraus|nehmen acc
verb heraus|reißen acc
verb heraus|rücken acc
verb heraus|rutschen sein
verb heraus|springen sein
verb heraus|stellen sich es dass
verb heraus|strecken acc
verb heraus|ziehen acc
verb herbei|führen acc
verb herbei|rufen acc
verb her|bringen acc
verb herein|bitten acc
verb herein|bringen acc
verb herein|fallen auf+acc sein
verb herein|holen acc
verb herein|kommen sein
verb herein|lassen acc
verb herein|legen acc
verb herein|platzen sein
verb her|fallen über+acc sein
verb her|geben acc
verb her|hören
verb her|kommen sein
verb her|richten acc
verb herrschen
verb herrschen über+acc
verb her|rühren von+dat
verb her|schauen
verb her|sehen
verb her|stellen acc
verb her|stellen acc aus+dat
verb herüber|kommen sein
verb herum|albern
verb herum|blödeln
verb herum|drehen sich
verb herum|fragen
verb herum|führen acc
verb herum|fummeln an+dat
verb herum|gehen sein
verb herum|hacken auf+dat
verb herum|hängen
verb herum|irren sein
verb herum|kommandieren acc
verb herum|kommen um+acc sein
verb herum|laufen sein
verb herum|liegen
verb herum|nörgeln an+dat
verb herum|reisen sein
verb herum|rennen sein
verb herum|schnüffeln
verb herum|schubsen acc
verb herum|sitzen
verb herum|spielen
verb herum|sprechen sich
verb herum|stehen
verb herum|tragen acc
verb herum|trampeln auf+dat
verb herum|treiben sich
verb herum|wandern sein
verb herunter|fahren acc
verb herunter|fallen sein
verb herunter|fallen acc sein
verb herunter|hängen
verb herunter|klettern sein
verb herunter|kommen sein
verb herunter|kurbeln acc
verb herunter|laden acc
verb herunter|laden sichdat acc
verb herunter|lassen acc
verb herunter|nehmen acc
verb herunter|schlucken acc
verb herunter|spielen acc
verb herunter|ziehen acc
verb hervor|bringen acc
verb hervor|gehen aus+dat sein
verb hervor|heben acc
verb hervor|holen acc
verb hervor|kommen sein
verb hervor|rufen acc
verb hervor|stechen
verb hervor|ziehen acc
verb hetzen sein
verb hetzen acc
verb heulen
verb hier|bleiben sein
verb hierher|bringen acc
verb hierher|kommen sein
verb hier|lassen acc
verb hinab|gehen acc sein
verb hinab|schauen
verb hinab|steigen sein
verb hinab|steigen acc sein
verb hinauf|blicken
verb hinauf|gehen sein
verb hinauf|gehen acc sein
verb hinauf|klettern sein
verb hinauf|laufen acc sein
verb hinauf|rennen acc sein
verb hinauf|schauen
verb hinauf|steigen acc sein
verb hinaus|bringen acc
verb hinaus|gehen sein
verb hinaus|lassen acc
verb hinaus|laufen auf+acc sein
verb hinaus|lehnen sich
verb hinaus|schauen
verb hinaus|schleichen sich
verb hinaus|sehen
verb hinaus|tragen acc
verb hinaus|werfen acc
verb hinaus|zögern acc
verb hin|bekommen acc
verb hin|bringen acc
verb hindern acc an+dat
verb hin|deuten auf+acc
verb hinein|gehen sein
verb hinein|geraten in+acc sein
verb hinein|kommen sein
verb hinein|lassen acc
verb hinein|passen
verb hinein|schleichen sich
verb hinein|stecken acc
verb hinein|tun acc
verb hinein|ziehen acc in+acc
verb hin|fahren sein
verb hin|fallen sein
verb hin|geben sich dat
verb hin|gehen sein
verb hin|gehören
verb hin|gucken
verb hin|halten acc
verb hin|hauen
verb hin|hocken sich
verb hin|hören
verb hinken
verb hin|knien sich
verb hin|kommen sein
verb hin|kriegen acc
verb hin|legen acc
verb hin|legen sich
verb hin|nehmen acc
verb hin|richten acc
verb hin|schauen
verb hin|schreiben acc
verb hin|sehen
verb hin|setzen sich
verb hin|stellen acc
verb hinterfragen acc
verb hintergehen acc
verb hinterher|fahren dat sein
verb hinterher|gehen dat sein
verb hinterher|hinken sein
verb hinterher|jagen dat sein
verb hinterher|laufen dat sein
verb hinterher|rennen dat sein
verb hinterlassen acc
verb hinterlassen acc dat
verb hinterlegen acc
verb hin|tun acc
verb hinüber|gehen sein
verb hinunter|fallen sein
verb hinunter|fallen acc sein
verb hinunter|gehen sein
verb hinunter|gehen acc sein
verb hinunter|klettern sein
verb hinunter|laufen sein
verb hinunter|laufen acc sein
verb hinunter|rennen sein
verb hinunter|rennen acc sein
verb hinunter|schauen
verb hinunter|schlingen acc
verb hinunter|schlucken acc
verb hinunter|sehen
verb hinunter|stürzen acc
verb hinweg|kommen über+acc sein
verb hinweg|sehen über+acc
verb hin|weisen auf+acc
verb hin|weisen dass
verb hin|ziehen sich
verb hinzu|fügen acc
verb hinzu|fügen acc dat
verb hinzu|fügen acc zu+dat
verb hinzu|fügen dass
verb hinzu|geben acc
verb hinzu|verdienen acc
verb hissen acc
verb hoch|fahren acc
verb hoch|gehen sein
verb hoch|gehen acc sein
verb hoch|halten acc
verb hoch|heben acc
verb hoch|klettern acc sein
verb hoch|kommen sein
verb hoch|krempeln acc
verb hoch|laden acc
verb hoch|schauen
verb hoch|sehen
verb hoch|springen sein
verb hoch|ziehen acc
verb hocken
verb hoffen
verb hoffen acc
verb hoffen auf+acc
verb hoffen dass
verb hoffen zu
verb holen acc
verb holen acc dat
verb holen sichdat acc
verb horchen
verb hören
verb hören acc
verb hören acc inf
verb hören acc von+dat
verb hören auf+acc
verb hören dass
verb hören ob
verb hören von+dat
verb hüllen acc
verb humpeln
verb hungern
verb hupen
verb hüpfen sein
verb huschen sein
verb husten
verb hüten acc
verb hüten sich vor+dat
verb hypnotisieren acc
verb identifizieren acc
verb identifizieren sich mit+dat
verb ignorieren acc
verb illustrieren acc
verb imitieren acc
verb impfen acc
verb impfen acc gegen+acc
verb implementieren acc
verb implizieren acc
verb imponieren dat
verb importieren acc
verb improvisieren
verb improvisieren acc
verb in_Betracht|ziehen acc
verb in_das_Auge|fallen dat sein
verb in_das_Auge|sehen dat
verb in_das_Fettnäpfchen|treten sein
verb in_das_Rollen|bringen acc
verb in_das_Schwarze|treffen
verb in_den_Rücken|fallen dat sein
verb in_den_Sinn|kommen dat sein
verb in_die_Augen|schauen dat
verb in_die_Augen|sehen dat
verb in_die_Quere|kommen dat sein
verb in_Panik|geraten sein
verb in_Ruhe|lassen acc
verb in_zweiter_Reihe|parken
verb indoktrinieren acc
verb infizieren acc
verb informieren acc
verb informieren acc dass
verb informieren acc über+acc
verb infrage|kommen sein
verb infrage|stellen acc
verb inhaftieren acc
verb initiieren acc
verb inlineskaten
verb inne|halten
verb ins_Wort|fallen dat sein
verb inserieren acc
verb insistieren
verb inspirieren acc
verb inspirieren acc zu
verb inspizieren acc
verb installieren acc
verb inszenieren acc
verb integrieren acc
verb interagieren
verb interagieren mit+dat
verb interessieren acc
verb interessieren sich für+acc
verb interpretieren acc
verb interviewen acc
verb investieren
verb investieren acc
verb investieren acc in+acc
verb investieren in+acc
verb irre|führen acc
verb irren sein
verb irren sich
verb isolieren acc
verb jagen
verb jagen acc
verb jammern
verb jammern über+acc
verb jäten acc
verb joggen sein
verb jonglieren
verb jonglieren mit+dat
verb jubeln
verb jucken
verb kämmen acc
verb kämmen sichdat acc
verb kämpfen
verb kämpfen für+acc
verb kämpfen gegen+acc
verb kämpfen um+acc
verb kampieren
verb kandidieren für+acc
verb kapieren acc
verb kapitulieren
verb kaputt|gehen sein
verb kaputt|machen acc
verb kaschieren acc
verb katalogisieren acc
verb kauen
verb kauen acc
verb kauen an+dat
verb kauern
verb kaufen
verb kaufen acc
verb kaufen acc dat
verb kaufen acc von+dat
verb kaufen sichdat acc
verb kauterisieren acc
verb kehren acc
verb keimen
verb keine_Angst|haben zu
verb kennen acc
verb kennen|lernen acc
verb kennen|lernen sich
verb kennzeichnen acc
verb kentern sein
verb ketten acc an+acc
verb keuchen
verb kichern
verb kicken acc
verb kidnappen acc
verb kippen acc
verb kitzeln
verb kitzeln acc
verb klagen
verb klagen über+acc
verb klammern sich an+acc
verb klappen
verb klappern
verb klären acc
verb klären ob
verb klären sich
verb klar|kommen sein
verb klar|kommen mit+dat sein
verb klar|machen dat dass
verb klar|stellen dass
verb klar|werden sichdat dass sein
verb klassifizieren acc
verb klatschen
verb klauen
verb klauen acc
verb kleben
verb kleben acc
verb kleben an+dat
verb kleiden acc
verb kleiden sich
verb klemmen
verb klettern sein
verb klettern auf+acc sein
verb klicken
verb klicken auf+acc
verb klimpern
verb klingeln
verb klingen adj
verb klingen nach+dat
verb klingen wie+nom
verb klirren
verb klonen acc
verb klopfen
verb klopfen an+acc
verb knabbern an+dat
verb knacken
verb knacken acc
verb knallen
verb knarren
verb knebeln acc
verb kneifen
verb kneifen acc
verb kneten acc
verb knicken acc
verb knien
verb knipsen acc
verb knittern
verb knuddeln acc
verb knüpfen acc
verb knurren
verb köcheln
verb kochen
verb kochen acc
verb kochen acc dat
verb kollabieren sein
verb kollidieren sein
verb kollidieren mit+dat
verb kombinieren acc
verb kombinieren acc mit+dat
verb kommandieren acc
verb kommen sein
verb kommen aus+dat sein
verb kommen inf sein
verb kommentieren acc
verb kommunizieren
verb kommunizieren mit+dat
verb kompensieren acc
verb komponieren acc
verb kompromittieren acc
verb konfigurieren acc
verb konfiszieren acc
verb konfrontieren acc
verb konfrontieren acc mit+dat
verb konjugieren acc
verb konkurrieren
verb konkurrieren mit+dat
verb können acc
verb konservieren acc
verb konstruieren acc
verb konsultieren acc
verb konsumieren acc
verb kontaktieren acc
verb kontrastieren mit+dat
verb kontrollieren acc
verb konvertieren acc
verb konvertieren zu+dat sein
verb konzentrieren acc auf+acc
verb konzentrieren sich
verb konzentrieren sich auf+acc
verb konzipieren acc
verb kooperieren
verb kooperieren mit+dat
verb köpfen acc
verb kopieren acc
verb Korrektur|lesen acc
verb korrespondieren mit+dat
verb korrigieren acc
verb korrumpieren acc
verb kosten acc
verb krabbeln sein
verb krachen in+acc sein
verb krähen
verb kränken acc
verb kratzen
verb kratzen acc
verb kreieren acc
verb kreischen
verb kreisen
verb kreuzen acc
verb kreuzen sich
verb kreuzigen acc
verb kriechen sein
verb kriegen acc
verb kritisieren acc
verb kritisieren acc für+acc
verb kritzeln
verb kritzeln acc
verb krönen acc
verb krümmen sich
verb kühlen acc
verb kümmern acc
verb kümmern sich
verb kümmern sich ob
verb kümmern sich um+acc
verb kündigen
verb kündigen acc
verb kund|tun acc
verb kurieren acc
verb kursieren
verb kürzen acc
verb kuscheln
verb küssen
verb küssen acc
verb küssen sich
verb labern
verb lächeln
verb lachen
verb lachen über+acc
verb lackieren acc
verb laden acc
verb lagern acc
verb lähmen acc
verb lahm|legen acc
verb lallen
verb landen sein
verb landen acc
verb langen nach+dat
verb langweilen acc
verb langweilen sich
verb lassen acc
verb lassen acc adj
verb lassen acc inf
verb laufen sein
verb laufen acc sein
verb lauschen
verb lauschen dat
verb lauten adj
verb lauten nom
verb läuten
verb läuten acc
verb lauter|stellen acc
verb leasen acc
verb leben
verb leben acc
verb leben mit+dat
verb leben von+dat
verb lecken
verb lecken acc
verb leeren acc
verb legalisieren acc
verb legen acc
verb legen sich
verb lehnen acc
verb lehnen sich
verb lehnen sich an+acc
verb lehren
verb lehren acc
verb lehren acc dass
verb lehren acc zu
verb leicht|fallen dat sein
verb leiden
verb leiden acc
verb leiden an+dat
verb leiden unter+dat
verb leid|tun dat
verb leihen acc dat
verb leihen sichdat acc
verb leihen sichdat acc von+dat
verb leiser|stellen acc
verb leisten acc
verb leisten acc dat
verb leisten sichdat acc
verb leisten sichdat zu
verb leiten acc
verb lenken
verb lenken acc
verb lernen
verb lernen acc
verb lernen acc über+acc
verb lernen aus+dat
verb lernen dass
verb lernen für+acc
verb lernen ob
verb lernen von+dat
verb lernen zu
verb lesen
verb lesen acc
verb lesen dass
verb lesen von+dat
verb lesen über+acc
verb leuchten
verb leugnen acc
verb leugnen dass
verb leugnen zu
verb lieben
verb lieben acc
verb lieben zu
verb lieb|haben acc
verb liefern
verb liefern acc
verb liefern acc dat
verb liegen
verb liegen|lassen acc
verb lindern acc
verb linsen
verb lispeln
verb loben acc
verb loben acc für+acc
verb löchern acc
verb locken acc
verb lockern acc
verb lodern
verb logieren
verb lohnen sich
verb lokalisieren acc
verb los|binden acc
verb löschen acc
verb lösen acc
verb lösen sich
verb los|fahren sein
verb los|gehen sein
verb los|lassen
verb los|lassen acc
verb los|laufen sein
verb los|legen
verb los|rennen sein
verb los|schicken acc
verb los|werden acc sein
verb lüften acc
verb lugen
verb lügen
verb lügen über+acc
verb lustig|machen sich über+acc
verb lutschen acc
verb machen acc
verb machen acc adj
verb machen acc aus+dat
verb machen acc dat
verb machen acc zu+dat
verb machen sichdat acc
verb mähen acc
verb mahlen acc
verb mahnen acc
verb mailen acc dat
verb mailen dat
verb malen
verb malen acc
verb mampfen acc
verb managen acc
verb mangeln es dat an+dat
verb manipulieren acc
verb manövrieren
verb manövrieren acc
verb markieren acc
verb marschieren sein
verb massieren acc
verb mäßigen acc
verb mästen acc
verb maulen
verb meckern
verb meckern über+acc
verb meditieren
verb meiden acc
verb meinen acc
verb meinen acc mit+dat
verb meinen dass
verb meistern acc
verb melden acc
verb melden acc dat
verb melden dass
verb melden sich
verb melden sich bei+dat
verb melken acc
verb merken acc
verb merken dass
verb merken ob
verb merken sichdat acc
verb messen acc
verb miauen
verb mieten acc
verb mieten sichdat acc
verb mindern acc
verb minimieren acc
verb mischen acc
verb mischen acc mit+dat
verb mischen sich
verb missachten acc
verb missbrauchen acc
verb missfallen dat
verb missglücken sein
verb missgönnen acc
verb misshandeln acc
verb misslingen sein
verb misstrauen dat
verb missverstehen
verb missverstehen acc
verb mit_den_Schultern|zucken
verb mit|arbeiten
verb mit|bekommen acc
verb mit|bekommen dass
verb mit|bekommen ob
verb mit|bringen acc
verb mit|bringen acc dat
verb mit|erleben acc
verb mit|fahren sein
verb mit|fühlen mit+dat
verb mit|gehen sein
verb mit|haben acc
verb mit|halten
verb mit|halten mit+dat
verb mit|helfen
verb mit|hören acc
verb mit|kommen sein
verb mit|kriegen acc
verb mit|kriegen dass
verb mit|machen
verb mit|nehmen acc
verb mit|singen
verb mit|spielen
verb mit|teilen acc
verb mit|teilen acc dat
verb mit|teilen dat dass
verb mit|wirken
verb mobben acc
verb möblieren acc
verb möchten acc
verb möchten dass
verb möchten inf
verb moderieren acc
verb modifizieren acc
verb mogeln
verb mögen acc
verb mögen dass
verb mögen zu
verb montieren acc
verb motivieren acc
verb motivieren acc zu
verb motzen
verb Mühe|geben sichdat
verb mühen sich zu
verb multiplizieren acc
verb multiplizieren acc mit+dat
verb münden in+acc sein
verb murmeln
verb murmeln acc
verb murren
verb murren über+acc
verb müssen inf
verb mutieren sein
verb nach_Luft|schnappen
verb nach_sich|ziehen acc
verb nach|ahmen acc
verb nach|denken
verb nach|denken über+acc
verb nach|folgen dat sein
verb nach|forschen
verb nach|fragen
verb nach|füllen acc
verb nach|geben
verb nach|geben dat
verb nach|gehen dat sein
verb nach|holen acc
verb nach|jagen dat sein
verb nach|kommen dat sein
verb nach|lassen
verb nach|laufen dat sein
verb nach|machen acc
verb nach|prüfen acc
verb nach|rennen dat sein
verb nach|schauen
verb nach|schlagen acc
verb nach|sehen
verb nach|sehen ob
verb nach|spionieren dat
verb nach|sprechen acc
verb nach|vollziehen acc
verb nach|wachsen sein
verb nach|weisen acc
verb nageln acc
verb nagen
verb nagen an+dat
verb nahe|legen dass
verb nähen
verb nähen acc
verb näher|kommen sein
verb nähern sich
verb nähern sich dat
verb nähren acc
verb necken acc
verb nehmen acc
verb nehmen acc von+dat
verb nehmen sichdat acc
verb neiden acc
verb neigen sich
verb neigen zu
verb nennen acc
verb nennen acc adj
verb nennen acc nom
verb nerven
verb nerven acc
verb neu|erfinden acc
verb neu|installieren acc
verb neu|starten acc
verb neu|streichen acc
verb nichts_an|gehen acc
verb nicken
verb nicken mit+dat
verb nieder|brennen sein
verb nieder|brennen acc
verb nieder|knien sein
verb nieder|knien sich
verb nieder|lassen sich
verb nieder|legen acc
verb nieder|reißen acc
verb nieder|schlagen acc
verb nieder|schreiben acc
verb nieder|setzen sich
verb nieder|stechen acc
verb nieseln es
verb niesen
verb nippen an+dat
verb nisten
verb nominieren acc
verb nörgeln
verb normalisieren acc
verb normalisieren sich
verb notieren acc
verb notieren sichdat acc
verb nötigen acc zu
verb nuckeln an+dat
verb nuscheln
verb nutzen acc
verb nützen dat
verb offenbaren acc
verb offenbaren acc dat
verb offen|halten acc
verb offen|lassen acc
verb offen|legen acc
verb öffnen
verb öffnen acc
verb öffnen sich
verb ohnmächtig|werden sein
verb ohrfeigen acc
verb ölen acc
verb operieren
verb operieren acc
verb opfern acc
verb optimieren acc
verb ordnen acc
verb organisieren acc
verb orten acc
verb paaren sich
verb pachten acc
verb packen
verb packen acc
verb paddeln sein
verb paffen
verb parken
verb parken acc
verb passen
verb passen dat
verb passen in+acc
verb passen zu+dat
verb passieren sein
verb passieren dat sein
verb passieren mit+dat sein
verb patentieren acc
verb patrouillieren
verb patzen
verb pauken
verb pausieren
verb peitschen acc
verb pellen acc
verb pendeln
verb perfektionieren acc
verb pfeifen
verb pfeifen acc
verb pflanzen acc
verb pflastern acc
verb pflegen acc
verb pflücken acc
verb pflügen acc
verb picknicken
verb piepen
verb piepsen
verb piercen acc
verb piesacken acc
verb pinkeln
verb pissen
verb plädieren für+acc
verb plagen acc
verb planen
verb planen acc
verb planen zu
verb planschen
verb plappern
verb platzen sein
verb platzieren acc
verb plaudern
verb plauschen
verb plündern acc
verb pochen
verb polieren acc
verb popularisieren acc
verb posieren
verb posten acc
verb prägen acc
verb prahlen
verb prahlen dass
verb prahlen mit+dat
verb praktizieren acc
verb prallen gegen+acc sein
verb präsentieren acc
verb präsentieren acc dat
verb prasseln
verb predigen
verb predigen acc
verb preisen acc
verb preis|geben acc
verb prellen acc
verb pressen acc
verb priorisieren acc
verb proben
verb proben acc
verb probieren acc
verb probieren zu
verb produzieren acc
verb profitieren von+dat
verb prognostizieren acc
verb programmieren
verb programmieren acc
verb prokrastinieren
verb prophezeien acc
verb protestieren
verb protestieren gegen+acc
verb protokollieren acc
verb provozieren acc
verb prüfen acc
verb prüfen ob
verb prügeln acc
verb prügeln sich
verb pudern acc
verb pumpen acc
verb punkten
verb purzeln sein
verb pusten
verb putten
verb putzen
verb putzen acc
verb putzen sichdat acc
verb quaken
verb quälen acc
verb quälen sich
verb qualifizieren sich
verb qualifizieren sich für+acc
verb quasseln
verb quatschen
verb quetschen acc
verb quietschen
verb rächen acc
verb radeln sein
verb Rad|fahren sein
verb rahmen acc
verb rammen acc
verb randalieren
verb ran|gehen sein
verb rangieren
verb rappen
verb rascheln
verb rasen sein
verb rasieren acc
verb rasieren sich
verb rasseln
verb raten
verb raten dat zu
verb raten ob
verb rauben acc dat
verb rauchen
verb rauchen acc
verb raufen
verb räumen acc
verb raus|bringen acc
verb rauschen
verb raus|finden acc
verb raus|finden dass
verb raus|finden ob
verb raus|gehen sein
verb raus|halten sich
verb raus|holen acc
verb raus|kommen sein
verb raus|kriegen acc
verb raus|lassen acc
verb raus|nehmen acc
verb räuspern sich
verb raus|schmeißen acc
verb raus|tragen acc
verb raus|werfen acc
verb reagieren
verb reagieren auf+acc
verb realisieren acc
verb realisieren dass
verb rebellieren
verb rebellieren gegen+acc
verb recherchieren
verb recherchieren acc
verb rechnen
verb rechnen mit+dat
verb rechtfertigen acc
verb recht|geben dat
verb recht|geschehen dat sein
verb recht|haben
verb recken acc
verb recyceln acc
verb reden
verb reden acc
verb reden mit+dat
verb reden von+dat
verb reden über+acc
verb redigieren acc
verb reduzieren acc
verb reflektieren acc
verb reformieren acc
verb regeln acc
verb regieren
verb regieren acc
verb registrieren acc
verb registrieren sich
verb regnen es
verb regulieren acc
verb reiben acc
verb reiben sichdat acc
verb reichen
verb reichen acc dat
verb reichen dat
verb reifen sein
verb reimen sich
verb reimen sich auf+acc
verb rein|bringen acc
verb rein|gehen sein
verb rein|holen acc
verb reinigen acc
verb rein|kommen sein
verb rein|lassen acc
verb rein|legen acc
verb rein|passen
verb rein|schauen
verb rein|tun acc
verb reisen sein
verb reißen sein
verb reißen acc
verb reiten sein
verb reiten acc
verb reizen acc
verb rekrutieren acc
verb rennen sein
verb renovieren acc
verb rentieren sich
verb reparieren acc
verb repräsentieren acc
verb reservieren
verb reservieren acc
verb respektieren acc
verb restaurieren acc
verb retten acc
verb retten acc vor+dat
verb revanchieren sich
verb revoltieren
verb rezitieren acc
verb richten acc auf+acc
verb richtig|stellen acc
verb riechen
verb riechen acc
verb riechen adj
verb riechen nach+dat
verb riechen wie+nom
verb ringen
verb ringen mit+dat
verb riskieren acc
verb riskieren zu
verb rollen sein
verb rollen acc
verb röntgen acc
verb rosten sein
verb rösten acc
verb rotieren
verb rot|werden sein
verb rüber|kommen sein
verb rücken acc
verb rückgängig|machen acc
verb rudern sein
verb rudern acc
verb rufen
verb rufen acc
verb rufen nach+dat
verb rufen um+acc
verb rügen acc
verb ruhen
verb ruhig|stellen acc
verb rühmen sich gen
verb rühren acc
verb rühren sich
verb ruinieren acc
verb rülpsen
verb rümpfen acc
verb runter|fallen sein
verb runter|gehen sein
verb runter|kommen sein
verb runter|laden acc
verb runter|schlucken acc
verb runzeln acc
verb rupfen acc
verb rutschen sein
verb rütteln acc
verb rütteln an+dat
verb sabbern
verb säen
verb säen acc
verb sagen
verb sagen acc
verb sagen acc dat
verb sagen acc über+acc
verb sagen dass
verb sagen dat
verb sagen dat dass
verb sagen dat ob
verb sagen dat zu
verb sagen ob
verb sägen acc
verb salutieren
verb salzen acc
verb sammeln acc
verb Sand_in_die_Augen|streuen dat
verb sanktionieren acc
verb satteln acc
verb sauber|machen
verb sauber|machen acc
verb säubern acc
verb saufen
verb saufen acc
verb saugen
verb saugen acc
verb saugen an+dat
verb scannen acc
verb schaben acc
verb schaden
verb schaden dat
verb schädigen acc
verb schaffen acc weak
verb schaffen zu weak
verb schäkern
verb schäkern mit+dat
verb schälen acc
verb schämen sich
verb schämen sich für+acc
verb schämen sich zu
verb schärfen acc
verb schätzen acc
verb schätzen acc auf+acc
verb schätzen dass
verb schaudern
verb schauen
verb schauen acc
verb schaufeln acc
verb schaukeln
verb schaukeln acc
verb schauspielern
verb scheiden acc
verb scheinen
verb scheinen adj
verb scheinen es dass
verb scheinen raise
verb scheißen
verb scheitern sein
verb schelten acc
verb schenken acc dat
verb scheppern
verb scheren acc
verb scheren sich um+acc
verb scherzen
verb scherzen über+acc
verb scheuchen acc
verb scheuen acc
verb scheuen sich zu
verb scheuern acc
verb schicken acc
verb schicken acc an+acc
verb schicken acc dat
verb schieben
verb schieben acc
verb schief|gehen sein
verb schief|laufen sein
verb schielen
verb schießen
verb schießen acc
verb schießen auf+acc
verb schikanieren acc
verb schildern acc
verb schimmern
verb schimpfen mit+dat
verb schippen acc
verb schlachten acc
verb schlafen
verb schlafen|legen sich
verb schlafwandeln
verb schlagen
verb schlagen acc
verb schlagen acc in+dat
verb schlecht|machen acc
verb schleichen sein
verb schleichen sich
verb schleifen acc
verb schlendern sein
verb schleppen acc
verb schleudern
verb schleudern acc
verb schließen
verb schließen acc
verb schließen sich
verb schlittern sein
verb Schlittschuh|laufen sein
verb schluchzen
verb schlucken
verb schlucken acc
verb schlummern
verb schlüpfen sein
verb schlurfen sein
verb schlürfen acc
verb schlussfolgern dass
verb Schluss|machen mit+dat
verb schmecken acc
verb schmecken adj
verb schmecken dat
verb schmecken nach+dat
verb schmecken wie+nom
verb schmeicheln dat
verb schmeißen acc
verb schmelzen sein
verb schmelzen acc
verb schmerzen
verb schmieden acc
verb schmiegen sich an+acc
verb schmieren acc
verb schminken sich
verb schmollen
verb schmücken acc
verb schmuggeln acc
verb schmunzeln
verb schmusen
verb schnappen acc
verb schnappen nach+dat
verb schnappen sichdat acc
verb schnarchen
verb schnaufen
verb schneiden
verb schneiden acc
verb schneiden sich
verb schneiden sichdat acc
verb schneidern acc
verb schneien es
verb schnipsen acc
verb schnitzen acc
verb schnorcheln
verb schnorren
verb schnüffeln
verb schnuppern an+dat
verb schnüren acc
verb schnurren
verb schocken acc
verb schockieren acc
verb schonen acc
verb schöpfen acc
verb schrauben acc
verb schreddern acc
verb schreiben
verb schreiben acc
verb schreiben acc dat
verb schreiben an+acc
verb schreiben dass
verb schreiben dat
verb schreiben über+acc
verb schreien
verb schreien acc
verb schreien nach+dat
verb schreien um+acc
verb schreiten sein
verb schrubben acc
verb schrumpfen sein
verb schubsen acc
verb schuften
verb schulden acc
verb schulden acc dat
verb schulen acc
verb schummeln
verb schüren acc
verb schütteln acc
verb schütten acc
verb schütten es
verb schützen acc
verb schützen acc gegen+acc
verb schützen acc vor+dat
verb schwächen acc
verb schwanken
verb schwänzen acc
verb schwappen
verb schwärmen sein
verb schwatzen
verb schwätzen
verb schweben sein
verb schweigen
verb schweißen
verb schweißen acc
verb schwelgen in+dat
verb schwenken
verb schwenken acc
verb schwer|fallen dat sein
verb schwer|tun sich
verb Schwierigkeiten|haben zu
verb schwimmen sein
verb schwinden sein
verb schwingen
verb schwingen acc
verb schwitzen
verb schwören
verb schwören acc
verb schwören dass
verb schwören zu
verb scrollen
verb sedieren acc
verb segeln sein
verb segeln acc
verb segnen acc
verb sehen
verb sehen acc
verb sehen acc als+acc
verb sehen acc inf
verb sehen dass
verb sehen nach+dat
verb sehen ob
verb sehnen sich nach+dat
verb senden acc
verb senden acc dat
verb senken acc
verb servieren acc
verb servieren acc dat
verb setzen acc
verb setzen acc auf+acc
verb setzen sich
verb seufzen
verb shoppen
verb sicher|gehen dass sein
verb sichern acc
verb sichern sichdat acc
verb sicher|stellen acc
verb sicher|stellen dass
verb sichten acc
verb sickern sein
verb siedeln
verb sieden
verb siegen
verb signalisieren acc
verb signieren acc
verb simsen
verb singen
verb singen acc
verb sinken sein
verb sinnieren
verb sitzen
verb sitzen|lassen acc
verb skaten
verb Ski|fahren sein
verb Ski|laufen sein
verb skizzieren acc
verb snowboarden
verb sondieren acc
verb sonnen sich
verb sorgen für+acc
verb sorgen sich
verb sorgen sich um+acc
verb sortieren acc
verb spähen
verb spalten acc
verb spalten sich
verb spannen acc
verb sparen
verb sparen acc
verb spaßen
verb spazieren sein
verb spazieren|gehen sein
verb speichern acc
verb speisen
verb spenden
verb spenden acc
verb spenden acc an+acc
verb spenden acc dat
verb spendieren acc dat
verb sperren acc
verb spezialisieren sich auf+acc
verb spicken
verb spiegeln acc
verb spielen
verb spielen acc
verb spinnen acc
verb spionieren
verb sponsern acc
verb spotten über+acc
verb sprechen
verb sprechen acc
verb sprechen mit+dat
verb sprechen von+dat
verb sprechen zu+dat
verb sprechen über+acc
verb spreizen acc
verb sprengen acc
verb sprießen sein
verb springen sein
verb sprinten sein
verb spritzen
verb spritzen acc
verb sprudeln
verb sprühen acc
verb spucken
verb spucken acc
verb spuken in+dat
verb spülen
verb spülen acc
verb spüren acc
verb spüren acc inf
verb spüren dass
verb sputen sich
verb stabilisieren acc
verb stammeln
verb stammeln acc
verb stammen
verb stammen aus+dat
verb stampfen
verb stand|halten dat
verb stapeln acc
verb stärken acc
verb starren
verb starren auf+acc
verb starten sein
verb starten acc
verb stationieren acc
verb statt|finden
verb staubsaugen weak
verb staunen über+acc
verb stechen
verb stechen acc
verb stecken
verb stecken acc
verb stecken|bleiben sein
verb stehen
verb stehen dat
verb stehen für+acc
verb stehen|bleiben sein
verb stehen|lassen acc
verb stehlen
verb stehlen acc
verb stehlen acc dat
verb steigen sein
verb steigen auf+acc sein
verb steigern acc
verb stellen acc
verb stellen acc dat
verb stellen sich dat
verb stempeln acc
verb sterben sein
verb sterben an+dat sein
verb sterilisieren acc
verb steuern acc
verb sticken
verb sticken acc
verb stiften acc
verb stillen acc
verb still|halten
verb still|legen acc
verb still|sitzen
verb still|stehen
verb stimmen
verb stimmen acc
verb stimmen für+acc
verb stimmen gegen+acc
verb stimulieren acc
verb stinken
verb stinken nach+dat
verb stocken
verb stöhnen
verb stolpern sein
verb stolpern über+acc sein
verb stopfen acc
verb stoppen
verb stoppen acc
verb stören acc
verb stornieren acc
verb stoßen acc
verb stoßen auf+acc sein
verb stoßen sichdat acc
verb stottern
verb strafen acc
verb strahlen
verb strapazieren acc
verb sträuben sich gegen+acc
verb streamen acc
verb streben nach+dat
verb strecken acc
verb strecken sich
verb streicheln acc
verb streichen acc
verb streichen acc adj
verb streifen acc
verb streiken
verb streiten
verb streiten mit+dat
verb streiten sich
verb streiten sich mit+dat
verb streiten sich über+acc
verb streiten über+acc
verb stressen acc
verb streuen acc
verb stricken
verb stricken acc
verb stricken acc dat
verb strömen sein
verb studieren
verb studieren acc
verb stumm|schalten acc
verb stupsen acc
verb stürmen sein
verb stürmen acc
verb stürzen sein
verb stutzen acc
verb stützen acc
verb stützen acc auf+acc
verb stützen sich auf+acc
verb subtrahieren acc
verb suchen
verb suchen acc
verb suchen nach+dat
verb suchen sichdat acc
verb summen
verb summen acc
verb sündigen
verb surfen
verb suspendieren acc
verb symbolisieren acc
verb sympathisieren mit+dat
verb synchronisieren acc
verb tadeln acc
verb tag|träumen
verb tanken
verb tanzen
verb tanzen acc
verb tappen
verb tarnen acc
verb tasten
verb tasten nach+dat
verb tätigen acc
verb tätowieren acc
verb tätscheln acc
verb tauchen sein
verb tauchen acc
verb tauen
verb taufen acc
verb taugen
verb taugen für+acc
verb taumeln sein
verb tauschen acc
verb tauschen acc gegen+acc
verb tauschen acc mit+dat
verb täuschen acc
verb teilen
verb teilen acc
verb teilen acc in+acc
verb teilen acc mit+dat
verb teilen sich
verb teilen sichdat acc
verb teil|nehmen
verb teil|nehmen an+dat
verb telefonieren
verb telefonieren mit+dat
verb tendieren zu
verb testen acc
verb ticken
verb tilgen acc
verb tippen
verb tippen acc
verb tippen auf+acc
verb toasten acc
verb toben
verb tolerieren acc
verb torkeln sein
verb torpedieren acc
verb töten
verb töten acc
verb tot|machen acc
verb tot|schlagen acc
verb traben sein
verb tragen acc
verb trainieren
verb trainieren acc
verb trampen sein
verb transportieren acc
verb tratschen
verb tratschen über+acc
verb trauen dat
verb trauen sich
verb trauen sich zu
verb trauern
verb trauern um+acc
verb träumen
verb träumen acc
verb träumen dass
verb träumen von+dat
verb treffen acc
verb treffen sich
verb treffen sich mit+dat
verb treiben sein
verb treiben acc
verb trennen acc
verb trennen acc von+dat
verb trennen sich
verb trennen sich von+dat
verb treten sein
verb treten acc
verb treten auf+acc sein
verb trimmen acc
verb trinken
verb trinken acc
verb trinken auf+acc
verb triumphieren
verb trocknen sein
verb trocknen acc
verb trocknen sichdat acc
verb trommeln
verb tropfen
verb trösten acc
verb trotten sein
verb trügen
verb tun
verb tun acc
verb tun acc dat
verb tunken acc
verb twittern
verb twittern acc
verb übel|nehmen acc
verb üben
verb üben acc
verb üben zu
verb überanstrengen acc
verb überanstrengen sich
verb überarbeiten acc
verb überarbeiten sich
verb überbetonen acc
verb überbieten acc
verb überbringen acc
verb überbringen acc dat
verb überdenken acc
verb überein|kommen zu sein
verb überein|stimmen
verb überein|stimmen mit+dat
verb überfahren acc
verb überfallen acc
verb überfliegen acc
verb über|fließen sein
verb überfluten acc
verb überfordern acc
verb überfressen sich
verb überführen acc
verb übergeben acc
verb übergeben acc dat
verb übergeben sich
verb übergehen acc
verb überhäufen acc mit+dat
verb überholen
verb überholen acc
verb über|kochen sein
verb überkommen acc
verb überlassen acc dat
verb über|laufen sein
verb überleben
verb überleben acc
verb überlegen ob
verb überlegen sichdat acc
verb überlegen sichdat ob
verb überlegen zu
verb überlisten acc
verb übermannen acc
verb übermitteln acc
verb übermitteln acc dat
verb übernachten
verb übernehmen
verb übernehmen acc
verb überprüfen acc
verb überprüfen ob
verb überqueren acc
verb überraschen acc
verb über|reagieren
verb überreden acc
verb überreden acc zu
verb überreden acc zu+dat
verb überreichen acc dat
verb überrumpeln acc
verb überschätzen acc
verb über|schnappen sein
verb überschreiben acc
verb überschreiten acc
verb überschütten acc mit+dat
verb über|schwappen sein
verb überschwemmen acc
verb übersehen acc
verb übersenden acc dat
verb übersetzen
verb übersetzen acc
verb übersetzen acc aus+dat
verb übersetzen acc in+acc
verb überspringen acc
verb überstehen acc
verb übersteigen acc
verb überstimmen acc
verb überstürzen acc
verb übertönen acc
verb übertragen acc
verb übertreffen acc
verb übertreiben
verb übertreiben acc
verb übertreten acc
verb über|treten zu+dat sein
verb übertrumpfen acc
verb übervorteilen acc
verb überwachen acc
verb überwältigen acc
verb überweisen acc
verb überwinden acc
verb überzeugen acc
verb überzeugen acc dass
verb überzeugen acc von+dat
verb überzeugen acc zu
verb über|ziehen acc
verb übrig|bleiben sein
verb übrig|bleiben dat sein
verb übrig|lassen acc
verb um_die_Ecke|biegen sein
verb umarmen acc
verb umarmen sich
verb um|bauen acc
verb um|binden acc
verb um|blättern
verb um|blättern acc
verb um|bringen acc
verb um|bringen sich
verb um|dekorieren acc
verb um|drehen acc
verb um|drehen sich
verb um|entscheiden sich
verb um|fallen sein
verb umfassen acc
verb um|formulieren acc
verb umgeben acc
verb umgehen acc
verb um|gehen mit+dat sein
verb um|gestalten acc
verb um|graben acc
verb um|hauen acc
verb umher|gehen sein
verb umher|laufen sein
verb umher|streifen sein
verb umher|wandern sein
verb um|hören sich
verb um|kehren sein
verb um|kehren acc
verb um|kippen sein
verb umklammern acc
verb um|kleiden sich
verb um|kommen sein
verb umkreisen acc
verb um|ordnen acc
verb um|rechnen acc in+acc
verb umringen acc
verb um|rühren
verb um|rühren acc
verb umrunden acc
verb um|schalten
verb um|schalten acc
verb um|schauen sich
verb um|schreiben acc
verb um|sehen sich
verb um|sehen sich nach+dat
verb um|setzen acc
verb um|steigen sein
verb um|steigen auf+acc sein
verb umstellen acc
verb um|stellen acc
verb um|stoßen acc
verb um|stürzen sein
verb um|tauschen acc
verb um|wandeln acc
verb um|wandeln acc in+acc
verb um|wehen acc
verb um|wenden sich
verb um|werfen acc
verb um|ziehen sein
verb um|ziehen sich
verb umzingeln acc
verb unrecht|haben
verb unterbinden acc
verb unterbrechen
verb unterbrechen acc
verb unterbreiten acc
verb unter|bringen acc
verb unterdrücken acc
verb unter|gehen sein
verb unterhalten acc
verb unterhalten sich
verb unterhalten sich mit+dat
verb unterhalten sich über+acc
verb unter|kommen sein
verb unterlassen acc
verb unterlaufen dat sein
verb unterliegen dat sein
verb untermauern acc
verb unternehmen acc
verb unterrichten
verb unterrichten acc
verb untersagen acc
verb unterschätzen acc
verb unterscheiden acc
verb unterscheiden acc von+dat
verb unterscheiden sich
verb unterscheiden sich von+dat
verb unterscheiden zwischen+dat
verb unterschlagen acc
verb unterschreiben
verb unterschreiben acc
verb unterstreichen acc
verb unterstützen acc
verb untersuchen acc
verb untersuchen ob
verb unter|tauchen sein
verb unterteilen acc in+acc
verb unterweisen acc
verb unterwerfen sich dat
verb unterzeichnen acc
verb unterziehen acc dat
verb unterziehen sich dat
verb urinieren
verb urteilen
verb urteilen nach+dat
verb urteilen über+acc
verb validieren acc
verb variieren
verb variieren acc
verb verabreden acc
verb verabreichen acc
verb verabscheuen acc
verb verabschieden acc
verb verachten acc
verb veralbern acc
verb verändern acc
verb verändern sich
verb verängstigen acc
verb verankern acc
verb veranlassen acc zu weak
verb veranschaulichen acc
verb veranstalten acc weak
verb verantworten acc
verb verantwortlich|machen acc für+acc
verb veräppeln acc
verb verarbeiten acc
verb verärgern acc
verb verarschen acc
verb verbannen acc
verb verbannen acc aus+dat
verb verbarrikadieren acc
verb verbergen acc
verb verbergen acc vor+dat
verb verbessern acc
verb verbessern sich
verb verbeugen sich
verb verbeugen sich vor+dat
verb verbeulen acc
verb verbiegen acc
verb verbieten acc
verb verbieten dat zu
verb verbinden acc
verb verbinden acc mit+dat
verb verbinden sich mit+dat
verb verblassen sein
verb verblüffen acc
verb verbluten sein
verb verbrauchen acc
verb verbreiten acc
verb verbreiten sich
verb verbreitern acc
verb verbrennen sein
verb verbrennen acc
verb verbrennen sichdat acc
verb verbringen acc
verb verbünden sich
verb verbürgen sich für+acc
verb verbüßen acc
verb verdächtigen acc
verb verdächtigen acc gen
verb verdammen acc
verb verdampfen sein
verb verdanken acc dat
verb verdauen acc
verb verdecken acc
verb verderben sein
verb verderben acc
verb verdeutlichen acc
verb verdichten sich
verb verdienen acc
verb verdienen sichdat acc
verb verdienen zu
verb verdoppeln acc
verb verdoppeln sich
verb verdorren sein
verb verdrängen acc
verb verdrehen acc
verb verdreifachen acc
verb verdreifachen sich
verb verduften sein
verb verdunkeln acc
verb verdunkeln sich
verb verdunsten sein
verb verehren acc
verb vereinbaren acc
verb vereinbaren acc mit+dat
verb vereinbaren zu
verb vereinen acc
verb vereinfachen acc
verb vereinheitlichen acc
verb vereinigen acc
verb vereinigen sich
verb vereiteln acc
verb verenden sein
verb vererben acc dat
verb verfahren sein
verb verfallen sein
verb verfälschen acc
verb verfärben sich
verb verfassen acc
verb verfaulen sein
verb verfehlen acc
verb verfilmen acc
verb verfluchen acc
verb verfolgen acc
verb verfügen dass
verb verfügen über+acc
verb verfüttern acc an+acc
verb vergeben
verb vergeben acc dat
verb vergeben dat
verb vergehen sein
verb vergelten acc
verb vergessen
verb vergessen acc
verb vergessen dass
verb vergessen ob
verb vergessen zu
verb vergeuden acc
verb vergewaltigen acc
verb vergewissern sich dass
verb vergießen acc
verb vergiften acc
verb vergleichen acc
verb vergleichen acc mit+dat
verb vergnügen sich
verb vergöttern acc
verb vergraben acc
verb vergrößern acc
verb vergrößern sich
verb verhaften acc
verb verhaften acc wegen+dat
verb verhalten sich
verb verhalten sich adj
verb verhalten sich wie+nom
verb verhandeln
verb verhandeln mit+dat
verb verhängen acc weak
verb verheilen sein
verb verheimlichen acc
verb verheimlichen acc dat
verb verhindern acc
verb verhören acc
verb verhungern sein
verb verhüten acc
verb verifizieren acc
verb verirren sich
verb verjagen acc
verb verkaufen acc
verb verkaufen acc an+acc
verb verkaufen acc dat
verb verkaufen sich
verb verkehren mit+dat
verb verklagen acc
verb verklagen acc auf+acc
verb verkleiden acc
verb verkleiden sich
verb verkleiden sich als+nom
verb verkleinern acc
verb verkneifen sichdat acc
verb verknüpfen acc
verb verknüpfen acc mit+dat
verb verkochen acc
verb verkommen sein
verb verkomplizieren acc
verb verkraften acc
verb verkriechen sich
verb verkrümeln sich
verb verkünden acc
verb verkünden dass
verb verkürzen acc
verb verlachen acc
verb verlagern acc
verb verlagern sich
verb verlangen acc
verb verlangen acc von+dat
verb verlangen dass
verb verlangen zu
verb verlängern acc
verb verlangsamen acc
verb verlangsamen sich
verb verlassen acc
verb verlassen sich auf+acc
verb verlaufen sein
verb verlaufen sich
verb verlegen acc
verb verleihen acc
verb verleihen acc dat
verb verleiten acc zu
verb verlernen acc
verb verletzen acc
verb verletzen sich
verb verleugnen acc
verb verleumden acc
verb verlieben sich
verb verlieben sich in+acc
verb verlieren
verb verlieren acc
verb verlieren gegen+acc
verb verloben sich
verb verloren|gehen sein
verb vermachen acc dat
verb vermählen sich mit+dat
verb vermasseln acc
verb vermehren sich
verb vermeiden acc
verb vermeiden zu
verb vermessen acc
verb vermieten acc
verb vermieten acc an+acc
verb vermindern acc
verb vermischen acc
verb vermischen acc mit+dat
verb vermissen acc
verb vermissen zu
verb vermitteln acc
verb vermögen zu
verb vermuten dass
verb vernachlässigen acc
verb vernehmen acc
verb verneigen sich
verb verneigen sich vor+dat
verb verneinen acc
verb vernichten acc
verb veröffentlichen acc
verb verordnen acc
verb verpacken acc
verb verpassen acc
verb verpetzen acc
verb verpfänden acc
verb verpfeifen acc
verb verpflichten acc zu
verb verpflichten sich
verb verpflichten sich zu
verb verpflichten sich zu+dat
verb verplempern acc
verb verprassen acc
verb verprellen acc
verb verprügeln acc
verb verputzen acc
verb verquirlen acc
verb verraten acc
verb verraten acc dat
verb verraten dat ob
verb verreisen sein
verb verrenken acc
verb verrichten acc
verb verriegeln acc
verb verringern acc
verb verringern sich
verb verrosten sein
verb verrotten sein
verb verrücken acc
verb versagen
verb versammeln acc
verb versammeln sich
verb versauen acc
verb versäumen acc
verb versäumen zu
verb verschaffen acc dat
verb verschaffen sichdat acc
verb verschärfen acc
verb verscharren acc
verb verschenken acc
verb verscheuchen acc
verb verschicken acc
verb verschieben acc
verb verschiffen acc
verb verschlafen
verb verschlechtern acc
verb verschlechtern sich
verb verschließen acc
verb verschlimmern acc
verb verschlimmern sich
verb verschlingen acc
verb verschlucken acc
verb verschlucken sich an+dat
verb verschlüsseln acc
verb verschmähen acc
verb verschmelzen sein
verb verschmutzen acc
verb verschnaufen
verb verschonen acc
verb verschränken acc
verb verschrecken acc
verb verschreiben acc
verb verschreiben acc dat
verb verschrotten acc
verb verschütten acc
verb verschweigen acc
verb verschweigen acc dat
verb verschwenden acc
verb verschwenden acc für+acc
verb verschwinden sein
verb verschwören sich
verb versehen acc mit+dat
verb versenden acc
verb versenken acc
verb versetzen acc
verb verseuchen acc
verb versichern acc
verb versichern acc dat
verb versichern acc gegen+acc
verb versichern dat
verb versichern dat dass
verb versiegeln acc
verb versinken sein
verb versöhnen acc
verb versöhnen sich
verb versöhnen sich mit+dat
verb versorgen acc mit+dat
verb verspäten sich
verb verspeisen acc
verb versperren acc
verb verspielen acc
verb verspotten acc
verb versprechen
verb versprechen acc
verb versprechen acc dat
verb versprechen dass
verb versprechen dat dass
verb versprechen dat subjzu
verb versprechen zu
verb verspüren acc
verb verständigen sich
verb verständigen sich auf+acc
verb verstärken acc
verb verstärken sich
verb verstauchen acc
verb verstauchen sichdat acc
verb verstauen acc
verb verstecken acc
verb verstecken acc vor+dat
verb verstecken sich
verb verstecken sich vor+dat
verb verstehen
verb verstehen acc
verb verstehen acc unter+dat
verb verstehen dass
verb verstehen ob
verb verstehen sich
verb verstehen sich auf+acc
verb verstehen sich mit+dat
verb versteigern acc
verb verstellen sich
verb versterben sein
verb verstopfen sein
verb verstopfen acc
verb verstoßen acc
verb verstoßen gegen+acc
verb verstreichen sein
verb verstreuen acc
verb verstummen sein
verb versuchen
verb versuchen acc
verb versuchen zu
verb vertagen acc
verb verteidigen acc
verb verteidigen acc gegen+acc
verb verteidigen sich
verb verteilen acc
verb verteilen acc an+acc
verb verteilen sich
verb vertragen sich mit+dat
verb vertrauen auf+acc
verb vertrauen dass
verb vertrauen dat
verb vertreiben acc
verb vertreten acc
verb vertrödeln acc
verb vertun acc
verb vertuschen acc
verb verübeln acc
verb verüben acc
verb verunglücken sein
verb verunreinigen acc
verb verunsichern acc
verb veruntreuen acc
verb verursachen acc weak
verb verurteilen acc
verb verurteilen acc wegen+dat
verb verurteilen acc zu+dat
verb vervollständigen acc
verb verwählen sich
verb verwahren acc
verb verwalten acc
verb verwandeln acc
verb verwandeln acc in+acc
verb verwandeln sich in+acc
verb verwarnen acc
verb verwechseln acc
verb verwechseln acc mit+dat
verb verwehren acc dat
verb verweigern acc
verb verweigern acc dat
verb verweilen
verb verweisen acc an+acc
verb verweisen acc von+dat
verb verwelken sein
verb verwenden acc
verb verwenden acc als+acc
verb verwerfen acc
verb verwickeln acc in+acc
verb verwirklichen acc
verb verwirren acc
verb verwöhnen acc
verb verwunden acc
verb verwundern acc
verb verwüsten acc
verb verzehren acc
verb verzeichnen acc
verb verzeihen
verb verzeihen acc
verb verzeihen acc dat
verb verzeihen dat
verb verzerren acc
verb verzichten auf+acc
verb verziehen sich
verb verzieren acc
verb verzögern acc
verb verzollen acc
verb verzweifeln sein
verb verzweifeln an+dat sein
verb vibrieren
verb vollbringen acc
verb vollenden acc
verb vollführen acc
verb voll|tanken acc
verb von_dem_Sehen|kennen acc
verb von_selbst|verstehen sich
verb vor_sich|gehen sein
verb voran|gehen sein
verb voran|kommen sein
verb voran|kommen mit+dat sein
verb voran|machen
verb voran|schreiten sein
verb voraus|gehen sein
verb voraus|gehen dat sein
verb voraus|sagen acc
verb voraus|sagen dass
verb voraus|sehen acc
verb voraus|sehen dass
verb vor|behalten sichdat acc
verb vorbei|bringen acc
verb vorbei|fahren sein
verb vorbei|fahren an+dat sein
verb vorbei|gehen sein
verb vorbei|gehen an+dat sein
verb vorbei|kommen sein
verb vorbei|kommen an+dat sein
verb vorbei|laufen an+dat sein
verb vorbei|schauen
verb vorbei|schicken acc
verb vor|bereiten acc
verb vor|bereiten acc auf+acc
verb vor|bereiten sich
verb vor|bereiten sich auf+acc
verb vor|bereiten sich zu
verb vor|beugen dat
verb vor|beugen sich
verb vor|bringen acc
verb vor|enthalten acc dat
verb vor|fallen sein
verb vor|finden acc
verb vor|führen acc
verb vor|geben dass
verb vor|geben zu
verb vor|gehen sein
verb vor|haben acc
verb vor|haben zu
verb vor|heizen acc
verb vor|herrschen
verb vorher|sagen acc
verb vorher|sagen dass
verb vorher|sagen ob
verb vorher|sehen acc
verb vor|kommen sein
verb vor|kommen dat adj sein
verb vor|kommen sichdat adj
verb vor|laden acc
verb vor|legen acc
verb vor|lesen acc
verb vor|lesen acc dat
verb vor|lesen dat
verb vor|liegen
verb vor|nehmen acc
verb vor|nehmen sichdat acc
verb vor|nehmen sichdat zu
verb vor|rücken sein
verb vor|schlagen acc
verb vor|schlagen acc dat
verb vor|schlagen dass
verb vor|schlagen zu
verb vor|schreiben acc
verb vor|schreiben acc dat
verb vor|schreiben dat ob
verb vor|sehen acc
verb vor|sehen sich
verb vor|singen acc dat
verb vor|spielen acc
verb vor|spielen acc dat
verb vor|stellen acc
verb vor|stellen acc dat
verb vor|stellen sich
verb vor|stellen sichdat acc
verb vor|stellen sichdat dass
verb vor|stellen sichdat ob
verb vor|stellen sichdat zu
verb vor|strecken acc dat
verb vor|täuschen acc
verb vor|täuschen dass
verb vor|tragen acc
verb vor|treten sein
verb vorüber|gehen sein
verb vor|verurteilen acc
verb vor|warnen acc
verb vor|weisen acc
verb vor|werfen acc dat
verb vor|zeigen acc
verb vor|ziehen acc
verb vor|ziehen acc dat
verb vor|ziehen zu
verb wachen über+acc
verb wach|rufen acc
verb wachsen sein
verb wackeln
verb wackeln mit+dat
verb wagen acc
verb wagen zu
verb wählen
verb wählen acc
verb wählen acc zu+dat
verb wählen ob
verb wählen zwischen+dat
verb wahren acc
verb währen
verb wahr|haben acc
verb wahr|nehmen acc
verb wahr|nehmen acc als+acc
verb wälzen sich
verb wandeln sich
verb wandern sein
verb wanken sein
verb wappnen sich
verb wappnen sich für+acc
verb wärmen acc
verb warnen acc
verb warnen acc dass
verb warnen acc vor+dat
verb warnen dass
verb warnen vor+dat
verb warten
verb warten auf+acc
verb warten zu
verb waschen acc
verb waschen sich
verb waschen sichdat acc
verb waten sein
verb weben
verb weben acc
verb wechseln acc
verb wechseln zu+dat
verb wecken acc
verb wedeln
verb wedeln mit+dat
verb weg|blasen acc
verb weg|bleiben sein
verb weg|bringen acc
verb weg|dösen sein
verb weg|fahren sein
verb weg|fegen acc
verb weg|fliegen sein
verb weg|geben acc
verb weg|gehen sein
verb weg|kommen sein
verb weg|lachen acc
verb weg|lassen acc
verb weg|laufen sein
verb weg|legen acc
verb weg|nehmen acc
verb weg|nehmen acc dat
verb weg|packen acc
verb weg|räumen acc
verb weg|rennen sein
verb weg|schaffen acc
verb weg|schauen
verb weg|schicken acc
verb weg|schieben acc
verb weg|schmeißen acc
verb weg|sehen
verb weg|spülen acc
verb weg|stecken acc
verb weg|stellen acc
verb weg|stoßen acc
verb weg|tragen acc
verb weg|tun acc
verb weg|wehen acc
verb weg|werfen acc
verb weg|wischen acc
verb weg|ziehen sein
verb wehen
verb wehren sich
verb weh|tun
verb weh|tun dat
verb weh|tun sichdat
verb weiden
verb weigern sich
verb weigern sich zu
verb weilen
verb weinen
verb weinen um+acc
verb weinen über+acc
verb weiten sich
verb weiter|arbeiten
verb weiter|entwickeln sich
verb weiter|erzählen acc
verb weiter|fahren sein
verb weiter|führen acc
verb weiter|geben acc
verb weiter|geben acc an+acc
verb weiter|gehen sein
verb weiter|helfen dat
verb weiter|kämpfen
verb weiter|kommen sein
verb weiter|laufen sein
verb weiter|leben
verb weiter|leiten acc
verb weiter|leiten acc an+acc
verb weiter|lesen
verb weiter|machen
verb weiter|machen mit+dat
verb weiter|reden
verb weiter|reichen acc
verb weiter|sagen acc
verb weiter|schlafen
verb weiter|spielen
verb weiter|sprechen
verb weiter|ziehen sein
verb welken sein
verb wenden acc
verb wenden sich an+acc
verb werben
verb werben für+acc
verb werden adj sein
verb werden aus+dat sein
verb werden nom sein
verb werden zu+dat sein
verb werfen acc
verb werfen acc auf+acc
verb werfen acc nach+dat
verb wert|schätzen acc
verb wetteifern
verb wetteifern um+acc
verb wetten
verb wetten acc
verb wetten auf+acc
verb wetten dass
verb wett|machen acc
verb wickeln acc
verb wickeln acc in+acc
verb widerfahren dat sein
verb wider|hallen
verb widerrufen acc
verb widersetzen sich dat
verb wider|spiegeln acc
verb widersprechen
verb widersprechen dat
verb widersprechen sichdat
verb widerstehen
verb widerstehen dat
verb widmen acc dat
verb widmen sich dat
verb wieder_auf|bauen acc
verb wiederauf|nehmen acc
verb wieder|beleben acc
verb wieder|erkennen acc
verb wieder|erlangen acc
verb wieder|eröffnen
verb wieder|eröffnen acc
verb wieder|finden acc
verb wieder|geben acc dat
verb wiedergut|machen acc
verb wieder|haben acc
verb wieder|heiraten
verb wiederher|stellen acc
verb wiederholen acc
verb wiederholen dass
verb wiederholen sich
verb wieder|kehren sein
verb wieder|kommen sein
verb wieder|sehen acc
verb wieder|verwerten acc
verb wieder|wählen acc
verb wiegen acc
verb wiegen sich
verb wimmeln von+dat
verb wimmern
verb windsurfen
verb winken
verb winseln
verb wirbeln
verb wirken
verb wirken adj
verb wirken wie+nom
verb wischen acc
verb wissen
verb wissen acc
verb wissen dass
verb wissen ob
verb wissen von+dat
verb wissen über+acc
verb wittern acc
verb witzeln
verb wohnen
verb wohnen bei+dat
verb wollen acc
verb wollen dass
verb wollen inf
verb wringen acc
verb wundern acc
verb wundern sich über+acc
verb Wunder|wirken
verb wünschen
verb wünschen acc dat
verb wünschen dass state
verb wünschen sichdat acc
verb wünschen sichdat dass
verb wünschen zu
verb würdigen acc
verb würfeln acc
verb würgen
verb würgen acc
verb würzen acc
verb wüten
verb zahlen
verb zahlen acc
verb zahlen acc dat
verb zahlen acc für+acc
verb zahlen für+acc
verb zählen
verb zählen acc
verb zählen auf+acc
verb zähmen acc
verb zanken sich
verb zaubern
verb zeichnen
verb zeichnen acc
verb zeichnen acc dat
verb zeigen acc
verb zeigen acc dat
verb zeigen auf+acc
verb zeigen dass
verb zeigen dat dass
verb zeigen dat ob
verb zeigen ob
verb zeigen sich
verb Zeit|lassen sichdat
verb zelten
verb zensieren acc
verb zerbrechen sein
verb zerbrechen acc
verb zerdrücken acc
verb zerfallen sein
verb zerfleischen acc
verb zerhacken acc
verb zerkleinern acc
verb zerkratzen acc
verb zerlegen acc
verb zerquetschen acc
verb zerreißen acc
verb zerren acc
verb zerschlagen acc
verb zerschmettern acc
verb zerschneiden acc
verb zersplittern sein
verb zerspringen sein
verb zerstören acc
verb zerstreuen sich
verb zerteilen acc
verb zertrampeln acc
verb zertrümmern acc
verb ziehen sein
verb ziehen acc
verb ziehen an+dat
verb zielen
verb zielen auf+acc
verb zieren acc
verb zirkulieren
verb zirpen
verb zischen
verb zitieren acc
verb zitieren aus+dat
verb zittern
verb zittern vor+dat
verb zocken
verb zögern
verb zögern zu
verb zu_Abend|essen
verb zu_dem_Lächeln|bringen acc
verb zu_dem_Lachen|bringen acc
verb zu_dem_Nachdenken|bringen acc
verb zu_dem_Opfer|fallen dat sein
verb zu_dem_Stehen|kommen sein
verb zu_dem_Weinen|bringen acc
verb zu_der_Welt|bringen acc
verb zu_Fuß|gehen sein
verb zu_Hilfe|kommen dat sein
verb zu_Kopf|steigen dat sein
verb zu_Mittag|essen
verb zu_schaffen|machen dat
verb zu_schätzen|wissen acc
verb zu_tun|haben
verb zu_wünschen_übrig|lassen acc
verb zu|bereiten acc
verb zu|binden acc
verb zu|bringen acc
verb züchten acc
verb zucken
verb zucken mit+dat
verb zücken acc
verb zu|decken acc
verb zu|drehen acc
verb zu|drücken acc
verb zu|erkennen acc dat
verb zu|fallen sein
verb zu|flüstern acc dat
verb zufrieden|stellen acc
verb zu|frieren sein
verb zu|fügen acc dat
verb zu|geben acc
verb zu|geben dass
verb zu|geben zu
verb zu|gehen sein
verb zu|gehen auf+acc sein
verb zügeln acc
verb zu|gestehen acc dat
verb zu|greifen auf+acc
verb zugrunde|gehen sein
verb zugute|kommen dat sein
verb zu|halten acc
verb zu|hören
verb zu|hören dat
verb zu|jubeln dat
verb zu|klappen acc
verb zu|knallen sein
verb zu|knallen acc
verb zu|knöpfen acc
verb zu|kommen auf+acc sein
verb zu|lächeln dat
verb zu|lassen acc
verb zu|lassen acc zu+dat
verb zu|legen sichdat acc
verb zuleide|tun acc dat
verb zum_Schweigen|bringen acc
verb zu|machen
verb zu|machen acc
verb zu|nehmen
verb zu|nehmen acc
verb zunichte|machen acc
verb zu|nicken dat
verb zupfen acc
verb zur_Last|fallen dat sein
verb zurecht|kommen sein
verb zurecht|kommen mit+dat sein
verb zurecht|weisen acc
verb zurück|bekommen acc
verb zurück|bezahlen acc
verb zurück|bleiben sein
verb zurück|blicken
verb zurück|bringen acc
verb zurück|bringen acc dat
verb zurück|denken
verb zurück|drehen acc
verb zurück|erobern acc
verb zurück|erstatten acc
verb zurück|fahren sein
verb zurück|fallen sein
verb zurück|fliegen sein
verb zurück|fordern acc
verb zurück|führen acc auf+acc
verb zurück|geben acc
verb zurück|geben acc dat
verb zurück|gehen sein
verb zurück|gehen auf+acc sein
verb zurück|gewinnen acc
verb zurück|greifen auf+acc
verb zurück|haben acc
verb zurück|halten acc
verb zurück|holen acc
verb zurück|kehren sein
verb zurück|kommen sein
verb zurück|lächeln
verb zurück|lassen acc
verb zurück|laufen sein
verb zurück|legen acc
verb zurück|lehnen sich
verb zurück|nehmen acc
verb zurück|rufen
verb zurück|rufen acc
verb zurück|schauen
verb zurück|schicken acc
verb zurück|schlagen
verb zurück|schrecken vor+dat sein
verb zurück|schreiben
verb zurück|stellen acc
verb zurück|treten sein
verb zurück|treten als+nom sein
verb zurück|treten von+dat sein
verb zurück|verfolgen acc
verb zurück|verlangen acc
verb zurück|weichen sein
verb zurück|weisen acc
verb zurück|werfen acc
verb zurück|zahlen acc
verb zurück|zahlen acc dat
verb zurück|ziehen sein
verb zurück|ziehen acc
verb zurück|ziehen sich
verb zurück|ziehen sich aus+dat
verb zurück|zucken sein
verb zu|sagen dat
verb zusammen|arbeiten
verb zusammen|arbeiten mit+dat
verb zusammen|bauen acc
verb zusammen|beißen acc
verb zusammen|binden acc
verb zusammen|bleiben sein
verb zusammen|brauen sich
verb zusammen|brechen sein
verb zusammen|bringen acc
verb zusammen|drängen sich
verb zusammen|fallen sein
verb zusammen|fallen mit+dat sein
verb zusammen|falten acc weak
verb zusammen|fassen acc
verb zusammen|führen acc
verb zusammen|gehören
verb zusammen|halten
verb zusammen|hängen mit+dat
verb zusammen|klappen acc
verb zusammen|kommen sein
verb zusammen|leben
verb zusammen|leben mit+dat
verb zusammen|legen acc
verb zusammen|nehmen sich
verb zusammen|packen acc
verb zusammen|passen
verb zusammen|reißen sich
verb zusammen|sacken sein
verb zusammen|schlagen acc
verb zusammen|schließen sich
verb zusammen|setzen acc
verb zusammen|setzen sich aus+dat
verb zusammen|stellen acc
verb zusammen|stoßen sein
verb zusammen|stoßen mit+dat sein
verb zusammen|treffen mit+dat sein
verb zusammen|treiben acc
verb zusammen|tun sich
verb zusammen|wohnen
verb zusammen|wohnen mit+dat
verb zusammen|zählen acc
verb zusammen|zucken sein
verb zu|schauen
verb zu|schauen dat
verb zu|schicken acc dat
verb zu|schlagen
verb zu|schlagen acc
verb zu|schließen acc
verb zu|schneiden acc auf+acc
verb zu|schreiben acc dat
verb zu|sehen
verb zu|sehen dat
verb zu|senden acc dat
verb zu|sichern acc
verb zu|sichern acc dat
verb zu|sprechen acc dat
verb zustande|kommen sein
verb zu|stecken acc dat
verb zu|stehen dat
verb zu|stellen acc
verb zu|steuern auf+acc sein
verb zu|stimmen
verb zu|stimmen dass
verb zu|stimmen dat
verb zu|stopfen acc
verb zu|stoßen dat sein
verb zu|teilen acc dat
verb zu|tragen sich
verb zu|treffen auf+acc
verb zuvor|kommen dat sein
verb zu|weisen acc
verb zu|weisen acc dat
verb zu|wenden sich dat
verb zu|werfen acc dat
verb zu|winken dat
verb zu|ziehen sichdat acc
verb zu|zwinkern dat
verb zwängen sich
verb zweifeln an+dat
verb zweifeln ob
verb zwicken acc
verb zwingen acc
verb zwingen acc zu
verb zwingen acc zu+dat
verb zwinkern
verb zwirbeln acc
verb zwitschern
