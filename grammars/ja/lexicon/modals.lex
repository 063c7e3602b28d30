modal いい te rare
modal いただける te に
modal かもしれない plain fossil
modal がちだ continuative
modal ことができる nonpast
modal ことになっている nonpast
modal ことはできる nonpast
modal ざるを得ない irrealis fossil
modal そうだ root
modal たい continuative subject
modal たがる continuative subject
modal といい terminal
modal ないといけない irrealis fossil
modal なきゃいけない irrealis fossil
modal なくていい irrealis
modal なくてはいけない irrealis fossil
modal なくてはならない irrealis fossil
modal なくてもいい irrealis
modal なくてもよい irrealis
modal なければいけない irrealis fossil
modal なければならない irrealis fossil
modal にくい continuative
modal に違いない plain fossil
modal ねばならない irrealis fossil
modal はいけない te fossil
modal はずがない adnominal fossil
modal はずだ adnominal
modal はだめだ te
modal はならない te fossil
modal べきだ terminal
modal ほうがいい adnominal advice
modal ほうがよい adnominal advice
modal ほしい te に
modal みたいだ plain
modal もいい te
modal もかまわない te fossil
modal ものだ past advice rare
modal もよい te
modal もよろしい te
modal もらう te に
modal もらえる te に
modal やすい continuative
modal ようだ adnominal
modal ようになる nonpast
modal らしい plain
modal わけにはいかない terminal fossil
modal 必要がある nonpast
modal 必要はある nonpast
modal 方がいい adnominal advice
modal 方がよい adnominal advice
modal 欲しい te に
