verb あう に
verb あえぐ
verb あえてする
verb あおぐ を
verb あおり運転を|する
verb あく
verb あくびを|する
verb あける を
verb あげる を
verb あげる を に
verb あさる を
verb あざける を godan
verb あざ笑う を
verb あふれる
verb あふれる で teiru
verb あぶる を
verb あらわす を
verb あら探しを|する の
verb ありがたく思う を state
verb あり続ける adj
verb ある が state
verb いく motion
verb いじくり回す
verb いじくる を
verb いじめる を
verb いじる を godan
verb いたす を
verb いただく を
verb いちゃつく
verb いちゃつく と
verb いっぱいに|する を
verb いっぱいに|する を で
verb いっぱいに|なる
verb いなくなる
verb いびきを|かく
verb いらいらさせる を
verb いらだたせる を
verb いらっしゃる motion
verb いる locative
verb いる が state
verb うがいを|する
verb うたた寝する
verb うちに|帰る godan
verb うつ を
verb うつる に
verb うとうとする
verb うなずく
verb うなずく に
verb うなる
verb うなる に
verb うまくいく
verb うまくやっていく
verb うまくやっていく と
verb うまくやる と
verb うめき声を|上げる
verb うめく
verb うらやましい が
verb うらやむ を state
verb うらやむ を の
verb うろうろする
verb うろつく
verb うんざりさせる を
verb おかしくなる
verb おかす を
verb おごる を に
verb おさまる
verb おしっこを|する
verb おしゃべりする
verb おしゃれする
verb おしろいを|つける に
verb おすすめする を
verb おせっかいを|焼く
verb おだてる を
verb おっしゃる quote
verb おっしゃる を
verb おびえさせる を
verb おびき寄せる を motion
verb おる state
verb おろそかに|する を
verb お世辞を|言う に
verb お似合いだ
verb お目に|かかる に
verb お知らせする に
verb お礼を|言う
verb お礼を|言う に
verb お祝いする
verb お祝いする を
verb お祝いを|言う に
verb お辞儀を|する
verb お辞儀を|する に
verb お返しを|する
verb お邪魔する を
verb お酒を|飲む
verb お金を|貯める
verb お願いする に yooni
verb お願いする を に
verb お風呂に|入る godan
verb お風呂に|入れる を
verb かえる を
verb かかる が state
verb かかる に
verb かかる を motion
verb かがむ
verb かき消す を
verb かき混ぜる を
verb かき立てる を
verb かき集める を
verb かぎ針で編む を
verb かぎ針編みを|する
verb かく を
verb かくまう を
verb かける を
verb かける を に
verb かけ直す
verb かけ直す に
verb かけ間違える
verb かさかさ鳴る
verb かじる godan
verb かじる を godan
verb かすめる を
verb かばう を
verb かばう を から
verb かぶる を
verb かむ を
verb かゆい
verb からかう を
verb かわいそうに|思う を
verb かわく
verb かわす を
verb かわる
verb かんぬきを|かける に
verb がたがた鳴る
verb がっかりさせる を
verb がぶ飲みする を
verb がみがみ言う
verb きしむ
verb きらきら光る
verb きらめく
verb きれいに|する を
verb ぎょっとさせる を
verb くしゃみを|する
verb くじく を
verb くすくす笑う
verb くすぐったい
verb くすぐる を
verb くそを|する
verb くださる を に
verb くっつく
verb くっつく に
verb くつろぐ
verb くねくね動く
verb くみ上げる を motion
verb くよくよ考える を
verb くるくる回す を
verb くるくる回る
verb くれる を
verb くれる を に
verb ぐずぐずする
verb ぐつぐつ煮える
verb けしかける を
verb けちを|つける に
verb けらけら笑う
verb げっぷを|する
verb こき使う を
verb ここに|来る
verb こしらえる を
verb こじ開ける を
verb こすり落とす を
verb こする を
verb こそこそする motion
verb こだまする
verb こだわる に
verb こっそり抜け出す
verb こっそり立ち去る
verb こっちに|来る
verb こねる を
verb こぼす quote
verb こぼす を
verb こぼれる
verb こらえる を
verb ごくりと飲み込む
verb ごしごし洗う を
verb ごちそうする を に
verb ごまかす
verb ごろごろする
verb ご存知だ を
verb さいなむ を
verb さいの目に|切る を godan
verb さえずる godan
verb ささやく
verb ささやく quote
verb ささやく を
verb ささやく を に
verb さする を
verb さびる
verb さまよう motion
verb さまよう を
verb さらす を に
verb ざっと目を|通す に
verb ざっと読む を
verb しおれる
verb しかめ面を|する
verb しがみつく に
verb しくじる godan
verb しっかりする
verb しっくいを|塗る に
verb しつける を
verb しておく を adj
verb しておく を に
verb しのぐ を
verb しまい込む を
verb しまう を
verb しみる
verb しみを|つける に
verb しゃがみ込む
verb しゃがむ
verb しゃぶる を
verb しゃべる godan
verb しゃべる を godan
verb しわに|なる
verb しわを|寄せる に
verb じっくり考える を
verb じっとする
verb じっと座る
verb じっと立つ
verb じっと見る motion
verb じっと見る を
verb じろじろ見る を
verb すくう を
verb すくめる を
verb すすぐ を
verb すすり泣く
verb すする を
verb すねる
verb すます を
verb すりむく を
verb すり減る godan
verb すり込む を
verb する adj
verb する kotoni
verb する volitional
verb する yooni
verb する を
verb する を adj
verb する を yooni
verb する を に
verb ずきずきする
verb ずらす を
verb ずるを|する
verb ずる休みする
verb せいに|する の
verb せがむ に
verb せっせと働く
verb そえる を
verb そこに|行く
verb そそのかす を yooni
verb そそる を
verb そっとしておく を
verb そっと渡す を に
verb そらす を
verb そらす を から
verb それる から
verb ぞっとさせる を
verb ぞっとする
verb たかる
verb たずねる を
verb たたむ を
verb たつ
verb たてる を
verb たどり直す を
verb たどり着く に
verb たどる を
verb たまる
verb ために|なる の
verb ためらう
verb ためらう act
verb ためる を
verb ため息を|つく
verb だます
verb だます を
verb ちくりと刺す を
verb ちょっかいを|出す に
verb ちょっと浸す を motion
verb ちらっと見る を
verb ちらつく
verb ついていく motion
verb ついていく に
verb ついてくる
verb ついてくる に
verb つかまる に
verb つかむ を
verb つけっぱなしに|する を
verb つける を
verb つつく を
verb つづりを|間違える の
verb つづる
verb つづる を
verb つながる に
verb つなぐ を
verb つなぐ を に
verb つねる を godan
verb つぶす を
verb つぶやく
verb つぶやく を
verb つぶる を
verb つまずく motion
verb つまずく に
verb つまむ を
verb つま先で歩く motion
verb つめる を
verb つもりだ plain
verb つり上げる を
verb でっち上げる を
verb とかす を
verb とがめる を
verb とける
verb とじる を
verb とどまる locative
verb とどろく
verb とまる
verb とめる を
verb とりこに|する を
verb とる を motion
verb とろみを|つける に
verb どきどきする
verb どく
verb どもりながら言う を
verb どもる
verb どんどん叩く を
verb ど忘れする を
verb なくす を
verb なくなる
verb なくなる が
verb なさる を
verb なじむ
verb なす を
verb なぞる を
verb なだめる を
verb なでる を
verb なめる を
verb なりすます に
verb なる adj state
verb なる yooni state
verb なる に state
verb におう
verb におう adj state
verb にこにこする
verb にじみ出る motion
verb にっこりする
verb にやにやする
verb にやりと笑う
verb にやりと笑う に
verb にらむ を
verb ねじで留める を motion
verb ねじる を godan
verb ねじを|外す の
verb ねじを|巻く の
verb ねだる を
verb ねだる を に
verb のこぎりで切る を godan
verb のぞき込む を
verb のぞく
verb ののしる を godan
verb のぼる に
verb のんびりする
verb はがれる
verb はぎ取る を
verb はく を teiru
verb はぐらかす を
verb はける
verb はじく を motion
verb はじける
verb はためく
verb はっきりさせる ka
verb はっきりさせる を
verb はっきり述べる を
verb はったりを|かける
verb はねかける を
verb はねる を
verb はやる
verb ばしゃばしゃする
verb ばったり会う に
verb ばらばらに|なる
verb ぱらぱらめくる を
verb ぱらぱら音を|立てる
verb ひいきする を
verb ひいきに|する を
verb ひく を
verb ひげを|剃る
verb ひざまずく
verb ひそかに見張る を
verb ひっくり返す を
verb ひっくり返る godan
verb ひったくる を
verb ひっぱたく を
verb ひどく嫌う を teiru
verb ひどく恐れる を
verb ひねる を godan
verb ひびが|入る godan
verb ひもを|結ぶ の
verb ひょうが|降る impersonal
verb ひょっこり現れる
verb ひるむ
verb びくっとする
verb びしょ濡れに|する を
verb びっくりさせる を
verb びりびりに|破る を
verb ぴかっと光る
verb ぴくぴくする
verb ぴしゃりと叩く を
verb ぴったりだ に
verb ふける に godan
verb ふさぐ を
verb ふざける
verb ふりを|する
verb ふりを|する plain
verb ふる を
verb ぶっ壊れる
verb ぶつ を
verb ぶつかる に
verb ぶつける を
verb ぶつぶつ言う
verb ぶらぶらする
verb ぶら下がる locative
verb へこませる を
verb へまを|する
verb べらべらしゃべる を godan
verb ぺちゃくちゃしゃべる godan
verb ほこりを|払う の
verb ほっとく を
verb ほつれる
verb ほどく を
verb ほのめかす quote
verb ほのめかす を
verb ほる を
verb ぼったくる を
verb ぽかんと見る
verb ぽかんと見る を
verb ぽきっと折る を
verb ぽきっと折れる
verb ぽんと叩く を
verb まき散らす を
verb まく を
verb まくる を
verb まごつかせる を
verb まさぐる を
verb またがる に
verb また生える
verb まっすぐに|する を
verb まとめる を
verb まばたきする
verb ままだ の
verb みじん切りに|する を
verb みつける を
verb みなす を と state
verb みる te
verb むかつかせる を
verb むく を
verb むさぼり食う を
verb むしゃむしゃ食べる を
verb むしる を godan
verb むせる
verb むちで打つ を
verb むち打つ を
verb めくる を
verb めそめそ泣く
verb めちゃくちゃに|する を
verb もがく
verb もぐもぐ言う
verb もぐもぐ言う を
verb もたらす を motion
verb もたらす を に
verb もたれる motion
verb もたれる に
verb もつ を
verb もてなす を
verb ものだ の
verb もみ消す を
verb もらう に te
verb もらう を
verb もらう を から
verb やけどする を
verb やじる を godan
verb やってくる motion
verb やってみる
verb やってみる を
verb やむ
verb やめる
verb やめる act
verb やめる を
verb やりくりする を
verb やりすぎる を
verb やり直す を
verb やり通す を
verb やる adj
verb やる を
verb やる を に
verb やる気に|させる を
verb ゆがめる を
verb ゆすぐ を
verb ゆする を
verb ゆでる を
verb ようだ の
verb よく考える を
verb よける を
verb よこす を motion
verb よじ登る motion
verb よす act
verb よだれを|垂らす
verb よる に state
verb よろしく伝える に
verb よろめく motion
verb ろ過する を
verb わくわくさせる を
verb わくわくする
verb アイロンを|かける
verb アイロンを|かける に
verb アクセスする に
verb アップグレードする を
verb アップデートする を
verb アップロードする を
verb アドバイスする に
verb インストールする を
verb インタビューする に
verb ウィンドサーフィンを|する
verb ウインクする
verb ウインクする に
verb エンストする
verb カスタマイズする を
verb カチカチ鳴る
verb カバーする を
verb カムフラージュする を
verb カンニングする
verb カーブする
verb ガーンと鳴る
verb キスする
verb キスする に
verb キスを|する
verb キスを|する に
verb キャッチする を
verb キャンセルする
verb キャンセルする を
verb キャンプする
verb キャンプを|する
verb キレる ichidan
verb ギブアップする
verb ギャンブルで失う を
verb ギャンブルを|する
verb クビに|する を
verb クラクションを|鳴らす
verb クラッシュする
verb クリックする
verb クリックする を
verb クローンを|作る の
verb ググる を godan
verb ゲロゲロ鳴く
verb コツを|つかむ の
verb コピーする を
verb コピーを|取る の
verb コミュニケーションを|取る
verb コミュニケーションを|取る と
verb コメントする
verb コメントする について
verb コンセントに|差す を
verb コントロールする を
verb サイクリングする motion
verb サインする
verb サインする に
verb サボる godan
verb サボる を godan
verb サーフィンを|する
verb シェアする を
verb シャットダウンする を
verb シャッフルする を
verb シャベルですくう を
verb シャワーを|浴びる
verb シュノーケリングを|する
verb シューと音を|立てる
verb ショックを|与える に
verb シートベルトを|締める
verb ジャグリングする
verb ジャンプする motion
verb ジョギングする motion
verb ジョギングを|する motion
verb スイッチを|入れる の
verb スイッチを|切る の godan
verb スカイダイビングを|する
verb スカウトする を
verb スキップする motion
verb スキャンする を
verb スキーを|する
verb スクロールする
verb スケッチする を
verb スケートを|する motion
verb スケートボードを|する
verb スタンプを|押す に
verb スタートする
verb ストライキを|する
verb ストレスを|与える に
verb ストレッチを|する
verb スノーボードを|する
verb スパイする
verb スピードを|上げる
verb スピードを|出す motion
verb スピードを|落とす
verb スリップする
verb セックスする と
verb セットする を motion
verb タイプする
verb タイプする を
verb タグを|つける に
verb タップする を
verb タバコを|吸う
verb ダイエットする
verb ダイヤルする を
verb ダウンロードする を
verb ダッシュする motion
verb ダブルクリックする
verb ダブルクリックする を
verb ダンスする
verb ダンスを|する
verb チェックする を
verb チェックアウトする
verb チェックインする
verb チップを|渡す に
verb チャットする
verb チャーターする を
verb チリンと鳴る
verb チリンチリン鳴る
verb ツイートする
verb ツイートする を
verb テストする を
verb テレビを|見る
verb デザインする を
verb デバッグする を
verb デモを|する
verb デートする と
verb デートに|誘う を
verb トレーニングする
verb トーストする を
verb ドライブする motion
verb ドリブルする
verb ドリブルする を
verb ニャーと鳴く
verb ノックする
verb ノックする を
verb ノックアウトする を
verb ハイキングする motion
verb ハグする を
verb ハッキングする を
verb バタンと閉まる
verb バタンと閉める を
verb バタンと鳴る
verb バックアップする を
verb バックルを|外す の
verb バランスを|取る
verb バランスを|取る の
verb バリケードで塞ぐ を
verb バーベキューに|する を
verb パットする
verb パトロールする
verb パニックに|なる
verb パーティーを|する
verb ヒッチハイクする motion
verb ピクニックを|する
verb ピンで留める を motion
verb ピーと鳴る
verb ファイルする を
verb ファスナーを|閉める の
verb ファックスする を
verb ファックスする を に
verb フォーマットする を
verb ブラシを|かける に
verb ブレーキを|かける
verb ブログを|書く
verb ブロックする を
verb ブンブンいう
verb ブーイングする
verb プラグを|抜く の
verb プリントアウトする を
verb プレーする
verb プログラミングする
verb プログラムする を
verb プロポーズする に
verb ペンキを|塗る に
verb ホバリングする
verb ボイコットする を
verb ボクシングを|する
verb ボタンを|外す の
verb ボタンを|留める の
verb ボディーチェックする を
verb ボランティアを|する
verb ボートを|漕ぐ motion
verb ポーズを|取る
verb マスターする を
verb マッサージする を
verb ミュートする を
verb ムカつかせる を
verb メッセージを|送る
verb メッセージを|送る に
verb メモする を
verb メールする に
verb メールする を に
verb モップで拭き取る を
verb モップを|かける に
verb ラップする
verb ラベルを|貼る に
verb リクエストする を
verb リサイクルする を
verb リハーサルを|する
verb リハーサルを|する の
verb リフォームする を
verb リフレッシュさせる を
verb リラックスさせる を
verb リラックスする
verb リードする motion
verb レイプする を
verb レスリングを|する
verb レッカー移動する を
verb レンタルする を
verb レントゲンを|撮る の
verb ログアウトする
verb ログインする
verb ログオンする
verb ロックする を
verb ローラーブレードを|する
verb ワックスを|かける に
verb 一人に|する を
verb 一休みする
verb 一変させる を
verb 一夜漬けする
verb 一掃する を
verb 一時停止する
verb 一時停止する を
verb 一時解雇する を
verb 一睡する
verb 一緒に|いる
verb 一緒に|働く
verb 一緒に|暮らす
verb 一緒に|来る motion
verb 一緒に|歌う
verb 一緒に|行く
verb 一致する state
verb 一致する と state
verb 万引きする
verb 三つ編みに|する を
verb 三倍に|する を
verb 三倍に|なる
verb 上がってくる motion
verb 上がる motion
verb 上がる を
verb 上げる を
verb 上る を
verb 上回る を
verb 上昇する motion
verb 上演する を
verb 上達する
verb 上陸する locative
verb 下がる motion
verb 下げる を
verb 下さる を に
verb 下に|置く を
verb 下りる motion
verb 下りる を
verb 下る を godan
verb 下ろす を
verb 下を|見る
verb 下支えする を
verb 下線を|引く に
verb 下車する
verb 下降する
verb 不信感を|抱く に state
verb 不利な証言を|する に
verb 不安に|させる を
verb 不平を|言う
verb 不平を|言う について
verb 不快に|させる を
verb 不思議に|思う
verb 不思議に|思う ka
verb 不明瞭に|話す
verb 不正に|操作する を
verb 与える を
verb 与える を に
verb 世話する を
verb 世話を|する の
verb 両替する を
verb 両立させる を
verb 並ぶ
verb 並べる を
verb 並べ替える を
verb 中に|入る godan
verb 中に|入れる を
verb 中傷する を
verb 中断する を
verb 中止する を
verb 中退する
verb 中退する を
verb 丸で囲む を
verb 丸める を
verb 主催する を
verb 主張する quote
verb 主張する subjquote
verb 主張する を
verb 乗せる を
verb 乗っ取る を
verb 乗り換える
verb 乗り換える を
verb 乗り越える を
verb 乗り込む
verb 乗り込む に
verb 乗り遅れる に
verb 乗る motion
verb 乗る に
verb 乞う を
verb 乞う を に
verb 乱す を
verb 乱用する を
verb 乳を|搾る の
verb 乾かす を
verb 乾く
verb 乾杯する に
verb 予報する を
verb 予定する を teiru
verb 予定する を に
verb 予定だ plain
verb 予定を|変更する の
verb 予想する quote
verb 予想する を
verb 予断する を
verb 予期する fact
verb 予期する を
verb 予測する ka
verb 予測する quote
verb 予測する を
verb 予熱する を
verb 予約する
verb 予約する を
verb 予見する fact
verb 予見する を
verb 予言する quote
verb 予言する を
verb 予防する を
verb 予防接種を|する に
verb 予防接種を|する に の
verb 争う
verb 争う を
verb 二重駐車する
verb 亡くす を
verb 亡くなる
verb 亡くなる で
verb 亡命する
verb 交わす を
verb 交尾する
verb 交差する
verb 交換する を
verb 交換する を と
verb 交替する
verb 交流する
verb 交流する と
verb 交渉する
verb 交渉する と
verb 交渉する を
verb 交際する と
verb 享受する を
verb 人質に|取る を
verb 仇を|討つ の
verb 介入する
verb 介入する に
verb 仕える
verb 仕える に
verb 仕上げる を
verb 仕事する
verb 仕事を|する
verb 仕分ける を
verb 仕向ける を yooni
verb 仕立てる を
verb 仕返しする
verb 他界する
verb 付き合う と
verb 付き添う に motion
verb 付く state
verb 付く に state
verb 付ける を に
verb 付け加える quote
verb 代わりを|する の
verb 代わる に
verb 代理を|する の
verb 代表する を
verb 代金を|払う の
verb 仮定する quote state
verb 仮装する に
verb 仲直りする と
verb 仲良くする
verb 仲良くする と
verb 仲間外れに|する を
verb 任せる を に
verb 任命する を
verb 任命する を として
verb 任命する を に
verb 企てる を
verb 企む を
verb 企画する を
verb 伏せる
verb 休む
verb 休会に|する を
verb 休息する
verb 休憩する
verb 会う
verb 会う と
verb 会う に
verb 会話する
verb 会釈する
verb 伝える に quote
verb 伝える を
verb 伝える を に
verb 伝わる
verb 伝達する を
verb 伴う を
verb 伸ばす を
verb 伸びる
verb 伺う を
verb 似る に teiru
verb 似合う に state
verb 位置する teiru locative
verb 低下する
verb 住む teiru locative
verb 体重が|減る godan
verb 体重を|減らす
verb 体重を|量る
verb 体験する を
verb 何とかする
verb 何とかやっていく
verb 余裕が|ある plain
verb 作ってあげる を に
verb 作り上げる を
verb 作り出す を
verb 作る を
verb 作る を から
verb 作る を で
verb 作る を に
verb 作動させる を
verb 作動する
verb 作成する を
verb 作曲する を
verb 併合する を
verb 使いこなす を
verb 使い切る を godan
verb 使い古す を
verb 使い果たす を
verb 使う を
verb 使う を として
verb 使う を に
verb 使用する を
verb 例える を に
verb 例証する を
verb 供給する を
verb 供給する を に
verb 依存する に state
verb 依頼する を
verb 侮辱する を
verb 侵入する に
verb 侵害する を
verb 侵略する を
verb 便りが|ある から
verb 促す に yooni
verb 促進する を
verb 保つ を
verb 保つ を adj
verb 保全する を
verb 保存する を
verb 保持する を
verb 保留する を
verb 保管する を
verb 保証する fact
verb 保証する に
verb 保証する に quote
verb 保証する を
verb 保証する を に
verb 保護する を
verb 保険を|かける に
verb 保険を|かける に の
verb 信じる state
verb 信じる ka state
verb 信じる quote teiru
verb 信じる を state
verb 信仰する を state
verb 信用する を state
verb 信管を|外す の
verb 信頼する を state
verb 修復する を
verb 修正する を
verb 修理する を
verb 修繕する を
verb 修飾する を
verb 倍に|する を
verb 倍に|なる
verb 倍増する
verb 倒す を
verb 倒れる motion
verb 借りが|ある に state
verb 借りる を
verb 借りる を から
verb 借りる を に teiru
verb 値する に state
verb 値切る godan
verb 停める を locative
verb 停学に|する を
verb 停止させる を
verb 停止する
verb 停泊する
verb 停車する
verb 側面に|位置する の teiru
verb 偵察する を
verb 偶像視する を
verb 偶然会う に
verb 偶然見つける を
verb 偽装する を
verb 偽造する を
verb 傍受する を
verb 傍観する
verb 備える に
verb 備え付ける を に
verb 催眠術を|かける に
verb 傷つく
verb 傷つける を
verb 傷める を
verb 傷付ける を
verb 傾く motion
verb 傾向が|ある plain state
verb 傾斜する
verb 働きすぎる
verb 働き続ける
verb 働く
verb 働く として
verb 償う を
verb 優位に|立つ
verb 優先する を
verb 優勝する
verb 儲ける を
verb 元に|戻す を
verb 元気づける を
verb 充電する を
verb 先に|行く
verb 先に|進む
verb 先延ばしに|する
verb 先手を|打つ に
verb 先行する に
verb 光る
verb 克服する を
verb 免れる を
verb 入っていく
verb 入ってくる
verb 入る godan
verb 入る に godan
verb 入れる を locative motion
verb 入れる を に
verb 入れ墨を|する に
verb 入力する を
verb 入学させる を
verb 入学する
verb 入学する に
verb 入居する
verb 入手する を
verb 入札する で
verb 入札する に
verb 入浴する
verb 入隊する
verb 全力疾走する motion
verb 全滅させる を
verb 全焼する
verb 公表する を
verb 公開する を
verb 共同作業する
verb 共感する に
verb 共有する を
verb 共有する を と
verb 共謀する
verb 再インストールする を
verb 再フォーマットする を
verb 再会する に
verb 再婚する
verb 再建する を
verb 再発する
verb 再発明する を
verb 再確認する を
verb 再考する を
verb 再設計する を
verb 再起動する を
verb 再選する を
verb 再開する
verb 再開する を
verb 冒す を
verb 冗談を|言う
verb 冗談を|言う について
verb 写す を
verb 写真を|撮る の
verb 冷える
verb 冷ます を
verb 冷める
verb 冷やす を
verb 冷凍する を
verb 凍える
verb 凍らせる を
verb 凍る
verb 凍死する
verb 凍結する
verb 処分する を
verb 処刑する を
verb 処方する を
verb 処方する を に
verb 処理する を
verb 処罰する を
verb 出かける motion
verb 出くわす に
verb 出し抜く を
verb 出す stem
verb 出す を
verb 出す を に
verb 出ていく
verb 出てくる motion
verb 出る motion
verb 出る から
verb 出る に
verb 出る を
verb 出世する
verb 出会う
verb 出会う と
verb 出会う に
verb 出場する に
verb 出席する
verb 出席する に
verb 出掛ける motion
verb 出港する
verb 出演する
verb 出版する を
verb 出現する
verb 出産する
verb 出発する
verb 出発する へ
verb 出発する を
verb 出航する
verb 出荷する を
verb 出血する
verb 出身だ の
verb 出迎える を
verb 出馬する に
verb 分かち合う を
verb 分かってくる に
verb 分かる state
verb 分かる fact state
verb 分かる ka state
verb 分かる quote state
verb 分かる が state
verb 分かれる
verb 分ける を
verb 分ける を で
verb 分ける を に
verb 分け合う
verb 分け合う を
verb 分け合う を と
verb 分割する を
verb 分岐する
verb 分析する を
verb 分裂する
verb 分解する を
verb 分離する を から
verb 分類する を
verb 分類する を として
verb 切らす を
verb 切り上げる を
verb 切り下げる を
verb 切り倒す を
verb 切り傷を|負う
verb 切り刻む を
verb 切り取る を
verb 切り抜く を
verb 切り抜ける
verb 切り替える に
verb 切り替える を
verb 切り替わる
verb 切り落とす を
verb 切り裂く を
verb 切り詰める を
verb 切る godan
verb 切る を godan
verb 切れる
verb 切断する を
verb 切望する を
verb 刈り取る を
verb 刈り込む を
verb 刈る を
verb 列に|並ぶ
verb 列を|作る
verb 列挙する を
verb 判断する
verb 判断する ka
verb 判断する quote
verb 判断する で
verb 判断する を
verb 判断する を で
verb 判明する
verb 判明する impersonal quote
verb 判明する と
verb 判決を|下す に
verb 別れる
verb 別れる と
verb 別居する
verb 利く
verb 利用する を
verb 利益を|得る から
verb 到着する locative
verb 到達する に
verb 制作する を
verb 制御する を
verb 制裁を|科す に
verb 制限する を
verb 制限する を に
verb 刺し殺す を
verb 刺す
verb 刺す を
verb 刺激する を
verb 刺繍する を
verb 刺繍を|する
verb 刻む を
verb 剃り落とす を
verb 剃る を
verb 削る を
verb 削減する を
verb 削除する を
verb 前かがみに|なる
verb 前に|出る
verb 前払いする を に
verb 前進する
verb 剥く を
verb 剥奪する を から
verb 剪定する を
verb 割く を
verb 割く を に
verb 割り当てる を
verb 割り当てる を に
verb 割り込む motion
verb 割る を
verb 割れる
verb 創立する を
verb 創設する を
verb 創造する を
verb 加える を
verb 加える を に
verb 加わる
verb 加わる に
verb 加入する に
verb 加工する を
verb 加熱する を
verb 加速させる を
verb 加速する
verb 劣化する
verb 助かる
verb 助ける
verb 助ける を
verb 助け起こす を
verb 助言する に
verb 助言する に yooni
verb 努める volitional
verb 努力する
verb 努力する volitional
verb 励ます を
verb 励ます を yooni
verb 効く
verb 勃発する
verb 勇気が|ある plain
verb 勉強する
verb 勉強する を
verb 勉強を|する
verb 勉強を|する の
verb 動かす を motion
verb 動く motion
verb 動じる
verb 動揺させる を
verb 動揺する
verb 勘弁する を
verb 勘当する を
verb 勘案する を
verb 勘違いする を と
verb 務める を
verb 勝ち取る を
verb 勝つ
verb 勝つ に
verb 勝る に
verb 勝利する
verb 募集する を
verb 勤める に teiru
verb 勤務する に teiru
verb 勧める act
verb 勧める fact
verb 勧める に yooni
verb 勧める を
verb 勧める を に
verb 匂いが|する
verb 匂いが|する の state
verb 匂いを|嗅ぐ の
verb 包みを|開ける の
verb 包む を
verb 包む を で
verb 包囲する を
verb 包帯を|巻く に
verb 包装する を
verb 匹敵する に state
verb 区別する を
verb 区別する を と
verb 十字架に|かける を
verb 半分に|する を
verb 卒業する
verb 卒業する を
verb 協力する
verb 協力する と
verb 協力する に
verb 協力を|得る の
verb 単純化する を
verb 占める を
verb 占領する を
verb 印を|つける に
verb 印刷する
verb 印刷する を
verb 危うくする を
verb 危険に|さらす を
verb 危険を|冒す plain
verb 即興でやる
verb 即興で作る を
verb 却下する を
verb 原因だ の
verb 去る
verb 去る を
verb 参る godan motion
verb 参加する
verb 参加する に
verb 参照する を
verb 及ぶ
verb 及ぼす を
verb 友達に|なる と
verb 反する に
verb 反乱を|起こす
verb 反対する
verb 反対する に
verb 反対票を|投じる に
verb 反射する を
verb 反応する
verb 反応する に
verb 反抗する
verb 反抗する に
verb 反撃する
verb 反映する を
verb 反省する を
verb 反論する quote
verb 反論する に
verb 収まる に state
verb 収める を
verb 収容する を
verb 収穫する を
verb 収集する を
verb 取っておく を
verb 取っておく を に
verb 取ってくる を
verb 取ってくる を に
verb 取って代わる に
verb 取りかかる
verb 取りつく に
verb 取りやめる を
verb 取り上げる を
verb 取り上げる を から
verb 取り乱す
verb 取り付ける を
verb 取り付ける を に
verb 取り入れる を
verb 取り出す を
verb 取り囲む を
verb 取り壊す を
verb 取り外す を
verb 取り戻す を
verb 取り払う を
verb 取り扱う を
verb 取り押さえる を
verb 取り替える を
verb 取り替える を と
verb 取り消す を
verb 取り組む に
verb 取り込む を
verb 取り返す を
verb 取り違える を
verb 取り違える を と
verb 取り除く を
verb 取り除く を から
verb 取る を motion
verb 取る を から
verb 取れる
verb 取引する を
verb 取得する を
verb 受かる に
verb 受ける を motion
verb 受け入れる
verb 受け入れる fact
verb 受け入れる を
verb 受け取る を
verb 受け取る を から
verb 受け止める を motion
verb 受け継ぐ を
verb 受け継ぐ を から
verb 受信する を
verb 受賞する を
verb 口ごもる
verb 口ずさむ を
verb 口に|する を
verb 口を|きく
verb 口を|とがらせる
verb 口を|挟む
verb 口出しする に
verb 口喧嘩する
verb 口笛で吹く を
verb 口笛を|吹く
verb 口論する
verb 口論する と
verb 口論する について
verb 口述する を
verb 叩きのめす を
verb 叩き割る を
verb 叩く を
verb 叫び声を|上げる
verb 叫ぶ
verb 叫ぶ を
verb 叫んで求める を
verb 召し上がる を
verb 召喚する を
verb 可決する を
verb 可能に|する に act
verb 可能に|する を
verb 台無しに|する を
verb 叱りつける を
verb 叱る を
verb 叱る を で
verb 叱責する を
verb 叶う
verb 叶える を
verb 司会を|する の
verb 合う state
verb 合う に
verb 合わせる を に
verb 合併する
verb 合併する と
verb 合図する に
verb 合意する について
verb 合格する
verb 合格する に
verb 合法化する を
verb 合流する に
verb 合計する を
verb 吊るす を locative motion
verb 同じことを|繰り返す
verb 同一視する を と
verb 同乗する
verb 同居する と
verb 同情する に
verb 同意する state
verb 同意する kotoni
verb 同意する quote
verb 同意する に
verb 同感だ
verb 同期させる を
verb 同期する を
verb 同棲する
verb 同行する に motion
verb 名乗る
verb 名付ける を
verb 名付ける を から
verb 名付ける を と
verb 名前を|つける に
verb 名誉を|汚す の
verb 吐き出す を
verb 吐き気を|催す
verb 吐く
verb 吐く を
verb 向かう motion
verb 向かう に
verb 向きを|変える の
verb 向く motion
verb 向ける を
verb 向ける を に
verb 向上させる を
verb 向上する
verb 君臨する
verb 吠える
verb 吠える に
verb 否定する act
verb 否定する fact
verb 否定する を
verb 否認する を
verb 含み笑いする
verb 含む を teiru
verb 含める を state
verb 吸い取る を
verb 吸い込む を
verb 吸う を
verb 吸収する を
verb 吹きかける を
verb 吹きこぼれる
verb 吹き倒す を
verb 吹き替える を
verb 吹き消す を
verb 吹き飛ばす を
verb 吹く
verb 吹く を motion
verb 告げる に quote
verb 告げる を
verb 告げる を に
verb 告げ口を|する の
verb 告発する を
verb 告発する を で
verb 告白する
verb 告白する を
verb 告白する を に
verb 告訴する を
verb 周りを|回る の
verb 周回する を
verb 呪う を
verb 味が|する の state
verb 味わう を
verb 味付けする を
verb 味方する に
verb 味方を|する の
verb 味見する を
verb 呼び出す を
verb 呼び戻す を
verb 呼び起こす を
verb 呼ぶ
verb 呼ぶ を
verb 呼ぶ を adj
verb 呼ぶ を と
verb 呼吸する
verb 命じる に yooni
verb 命令する に yooni
verb 和らげる を
verb 和解させる を
verb 和解する
verb 咲く locative
verb 咳を|する
verb 哀れむ を state
verb 唖然とさせる を
verb 唾を|吐く
verb 問い合わせる
verb 問い合わせる ka
verb 問い合わせる について
verb 問題だ
verb 啓発する を
verb 善意だ
verb 喉に|詰まらせる を
verb 喉を|鳴らす
verb 喋る godan
verb 喋る を godan
verb 喚起する を
verb 喜ばす を
verb 喜ばせる を
verb 喜ぶ
verb 喧嘩する
verb 喧嘩する と
verb 喧嘩する について
verb 喧嘩を|する
verb 喪に|服する
verb 喫煙する
verb 嗅ぐ を
verb 嘆く
verb 嘆く を
verb 嘆願する に
verb 嘆願する を
verb 嘔吐する
verb 嘘を|つく
verb 嘘を|つく に
verb 嘘を|つく について
verb 嘘を|言う
verb 噂を|する の
verb 噂話を|する
verb 噛みつく
verb 噛みつく に
verb 噛み切る を godan
verb 噛む
verb 噛む を
verb 噴出させる を motion
verb 噴火する
verb 囁く
verb 四苦八苦する
verb 回す を
verb 回す を に
verb 回る motion
verb 回収する を
verb 回復する
verb 回復する から
verb 回復する を
verb 回答する に
verb 回覧する を
verb 回転させる を
verb 回転する
verb 回避する を
verb 団結させる を
verb 団結する
verb 困らせる を
verb 困惑させる を
verb 囲む を
verb 図る を
verb 固守する を
verb 固定する を
verb 国境を|接する と teiru
verb 国外追放する を
verb 土砂降りだ impersonal
verb 圧倒する を
verb 圧力を|かける に yooni
verb 垂れる
verb 垂れ下がる
verb 垣間見る を
verb 埋める を
verb 埋め合わせる を
verb 埋め立てる を
verb 埋葬する を locative
verb 執筆する を
verb 基づかせる を に
verb 基づく に teiru
verb 堕落させる を
verb 堕落する
verb 報いる に
verb 報いる に の
verb 報じる quote
verb 報われる
verb 報告する quote
verb 報告する に
verb 報告する について
verb 報告する を
verb 報告する を に
verb 報復する
verb 報道する を
verb 塗り直す を
verb 塗る を
verb 塗る を adj
verb 塩を|かける に
verb 増える
verb 増す
verb 増す を
verb 増やす を
verb 増加する
verb 増殖する
verb 墜落する
verb 壊す を
verb 壊れる
verb 声を|上げる
verb 声援を|送る に
verb 売る を
verb 売る を に
verb 売れる
verb 売買する を
verb 変える を
verb 変える を に
verb 変わる
verb 変わる adj
verb 変わる に
verb 変動する
verb 変化させる を
verb 変化する
verb 変形する
verb 変換する を
verb 変換する を に
verb 変更する を
verb 変色する
verb 変装する に
verb 変身する に
verb 外す
verb 外す を
verb 外に|いる
verb 外に|出す を
verb 外に|出る motion
verb 外れる
verb 外を|見る
verb 外を|見る から
verb 外出する motion
verb 外注する を
verb 外食する
verb 夜更かしする
verb 夢を|見る
verb 夢を|見る の
verb 夢中に|させる を
verb 夢見る quote
verb 夢見る を
verb 夢遊する
verb 大きくする を
verb 大げさに|言う
verb 大事に|する を
verb 大人に|なる
verb 大切に|する を state
verb 大喜びさせる を
verb 大声で求める を
verb 大声を|出す
verb 大好きだ act
verb 大好きだ が
verb 大嫌いだ act
verb 大嫌いだ が
verb 大目に|見る を
verb 大破させる を
verb 大笑いする
verb 大酒を|飲む
verb 太らせる を
verb 太鼓を|叩く
verb 失う を
verb 失敗する
verb 失敗する kotoni
verb 失敗する に
verb 失明する
verb 失望させる を
verb 失格に|する を
verb 失礼する
verb 失血死する
verb 奨励する を
verb 奪う を motion
verb 奪う を から
verb 奪還する を
verb 奮い立たせる を
verb 奮い起こす を
verb 奮闘する volitional
verb 好きだ act
verb 好きだ が
verb 好きだ が より
verb 好く を state
verb 好む act state
verb 好む を state
verb 好む を より state
verb 好転する
verb 妥協する
verb 妨げる を
verb 妨げる を の
verb 妨害する を
verb 始まる
verb 始まる で
verb 始める
verb 始める stem
verb 始める から
verb 始める を
verb 委任する を
verb 委託する を
verb 姿を|消す
verb 姿を|現す
verb 姿を|見せる
verb 威嚇する を
verb 婚約する
verb 嫌いだ act
verb 嫌いだ が
verb 嫌う を teiru
verb 嫌がらせを|する に
verb 嫌だ act
verb 嫌だ fact
verb 嫌だ が
verb 子孫だ の
verb 子守を|する
verb 子守を|する の
verb 存じる を teiru
verb 存じ上げる を teiru
verb 存する に state
verb 存在する locative state
verb 孤立させる を
verb 学ぶ
verb 学ぶ fact
verb 学ぶ ka
verb 学ぶ から
verb 学ぶ について
verb 学ぶ を
verb 学ぶ を について
verb 学習する
verb 学習する を
verb 孵化させる を
verb 孵化する
verb 守る を
verb 守る を から
verb 安定させる を
verb 安心させる を
verb 安楽死させる を
verb 完了する を
verb 完成させる を
verb 完成する を
verb 完済する を
verb 完璧に|する を
verb 定める を motion
verb 定住する locative
verb 定義する を
verb 定義する を と
verb 宛てる を に
verb 実を|結ぶ
verb 実感する fact
verb 実施する を
verb 実演する を
verb 実現する
verb 実現する を
verb 実行する を
verb 実装する を
verb 実証する fact
verb 実践する を
verb 実験する
verb 宣伝する を
verb 宣告する を に
verb 宣言する quote
verb 宣言する を
verb 宣言する を と
verb 宣誓する
verb 害する を
verb 害を|与える に
verb 家に|帰る godan
verb 家に|泊まる の
verb 家具を|備え付ける に
verb 家出する
verb 家庭教師を|する の
verb 容認する を
verb 寄りかかる に
verb 寄り添う
verb 寄り添う に
verb 寄る
verb 寄付する
verb 寄付する を
verb 寄付する を に
verb 密封する を
verb 密接に関係する と teiru
verb 密輸する を motion
verb 寝かしつける を
verb 寝かせる を motion
verb 寝そべる godan
verb 寝つく
verb 寝る
verb 寝入る godan
verb 寝坊する
verb 寝転ぶ motion
verb 寝返りを|打つ
verb 寝過ごす
verb 察する を
verb 対処する
verb 対処する に
verb 対応する に state
verb 対照を|なす と
verb 対立する
verb 対立する と state
verb 封を|する に
verb 封鎖する を
verb 専念する に
verb 専攻する を
verb 専門に|する を teiru
verb 射殺する を
verb 尊敬する を teiru
verb 尊重する を state
verb 尋ねる
verb 尋ねる ka
verb 尋ねる に
verb 尋ねる に ka
verb 尋ねる に について
verb 尋ねる について
verb 尋ねる を に
verb 尋問する を
verb 導く を motion
verb 導入する を
verb 小さくする を
verb 小便を|する
verb 小刻みに|動かす を
verb 小耳に|挟む を
verb 小言を|言う に
verb 小走りする motion
verb 就寝する
verb 尻込みする に
verb 尽きる
verb 尽くす を
verb 尾行する を
verb 居住する locative
verb 居住する に
verb 居残る
verb 居眠りする
verb 屈する
verb 屈する に
verb 屈服する に
verb 屈辱を|与える に
verb 届く locative
verb 届く に
verb 届ける を
verb 届ける を に
verb 展示する を
verb 展開する
verb 属する teiru locative motion
verb 属する に teiru
verb 履く を
verb 崇拝する を
verb 崩れる
verb 崩壊する
verb 巡る を
verb 巡回する
verb 巣を|作る
verb 左右する を
verb 巧みに|動かす を motion
verb 差し伸べる を
verb 差し出す を
verb 差し出す を に
verb 差し引く を
verb 差し込む を motion
verb 差別する を
verb 巻き込む を
verb 巻き込む を に
verb 巻く を motion
verb 布告する quote
verb 布告する を
verb 布告する を に
verb 希望する act teiru
verb 希望する を
verb 帰する を に
verb 帰ってくる motion
verb 帰る godan motion
verb 帰国する motion
verb 帰宅する
verb 干す を
verb 干上がる
verb 干渉する
verb 干渉する に
verb 平らげる を
verb 平手打ちする を
verb 年を|取る
verb 広がる
verb 広くする を
verb 広げる を
verb 広まる
verb 広める を
verb 広告を|出す
verb 座る locative motion
verb 廃れる
verb 廃棄する を
verb 廃止する を
verb 延ばす を
verb 延びる
verb 延期する を
verb 延長する を
verb 建つ teiru
verb 建てる を
verb 建てる を に
verb 建立する を
verb 建設する を
verb 弁済する に
verb 弁護する を
verb 引きずる を motion
verb 引きちぎる を godan
verb 引きつける を
verb 引き上げる を
verb 引き下ろす を
verb 引き伸ばす を
verb 引き出す を
verb 引き出す を から
verb 引き受ける act
verb 引き受ける を
verb 引き延ばす を
verb 引き抜く を
verb 引き止める を
verb 引き渡す を
verb 引き渡す を に
verb 引き継ぐ
verb 引き継ぐ を
verb 引き裂く を motion
verb 引き起こす を
verb 引き返す
verb 引き金に|なる の
verb 引き離す を から
verb 引く
verb 引く を motion
verb 引く を から
verb 引っかかる に
verb 引っかく
verb 引っかく を
verb 引っ張る
verb 引っ張る を motion
verb 引っ掻く を
verb 引っ越していく
verb 引っ越してくる
verb 引っ越す motion
verb 引用する から
verb 引用する を
verb 引退する
verb 弱まる
verb 弱める を
verb 弱る
verb 張り切る godan
verb 張る を
verb 強いる に act
verb 強いる を
verb 強める を
verb 強制する に yooni
verb 強制する を
verb 強化する を
verb 強姦する を
verb 強打する を
verb 強盗に|入る に godan
verb 強調しすぎる を
verb 強調する quote
verb 強調する を
verb 弾く を
verb 弾ませる を
verb 弾む motion
verb 当たる に
verb 当てに|する を
verb 当てはまる
verb 当てはまる に state
verb 当てる
verb 当てる ka
verb 当てる を
verb 当惑させる を
verb 当然視する を
verb 形作る を
verb 形成される
verb 形成する を
verb 彫る を
verb 影響する に
verb 影響を|与える に
verb 影響を|及ぼす に
verb 役に|立つ
verb 役立つ
verb 役立つ として
verb 征服する を
verb 待ち伏せする を
verb 待ち受ける を
verb 待ち合わせる
verb 待ち望む を
verb 待つ
verb 待つ act
verb 待つ を
verb 後れを|取る
verb 後ろに|もたれる
verb 後ろに|下がる
verb 後を|つける の
verb 後悔する act state
verb 後悔する fact state
verb 後悔する を state
verb 後援する を
verb 後退する
verb 従う
verb 従う に
verb 従事する に
verb 得る を
verb 得る を から
verb 得点する
verb 復元する を
verb 復活させる を
verb 復習する を
verb 循環する
verb 微笑みかける に
verb 微笑み返す
verb 微笑む
verb 微笑む に
verb 徴収する を
verb 心に|留める fact
verb 心を|開く
verb 心配させる を
verb 心配する
verb 心配する quote
verb 心配する について
verb 心配する を
verb 心配を|かける に
verb 必要が|ある plain state
verb 必要だ が
verb 忌み嫌う を state
verb 忍び寄る
verb 忍び寄る に
verb 忍び込む
verb 志す を
verb 志願する
verb 忘れる
verb 忘れる act
verb 忘れる fact
verb 忘れる ka
verb 忘れる stem
verb 忘れる について
verb 忘れる を
verb 応える に
verb 応じる に
verb 応募する
verb 応募する に
verb 応対する に
verb 応援する を
verb 応用する を に
verb 応答する
verb 忠告する に
verb 忠告する に yooni
verb 忠告する に について
verb 念を|押す に
verb 念を|押す に yooni
verb 怒らせる を
verb 怒鳴りつける を
verb 怒鳴る
verb 怒鳴る に
verb 怖がらせる を
verb 怖がる を state
verb 怖気づく
verb 思いつく を
verb 思いとどまらせる を に
verb 思い付く を
verb 思い出させる に
verb 思い出させる に fact
verb 思い出させる を に
verb 思い出す
verb 思い出す fact
verb 思い出す ka
verb 思い出す を
verb 思い切ってやる
verb 思い描く を
verb 思い浮かべる を
verb 思い込む quote state
verb 思い返す
verb 思う state
verb 思う quote state
verb 思う volitional state
verb 思う を state
verb 思う を adj state
verb 思う を について state
verb 思える に adj state
verb 思える に と
verb 思われる impersonal quote state
verb 思案する
verb 怠ける
verb 怠る act
verb 怠る を
verb 急かす を
verb 急ぐ motion
verb 急ぐ act
verb 急に|それる
verb 急落する motion
verb 急襲する を
verb 急騰する
verb 怪我する
verb 怪我を|させる に
verb 怪我を|する
verb 恋しい が
verb 恋する に teiru
verb 恋に|落ちる
verb 恋に|落ちる と
verb 恋を|する
verb 恋を|する に
verb 恐れる fact state
verb 恐れる を state
verb 恐喝する を
verb 恥を|かかせる に
verb 恥を|かく
verb 恨む を state
verb 恩恵を|受ける から
verb 息を|する
verb 息を|のむ
verb 息を|切らす
verb 息を|吐く
verb 息を|吸い込む
verb 息を|吸う
verb 悔いる を
verb 悔やむ を state
verb 悟る fact
verb 悟る を
verb 患う を
verb 悩ます を
verb 悩む
verb 悩む に
verb 悪化させる を
verb 悪化する
verb 悪態を|つく
verb 悪臭が|する の
verb 悪臭を|放つ
verb 悲しませる を
verb 悲しむ
verb 悲鳴を|上げる
verb 悼む を
verb 惑わす を
verb 惚れる に
verb 惜しむ を
verb 想像する act
verb 想像する ka
verb 想像する quote
verb 想像する を
verb 想定する を
verb 意味する fact state
verb 意味する を state
verb 意味する を で state
verb 意味する を にとって state
verb 意図する を state
verb 意思疎通する
verb 意見が|合う と
verb 意見が|違う state
verb 意見が|違う と state
verb 愕然とさせる を
verb 愚痴を|こぼす について
verb 愛す を teiru
verb 愛する state
verb 愛する を teiru
verb 感じられる adj state
verb 感じる
verb 感じる adj
verb 感じる quote
verb 感じる を
verb 感じる を act
verb 感じ取る fact
verb 感じ取る を
verb 感動させる を motion
verb 感心させる を
verb 感心する に
verb 感染させる を
verb 感謝する に
verb 感謝する を に
verb 感銘を|与える に
verb 態度を|和らげる
verb 慌てる
verb 慎む を
verb 慣らす を に
verb 慣れる に
verb 慰める を
verb 憎む を teiru
verb 憤る に
verb 憤慨させる を
verb 憧れる に
verb 懇願する に
verb 懇願する に yooni
verb 成し遂げる を
verb 成す を
verb 成り立つ から teiru
verb 成る から teiru
verb 成功する
verb 成功する kotoni
verb 成功する に
verb 成熟する
verb 成長する
verb 我慢する で
verb 我慢する に
verb 我慢する を
verb 戦い続ける
verb 戦う
verb 戦う と
verb 戦う のために
verb 戸惑わせる を
verb 戻す を locative motion
verb 戻ってくる motion
verb 戻る motion
verb 所属する に teiru
verb 所有する を teiru
verb 扇動する を
verb 手に|入れる を
verb 手に|取る を
verb 手を|伸ばす に
verb 手を|叩く
verb 手を|引く
verb 手を|振る
verb 手を|振る に
verb 手を|放す
verb 手を|貸す
verb 手を|貸す に
verb 手伝う
verb 手伝う act
verb 手伝う を
verb 手伝う を act
verb 手伝う を の
verb 手助けする を
verb 手品を|する
verb 手探りする
verb 手探りで探す を
verb 手放す を
verb 手渡す を に
verb 手直しする を
verb 手紙を|書く
verb 手紙を|書く に
verb 手術する
verb 手術する を
verb 手配する yooni
verb 手配する を
verb 手配を|する の
verb 手錠を|かける に
verb 手間を|かける plain
verb 打ち上げる を
verb 打ち切る を godan
verb 打ち勝つ に
verb 打ち明ける に
verb 打ち明ける を に
verb 打ち砕く を
verb 打ち負かす を
verb 打ち込む に
verb 打つ を
verb 打撲する を
verb 払い戻す を
verb 払い戻す を に
verb 払い落とす を
verb 払う
verb 払う を
verb 払う を に
verb 扱う を teiru
verb 扱う を として
verb 扶養する を
verb 批判する を
verb 批判する を で
verb 承知する state
verb 承認する を
verb 承諾する
verb 承諾する を
verb 把握しておく を
verb 把握する を
verb 抑える を
verb 抑制する を
verb 抑圧する を
verb 抑止する を
verb 投げつける を
verb 投げつける を に
verb 投げる を motion
verb 投げる を に
verb 投げ出す を
verb 投げ込む を
verb 投げ返す を
verb 投じる を motion
verb 投与する を
verb 投函する を
verb 投棄する を
verb 投獄する を
verb 投票する
verb 投票する に
verb 投稿する を
verb 投資する
verb 投資する に
verb 投資する を
verb 投資する を に
verb 抗う に
verb 抗議する
verb 抗議する に
verb 折りたたむ を
verb 折る を
verb 折れる
verb 抜く を
verb 抜ける
verb 抜け出す
verb 抜け出す から
verb 抱える を
verb 抱きかかえる を
verb 抱きしめる を
verb 抱きつく に
verb 抱き合う
verb 抱く を
verb 抱っこする を
verb 抱擁する を
verb 抵抗する
verb 抵抗する に
verb 押さえる を
verb 押しかける
verb 押しつける を に
verb 押しつぶす を
verb 押しのける を
verb 押し上げる を
verb 押し入る godan
verb 押し入る に godan
verb 押し殺す を
verb 押し流す を
verb 押し込む を motion
verb 押す
verb 押す を motion
verb 押収する を
verb 抽出する を
verb 担う を
verb 拉致する を
verb 拍手する
verb 拍手を|送る に
verb 拍車を|かける に
verb 拒む act
verb 拒む を
verb 拒む を に
verb 拒否する
verb 拒否する act
verb 拒否する を
verb 拒否する を に
verb 拒否権を|行使する に
verb 拒絶する を
verb 拘留する を
verb 招き入れる を
verb 招く を
verb 招く を に
verb 招待する を
verb 招待する を に
verb 拝借する を
verb 拡大する
verb 拡大する を
verb 拭う を
verb 拭き取る を
verb 拭く を
verb 拭く を adj
verb 拷問する を
verb 拾い上げる を
verb 拾い集める を
verb 拾う を
verb 持ちこたえる
verb 持ち上がる motion
verb 持ち上げる を
verb 持ち出す を
verb 持ち去る を
verb 持ち帰る を godan
verb 持ち帰る を に godan
verb 持ち歩く を
verb 持ち込む を
verb 持ち逃げする を
verb 持っていく を motion
verb 持ってくる を motion
verb 持ってくる を に
verb 持つ を teiru
verb 持続させる を
verb 指さす を
verb 指す を
verb 指名する を
verb 指定する を
verb 指導する を
verb 指揮する を
verb 指摘する quote
verb 指摘する を
verb 指示する に
verb 指示する に yooni
verb 挑む に
verb 挑む を に
verb 挑戦する に
verb 挑発する を
verb 挙げる を
verb 挨拶する に
verb 振りかける を motion
verb 振りかける を に
verb 振り向く
verb 振り回す を
verb 振り払う を
verb 振り込む を motion
verb 振り返る godan
verb 振る を
verb 振る舞う
verb 振る舞う adj
verb 振る舞う として
verb 振動する
verb 挽く を
verb 挿入する を motion
verb 挿絵を|入れる に
verb 捉える を と
verb 捕まえる を
verb 捕らえる を
verb 捕る を
verb 捕獲する を
verb 捕虜に|する を
verb 捜し出す を
verb 捜し求める を
verb 捜す を
verb 捜査する を
verb 捜索する を
verb 捧げる を に
verb 捨てる を
verb 捻挫する を
verb 掃き集める を
verb 掃く
verb 掃く を
verb 掃除する
verb 掃除する を
verb 掃除を|する
verb 掃除を|する の
verb 掃除機を|かける
verb 掃除機を|かける に
verb 授ける を に
verb 授与する を に
verb 排出する を
verb 排尿する
verb 排除する を
verb 掘り出す を
verb 掘り起こす を
verb 掘る
verb 掘る を
verb 掛かる locative
verb 掛ける を locative motion
verb 掛ける を に
verb 掛け合わせる を
verb 採決する を
verb 採点する を
verb 採用する を
verb 探し回る を
verb 探し当てる を
verb 探し求める を
verb 探す
verb 探す を
verb 探す を で
verb 探る を
verb 探検する を
verb 接する に teiru
verb 接岸する
verb 接着する を motion
verb 接続する に
verb 接続する を
verb 接続する を に
verb 接続を|切る の godan
verb 接近する に
verb 控える を
verb 推し量る を
verb 推定する quote
verb 推挙する を
verb 推測する
verb 推測する quote state
verb 推測する を
verb 推薦する を
verb 推進する を
verb 掲げる を
verb 掲示する を
verb 掴む を
verb 掻く を
verb 揉む を
verb 描く を
verb 描く を に
verb 描写する を
verb 提供する を
verb 提供する を に
verb 提出する を
verb 提唱する を
verb 提案する act
verb 提案する quote
verb 提案する を
verb 提案する を に
verb 提示する を
verb 提起する を
verb 揚げる を
verb 換える を
verb 換気する を
verb 換算する を
verb 換金する を
verb 握りしめる を
verb 握る を godan
verb 援助する を
verb 揺さぶる を
verb 揺する を
verb 揺らす を
verb 揺らめく
verb 揺れる
verb 損なう stem
verb 損なう を
verb 損ねる stem
verb 損害を|与える に
verb 搭乗する に
verb 携帯する を motion
verb 搾取する を
verb 摘む を
verb 撃ち落とす を
verb 撃つ
verb 撃つ を
verb 撃墜する を
verb 撃退する を
verb 撤回する を
verb 撤退する
verb 撤退する から
verb 撮る を motion
verb 撮影する を
verb 撲滅する を
verb 擁護する を
verb 操る を
verb 操作する を
verb 操縦する を
verb 操船する を
verb 支える を
verb 支度する
verb 支度を|する
verb 支払う
verb 支払う を
verb 支払う を に
verb 支持する を
verb 支援する を
verb 支配する
verb 支配する を
verb 改ざんする を
verb 改善する
verb 改善する を
verb 改宗する に
verb 改正する を
verb 改築する を
verb 改良する を
verb 改装する を
verb 改訂する を
verb 改造する を
verb 改革する を
verb 攻撃する
verb 攻撃する を
verb 放す を
verb 放っておく を
verb 放つ を
verb 放り投げる を motion
verb 放る を motion
verb 放る を に
verb 放出する を
verb 放棄する を
verb 放浪する
verb 放置する を
verb 放送する を
verb 故障する
verb 救い出す を から
verb 救う を
verb 救う を から
verb 救助する を
verb 敗れる
verb 教える
verb 教える に
verb 教える に act
verb 教える に ka
verb 教える に quote
verb 教える に について
verb 教える を
verb 教える を に
verb 教わる を
verb 教育する を
verb 散らかす を
verb 散らばる
verb 散る godan motion
verb 散歩させる を motion
verb 散歩する motion
verb 散策する motion
verb 敬う を state
verb 敬礼する
verb 敬礼する に
verb 敬遠する を
verb 数える
verb 数える を
verb 整える を
verb 整列する
verb 整理する を
verb 整頓する を
verb 敷く を locative motion
verb 文句を|言う
verb 文句を|言う quote
verb 文句を|言う に
verb 文句を|言う について
verb 文書化する を
verb 文通する と
verb 料理する
verb 料理する を
verb 料理を|する
verb 料理を|作る
verb 断る
verb 断る act
verb 断る を
verb 断念する を
verb 断捨離する を
verb 断言する を
verb 断食する
verb 方が|好きだ の
verb 方を|向く の
verb 施行する を
verb 旅して回る
verb 旅する motion
verb 旅を|する motion
verb 旅行する motion
verb 旅行を|する motion
verb 旋回する
verb 日向ぼっこを|する
verb 日焼けする
verb 早くする
verb 早める を
verb 早退する
verb 昇る
verb 昇進させる を
verb 昇進させる を に
verb 明かす を
verb 明かす を に
verb 明ける
verb 明け渡す を
verb 明らかに|する fact
verb 明らかに|する を
verb 明るくする を
verb 明るくなる
verb 明確に|する fact
verb 明確に|する を
verb 明記する ka
verb 明記する を
verb 映す を
verb 是正する を
verb 昼寝する
verb 昼寝を|する
verb 時間が|かかる
verb 普及させる を
verb 普及する
verb 晴れる
verb 暖まる
verb 暖める を
verb 暗くする を
verb 暗くなる
verb 暗号化する を
verb 暗唱する を
verb 暗殺する を
verb 暗示する fact
verb 暗示する を
verb 暗記する を
verb 暮らす
verb 暮らす で
verb 暮らす と
verb 暴く を
verb 暴動を|起こす
verb 暴行する を
verb 暴露する を
verb 曲がる motion
verb 曲がる を
verb 曲げる を
verb 曲解する を
verb 更新する を
verb 書き取らせる を に
verb 書き取る を
verb 書き留める を
verb 書き直す を
verb 書く
verb 書く quote
verb 書く について
verb 書く を
verb 書く を に
verb 替える を
verb 最小限に|する を
verb 最悪だ
verb 最適化する を
verb 有効に|する を
verb 有罪に|する を
verb 有罪に|する を で
verb 服を|着せる に
verb 服を|着る
verb 服を|脱がせる の
verb 服を|脱ぐ
verb 服従する に
verb 服用する を motion
verb 朗読する を
verb 望む state
verb 望む act teiru
verb 望む fact teiru
verb 望む を teiru
verb 朝寝坊する
verb 期待する quote
verb 期待する に act
verb 期待する を
verb 期待する を から
verb 期待する を に
verb 期限が|切れる
verb 本を|読む
verb 朽ちる
verb 束ねる を
verb 束縛する を
verb 来る motion
verb 来る te
verb 来る から
verb 果たす を
verb 枯れる
verb 染める を
verb 染める を adj
verb 柔らかくする を
verb 査定する を
verb 栄える
verb 栄養を|与える に
verb 栓を|する に
verb 校正する を
verb 根付く
verb 根絶する を
verb 格好を|つける
verb 格闘する と
verb 栽培する を
verb 案じる を state
verb 案内する を motion
verb 棄権する
verb 棚上げする を
verb 植える を locative
verb 検出する を
verb 検査する を
verb 検索する
verb 検索する を
verb 検討する act
verb 検討する ka
verb 検討する を
verb 検証する fact
verb 検証する を
verb 検閲する を
verb 楽しく過ごす
verb 楽しませる を
verb 楽しみだ が
verb 楽しみに|する を teiru
verb 楽しむ
verb 楽しむ act
verb 楽しむ を
verb 概要を|説明する に
verb 構う state
verb 構成される から teiru
verb 構成する を
verb 様々だ
verb 様子を|見る の
verb 模様替えする を
verb 権利を|与える に の
verb 権限を|与える に plain
verb 横たえる を locative motion
verb 横たわる locative
verb 横に|なる locative motion
verb 横切る を godan
verb 横断する を
verb 横転する
verb 横領する を
verb 機を|織る
verb 機能する
verb 機能する として
verb 欠く を teiru
verb 欠ける に teiru
verb 次第だ の
verb 欲しい が
verb 欲しい に te
verb 欲しがる を teiru
verb 欲する を state
verb 欺く を
verb 歌う
verb 歌う を
verb 歌う を に
verb 歌ってあげる を に
verb 歌を|歌う
verb 歓声を|上げる
verb 歓迎する を
verb 止まる
verb 止む
verb 止める を
verb 止める を の
verb 正す を
verb 正常化する
verb 正常化する を
verb 正当化する を
verb 武装させる を
verb 武装解除する
verb 武装解除する を
verb 歩いていく motion
verb 歩いて入る godan
verb 歩いて帰る godan motion
verb 歩き去る
verb 歩き回る
verb 歩き続ける motion
verb 歩く motion
verb 歩く を
verb 歩調を|合わせる と
verb 死ぬ
verb 死ぬ で
verb 死亡する
verb 残す を
verb 残す を に
verb 残る locative state
verb 残念に|思う act state
verb 残念に|思う fact state
verb 残業する
verb 殴り倒す を
verb 殴り殺す を
verb 殴り返す
verb 殴る を
verb 殺す
verb 殺す を
verb 殺害する を
verb 殻を|むく の
verb 毒を|盛る に
verb 毒殺する を
verb 比べる を
verb 比べる を と
verb 比較する を
verb 比較する を と
verb 毛を|刈る の
verb 気が|する plain
verb 気が|する quote
verb 気が|つく に
verb 気づく ka
verb 気づく kotoni
verb 気づく quote
verb 気づく に
verb 気に|かける を state
verb 気に|する state
verb 気に|する act state
verb 気に|する ka state
verb 気に|する を state
verb 気に|なる ka
verb 気に|入る fact godan teiru
verb 気に|入る を godan teiru
verb 気の毒に|思う を
verb 気を|つける
verb 気を|つける に
verb 気を|失う
verb 気を|散らす の
verb 気を|落とす
verb 気付く に
verb 気分だ の
verb 気分を|害する の
verb 気絶させる を
verb 気絶する
verb 水しぶきを|上げる
verb 水の中を|歩く motion
verb 水を|あげる に
verb 水を|やる に
verb 水を|抜く の
verb 水泳を|する motion
verb 水浸しに|する を
verb 氾濫する
verb 求める に yooni
verb 求める を
verb 求める を に
verb 汗を|かく
verb 汚す を
verb 汚染する を
verb 決める
verb 決める ka
verb 決める kotoni
verb 決める quote
verb 決める に
verb 決める を
verb 決定する
verb 決定する を
verb 決心する
verb 決心する volitional
verb 決断する
verb 決着を|つける に
verb 沈む motion
verb 沈める を
verb 沈没する motion
verb 没収する を
verb 沸かす を
verb 沸く
verb 沸騰する
verb 油を|塗る に
verb 油を|差す に
verb 治す を
verb 治す を の
verb 治まる
verb 治める を
verb 治る
verb 治療する を
verb 泊まる locative
verb 泡立つ
verb 泡立てる を
verb 泣いて求める を
verb 泣き出す
verb 泣き叫ぶ
verb 泣き言を|言う
verb 泣き言を|言う について
verb 泣く
verb 注ぎ出す を
verb 注ぐ を locative motion
verb 注ぐ を に
verb 注意する
verb 注意する に
verb 注意する に yooni
verb 注意を|払う
verb 注意を|払う に
verb 注文する
verb 注文する を
verb 注文する を のために
verb 注目する に
verb 泳いで渡る を
verb 泳ぎに|行く
verb 泳ぐ motion
verb 洗い流す を
verb 洗い物を|する
verb 洗い落とす を
verb 洗う
verb 洗う を
verb 洗濯する
verb 洗濯する を
verb 洗礼を|施す に
verb 洗脳する を
verb 活気づける を
verb 活用させる を
verb 活用する を
verb 派遣する を に
verb 流す を
verb 流れる motion
verb 流れ込む motion
verb 流行する
verb 浪費する を
verb 浪費する を に
verb 浮かぶ locative motion
verb 浮く locative motion
verb 浮気する
verb 浴びせる を に
verb 浴びる を motion
verb 浸す を
verb 消えていく
verb 消える
verb 消え去る
verb 消し止める を
verb 消す を
verb 消化する を
verb 消去する を
verb 消火する を
verb 消費する を
verb 涙を|流す
verb 涼む
verb 深呼吸する
verb 混ざる
verb 混ぜる を
verb 混ぜる を と
verb 混ぜ合わせる を
verb 混乱させる を
verb 混同する を と
verb 淹れる を
verb 添える を
verb 添付する を
verb 済ます を
verb 済ませる を
verb 済む
verb 減らす を
verb 減る godan
verb 減少する
verb 減速する
verb 減量する
verb 渡す を
verb 渡す を に
verb 渡る
verb 渡る を
verb 温まる
verb 温める を
verb 測る を
verb 測定する を
verb 測量する を
verb 湯気を|立てる
verb 満たす を
verb 満たす を で
verb 満タンに|する を
verb 満喫する を
verb 満足させる を
verb 準備する
verb 準備する を
verb 準備を|する
verb 準備を|する plain
verb 準備を|する の
verb 準備運動を|する
verb 溶かす を
verb 溶ける
verb 溶け込む
verb 溶接する
verb 溶接する を
verb 溺れさせる を
verb 溺れる
verb 溺死する
verb 滅びる
verb 滅ぼす を
verb 滑らかに|する を
verb 滑らせる を motion
verb 滑り込ませる を
verb 滑る godan motion
verb 滑空する motion
verb 滞在する locative
verb 滴る
verb 漂う motion
verb 漏らす を
verb 漏る
verb 漏れる
verb 漏れ出す
verb 演じる
verb 演じる を
verb 演奏し続ける
verb 演奏する
verb 演奏する を
verb 演技する
verb 演説する
verb 漕ぐ motion
verb 漕ぐ を
verb 潜る motion
verb 潰れる
verb 激怒させる を
verb 激突する に
verb 濃くなる
verb 濡らす を
verb 火を|つける に
verb 火葬する を
verb 灯す を
verb 炊く を
verb 炎上する
verb 炒める を
verb 点検する を
verb 点火する に
verb 焚く を
verb 無くす を
verb 無くなる
verb 無効に|する を
verb 無効化する を
verb 無理を|する
verb 無罪に|する を
verb 無視する を
verb 無駄に|する を
verb 無駄遣いする を
verb 焦がす を
verb 焦げる
verb 焦る godan motion
verb 焦点を|当てる に
verb 焼きすぎる を
verb 焼き払う を
verb 焼く を
verb 焼く を に
verb 焼ける
verb 焼け落ちる
verb 焼灼する を
verb 照らす を
verb 照る godan
verb 煩わせる を で
verb 煮える
verb 煮る を
verb 熟考する を
verb 熱する を
verb 熱愛する を state
verb 熱望する act
verb 燃える
verb 燃え上がる
verb 燃え尽きる
verb 燃やす を
verb 爆撃する を
verb 爆発する
verb 爆破する を
verb 片付ける
verb 片付ける を
verb 片言を|しゃべる godan
verb 牛耳る を godan
verb 物乞いする
verb 特定する を
verb 特徴づける を
verb 特許を|取る の
verb 牽引する を
verb 犠牲に|する を
verb 犠牲に|なる の
verb 犯す を
verb 狙う
verb 狙う を
verb 狩りを|する
verb 狩る を
verb 猿ぐつわを|かませる に
verb 獲得する を
verb 率いる を motion
verb 王位に|つける を
verb 現れる
verb 現れる から
verb 現像する を
verb 現存する state
verb 現金に|する を
verb 理解する state
verb 理解する fact state
verb 理解する ka state
verb 理解する を
verb 理解する を で
verb 甘く見る を
verb 甘やかす を
verb 甘んじる に
verb 生える
verb 生かす を
verb 生きる
verb 生き延びる
verb 生き延びる を
verb 生き抜く を
verb 生き残る
verb 生き続ける
verb 生き返らせる を
verb 生じさせる を
verb 生じる
verb 生じる から
verb 生み出す を
verb 生む を
verb 生やす を
verb 生息する に teiru
verb 生成する を
verb 生活する
verb 生産する を
verb 産む を motion
verb 産出する を
verb 用いる を
verb 用心する に
verb 用意する を
verb 用意する を のために
verb 由来する に
verb 申し上げる を
verb 申し出る subjquote
verb 申し出る を
verb 申し立てる quote
verb 申し立てる を
verb 申し込む
verb 申し込む に
verb 申し込む を
verb 申す quote
verb 申告する を
verb 申請する を
verb 留める を
verb 留意する kotoni
verb 留意する に
verb 略だ の
verb 略奪する を
verb 異なる state
verb 異なる と state
verb 異議を|唱える
verb 異議を|唱える に
verb 疎外する を
verb 疑う fact state
verb 疑う ka state
verb 疑う quote state
verb 疑う を state
verb 疑う を の state
verb 疑問に|思う ka state
verb 疑問に|思う について
verb 疲れさせる を
verb 疲れ果てさせる を
verb 疾走する
verb 病気に|なる
verb 痛い
verb 痛む
verb 痛める を
verb 痛感する を
verb 痩せる
verb 癒える
verb 癒す を
verb 発する を
verb 発つ
verb 発つ へ
verb 発つ を
verb 発売する を
verb 発射する を
verb 発展させる を
verb 発展する
verb 発展する に
verb 発明する を
verb 発汗する
verb 発火する
verb 発生させる を
verb 発生する
verb 発砲する
verb 発砲する に
verb 発行する を
verb 発表する quote
verb 発表する を
verb 発見する fact
verb 発見する を
verb 発言する
verb 発車する
verb 発送する を
verb 発達する
verb 発音する を
verb 発音を|間違える の
verb 登る motion
verb 登る に
verb 登る を
verb 登場する
verb 登録する
verb 登録する に
verb 登録する を
verb 白状する
verb 白状する quote
verb 白状する を
verb 皮を|むく の
verb 盗みを|する
verb 盗み聞きする
verb 盗み聞きする を
verb 盗む を
verb 盗む を から
verb 監査する を
verb 監督する を
verb 監禁する を
verb 監視する を
verb 目が|覚める
verb 目に|する を
verb 目を|くらます の
verb 目を|くらませる の
verb 目を|そらす
verb 目を|凝らす
verb 目を|細める
verb 目を|見る の
verb 目を|覚ます
verb 目を|通す に
verb 目指す act
verb 目指す を
verb 目撃する を
verb 目立たせる を
verb 目立つ
verb 目覚めさせる を
verb 目覚める
verb 目録を|作る の
verb 直す を
verb 直面する に
verb 相当する に state
verb 相手を|する の
verb 相続する を
verb 相続権を|奪う の
verb 相談する と
verb 相談する に
verb 省く を
verb 省略する を
verb 眉を|ひそめる
verb 看病する を
verb 看護する を
verb 真似る を
verb 真似を|する の
verb 眠りに|落ちる
verb 眠り続ける
verb 眠り込む
verb 眠る
verb 眺める を
verb 着く locative motion
verb 着く に
verb 着たままに|する を
verb 着てみる を
verb 着る を
verb 着席する motion
verb 着手する に
verb 着替える
verb 着用する を
verb 着陸させる を
verb 着陸する locative
verb 着飾る
verb 瞑想する
verb 矛盾する
verb 矛盾する と
verb 知らせる に
verb 知らせる に quote
verb 知らせる に について
verb 知らせる を に
verb 知り合う
verb 知り合う と
verb 知る epistemic
verb 知る fact epistemic
verb 知る ka epistemic
verb 知る について epistemic
verb 知る を epistemic
verb 知覚する を
verb 短くする を
verb 短縮する を
verb 研ぐ を
verb 研究する
verb 研究する を
verb 砕く を
verb 砲撃する を
verb 破く を motion
verb 破ける
verb 破って開ける を
verb 破り取る を
verb 破り捨てる を
verb 破る を motion
verb 破れる
verb 破壊する を
verb 破棄する を
verb 破裂する
verb 確かめる fact
verb 確かめる ka
verb 確かめる を
verb 確保する を
verb 確実に|する fact
verb 確実に|する を
verb 確立する を
verb 確約する を
verb 確認する
verb 確認する fact
verb 確認する ka
verb 確認する を
verb 磨きを|かける に
verb 磨く を
verb 示す fact
verb 示す ka
verb 示す に fact
verb 示す を
verb 示す を に
verb 示唆する fact
verb 示唆する を
verb 礼を|言う に
verb 祈る
verb 祈る fact teiru
verb 祈る に
verb 祈る のために
verb 祈る を
verb 祈る を のために
verb 祝う
verb 祝う を
verb 祝う を の
verb 祝福する を
verb 禁じる に act
verb 禁じる を
verb 禁止する を
verb 禁止する を に
verb 科す を
verb 称える を
verb 称賛する を
verb 称賛する を の
verb 移す を motion
verb 移る motion
verb 移住してくる
verb 移住する motion
verb 移動させる を motion
verb 移動する motion
verb 種を|まく
verb 稼ぐ を
verb 積み上げる を
verb 積み重ねる を
verb 積む を motion
verb 積む を に
verb 積もる
verb 穴を|開ける
verb 穴を|開ける に
verb 空に|する を
verb 空想に|ふける godan
verb 空気を|入れる に
verb 突きつける を に
verb 突き出す を
verb 突き刺す を locative motion
verb 突き止める ka
verb 突き止める を
verb 突き飛ばす を motion
verb 突く を
verb 突っ立つ
verb 突っ込む を motion
verb 突然変異する
verb 突破する を
verb 突進する motion
verb 窒息させる を
verb 窒息する
verb 立ち上がる
verb 立ち上げる を
verb 立ち去る
verb 立ち向かう に
verb 立ち回る
verb 立ち寄る
verb 立ち往生する
verb 立ち止まる
verb 立ち直る から
verb 立ち退かせる を
verb 立ち退く を
verb 立つ locative
verb 立てかける を motion
verb 立てる を
verb 立候補する に
verb 立証する fact
verb 競う
verb 競う と
verb 競り勝つ に
verb 競争する
verb 競争する と
verb 競売に|かける を
verb 競走する motion
verb 笑いかける に
verb 笑い出す
verb 笑い飛ばす を
verb 笑う
verb 笑う について
verb 笑う を
verb 等しい に
verb 答える
verb 答える quote
verb 答える に
verb 答える を
verb 管理する を
verb 節約する
verb 節約する を
verb 築き上げる を
verb 築く を
verb 簡単に|する を
verb 粉々に|する を
verb 粉々に|なる
verb 糸を|通す に
verb 糾弾する を
verb 約束する
verb 約束する quote
verb 約束する subjquote
verb 約束する に
verb 約束する に quote
verb 約束する に subjquote
verb 約束する を
verb 約束する を に
verb 紅潮する
verb 納得させる に quote
verb 納得させる を
verb 納得させる を に
verb 納得する state
verb 紛失する を
verb 紡ぐ を
verb 細断する を
verb 紹介する を
verb 紹介する を に
verb 終える
verb 終える stem
verb 終える を
verb 終わらせる を
verb 終わりに|する
verb 終わる
verb 終わる stem
verb 終わる に
verb 終了する
verb 終結する
verb 組み合わせる を
verb 組み合わせる を と
verb 組み立てる を
verb 組む を
verb 組織する を
verb 経つ
verb 経営する を
verb 経過する
verb 経験する を
verb 結びつける を と
verb 結びつける を に
verb 結び合わせる を
verb 結ぶ を
verb 結婚する
verb 結婚する と
verb 結成する を
verb 結論づける quote
verb 絞め殺す を
verb 絞り込む を
verb 絞る を
verb 給仕する に
verb 給油する
verb 統一する を
verb 統合する を
verb 統治する
verb 統治する を
verb 絵を|描く
verb 絶望する
verb 絶望する に
verb 絶滅する
verb 絶食する
verb 継ぎを|当てる に
verb 継ぐ を
verb 継続する を
verb 続く
verb 続く を
verb 続ける
verb 続ける stem
verb 続ける を
verb 維持する を
verb 網焼きする
verb 網焼きする を
verb 線で消す を
verb 締めくくる を
verb 締める を
verb 締め出す を
verb 締結する を
verb 編み物を|する
verb 編む を
verb 編む を に
verb 編集する を
verb 緩める を
verb 緩和する を
verb 練る を godan
verb 練習する
verb 練習する を
verb 練習を|する
verb 練習を|する plain
verb 練習を|する の
verb 縛りつける を に
verb 縛り上げる を
verb 縛る を
verb 縦に|振る を
verb 縫い付ける を
verb 縫い合わせる を
verb 縫う を
verb 縮む
verb 縮める を
verb 繁栄する
verb 繁殖する
verb 織る を
verb 繕う を
verb 繰り返す quote
verb 繰り返す を
verb 罠に|かける を
verb 罪を|犯す
verb 置いていく を
verb 置き去りに|する を
verb 置き忘れる を
verb 置き換える を に
verb 置く を locative motion
verb 罰する を
verb 罰する を で
verb 署名する
verb 署名する に
verb 群がる motion
verb 群れる motion
verb 義務づける に act
verb 羽織る を
verb 習う act
verb 習う を
verb 習得する を
verb 翻訳する
verb 翻訳する を
verb 翻訳する を から
verb 翻訳する を に
verb 老ける
verb 考えつく を
verb 考える
verb 考える act
verb 考える ka
verb 考える quote
verb 考える について
verb 考える を
verb 考える を と state
verb 考え出す を
verb 考え直す
verb 考え直す を
verb 考慮する を
verb 考慮に|入れる を
verb 考案する を
verb 耐える kotoni
verb 耐える に
verb 耕す を
verb 耳に|する を
verb 耳を|傾ける に
verb 聞いて回る
verb 聞きもらす を
verb 聞き入れる を
verb 聞き漏らす を
verb 聞く
verb 聞く ka
verb 聞く quote
verb 聞く に
verb 聞く に ka
verb 聞く に について
verb 聞く について
verb 聞く を
verb 聞く を act
verb 聞く を から
verb 聞く を に
verb 聞こえる
verb 聞こえる adj state
verb 聞こえる が
verb 聞こえる に state
verb 聴く
verb 聴く を
verb 肥料を|やる に
verb 肩を|すくめる
verb 肯定する を
verb 育つ
verb 育てる を
verb 育む を
verb 育成する を
verb 背く に
verb 背負う を motion
verb 脅かす を
verb 脅す subjquote
verb 脅す を
verb 脅す を で
verb 脅迫する を
verb 脇に|寄る
verb 脇に|置く を
verb 脇役に|回る
verb 脚色する を
verb 脱ぐ を
verb 脱出する
verb 脱出する から
verb 脱線する
verb 脱臼する を
verb 脱落する
verb 脱走する から
verb 腐る
verb 腫れる
verb 腫れ上がる
verb 腰を|下ろす locative motion
verb 腰掛ける locative motion
verb 腹を|立てる
verb 膨らませる を
verb 膨らむ
verb 膨張する
verb 自分を|表現する
verb 自分を|見なす と
verb 自制する
verb 自動化する を
verb 自己紹介する
verb 自己紹介を|する
verb 自慢する
verb 自慢する quote
verb 自慢する を
verb 自殺する
verb 自由に|する を
verb 自由に|取る
verb 自白する
verb 自白する を
verb 自転する
verb 自転車で行く motion
verb 臭い
verb 臭いが|する の state
verb 至る に
verb 致す を
verb 興味を|そそる の
verb 興味を|引く の
verb 興奮させる を
verb 興奮する
verb 舌足らずに|話す
verb 舗装する を
verb 舞い上がる
verb 航海する motion
verb 舵を|取る
verb 良くなる
verb 色あせる
verb 色を|塗る に
verb 芽を|出す
verb 苛立たせる を
verb 苦しむ
verb 苦しむ に
verb 苦しめる を
verb 苦労する
verb 苦労する act
verb 苦労する に
verb 苦情を|言う
verb 苦情を|言う に
verb 茹でる を
verb 草を|食む
verb 草取りを|する の
verb 荒らす を
verb 荒れる motion
verb 荒れ狂う
verb 荒廃させる を
verb 荷ほどきする
verb 荷ほどきする を
verb 荷を|降ろす の
verb 荷造りする
verb 荷造りを|する
verb 落ちる motion
verb 落ちる に
verb 落ち合う
verb 落ち着かせる を
verb 落ち着く
verb 落ち込ませる を
verb 落ち込む
verb 落っこちる motion
verb 落とす を motion
verb 落書きする
verb 落第する
verb 落第する に
verb 落胆させる を
verb 落胆する
verb 蒸す を
verb 蒸発する
verb 蓄える を
verb 蓄積する を
verb 薄れる
verb 薄切りに|する を
verb 虐待する を
verb 虐殺する を
verb 融合する
verb 融資する に
verb 血が|出る
verb 行う を
verb 行き着く locative
verb 行き詰まる
verb 行く motion
verb 行く te
verb 行ったり来たりする
verb 行われる
verb 行使する を
verb 行儀が|悪い
verb 行儀よくする
verb 行動する
verb 行進する motion
verb 衝撃を|与える に
verb 衝撃を|和らげる の
verb 衝突する
verb 衝突する と
verb 衝突する に
verb 表す を
verb 表明する を
verb 表現する を
verb 表示する を
verb 衰える
verb 被る を
verb 被害を|与える に
verb 裁く を
verb 裁縫を|する
verb 裂く を
verb 裂ける
verb 装う quote
verb 装う を
verb 装備する を
verb 装飾する を
verb 裏付ける を
verb 裏切る を godan
verb 裏書きする を
verb 裏返す を
verb 補う を
verb 補償する に
verb 補償する を に
verb 補充する を
verb 補助する を
verb 補完する を
verb 裸に|なる
verb 製造する を
verb 複製する を
verb 複雑に|する を
verb 褒める を
verb 褒める を の
verb 襲い掛かる に
verb 襲う を
verb 襲撃する を
verb 要する を state
verb 要る が godan state
verb 要求する act
verb 要求する fact
verb 要求する に yooni
verb 要求する を
verb 要求する を に
verb 要約する を
verb 要請する fact
verb 要請する に yooni
verb 要請する を
verb 覆う を
verb 覆す を
verb 見える
verb 見える adj
verb 見える が
verb 見える に
verb 見かける を
verb 見せびらかす を
verb 見せる に ka
verb 見せる を
verb 見せる を に
verb 見つかる が
verb 見つけてあげる を に
verb 見つける を
verb 見つけ出す を
verb 見つめる motion
verb 見つめる を
verb 見て回る
verb 見て回る を
verb 見なす を と
verb 見る
verb 見る ka
verb 見る を
verb 見る を act
verb 見上げる
verb 見下す を
verb 見下ろす
verb 見下ろす を
verb 見出す を
verb 見分ける を
verb 見分ける を で
verb 見回す
verb 見失う を
verb 見学する を
verb 見守る を
verb 見張る
verb 見張る を
verb 見抜く を
verb 見捨てる を
verb 見掛ける を
verb 見殺しに|する を
verb 見直す を
verb 見破る を
verb 見積もる を
verb 見積もる を と
verb 見舞う を
verb 見落とす を
verb 見覚えが|ある に
verb 見誤る を
verb 見送る を
verb 見逃す を
verb 規制する を
verb 覚えておく act
verb 覚えておく fact
verb 覚える teiru
verb 覚える act teiru
verb 覚える fact teiru
verb 覚える ka teiru
verb 覚える を teiru
verb 覚める
verb 覚悟する
verb 観る を ichidan
verb 観光する
verb 観察する ka
verb 観察する を
verb 観測する を
verb 解く を
verb 解ける
verb 解体する を
verb 解凍する を
verb 解放する を
verb 解放する を から
verb 解散する
verb 解散する を
verb 解明する を
verb 解決する を
verb 解読する を
verb 解釈する を
verb 解釈する を と
verb 解雇する を
verb 触る に
verb 触る を
verb 触れる に
verb 言い争う
verb 言い合う
verb 言い張る
verb 言い張る quote
verb 言い換える を
verb 言い表す を
verb 言う
verb 言う ka
verb 言う quote
verb 言う に
verb 言う に ka
verb 言う に quote
verb 言う に yooni
verb 言う を
verb 言う を と
verb 言う を に
verb 言う を について
verb 言及する に
verb 訂正する を
verb 計測する を
verb 計画する
verb 計画する を
verb 計画を|立てる
verb 計算する
verb 計算する ka
verb 計算する を
verb 訊く に
verb 討論する
verb 討論する を
verb 訓練する
verb 訓練する を
verb 託す を に
verb 記入する に
verb 記念する を
verb 記憶する を teiru
verb 記録する を
verb 訪ねる を
verb 訪れる
verb 訪れる を
verb 訪問する
verb 訪問する を
verb 設定する を motion
verb 設立する を
verb 設置する を
verb 設計する を
verb 許す
verb 許す に act
verb 許す を
verb 許す を に
verb 許す を の
verb 許可する に act
verb 許可する を
verb 訳す
verb 訳す を
verb 訳す を に
verb 訴える に
verb 訴える を
verb 訴える を で
verb 訴訟を|起こす
verb 診察する を
verb 診断する を
verb 証明する fact
verb 証明する に fact
verb 証明する を
verb 証明する を に
verb 証言する
verb 証言する quote
verb 詐欺に|かける を
verb 評する を と
verb 評価する を
verb 試してみる を
verb 試す
verb 試す を
verb 試みる volitional
verb 試みる を
verb 試着する を
verb 試食する を
verb 詫びる を
verb 詮索する
verb 詮索する を
verb 詰まらせる を
verb 詰まる
verb 詰める を motion
verb 詰め込む を motion
verb 話が|それる
verb 話しかける に
verb 話し合う ka
verb 話し合う と
verb 話し合う について
verb 話し合う を
verb 話し掛ける に
verb 話し続ける
verb 話す
verb 話す と
verb 話す に
verb 話す に について
verb 話す について
verb 話す を
verb 話す を に
verb 話する
verb 話を|する
verb 話を|する と
verb 話を|する の
verb 詳しく述べる について
verb 誇る を
verb 誇張する
verb 誇張する を
verb 認める act
verb 認める fact
verb 認める quote
verb 認める を
verb 認める を として
verb 認可する を
verb 認識する fact
verb 認識する を
verb 誓う
verb 誓う quote
verb 誓う subjquote
verb 誓う を
verb 誓約する subjquote
verb 誓約する を
verb 誘う を
verb 誘う を yooni
verb 誘う を に
verb 誘惑する を
verb 誘拐する を
verb 誘発する を
verb 語りかける に
verb 語り合う
verb 語る について
verb 語る を
verb 誤る
verb 誤解する
verb 誤解する を
verb 説く を
verb 説得する を
verb 説得する を yooni
verb 説得する を について
verb 説教する
verb 説教する に
verb 説明する
verb 説明する ka
verb 説明する quote
verb 説明する に ka
verb 説明する に quote
verb 説明する を
verb 説明する を に
verb 読み上げる を
verb 読み続ける
verb 読み聞かせる に
verb 読み込む を
verb 読み通す を
verb 読む
verb 読む quote
verb 読む について
verb 読む を
verb 読む を に
verb 読んであげる を に
verb 読書する
verb 課す を
verb 課す を に
verb 課する を に
verb 課税する に
verb 調べる
verb 調べる ka
verb 調べる を
verb 調和させる を と
verb 調子を|合わせる
verb 調律する を
verb 調整する を
verb 調査する
verb 調査する ka
verb 調査する を
verb 調理する を
verb 調節する を
verb 請け合う を
verb 請求する を
verb 請求する を に
verb 論じる を
verb 論議する を
verb 諦める
verb 諦める act
verb 諦める を
verb 講義する
verb 謝る
verb 謝る に
verb 謝る を
verb 謝罪する
verb 謝罪する に
verb 謝罪する を
verb 警備する を
verb 警告する quote
verb 警告する に
verb 警告する に quote
verb 警告する に yooni
verb 警告する に について
verb 警告する を
verb 警告する を に
verb 警戒させる を
verb 議論する
verb 議論する と
verb 議論する について
verb 議論する を
verb 譲る を
verb 護衛する を motion
verb 象徴する を
verb 負う を
verb 負かす を
verb 負かす を で
verb 負ける
verb 負ける に
verb 負わせる を に
verb 負傷させる を
verb 負傷する
verb 負担を|かける に
verb 貢献する に
verb 販売する を
verb 貫通する を
verb 責める を
verb 責める を で
verb 貯める を
verb 貯金する
verb 貰う を
verb 買い戻す を
verb 買い物する
verb 買い物を|する
verb 買う
verb 買う を
verb 買う を から
verb 買う を に
verb 買う余裕が|ある を
verb 買ってあげる を に
verb 買ってくれる を に
verb 買ってやる を に
verb 買って出る act
verb 買収する を
verb 貸し出す を
verb 貸す を motion
verb 貸す を に
verb 費やす を
verb 費やす を に
verb 貼る を locative motion
verb 賃借する を
verb 資格が|ある plain state
verb 資格を|得る
verb 資格を|得る の
verb 資金を|提供する に
verb 賛成する state
verb 賛成する に state
verb 賛成だ
verb 賛成だ に
verb 質に|入れる を
verb 質問する
verb 質問する に
verb 賭ける
verb 賭ける に
verb 賭ける を
verb 賭ける を に
verb 賭ける を に quote
verb 購入する を
verb 購読する を
verb 贈る を に
verb 贈呈する を に
verb 赤面する
verb 赦免する を
verb 走って戻る motion
verb 走り去る
verb 走り回る
verb 走り書きする を
verb 走る godan motion
verb 走る を godan
verb 起きる
verb 起きる に
verb 起き上がる
verb 起こす を
verb 起こる
verb 起こる に
verb 起動する を
verb 起因する に
verb 起床する
verb 起立する
verb 起草する を
verb 起訴する を
verb 超える を
verb 越える を
verb 越す を
verb 足す を
verb 足す を に
verb 足りる
verb 足を|引きずる motion
verb 足を|滑らせる motion
verb 足を|踏み入れる に
verb 足を|踏み出す motion
verb 足を|踏み鳴らす
verb 距離を|置く と
verb 跡を|継ぐ の
verb 跳ねる motion
verb 跳ね返る から godan
verb 跳ぶ motion
verb 跳躍する motion
verb 踊る
verb 踊る を
verb 踏みつける を
verb 踏みにじる を godan
verb 踏み越える を
verb 踏む を
verb 蹴る godan
verb 蹴る を godan
verb 蹴飛ばす を
verb 躊躇する
verb 身ごもる を
verb 身に|つける を teiru
verb 身を|かがめる
verb 身を|乗り出す
verb 身を|固める
verb 身を|守る
verb 身を|寄せ合う
verb 身を|捧げる に
verb 身を|落とす に
verb 身を|隠す
verb 身動きする
verb 身振りを|する
verb 身震いする
verb 車で戻る motion
verb 車で行く motion
verb 車で走る を godan
verb 車で送る を motion
verb 車で通り過ぎる
verb 車を|寄せる
verb 車を|止める locative
verb 転がす を motion
verb 転がる motion
verb 転げ落ちる motion
verb 転げ落ちる から
verb 転ぶ motion
verb 転倒する
verb 転勤する
verb 転落する motion
verb 転覆する
verb 転送する を
verb 転送する を に
verb 軽く叩く を
verb 軽んじる を
verb 軽減する を
verb 軽蔑する を state
verb 軽視する を
verb 輝く
verb 輸入する を
verb 輸出する を
verb 輸送する を motion
verb 辛抱する
verb 辞める
verb 辞める を
verb 辞任する
verb 辞任する を
verb 辞職する
verb 辞職する を
verb 辞退する を
verb 迂回する を
verb 迎えに|来る を
verb 迎えに|行く を
verb 迎える を
verb 迎え入れる を
verb 迎撃する を
verb 近づいてくる
verb 近づく
verb 近づく に
verb 返してもらう を
verb 返す を
verb 返す を に
verb 返る godan motion
verb 返事する
verb 返事を|する
verb 返事を|する に
verb 返事を|書く
verb 返信する
verb 返信する に
verb 返却する を
verb 返品する を
verb 返済する を
verb 返済する を に
verb 返金する を
verb 迫る
verb 迫る に yooni
verb 述べる quote
verb 述べる を
verb 迷う
verb 迷子に|なる
verb 迷惑を|かける に
verb 追いかける を
verb 追いつく
verb 追いつく に
verb 追い出す を
verb 追い払う を motion
verb 追い越す
verb 追い越す を
verb 追い込む を に
verb 追い返す を
verb 追う を
verb 追加する を
verb 追加する を に
verb 追放する を
verb 追放する を から
verb 追求する を
verb 追跡する を
verb 退く
verb 退ける を
verb 退任する
verb 退位する
verb 退出する
verb 退化する
verb 退却する
verb 退去する
verb 退学させる を
verb 退屈させる を
verb 退屈する
verb 退席する
verb 退職する
verb 退院させる を
verb 送り出す を
verb 送り返す を
verb 送る を motion
verb 送る を に
verb 送信する を motion
verb 逃がす を
verb 逃げる motion
verb 逃げる から
verb 逃げ出す
verb 逃げ去る
verb 逃す を
verb 逃れる から
verb 逃れる を
verb 逃亡する
verb 逃走する motion
verb 逆に|する を
verb 逆らう に
verb 這う motion
verb 通う motion state
verb 通う に state
verb 通じる
verb 通じる に
verb 通す を
verb 通りかかる
verb 通り抜ける を
verb 通り過ぎる
verb 通り過ぎる を
verb 通る
verb 通る を
verb 通勤する motion
verb 通報する を
verb 通知する に
verb 通知する を に
verb 通訳する
verb 通訳する を
verb 通過する を
verb 速く走る より godan
verb 速める を
verb 逡巡する
verb 連れていく を motion
verb 連れてくる を motion
verb 連れて行く を motion
verb 連れる を motion
verb 連れ出す を
verb 連れ戻す を
verb 連結する を
verb 連絡する に
verb 連絡を|もらう から
verb 連絡を|取り合う
verb 連絡を|取り合う と
verb 連絡を|取る と
verb 逮捕する を
verb 逮捕する を で
verb 進み続ける
verb 進む
verb 進める を
verb 進化する
verb 進展する
verb 進歩する
verb 逸する を
verb 逸脱する
verb 逸脱する から
verb 遂げる を
verb 遅くする を
verb 遅らせる を
verb 遅れを|取り戻す の
verb 遅れを|取る
verb 遊びに|来る motion
verb 遊び回る
verb 遊ぶ
verb 運び去る を
verb 運ぶ を motion
verb 運動する
verb 運動を|する
verb 運営する を
verb 運搬する を motion
verb 運転し続ける
verb 運転する motion
verb 運転する を motion
verb 過ぎる
verb 過ぎ去る
verb 過ごす を
verb 過剰反応する
verb 過剰請求する に
verb 過大評価する を
verb 過小評価する を
verb 道に|迷う
verb 道を|空ける
verb 道を|譲る
verb 達する に
verb 達成する を
verb 違う state
verb 違う と state
verb 違反する に
verb 遠ざける を
verb 遠ざける を から
verb 遠吠えする
verb 遠慮する
verb 遠慮する を
verb 適合する に
verb 適応させる を に
verb 適応する
verb 適応する に
verb 適用する を
verb 適用する を に
verb 遭う に
verb 遭遇する に
verb 遮る を godan
verb 遵守する を
verb 選び出す を
verb 選ぶ
verb 選ぶ act
verb 選ぶ ka
verb 選ぶ から
verb 選ぶ を
verb 選ぶ を に
verb 選出する を
verb 選出する を として
verb 選択する を
verb 遺贈する を に
verb 避ける act
verb 避ける を
verb 避妊手術を|する に
verb 避難させる を
verb 避難する
verb 邪魔する を
verb 邪魔を|する の
verb 郵送する を
verb 郵送する を に
verb 配る を
verb 配る を に
verb 配信する を
verb 配備する を
verb 配布する を
verb 配置する を locative motion
verb 配達する
verb 配達する を
verb 配達する を に
verb 酒を|飲む
verb 酔いが|さめる
verb 酔う
verb 酔っ払う
verb 酔わせる を
verb 醸成される
verb 醸造する を
verb 釈放する を
verb 重さを|量る の
verb 重なる
verb 重なる と
verb 重ねる を
verb 重んじる を state
verb 重要だ
verb 重要だ にとって
verb 量る を
verb 金づちで打つ
verb 金づちで打つ を motion
verb 金切り声を|上げる
verb 釘を|打つ に motion
verb 釣りを|する
verb 釣る を
verb 鋳造する を
verb 録画する を
verb 録音する を
verb 鍛える を
verb 鍵を|かける に
verb 鍵を|かける の
verb 鍵を|開ける の
verb 鎖でつなぐ を に
verb 鎮める を
verb 鎮圧する を
verb 鎮静剤を|与える に
verb 鑑賞する を state
verb 長居する
verb 長引かせる を
verb 長引く
verb 長持ちする
verb 長生きする より
verb 閉じる
verb 閉じる を
verb 閉じ込める を
verb 閉まる
verb 閉める を
verb 閉店する
verb 閉鎖する を
verb 開く
verb 開く を
verb 開けたままに|する を
verb 開けっ放しに|する を
verb 開けておく を
verb 開ける を
verb 開催する を
verb 開始する を
verb 開店する
verb 開発する を
verb 開示する を
verb 開示する を に
verb 開花する
verb 間に|合う に
verb 間に合う に
verb 間を|置く
verb 間違える を と
verb 関わる に state
verb 関係する に state
verb 関連する に state
verb 関連づける を
verb 関連づける を に
verb 闘う と
verb 闘う のために
verb 防ぐ を
verb 防止する を
verb 防衛する を から
verb 阻止する を
verb 降りてくる motion
verb 降りる
verb 降りる を
verb 降る motion
verb 降ろす を
verb 降伏する
verb 降伏する に
verb 降参する
verb 限る を に godan
verb 限定する を に
verb 除く を
verb 除去する を
verb 除外する を
verb 除外する を から
verb 陥れる を
verb 陥没する
verb 随時知らせる に
verb 隔てる を
verb 隔離する を
verb 隠す を locative
verb 隠す を に
verb 隠れる locative
verb 隠れる から
verb 隠蔽する を
verb 隣接する に teiru
verb 集う
verb 集まる
verb 集める を
verb 集中させる を に
verb 集中する
verb 集中する に
verb 集合する
verb 雇う を
verb 雇用する を
verb 雑談する
verb 離す を
verb 離れる teiru
verb 離れる から teiru
verb 離れる を
verb 離婚する
verb 離婚する と
verb 離陸する
verb 雨が|降る impersonal
verb 雨に|なる impersonal
verb 雪が|降る impersonal
verb 雪に|なる impersonal
verb 雷が|鳴る impersonal
verb 電話する
verb 電話する に
verb 電話を|かける
verb 電話を|かける に
verb 電話を|する に
verb 電話を|切る godan
verb 震える
verb 震える で
verb 震え上がらせる を
verb 霧雨が|降る impersonal
verb 青ざめる
verb 静かに|する
verb 静まる
verb 静める を
verb 非合法化する を
verb 非犯罪化する を
verb 非難する を
verb 非難する を で
verb 面する に teiru
verb 面倒を|見る の
verb 面接する を
verb 面目を|保つ
verb 面目を|失う
verb 鞍を|つける に
verb 音読する を
verb 韻を|踏む
verb 韻を|踏む と
verb 響く
verb 頂く を
verb 順位を|つける に
verb 順応する に
verb 預かる を motion
verb 預ける を locative
verb 預金する を
verb 頑張る
verb 頭に|浮かぶ の
verb 頭を|下げる
verb 頭を|冷やす
verb 頼む yooni
verb 頼む に
verb 頼む に yooni
verb 頼む を
verb 頼む を に
verb 頼りに|する を
verb 頼る に
verb 頼る を
verb 額に|入れる を
verb 顔に泥を|塗る の
verb 顔を|しかめる
verb 顔を|上げる
verb 顔を|背ける
verb 顔を|赤らめる
verb 願う state
verb 願う fact teiru
verb 願う quote state
verb 願う を state
verb 類似する に teiru
verb 風邪を|引く
verb 飛ばす を
verb 飛び上がる
verb 飛び出す
verb 飛び去る
verb 飛び立つ
verb 飛び込む motion
verb 飛び込む に
verb 飛び込んでくる
verb 飛び降りる
verb 飛ぶ motion
verb 飛んでいく
verb 飛行機で戻る motion
verb 飛行機で行く motion
verb 食いしばる を
verb 食う を
verb 食ってかかる に
verb 食べさせる を に
verb 食べすぎる
verb 食べてみる を
verb 食べる
verb 食べる を
verb 食べ尽くす を
verb 食べ過ぎる
verb 食事する
verb 食事を|する
verb 飢える
verb 飢え死にする
verb 飲み干す を
verb 飲み込む
verb 飲み込む を
verb 飲む
verb 飲む を
verb 飼いならす を
verb 飼う を teiru
verb 飼育する を
verb 飽きる
verb 飾る を
verb 養う を
verb 養子に|する を
verb 餌に|する を
verb 餌を|あげる に
verb 餌を|やる に
verb 餓死する
verb 首に|する を
verb 首を|はねる の
verb 首を|吊る
verb 馬鹿に|する を
verb 駄目に|する を
verb 駆けつける motion
verb 駆ける motion
verb 駆け上がる を
verb 駆け下りる
verb 駆け下りる を
verb 駆け出す motion
verb 駆り集める を
verb 駐車する locative
verb 駐車する を locative
verb 騙す を
verb 驚かす を
verb 驚かせる を
verb 驚くほど効く
verb 驚嘆させる を
verb 驚嘆する に
verb 骨折する を
verb 高まる
verb 高める を
verb 魅了する を
verb 魅惑する を
verb 魚雷で攻撃する を
verb 鳴く
verb 鳴らす を
verb 鳴り響く
verb 鳴る
verb 麻痺させる を
verb 黙らせる を
verb 黙り込む
verb 黙る
verb 黙認する を
verb 鼓動する
verb 鼻を|すする
verb 鼻歌を|歌う
