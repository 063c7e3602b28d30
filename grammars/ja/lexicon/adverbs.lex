adv あいにく sentence
adv あえて manner
adv あぐらをかいて manner
adv あそこから place
adv あそこで place
adv あそこに place
adv あちこち place direction
adv あちこちで place
adv あちこちに place
adv あちらこちらへ direction
adv あちらへ manner
adv あっちに place
adv あっという間に time
adv あなたのせいで sentence
adv あなたのために sentence
adv あなたの意見では sentence
adv あの上に place
adv あの下に place
adv あの時 time
adv あの頃 time
adv あまり degree polar
adv あまりに degree
adv あまりにも degree
adv あまりにも多く manner
adv あらかじめ time
adv ある意味 sentence
adv ある意味で sentence
adv ある日 time
adv ある程度 sentence
adv ある程度まで sentence
adv あんなに degree
adv あんなふうに manner
adv いきなり frequency sentence
adv いくぶん degree
adv いずれ time
adv いずれにしても sentence
adv いずれにせよ sentence
adv いっせいに time
adv いっそ degree frequency sentence
adv いっそう degree
adv いったん time frequency
adv いっぱい manner degree
adv いつか time
adv いつでも time frequency
adv いつの日か time
adv いつまでも time
adv いつも time frequency
adv いつものように sentence
adv いつも通り sentence
adv いま time
adv いまだ frequency sentence
adv いまだに frequency sentence
adv いやいや manner
adv いわば sentence
adv うちで place
adv うちに direction place
adv うっかり manner frequency
adv うつ伏せに manner
adv うまく manner
adv うまくいけば sentence
adv おおよそ focus
adv おしなべて frequency
adv おそらく sentence frequency
adv おとがめなしで manner
adv おととい time
adv おととし time
adv おびただしく manner
adv およそ degree focus
adv お返しに sentence
adv かつて frequency time
adv かつては frequency
adv かなり degree frequency sentence
adv かろうじて frequency degree
adv きちんと manner
adv きっと sentence frequency
adv きっぱりと time
adv きつく manner
adv ぎゅっと manner
adv ぎりぎり time
adv ぎりぎりで time
adv ぐっすり manner
adv ぐっすりと manner
adv けれども sentence
adv こう manner
adv こうして sentence
adv こうやって manner
adv ここから place
adv ここで place
adv ここに place
adv こちらに place
adv こちらへ manner direction
adv こっそり manner
adv こっちに manner direction place
adv こつこつ manner
adv このごろ time
adv このため sentence
adv このところ time
adv このように manner direction
adv この上なく degree
adv この中で place
adv この中に place
adv この前 time
adv この場合 sentence
adv この場合は sentence
adv この点で sentence
adv この点に関して sentence
adv この理由で sentence
adv この辺で place
adv この辺に place
adv この辺りで place
adv この辺りに place
adv この間 time frequency
adv この頃 time
adv これから time
adv これからは time
adv これにより sentence
adv これまで time
adv これまでに frequency time
adv これまで以上に manner
adv これ以上 time
adv こんなに degree
adv こんなふうに manner
adv こんな風に manner
adv ごく degree
adv さしあたり time
adv さすがに sentence
adv さっき time
adv さっさと manner
adv さっぱり manner
adv さて time
adv さもないと sentence
adv さもなければ sentence
adv さらに direction manner sentence
adv ざっと focus
adv しかし sentence
adv しかしながら sentence
adv しかも sentence manner
adv しきりに frequency
adv したがって sentence
adv しっかり manner
adv しっかりと manner
adv しばし time
adv しばしば frequency
adv しばらく time
adv しばらくの間 time
adv しぶしぶ manner
adv しょっちゅう time frequency
adv じきに time
adv じっくり manner
adv じっと manner
adv じゃあ time sentence
adv すぐ time frequency
adv すぐさま time
adv すぐそこに place
adv すぐに time manner frequency
adv すぐ近くに place
adv すごく degree frequency
adv すっかり degree frequency
adv すでに frequency
adv すなわち sentence
adv すると time sentence
adv ずいぶん manner degree
adv ずっと time degree manner frequency
adv ずっと前に time
adv ずっと昔に time
adv せいぜい focus sentence
adv せめて focus sentence
adv ぜひ sentence
adv ぜひとも sentence
adv そう degree sentence
adv そういえば sentence
adv そうでなければ sentence
adv そうやって manner
adv そこから place
adv そこそこ degree
adv そこら中 place
adv そして time sentence
adv そっと manner
adv そのうち time
adv そのように manner
adv その一方で sentence
adv その上 sentence manner
adv その下に place
adv その中で place
adv その中に place
adv その他 manner
adv その代わり sentence manner
adv その代わりに sentence manner
adv その場で time
adv その場合は sentence
adv その当時 time
adv その後 time
adv その後まもなく time
adv その日のうちに time
adv その日暮らしで manner
adv その昔 time
adv その時 time sentence
adv その時初めて time
adv その結果 sentence
adv その翌日 time
adv その過程で manner
adv その間 time
adv その間に time
adv その頃 time
adv そもそも sentence
adv そらで manner
adv それから time sentence
adv それぞれ sentence
adv それで sentence
adv それでも frequency sentence
adv それでもなお sentence
adv それでもやはり sentence
adv それどころか sentence
adv それなら time sentence
adv それに sentence
adv それにしても sentence
adv それにもかかわらず sentence
adv それによって sentence
adv それまで time
adv それまでに time
adv それゆえ sentence
adv それ以来 time
adv それ以来ずっと time
adv それ以降 time
adv そろそろ time
adv そんなに degree
adv そんなふうに manner
adv そんな風に manner
adv たいそう degree
adv たいてい time frequency
adv たいへん degree
adv たくさん manner degree
adv ただ frequency focus degree
adv ただいま time
adv ただで manner
adv たちまち time
adv たった focus frequency degree
adv たった一人で manner
adv たった今 frequency focus degree time
adv たっぷり manner
adv たびたび frequency
adv たぶん sentence
adv たまたま manner
adv たまに time frequency
adv たまには sentence
adv だいたい degree focus
adv だいぶ manner degree
adv だから sentence
adv だが sentence
adv だんだん frequency
adv ちっとも negative frequency
adv ちなみに sentence
adv ちゃんと manner
adv ちょい degree manner
adv ちょうど frequency focus degree direction manner
adv ちょうどここに place
adv ちょくちょく frequency
adv ちょっと degree manner
adv ちょっとだけ degree
adv ちょっとの間 time
adv つい frequency
adv ついに time frequency sentence
adv つまり sentence
adv つま先で manner
adv できるだけ manner
adv できるだけ急いで manner
adv できるだけ早く time
adv できるだけ速く manner
adv できるだけ頻繁に time
adv できる限り manner
adv できれば sentence
adv では time sentence
adv でも sentence
adv とうてい frequency degree
adv とうとう time frequency sentence
adv ところが sentence
adv ところで sentence
adv とっくに time frequency
adv とっても degree
adv とても degree
adv とてもよく manner
adv とても上手に manner
adv とにかく sentence manner
adv ともかく sentence manner
adv とりあえず time
adv とりわけ sentence degree focus
adv とんでもなく degree
adv どういうわけか sentence
adv どうか sentence
adv どうしても manner
adv どうせ sentence manner
adv どうぞ sentence
adv どうにか sentence
adv どうやら sentence
adv どう見ても sentence
adv どこか place direction
adv どこかで place direction
adv どこかに place direction
adv どこかへ place direction
adv どこか他の所に place direction
adv どこでも place direction
adv どこにでも place direction
adv どこにも place direction negative
adv どちらにしても sentence
adv どっちみち sentence
adv どっと frequency sentence
adv どの程度 sentence
adv どんどん degree
adv どんなことがあっても negative sentence
adv なお frequency sentence
adv なおさら degree
adv なかなか degree frequency
adv なぜか sentence
adv なるべく manner
adv なるべく早く time
adv なんだか degree
adv なんとか sentence
adv なんとなく degree sentence
adv のちに time
adv のろのろ manner
adv のんびり manner
adv はたして frequency degree
adv はっきり sentence
adv はっきりと manner sentence
adv はっきりとは manner
adv はるかに degree
adv はるばる manner
adv ばったり manner
adv ばらばらに manner
adv ぱっと frequency sentence
adv ひっきりなしに frequency
adv ひとりでに manner
adv ひどく manner degree sentence
adv ひょっとしたら sentence
adv ひょっとして sentence
adv ひょっとすると sentence
adv ふと frequency sentence
adv ぺらぺら manner
adv ほとんど frequency degree focus
adv ほどほどに manner
adv ほぼ frequency degree focus
adv ほんとに frequency degree
adv ほんのり degree
adv ほんの少し degree
adv ぼんやりと manner
adv まさに focus manner
adv まさにここで place
adv ますます degree
adv まず time sentence
adv まず第一に sentence
adv また time
adv また今度 time
adv まだ frequency sentence time
adv まだまだ frequency sentence
adv まっすぐ direction
adv まっすぐに direction
adv まっすぐ前に direction
adv まもなく time
adv まるで frequency focus degree
adv むしろ degree frequency sentence
adv むなしく manner
adv めちゃくちゃ degree
adv めったに negative frequency
adv めっちゃ degree frequency
adv もう time frequency sentence
adv もうすぐ time
adv もう一回 time
adv もう一度 time
adv もう二度と negative time
adv もう少しで frequency degree focus
adv もしかしたら sentence
adv もしかして sentence
adv もしかすると sentence
adv もしできれば sentence
adv もちろん sentence
adv もっと degree manner
adv もっと先へ direction manner
adv もっと早く time
adv もっと近くに direction
adv もっと頻繁に time
adv もっぱら focus
adv もともと sentence
adv ものすごく degree
adv もはや time
adv やがて time sentence
adv やすやすと manner frequency
adv やっと time frequency sentence
adv やっとのことで manner
adv やっぱり sentence
adv やはり sentence
adv やみくもに manner
adv やや degree
adv ゆうべ time
adv ゆっくり manner
adv ゆっくりと manner
adv ようやく time frequency sentence
adv よく manner degree frequency
adv よそで place direction
adv よそへ place direction
adv より少なく manner
adv わざと manner frequency
adv わざわざ degree
adv わずかに degree
adv わっと frequency sentence
adv アルバイトで manner
adv イタリア語で manner
adv インターネットで place
adv オフラインで manner
adv オンラインで place
adv スペイン語で manner
adv スペイン語に manner
adv スムーズに manner
adv スラスラ manner
adv ゼロから manner
adv ダイエット中で manner
adv テレビで place
adv デフォルトで manner
adv ドイツ語から manner
adv ドイツ語で manner
adv ドイツ語に manner
adv ネットで place
adv バスで manner
adv パートで manner
adv フランス語から manner
adv フランス語で manner
adv フランス語に manner
adv フルタイムで manner
adv ベッドで place
adv ベッドに direction
adv マジで frequency degree
adv ラジオで place
adv ロシア語で manner
adv 一から manner
adv 一つずつ manner
adv 一人きりで manner
adv 一人ずつ manner
adv 一人で manner
adv 一人ぼっちで manner
adv 一列に manner
adv 一回 time frequency
adv 一夜にして time
adv 一年中 time
adv 一度 time frequency
adv 一度に time
adv 一度も negative frequency
adv 一心に manner
adv 一応 sentence
adv 一斉に manner
adv 一方 sentence time
adv 一方では sentence
adv 一日おきに time
adv 一日中 time
adv 一昨年 time
adv 一昨日 time
adv 一時的に frequency
adv 一晩 time
adv 一晩中 time
adv 一歩ずつ manner
adv 一歩一歩 manner
adv 一生 time
adv 一生懸命 manner
adv 一生懸命に manner
adv 一番 manner
adv 一番上に place
adv 一番下に place
adv 一目で manner
adv 一瞬 time
adv 一瞬で time
adv 一緒に manner
adv 一般に frequency sentence
adv 一般的に frequency sentence
adv 一般的に言えば sentence
adv 一般的に言って sentence
adv 一見 sentence degree
adv 一見すると sentence
adv 一語一語 manner
adv 一貫して frequency
adv 一部は sentence
adv 一階に place direction
adv 七回 time
adv 三回 time
adv 三度 time
adv 上に direction place
adv 上の階に place direction
adv 上へ direction place
adv 上下に direction
adv 上流へ direction
adv 下に direction place
adv 下の階で place direction
adv 下の階に place direction
adv 下へ direction place
adv 下手に manner
adv 下流へ direction
adv 不幸にも sentence
adv 不思議なことに sentence
adv 不意に manner
adv 世界で place
adv 世界中 place
adv 世界中で place
adv 世界中に place
adv 並んで manner
adv 並外れて degree sentence
adv 中々 degree frequency
adv 中で place direction
adv 中に direction place
adv 中へ direction place
adv 中古で manner
adv 中国語で manner
adv 丸暗記で manner
adv 主として focus
adv 主に focus frequency
adv 予定通り manner
adv 予定通りに time
adv 予想通り sentence
adv 事前に time
adv 事実上 frequency
adv 二人きりで manner
adv 二人一組で manner
adv 二倍 time degree
adv 二十四時間体制で time
adv 二十回 time
adv 二回 time degree
adv 二度 time degree
adv 二度と negative time
adv 二週間 time
adv 二週間後に time
adv 二階で place direction
adv 二階に place direction
adv 二階へ place direction
adv 五回 time
adv 交互に manner
adv 人前で place
adv 今 time
adv 今から time
adv 今し方 time
adv 今すぐ time
adv 今すぐに time
adv 今では time
adv 今でも frequency sentence
adv 今になって time
adv 今にも time
adv 今のところ time
adv 今は time
adv 今まで time
adv 今までに frequency
adv 今まで一度も negative time
adv 今も frequency sentence
adv 今回 time
adv 今回だけは sentence
adv 今夜 time
adv 今年 time
adv 今度 time
adv 今後 time
adv 今日 time
adv 今日では time
adv 今日の午後 time
adv 今日の夕方 time
adv 今晩 time
adv 今月 time
adv 今朝 time
adv 今週 time
adv 今頃 time
adv 仕事で manner
adv 仕事に direction
adv 仕事の後で time
adv 仕事中に place
adv 仕事帰りに time
adv 他に manner
adv 他のどこにも place negative
adv 他の場所で place direction
adv 他方では sentence
adv 代わりに sentence manner
adv 以下に place
adv 以下の通り manner
adv 以前 time
adv 以前に time
adv 以前のように manner
adv 以前は frequency
adv 休みなく manner
adv 休暇で place direction
adv 休暇中に place direction
adv 伝えられるところでは frequency
adv 伝統的に frequency
adv 何か月も time
adv 何としても manner
adv 何よりも sentence
adv 何よりもまず sentence
adv 何らかの形で manner
adv 何マイルも place
adv 何回か time
adv 何回も time
adv 何年も time
adv 何度か time
adv 何度も time frequency
adv 何度も何度も time
adv 何日も time
adv 何時間も time
adv 何週間も time
adv 余分に degree
adv 例えば sentence
adv 例外なく sentence
adv 例外的に degree sentence
adv 依然として frequency sentence
adv 信じられないほど degree
adv 信じられない思いで manner
adv 個人的に sentence manner
adv 個人的には sentence
adv 個別に manner
adv 偶然 manner frequency
adv 偶然に manner
adv 偶然にも sentence
adv 偽って frequency
adv 優しく manner
adv 元来 sentence
adv 先に time place direction
adv 先ほど time
adv 先日 time
adv 先月 time
adv 先週 time
adv 全く manner degree frequency sentence
adv 全体として sentence
adv 全体的に sentence
adv 全体的に見て sentence
adv 全然 manner polar
adv 全部で sentence
adv 八回 time
adv 公然と manner
adv 六回 time
adv 共に manner
adv 共通して manner
adv 典型的には frequency
adv 内々に manner
adv 内密に manner
adv 再び time
adv 再来週 time
adv 冷静に manner
adv 出来るだけ manner
adv 刑務所で place
adv 刑務所に place
adv 刑務所へ direction
adv 列車で manner
adv 初めから time
adv 初めて time
adv 初めに time
adv 初めは time
adv 別々に manner
adv 別に degree focus
adv 別の方法で manner
adv 制御不能に manner
adv 前に time place direction
adv 前の日 time
adv 前へ direction
adv 前もって time
adv 前回 time
adv 前後に direction
adv 前方に place direction
adv 前日 time
adv 割と degree
adv 力ずくで manner
adv 加えて sentence
adv 勝手に manner
adv 勤務中に place
adv 北に direction
adv 北へ direction
adv 十中八九 sentence
adv 十分 manner
adv 十分に manner degree
adv 十回 time
adv 千回 time
adv 午前 time
adv 午前中 time
adv 午前中に time
adv 午後 time
adv 午後に time
adv 半ば degree
adv 半分 degree
adv 南に direction
adv 南へ direction
adv 単に frequency degree focus
adv 危うく frequency degree focus
adv 危険な状態に manner
adv 即座に time frequency
adv 原則として sentence
adv 厳しく degree
adv 厳密には sentence
adv 厳密に言うと sentence
adv 厳密に言えば sentence
adv 去年 time
adv 反対に sentence
adv 可能なら sentence
adv 右に direction degree
adv 右へ direction degree
adv 右側に place
adv 右手に place
adv 合意通りに manner
adv 合計で sentence
adv 同じく manner
adv 同じくらい degree
adv 同じくらいうまく manner
adv 同じように manner
adv 同時に time
adv 同様に sentence manner
adv 向かいに place
adv 向こうに place
adv 向こうへ direction focus
adv 向こう側へ direction
adv 君のせいで sentence
adv 周りに direction place focus
adv 商用で manner
adv 喜んで manner
adv 四六時中 time
adv 四回 time
adv 四方八方に direction
adv 固く degree
adv 土壇場で time
adv 土曜日には time
adv 地下で place
adv 地下に place
adv 地元で place
adv 坂の上へ direction
adv 坂の下へ direction
adv 均等に manner
adv 基本的に sentence
adv 報道によると sentence
adv 声に出して manner
adv 声をそろえて manner
adv 声を出して manner
adv 夕方 time
adv 夕方に time
adv 夕食に time
adv 夕飯に time
adv 外で place direction
adv 外に direction place
adv 外へ direction place
adv 外国から direction
adv 外国で place direction
adv 外国に place direction
adv 外国へ place direction
adv 多かれ少なかれ degree
adv 多くても focus
adv 多くの点で sentence
adv 多分 sentence
adv 多少 degree
adv 夜 time
adv 夜に time
adv 夜中に time
adv 夜明けに time
adv 夜通し time
adv 夜遅く time
adv 夜遅くに time
adv 夜間 time
adv 大いに degree manner
adv 大きな声で manner
adv 大声で manner
adv 大変 degree manner
adv 大幅に manner degree
adv 大抵 frequency
adv 大挙して manner
adv 大至急 time
adv 大部分 frequency
adv 大部分は sentence
adv 奥に place
adv 妙に sentence
adv 始めから終わりまで manner
adv 季節外れに degree
adv 学校で place
adv 学校に direction
adv 学校へ direction
adv 安らかに manner
adv 安全に manner
adv 完全に degree frequency manner
adv 完璧に degree
adv 定刻に time
adv 定期的に frequency manner
adv 実に frequency degree sentence
adv 実のところ sentence
adv 実は sentence frequency
adv 実を言うと sentence
adv 実質的に focus
adv 実際 sentence frequency
adv 実際に sentence frequency
adv 実際には sentence
adv 実際は sentence
adv 室内で place direction
adv 家から place
adv 家で place
adv 家に place direction
adv 家へ direction place
adv 家まで direction place
adv 家路へ direction
adv 容易に manner frequency
adv 密かに manner
adv 密接に manner
adv 対照的に sentence
adv 将来 time
adv 少々 degree manner
adv 少し degree manner
adv 少しずつ manner
adv 少しだけ degree
adv 少しの間 time
adv 少しも manner polar
adv 少なくとも focus sentence
adv 屋内で place direction
adv 屋外で place direction
adv 工事中で place
adv 左に direction
adv 左へ direction
adv 左側に place
adv 左手に place
adv 帰りに place
adv 帰り道で place
adv 帰る途中で place
adv 常に frequency
adv 平和に manner
adv 平均して sentence
adv 平日に time
adv 平日は time
adv 平等に degree
adv 年々 time
adv 幸い sentence
adv 幸いなことに sentence
adv 幸いにも sentence
adv 幸運にも sentence
adv 広く manner
adv 底に place
adv 度々 frequency
adv 当分 time
adv 当分の間 time
adv 当初 time
adv 当初は time
adv 当時 time sentence
adv 当時は time
adv 当然 sentence
adv 当面 time
adv 彼のせいで sentence
adv 彼の意見では sentence
adv 彼女のせいで sentence
adv 後で time
adv 後になって time
adv 後ほど time
adv 後ろから place
adv 後ろに place direction
adv 後ろへ direction place
adv 後ろ向きに direction
adv 徐々に frequency
adv 徒歩で manner
adv 徹夜で time
adv 心から frequency manner degree
adv 心地よく degree
adv 必ず frequency manner sentence
adv 必ずしも frequency
adv 必要なら sentence
adv 必要ならば sentence
adv 快く manner
adv 念のため sentence
adv 念のために sentence
adv 思いがけず manner
adv 急いで manner
adv 急な知らせで manner
adv 急に frequency sentence
adv 息を切らして manner
adv 悲しいことに sentence
adv 悲しそうに sentence
adv 惨めに manner
adv 意図的に manner
adv 意外と sentence degree
adv 意外に sentence degree
adv 慌てて manner
adv 慎重に manner
adv 懸命に manner
adv 戸外で place direction
adv 手で manner
adv 手をつないで manner
adv 手当たり次第に manner
adv 手短に manner
adv 技術的には sentence
adv 振り返ってみると sentence
adv 控えめに言っても sentence
adv 放課後 time
adv 放課後に time
adv 故意に manner
adv 数回 time
adv 文字通り frequency manner
adv 文法的に degree
adv 断然 degree focus
adv 新しく degree
adv 新たに degree
adv 新品同様に manner
adv 既に frequency
adv 日々 time
adv 日ごとに time
adv 日に日に time
adv 日中 time
adv 日夜 time
adv 日曜日には time
adv 日本語で manner
adv 日本語に manner
adv 早く manner
adv 早くても time
adv 早めに time
adv 早朝に time
adv 早速 time
adv 明け方に time
adv 明らかに sentence
adv 明後日 time
adv 明日 time
adv 明日の午後 time
adv 明日の夕方 time
adv 明日の夜 time
adv 明日の晩 time
adv 明日の朝 time
adv 明晩 time
adv 明朝 time
adv 昔 time frequency
adv 昔々 time
adv 昔は time
adv 映画に direction
adv 映画を見に direction
adv 昨夜 time
adv 昨年 time
adv 昨日 time
adv 昨日の午後 time
adv 昨日の夕方 time
adv 昨日の夜 time
adv 昨日の晩 time
adv 昨日の朝 time
adv 昨晩 time
adv 是非 sentence
adv 昼に time
adv 昼も夜も time
adv 昼間 time
adv 時々 time frequency
adv 時には time frequency
adv 時折 time frequency
adv 時計回りに manner
adv 時間とともに time
adv 時間内に time
adv 時間通り time
adv 時間通りに time
adv 晩に time
adv 普段 frequency
adv 普段は frequency
adv 普通 frequency
adv 普通は frequency
adv 暗闇で place
adv 暗闇の中で place
adv 書面で manner
adv 最初 time
adv 最初から time
adv 最初からずっと time
adv 最初から最後まで manner
adv 最初に time
adv 最初は time
adv 最大で focus
adv 最後に time frequency sentence
adv 最後には time
adv 最後の手段として sentence
adv 最後の瞬間に time
adv 最悪の場合 sentence
adv 最終的に sentence
adv 最近 time frequency
adv 最近は time
adv 最近まで time
adv 月曜日には time
adv 朝 time
adv 朝から晩まで time
adv 朝に time
adv 朝早く time
adv 朝早くに time
adv 木曜日には time
adv 本当に frequency degree
adv 本当は sentence frequency
adv 本日 time
adv 本来 sentence
adv 本気で sentence manner degree
adv 本質的に sentence
adv 来る日も来る日も time
adv 来年 time
adv 来月 time
adv 来週 time
adv 東に direction
adv 東へ direction
adv 案の定 sentence
adv 極めて degree
adv 楽に manner frequency
adv 概して sentence
adv 横に並んで manner
adv 機内に place
adv 次々 manner
adv 次々と manner
adv 次々に manner
adv 次に time
adv 次のように manner
adv 次の日 time
adv 次の朝 time
adv 次回 time
adv 次第に frequency
adv 正しく sentence
adv 正午に time
adv 正直 sentence
adv 正直に sentence
adv 正直に言うと sentence
adv 正直言って sentence
adv 正確に focus manner
adv 歩いて manner
adv 歴史的に sentence
adv 死ぬほど manner
adv 残念ながら sentence
adv 残念なことに sentence
adv 母方で manner
adv 毎回 time
adv 毎年 time
adv 毎年毎年 time
adv 毎日 time
adv 毎晩 time
adv 毎月 time
adv 毎朝 time
adv 毎週 time
adv 毎週土曜日に time
adv 毎週日曜日に time
adv 毎週月曜日に time
adv 毎週木曜日に time
adv 毎週水曜日に time
adv 毎週火曜日に time
adv 毎週金曜日に time
adv 比較的 degree
adv 気まぐれで manner
adv 気をつけて manner
adv 気分転換に sentence
adv 気前よく manner
adv 水中で place
adv 水曜日には time
adv 永久に time
adv 永遠に time
adv 決して negative frequency degree
adv 沖合で place
adv 法廷で place
adv 注意して manner
adv 注意深く manner
adv 流暢に manner
adv 海外から direction
adv 海外で place direction
adv 海外に place direction
adv 海外へ place direction
adv 深く manner degree
adv 温かく manner
adv 滞りなく manner
adv 漠然と manner
adv 潜在的に degree
adv 激しく manner degree
adv 火曜日には time
adv 無事 manner
adv 無事に manner
adv 無作為に manner
adv 無料で manner
adv 無期限に time
adv 無理やり manner
adv 無駄に manner
adv 熱心に manner
adv 父方で manner
adv 物理的に degree
adv 特に sentence degree focus
adv 特別に degree
adv 独りで manner
adv 獄中に place
adv 率直に sentence
adv 率直に言えば sentence
adv 率直に言って sentence
adv 現在 time frequency
adv 現実には sentence
adv 現行犯で manner
adv 現金で manner
adv 理由もなく manner
adv 理論上は sentence
adv 理論的には sentence
adv 生まれた時から time
adv 生まれつき sentence
adv 生活のために manner
adv 用心のために manner
adv 田舎で place
adv 田舎に place
adv 町で place
adv 町に place
adv 異常なほど degree
adv 疑いなく sentence
adv 白昼堂々と time
adv 百回 time
adv 目に見えて degree
adv 目下 time
adv 目隠しをして manner
adv 盲目的に manner
adv 直ぐ time
adv 直ちに time frequency
adv 直接 manner
adv 相変わらず sentence
adv 相当 degree
adv 相次いで manner
adv 真に degree frequency
adv 真ん中に place
adv 真剣に manner degree sentence
adv 真夜中に time
adv 真面目に manner degree sentence
adv 着実に manner
adv 瞬く間に manner
adv 確かに sentence manner frequency
adv 確実に sentence
adv 私たちだけで manner
adv 私たちのせいで sentence
adv 私としては sentence
adv 私のせいで sentence
adv 私のために sentence
adv 私の意見では sentence
adv 私の知る限り sentence
adv 私の知る限りでは sentence
adv 私の考えでは sentence
adv 突然 time frequency sentence
adv 第一に sentence
adv 管理下に manner
adv 簡単に manner frequency
adv 精神的に degree
adv 約 degree focus
adv 約束通り manner
adv 約束通りに manner
adv 純粋に degree
adv 紛れもなく sentence
adv 素早く manner
adv 終日 time
adv 経済的に degree
adv 結局 sentence time
adv 結果として sentence
adv 結構 degree frequency
adv 結論として sentence
adv 絶えず frequency
adv 絶対 degree frequency
adv 絶対に degree frequency
adv 続けて manner
adv 繁華街で place direction
adv 繁華街に place direction
adv 繰り返し time frequency
adv 翌日 time
adv 翌朝 time
adv 考え深げに manner
adv 耐えられないほど degree
adv 聞くところでは sentence frequency
adv 職場で place
adv 職場に direction
adv 肉体的に degree
adv 背後から place
adv 脇に direction
adv 腕を組んで manner
adv 自分たちで manner
adv 自分で manner
adv 自力で manner
adv 自動的に manner
adv 自宅から place
adv 自宅で place
adv 自然に sentence
adv 自発的に manner
adv 至る所に place direction
adv 至急 time frequency
adv 致命的に manner
adv 舞台で place
adv 船上に place
adv 船内に place
adv 船外へ direction
adv 苦々しく manner
adv 苦労して manner
adv 英語から manner
adv 英語で manner
adv 英語に manner
adv 落ち着いて manner
adv 著しく degree
adv 行ったり来たり direction
adv 街へ place direction
adv 裸足で manner
adv 西に direction
adv 西の方へ direction
adv 西へ direction
adv 要するに sentence
adv 見えない所に place
adv 親切に frequency
adv 親切にも frequency
adv 言い換えれば sentence
adv 言うまでもなく sentence
adv 計画通りに manner
adv 詳しく manner
adv 詳細に manner
adv 誤って manner frequency sentence
adv 超 degree
adv 跡形もなく manner
adv 車で manner
adv 軽く degree
adv 辺りに direction place focus
adv 辺り一面に place
adv 近いうちに time
adv 近くで place
adv 近くに place
adv 近頃 time frequency
adv 近頃は time
adv 逆さまに manner
adv 逆に manner direction
adv 逆もまた同様に manner
adv 途中で place
adv 途中まで place
adv 通り抜けて direction
adv 通り過ぎて direction
adv 通常 frequency
adv 連続して manner
adv 連続で manner
adv 週末に time
adv 週末には time
adv 週末は time
adv 進んで manner
adv 遂に frequency sentence
adv 遅かれ早かれ time
adv 遅くとも time
adv 遊びで manner
adv 運よく sentence
adv 運悪く sentence
adv 過去に time
adv 過度に manner degree
adv 違ったふうに manner
adv 遠くから place
adv 遠くで place
adv 遠くに place
adv 遠くへ direction place
adv 適切に manner
adv 適度に manner
adv 遺伝的に degree
adv 邪魔に place
adv 部分的に frequency degree
adv 金曜日には time
adv 鉄道で manner
adv 長々と manner
adv 長いこと time
adv 長い目で見れば time
adv 長い間 time
adv 長く time
adv 長年 time
adv 長年にわたって time
adv 長時間 time
adv 長期的には sentence
adv 間に place
adv 間に合うように time
adv 間一髪で frequency
adv 間違いなく sentence frequency
adv 間違えて manner
adv 間違って manner
adv 陸路で manner
adv 階下に place direction
adv 随分 degree
adv 隣に place
adv 離れて direction place manner
adv 難なく manner frequency
adv 電話で manner place
adv 電車で manner
adv 静かに manner
adv 非常に degree
adv 非番で place
adv 面と向かって manner
adv 面白半分に manner
adv 音もなく manner
adv 頂上に place
adv 順調に manner
adv 頑固に manner
adv 頭からつま先まで manner
adv 頭上で place
adv 頭上に place
adv 頻繁に frequency
adv 願わくは sentence
adv 馬に乗って manner
adv 騒がしく manner
adv 驚いたことに sentence degree
adv 驚くほど sentence degree
adv 黙って manner
