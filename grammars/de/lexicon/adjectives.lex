adj abdominal
adj abenteuerlich
adj abenteuerlustig
adj abergläubisch
adj abfahrbereit
adj abfällig
adj abgelaufen
adj abgelegen
adj abgelenkt
adj abgeneigt zu
adj abgeschieden
adj abgeschlossen
adj abhängig
adj abhängig von+dat
adj abnormal
adj abrupt
adj abscheulich
adj absichtlich
adj absolut
adj abstoßend
adj abstrakt
adj absurd
adj abwegig
adj abwertend
adj abwesend
adj abwesend von+dat
adj achtlos
adj achtsam
adj afrikanisch
adj aggressiv
adj ägyptisch
adj ähnlich
adj ähnlich dat
adj ahnungslos
adj akademisch
adj akribisch
adj aktiv
adj aktuell
adj akustisch
adj akut
adj akzeptabel
adj albern
adj algerisch
adj alkoholfrei
adj alkoholisch
adj alkoholisiert
adj allein predicative
adj alleine predicative
adj alleinerziehend
adj alleinig attributive
adj alleinstehend
adj allererst attributive
adj allergisch
adj allergisch auf+acc
adj allergisch gegen+acc
adj allerletzt attributive
adj allerliebst attributive
adj allgemein
adj alljährlich
adj alltäglich
adj allwissend
adj alphabetisch
adj alt umlaut
adj altbacken
adj älter attributive
adj alternativ
adj alternd
adj altmodisch
adj am_Leben predicative
adj am_Verhungern predicative
adj amerikanisch
adj amtlich
adj amüsant
adj amüsiert
adj analphabetisch
adj analytisch
adj ander attributive
adj anderer_Meinung predicative
adj anders predicative
adj anfällig für+acc
adj anfänglich
adj angeblich
adj angeboren
adj angebracht
adj angeheitert
adj angehend attributive
adj angelehnt
adj angemessen
adj angemessen für+acc
adj angenehm
adj angesagt
adj angeschlagen
adj angesehen
adj angespannt
adj angestellt
adj angetan von+dat
adj angetrunken
adj angewidert
adj angewiesen auf+acc
adj angezogen
adj angezogen von+dat
adj angrenzend
adj ängstlich
adj animiert
adj anmaßend
adj anmutig
adj annehmbar
adj anonym
adj anpassungsfähig
adj anschaulich
adj ansehnlich
adj ansprechend
adj anspruchsvoll
adj anständig
adj ansteckend
adj anstößig
adj anstrengend
adj antik
adj anwendbar
adj anwesend
adj anziehend
adj appetitlich
adj arabisch
adj arbeitsam
adj arbeitslos
adj architektonisch
adj arg
adj ärgerlich
adj argwöhnisch
adj arktisch
adj arm umlaut
adj ärmlich
adj armselig
adj arrogant
adj artig
adj ärztlich
adj asiatisch
adj atemberaubend
adj atemlos
adj athletisch
adj atomar
adj attraktiv
adj auf_der_Hut predicative
adj auf_Lager predicative
adj aufblasbar
adj aufdringlich
adj aufeinanderfolgend
adj auffällig
adj aufgeblasen
adj aufgebracht
adj aufgeräumt
adj aufgeregt
adj aufgewühlt
adj aufmerksam
adj aufrecht
adj aufregend
adj aufrichtig
adj aufsässig
adj aufschlussreich
adj aufwändig
adj aufwendig
adj aus predicative
adj aus_der_Mode predicative
adj ausdrücklich
adj ausfallend
adj ausführlich
adj ausgebucht
adj ausgefallen
adj ausgefranst
adj ausgeglichen
adj ausgehungert
adj ausgeklügelt
adj ausgelaugt
adj ausgeprägt
adj ausgeschnitten
adj ausgestattet mit+dat
adj ausgestorben
adj ausgewogen
adj ausgezeichnet
adj ausgiebig
adj ausländisch
adj ausreichend
adj ausschlaggebend
adj äußer attributive
adj außer_Betrieb predicative
adj außergewöhnlich
adj äußerlich
adj außerordentlich
adj äußerst attributive
adj außerstande zu predicative
adj aussichtslos
adj ausstehend
adj australisch
adj ausverkauft
adj ausweglos
adj ausweichend
adj autistisch
adj autodidaktisch
adj automatisch
adj baff predicative
adj bahnbrechend
adj baldig attributive
adj ballistisch
adj bang
adj bange
adj bankrott
adj barbarisch
adj barfüßig
adj barmherzig
adj barsch
adj bärtig
adj baskisch
adj beachtlich
adj beängstigend
adj bedachtsam
adj bedauerlich
adj bedauernswert
adj bedeckt
adj bedeckt mit+dat
adj bedeutend
adj bedeutsam
adj bedeutungslos
adj bedeutungsvoll
adj bedürftig
adj beeindruckend
adj beeindruckt
adj beeindruckt von+dat
adj beeinflussbar
adj beendet
adj beengt
adj befahren
adj befreundet mit+dat
adj befriedigend
adj befristet
adj befugt
adj befugt zu
adj begabt
adj begehrenswert
adj begeistert
adj begeistert von+dat
adj begierig zu
adj begrenzt
adj behaart
adj behaglich
adj beharrlich
adj beheimatet
adj behilflich predicative
adj behilflich dat predicative
adj behindert
adj behutsam
adj beidhändig
adj beige
adj beiläufig
adj bekannt
adj bekannt dat
adj bekannt für+acc
adj bekannt mit+dat
adj bekifft
adj beklagenswert
adj bekleidet
adj bekloppt
adj belanglos
adj belaubt
adj belebt
adj belegt
adj beleidigend
adj beleidigt
adj beliebig
adj beliebt
adj beliebt bei+dat
adj belustigt
adj bemerkbar
adj bemerkenswert
adj benachbart
adj benommen
adj benutzerdefiniert
adj bequem
adj beratend
adj berberisch
adj berechenbar
adj berechtigt
adj berechtigt zu
adj berechtigt zu+dat
adj beredt
adj bereit
adj bereit für+acc
adj bereit zu
adj bereit zu+dat
adj bergig
adj berüchtigt
adj berüchtigt für+acc
adj beruflich
adj berufstätig
adj beruhigend
adj berühmt
adj berühmt für+acc
adj besagt attributive
adj beschädigt
adj beschäftigt
adj beschäftigt mit+dat
adj beschämend
adj beschämt
adj beschämt über+acc
adj bescheiden
adj bescheuert
adj beschränkt
adj beschwerlich
adj beschwipst
adj besessen
adj besessen von+dat
adj besetzt
adj besitzergreifend
adj besoffen
adj besonder attributive
adj besonnen
adj besorgt
adj besorgt dass
adj besorgt um+acc
adj besorgt über+acc
adj beständig
adj bestehend
adj bestimmt
adj bestimmt für+acc
adj bestimmt zu
adj bestrebt zu
adj bestürzt
adj betagt
adj beteiligt
adj beteiligt an+dat
adj beträchtlich
adj betriebsbereit
adj betrüblich
adj betrübt
adj betrügerisch
adj betrunken
adj beunruhigend
adj beunruhigt
adj bevölkerungsreich
adj bevorstehend
adj bewaffnet
adj bewandert in+dat
adj beweglich
adj bewegungslos
adj bewölkt
adj bewundernswert
adj bewusst
adj bewusst gen
adj bewusstlos
adj bezaubernd
adj biblisch
adj biegsam
adj billig
adj bindend
adj biologisch
adj bisexuell
adj bitter
adj bitterkalt
adj bizarr
adj blass
adj blau
adj blauäugig
adj blaugrün
adj bleich
adj blind
adj blockiert
adj blöd
adj blond
adj bloß attributive
adj blutig
adj bodenständig
adj bösartig
adj böse
adj böse auf+acc
adj böse dat
adj boshaft
adj botanisch
adj brandneu
adj brasilianisch
adj brauchbar
adj braun
adj braungebrannt
adj brav
adj breit
adj brennbar
adj brennend
adj brillant
adj britisch
adj brutal
adj buddhistisch
adj bulgarisch
adj bundesstaatlich
adj bundesweit
adj bunt
adj bürgerlich
adj charakteristisch
adj charakteristisch für+acc
adj charismatisch
adj charmant
adj chemisch
adj chic
adj chilenisch
adj chinesisch
adj chirurgisch
adj christlich
adj chronisch
adj clever
adj cool
adj couragiert
adj cremig
adj damalig attributive
adj dämlich
adj dänisch
adj dankbar
adj dankbar dass
adj dankbar dat
adj dankbar für+acc
adj dauerhaft
adj defekt
adj defensiv
adj definitiv
adj dekorativ
adj delirant
adj demokratisch
adj demütig
adj demütigend
adj denkbar
adj denkwürdig
adj depressiv
adj deprimierend
adj deprimiert
adj der_Meinung dass predicative
adj derartig attributive
adj derb
adj derzeitig
adj desinteressiert
adj desorientiert
adj destruktiv
adj detailliert
adj deutlich
adj deutsch
adj deutschsprachig
adj diagonal
adj diätetisch
adj dicht
adj dick
adj dickköpfig
adj dickschädelig
adj digital
adj diplomatisch
adj direkt
adj diskret
adj distanziert
adj diszipliniert
adj divers
adj doof
adj doppeldeutig
adj doppelläufig
adj doppelt
adj dramatisch
adj dran predicative
adj drastisch
adj dreckig
adj dreifach
adj dreist
adj dreitägig
adj dringend
adj dringlich
adj drittgrößt attributive
adj drogenabhängig
adj drogensüchtig
adj drollig
adj dubios
adj dumm umlaut
adj dunkel
adj dunkelblau
adj dunkelbraun
adj dunkelgrün
adj dunkelhaarig
adj dünn
adj durchdringend
adj durcheinander predicative
adj durchführbar
adj durchgebraten
adj durchgeknallt
adj durchnässt
adj durchschlagend
adj durchschnittlich
adj durchsetzungsfähig
adj durchsichtig
adj durchtrieben
adj dürftig
adj dürr
adj durstig
adj düster
adj dynamisch
adj eben
adj ebenbürtig
adj echt
adj effektiv
adj effizient
adj egal predicative
adj egal dat predicative
adj egoistisch
adj egozentrisch
adj ehemalig
adj ehrbar
adj ehrenamtlich
adj ehrenhaft
adj ehrenvoll
adj ehrenwert
adj ehrgeizig
adj ehrlich
adj ehrlich zu+dat
adj eifersüchtig
adj eifersüchtig auf+acc
adj eifrig
adj eigen attributive
adj eigenartig
adj eigensinnig
adj eigentlich
adj eilig
adj ein_Dorn_im_Auge dat predicative
adj eindeutig
adj eindrucksvoll
adj einen_Besuch_wert predicative
adj einen_Versuch_wert predicative
adj einfach
adj einfallsreich
adj einfältig
adj einflussreich
adj einfühlsam
adj eingängig
adj eingebildet
adj eingehend
adj eingerostet
adj eingeschlafen predicative
adj eingeschlossen
adj eingeschränkt
adj einheimisch
adj einheitlich
adj einig predicative
adj einmalig
adj einsam
adj einsatzfähig
adj einschüchternd
adj einseitig
adj einstig attributive
adj einstimmig
adj eintägig
adj eintönig
adj einverstanden mit+dat predicative
adj einwandfrei
adj einzeln
adj einzig attributive
adj einzigartig
adj eisig
adj eiskalt
adj eitel
adj ekelhaft
adj eklig
adj ekstatisch
adj elastisch
adj elegant
adj elektrisch
adj elektronisch
adj elementar
adj elend
adj eloquent
adj elterlich
adj emotional
adj empfehlenswert
adj empfindlich
adj empfindlich gegen+acc
adj empörend
adj empört
adj empört über+acc
adj emsig
adj endgültig
adj endlos
adj energiearm
adj energisch
adj eng
adj engagiert
adj englisch
adj englischsprachig
adj engstirnig
adj enorm
adj entfernt
adj entgegengesetzt
adj entgeistert
adj enthusiastisch
adj entkoffeiniert
adj entlegen
adj entmutigt
adj entrüstet
adj entscheidend
adj entschlossen
adj entschlossen zu
adj entsetzlich
adj entsetzt
adj entspannend
adj entspannt
adj entsprechend
adj enttäuschend
adj enttäuscht
adj enttäuscht dass
adj enttäuscht von+dat
adj enttäuscht über+acc
adj entzückend
adj entzückt
adj episch
adj erbärmlich
adj erbittert
adj erbost
adj erdenklich
adj erfahren
adj erfinderisch
adj erfolglos
adj erfolgreich
adj erforderlich
adj erfreulich
adj erfreut
adj erfreut dass
adj erfreut zu
adj erfrischend
adj erfrischt
adj ergeben
adj erhältlich
adj erheblich
adj erhöht
adj erholsam
adj erkältet
adj erkennbar
adj erlaubt
adj erleichtert
adj erleichtert dass
adj erleichtert zu
adj ermüdend
adj ermutigend
adj erneuerbar
adj erniedrigend
adj ernst
adj ernsthaft
adj ernstzunehmend
adj erpicht auf+acc
adj erregt
adj erreichbar
adj erschöpft
adj erschreckend
adj erschrocken
adj erschüttert
adj erschwinglich
adj ersetzbar
adj ersichtlich
adj erstaunlich
adj erstaunt
adj erstaunt dass
adj erstaunt über+acc
adj erstklassig
adj erträglich
adj erwachsen
adj erwartungsvoll
adj erwünscht
adj essbar
adj essentiell
adj essenziell
adj ethnisch
adj europäisch
adj ewig
adj exakt
adj explizit
adj explosiv
adj extern
adj extra invariable
adj extravagant
adj extrem
adj extremistisch
adj exzellent
adj exzentrisch
adj exzessiv
adj fabelhaft
adj fade
adj fähig
adj fähig zu
adj fähig zu+dat
adj fahl
adj fahrlässig
adj fair
adj fair zu+dat
adj fällig
adj falsch
adj fanatisch
adj fantasielos
adj fantasievoll
adj fantastisch
adj farbenblind
adj farbenfroh
adj farbig
adj farblos
adj fassungslos
adj faszinierend
adj fasziniert
adj fasziniert von+dat
adj fatal
adj faul
adj fehlend
adj fehlerhaft
adj fehlerlos
adj feig
adj feige
adj fein
adj feindlich
adj felsig
adj feminin
adj feministisch
adj fern
adj fertig
adj fertig mit+dat
adj fest
adj festgefahren predicative
adj fett
adj fettig
adj fettleibig
adj feucht
adj feuerfest
adj feuerrot
adj fiebrig
adj fies
adj finanziell
adj findig
adj finnisch
adj finster
adj fit
adj fix
adj flach
adj flaumig
adj flauschig
adj fleischlos
adj fleißig
adj flexibel
adj fließend
adj flink
adj flott
adj flüchtig
adj fluoreszierend
adj flüssig
adj föderal
adj folgend attributive
adj folgsam
adj förderlich
adj forensisch
adj formell
adj förmlich
adj formlos
adj fort predicative
adj fortgeschritten
adj fortschrittlich
adj fossil
adj fotogen
adj fotografisch
adj fraglich
adj fragwürdig
adj französisch
adj französischsprachig
adj französischsprechend
adj frech
adj frei
adj frei von+dat
adj freiberuflich
adj freigebig
adj freimütig
adj freiwillig
adj fremd
adj freundlich
adj freundlich zu+dat
adj freundschaftlich
adj friedlich
adj friedvoll
adj frisch
adj froh
adj froh dass
adj froh zu
adj froh über+acc
adj fröhlich
adj fromm
adj fruchtbar
adj früh
adj früher attributive
adj frühzeitig
adj frustrierend
adj frustriert
adj fuchsteufelswild
adj führend
adj fünfstündig
adj funkelnd
adj furchtbar
adj furchteinflößend
adj fürchterlich
adj furchterregend
adj furchtlos
adj furchtsam
adj fürsorglich
adj gängig
adj ganz attributive
adj ganz_Ohr predicative
adj ganztägig
adj gastfreundlich
adj gebannt
adj gebeugt
adj gebildet
adj gebirgig
adj geblümt
adj gebogen
adj geboren
adj gebraten
adj gebräuchlich
adj gebraucht
adj gebräunt
adj gebrechlich
adj gebrochen
adj gebunden
adj gebürtig
adj gedacht für+acc
adj gedankenlos
adj gedankenverloren
adj geduldig
adj geduldig mit+dat
adj geehrt
adj geeignet
adj geeignet für+acc
adj gefährdet
adj gefährlich
adj gefährlich für+acc
adj gefahrlos
adj gefälscht
adj gefangen
adj gefasst auf+acc
adj gefeiert
adj gefroren
adj gefühllos
adj gefüllt mit+dat
adj gegensätzlich
adj gegenseitig
adj gegenteilig
adj gegenüberliegend
adj gegenwärtig
adj gegnerisch
adj gegrillt
adj gehässig
adj geheim
adj geheimnistuerisch
adj geheimnisvoll
adj gehörlos
adj gehorsam
adj geil
adj geistesabwesend
adj geistesgestört
adj geisteskrank
adj geistig
adj geistreich
adj geizig
adj gekleidet
adj gekocht
adj gekränkt
adj gekürzt
adj geladen
adj gelähmt
adj gelangweilt
adj gelangweilt von+dat
adj gelassen
adj geläufig
adj gelb
adj gelegen
adj gelegentlich
adj gelenkig
adj gemäßigt
adj gemein
adj gemein zu+dat
adj gemeinnützig
adj gemeinsam
adj gemischt
adj gemütlich
adj genau
adj geneigt zu
adj generell
adj genervt
adj genervt von+dat
adj genial
adj genießbar
adj genügend
adj genügsam
adj geöffnet
adj gepflastert
adj gerade
adj geradlinig
adj geräuchert
adj geräumig
adj geräuschlos
adj gerecht
adj gerechtfertigt
adj gereizt
adj gering
adj geringer attributive
adj geringfügig
adj gerissen
adj germanisch
adj gerührt
adj gesamt attributive
adj geschäftig
adj gescheit
adj geschichtlich
adj geschickt
adj geschickt in+dat
adj geschieden
adj geschlossen
adj geschmackvoll
adj geschmeichelt
adj geschockt
adj geschwätzig
adj geschwind
adj geschwollen
adj gesegnet
adj gesellig
adj gesellschaftlich
adj gesetzestreu
adj gesetzeswidrig
adj gesetzlich
adj gesetzwidrig
adj gesichert
adj gesondert
adj gespannt
adj gespannt auf+acc
adj gespannt ob
adj gesprächig
adj gestattet
adj gestohlen
adj gestreift
adj gestresst
adj gestrig attributive
adj gesund umlaut
adj gesundheitlich
adj gesundheitsschädlich
adj getrennt
adj getrocknet
adj gewachsen dat
adj gewagt
adj gewaltig
adj gewaltsam
adj gewalttätig
adj gewerblich
adj gewieft
adj gewillt zu
adj gewiss
adj gewissenhaft
adj gewissenlos
adj gewitzt
adj gewöhnlich
adj gewohnt
adj gewohnt zu
adj gewöhnt an+acc
adj gezwungen zu
adj gierig
adj giftig
adj gigantisch
adj glänzend
adj glasklar
adj glatt
adj glatzköpfig
adj glaubhaft
adj gläubig
adj glaubwürdig
adj gleich
adj gleich dat
adj gleichbedeutend mit+dat
adj gleichberechtigt
adj gleichbleibend
adj gleichgeschlechtlich
adj gleichgültig
adj gleichgültig dat
adj gleichgültig gegenüber+dat
adj gleichmäßig
adj gleichwertig
adj gleichzeitig
adj glitschig
adj global
adj glücklich
adj glücklich dass
adj glücklich zu
adj glücklich über+acc
adj glücklos
adj glutenfrei
adj gnadenlos
adj gnädig
adj golden
adj goldig
adj gönnerhaft
adj gotisch
adj göttlich
adj grafisch
adj grammatikalisch
adj grammatisch
adj grandios
adj grantig
adj grasbewachsen
adj gratis invariable
adj grau
adj grauenhaft
adj grauhaarig
adj grausam
adj grausam zu+dat
adj gravierend
adj graziös
adj grenzenlos
adj griechisch
adj griesgrämig
adj grimmig
adj grob umlaut
adj groß umlaut superlative=größt
adj großartig
adj großzügig
adj grotesk
adj grün
adj grundlegend
adj gründlich
adj grundsätzlich
adj grünlich
adj gruselig
adj gültig
adj günstig
adj gut comparative=besser superlative=best
adj gut in+dat comparative=besser superlative=best
adj gut_gelaunt predicative
adj gutaussehend
adj gutbezahlt
adj gutherzig
adj gütig
adj gutmütig
adj haarig
adj habgierig
adj haftbar
adj haftbar für+acc
adj halb attributive
adj halbherzig
adj haltbar
adj haltlos
adj hämisch
adj handfest
adj handgefertigt
adj handgemacht
adj handgeschrieben
adj handlich
adj harmlos
adj harsch
adj hart umlaut
adj hartgekocht
adj hartnäckig
adj hasserfüllt
adj hässlich
adj hastig
adj häufig
adj hauptsächlich
adj hausgemacht
adj häuslich
adj hebräisch
adj heftig
adj heikel
adj heilbar
adj heilig
adj heimisch
adj heimlich
adj heimwehkrank
adj heiser
adj heiß
adj heiter
adj hektisch
adj heldenhaft
adj hell
adj hellblau
adj hellbraun
adj hellgrün
adj hellrot
adj hellseherisch
adj hellwach
adj herausfordernd
adj herausragend
adj herkömmlich
adj heroisch
adj herrenlos
adj herrisch
adj herrlich
adj hervorragend
adj herzförmig
adj herzlich
adj herzlos
adj herzzerreißend
adj heuchlerisch
adj heutig attributive
adj hiesig attributive
adj hilflos
adj hilfreich
adj hilfsbereit
adj hingebungsvoll
adj hinreißend
adj hinter attributive
adj hinterhältig
adj hinterlistig
adj hirnrissig
adj historisch
adj hitzig
adj hitzköpfig
adj hoch comparative=höher superlative=höchst
adj hochbegabt
adj hocherfreut
adj hochgeachtet
adj hochgewachsen
adj hochmütig
adj hochnäsig
adj hochrangig
adj hochwertig
adj hoffnungslos
adj hoffnungsvoll
adj höflich
adj höflich zu+dat
adj hohl
adj höhnisch
adj holländisch
adj holperig
adj holprig
adj hölzern
adj horizontal
adj hübsch
adj human
adj humanitär
adj humorvoll
adj hundemüde
adj hungrig
adj hybrid
adj hygienisch
adj hyperaktiv
adj hypothetisch
adj hysterisch
adj ideal
adj identisch
adj identisch mit+dat
adj ignorant
adj illegal
adj illoyal
adj im_Angebot predicative
adj im_Klaren dass predicative
adj im_Klaren über+acc predicative
adj im_Ruhestand predicative
adj imaginär
adj immens
adj immun
adj immun gegen+acc
adj imposant
adj impulsiv
adj imstande zu predicative
adj imstande zu+dat predicative
adj in_der_Lage zu predicative
adj in_Ordnung predicative
adj in_Rente predicative
adj in_Sicherheit predicative
adj inaktiv
adj inakzeptabel
adj inbegriffen predicative
adj indianisch
adj indigen
adj indirekt
adj indisch
adj indiskret
adj individuell
adj indonesisch
adj industriell
adj ineffizient
adj infektiös
adj infiziert
adj informell
adj inkompetent
adj inkorrekt
adj inländisch
adj inner attributive
adj innig
adj innovativ
adj inspirierend
adj instabil
adj instinktiv
adj instrumental
adj intellektuell
adj intelligent
adj intensiv
adj interaktiv
adj interessant
adj interessiert
adj interessiert an+dat
adj interessiert zu
adj intern
adj international
adj intim
adj intolerant
adj introvertiert
adj involviert
adj irdisch
adj irisch
adj irrational
adj irreführend
adj irrelevant
adj irreparabel
adj irrsinnig
adj isländisch
adj isoliert
adj italienisch
adj jährlich
adj jähzornig
adj japanisch
adj jetzig attributive
adj jeweilig attributive
adj jiddisch
adj juckend
adj jüdisch
adj jugendlich
adj jung umlaut
adj jüngst attributive
adj juristisch
adj kabellos
adj kabylisch
adj kahl
adj kahlköpfig
adj kalt umlaut
adj kaltblütig
adj kaltherzig
adj kanadisch
adj kaputt
adj kariert
adj katalanisch
adj katastrophal
adj katholisch
adj kaukasisch
adj kerngesund
adj khakifarben
adj kindisch
adj kitzelig
adj kitzlig
adj klar
adj klar dat
adj klasse invariable
adj klassisch
adj klatschnass
adj klebrig
adj klein
adj kleinlich
adj klimatisiert
adj klitschnass
adj klug umlaut
adj knallrot
adj knapp
adj knapp_bei_Kasse predicative
adj knauserig
adj knifflig
adj knuddelig
adj kochend
adj koffeinfrei
adj kollektiv
adj komfortabel
adj komisch
adj kommerziell
adj kommunistisch
adj kompakt
adj kompatibel
adj kompatibel mit+dat
adj kompetent
adj komplett
adj komplex
adj kompliziert
adj königlich
adj konkret
adj konkurrenzfähig
adj konsequent
adj konservativ
adj konserviert
adj konstant
adj kontaktfreudig
adj kontinuierlich
adj kontrovers
adj konzentriert
adj kooperativ
adj koreanisch
adj körperlich
adj korrekt
adj korrupt
adj koscher
adj kostbar
adj kostenlos
adj köstlich
adj kostspielig
adj kräftig
adj kraftvoll
adj krank umlaut
adj krass
adj kratzig
adj kreativ
adj kreidebleich
adj kreisförmig
adj kriminell
adj kristallklar
adj kritisch
adj kritisch gegenüber+dat
adj krumm
adj kubanisch
adj kugelsicher
adj kühl
adj kühn
adj kultiviert
adj kulturell
adj künftig
adj künstlerisch
adj künstlich
adj kurdisch
adj kurz umlaut
adj kurzatmig
adj kurzfristig
adj kürzlich
adj kurzsichtig
adj küstennah
adj labil
adj lächerlich
adj lachhaft
adj lahm
adj laktoseintolerant
adj landesweit
adj ländlich
adj landwirtschaftlich
adj lang umlaut
adj langärmelig
adj langfristig
adj langhaarig
adj langjährig
adj langlebig
adj langsam
adj langweilig
adj langwierig
adj lässig
adj lästig
adj lateinisch
adj laufend
adj launenhaft
adj launisch
adj lausig
adj laut
adj lautstark
adj lauwarm
adj lebend
adj lebendig
adj lebensbedrohlich
adj lebensgroß
adj lebenslang
adj lebenslänglich
adj lebenswichtig
adj lebhaft
adj lecker
adj ledig
adj leer
adj legal
adj legendär
adj legitim
adj lehrreich
adj leiblich
adj leicht
adj leichtgläubig
adj leichtsinnig
adj leid zu predicative
adj leidenschaftlich
adj leise
adj leistungsstark umlaut
adj leitend
adj lernbegierig
adj lesbar
adj lesenswert
adj leserlich
adj letzt attributive
adj letztendlich
adj letzter attributive
adj leuchtend
adj liberal
adj lieb
adj liebenswert
adj liebenswürdig
adj liebevoll
adj liebst attributive
adj lila invariable
adj link attributive
adj linkisch
adj linkshändig
adj listig
adj literarisch
adj lobenswert
adj locker
adj lockig
adj logisch
adj lohnend
adj lohnenswert
adj lokal
adj los predicative
adj lose
adj löslich
adj loyal
adj luftdicht
adj lukrativ
adj lustig
adj luxuriös
adj machbar
adj machohaft
adj mächtig
adj machtlos
adj mager
adj magersüchtig
adj magisch
adj magnetisch
adj majestätisch
adj malerisch
adj mangelhaft
adj mangelnd attributive
adj männlich
adj manuell
adj maritim
adj maskulin
adj maßgefertigt
adj mäßig
adj massiv
adj maßlos
adj materialistisch
adj materiell
adj mathematisch
adj matschig
adj maximal
adj mechanisch
adj mediterran
adj medizinisch
adj mehrdeutig
adj mehrfach
adj mehrfarbig
adj mehrsprachig
adj meistverkauft attributive
adj melancholisch
adj melodramatisch
adj menschenähnlich
adj menschengemacht
adj menschenleer
adj menschlich
adj mental
adj merklich
adj merkwürdig
adj metrisch
adj mexikanisch
adj mies
adj mild
adj militärisch
adj minderjährig
adj minderwertig
adj minimal
adj miserabel
adj misstrauisch
adj misstrauisch gegenüber+dat
adj mittelalt
adj mittelalterlich
adj mittelgroß
adj mittellos
adj mittelmäßig
adj mittler attributive
adj mobil
adj möbliert
adj moderat
adj modern
adj modisch
adj modrig
adj möglich
adj mollig
adj monatlich
adj monoton
adj moralisch
adj motiviert
adj müde
adj muffig
adj mühevoll
adj mühsam
adj mühselig
adj mündlich
adj munter
adj mürrisch
adj musikalisch
adj muskulös
adj muslimisch
adj müßig
adj mutig
adj mutmaßlich
adj mütterlich
adj mysteriös
adj nachbarschaftlich
adj nachdenklich
adj nachdrücklich
adj nachfolgend
adj nachhaltig
adj nachlässig
adj nachsichtig
adj nächst attributive
adj nächstgelegen attributive
adj nachtaktiv
adj nackig
adj nackt
adj nagelneu
adj nah umlaut superlative=nächst
adj nah an+dat umlaut superlative=nächst
adj nahe dat
adj nahegelegen
adj nahrhaft
adj naiv
adj namhaft
adj narrensicher
adj nass
adj national
adj nationalistisch
adj natürlich
adj neblig
adj negativ
adj neidisch
adj neidisch auf+acc
adj nennenswert
adj nervig
adj nervös
adj nervös wegen+dat
adj nett
adj nett zu+dat
adj neu
adj neu dat
adj neugeboren
adj neugierig
adj neugierig auf+acc
adj neugierig ob
adj neurotisch
adj neutral
adj nichtalkoholisch
adj niedergeschlagen
adj niederländisch
adj niederträchtig
adj niedlich
adj niedrig
adj nonverbal
adj nördlich
adj normal
adj norwegisch
adj nostalgisch
adj nötig
adj notorisch
adj notwendig
adj nüchtern
adj nuklear
adj nützlich
adj nutzlos
adj obdachlos
adj ober attributive
adj oberflächlich
adj oberkörperfrei
adj oberst attributive
adj objektiv
adj obligatorisch
adj obskur
adj obszön
adj öd
adj öde
adj offen
adj offen für+acc
adj offen zu+dat
adj offenkundig
adj offensichtlich
adj öffentlich
adj offiziell
adj offline predicative
adj ohnmächtig
adj ohrenbetäubend
adj okay predicative
adj ökologisch
adj ökonomisch
adj ölig
adj olympisch
adj online invariable
adj operativ
adj optimistisch
adj optional
adj optisch
adj orange invariable
adj orangefarben
adj ordentlich
adj ordinär
adj organisch
adj organisiert
adj orientalisch
adj orientierungslos
adj original
adj originell
adj orthodox
adj örtlich
adj ortsansässig
adj östlich
adj packend
adj pädagogisch
adj parallel
adj parallel zu+dat
adj paranoid
adj parat predicative
adj parlamentarisch
adj parteiisch
adj partiell
adj passend
adj passiv
adj pechschwarz
adj peinlich
adj peinlich dat
adj pensioniert
adj perfekt
adj perfekt für+acc
adj permanent
adj perplex
adj persönlich
adj pervers
adj pessimistisch
adj pfiffig
adj phänomenal
adj phantastisch
adj photogen
adj physikalisch
adj physisch
adj pingelig
adj pingelig bei+dat
adj pink
adj pittoresk
adj platt
adj plausibel
adj pleite predicative
adj plötzlich
adj polar
adj politisch
adj polnisch
adj polyglott
adj populär
adj portugiesisch
adj positiv
adj posthum
adj postoperativ
adj potentiell
adj potenziell
adj prächtig
adj prägnant
adj praktisch
adj präsidial
adj prätentiös
adj präzise
adj preiswert
adj prima invariable
adj primär
adj primitiv
adj privat
adj privilegiert
adj produktiv
adj professionell
adj profitabel
adj progressiv
adj prominent
adj prompt
adj prophetisch
adj proppenvoll
adj prothetisch
adj provisorisch
adj psychisch
adj psychologisch
adj publik predicative
adj pummelig
adj pünktlich
adj pur
adj putzig
adj quadratisch
adj qualifiziert
adj qualifiziert für+acc
adj quengelig
adj querschnittsgelähmt
adj quicklebendig
adj quitt predicative
adj radikal
adj radioaktiv
adj raffiniert
adj ramponiert
adj randvoll
adj ranghöher
adj ranzig
adj rapide
adj rappelvoll
adj rar
adj rasch
adj rassisch
adj rassistisch
adj rastlos
adj rational
adj ratlos
adj ratsam
adj rätselhaft
adj rau
adj rauchfrei
adj rauchig
adj reaktionär
adj real
adj realistisch
adj rebellisch
adj rechenschaftspflichtig
adj recht attributive
adj recht dat predicative
adj rechthaberisch
adj rechtlich
adj rechtmäßig
adj rechtshändig
adj rechtswidrig
adj rechtzeitig
adj redegewandt
adj redselig
adj redundant
adj reflektierend
adj rege
adj regelmäßig
adj regional
adj regnerisch
adj regulär
adj regungslos
adj reibungslos
adj reich
adj reich an+dat
adj reichlich
adj reif
adj reiflich
adj rein
adj reisefertig
adj reizbar
adj reizend
adj reizvoll
adj relativ
adj relevant
adj relevant für+acc
adj religiös
adj renommiert
adj rentabel
adj repräsentativ
adj republikanisch
adj reserviert
adj resistent
adj respektlos
adj respektvoll
adj restlich attributive
adj rhetorisch
adj richtig
adj riesengroß
adj riesig
adj riskant
adj rissig
adj roboterhaft
adj robust
adj roh
adj romantisch
adj römisch
adj rosa invariable
adj rosafarben
adj rosig
adj rostig
adj rot umlaut
adj rothaarig
adj routinemäßig
adj rücksichtslos
adj rücksichtsvoll
adj rückständig
adj rüde
adj ruhig
adj rührend
adj rund
adj ruppig
adj russisch
adj rüstig
adj rustikal
adj rutschig
adj sachkundig
adj sachte
adj saftig
adj saisonal
adj saisonbedingt
adj salzhaltig
adj salzig
adj sandig
adj sanft
adj sanitär
adj sarkastisch
adj satt
adj sauber
adj saudisch
adj sauer
adj sauer auf+acc
adj schäbig
adj schade predicative
adj schädlich
adj schädlich für+acc
adj schal
adj schalldicht
adj schamlos
adj schändlich
adj scharf umlaut
adj scharfsinnig
adj scheinbar
adj scheinheilig
adj scheu
adj scheußlich
adj schick
adj schief
adj schimmelig
adj schimmlig
adj schlaff
adj schlaflos
adj schläfrig
adj schlagartig
adj schlammig
adj schlampig
adj schlank
adj schlau
adj schlecht
adj schlecht in+dat
adj schlecht_gelaunt predicative
adj schlicht
adj schlimm
adj schludrig
adj schmackhaft
adj schmal
adj schmeichelhaft
adj schmerzhaft
adj schmerzlich
adj schmerzlos
adj schmutzig
adj schneebedeckt
adj schnell
adj schnippisch
adj schockierend
adj schockiert
adj schön
adj schöpferisch
adj schottisch
adj schräg
adj schreckhaft
adj schrecklich
adj schriftlich
adj schrill
adj schrittweise
adj schroff
adj schüchtern
adj schuld predicative
adj schuld an+dat predicative
adj schuldig
adj schuldig gen
adj schulterlang
adj schummrig
adj schützend
adj schutzlos
adj schwach umlaut
adj schwächlich
adj schwanger
adj schwarz umlaut
adj schwarzweiß
adj schwedisch
adj schweigsam
adj Schweizer invariable
adj schweizerisch
adj schwer
adj schwerhörig
adj schwermütig
adj schwerwiegend
adj schwierig
adj schwindelig
adj schwindlig
adj schwul
adj schwül
adj sechsmonatig
adj sechsstöckig
adj seekrank
adj seetüchtig
adj sehenswert
adj seicht
adj seifig
adj selb attributive
adj selbständig
adj selbstbewusst
adj selbstgemacht
adj selbstlos
adj selbstmordgefährdet
adj selbstsicher
adj selbstständig
adj selbstsüchtig
adj selbstverschuldet
adj selbstverständlich
adj selten
adj seltsam
adj senil
adj senkrecht
adj sensationell
adj sensibel
adj sentimental
adj separat
adj seriös
adj sexistisch
adj sexuell
adj sexy invariable
adj sicher
adj sicher bei+dat
adj sicher dass
adj sicher gen
adj sicher ob
adj sicher vor+dat
adj sichtbar
adj siebenjährig
adj siegreich
adj silbern
adj simpel
adj simultan
adj sinnlos
adj sinnvoll
adj skandalös
adj skeptisch
adj skrupellos
adj skurril
adj slowakisch
adj snobistisch
adj so_weit predicative
adj sofortig
adj sogenannt attributive
adj solar
adj solide
adj sonderbar
adj sonnenklar
adj sonnig
adj sorbisch
adj sorgfältig
adj sorglos
adj sorgsam
adj souverän
adj soweit predicative
adj sowjetisch
adj sozial
adj sozialistisch
adj spanisch
adj spannend
adj spärlich
adj sparsam
adj spaßig
adj spät
adj spät_dran predicative
adj spektakulär
adj sperrig
adj spezialisiert
adj speziell
adj spezifisch
adj spiralförmig
adj spitz
adj splitterfasernackt
adj splitternackt
adj spontan
adj sportlich
adj spottbillig
adj sprachlos
adj spürbar
adj staatlich
adj stabil
adj städtisch
adj standardmäßig
adj ständig
adj stark umlaut
adj starr
adj starrköpfig
adj starrsinnig
adj statisch
adj stattlich
adj staubig
adj steif
adj steil
adj steinig
adj stellvertretend
adj sterblich
adj sternhagelvoll
adj stetig
adj steuerfrei
adj steuerlich
adj stichhaltig
adj stickig
adj still
adj stinksauer
adj stockbesoffen
adj stockbetrunken
adj stockdunkel
adj stolz
adj stolz auf+acc
adj stolz dass
adj stolz zu
adj strafbar
adj straff
adj strahlend
adj strebsam
adj streitlustig
adj streitsüchtig
adj streng
adj streng mit+dat
adj streng zu+dat
adj stressig
adj streunend
adj strikt
adj strittig
adj stumm
adj stumpf
adj stündlich
adj stur
adj stürmisch
adj sturzbetrunken
adj stutzig
adj subjektiv
adj subtil
adj suchterzeugend
adj süchtig
adj süchtig nach+dat
adj südlich
adj südwestlich
adj super invariable
adj suspekt
adj süß
adj symmetrisch
adj sympathisch
adj synthetisch
adj systematisch
adj tabu predicative
adj tadellos
adj täglich
adj taktisch
adj taktlos
adj taktvoll
adj talentiert
adj tapfer
adj tätig
adj tatkräftig
adj tatsächlich
adj taub
adj technisch
adj teuer
adj teuflisch
adj thailändisch
adj theoretisch
adj tief
adj tiefgekühlt
adj tiefgreifend
adj tiefgründig
adj todernst
adj todgeweiht
adj todlangweilig
adj tödlich
adj todmüde
adj tolerant
adj tolerant gegenüber+dat
adj toll
adj tollpatschig
adj tollwütig
adj töricht
adj tot
adj total
adj toxisch
adj trächtig
adj traditionell
adj tragbar
adj träge
adj tragisch
adj transgeschlechtlich
adj transparent
adj traumatisch
adj traurig
adj traurig dass
adj traurig über+acc
adj treffend
adj treu
adj treu dat
adj treulos
adj trinkbar
adj trivial
adj trocken
adj tropisch
adj tröstlich
adj trostlos
adj trotzig
adj trüb
adj trübsinnig
adj trügerisch
adj tüchtig
adj tugendhaft
adj türkisch
adj typisch
adj typisch für+acc
adj übel
adj übellaunig
adj überaktiv
adj überarbeitet
adj überbewertet
adj überdacht
adj überdrüssig gen
adj übereilt
adj überfällig
adj überflüssig
adj überfordert
adj überfüllt
adj übergewichtig
adj überglücklich
adj überheblich
adj überlastet
adj überlegen
adj überlegen dat
adj übermäßig
adj übernatürlich
adj überraschend
adj überrascht
adj überrascht dass
adj überrascht von+dat
adj überrascht zu
adj überrascht über+acc
adj überschüssig
adj übersichtlich
adj übersinnlich
adj überteuert
adj übertrieben
adj überwältigend
adj überwältigt
adj überzeugend
adj überzeugt
adj überzeugt dass
adj überzeugt von+dat
adj überzogen
adj üblich
adj übrig
adj übriggeblieben
adj ukrainisch
adj ulkig
adj ultimativ
adj ultraviolett
adj umfangreich
adj umfassend
adj umgänglich
adj umgangssprachlich
adj umgehend
adj umgekehrt
adj umliegend
adj umsichtig
adj umsonst predicative
adj umstritten
adj umwerfend
adj unabhängig
adj unabhängig von+dat
adj unablässig
adj unachtsam
adj unakzeptabel
adj unangebracht
adj unangekündigt
adj unangemessen
adj unangenehm
adj unannehmbar
adj unanständig
adj unartig
adj unattraktiv
adj unauffällig
adj unaufgeräumt
adj unaufrichtig
adj unausstehlich
adj unausweichlich
adj unbeabsichtigt
adj unbeantwortet
adj unbeaufsichtigt
adj unbedenklich
adj unbedeutend
adj unbeeindruckt
adj unbefriedigend
adj unbegabt
adj unbegreiflich
adj unbegrenzt
adj unbegründet
adj unbehaglich
adj unbeholfen
adj unbekannt
adj unbekannt dat
adj unbekümmert
adj unbeliebt
adj unbemerkt
adj unbenutzt
adj unbequem
adj unberechenbar
adj unberührt
adj unbeschädigt
adj unbeschreiblich
adj unbeschwert
adj unbesetzt
adj unbesiegbar
adj unbesiegt
adj unbesorgt
adj unbestreitbar
adj unbewaffnet
adj unbeweglich
adj unbewohnt
adj unbewusst
adj unbezahlbar
adj unbezahlt
adj unbrauchbar
adj undankbar
adj undenkbar
adj undicht
adj uneben
adj unecht
adj unehrlich
adj uneingeladen
adj unendlich
adj unentbehrlich
adj unentdeckt
adj unentschieden
adj unentschlossen
adj unentschuldbar
adj unentwegt
adj unerbittlich
adj unerfahren
adj unerheblich
adj unerhört
adj unerlässlich
adj unerlässlich für+acc
adj unermüdlich
adj unerreichbar
adj unersättlich
adj unerschütterlich
adj unerschüttert
adj unersetzbar
adj unersetzlich
adj unerträglich
adj unerwartet
adj unerwidert
adj unerwünscht
adj unethisch
adj unfähig
adj unfähig zu
adj unfähig zu+dat
adj unfair
adj unfassbar
adj unfehlbar
adj unfertig
adj unflexibel
adj unfreundlich
adj ungarisch
adj ungebeten
adj ungebildet
adj ungeduldig
adj ungeeignet
adj ungeeignet für+acc
adj ungefähr attributive
adj ungefährlich
adj ungehalten
adj ungeheuer
adj ungehobelt
adj ungehörig
adj ungehorsam
adj ungehört
adj ungelegen
adj ungelöst
adj ungenau
adj ungenießbar
adj ungenügend
adj ungenutzt
adj ungeöffnet
adj ungepflegt
adj ungeplant
adj ungerade
adj ungerecht
adj ungesagt
adj ungeschickt
adj ungeschlagen
adj ungesellig
adj ungestört
adj ungesund
adj ungeteilt
adj ungewiss
adj ungewöhnlich
adj ungewohnt
adj ungezogen
adj unglaublich
adj unglaubwürdig
adj ungleich
adj unglücklich
adj ungrammatisch
adj ungültig
adj ungünstig
adj ungut
adj unheilbar
adj unheimlich
adj unheimlich dat
adj unhöflich
adj unhöflich zu+dat
adj uninteressant
adj uninteressiert
adj uninteressiert an+dat
adj universell
adj unklar
adj unklug
adj unkompliziert
adj unlauter
adj unleserlich
adj unlogisch
adj unmenschlich
adj unmittelbar
adj unmöbliert
adj unmöglich
adj unmoralisch
adj unnahbar
adj unnatürlich
adj unnormal
adj unnötig
adj unnütz
adj unordentlich
adj unorganisiert
adj unparteiisch
adj unpassend
adj unpopulär
adj unproduktiv
adj unregelmäßig
adj unreif
adj unruhig
adj unschädlich
adj unscharf
adj unschätzbar
adj unschlagbar
adj unschlüssig
adj unschuldig
adj unsensibel
adj unsicher
adj unsicher ob
adj unsichtbar
adj unsozial
adj unsterblich
adj unstet
adj unsympathisch
adj untalentiert
adj untätig
adj untauglich
adj unter attributive
adj unterbesetzt
adj unterbewertet
adj unterbezahlt
adj untergeordnet
adj unterhaltsam
adj unterirdisch
adj unterlegen dat
adj unternehmerisch
adj unterschiedlich
adj unterst attributive
adj unterstützend
adj unterwegs nach+dat predicative
adj unterwürfig
adj untrennbar
adj untreu
adj untrinkbar
adj untröstlich
adj unüberlegt
adj unübersetzbar
adj unüblich
adj unumkehrbar
adj ununterbrochen
adj unverändert
adj unverantwortlich
adj unverblümt
adj unvergesslich
adj unverheiratet
adj unverletzt
adj unvermeidbar
adj unvermeidlich
adj unvermittelt
adj unvernünftig
adj unverschämt
adj unverschlossen
adj unversehrt
adj unversichert
adj unverzeihbar
adj unverzeihlich
adj unverzichtbar
adj unvollendet
adj unvollständig
adj unvorbereitet
adj unvorbereitet auf+acc
adj unvoreingenommen
adj unvorhergesehen
adj unvorhersehbar
adj unvorsichtig
adj unvorstellbar
adj unwahr
adj unwahrscheinlich
adj unweigerlich
adj unwichtig
adj unwiderstehlich
adj unwillig
adj unwillkommen
adj unwillkürlich
adj unwissend
adj unwohl
adj unwürdig
adj unwürdig gen
adj unzählig
adj unzertrennlich
adj unziemlich
adj unzufrieden
adj unzufrieden mit+dat
adj unzugänglich
adj unzulänglich
adj unzureichend
adj unzusammenhängend
adj unzuverlässig
adj üppig
adj uralt
adj urkomisch
adj ursprünglich
adj vage
adj variabel
adj vegan
adj vegetarisch
adj verabredet predicative
adj verächtlich
adj veraltet
adj veränderlich
adj verängstigt
adj verantwortlich
adj verantwortlich für+acc
adj verantwortungslos
adj verantwortungsvoll
adj verärgert
adj verärgert dass
adj verärgert über+acc
adj verbal
adj verbindlich
adj verbittert
adj verblasst
adj verbleibend attributive
adj verblüffend
adj verblüfft
adj verbogen
adj verborgen
adj verboten
adj verbreitet
adj verbunden
adj verbunden mit+dat
adj verdächtig
adj verdammt
adj verdeckt
adj verdorben
adj verdutzt
adj vereinbar mit+dat
adj vereinigt
adj vereint
adj vereist
adj verfassungsmäßig
adj verfault
adj verfrüht
adj verfügbar
adj verführerisch
adj vergangen
adj vergeblich
adj vergesslich
adj vergleichbar
adj vergleichbar mit+dat
adj vergnüglich
adj verhaftet predicative
adj verhandelbar
adj verhasst
adj verheerend
adj verheiratet
adj verheiratet mit+dat
adj verkatert
adj verkäuflich
adj verkehrsreich
adj verkehrt
adj verknallt in+acc
adj verlassen
adj verlässlich
adj verlegen
adj verletzlich
adj verletzt
adj verliebt
adj verliebt in+acc
adj verlobt
adj verlobt mit+dat
adj verlockend
adj verlogen
adj verloren
adj vermeidbar
adj vermisst
adj vermögend
adj vernarrt
adj vernarrt in+acc
adj vernichtend
adj vernünftig
adj verpflichtend
adj verpflichtet dat
adj verpflichtet zu
adj verraucht
adj verregnet
adj verrückt
adj verrückt nach+dat
adj versalzen
adj verschieden
adj verschieden von+dat
adj verschimmelt
adj verschlossen
adj verschmutzt
adj verschneit
adj verschollen
adj verschuldet
adj verschwenderisch
adj verschwiegen
adj verschwitzt
adj verschwommen
adj verschwunden
adj versehentlich
adj versichert
adj versiert
adj versnobt
adj verspannt
adj verspätet
adj verspielt
adj verständlich
adj verständnisvoll
adj versteckt
adj verstimmt
adj verstopft
adj verstorben
adj verstörend
adj verstört
adj verstreut
adj versucht zu
adj vertieft in+acc
adj vertikal
adj vertrauensselig
adj vertrauenswürdig
adj vertraulich
adj vertraut
adj vertraut dat
adj vertraut mit+dat
adj verwandt
adj verwandt mit+dat
adj verwerflich
adj verwickelt in+acc
adj verwirrend
adj verwirrt
adj verwitwet
adj verwöhnt
adj verwundbar
adj verwundert
adj verwundet
adj verzogen
adj verzückt
adj verzweifelt
adj vielbeschäftigt
adj vielfältig
adj vielschichtig
adj vielseitig
adj vielsprachig
adj vielversprechend
adj vierblättrig
adj viereckig
adj vierjährig
adj vierteljährlich
adj vietnamesisch
adj viktorianisch
adj violett
adj viral
adj virtuell
adj voll
adj voll mit+dat
adj voll von+dat
adj vollbesetzt
adj vollgestopft
adj völlig
adj vollkommen
adj vollständig
adj vonnöten predicative
adj vorbei predicative
adj vorbereitet
adj vorbereitet auf+acc
adj vorder attributive
adj voreilig
adj voreingenommen
adj vorhanden
adj vorhergehend
adj vorherig
adj vorhersagbar
adj vorhersehbar
adj vorig attributive
adj vorläufig
adj vorletzt attributive
adj vorrangig
adj vorrätig
adj vorsätzlich
adj vorschnell
adj vorsichtig
adj vorsichtig mit+dat
adj vorstellbar
adj vorteilhaft
adj vorteilhaft für+acc
adj vorüber predicative
adj vorübergehend
adj vorzeitig
adj vorzüglich
adj vulgär
adj vulkanisch
adj waagerecht
adj wach
adj wachsam
adj wackelig
adj wacklig
adj wagemutig
adj waghalsig
adj wahlberechtigt
adj wählerisch
adj wählerisch bei+dat
adj wahllos
adj wahnsinnig
adj wahr
adj wahrhaftig
adj wahrheitsgemäß
adj wahrnehmbar
adj wahrscheinlich
adj walisisch
adj warm umlaut
adj warmherzig
adj waschecht
adj wasserdicht
adj wasserfest
adj wässrig
adj weg predicative
adj wehmütig
adj wehrlos
adj weiblich
adj weich
adj weise
adj weiß
adj weit
adj weiter attributive
adj weitläufig
adj weitreichend
adj weitverbreitet
adj weltberühmt
adj weltweit
adj wert predicative
adj wertlos
adj wertvoll
adj wesentlich
adj westlich
adj wettbewerbsfähig
adj wichtig
adj wichtig dat
adj wichtig für+acc
adj wichtigst attributive
adj wichtigtuerisch
adj widerlich
adj widerrechtlich
adj widerspenstig
adj widersprüchlich
adj widerstandsfähig
adj widerstrebend
adj widerwärtig
adj widerwillig
adj wiederholt
adj wild
adj willens zu predicative
adj willig
adj willkommen
adj willkürlich
adj windig
adj winzig
adj wirklich
adj wirksam
adj wirkungsvoll
adj wirtschaftlich
adj wissbegierig
adj wissenschaftlich
adj witzig
adj wöchentlich
adj wohlauf predicative
adj wohlbekannt
adj wohlerzogen
adj wohlhabend
adj wohltätig
adj wohlwollend
adj wolkenlos
adj wolkig
adj wortgewandt
adj wortkarg
adj wörtlich
adj wortlos
adj wund
adj wunderbar
adj wunderschön
adj wundervoll
adj wünschenswert
adj würdevoll
adj würdig
adj würdig gen
adj würzig
adj wütend
adj wütend auf+acc
adj wütend dass
adj wütend über+acc
adj zäh
adj zahlbar
adj zahllos
adj zahlreich
adj zahm
adj zahnärztlich
adj zappelig
adj zart
adj zärtlich
adj zauberhaft
adj zehnminütig
adj zeitaufwändig
adj zeitaufwendig
adj zeitgenössisch
adj zeitig
adj zeitlich
adj zeitlos
adj zeitraubend
adj zellulär
adj zentral
adj zerbrechlich
adj zerbrochen
adj zerebral
adj zerfetzt
adj zerlumpt
adj zerrissen
adj zerstörerisch
adj zerstreut
adj ziellos
adj zielstrebig
adj zierlich
adj zimperlich
adj zivil
adj zivilisiert
adj zögerlich
adj zollfrei
adj zornig
adj zottelig
adj zu predicative
adj zu_Ende predicative
adj zu_spät predicative
adj zu_verkaufen predicative
adj zuckerkrank
adj zufällig
adj zufrieden
adj zufrieden mit+dat
adj zufriedenstellend
adj zugänglich
adj zugänglich für+acc
adj zugefroren
adj zugegen predicative
adj zugetan dat predicative
adj zügig
adj zukünftig
adj zulässig
adj zurechnungsfähig
adj zurück predicative
adj zurückhaltend
adj zusammengesetzt aus+dat
adj zusätzlich
adj zuständig
adj zuständig für+acc
adj zutreffend
adj zuverlässig
adj zuversichtlich
adj zuversichtlich dass
adj zuvorkommend
adj zwanghaft
adj zwanglos
adj zwecklos
adj zweideutig
adj zweifelhaft
adj zweijährig
adj zweisprachig
adj zweitgrößt attributive
adj zweitklassig
adj zynisch
