noun Aal m -e animal
noun Abakus m -se
noun Abbild n -er
noun Abbildung f -en
noun Abdeckung f -en
noun Abdruck m umlaut -e mass
noun Abend m -e daytime
noun Abendbrot n -e mass food
noun Abenddämmerung f -en mass daytime
noun Abendessen n - mass food
noun Abendkleid n -er
noun Abendnachrichten plural
noun Abendschule f -n mass place
noun Abenteuer n - mass event
noun Abenteurer m - +in person
noun Aberglaube m nopl weak gen=Aberglaubens mass
noun Abfahrt f -en mass event
noun Abfall m umlaut -e mass
noun Abflug m umlaut -e mass event
noun Abfluss m umlaut -e
noun Abfolge f -n mass
noun Abgabe f -n
noun Abgabetermin m -e
noun Abgas n -e mass
noun Abgeordnete adjectival person
noun Abhang m umlaut -e place
noun Abhilfe f nopl
noun Abkommen n - mass
noun Abkürzung f -en
noun Ablauf m umlaut -e mass
noun Ablaufdatum n pl=Ablaufdaten
noun Ablehnung f -en mass
noun Ablenkung f -en
noun Abmachung f -en
noun Abnahme f -n
noun Abnehmer m - +in person
noun Abneigung f -en
noun Abo n -s
noun Abonnement n -s
noun Abonnent m -en weak +in person
noun Abreise f -n mass event
noun Abrüstung f nopl mass
noun Absatz m umlaut -e body
noun Abscheu m nopl mass
noun Abschied m -e link=Abschieds mass
noun Abschiedsbrief m -e
noun Abschleppwagen m - vehicle
noun Abschluss m umlaut -e
noun Abschlussball m umlaut -e event
noun Abschlussfeier f -n mass event
noun Abschlussprüfung f -en event
noun Abschnitt m -e
noun Abschwung m umlaut -e
noun Absender m - +in person
noun Absicht f -en mass
noun Absolvent m -en weak +in person
noun Absperrung f -en
noun Abspielgerät n -e person
noun Abstammung f -en mass
noun Abstand m umlaut -e mass
noun Abstellgleis n -e
noun Abstellraum m umlaut -e place
noun Abstieg m -e mass
noun Abstimmung f -en
noun Absturz m umlaut -e event
noun Abteil n -e place
noun Abteilung f -en place
noun Abtreibung f -en mass
noun Abwasch m nopl mass
noun Abwasser n umlaut - mass
noun Abwechslung f -en mass
noun Abwehr f nopl mass
noun Abwesenheit f -en mass
noun Abzeichen n -
noun Abzocke f nopl
noun Abzug m umlaut -e
noun Accessoire n -s
noun Account m -s
noun Achse f -n
noun Achterbahn f -en
noun Achtung f nopl mass
noun Acker m umlaut - place
noun Acre m -s unit
noun Addition f -en mass
noun Ader f -n
noun Adjektiv n -e
noun Adler m - animal
noun Admin m -s person
noun Administrator m -en +in person
noun Admiral m -e +in person
noun Adoption f -en mass
noun Adresse f -n link=Adress
noun Adverb n pl=Adverbien
noun Affäre f -n
noun Affe m -n weak animal
noun Afrikaner m - +in person
noun Aftershave n -s mass substance
noun Agent m -en weak +in person
noun Agentur f -en
noun Aggression f -en mass
noun Ägypter m - +in person
noun Ahne m -n weak person
noun Ähnlichkeit f -en mass
noun Ahnung f -en
noun Ahorn m -e
noun Airbag m -s
noun Akademie f -n place
noun Akademiker m - +in person
noun Akkord m -e
noun Akkordeon n -s
noun Akku m -s
noun Akt m -e
noun Akte f -n
noun Aktenkoffer m -
noun Aktenschrank m umlaut -e
noun Aktentasche f -n
noun Aktie f -n
noun Aktienkurs m -e
noun Aktienmarkt m umlaut -e place
noun Aktion f -en mass
noun Aktivierung f -en mass
noun Aktivist m -en weak +in person
noun Aktivität f -en mass
noun Aktualisierung f -en
noun Akupunktur f nopl mass
noun Akzent m -e
noun Akzeptanz f nopl mass
noun Alarm m -e
noun Albtraum m umlaut -e
noun Album n pl=Alben
noun Alchemie f nopl mass
noun Algebra f nopl mass
noun Algerier m - +in person
noun Alibi n -s
noun Alkohol m nopl mass substance
noun Alkoholiker m - +in person
noun Allee f -n place
noun Allergie f -n link=Allergie
noun Alliierte adjectival person
noun Alltag m nopl link=Alltags mass
noun Alltagsleben n nopl mass
noun Almosen n -
noun Alphabet n -e
noun Alptraum m umlaut -e
noun Altar m umlaut -e
noun Alter n mass -
noun Ältere adjectival person
noun Altern n nopl mass
noun Alternative f -n
noun Altersschwäche f -n mass
noun Altstadt f umlaut -e place
noun Aluminium n nopl mass substance
noun Amateur m -e +in person
noun Ambition f -en mass
noun Ameise f -n animal
noun Ameisenhaufen m -
noun Amerikaner m - +in person
noun Ammoniak n nopl mass substance
noun Amöbe f -n animal
noun Ampel f -n
noun Amsel f -n animal
noun Amt n umlaut -er link=Amts mass
noun Amtseinführung f -en
noun Amtssprache f -n
noun Amtszeit f -en
noun Analphabet m -en weak +in person
noun Analyse f -n link=Analyse mass
noun Analyst m -en weak +in person
noun Ananas f - mass food
noun Anarchie f -n mass
noun Anästhesist m -en weak +in person
noun Anatomie f nopl mass
noun Anbau m nopl mass
noun Anbieter m - +in person
noun Anblick m -e mass
noun Andenken n -
noun Änderung f -en mass
noun Andeutung f -en
noun Android m -en weak
noun Anerkennung f -en mass
noun Anfall m umlaut -e event
noun Anfang m umlaut -e
noun Anfänger m - +in person
noun Anforderung f -en
noun Anfrage f -n mass
noun Anführer m - +in person
noun Anführungszeichen n -
noun Angeber m - +in person
noun Angebot n -e
noun Angehörige adjectival person
noun Angeklagte adjectival person
noun Angel f -n
noun Angelegenheit f -en
noun Angeln n nopl mass
noun Angelrute f -n
noun Angesicht n -er body
noun Angestellte adjectival person
noun Angewohnheit f -en mass
noun Angler m - +in person
noun Angreifer m - +in person
noun Angriff m -e event
noun Angst f umlaut -e mass
noun Angsthase m -n weak person
noun Anhalter m - +in person
noun Anhaltspunkt m -e
noun Anhang m umlaut -e
noun Anhänger m - +in person
noun Anhörung f -en event
noun Anime m -s mass
noun Anker m -
noun Anklage f -n mass
noun Ankündigung f -en
noun Ankunft f umlaut -e link=Ankunfts mass event
noun Anlage f -n place
noun Anlass m umlaut -e mass
noun Anlasser m -
noun Anleger m - +in person
noun Anlegestelle f -n place
noun Anleihe f -n
noun Anleitung f -en mass
noun Anliegen n - mass
noun Anmeldeformular n -e
noun Anmeldung f -en mass
noun Anmerkung f -en
noun Anmut f nopl mass
noun Annahme f -n
noun Annehmlichkeit f -en mass
noun Anordnung f -en
noun Anpassung f -en mass
noun Anregung f -en
noun Anruf m -e
noun Anrufbeantworter m -
noun Anrufer m - +in person
noun Ansager m - +in person
noun Ansatz m umlaut -e
noun Anschaffung f -en mass
noun Anschein m nopl mass
noun Anschlag m umlaut -e event
noun Anschluss m umlaut -e
noun Anschlussflug m umlaut -e
noun Anschrift f -en
noun Anschuldigung f -en
noun Ansehen n nopl
noun Ansicht f -en mass
noun Ansichtskarte f -n
noun Anspannung f -en mass
noun Ansprache f -n mass
noun Anspruch m umlaut -e
noun Anstand m nopl mass
noun Anstandsdame f -n person
noun Anstellung f -en mass
noun Anstieg m -e
noun Anstrengung f -en mass
noun Anteil m -e
noun Antenne f -n
noun Anthropologe m -n weak fem=Anthropologin person
noun Anthropologie f nopl mass
noun Antibiotikum n pl=Antibiotika
noun Antikörper m -
noun Antilope f -n animal
noun Antiquariat n -e place
noun Antiquität f -en link=Antiquitäten
noun Antlitz n -e body
noun Antrag m umlaut -e
noun Antragsformular n -e
noun Antrittsrede f -n
noun Antwort f -en
noun Anwalt m umlaut -e fem=Anwältin person
noun Anwaltskanzlei f -en
noun Anweisung f -en mass
noun Anwendung f -en
noun Anwesen n - place
noun Anwesenheit f nopl mass
noun Anwohner m - +in person
noun Anzahl f nopl
noun Anzahlung f -en
noun Anzeichen n -
noun Anzeige f -n
noun Anziehsachen plural
noun Anziehungskraft f umlaut -e mass
noun Anzug m umlaut -e
noun Apartment n -s place
noun Apfel m umlaut - food
noun Apfelkuchen m - mass food
noun Apfelmus n nopl mass food
noun Apfelsine f -n food
noun Apfelsinensaft m umlaut -e mass food
noun Apfelwein m -e mass food
noun API f -s
noun Apostroph m -e
noun Apotheke f -n place
noun Apotheker m -
noun App f -s
noun Apparat m -e
noun Appartement n -s place
noun Appell m -e mass
noun Appetit m nopl mass
noun Applaus m nopl mass
noun Aprikose f -n food
noun April m -e month
noun Aquarell n -e mass
noun Aquarium n pl=Aquarien
noun Äquator m nopl place
noun Äquivalent n -e
noun Ära f pl=Ären
noun Arabisch n nopl mass language
noun Arbeit f -en link=Arbeits mass
noun Arbeiter m - +in person
noun Arbeitgeber m - +in person
noun Arbeitnehmer m - +in person
noun Arbeitsbedingungen plural
noun Arbeitsbelastung f -en
noun Arbeitskollege m -n weak fem=Arbeitskollegin person
noun Arbeitslose adjectival person
noun Arbeitslosenquote f -n
noun Arbeitslosigkeit f nopl link=Arbeitslosen mass
noun Arbeitspensum n pl=Arbeitspensen
noun Arbeitsplatz m umlaut -e
noun Arbeitsstelle f -n
noun Arbeitstag m -e
noun Arbeitstier n -e person
noun Arbeitsweg m -e
noun Arbeitszeit f -en
noun Arbeitszimmer n - place
noun Archäologe m -n weak fem=Archäologin person
noun Archäologie f -n mass
noun Architekt m -en weak +in person
noun Architektur f -en mass
noun Arena f pl=Arenen place
noun Ärger m nopl mass
noun Ärgernis n -se
noun Argument n -e
noun Arithmetik f nopl mass
noun Arkade f -n place
noun Arm m -e body
noun Armaturenbrett n -er
noun Armband n umlaut -er
noun Armbanduhr f -en
noun Armbrust f umlaut -e
noun Armee f -n link=Armee
noun Ärmel m -
noun Armenviertel n - place
noun Armut f nopl link=Armuts mass
noun Aroma n pl=Aromen mass
noun Arroganz f nopl mass
noun Arsch m umlaut -e body
noun Arsenal n -e
noun Art f -en
noun Artefakt n -e
noun Arthritis f nopl mass
noun Artikel m -
noun Artillerie f nopl mass
noun Arznei f -en mass substance
noun Arzneimittel n - mass substance
noun Arzt m umlaut -e fem=Ärztin person
noun Asche f -n mass substance
noun Aschenbecher m -
noun Asiate m -n weak fem=Asiatin person
noun Aspekt m -e
noun Asphalt m nopl mass substance
noun Aspirin n nopl mass
noun Ass n -e
noun Assistent m -en weak +in person
noun Ast m umlaut -e
noun Asteroid m -en weak
noun Asthma n nopl mass
noun Astrologie f nopl mass
noun Astronaut m -en weak +in person
noun Astronom m -en weak +in person
noun Astronomie f nopl mass
noun Astrophysiker m - +in person
noun Asyl n nopl mass
noun Asylbewerber m - +in person
noun Atelier n -s place
noun Atem m nopl mass
noun Atemzug m umlaut -e mass
noun Atheist m -en weak +in person
noun Athlet m -en weak +in person
noun Atlas m pl=Atlanten
noun Atmen n nopl mass
noun Atmosphäre f -n
noun Atmung f nopl mass
noun Atom n -e
noun Atombombe f -n
noun Atomenergie f nopl mass
noun Atomkraft f nopl mass
noun Atomkraftwerk n -e place
noun Atomkrieg m -e mass event
noun Atomwaffe f -n
noun Attentat n -e
noun Attentäter m - +in person
noun Attraktion f -en mass
noun Attribut n -e
noun Aubergine f -n mass food
noun Audio n nopl mass
noun Aufbau m nopl mass
noun Aufenthalt m -e link=Aufenthalts event
noun Aufenthaltsort m -e
noun Aufenthaltsraum m umlaut -e place
noun Auferstehung f -en mass
noun Auffahrt f -en place
noun Auffassung f -en
noun Aufführung f -en event mass
noun Aufgabe f -n
noun Aufgabenliste f -n
noun Aufhebens n nopl mass
noun Aufkleber m -
noun Auflage f -n
noun Auflösung f -en
noun Aufmerksamkeit f -en mass
noun Aufnahme f -n
noun Aufnahmeprüfung f -en event
noun Aufprall m -e mass
noun Aufregung f -en mass
noun Aufrichtigkeit f -en mass
noun Aufruhr m -e event
noun Aufsatz m umlaut -e
noun Aufschieben n nopl mass
noun Aufschrift f -en
noun Aufseher m - +in person
noun Aufsicht f -en mass
noun Aufsichtsperson f -en person
noun Aufstand m umlaut -e mass event
noun Aufständische adjectival person
noun Aufstieg m -e
noun Auftrag m umlaut -e link=Auftrags
noun Auftragnehmer m - +in person
noun Auftragsmörder m - +in person
noun Auftritt m -e event mass
noun Aufwand m nopl mass
noun Aufzeichnung f -en
noun Aufzug m umlaut -e
noun Auge n -n link=Augen body
noun Augenarzt m umlaut -e fem=Augenärztin person
noun Augenbinde f -n
noun Augenblick m -e duration
noun Augenbraue f -n body
noun Augenklappe f -n
noun Augenlicht n nopl mass
noun Augenlid n -er body
noun August m -e month
noun Auktion f -en event
noun Aula f pl=Aulen place
noun Ausbesserung f -en
noun Ausbeute f -n
noun Ausbeutung f -en mass
noun Ausbilder m - +in person
noun Ausbildung f -en mass
noun Ausblick m -e
noun Ausbreitung f -en
noun Ausbruch m umlaut -e event
noun Ausdauer f nopl mass
noun Ausdruck m umlaut -e mass
noun Auseinandersetzung f -en
noun Ausfahrt f -en place
noun Ausfall m umlaut -e event
noun Ausflucht f umlaut -e
noun Ausflug m umlaut -e event
noun Ausfuhr f -en
noun Ausführung f -en mass
noun Ausgabe f -n
noun Ausgang m umlaut -e place
noun Ausgangssperre f -n
noun Ausgrabung f -en
noun Aushang m umlaut -e mass
noun Auskunft f umlaut -e mass
noun Ausländer m - +in person
noun Auslegung f -en mass
noun Auslöser m -
noun Ausmaß n -e
noun Ausnahme f -n link=Ausnahme mass
noun Auspuff m -e mass
noun Ausrede f -n
noun Ausrüstung f -en mass
noun Ausrutscher m -
noun Aussage f -n
noun Ausschlag m umlaut -e
noun Ausschuss m umlaut -e
noun Aussehen n nopl
noun Außenminister m - +in person
noun Außenpolitik f nopl mass
noun Außenseite f -n
noun Außenseiter m - +in person
noun Außenstehende adjectival person
noun Außerirdische adjectival person
noun Äußerung f -en
noun Aussicht f -en mass
noun Aussprache f -n link=Aussprache mass
noun Ausspruch m umlaut -e
noun Ausstattung f -en mass
noun Aussteiger m - +in person
noun Ausstellung f -en event
noun Ausstellungsstück n -e
noun Aussterben n nopl mass
noun Ausstoß m nopl
noun Ausstrahlung f nopl mass
noun Austausch m nopl mass
noun Auster f -n animal
noun Australier m - +in person
noun Ausverkauf m umlaut -e mass
noun Auswahl f mass -en
noun Auswanderer m - +in person
noun Ausweg m -e
noun Ausweis m -e mass
noun Auswirkung f -en mass
noun Auszeichnung f -en
noun Auszeit f -en event
noun Auszubildende adjectival person
noun Auszug m umlaut -e
noun Authentifizierung f -en mass
noun Auto n -s vehicle
noun Autobahn f -en place
noun Autobiografie f -n
noun Autofahrer m - +in person
noun Autofahrt f -en event
noun Autogramm n -e
noun Autohaus n umlaut -er place
noun Autokennzeichen n -
noun Automat m -en weak
noun Automobil n -e vehicle
noun Automobilindustrie f -n
noun Autopanne f -n
noun Autopsie f -n
noun Autor m -en +in link=Autoren person
noun Autorisierung f -en mass
noun Autorität f -en mass
noun Axt f umlaut -e
noun Baby n -s person
noun Babysitter m - +in person
noun Bach m umlaut -e place
noun Backe f -n body
noun Backen n nopl link=Back mass
noun Bäcker m - +in person
noun Bäckerei f -en place
noun Backgammon n nopl mass
noun Backofen m umlaut -
noun Backpflaume f -n food
noun Backpulver n nopl mass food
noun Backstein m -e mass
noun Bad n umlaut -er link=Bade
noun Badeanzug m umlaut -e
noun Badehose f -n
noun Bademantel m umlaut -
noun Bademeister m - +in person
noun Badewanne f -n
noun Badezimmer n - place
noun Bagger m - vehicle
noun Bahn f -en vehicle
noun Bahnhof m umlaut -e link=Bahnhofs place
noun Bahnsteig m -e place
noun Bakterie f -n
noun Bakterium n pl=Bakterien
noun Balance f -n mass
noun Balken m -
noun Balkon m -e place
noun Ball m umlaut -e
noun Ballaststoff m -e mass
noun Ballett n -e mass
noun Ballon m -s
noun Bambus m -se mass substance
noun Banane f -n food
noun Bananenschale f -n
noun Band f -s
noun Bande f -n
noun Banjo n -s
noun Bank f -en place
noun Banker m - +in person
noun Bankett n -e event
noun Bankier m -s person
noun Banknote f -n
noun Bankrott m -e mass
noun Banküberfall m umlaut -e event
noun Banner n -
noun Bar f -s place
noun Bär m -en weak animal
noun Baracke f -n place
noun Barbier m -e person
noun Bares n nopl mass
noun Bargeld n nopl mass
noun Barhocker m -
noun Barkeeper m - +in person
noun Barmann m umlaut -er person
noun Barriere f -n
noun Barrikade f -n
noun Bart m umlaut -e body
noun Baseball m umlaut -e mass
noun Baseballstadion n pl=Baseballstadien place
noun Basilikum n nopl mass food
noun Basis f pl=Basen
noun Basketball m umlaut -e mass
noun Baskisch n nopl mass language
noun Bass m umlaut -e mass
noun Bastard m -e person
noun Batterie f -n link=Batterie
noun Bau m pl=Bauten mass
noun Bauarbeiter m - +in person
noun Bauch m umlaut -e body
noun Bauchgefühl n -e
noun Bauchnabel m - body
noun Bauchschmerzen plural
noun Bauchweh n nopl
noun Bauer m -n weak fem=Bäuerin person
noun Bauernhaus n umlaut -er place
noun Bauernhof m umlaut -e place
noun Bauholz n nopl mass substance
noun Baum m umlaut -e
noun Baumarkt m umlaut -e place
noun Baumstamm m umlaut -e
noun Baumwolle f nopl link=Baumwoll mass substance
noun Bausatz m umlaut -e
noun Baustelle f -n place
noun Bauteil n -e
noun Bauunternehmer m - +in person
noun Bauwerk n -e mass
noun Beachtung f nopl mass
noun Beamer m -
noun Beamte adjectival person
noun Bearbeitungsgebühr f -en
noun Becher m - container
noun Becken n -
noun Bedarf m nopl mass
noun Bedauern n nopl mass
noun Bedenken n -
noun Bedeutung f -en mass
noun Bedienung f -en mass
noun Bedingung f -en
noun Bedrohung f -en
noun Bedürfnis n -se mass
noun Beerdigung f -en event
noun Beere f -n food
noun Beet n -e
noun Befehl m -e link=Befehls
noun Befehlshaber m - +in person
noun Beförderung f -en mass
noun Befragung f -en
noun Befugnis f -se mass
noun Befund m -e
noun Befürchtung f -en mass
noun Befürworter m - +in person
noun Begabung f -en mass
noun Begebenheit f -en event
noun Begegnung f -en event
noun Begeisterung f nopl mass
noun Begierde f -n mass
noun Beginn m nopl
noun Begleiter m - +in person
noun Begleitung f -en
noun Begnadigung f -en mass
noun Begräbnis n -se event
noun Begriff m -e
noun Begründer m - +in person
noun Begründung f -en
noun Behälter m - container
noun Behältnis n -se container
noun Behandlung f -en mass
noun Beharrlichkeit f nopl mass
noun Behauptung f -en
noun Beherrschung f nopl
noun Behinderung f -en
noun Behörde f -n mass
noun Beichte f -n
noun Beifall m nopl mass
noun Beil n -e
noun Beileid n nopl mass
noun Bein n -e body
noun Beinprothese f -n
noun Beisetzung f -en event
noun Beispiel n -e
noun Beistand m nopl mass
noun Beitrag m umlaut -e
noun Bekannte adjectival person
noun Bekanntschaft f -en person
noun Bekleidung f nopl mass
noun Belästigung f -en mass
noun Belastung f -en mass
noun Beleg m -e
noun Belegschaft f -en mass
noun Beleidigung f -en
noun Beleuchtung f -en mass
noun Belgier m - +in person
noun Beliebtheit f nopl mass
noun Belletristik f nopl mass
noun Belohnung f -en
noun Belustigung f -en mass
noun Bemerkung f -en mass
noun Bemühung f -en mass
noun Benachrichtigung f -en
noun Benehmen n nopl mass
noun Bengel m - person
noun Benommenheit f nopl
noun Benutzer m - +in person
noun Benutzername m -n weak gen=Benutzernamens
noun Benutzung f nopl mass
noun Benzin n nopl mass substance
noun Beobachter m - +in person
noun Beobachtung f -en mass
noun Bequemlichkeit f -en mass
noun Berater m - +in person
noun Beratung f -en mass
noun Berber m - +in person
noun Berberisch n nopl mass language
noun Berechnung f -en
noun Berechtigung f -en mass
noun Beredsamkeit f -en mass
noun Bereich m -e place
noun Bereitschaft f -en mass
noun Bereitstellung f -en mass
noun Berg m -e place
noun Bergarbeiter m - +in person
noun Bergbau m nopl mass
noun Berggipfel m - place
noun Bergkette f -n place
noun Bergmann m pl=Bergleute person
noun Bergspitze f -n place
noun Bergsteigen n nopl mass
noun Bergsteiger m - +in person
noun Bergwerk n -e place
noun Bericht m -e
noun Bernstein m -e mass substance
noun Beruf m -e link=Berufs
noun Berufsverkehr m nopl mass
noun Berufung f -en mass
noun Berühmtheit f -en person
noun Berührung f -en mass
noun Besatzung f -en
noun Beschäftigung f -en mass
noun Bescheidenheit f -en mass
noun Bescheinigung f -en
noun Beschlagnahme f -n
noun Beschleunigung f -en
noun Beschluss m umlaut -e
noun Beschränkung f -en
noun Beschreibung f -en mass
noun Beschuldigung f -en
noun Beschwerde f -n link=Beschwerde
noun Beseitigung f -en mass
noun Besen m -
noun Besetzung f -en
noun Besitz m nopl mass
noun Besitzer m - +in person
noun Besitztum n umlaut -er mass
noun Besorgnis f -se mass
noun Besorgung f -en
noun Besprechung f -en event
noun Besprechungszimmer n - place
noun Besserung f -en mass
noun Besserwisser m - +in person
noun Bestandteil m -e
noun Bestätigung f -en mass
noun Bestechung f -en mass
noun Bestechungsgeld n -er
noun Bestellung f -en
noun Bestie f -n animal
noun Bestimmtheit f -en
noun Bestimmung f -en mass
noun Bestrafung f -en mass
noun Bestseller m -
noun Besuch m -e link=Besuchs event
noun Besucher m - +in person
noun Beteiligte adjectival person
noun Beteiligung f -en mass
noun Beton m nopl mass substance
noun Betonung f -en mass
noun Betrachtung f -en mass
noun Betrag m umlaut -e container
noun Betragen n nopl mass
noun Betreff m -e
noun Betreiber m - +in person
noun Betrieb m -e link=Betriebs
noun Betriebssystem n -e
noun Betrug m nopl link=Betrugs mass
noun Betrüger m - mass +in
noun Betrugsmasche f -n
noun Betrunkene adjectival person
noun Bett n -en mass
noun Bettdecke f -n
noun Bettlaken n -
noun Bettler m - +in person
noun Bettzeug n nopl mass
noun Beule f -n
noun Beurteilung f -en
noun Beute f nopl link=Beute mass
noun Beutel m - container
noun Bevölkerung f -en
noun Bevölkerungszahl f -en
noun Bewährung f -en mass
noun Beweggrund m umlaut -e
noun Bewegung f -en
noun Beweis m -e mass
noun Beweise plural
noun Bewerber m - +in person
noun Bewerbung f -en
noun Bewerbungsformular n -e
noun Bewerbungsgespräch n -e event
noun Bewertung f -en
noun Bewohner m - +in person
noun Bewunderer m - fem=Bewunderin person
noun Bewunderung f -en mass
noun Bewusstsein n nopl mass
noun Bezahlung f mass -en
noun Bezeichnung f -en
noun Beziehung f -en
noun Bezirk m -e place
noun Bezug m umlaut -e mass
noun BH m -s
noun Bibel f -n
noun Biber m - animal
noun Bibliothek f -en link=Bibliotheks place
noun Bibliothekar m -e +in person
noun Biegung f -en
noun Biene f -n animal
noun Bienenstock m umlaut -e place
noun Bier n -e mass food
noun Bierchen n - mass food
noun Biest n -er animal
noun Bieten n nopl mass
noun Bikini m -s
noun Bilanz f -en mass
noun Bild n -er
noun Bildhauer m - +in person
noun Bildhauerei f -en mass
noun Bildnis n -se
noun Bildschirm m -e
noun Bildung f nopl mass
noun Billigung f -en mass
noun Bindfaden m umlaut - mass
noun Bindung f -en
noun Binnenstaat m -en place
noun Biografie f -n
noun Biographie f -n
noun Biologe m -n weak fem=Biologin person
noun Biologie f nopl link=Biologie mass
noun Birke f -n
noun Birne f -n food
noun Bischof m umlaut -e fem=Bischöfin person
noun Biss m -e
noun Bissen m -
noun Bitte f -n mass
noun Bitterkeit f nopl mass
noun Blase f -n
noun Blasorchester n -
noun Blatt n umlaut -er container
noun Blau n nopl mass
noun Blaubeere f -n food
noun Blaupause f -n
noun Blech n -e mass substance
noun Blei n nopl mass substance
noun Bleichmittel n - mass substance
noun Bleistift m -e
noun Blick m -e
noun Blickwinkel m -
noun Blinddarm m umlaut -e body
noun Blinddarmentzündung f -en mass
noun Blinde adjectival person
noun Blindenhund m -e animal
noun Blindenschrift f nopl mass
noun Blinker m -
noun Blitz m -e mass
noun Blitzlicht n -er
noun Block m umlaut -e
noun Blockflöte f -n
noun Blockhütte f -n place
noun Blödmann m umlaut -er person
noun Blödsinn m nopl mass
noun Blog m -s
noun Blogger m - +in person
noun Blondine f -n person female
noun Blues m nopl mass
noun Bluff m -s
noun Blümchen n -
noun Blume f -n
noun Blumenbeet n -e
noun Blumenkohl m nopl mass food
noun Blumenstrauß m umlaut -e container
noun Blumentopf m umlaut -e
noun Bluse f -n
noun Blut n nopl mass substance
noun Blutdruck m nopl mass
noun Blüte f -n mass
noun Blütenblatt n umlaut -er
noun Bluterguss m umlaut -e
noun Blutgruppe f -n
noun Bluthochdruck m nopl mass
noun Blutung f -en mass
noun Blutvergießen n nopl mass
noun BMI m -s
noun BMW m -s vehicle
noun Boden m umlaut - place
noun Bodenschätze plural
noun Bodybuilder m - +in person
noun Bogen m umlaut -
noun Bogenschießen n nopl mass
noun Bohne f -n food
noun Bohrer m -
noun Bohrinsel f -n place
noun Bohrmaschine f -n
noun Bolzen m -
noun Bombe f -n
noun Bomber m - vehicle
noun Bonbon n -s mass food
noun Bongo f -s
noun Bonus m pl=Boni
noun Boot n -e link=Boots vehicle
noun Bordstein m -e
noun Bordsteinkante f -n
noun Borschtsch m nopl mass food
noun Börse f -n place
noun Bösewicht m -e person
noun Bosheit f -en mass
noun Boss m -e person
noun Botanik f nopl mass
noun Botaniker m - +in person
noun Bote m -n weak fem=Botin person
noun Botschaft f -en
noun Botschafter m - +in person
noun Bowle f -n mass food
noun Bowling n nopl mass
noun Boxer m - +in person
noun Boykott m -e
noun Brailleschrift f nopl mass
noun Branche f -n mass
noun Brand m umlaut -e mass
noun Brandstiftung f -en mass
noun Brandwunde f -n
noun Brandy m -s mass food
noun Brasilianer m - +in person
noun Braten m - food
noun Bratensoße f -n mass food
noun Brathähnchen n - mass food
noun Bratkartoffel f -n food
noun Bratpfanne f -n container
noun Bratsche f -n
noun Brauch m umlaut -e
noun Braue f -n body
noun Brauerei f -en place
noun Bräune f nopl
noun Braut f umlaut -e person female
noun Bräutigam m -e person male
noun Brecheisen n -
noun Brechstange f -n
noun Brei m -e mass food
noun Breite f -n mass
noun Bremse f -n link=Brems
noun Brenner m -
noun Brennholz n nopl mass substance
noun Brennstoff m -e mass substance
noun Brett n -er
noun Brezel f -n food
noun Brief m -e
noun Brieffreund m -e +in person
noun Briefing n -s event
noun Briefkasten m umlaut -
noun Briefmarke f -n
noun Briefmarkensammler m - +in person
noun Brieftasche f -n
noun Briefträger m - +in person male
noun Briefumschlag m umlaut -e
noun Brille f -n
noun Briten plural person
noun Brocken m - container
noun Brokkoli m nopl mass food
noun Brombeere f -n food
noun Bronze f nopl link=Bronze mass substance
noun Brosche f -n
noun Broschüre f -n
noun Brot n -e mass food
noun Brötchen n - food
noun Brotkrümel m - food
noun Browser m -
noun Bruch m umlaut -e
noun Bruchstück n -e
noun Bruchteil m -e
noun Brücke f -n place
noun Bruder m umlaut - person male
noun Brühe f -n mass food
noun Brünette f -n person female
noun Brunnen m -
noun Brust f umlaut -e body
noun Brutalität f -en mass
noun Bub m -en weak person male
noun Buch n umlaut -er
noun Bücherei f -en place
noun Bücherregal n -e
noun Bücherschrank m umlaut -e
noun Bücherwurm m umlaut -er person
noun Buchführung f nopl mass
noun Buchhalter m - +in person
noun Buchhaltung f nopl mass
noun Buchhandlung f -en place
noun Buchladen m umlaut - place
noun Büchse f -n container
noun Buchstabe m -n weak
noun Bucht f -en place
noun Buckel m -
noun Buddhist m -en weak +in person
noun Bude f -n place
noun Budget n -s
noun Büffel m - animal
noun Bügeleisen n -
noun Bühne f -n place
noun Bulgare m -n weak fem=Bulgarin person
noun Bulgarisch n nopl mass language
noun Bulle m -n weak person
noun Bummel m -
noun Bund n -e container
noun Bündel n - container
noun Bundeskanzler m - +in person
noun Bundesland n umlaut -er place
noun Bundesregierung f -en
noun Bundesrepublik f -en
noun Bundesstaat m -en place
noun Bundesstraße f -n place
noun Bungalow m -s place
noun Buntstift m -e
noun Bürde f -n
noun Burg f -en place
noun Burger m - food
noun Bürger m - +in person
noun Bürgerkrieg m -e event
noun Bürgermeister m - +in person
noun Bürgerrechte plural
noun Bürgersteig m -e place
noun Bürgerwehr f -en
noun Büro n -s place
noun Büroklammer f -n
noun Bürokratie f -n mass
noun Burrito m -s food
noun Bursche m -n weak person male
noun Bürste f -n
noun Bus m -se vehicle
noun Busbahnhof m umlaut -e place
noun Busch m umlaut -e
noun Bushaltestelle f -n place
noun Bußgeld n -er
noun Bussi n -s
noun Büste f -n
noun Büstenhalter m -
noun Butler m - person
noun Butter f nopl mass food
noun Butterbrot n -e food
noun Bypass m umlaut -e
noun Cabrio n -s vehicle
noun Cafeteria f -s place
noun Café n -s place
noun Camper m - +in person
noun Camping n nopl mass
noun Campingplatz m umlaut -e place
noun Campus m - place mass
noun Canyon m -s place
noun Cappuccino m -s mass food
noun Casting n -s
noun CD f -s
noun Cello n -s
noun Cent m -s unit
noun Champagner m - mass food
noun Champignon m -s food
noun Champion m -s person
noun Chance f -n
noun Chaos n nopl mass
noun Charakter m -e mass
noun Charakterzug m umlaut -e
noun Charge f -n container
noun Charisma n nopl mass
noun Charme m nopl mass
noun Charmeur m -e person
noun Charta f -s
noun Chat m -s
noun Chauffeur m -e +in person
noun Check-in m -s mass
noun Cheerleader m - +in person
noun Cheeseburger m - food
noun Chef m -s +in person
noun Chemie f nopl link=Chemie mass
noun Chemikalie f -n substance
noun Chilene m -n weak fem=Chilenin person
noun Chinese m -n weak fem=Chinesin person
noun Chinesisch n nopl mass language
noun Chip m -s
noun Chirurg m -en weak +in person
noun Chirurgie f nopl mass
noun Cholera f nopl mass
noun Cholesterin n nopl mass substance
noun Chor m umlaut -e
noun Christ m -en weak +in person
noun Clip m -s
noun Clown m -s person
noun Club m -s place
noun Cocktail m -s food
noun Code m -s mass
noun Cola f -s mass food
noun College n -s mass place
noun Comic m -s
noun Comicheft n -e
noun Computer m -
noun Container m - container
noun Controller m -
noun Cookie m -s food
noun Cornflakes plural food
noun Coronavirus n pl=Coronaviren
noun Couch f -s
noun Countdown m -s
noun Coupon m -s
noun Cousin m -s fem=Cousine person
noun Cowboy m -s person
noun Creme f -s link=Creme mass food
noun Crew f -s
noun Croissant n -s food
noun Croûton m -s food
noun Cupcake m -s food
noun Curry n -s mass food
noun Dach n umlaut -er
noun Dachboden m umlaut - place
noun Dachfenster n -
noun Dackel m - animal
noun Dame f -n person female
noun Damenbinde f -n
noun Damentoilette f -n place
noun Damespiel n nopl mass
noun Damm m umlaut -e
noun Dämmerung f -en mass
noun Dämon m -en person
noun Dampf m umlaut -e mass substance
noun Dänisch n nopl mass language
noun Dank m nopl
noun Dankbarkeit f nopl mass
noun Darbietung f -en event mass
noun Darlehen n -
noun Darm m umlaut -e body
noun Darsteller m - +in person
noun Dasein n nopl mass
noun Dashboard n -s
noun Date n -s
noun Datei f -en
noun Daten plural
noun Datenbank f -en
noun Datensatz m umlaut -e
noun Dattel f -n food
noun Datum n pl=Daten
noun Dauer f nopl
noun Daumen m - body
noun Daumennagel m umlaut -
noun Deal m -s
noun Dealer m - +in person
noun Debatte f -n mass event
noun Debüt n -s
noun Deck n -s place mass
noun Decke f -n
noun Deckel m -
noun Deckung f nopl mass
noun Defekt m -e
noun Definition f -en
noun Defizit n -e
noun Deich m -e
noun Dekoration f -en mass
noun Dekret n -e
noun Delegation f -en
noun Delegierte adjectival person
noun Delfin m -e animal
noun Delikatesse f -n
noun Delle f -n
noun Delphin m -e animal
noun Demokrat m -en weak +in person
noun Demokratie f -n link=Demokratie mass
noun Demonstrant m -en weak +in person
noun Demonstration f -en event
noun Demut f nopl mass
noun Denker m - +in person
noun Denkmal n umlaut -er place
noun Denksportaufgabe f -n
noun Denkweise f -n
noun Denuklearisierung f nopl mass
noun Deo n -s
noun Depp m -en weak person
noun Depression f -en mass
noun Derby n -s event
noun Desaster n - event mass
noun Design n -s mass
noun Designer m - +in person
noun Desktop m -s
noun Dessert n -s food mass
noun Detail n -s mass
noun Detektiv m -e +in person
noun Detektor m -en
noun Deutsch n nopl mass language
noun Deutsche adjectival person
noun Deutung f -en mass
noun Dezember m - month
noun Dia n -s
noun Diabetes m nopl mass
noun Diabetiker m - +in person
noun Diagnose f -n
noun Diagramm n -e
noun Dialekt m -e
noun Diamant m -en weak
noun Diät f -en
noun Dichte f -n mass
noun Dichter m - +in person
noun Dichtung f -en mass
noun Dieb m -e +in person
noun Diebstahl m umlaut -e mass
noun Diele f -n
noun Diener m - +in person
noun Dienst m -e mass
noun Dienstag m -e day
noun Dienstgrad m -e
noun Dienstleistung f -en mass
noun Dienstmädchen n - person female
noun Dienstmarke f -n
noun Dienstreise f -n event
noun Diesel m nopl mass substance
noun Differenz f -en mass
noun Diktat n -e
noun Diktator m -en +in person
noun Diktatur f -en mass
noun Dilemma n -s
noun Dilettant m -en weak +in person
noun Dimension f -en
noun Ding n -e
noun Dingo m -s animal
noun Dinosaurier m - animal
noun Dioxid n -e mass substance
noun Dip m -s food
noun Diplom n -e
noun Diplomat m -en weak +in person
noun Diplomatie f -n mass
noun Direktflug m umlaut -e
noun Direktor m -en +in person
noun Dirigent m -en weak +in person
noun Disco f -s place
noun Disko f -s place
noun Diskretion f nopl mass
noun Diskriminierung f -en mass
noun Diskussion f -en event mass
noun Display n -s
noun Distanz f -en mass
noun Disziplin f -en mass
noun Division f -en mass
noun DJ m -s person
noun DNA f nopl mass
noun Docht m -e
noun Dock n -s place
noun Doktor m -en person
noun Doktorarbeit f -en
noun Doktortitel m -
noun Dokument n -e
noun Dokumentarfilm m -e
noun Dokumentation f -en
noun Dolch m -e
noun Dollar m - unit
noun Dolmetscher m - +in person
noun Dom m -e place
noun Domain f -s
noun Domäne f -n
noun Donner m - mass
noun Donnerstag m -e day
noun Donut m -s food
noun Dopamin n nopl mass substance
noun Doppelklick m -s
noun Doppelzimmer n - place
noun Dorf n umlaut -er place
noun Dorfbewohner m - +in person
noun Dorn m -en
noun Dose f -n container
noun Dosenöffner m -
noun Dosis f pl=Dosen container
noun Dotter m - mass food
noun Download m -s
noun Dozent m -en weak +in person
noun Dr. m - person
noun Drache m -n weak animal
noun Drachen m -
noun Draht m umlaut -e mass
noun Drama n pl=Dramen mass
noun Drang m nopl
noun Dreadlocks plural
noun Dreck m nopl mass substance
noun Drecksarbeit f nopl mass
noun Drehbuch n umlaut -er
noun Drehstuhl m umlaut -e
noun Drehtür f -en
noun Drehung f -en
noun Dreieck n -e
noun Dreizimmerwohnung f -en place
noun Dressing n -s mass food
noun Drilling m -e person
noun Dringlichkeit f -en mass
noun Drink m -s food
noun Drittel n - container
noun Drittklässler m - +in person
noun Droge f -n substance
noun Drogenabhängige adjectival person
noun Drogerie f -n place
noun Drohne f -n
noun Drohung f -en
noun Dropdown-Menü n -s
noun Dropdownliste f -n
noun Druck m nopl mass
noun Drückeberger m - +in person
noun Drucker m -
noun Druckfehler m -
noun Druckmittel n - mass
noun Dschungel m - place
noun Dudelsack m umlaut -e
noun Dudelsackspieler m - +in person
noun Duell n -e event
noun Duett n -e
noun Duft m umlaut -e
noun Dummheit f -en mass
noun Dummkopf m umlaut -e person
noun Düngemittel n - mass substance
noun Dünger m - mass substance
noun Dunkel n nopl mass
noun Dunkelheit f nopl mass
noun Dunst m umlaut -e mass
noun Duo n -s
noun Duplikat n -e
noun Durcheinander n nopl
noun Durchfall m nopl mass
noun Durchgang m umlaut -e
noun Durchhaltevermögen n nopl mass
noun Durchmesser m - mass
noun Durchsage f -n
noun Durchschnitt m -e link=Durchschnitts mass
noun Durchsetzung f nopl mass
noun Durchsuchungsbefehl m -e
noun Durchwahl f -en
noun Dürre f -n mass
noun Durst m nopl mass
noun Dusche f -n link=Dusch
noun Düsenflugzeug n -e vehicle
noun Dutt m -s
noun Dutzend n -e unit
noun DVD f -s
noun Dynamit n nopl mass substance
noun E-Mail f -s mass
noun E-Mail-Adresse f -n
noun Ebbe f -n mass
noun Ebenbild n -er
noun Ebene f -n
noun Echo n -s
noun Ecke f -n link=Eck place
noun Edelstein m -e
noun Efeu m nopl mass
noun Effekt m -e mass
noun Effizienz f nopl mass
noun Ego n -s
noun Egoismus m nopl mass
noun Ehe f -n link=Ehe mass
noun Ehebruch m umlaut -e mass
noun Ehefrau f -en person female
noun Ehegatte m -n weak fem=Ehegattin person
noun Eheleben n nopl
noun Eheleute plural person
noun Ehemann m umlaut -er person male
noun Ehepaar n -e person
noun Ehepartner m - +in person
noun Ehering m -e
noun Ehevertrag m umlaut -e
noun Ehre f -n mass
noun Ehrenmann m umlaut -er person male
noun Ehrenwort n -e
noun Ehrfurcht f nopl mass
noun Ehrgeiz m nopl mass
noun Ehrlichkeit f nopl mass
noun Ei n -er link=Eier food
noun Eiche f -n mass
noun Eichel f -n
noun Eichhörnchen n - animal
noun Eid m -e mass
noun Eidechse f -n animal
noun Eierkuchen m - food
noun Eifer m nopl mass
noun Eifersucht f nopl mass
noun Eigelb n -e mass food
noun Eigenbrötler m - +in person
noun Eigenschaft f -en mass
noun Eigentum n nopl mass
noun Eigentümer m - +in person
noun Eigentumswohnung f -en place
noun Eile f nopl
noun Eimer m - container
noun Einbahnstraße f -n place
noun Einband m umlaut -e
noun Einbeziehung f nopl mass
noun Einblick m -e mass
noun Einbrecher m - +in person
noun Einbruch m umlaut -e link=Einbruchs mass
noun Eindringling m -e person
noun Eindruck m umlaut -e
noun Einfachheit f nopl mass
noun Einfahrt f -en place
noun Einfall m umlaut -e
noun Einfluss m umlaut -e mass
noun Einfuhr f -en
noun Einführung f -en
noun Eingabe f -n link=Eingabe mass
noun Eingang m umlaut -e link=Eingangs place
noun Eingangshalle f -n place
noun Eingangsprüfung f -en event
noun Eingangstür f -en
noun Eingeborene adjectival person
noun Eingeständnis n -se mass
noun Eingeweide plural
noun Eingreifen n nopl mass
noun Einhaltung f nopl mass
noun Einheimische adjectival person
noun Einheit f -en
noun Einhorn n umlaut -er animal
noun Einigung f -en mass
noun Einkauf m umlaut -e link=Einkaufs mass
noun Einkaufswagen m -
noun Einkaufszentrum n pl=Einkaufszentren place
noun Einkaufszettel m -
noun Einklang m nopl mass
noun Einkommen n - link=Einkommens mass
noun Einkommenssteuer f -n
noun Einkünfte plural
noun Einladung f -en
noun Einleitung f -en
noun Einnahme f -n mass
noun Einrad n umlaut -er vehicle
noun Einreichung f -en mass
noun Einrichtung f -en place
noun Einsatz m umlaut -e
noun Einschätzung f -en
noun Einschränkung f -en
noun Einsicht f -en mass
noun Einsiedler m - +in person
noun Einspruch m umlaut -e
noun Einstellung f -en
noun Einsturz m umlaut -e
noun Eintopf m umlaut -e mass food
noun Eintrag m umlaut -e mass
noun Eintritt m -e link=Eintritts mass
noun Eintrittskarte f -n
noun Einverständnis n -se mass
noun Einwand m umlaut -e
noun Einwanderer m - fem=Einwanderin person
noun Einwanderung f nopl mass
noun Einweihungsparty f -s event
noun Einweisung f -en event
noun Einwilligung f -en mass
noun Einwohner m - +in person
noun Einwohnerzahl f -en
noun Einzahl f nopl
noun Einzelgänger m - +in person
noun Einzelhandel m nopl link=Einzelhandels mass
noun Einzelhändler m - +in person
noun Einzelheit f -en mass
noun Einzelkind n -er person
noun Einzelne adjectival person
noun Einzelzimmer n - place
noun Eis n nopl mass substance
noun Eisbahn f -en place
noun Eisbär m -en weak animal
noun Eisberg m -e
noun Eiscreme f -s mass food
noun Eisen n - mass substance
noun Eisenbahn f -en
noun Eisensäge f -n
noun Eishockey n nopl mass
noun Eiskrem f -s mass food
noun Eiskunstlauf m nopl mass
noun Eistüte f -n food
noun Eiswürfel m -
noun Eiter m nopl mass substance
noun Eiweiß n -e mass substance
noun Ekel m nopl mass
noun Elch m -e animal
noun Elefant m -en weak animal
noun Elektriker m - +in person
noun Elektrizität f nopl mass
noun Elektroauto n -s vehicle
noun Elektron n -en link=Elektronen
noun Elektronik f nopl mass
noun Element n -e
noun Elend n nopl mass
noun Elendsviertel n - place
noun Elfenbein n nopl mass substance
noun Elfmeter m -
noun Elite f -n link=Elite
noun Ellbogen m - body
noun Ellenbogen m - body
noun Eltern plural person
noun Elternteil m -e person
noun Emigrant m -en weak +in person
noun Emission f -en
noun Emotion f -en mass
noun Empfang m umlaut -e
noun Empfänger m - +in
noun Empfehlung f -en
noun Empörung f nopl mass
noun Enchilada f -s food
noun Ende n -n link=End
noun Endspiel n -e event
noun Endung f -en
noun Energie f -n link=Energie mass
noun Engagement n -s mass
noun Engel m - person
noun Engländer m - person male +in
noun Englisch n nopl mass language
noun Enkel m - person
noun Enkelin f -nen person female
noun Enkelkind n -er person
noun Enkelsohn m umlaut -e person male
noun Enkeltochter f umlaut - person female
noun Entbehrung f -en mass
noun Entbindung f -en mass event
noun Entdecker m - +in person
noun Entdeckung f -en
noun Ente f -n animal
noun Entertainer m - +in person
noun Entfernung f -en mass
noun Entführer m - +in person
noun Entführung f -en mass event
noun Enthüllung f -en
noun Enthusiasmus m nopl mass
noun Entität f -en
noun Entlassung f -en
noun Entlehnung f -en
noun Entschädigung f -en mass
noun Entscheidung f -en
noun Entscheidungsspiel n -e event
noun Entschlossenheit f nopl mass
noun Entschluss m umlaut -e
noun Entschuldigung f -en
noun Entsetzen n nopl mass
noun Entsorgung f -en mass
noun Entsprechung f -en
noun Entstehung f -en mass
noun Enttäuschung f -en mass
noun Entwickler m - +in person
noun Entwicklung f -en mass
noun Entwicklungsland n umlaut -er place
noun Entwurf m umlaut -e mass
noun Entzücken n nopl mass
noun Entzug m nopl mass
noun Entzündung f -en mass
noun Enzyklopädie f -n
noun Epidemie f -n event
noun Episode f -n
noun Epoche f -n
noun Epos n pl=Epen
noun Erbarmen n nopl mass
noun Erbauer m - +in person
noun Erbe n nopl mass
noun Erbschaft f -en mass
noun Erbse f -n food
noun Erbsenzähler m - +in person
noun Erbstück n -e
noun Erdball m nopl
noun Erdbeben n - event
noun Erdbeere f -n link=Erdbeer food
noun Erdboden m nopl mass place
noun Erde f -n link=Erd mass place
noun Erderwärmung f nopl mass
noun Erdferkel n - animal
noun Erdgas n nopl mass substance
noun Erdgeschoss n -e place
noun Erdkunde f nopl mass
noun Erdnuss f umlaut -e food
noun Erdnussbutter f nopl mass food
noun Erdöl n nopl mass substance
noun Erdrutsch m -e event
noun Erdteil m -e place
noun Ereignis n -se event
noun Eremit m -en weak +in person
noun Erfahrung f -en mass
noun Erfinder m - +in person
noun Erfindung f -en
noun Erfolg m -e link=Erfolgs mass
noun Erfrischungsgetränk n -e food
noun Erfüllung f nopl mass
noun Ergänzung f -en mass
noun Ergebnis n -se
noun Erhaltung f nopl mass
noun Erhöhung f -en
noun Erholung f nopl mass
noun Erinnerung f -en mass
noun Erinnerungsvermögen n - mass
noun Erkältung f -en
noun Erkenntnis f -se
noun Erkennung f nopl mass
noun Erklärung f -en mass
noun Erkrankung f -en mass
noun Erkundigung f -en
noun Erlass m -e
noun Erlaubnis f -se mass
noun Erläuterung f -en mass
noun Erlebnis n -se mass
noun Erleichterung f -en mass
noun Ermäßigung f -en
noun Ermessen n nopl mass
noun Ermittler m - +in person
noun Ermittlung f -en mass
noun Ermutigung f -en mass
noun Ernährer m - +in person
noun Ernährung f nopl
noun Ernährungsberater m - +in person
noun Ernennung f -en event
noun Ernte f -n link=Ernte
noun Eroberer m - +in person
noun Eroberung f -en mass
noun Eröffnung f -en
noun Eröffnungsfeier f -n event
noun Eröffnungszeremonie f -n event
noun Erpresser m - +in person
noun Erpressung f -en mass
noun Errungenschaft f -en
noun Ersatz m nopl
noun Ersatzreifen m -
noun Ersatzschlüssel m -
noun Ersatzteil n -e
noun Erscheinung f -en mass
noun Erschöpfung f nopl mass
noun Ersparnisse plural
noun Erstattung f -en
noun Erstaunen n nopl mass
noun Erstausgabe f -n
noun Erstklässler m - +in person
noun Ertrag m umlaut -e
noun Ertrinken n nopl mass
noun Eruption f -en event
noun Erwachsene adjectival person
noun Erwägung f -en mass
noun Erwärmung f -en mass
noun Erwartung f -en
noun Erweiterung f -en
noun Erwerb m -e mass
noun Erzählung f -en
noun Erzeugnis n -se
noun Erziehung f nopl mass
noun Esel m - animal
noun Eskorte f -n
noun Esperanto n nopl mass language
noun Espresso m -s mass food
noun Essay m -s
noun Essen n - mass food
noun Essen_zum_Mitnehmen n nopl mass food
noun Essenz f -en mass
noun Esser m - +in person
noun Essgewohnheit f -en
noun Essig m -e mass food
noun Essiggurke f -n food
noun Esslöffel m - container
noun Essstäbchen n -
noun Essstörung f -en
noun Esstisch m -e
noun Esszimmer n - place
noun Etage f -n place
noun Etagenbett n -en
noun Etat m -s
noun Ethik f nopl mass
noun Etikett n -en
noun Etikette f nopl mass
noun Etui n -s
noun Eukalyptus m pl=Eukalypten mass
noun Eule f -n animal
noun Euro m -s unit
noun Europäer m - +in person
noun Evolution f -en mass
noun Evolutionstheorie f -n
noun Ewigkeit f -en mass
noun Ex m - person
noun Ex-Frau f -en person female
noun Examen n - event
noun Exemplar n -e
noun Exfrau f -en person female
noun Exfreund m -e person male
noun Exfreundin f -nen person female
noun Exil n -e mass
noun Existenz f -en mass
noun Exkursion f -en event
noun Exmann m umlaut -er person male
noun Expedition f -en event
noun Experiment n -e event
noun Experte m -n weak fem=Expertin person
noun Explosion f -en event
noun Export m -e
noun Extrakt m -e
noun Extrem n -e
noun Extremist m -en weak +in person
noun Exzellenz f nopl mass
noun Fabel f -n
noun Fabrik f -en place
noun Fach n umlaut -er
noun Facharzt m umlaut -e fem=Fachärztin person
noun Fächer m -
noun Fachgebiet n -e place
noun Fachmann m pl=Fachleute fem=Fachfrau person
noun Fachwissen n nopl mass
noun Fackel f -n
noun Faden m umlaut - mass
noun Fagott n -e
noun Fähigkeit f -en mass
noun Fahne f -n
noun Fähre f -n link=Fähr vehicle
noun Fahrer m - +in person
noun Fahrerlaubnis f -se
noun Fahrgast m umlaut -e person
noun Fahrkarte f -n
noun Fahrlässigkeit f nopl mass
noun Fahrlehrer m - +in person
noun Fahrplan m umlaut -e
noun Fahrpreis m -e
noun Fahrprüfung f -en
noun Fahrrad n umlaut -er vehicle
noun Fahrradfahrer m - +in person
noun Fahrschein m -e
noun Fahrspur f -en place
noun Fahrstuhl m umlaut -e
noun Fahrstunde f -n
noun Fahrt f -en event
noun Fährte f -n place
noun Fahrzeug n -e vehicle
noun Fakt m -en
noun Faktor m -en
noun Falke m -n weak animal
noun Fall m umlaut -e
noun Falle f -n
noun Fallschirm m -e
noun Fallschirmspringen n nopl mass
noun Falschmeldung f -en
noun Fälschung f -en
noun Falte f -n
noun Familie f -n person
noun Familienangehörige adjectival
noun Familienbetrieb m -e
noun Familienname m -n weak gen=Familiennamens
noun Fan m -s person
noun Fanatiker m - +in person
noun Fangfrage f -n
noun Fantasie f -n link=Fantasie mass
noun Farbe f -n mass substance
noun Farbstift m -e
noun Farbstoff m -e mass substance
noun Farbton m umlaut -e mass
noun Farm f -en place
noun Farmer m - +in person
noun Faser f -n mass
noun Fass n umlaut -er container
noun Fassung f -en
noun Fastfood n nopl mass food
noun Faszination f -en
noun Faulheit f nopl mass
noun Faulpelz m -e person
noun Faultier n -e animal
noun Faust f umlaut -e body
noun Fäustling m -e
noun Faustschlag m umlaut -e
noun Favorit m -en weak +in
noun Fax n -e mass
noun Februar m -e month
noun Feder f -n
noun Federmappe f -n
noun Fee f -n person
noun Feedback n -s mass
noun Fehlalarm m -e
noun Fehlen n nopl mass
noun Fehler m -
noun Fehlgeburt f -en
noun Fehlschlag m umlaut -e mass
noun Feier f -n event
noun Feierabend m -e mass
noun Feiertag m -e mass event
noun Feige f -n food
noun Feigheit f -en mass
noun Feigling m -e person
noun Feind m -e +in person
noun Feindseligkeit f -en mass
noun Feld n -er place
noun Feldfrucht f umlaut -e
noun Feldwebel m - person
noun Feldweg m -e place
noun Felge f -n
noun Fell n -e mass
noun Fels m -en weak mass
noun Felsblock m umlaut -e
noun Felsbrocken m -
noun Felsen m - mass
noun Feminismus m nopl mass
noun Feminist m -en weak person
noun Feministin f -nen person
noun Fenster n -
noun Fensterladen m umlaut -
noun Fensterplatz m umlaut -e
noun Fensterscheibe f -n
noun Ferien plural event
noun Fernbedienung f -en
noun Fernbeziehung f -en
noun Fernfahrer m - +in person
noun Ferngespräch n -e
noun Fernglas n umlaut -er
noun Fernrohr n -e
noun Fernsehen n nopl link=Fernseh mass
noun Fernseher m -
noun Fernsehgerät n -e mass
noun Fernsehsender m -
noun Fernsehsendung f -en
noun Fernstraße f -n place
noun Ferrari m -s vehicle
noun Ferse f -n body
noun Fertigkeit f -en mass
noun Fertigstellung f -en mass
noun Fertigung f -en mass
noun Fest n -e event
noun Festessen n - event
noun Festival n -s event
noun Festland n nopl place
noun Festnahme f -n mass
noun Festnetz n -e
noun Festplatte f -n
noun Festung f -en place
noun Fete f -n event
noun Fett n -e mass substance
noun Fettleibigkeit f nopl mass
noun Fetzen m - mass
noun Feuchtigkeit f nopl mass
noun Feuer n - mass
noun Feuerholz n nopl mass substance
noun Feuerlöscher m -
noun Feuerwehr f -en
noun Feuerwehrmann m pl=Feuerwehrleute person male
noun Feuerwerk n -e
noun Feuerwerkskörper m -
noun Feuerzeug n -e
noun Fiasko n -s
noun Fieber n nopl mass
noun Fiedel f -n
noun Figur f -en
noun Fiktion f -en mass
noun Filiale f -n
noun Film m -e
noun Filmmaterial n nopl mass
noun Filmmusik f -en
noun Filter m -
noun Finale n - event
noun Finalist m -en weak +in person
noun Finanzen plural link=Finanz
noun Finanzierung f -en mass
noun Finanzkrise f -n
noun Finanzministerium n pl=Finanzministerien
noun Finger m - body
noun Fingerabdruck m umlaut -e
noun Fingerfertigkeit f nopl mass
noun Fingerkuppe f -n body
noun Fingernagel m umlaut - body
noun Fingerspitze f -n body
noun Finne m -n weak fem=Finnin person
noun Finnisch n nopl mass language
noun Finsternis f -se mass
noun Firma f pl=Firmen link=Firmen
noun Fisch m -e mass animal
noun Fischer m - +in person
noun Fischerei f nopl mass
noun Fitness f nopl mass
noun Fitnessstudio n -s place
noun Fläche f -n place
noun Flächenbrand m umlaut -e event
noun Flagge f -n
noun Flamme f -n
noun Flanke f -n
noun Flasche f -n container
noun Flaschengeist m -er person
noun Flaute f -n
noun Fleck m -en
noun Fledermaus f umlaut -e animal
noun Fleisch n nopl mass food
noun Fleischer m - +in person
noun Fleiß m nopl mass
noun Flexibilität f nopl mass
noun Flicken m -
noun Fliege f -n animal
noun Flieger m - vehicle
noun Fliese f -n
noun Fließband n umlaut -er
noun Flinte f -n
noun Flipflop m -s
noun Flitterwochen plural event
noun Flocke f -n
noun Floh m umlaut -e animal
noun Flohmarkt m umlaut -e place
noun Flop m -s
noun Flora f nopl mass
noun Floß n umlaut -e vehicle
noun Flöte f -n
noun Flotte f -n
noun Fluch m umlaut -e
noun Flucht f -en mass
noun Flüchtige adjectival person
noun Flüchtling m -e person
noun Flug m umlaut -e event
noun Flugbegleiter m - +in person
noun Flügel m - body
noun Fluggesellschaft f -en
noun Flughafen m umlaut - place
noun Flugreise f -n event
noun Flugsteig m -e
noun Flugzeug n -e vehicle
noun Flugzeugabsturz m umlaut -e event
noun Flugzeugunfall m umlaut -e event
noun Flugzeugunglück n -e event
noun Flur m -e place
noun Fluss m umlaut -e place
noun Flüssigkeit f -en mass substance
noun Flusspferd n -e animal
noun Flussufer n - place
noun Flüstern n nopl
noun Flüsterton m nopl
noun Flut f -en event
noun Föhn m -e
noun Fokus m -se mass
noun Folge f -n
noun Folie f -n
noun Folter f -n mass
noun Fön m -e
noun Fonds m -
noun Football m nopl mass
noun Forderung f -en mass
noun Förderung f -en mass
noun Forelle f -n animal
noun Form f -en mass
noun Formalität f -en
noun Format n -e
noun Formation f -en mass
noun Formel f -n
noun Formular n -e mass
noun Forscher m - +in person
noun Forschung f -en mass
noun Förster m - +in person
noun Fort n -s place
noun Fortschritt m -e
noun Forum n pl=Foren
noun Fossil n pl=Fossilien
noun Foto n -s
noun Fotoapparat m -e
noun Fotograf m -en weak +in person
noun Fotografie f -n
noun Foul n -s
noun Foyer n -s place
noun Fracht f -en mass
noun Frachter m - vehicle
noun Frage f -n link=Frage
noun Fragebogen m umlaut -
noun Fragezeichen n -
noun Fragment n -e
noun Fraktur f -en
noun Franzose m -n weak fem=Französin person male
noun Französisch n nopl mass language
noun Frau f -en link=Frauen person female
noun Frauenheld m -en weak person male
noun Freak m -s person
noun Frechheit f -en mass
noun Freibad n umlaut -er place
noun Freigabe f -n mass
noun Freiheit f -en mass
noun Freiheitsstatue f -n
noun Freiheitsstrafe f -n mass
noun Freilassung f -en
noun Freiluftkonzert n -e event
noun Freimütigkeit f nopl mass
noun Freitag m -e day
noun Freiwillige adjectival person
noun Freiwilligenarbeit f nopl mass
noun Freizeit f nopl mass
noun Freizeitbeschäftigung f -en
noun Freizeitpark m -s place
noun Fremde adjectival person
noun Fremdsprache f -n
noun Freude f -n mass
noun Freund m -e +in link=Freundes person
noun Freundeskreis m -e
noun Freundin f -nen person female
noun Freundlichkeit f -en mass
noun Freundschaft f -en mass
noun Friede m nopl weak gen=Friedens mass
noun Frieden m nopl link=Friedens mass
noun Friedensvertrag m umlaut -e
noun Friedhof m umlaut -e place
noun Frisbee n -s
noun Frisbeescheibe f -n mass
noun Frischvermählte adjectival person
noun Friseur m -e +in person
noun Friseursalon m -s place
noun Friseuse f -n person
noun Frisör m -e +in person
noun Frist f -en
noun Frisur f -en
noun Front f -en
noun Frosch m umlaut -e animal
noun Frost m umlaut -e mass
noun Frucht f umlaut -e mass food
noun Fruchtbarkeit f -en mass
noun Fruchtfleisch n nopl mass substance
noun Frühaufsteher m - +in person
noun Frühjahr n -e link=Frühjahrs mass season
noun Frühling m -e mass season
noun Frühlingsferien plural
noun Frühlingsrolle f -n food
noun Frühstück n -e link=Frühstücks mass food
noun Frust m nopl mass
noun Frustration f -en mass
noun Fuchs m umlaut -e animal
noun Führer m - +in person
noun Führerschein m -e
noun Führerscheinprüfung f -en
noun Führung f -en
noun Führungskraft f umlaut -e person
noun Füller m -
noun Füllfederhalter m -
noun Füllung f -en
noun Fundament n -e
noun Fundbüro n -s place
noun Fünfsternehotel n -s place
noun Funk m nopl mass
noun Funke m -n weak gen=Funkens
noun Funktion f -en
noun Funktionalität f -en mass
noun Funktionär m -e +in person
noun Furcht f nopl mass
noun Fürsorge f nopl mass
noun Fürst m -en weak person male
noun Fusion f -en mass
noun Fuß m umlaut -e body
noun Fußabdruck m umlaut -e
noun Fußball m mass umlaut -e
noun Fußballer m - +in person
noun Fußballweltmeisterschaft f -en event
noun Fußboden m umlaut - place
noun Fußgänger m - +in person
noun Fußgängerbrücke f -n place
noun Fußgängerüberweg m -e place
noun Fußmarsch m umlaut -e event
noun Fußspur f -en
noun Fußstapfen m -
noun Fußweg m -e
noun Fußzeile f -n
noun Futter n nopl mass food
noun Fütterung f -en mass
noun Gabe f -n
noun Gabel f -n
noun Gabelstapler m - vehicle
noun Gag m -s
noun Gähnen n nopl
noun Galaxie f -n place
noun Galerie f -n place
noun Gallone f -n unit
noun Gang m umlaut -e mass
noun Gangart f -en
noun Gangster m - person
noun Gans f umlaut -e link=Gänse animal
noun Gänseblümchen n -
noun Gänsehaut f nopl
noun Garage f -n place
noun Garantie f -n link=Garantie
noun Garderobe f -n
noun Gardine f -n
noun Garn n -e mass
noun Garnele f -n animal
noun Garten m umlaut - place
noun Gartenarbeit f -en mass
noun Gärtner m - +in person
noun Gärtnerei f -en place
noun Gas n -e mass substance
noun Gasse f -n place
noun Gassenkind n -er person
noun Gast m umlaut -e link=Gäste person
noun Gastfamilie f -n
noun Gastfamilienaufenthalt m -e
noun Gastfreundschaft f nopl mass
noun Gastgeber m - +in person
noun Gasthaus n umlaut -er place
noun Gasthof m umlaut -e place
noun Gaststätte f -n place
noun Gatte m -n weak person male
noun Gattin f -nen person female
noun Gaul m umlaut -e animal
noun Gaumen m - body
noun Gauner m - +in person
noun Gebärdensprache f -n mass
noun Gebärmutter f umlaut - body
noun Gebäude n - place
noun Gebet n -e mass
noun Gebiet n -e place
noun Gebirge n - place
noun Gebot n -e
noun Gebrauch m link=Gebrauchs mass umlaut -e
noun Gebrauchsanweisung f -en
noun Gebrauchtwagen m - vehicle
noun Gebrüll n nopl
noun Gebühr f -en mass
noun Geburt f -en link=Geburts mass event
noun Geburtsdatum n pl=Geburtsdaten
noun Geburtshaus n umlaut -er place
noun Geburtsort m -e place
noun Geburtstag m -e link=Geburtstags event
noun Geburtstagsfeier f -n event
noun Geburtstagsparty f -s event
noun Geburtsurkunde f -n
noun Gebüsch n -e
noun Gedächtnis n -se mass
noun Gedanke m -n weak gen=Gedankens mass
noun Gedankenstrich m -e
noun Gedenken n nopl mass
noun Gedenkstätte f -n place
noun Gedicht n -e
noun Geduld f nopl mass
noun Gefahr f -en link=Gefahren mass
noun Gefährte m -n weak fem=Gefährtin person
noun Gefallen m -
noun Gefangene adjectival person
noun Gefangenschaft f -en mass
noun Gefängnis n -se mass place
noun Gefängnisdirektor m -en +in person
noun Gefängnisstrafe f -n
noun Gefäß n -e
noun Gefecht n -e mass
noun Geflüchtete adjectival person
noun Gefolge n -
noun Gefrierschrank m umlaut -e
noun Gefühl n -e link=Gefühls
noun Gegebenheit f -en
noun Gegend f -en place
noun Gegengift n -e
noun Gegenmittel n -
noun Gegensatz m umlaut -e mass
noun Gegenstand m umlaut -e
noun Gegenteil n -e
noun Gegenwart f nopl
noun Gegner m - +in person
noun Gehalt n umlaut -er link=Gehalts
noun Gehaltserhöhung f -en
noun Gehaltsliste f -n
noun Geheimdienst m -e
noun Geheimhaltung f nopl mass
noun Geheimnis n -se
noun Geheimwaffe f -n
noun Geheimzahl f -en
noun Gehirn n -e body
noun Gehirnwäsche f -n mass
noun Gehör n nopl mass
noun Gehorsam m nopl mass
noun Gehsteig m -e place
noun Gehweg m -e place
noun Gehweite f nopl mass
noun Geier m - animal
noun Geige f -n
noun Geiger m - +in person
noun Geigerzähler m -
noun Geisel f -n person
noun Geist m -er link=Geistes
noun Geisteskrankheit f -en
noun Geizhals m umlaut -e person
noun Geizkragen m - person
noun Gejammer n nopl mass
noun Gelächter n nopl mass
noun Gelage n - event
noun Gelände n - mass place
noun Geländer n -
noun Geld n -er mass
noun Geldanlage f -n mass
noun Geldautomat m -en weak
noun Geldbetrag m umlaut -e
noun Geldbeutel m -
noun Geldbörse f -n
noun Gelder plural
noun Geldmittel plural
noun Geldschein m -e
noun Geldschrank m umlaut -e
noun Geldstrafe f -n
noun Geldsumme f -n
noun Geldverschwendung f nopl
noun Gelee n -s mass food
noun Gelegenheit f -en
noun Gelehrte adjectival person
noun Gelenk n -e body
noun Geliebte adjectival person
noun Gelübde n -
noun Gemälde n -
noun Gemecker n nopl mass
noun Gemeinde f -n
noun Gemeinheit f -en mass
noun Gemeinsamkeit f -en
noun Gemeinschaft f -en
noun Gemisch n -e
noun Gemurmel n nopl
noun Gemüse n - food
noun Gemüt n -er
noun Genauigkeit f nopl mass
noun Genehmigung f -en mass
noun General m umlaut -e +in person
noun Generalschlüssel m -
noun Generation f -en
noun Genesung f -en mass
noun Genick n -e body
noun Genie n -s person
noun Genitiv m -e
noun Genörgel n nopl mass
noun Gentleman m pl=Gentlemen person male
noun Genuss m umlaut -e mass
noun Geografie f nopl mass
noun Geometrie f nopl mass
noun Gepäck n nopl mass
noun Gepäckstück n -e
noun Gepäckträger m - +in person
noun Geplänkel n - mass
noun Geplapper n nopl mass
noun Gerät n -e
noun Gerätetauchen n nopl mass
noun Geräusch n -e mass
noun Gerechtigkeit f nopl mass
noun Gerede n nopl mass
noun Gericht n -e link=Gerichts mass place
noun Gerichtshof m umlaut -e mass place
noun Gerichtsmediziner m - +in person
noun Gerichtssaal m pl=Gerichtssäle place
noun Gerichtsverfahren n - event mass
noun Gerichtsverhandlung f -en event mass
noun Gerste f nopl mass food
noun Geruch m umlaut -e link=Geruchs
noun Geruchssinn m -e
noun Gerücht n -e
noun Gerümpel n nopl mass
noun Gerüst n -e
noun Gesamtsumme f -n
noun Gesang m umlaut -e
noun Geschäft n -e link=Geschäfts mass
noun Geschäftigkeit f nopl mass
noun Geschäftsfrau f -en person female
noun Geschäftsführer m - +in person
noun Geschäftsjahr n -e
noun Geschäftsleitung f -en mass
noun Geschäftsmann m pl=Geschäftsleute person male
noun Geschäftsreise f -n event
noun Geschehnis n -se event
noun Geschenk n -e
noun Geschenkpapier n -e mass
noun Geschichte f -n
noun Geschichtsbuch n umlaut -er
noun Geschick n nopl mass
noun Geschicklichkeit f nopl mass
noun Geschirr n nopl
noun Geschirrspüler m -
noun Geschlecht n -er mass
noun Geschmack m umlaut -e link=Geschmacks mass
noun Geschöpf n -e animal
noun Geschoss n -e
noun Geschwätz n nopl mass
noun Geschwindigkeit f -en mass
noun Geschwindigkeitsbegrenzung f -en
noun Geschwindigkeitsüberschreitung f -en mass
noun Geschwindigkeitsübertretung f -en mass
noun Geschwister plural person
noun Geschwisterkind n -er person
noun Geschworene adjectival person
noun Geschwür n -e
noun Gesellschaft f -en mass
noun Gesetz n -e link=Gesetzes mass
noun Gesetzentwurf m umlaut -e
noun Gesetzesentwurf m umlaut -e
noun Gesetzgebung f -en mass
noun Gesetzlose adjectival person
noun Gesicht n -er link=Gesichts body
noun Gesichtsausdruck m umlaut -e mass
noun Gesichtsfarbe f -n
noun Gesinnungswandel m -
noun Gespenst n -er
noun Gespött n nopl
noun Gespräch n -e link=Gesprächs event
noun Gesprächsthema n pl=Gesprächsthemen
noun Gestalt f -en
noun Geständnis n -se
noun Gestank m nopl
noun Geste f -n
noun Gestell n -e
noun Gesundheit f nopl mass
noun Gesundheitsversorgung f nopl mass
noun Gesundheitswesen n nopl mass
noun Gesundheitszustand m umlaut -e mass
noun Getränk n -e link=Getränke food
noun Getreide n - mass
noun Getriebe n - mass
noun Getue n nopl mass
noun Gewächshaus n umlaut -er place
noun Gewährleistung f -en mass
noun Gewahrsam m nopl mass
noun Gewalt f -en mass
noun Gewand n umlaut -er
noun Gewebe n - mass
noun Gewehr n -e
noun Gewerkschaft f -en
noun Gewicht n -e link=Gewichts mass
noun Gewinn m -e mass
noun Gewinner m - +in person
noun Gewissen n - link=Gewissens mass
noun Gewissheit f -en
noun Gewitter n - event
noun Gewohnheit f -en mass
noun Gewohnheitstier n -e
noun Gewürz n -e food
noun Gewürznelke f -n food
noun Gezeiten plural
noun Gier f nopl mass
noun Gift n -e mass substance
noun Gin m -s mass food
noun Gipfel m -
noun Gips m -e
noun Giraffe f -n animal
noun Girokonto n pl=Girokonten
noun Gitarre f -n
noun Gitarrenspieler m - +in person
noun Gitarrist m -en weak +in person
noun Gitter n -
noun Glanz m nopl
noun Glas n umlaut -er container
noun Gläschen n - container mass
noun Glatze f -n
noun Glaube m -n weak gen=Glaubens link=Glaubens mass
noun Gläubige adjectival person
noun Gläubiger m - +in person
noun Glaubwürdigkeit f nopl mass
noun Glaukom n -e mass
noun Gleichaltrige adjectival person
noun Gleichberechtigung f nopl mass
noun Gleichgewicht n -e mass
noun Gleichheit f nopl mass
noun Gleichnis n -se
noun Gleichung f -en
noun Gleis n -e
noun Gleitschirm m -e
noun Gletscher m - place
noun Glied n -er
noun Globus m pl=Globen
noun Glocke f -n
noun Glockenspiel n -e
noun Glück n nopl link=Glücks mass
noun Glückseligkeit f -en mass
noun Glückspilz m -e person
noun Glücksspiel n -e mass
noun Glücksspieler m - +in person
noun Glückssträhne f -n
noun Glückstag m -e
noun Glückszahl f -en
noun Glückwunsch m umlaut -e
noun Glühbirne f -n
noun Glühen n nopl
noun Glühwürmchen n - animal
noun Gluten n nopl mass
noun Gnade f nopl mass
noun Gold n nopl mass substance
noun Goldfisch m -e animal
noun Golf n nopl mass
noun Golfer m - +in person
noun Golfplatz m umlaut -e place
noun Golfspieler m - +in person
noun Gondoliere m pl=Gondolieri person
noun Gong m -s
noun Göre f -n person
noun Gorilla m -s animal
noun Gott m umlaut -er fem=Göttin link=Gottes person
noun Gottesdienst m -e mass
noun Gottheit f -en
noun Göttin f -nen person female
noun Gouverneur m -e +in person
noun Grab n umlaut -er place
noun Graben m umlaut - place
noun Grabmal n umlaut -er place
noun Grabrede f -n
noun Grad m - unit
noun Graffiti n -s mass
noun Grafik f -en
noun Grafschaft f -en place
noun Gramm n - unit
noun Grammatik f -en mass
noun Grammophon n -e
noun Granate f -n
noun Granit m nopl mass substance
noun Grapefruit f -s food
noun Gras n umlaut -er mass substance
noun Grashüpfer m - animal
noun Grat m -e
noun Gräte f -n body
noun Grauen n nopl mass
noun Grauzone f -n
noun Gravitation f nopl mass
noun Greis m -e person
noun Gremium n pl=Gremien
noun Grenze f -n
noun Grieche m -n weak fem=Griechin person
noun Griechisch n nopl mass language
noun Griff m -e
noun Grill m -s
noun Grille f -n animal
noun Grillparty f -s event
noun Grimasse f -n
noun Grinsen n nopl
noun Grippe f -n link=Grippe mass
noun Grizzlybär m -en weak animal
noun Groll m nopl
noun Grollen n nopl
noun Großbuchstabe m -n weak
noun Größe f -n mass
noun Großeltern plural person
noun Großelternteil m -e person
noun Größenordnung f -en mass
noun Großmeister m - +in person
noun Großmutter f umlaut - person female
noun Großstadt f umlaut -e place
noun Großteil m nopl mass
noun Großvater m umlaut - person male
noun Großzügigkeit f nopl mass
noun Grube f -n place
noun Grün n nopl mass
noun Grund m umlaut -e
noun Gründer m - +in person
noun Grundlage f -n
noun Grundlagen plural
noun Grundsatz m umlaut -e mass
noun Grundschule f -n place mass
noun Grundstück n -e mass
noun Gründung f -en
noun Gruppe f -n
noun Gruppenzwang m nopl mass
noun Gruselfilm m -e
noun Gruß m umlaut -e
noun Grüße plural
noun Guckloch n umlaut -er
noun Gummi n -s mass substance
noun Gummiband n umlaut -er
noun Gunst f nopl mass
noun Gurke f -n food
noun Gurt m -e
noun Gürtel m -
noun Güte f nopl mass
noun Gutenachtgeschichte f -n
noun Güter plural
noun Güterzug m umlaut -e vehicle
noun Guthaben n - mass
noun Gutschein m -e
noun Gymnasiast m -en weak +in person
noun Gymnasium n pl=Gymnasien place mass
noun Haar n -e mass body
noun Haaransatz m umlaut -e
noun Haarbürste f -n
noun Haarschnitt m -e
noun Haarspalterei f -en mass
noun Habicht m -e animal
noun Habseligkeiten plural
noun Hacker m - +in person
noun Hackfleisch n nopl mass food
noun Hafen m umlaut - place mass
noun Hafer m nopl food
noun Haferbrei m nopl mass food
noun Haferflocken plural food
noun Haft f nopl mass
noun Haftanstalt f -en place mass
noun Haftbefehl m -e
noun Häftling m -e person
noun Haftstrafe f -n
noun Hagel m nopl mass
noun Hahn m umlaut -e animal
noun Hähnchen n - mass food
noun Hähnchenkeule f -n
noun Hai m -e animal
noun Haifisch m -e animal
noun Haiku n -s
noun Haken m -
noun Halbbruder m umlaut - person male
noun Halbinsel f -n place
noun Halbkugel f -n place
noun Halbleiter m -
noun Halbschwester f -n person female
noun Halbwertszeit f -en
noun Halbzeit f -en
noun Hälfte f -n
noun Halle f -n place
noun Hallenbad n umlaut -er place
noun Halluzination f -en
noun Hals m umlaut -e body
noun Halsband n umlaut -er
noun Halskette f -n
noun Halsschmerzen plural
noun Halstuch n umlaut -er
noun Halsweh n nopl
noun Halt m -e place
noun Haltestelle f -n place
noun Haltung f -en
noun Hamburger m - food
noun Hammer m umlaut -
noun Hamster m - animal
noun Hand f umlaut -e body
noun Handball m umlaut -e mass
noun Handbuch n umlaut -er
noun Händchen n - body
noun Handel m nopl link=Handels mass
noun Handeln n nopl mass
noun Handfeuerwaffe f -n
noun Handfläche f -n body
noun Handgelenk n -e body
noun Handhabung f -en mass
noun Handicap n -s
noun Handlauf m umlaut -e
noun Händler m - +in person
noun Handlung f -en mass
noun Handschelle f -n
noun Handschrift f -en mass
noun Handschuh m -e
noun Handschuhfach n umlaut -er
noun Handspiel n -e mass
noun Handstand m umlaut -e
noun Handtasche f -n
noun Handtuch n umlaut -er
noun Handvoll f - container
noun Handwerk n -e mass
noun Handwerker m - person male
noun Handy n -s
noun Hang m umlaut -e place
noun Hängematte f -n
noun Happen m -
noun Happy_End n -s
noun Hardware f nopl link=Hardware mass
noun Harfe f -n
noun Harke f -n
noun Harmonie f -n mass
noun Harnblase f -n body
noun Härte f -n mass
noun Hartnäckigkeit f nopl mass
noun Harz n -e mass substance
noun Häschen n - animal
noun Hase m -n weak animal
noun Haselnuss f umlaut -e food
noun Hasenfuß m umlaut -e person
noun Hass m nopl mass
noun Hast f nopl mass
noun Haufen m - container
noun Haupt n umlaut -er body
noun Hauptbahnhof m umlaut -e place
noun Haupteingang m umlaut -e place
noun Hauptfach n umlaut -er
noun Hauptfigur f -en person
noun Hauptgericht n -e food
noun Hauptgrund m umlaut -e
noun Häuptling m -e person
noun Hauptmann m pl=Hauptleute person
noun Hauptproblem n -e
noun Hauptquartier n -e place
noun Hauptsache f -n
noun Hauptsitz m -e place
noun Hauptstadt f umlaut -e place
noun Hauptstraße f -n place
noun Hauptursache f -n
noun Hauptverkehrszeit f -en mass
noun Haus n umlaut -er place
noun Hausarbeit f -en
noun Hausarrest m nopl mass
noun Hausarzt m umlaut -e fem=Hausärztin person
noun Hausaufgabe f -n mass
noun Hausaufgaben plural
noun Hausbesitzer m - +in person
noun Häuschen n - place
noun Häuserblock m -s
noun Hausfrau f -en person female
noun Haushalt m -e link=Haushalts
noun Hausmädchen n - person female
noun Hausmann m umlaut -er person male
noun Hausmeister m - +in person
noun Hausschuh m -e
noun Haustier n -e animal
noun Haustür f -en
noun Hausunterricht m nopl mass
noun Haut f umlaut -e body mass
noun Hautpflege f nopl link=Hautpflege mass
noun Headset n -s
noun Hebamme f -n person female
noun Hebel m -
noun Hebräisch n nopl mass language
noun Hecht m -e animal
noun Heck n -s
noun Hecke f -n
noun Heckenschütze m -n weak person
noun Heckklappe f -n
noun Heer n -e
noun Hefe f -n mass food
noun Heft n -e
noun Heftchen n -
noun Hefter m -
noun Heidekraut n nopl mass
noun Heidelbeere f -n food
noun Heilige adjectival person
noun Heilmittel n -
noun Heilung f -en
noun Heim n -e place mass
noun Heimat f nopl place mass
noun Heimatland n umlaut -er place
noun Heimatort m -e place
noun Heimatstadt f umlaut -e place
noun Heimweg m -e
noun Heimweh n nopl mass
noun Heirat f -en link=Heirats mass
noun Heiratsantrag m umlaut -e
noun Heißhunger m nopl
noun Heißluftballon m -s vehicle
noun Heizgerät n -e
noun Heizkörper m -
noun Heizöl n nopl mass substance
noun Heizung f -en mass
noun Held m -en weak +in person
noun Heldin f -nen person female
noun Helfer m - +in person
noun Helikopter m - vehicle
noun Helium n nopl mass substance
noun Helligkeit f -en mass
noun Hellseher m - +in person
noun Helm m -e
noun Hemd n -en
noun Hemisphäre f -n place
noun Henkel m -
noun Henker m - +in person
noun Henne f -n animal
noun Herangehensweise f -n
noun Herausforderung f -en
noun Herausgeber m - +in person
noun Herberge f -n place
noun Herbst m -e season mass
noun Herd m -e
noun Herde f -n container
noun Hering m -e animal
noun Herkunft f nopl link=Herkunfts mass
noun Heroin n nopl mass substance
noun Herr m -en weak person male
noun Herrenhaus n umlaut -er place
noun Herrlichkeit f -en mass
noun Herrschaft f mass -en
noun Herrscher m - +in person
noun Hersteller m - +in person
noun Herstellung f -en mass
noun Herz n -en weak gen=Herzens link=Herz body
noun Herzanfall m umlaut -e event
noun Herzinfarkt m -e event
noun Herzog m umlaut -e person male
noun Herzschlag m umlaut -e
noun Herzschrittmacher m -
noun Heu n nopl mass
noun Heuchelei f -en mass
noun Heuchler m - +in person
noun Heulsuse f -n person
noun Heuschnupfen m nopl mass
noun Heuschrecke f -n animal
noun Hexe f -n person female
noun Hexenmeister m - person
noun Hexerei f -en mass
noun Hierarchie f -n
noun High-Five n -s
noun Highschool f -s place mass
noun Hilfe f -n link=Hilfs mass
noun Hilferuf m -e
noun Hilfeschrei m -e
noun Hilflosigkeit f -en mass
noun Hilfskellner m - +in person
noun Hilfsmittel n -
noun Himbeere f -n link=Himbeer food
noun Himmel m - place
noun Hinblick m nopl mass
noun Hindernis n -se
noun Hingabe f nopl mass
noun Hinrichtung f -en mass
noun Hinsicht f -en
noun Hintergrund m umlaut -e
noun Hinterhalt m -e
noun Hinterhof m umlaut -e place
noun Hintern m - body
noun Hintertür f -en
noun Hinweis m -e
noun Hippie m -s person
noun Hirn n -e body
noun Hirngespinst n -e mass
noun Hirsch m -e animal
noun Historiker m - +in person
noun Hit m -s
noun Hitze f nopl link=Hitze mass
noun HIV n nopl mass
noun Hobby n -s
noun Hobbyfotograf m -en weak +in person
noun Hochachtung f -en mass
noun Hochbett n -en
noun Hochgeschwindigkeitszug m umlaut -e vehicle
noun Hochhaus n umlaut -er place
noun Hochmut m nopl mass
noun Hochschulabschluss m umlaut -e
noun Hochschule f -n mass place
noun Hochstapler m - person male +in
noun Höchstgeschwindigkeit f -en
noun Hochstuhl m umlaut -e
noun Hochverrat m nopl mass
noun Hochwasser n - event
noun Hochzeit f -en link=Hochzeits event
noun Hochzeitsreise f -n event
noun Hochzeitstag m -e event
noun Hocker m -
noun Höcker m -
noun Hockey n nopl mass
noun Hof m umlaut -e place
noun Hoffnung f -en mass
noun Höflichkeit f -en mass
noun Hofnarr m -en weak person
noun Höhe f -n mass
noun Hoheitsgebiet n -e place mass
noun Höhenangst f nopl mass
noun Höhepunkt m -e
noun Höhle f -n place
noun Höhlenbewohner m - +in person
noun Hölle f -n place mass
noun Holster n -
noun Holz n umlaut -er mass substance
noun Holzfäller m - +in person
noun Holzscheit n -e
noun Holzschuh m -e
noun Homosexualität f nopl mass
noun Honig m nopl mass food
noun Honorar n -e
noun Hörbuch n umlaut -er
noun Hörensagen n nopl mass
noun Hörer m - +in person
noun Hörgerät n -e
noun Horizont m -e
noun Hormon n -e
noun Horn n umlaut -er
noun Hörnchen n - food
noun Hornisse f -n animal
noun Horoskop n -e
noun Horror m nopl mass
noun Horrorfilm m -e
noun Hörweite f nopl mass
noun Höschen n -
noun Hose f -n
noun Hosentasche f -n
noun Hosenträger plural
noun Hospital n umlaut -er mass place
noun Hotdog m -s
noun Hotel n -s place
noun Hotelpage m -n weak person
noun Hubschrauber m - vehicle
noun Huf m -e body
noun Hufeisen n -
noun Hüfte f -n link=Hüft body
noun Hügel m - place
noun Huhn n umlaut -er link=Hühner animal
noun Hühnchen n - mass food
noun Hühnerfleisch n nopl mass food
noun Hühnerstall m umlaut -e place
noun Hula m nopl mass
noun Hula-Hoop-Reifen m -
noun Hülle f -n
noun Hülse f -n
noun Hummel f -n animal
noun Hummer m - mass animal
noun Humor m nopl mass
noun Hund m -e link=Hunde animal
noun Hündchen n - animal
noun Hundehalter m - +in person
noun Hundehütte f -n place
noun Hundert n -e
noun Hundertfüßer m - animal
noun Hunger m nopl mass
noun Hungersnot f umlaut -e
noun Hungertod m nopl mass
noun Hupe f -n
noun Hürde f -n
noun Hurrikan m -s event
noun Husten m nopl
noun Hustensaft m umlaut -e mass
noun Hut m umlaut -e
noun Hüter m - +in person
noun Hütte f -n place
noun Hybrid m -e
noun Hydrant m -en weak
noun Hygiene f -n mass
noun Hymne f -n
noun Hypothek f -en
noun Hypothese f -n
noun Ideal n -e
noun Idee f -n
noun Identifizierung f -en mass
noun Identität f -en
noun Idiot m -en weak +in person
noun Idol n -e
noun Igel m - animal
noun Ignoranz f nopl mass
noun Ikone f -n
noun Illusion f -en
noun Illustration f -en
noun Image n -s
noun Imbiss m -e food
noun Imitation f -en mass
noun Imker m - +in person
noun Immigrant m -en weak +in person
noun Immobilien plural
noun Immobilienmakler m - +in person
noun Immunität f nopl mass
noun Immunsystem n -e
noun Imperium n pl=Imperien place
noun Impfstoff m -e
noun Impfung f -en mass
noun Implikation f -en
noun Import m -e
noun Impuls m -e
noun Inder m - +in person
noun Index m pl=Indizes
noun Indianer m - +in person
noun Individuum n pl=Individuen person
noun Indonesisch n nopl mass language
noun Industrialisierung f -en mass
noun Industrie f -n link=Industrie mass
noun Infektion f -en mass
noun Inflation f -en mass
noun Info f -s mass
noun Informatik f nopl mass
noun Information f -en mass
noun Informationen plural
noun Infrastruktur f -en mass
noun Ingenieur m -e +in person
noun Ingenieurwesen n nopl mass
noun Ingwer m nopl mass food
noun Inhaber m - +in person
noun Inhalt m -e mass
noun Initiale f -n
noun Initiative f -n mass
noun Inka m -s person
noun Inklusion f nopl mass
noun Inkompetenz f nopl mass
noun Inlineskate m -s
noun Innenfutter n -
noun Innenhof m umlaut -e place
noun Innenraum m umlaut -e place
noun Innenseite f -n
noun Innenstadt f umlaut -e place
noun Innovation f -en mass
noun Insasse m -n weak fem=Insassin person
noun Inschrift f -en
noun Insekt n -en link=Insekten animal
noun Insel f -n place
noun Inselbewohner m - +in person
noun Insolvenz f -en mass
noun Inspektion f -en mass
noun Inspektor m -en +in person
noun Inspiration f -en mass
noun Installation f -en mass
noun Instandhaltung f -en mass
noun Instinkt m -e mass
noun Institut n -e place
noun Institution f -en
noun Instrument n -e
noun Integration f -en mass
noun Integrität f nopl mass
noun Intellektuelle adjectival person
noun Intelligenz f nopl mass
noun Intensität f -en mass
noun Intensivstation f -en place
noun Interaktion f -en mass
noun Interesse n -n mass
noun Internat n -e place
noun Internet n nopl mass
noun Internetseite f -n
noun Interpretation f -en mass
noun Intervall n -e
noun Intervention f -en mass
noun Interview n -s event
noun Intrige f -n
noun Intuition f -en mass
noun Invasion f -en event
noun Investition f -en mass
noun Investor m -en +in person
noun iPad n -s
noun iPhone n -s
noun iPod m -s
noun Irisch n nopl mass language
noun Irre adjectival person
noun Irrgarten m umlaut - place
noun Irrsinn m nopl mass
noun Irrtum m umlaut -er
noun Isländisch n nopl mass language
noun Italiener m - +in person
noun Italienisch n nopl mass language
noun Ja n -s
noun Jacht f -en vehicle
noun Jacke f -n
noun Jackett n -s
noun Jagd f -en mass
noun Jäger m - +in person
noun Jahr n -e link=Jahres duration
noun Jahrbuch n umlaut -er
noun Jahrestag m -e event
noun Jahreszeit f -en
noun Jahrhundert n -e duration
noun Jahrmarkt m umlaut -e event
noun Jahrzehnt n -e duration
noun Jalousie f -n
noun Jammer m nopl mass
noun Januar m -e month
noun Japaner m - +in person
noun Japanisch n nopl mass language
noun Jasager m - person
noun Jazz m nopl mass
noun Jeans f -
noun Jeansstoff m -e mass substance
noun Jeep m -s vehicle
noun Jet m -s vehicle
noun Jetlag m -s mass
noun Jiddisch n nopl mass language
noun Jingle m -s
noun Jo-Jo n -s
noun Job m -s
noun Joggen n nopl link=Jogging mass
noun Joghurt m -s mass food
noun Jongleur m -e +in person
noun Journalist m -en weak +in person
noun Joystick m -s
noun Jubel m nopl mass
noun Jubiläum n pl=Jubiläen event
noun Juckreiz m -e
noun Jude m -n weak fem=Jüdin person
noun Judo n nopl mass
noun Jugend f nopl mass
noun Jugendherberge f -n place
noun Jugendliche adjectival person
noun Jukebox f -en
noun Juli m -s month
noun Junge m -n weak person male
noun Jünger m - +in person
noun Jungfernfahrt f -en
noun Jungfrau f -en person
noun Junggeselle m -n weak person male
noun Jungs plural person male
noun Jungtier n -e animal
noun Juni m -s month
noun Junior m -en person
noun Junkfood n nopl mass food
noun Jura n nopl mass
noun Jurist m -en weak +in person
noun Jury f -s
noun Justiz f nopl mass
noun Juwel n -en
noun Kabel n -
noun Kabine f -n place
noun Kabinett n -e
noun Kabuki n nopl mass
noun Kabylisch n nopl mass language
noun Kachel f -n
noun Kader m -
noun Käfer m - animal
noun Kaffee m -s mass food
noun Kaffeekanne f -n
noun Kaffeemaschine f -n
noun Käfig m -e
noun Kahlköpfigkeit f nopl mass
noun Kai m -s place
noun Kaiser m - +in person male
noun Kajak n -s vehicle
noun Kakao m -s mass food
noun Kakerlake f -n animal
noun Kaktus m pl=Kakteen
noun Kalb n umlaut -er animal
noun Kalender m -
noun Kalium n nopl mass substance
noun Kalligraphie f -n mass
noun Kalmar m -e animal
noun Kalorie f -n unit
noun Kälte f nopl link=Kälte mass
noun Kältewelle f -n
noun Kamel n -e animal
noun Kamera f -s
noun Kamerad m -en weak +in
noun Kameradschaft f nopl mass
noun Kameramann m umlaut -er person
noun Kamille f -n mass
noun Kamin m -e
noun Kamm m umlaut -e
noun Kammer f -n place
noun Kampagne f -n event
noun Kampf m umlaut -e event
noun Kämpfer m - +in person
noun Kampfkunst f umlaut -e
noun Kampfsport m nopl
noun Kanadier m - +in person
noun Kanal m umlaut -e
noun Kanapee n -s
noun Kanarienvogel m umlaut - animal
noun Kandidat m -en weak +in person
noun Känguru n -s animal
noun Kaninchen n - animal
noun Kanji n -s
noun Kanne f -n container
noun Kannibale m -n weak fem=Kannibalin person
noun Kanone f -n
noun Kante f -n
noun Kantine f -n place
noun Kanu n -s vehicle
noun Kanzler m - +in person
noun Kap n -s
noun Kapazität f -en mass
noun Kapelle f -n place
noun Kapital n nopl mass
noun Kapitän m -e +in person
noun Kapitel n -
noun Kapitulation f -en mass
noun Kappe f -n
noun Kapsel f -n
noun Kapuze f -n
noun Karaoke n nopl mass
noun Karate n nopl mass
noun Kardinal m umlaut -e person
noun Kardiologe m -n weak fem=Kardiologin person
noun Karies f nopl mass
noun Karikatur f -en
noun Karneval m -e event
noun Karotte f -n food
noun Karpfen m - animal
noun Karre f -n vehicle
noun Karren m - vehicle
noun Karriere f -n link=Karriere
noun Karte f -n
noun Kartoffel f -n food
noun Kartoffelbrei m nopl food
noun Kartoffelchip m -s food
noun Kartoffelpüree n -s food
noun Karton m -s container
noun Karussell n -s
noun Käse m - mass food
noun Käsekuchen m - mass food
noun Kasino n -s place
noun Kasse f -n
noun Kassenbon m -s
noun Kassenschlager m -
noun Kassenwart m -e +in person
noun Kassette f -n mass
noun Kassierer m - +in person
noun Kastanie f -n food
noun Kasten m umlaut - container
noun Katalanisch n nopl mass language
noun Katalog m -e
noun Katastrophe f -n event mass
noun Kategorie f -n
noun Kater m - animal
noun Kathedrale f -n place
noun Katholik m -en weak +in person
noun Kätzchen n - animal
noun Katze f -n animal
noun Katzenminze f nopl mass
noun Katzensprung m umlaut -e
noun Kauderwelsch n nopl mass
noun Kauf m umlaut -e
noun Käufer m - +in person
noun Kaufhaus n umlaut -er place
noun Kaufmann m pl=Kaufleute fem=Kauffrau person
noun Kaugummi m -s mass food
noun Kaulquappe f -n animal
noun Kaution f -en
noun Kauz m umlaut -e person
noun Kavallerie f -n mass
noun Kaviar m nopl mass food
noun Kegel m -
noun Kehle f -n body
noun Kehrseite f -n
noun Keim m -e
noun Keks m -e food
noun Keksdose f -n
noun Keller m - place
noun Kellner m - +in person
noun Kellnerin f -nen person female
noun Kenntnis f -se mass
noun Kennwort n umlaut -er
noun Kennzeichen n -
noun Kerl m -e person male
noun Kerlchen n - person male
noun Kern m -e
noun Kernenergie f -n mass
noun Kernkraft f nopl mass
noun Kernkraftwerk n -e place
noun Kernwaffe f -n
noun Kerze f -n
noun Kerzenlicht n nopl mass
noun Kerzenschein m nopl mass
noun Kessel m -
noun Ketchup m -s mass food
noun Kette f -n
noun Kettenraucher m - +in person
noun Kettensäge f -n
noun Ketzer m - +in person
noun Keyboard n -s
noun KI f -s mass
noun Kichern n nopl
noun Kiefer f -n
noun Kiesel m -
noun Kieselstein m -e
noun Killer m - person
noun Kilo n -s unit
noun Kilogramm n - unit
noun Kilometer m - unit
noun Kilt m -s
noun Kimono m -s
noun Kind n -er link=Kinder person
noun Kinderbett n -en
noun Kinderbuch n umlaut -er
noun Kindergarten m umlaut - mass place
noun Kinderkrippe f -n place
noun Kinderlähmung f nopl mass
noun Kindermädchen n - person female
noun Kinderspiel n -e
noun Kinderwagen m - vehicle
noun Kinderzimmer n - place
noun Kindheit f -en mass
noun Kinn n -e body
noun Kino n -s place
noun Kiosk m -e place
noun Kirche f -n mass place
noun Kirchengemeinde f -n
noun Kirschblüte f -n
noun Kirsche f -n link=Kirsch food
noun Kissen n -
noun Kissenbezug m umlaut -e
noun Kiste f -n container
noun Kittchen n - place mass
noun Klage f -n
noun Klammer f -n
noun Klamotten plural
noun Klang m umlaut -e mass
noun Klappe f -n
noun Klapprechner m -
noun Klappstuhl m umlaut -e
noun Klaps m -e
noun Klarinette f -n
noun Klasse f -n mass
noun Klassenarbeit f -en event
noun Klassenkamerad m -en weak +in person
noun Klassenlehrer m - +in person
noun Klassenraum m umlaut -e place
noun Klassentreffen n - event
noun Klassenzimmer n - place
noun Klassiker m -
noun Klatsch m nopl mass
noun Klatschbase f -n mass
noun Klatschmaul n umlaut -er person
noun Klaue f -n body
noun Klausel f -n
noun Klausur f -en event
noun Klavier n -e mass
noun Klavierstunde f -n
noun Klebeband n umlaut -er mass
noun Kleber m - mass substance
noun Klebstoff m -e mass substance
noun Klee m nopl mass
noun Kleeblatt n umlaut -er
noun Kleid n -er
noun Kleider plural
noun Kleiderbügel m -
noun Kleiderschrank m umlaut -e
noun Kleidung f nopl
noun Kleidungsstück n -e
noun Kleinbrauerei f -en place
noun Kleingeld n nopl mass
noun Kleinigkeit f -en
noun Kleinkind n -er person
noun Kleinstadt f umlaut -e place
noun Klemme f -n
noun Klempner m - +in person
noun Kleptomane m -n weak fem=Kleptomanin person
noun Kletterer m - fem=Kletterin person
noun Klick m -s
noun Klient m -en weak +in person
noun Klima n -s
noun Klimaanlage f -n
noun Klimawandel m nopl mass
noun Klinge f -n
noun Klingel f -n
noun Klingelton m umlaut -e
noun Klingonisch n nopl mass language
noun Klinik f -en place
noun Klinke f -n
noun Klippe f -n place
noun Klischee n -s
noun Klo n -s place
noun Klon m -e
noun Klopapier n nopl
noun Klopfen n nopl
noun Kloß m umlaut -e food
noun Kloster n umlaut - place
noun Klub m -s place
noun Kluft f umlaut -e
noun Klugscheißer m - +in person
noun Knabe m -n weak person male
noun Knackpunkt m -e
noun Knall m -e
noun Knappheit f -en
noun Knast m umlaut -e place mass
noun Knauf m umlaut -e
noun Knebel m -
noun Kneipe f -n place
noun Knie n - body
noun Kniebeuge f -n
noun Knoblauch m nopl mass food
noun Knoblauchzehe f -n food
noun Knöchel m - body
noun Knochen m - body
noun Knochenbruch m umlaut -e
noun Knockout m -s
noun Knödel m - food
noun Knopf m umlaut -e
noun Knopfloch n umlaut -er
noun Knospe f -n
noun Knoten m -
noun Knotenpunkt m -e place
noun Know-how n nopl mass
noun Knüppel m -
noun Koala m -s animal
noun Koalition f -en
noun Kobra f -s animal
noun Koch m umlaut -e fem=Köchin person
noun Kochbuch n umlaut -er
noun Kochen n nopl link=Koch mass
noun Kocher m -
noun Kochtopf m umlaut -e
noun Köder m - mass
noun Koffein n nopl mass substance
noun Koffer m -
noun Kofferraum m umlaut -e
noun Kohl m nopl mass food
noun Kohle f -n link=Kohle mass substance
noun Kohlendioxid n nopl mass substance
noun Kohlenhydrat n -e
noun Kohlenmonoxid n nopl mass substance
noun Kohlenstoff m nopl mass substance
noun Koje f -n
noun Kokain n nopl mass substance
noun Kokosnuss f umlaut -e link=Kokos mass food
noun Kolibri m -s animal
noun Kollege m -n weak fem=Kollegin person
noun Kollektion f -en
noun Kollision f -en event
noun Kolonie f -n place
noun Kolumne f -n
noun Koma n -s
noun Kombination f -en
noun Komet m -en weak
noun Komfort m nopl mass
noun Komiker m - +in person
noun Komitee n -s
noun Komma n -s
noun Kommandeur m -e +in person
noun Kommando n -s mass
noun Kommentar m -e mass
noun Kommilitone m -n weak fem=Kommilitonin person
noun Kommissar m -e +in person
noun Kommission f -en
noun Kommode f -n
noun Kommune f -n
noun Kommunikation f -en mass
noun Kommunist m -en weak +in person
noun Komödie f -n mass
noun Kompass m -e
noun Kompetenz f -en
noun Komplex m -e
noun Komplexität f nopl mass
noun Komplikation f -en
noun Kompliment n -e
noun Komplize m -n weak fem=Komplizin person
noun Komplott n -e
noun Komponente f -n
noun Komponist m -en weak +in person
noun Komposition f -en
noun Kompromiss m -e mass
noun Kondom n -e
noun Konferenz f -en event
noun Konfetti n nopl mass
noun Konfiguration f -en
noun Konfitüre f -n mass food
noun Konflikt m -e mass
noun Kongress m -e event
noun Kongressabgeordnete adjectival person
noun König m -e link=Königs person male
noun Königin f -nen person female
noun Königreich n -e place
noun Konkurrent m -en weak +in person
noun Konkurrenz f nopl event mass
noun Konkurs m -e mass
noun Konsequenz f -en
noun Konservative adjectival person
noun Konsole f -n
noun Konsonant m -en weak
noun Konstruktion f -en mass
noun Konsul m -n person
noun Konsum m nopl mass
noun Konsument m -en weak +in person
noun Kontakt m -e mass
noun Kontaktlinse f -n
noun Kontext m -e mass
noun Kontinent m -e place
noun Konto n pl=Konten
noun Kontostand m umlaut -e mass
noun Kontrast m -e mass
noun Kontrolle f -n
noun Kontroverse f -n mass
noun Konvention f -en
noun Konversation f -en mass event
noun Konzentration f -en mass
noun Konzept n -e
noun Konzern m -e
noun Konzert n -e event
noun Kooperation f -en mass
noun Koordination f nopl mass
noun Koordinator m -en +in person
noun Kopf m umlaut -e body
noun Kopfhaut f umlaut -e body
noun Kopfhörer m -
noun Kopfkissen n -
noun Kopfsalat m -e mass food
noun Kopfschmerzen plural
noun Kopfstand m umlaut -e
noun Kopfweh n nopl
noun Kopfzeile f -n
noun Kopie f -n link=Kopier
noun Kopierer m -
noun Korb m umlaut -e container
noun Kordel f -n
noun Koreaner m - +in person
noun Koreanisch n nopl mass language
noun Kork m nopl mass
noun Korken m - mass
noun Korkenzieher m -
noun Korn n umlaut -er mass
noun Körper m - body
noun Körperverletzung f -en mass
noun Korporal m -e person
noun Korps n -
noun Korpus n pl=Korpora
noun Korrektur f -en
noun Korrespondent m -en weak +in person
noun Korridor m -e place
noun Korruption f nopl mass
noun Kost f nopl mass food
noun Kosten plural
noun Kostenvoranschlag m umlaut -e
noun Kostüm n -e
noun Kostümfest n -e event
noun Kotelett n -s food
noun Kotflügel m -
noun Krabbe f -n animal
noun Krach m nopl mass
noun Kräcker m - food
noun Kraft f umlaut -e mass
noun Kraftstoff m -e mass substance
noun Kraftwerk n -e place
noun Kragen m -
noun Krähe f -n animal
noun Kralle f -n body
noun Kram m nopl mass
noun Krampf m umlaut -e
noun Kran m umlaut -e
noun Kranich m -e animal
noun Kranke adjectival person
noun Krankenakte f -n
noun Krankenhaus n umlaut -er mass place
noun Krankenpflege f nopl mass
noun Krankenpfleger m - +in person
noun Krankenschwester f -n person
noun Krankenversicherung f -en mass
noun Krankenwagen m - vehicle
noun Krankheit f -en mass
noun Krapfen m - food
noun Krater m - place
noun Kratzer m -
noun Kraut n umlaut -er
noun Krautsalat m -e mass food
noun Krawall m -e event
noun Krawatte f -n
noun Kreativität f nopl mass
noun Kreatur f -en animal
noun Krebs m mass -e
noun Kredit m -e mass
noun Kreditkarte f -n
noun Kreide f -n link=Kreide mass substance
noun Kreis m -e
noun Kreisel m -
noun Kreislauf m umlaut -e
noun Kreisverkehr m -e place
noun Krempel m nopl mass
noun Kreuz n -e
noun Kreuzfahrt f -en event
noun Kreuzfahrtschiff n -e vehicle
noun Kreuzung f -en place
noun Kreuzworträtsel n -
noun Kricket n nopl mass
noun Krieg m -e link=Kriegs mass event
noun Krieger m - +in person
noun Kriegsführung f nopl mass
noun Kriegsrecht n nopl mass
noun Kriegsschiff n -e vehicle
noun Krimi m -s
noun Kriminalbeamte adjectival person
noun Kriminalität f nopl mass
noun Kriminalroman m -e
noun Kriminelle adjectival person
noun Krimskrams m nopl mass
noun Krise f -n mass
noun Kristall m -e mass
noun Kriterium n pl=Kriterien
noun Kritik f -en mass
noun Kritiker m - +in person
noun Krokodil n -e animal
noun Krone f -n
noun Kronleuchter m -
noun Kröte f -n animal
noun Krücke f -n
noun Krug m umlaut -e container
noun Krümel m -
noun Kubaner m - +in person
noun Kübel m - container
noun Küche f -n place
noun Kuchen m - mass food
noun Küchenchef m -s +in person
noun Küchenschabe f -n animal
noun Kuckuck m -e animal
noun Kugel f -n
noun Kugelschreiber m -
noun Kuh f umlaut -e animal
noun Kühlbox f -en
noun Kühlerhaube f -n
noun Kühlschrank m umlaut -e
noun Küken n - animal
noun Kuli m -s
noun Kult m -e
noun Kultur f -en mass
noun Kummer m nopl mass
noun Kumpan m -e person
noun Kumpel m - person male
noun Kunde m -n weak fem=Kundin person
noun Kundendienst m -e mass
noun Kundgebung f -en event
noun Kündigung f -en
noun Kung-Fu n nopl mass
noun Kunst f umlaut -e mass
noun Künstler m - +in person
noun Kunststoff m -e mass substance
noun Kunststück n -e
noun Kunstwerk n -e
noun Kupfer n nopl mass substance
noun Kupplung f -en
noun Kürbis m -se food
noun Kurdisch n nopl mass language
noun Kurs m -e
noun Kursus m pl=Kurse
noun Kurve f -n
noun Kurzgeschichte f -n
noun Kurznachricht f -en
noun Kurzschluss m umlaut -e
noun Kurzschrift f nopl mass
noun Kürzung f -en
noun Kuscheltier n -e
noun Kusine f -n person
noun Kuss m umlaut -e
noun Küsschen n -
noun Küsser m - +in person
noun Küste f -n place
noun Küstenlinie f -n place
noun Kutsche f -n vehicle
noun Kuvert n -s
noun Labor n -e place
noun Labyrinth n -e place
noun Lächeln n nopl
noun Lachen n nopl
noun Lachnummer f -n
noun Lachs m -e mass food
noun Laden m umlaut - place
noun Ladenbesitzer m - +in person
noun Ladendiebstahl m umlaut -e mass
noun Ladung f -en
noun Lage f -n
noun Lager n - place mass
noun Lagerfeuer n -
noun Lagerhaus n umlaut -er place
noun Lagerraum m umlaut -e place
noun Lagerung f -en mass
noun Lähmung f -en mass
noun Laib m -e container
noun Laken n -
noun Lakritz n nopl mass food
noun Lakritze f -n mass food
noun Laktose f nopl mass substance
noun Lamm n umlaut -er mass animal
noun Lampe f -n
noun Lampenfieber n nopl mass
noun Land n umlaut -er link=Landes place
noun Landhaus n umlaut -er place
noun Landkarte f -n
noun Landkreis m -e place
noun Landmine f -n
noun Landschaft f -en mass
noun Landsitz m -e place
noun Landung f -en
noun Landwirt m -e +in person
noun Landwirtschaft f nopl mass
noun Länge f -n mass
noun Langeweile f nopl mass
noun Langweiler m - +in person
noun Lappalie f -n
noun Lappen m - mass
noun Laptop m -s
noun Lärm m nopl mass
noun Larve f -n animal
noun Lasagne f -n mass food
noun Laser m -
noun Last f -en
noun Laster m - vehicle
noun Lastkahn m umlaut -e vehicle
noun Lastwagen m - vehicle
noun Latein n nopl mass language
noun Laterne f -n
noun Latex m nopl mass substance
noun Lätzchen n -
noun Latzhose f -n
noun Laub n nopl
noun Lauf m umlaut -e
noun Laufbahn f -en
noun Läufer m - +in person
noun Lauffeuer n - event
noun Laune f -n
noun Laus f umlaut -e animal
noun Laut m -e mass
noun Lautsprecher m -
noun Lautstärke f -n mass
noun Lava f nopl mass substance
noun Lavendel m nopl mass
noun Lawine f -n
noun Layout n -s
noun Leben n - link=Lebens mass
noun Lebensbedingungen plural
noun Lebensdauer f nopl
noun Lebenshaltungskosten plural
noun Lebenslauf m umlaut -e
noun Lebensmittel n - mass food
noun Lebensmittelgeschäft n -e place
noun Lebensmittelladen m umlaut - place
noun Lebensmittelvergiftung f -en mass
noun Lebensqualität f -en
noun Lebensraum m umlaut -e place
noun Lebensstandard m -s
noun Lebensstil m -e
noun Lebensunterhalt m nopl
noun Lebensweise f -n
noun Lebenswille m -n weak
noun Lebenszeichen n -
noun Lebenszeit f -en duration
noun Leber f -n body mass
noun Lebewesen n - animal
noun Leck n -s
noun Leckerbissen m -
noun Leder n - mass substance
noun Legende f -n mass
noun Legierung f -en
noun Lehm m nopl mass substance
noun Lehnstuhl m umlaut -e
noun Lehrbuch n umlaut -er
noun Lehrer m - +in person
noun Lehrling m -e person
noun Lehrplan m umlaut -e
noun Leib m -er body
noun Leibgericht n -e food
noun Leibspeise f -n food
noun Leibwächter m - +in person
noun Leiche f -n body
noun Leichenstarre f nopl mass
noun Leichnam m -e
noun Leichtigkeit f nopl mass
noun Leichtsinn m nopl mass
noun Leid n nopl mass
noun Leiden n - mass
noun Leidenschaft f -en mass
noun Leihwagen m - vehicle
noun Leim m -e mass substance
noun Leine f -n
noun Leinen n nopl mass substance
noun Leinwand f umlaut -e
noun Leistung f -en event mass
noun Leiter m - +in person
noun Leitfaden m umlaut - person
noun Leitung f -en
noun Leitungswasser n nopl mass substance
noun Lektion f -en event
noun Lektüre f -n
noun Lenkrad n umlaut -er
noun Leopard m -en weak animal
noun Lernbehinderung f -en
noun Lernende adjectival person
noun Lesebrille f -n
noun Leser m - +in person
noun Leseratte f -n person
noun Lesezeichen n -
noun Leuchtturm m umlaut -e place
noun Leugnung f -en mass
noun Leukämie f nopl mass
noun Leute plural person
noun Level n -s
noun Lexikon n pl=Lexika
noun Libelle f -n animal
noun Liberale adjectival person
noun Licht n -er mass
noun Lichtgeschwindigkeit f -en
noun Lichtjahr n -e unit
noun Lichtung f -en place
noun Liebe f nopl link=Liebes mass
noun Liebespaar n -e person
noun Liebhaber m - +in person
noun Liebhaberei f -en
noun Liebling m -e
noun Lieblingsbuch n umlaut -er
noun Lieblingsessen n -
noun Lieblingsfarbe f -n
noun Lieblingsfilm m -e
noun Lieblingslied n -er
noun Lied n -er
noun Liedchen n -
noun Liedermacher m - +in person
noun Liedtext m -e
noun Lieferant m -en weak +in person
noun Lieferung f -en mass
noun Lieferwagen m - vehicle
noun Liegestütz m -e
noun Lift m -e
noun Liga f pl=Ligen
noun Limette f -n food
noun Limit n -s
noun Limo f -s mass food
noun Limonade f -n mass food
noun Linderung f -en mass
noun Linguist m -en weak +in person
noun Linguistik f nopl mass
noun Linie f -n
noun Link m -s
noun Linse f -n
noun Lippe f -n body
noun Lippenstift m -e mass
noun List f -en
noun Liste f -n
noun Liter m - unit
noun Literatur f -en mass
noun Lizenz f -en
noun LKW m -s vehicle
noun Lkw m -s vehicle
noun Lob n nopl mass
noun Lobby f -s place
noun Loch n umlaut -er
noun Lockdown m -s mass
noun Locke f -n
noun Löffel m - container
noun Logik f nopl mass
noun Login n -s
noun Lohn m umlaut -e mass
noun Lohnerhöhung f -en
noun Lokal n -e place
noun Lokomotive f -n vehicle
noun Lolli m -s food
noun Lorbeer m -en
noun Lord m -s person male
noun Lösegeld n -er
noun Lösung f -en
noun Lotion f -en mass substance
noun Lotterie f -n link=Lotterie
noun Lotto n -s
noun Lounge f -s place
noun Löwe m -n weak fem=Löwin animal
noun Loyalität f -en mass
noun Lücke f -n
noun Luft f umlaut -e mass substance
noun Luftaufnahme f -n
noun Luftballon m -s
noun Luftfeuchtigkeit f -en mass
noun Luftpost f nopl mass
noun Luftschiff n -e vehicle
noun Luftspiegelung f -en
noun Luftverschmutzung f nopl mass
noun Luftzug m umlaut -e
noun Lüge f -n
noun Lügner m - +in person
noun Luke f -n
noun Lumpen m -
noun Lunge f -n body
noun Lungenentzündung f -en mass
noun Lupe f -n
noun Lust f mass umlaut -e
noun Lutscher m - food
noun Luxus m nopl mass
noun Lyrik f nopl mass
noun Macht f umlaut -e mass
noun Mädchen n - person female
noun Mädchenname m -n weak gen=Mädchennamens
noun Mädel n -s person female
noun Mafia f nopl
noun Magazin n -e
noun Magen m umlaut - body
noun Magenschmerzen plural
noun Magermilch f nopl mass food
noun Magie f nopl mass
noun Magier m - +in person
noun Magnet m -e
noun Magnetfeld n -er
noun Mah-Jongg n nopl mass
noun Mahl n -e food
noun Mahlzeit f -en food
noun Mahnung f -en
noun Mai m -e month
noun Mail f -s mass
noun Mais m nopl mass food
noun Major m -e
noun Make-up n -s mass
noun Makel m -
noun Makler m - +in person
noun Mal n -e
noun Malaria f nopl mass
noun Maler m - +in person
noun Malerei f -en mass
noun Mama f -s person female
noun Mami f -s person female
noun Management n -s mass
noun Manager m - +in person
noun Mandant m -en weak +in person
noun Mandarin n nopl mass language
noun Mandarine f -n food
noun Mandel f -n food
noun Mandelentzündung f -en mass
noun Mandoline f -n
noun Manga m -s mass
noun Mangel m umlaut - mass
noun Mangelernährung f nopl mass
noun Mango f -s food
noun Manieren plural
noun Maniküre f -n
noun Mann m umlaut -er person male
noun Männchen n -
noun Männlichkeit f nopl mass
noun Mannschaft f -en
noun Manöver n -
noun Manschette f -n
noun Mantel m umlaut -
noun Manuskript n -e
noun Mappe f -n
noun Marathi n nopl mass language
noun Marathon m -s event
noun Märchen n -
noun Margarine f -n mass food
noun Marienkäfer m - animal
noun Marihuana n nopl mass substance
noun Marine f -n link=Marine
noun Marineinfanterist m -en weak +in person
noun Marinesoldat m -en weak +in person
noun Marinestützpunkt m -e place
noun Marionette f -n
noun Marke f -n
noun Markenzeichen n -
noun Marketing n nopl mass
noun Markierung f -en
noun Markise f -n
noun Markt m umlaut -e place
noun Marmelade f -n mass food
noun Marmor m nopl mass substance
noun Marsch m umlaut -e event
noun Marschall m umlaut -e person
noun Marshmallow n -s food
noun Marsianer m - +in person
noun Marsmensch m -en weak person
noun Martini m -s food
noun März m -e month
noun Masche f -n
noun Maschine f -n
noun Maschinenbau m nopl mass
noun Maschinerie f -n mass
noun Masern plural
noun Maske f -n
noun Maß n -e
noun Massage f -n link=Massage
noun Masse f -n mass
noun Mäßigung f nopl mass
noun Maßnahme f -n
noun Maßstab m umlaut -e
noun Mast m -en
noun Match n -s event
noun Material n pl=Materialien mass substance
noun Materie f -n mass
noun Mathe f nopl mass
noun Mathematik f nopl mass
noun Mathematiker m - +in person
noun Matratze f -n
noun Matrix f pl=Matrizen
noun Matrose m -n weak fem=Matrosin person
noun Matsch m nopl mass substance
noun Matte f -n
noun Mauer f -n
noun Maul n umlaut -er body
noun Maulkorb m umlaut -e
noun Maultier n -e animal
noun Maulwurf m umlaut -e animal
noun Maulwurfshügel m -
noun Maus f umlaut -e animal
noun Mäusespeck m nopl food
noun Maut f -en
noun Maximum n pl=Maxima
noun Mayonnaise f -n mass food
noun Mechanik f nopl mass
noun Mechaniker m - +in person
noun Mechanismus m pl=Mechanismen
noun Medaille f -n
noun Medaillon n -s
noun Medien plural
noun Medikament n -e link=Medikamenten mass substance
noun Medikamente plural
noun Meditation f -en mass
noun Medium n pl=Medien
noun Medizin f nopl mass substance
noun Meer n -e link=Meeres mass place
noun Meeresfrüchte plural food
noun Meeresküste f -n place
noun Meeresschildkröte f -n animal
noun Meeresspiegel m - mass
noun Meeresufer n - place
noun Meerjungfrau f -en person female
noun Meerschweinchen n - animal
noun Meerwasser n nopl mass substance
noun Meeting n -s event
noun Mehl n nopl mass food
noun Mehrheit f -en
noun Mehrzahl f nopl
noun Meile f -n unit
noun Meilenstein m -e
noun Meineid m -e mass
noun Meinung f -en
noun Meinungsfreiheit f nopl mass
noun Meinungsverschiedenheit f -en mass
noun Meister m - +in person
noun Meisterleistung f -en
noun Meisterschaft f -en event
noun Meisterwerk n -e
noun Meldung f -en
noun Melodie f -n
noun Melone f -n food
noun Menge f -n
noun Mensa f pl=Mensen place
noun Mensch m -en weak person mass
noun Menschenaffe m -n weak animal
noun Menschenhandel m nopl mass
noun Menschenmenge f -n
noun Menschenrecht n -e
noun Menschenverstand m nopl mass
noun Menschheit f nopl mass
noun Menschlichkeit f nopl mass
noun Mentalität f -en
noun Mentor m -en +in person
noun Menü n -s
noun Merkmal n -e
noun Messe f -n event
noun Messer n -
noun Messgerät n -e
noun Messing n nopl mass substance
noun Messung f -en
noun Metall n -e mass substance
noun Meteor m -e
noun Meteoroid m -en weak
noun Meter m - unit
noun Methan n nopl mass substance
noun Methode f -n
noun Metro f -s vehicle
noun Metzger m - +in person
noun Metzgerei f -en place
noun Mexikaner m - +in person
noun Midlife-Crisis f nopl
noun Miene f -n body
noun Miesepeter m - person
noun Miete f -n link=Miet mass
noun Mieter m - +in person
noun Mietvertrag m umlaut -e
noun Mietwagen m - vehicle
noun Mieze f -n animal
noun Miezekatze f -n animal
noun Migräne f -n mass
noun Migration f -en mass
noun Mikro n -s
noun Mikrofon n -e
noun Mikrophon n -e
noun Mikroskop n -e
noun Mikrowelle f -n
noun Milch f nopl mass food
noun Milchprodukt n -e food
noun Milchshake m -s food
noun Militär n nopl
noun Miliz f -en
noun Milliardär m -e +in person
noun Milliarde f -n
noun Millimeter m - unit
noun Million f -en
noun Millionär m -e +in person
noun Millisekunde f -n duration
noun Minderheit f -en
noun Minderjährige adjectival person
noun Minderwertigkeit f nopl mass
noun Mindestlohn m umlaut -e mass
noun Mine f -n place
noun Mineral n pl=Mineralien
noun Mineralwasser n nopl mass food
noun Miniatur f -en
noun Minimarkt m umlaut -e place
noun Minimum n pl=Minima
noun Minirock m umlaut -e
noun Minister m - +in person
noun Ministerpräsident m -en weak +in person
noun Minute f -n duration
noun Minze f -n mass food
noun Mischung f -en
noun Miso n nopl mass food
noun Missachtung f nopl mass
noun Missbrauch m umlaut -e mass
noun Misserfolg m -e mass
noun Missgeschick n -e mass
noun Misshandlung f -en mass
noun Mission f -en
noun Missionar m -e +in person
noun Misstrauen n nopl mass
noun Missverständnis n -se
noun Mist m nopl mass
noun Mistkerl m -e person
noun Mitarbeit f nopl mass
noun Mitarbeiter m - +in person
noun Mitbewohner m - +in person
noun Mitbringsel n -
noun Mitfahrgelegenheit f -en event
noun Mitgefühl n nopl mass
noun Mitglied n -er link=Mitglieds person
noun Mitgliedschaft f -en mass
noun Mitleid n nopl mass
noun Mitschüler m - +in person
noun Mitspieler m - +in person
noun Mittag m -e link=Mittags mass daytime
noun Mittagessen n - mass food
noun Mittagspause f -n event
noun Mittagsschlaf m nopl
noun Mittagszeit f -en mass daytime
noun Mitte f -n
noun Mitteilung f -en mass
noun Mittel n -
noun Mittelalter n nopl
noun Mittelpunkt m -e place
noun Mittelschule f -n place mass
noun Mitternacht f nopl link=Mitternachts mass daytime
noun Mittwoch m -e day
noun Mixer m -
noun Mob m -s
noun Mobbing n nopl mass
noun Möbel plural
noun Möbelstück n -e
noun Mobiltelefon n -e
noun Mode f -n link=Mode mass
noun Model n -s person
noun Modell n -e
noun Moderator m -en +in person
noun Modernisierung f -en
noun Modifikation f -en mass
noun Modus m pl=Modi
noun Möglichkeit f -en
noun Möhre f -n food
noun Mohrrübe f -n food
noun Molekül n -e
noun Molkerei f -en place
noun Moment m -e duration
noun Monarchie f -n
noun Monat m -e link=Monats duration
noun Mönch m -e person male
noun Mond m -e
noun Mondfinsternis f -se event
noun Mondlicht n nopl mass
noun Mondschein m nopl mass
noun Monitor m -e
noun Monopol n -e
noun Monster n -
noun Montag m -e day
noun Montage f -n
noun Moos n -e mass
noun Mopp m -s
noun Moral f nopl
noun Mord m -e mass event
noun Mörder m - +in person
noun Morgen m - daytime
noun Morgendämmerung f -en mass daytime
noun Morgengrauen n nopl mass daytime
noun Morgenmensch m -en weak person
noun Mormone m -n weak fem=Mormonin person
noun Moschee f -n place
noun Moskito m -s animal
noun Moslem m -s person
noun Motel n -s place
noun Motiv n -e
noun Motivation f -en mass
noun Motor m -en
noun Motorboot n -e vehicle
noun Motorhaube f -n
noun Motorrad n umlaut -er vehicle
noun Motorradfahrer m - +in person
noun Motte f -n animal
noun Motto n -s
noun Mountainbike n -s vehicle
noun Möwe f -n animal
noun Mücke f -n animal
noun Mückenstich m -e
noun Müdigkeit f nopl mass
noun Muffin m -s food
noun Mühe f -n mass
noun Mühle f -n place
noun Müll m nopl mass
noun Müllcontainer m -
noun Mülleimer m -
noun Müller m - +in person
noun Müllhalde f -n place
noun Müllkippe f -n place
noun Mülltonne f -n
noun Multimillionär m -e +in person
noun Multiple-Choice-Test m -s
noun Multiplikation f -en
noun Mumm m nopl
noun Mund m umlaut -er body
noun Mund-zu-Mund-Beatmung f -en mass
noun Mundharmonika f -s
noun Mündung f -en body
noun Munition f nopl mass
noun Münze f -n link=Münz
noun Murmel f -n mass substance
noun Murmeltier n -e animal
noun Muschel f -n
noun Museum n pl=Museen link=Museums place
noun Musical n -s
noun Musik f nopl mass
noun Musikant m -en weak +in person
noun Musikbox f -en
noun Musiker m - +in person
noun Musikgeschmack m umlaut -er
noun Musikgruppe f -n
noun Musikinstrument n -e
noun Muskel m -n body mass
noun Muskelkater m -
noun Müsli n -s mass food
noun Muslim m -e +in person
noun Muße f nopl mass
noun Müßiggang m nopl mass
noun Muster n -
noun Mut m nopl mass
noun Mutter f umlaut - person female
noun Muttersprache f -n
noun Muttersprachler m - +in person
noun Muttertag m -e mass
noun Mutti f -s person female
noun Mütze f -n
noun Mysterium n pl=Mysterien
noun Mythologie f -n mass
noun Mythos m pl=Mythen
noun Nabel m - body
noun Nachahmung f -en mass
noun Nachbar m -n weak +in link=Nachbar person
noun Nachbarland n umlaut -er place
noun Nachbarschaft f -en place
noun Nachdruck m nopl mass
noun Nachfolge f nopl mass
noun Nachfolger m - +in person
noun Nachforschung f -en mass
noun Nachfrage f -n mass
noun Nachhauseweg m -e
noun Nachhilfelehrer m - +in person
noun Nachlass m umlaut -e place
noun Nachlässigkeit f -en mass
noun Nachmittag m -e link=Nachmittags daytime
noun Nachname m -n weak gen=Nachnamens
noun Nachricht f -en link=Nachrichten mass
noun Nachrichtensprecher m - +in person
noun Nachsicht f nopl mass
noun Nachsitzen n nopl mass
noun Nachspeise f -n food mass
noun Nacht f umlaut -e daytime
noun Nachtclub m -s place
noun Nachteil m -e
noun Nachteule f -n person
noun Nachtfalter m - animal
noun Nachtigall f -en animal
noun Nachtisch m -e food mass
noun Nachtlokal n -e place
noun Nachtmensch m -en weak person
noun Nachtschwärmer m - +in person
noun Nachttisch m -e
noun Nachweis m -e mass
noun Nachwirkung f -en
noun Nachwuchs m nopl mass
noun Nacken m - body
noun Nacktschnecke f -n animal
noun Nadel f -n
noun Nagel m umlaut -
noun Nagelknipser m -
noun Nagellack m -e mass
noun Nagetier n -e animal
noun Nahaufnahme f -n
noun Nähe f nopl
noun Nähmaschine f -n
noun Nährstoff m -e
noun Nahrung f nopl mass food
noun Nahrungsergänzungsmittel n -
noun Nahrungsmittel n - mass food
noun Nahverkehr m nopl mass
noun Name m -n weak gen=Namens link=Namens
noun Namensschild n -er
noun Narbe f -n
noun Narr m -en weak fem=Närrin person
noun Narzisse f -n
noun Nase f -n body
noun Nasenbluten n nopl
noun Nation f -en
noun Nationalhymne f -n
noun Nationalist m -en weak +in person
noun Nationalität f -en mass
noun Nationalpark m -s place
noun Natron n nopl mass food
noun Natur f -en mass
noun Naturgesetz n -e
noun Naturkatastrophe f -n event
noun Naturschutz m nopl mass
noun Naturwissenschaft f -en mass
noun Naturwissenschaftler m - +in person
noun Navigation f nopl mass
noun Nebel m - mass
noun Nebenkosten plural
noun Nebenraum m umlaut -e place
noun Nebensatz m umlaut -e
noun Nebenstraße f -n place
noun Nebenwirkung f -en
noun Nebenzimmer n - place
noun Neffe m -n weak person male
noun Neid m nopl mass
noun Neigung f -en
noun Nein n -s
noun Nektarine f -n food
noun Nelke f -n
noun Nenner m -
noun Neon n nopl mass substance
noun Neoprenanzug m umlaut -e
noun Nerd m -s person
noun Nerv m -en link=Nerven body
noun Nervenbündel n -
noun Nervenkitzel m -
noun Nervensäge f -n
noun Nervenzusammenbruch m umlaut -e event
noun Nervosität f -en mass
noun Nesselsucht f nopl
noun Nest n -er place
noun Netz n -e
noun Netzangebot n -e
noun Netzauftritt m -e
noun Netzbrief m -e mass
noun Netzgucker m -
noun Netzpost f nopl mass
noun Netzpostadresse f -n
noun Netzpräsenz f -en
noun Netzseite f -n
noun Netztagebuch n umlaut -er
noun Netzwerk n -e
noun Neuanfang m umlaut -e
noun Neuankömmling m -e person
noun Neugier f nopl mass
noun Neugierde f nopl mass
noun Neuigkeit f -en mass
noun Neuling m -e person
noun Neurologe m -n weak fem=Neurologin person
noun Neustart m -s
noun Neutron n -en
noun New_Yorker m - +in person
noun Nichte f -n person female
noun Nichtmuttersprachler m - +in person
noun Nichtraucher m - +in person
noun Nichtsnutz m -e person
noun Nickel n nopl mass substance
noun Nicken n nopl
noun Nickerchen n -
noun Niedergang m nopl mass
noun Niederlage f -n mass
noun Niederländer m - +in person
noun Niederländisch n nopl mass language
noun Niederschlag m umlaut -e mass
noun Niere f -n body
noun Niesen n nopl
noun Niete f -n person
noun Nilpferd n -e animal
noun Ninja m -s person
noun Nippes m nopl mass
noun Niveau n -s
noun Nobelpreis m -e
noun Nomen n -
noun Nominierte adjectival person
noun Nominierung f -en
noun Nonne f -n person female
noun Norden m nopl link=Nord mass place
noun Nordlicht n -er
noun Nörgelei f -en mass
noun Norweger m - +in person
noun Norwegisch n nopl mass language
noun Nostalgie f -n mass
noun Not f umlaut -e mass
noun Notaufnahme f -n place
noun Notausgang m umlaut -e
noun Note f -n
noun Notebook n -s
noun Notfall m umlaut -e
noun Notiz f -en
noun Notizbuch n umlaut -er
noun Notlösung f -en
noun Notlüge f -n
noun Notwehr f nopl mass
noun Notwendigkeit f -en mass
noun November m - month
noun Nudel f -n food
noun Nudeln plural food
noun Nugget n -s
noun Null f -en
noun Nummer f -n
noun Nummernschild n -er
noun Nuss f umlaut -e food
noun Nutzen m nopl mass
noun Nutzer m - +in person
noun Nutzung f -en mass
noun Oase f -n place
noun Obdachlose adjectival person
noun Obdachlosenheim n -e place
noun Ober m - person
noun Oberfläche f -n
noun Obergeschoss n -e
noun Oberhaupt n umlaut -er person
noun Oberschenkel m - body
noun Oberschule f -n place mass
noun Oberschüler m - +in person
noun Oberst m -en person
noun Oberstufenschüler m - +in person
noun Oberteil n -e
noun Objekt n -e
noun Objektiv n -e
noun Oboe f -n
noun Obst n nopl mass food
noun Obstgarten m umlaut - place
noun Ochse m -n weak animal
noun Ofen m umlaut -
noun Offenbarung f -en
noun Offenheit f nopl mass
noun Offensive f -n
noun Öffentlichkeit f nopl
noun Offizier m -e +in person
noun Öffner m -
noun Ohnmacht f nopl
noun Ohr n -en body
noun Ohrenschmerzen plural
noun Ohrfeige f -n
noun Ohrhörer m -
noun Ohrläppchen n - body
noun Ohrring m -e
noun Ökonom m -en weak +in person
noun Ökosystem n -e
noun Oktober m - month
noun Öl n -e mass substance
noun Olive f -n food
noun Olivenöl n -e mass food
noun Olympiade f -n event
noun Oma f -s person female
noun Omelett n -s food
noun Onkel m - person male
noun OP f -s event mass
noun Opa m -s person male
noun Oper f -n link=Opern mass
noun Operation f -en event mass
noun Operator m -en person
noun Opfer n - person
noun Opferzahl f -en
noun Opium n nopl mass substance
noun Opposition f -en mass
noun Optimismus m nopl mass
noun Optimist m -en weak +in person
noun Option f -en
noun Orange f -n food
noun Orangensaft m umlaut -e mass food
noun Orchester n -
noun Orchidee f -n
noun Ordner m -
noun Ordnung f -en mass
noun Organ n -e
noun Organisation f -en mass
noun Organismus m pl=Organismen
noun Orgel f -n
noun Orientierung f -en
noun Orientierungssinn m nopl
noun Origami n nopl mass
noun Original n -e
noun Orkan m -e event
noun Ort m -e link=Orts place
noun Ortschaft f -en place
noun Osten m nopl link=Ost place mass
noun Osterei n -er
noun Österreicher m - +in person
noun Otter m - animal
noun Outfit n -s
noun Ovation f -en
noun Overall m -s
noun Ozean m -e place
noun Ozeanograf m -en weak +in person
noun Ozon n nopl mass substance
noun Ozonschicht f -en
noun Paar n -e person
noun Pächter m - +in person
noun Päckchen n - container
noun Packung f -en container
noun Paddel n -
noun Paket n -e container
noun Palast m umlaut -e place
noun Palme f -n
noun Pampelmuse f -n food
noun Panda m -s animal
noun Pandemie f -n event
noun Panik f nopl mass
noun Panikattacke f -n
noun Panne f -n
noun Pantoffel m -n
noun Panzer m -
noun Papa m -s person male
noun Papagei m -en animal
noun Papi m -s person male
noun Papier n -e mass substance
noun Papierflieger m -
noun Papierkram m nopl mass
noun Papiertaschentuch n umlaut -er mass
noun Pappe f -n link=Papp mass substance
noun Pappkarton m -s container
noun Paprika f -s mass food
noun Paprikapulver n nopl mass food
noun Papst m umlaut -e person male
noun Parabel f -n
noun Parade f -n event
noun Paradies n -e mass place
noun Paradoxon n pl=Paradoxa
noun Parallele f -n
noun Parameter m -
noun Pärchen n - person
noun Parfum n -s mass substance
noun Parfüm n -s mass substance
noun Park m -s place
noun Parkplatz m umlaut -e place
noun Parkuhr f -en
noun Parkwächter m - +in person
noun Parlament n -e link=Parlaments mass
noun Partei f -en event
noun Partie f -n container
noun Partikel f -n
noun Partizip n pl=Partizipien
noun Partner m - +in person
noun Partnerschaft f -en mass
noun Party f -s event
noun Pass m umlaut -e
noun Passage f -n
noun Passagier m -e +in person
noun Passant m -en weak +in person
noun Passwort n umlaut -er
noun Pasta f nopl mass food
noun Pastete f -n food mass
noun Pastor m -en +in person
noun Pate m -n weak fem=Patin person
noun Patent n -e
noun Patentante f -n person female
noun Patient m -en weak +in person
noun Patin f -nen person female
noun Patriot m -en weak +in person
noun Patriotismus m nopl mass
noun Patrone f -n
noun Patrouille f -n mass
noun Patsche f -n
noun Päuschen n - event
noun Pause f -n event
noun Pavian m -e animal
noun Pazifist m -en weak +in person
noun PC m -s
noun Pech n nopl mass
noun Pedal n -e
noun Peitsche f -n
noun Peitschenhieb m -e
noun Pelikan m -e animal
noun Pelz m -e mass
noun Pelzmantel m umlaut -
noun Penis m -se body
noun Penizillin n nopl mass substance
noun Penner m - person
noun Penny m -s unit
noun Pension f -en
noun Perfektion f nopl mass
noun Perfektionist m -en weak +in person
noun Periode f -n duration
noun Perle f -n
noun Perlenkette f -n
noun Person f -en link=Personen person
noun Personal n nopl mass
noun Personalausweis m -e
noun Persönlichkeit f -en mass
noun Perspektive f -n mass
noun Perücke f -n
noun Peso m -s unit
noun Pessimismus m nopl mass
noun Pessimist m -en weak +in person
noun Pest f nopl
noun Petersilie f -n mass food
noun Petition f -en
noun Pfad m -e place
noun Pfadfinder m - +in person
noun Pfahl m umlaut -e
noun Pfand n umlaut -er
noun Pfanne f -n container
noun Pfannenwender m -
noun Pfannkuchen m - food
noun Pfarrei f -en place
noun Pfarrer m - +in person
noun Pfau m -en animal
noun Pfeffer m nopl mass food
noun Pfefferminze f nopl mass food
noun Pfeife f -n
noun Pfeil m -e
noun Pfeiler m -
noun Pfennig m -e unit
noun Pferd n -e link=Pferde animal
noun Pferdchen n - animal
noun Pferdeschwanz m umlaut -e
noun Pferdestärke f -n unit
noun Pfiff m -e
noun Pfirsich m -e food
noun Pflanze f -n
noun Pflanzenwelt f nopl mass
noun Pflaster n -
noun Pflaume f -n food
noun Pflege f nopl link=Pflege mass
noun Pflegeeltern plural person
noun Pflegeheim n -e place
noun Pflegekind n -er person
noun Pfleger m - +in person
noun Pflicht f -en mass
noun Pflichtgefühl n nopl
noun Pflug m umlaut -e
noun Pforte f -n
noun Pfosten m -
noun Pfote f -n body
noun Pfund n -e unit
noun Pfütze f -n
noun Phänomen n -e
noun Phantasie f -n mass
noun Phase f -n
noun Philosoph m -en weak +in person
noun Philosophie f -n link=Philosophie mass
noun Photo n -s
noun Physik f nopl mass
noun Physiker m - +in person
noun Pianist m -en weak +in person
noun Piano n -s mass
noun Pick-up m -s vehicle
noun Pickel m -
noun Picknick n -s event
noun Piepton m umlaut -e
noun Pier m -s place
noun Piercing n -s
noun Pilger m - +in person
noun Pille f -n
noun Pilot m -en weak +in person
noun Pilz m -e food
noun PIN f -s
noun Pingpong n nopl mass
noun Pinguin m -e animal
noun Pinsel m -
noun Pint n -s container
noun Pionier m -e +in person
noun Pipeline f -s
noun Pipi n nopl mass substance
noun Pirat m -en weak +in person
noun Pistole f -n
noun Pizza f -s mass food
noun Pizzeria f pl=Pizzerien place
noun PKW m -s vehicle
noun Pkw m -s vehicle
noun Placebo n -s
noun Plage f -n
noun Plagiat n -e mass
noun Plakat n -e
noun Plakatwand f umlaut -e
noun Plan m umlaut -e
noun Planänderung f -en
noun Planet m -en weak place
noun Planetarium n pl=Planetarien place
noun Planung f -en mass
noun Plastik n nopl mass substance
noun Plastiktüte f -n container
noun Platin n nopl mass substance
noun Platte f -n
noun Platten m -
noun Plattform f -en place
noun Platz m umlaut -e mass
noun Plätzchen n - food
noun Platzierung f -en mass
noun Platzregen m - event
noun Plauderei f -en
noun Plaudertasche f -n person
noun Plausch m -e
noun Plural m -e
noun Plus n nopl
noun Plüsch m nopl mass substance
noun Plutonium n nopl mass substance
noun Pocken plural
noun Podcast m -s
noun Poesie f nopl mass
noun Poet m -en weak +in person
noun Pointe f -n
noun Pokal m -e
noun Poker n nopl mass
noun Pol m -e
noun Pole m -n weak fem=Polin person
noun Polio f nopl mass
noun Politik f nopl mass
noun Politiker m - +in person
noun Politur f -en mass substance
noun Polizei f nopl person
noun Polizeibeamte adjectival person
noun Polizeipräsidium n pl=Polizeipräsidien place
noun Polizeirevier n -e place
noun Polizeiwache f -n place
noun Polizist m -en weak +in person
noun Polka f -s
noun Polnisch n nopl mass language
noun Polo n nopl mass
noun Polohemd n -en
noun Polster n -
noun Polyglotte adjectival person
noun Pommes plural food
noun Pommes_frites plural food
noun Pony n -s animal
noun Pool m -s place
noun Pop m nopl mass
noun Popcorn n nopl mass food
noun Popularität f nopl mass
noun Porno m -s mass
noun Portal n -e
noun Portemonnaie n -s
noun Portion f -en container
noun Porto n -s mass
noun Portrait n -s
noun Porträt n -s
noun Portugiese m -n weak fem=Portugiesin person
noun Portugiesisch n nopl mass language
noun Porzellan n nopl mass substance
noun Posaune f -n
noun Pose f -n
noun Position f -en
noun Post f nopl place
noun Postamt n umlaut -er place
noun Postbote m -n weak person male
noun Posteingang m umlaut -e
noun Posten m -
noun Poster n -
noun Postkarte f -n
noun Postleitzahl f -en
noun Potential n -e mass
noun Potenzial n -e mass
noun Pracht f nopl mass
noun Präfektur f -en place
noun Praktikant m -en weak +in person
noun Praktikum n pl=Praktika
noun Praline f -n food
noun Prämie f -n
noun Prämisse f -n
noun Präposition f -en
noun Prärie f -n place
noun Präsentation f -en event
noun Präsident m -en weak +in person
noun Präsidentenwahl f -en event
noun Präsidentschaftskandidat m -en weak +in person
noun Präsidentschaftswahl f -en event
noun Praxis f pl=Praxen mass
noun Präzision f nopl mass
noun Prediger m - +in person
noun Predigt f -en
noun Preis m -e
noun Preisnachlass m umlaut -e
noun Preisschild n -er
noun Prellung f -en
noun Premierminister m - +in person
noun Presse f -n link=Presse
noun Priester m - +in person
noun Primzahl f -en
noun Prinz m -en weak person male
noun Prinzessin f -nen person female
noun Prinzip n pl=Prinzipien mass
noun Priorität f -en mass
noun Prise f -n container
noun Privatangelegenheit f -en
noun Privatdetektiv m -e +in person
noun Privatleben n -
noun Privatschule f -n place
noun Privatsphäre f nopl mass
noun Privileg n pl=Privilegien
noun Probe f -n
noun Problem n -e
noun Problemlöser m - +in person
noun Produkt n -e
noun Produktion f -en mass
noun Produktivität f nopl mass
noun Produzent m -en weak +in person
noun Professor m -en +in person
noun Profi m -s person
noun Profil n -e
noun Profit m -e mass
noun Prognose f -n
noun Programm n -e
noun Programmfehler m -
noun Programmierer m - +in person
noun Programmiersprache f -n
noun Programmierung f -en link=Programmier mass
noun Projekt n -e
noun Projektor m -en
noun Prokrastination f nopl mass
noun Prominente adjectival person
noun Pronomen n -
noun Prophet m -en weak +in person
noun Prophezeiung f -en
noun Proportion f -en
noun Prospekt m -e
noun Prostata f nopl body
noun Protein n -e mass substance
noun Protest m -e mass event
noun Protokoll n -e
noun Proton n -en
noun Prototyp m -en
noun Proviant m nopl mass food
noun Provinz f -en place
noun Provision f -en
noun Prozent n -e unit
noun Prozentsatz m umlaut -e
noun Prozess m -e
noun Prozessor m -en
noun Prüfung f -en event
noun Prügel plural
noun Prügelei f -en
noun Prügelstrafe f -n mass
noun PS n - unit
noun Psychiater m - +in person
noun Psychologe m -n weak fem=Psychologin person
noun Psychologie f nopl link=Psychologie mass
noun Psychopath m -en weak +in person
noun Pubertät f -en mass
noun Publicity f nopl mass
noun Publikum n nopl link=Publikums
noun Pudding m -s mass food
noun Pudel m - animal
noun Puder m - mass substance
noun Puffmais m nopl mass food
noun Pulli m -s
noun Pullover m -
noun Puls m -e
noun Pult n -e
noun Pulver n - mass substance
noun Pumpe f -n
noun Punkt m -e
noun Pünktlichkeit f nopl mass
noun Punktzahl f -en
noun Punsch m -e mass food
noun Pupille f -n body
noun Puppe f -n
noun Purist m -en weak +in person
noun Purzelbaum m umlaut -e
noun Pute f -n animal mass
noun Puter m - animal mass
noun Putsch m -e event
noun Putt m -s
noun Putz m nopl mass substance
noun Putzfrau f -en person female
noun Puzzle n -s
noun Pyjama m -s
noun Pyramide f -n
noun Quad n -s vehicle
noun Quadrat n -e
noun Quadratkilometer m - unit
noun Quadratmeter m - unit
noun Quadratwurzel f -n
noun Qual f -en mass
noun Qualität f -en mass
noun Qualle f -n animal
noun Qualm m nopl mass substance
noun Quantenphysik f nopl mass
noun Quantität f -en mass
noun Quarantäne f -n mass
noun Quartal n -e
noun Quarterback m -s person
noun Quartier n -e
noun Quasselstrippe f -n person
noun Quatsch m nopl mass
noun Quecksilber n nopl mass substance
noun Quelle f -n
noun Querflöte f -n
noun Quittung f -en
noun Quiz n -
noun Quote f -n
noun Rabatt m -e
noun Rabauke m -n weak person
noun Rabbi m -s person
noun Rabbiner m - +in person
noun Rabe m -n weak animal
noun Rache f nopl link=Rache mass
noun Rachen m - body
noun Rad n umlaut -er vehicle
noun Radar n -e mass
noun Radfahrer m - +in person
noun Radierer m -
noun Radiergummi m -s
noun Radieschen n - food
noun Radikale adjectival person
noun Radio n -s mass
noun Radium n nopl mass substance
noun Radius m pl=Radien
noun Radschlag m umlaut -e
noun Rage f nopl mass
noun Rahmen m -
noun Rakete f -n vehicle
noun Rampe f -n
noun Ramsch m nopl mass
noun Ranch f -s place
noun Rand m umlaut -er
noun Rang m umlaut -e
noun Rap m -s mass
noun Rapper m - +in person
noun Rasen m - mass substance
noun Rasenmäher m -
noun Rasierapparat m -e
noun Rasierer m -
noun Rasierklinge f -n
noun Rasiermesser n -
noun Rasierwasser n - mass substance
noun Rasse f -n mass
noun Rassel f -n
noun Rassendiskriminierung f nopl mass
noun Rassismus m nopl mass
noun Rassist m -en weak +in person
noun Raster n -
noun Rasur f -en
noun Rat m mass umlaut -e
noun Rate f -n
noun Ratgeber m - +in person
noun Rathaus n umlaut -er place
noun Ratschlag m umlaut -e mass
noun Rätsel n -
noun Ratte f -n animal
noun Raub m -e mass event
noun Räuber m - +in person
noun Raubtier n -e animal
noun Raubüberfall m umlaut -e mass event
noun Rauch m nopl mass substance
noun Rauchen n nopl mass
noun Raucher m - +in person
noun Räucherstäbchen n -
noun Rauchmelder m -
noun Raum m umlaut -e place
noun Raumanzug m umlaut -e
noun Raumfähre f -n vehicle
noun Raumfahrer m - +in person
noun Raumfahrt f nopl mass
noun Raumfahrzeug n -e vehicle
noun Raumschiff n -e vehicle
noun Räumung f -en mass
noun Raupe f -n animal
noun Rausch m umlaut -e
noun Rauschgift n -e substance
noun Rausschmeißer m - +in person
noun Razzia f pl=Razzien event
noun Reaktion f -en
noun Reaktionär m -e +in person
noun Realität f -en mass
noun Rebell m -en weak +in person
noun Rebellion f -en mass event
noun Rechen m -
noun Recherche f -n mass
noun Rechner m -
noun Rechnung f -en
noun Recht n -e link=Rechts
noun Rechteck n -e
noun Rechtsanwalt m umlaut -e fem=Rechtsanwältin person
noun Rechtschreibfehler m -
noun Rechtschreibung f -en link=Rechtschreib mass
noun Redakteur m -e +in person
noun Rede f -n link=Rede mass
noun Redefreiheit f nopl mass
noun Redensart f -en
noun Redewendung f -en
noun Redewettbewerb m -e event
noun Redner m - +in person
noun Reduzierung f -en
noun Referat n -e event
noun Referendum n pl=Referenden event
noun Referenz f -en mass
noun Reflex m -e
noun Reflexion f -en mass
noun Reform f -en mass
noun Refrain m -s
noun Regal n -e
noun Regalbrett n -er
noun Regalfach n umlaut -er
noun Regel f -n
noun Regelung f -en mass
noun Regen m nopl mass
noun Regenbogen m umlaut -
noun Regenguss m umlaut -e event
noun Regenmantel m umlaut -
noun Regenschauer m -
noun Regenschirm m -e
noun Regentag m -e
noun Regentropfen m -
noun Regenwald m umlaut -er place
noun Regenwasser n nopl mass substance
noun Regenwurm m umlaut -er animal
noun Regenzeit f -en
noun Reggae m nopl mass
noun Regierung f -en mass
noun Region f -en place
noun Regisseur m -e +in person
noun Register n -
noun Registerkarte f -n
noun Registrierung f -en mass
noun Regulierung f -en mass
noun Reh n -e animal
noun Rehabilitation f -en mass
noun Reich n -e place
noun Reichtum m umlaut -er mass
noun Reichweite f -n mass
noun Reifen m -
noun Reifenpanne f -n
noun Reihe f -n
noun Reihenfolge f -n
noun Reim m -e
noun Reinfall m umlaut -e
noun Reinigung f -en
noun Reinigungskraft f umlaut -e person
noun Reinkarnation f -en mass
noun Reinlichkeit f nopl mass
noun Reis m nopl mass food
noun Reise f -n link=Reise mass
noun Reisebüro n -s place
noun Reisebus m -se vehicle
noun Reiseführer m - +in person
noun Reisekosten plural
noun Reiseleiter m - +in person
noun Reisende adjectival person
noun Reisepass m umlaut -e
noun Reisescheck m -s
noun Reiseziel n -e place
noun Reißbrett n -er
noun Reißverschluss m umlaut -e
noun Reiten n nopl mass
noun Reiter m - +in person
noun Reiz m -e mass
noun Reizung f -en mass
noun Reklametafel f -n
noun Rekord m -e
noun Rekorder m -
noun Rekrut m -en weak +in person
noun Rektor m -en +in person
noun Relativität f nopl mass
noun Relativitätstheorie f -n
noun Religion f -en mass
noun Religionsfreiheit f -en mass
noun Remix m -e
noun Renaissance f nopl
noun Rendezvous n -
noun Rennen n - link=Renn event
noun Renovierung f -en
noun Rente f -n
noun Rentier n -e animal
noun Rentner m - +in person
noun Reparatur f -en mass
noun Reporter m - +in person
noun Repräsentant m -en weak +in person
noun Reptil n pl=Reptilien animal
noun Republik f -en place
noun Republikaner m - +in person
noun Reputation f -en
noun Requisite f -n
noun Reserve f -n link=Reserve
noun Reservereifen m -
noun Reservierung f -en
noun Reservoir n -e place
noun Residenz f -en mass place
noun Resolution f -en
noun Respekt m nopl mass
noun Respektlosigkeit f -en mass
noun Ressource f -n
noun Rest m -e
noun Restaurant n -s place
noun Resultat n -e
noun Retter m - +in person
noun Rettich m -e food
noun Rettung f -en mass
noun Rettungsboot n -e vehicle
noun Rettungsschwimmer m - +in person
noun Rettungswagen m - vehicle
noun Reue f nopl mass
noun Revanche f -n
noun Revier n -e place mass
noun Revision f -en mass
noun Revolte f -n event
noun Revolution f -en event
noun Revolver m -
noun Rezension f -en
noun Rezept n -e
noun Rezeption f -en mass
noun Rezeptionist m -en weak +in person
noun Rezession f -en mass
noun Rhabarber m nopl mass food
noun Rhetorik f nopl mass
noun Rheuma n nopl mass
noun Rhythmus m pl=Rhythmen mass
noun Richter m - +in person
noun Richtlinie f -n mass
noun Richtung f -en
noun Riegel m - container
noun Riemen m -
noun Riese m -n weak fem=Riesin person
noun Riesenrad n umlaut -er
noun Rind n -er animal
noun Rinde f -n mass
noun Rinderhack n nopl mass food
noun Rindfleisch n nopl mass food
noun Ring m -e
noun Ringen n nopl mass
noun Ringer m - +in person
noun Rippe f -n body
noun Risiko n pl=Risiken mass
noun Riss m -e
noun Ritt m -e event
noun Ritter m - person
noun Ritual n -e
noun Rivale m -n weak fem=Rivalin person
noun Rivalität f -en
noun Robbe f -n animal
noun Robe f -n
noun Roboter m -
noun Rock m umlaut -e
noun Rockmusik f nopl mass
noun Rohöl n nopl mass substance
noun Rohr n -e
noun Röhre f -n container
noun Rohstoff m -e
noun Rolle f -n
noun Roller m - vehicle
noun Rollschuh m -e
noun Rollstuhl m umlaut -e
noun Rolltreppe f -n
noun Roman m -e
noun Romanautor m -en +in person
noun Romantik f nopl mass
noun Romantiker m - +in person
noun Romanze f -n mass
noun Römer m - +in person
noun Röntgenaufnahme f -n
noun Röntgenbild n -er
noun Röntgenstrahl m -en
noun Rose f -n
noun Rosenkohl m nopl food
noun Rosine f -n food
noun Rosmarin m nopl mass food
noun Ross n -e animal
noun Rost m nopl mass substance
noun Rot n nopl mass
noun Rotation f -en mass
noun Rothaarige adjectival person
noun Rotschopf m umlaut -e person
noun Rotwein m -e mass food
noun Route f -n
noun Router m -
noun Routine f -n link=Routine mass
noun Rover m - vehicle
noun Rubin m -e
noun Rückbank f umlaut -e
noun Rücken m - body
noun Rückenschmerzen plural
noun Rückerstattung f -en
noun Rückfahrkarte f -n
noun Rückgabe f -n
noun Rückgang m umlaut -e
noun Rückgrat n -e body
noun Rückhalt m nopl mass
noun Rückkehr f nopl
noun Rückmeldung f -en mass
noun Rückreise f -n
noun Rucksack m umlaut -e
noun Rückschlag m umlaut -e
noun Rückseite f -n
noun Rücksicht f -en mass
noun Rücksitz m -e
noun Rückspiegel m -
noun Rücksprache f -n mass
noun Rückstand m umlaut -e mass
noun Rücktritt m -e mass
noun Rückweg m -e
noun Rückzahlung f -en mass
noun Rückzug m umlaut -e mass
noun Rudel n - container
noun Ruder n -
noun Ruderboot n -e vehicle
noun Ruf m -e
noun Rufnummer f -n
noun Rugby n nopl mass
noun Ruhe f nopl mass
noun Ruhestand m nopl mass
noun Ruhetag m -e
noun Ruhm m nopl mass
noun Rührei n -er food
noun Ruin m nopl
noun Ruine f -n
noun Rumäne m -n weak fem=Rumänin person
noun Rumpf m umlaut -e
noun Rumpfbeuge f -n
noun Runde f -n
noun Rundfunk m nopl mass
noun Rundschreiben n -
noun Ruß m nopl mass substance
noun Russe m -n weak fem=Russin person
noun Rüssel m -
noun Russisch n nopl mass language
noun Rüstung f -en mass
noun Rute f -n
noun Rutsche f -n
noun Saal m pl=Säle place
noun Saatkrähe f -n animal
noun Sache f -n
noun Sachen plural
noun Sack m umlaut -e container
noun Sackgasse f -n place
noun Safe m -s
noun Saft m umlaut -e mass food
noun Sage f -n mass
noun Säge f -n
noun Sägemehl n nopl mass substance
noun Sahne f nopl link=Sahne mass food
noun Saison f -s
noun Saite f -n mass
noun Sake m nopl mass food
noun Salami f -s mass food
noun Salat m -e food mass
noun Salbe f -n
noun Salon m -s place
noun Salsa f nopl mass
noun Salto m -s
noun Salut m -e
noun Salz n -e mass food
noun Salzstreuer m -
noun Samen m -
noun Sammler m - +in person
noun Sammlung f -en
noun Samstag m -e day
noun Samt m nopl mass substance
noun Samurai m - person
noun Sand m nopl mass substance
noun Sandale f -n
noun Sandbank f umlaut -e place
noun Sandburg f -en
noun Sandkasten m umlaut - place
noun Sandsack m umlaut -e
noun Sanduhr f -en
noun Sänger m - +in person
noun Sanitäter m - +in person
noun Sanktion f -en
noun Sardine f -n animal
noun Sarkasmus m nopl mass
noun Sashimi n nopl mass food
noun Satellit m -en weak
noun Satire f -n
noun Sattel m umlaut -
noun Satz m umlaut -e
noun Satzzeichen n -
noun Sau f umlaut -e animal
noun Sauberkeit f nopl mass
noun Sauce f -n mass food
noun Sauerkraut n nopl mass food
noun Sauerrahm m nopl mass food
noun Sauerstoff m nopl mass substance
noun Säufer m - +in person
noun Sauftour f -en event
noun Säugetier n -e animal
noun Säugling m -e person
noun Säule f -n
noun Sauna f pl=Saunen place
noun Säure f -n mass substance
noun Sause f -n event
noun Saustall m umlaut -e place
noun Saxophon n -e
noun Scan m -s
noun Schach n nopl mass
noun Schachbrett n -er
noun Schacht m umlaut -e
noun Schachtel f -n container
noun Schädel m - body
noun Schaden m umlaut - mass
noun Schaf n -e animal
noun Schäferhund m -e animal
noun Schaffner m - +in person
noun Schaffung f nopl mass
noun Schaft m umlaut -e
noun Schal m -s
noun Schale f -n container
noun Schalentier n -e mass food
noun Schäler m -
noun Schall m nopl mass
noun Schallgeschwindigkeit f -en
noun Schallplatte f -n
noun Schalter m -
noun Schaltgetriebe n -
noun Schaltjahr n -e
noun Schaltkreis m -e
noun Scham f nopl mass
noun Schande f nopl mass
noun Schankwirt m -e person
noun Schar f -en container
noun Scharfschütze m -n weak fem=Scharfschützin person
noun Scharfsinn m nopl mass
noun Schatten m -
noun Schatz m umlaut -e mass
noun Schätzchen n - person
noun Schatzkammer f -n
noun Schatzmeister m - +in person
noun Schätzung f -en
noun Schauder m -
noun Schauer m -
noun Schaufel f -n
noun Schaufenster n -
noun Schaukel f -n
noun Schaulustige adjectival person
noun Schaum m umlaut -e mass substance
noun Schauplatz m umlaut -e
noun Schauspiel n -e
noun Schauspieler m - +in person
noun Schauspielerei f nopl mass
noun Schauspielerin f -nen person female
noun Scheck m -s
noun Scheibe f -n container
noun Scheibenwischer m -
noun Scheidung f -en mass
noun Scheinwerfer m -
noun Scheiß m nopl mass
noun Scheiße f nopl mass
noun Scheitern n nopl mass
noun Schema n -s
noun Schenkel m - body
noun Scherbe f -n
noun Schere f -n
noun Scherz m -e
noun Scheune f -n place
noun Schi m -er
noun Schicht f -en
noun Schicksal n -e link=Schicksals mass
noun Schiedsrichter m - +in person
noun Schiene f -n
noun Schießerei f -en event
noun Schießpulver n nopl mass substance
noun Schiff n -e link=Schiffs vehicle
noun Schild n -er
noun Schildchen n -
noun Schilddrüse f -n body
noun Schildkröte f -n animal
noun Schimmel m nopl
noun Schimmer m -
noun Schimpanse m -n weak
noun Schinken m - mass food
noun Schirm m -e
noun Schlacht f -en event mass
noun Schlachtfeld n -er place
noun Schlaf m nopl mass
noun Schlafanzug m umlaut -e
noun Schläfchen n -
noun Schläfe f -n body
noun Schlafengehen n nopl mass
noun Schlafenszeit f -en mass
noun Schläfer m - +in person
noun Schlaflosigkeit f nopl mass
noun Schlafsack m umlaut -e
noun Schlaftablette f -n
noun Schlafzimmer n - place
noun Schlag m umlaut -e
noun Schlaganfall m umlaut -e
noun Schlager m -
noun Schläger m -
noun Schlägerei f -en event
noun Schlagloch n umlaut -er
noun Schlagsahne f nopl mass food
noun Schlagzeile f -n
noun Schlagzeug n -e
noun Schlagzeuger m - +in person
noun Schlamassel m -
noun Schlamm m nopl mass substance
noun Schlange f -n
noun Schlappen m -
noun Schlauch m umlaut -e
noun Schlaufe f -n
noun Schlaufon n -e
noun Schleife f -n
noun Schleim m nopl mass substance
noun Schlichtheit f nopl mass
noun Schließfach n umlaut -er
noun Schließung f -en
noun Schlinge f -n
noun Schlingel m - person
noun Schlips m -e
noun Schlitten m - vehicle
noun Schlittschuh m -e
noun Schlittschuhlaufen n nopl mass
noun Schlittschuhläufer m - +in person
noun Schlitz m -e
noun Schloss n umlaut -er
noun Schlot m -e
noun Schlucht f -en place
noun Schluchzer m -
noun Schluck m -e container
noun Schluckauf m nopl
noun Schlückchen n - container
noun Schlüpfer m -
noun Schlupfloch n umlaut -er
noun Schluss m umlaut -e
noun Schlüssel m -
noun Schlüsselbein n -e body
noun Schlüsselloch n umlaut -er
noun Schlussfolgerung f -en
noun Schmeichelei f -en mass
noun Schmerz m -en mass
noun Schmerzmittel n -
noun Schmetterling m -e animal
noun Schmied m -e +in person
noun Schmiergeld n -er
noun Schminke f nopl mass
noun Schmuck m nopl mass
noun Schmuggler m - +in person
noun Schmutz m nopl mass substance
noun Schmutzwäsche f nopl mass
noun Schnabel m umlaut - body
noun Schnäppchen n -
noun Schnappschuss m umlaut -e
noun Schnaps m umlaut -e mass food
noun Schnecke f -n animal
noun Schnee m nopl mass substance
noun Schneeball m umlaut -e
noun Schneeballschlacht f -en event
noun Schneebesen m -
noun Schneefall m umlaut -e mass
noun Schneeflocke f -n
noun Schneemann m umlaut -er
noun Schneesturm m umlaut -e event
noun Schneidebrett n -er
noun Schneider m - +in person
noun Schnellrestaurant n -s place
noun Schnellstraße f -n place
noun Schnellzug m umlaut -e vehicle
noun Schnitt m -e
noun Schnittstelle f -n
noun Schnittwunde f -n
noun Schnitzerei f -en mass
noun Schnorchel m -
noun Schnupfen m -
noun Schnur f umlaut -e mass
noun Schnurrbart m umlaut -e body
noun Schnürsenkel m -
noun Schock m -s mass
noun Schokolade f -n mass food
noun Schönheit f -en mass
noun Schönheitssalon m -s place
noun Schönheitswettbewerb m -e event
noun Schöpfer m - +in person
noun Schöpfung f -en mass
noun Schornstein m -e
noun Schoß m umlaut -e
noun Schote f -n
noun Schottenrock m umlaut -e
noun Schräge f -n
noun Schramme f -n
noun Schrank m umlaut -e
noun Schraube f -n
noun Schraubenschlüssel m -
noun Schraubenzieher m -
noun Schreck m -e mass
noun Schrecken m - mass
noun Schrei m -e
noun Schreiben n nopl mass
noun Schreibkraft f umlaut -e person
noun Schreibmaschine f -n
noun Schreibtisch m -e
noun Schreibweise f -n mass
noun Schrein m -e place
noun Schreiner m - +in person
noun Schrift f -en mass
noun Schriftart f -en
noun Schriftrolle f -n
noun Schriftsteller m - +in person
noun Schriftzeichen n -
noun Schritt m -e
noun Schrotflinte f -n
noun Schrott m nopl mass
noun Schub m umlaut -e
noun Schubkarre f -n
noun Schublade f -n
noun Schüchternheit f -en mass
noun Schuh m -e
noun Schuhanzieher m -
noun Schuhkarton m -s container
noun Schuhlöffel m -
noun Schuhmacher m - +in person
noun Schulabbrecher m - +in person
noun Schulbuch n umlaut -er
noun Schuld f nopl mass
noun Schulden plural
noun Schuldner m - +in person
noun Schule f -n link=Schul place mass
noun Schüler m - +in person
noun Schulhof m umlaut -e place
noun Schulleiter m - +in person
noun Schulmädchen n - person female
noun Schulnote f -n mass
noun Schulranzen m -
noun Schultasche f -n
noun Schulter f -n body
noun Schultertuch n umlaut -er
noun Schuppen m - place
noun Schurke m -n weak person
noun Schürze f -n
noun Schürzenjäger m - person male
noun Schuss m umlaut -e
noun Schüssel f -n container
noun Schussverletzung f -en
noun Schusswaffe f -n
noun Schusswunde f -n
noun Schuster m - +in person
noun Schutt m nopl mass
noun Schutz m nopl mass
noun Schutzbrille f -n
noun Schütze m -n weak fem=Schützin person
noun Schutzengel m - person
noun Schutzgebiet n -e place
noun Schutzhelm m -e
noun Schutzschild m -e
noun Schwäche f -n mass
noun Schwachkopf m umlaut -e person
noun Schwachsinn m nopl mass
noun Schwachstelle f -n
noun Schwager m umlaut - person male
noun Schwägerin f -nen person female
noun Schwalbe f -n animal
noun Schwamm m umlaut -e
noun Schwan m umlaut -e animal
noun Schwangerschaft f -en mass
noun Schwankung f -en
noun Schwanz m umlaut -e body
noun Schwarm m umlaut -e
noun Schwärmerei f -en mass
noun Schwarz n nopl mass
noun Schwede m -n weak fem=Schwedin person
noun Schwedisch n nopl mass language
noun Schwefel m nopl mass substance
noun Schweigen n nopl mass
noun Schwein n -e link=Schweine animal
noun Schweinchen n - animal
noun Schweinefleisch n nopl mass food
noun Schweinestall m umlaut -e place
noun Schweiß m nopl mass substance
noun Schweizer m - +in person
noun Schwelle f -n
noun Schwellung f -en
noun Schwerkraft f nopl mass
noun Schwerpunkt m -e mass
noun Schwert n -er
noun Schwester f -n person female
noun Schwiegereltern plural person
noun Schwiegermutter f umlaut - person female
noun Schwiegersohn m umlaut -e person male
noun Schwiegervater m umlaut - person male
noun Schwierigkeit f -en mass
noun Schwimmanzug m umlaut -e
noun Schwimmbad n umlaut -er place
noun Schwimmbecken n - place
noun Schwimmbrille f -n
noun Schwimmen n nopl link=Schwimm mass
noun Schwimmer m - +in person
noun Schwindel m -
noun Schwung m nopl mass
noun Schwur m umlaut -e mass
noun Science-Fiction f nopl mass
noun Scotch m -s mass food
noun Screenshot m -s
noun Sechseck n -e
noun Sechserpack m -s container
noun See m -n link=See mass place
noun Seehund m -e animal
noun Seeigel m - animal
noun Seele f -n
noun Seelenverwandte adjectival person
noun Seemann m pl=Seeleute person
noun Seeräuber m - person
noun Seereise f -n event
noun Seetang m nopl mass
noun Segel n -
noun Segelboot n -e vehicle
noun Segeln n nopl link=Segel mass
noun Segen m -
noun Segment n -e
noun Sehenswürdigkeit f -en mass
noun Sehkraft f nopl mass
noun Sehvermögen n nopl mass
noun Seide f -n mass substance
noun Seife f -n mass substance
noun Seifenblase f -n
noun Seifenoper f -n
noun Seil n -e mass
noun Seilbahn f -en vehicle
noun Seismologe m -n weak fem=Seismologin person
noun Seite f -n
noun Sekretär m -e +in person
noun Sekt m -e mass food
noun Sekte f -n
noun Sektor m -en
noun Sekunde f -n duration
noun Selbst n nopl
noun Selbstbeherrschung f -en mass
noun Selbstbewusstsein n nopl mass
noun Selbsthilfe f nopl link=Selbsthilfe mass
noun Selbstmord m -e mass
noun Selbstmordattentäter m - +in person
noun Selbstständige adjectival person
noun Selbstsucht f nopl mass
noun Selbstverständlichkeit f -en
noun Selbstvertrauen n nopl mass
noun Selbstwertgefühl n nopl mass
noun Selfie n -s
noun Semester n -
noun Seminar n -e event
noun Semmel f -n food
noun Senat m -e
noun Senator m -en +in person
noun Sender m -
noun Sendung f -en event
noun Senf m nopl mass food
noun Senior m -en +in link=Senioren person
noun Senkung f -en
noun Sense f -n
noun September m - month
noun Sequenz f -en
noun Sergeant m -en weak person
noun Serie f -n
noun Serienmörder m - +in person
noun Seriennummer f -n
noun Server m -
noun Service m nopl mass
noun Serviette f -n
noun Sessel m -
noun Set n -s
noun Seuche f -n
noun Seufzer m -
noun Sex m nopl mass
noun Sexist m -en weak +in person
noun Shampoo n -s mass substance
noun Shirt n -s
noun Shorts plural
noun Show f -s event
noun Shuttle n -s vehicle
noun Sicherheit f -en mass
noun Sicherheitsgurt m -e
noun Sicherung f -en
noun Sicherungskopie f -n mass
noun Sicht f nopl mass
noun Sichtweise f -n
noun Siedler m - +in person
noun Siedlung f -en place
noun Sieg m -e
noun Siegel n -
noun Sieger m - +in person
noun Sightseeing n nopl mass
noun Signal n -e
noun Silbe f -n
noun Silber n nopl mass substance
noun Silizium n nopl mass substance
noun Sinfonie f -n
noun Singular m -e
noun Singvogel m umlaut - animal
noun Sinn m -e
noun Sinn_für_Humor m nopl
noun Sinnestäuschung f -en
noun Sinneswandel m -
noun Sirene f -n
noun Sirup m -e mass food
noun Sit-up m -s
noun Sitte f -n
noun Situation f -en
noun Sitz m -e
noun Sitzplatz m umlaut -e
noun Sitzung f -en event
noun Sitzungszimmer n - place
noun Skala f pl=Skalen
noun Skandal m -e
noun Skateboard n -s
noun Skater m - +in person
noun Skelett n -e
noun Ski m -er
noun Skifahren n nopl mass
noun Skifahrer m - +in person
noun Skizze f -n
noun Sklave m -n weak fem=Sklavin person
noun Sklaverei f nopl mass
noun Skorpion m -e animal
noun Skript n -e
noun Skrupel m -
noun Skulptur f -en mass
noun Slogan m -s
noun Slowake m -n weak fem=Slowakin person
noun Slowakisch n nopl mass language
noun Slum m -s place
noun Smaragd m -e
noun Smartphone n -s
noun Smog m nopl mass substance
noun Smoking m -s
noun SMS f -
noun Snack m -s food
noun Snob m -s person
noun Snowboard n -s
noun Snowboarder m - +in person
noun Socke f -n
noun Sodbrennen n nopl mass
noun Sofa n -s
noun Softball m umlaut -e mass
noun Software f nopl link=Software mass
noun Sohle f -n
noun Sohn m umlaut -e person male
noun Soja n nopl mass food
noun Sojasauce f -n mass food
noun Sojasoße f -n mass food
noun Solarenergie f nopl mass
noun Solarmodul n -e
noun Soldat m -en weak +in person
noun Solo n -s
noun Sommer m - mass season
noun Sommerferien plural event
noun Sommersprosse f -n
noun Sommerurlaub m -e mass event
noun Sonde f -n
noun Sonderangebot n -e
noun Sonderling m -e person
noun Sonderpreis m -e
noun Sonett n -e
noun Song m -s
noun Sonnabend m -e day
noun Sonne f -n mass
noun Sonnenaufgang m umlaut -e mass event
noun Sonnenblume f -n
noun Sonnenbrand m umlaut -e mass
noun Sonnenbräune f nopl
noun Sonnenbrille f -n
noun Sonnencreme f -s mass substance
noun Sonnenenergie f nopl mass
noun Sonnenfinsternis f -se event
noun Sonnenlicht n nopl mass
noun Sonnenmilch f nopl mass substance
noun Sonnenschein m nopl mass
noun Sonnenschirm m -e
noun Sonnenschutzmittel n - mass substance
noun Sonnensystem n -e
noun Sonnenuntergang m umlaut -e mass event
noun Sonntag m -e link=Sonntags day
noun Sopran m -e person
noun Sopranistin f -nen person
noun Sorbisch n nopl mass language
noun Sorge f -n
noun Sorgerecht n nopl mass
noun Sorgfalt f nopl mass
noun Sorglosigkeit f -en mass
noun Sorte f -n
noun Soße f -n mass food
noun Soundtrack m -s
noun Souvenir n -s
noun Souveränität f nopl mass
noun Sozialhilfe f nopl mass
noun Sozialismus m nopl mass
noun Sozialist m -en weak +in person
noun Sozialversicherungsnummer f -n
noun Soziologie f -n mass
noun Spachtel m -
noun Spaghetti plural food
noun Spalt m -e
noun Spalte f -n
noun Spam m nopl mass
noun Spanier m - +in person
noun Spanisch n nopl mass language
noun Spanne f -n mass
noun Spannung f -en mass
noun Spargel m - mass food
noun Sparkonto n pl=Sparkonten
noun Sparschwein n -e
noun Spass m nopl mass
noun Spaß m umlaut -e mass
noun Spaten m -
noun Spätschicht f -en
noun Spatz m -en weak animal
noun Spätzünder m - +in person
noun Spazierfahrt f -en
noun Spaziergang m umlaut -e event
noun Spaziergänger m - +in person
noun Spazierstock m umlaut -e
noun Speck m nopl mass food
noun Speer m -e
noun Speicher m - mass
noun Speise f -n mass food
noun Speiseeis n nopl mass food
noun Speisekammer f -n place
noun Speisekarte f -n
noun Speisesaal m pl=Speisesäle place
noun Spektakel n -
noun Spektrum n pl=Spektren
noun Spekulation f -en mass
noun Spende f -n
noun Spender m - +in person
noun Sperrstunde f -n
noun Spesen plural
noun Spezialist m -en weak +in person
noun Spezialität f -en
noun Spezies f -
noun Sphäre f -n
noun Spiegel m -
noun Spiegelbild n -er mass
noun Spiegelei n -er food
noun Spiegelung f -en mass
noun Spiel n -e event
noun Spielchen n - event
noun Spieler m - +in person
noun Spielfeld n -er
noun Spielhalle f -n place
noun Spielkarte f -n
noun Spielplatz m umlaut -e place
noun Spielsache f -n
noun Spielstand m umlaut -e
noun Spielzeug n -e
noun Spieß m -e
noun Spinat m nopl mass food
noun Spind m -e
noun Spinne f -n animal
noun Spinnennetz n -e
noun Spinner m - +in person
noun Spinnwebe f -n
noun Spion m -e +in person
noun Spirale f -n
noun Spital n umlaut -er mass place
noun Spitze f -n
noun Spitzname m -n weak gen=Spitznamens
noun Splitter m -
noun Sponsor m -en +in person
noun Sport m nopl mass
noun Sportart f -en mass
noun Sporthalle f -n place
noun Sportler m - +in person
noun Sportunterricht m nopl mass
noun Sportwagen m - vehicle
noun Spott m nopl mass
noun Sprache f -n link=Sprach
noun Sprachwissenschaft f -en mass
noun Sprachwissenschaftler m - +in person
noun Spray n -s mass
noun Sprecher m - +in person
noun Sprengstoff m -e
noun Sprichwort n umlaut -er
noun Springbrunnen m -
noun Springer m - +in person
noun Sprint m -s
noun Sprit m nopl mass substance
noun Spritze f -n
noun Spritzer m -
noun Spross m -e
noun Sprosse f -n
noun Spruch m umlaut -e
noun Spruchband n umlaut -er
noun Sprung m umlaut -e
noun Spucke f nopl mass substance
noun Spukhaus n umlaut -er place
noun Spülbecken n -
noun Spule f -n container
noun Spüle f -n
noun Spülmaschine f -n
noun Spülung f -en mass
noun Spur f -en
noun Squash n nopl mass
noun Staat m -en link=Staats place
noun Staatsangehörigkeit f -en mass
noun Staatsanwalt m umlaut -e fem=Staatsanwältin person
noun Staatsbürger m - +in person
noun Staatsbürgerschaft f -en mass
noun Staatskasse f -n
noun Staatsmann m umlaut -er person male
noun Staatsstreich m -e event
noun Stab m umlaut -e
noun Stäbchen n -
noun Stabilität f nopl mass
noun Stachel m -n
noun Stacheldraht m umlaut -e mass
noun Stachelschwein n -e animal
noun Stadion n pl=Stadien link=Stadion place
noun Stadium n pl=Stadien
noun Stadt f umlaut -e place
noun Städtchen n - place mass
noun Stadtmitte f -n place
noun Stadtplan m umlaut -e
noun Stadtrand m umlaut -er place
noun Stadtteil m -e place
noun Stadtviertel n - place
noun Stadtzentrum n pl=Stadtzentren place
noun Staffel f -n
noun Stahl m umlaut -e mass substance
noun Stall m umlaut -e place
noun Stamm m umlaut -e
noun Stammbaum m umlaut -e
noun Stammgast m umlaut -e person
noun Stammkunde m -n weak fem=Stammkundin person
noun Stand m umlaut -e
noun Standard m -s
noun Standardeinstellung f -en mass
noun Ständer m -
noun Standort m -e place
noun Standpunkt m -e
noun Stange f -n container
noun Stängel m -
noun Stapel m - container
noun Star m -s person
noun Stärke f -n mass
noun Start m -s
noun Station f -en place
noun Stationierung f -en mass
noun Statistik f -en
noun Stätte f -n place
noun Statue f -n
noun Status m - mass
noun Stau m -s
noun Staub m nopl mass substance
noun Staubsauger m -
noun Staudamm m umlaut -e
noun Stausee m -n place
noun Steak n -s mass food
noun Stechpalme f -n mass
noun Steckdose f -n
noun Steckenpferd n -e
noun Stecker m -
noun Stecknadel f -n
noun Steg m -e
noun Steigerung f -en
noun Steigung f -en
noun Stein m -e mass
noun Steinwurf m umlaut -e
noun Stelldichein n -s
noun Stelle f -n
noun Stellung f -en
noun Stellvertreter m - +in person
noun Stelze f -n
noun Stempel m -
noun Stenografie f nopl mass
noun Stenographie f -n mass
noun Sterbebett n -en
noun Sterbliche adjectival person
noun Stereoanlage f -n
noun Stern m -e
noun Sternbild n -er
noun Sternschnuppe f -n
noun Steuer f -n mass
noun Steuererhöhung f -en
noun Steuerhinterziehung f -en mass
noun Steueroase f -n place
noun Steuersatz m umlaut -e
noun Steuerzahler m - +in person
noun Stewardess f -en person female
noun Stich m -e
noun Stichwort n umlaut -er
noun Stickstoff m nopl mass substance
noun Stiefbruder m umlaut - person male
noun Stiefel m -
noun Stiefkind n -er person
noun Stiefmutter f umlaut - person female
noun Stiefschwester f -n person female
noun Stiefsohn m umlaut -e person male
noun Stieftochter f umlaut - person female
noun Stiefvater m umlaut - person male
noun Stiel m -e
noun Stier m -e animal
noun Stift m -e
noun Stiftung f -en
noun Stil m -e mass
noun Stille f nopl mass
noun Stillstand m nopl
noun Stimmband n umlaut -er body
noun Stimme f -n
noun Stimmung f -en
noun Stimmzettel m -
noun Stinktier n -e animal
noun Stipendium n pl=Stipendien
noun Stirn f -en body
noun Stirnrunzeln n nopl
noun Stock m place umlaut -e
noun Stöckchen n -
noun Stockwerk n -e place
noun Stoff m -e mass
noun Stofftier n -e
noun Stoffwechsel m -
noun Stolz m nopl mass
noun Stoppuhr f -en
noun Stöpsel m -
noun Störenfried m -e person
noun Störung f -en mass
noun Stoßstange f -n
noun Stoßzeit f -en mass
noun Strafe f -n
noun Strafgefangene adjectival person
noun Sträfling m -e person
noun Strafstoß m umlaut -e
noun Straftat f -en mass
noun Straftäter m - +in person
noun Strafverteidiger m - +in person
noun Strafzettel m -
noun Strahl m -en
noun Strahlung f -en mass
noun Strähne f -n
noun Strand m umlaut -e place
noun Strandpromenade f -n place
noun Strapaze f -n
noun Straße f -n place
noun Straßenbahn f -en vehicle
noun Straßenlaterne f -n
noun Straßenpflaster n - mass place
noun Straßenrand m umlaut -er place
noun Straßensperre f -n
noun Strategie f -n link=Strategie
noun Strauch m umlaut -er
noun Strauß m umlaut -e container
noun Streben n nopl mass
noun Strecke f -n
noun Streich m -e
noun Streichholz n umlaut -er
noun Streife f -n mass
noun Streifen m -
noun Streik m -s event
noun Streikende adjectival person
noun Streit m -e event
noun Streitigkeit f -en
noun Streitkräfte plural
noun Strenge f nopl mass
noun Stress m nopl mass
noun Strick m -e mass
noun Stroh n nopl mass substance
noun Strohhalm m -e
noun Strom m mass umlaut -e
noun Stromausfall m umlaut -e event
noun Stromkreis m -e
noun Stromrechnung f -en
noun Strömung f -en
noun Strophe f -n
noun Struktur f -en mass
noun Strumpf m umlaut -e
noun Strumpfhose f -n
noun Stück n -e container
noun Stückchen n - container
noun Student m -en weak +in person
noun Studentenausweis m -e
noun Studentenverbindung f -en
noun Studentenwohnheim n -e place
noun Studie f -n mass
noun Studienanfänger m - +in person
noun Studiengebühr f -en mass
noun Studierende adjectival person
noun Studio n -s place
noun Studium n pl=Studien link=Studien mass
noun Stufe f -n
noun Stuhl m umlaut -e
noun Stuhlgang m umlaut -e
noun Stummel m -
noun Stunde f -n duration
noun Stundenplan m umlaut -e
noun Stunt m -s
noun Stuntman m pl=Stuntmen person
noun Sturm m umlaut -e event
noun Stürmer m - +in person
noun Sturz m umlaut -e
noun Sturzhelm m -e
noun Stütze f -n
noun Stützpunkt m -e
noun Subjekt n -e
noun Substantiv n -e
noun Substanz f -en mass
noun Suche f -n link=Such
noun Suchmaschine f -n
noun Sucht f umlaut -e mass
noun Süchtige adjectival person
noun Süden m nopl link=Süd mass place
noun Südosten m nopl mass place
noun Südwesten m nopl place mass
noun Suizid m -e mass
noun Sukiyaki n nopl mass food
noun Summe f -n container
noun Sumo n nopl mass
noun Sumpf m umlaut -e place
noun Sünde f -n mass
noun Sündenbock m umlaut -e
noun Sünder m - +in person
noun Supermacht f umlaut -e
noun Supermarkt m umlaut -e place
noun Supernova f pl=Supernovä
noun Suppe f -n mass food
noun Surfbrett n -er
noun Surfen n nopl mass
noun Surfer m - +in person
noun Sushi n nopl mass food
noun Süße adjectival person
noun Süßigkeit f -en food
noun Süßigkeiten plural food
noun Süßkartoffel f -n food
noun Süßwasser n nopl mass substance
noun Sweatshirt n -s
noun Swimmingpool m -s place
noun Symbol n -e
noun Sympathie f -n mass
noun Symphonie f -n
noun Symptom n -e
noun Synagoge f -n place
noun Syndrom n -e
noun Synonym n -e
noun Syphilis f nopl mass
noun System n -e
noun Szenario n pl=Szenarien
noun Szene f -n
noun T-Shirt n -s
noun Tab m -s
noun Tabak m -e mass substance
noun Tabelle f -n
noun Tablet n -s
noun Tablett n -s
noun Tablette f -n
noun Tabu n -s
noun Tacho m -s
noun Tachometer m -
noun Tacker m -
noun Tafel f -n container
noun Tag m -e link=Tages duration
noun Tagebuch n umlaut -er
noun Tagesanbruch m mass daytime umlaut -e
noun Tageslicht n nopl mass
noun Tagesordnung f -en
noun Tageszeit f -en
noun Tageszeitung f -en
noun Tagtraum m umlaut -e
noun Tagung f -en event
noun Taifun m -e event
noun Taille f -n body
noun Takt m -e
noun Taktik f -en
noun Tal n umlaut -er place
noun Talent n -e mass
noun Tango m -s mass
noun Tank m -s
noun Tanker m - vehicle
noun Tankstelle f -n place
noun Tanne f -n
noun Tante f -n person female
noun Tanz m umlaut -e event
noun Tänzer m - +in person
noun Tanzfläche f -n
noun Tapferkeit f nopl mass
noun Tarantel f -n animal
noun Tarif m -e
noun Tarnung f -en mass
noun Tasche f -n container
noun Taschenbuch n umlaut -er
noun Taschendieb m -e +in person
noun Taschengeld n mass -er
noun Taschenlampe f -n
noun Taschenmesser n -
noun Taschenrechner m -
noun Taschentuch n umlaut -er
noun Tässchen n - container
noun Tasse f -n container
noun Tastatur f -en
noun Taste f -n
noun Tat f -en
noun Tatami f -s
noun Tatarisch n nopl mass language
noun Täter m - +in
noun Tätigkeit f -en mass
noun Tatort m -e place
noun Tätowierung f -en
noun Tatsache f -n
noun Tattoo n -s
noun Tatverdächtige adjectival person
noun Tatze f -n body
noun Taube f -n animal
noun Tauchen n nopl link=Tauch mass
noun Taucher m - +in person
noun Taucheranzug m umlaut -e
noun Taufe f -n
noun Taugenichts m -e person
noun Tausch m mass -e
noun Täuschung f -en
noun Tausend n -e
noun Tausendfüßler m - animal
noun Tauwetter n nopl
noun Taxi n -s vehicle
noun Team n -s
noun Teamarbeit f nopl mass
noun Teamkollege m -n weak fem=Teamkollegin person
noun Teaser m -
noun Technik f -en mass
noun Techniker m - +in person
noun Technologie f -n link=Technologie mass
noun Teddy m -s
noun Teddybär m -en weak
noun Tee m -s mass food
noun Teekanne f -n
noun Teelöffel m - container
noun Teenager m - person
noun Teetasse f -n container
noun Teich m -e place
noun Teig m -e mass food
noun Teil m -e mass
noun Teilchen n -
noun Teilnahme f -n mass
noun Teilnehmer m - +in person
noun Teilung f -en mass
noun Teilzeitarbeit f -en
noun Teilzeitjob m -s
noun Teilzeitstelle f -n
noun Teint m -s
noun Telefon n -e
noun Telefonat n -e
noun Telefongespräch n -e
noun Telefonnummer f -n
noun Telefonzelle f -n place
noun Telegraf m -en weak
noun Telegramm n -e
noun Teleskop n -e
noun Teller m - container
noun Tempel m - place
noun Temperament n -e
noun Temperatur f -en mass
noun Tempo n -s mass
noun Tempolimit n -s
noun Tempura n nopl mass food
noun Tendenz f -en
noun Tennis n nopl mass
noun Tennisplatz m umlaut -e place
noun Tennisschläger m -
noun Tenor m umlaut -e person
noun Teppich m -e
noun Tequila m -s mass food
noun Termin m -e event
noun Terminal n -s place
noun Terminkalender m -
noun Termite f -n animal
noun Terrasse f -n place
noun Territorium n pl=Territorien place mass
noun Terror m nopl mass
noun Terrorist m -en weak +in person
noun Test m -s event
noun Testament n -e
noun Tetanus m nopl mass
noun Teufel m - person
noun Teufelskreis m -e
noun Text m -e mass
noun Textnachricht f -en
noun Thailändisch n nopl mass language
noun Theater n - place
noun Theaterbesucher m - +in person
noun Theaterstück n -e event
noun Theke f -n place
noun Thema n pl=Themen
noun Theorie f -n mass
noun Therapeut m -en weak +in person
noun Therapie f -n link=Therapie mass
noun Thermometer n -
noun Thermoskanne f -n
noun Thermostat m -e
noun These f -n
noun Thron m -e
noun Thunfisch m -e mass food
noun Ticket n -s
noun Tiefe f -n mass
noun Tiefkühltruhe f -n
noun Tier n -e animal
noun Tierart f -en
noun Tierarzt m umlaut -e fem=Tierärztin person
noun Tiergarten m umlaut - place
noun Tierheim n -e place
noun Tierpark m -s place
noun Tierquälerei f -en mass
noun Tierwelt f nopl mass
noun Tiger m - animal
noun Tilgung f -en mass
noun Timer m -
noun Timing n nopl mass
noun Tinte f -n mass substance
noun Tintenfisch m -e animal
noun Tipp m -s
noun Tippfehler m -
noun Tisch m -e
noun Tischdecke f -n
noun Tischler m - +in person
noun Tischtennis n nopl mass
noun Tischtuch n umlaut -er
noun Titan n nopl mass substance
noun Titel m -
noun To-do-Liste f -n
noun Toast m -s mass food
noun Toaster m -
noun Tochter f umlaut - person female
noun Tochtergesellschaft f -en
noun Tod m -e link=Todes mass
noun Todesangst f nopl mass
noun Todesfall m umlaut -e mass
noun Todesopfer n -
noun Todesstrafe f -n
noun Todesursache f -n
noun Tofu m nopl mass food
noun Toilette f -n place
noun Token n -s
noun Toleranz f -en mass
noun Tollwut f nopl mass
noun Tomate f -n food
noun Ton m umlaut -e mass
noun Tonbandgerät n -e
noun Tonfall m umlaut -e
noun Tonhöhe f -n
noun Tonne f -n unit
noun Topf m umlaut -e container
noun Töpfer m - +in person
noun Tor n -e
noun Torheit f -en mass
noun Torhüter m - +in person
noun Tornado m -s
noun Torpedo m -s
noun Torte f -n mass food
noun Tortellini plural food
noun Tortur f -en
noun Torwart m -e +in person
noun Tote adjectival person
noun Totenstarre f nopl mass
noun Totschlag m nopl mass
noun Tötung f -en
noun Touchdown m -s
noun Tour f -en event mass
noun Tourist m -en weak +in person
noun Touristenziel n -e place
noun Tournee f -n event mass
noun Tradition f -en mass
noun Träger m - +in person
noun Tragödie f -n mass
noun Trainer m - +in person
noun Training n -s mass
noun Traktor m -en vehicle
noun Tramper m - +in person
noun Trampolin n -e
noun Träne f -n
noun Transfusion f -en
noun Transit m -e mass
noun Transparenz f nopl mass
noun Transplantation f -en
noun Transport m -e mass
noun Transporter m - vehicle
noun Tratsch m nopl mass
noun Traube f -n food
noun Trauer f nopl mass
noun Trauerrede f -n
noun Traum m umlaut -e
noun Trauma n pl=Traumata mass
noun Träumer m - +in person
noun Traurigkeit f nopl mass
noun Trauung f -en event
noun Treffen n - event
noun Treffer m -
noun Treffpunkt m -e place
noun Treibhaus n umlaut -er place
noun Treibhauseffekt m -e
noun Treibhausgas n -e
noun Treibstoff m -e mass substance
noun Trend m -s
noun Trennung f -en event
noun Treppe f -n
noun Tresen m - place
noun Tresor m -e
noun Treue f nopl mass
noun Tribunal n -e
noun Trichter m -
noun Trick m -s
noun Triebwerk n -e
noun Trikot n -s
noun Trinker m - +in person
noun Trinkgeld n -er
noun Trinkwasser n nopl mass substance
noun Trio n -s
noun Trip m -s event
noun Tritt m -e
noun Triumph m -e mass
noun Trockenheit f -en mass
noun Trockner m -
noun Trog m umlaut -e
noun Troll m -e
noun Trommel f -n
noun Trommelstock m umlaut -e
noun Trompete f -n
noun Tropen plural place
noun Tropfen m - container
noun Trophäe f -n
noun Trost m nopl mass
noun Trottel m - person
noun Trubel m nopl mass
noun Truhe f -n
noun Trümmer plural
noun Trumpf m umlaut -e
noun Trunkenbold m -e person
noun Trunkenheit f -en mass
noun Trupp m -s
noun Truppe f -n
noun Truthahn m umlaut -e animal mass
noun Tsunami m -s event
noun Tuareg m - person
noun Tube f -n container
noun Tuberkulose f nopl mass
noun Tuch n umlaut -er mass
noun Tugend f -en mass
noun Tulpe f -n
noun Tumor m -e
noun Tümpel m - place
noun Tumult m -e
noun Tunnel m - place
noun Tür f -en
noun Turbulenz f -en mass
noun Türe f -n
noun Türgriff m -e
noun Türke m -n weak fem=Türkin person
noun Türkisch n nopl mass language
noun Türklingel f -n
noun Türklinke f -n
noun Türknauf m umlaut -e
noun Turm m umlaut -e place
noun Turner m - +in person
noun Turnhalle f -n place
noun Turnier n -e event
noun Turnschuh m -e
noun Türöffnung f -en place
noun Türspion m -e
noun Türsteher m - +in person
noun Tüte f -n container
noun Tutor m -en +in person
noun Tweet m -s
noun Typ m -en weak person male
noun Tyrann m -en weak +in person
noun U-Bahn f -en vehicle
noun U-Boot n -e vehicle
noun Übel n - mass
noun Übelkeit f -en mass
noun Überarbeitung f mass -en
noun Überbevölkerung f -en mass
noun Überblick m -e
noun Überbringer m - +in person
noun Überdosis f pl=Überdosen
noun Übereinkunft f umlaut -e
noun Übereinstimmung f -en
noun Überfahrt f -en
noun Überfluss m nopl
noun Übergang m umlaut -e
noun Überheblichkeit f nopl mass
noun Überleben n nopl link=Überlebens mass
noun Überlebende adjectival person
noun Überlegung f -en mass
noun Übermaß n nopl mass
noun Überprüfung f -en
noun Überraschung f -en mass
noun Überreste plural
noun Überschrift f -en
noun Überschuss m umlaut -e
noun Überschwemmung f -en event
noun Übersetzer m - +in person
noun Übersetzung f -en mass
noun Übersicht f -en
noun Überstunden plural
noun Übertragung f -en
noun Übertreibung f -en mass
noun Überwachung f -en mass
noun Überwachungskamera f -s
noun Überweisung f -en
noun Überzeugung f -en mass
noun Übung f -en mass
noun Ufer n - place
noun Uferlinie f -n place
noun UFO n -s vehicle
noun Ufo n -s vehicle
noun Uhr f -en link=Uhren
noun Uhrzeit f -en
noun Ukrainer m - +in person
noun Ukrainisch n nopl mass language
noun Ukulele f -n
noun Umarmung f -en
noun Umfang m umlaut -e mass
noun Umfeld n -er
noun Umfrage f -n link=Umfrage
noun Umgang m nopl mass
noun Umgebung f -en
noun Umgehungsstraße f -n
noun Umhang m umlaut -e
noun Umkleidekabine f -n place
noun Umkleideraum m umlaut -e place
noun Umkreis m nopl
noun Umlaufbahn f -en mass
noun Umsatz m umlaut -e
noun Umschlag m umlaut -e
noun Umstand m umlaut -e
noun Umtausch m nopl mass
noun Umwandlung f -en
noun Umweg m -e
noun Umwelt f nopl
noun Umweltproblem n -e
noun Umweltschutz m nopl mass
noun Umweltverschmutzung f nopl mass
noun Umzug m umlaut -e link=Umzugs
noun Unabhängigkeit f nopl mass
noun Unachtsamkeit f -en mass
noun Unannehmlichkeit f -en mass
noun Unbefugte adjectival person
noun Unbehagen n nopl
noun Unbeholfenheit f nopl mass
noun Unbekannte adjectival person
noun Unehre f nopl mass
noun Unentschieden n -
noun Unfähigkeit f nopl mass
noun Unfall m umlaut -e event
noun Unfallort m -e place
noun Unfug m nopl mass
noun Ungar m -n weak +in person
noun Ungarisch n nopl mass language
noun Ungeduld f nopl mass
noun Ungeheuer n -
noun Ungerechtigkeit f -en mass
noun Ungeschicklichkeit f -en mass
noun Ungewissheit f -en mass
noun Ungläubigkeit f nopl mass
noun Ungleichgewicht n -e
noun Unglück n -e event
noun Unheil n nopl event mass
noun Unhöflichkeit f -en mass
noun Uni f -s mass place
noun Uniform f -en mass
noun Union f -en
noun Universität f -en mass place
noun Universitätsabschluss m umlaut -e
noun Universitätsgelände n - place mass
noun Universum n pl=Universen place
noun Unkenntnis f nopl mass
noun Unkraut n umlaut -er mass
noun Unmöglichkeit f -en
noun Unmut m nopl mass
noun Unordnung f nopl
noun Unrat m nopl mass
noun Unrecht n nopl mass
noun Unruhe f -n mass
noun Unruhen plural
noun Unruhestifter m - +in person
noun Unschuld f nopl mass
noun Unsicherheit f -en mass
noun Unsinn m nopl mass
noun Unsterblichkeit f -en mass
noun Unterbrechung f -en mass
noun Unterernährung f nopl mass
noun Unterfangen n -
noun Untergang m umlaut -e mass
noun Untergebene adjectival person
noun Untergeschoss n -e place
noun Untergrund m umlaut -e vehicle
noun Untergrundbahn f -en vehicle
noun Unterhalter m - +in person
noun Unterhaltung f -en mass event
noun Unterhemd n -en
noun Unterhose f -n
noun Unterkühlung f -en mass
noun Unterkunft f umlaut -e
noun Unterlage f -n
noun Unterlegenheit f nopl mass
noun Unternehmen n - link=Unternehmens
noun Unternehmer m - +in person
noun Unternehmung f -en
noun Unterredung f -en mass event
noun Unterricht m nopl link=Unterrichts mass
noun Unterrichtsstunde f -n
noun Unterschied m -e mass
noun Unterschlupf m -e mass place
noun Unterschrift f -en
noun Unterseite f -n
noun Untersetzer m -
noun Unterstützer m - +in person
noun Unterstützung f -en mass
noun Untersuchung f -en event
noun Untertasse f -n
noun Untertitel m -
noun Unterwäsche f nopl mass
noun Unterwerfung f -en mass
noun Untreue f -n mass
noun Unwetter n - event
noun Unwilligkeit f nopl mass
noun Unwissenheit f nopl mass
noun Unze f -n unit
noun Unzufriedenheit f -en mass
noun Unzulänglichkeit f -en
noun Update n -s
noun Upgrade n -s
noun Uran n nopl mass substance
noun Ureinwohner m - +in person
noun Urgroßvater m umlaut - person male
noun Urheberrecht n -e mass
noun Urkunde f -n
noun URL f -s
noun Urlaub m -e link=Urlaubs mass
noun Urlauber m - +in person
noun Urlaubsort m -e place
noun Urne f -n
noun Ursache f -n
noun Ursprung m umlaut -e link=Ursprungs mass
noun Urteil n -e
noun Urteilsvermögen n nopl mass
noun Ururgroßvater m umlaut - person male
noun Urururgroßvater m umlaut - person male
noun Urwald m umlaut -er place
noun Vakanz f -en
noun Vakuum n pl=Vakuen
noun Valentinstag m -e mass
noun Validierung f -en mass
noun Vampir m -e person
noun Vanille f nopl link=Vanille mass food
noun Variable f -n
noun Vase f -n
noun Vater m umlaut - person male
noun Vaterland n umlaut -er
noun Vati m -s person male
noun Veganer m - +in person
noun Vegetarier m - +in person
noun Veilchen n -
noun Vene f -n
noun Ventil n -e
noun Ventilator m -en
noun Verabredung f -en
noun Verachtung f nopl mass
noun Verallgemeinerung f -en mass
noun Veranda f pl=Veranden place
noun Veränderung f -en mass
noun Veranstalter m - +in person
noun Veranstaltung f -en event
noun Verantwortung f -en mass
noun Verantwortungsbewusstsein n nopl
noun Verärgerung f -en mass
noun Verb n -en
noun Verband m umlaut -e
noun Verbandskasten m umlaut -
noun Verbesserung f -en mass
noun Verbeugung f -en
noun Verbindung f -en
noun Verbitterung f nopl mass
noun Verbleib m nopl
noun Verbot n -e
noun Verbrauch m nopl mass
noun Verbraucher m - +in person
noun Verbrauchsdatum n pl=Verbrauchsdaten
noun Verbrechen n - mass
noun Verbrecher m - +in person
noun Verbreitung f -en
noun Verbrennung f -en
noun Verbündete adjectival person
noun Verdacht m nopl mass
noun Verdächtige adjectival person
noun Verdauung f -en mass
noun Verdienst n -e
noun Verehrer m - +in person
noun Verehrung f nopl mass
noun Verein m -e link=Vereins place
noun Vereinbarung f -en mass
noun Vereinigung f -en
noun Vererbung f -en mass
noun Verfahren n -
noun Verfall m nopl mass
noun Verfallsdatum n pl=Verfallsdaten
noun Verfasser m - +in person
noun Verfassung f -en mass
noun Verfolgung f -en mass
noun Verfolgungsjagd f -en
noun Verfügung f -en mass
noun Vergangenheit f nopl
noun Vergebung f nopl mass
noun Vergehen n - mass
noun Vergeltung f -en mass
noun Vergessenheit f -en mass
noun Vergewaltigung f -en mass
noun Vergleich m -e mass
noun Vergnügen n - mass
noun Vergnügungspark m -s place
noun Vergrößerungsglas n umlaut -er
noun Verhaftung f -en mass
noun Verhalten n nopl link=Verhaltens mass
noun Verhältnis n -se
noun Verhandlung f -en mass
noun Verhängnis n -se mass
noun Verhör n -e
noun Verhütung f -en
noun Verkauf m umlaut -e link=Verkaufs mass
noun Verkäufer m - +in person
noun Verkaufsautomat m -en weak
noun Verkaufsschlager m -
noun Verkaufszahlen plural
noun Verkehr m nopl link=Verkehrs mass
noun Verkehrsampel f -n
noun Verkehrsaufkommen n - mass
noun Verkehrsmittel n -
noun Verkehrsstau m -s
noun Verkehrsunfall m umlaut -e event
noun Verkleidung f -en
noun Verkühlung f -en mass
noun Verlag m -e person
noun Verlangen n mass -
noun Verlängerung f -en
noun Verlängerungskabel n -
noun Verlangsamung f -en
noun Verlauf m umlaut -e
noun Verlegenheit f -en mass
noun Verleger m - +in person
noun Verletzte adjectival person
noun Verletzung f -en mass
noun Verlierer m - +in person
noun Verlobte adjectival person female
noun Verlobung f -en
noun Verlockung f -en
noun Verlust m -e mass
noun Vermieter m - +in person
noun Vermietung f -en
noun Vermögen n - mass
noun Vermögenswert m -e
noun Vermutung f -en
noun Vernachlässigung f -en mass
noun Vernarrtheit f nopl mass
noun Vernehmung f -en
noun Vernichtung f -en mass
noun Vernunft f nopl mass
noun Veröffentlichung f -en
noun Verpackung f -en mass
noun Verpflegung f -en mass food
noun Verpflichtung f -en mass
noun Verrat m nopl mass
noun Verräter m - +in person
noun Verrückte adjectival person
noun Vers m -e
noun Versagen n nopl mass
noun Versager m - +in person
noun Versammlung f -en event
noun Verschiebung f -en
noun Verschmelzung f -en mass
noun Verschmutzung f -en mass
noun Verschwender m - +in person
noun Verschwendung f -en mass
noun Verschwinden n nopl
noun Verschwörung f -en
noun Versetzung f -en
noun Verseuchung f -en mass
noun Versicherung f -en mass
noun Version f -en
noun Versorgung f nopl mass
noun Verspätung f -en mass
noun Versprechen n -
noun Versprechung f -en
noun Verstand m nopl
noun Verständigung f nopl mass
noun Verständnis n nopl mass
noun Verstärker m -
noun Verstärkung f -en mass
noun Verstauchung f -en
noun Versteck n -e place
noun Verstecken n nopl mass
noun Versteckspiel n -e mass
noun Versteigerung f -en event
noun Verstoß m umlaut -e
noun Versuch m -e
noun Versuchskaninchen n - animal
noun Versuchung f -en mass
noun Verteidiger m - +in person
noun Verteidigung f -en mass
noun Vertrag m umlaut -e link=Vertrags
noun Vertrauen n nopl link=Vertrauens mass
noun Vertreter m - +in person
noun Vertretungslehrer m - +in person
noun Verurteilung f -en mass
noun Verwalter m - +in person
noun Verwaltung f -en mass
noun Verwandlung f -en
noun Verwandte adjectival person
noun Verwechslung f -en
noun Verweis m -e mass
noun Verwendung f -en mass
noun Verwirrung f -en
noun Verwunderung f -en mass
noun Verzeichnis n -se
noun Verzeihung f nopl mass
noun Verzierung f -en mass
noun Verzögerung f -en mass
noun Verzweiflung f nopl mass
noun Veteran m -en weak +in person
noun Veto n -s
noun Vetter m -n person
noun Video n -s
noun Videokassette f -n
noun Videorekorder m -
noun Videospiel n -e
noun Viech n -er animal
noun Vieh n nopl animal
noun Vielfalt f nopl mass
noun Vielzahl f nopl
noun Viertel n - place
noun Viertelstunde f -n duration
noun Vietnamesisch n nopl mass language
noun Villa f pl=Villen place
noun Vinyl n nopl mass substance
noun Violine f -n
noun Violinist m -en weak +in person
noun Virus n pl=Viren
noun Visier n -e
noun Vision f -en mass
noun Visitenkarte f -n
noun Visum n pl=Visa
noun Vitamin n -e
noun Vizepräsident m -en weak +in person
noun Vogel m umlaut - animal
noun Vogelbeobachtung f -en mass
noun Vogelhaus n umlaut -er
noun Vogelspinne f -n animal
noun Vokabel f -n
noun Vokabular n -e mass
noun Vokal m -e
noun Volk n umlaut -er link=Volks
noun Volksabstimmung f -en event
noun Volkslied n -er
noun Volksmusik f nopl mass
noun Volkswirtschaft f -en mass
noun Volleyball m umlaut -e mass
noun Vollgas n nopl mass
noun Vollidiot m -en weak person
noun Vollkommenheit f nopl mass
noun Vollmond m -e
noun Vollzeitstelle f -n
noun Volumen n - mass
noun Vor-_und_Nachteile plural
noun Vorabend m -e
noun Vorahnung f -en
noun Vorarbeiter m - +in person
noun Voraussage f -n
noun Voraussetzung f -en
noun Vorbehalt m -e
noun Vorbereitung f -en mass
noun Vorbeugung f -en
noun Vorbild n -er
noun Vordergrund m umlaut -e place
noun Vorderseite f -n
noun Vordertür f -en
noun Voreingenommenheit f nopl mass
noun Vorfahr m -en weak +in person
noun Vorfall m umlaut -e event
noun Vorführung f -en event
noun Vorgang m umlaut -e
noun Vorgarten m umlaut - place
noun Vorgehensweise f -n
noun Vorgesetzte adjectival person
noun Vorhaben n -
noun Vorhang m umlaut -e
noun Vorhersage f -n
noun Vorjahr n -e
noun Vorkehrung f -en
noun Vorkommnis n -se event
noun Vorladung f -en
noun Vorlage f -n
noun Vorlesung f -en event
noun Vorliebe f -n
noun Vormittag m -e daytime
noun Vormund m -e person
noun Vorname m -n weak gen=Vornamens
noun Vorort m -e place
noun Vorrang m nopl mass
noun Vorrat m umlaut -e mass
noun Vorrichtung f -en
noun Vorsatz m umlaut -e
noun Vorschaubild n -er
noun Vorschein m nopl
noun Vorschlag m umlaut -e
noun Vorschrift f -en mass
noun Vorschuss m umlaut -e
noun Vorsicht f nopl mass
noun Vorsichtsmaßnahme f -n
noun Vorsitzende adjectival person
noun Vorspeise f -n
noun Vorsprung m umlaut -e
noun Vorstadt f umlaut -e place
noun Vorstand m umlaut -e
noun Vorstellung f -en event
noun Vorstellungsgespräch n -e event
noun Vorstellungskraft f nopl mass
noun Vorstellungsvermögen n - mass
noun Vorteil m -e mass
noun Vortrag m umlaut -e event
noun Vorurteil n -e mass
noun Vorwahl f -en
noun Vorwand m umlaut -e
noun Vorwarnung f -en mass
noun Vorwurf m umlaut -e
noun Vorzug m umlaut -e mass
noun Vulkan m -e place
noun Vulkanausbruch m umlaut -e event
noun Waage f -n
noun Wache f -n person
noun Wachhund m -e animal
noun Wachmann m umlaut -er person
noun Wachs n -e mass substance
noun Wachstum n nopl link=Wachstums mass
noun Wächter m - +in person
noun Wackelpudding m -s mass food
noun Waffe f -n
noun Waffel f -n food
noun Waffenruhe f -n
noun Waffenstillstand m umlaut -e
noun Wagen m - vehicle
noun Wagenheber m -
noun Waggon m -s vehicle
noun Wagnis n -se
noun Wahl f -en mass
noun Wahlbeteiligung f -en
noun Wähler m - +in person
noun Wahlkampf m umlaut -e event
noun Wahlmöglichkeit f -en
noun Wahlrecht n -e
noun Wahnsinn m nopl mass
noun Wahnsinnige adjectival person
noun Wahrheit f -en mass
noun Wahrnehmung f -en mass
noun Wahrsager m - +in person
noun Wahrscheinlichkeit f -en mass
noun Währung f -en mass
noun Wahrzeichen n -
noun Waise f -n person
noun Waisenhaus n umlaut -er place
noun Waisenkind n -er person
noun Wakeboard n -s
noun Wal m -e animal
noun Wald m umlaut -er place
noun Waldbrand m umlaut -e event
noun Walisisch n nopl mass language
noun Walnuss f umlaut -e food
noun Walze f -n
noun Walzer m -
noun Wand f umlaut -e
noun Wandel m nopl mass
noun Wanderer m - fem=Wanderin person
noun Wandern n nopl link=Wander mass
noun Wanderung f -en event
noun Wandschrank m umlaut -e
noun Wandtafel f -n
noun Wange f -n body
noun Wanne f -n
noun Wanze f -n animal
noun Ware f -n
noun Warenhaus n umlaut -er place
noun Warenzeichen n -
noun Wärme f nopl link=Wärme mass
noun Warnung f -en mass
noun Warteliste f -n
noun Wärter m - +in person
noun Warteschlange f -n
noun Wartezeit f -en
noun Wartezimmer n - place
noun Wartung f -en mass
noun Waschbär m -en weak animal
noun Waschbecken n -
noun Wäsche f nopl link=Wäsche mass
noun Wäscheleine f -n
noun Wäscherei f -en place
noun Waschlappen m -
noun Waschmaschine f -n
noun Waschmittel n - mass substance
noun Wasser n nopl mass substance
noun Wasserball m nopl mass
noun Wasserfall m umlaut -e place
noun Wasserfarbe f -n mass
noun Wasserhahn m umlaut -e
noun Wasserkocher m -
noun Wasserleitung f -en
noun Wassermelone f -n mass food
noun Wasserpistole f -n
noun Wasserstand m umlaut -e
noun Wasserstoff m nopl mass substance
noun Wasserstraße f -n place
noun Wasserweg m -e place
noun Web n nopl
noun Webseite f -n
noun Website f -s
noun Wechsel m - mass
noun Wechselgeld n nopl mass
noun Wechselkurs m -e
noun Wechselwirkung f -en mass
noun Wecker m -
noun Weckruf m -e
noun Weg m -e
noun Wegbeschreibung f -en
noun Weibchen n -
noun Weichei n -er person
noun Weide f -n place
noun Weigerung f -en
noun Weiher m - place
noun Weihnachtsbaum m umlaut -e
noun Weihnachtsgeschenk n -e
noun Weihnachtskarte f -n
noun Weihnachtslied n -er
noun Weihnachtszeit f nopl
noun Weihrauch m nopl mass substance
noun Weilchen n - duration
noun Weile f nopl duration
noun Wein m -e mass food
noun Weinbrand m umlaut -e mass food
noun Weinglas n umlaut -er container
noun Weinkarte f -n
noun Weintraube f -n food
noun Weise f -n
noun Weisheit f -en mass
noun Weiß n nopl mass
noun Weißglut f nopl mass
noun Weißwein m -e mass food
noun Weizen m nopl mass food
noun Welle f -n
noun Wellenlänge f -n
noun Wellenreiten n nopl mass
noun Wellenreiter m - +in person
noun Welpe m -n weak animal
noun Welt f -en place
noun Weltall n nopl mass
noun Weltkarte f -n
noun Weltkrieg m -e event
noun Weltmeister m - +in person
noun Weltmeisterschaft f -en event
noun Weltraum m nopl mass
noun Weltuntergang m umlaut -e
noun Wendekreis m -e
noun Wendeltreppe f -n
noun Wendepunkt m -e
noun Wendung f -en
noun Werbespot m -s
noun Werbung f -en
noun Werfer m - +in person
noun Werk n -e
noun Werkstatt f pl=Werkstätten place
noun Werktag m -e
noun Werkzeug n -e
noun Werkzeugkasten m umlaut -
noun Werkzeugkiste f -n
noun Wert m -e mass
noun Wertsachen plural
noun Wertschätzung f nopl mass
noun Werwolf m umlaut -e
noun Wesen n -
noun Wespe f -n animal
noun Weste f -n
noun Westen m nopl link=West mass place
noun Western m -
noun Wettbewerb m -e event mass
noun Wette f -n link=Wett
noun Wetter n nopl mass
noun Wetteransager m - +in person
noun Wetterbericht m -e
noun Wettervoraussage f -n
noun Wettervorhersage f -n
noun Wettkampf m umlaut -e event mass
noun Wettlauf m umlaut -e event
noun Wettstreit m -e event
noun Whiskey m -s mass food
noun Whisky m -s mass food
noun Wichtigkeit f nopl mass
noun Widder m - animal
noun Widerling m -e person
noun Widerspruch m umlaut -e
noun Widerstand m umlaut -e mass
noun Widerstandskraft f nopl mass
noun Widerwille m nopl weak gen=Widerwillens mass
noun Widmung f -en mass
noun Widrigkeit f -en
noun Wiederaufbau m nopl mass
noun Wiederbelebung f -en mass
noun Wiedergeburt f -en mass
noun Wiedergutmachung f -en mass
noun Wiederholung f -en mass
noun Wiederkehr f nopl
noun Wiedersehen n - event
noun Wiederwahl f -en mass event
noun Wiege f -n
noun Wiese f -n place
noun Wikinger m - +in person
noun Wildblume f -n
noun Wilde adjectival person
noun Wildfang m umlaut -e person
noun Wildnis f -se mass place
noun Wildschwein n -e animal
noun Wildtier n -e animal
noun Wille m -n weak gen=Willens
noun Willenskraft f nopl mass
noun Willensstärke f nopl mass
noun Wimper f -n body
noun Wind m -e mass
noun Windel f -n
noun Windmühle f -n place
noun Windpocken plural
noun Windschutzscheibe f -n
noun Windsurfen n nopl mass
noun Wink m -e
noun Winkel m -
noun Winter m - mass season
noun Wirbel m - body
noun Wirbelsäule f -n body
noun Wirbelsturm m umlaut -e
noun Wirklichkeit f -en mass
noun Wirkung f -en mass
noun Wirt m -e +in person
noun Wirtschaft f -en
noun Wirtschaftslage f -n
noun Wirtschaftsprüfung f -en
noun Wirtschaftswissenschaft f -en mass
noun Wissen n nopl link=Wissens mass
noun Wissenschaft f -en mass
noun Wissenschaftler m - +in person
noun Witwe f -n person female
noun Witwer m - person male
noun Witz m -e
noun WLAN n -s mass
noun Woche f -n duration
noun Wochenende n -n link=Wochenend duration
noun Wochentag m -e
noun Wodka m -s mass food
noun Wohl n nopl mass
noun Wohlbefinden n nopl mass
noun Wohlstand m nopl mass
noun Wohltäter m - +in person
noun Wohltätigkeit f nopl mass
noun Wohltätigkeitsorganisation f -en mass
noun Wohngebiet n -e place
noun Wohngegend f -en place
noun Wohnheim n -e place
noun Wohnraum m nopl mass
noun Wohnsitz m -e mass place
noun Wohnung f -en place
noun Wohnwagen m - vehicle
noun Wohnzimmer n - place
noun Wolf m umlaut -e link=Wolfs animal
noun Wolke f -n
noun Wolkenbruch m umlaut -e event
noun Wolkenkratzer m - place
noun Wolldecke f -n
noun Wolle f nopl link=Woll mass substance
noun Wollmaus f umlaut -e
noun Wombat m -s animal
noun Workaholic m -s person
noun Workshop m -s place
noun Wort n umlaut -er
noun Wörtchen n -
noun Worte plural
noun Wörterbuch n umlaut -er
noun Wortschatz m umlaut -e mass
noun Wortspiel n -e
noun Wortwahl f nopl
noun Wrack n -s
noun Wucht f nopl mass
noun Wunde f -n
noun Wunder n -
noun Wunsch m umlaut -e
noun Würde f nopl mass
noun Wurf m umlaut -e
noun Würfel m -
noun Wurfpfeil m -e
noun Wurm m umlaut -er animal
noun Wurst f umlaut -e mass food
noun Würstchen n - mass food
noun Wurzel f -n
noun Wüste f -n place
noun Wut f nopl mass
noun Wutanfall m umlaut -e
noun Xylophon n -e
noun Yacht f -en vehicle
noun Yard n -s unit
noun Yen m - unit
noun Yoga n nopl mass
noun Yuan m - unit
noun Zahl f -en link=Zahlen
noun Zähler m - unit
noun Zahltag m -e mass
noun Zahlung f -en mass
noun Zahn m umlaut -e body
noun Zahnarzt m umlaut -e fem=Zahnärztin person
noun Zahnarzttermin m -e
noun Zahnbürste f -n
noun Zahnfleisch n nopl body
noun Zahnpasta f pl=Zahnpasten mass substance
noun Zahnrad n umlaut -er mass
noun Zahnschmerzen plural
noun Zahnseide f nopl mass
noun Zahnspange f -n
noun Zahnstocher m -
noun Zange f -n
noun Zapfen m -
noun Zapfsäule f -n
noun Zauber m -
noun Zauberei f -en mass
noun Zauberer m - fem=Zauberin person
noun Zauberin f -nen person female
noun Zauberkünstler m - +in person
noun Zauberspruch m umlaut -e
noun Zauberstab m umlaut -e
noun Zaubertrick m -s
noun Zaun m umlaut -e
noun Zebra n -s animal
noun Zebrastreifen m - place
noun Zecke f -n animal
noun Zeh m -en body
noun Zehe f -n body
noun Zehennagel m umlaut - body
noun Zehncentstück n -e
noun Zehntel n -
noun Zeichen n -
noun Zeichensetzung f nopl mass
noun Zeichensprache f -n mass
noun Zeichentrickfilm m -e
noun Zeichnen n nopl link=Zeichen mass
noun Zeichnung f -en
noun Zeigefinger m - body
noun Zeile f -n
noun Zeit f -en mass
noun Zeitachse f -n
noun Zeitalter n - mass
noun Zeitform f -en
noun Zeitgenosse m -n weak fem=Zeitgenossin person
noun Zeitlupe f nopl mass
noun Zeitplan m umlaut -e
noun Zeitpunkt m -e
noun Zeitraum m umlaut -e duration
noun Zeitschaltuhr f -en
noun Zeitschrift f -en
noun Zeitung f -en
noun Zeitverschwendung f nopl
noun Zeitvertreib m -e
noun Zelle f -n
noun Zelt n -e place
noun Zelten n nopl mass
noun Zeltplatz m umlaut -e place
noun Zement m nopl mass substance
noun Zensur f -en
noun Zentimeter m - unit
noun Zentralbank f -en
noun Zentrale f -n place
noun Zentrum n pl=Zentren place
noun Zeremonie f -n event
noun Zerfall m nopl mass
noun Zerstörung f -en mass
noun Zertifikat n -e
noun Zerwürfnis n -se
noun Zettel m -
noun Zettelchen n -
noun Zeug n nopl mass
noun Zeuge m -n weak fem=Zeugin person
noun Zeugenaussage f -n mass
noun Zeugnis n -se
noun Ziege f -n animal
noun Ziegel m - mass
noun Ziegelstein m -e mass
noun Ziel n -e
noun Zielscheibe f -n
noun Ziffer f -n
noun Zifferblatt n umlaut -er
noun Zigarette f -n
noun Zigarettenstummel m -
noun Zigarre f -n
noun Zimmer n - place
noun Zimmerdecke f -n
noun Zimmergenosse m -n weak fem=Zimmergenossin person
noun Zimmermädchen n - person female
noun Zimmermann m pl=Zimmerleute person
noun Zimt m nopl mass food
noun Zink n nopl mass substance
noun Zinn n nopl mass substance
noun Zins m -en mass
noun Zinssatz m umlaut -e
noun Zirkus m -se place
noun Zitat n -e
noun Zitrone f -n food mass
noun Zivilisation f -en mass
noun Zivilist m -en weak +in person
noun Zögern n nopl mass
noun Zoll m umlaut -e
noun Zollbeamte adjectival person
noun Zombie m -s person
noun Zone f -n place
noun Zoo m -s place
noun Zopf m umlaut -e
noun Zorn m nopl mass
noun Zubehör n nopl
noun Zubereitung f -en mass
noun Zubettgehen n nopl mass
noun Zucht f -en mass
noun Zucker m nopl mass food
noun Zuckerwatte f nopl mass food
noun Zufall m umlaut -e mass
noun Zuflucht f nopl mass
noun Zufluchtsort m -e place
noun Zufriedenheit f -en
noun Zufuhr f nopl mass
noun Zug m umlaut -e vehicle
noun Zugabe f -n
noun Zugang m umlaut -e link=Zugangs mass
noun Zügel m -
noun Zugeständnis n -se
noun Zugriff m -e mass
noun Zuhause n nopl place mass
noun Zuhörer m - +in person
noun Zuhörerschaft f -en
noun Zukunft f nopl link=Zukunfts
noun Zulassung f -en mass
noun Zunahme f -n
noun Zündschnur f umlaut -e
noun Zuneigung f -en mass
noun Zunge f -n body
noun Zungenbrecher m -
noun Zuordnung f -en
noun Zurückweisung f -en mass
noun Zusage f -n
noun Zusammenarbeit f nopl mass
noun Zusammenbruch m umlaut -e
noun Zusammenfassung f -en
noun Zusammenhang m umlaut -e
noun Zusammenkunft f umlaut -e event
noun Zusammenprall m -e event
noun Zusammensetzung f -en
noun Zusammenstoß m umlaut -e event
noun Zusammentreffen n - event
noun Zusatz m umlaut -e mass
noun Zuschauer m - +in person
noun Zuschuss m umlaut -e
noun Zuspätkommen n nopl mass
noun Zustand m umlaut -e
noun Zustellung f -en mass
noun Zustimmung f -en mass
noun Zutat f -en
noun Zutritt m nopl mass
noun Zuversicht f nopl mass
noun Zuwachs m umlaut -e mass
noun Zwangsräumung f -en mass
noun Zwangsstörung f -en mass
noun Zwangsversteigerung f -en mass
noun Zwangsvollstreckung f -en mass
noun Zweck m -e mass
noun Zweifel m - mass
noun Zweig m -e
noun Zweitsprache f -n
noun Zwerg m -e +in person
noun Zwickmühle f -n
noun Zwiebel f -n food
noun Zwilling m -e person
noun Zwinkern n nopl
noun Zwischenfall m umlaut -e event
noun Zwischenhalt m -e
noun Zwischenprüfung f -en event
noun Zwischenstopp m -s
noun Zwischenwahl f -en event
noun Zyklus m pl=Zyklen
noun Zynismus m nopl mass
