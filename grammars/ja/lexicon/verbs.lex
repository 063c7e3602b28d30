verb くれる を に
verb なる adj
verb みる te
verb やめる act
verb 与える を に
verb 会う に
verb 住む teiru locative
verb 叱る を
verb 吠える
verb 好きだ が
verb 始める stem
verb 寝る
verb 待つ
verb 思う quote
verb 手渡す を に
verb 書く を
verb 来る motion
verb 泳ぐ motion
verb 盗む を
verb 着く
verb 知る fact teiru
verb 知る ka teiru
verb 結婚する と
verb 続ける stem
verb 行く motion
verb 見る を
verb 言う quote
verb 読む を
verb 買う を
verb 起きる
verb 蹴る を godan
verb 追う を
verb 過ぎる
verb 開く
verb 開ける を
verb 降る motion
verb 雨が|降る impersonal
verb 頼む に yooni
verb 食べる を
verb 飲む を
