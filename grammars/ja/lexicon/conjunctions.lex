conj うちに nonpast
conj かのように plain
conj から finite loose
conj たびに nonpast
conj ため adnominal spelt=ため/ために rare
conj てから te spelt=から
conj ても te spelt=も
conj と terminal
conj とすぐに terminal spelt=とすぐに/とすぐ/やいなや
conj なら plain spelt=なら/ならば/のなら/んなら
conj ので adnominal loose spelt=ので/んで
conj のに adnominal loose
conj まで nonpast
conj までに nonpast
conj ように adnominal
conj 以来 te
conj 前に nonpast spelt=前に/前
conj 場合 adnominal spelt=場合/場合に
conj 後で past spelt=後で/後/後に/あとで/あと
conj 時 adnominal spelt=時/とき/時に/ときに/頃/ころ
conj 通りに adnominal spelt=通りに/通り/とおりに
conj 間 nonpast spelt=間/間に
conj 限り adnominal
