stems adv den_ganzen_Tag negatable
stems adv die_ganze_Zeit negatable
stems adv dreimal negatable
stems adv einmal negatable
stems adv ewig negatable
stems adv früh negatable
stems adv für_immer negatable
stems adv ganz negatable
stems adv gar emphatic
stems adv gleich negatable
stems adv häufig negatable
stems adv immer negatable
stems adv jeden_Tag negatable
stems adv lange negatable
stems adv länger polarity
stems adv mehr polarity
stems adv noch_einmal negatable
stems adv noch_mal negatable
stems adv nochmal negatable
stems adv oft negatable
stems adv pünktlich negatable
stems adv rechtzeitig negatable
stems adv sofort negatable
stems adv sonst emphatic
stems adv ständig negatable
stems adv wieder negatable
stems adv wirklich negatable
stems adv zweimal negatable
stems adv überhaupt emphatic
stems noun Anführer relational
stems noun Art container
stems noun Begleiter relational
stems noun Besucher relational
stems noun Betrüger relational
stems noun Dieb relational
stems noun Fahrer relational
stems noun Feind relational
stems noun Feuerwehrmann profession
stems noun Freund relational
stems noun Gegner relational
stems noun Geschäftsmann profession
stems noun Gewinner relational
stems noun Hausfrau profession
stems noun Held relational
stems noun Idiot relational
stems noun Kollege relational
stems noun Krankenschwester profession
stems noun Kunde relational
stems noun Leser relational
stems noun Lügner relational
stems noun Mitglied profession
stems noun Mönch profession
stems noun Mörder relational
stems noun Nachbar relational
stems noun Narr relational
stems noun Nonne profession
stems noun Partner relational
stems noun Schwimmer relational
stems noun Sieger relational
stems noun Single profession
stems noun Sorte container
stems noun Spieler relational
stems noun Träumer relational
stems noun Tänzer relational
stems noun Verbrecher relational
stems noun Verlierer relational
stems noun Verräter relational
stems noun Versager relational
stems noun Witwe profession
stems noun Witwer profession
stems noun Zuhörer relational
stems verb ab|lehnen anticipatory
stems verb an|nehmen bridge present=nimm past=nahm participle=nommen
stems verb backen third=backt/bäckt past=backte/buk participle=backen
stems verb beantragen past=beantragte participle=beantragt
stems verb beauftragen past=beauftragte participle=beauftragt
stems verb bedürfen first=bedarf second=bedarfst third=bedarf past=bedurfte participle=bedurft
stems verb befehlen present=befiehl past=befahl participle=befohlen
stems verb beginnen past=begann participle=begonnen
stems verb begleiten past=begleitete participle=begleitet
stems verb behaupten bridge
stems verb beißen past=biss participle=bissen
stems verb bemitleiden past=bemitleidete participle=bemitleidet
stems verb bereiten past=bereitete participle=bereitet
stems verb bereuen anticipatory
stems verb bergen present=birg past=barg participle=borgen
stems verb bersten present=birst past=barst participle=borsten
stems verb betrügen past=betrog participle=betrogen
stems verb bevorzugen anticipatory
stems verb bewegen participle=bewegt/bewogen
stems verb biegen past=bog participle=bogen
stems verb bieten past=bot participle=boten
stems verb binden past=band participle=bunden
stems verb bitten past=bat participle=beten
stems verb blasen present=bläs past=blies participle=blasen
stems verb bleiben past=blieb participle=blieben
stems verb braten present=brät past=briet participle=braten
stems verb brauchen state subjunctive=bräuchte substitute=brauchen
stems verb brechen present=brich past=brach participle=brochen
stems verb brennen past=brannte participle=brannt
stems verb bringen past=brachte subjunctive=brächte participle=bracht
stems verb denken bridge state past=dachte subjunctive=dächte participle=dacht
stems verb dringen past=drang participle=drungen
stems verb empfehlen present=empfiehl past=empfahl participle=empfohlen
stems verb erlöschen present=erlisch past=erlosch participle=erloschen
stems verb erschaffen past=erschuf participle=erschaffen
stems verb erschrecken third=erschreckt/erschrickt second=erschreckst/erschrickst past=erschreckte/erschrak participle=erschreckt/erschrocken
stems verb ertragen anticipatory present=erträg past=ertrug participle=ertragen
stems verb erwägen past=erwog participle=erwogen
stems verb essen present=iss past=aß participle=gessen
stems verb fahren present=fähr past=fuhr participle=fahren
stems verb fallen present=fäll past=fiel participle=fallen
stems verb fangen present=fäng past=fing participle=fangen
stems verb fechten present=ficht past=focht participle=fochten
stems verb finden bridge past=fand participle=funden
stems verb flechten present=flicht past=flocht participle=flochten
stems verb fliegen past=flog participle=flogen
stems verb fliehen past=floh participle=flohen
stems verb fließen past=floss participle=flossen
stems verb fressen present=friss past=fraß participle=fressen
stems verb frieren past=fror participle=froren
stems verb fürchten bridge
stems verb geben present=gib past=gab participle=geben
stems verb gebären past=gebar participle=geboren
stems verb gedeihen past=gedieh participle=gediehen
stems verb gehen past=ging participle=gangen
stems verb gelingen past=gelang participle=gelungen
stems verb gelten present=gilt past=galt participle=golten
stems verb genesen past=genas participle=genesen
stems verb genießen anticipatory past=genoss participle=genossen
stems verb geschehen present=geschieh past=geschah participle=geschehen
stems verb gewinnen past=gewann participle=gewonnen
stems verb gießen past=goss participle=gossen
stems verb glauben bridge
stems verb gleichen past=glich participle=glichen
stems verb gleiten past=glitt participle=glitten
stems verb graben present=gräb past=grub participle=graben
stems verb greifen past=griff participle=griffen
stems verb haben state second=hast third=hat past=hatte subjunctive=hätte
stems verb halten present=hält past=hielt participle=halten
stems verb hassen anticipatory
stems verb hauen past=haute participle=hauen
stems verb heben past=hob participle=hoben
stems verb heißen state past=hieß participle=heißen
stems verb helfen present=hilf past=half subjunctive=hälfe/hülfe participle=holfen
stems verb hoffen bridge
stems verb hängen past=hing/hängte participle=hangen/hängt
stems verb hören substitute=hören
stems verb kennen state past=kannte participle=kannt
stems verb klingen past=klang participle=klungen
stems verb kneifen past=kniff participle=kniffen
stems verb kommen past=kam participle=kommen
stems verb kriechen past=kroch participle=krochen
stems verb können state first=kann second=kannst third=kann past=konnte subjunctive=könnte participle=konnt
stems verb laden present=läd past=lud participle=laden
stems verb lassen present=läss past=ließ participle=lassen substitute=lassen
stems verb laufen present=läuf past=lief participle=laufen
stems verb leiden past=litt participle=litten
stems verb leihen past=lieh participle=liehen
stems verb leisten anticipatory
stems verb lesen present=lies past=las participle=lesen
stems verb lieben anticipatory
stems verb liegen past=lag participle=legen
stems verb lügen past=log participle=logen
stems verb mahlen past=mahlte participle=mahlen
stems verb meiden past=mied participle=mieden
stems verb meinen bridge
stems verb melken past=melkte participle=molken
stems verb messen present=miss past=maß participle=messen
stems verb misslingen past=misslang participle=misslungen
stems verb möchten defective first=möchte third=möchte
stems verb mögen anticipatory state first=mag second=magst third=mag past=mochte participle=mocht
stems verb nehmen present=nimm past=nahm participle=nommen
stems verb nennen past=nannte participle=nannt
stems verb pfeifen past=pfiff participle=pfiffen
stems verb preisen past=pries participle=priesen
stems verb quellen present=quill past=quoll participle=quollen
stems verb raten present=rät past=riet participle=raten
stems verb reiben past=rieb participle=rieben
stems verb reiten past=ritt participle=ritten
stems verb reißen past=riss participle=rissen
stems verb rennen past=rannte participle=rannt
stems verb riechen past=roch participle=rochen
stems verb ringen past=rang participle=rungen
stems verb rinnen past=rann participle=ronnen
stems verb riskieren anticipatory
stems verb rufen past=rief participle=rufen
stems verb sagen bridge
stems verb saufen present=säuf past=soff participle=soffen
stems verb schaffen anticipatory past=schaffte/schuf participle=schafft/schaffen
stems verb scheiden past=schied participle=schieden
stems verb scheinen state past=schien participle=schienen
stems verb scheißen past=schiss participle=schissen
stems verb schelten present=schilt past=schalt participle=scholten
stems verb schieben past=schob participle=schoben
stems verb schießen past=schoss participle=schossen
stems verb schlafen present=schläf past=schlief participle=schlafen
stems verb schlagen present=schläg past=schlug participle=schlagen
stems verb schleichen past=schlich participle=schlichen
stems verb schleifen past=schliff participle=schliffen
stems verb schließen past=schloss participle=schlossen
stems verb schlingen past=schlang participle=schlungen
stems verb schmeißen past=schmiss participle=schmissen
stems verb schmelzen present=schmilz past=schmolz participle=schmolzen
stems verb schneiden past=schnitt participle=schnitten
stems verb schreiben past=schrieb participle=schrieben
stems verb schreien past=schrie participle=schrien
stems verb schreiten past=schritt participle=schritten
stems verb schweigen past=schwieg participle=schwiegen
stems verb schwellen present=schwill past=schwoll participle=schwollen
stems verb schwimmen past=schwamm participle=schwommen
stems verb schwinden past=schwand participle=schwunden
stems verb schwingen past=schwang participle=schwungen
stems verb schwören past=schwor participle=schworen
stems verb schätzen bridge
stems verb sehen present=sieh past=sah participle=sehen substitute=sehen
stems verb senden past=sandte/sendete participle=sendet/sandt
stems verb singen past=sang participle=sungen
stems verb sinken past=sank participle=sunken
stems verb sinnen past=sann participle=sonnen
stems verb sitzen past=saß participle=sessen
stems verb spinnen past=spann participle=sponnen
stems verb sprechen present=sprich past=sprach participle=sprochen
stems verb sprießen past=spross participle=sprossen
stems verb springen past=sprang participle=sprungen
stems verb stechen present=stich past=stach participle=stochen
stems verb stehen past=stand subjunctive=stünde participle=standen
stems verb stehlen present=stiehl past=stahl participle=stohlen
stems verb steigen past=stieg participle=stiegen
stems verb sterben present=stirb past=starb subjunctive=stürbe participle=storben
stems verb stinken past=stank participle=stunken
stems verb stoßen present=stöß past=stieß participle=stoßen
stems verb streichen past=strich participle=strichen
stems verb streiten past=stritt participle=stritten
stems verb tragen present=träg past=trug participle=tragen
stems verb treffen present=triff past=traf participle=troffen
stems verb treiben past=trieb participle=trieben
stems verb treten present=tritt past=trat participle=treten
stems verb trinken past=trank participle=trunken
stems verb tun past=tat participle=tan
stems verb umringen past=umringte participle=umringt
stems verb veranlassen past=veranlasste participle=veranlasst
stems verb verderben present=verdirb past=verdarb participle=verdorben
stems verb verdienen anticipatory
stems verb vergessen present=vergiss past=vergaß participle=vergessen
stems verb verhängen past=verhängte participle=verhängt
stems verb verlieren past=verlor participle=verloren
stems verb vermissen anticipatory
stems verb vermuten bridge
stems verb vermögen first=vermag second=vermagst third=vermag past=vermochte participle=vermocht
stems verb versäumen anticipatory
stems verb verwenden participle=verwendet
stems verb verzeihen past=verzieh participle=verziehen
stems verb vor|ziehen anticipatory past=zog participle=zogen
stems verb wachsen present=wächs past=wuchs participle=wachsen
stems verb wagen anticipatory
stems verb waschen present=wäsch past=wusch participle=waschen
stems verb weichen past=wich participle=wichen
stems verb weisen past=wies participle=wiesen
stems verb wenden past=wandte/wendete participle=wandt/wendet
stems verb werben present=wirb past=warb participle=worben
stems verb werden state second=wirst third=wird past=wurde participle=worden
stems verb werfen present=wirf past=warf participle=worfen
stems verb wetten bridge
stems verb wiegen past=wog participle=wogen
stems verb winden past=wand participle=wunden
stems verb wissen state first=weiß second=weißt third=weiß imperative=wisse past=wusste subjunctive=wüsste participle=wusst
stems verb wollen state first=will second=willst third=will substitute=wollen
stems verb ziehen past=zog participle=zogen
stems verb zwingen past=zwang participle=zwungen
