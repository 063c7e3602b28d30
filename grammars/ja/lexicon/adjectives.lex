adj あくどい
adj あたたかい
adj あったかい
adj あてもない
adj ありがたい
adj ありがたい te
adj ありそうな
adj ありそうにない
adj ありそうもない
adj ありふれる
adj あり得ない
adj あり得る simple
adj ある attributive
adj あんな attributive
adj いい
adj いかがわしい
adj いたずらな
adj いっぱいな
adj いっぱいの
adj いっぱいの で
adj いつもの
adj いとしい
adj いなくなる
adj いまいましい
adj いやな
adj いらいらする
adj いらいらする に
adj いらだたしい
adj いらだつ
adj いろいろな
adj いろんな attributive
adj いわゆる attributive
adj うさんくさい
adj うざい
adj うっとうしい
adj うっとりする
adj うつろな
adj うぬぼれが|強い
adj うぬぼれる
adj うぶな
adj うまい
adj うまい が
adj うらやましい
adj うらやむ を
adj うるさい
adj うるさい に
adj うれしい
adj うろたえる
adj うんざりする
adj うんざりする に
adj えげつない
adj えり好みする simple
adj おいしい
adj おいしそうな
adj おおよその
adj おおらかな
adj おかしい
adj おかしな attributive
adj おしゃべりな
adj おしゃれな
adj おせっかいな
adj おぞましい
adj おとなしい
adj おなじみの
adj おびえきる godan
adj おびえる
adj お世辞の
adj お互いの
adj お似合いの
adj お気に入りの
adj お粗末な
adj お腹が|いっぱいの
adj お腹が|減る godan
adj お腹が|空く
adj お金持ちの
adj お高くとまる
adj かくしゃくとする
adj かけがえのない
adj かさばる simple
adj かじかむ
adj かすかな
adj かすれる
adj かっこいい
adj かなりの
adj かびが|生える
adj かび臭い
adj かゆい
adj かわいい
adj かわいそうな
adj かわいらしい
adj がっかりする
adj がっかりする te
adj がっかりする に
adj がりがりの
adj きちんとする
adj きつい
adj きらきら光る simple
adj きれいな
adj ぎこちない
adj ぎょっとする
adj くすぐったがりの
adj くたくたの
adj くたびれる
adj くだける
adj くだらない
adj くつろぐ
adj くつろげる simple
adj ぐったりする
adj ぐらぐらする
adj けしからぬ attributive
adj けちくさい
adj けちな
adj こげ茶色の
adj こじつけの
adj こだわる に simple
adj こっけいな
adj このような attributive
adj この世の
adj この前の
adj こむ
adj これ以上の
adj こわい
adj こわばる
adj こんな attributive
adj ささいな
adj ささやかな
adj さびる
adj さらなる attributive
adj さわやかな
adj しかたない
adj しっかりする
adj しっとりする
adj しつこい
adj しびれる
adj しょっぱい
adj しょんぼりする
adj しらふの
adj すごい
adj すし詰めの
adj すっきりする
adj すばらしい
adj すまない
adj すみれ色の
adj すらりとする
adj すり切れる
adj ずうずうしい
adj ずさんな
adj ずぶ濡れの
adj ずるい
adj ずる賢い
adj せっかちな
adj ぜいぜいする
adj そういう attributive
adj そっくりな
adj そっくりな と
adj そのような attributive
adj その後の
adj それぞれの
adj そわそわする
adj そんな attributive
adj ぞっとする
adj たくましい
adj ただの
adj たった一つの
adj たっぷりの
adj たまらない
adj ために|なる simple
adj ためらう
adj たやすい
adj たるむ
adj だまされやすい
adj だめな
adj だらしない
adj ちくちくする simple
adj ちっちゃい
adj ちっぽけな
adj ちゃんとする
adj つかの間の
adj つながる
adj つまらない
adj つらい
adj でかい
adj できない act
adj できない が
adj できる act simple
adj できる が simple
adj でこぼこの
adj とても面白い
adj とんでもない
adj どんよりする
adj ない が
adj なくなる
adj なじみが|ある に simple
adj なりやすい に
adj にぎやかな
adj にぎわう
adj ぬかるむ
adj ぬるい
adj ぬれる
adj ねたむ を
adj ねばねばする
adj のぼせる
adj のぼせる に
adj のろい
adj のんきな
adj はかない
adj はげる
adj はっきりしない
adj はっきりする
adj はまる に
adj はやい
adj ばかげる
adj ばかな
adj ばかばかしい
adj ひげを|生やす
adj ひどい
adj ひどく寒い
adj ひねくれる
adj ひび割れる
adj ひもじい
adj びくびくする
adj びしょびしょの
adj びしょ濡れの
adj びっくりする
adj びっくりする に
adj ぴかぴかの
adj ぴったりの に
adj ふさがる
adj ふさわしい
adj ふさわしい に
adj ふさわしくない
adj ふさわしくない に
adj ふらつく
adj ふらふらする
adj ふわふわの
adj ぶっきらぼうな
adj へとへとの
adj べたべたする
adj べた惚れの
adj ぺらぺらの
adj ほこりっぽい
adj ほっそりする
adj ほっとする
adj ほっとする te
adj ほどよい
adj ほろ酔いの
adj ほんの attributive
adj ぼうっとする
adj ぼける
adj ぼさぼさの
adj ぼやける
adj ぼろぼろの
adj ぼんやりする
adj ぽっちゃりする
adj まごつく
adj まずい
adj まっすぐな
adj まとまりが|ない
adj まともな
adj まばらな
adj まぶしい
adj まみれる に
adj まれな
adj みすぼらしい
adj みずみずしい
adj みだらな
adj みっともない
adj むき出しの
adj むなしい
adj めまいが|する simple
adj もじゃもじゃの
adj もったいない
adj もっともな
adj もっともらしい
adj もてなし上手な
adj もてる
adj もどかしい
adj ものすごい
adj もの好きな
adj もの静かな
adj もろい
adj やかましい
adj やさしい
adj やばい
adj やむを得ない
adj ややこしい
adj やりがいが|ある simple
adj やる気が|ある simple
adj やわらかい
adj やんちゃな
adj ゆがむ
adj ゆでた attributive
adj よい
adj よくある simple
adj よく焼ける
adj よく知られる
adj よそよそしい
adj より小さい
adj よろしい
adj らくな
adj らせん状の
adj わいせつな
adj わがままな
adj わくわくする
adj わくわくする に
adj わずかな
adj わびしい
adj アイスランドの
adj アイルランドの
adj アグレッシブな
adj アジアの
adj アニメの
adj アフリカの
adj アメリカの
adj アメリカ人の
adj アラビア語の
adj アルコールの
adj アルジェリアの
adj アルファベット順の
adj アレルギーが|ある に simple
adj アレルギーの
adj アンティークの
adj イギリスの
adj イギリス人の
adj イケメンの
adj イスラム教徒の
adj イタリアの
adj イタリア人の
adj イタリア語の
adj イディッシュ語の
adj イライラする
adj インスタントの
adj インドの
adj インドネシアの
adj インド人の
adj ウイルス性の
adj ウェールズの
adj ウクライナの
adj エアコン付きの
adj エジプトの
adj オフラインの
adj オランダの
adj オリンピックの
adj オレンジ色の
adj オンラインの
adj オーガニックの
adj オーストラリアの
adj オーストラリア人の
adj オーダーメイドの
adj カジュアルな
adj カタルーニャの
adj カトリックの
adj カナダの
adj カナダ人の
adj カビルの
adj カフェイン抜きの
adj カラフルな
adj カリスマ的な
adj カーキ色の
adj キモイ
adj キャッチーな
adj キューバの
adj キリスト教の
adj ギリシャの
adj クラシックの
adj クリーミーな
adj クルドの
adj クールな
adj グルテンフリーの
adj グレーの
adj グロテスクな
adj ゲイの
adj ゲルマンの
adj コンパクトな
adj コーシャの
adj ゴシック様式の
adj サウジアラビアの
adj シックな
adj シャイな
adj ショックを|受ける
adj シンプルな
adj ジューシーな
adj スイスの
adj スウェーデンの
adj スキャンダラスな
adj スコットランドの
adj ストレスが|たまる
adj ストレスが|多い
adj スペインの
adj スペイン人の
adj スペイン語の
adj スリムな
adj スリリングな
adj スロバキアの
adj セクシーな
adj センセーショナルな
adj セール中の
adj ソルブの
adj ソ連の
adj タイの
adj タイムリーな
adj タフな
adj ダイナミックな
adj ダイレクトな
adj ダサい
adj ダメな
adj チェック柄の
adj チャーミングな
adj チリの
adj デジタルの
adj デンマークの
adj トップの
adj トラウマに|なる simple
adj トランスジェンダーの
adj トルコの
adj ドイツの
adj ドイツ人の
adj ドイツ語の
adj ドイツ語圏の
adj ヌードの
adj ネイティブの
adj ノルウェーの
adj ノンアルコールの
adj ハイブリッドの
adj ハンガリーの
adj ハンサムな
adj ハート形の
adj バイセクシュアルの
adj バイリンガルの
adj バスクの
adj バランスが|取れる
adj バラ色の
adj ヒステリックな
adj ビックリする
adj ピンクの
adj ピンク色の
adj フィンランドの
adj フェアな
adj フェミニストの
adj フォーマルな
adj フランスの
adj フランス人の
adj フランス語の
adj フランス語圏の
adj フリーランスの
adj フルタイムの
adj フレンドリーな
adj ブラジルの
adj ブルガリアの
adj プライベートな
adj プロの
adj ヘブライ語の
adj ヘルシーな
adj ベジタリアンの
adj ベストセラーの
adj ベトナムの
adj ベルベルの
adj ベージュの
adj ホームシックの
adj ホームレスの
adj ポルトガルの
adj ポーランドの
adj マジな
adj マッチョな
adj ムカつく
adj メキシコの
adj メートル法の
adj モダンな
adj モテモテな
adj ユダヤ人の
adj ユニークな
adj ユーモラスな
adj ヨーロッパの
adj ラッキーな
adj ラテン語の
adj ラリる godan
adj ランダムな
adj リスクが|高い
adj リッチな
adj リベラルな
adj リラックスする
adj ロシアの
adj ロシア人の
adj ロシア語の
adj ロボットのような
adj ロマンチックな
adj ローマの
adj ワイヤレスの
adj ヴィクトリア朝の
adj ヴィーガンの
adj 一人の
adj 一人ぼっちの
adj 一定の
adj 一文無しの
adj 一方的な
adj 一方通行の
adj 一日の
adj 一時的な
adj 一時間ごとの
adj 一杯な
adj 一流の
adj 一番の
adj 一番上の
adj 一番下の
adj 一致する と
adj 一般の
adj 一般的な
adj 一貫する
adj 一貫性が|ない
adj 丁寧な
adj 丁重な
adj 七歳の
adj 万能な
adj 丈夫な
adj 三倍の
adj 三日間の
adj 三番目に|大きい
adj 上の
adj 上の空の
adj 上半身裸の
adj 上品な
adj 上手い
adj 上手な
adj 上手な が
adj 上機嫌な
adj 上等な
adj 上級の
adj 下の
adj 下位の
adj 下劣な
adj 下半身不随の
adj 下品な
adj 下手な
adj 下手な が
adj 不人気な
adj 不便な
adj 不健康な
adj 不公平な
adj 不動の
adj 不十分な
adj 不可欠な
adj 不可欠な に
adj 不可能な
adj 不可解な
adj 不可逆的な
adj 不合理な
adj 不向きな
adj 不向きな に
adj 不器用な
adj 不在の
adj 不均一な
adj 不安な
adj 不安な が
adj 不安定な
adj 不完全な
adj 不実な
adj 不寛容な
adj 不審な
adj 不平等な
adj 不幸せな
adj 不幸な
adj 不必要な
adj 不忠な
adj 不快な
adj 不思議な
adj 不愉快な
adj 不慣れな
adj 不成功の
adj 不明な
adj 不明瞭な
adj 不明確な
adj 不条理な
adj 不機嫌な
adj 不正直な
adj 不正確な
adj 不死の
adj 不気味な
adj 不治の
adj 不法な
adj 不注意な
adj 不活発な
adj 不満な
adj 不満な に
adj 不満足な
adj 不滅の
adj 不潔な
adj 不確かな
adj 不穏な
adj 不細工な
adj 不自然な
adj 不要な
adj 不規則な
adj 不親切な
adj 不誠実な
adj 不足する
adj 不運な
adj 不道徳な
adj 不適切な
adj 不適当な
adj 不適当な に
adj 不随意の
adj 世界的な
adj 世界的に|有名な
adj 世間知らずな
adj 両利きの
adj 並外れる
adj 中くらいの
adj 中世の
adj 中古の
adj 中国の
adj 中国人の
adj 中国語の
adj 中型の
adj 中央の
adj 中年の
adj 中心的な
adj 中毒の
adj 中毒性が|ある simple
adj 中立の
adj 中級の
adj 中途半端な
adj 中間の
adj 丸い
adj 丸ごとの
adj 丸腰の
adj 主な
adj 主権を|持つ
adj 主要な
adj 主観的な
adj 乏しい
adj 乗り気な
adj 乱暴な
adj 乳糖不耐症の
adj 乾く
adj 乾燥する
adj 予備の
adj 予備的な
adj 予告なしの
adj 予定外の
adj 予想外の
adj 予測できない
adj 予測可能な
adj 予約される
adj 予約済みの
adj 予言的な
adj 予防可能な
adj 事前の
adj 事実でない
adj 事実の
adj 事実上の
adj 二倍の
adj 二日酔いの
adj 二歳の
adj 二流の
adj 二番目に|大きい
adj 二連式の
adj 二重の
adj 二重関節の
adj 互換性が|ある simple
adj 互換性が|ある と simple
adj 五時間の
adj 亡くなる
adj 交換可能な
adj 交渉可能な
adj 人けが|ない
adj 人口が|多い
adj 人工の
adj 人工的な
adj 人懐っこい
adj 人手不足の
adj 人気が|ある simple
adj 人気が|ある に simple
adj 人気が|ない
adj 人気の
adj 人種の
adj 人種差別的な
adj 人道的な
adj 人里離れる
adj 人間の
adj 人間のような
adj 今の
adj 今度の
adj 仏教の
adj 仕方ない
adj 他の
adj 代わりの
adj 代理の
adj 代表的な
adj 以下の
adj 以前の
adj 仮の
adj 仮定の
adj 仮想の
adj 仰天する
adj 仲が|いい と
adj 仲良しの
adj 任意の
adj 企業の
adj 休みの
adj 休む を
adj 伝染性の
adj 伝統的な
adj 伝説的な
adj 似る
adj 似る と
adj 似る に
adj 位置する
adj 低い
adj 体が|不自由な
adj 体に|悪い
adj 体系的な
adj 何気ない
adj 余儀なくされる act
adj 余分な
adj 余計な
adj 使用中の
adj 依存する
adj 依存する に
adj 価値が|ある simple
adj 価値が|ない
adj 侮辱的な
adj 便利な
adj 保守的な
adj 保留中の
adj 保護用の
adj 保険に|入る godan
adj 信じがたい
adj 信じられない
adj 信じられる simple
adj 信心深い
adj 信憑性が|ある simple
adj 信用できない
adj 信用できる simple
adj 信頼できる simple
adj 修辞的な
adj 個々の
adj 個人の
adj 個人的な
adj 倒産する
adj 借金が|ある simple
adj 値する に simple
adj 偉そうな
adj 偉大な
adj 偏る
adj 偏屈な
adj 偏見が|ない
adj 偏見を|持つ
adj 健康そのものの
adj 健康な
adj 健康的な
adj 偶数の
adj 偶然の
adj 偽の
adj 偽善的な
adj 偽物の
adj 偽造の
adj 傑出する
adj 備える に
adj 備える を
adj 傲慢な
adj 傷つきやすい
adj 傷つく
adj 傷む
adj 傾向が|ある plain simple
adj 働きすぎの
adj 働き者の
adj 優しい
adj 優しい に
adj 優れる
adj 優れる より
adj 優柔不断な
adj 優秀な
adj 優美な
adj 優雅な
adj 儲かる simple
adj 元の
adj 元気な
adj 先住の
adj 先輩の
adj 光学の
adj 光栄な
adj 免疫が|ある simple
adj 免疫が|ある に simple
adj 免税の
adj 入ってくる simple
adj 全くの
adj 全体の
adj 全体的な
adj 全国的な
adj 全知の
adj 公の
adj 公共の
adj 公平な
adj 公平な に
adj 公式の
adj 公正な
adj 六か月の
adj 六階建ての
adj 共同の
adj 共和党の
adj 共感的な
adj 共産主義の
adj 共通の
adj 具体的な
adj 具合が|悪い
adj 典型的な
adj 内側の
adj 内向的な
adj 内密の
adj 内気な
adj 内省的な
adj 内緒の
adj 内部の
adj 円形の
adj 再生可能な
adj 冒険好きな
adj 冗長な
adj 写真の
adj 写真写りが|いい
adj 冷たい
adj 冷ややかな
adj 冷凍の
adj 冷淡な
adj 冷笑的な
adj 冷血な
adj 冷酷な
adj 冷静な
adj 凍えるほど寒い
adj 凍る
adj 凝る
adj 几帳面な
adj 処罰の対象の
adj 凶暴な
adj 出席する
adj 分かりやすい
adj 分かる ka simple
adj 分別が|ある simple
adj 分割されていない
adj 分厚い
adj 分析的な
adj 切ない
adj 切り離せない
adj 切望する act
adj 初めての
adj 初めての が
adj 初期の
adj 初歩的な
adj 別々の
adj 別の
adj 利口な
adj 利己的な
adj 利用できない
adj 利用できる simple
adj 利用できる に simple
adj 到達可能な
adj 制限される
adj 刺すような
adj 刺激的な
adj 前の
adj 前代未聞の
adj 前向きな
adj 前述の
adj 割れる
adj 割高な
adj 創造的な
adj 劇的な
adj 力強い
adj 劣る
adj 劣る より
adj 助かる simple
adj 効力が|ある simple
adj 効果的な
adj 効率的な
adj 勇ましい
adj 勇敢な
adj 勇気が|ある simple
adj 勉強熱心な
adj 動かない
adj 動けない
adj 動じない
adj 動揺する
adj 動揺する に
adj 勘が|鋭い
adj 勘違いする
adj 勝利する
adj 勝利の
adj 勤勉な
adj 包括的な
adj 化学の
adj 化学的な
adj 化石の
adj 北の
adj 北極の
adj 北部の
adj 匹敵する に simple
adj 医学の
adj 医療の
adj 匿名の
adj 十代の
adj 十分な
adj 十分間の
adj 半分の
adj 半狂乱の
adj 半開きの
adj 卑劣な
adj 卑怯な
adj 協力的な
adj 南の
adj 南西の
adj 南部の
adj 単なる attributive
adj 単一の
adj 単数の
adj 単独の
adj 単純な
adj 単調な
adj 博識な
adj 印象的な
adj 危ない
adj 危機的な
adj 危険な
adj 危険な にとって
adj 即座の
adj 即時の
adj 厄介な
adj 厚い
adj 原始的な
adj 原子の
adj 原子力の
adj 厳しい
adj 厳しい に
adj 厳格な
adj 友好的な
adj 友好的な に
adj 双方向の
adj 反動的な
adj 反対の
adj 反抗的な
adj 取りつかれる
adj 取りつかれる に
adj 取り乱す
adj 取り返しが|つかない
adj 取るに|足りない
adj 受け入れられない
adj 受け入れられる に simple
adj 受け身の
adj 叙事詩的な
adj 口が|きけない
adj 口が|堅い
adj 口語的な
adj 口頭の
adj 古い
adj 古くなる
adj 古代の
adj 古典的な
adj 古臭い
adj 古風な
adj 可愛い
adj 可愛らしい
adj 可憐な
adj 可溶性の
adj 可燃性の
adj 可能な
adj 可能性が|高い
adj 右の
adj 右利きの
adj 合う
adj 合成の
adj 合法の
adj 合理的な
adj 合計の
adj 同じ
adj 同一の
adj 同性の
adj 同性愛の
adj 同時の
adj 同時代の
adj 同様の
adj 同等の
adj 名誉ある attributive
adj 名高い
adj 吐き気が|する simple
adj 向かう に
adj 向く に
adj 否定できない
adj 否定的な
adj 含まれる
adj 周囲の
adj 呪われる
adj 味が|薄い
adj 命に|関わる simple
adj 哀れな
adj 唐突な
adj 唖然とする
adj 唯一の
adj 商業的な
adj 喉が|渇く
adj 喜ぶ
adj 喜ぶ を
adj 喜劇の
adj 喧嘩っ早い
adj 営業中の
adj 嘆かわしい
adj 嘘つきの
adj 器楽の
adj 器用な
adj 四つ葉の
adj 四半期ごとの
adj 四歳の
adj 四角い
adj 回避可能な
adj 団結する
adj 困る
adj 困惑する
adj 困窮する
adj 困難な
adj 固い
adj 固ゆでの
adj 固体の
adj 固定される
adj 国の
adj 国内の
adj 国営の
adj 国家主義の
adj 国民の
adj 国立の
adj 国際的な
adj 圧倒される
adj 圧倒的な
adj 在庫が|ある simple
adj 地下の
adj 地中海の
adj 地元の
adj 地味な
adj 地域の
adj 地方の
adj 地球規模の
adj 均一な
adj 垂直な
adj 垢抜ける
adj 基本的な
adj 堂々とする
adj 堅実な
adj 堅苦しい
adj 堪能な
adj 報われない
adj 塩辛い
adj 壊れやすい
adj 壊れる
adj 壊滅的な
adj 壮大な
adj 壮観な
adj 声の
adj 売り切れの
adj 売り切れる
adj 売り物の
adj 変な
adj 変わらない
adj 変わりやすい
adj 外交の
adj 外交的な
adj 外側の
adj 外出禁止の
adj 外向的な
adj 外国の
adj 外科の
adj 外部の
adj 多い
adj 多動の
adj 多大な
adj 多忙な
adj 多感な
adj 多才な
adj 多数の
adj 多様な
adj 多言語の
adj 多言語を|話す simple
adj 多額の
adj 夜行性の
adj 夢中な
adj 夢中な に
adj 大きい
adj 大きな attributive
adj 大げさな
adj 大まかな
adj 大丈夫な
adj 大事な
adj 大人の
adj 大人びる
adj 大切な
adj 大切な にとって
adj 大喜びする
adj 大喜びの
adj 大型の
adj 大変な
adj 大好きな
adj 大歓迎の
adj 大統領の
adj 大胆な
adj 大規模な
adj 天然の
adj 太い
adj 太りすぎの
adj 太る
adj 太陽の
adj 失われる
adj 失望する
adj 失望する に
adj 失業する
adj 失業中の
adj 失礼な
adj 失礼な に
adj 奇妙な
adj 奇怪な
adj 奇数の
adj 奥深い
adj 女らしい
adj 女性の
adj 女性らしい
adj 好きな
adj 好きな が
adj 好ましい
adj 好みが|うるさい
adj 好奇心が|強い
adj 好意的な
adj 如才ない
adj 妊娠する
adj 妙な
adj 妥当な
adj 威厳が|ある simple
adj 威圧的な
adj 婚約する
adj 婚約する と
adj 嫉妬する
adj 嫉妬する に
adj 嫉妬深い
adj 嫌な
adj 嫌われる
adj 嫌味な
adj 嫌悪すべき attributive
adj 嬉しい
adj 嬉しい te
adj 子供っぽい
adj 季節の
adj 孤独な
adj 孤立する
adj 学問的な
adj 安い
adj 安っぽい
adj 安価な
adj 安全でない
adj 安全な
adj 安全な から
adj 安定する
adj 安心する
adj 安心する te
adj 完全な
adj 完全無欠の
adj 完成する
adj 完璧な
adj 宗教的な
adj 定かでない ka
adj 定期的な
adj 実りが|ない
adj 実物大の
adj 実用的な
adj 実行可能な
adj 実質的な
adj 実際の
adj 実際的な
adj 客観的な
adj 室内の
adj 家具なしの
adj 家具付きの
adj 家庭の
adj 容易な
adj 容赦ない
adj 寂しい
adj 密接な
adj 密集する
adj 富む に
adj 寒い
adj 寛大な
adj 寛容な
adj 寛容な に
adj 寝る
adj 対応する simple
adj 対称的な
adj 対立する simple
adj 専用の
adj 専門の
adj 専門的な
adj 将来の
adj 尊大な
adj 尊敬される
adj 小さい
adj 小さな attributive
adj 少ない
adj 少年の
adj 尖る godan
adj 居心地が|いい
adj 居心地が|悪い
adj 屈辱的な
adj 屋内の
adj 山が|多い
adj 岩だらけの
adj 嵐の
adj 州の
adj 工業の
adj 左の
adj 左利きの
adj 巧みな
adj 巧妙な
adj 巨大な
adj 巻き毛の
adj 巻き込まれる に
adj 市民の
adj 希望に|満ちる
adj 常勤の
adj 幅広い
adj 平たい
adj 平らな
adj 平凡な
adj 平和な
adj 平和的な
adj 平均の
adj 平均的な
adj 平易な
adj 平気な
adj 平等な
adj 平行な
adj 平行な と
adj 年を|取る
adj 年上の
adj 年下の
adj 年老いる
adj 年配の
adj 年長の
adj 年間の
adj 幸いな
adj 幸せな
adj 幸福な
adj 幸運な
adj 幸運な te
adj 幼い
adj 幼稚な
adj 広々とする
adj 広い
adj 広まる
adj 広大な
adj 広範な
adj 広範囲の
adj 度重なる attributive
adj 廃れる
adj 建築の
adj 引き締まる
adj 引退する
adj 弱々しい
adj 弱い
adj 弱い に
adj 張り詰める
adj 強い
adj 強制的な
adj 強力な
adj 強大な
adj 強引な
adj 強情な
adj 強烈な
adj 強迫的な
adj 弾力が|ある simple
adj 弾道の
adj 当たり前な
adj 当たり前の
adj 当てに|ならない
adj 当惑する
adj 当時の
adj 当然な
adj 当然の
adj 影響を|受けない
adj 影響を|受けやすい の
adj 影響力が|ある simple
adj 役に|立たない
adj 役に|立つ simple
adj 役に|立つ に simple
adj 役立たずの
adj 後ろの
adj 後ろめたい
adj 後ろ向きの
adj 後者の
adj 後部の
adj 従順な
adj 得意な
adj 得意な が
adj 得策の
adj 微妙な
adj 徹底的な
adj 心からの
adj 心が|温かい
adj 心が|狭い
adj 心もとない
adj 心地よい
adj 心強い
adj 心理的な
adj 心配する
adj 心配する quote
adj 心配する を
adj 心配な
adj 心配な が
adj 必修の
adj 必死な
adj 必然的な
adj 必要な
adj 必須の
adj 忌まわしい
adj 忍耐強い
adj 忘れっぽい
adj 忘れられない
adj 忙しい
adj 忙しい で
adj 忙殺される
adj 忠実な
adj 忠実な に
adj 快い
adj 快適な
adj 怒りっぽい
adj 怒る
adj 怒る te
adj 怒る に
adj 怒る について
adj 怖い
adj 怖い act
adj 怖い が
adj 怖がる
adj 怖がる を
adj 思いがけない
adj 思いやりが|ある simple
adj 思いやりが|ない
adj 思い出深い
adj 思い切った attributive
adj 思慮深い
adj 怠ける
adj 怠け者の
adj 怠惰な
adj 怠慢な
adj 急ぎの
adj 急な
adj 急性の
adj 急速な
adj 急進的な
adj 性差別的な
adj 性急な
adj 性的な
adj 怪しい
adj 怪我を|する
adj 恋を|する
adj 恋を|する に
adj 恐れない
adj 恐れる fact
adj 恐れる を
adj 恐れ知らずの
adj 恐ろしい
adj 恣意的な
adj 恥じる
adj 恥じる を
adj 恥ずかしい
adj 恥ずかしい act
adj 恥ずかしい が
adj 恥ずかしい にとって
adj 恥ずかしがり屋の
adj 恥ずべき attributive
adj 恥知らずな
adj 恩が|ある simple
adj 恩が|ある に simple
adj 恩着せがましい
adj 恩知らずな
adj 息をのむような
adj 息を|切らす
adj 息苦しい
adj 恵まれる
adj 悔しい
adj 悪い
adj 悪名高い
adj 悪名高い で
adj 悪意が|ある simple
adj 悪質な
adj 悪魔のような
adj 悲しい
adj 悲しい te
adj 悲しむ を
adj 悲劇的な
adj 悲嘆に|暮れる
adj 悲惨な
adj 悲観的な
adj 情けない
adj 情け深い
adj 情熱的な
adj 惚れる に
adj 惜しい
adj 惨めな
adj 想像できる simple
adj 想像を|絶する simple
adj 想像上の
adj 想像力が|ない
adj 想像力豊かな
adj 惹かれる に
adj 愉快な
adj 意味が|ない
adj 意図される のために
adj 意図しない
adj 意図的な
adj 意地が|悪い
adj 意地悪な
adj 意地悪な に
adj 意外な
adj 意識が|ある simple
adj 意識が|ない
adj 意識する を
adj 愕然とする
adj 愚かな
adj 愛すべき attributive
adj 愛らしい
adj 愛情深い
adj 愛想が|いい
adj 感じが|いい
adj 感傷的な
adj 感動する
adj 感動的な
adj 感心しない
adj 感心する
adj 感心する に
adj 感情的な
adj 感染する
adj 感染性の
adj 感激する
adj 感激する に
adj 感謝する
adj 感謝する に
adj 感銘を|受ける に
adj 慈善の
adj 慈悲深い
adj 慌ただしい
adj 慌てる
adj 慎重な
adj 慢性の
adj 慣れる に
adj 慣習的な
adj 慰めに|なる simple
adj 憂鬱な
adj 憎らしい
adj 憤る
adj 憤慨する
adj 憤慨する に
adj 憲法上の
adj 懐かしい
adj 懐疑的な
adj 懸念する
adj 懸念する fact
adj 懸念する を
adj 成功する
adj 成熟する
adj 我慢できる simple
adj 我慢強い
adj 戦術的な
adj 戸惑う
adj 手が|届かない
adj 手が|込む
adj 手ごわい
adj 手に|入る godan simple
adj 手作りの
adj 手動の
adj 手書きの
adj 手短な
adj 手製の
adj 手近な
adj 手頃な
adj 才能が|ある simple
adj 才能が|ない
adj 才能に|恵まれる
adj 打ちのめされる
adj 批判的な
adj 批判的な に
adj 承知する fact
adj 承知する を
adj 技術的な
adj 折れる
adj 抜け目ない
adj 抜本的な
adj 抜群の
adj 抽象的な
adj 担当する を
adj 担当の
adj 拒食症の
adj 拘束力が|ある simple
adj 招かれざる attributive
adj 持続可能な
adj 捨てられる
adj 控えめな
adj 揚げた attributive
adj 揺るぎない
adj 損傷する
adj 携帯用の
adj 支払うべき attributive
adj 攻撃的な
adj 放射性の
adj 放置される
adj 政治の
adj 政治的な
adj 故障する
adj 故障中の
adj 敏感な
adj 敏感な に
adj 教育的な
adj 教養が|ある simple
adj 散らかる
adj 散らばる
adj 敬意を|払う
adj 敬虔な
adj 数え切れない
adj 数多くの
adj 数学的な
adj 整理される
adj 敵対的な
adj 文化の
adj 文化的な
adj 文字通りの
adj 文学の
adj 文学的な
adj 文明的な
adj 文法の
adj 文法的な
adj 斜めの
adj 断固とする
adj 新しい
adj 新たな
adj 新品の
adj 新鮮な
adj 方向感覚を|失う
adj 既婚の
adj 既存の
adj 日々の
adj 日常の
adj 日常的な
adj 日当たりが|いい
adj 日本の
adj 日本人の
adj 日本語の
adj 日焼けする
adj 早い
adj 早急な
adj 旺盛な
adj 明らかな
adj 明らかな に
adj 明るい
adj 明白な
adj 明瞭な
adj 明確な
adj 明示的な
adj 易しい
adj 昔の
adj 時代を|超える
adj 時代遅れの
adj 時折の
adj 時期尚早の
adj 時間が|かかる simple
adj 時間に|正確な
adj 時間的な
adj 普通の
adj 普遍的な
adj 景色が|いい
adj 晴れの
adj 晴れる
adj 暇な
adj 暑い
adj 暖かい
adj 暗い
adj 暫定的な
adj 暴力的な
adj 曇りの
adj 曇る
adj 曖昧な
adj 曲がる
adj 書かれる
adj 最低な
adj 最低限の
adj 最初の
adj 最大の
adj 最大限の
adj 最寄りの
adj 最小の
adj 最小限の
adj 最後から二番目の
adj 最後の
adj 最新の
adj 最終の
adj 最終的な
adj 最近の
adj 最適な に
adj 最重要の
adj 最高な
adj 最高の
adj 有利な
adj 有効な
adj 有名な
adj 有名な で
adj 有害な
adj 有害な に
adj 有意義な
adj 有望な
adj 有機の
adj 有毒な
adj 有用な
adj 有益な
adj 有益な に
adj 有罪の
adj 有罪の で
adj 有能な
adj 有難い
adj 有頂天の
adj 服を|着る
adj 朗らかな
adj 望ましい
adj 朝飯前の
adj 期待する quote
adj 期待に|満ちる
adj 期待外れの
adj 期限の
adj 期限を|過ぎる
adj 期限切れの
adj 木の
adj 木製の
adj 木造の
adj 未使用の
adj 未回答の
adj 未婚の
adj 未完成の
adj 未定の
adj 未成年の
adj 未払いの
adj 未来の
adj 未熟な
adj 未発見の
adj 未知の
adj 未経験の
adj 未解決の
adj 未開封の
adj 末期の
adj 本当の
adj 本気な
adj 本気の
adj 本物の
adj 本能的な
adj 本質的な
adj 東の
adj 東洋の
adj 東部の
adj 果てしない
adj 架空の
adj 柔らかい
adj 柔軟な
adj 栄養が|ある simple
adj 核の
adj 根拠が|ない
adj 根本的な
adj 植物の
adj 極めて重要な
adj 極上の
adj 極地の
adj 極端な
adj 楽しい
adj 楽な
adj 楽観的な
adj 構成される で
adj 様々な
adj 標準の
adj 標準的な
adj 権利が|ある plain simple
adj 権利が|ある の simple
adj 権限が|ある plain simple
adj 横柄な
adj 機嫌が|いい
adj 機嫌が|悪い
adj 機密の
adj 機敏な
adj 機械的な
adj 機知に|富む
adj 機転が|利く simple
adj 欠かせない
adj 欠かせない に
adj 欠ける
adj 欠席する
adj 欠席する を
adj 欠陥が|ある simple
adj 次の
adj 欲張りな
adj 欲求不満の
adj 欲深い
adj 欺瞞的な
adj 歓迎されない
adj 歓迎される simple
adj 正しい
adj 正しくない
adj 正反対の
adj 正常な
adj 正式な
adj 正当な
adj 正方形の
adj 正気でない
adj 正気の
adj 正直な
adj 正直な に
adj 正確な
adj 正統な
adj 正面の
adj 武装する
adj 歯の
adj 歴史上の
adj 歴史的な
adj 死すべき attributive
adj 死ぬ
adj 死後の
adj 残りの
adj 残忍な
adj 残念な
adj 残念な te
adj 残酷な
adj 残酷な に
adj 段階的な
adj 殺風景な
adj 母方の
adj 母親の
adj 毎年の
adj 毎日の
adj 毎月の
adj 毎週の
adj 毒が|ある simple
adj 毒を|持つ
adj 比較できる simple
adj 毛深い
adj 民主的な
adj 民事の
adj 民族の
adj 民間の
adj 気が|ある plain simple
adj 気が|利かない
adj 気が|利く simple
adj 気が|散る godan
adj 気が|滅入る godan simple
adj 気が|狂う
adj 気が|進まない
adj 気が|進まない act
adj 気さくな
adj 気づいていない
adj 気づかれない
adj 気づく
adj 気づく quote
adj 気づく に
adj 気に|なる が
adj 気に|入る を godan
adj 気の毒な
adj 気の毒に|思う を
adj 気まずい
adj 気を|つける に simple
adj 気を|取られる に
adj 気を|悪くする
adj 気乗りしない
adj 気分が|悪い
adj 気分屋の
adj 気前が|いい
adj 気取る
adj 気味が|悪い
adj 気密の
adj 気持ちいい
adj 気持ち悪い
adj 気楽な
adj 気立てが|いい
adj 気難しい
adj 水っぽい
adj 水平な
adj 水漏れする simple
adj 水色の
adj 氷のように|冷たい
adj 永久の
adj 永続的な
adj 永遠の
adj 汗だくの
adj 汚い
adj 汚れる
adj 汚染される
adj 決定的な
adj 決心する volitional
adj 決意が|固い
adj 没頭する に
adj 沸騰する
adj 油っこい
adj 治療可能な
adj 沿岸の
adj 法を|守る simple
adj 法医学の
adj 法外な
adj 法的な
adj 法的責任が|ある simple
adj 法的責任が|ある に simple
adj 泥だらけの
adj 泥酔する
adj 注意深い
adj 洗練される
adj 洞察に|富む
adj 活動的な
adj 活発な
adj 流動的な
adj 流暢な
adj 流行の
adj 流行遅れの
adj 浅い
adj 浮気する
adj 海の
adj 海上の
adj 消極的な
adj 液体の
adj 涼しい
adj 深い
adj 深刻な
adj 深緑の
adj 深遠な
adj 混ざる
adj 混む
adj 混乱する
adj 混雑する
adj 清潔な
adj 渋る act
adj 温かい
adj 温暖な
adj 湾曲する
adj 湿っぽい
adj 湿る godan
adj 湿度が|高い
adj 湿気が|多い
adj 満たされる で
adj 満ちる に
adj 満ち足りる
adj 満員の
adj 満場一致の
adj 満腹の
adj 満足する
adj 満足する に
adj 満足できる simple
adj 満足な
adj 満足のいく attributive
adj 準備が|できていない の
adj 準備が|できる
adj 準備が|できる plain
adj 準備が|できる の
adj 準備不足の
adj 滑らかな
adj 滑りやすい
adj 漠然とする
adj 潔癖な
adj 潜在的な
adj 澄む
adj 激しい
adj 激怒する
adj 激怒する に
adj 濃い
adj 濡れる
adj 火山の
adj 灰色の
adj 無一文の
adj 無事な
adj 無人の
adj 無作法な
adj 無作為の
adj 無保険の
adj 無傷の
adj 無分別な
adj 無制限の
adj 無力な
adj 無効な
adj 無口な
adj 無名の
adj 無地の
adj 無学な
adj 無実の
adj 無害な
adj 無意味な
adj 無意識の
adj 無愛想な
adj 無慈悲な
adj 無敗の
adj 無数の
adj 無敵の
adj 無料の
adj 無理な
adj 無理もない
adj 無用な
adj 無益な
adj 無知な
adj 無礼な
adj 無神経な
adj 無私の
adj 無給の
adj 無線の
adj 無罪の
adj 無職の
adj 無能な
adj 無色の
adj 無言の
adj 無謀な
adj 無責任な
adj 無邪気な
adj 無関係な
adj 無関係な と
adj 無関心な
adj 無関心な に
adj 無防備な
adj 無限の
adj 無駄な
adj 煙い
adj 照れる
adj 熟す
adj 熟練する
adj 熟達する
adj 熱い
adj 熱っぽい
adj 熱中する に
adj 熱帯の
adj 熱心な
adj 熱心な に
adj 熱望する act
adj 熱望する を
adj 熱烈な
adj 熱狂的な
adj 燃える
adj 燻製の
adj 爆発的な
adj 片付く
adj 片道の
adj 物悲しい
adj 物理的な
adj 物議を|醸す simple
adj 物質主義的な
adj 物質的な
adj 物足りない
adj 特別な
adj 特別の
adj 特定の
adj 特徴的な
adj 特有の に
adj 特権的な
adj 特殊な
adj 特注の
adj 犯罪の
adj 狂う
adj 狂信的な
adj 狂犬病の
adj 独りの
adj 独創的な
adj 独占欲が|強い
adj 独学の
adj 独特な
adj 独特の
adj 独立する
adj 独立する から
adj 独自な
adj 独自の
adj 独身の
adj 狭い
adj 猛烈な
adj 献身的な
adj 獰猛な
adj 率直な
adj 率直な に
adj 王室の
adj 珍しい
adj 現代の
adj 現代的な
adj 現在の
adj 現地の
adj 現実の
adj 現実的な
adj 理不尽な
adj 理性的な
adj 理想の
adj 理想的な
adj 理解が|ある simple
adj 理解できない
adj 理解できる simple
adj 理論的な
adj 環境の
adj 甘い
adj 甘やかされる
adj 生々しい
adj 生きる
adj 生き生きする
adj 生の
adj 生まれたばかりの
adj 生まれつきの
adj 生まれる
adj 生まれ故郷の
adj 生意気な
adj 生態学的な
adj 生来の
adj 生涯の
adj 生物学的な
adj 生産的な
adj 生臭い
adj 産業の
adj 用心深い
adj 用意が|できる
adj 用意が|できる plain
adj 田舎の
adj 甲高い
adj 申し分ない
adj 申し訳ない
adj 申し訳ない te
adj 申し訳ない について
adj 男らしい
adj 男性の
adj 画期的な
adj 留守の
adj 異なる simple
adj 異なる と simple
adj 異常な
adj 異質な
adj 疑い深い
adj 疑う を
adj 疑わしい
adj 疑惑の
adj 疲れる
adj 疲れを|知らない
adj 疲れ切る godan
adj 疲れ果てる
adj 病気の
adj 痛い
adj 痛ましい
adj 痛みが|ない
adj 痛烈な
adj 痩せる
adj 白い
adj 白の
adj 白人の
adj 白熱する
adj 白紙の
adj 白髪の
adj 白黒の
adj 的外れな
adj 皮肉な
adj 盗まれる
adj 盛んな
adj 目が|冴える
adj 目が|見えない
adj 目が|覚める
adj 目に|見えない
adj 目に|見える simple
adj 目立たない
adj 目立つ simple
adj 目覚ましい
adj 盲目の
adj 直接の
adj 直接的な
adj 直立する
adj 直行の
adj 相互の
adj 相対的な
adj 相当する に simple
adj 相当な
adj 相性が|いい
adj 省エネの
adj 真っ暗な
adj 真っ白な
adj 真っ赤な
adj 真っ黒な
adj 真の
adj 真ん中の
adj 真剣な
adj 真実の
adj 真新しい
adj 真面目な
adj 眠い
adj 眠たい
adj 眠る
adj 眠れない
adj 着実な
adj 矛盾する
adj 知られていない に
adj 知られる で
adj 知られる に
adj 知りたい ka
adj 知り合いの と
adj 知的な
adj 短い
adj 短期の
adj 短期的な
adj 短気な
adj 石鹸だらけの
adj 砂だらけの
adj 破れる
adj 破壊的な
adj 破滅する運命の
adj 破滅的な
adj 破産する
adj 硬い
adj 硬直する
adj 確かな
adj 確かな ka
adj 確信が|ある について simple
adj 確信が|ない
adj 確信が|ない ka
adj 確信する
adj 確信する quote
adj 確信する を
adj 確実な
adj 磁気の
adj 礼儀正しい
adj 礼儀正しい に
adj 社交的な
adj 社会の
adj 社会主義の
adj 社会的な
adj 神の
adj 神秘的な
adj 神経症の
adj 神経質な
adj 神聖な
adj 禁じられる
adj 禁止される
adj 禁煙の
adj 禿げる
adj 私的な
adj 私立の
adj 科学的な
adj 秘密の
adj 秘密主義の
adj 称賛に|値する simple
adj 移動式の
adj 程よい
adj 稼働する
adj 積極的な
adj 穏やかな
adj 究極の
adj 空く
adj 空っぽの
adj 空の
adj 空気注入式の
adj 空洞の
adj 空白の
adj 空腹な
adj 突然の
adj 窮屈な
adj 立入禁止の
adj 立派な
adj 競争が|激しい
adj 第一の
adj 等しい
adj 等しい に
adj 筋肉質の
adj 簡単な
adj 簡潔な
adj 米国の
adj 粗い
adj 粗野な
adj 粘り強い
adj 精力的な
adj 精密な
adj 精神的な
adj 精通する に
adj 糖尿病の
adj 納得する
adj 純粋な
adj 紛らわしい
adj 素敵な
adj 素早い
adj 素晴らしい
adj 素朴な
adj 素直な
adj 紫の
adj 紫外線の
adj 紫色の
adj 細い
adj 細胞の
adj 紺色の
adj 終える を
adj 終わる
adj 組織的な
adj 経済の
adj 経済的な
adj 経験が|浅い
adj 経験豊かな
adj 経験豊富な
adj 結婚する
adj 結婚する と
adj 結構な
adj 給料が|いい
adj 絵のような
adj 絶え間ない
adj 絶対に|正しい
adj 絶対的な
adj 絶対確実な
adj 絶望的な
adj 絶滅する
adj 絶滅の危機に|瀕する
adj 継続的な
adj 網焼きの
adj 綿密な
adj 緊張する
adj 緊張する で
adj 緊急の
adj 緑がかる
adj 緑の
adj 緑色の
adj 緩い
adj 緩やかな
adj 縛られる
adj 縞模様の
adj 縦の
adj 繁栄する
adj 繊細な
adj 缶詰の
adj 美しい
adj 羨ましい
adj 義務が|ある plain simple
adj 義務づけられる act
adj 義務的な
adj 翻訳不可能な
adj 考えられない
adj 考えられる simple
adj 耐えがたい
adj 耐えられない
adj 耐性が|ある simple
adj 耐火性の
adj 耳が|聞こえない
adj 耳をつんざくような
adj 聖なる attributive
adj 聖書の
adj 聞こえない
adj 聡明な
adj 肉体的な
adj 肌寒い
adj 肥沃な
adj 肥満の
adj 肩までの
adj 肯定的な
adj 背が|低い
adj 背が|高い
adj 胸元が|開く
adj 脂っこい
adj 脆弱な
adj 脳の
adj 腐る
adj 腐敗する
adj 腫れる
adj 腹が|減る godan
adj 腹ぺこの
adj 腹を|立てる
adj 腹を|立てる te
adj 腹を|立てる に
adj 腹立たしい
adj 腹部の
adj 膨大な
adj 臆病な
adj 臨時の
adj 自ら招いた attributive
adj 自信が|ある simple
adj 自信が|ある に simple
adj 自信が|ない
adj 自信過剰な
adj 自分の
adj 自分勝手な
adj 自分自身の
adj 自動の
adj 自動的な
adj 自営業の
adj 自家製の
adj 自己中心的な
adj 自己主張が|強い
adj 自慢する を
adj 自明の
adj 自殺的な
adj 自然な
adj 自然の
adj 自由な
adj 自発的な
adj 自立する
adj 自閉症の
adj 致命的な
adj 致死性の
adj 興味が|ある simple
adj 興味が|ある kotoni simple
adj 興味が|ある に simple
adj 興味が|ない
adj 興味が|ない に
adj 興味を|そそられる
adj 興味を|持つ に
adj 興味深い
adj 興奮する
adj 舗装される
adj 航海に|適する
adj 船酔いする
adj 良い
adj 良心的な
adj 色々な
adj 色あせる
adj 色とりどりの
adj 色付きの
adj 色盲の
adj 色鮮やかな
adj 芝居がかる
adj 花柄の
adj 芸術的な
adj 苛立つ
adj 若い
adj 苦い
adj 苦しい
adj 苦悩する
adj 苦手な
adj 苦手な が
adj 英国の
adj 英語の
adj 英語圏の
adj 英雄的な
adj 茶色い
adj 茶色の
adj 草深い
adj 荒々しい
adj 荒い
adj 荒涼とする
adj 莫大な
adj 菜食主義の
adj 華やかな
adj 落ち着かない
adj 落ち着きが|ない
adj 落ち着く
adj 落ち込む
adj 落胆する
adj 葉が|茂る godan
adj 著しい
adj 著名な
adj 蒸し暑い
adj 薄い
adj 薄情な
adj 薄暗い
adj 薄給の
adj 虐待的な
adj 虚しい
adj 虚弱な
adj 蛍光の
adj 融通が|利かない
adj 血まみれの
adj 行きやすい
adj 行き詰まる
adj 行儀が|いい
adj 行方不明の
adj 術後の
adj 衛生的な
adj 衝動的な
adj 衝撃的な
adj 表面的な
adj 被害妄想の
adj 装填される
adj 装飾的な
adj 裏の
adj 裕福な
adj 裸の
adj 裸足の
adj 複数の
adj 複雑な
adj 西の
adj 西洋の
adj 西部の
adj 要求が|多い
adj 要約される
adj 覆われる で
adj 覆われる に
adj 覆面の
adj 見た目が|いい
adj 見る価値が|ある simple
adj 見事な
adj 見分けが|つく simple
adj 見当も付かない
adj 見慣れない
adj 見捨てられる
adj 見覚えが|ある simple
adj 見込みが|ある simple
adj 規則的な
adj 規律正しい
adj 覚悟が|できる
adj 覚悟が|できる plain
adj 親しい
adj 親しい と
adj 親しみやすい
adj 親の
adj 親切な
adj 親切な に
adj 親密な
adj 親愛なる attributive
adj 観察力が|鋭い
adj 言い表せない
adj 言い逃れの
adj 言うことを|聞かない
adj 言うほど簡単ではない
adj 言わないままの
adj 言葉の
adj 言葉を|失う
adj 計画的な
adj 許される
adj 許しがたい
adj 許せない
adj 許容される simple
adj 許容できる simple
adj 評判が|いい
adj 詮索好きな
adj 詰まる
adj 詳しい
adj 詳しい に
adj 詳細な
adj 誇らしい
adj 誇りに|思う act
adj 誇りに|思う fact
adj 誇りに|思う を
adj 誇り高い
adj 認可される
adj 誘惑に|駆られる plain
adj 誘惑的な
adj 誠実な
adj 誤る
adj 誤解を|招く simple
adj 説得力が|ある simple
adj 説明責任が|ある simple
adj 読みにくい
adj 読みやすい
adj 読み書きが|できない
adj 読み書きが|できる simple
adj 読む価値が|ある simple
adj 調子外れの
adj 論理的な
adj 諮問の
adj 謎の
adj 謙虚な
adj 警戒する
adj 警戒する を
adj 議会の
adj 豊かな
adj 豊富な
adj 豊富な が
adj 豪華な
adj 負けず嫌いの
adj 負け知らずの
adj 負傷する
adj 財政の
adj 財政的な
adj 貧しい
adj 貧乏な
adj 販売中の
adj 貪欲な
adj 責任が|ある simple
adj 責任が|ある に simple
adj 貴重な
adj 資格が|ある simple
adj 資格が|ある plain simple
adj 資格が|ある の simple
adj 賢い
adj 賢明でない
adj 賢明な
adj 質素な
adj 贅沢な
adj 赤い
adj 赤の
adj 赤毛の
adj 起きる
adj 超満員の
adj 超能力の
adj 超自然的な
adj 趣味が|いい
adj 足が|不自由な
adj 身体の
adj 身体的な
adj 軍の
adj 軍事的な
adj 軽い
adj 軽微な
adj 軽率な
adj 軽蔑的な
adj 輝かしい
adj 辛い
adj 辛抱強い
adj 辛抱強い に対して
adj 農業の
adj 迅速な
adj 近い
adj 近い に
adj 近くの
adj 近づきにくい
adj 近代的な
adj 近視の
adj 近隣の
adj 迷信深い
adj 迷子の
adj 迷惑な
adj 追加の
adj 退屈する
adj 退屈な
adj 退職する
adj 逆の
adj 透明な
adj 途方に|暮れる
adj 通常の
adj 速い
adj 速やかな
adj 連続する
adj 連邦の
adj 逮捕される
adj 進む
adj 進歩的な
adj 進行中の
adj 遅い
adj 遅れる
adj 遅刻する
adj 遊び好きな
adj 運が|いい
adj 運が|いい te
adj 運が|悪い
adj 運動神経が|いい
adj 運命づけられる に
adj 運命の plain
adj 過ぎ去る
adj 過剰な
adj 過去の
adj 過大評価される
adj 過小評価される
adj 過度の
adj 過活動の
adj 過激な
adj 過激派の
adj 過酷な
adj 道に|迷う
adj 道徳的な
adj 違う simple
adj 違う と simple
adj 違法な
adj 違法の
adj 遠い
adj 遠くの
adj 遠慮が|ない
adj 遠隔の
adj 適する に
adj 適切な
adj 適度な
adj 適当な
adj 適格な
adj 適用可能な
adj 遺憾な
adj 避けられない
adj 邪悪な
adj 邪魔されない
adj 邪魔な
adj 部分的な
adj 都会の
adj 都合が|いい
adj 都合が|悪い
adj 都市の
adj 配偶者を|亡くす
adj 配慮が|ない
adj 酔う
adj 酔っ払う
adj 酩酊する
adj 酸っぱい
adj 酸性の
adj 醜い
adj 醜悪な
adj 重い
adj 重たい
adj 重大な
adj 重要でない
adj 重要な
adj 重要な にとって
adj 野心的な
adj 野生の
adj 野良の
adj 野蛮な
adj 金の
adj 金持ちの
adj 金欠の
adj 金色の
adj 金融の
adj 金銭的な
adj 金髪の
adj 鈍い
adj 鈍感な
adj 銀の
adj 銀色の
adj 鋭い
adj 鋭敏な
adj 錯乱する
adj 鍵が|かかる
adj 鍵が|開く
adj 長々しい
adj 長い
adj 長ける に
adj 長年の
adj 長持ちする simple
adj 長期の
adj 長期的な
adj 長袖の
adj 長髪の
adj 閉じる
adj 閉じ込められる
adj 閉まる
adj 開かれる に
adj 開く
adj 間抜けな
adj 間接的な
adj 間違う
adj 間違える
adj 関わる
adj 関わる に
adj 関係が|ある simple
adj 関係が|ある と simple
adj 関係が|ない
adj 関心が|ある に simple
adj 関連が|ある simple
adj 関連が|ある に simple
adj 関連する
adj 関連する に
adj 防弾の
adj 防御的な
adj 防水の
adj 防音の
adj 限られる
adj 陰性の
adj 陰惨な
adj 陰気な
adj 険しい
adj 陽性の
adj 陽気な
adj 際立つ
adj 障害が|ある simple
adj 隠される
adj 隠れる
adj 隣の
adj 隣人らしい
adj 隣接する
adj 雄の
adj 雄大な
adj 雄弁な
adj 集中する
adj 集中的な
adj 集団の
adj 雇われる
adj 雌の
adj 雑然とする
adj 離れる
adj 離婚する
adj 難しい
adj 雨の
adj 雪に|覆われる
adj 雪の
adj 雲一つない
adj 電動の
adj 電子の
adj 電気の
adj 震える
adj 霧が|深い
adj 青々とする
adj 青い
adj 青の
adj 青白い
adj 青緑の
adj 静かな
adj 静的な
adj 非人道的な
adj 非倫理的な
adj 非公式の
adj 非効率的な
adj 非常に|貴重な
adj 非文法的な
adj 非武装の
adj 非生産的な
adj 非社交的な
adj 非言語的な
adj 非課税の
adj 非論理的な
adj 非難すべき attributive
adj 面倒くさい
adj 面倒な
adj 面倒臭い
adj 面白い
adj 面白がる
adj 面白くない
adj 面食らう
adj 革新的な
adj 韓国の
adj 韓国人の
adj 韓国語の
adj 音楽の
adj 音響の
adj 順応性が|ある simple
adj 順調な
adj 頑丈な
adj 頑固な
adj 頭が|いい
adj 頭が|おかしい
adj 頻繁な
adj 頼もしい
adj 頼りない
adj 頼りに|なる simple
adj 頼る に
adj 顔色が|悪い
adj 顕著な
adj 風が|強い
adj 風変わりな
adj 食べられない
adj 食事の
adj 食用の
adj 飢える
adj 飲めない
adj 飲用可能な
adj 飼いならされる
adj 飽きる に
adj 飽くなき attributive
adj 馬鹿な
adj 騒がしい
adj 驚く
adj 驚く te
adj 驚く に
adj 驚くべき attributive
adj 驚嘆する
adj 驚異的な
adj 骨が|折れる simple
adj 骨董の
adj 高い
adj 高くつく simple
adj 高価な
adj 高名な
adj 高品質の
adj 高度な
adj 高慢な
adj 高架の
adj 高潔な
adj 高級な
adj 高齢の
adj 高齢化する
adj 魅了される
adj 魅了される に
adj 魅力が|ない
adj 魅力的な
adj 魅惑的な
adj 魔法の
adj 魔法のような
adj 鮮やかな
adj 鮮明な
adj 鳴り響く simple
adj 麻痺する
adj 黄緑の
adj 黄色い
adj 黄色の
adj 黄褐色の
adj 黄金の
adj 黒い
adj 黒の
adj 黒髪の
adj 黙る
adj 鼻持ちならない
