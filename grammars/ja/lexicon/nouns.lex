noun 10月 month
noun 11月 month
noun 12月 month
noun 1月 month
noun 2月 month
noun 3月 month
noun 4月 month
noun 5月 month
noun 6月 month
noun 7月 month
noun 8月 month
noun 9月 month
noun AI mass
noun API
noun ATM
noun BMI
noun BMW vehicle
noun CD 枚
noun CEO person
noun CM
noun DJ person
noun DNA mass
noun DVD 枚
noun Eメール 通 mass
noun HIV mass
noun ID mass
noun iPad 台
noun iPhone 台
noun iPod 台
noun OS
noun SF mass
noun SMS
noun Tシャツ 枚
noun UFO vehicle
noun URL
noun Wi-Fi mass
noun X線
noun あがり症 mass
noun あくび
noun あご body
noun あごひげ body
noun あざ
noun あだ名
noun あらすじ
noun あら探しをする人 person
noun あんず food
noun いかだ vehicle
noun いじめ mass
noun いじめっ子 person
noun いたずら
noun いたずらっ子 person
noun いちご food
noun いちじく food
noun いとこ person
noun いらだち mass
noun うさぎ animal
noun うずき
noun うそ
noun うたた寝
noun うち place mass
noun うつ病 mass
noun うなぎ animal
noun うなずき
noun うるう年
noun うわさ
noun うわさ話 mass
noun おがくず mass substance
noun おごり
noun おさげ
noun おしっこ mass substance
noun おしまい
noun おしゃべり
noun おしゃべり屋 person
noun おじ person
noun おじいさん person
noun おじいちゃん person mass
noun おじぎ
noun おじさん person
noun おすすめ
noun おたまじゃくし animal
noun おてんば person
noun おでこ body
noun おとぎ話
noun おなか body
noun おば person
noun おばあさん person
noun おばあちゃん person mass
noun おばさん person
noun おふくろ person
noun おへそ body
noun おむつ
noun おもちゃ
noun おもてなし mass
noun おやつ food
noun おんどり 羽 animal
noun お世辞
noun お人形
noun お使い
noun お兄さん person
noun お兄ちゃん person
noun お勘定
noun お化け
noun お化け屋敷 place
noun お化粧 mass
noun お医者さん person
noun お友達 person
noun お名前
noun お土産
noun お坊さん person
noun お城 place
noun お塩 mass food
noun お墓 place
noun お天気 mass
noun お姉さん person
noun お姉ちゃん person
noun お姫様 person
noun お嬢さん person
noun お子さん person
noun お孫さん person
noun お宅 place
noun お守り mass
noun お客 person
noun お客さん person
noun お客様 person
noun お家 place
noun お寺 place
noun お寿司 mass food
noun お小遣い mass
noun お尻 body
noun お巡りさん person
noun お年寄り person
noun お店 軒 place
noun お弁当 mass food
noun お悔やみ mass
noun お手伝いさん person
noun お手本
noun お手洗い place
noun お手紙 通
noun お抱え運転手 person
noun お昼 mass food
noun お昼ご飯 mass food
noun お昼寝
noun お椀 container
noun お母さん person
noun お母様 person
noun お気に入り
noun お水 mass substance
noun お湯 mass substance
noun お父さん person
noun お父様 person
noun お皿 枚 container
noun お盆
noun お知らせ mass
noun お砂糖 mass food
noun お礼
noun お祈り mass
noun お祝い
noun お祭り event
noun お箸
noun お米 mass food
noun お粥 mass food
noun お肉 mass food
noun お腹 body
noun お花 本
noun お茶 mass food
noun お菓子 food
noun お菓子作り mass
noun お葬式 event
noun お薦め
noun お薬 mass substance
noun お詫び
noun お話
noun お誕生日 event
noun お財布
noun お買い得品
noun お辞儀
noun お酒 food
noun お金 mass
noun お金の無駄
noun お釣り mass
noun お隣さん person
noun お願い mass
noun お風呂
noun お食事 food
noun お香 mass substance
noun お魚 mass animal
noun かかと body
noun かかりつけ医 person
noun かぎ爪 body
noun かくれんぼ mass
noun かけら counted=切れ container
noun かご container
noun かさ
noun かすかな光
noun かすり傷
noun かぜ mass
noun かつら
noun かばん container
noun かぼちゃ food
noun かみそり
noun かみそりの刃
noun かゆみ
noun からし mass food
noun かわいい子 person
noun かんしゃく
noun がぶ飲み container
noun がらくた mass
noun がれき mass
noun きっかけ
noun きのこ food
noun きゅうり 本 food
noun くし
noun くしゃみ
noun くすくす笑い
noun くず mass
noun くそ mass
noun くちばし body
noun くるみ food
noun けいれん
noun けち person
noun けんか
noun げっ歯類 animal
noun こしょう mass food
noun こだま
noun こと
noun ことわざ
noun この世 place
noun この世の終わり
noun こぶ
noun ころ mass duration
noun ごたごた mass
noun ごちそう
noun ごまかし
noun ごみ mass
noun ごみ捨て場 place
noun ごみ箱
noun ご両親 person
noun ご主人 person
noun ご協力 mass
noun ご婦人 person
noun ご家族 person mass
noun ご意見 mass
noun ご褒美
noun ご親切 mass
noun ご迷惑 mass
noun ご飯 food
noun さいころ
noun さくらんぼ food
noun ささやき
noun さじ container
noun さつまいも food
noun さび mass substance
noun さや
noun さよなら mass
noun さん person
noun しおり
noun しかめっ面
noun しきたり
noun しずく counted=滴 container
noun しっぽ body
noun しつけ mass
noun しばらくの間 duration
noun しみ
noun しゃっくり
noun しわ
noun じゃがいも 個 food
noun じゅうたん 枚
noun じょうご
noun じんましん
noun すき焼き mass food
noun すす mass substance
noun すすり泣き
noun すもも food
noun すり person
noun せい
noun せき
noun せりふ
noun そば
noun そばかす
noun そり vehicle
noun そろばん
noun たいまつ
noun たそがれ mass
noun たとえ話
noun たまり場 place
noun ためらい mass
noun ため息
noun たより
noun たわごと mass
noun たんす
noun だし mass food
noun ちり mass substance
noun ちんぷんかんぷん mass
noun つづり mass
noun つながり
noun つばめ animal
noun つぶやき
noun つぼみ
noun つまみ
noun つまようじ 本
noun つま先 body
noun つもり
noun つや
noun つや出し mass substance
noun つり革
noun てこ
noun てっぺん
noun てんとう虫 animal
noun でたらめ mass
noun でっち上げ
noun とうもろこし mass food
noun とげ
noun とこ place
noun ところ place
noun どら
noun どんぐり
noun なす mass food
noun なぞなぞ
noun なまり
noun ならず者 person
noun におい
noun にきび
noun にぎわい mass
noun にゃんこ animal
noun にやにや笑い
noun にわか雨
noun にんじん 本 food
noun にんにく mass food
noun にんにく一片 food
noun ぬいぐるみ
noun ねじ 本
noun ねじ回し
noun のこぎり
noun のぞき穴
noun のり mass substance
noun はかり
noun はがき 枚
noun はげ mass
noun はげ頭
noun はさみ
noun はしか mass
noun はしけ vehicle
noun はしご
noun はじめ
noun はったり
noun ばい菌
noun ばね mass season
noun ひいおじいさん person
noun ひき肉 mass food
noun ひげ body
noun ひげそり
noun ひっかき傷
noun ひっかけ問題
noun ひづめ body
noun ひとさじ counted=さじ container
noun ひとつまみ container
noun ひと口
noun ひと眠り mass
noun ひな 羽 animal
noun ひねり
noun ひび
noun ひまわり
noun ひも 本 mass
noun ひょう mass
noun ひよこ 羽 animal
noun ひらめき mass
noun ふくらはぎ animal
noun ふた
noun ふもと body
noun ふるさと place
noun ふるまい mass
noun ぶどう food
noun ぶどう酒 mass food
noun へこみ
noun へそ body
noun へら
noun ほうき
noun ほうれん草 mass food
noun ほくろ animal
noun ほこり mass substance
noun ぼろ
noun まつげ
noun まつ毛 body
noun まな板
noun まぶた body
noun まわり place
noun みかん 個 food
noun めちゃくちゃ
noun めまい mass
noun めんどり 羽 animal
noun もてなし mass
noun もと mass
noun ものもらい place
noun もめごと mass
noun もや mass
noun もん
noun やかん
noun やくざ person
noun やけど
noun やつ person
noun やぶ
noun やりとり mass
noun やり方
noun やることリスト
noun やる気 mass
noun ゆりかご
noun よそ者 person
noun よだれかけ
noun らくだ animal
noun らせん
noun らせん階段
noun りんご 個 food
noun れんが mass
noun ろうそく 本
noun ろうそくの明かり mass
noun ろくでなし person
noun わがまま mass
noun わけ mass
noun わら mass
noun アイコン
noun アイス mass food
noun アイスクリーム mass food
noun アイスクリームコーン food
noun アイスホッケー mass
noun アイスランド語 mass language
noun アイテム
noun アイデア
noun アイディア
noun アイデンティティ
noun アイドル
noun アイルランド人 mass language
noun アイルランド語 mass language
noun アイロン mass substance
noun アカウント
noun アカデミー place
noun アクション mass
noun アクセサリー
noun アクセス mass
noun アクセント
noun アコーディオン
noun アゴ body
noun アザラシ animal
noun アシスタント person
noun アジア人 person
noun アスパラガス mass food
noun アスピリン mass
noun アスファルト mass substance
noun アスリート person
noun アップグレード
noun アップデート
noun アップルソース mass food
noun アップルパイ mass food
noun アドバイザー person
noun アドバイス mass
noun アドレス
noun アナウンサー person
noun アナウンス
noun アナリスト person
noun アニメ
noun アパート place
noun アヒル 羽 animal
noun アフターシェーブローション mass substance
noun アフリカ人 person
noun アプリ
noun アプリケーション
noun アプローチ
noun アヘン mass substance
noun アホ person
noun アポ event
noun アポストロフィ
noun アマチュア person
noun アメリカ人 person
noun アメーバ animal
noun アライグマ animal
noun アラビア語 mass language
noun アラーム
noun アリ animal
noun アリバイ
noun アリーナ place
noun アリ塚
noun アルコール mass substance
noun アルコール依存症患者 person
noun アルジェリア人 person
noun アルバイト
noun アルバム
noun アルファベット
noun アルミ mass substance
noun アルミニウム mass substance
noun アル中 person
noun アレルギー
noun アンケート
noun アンコール
noun アンテナ
noun アンドロイド
noun アンプ
noun アンペア
noun アンモニア mass substance
noun アーケード place
noun アーチ
noun アーチェリー mass
noun アーティスト person
noun アート mass
noun アーモンド food
noun イエス
noun イエスマン person
noun イカ animal
noun イギリス人 person
noun イスラム教徒 person
noun イタリア人 mass language
noun イタリア語 mass language
noun イチゴ food
noun イディッシュ語 mass language
noun イヌ animal
noun イヌハッカ mass
noun イノシシ 頭 animal
noun イベント event
noun イメージ
noun イヤホン
noun イヤリング
noun イラスト
noun イルカ 頭 animal
noun イワシ animal
noun インカ人 person
noun インク mass substance
noun インストラクター person
noun インストール mass
noun インスピレーション mass
noun インタビュー event
noun インターネット mass
noun インターフェース
noun インターン person
noun インターンシップ
noun インチ unit
noun インチキ mass
noun インディアン person
noun インドネシア語 mass language
noun インド人 person
noun インフラ mass
noun インフルエンザ mass
noun インフレ mass
noun イースターエッグ
noun ウイスキー mass food
noun ウイルス
noun ウインカー
noun ウインク
noun ウインドサーフィン mass
noun ウェイクボード
noun ウェイター person
noun ウェイトレス person
noun ウェットスーツ
noun ウェブ
noun ウェブサイト
noun ウェブページ
noun ウェールズ語 mass language
noun ウエスト body
noun ウエーター person
noun ウォッカ mass food
noun ウォンバット animal
noun ウクライナ人 mass language
noun ウクライナ語 mass language
noun ウクレレ
noun ウサギ animal
noun ウッドチャック animal
noun ウニ animal
noun ウミガメ animal
noun ウラン mass substance
noun ウール mass substance
noun エアコン 台
noun エアバッグ
noun エイリアン person
noun エキス
noun エゴ
noun エジプト人 person
noun エスカレーター
noun エスプレッソ mass food
noun エスペラント mass language
noun エスペラント語 mass language
noun エチケット mass
noun エッセイ
noun エネルギー mass
noun エビ animal
noun エピソード
noun エプロン
noun エメラルド
noun エラー mass
noun エリア place
noun エリート
noun エレベーター
noun エンジニア person
noun エンジン
noun エンチラーダ food
noun エンドウ豆 food
noun エーカー unit
noun エージェント person
noun エース
noun オアシス place
noun オイル mass substance
noun オウム 羽 animal
noun オオカミ animal
noun オゾン mass substance
noun オゾン層
noun オタク person
noun オチ
noun オファー
noun オフィス place mass
noun オプション
noun オペラ mass
noun オペレーター person
noun オペレーティングシステム
noun オムレツ food
noun オランダ人 person
noun オランダ語 mass language
noun オリエンテーション
noun オリジナル
noun オリンピック event
noun オリーブ food
noun オリーブオイル mass food
noun オルガン
noun オレンジ 個 food
noun オレンジジュース mass food
noun オレンジ色 food
noun オンス unit
noun オーク mass
noun オークション event
noun オーケストラ
noun オーストラリア人 person
noun オーストリア人 person
noun オーディオブック
noun オートバイ vehicle
noun オートミール mass food
noun オート麦 food
noun オーナー person
noun オーバー 着
noun オーバーオール
noun オーブン
noun オープンカー vehicle
noun オーボエ
noun オール
noun オーロラ
noun カウボーイ person
noun カウンセラー person
noun カウンセリング mass
noun カウンター place
noun カウントダウン
noun カエデ
noun カエル animal
noun カギ
noun カクテル food
noun カジノ place
noun カスタマーサービス mass
noun カセット
noun カタツムリ animal
noun カタルーニャ語 mass language
noun カタログ
noun カッコウ 羽 animal
noun カップ counted=杯 container
noun カップケーキ food
noun カップル person
noun カテゴリー
noun カトリック教徒 person
noun カナダ人 person
noun カナリア 羽 animal
noun カニ animal
noun カヌー vehicle
noun カバ 頭 animal
noun カバー
noun カビ
noun カビル語 mass language
noun カフェ place
noun カフェイン mass substance
noun カフェテリア place
noun カブトムシ animal
noun カプセル
noun カプチーノ mass food
noun カメラ 台
noun カメラマン person
noun カモフラージュ mass
noun カモミール mass
noun カモメ 羽 animal
noun カヤック vehicle
noun カラオケ mass
noun カラス 羽 animal
noun カリウム mass substance
noun カリキュラム
noun カリスマ性 mass
noun カリフラワー mass food
noun カリヨン
noun カルテ
noun カルト
noun カレンダー
noun カレー mass food
noun カロリー unit
noun カワウソ animal
noun カワカマス animal
noun カンガルー animal
noun カンフー mass
noun カーテン
noun カート vehicle
noun カートリッジ
noun カード 枚
noun カーニバル event
noun カーネーション 本
noun カーブ
noun カーペット 枚
noun ガイガーカウンター
noun ガイド person
noun ガイドブック 冊
noun ガウン
noun ガキ person
noun ガジェット
noun ガス mass substance
noun ガソリン mass substance
noun ガソリンスタンド place
noun ガチョウ 羽 animal
noun ガム mass food
noun ガラガラ
noun ガラス container mass
noun ガレージ place
noun ガロン unit
noun ガン mass
noun ガーデニング mass
noun ガードマン person
noun ガールフレンド person
noun キス
noun キスする人 person
noun キック
noun キッチン place
noun キット
noun キツネ animal
noun キノコ food
noun キャスト
noun キャッチボール
noun キャップ
noun キャビア mass food
noun キャビネット
noun キャプテン person
noun キャベツ mass food
noun キャラクター mass
noun キャリア
noun キャロル
noun キャンディ mass food
noun キャンディー mass food
noun キャンドル 本
noun キャンバス mass
noun キャンパス place mass
noun キャンピングカー person
noun キャンプ mass
noun キャンプファイヤー
noun キャンプ場 place
noun キャンペーン event
noun キューバ人 person
noun キリスト教徒 person
noun キリン 頭 animal
noun キルト
noun キロ unit
noun キログラム unit
noun キロメートル unit
noun キー
noun キーパー person
noun キーボード
noun ギア mass
noun ギタリスト person
noun ギター 本 mass
noun ギフト
noun ギプス
noun ギャグ
noun ギャップ
noun ギャラリー place
noun ギャング
noun ギャンブラー person
noun ギャンブル mass
noun ギリシャ人 mass language
noun ギリシャ語 mass language
noun クイズ
noun クォーターバック person
noun クジャク 羽 animal
noun クジラ 頭 animal
noun クッキー 枚 food
noun クッキーの瓶
noun クッション
noun クモ animal
noun クモの巣
noun クライアント person
noun クラクション
noun クラゲ animal
noun クラス mass
noun クラスメート person
noun クラッカー food
noun クラッチ
noun クラブ place
noun クラリネット
noun クリケット mass
noun クリスチャン person
noun クリスマスカード 枚
noun クリスマスシーズン
noun クリスマスツリー
noun クリスマスプレゼント
noun クリック
noun クリップ
noun クリニック place
noun クリンゴン語 mass language
noun クリーム mass food
noun クルトン food
noun クルド語 mass language
noun クルーズ event
noun クルーズ船 vehicle
noun クレジット mass
noun クレジットカード 枚
noun クレヨン 本
noun クレーター place
noun クレーン
noun クロウタドリ 羽 animal
noun クロスボウ
noun クロスワード
noun クロスワードパズル
noun クロワッサン food
noun クローズアップ
noun クローゼット
noun クローバー mass
noun クローブ food
noun クローン
noun クーデター event
noun クーポン 枚
noun クーラー 台
noun クーラーボックス
noun グラウンド mass place
noun グラス counted=杯 container mass
noun グラフ
noun グラフィック
noun グラム unit
noun グランドピアノ 台
noun グランドマスター person
noun グリル
noun グルテン mass
noun グループ
noun グレーゾーン
noun グレービー mass food
noun グレープフルーツ food
noun グローブ
noun グローブボックス
noun ケア mass
noun ケチャップ mass food
noun ケーキ mass food
noun ケース
noun ケーブル 本 mass
noun ケーブルカー vehicle
noun ケープ
noun ゲスト person
noun ゲージ
noun ゲート
noun ゲーム event
noun ゲームセンター place
noun ゲーム機
noun コアラ animal
noun コイン 枚
noun コウモリ animal
noun コオロギ mass
noun コカイン mass substance
noun ココア mass food
noun ココナッツ mass food
noun コスト mass
noun コック person
noun コップ counted=杯 container mass
noun コツ
noun コテージ place
noun コネ
noun コピー
noun コピー機 台
noun コブラ animal
noun コマンド mass
noun コマーシャル
noun コマーシャルソング
noun コミュニケーション mass
noun コミュニティ
noun コミュニティー
noun コミューン
noun コメディアン person
noun コメディー mass
noun コメント mass
noun コラム
noun コルク mass
noun コルク抜き
noun コレクション
noun コレステロール mass substance
noun コレラ mass
noun コロナウイルス
noun コンクリート mass substance
noun コンサルタント person
noun コンサート event
noun コンセント
noun コンタクト
noun コンタクトレンズ
noun コンテスト event
noun コンテナ container
noun コンディショナー mass
noun コントローラー
noun コントロール mass
noun コンドーム
noun コンパス
noun コンビニ place
noun コンピューター 台
noun コンピューター科学 mass
noun コンプレックス
noun コンマ
noun コンロ
noun コース
noun コースター
noun コーチ person
noun コーディネーター person
noun コート 着
noun コード mass
noun コーナー place
noun コーパス
noun コーヒー mass food
noun コーヒーショップ place
noun コーヒーポット
noun コーヒーメーカー
noun コーラ mass food
noun コールスロー mass food
noun コーン
noun コーンフレーク food
noun ゴキブリ animal
noun ゴシップ mass
noun ゴミ mass
noun ゴム mass substance
noun ゴリラ 頭 animal
noun ゴルフ mass
noun ゴルファー person
noun ゴルフ場 place
noun ゴンドラの船頭 person
noun ゴーグル
noun ゴール
noun ゴールキーパー person
noun サイクリスト person
noun サイコパス person
noun サイズ mass
noun サイト
noun サイレン
noun サイン
noun サウナ place
noun サウンドトラック
noun サスペンダー
noun サソリ animal
noun サッカー mass
noun サッカー選手 person
noun サックス
noun サドル
noun サプライズ mass
noun サプリメント
noun サボテン
noun サポート mass
noun サムネイル
noun サメ animal
noun サラダ food mass
noun サラミ mass food
noun サラリーマン person
noun サルサ mass
noun サロン place
noun サワークリーム mass food
noun サングラス
noun サンダル 足
noun サンドイッチ food
noun サンプル
noun サーカス place
noun サーバー
noun サービス mass
noun サーファー person
noun サーフィン mass
noun サーフボード
noun サーモスタット
noun サーモン mass food
noun ザワークラウト mass food
noun シェア
noun シェパード animal
noun シェフ person
noun シェーバー
noun システム
noun シチュー mass food
noun シナゴーグ place
noun シナモン mass food
noun シナリオ
noun シフト
noun シマウマ 頭 animal
noun シャッター
noun シャツ 枚
noun シャトル vehicle
noun シャフト
noun シャベル
noun シャボン玉
noun シャワー
noun シャンデリア
noun シャンパン mass food
noun シャンプー mass substance
noun シュノーケル
noun シューズ
noun シュート
noun ショック mass
noun ショッピング mass
noun ショッピングカート
noun ショッピングセンター place
noun ショッピングモール place
noun ショップ place
noun ショー event
noun ショーウィンドウ
noun ショート
noun ショートメール 通
noun ショール
noun シラミ animal
noun シリアル mass food
noun シリアル番号
noun シリコン mass substance
noun シリーズ
noun シルク mass substance
noun シロアリ animal
noun シロクマ 頭 animal
noun シロップ mass food
noun シンガーソングライター person
noun シンク
noun シングルルーム place
noun シンボル
noun シーズン
noun シーツ counted=枚
noun シートベルト
noun シードル mass food
noun シーフード mass food
noun シール 枚
noun シーン
noun ジェスチャー
noun ジェットコースター
noun ジェット機 vehicle
noun ジェンダー mass
noun ジム place
noun ジャガイモ food
noun ジャグラー person
noun ジャケット 着
noun ジャズ mass
noun ジャッキ
noun ジャム mass food
noun ジャンクフード mass food
noun ジャングル place
noun ジャンプ
noun ジャンプスーツ
noun ジャージ
noun ジャーナリスト person
noun ジュエリー mass
noun ジュークボックス
noun ジュース mass food
noun ジョイスティック
noun ジョギング mass
noun ジョーク
noun ジレンマ
noun ジン mass food
noun ジーパン
noun ジープ vehicle
noun ジーンズ
noun スイカ mass food
noun スイス人 person
noun スイッチ
noun スウェット
noun スウェーデン人 person
noun スウェーデン語 mass language
noun スカイダイビング mass
noun スカウト person
noun スカッシュ mass
noun スカンク animal
noun スカート 枚
noun スカーフ 枚
noun スキャン
noun スキャンダル
noun スキューバダイバー person
noun スキューバダイビング mass
noun スキル mass
noun スキンケア mass
noun スキー mass
noun スキーヤー person
noun スキー板
noun スクランブルエッグ food
noun スクリーン
noun スクリーンショット
noun スクワット
noun スクーター vehicle
noun スクープ container
noun スケジュール
noun スケッチ
noun スケーター person
noun スケート mass
noun スケートボード
noun スケートリンク place
noun スケート靴 足
noun スケープゴート
noun スコア
noun スコッチ mass food
noun スコップ
noun スズメ 羽 animal
noun スズメバチ animal
noun スタイル mass
noun スタジアム place
noun スタジオ place
noun スタッフ mass
noun スタミナ mass
noun スタント
noun スタントマン person
noun スタンド
noun スタンプ
noun スター
noun スタート
noun スチュワーデス person
noun スツール
noun ステッカー 枚
noun ステップ counted=歩
noun ステレオ
noun ステーキ mass food
noun ステージ place
noun スト event
noun ストッキング 足
noun ストップウォッチ
noun ストライカー person
noun ストライキ event
noun ストラップ
noun ストレス mass
noun ストレッチ
noun ストロー 本 mass
noun ストーブ 台
noun ストーリー
noun スナック food
noun スナップ写真 枚
noun スニーカー 足
noun スノーボーダー person
noun スノーボード
noun スパイ person
noun スパイク
noun スパイス food
noun スパゲッティ mass food
noun スパム mass
noun スピーカー person
noun スピーチ mass
noun スピーチコンテスト event
noun スピード mass
noun スピード違反 mass
noun スプレー mass
noun スプーン 本 container
noun スペアタイヤ
noun スペイン人 person
noun スペイン語 mass language
noun スペクトル
noun スペル mass
noun スペルミス
noun スペース mass
noun スペースシャトル vehicle
noun スペード
noun スポンサー person
noun スポンジ
noun スポークスマン person
noun スポーツ mass
noun スポーツカー vehicle
noun スポーツ選手 person
noun スマホ 台
noun スマートフォン 台
noun スミレ
noun スモッグ mass substance
noun スライス counted=枚 container
noun スライド
noun スライム mass substance
noun スラックス
noun スラム街 place
noun スランプ
noun スリ person
noun スリッパ 足
noun スリル
noun スロット
noun スロバキア語 mass language
noun スローガン
noun スロープ
noun スローモーション mass
noun スーツ 着
noun スーツケース
noun スーパー place
noun スーパーマーケット place
noun スープ mass food
noun ズボン 本
noun セキュリティ mass
noun セクション
noun セックス mass
noun セッション event
noun セット
noun セットアップ
noun セミナー event
noun セメント mass substance
noun セラピスト person
noun セラピー mass
noun センス mass
noun センター place
noun センチ unit
noun センチメートル unit
noun セント unit
noun セーター 枚
noun セーリング mass
noun セール mass
noun セールスマン person
noun ゼミ event
noun ゼリー mass food
noun ゼロ
noun ソウルメイト person
noun ソックス 足
noun ソネット
noun ソファー
noun ソフト mass
noun ソフトウェア mass
noun ソフトドリンク food
noun ソフトボール mass
noun ソプラノ person
noun ソルブ語 mass language
noun ソロ
noun ソングライター person
noun ソース mass food
noun ソーセージ 本 mass food
noun ソーダ mass food
noun ソーラーパネル
noun ゾンビ person
noun タイツ
noun タイトル
noun タイピスト person
noun タイプ
noun タイプミス
noun タイプライター 台
noun タイマー
noun タイミング mass
noun タイムライン
noun タイヤ
noun タイル 枚
noun タイ人 mass language
noun タイ語 mass language
noun タオル 枚
noun タキシード
noun タクシー vehicle
noun タグ
noun タタール語 mass language
noun タックスヘイブン place
noun タッチダウン
noun タトゥー
noun タバコ 本
noun タブ
noun タブレット
noun タブー
noun タランチュラ animal
noun タレント person
noun タワー place
noun タンカー vehicle
noun タンク
noun タンゴ mass
noun タンパク質 mass substance
noun ターミナル place
noun ダイエット
noun ダイナマイト mass substance
noun ダイニング place
noun ダイバー person
noun ダイビング mass
noun ダイヤ
noun ダイヤモンド
noun ダイヤル
noun ダウンタウン place mass
noun ダウンロード
noun ダチョウ 羽 animal
noun ダックスフント animal
noun ダッシュ
noun ダッシュボード
noun ダニ animal
noun ダブルクリック
noun ダブルルーム place
noun ダム
noun ダメージ mass
noun ダンサー person
noun ダンス event
noun ダンスフロア
noun ダース unit
noun ダーツ
noun ダービー event
noun チアリーダー person
noun チェス mass
noun チェス盤
noun チェッカー mass
noun チェック
noun チェックアウト place
noun チェックイン mass
noun チェロ
noun チェーン
noun チェーンスモーカー person
noun チェーンソー
noun チキン animal mass
noun チケット 枚
noun チタン mass substance
noun チップ
noun チップス
noun チャイム
noun チャック
noun チャット
noun チャリティー mass
noun チャレンジ
noun チャンス mass
noun チャンネル
noun チャンピオン person
noun チューインガム mass food
noun チューブ container
noun チューリップ 本
noun チョコ mass food
noun チョコレート mass food
noun チョップ food
noun チョーク 本 mass substance
noun チリ人 person
noun チンパンジー
noun チーズ mass food
noun チーズケーキ mass food
noun チーズバーガー food
noun チーム
noun チームメイト person
noun チームワーク mass
noun ツアー event mass
noun ツアーガイド person
noun ツイート
noun ツタ mass
noun ツチブタ animal
noun ツナ mass food
noun ツバメ 羽 animal
noun ツール
noun ティッシュ 枚 mass
noun ティー
noun ティーカップ container
noun ティーザー
noun ティースプーン container
noun ティーポット
noun ティーンエイジャー person
noun テイクアウト mass food
noun テキスト 冊
noun テキーラ mass food
noun テクニック
noun テクノロジー mass
noun テスト event
noun テディベア
noun テニス mass
noun テニスコート place
noun テニスラケット 本
noun テノール person
noun テラス place
noun テレビ 台 mass
noun テレビゲーム
noun テレビ局
noun テレビ番組
noun テロ mass
noun テロリスト person
noun テント place
noun テンプレート
noun テーブル
noun テーブルクロス
noun テープ mass
noun テープレコーダー 台
noun テーマ
noun テーマパーク place
noun テールゲート
noun ディスク 枚
noun ディスコ place
noun ディスプレイ
noun ディップ food
noun ディナー mass food
noun ディフェンダー person
noun ディベート mass event
noun ディンゴ animal
noun ディーゼル mass substance
noun ディーラー person
noun デザイナー person
noun デザイン mass
noun デザート food mass
noun デスク
noun デスクトップ
noun デッキ place mass
noun デッサン mass
noun デニム mass substance
noun デバイス
noun デパート place
noun デビュー
noun デフォルト mass
noun デメリット
noun デモ event
noun デモ参加者 person
noun デュエット
noun デンタルフロス mass
noun デンマーク語 mass language
noun データ mass
noun データセット
noun データベース
noun デート
noun トイレ place
noun トイレットペーパー
noun トゥアレグ人 person
noun トウモロコシ mass food
noun トカゲ animal
noun トップ
noun トナカイ 頭 animal
noun トピック
noun トマト 個 food
noun トラウマ mass
noun トラクター vehicle
noun トラック vehicle
noun トラック運転手 person
noun トラブル mass
noun トラブルメーカー person
noun トラベラーズチェック
noun トランク
noun トランプ
noun トランペット
noun トランポリン
noun トリオ
noun トリック
noun トルコ人 person
noun トルコ語 mass language
noun トルテリーニ mass food
noun トレンド
noun トレー
noun トレーダー person
noun トレーナー person
noun トレーニング
noun トレーラー vehicle
noun トロフィー
noun トロンボーン
noun トロール
noun トン unit
noun トンネル place
noun トンボ animal
noun トークン
noun トースター
noun トースト 枚 mass food
noun トーナメント event
noun ドア
noun ドアノブ
noun ドイツ人 mass language
noun ドイツ語 mass language
noun ドキュメンタリー
noun ドキュメント
noun ドナー person
noun ドメイン
noun ドライバー person
noun ドライブ event
noun ドライヤー
noun ドラゴン animal
noun ドラッグストア place
noun ドラマ mass
noun ドラマー person
noun ドラム
noun ドラムスティック
noun ドリル
noun ドリンク food
noun ドル unit
noun ドレス 着
noun ドレッシング mass food
noun ドレッドヘア
noun ドロップダウン
noun ドロップダウンリスト
noun ドローン
noun ドーナツ food
noun ドーパミン mass substance
noun ナイチンゲール animal
noun ナイトクラブ place
noun ナイトテーブル
noun ナイフ 本
noun ナゲット
noun ナッツ food
noun ナビゲーション mass
noun ナプキン 枚
noun ナマケモノ animal
noun ナメクジ animal
noun ナンセンス mass
noun ナンバープレート
noun ニシン animal
noun ニックネーム
noun ニッケル mass substance
noun ニャンコ animal
noun ニュース mass
noun ニュースキャスター person
noun ニューヨーカー person
noun ニンジン food
noun ニンニク mass food
noun ニーズ mass
noun ネイティブ person
noun ネイティブスピーカー person
noun ネオン mass substance
noun ネクタイ 本
noun ネクタリン food
noun ネズミ animal
noun ネックレス
noun ネット mass
noun ネットワーク
noun ノイローゼ event
noun ノウハウ mass
noun ノック
noun ノックアウト
noun ノミ animal
noun ノルウェー語 mass language
noun ノート 冊
noun ノートパソコン 台
noun ノード
noun ノーベル賞
noun ハイイログマ 頭 animal
noun ハイカー person
noun ハイキング mass
noun ハイタッチ
noun ハイヒール body
noun ハイブリッド
noun ハイライト
noun ハエ animal
noun ハグ
noun ハゲワシ 羽 animal
noun ハチ animal
noun ハチドリ 羽 animal
noun ハッカー person
noun ハッチ
noun ハッピーエンド
noun ハネムーン event
noun ハム mass food
noun ハムスター animal
noun ハリケーン event
noun ハリネズミ animal
noun ハンカチ 枚
noun ハンガリー人 mass language
noun ハンガリー語 mass language
noun ハンガー
noun ハンター person
noun ハンディキャップ
noun ハンドバッグ
noun ハンドボール mass
noun ハンドル
noun ハンバーガー food
noun ハンマー
noun ハンモック
noun ハート body
noun ハードウェア mass
noun ハードディスク
noun ハードドライブ
noun ハードル
noun ハーネス
noun ハーフタイム
noun ハーブ
noun ハープ
noun ハーモニカ
noun バイオリニスト person
noun バイオリン mass
noun バイキング person
noun バイク vehicle
noun バイク乗り person
noun バイザー
noun バイト
noun バイパス
noun バイヤー person
noun バカ person
noun バカンス mass event
noun バクテリア
noun バグ animal
noun バグパイプ
noun バケツ container
noun バジル mass food
noun バス vehicle
noun バスク語 mass language
noun バスケ mass
noun バスケット container
noun バスケットボール mass
noun バスタブ
noun バスターミナル place
noun バスルーム place
noun バスローブ
noun バス停 place
noun バター mass food
noun バックアップ mass
noun バックギャモン mass
noun バックミラー
noun バッグ container
noun バッジ
noun バッタ animal
noun バッター mass food
noun バッテリー
noun バット 本 animal
noun バナナ 本 food
noun バナナの皮
noun バニラ mass food
noun バブル
noun バラ 本
noun バランス mass
noun バリケード
noun バルコニー place
noun バルブ
noun バレエ mass
noun バレンタインデー mass
noun バレー mass
noun バレーボール mass
noun バン vehicle
noun バンガロー place
noun バンジョー
noun バンド
noun バンパー
noun バー place
noun バーガー food
noun バージョン
noun バースツール
noun バーテンダー person
noun バードウォッチング mass
noun バーナー
noun バーベキュー event
noun バール
noun パイ food mass
noun パイナップル mass food
noun パイプ 本
noun パイプライン
noun パイロット person
noun パイント container
noun パジャマ
noun パス
noun パスタ mass food
noun パスポート
noun パスワード
noun パズル
noun パセリ mass food
noun パソコン 台
noun パターン
noun パック counted=箱 container
noun パッチ
noun パット
noun パッド
noun パトロール mass
noun パドル
noun パニック mass
noun パニック発作
noun パネル
noun パパ person mass
noun パブ place
noun パプリカ mass food
noun パペット
noun パラグライダー
noun パラシュート
noun パラメーター
noun パルプ mass substance
noun パレード event
noun パン mass food
noun パンくず
noun パンク
noun パンケーキ 枚 food
noun パンダ 頭 animal
noun パンチ mass
noun パンツ 枚
noun パンティー
noun パンデミック event
noun パンフレット
noun パン屋 軒 place
noun パン生地 mass food
noun パン粉 food
noun パン職人 person
noun パーキングメーター
noun パーセント unit
noun パーティー event
noun パートナー person
noun ヒイラギ mass
noun ヒキガエル animal
noun ヒッチハイカー person
noun ヒット
noun ヒッピー person
noun ヒナギク
noun ヒヒ animal
noun ヒューズ
noun ヒョウ 頭 animal
noun ヒロイン person
noun ヒント
noun ヒース mass
noun ヒーター 台
noun ヒーロー person
noun ビオラ
noun ビキニ
noun ビザ
noun ビジネス mass
noun ビジネスマン person
noun ビジョン mass
noun ビスケット 枚 food
noun ビタミン
noun ビット container
noun ビデオ
noun ビデオゲーム
noun ビデオテープ
noun ビデオデッキ
noun ビニール mass substance
noun ビニール袋 枚 container
noun ビル place
noun ビロード mass substance
noun ビン container
noun ビーガン person
noun ビーチ place
noun ビーチサンダル 足
noun ビート
noun ビーバー animal
noun ビーフ mass food
noun ビール mass food
noun ビー玉 mass substance
noun ピアス
noun ピアニスト person
noun ピアノ 台 mass
noun ピアノのレッスン
noun ピエロ person
noun ピクニック event
noun ピクルス food
noun ピザ 枚 mass food
noun ピザ屋 place
noun ピストル
noun ピックアップトラック vehicle
noun ピッチ
noun ピッチャー container
noun ピラミッド
noun ピリオド duration
noun ピン 本
noun ピンチ container
noun ピント mass
noun ピンポン mass
noun ピーク
noun ピーナッツ food
noun ピーナッツバター mass food
noun ピーマン mass food
noun ファイル
noun ファゴット
noun ファストフード mass food
noun ファストフード店 place
noun ファスナー
noun ファックス mass
noun ファッション mass
noun ファン person
noun ファンタジー mass
noun ファーストネーム
noun フィアンセ person
noun フィギュアスケート mass
noun フィクション mass
noun フィットネス mass
noun フィルター
noun フィルム mass
noun フィンランド人 person
noun フィンランド語 mass language
noun フィードバック mass
noun フェミニスト person
noun フェミニズム mass
noun フェラーリ vehicle
noun フェリー vehicle
noun フェンス
noun フェンダー
noun フォルダ
noun フォロワー person
noun フォント
noun フォーク 本
noun フォークリフト vehicle
noun フォーマット
noun フォーラム
noun フクロウ 羽 animal
noun フック
noun フッター
noun フットボール mass
noun フライト event
noun フライドポテト food
noun フライパン container
noun フラダンス mass
noun フラッシュ
noun フラップ
noun フラフープ
noun フランクフルトソーセージ food
noun フランス人 person
noun フランス語 mass language
noun フリスビー
noun フリーマーケット place
noun フルーツ mass food
noun フルート
noun フレーズ
noun フレーム
noun フロス mass
noun フロントガラス
noun フード
noun ブックマーク
noun ブラインド
noun ブラウザ
noun ブラウス 枚
noun ブラシ
noun ブラジャー
noun ブラジル人 person
noun ブラスバンド
noun ブラックベリー food
noun ブランコ
noun ブランデー mass food
noun ブランド
noun ブリキ mass substance
noun ブリトー food
noun ブリーフケース
noun ブルガリア語 mass language
noun ブルネット person
noun ブルース mass
noun ブルーベリー food
noun ブレスレット
noun ブレンド
noun ブレーキ
noun ブロガー person
noun ブログ
noun ブロック
noun ブロッコリー mass food
noun ブローカー person
noun ブローチ
noun ブース place
noun ブーツ 足
noun プライド mass
noun プライバシー mass
noun プラグ
noun プラス
noun プラスチック mass substance
noun プラセボ
noun プラチナ mass substance
noun プラットホーム place
noun プラネタリウム place
noun プラン
noun プリン mass food
noun プリンター 台
noun プルトニウム mass substance
noun プルーン food
noun プレゼン event
noun プレゼント
noun プレッシャー mass
noun プレッツェル food
noun プレーオフ event
noun プレーヤー person
noun プロ person
noun プログラマー person
noun プログラミング mass
noun プログラミング言語
noun プログラム
noun プロジェクター
noun プロジェクト
noun プロセス
noun プロセッサ
noun プロデューサー person
noun プロトコル mass
noun プロフィール
noun プロポーズ
noun プロム event
noun プードル animal
noun プール place
noun ヘアスタイル
noun ヘアブラシ
noun ヘアー mass body
noun ヘッダー
noun ヘッドセット
noun ヘッドホン
noun ヘッドライト
noun ヘブライ語 mass language
noun ヘラジカ 頭 animal
noun ヘリウム mass substance
noun ヘリコプター vehicle
noun ヘルパー person
noun ヘルメット
noun ヘロイン mass substance
noun ヘーゼルナッツ food
noun ベジタリアン person
noun ベスト
noun ベストセラー
noun ベッド mass
noun ベッドサイドテーブル
noun ベテラン person
noun ベトナム人 mass language
noun ベトナム語 mass language
noun ベビーカー vehicle
noun ベビーシッター person
noun ベビーチェア
noun ベビーベッド
noun ベランダ place
noun ベリー food
noun ベル
noun ベルギー人 person
noun ベルト 本
noun ベルベル人 person mass
noun ベルベル語 person mass
noun ベルボーイ person
noun ベンチ
noun ベンチャー
noun ベーキングパウダー mass food
noun ベーコン mass food
noun ベース mass
noun ペア counted=組 container
noun ペスト
noun ペソ unit
noun ペダル
noun ペット animal
noun ペテン師 person
noun ペナルティ
noun ペナルティキック
noun ペニシリン mass substance
noun ペニス body
noun ペニー unit
noun ペリカン 羽 animal
noun ペロペロキャンディー food
noun ペン 本
noun ペンキ mass substance
noun ペンギン 羽 animal
noun ペンチ
noun ペンパル person
noun ペンフレンド person
noun ページ
noun ペース
noun ペースメーカー
noun ペーパークリップ
noun ペーパーバック 冊
noun ホイップクリーム mass food
noun ホイル mass
noun ホステル place
noun ホスト person
noun ホストファミリー
noun ホッキョクグマ 頭 animal
noun ホッケー mass
noun ホッチキス
noun ホットケーキ food
noun ホットドッグ
noun ホテル 軒 place
noun ホラー mass
noun ホラー映画 本
noun ホルスター
noun ホルモン
noun ホルン
noun ホース
noun ホーム place
noun ホームシック mass
noun ホームスクーリング mass
noun ホームステイ
noun ホームページ
noun ホームレス person
noun ホームレス保護施設 place
noun ホール place
noun ボイコット
noun ボウリング mass
noun ボウル counted=杯 container
noun ボクサー person
noun ボス person
noun ボタン
noun ボタン穴
noun ボディーガード person
noun ボディービルダー person
noun ボトル counted=本 container
noun ボランティア person
noun ボランティア活動 mass
noun ボリューム mass
noun ボルシチ mass food
noun ボルト
noun ボンゴ
noun ボンネット
noun ボーイ person
noun ボーイフレンド person
noun ボート vehicle
noun ボード
noun ボーナス
noun ボール 個
noun ボールペン 本
noun ポイント
noun ポケット
noun ポケットナイフ
noun ポスター 枚
noun ポスト mass
noun ポット container
noun ポッドキャスト
noun ポップコーン mass food
noun ポップス mass
noun ポテチ
noun ポテト food
noun ポテトチップス food
noun ポニー animal
noun ポニーテール
noun ポリオ mass
noun ポルカ
noun ポルトガル語 mass language
noun ポルノ mass
noun ポロ mass
noun ポロシャツ 枚
noun ポンド unit
noun ポンプ
noun ポーカー mass
noun ポーズ
noun ポータル
noun ポーター person
noun ポーチ place
noun ポーランド人 person
noun ポーランド語 mass language
noun ポール 本
noun ポーン
noun マイカー vehicle
noun マイク
noun マイナス面
noun マイル unit
noun マウス animal
noun マウンテンバイク vehicle
noun マウンド
noun マグカップ container
noun マグニチュード mass
noun マグロ mass food
noun マシュマロ food
noun マシン 台
noun マジシャン person
noun マジック mass
noun マス animal
noun マスク
noun マスコミ
noun マスターキー
noun マスタード mass food
noun マスト
noun マッサージ
noun マッシュポテト food
noun マッシュルーム food
noun マッチ 本
noun マット 枚
noun マットレス
noun マッピング
noun マティーニ food
noun マトリックス
noun マナー
noun マニア person
noun マニキュア mass
noun マニュアル
noun マニュアル車
noun マネージャー person
noun マフィア
noun マフィン food
noun マフラー
noun ママ person mass
noun マヨネーズ mass food
noun マラソン event
noun マラリア mass
noun マラーティー語 mass language
noun マリファナ mass substance
noun マルハナバチ animal
noun マンゴー food
noun マンション place
noun マント
noun マンドリン
noun マーガリン mass food
noun マーク
noun マーケット place
noun マーケティング mass
noun マーマレード mass food
noun ミキサー
noun ミサ mass
noun ミサイル
noun ミシン 台
noun ミス
noun ミステリー
noun ミスプリント
noun ミックス
noun ミツバチ animal
noun ミトン
noun ミニスカート
noun ミニチュア
noun ミネラル
noun ミネラルウォーター mass food
noun ミミズ animal
noun ミュージカル
noun ミュージシャン person
noun ミリ unit
noun ミリメートル unit
noun ミリ秒 duration
noun ミルク mass food
noun ミルクセーキ food
noun ミント mass food
noun ミーティング event
noun ムカデ animal
noun ムスリム person
noun メイク mass
noun メイド person
noun メイン料理 food
noun メキシコ人 person
noun メタン mass substance
noun メダル
noun メッセージ
noun メディア
noun メニュー
noun メモ
noun メモリ mass
noun メリット mass
noun メリーゴーラウンド
noun メロディー
noun メロドラマ
noun メロン food
noun メンテナンス mass
noun メンバー person
noun メーカー person
noun メーター unit
noun メートル unit
noun メール mass
noun メールアドレス
noun モグラ animal
noun モグラ塚
noun モスク place
noun モチベーション mass
noun モットー
noun モップ
noun モデル
noun モニター 台
noun モミ
noun モルモット animal
noun モルモン教徒 person
noun モンスター
noun モーター
noun モーターボート vehicle
noun モーテル place
noun モード
noun モーニングコール
noun モール place
noun ヤギ animal
noun ヤシの木
noun ヤマアラシ animal
noun ユダヤ人 person
noun ユニコーン animal
noun ユニフォーム mass
noun ユーカリ mass
noun ユーザー person
noun ユーザー名
noun ユースホステル place
noun ユーモア mass
noun ユーモアのセンス
noun ユーロ unit
noun ヨガ mass
noun ヨット vehicle
noun ヨーグルト mass food
noun ヨーヨー
noun ヨーロッパ人 person
noun ライオン 頭 animal
noun ライス mass food
noun ライセンス
noun ライター person
noun ライト mass
noun ライバル person
noun ライバル関係
noun ライフガード person
noun ライフスタイル
noun ライフル
noun ライム food
noun ラウンジ place
noun ラウンド
noun ラクダ 頭 animal
noun ラグビー mass
noun ラケット 本
noun ラザニア mass food
noun ラジウム mass substance
noun ラジエーター
noun ラジオ 台 mass
noun ラズベリー food
noun ラッキーナンバー
noun ラック
noun ラッシュアワー mass
noun ラッパー person
noun ラップ mass
noun ラテックス mass substance
noun ラテン語 mass language
noun ラディッシュ food
noun ラバ animal
noun ラビ person
noun ラベル
noun ラベンダー mass
noun ラム肉 mass animal
noun ラリー event
noun ランタン
noun ランチ mass food
noun ランドセル
noun ランナー person
noun ランニング
noun ランプ
noun ラーメン food
noun リウマチ mass
noun リクエスト mass
noun リクガメ animal
noun リコーダー
noun リス animal
noun リスク mass
noun リスト
noun リズム mass
noun リゾート place
noun リットル unit
noun リネン mass substance
noun リハビリ mass
noun リハーサル event
noun リビング place
noun リフレイン
noun リボルバー
noun リボン
noun リマインダー
noun リミックス
noun リモコン
noun リュック
noun リュックサック
noun リリース
noun リンク
noun リンゴ 個 food
noun リーグ
noun リーダー person
noun リーダーシップ mass
noun リード mass
noun ルアー
noun ルネサンス
noun ルバーブ mass food
noun ルビー
noun ルーキー person
noun ルーク animal
noun ルーター
noun ルート
noun ループ
noun ルーマニア語 person
noun ルームメイト person
noun ルール mass
noun レイアウト
noun レイプ mass
noun レイヨウ animal
noun レインコート
noun レゲエ mass
noun レコーダー
noun レコード 枚
noun レシピ
noun レシート
noun レジ
noun レジャー mass
noun レジ係 person
noun レジ袋 枚 container
noun レストラン 軒 place
noun レスラー person
noun レスリング mass
noun レタス mass food
noun レッカー車 vehicle
noun レッスン event
noun レトリック mass
noun レバー body mass
noun レビュー
noun レベル
noun レポーター person
noun レポート
noun レモネード mass food
noun レモン 個 food mass
noun レンガ mass
noun レンジャー person
noun レンズ
noun レンタカー vehicle
noun レンタル
noun レンチ
noun レントゲン
noun レーザー
noun レース event mass
noun レーズン food
noun レーダー mass
noun レート
noun レール
noun ログ
noun ログイン
noun ロケット vehicle
noun ロケットペンダント
noun ロシア人 mass language
noun ロシア語 mass language
noun ロッカー
noun ロック mass
noun ロックダウン mass
noun ロック音楽 mass
noun ロッジ place
noun ロバ animal
noun ロビー place
noun ロブスター mass animal
noun ロボット
noun ロマンス mass
noun ロマンチスト person
noun ローション mass substance
noun ロースト food
noun ローストチキン mass food
noun ローズマリー mass food
noun ローソク
noun ロータリー place
noun ローブ
noun ロープ 本 mass
noun ローマ人 person
noun ローラー
noun ローラースケート
noun ローラーブレード
noun ロールパン food
noun ローン
noun ワイシャツ 枚
noun ワイパー
noun ワイヤー mass
noun ワイン mass food
noun ワイングラス container
noun ワインリスト
noun ワクチン
noun ワシ 羽 animal
noun ワタリガラス 羽 animal
noun ワックス mass substance
noun ワッフル food
noun ワニ animal
noun ワルツ
noun ワンピース 着
noun ワークショップ place
noun ワールドカップ event
noun 一人っ子 person
noun 一人前 counted=人前 container
noun 一切れ container
noun 一匹狼 person
noun 一口
noun 一味
noun 一員 person
noun 一回分 container
noun 一家 person mass
noun 一年生 person
noun 一握り container
noun 一撃
noun 一斤 counted=斤 container
noun 一方通行 place
noun 一時停止
noun 一歩
noun 一生 duration
noun 一目
noun 一瞥
noun 一瞬 duration
noun 一節
noun 一般化 mass
noun 一覧
noun 一言
noun 一輪車 vehicle
noun 一部 mass
noun 一酸化炭素 mass substance
noun 一階 place
noun 一飲み container
noun 七面鳥 羽 animal mass
noun 万事
noun 万年筆 本
noun 万引き mass
noun 三つ子 person
noun 三つ編み
noun 三分の一 container
noun 三年生 person
noun 三点倒立
noun 三角巾
noun 三角形
noun 三部屋のアパート place
noun 上
noun 上の階
noun 上司 person
noun 上履き
noun 上昇
noun 上着 着
noun 上達 mass
noun 上院
noun 上院議員 person
noun 上陸
noun 下
noun 下の名前
noun 下僕 person
noun 下書き
noun 下水 mass
noun 下痢 mass
noun 下着 mass
noun 下降 mass
noun 下院議員 person
noun 不便 mass
noun 不信 mass
noun 不信感 mass
noun 不倫
noun 不利
noun 不動産 mass
noun 不動産屋 person
noun 不動産業者 person
noun 不可能
noun 不名誉 mass
noun 不器用さ mass
noun 不在 mass
noun 不均衡
noun 不安 mass
noun 不平
noun 不平屋 person
noun 不幸 mass
noun 不快 mass
noun 不快感
noun 不思議
noun 不景気 mass
noun 不正 mass
noun 不死 mass
noun 不況 mass
noun 不法侵入者 person
noun 不注意 mass
noun 不満 mass
noun 不眠症 mass
noun 不確実性 mass
noun 不足 mass
noun 不運 mass
noun 世 place
noun 世の中 place
noun 世代
noun 世帯
noun 世界 place
noun 世界の終わり
noun 世界チャンピオン person
noun 世界地図
noun 世界大戦 event
noun 世紀 duration
noun 世話 mass
noun 世論調査
noun 世間 place
noun 丘 place
noun 両手 body
noun 両親 person
noun 両足 body
noun 中
noun 中世
noun 中古車 vehicle
noun 中国人 mass language
noun 中国語 mass language
noun 中央
noun 中央銀行
noun 中央駅 place
noun 中学 place mass
noun 中学校 place mass
noun 中年の危機
noun 中庭 place
noun 中心 place
noun 中心街 place
noun 中性子
noun 中断 mass
noun 中毒 mass
noun 中毒者 person
noun 中絶 mass
noun 中身 mass
noun 中退者 person
noun 中間
noun 中間試験 event
noun 中間選挙 event
noun 串 本
noun 丸
noun 丸パン food
noun 丸太 本
noun 丸太小屋 place
noun 主な問題
noun 主な理由
noun 主人 person
noun 主人公 person
noun 主催者 person
noun 主因
noun 主夫 person
noun 主婦 person
noun 主将 person
noun 主導権 mass
noun 主張
noun 主権 mass
noun 主義 mass
noun 主語
noun 主題
noun 乗り手 person
noun 乗り換え
noun 乗り物 vehicle
noun 乗り継ぎ
noun 乗り継ぎ便
noun 乗務員
noun 乗客 person
noun 乗組員
noun 乗車 event
noun 乗馬 mass
noun 乞食 person
noun 乱気流 mass
noun 乱用 mass
noun 乱闘
noun 乳児 person
noun 乳房 body
noun 乳母 person
noun 乳糖 mass substance
noun 乳製品 food
noun 乾杯 mass food
noun 乾燥機 台
noun 亀 animal
noun 予備
noun 予備部品
noun 予告 mass
noun 予告編 vehicle
noun 予報
noun 予定
noun 予定変更
noun 予想
noun 予感
noun 予測
noun 予算
noun 予約 event
noun 予言
noun 予防
noun 予防接種 mass
noun 予防策
noun 争い mass
noun 事
noun 事件
noun 事例
noun 事典
noun 事務 mass
noun 事務処理 mass
noun 事務員 person
noun 事務所 place mass
noun 事実
noun 事情
noun 事態
noun 事故 event
noun 事故現場 place
noun 事柄 mass
noun 事業 mass
noun 二人組
noun 二日酔い
noun 二段ベッド
noun 二酸化炭素 mass substance
noun 二酸化物 mass substance
noun 五つ星ホテル place
noun 井戸
noun 些細なこと
noun 亜鉛 mass substance
noun 亡命 mass
noun 亡命希望者 person
noun 交友関係
noun 交差点 place
noun 交換 mass
noun 交換品
noun 交流 mass
noun 交渉 mass
noun 交番 place
noun 交通 mass
noun 交通事故 event
noun 交通手段
noun 交通機関 mass
noun 交通渋滞
noun 交通費
noun 交通量 mass
noun 交響曲
noun 人 person
noun 人々 person
noun 人ごみ
noun 人の気配
noun 人事 mass
noun 人口
noun 人口過剰 mass
noun 人員 mass
noun 人工呼吸 mass
noun 人工知能 mass
noun 人工衛星
noun 人差し指 body
noun 人形
noun 人手 body
noun 人数
noun 人柄 mass
noun 人格 mass
noun 人権
noun 人殺し person
noun 人民 person
noun 人民元 counted=元 unit
noun 人気 mass
noun 人混み
noun 人物 person
noun 人生 mass
noun 人種 event mass
noun 人種差別 mass
noun 人種差別主義者 person
noun 人見知り mass
noun 人質 person
noun 人身売買 mass
noun 人込み
noun 人間 person
noun 人間性 mass
noun 人類 mass
noun 人類学 mass
noun 人類学者 person
noun 人食い person
noun 人魚 person
noun 今回 mass duration
noun 介入 mass
noun 介護 mass
noun 仏教徒 person
noun 仕事 mass
noun 仕事中毒 person
noun 仕事量
noun 仕方
noun 仕立て屋 person
noun 仕組み
noun 仕返し mass
noun 他人 person
noun 付き合い mass
noun 付き添い person
noun 付近 place
noun 付録 body
noun 代わり
noun 代名詞
noun 代数 mass
noun 代案
noun 代母 person
noun 代理 person
noun 代理人 person
noun 代理店
noun 代理教員 person
noun 代用品
noun 代表 person
noun 代表団
noun 代表者 person
noun 代謝
noun 代金
noun 令状
noun 仮定
noun 仮眠
noun 仮装パーティー event
noun 仮説
noun 仮釈放 mass
noun 仮面
noun 仲
noun 仲違い
noun 仲間 person
noun 件 mass
noun 任務 mass
noun 任期
noun 企み
noun 企業 mass
noun 企画 mass
noun 伍長 person
noun 休み
noun 休息 mass
noun 休憩 event
noun 休日
noun 休暇 mass
noun 休止
noun 休養 mass
noun 会 event
noun 会合 event
noun 会員 person
noun 会員資格 mass
noun 会場 place
noun 会期 event
noun 会社 place mass
noun 会衆
noun 会計 mass
noun 会計係 person
noun 会計士 person
noun 会計年度
noun 会話 mass event
noun 会議 event
noun 会議室 place
noun 会長 person
noun 伝染病 event
noun 伝票
noun 伝統 mass
noun 伝聞 mass
noun 伝言
noun 伝記
noun 伝説 mass
noun 伝達 mass
noun 伯父 person
noun 伴奏
noun 位置
noun 低下 mass
noun 低体温症 mass
noun 住まい place mass
noun 住人 person
noun 住宅 軒 place
noun 住宅ローン
noun 住宅地 place
noun 住宅所有者 person
noun 住宅街 place
noun 住居 mass place
noun 住居侵入窃盗 mass
noun 住所
noun 住民 person
noun 体 body
noun 体制
noun 体力 mass
noun 体型
noun 体操 mass
noun 体操選手 person
noun 体温 mass
noun 体温計
noun 体積 mass
noun 体罰 mass
noun 体育 mass
noun 体育館 place
noun 体調 mass
noun 体重 mass
noun 体重計
noun 体験 mass
noun 余剰
noun 余地 place mass
noun 余暇 mass
noun 余波
noun 余白
noun 余裕 place mass
noun 作り方
noun 作り話 mass
noun 作品 mass
noun 作家 person
noun 作戦 event mass
noun 作文
noun 作曲
noun 作曲家 person
noun 作業 mass
noun 作業員 person
noun 作業場 place
noun 作法
noun 作物
noun 作者 person
noun 使い方 mass
noun 使命
noun 使用 mass
noun 使用人 person
noun 使者 person
noun 例
noun 例外 mass
noun 例文
noun 侍 person
noun 供給 mass
noun 供給業者 person
noun 依存症 mass
noun 依頼 mass
noun 依頼人 person
noun 価値 mass
noun 価値観 mass
noun 価格
noun 侮辱
noun 侵入者 person
noun 侵害
noun 侵略 event
noun 便 event
noun 便り mass
noun 便利さ mass
noun 便所 place
noun 便通
noun 係員 person
noun 俗物 person
noun 保全 mass
noun 保存 mass
noun 保守派 person
noun 保安官 person
noun 保管 mass
noun 保育園 place
noun 保証
noun 保証書 mass
noun 保証金
noun 保護 mass
noun 保護者 person
noun 保護観察 mass
noun 保釈 mass
noun 保釈金 mass
noun 保険 mass
noun 信仰 mass
noun 信号
noun 信号機
noun 信奉者 person
noun 信念 mass
noun 信教の自由 mass
noun 信用 mass
noun 信者 person
noun 信頼 mass
noun 信頼性 mass
noun 修正 mass
noun 修理 mass
noun 修理工 person
noun 修道士 person
noun 修道女 person
noun 修道院 place
noun 俳優 person
noun 俳句
noun 倉庫 place
noun 個人 person
noun 個性 mass
noun 倍 unit
noun 倒産 mass
noun 候補 person
noun 候補者 person
noun 借家人 person
noun 借用
noun 借金 mass
noun 値 mass
noun 値引き
noun 値札
noun 値段
noun 倫理 mass
noun 偉業
noun 偏り mass
noun 偏見 mass
noun 偏頭痛 mass
noun 停戦
noun 停止 place
noun 停留所 place
noun 停電 event
noun 健康 mass
noun 健康保険 mass
noun 健康診断
noun 側
noun 側転
noun 側近
noun 側面
noun 偶像
noun 偶然 mass
noun 偶然の一致 mass
noun 偽善 mass
noun 偽善者 person
noun 偽物
noun 偽者 person
noun 偽証 mass
noun 偽造 mass
noun 傑作
noun 傘 本
noun 傲慢さ mass
noun 債券
noun 債務者 person
noun 債権者 person
noun 傷
noun 傷口
noun 傷跡
noun 傾き
noun 傾向
noun 傾斜
noun 働き
noun 働きすぎ mass
noun 像
noun 僧侶 person
noun 儀式 event
noun 億万長者 person
noun 優しさ mass
noun 優先事項 mass
noun 優先順位 mass
noun 優勝者 person
noun 優秀さ mass
noun 優等生 person
noun 優雅さ mass
noun 儲け mass
noun 元カノ person
noun 元夫 person
noun 元妻 person
noun 元帥 person
noun 元彼 person
noun 元恋人 person
noun 元気 mass
noun 元素
noun 兄 person
noun 兄さん person
noun 兄弟 person
noun 兄弟姉妹 person
noun 兄貴 person
noun 充実感 mass
noun 兆し
noun 兆候
noun 先
noun 先住民 person
noun 先入観 mass
noun 先延ばし mass
noun 先生 person
noun 先祖 person
noun 先端
noun 先輩 person
noun 先駆者 person
noun 光 mass
noun 光年 unit
noun 光景 mass
noun 光栄 mass
noun 光熱費
noun 光線
noun 光速
noun 免疫 mass
noun 免疫力 mass
noun 免疫系
noun 免許
noun 免許証
noun 兎 animal
noun 児童 person
noun 児童書 冊
noun 党 event
noun 入り口 place
noun 入れ墨
noun 入力 mass
noun 入口 place
noun 入国審査 mass
noun 入場 mass
noun 入場料 mass
noun 入学 mass
noun 入学試験 event
noun 入札
noun 入植者 person
noun 入浴
noun 入試 event
noun 全力 mass
noun 全身 body
noun 全速力 mass
noun 公共交通機関 mass
noun 公務員 person
noun 公園 place
noun 公害 mass
noun 公式
noun 公民権
noun 公演 event mass
noun 公爵 person
noun 公用語
noun 公約
noun 公聴会 event mass
noun 公衆
noun 六缶パック container
noun 六角形
noun 共同体
noun 共同作業 mass
noun 共和党員 person
noun 共和国 place
noun 共感 mass
noun 共犯者 person
noun 共産主義者 person
noun 共通点
noun 兵器
noun 兵器庫
noun 兵士 person
noun 兵隊 person
noun 具合 mass
noun 内
noun 内側
noun 内容 mass
noun 内戦 event mass
noun 内科医 person
noun 内緒
noun 内線
noun 内装 place
noun 内部
noun 内閣
noun 内陸国 place
noun 円 unit
noun 円周
noun 円柱
noun 円錐
noun 再会 event
noun 再出発
noun 再建 mass
noun 再放送
noun 再試合
noun 再起動
noun 再選 mass event
noun 冒険 mass event
noun 冒険家 person
noun 冒頭
noun 冗談
noun 写し
noun 写真 枚
noun 写真好き person
noun 写真家 person
noun 写真撮影 mass
noun 冠詞
noun 冬 mass season
noun 冷凍庫
noun 冷房 mass
noun 冷笑 mass
noun 冷蔵庫 台
noun 冷静さ mass
noun 処分 mass
noun 処刑 mass
noun 処女 person
noun 処女航海
noun 処方箋 mass
noun 処置 mass
noun 処罰 mass
noun 凧
noun 出会い event
noun 出典
noun 出力 mass
noun 出口
noun 出場者 person
noun 出席 mass
noun 出席者 person
noun 出張 event
noun 出所
noun 出来事 event
noun 出演者 person
noun 出版 mass
noun 出版物 mass
noun 出版社 person
noun 出生 mass event
noun 出生地 place
noun 出生証明書
noun 出産 mass event
noun 出発 mass event
noun 出荷
noun 出血 mass
noun 出費
noun 出身 mass
noun 刀 本
noun 刃
noun 分 duration
noun 分け前
noun 分別 mass
noun 分割 mass
noun 分子
noun 分数
noun 分析 mass
noun 分母
noun 分詞
noun 分野 place
noun 分量 container
noun 分間 duration
noun 分隊
noun 切り傷
noun 切り札
noun 切れ container
noun 切れ目
noun 切れ端 mass
noun 切手 枚
noun 切手収集家 person
noun 切符 枚
noun 刑
noun 刑事 person
noun 刑務所 mass place
noun 刑務所長 person
noun 列
noun 列車 vehicle
noun 初め
noun 初心者 person
noun 初版
noun 判事 person
noun 判断 mass
noun 判決
noun 別れ
noun 別れの手紙
noun 別れの挨拶 mass
noun 別荘 place
noun 利回り
noun 利子 mass
noun 利害 mass
noun 利息 mass
noun 利点 mass
noun 利率
noun 利用 mass
noun 利用者 person
noun 利益 mass
noun 到着 mass event
noun 制作 mass
noun 制度
noun 制御 mass
noun 制服 mass
noun 制汗剤
noun 制約
noun 制裁
noun 制限
noun 制限速度
noun 券 枚
noun 刺し傷
noun 刺激
noun 刺身 mass food
noun 削減
noun 前
noun 前夜
noun 前夫 person
noun 前妻 person
noun 前年
noun 前庭 place
noun 前払い
noun 前提
noun 前景 place
noun 前立腺 body
noun 前置詞
noun 前菜
noun 前足 body
noun 前進
noun 剣 本
noun 剥奪 mass
noun 副作用
noun 副大統領 person
noun 副社長 person
noun 副詞
noun 割り算 mass
noun 割れ目
noun 割合
noun 割引
noun 創業者 person
noun 創設者 person
noun 創造 mass
noun 創造力 mass
noun 創造性 mass
noun 創造者 person
noun 劇 event
noun 劇場 place
noun 力 mass
noun 力学 mass
noun 力量
noun 功績 mass
noun 加入者 person
noun 加速
noun 劣等 mass
noun 助け mass
noun 助けを求める声
noun 助力 mass
noun 助成金
noun 助手 person
noun 助産師 person
noun 助言 mass
noun 助詞
noun 努力 mass
noun 励まし mass
noun 労働 mass
noun 労働力
noun 労働時間
noun 労働条件
noun 労働組合
noun 労働者 person
noun 効き目 mass
noun 効果 mass
noun 効率 mass
noun 勇敢さ mass
noun 勇気 mass
noun 勉強 mass
noun 動き
noun 動作 mass
noun 動向
noun 動機
noun 動物 animal
noun 動物保護施設 place
noun 動物園 place
noun 動物虐待 mass
noun 動画
noun 動詞
noun 動議 mass
noun 勘
noun 勘定
noun 勘違い
noun 勝ち目 mass
noun 勝利
noun 勝算
noun 勝者 person
noun 勝負
noun 勢い mass
noun 勤勉 mass
noun 勤務 mass
noun 勤務日
noun 勤務時間
noun 勲章
noun 匂い
noun 包み container
noun 包丁 本
noun 包含 mass
noun 包帯
noun 包装 mass
noun 包装紙 mass
noun 化け物
noun 化合物
noun 化学 mass
noun 化学物質 substance
noun 化学肥料 mass substance
noun 化学薬品 substance
noun 化石
noun 化粧 mass
noun 北 mass place
noun 北京語 mass language
noun 北部 mass place
noun 区 place
noun 区分
noun 区域 place
noun 区画 place
noun 医学 mass substance
noun 医師 person
noun 医療 mass
noun 医者 person
noun 十セント硬貨
noun 十五分 duration
noun 十代の若者 person
noun 十分の一
noun 十字架
noun 十字路 place
noun 十年 duration
noun 十年間 duration
noun 千
noun 午前 daytime
noun 午前中 daytime
noun 午後 daytime
noun 半ズボン
noun 半分 mass
noun 半券
noun 半導体
noun 半島 place
noun 半径
noun 半数 mass
noun 半減期
noun 半球 place
noun 卑怯者 person
noun 卒業 mass event
noun 卒業アルバム
noun 卒業生 person
noun 卒業証書
noun 卓球 mass
noun 協会
noun 協力 mass
noun 協定 mass
noun 南 mass place
noun 南東 mass place
noun 南西 place mass
noun 南部 mass place
noun 単位
noun 単数形
noun 単純さ mass
noun 単語
noun 博士 person
noun 博士号
noun 博物館 place
noun 占い師 person
noun 占星術 mass
noun 占領
noun 印
noun 印刷 mass
noun 印象
noun 印鑑 animal
noun 危害 mass
noun 危機 mass
noun 危険 mass
noun 卵 個 food
noun 厄介者
noun 厚かましさ mass
noun 原作
noun 原則 mass
noun 原因
noun 原子
noun 原子力 mass
noun 原子力発電所 place
noun 原子爆弾
noun 原文
noun 原料
noun 原材料
noun 原油 mass substance
noun 原爆
noun 原理 mass
noun 原発 place
noun 原稿
noun 厳密さ mass
noun 参加 mass
noun 参加者 person
noun 参照 mass
noun 参考 mass
noun 友 person
noun 友だち person
noun 友人 person
noun 友情 mass
noun 友達 person
noun 双子 person
noun 双生児 person
noun 双眼鏡
noun 反乱 event
noun 反則
noun 反動主義者 person
noun 反対
noun 反射 mass
noun 反射神経
noun 反応
noun 反感
noun 反省 mass
noun 反逆罪 mass
noun 反逆者 person
noun 収入 mass
noun 収容所 place mass
noun 収益 mass
noun 収穫
noun 収穫量
noun 収集
noun 収集家 person
noun 叔母 person
noun 叔父 person
noun 取っ手
noun 取り巻き person
noun 取り扱い mass
noun 取り決め
noun 取引
noun 取扱説明書
noun 取締役 person
noun 受け入れ mass
noun 受け皿
noun 受付 mass
noun 受付係 person
noun 受信箱
noun 受刑者 person
noun 受取人 person
noun 受話器
noun 叙事詩
noun 口 body
noun 口ひげ body
noun 口喧嘩
noun 口実
noun 口座
noun 口笛
noun 口紅 mass
noun 口蓋 body
noun 口調
noun 口論
noun 口輪
noun 古典
noun 古本屋 place
noun 古道具 mass
noun 句
noun 句読法 mass
noun 句読点
noun 叫び
noun 叫び声
noun 召使い person
noun 可能性
noun 台所 place
noun 台本
noun 台風 event
noun 右
noun 右側
noun 司令官 person
noun 司会者 person
noun 司教 person
noun 司書 person
noun 司祭 person
noun 合併症
noun 合唱
noun 合唱団
noun 合図
noun 合意 mass
noun 合格 mass
noun 合流点 place
noun 合計
noun 合金
noun 合鍵
noun 吉日
noun 同僚 person
noun 同志
noun 同性愛 mass
noun 同情 mass
noun 同意 mass
noun 同時代の人 person
noun 同盟国 person
noun 同社 mass
noun 同窓会 event
noun 同等のもの
noun 同級生 person
noun 同義語
noun 同調圧力 mass
noun 同輩 person
noun 名
noun 名人 person
noun 名付け親 person
noun 名作
noun 名刺 枚
noun 名前
noun 名声 mass
noun 名字
noun 名所 mass
noun 名札
noun 名案
noun 名物
noun 名簿
noun 名言
noun 名詞
noun 名誉 mass
noun 吐き気 mass
noun 向上 mass
noun 君主 person
noun 君主制
noun 否定 mass
noun 含意
noun 吸い殻
noun 吸血鬼 person
noun 吹雪 event
noun 告発
noun 告白
noun 周り place
noun 周囲 place
noun 周期
noun 呪い
noun 呪文
noun 味 mass
noun 味噌 mass food
noun 味方 person
noun 味覚 body
noun 呼び出し
noun 呼び鈴
noun 呼吸 mass
noun 命 mass
noun 命令 mass
noun 命題
noun 和解 place
noun 和音
noun 和食 mass food
noun 咳
noun 咳止めシロップ mass
noun 哀れみ mass
noun 品
noun 品ぞろえ
noun 品位 mass
noun 品物
noun 品種 mass
noun 品質 mass
noun 哲学 mass
noun 哲学者 person
noun 哺乳動物 animal
noun 哺乳類 animal
noun 唇 body
noun 唾 mass substance
noun 商人 person
noun 商品
noun 商売 mass
noun 商店 軒 place
noun 商業 mass
noun 商標
noun 問い
noun 問い合わせ
noun 問題
noun 問題解決者 person
noun 啓示
noun 善 mass
noun 喉 body
noun 喉の痛み
noun 喘息 mass
noun 喜び mass
noun 喜劇 mass
noun 喝采
noun 喧嘩 event
noun 喧騒 mass
noun 喪失 mass
noun 喫煙 mass
noun 喫煙者 person
noun 喫茶店 place
noun 営業 mass
noun 嗅覚
noun 嘆願
noun 嘆願書
noun 嘘
noun 嘘つき person
noun 嘲笑 mass
noun 噂
noun 噂好き person
noun 噂話 mass
noun 器具
noun 器官
noun 器用さ mass
noun 噴水
noun 噴火 event
noun 囚人 person
noun 四分の一
noun 四半期
noun 四季
noun 四角
noun 四輪バギー vehicle
noun 回 unit
noun 回り道
noun 回帰線
noun 回復 mass
noun 回復力 mass
noun 回想 mass
noun 回答
noun 回覧
noun 回路
noun 回転 mass
noun 回転ドア
noun 回転木馬
noun 回転椅子
noun 団体
noun 団子 food
noun 団結 mass
noun 困難 mass
noun 図
noun 図書室 place
noun 図書館 place
noun 図表
noun 図面 mass
noun 固定観念
noun 固定電話
noun 国 place
noun 国会 mass
noun 国会議員 person
noun 国境 place
noun 国家 place
noun 国庫
noun 国旗
noun 国歌
noun 国民 person
noun 国民投票 event
noun 国王 person
noun 国立公園 place
noun 国籍 mass
noun 園芸 mass
noun 土 mass substance
noun 土のう
noun 土台
noun 土地 mass place
noun 土壌 mass substance
noun 土手 place
noun 土曜 day
noun 土曜日 day
noun 土産
noun 土砂崩れ event
noun 土砂降り event
noun 圧力 mass
noun 在庫 mass
noun 在庫一掃セール event
noun 地 mass place
noun 地ビール醸造所 place
noun 地下 vehicle
noun 地下室 place
noun 地下貯蔵室 place
noun 地下鉄 vehicle
noun 地位
noun 地元 place
noun 地元の人 person
noun 地区 place
noun 地図 枚
noun 地図帳 冊
noun 地域 place
noun 地域社会
noun 地帯 place
noun 地平線
noun 地形 mass place
noun 地所 place
noun 地方 place
noun 地滑り event
noun 地点
noun 地獄 place mass
noun 地球 mass place
noun 地球儀
noun 地球温暖化 mass
noun 地理 mass
noun 地雷
noun 地震 event
noun 地震学者 person
noun 地面 mass place
noun 地響き
noun 坂 place
noun 坂道 place
noun 均衡 mass
noun 型
noun 埋め合わせ mass
noun 城 place
noun 埠頭 place
noun 執事 person
noun 執筆 mass
noun 執行猶予 mass
noun 基地
noun 基本
noun 基準
noun 基礎
noun 基金
noun 堤防
noun 報告
noun 報告書
noun 報復 mass
noun 報道
noun 報道陣
noun 報酬
noun 場 place
noun 場合
noun 場所 place
noun 場面
noun 塀
noun 塊 container
noun 塔 place
noun 塚
noun 塩 mass food
noun 塩入れ
noun 境界 place
noun 墓 place
noun 墓地 place
noun 墓場 place
noun 増加
noun 増税
noun 墜落 event
noun 墜落事故 event
noun 壁
noun 壮観
noun 壮麗さ mass
noun 声
noun 声帯 body
noun 声明
noun 売り上げ
noun 売り場
noun 売り手 person
noun 売店 place
noun 壺 container
noun 変わり者 person
noun 変人 person
noun 変動
noun 変化 mass
noun 変形
noun 変数
noun 変更 mass
noun 変装 mass
noun 変身
noun 変速機 mass
noun 夏 mass season
noun 夏休み mass event
noun 夕ご飯 mass food
noun 夕べ mass daytime
noun 夕刊
noun 夕方 mass daytime
noun 夕方のニュース mass
noun 夕日 mass event
noun 夕暮れ mass daytime
noun 夕焼け mass event
noun 夕立
noun 夕食 mass food
noun 夕飯 mass food
noun 外
noun 外交 mass
noun 外交官 person
noun 外交政策 mass
noun 外人 person
noun 外側
noun 外出 mass event
noun 外務大臣 person
noun 外国人 person
noun 外国語
noun 外壁材
noun 外相 person
noun 外科医 person
noun 外見 mass
noun 外観 mass
noun 多数
noun 多様性 mass
noun 多言語話者 person
noun 夜 counted=晩 daytime
noun 夜中 mass daytime
noun 夜型人間 person
noun 夜明け mass daytime
noun 夜空 place
noun 夜間 daytime
noun 夜間学校 mass place
noun 夢
noun 夢想家 person
noun 大きさ mass
noun 大さじ container
noun 大人 person
noun 大会 event
noun 大佐 person
noun 大使 person
noun 大使館 place
noun 大切さ mass
noun 大勝利 mass
noun 大半
noun 大器晩成型 person
noun 大地 mass place
noun 大型ごみ箱
noun 大声
noun 大多数
noun 大失敗
noun 大好物
noun 大学 mass place
noun 大学の学位
noun 大学生 person
noun 大家 person
noun 大家さん person
noun 大富豪 person
noun 大工 person
noun 大志 mass
noun 大惨事 event
noun 大成功 mass
noun 大戦 mass event
noun 大文字
noun 大根 本 food
noun 大気
noun 大気汚染 mass
noun 大洋 place
noun 大混乱 mass
noun 大理石 mass substance
noun 大砲
noun 大統領 person
noun 大統領候補 person
noun 大統領選挙 event
noun 大群 container
noun 大聖堂 place
noun 大臣 person
noun 大草原 place
noun 大蛇 animal
noun 大衆
noun 大豆 mass food
noun 大通り place
noun 大部分 mass
noun 大金 mass
noun 大金持ち person
noun 大鎌
noun 大陸 place
noun 大雨 mass
noun 大雪 mass substance
noun 大騒ぎ mass
noun 大麦 mass food
noun 大麻 mass substance
noun 天 place mass
noun 天ぷら mass food
noun 天井
noun 天体物理学者 person
noun 天使 person
noun 天候 mass
noun 天国 place mass
noun 天才 person
noun 天文学 mass
noun 天文学者 person
noun 天気 mass
noun 天気予報
noun 天災 event
noun 天然ガス mass substance
noun 天然痘 mass
noun 天然資源
noun 天皇 person
noun 天窓
noun 太もも body
noun 太陽 mass
noun 太陽エネルギー mass
noun 太陽系
noun 太鼓
noun 夫 person
noun 夫人 person
noun 夫婦 person
noun 失敗 mass
noun 失敗作
noun 失望 mass
noun 失業 mass
noun 失業率
noun 失業者 person
noun 失礼 mass
noun 失踪
noun 奇跡
noun 奉仕 mass
noun 契約
noun 契約書
noun 奥 body
noun 奥さん person
noun 奥様 person
noun 奨学金
noun 奮闘
noun 女 person
noun 女たらし person
noun 女の人 person
noun 女の子 person
noun 女優 person
noun 女子 person
noun 女子トイレ place
noun 女子生徒 person
noun 女性 person
noun 女性実業家 person
noun 女房 person
noun 女王 person
noun 女神 person
noun 奴 person
noun 奴隷 person
noun 奴隷制 mass
noun 奴隷制度 mass
noun 好きな料理 food
noun 好きな映画
noun 好きな歌
noun 好きな色
noun 好み mass
noun 好事家 person
noun 好奇心 mass
noun 好意 mass
noun 好機 mass
noun 好物
noun 妊娠 mass
noun 妖精 person
noun 妥協 mass
noun 妬み mass
noun 妹 person
noun 妹さん person
noun 妻 person
noun 姉 person
noun 姉さん person
noun 姉ちゃん person
noun 姉妹 person
noun 姉貴 person
noun 始まり
noun 姑 person
noun 姓
noun 委員 person
noun 委員会
noun 姪 person
noun 姪っ子 person
noun 姫 person
noun 姿
noun 姿勢
noun 威厳 mass
noun 娘 person
noun 娘さん person
noun 娯楽 mass
noun 婚前契約
noun 婚約
noun 婚約者 person
noun 婦人 person
noun 婿 person
noun 媒体
noun 嫁 person
noun 嫉妬 mass
noun 嫌がらせ mass
noun 嫌なやつ person
noun 嫌悪 mass
noun 嫌悪感 mass
noun 子 person
noun 子どもたち person
noun 子ども達 person
noun 子供 person
noun 子供たち person
noun 子供時代 mass
noun 子供達 person
noun 子供部屋 place
noun 子孫 mass
noun 子宮 body
noun 子牛 頭 animal
noun 子犬 animal
noun 子猫 animal
noun 子羊 mass animal
noun 子豚 animal
noun 子音
noun 字
noun 字幕
noun 字引
noun 存在
noun 存在感 mass
noun 季節
noun 孤児 person
noun 孤児院 place
noun 学会 event
noun 学位 unit
noun 学年 mass
noun 学期
noun 学校 place mass
noun 学校の先生 person
noun 学業 mass
noun 学生 person
noun 学生証
noun 学科 place
noun 学習 mass
noun 学習者 person
noun 学習障害
noun 学者 person
noun 学術誌
noun 学説 mass
noun 学識 mass
noun 学費 mass
noun 学部生 person
noun 孫 person
noun 孫娘 person
noun 孫息子 person
noun 宅 place
noun 宇宙 mass
noun 宇宙人 person
noun 宇宙旅行 mass
noun 宇宙服
noun 宇宙空間 mass place
noun 宇宙船 vehicle
noun 宇宙飛行士 person
noun 守備 mass
noun 守護天使 person
noun 安全 mass
noun 安全保障 mass
noun 安全性 mass
noun 安堵 mass
noun 安定 mass
noun 安心 mass
noun 完了 mass
noun 完成 mass
noun 完璧さ mass
noun 完璧主義者 person
noun 宗教 mass
noun 宗派
noun 官僚制度 mass
noun 宙返り
noun 定休日 mass event
noun 定員 mass
noun 定年 mass
noun 定期券
noun 定期購読
noun 定義
noun 定職
noun 宛先
noun 宛名
noun 宝 mass
noun 宝くじ
noun 宝物 mass
noun 宝石
noun 宝石類 mass
noun 実 mass food
noun 実体
noun 実力 mass
noun 実業家 person
noun 実演 event
noun 実現 mass
noun 実行 mass
noun 実践 mass
noun 実験 event
noun 実験室 place
noun 客 person
noun 客室乗務員 person
noun 宣伝 mass
noun 宣教師 person
noun 宣言
noun 宮殿 place
noun 害 mass
noun 宴 event
noun 宴会 event
noun 家 place mass
noun 家主 person
noun 家事 mass
noun 家具 mass
noun 家内 person
noun 家宝
noun 家屋 軒 place
noun 家庭 place mass
noun 家庭教師 person
noun 家族 person mass
noun 家族の一員
noun 家業
noun 家畜 mass
noun 家系 mass
noun 家系図
noun 家賃 mass
noun 家路
noun 容体 mass
noun 容器 container
noun 容姿
noun 容態 mass
noun 容易さ mass
noun 容疑 mass
noun 容疑者 person
noun 容量 mass
noun 宿 place
noun 宿の主人 person
noun 宿命 mass
noun 宿屋 place
noun 宿泊 event
noun 宿泊施設 mass
noun 宿舎
noun 宿題 mass
noun 寄付
noun 寄宿学校 place
noun 密売 mass
noun 密度 mass
noun 密輸業者 person
noun 富 mass
noun 寒さ mass
noun 寒気
noun 寒波
noun 寓話
noun 寛大さ mass
noun 寛容 mass
noun 寝る前のお話
noun 寝る時間 mass
noun 寝具 mass
noun 寝台
noun 寝台車 person
noun 寝室 place
noun 寝床 mass
noun 寝袋
noun 審判 person
noun 審査員 person
noun 寮 place
noun 寸法
noun 寺 place
noun 寺院 place
noun 対戦相手 person
noun 対照 mass
noun 対立 mass
noun 対策
noun 対象
noun 寿司 mass food
noun 寿命
noun 封筒 枚
noun 専攻
noun 専門
noun 専門医 person
noun 専門家 person
noun 専門知識 mass
noun 射手 person
noun 射撃 event
noun 将来
noun 将校 person
noun 将軍 person
noun 尊厳 mass
noun 尊敬 mass
noun 尊重 mass
noun 尋問
noun 導入
noun 小さじ container
noun 小テスト
noun 小人 person
noun 小作農 person
noun 小児 person
noun 小冊子 冊
noun 小切手
noun 小包 container
noun 小声
noun 小売り mass
noun 小売業者 person
noun 小学校 place mass
noun 小屋 place
noun 小川 place
noun 小惑星
noun 小枝 本
noun 小石
noun 小船 vehicle
noun 小言 mass
noun 小説 冊
noun 小説家 person
noun 小論文
noun 小道 place
noun 小道具
noun 小遣い mass
noun 小銭 mass
noun 小鳥 羽 animal
noun 小麦 mass food
noun 小麦粉 mass food
noun 少し container
noun 少佐
noun 少女 person
noun 少年 person
noun 少数派
noun 就任式
noun 就任演説
noun 就寝時間 mass
noun 就職 mass
noun 就職面接 event
noun 尻 body
noun 尻尾 body
noun 尾 body
noun 尾根
noun 局
noun 局面
noun 屁理屈 mass
noun 居場所
noun 居残り mass
noun 居眠り
noun 居酒屋 place
noun 居間 place
noun 屋上 place
noun 屋内プール place
noun 屋台
noun 屋外プール place
noun 屋敷 place
noun 屋根
noun 屋根裏 place
noun 屋根裏部屋 place
noun 展示
noun 展示会 event
noun 展示品
noun 展覧会 event
noun 属性
noun 属格
noun 層 container
noun 履歴書
noun 山 place
noun 山火事 event
noun 山登り mass
noun 山脈 place
noun 山腹 place
noun 山道 place
noun 山頂 place
noun 岐路 place
noun 岩 mass
noun 岬
noun 岸 place mass
noun 峠
noun 峡谷 place
noun 峰
noun 島 place
noun 島民 person
noun 崇拝 mass
noun 崇拝者 person
noun 崖 place
noun 崩壊
noun 嵐 event
noun 川 place
noun 川岸 place
noun 州 place
noun 巡礼者 person
noun 巣 place
noun 巣穴 place
noun 巣箱
noun 工事 mass
noun 工事現場 place
noun 工作員 person
noun 工具
noun 工場
noun 工学 mass
noun 工業 mass
noun 工業化 mass
noun 工芸
noun 工芸品
noun 左手 body
noun 巨人 person
noun 巨石
noun 差 mass
noun 差し押さえ mass
noun 差出人 person
noun 差別 mass
noun 巻 mass
noun 巻き毛
noun 巻物
noun 市 place
noun 市場 place
noun 市外局番
noun 市役所 place mass
noun 市民 person
noun 市民権 mass
noun 市街 place
noun 市長 person
noun 布 枚 mass
noun 布団 mass
noun 帆
noun 帆船 vehicle
noun 希望 mass
noun 帝国 place
noun 師 person
noun 師匠 person
noun 席
noun 帰り
noun 帰り道
noun 帰国
noun 帰宅 mass event
noun 帰路
noun 帰還
noun 常識 mass
noun 常連 person
noun 常連客 person
noun 帽子
noun 幅 mass
noun 幕
noun 干し草 mass
noun 干ばつ mass
noun 干潮 mass
noun 平原 place
noun 平和 mass
noun 平和主義者 person
noun 平和条約
noun 平均 mass
noun 平手打ち
noun 平方キロメートル unit
noun 平方メートル unit
noun 平方根
noun 平日
noun 平等 mass
noun 平行線
noun 平野 place
noun 平静 mass
noun 年 duration
noun 年収 mass
noun 年寄り person
noun 年度
noun 年月 mass duration
noun 年表
noun 年金
noun 年鑑
noun 年長者 person
noun 年間 duration
noun 年齢 mass
noun 幸せ mass
noun 幸せ者 person
noun 幸福 mass
noun 幸運 mass
noun 幹
noun 幹線道路 place
noun 幹部 person
noun 幻想
noun 幻覚
noun 幼児 person
noun 幼少期 mass
noun 幼獣 animal
noun 幼稚園 mass place
noun 幼虫 animal
noun 幽霊
noun 幾何学 mass
noun 広告
noun 広告板
noun 広報担当者 person
noun 広場
noun 床 counted=階 place
noun 床屋 person
noun 床板
noun 序文
noun 底
noun 店 軒 place
noun 店主 person
noun 店員 person
noun 店長 person
noun 度 unit
noun 度胸 body
noun 座右の銘
noun 座布団
noun 座席
noun 庭 place
noun 庭園 place
noun 庭師 person
noun 廃墟
noun 廃棄物 mass
noun 廊下 place
noun 延長
noun 延長コード
noun 建物 place
noun 建築 mass
noun 建築家 person
noun 建築業者 person
noun 建設 mass
noun 建設作業員 person
noun 建設現場 place
noun 弁
noun 弁当 mass food
noun 弁解
noun 弁論大会 event
noun 弁護 mass
noun 弁護人 person
noun 弁護士 person
noun 式 event
noun 式典 event
noun 弓
noun 弓のこ
noun 弓道 mass
noun 弔辞
noun 引き出し
noun 引き分け
noun 引き受け手 person
noun 引き換え mass
noun 引き金
noun 引っ越し
noun 引っ越し祝い event
noun 引力 mass
noun 引用
noun 引用文
noun 引用符
noun 引退 mass
noun 弟 person
noun 弟さん person
noun 弟子 person
noun 弦 本 mass
noun 弱さ mass
noun 弱み mass
noun 弱点
noun 弱虫 person
noun 強さ mass
noun 強み mass
noun 強姦 mass
noun 強欲 mass
noun 強盗 person
noun 強盗事件 mass event
noun 強調 mass
noun 強迫性障害 mass
noun 弾
noun 弾丸
noun 弾薬 mass
noun 当地 place mass
noun 当局 mass
noun 当座預金口座
noun 彗星
noun 形 mass
noun 形勢
noun 形容詞
noun 形式 mass
noun 形成 mass
noun 彫り物 mass
noun 彫像
noun 彫刻 mass
noun 彫刻家 person
noun 影
noun 影響 mass
noun 影響力 mass
noun 役 mass
noun 役人 person
noun 役割
noun 役員 person
noun 役員会
noun 役所 place mass
noun 役立たず person
noun 役者 person
noun 彼女 person
noun 彼氏 person
noun 往復切符 枚
noun 征服 mass
noun 征服者 person
noun 待ち伏せ
noun 待ち時間
noun 待合室 place
noun 待遇 mass
noun 後 body
noun 後ろ body
noun 後任
noun 後半 mass
noun 後悔 mass
noun 後押し
noun 後援 mass
noun 後継者 person
noun 後輩 person
noun 後部
noun 後部座席
noun 徒歩圏内 mass
noun 従属節
noun 従業員 person
noun 得点
noun 復活 mass
noun 復習
noun 復興 mass
noun 復讐 mass
noun 循環 mass
noun 微熱 mass
noun 微笑
noun 微笑み
noun 徴収
noun 心
noun 心変わり
noun 心理 mass
noun 心理学 mass
noun 心理学者 person
noun 心臓 body
noun 心臓専門医 person
noun 心臓発作 event
noun 心配
noun 心配事
noun 心酔 mass
noun 必要 mass
noun 必要性 mass
noun 必需品 mass
noun 忌避者 person
noun 忍者 person
noun 忍耐 mass
noun 忍耐力 mass
noun 志願者 person
noun 忘却 mass
noun 応募者 person
noun 応接間 place
noun 応用
noun 応答
noun 忠告 mass
noun 忠誠 mass
noun 忠誠心 mass
noun 快楽 mass
noun 快適さ mass
noun 怒り mass
noun 思い mass
noun 思いやり mass
noun 思い出 mass
noun 思い込み
noun 思想 mass
noun 思想家 person
noun 思春期 mass
noun 思考 mass
noun 怠け者 person
noun 怠惰 mass
noun 怠慢 mass
noun 急ぎ
noun 急用 mass
noun 急行 vehicle
noun 急行列車 vehicle
noun 急進派 person
noun 急須
noun 性 mass
noun 性別 mass
noun 性差別主義者 person
noun 性格 mass
noun 性能 event mass
noun 性質 mass
noun 怪我 mass
noun 怪我人 person
noun 怪物
noun 恋 mass
noun 恋人 person
noun 恋愛 mass
noun 恐れ mass
noun 恐喝 mass
noun 恐喝者 person
noun 恐怖 mass
noun 恐怖心 mass
noun 恐怖感 mass
noun 恐竜 animal
noun 恥 mass
noun 恥ずかしさ mass
noun 恥辱 mass
noun 恨み
noun 恩人 person
noun 恩師 person
noun 恩恵
noun 恩赦 mass
noun 息 mass
noun 息子 person
noun 息子さん person
noun 恵み
noun 患者 person
noun 患者さん person
noun 悩み
noun 悪 mass
noun 悪党 person
noun 悪口
noun 悪夢
noun 悪役 person
noun 悪循環
noun 悪徳
noun 悪意 mass
noun 悪臭
noun 悪魔 person
noun 悲しさ mass
noun 悲しみ mass
noun 悲劇 mass
noun 悲嘆 mass
noun 悲観主義 mass
noun 悲観主義者 person
noun 悲鳴
noun 情け mass
noun 情勢
noun 情報 mass
noun 情報源
noun 情熱 mass
noun 惑星 place
noun 惨めさ mass
noun 惨事 event mass
noun 想像 mass
noun 想像力 mass
noun 意向
noun 意味 mass
noun 意図
noun 意地悪さ mass
noun 意志 mass
noun 意志力 mass
noun 意思 mass
noun 意思疎通 mass
noun 意欲 mass
noun 意義 mass
noun 意見 mass
noun 意見の相違 mass
noun 意識 mass
noun 愚かさ mass
noun 愚か者 person
noun 愚行 mass
noun 愛 mass
noun 愛しい人 person
noun 愛人 person
noun 愛国心 mass
noun 愛国者 person
noun 愛情 mass
noun 愛着
noun 愛読書
noun 感じ mass
noun 感動 mass
noun 感嘆 mass
noun 感情 mass
noun 感想
noun 感染 mass
noun 感染症 mass
noun 感覚 mass
noun 感触 mass
noun 感謝
noun 感謝の気持ち mass
noun 感銘
noun 慈善 mass
noun 慈悲 mass
noun 態度 mass
noun 慎重さ mass
noun 慣例
noun 慣習 mass
noun 慰め mass
noun 慰霊碑 place
noun 憎しみ mass
noun 憎悪 mass
noun 憤慨 mass
noun 憲法
noun 憲章
noun 憶測 mass
noun 懐かしさ mass
noun 懐中電灯
noun 懲役
noun 懸念 mass
noun 成人 person
noun 成分
noun 成功 mass
noun 成果
noun 成績 mass
noun 成績表
noun 成長 mass
noun 我が家 place mass
noun 我慢 mass
noun 戒厳令 mass
noun 戦い event
noun 戦争 mass event
noun 戦場 place
noun 戦士 person
noun 戦略
noun 戦術
noun 戦車
noun 戦闘 event mass
noun 戦闘機 person
noun 戸
noun 戸口 place
noun 戸棚
noun 房 container
noun 所 place
noun 所得 mass
noun 所得税
noun 所持品
noun 所有 mass
noun 所有権 mass
noun 所有物 mass
noun 所有者 person
noun 扁桃炎 mass
noun 扇子 person
noun 扇風機 台 person
noun 扉
noun 手 body
noun 手がかり
noun 手こぎボート vehicle
noun 手すり
noun 手ぬぐい
noun 手のひら body
noun 手の届く範囲 mass
noun 手伝い mass
noun 手入れ mass
noun 手助け mass
noun 手品
noun 手品師 person
noun 手帳 冊
noun 手当
noun 手押し車
noun 手数料
noun 手斧
noun 手本
noun 手榴弾
noun 手段
noun 手法
noun 手洗い place
noun 手直し
noun 手紙 通
noun 手続き
noun 手綱
noun 手荷物 mass
noun 手術 event mass
noun 手袋
noun 手触り mass
noun 手話 mass
noun 手違い
noun 手配
noun 手錠
noun 手間 mass
noun 手順
noun 手首 body
noun 才能 mass
noun 打ち上げ event
noun 打ち合わせ event
noun 打撃
noun 打撲
noun 打者 mass food
noun 払い戻し
noun 扱い mass
noun 批判 mass
noun 批評 mass
noun 批評家 person
noun 承認 mass
noun 承諾 mass
noun 技師 person
noun 技法
noun 技能 mass
noun 技術 mass
noun 技術者 person
noun 投入口
noun 投手 container
noun 投機 mass
noun 投獄 mass
noun 投球
noun 投票
noun 投票率
noun 投票用紙
noun 投稿 mass
noun 投資 mass
noun 投資家 person
noun 抗体
noun 抗生物質
noun 抗議 mass event
noun 抗議者 person
noun 折りたたみ椅子
noun 折り目
noun 折り紙 mass
noun 抜け穴
noun 抜粋
noun 披露宴 mass
noun 抱擁
noun 抵抗 mass
noun 押し入れ
noun 押収
noun 担任 person
noun 担当 mass
noun 担当者 person
noun 拍子
noun 拍手 mass
noun 拒否
noun 拒否権
noun 拒絶 mass
noun 拘留 mass
noun 招待
noun 招待状
noun 拠点 place
noun 括弧
noun 拳 body
noun 拳銃
noun 拷問 mass
noun 持ち主 person
noun 持ち合わせ mass
noun 持ち帰り mass food
noun 持ち物
noun 持久力 mass
noun 持参人 person
noun 持続時間
noun 指 本 body
noun 指先 body
noun 指名
noun 指定
noun 指導 mass
noun 指導力 mass
noun 指導者 person
noun 指揮 mass
noun 指揮者 person
noun 指数
noun 指示 mass
noun 指紋
noun 指輪
noun 指関節 body
noun 挑戦
noun 挙動 mass
noun 挨拶
noun 挫折
noun 振り込み
noun 振る舞い mass
noun 挿絵
noun 捕虜 person
noun 捕食者 animal
noun 捜査 mass
noun 捜査官 person
noun 捜索
noun 捜索令状
noun 捻挫
noun 掃除
noun 掃除婦 person
noun 掃除機 台
noun 授業 mass
noun 授業料 mass
noun 排出
noun 排気ガス mass
noun 排水口
noun 掘っ立て小屋 place
noun 掘り出し物
noun 掘削機 vehicle
noun 掛け算
noun 採用 mass
noun 探偵 person
noun 探偵小説
noun 探査機
noun 探査車 vehicle
noun 探検 event
noun 探検家 person
noun 探知機
noun 接着剤 mass substance
noun 接種 mass
noun 接続
noun 接触 mass
noun 接近
noun 控訴 mass
noun 推測
noun 推理小説 冊
noun 推薦
noun 措置
noun 掲示 mass
noun 描写 mass
noun 提出 mass
noun 提唱者 person
noun 提携 mass
noun 提案
noun 提灯
noun 提督 person
noun 握り
noun 握力
noun 援助 mass
noun 損 mass
noun 損失 mass
noun 損害 mass
noun 携帯 台
noun 携帯電話 台
noun 搾取 mass
noun 摂取量 mass
noun 摂食障害
noun 撤去 mass
noun 撤回 mass
noun 撤退 mass
noun 擁護者 person
noun 操り人形
noun 操作 event mass
noun 支え mass
noun 支出
noun 支店
noun 支度 mass
noun 支払い mass
noun 支持 mass
noun 支持者 person
noun 支援 mass
noun 支配 mass
noun 支配人 person
noun 支障
noun 改善 mass
noun 改正
noun 改良 mass
noun 改装
noun 改訂 mass
noun 改革 mass
noun 攻勢
noun 攻撃 event
noun 攻撃性 mass
noun 放射線 mass
noun 放心状態
noun 放火 mass
noun 放置 mass
noun 放送
noun 政党 event
noun 政府 mass
noun 政権 mass
noun 政治 mass
noun 政治家 person
noun 政策 mass
noun 故郷 place
noun 故障
noun 救世主 person
noun 救出 mass
noun 救助 mass
noun 救助隊員 person
noun 救命ボート vehicle
noun 救急救命士 person
noun 救急治療室 place
noun 救急箱
noun 救急車 vehicle
noun 救済 mass
noun 敗北 mass
noun 敗者 person
noun 教会 mass place
noun 教区 place
noun 教員 person
noun 教室 place
noun 教師 person
noun 教授 person
noun 教皇 person
noun 教科
noun 教科書 冊
noun 教習所の教官 person
noun 教育 mass
noun 教訓 event
noun 散弾銃
noun 散歩 event
noun 散策
noun 散髪
noun 敬意 mass
noun 敬礼
noun 数
noun 数字
noun 数学 mass
noun 数学者 person
noun 整備士 person
noun 整理
noun 敵 person
noun 敵意 mass
noun 敷地 place
noun 敷居
noun 敷物
noun 文
noun 文体 mass
noun 文化 mass
noun 文句
noun 文字
noun 文字列 mass
noun 文学 mass
noun 文明 mass
noun 文書
noun 文法 mass
noun 文章
noun 文脈 mass
noun 斑点
noun 料理 mass food
noun 料理人 person
noun 料理店 軒 place
noun 料理本 冊
noun 料金
noun 斜面 place
noun 斧
noun 断片
noun 新人 person
noun 新入生 person
noun 新入社員 person
noun 新兵 person
noun 新婚さん person
noun 新婚旅行 event
noun 新婦 person
noun 新居祝いのパーティー event
noun 新聞 mass substance
noun 新聞紙
noun 新聞記者 person
noun 新車 vehicle
noun 新郎 person
noun 新陳代謝
noun 方 person
noun 方向
noun 方向感覚
noun 方法
noun 方程式
noun 方角
noun 方言
noun 方針 mass
noun 施し
noun 施行 mass
noun 施設
noun 旅 event
noun 旅人 person
noun 旅券
noun 旅行 event
noun 旅行代理店 place
noun 旅行会社 place
noun 旅行者 person
noun 旅費
noun 旅館 place
noun 旋律
noun 旗
noun 日 duration
noun 日々 duration
noun 日なた mass
noun 日の出 mass event
noun 日よけ
noun 日付
noun 日傘 本
noun 日光 mass
noun 日取り
noun 日差し mass
noun 日常 mass
noun 日常生活 mass
noun 日曜 day
noun 日曜日 day
noun 日本人 person
noun 日本語 mass language
noun 日本酒 mass food
noun 日没 mass event
noun 日焼け mass
noun 日焼け止め mass substance
noun 日程
noun 日記
noun 日誌
noun 日課 mass
noun 日間 duration
noun 日陰 mass
noun 日食 event
noun 旦那 person
noun 旦那さん person
noun 旧友 person
noun 旧姓
noun 旧市街 place
noun 早口言葉
noun 早起きの人 person
noun 旬
noun 昆虫 animal
noun 昇給
noun 昇進 mass
noun 明かり mass
noun 明け方 mass daytime
noun 明るさ mass
noun 昏睡状態
noun 星
noun 星占い
noun 星座
noun 映像 mass
noun 映画 本
noun 映画館 place
noun 春 mass season
noun 春休み
noun 春巻き food
noun 昼 duration
noun 昼ごはん mass food
noun 昼ご飯 mass food
noun 昼の光 mass
noun 昼休み event
noun 昼寝
noun 昼間 duration
noun 昼食 mass food
noun 昼食時間 mass daytime
noun 昼飯 mass food
noun 時 mass daytime
noun 時代 mass
noun 時制
noun 時刻 mass duration
noun 時刻表
noun 時差ぼけ mass
noun 時期 mass duration
noun 時計
noun 時間 mass duration
noun 時間の無駄
noun 時間割
noun 時間厳守 mass
noun 時間帯
noun 晩 daytime
noun 晩ご飯 mass food
noun 晩飯 mass food
noun 普及
noun 普通預金口座
noun 景気
noun 景色
noun 晴天 mass
noun 暇 mass duration
noun 暑さ mass
noun 暖房 mass
noun 暖炉
noun 暗がり mass
noun 暗号 mass
noun 暗殺
noun 暗殺者 person
noun 暗証番号
noun 暗闇 mass
noun 暦
noun 暮らし
noun 暴力 mass
noun 暴動 event
noun 暴君 person
noun 暴徒
noun 暴行 mass
noun 暴風雨 event
noun 暴飲暴食 event
noun 曜日 duration
noun 曲 曲
noun 曲線
noun 更新
noun 更衣室 place
noun 書き取り
noun 書店 軒 place
noun 書式 mass
noun 書斎 mass
noun 書物 冊
noun 書籍 冊
noun 書道 mass
noun 書類 mass substance
noun 書類かばん
noun 書類棚
noun 曾祖父 person
noun 最中
noun 最低賃金 mass
noun 最低限
noun 最初
noun 最大限
noun 最小限
noun 最後
noun 最後の手段
noun 最愛の人 person
noun 最高
noun 最高経営責任者 person
noun 月 counted=か月 duration
noun 月光 mass
noun 月明かり mass
noun 月曜 day
noun 月曜日 day
noun 月桂樹
noun 月給
noun 月食 event
noun 有刺鉄線 mass
noun 有効化 mass
noun 有効期限
noun 有名人 person
noun 有権者 person
noun 有用性 mass
noun 有罪 mass
noun 有罪判決 mass
noun 服 着
noun 服従 mass
noun 服用量 container
noun 服装
noun 望み mass
noun 望遠鏡
noun 朝 daytime
noun 朝ごはん mass food
noun 朝ご飯 mass food
noun 朝型人間 person
noun 朝食 mass food
noun 朝飯 mass food
noun 朝飯前
noun 朝鮮語 mass language
noun 期待
noun 期末テスト event
noun 期末試験 event
noun 期間 duration
noun 期限
noun 木 本
noun 木々
noun 木こり person
noun 木の実 food
noun 木の葉 枚
noun 木曜 day
noun 木曜日 day
noun 木材 mass substance
noun 木琴
noun 木箱 container
noun 木綿 mass substance
noun 木陰 mass
noun 木靴
noun 未亡人 person
noun 未成年 person
noun 未成年者 person
noun 未来
noun 未舗装道路 place
noun 本 冊
noun 本の虫 person
noun 本土 place
noun 本屋 軒 place
noun 本屋さん place
noun 本当のこと mass
noun 本文 mass
noun 本棚
noun 本社 place
noun 本箱
noun 本能 mass
noun 本質 mass
noun 本部 place
noun 本題
noun 札 枚
noun 机
noun 材料 mass substance
noun 材木 mass substance
noun 村 place
noun 村人 person
noun 杖 本
noun 束 container
noun 条件 mass
noun 条約
noun 条項
noun 来客 person
noun 杭
noun 東 place mass
noun 東部 place mass
noun 松
noun 松の木
noun 松葉杖
noun 板 枚
noun 枕
noun 枕カバー
noun 林 place
noun 林檎 food
noun 果実 mass food
noun 果樹園 place
noun 果汁 mass food
noun 果物 mass food
noun 果肉 mass substance
noun 枝 本
noun 枠
noun 枢機卿 person
noun 柄
noun 染み
noun 染料 mass substance
noun 柔軟性 mass
noun 柔道 mass
noun 柱 本
noun 柳
noun 柵
noun 栄光 mass
noun 栄養 mass
noun 栄養士 person
noun 栄養失調 mass
noun 栄養素
noun 栓
noun 栓抜き
noun 栗 food
noun 校庭 place
noun 校舎 place mass
noun 校長 person
noun 校長先生 person
noun 株
noun 株価
noun 株式 mass
noun 株式市場 place
noun 核
noun 核兵器
noun 核心
noun 核戦争 mass event
noun 根
noun 根性
noun 根拠 mass place
noun 根気 mass
noun 根源
noun 格好 mass
noun 格子
noun 格差
noun 格言
noun 栽培 mass
noun 桁
noun 桃 個 food
noun 案
noun 案内 mass
noun 案内人 person
noun 桜
noun 桜の花
noun 桟橋 place
noun 桶
noun 梁
noun 梅 food
noun 梅毒 mass
noun 梅雨
noun 梨 個 food
noun 梯子
noun 棒 本
noun 棚
noun 森 place
noun 森林 place
noun 森林火災 event
noun 椅子
noun 植木屋 person
noun 植木鉢
noun 植民地 place
noun 植物
noun 植物学 mass
noun 植物学者 person
noun 植物相 mass
noun 椎骨 body
noun 検事 person
noun 検問
noun 検察官 person
noun 検査 event
noun 検査官 person
noun 検死
noun 検死官 person
noun 検疫 mass
noun 検索
noun 検索エンジン
noun 検証 mass
noun 検閲 mass
noun 業界 mass
noun 業績
noun 業者 person
noun 極度の疲労 mass
noun 極端
noun 楽しさ mass
noun 楽しみ mass
noun 楽器
noun 楽団
noun 楽園 mass place
noun 楽天家 person
noun 楽屋 place
noun 楽観主義 mass
noun 楽観主義者 person
noun 概念
noun 概要
noun 構成
noun 構成要素
noun 構造 mass
noun 槍 本
noun 様子
noun 様式 mass
noun 標本
noun 標準
noun 標的
noun 標識
noun 標高 mass
noun 模倣 mass
noun 模型
noun 模様
noun 権利
noun 権力 mass
noun 権威 mass
noun 権限 mass
noun 横
noun 横断
noun 横断幕
noun 横断歩道 place
noun 横木
noun 横柄さ mass
noun 横顔
noun 樫 mass
noun 樹木 本
noun 樹皮 mass
noun 樹脂 mass substance
noun 樽 container
noun 橋 place
noun 機会 mass
noun 機器 mass
noun 機嫌
noun 機械 台
noun 機械工学 mass
noun 機械類 mass
noun 機構 mass
noun 機知 mass
noun 機能
noun 機能性 mass
noun 機長 person
noun 機関
noun 機関車 vehicle
noun 檻
noun 欠乏 mass
noun 欠員
noun 欠如 mass
noun 欠席 mass
noun 欠点
noun 欠陥
noun 次元
noun 欲 mass
noun 欲望 mass
noun 欲求 mass
noun 欲求不満 mass
noun 歌 曲
noun 歌手 person
noun 歌舞伎 mass
noun 歌詞
noun 歓喜 mass
noun 歓迎
noun 正体
noun 正午 mass daytime
noun 正当防衛 mass
noun 正方形
noun 正直 mass
noun 正直さ mass
noun 正確さ mass
noun 正義 mass
noun 正門
noun 正面
noun 正面玄関 place
noun 武力 mass
noun 武器
noun 武士 person
noun 武術
noun 武道
noun 歩き方
noun 歩み
noun 歩行器 person
noun 歩行者 person
noun 歩道 place
noun 歩道橋 place
noun 歯 本 body
noun 歯ブラシ 本
noun 歯列矯正器
noun 歯医者 person
noun 歯医者の予約
noun 歯痛 mass
noun 歯磨き粉 mass substance
noun 歯科医 person
noun 歯茎 body
noun 歯車 mass
noun 歳 unit
noun 歳入 mass
noun 歳月 mass duration
noun 歴史 mass
noun 歴史家 person
noun 歴史書 冊
noun 死 mass
noun 死の床
noun 死の恐怖 mass
noun 死亡 mass
noun 死亡者
noun 死人 person
noun 死体
noun 死傷者 person
noun 死刑 mass
noun 死刑執行人 person
noun 死因
noun 死後硬直 mass
noun 死者 person
noun 死者数
noun 残り mass
noun 残り物 food
noun 残業 mass
noun 残留物 mass
noun 残虐さ mass
noun 残骸
noun 残高 mass
noun 殴打
noun 段
noun 段ボール mass substance
noun 段ボール箱 container
noun 段落
noun 段階 place
noun 殺し屋 person
noun 殺人 mass event
noun 殺人事件 mass event
noun 殺人犯 person
noun 殺人罪 mass event
noun 殺人者 person
noun 殺到
noun 殺害
noun 殻
noun 母 person
noun 母さん person
noun 母の日 mass
noun 母国 place
noun 母国語
noun 母親 person
noun 母語
noun 母語話者 person
noun 母音
noun 毒 mass substance
noun 毒液 mass
noun 毒薬 mass substance
noun 比率
noun 比較 mass
noun 毛 mass body
noun 毛布 枚
noun 毛皮 mass
noun 毛皮のコート
noun 毛糸 mass
noun 毛虫 animal
noun 氏名
noun 民主主義 mass
noun 民主主義者 person
noun 民主党員 person
noun 民兵
noun 民族 person
noun 民族主義者 person
noun 民族音楽 mass
noun 民謡
noun 民間人 person
noun 気
noun 気が進まないこと mass
noun 気まぐれ
noun 気体 mass substance
noun 気候
noun 気候変動 mass
noun 気分
noun 気性
noun 気持ち mass
noun 気持ち悪いやつ person
noun 気晴らし
noun 気温 mass
noun 気球
noun 気絶
noun 気象予報士 person
noun 水 mass substance
noun 水しぶき
noun 水たまり
noun 水ぶくれ
noun 水ぼうそう mass
noun 水仙
noun 水位
noun 水兵 person
noun 水分 mass substance
noun 水差し container
noun 水平線
noun 水彩画 mass
noun 水族館
noun 水晶 mass
noun 水曜 day
noun 水曜日 day
noun 水槽
noun 水泡
noun 水泳 mass
noun 水泳選手 person
noun 水準
noun 水漏れ
noun 水牛 頭 animal
noun 水球 mass
noun 水着
noun 水筒 place
noun 水素 mass substance
noun 水路 place
noun 水道水 mass substance
noun 水道管
noun 水鉄砲
noun 水銀 mass substance
noun 水面
noun 氷 mass substance
noun 氷山
noun 氷河 place
noun 永遠 mass
noun 求婚
noun 汗 mass substance
noun 汚れ
noun 汚れ仕事 mass
noun 汚染 mass
noun 汚職 mass
noun 池 place
noun 決まり mass
noun 決勝 event
noun 決勝戦 event
noun 決勝進出者 person
noun 決定
noun 決心
noun 決意
noun 決断
noun 決議
noun 決闘 event
noun 汽笛
noun 汽車 vehicle
noun 沈黙 mass
noun 没落
noun 油 mass substance
noun 油脂 mass substance
noun 治世
noun 治療 mass
noun 治療法
noun 治療薬
noun 沼 place
noun 沿岸 place
noun 泉 mass season
noun 法 mass
noun 法人
noun 法令
noun 法則 mass
noun 法廷 mass place
noun 法律 mass
noun 法律事務所
noun 法案
noun 法王 person
noun 泡
noun 泡立て器
noun 波
noun 波止場 place
noun 波長
noun 泣き声
noun 泣き虫 person
noun 泣き言 mass
noun 泥 mass substance
noun 泥棒 person
noun 注
noun 注射
noun 注意 mass
noun 注文 mass
noun 注目 mass
noun 泳ぎ mass
noun 泳ぎ手 person
noun 洋服 着
noun 洋服だんす
noun 洗剤 mass substance
noun 洗濯 mass
noun 洗濯機 台
noun 洗濯物 mass
noun 洗礼
noun 洗脳 mass
noun 洗面器
noun 洞察力 mass
noun 洞穴 place
noun 洞窟 place
noun 津波 event
noun 洪水 event
noun 活動 mass
noun 活動家 person
noun 活字 mass
noun 活気 mass
noun 流し
noun 流れ
noun 流れ星
noun 流体 mass substance
noun 流感 mass
noun 流星
noun 流星体
noun 流産
noun 流血 mass
noun 流行 mass
noun 浜辺 place
noun 浪費 mass
noun 浪費家 person
noun 浮気
noun 浮浪者 person
noun 浴室 place
noun 浴槽
noun 海 mass place
noun 海兵隊員 person
noun 海外旅行 event
noun 海岸 place
noun 海岸線 place
noun 海峡
noun 海抜 mass
noun 海水 mass substance
noun 海水パンツ
noun 海洋 place
noun 海洋学者 person
noun 海流
noun 海苔 mass
noun 海藻 mass
noun 海賊 person
noun 海軍
noun 海軍基地 place
noun 海辺 place
noun 海面 mass
noun 浸水 mass
noun 消しゴム
noun 消化 mass
noun 消火器
noun 消火栓
noun 消費 mass
noun 消費期限
noun 消費者 person
noun 消防士 person
noun 消防署
noun 涙
noun 液体 mass substance
noun 淑女 person
noun 淡水 mass substance
noun 深さ mass
noun 深呼吸 mass
noun 深夜 mass daytime
noun 深酒 event
noun 混乱
noun 混合物
noun 混沌 mass
noun 添乗員 person
noun 添付ファイル
noun 清掃
noun 清掃員 person
noun 清潔さ mass
noun 渇き mass
noun 渇望
noun 渋滞
noun 減少
noun 減速
noun 温室 place
noun 温室効果
noun 温室効果ガス
noun 温度 mass
noun 温度計
noun 温暖化 mass
noun 測定
noun 港 place mass
noun 港湾 place
noun 湖 place
noun 湯 mass substance
noun 湯のみ container
noun 湯気 mass substance
noun 湯船
noun 湾 place
noun 湿地 place
noun 湿度 mass
noun 湿気 mass
noun 満了 mass
noun 満月
noun 満潮 mass
noun 満足
noun 満開 mass
noun 源
noun 準備 mass
noun 溝 place
noun 溶岩 mass substance
noun 溺死 mass
noun 滑り台
noun 滝 place
noun 滞在 event
noun 滴 container
noun 漁師 person
noun 漁業 mass
noun 漁獲
noun 漁獲量
noun 漂白剤 mass substance
noun 漆喰 mass substance
noun 漏れ
noun 演劇 mass
noun 演奏 event mass
noun 演奏会 event
noun 演奏者 person
noun 演技 mass
noun 演説 mass
noun 漢字
noun 漫画 冊
noun 漫画本 冊
noun 漬物 food
noun 潔白 mass
noun 潜在能力 mass
noun 潜水艦 vehicle
noun 潮
noun 潰瘍
noun 激しさ mass
noun 激怒 mass
noun 激痛
noun 濃度 mass
noun 瀬戸際
noun 火 mass
noun 火事 mass
noun 火口 place
noun 火山 place
noun 火山の噴火 event
noun 火星人 person
noun 火曜 day
noun 火曜日 day
noun 火災 mass
noun 火花
noun 火薬 mass substance
noun 灯 mass
noun 灯台 place
noun 灯油 mass substance
noun 灰 mass substance
noun 灰皿
noun 災害 event mass
noun 災難 event mass
noun 炎
noun 炎症
noun 炭水化物
noun 炭素 mass substance
noun 点
noun 点字 mass
noun 点数
noun 点検 mass
noun 為替レート
noun 無力感 mass
noun 無実 mass
noun 無政府状態 mass
noun 無法者 person
noun 無知 mass
noun 無礼 mass
noun 無神論者 person
noun 無秩序 mass
noun 無罪 mass
noun 無能 mass
noun 無視 mass
noun 無駄 mass
noun 無駄遣い
noun 焦り mass
noun 焦点 mass
noun 焼きもち mass
noun 煙 mass substance
noun 煙探知機
noun 煙突
noun 照明 mass
noun 熊 頭 animal
noun 熊手
noun 熱 mass
noun 熱帯 place
noun 熱帯雨林 place
noun 熱意 mass
noun 熱気球 vehicle
noun 熱狂 mass
noun 燃料 mass substance
noun 爆弾
noun 爆撃機 vehicle
noun 爆発 event
noun 爆発物
noun 爆音
noun 爆風
noun 爪
noun 爪切り
noun 爬虫類 animal
noun 父 person
noun 父さん person
noun 父親 person
noun 片思い
noun 片手 body
noun 片手鍋
noun 版
noun 版画 mass
noun 牛 頭 animal
noun 牛ひき肉 mass food
noun 牛乳 mass food
noun 牛肉 mass food
noun 牡蠣 animal
noun 牢屋 place mass
noun 牧場 place
noun 牧師 person
noun 牧草地 place
noun 物
noun 物乞い person
noun 物事
noun 物件 mass
noun 物体
noun 物価
noun 物干し綱
noun 物理 mass
noun 物理学 mass
noun 物理学者 person
noun 物置 place
noun 物語
noun 物質 mass
noun 物音 mass
noun 特価
noun 特売
noun 特徴
noun 特性
noun 特権
noun 特派員 person
noun 特許
noun 特質
noun 犠牲 mass
noun 犠牲者 person
noun 犬 animal
noun 犬の飼い主 person
noun 犬小屋 place
noun 犯人 person
noun 犯罪 mass
noun 犯罪者 person
noun 犯行現場 place
noun 状態 place
noun 状況
noun 狂人 person
noun 狂信者 person
noun 狂気 mass
noun 狂犬病 mass
noun 狐 animal
noun 狙い
noun 狙撃手 person
noun 狩り mass
noun 狩人 person
noun 狩猟 mass
noun 独占
noun 独房
noun 独立 mass
noun 独裁 mass
noun 独裁者 person
noun 独身男性 person
noun 狼 animal
noun 狼男
noun 猛吹雪
noun 猟師 person
noun 猫 animal
noun 猫ちゃん animal
noun 献立
noun 献身 mass
noun 猿 animal
noun 猿ぐつわ
noun 獣 animal
noun 獣医 person
noun 獲物 mass
noun 玄関
noun 率
noun 率直さ mass
noun 玉
noun 玉ねぎ 個 food
noun 王 person
noun 王位
noun 王冠
noun 王国 place
noun 王女 person
noun 王妃 person
noun 王子 person
noun 王子様 person
noun 王座
noun 王様 person
noun 珍味
noun 現在
noun 現場
noun 現場監督 person
noun 現実 mass
noun 現象
noun 現金 mass
noun 球
noun 球体
noun 球場 place
noun 球根
noun 理容師 person
noun 理屈 mass
noun 理性 mass
noun 理想
noun 理由 mass
noun 理科 mass
noun 理解 mass
noun 理解力 mass
noun 理論 mass
noun 理髪店 place
noun 琥珀 mass substance
noun 環境
noun 環境保護 mass
noun 環境問題
noun 瓦 枚
noun 瓶 counted=本 container
noun 甘いもの food
noun 甘草 mass food
noun 生え際
noun 生きる意志
noun 生き写し
noun 生き方
noun 生き物 animal
noun 生け垣
noun 生ごみ mass
noun 生まれ変わり mass
noun 生命 mass
noun 生地 mass
noun 生姜 mass food
noun 生存 mass
noun 生存者 person
noun 生年月日
noun 生徒 person
noun 生息地 place
noun 生態系
noun 生殖能力 mass
noun 生活 mass
noun 生活の質
noun 生活保護 mass
noun 生活様式
noun 生活水準
noun 生活環境
noun 生活費
noun 生涯 duration
noun 生物 animal
noun 生物学 mass
noun 生物学者 person
noun 生理 duration
noun 生理用ナプキン
noun 生産 mass
noun 生産性 mass
noun 生産者 person
noun 生産量 mass
noun 生計
noun 産業 mass
noun 産物
noun 甥 person
noun 甥っ子 person
noun 用 mass
noun 用事 mass
noun 用務員 person
noun 用心 mass
noun 用心棒 person
noun 用意 mass
noun 用法 mass
noun 用紙 枚 mass substance
noun 用語
noun 用途 mass
noun 田舎 place
noun 由来 mass
noun 甲板 place mass
noun 甲状腺 body
noun 甲虫 animal
noun 申し出
noun 申し立て
noun 申し訳
noun 申し込み
noun 申告
noun 申請
noun 申請書
noun 申込書
noun 男 person mass
noun 男の人 person mass
noun 男の子 person
noun 男やもめ person
noun 男らしさ mass
noun 男子 person
noun 男子学生クラブ
noun 男性 person mass
noun 町 place
noun 町外れ place
noun 町役場 place
noun 町長 person
noun 画像
noun 画家 person
noun 画廊 place
noun 画面
noun 界隈 place
noun 畏敬の念 mass
noun 畑 place
noun 留め金
noun 留学 mass
noun 留守 mass
noun 留守番電話
noun 留置場 place mass
noun 略語
noun 番
noun 番人 person
noun 番号
noun 番犬 animal
noun 番組 event
noun 異母兄弟 person
noun 異母姉妹 person
noun 異端者 person
noun 異論
noun 異議
noun 畳
noun 疑い mass
noun 疑問
noun 疑問符
noun 疑念
noun 疑惑 mass
noun 疫病
noun 疲れ mass
noun 疲労 mass
noun 疾患 mass
noun 病 mass
noun 病人 person
noun 病棟 place
noun 病気 mass
noun 病状 mass
noun 病院 mass place
noun 症候群
noun 症状
noun 痕跡
noun 痛み mass
noun 痛み止め
noun 療法 mass
noun 癌 mass
noun 癒し mass
noun 癖 mass
noun 発作
noun 発信者 person
noun 発信音
noun 発売
noun 発射 event
noun 発展 mass
noun 発展途上国 place
noun 発想
noun 発掘
noun 発明
noun 発明品
noun 発明家 person
noun 発汗 mass
noun 発生 event
noun 発疹
noun 発行部数 mass
noun 発表
noun 発表者 person
noun 発見
noun 発言
noun 発達 mass
noun 発電所 place
noun 発音 mass
noun 登場人物 mass
noun 登山 mass
noun 登山者 person
noun 登録 mass
noun 登録用紙
noun 登録簿
noun 白 mass
noun 白ワイン mass food
noun 白昼夢
noun 白樺
noun 白色 mass
noun 白血病 mass
noun 白鳥 羽 animal
noun 百
noun 百万
noun 百万長者 person
noun 百科事典
noun 百貨店 place
noun 的
noun 皇帝 person
noun 皮 body mass
noun 皮むき器
noun 皮肉 mass
noun 皮膚 body mass
noun 皿 枚 container
noun 皿洗い mass
noun 盆地
noun 盗み mass
noun 盗作 mass
noun 盗難 mass
noun 監査
noun 監獄 mass place
noun 監督 person
noun 監督者 person
noun 監禁 mass
noun 監視 mass
noun 監視カメラ 台
noun 目 body
noun 目つき
noun 目と鼻の先
noun 目の錯覚
noun 目上の人 person
noun 目医者 person
noun 目印
noun 目撃者 person
noun 目標
noun 目玉焼き food
noun 目的 mass
noun 目的地 place
noun 目的語
noun 目立ちたがり屋 person
noun 目覚まし
noun 目覚まし時計
noun 目隠し
noun 盲人 person
noun 盲導犬 animal
noun 盲腸 body
noun 直径 mass
noun 直感
noun 直行便
noun 相互作用 mass
noun 相対性 mass
noun 相対性理論
noun 相手 person
noun 相撲 mass
noun 相棒 person
noun 相続 mass
noun 相続人 person
noun 相談 mass
noun 相違 mass
noun 盾
noun 眉 body
noun 眉毛 body
noun 看守 person
noun 看板
noun 看護 mass
noun 看護婦 person
noun 看護師 person
noun 県 place
noun 真ん中
noun 真似 mass
noun 真夜中 mass daytime
noun 真実 mass
noun 真意
noun 真昼 mass daytime
noun 真水 mass substance
noun 真珠
noun 真珠のネックレス
noun 真理 mass
noun 真相 mass
noun 真空
noun 真鍮 mass substance
noun 眠り mass
noun 眺め
noun 眼帯
noun 眼科医 person
noun 眼鏡
noun 着ぐるみ
noun 着信音
noun 着物
noun 着陸
noun 睡眠 mass
noun 睡眠薬
noun 瞑想 mass
noun 瞬間 duration
noun 瞳 body
noun 瞳孔 person
noun 矛盾
noun 矢 本
noun 矢印
noun 知ったかぶり person
noun 知らせ mass
noun 知らない人 person
noun 知り合い person
noun 知事 person
noun 知人 person
noun 知性 mass
noun 知恵 mass
noun 知能 mass
noun 知覚 mass
noun 知識 mass
noun 知識人 person
noun 短パン
noun 短剣
noun 短所
noun 短編小説
noun 短距離走
noun 石 mass substance
noun 石油 mass substance
noun 石油掘削装置 place
noun 石炭 mass substance
noun 石鹸 mass substance
noun 砂 mass substance
noun 砂の城
noun 砂場 place
noun 砂州 place
noun 砂時計
noun 砂浜 place
noun 砂漠 place
noun 砂糖 mass food
noun 研修医 person
noun 研究 mass
noun 研究室 place
noun 研究所 place
noun 研究者 person
noun 砦 place
noun 砲兵隊 mass
noun 破傷風 mass
noun 破壊 mass
noun 破局 event
noun 破滅
noun 破片
noun 破産 mass
noun 硫黄 mass substance
noun 硬さ mass
noun 硬貨 枚
noun 碑文
noun 確信 mass
noun 確実性 mass
noun 確率 mass
noun 確認 mass
noun 磁器 mass substance
noun 磁場
noun 磁石
noun 示唆
noun 礼
noun 礼儀
noun 礼儀作法 mass
noun 礼儀正しさ mass
noun 礼拝 mass
noun 礼拝堂 place
noun 社 mass
noun 社会 mass
noun 社会主義 mass
noun 社会主義者 person
noun 社会保障番号
noun 社会学 mass
noun 社員 person
noun 社長 person
noun 祈り mass
noun 祖先 person
noun 祖国 place
noun 祖母 person
noun 祖父 person
noun 祖父母 person
noun 祝日 mass event
noun 祝福
noun 神 person
noun 神様 person
noun 神殿 place
noun 神父 person
noun 神社 place
noun 神秘
noun 神経 body
noun 神経の参った人
noun 神経科医 person
noun 神話
noun 票
noun 祭り event
noun 祭壇
noun 禁止
noun 禁止令
noun 福祉 mass
noun 私事
noun 私生活
noun 私立学校 place
noun 私立探偵 person
noun 私道 place
noun 秋 season mass
noun 科学 mass
noun 科学技術 mass
noun 科学者 person
noun 科目
noun 秒 duration
noun 秘密
noun 秘密主義 mass
noun 秘密兵器
noun 秘書 person
noun 秘訣
noun 秩序 mass
noun 称賛 mass
noun 移住 mass
noun 移住者 person
noun 移動 mass
noun 移植
noun 移民 person
noun 移行 mass
noun 程度 unit
noun 税 mass
noun 税率
noun 税金 mass
noun 税関
noun 税関職員 person
noun 種
noun 種類
noun 稲 mass food
noun 稲妻 mass
noun 稼ぎ
noun 稼ぎ手 person
noun 穀物 mass
noun 積み木
noun 積み荷
noun 穴
noun 穴居人 person
noun 空 place
noun 空き
noun 空き地 place
noun 空き巣 person
noun 空き時間 mass
noun 空室
noun 空想 mass
noun 空手 mass
noun 空欄
noun 空気 mass substance
noun 空港 place
noun 空瓶 container
noun 空白
noun 空腹 mass
noun 空調 mass
noun 空間 mass
noun 突堤
noun 窃盗 mass
noun 窃盗症の人 person
noun 窒素 mass substance
noun 窓
noun 窓ガラス 枚
noun 窓側の席
noun 窓口係 person
noun 立ち退き mass
noun 立場
noun 立方体
noun 立法 mass
noun 竜 animal
noun 竜巻
noun 章
noun 童話
noun 童貞 person
noun 端
noun 端末 place
noun 競争 event mass
noun 競争相手 person
noun 競売 event
noun 競技 event mass
noun 競技会 event mass
noun 競技場 place
noun 競走 event mass
noun 竹 mass substance
noun 竹馬
noun 竿 本
noun 笑い
noun 笑いもの
noun 笑い声 mass
noun 笑み
noun 笑顔
noun 笛
noun 笛吹き person
noun 第二言語
noun 筆 本
noun 筆箱
noun 筆者 person
noun 筆跡 mass
noun 筋
noun 筋肉 body mass
noun 筋肉痛
noun 答
noun 答え
noun 答案 mass substance
noun 策
noun 策略
noun 箇所 place
noun 算数 mass
noun 管 本
noun 管理 mass
noun 管理人 person
noun 管理者 person
noun 箱 container
noun 箸
noun 節
noun 節度 mass
noun 節目
noun 範囲 mass
noun 簿記 mass
noun 米 mass food
noun 粉 mass substance
noun 粉屋 person
noun 粒 mass
noun 粒子
noun 粘り強さ mass
noun 粘土 mass substance
noun 粘液 mass substance
noun 精力 mass
noun 精度 mass
noun 精神
noun 精神構造
noun 精神疾患
noun 精神科医 person
noun 精肉店 place
noun 糖尿病 mass
noun 糖尿病患者 person
noun 糸 本 mass
noun 糸巻き container
noun 約束
noun 紅茶 mass food
noun 納屋 place
noun 納戸
noun 納税者 person
noun 純粋主義者 person
noun 紙 枚 mass substance
noun 紙吹雪 mass
noun 紙幣 枚
noun 紙飛行機
noun 級友 person
noun 紛争 mass
noun 素人 person
noun 素数
noun 素材 mass substance
noun 素質 mass
noun 索引
noun 細片 container
noun 細胞
noun 細菌
noun 細部 mass
noun 紳士 person
noun 紹介
noun 終わり
noun 終業時間 mass
noun 終点 place
noun 終電 vehicle
noun 組 container
noun 組み合わせ
noun 組み立て
noun 組み立てライン
noun 組合
noun 組織 mass
noun 絆
noun 絆創膏 枚
noun 経営 mass
noun 経営者 person
noun 経営陣 mass
noun 経歴
noun 経済
noun 経済学 mass
noun 経済学者 person
noun 経済状況
noun 経費
noun 経路
noun 経験 mass
noun 結び目
noun 結婚 mass
noun 結婚式 event
noun 結婚指輪
noun 結婚生活
noun 結婚記念日 event
noun 結晶 mass
noun 結末
noun 結果
noun 結核 mass
noun 結論
noun 給与
noun 給与台帳
noun 給仕助手 person
noun 給料 mass
noun 給料日 mass
noun 統一 mass
noun 統合 mass
noun 統計
noun 絵 枚
noun 絵の具 mass substance
noun 絵はがき 枚
noun 絵画 枚 mass
noun 絵筆 本
noun 絶望 mass
noun 絶滅 mass
noun 絹 mass substance
noun 継ぎ
noun 継子 person
noun 継承 mass
noun 継母 person
noun 継父 person
noun 維持 mass
noun 綱 本 mass
noun 網
noun 綴り mass
noun 綿 mass substance
noun 綿ぼこり
noun 綿菓子 mass food
noun 緊張 mass
noun 緊急事態
noun 緊急性 mass
noun 総会 event
noun 総理 person
noun 総理大臣 person
noun 総額
noun 緑 mass
noun 緑内障 mass
noun 緑色 mass
noun 緑茶 mass food
noun 線 本
noun 線路
noun 線香 本
noun 締め切り
noun 編集者 person
noun 練習 mass
noun 練習問題 mass
noun 縁
noun 縁石
noun 縄 本 mass
noun 縄張り place mass
noun 縞
noun 縫い目
noun 繁殖 mass
noun 繁華街 place mass
noun 繊維 mass
noun 繰り返し mass
noun 缶 container
noun 缶切り
noun 缶詰 container
noun 罠
noun 罪 mass
noun 罪のない嘘
noun 罪人 person
noun 罪悪感 mass
noun 罰 mass
noun 罰則
noun 罰金
noun 署名
noun 羅針盤
noun 羊 animal
noun 羊毛 mass substance
noun 美 mass
noun 美しさ mass
noun 美人 mass
noun 美人コンテスト event
noun 美容師 person
noun 美容院 place
noun 美徳 mass
noun 美術 mass
noun 美術品 mass
noun 美術館 place
noun 群れ container
noun 群衆
noun 群集
noun 羨望 mass
noun 義兄 person
noun 義務 mass
noun 義務感
noun 義妹 person
noun 義姉 person
noun 義弟 person
noun 義母 person
noun 義父 person
noun 義理の両親 person
noun 義理の兄 person
noun 義理の兄弟 person
noun 義理の妹 person
noun 義理の姉 person
noun 義理の姉妹 person
noun 義理の娘 person
noun 義理の弟 person
noun 義理の息子 person
noun 義理の母 person
noun 義理の父 person
noun 義足
noun 羽 body
noun 羽根
noun 習得 mass
noun 習慣 mass
noun 習慣の生き物
noun 翻訳 mass
noun 翻訳家 person
noun 翻訳者 person
noun 翼 body
noun 老人 person
noun 老人ホーム place
noun 老化 mass
noun 老夫婦 person
noun 老年 mass
noun 老後 mass
noun 老眼鏡
noun 考え mass
noun 考えるまでもないこと
noun 考え方
noun 考古学 mass
noun 考古学者 person
noun 考慮 mass
noun 者 person
noun 耳 body
noun 耳たぶ body
noun 耳の痛み mass
noun 聖人 person
noun 聖域 place
noun 聖書
noun 聖歌隊
noun 聞き手 person
noun 聞こえる範囲 mass
noun 聴力 event mass
noun 聴衆
noun 職
noun 職人 person
noun 職務 mass
noun 職員 person
noun 職業
noun 肉 mass food
noun 肉体 body
noun 肉体労働者 person
noun 肉屋 person
noun 肋骨 本 body
noun 肌 body mass
noun 肌着
noun 肖像画
noun 肘 body
noun 肘掛け椅子
noun 肝心なこと
noun 肝臓 body mass
noun 肥料 mass substance
noun 肥満 mass
noun 肩 body
noun 肩書き
noun 育ち mass
noun 肺 body
noun 肺炎 mass
noun 胃 body
noun 胃痛
noun 背 mass
noun 背丈 mass
noun 背中 body
noun 背広 着
noun 背景
noun 背骨 body
noun 胸 body
noun 胸像
noun 胸焼け mass
noun 能力 mass
noun 能率 mass
noun 脂肪 mass substance
noun 脅し
noun 脅威
noun 脅迫
noun 脇腹
noun 脇道 place
noun 脈
noun 脈拍
noun 脚 本 body
noun 脚本
noun 脱出 mass
noun 脱税 mass
noun 脱脂乳 mass food
noun 脳 body
noun 脳卒中
noun 腎臓 body
noun 腐敗 mass
noun 腕 本 body
noun 腕前 mass
noun 腕時計
noun 腕白小僧 person
noun 腕立て伏せ 回
noun 腫れ
noun 腫瘍
noun 腰 body
noun 腰痛 mass
noun 腸 body
noun 腹 body
noun 腹痛
noun 腹筋運動
noun 膀胱 body
noun 膝 body
noun 膿 mass substance
noun 臆病 mass
noun 臆病者 person
noun 臓器
noun 自伝
noun 自信 mass
noun 自制心 mass
noun 自助 mass
noun 自動販売機 台
noun 自動車 vehicle
noun 自動車産業
noun 自営業者 person
noun 自宅 place mass
noun 自宅軟禁 mass
noun 自尊心 mass
noun 自己
noun 自慢 mass
noun 自我
noun 自撮り
noun 自暴自棄 mass
noun 自殺 mass
noun 自然 mass
noun 自然の法則
noun 自然災害 event
noun 自爆テロ犯 person
noun 自由 mass
noun 自由の女神
noun 自由主義者 person
noun 自由時間 mass
noun 自白
noun 自立 mass
noun 自衛 mass
noun 自覚 mass
noun 自販機 台
noun 自責の念 mass
noun 自転車 vehicle
noun 至福 mass
noun 興味 mass
noun 興奮 mass
noun 舌 body
noun 舗道 mass place
noun 舞台 place
noun 航海 event
noun 航空会社
noun 航空便 mass
noun 航空写真
noun 航空機 vehicle
noun 船 vehicle
noun 船乗り person
noun 船体
noun 船員 person
noun 船室 place
noun 船尾
noun 船旅 event
noun 船積み
noun 船舶
noun 船荷 mass
noun 船長 person
noun 艦隊
noun 良い面
noun 良心 mass
noun 良心の呵責
noun 色 mass
noun 芋 food
noun 芝 place
noun 芝刈り機 台
noun 芝居 event
noun 芝居好き person
noun 芝生 mass substance
noun 芯
noun 花 本
noun 花びら 枚
noun 花壇
noun 花婿 person
noun 花嫁 person
noun 花崗岩 mass substance
noun 花束 container
noun 花火
noun 花瓶
noun 花粉症 mass
noun 芸
noun 芸人 person
noun 芸能人 person
noun 芸術 mass
noun 芸術作品
noun 芸術家 person
noun 芽
noun 芽キャベツ food
noun 苔 mass
noun 若さ mass
noun 若者 mass
noun 苦しみ mass
noun 苦労 mass
noun 苦味 mass
noun 苦境
noun 苦悩 mass
noun 苦悶 mass
noun 苦情
noun 苦痛 mass
noun 苦難 mass
noun 英作文
noun 英国人 person
noun 英語 mass language
noun 英雄 person
noun 茂み
noun 茎
noun 茶 mass food
noun 茶碗 container
noun 草 mass substance
noun 草刈り機
noun 草地 place
noun 草木 mass
noun 草案
noun 草花
noun 荒らし
noun 荒野 mass place
noun 荷物 mass
noun 荷車 vehicle
noun 荷馬車 vehicle
noun 菌類
noun 菓子 mass food
noun 菜食主義者 person
noun 落ち着き mass
noun 落下 season mass
noun 落書き mass
noun 落胆 mass
noun 落花生 food
noun 葉
noun 葉っぱ 枚
noun 葉巻 本
noun 著作権 mass
noun 著者 person
noun 葡萄 food
noun 葬儀 event
noun 葬式 event
noun 蒸気 mass substance
noun 蓄え
noun 蓄音機
noun 蓋
noun 蔓延
noun 蔵書
noun 薄ら笑い
noun 薄片
noun 薪 mass substance
noun 薬 mass substance
noun 薬剤 substance
noun 薬剤師
noun 薬局 place
noun 薬屋 place
noun 薬物 substance
noun 薬草
noun 蘇生 mass
noun 蘭
noun 虎 頭 animal
noun 虐待 mass
noun 虫 animal
noun 虫刺され
noun 虫垂炎 mass
noun 虫歯 mass
noun 虫眼鏡
noun 虹
noun 蚊 animal
noun 蛇 animal
noun 蛇口
noun 蛍 animal
noun 蛾 animal
noun 蜂 animal
noun 蜂の巣 place
noun 蜂蜜 mass food
noun 蜃気楼
noun 蝋 mass substance
noun 蝶 animal
noun 蝶々 animal
noun 融合 mass
noun 融資
noun 蟹 animal
noun 血 mass substance
noun 血圧 mass
noun 血液 mass substance
noun 血液型
noun 行
noun 行い mass
noun 行き先 place
noun 行き止まり place
noun 行き詰まり
noun 行事 event
noun 行儀
noun 行列
noun 行動 mass
noun 行政 mass
noun 行方
noun 行楽客 person
noun 行為
noun 行進 event
noun 街 place
noun 街灯
noun 街路 place
noun 衛星
noun 衛生 mass
noun 衝動
noun 衝撃 mass
noun 衝突
noun 衝突事故 event
noun 衣料 mass
noun 衣服
noun 衣装
noun 衣類 mass
noun 表
noun 表情 mass
noun 表現 mass
noun 表示
noun 表紙
noun 表面
noun 衰退 mass
noun 袋 container
noun 袖
noun 袖口
noun 被告 person
noun 被告人 person
noun 被害 mass
noun 被害者 person
noun 裁判 event mass
noun 裁判官 person
noun 裁判所 mass place
noun 裁判長 person
noun 裁定
noun 裁量 mass
noun 装い mass
noun 装備 mass
noun 装置
noun 装飾 mass
noun 裏 body
noun 裏切り者 person
noun 裏口
noun 裏地
noun 裏庭 place
noun 補償 mass
noun 補聴器
noun 補語
noun 製品
noun 製図板
noun 製粉所 place
noun 製造 mass
noun 製造業 mass
noun 製造業者 person
noun 複合施設
noun 複数形
noun 複製
noun 複雑さ mass
noun 褒め言葉
noun 褒美
noun 襟
noun 襲撃 event
noun 襲撃者 person
noun 西 mass place
noun 西洋 mass place
noun 西部 mass place
noun 西部劇
noun 要件
noun 要因
noun 要旨
noun 要求 mass
noun 要点
noun 要約
noun 要素
noun 要請 mass
noun 見かけ mass
noun 見た目
noun 見出し
noun 見出し語
noun 見地
noun 見学 event mass
noun 見張り person
noun 見当
noun 見方
noun 見本
noun 見本市 event
noun 見物 mass
noun 見物人 person
noun 見知らぬ人 person
noun 見積もり
noun 見習い person
noun 見解
noun 見込み mass
noun 見通し
noun 規制 mass
noun 規則 mass
noun 規定 mass
noun 規律 mass
noun 規模
noun 視力 mass
noun 視点
noun 視界 mass
noun 視線
noun 視聴者 person
noun 覚悟
noun 親 person
noun 親切 mass
noun 親友 person
noun 親戚 person
noun 親指 body
noun 親権 mass
noun 親父 person
noun 親類 person
noun 観光 mass
noun 観光地 place
noun 観光客 person
noun 観客
noun 観察 mass
noun 観察者 person
noun 観念
noun 観点
noun 観覧車
noun 角 place
noun 角度
noun 角氷
noun 解像度
noun 解剖学 mass
noun 解放
noun 解毒剤
noun 解決
noun 解決法
noun 解決策
noun 解答
noun 解釈 mass
noun 解雇
noun 言い回し mass
noun 言い訳
noun 言動 mass
noun 言及 mass
noun 言葉
noun 言葉遣い
noun 言語
noun 言語学 mass
noun 言語学者 person
noun 言論の自由 mass
noun 訂正
noun 計器
noun 計画
noun 計算
noun 計算機
noun 討論 event mass
noun 訓練
noun 託児所 place
noun 記事
noun 記入 mass
noun 記号
noun 記念 mass
noun 記念日 event
noun 記念碑
noun 記憶 mass
noun 記憶力 mass
noun 記者 person
noun 記述 mass
noun 記録
noun 訛り
noun 訪問 event
noun 訪問客 person
noun 訪問者 person
noun 設備 mass
noun 設定
noun 設立
noun 設置 mass
noun 設計 mass
noun 設計図
noun 許し mass
noun 許可 mass
noun 許可証
noun 訳 mass
noun 訳文 mass
noun 訴え mass
noun 診察 event
noun 診断
noun 診療所 place
noun 証人 person
noun 証券取引所
noun 証拠 mass
noun 証明 mass
noun 証明書
noun 証言 mass
noun 詐欺
noun 詐欺師 person
noun 評価
noun 評判
noun 評決
noun 評論家 person
noun 評議会
noun 試み
noun 試作品
noun 試合 event
noun 試着室 place
noun 試練 event mass
noun 試験 event
noun 詩
noun 詩人 person
noun 詰め物
noun 話 event mass
noun 話し合い event mass
noun 話し手 person
noun 話者 person
noun 話題
noun 詳細 mass
noun 誇り mass
noun 誇張 mass
noun 認可 mass
noun 認証 mass
noun 認識 mass
noun 誓い mass
noun 誓いの言葉
noun 誓約
noun 誕生 mass event
noun 誕生会 event
noun 誕生日 event
noun 誕生日パーティー event
noun 誘い
noun 誘惑 mass
noun 誘拐 mass event
noun 誘拐犯 person
noun 語
noun 語り
noun 語句
noun 語彙 mass
noun 誠実さ mass
noun 誠意 mass
noun 誤り
noun 誤報
noun 誤字
noun 誤植
noun 誤解
noun 説 mass
noun 説教
noun 説教師 person
noun 説明 mass
noun 説明会 event
noun 説明書
noun 読み書きのできない人 person
noun 読書
noun 読者 person
noun 課 event
noun 課題
noun 調和 mass
noun 調子 mass
noun 調整 mass
noun 調査 mass
noun 調査結果
noun 調理 mass
noun 調理器
noun 請求
noun 請求書
noun 請負業者 person
noun 論争
noun 論文 mass substance
noun 論点
noun 論理 mass
noun 諜報機関
noun 諸君 person
noun 謎
noun 謙虚さ mass
noun 謙遜 mass
noun 講堂 place
noun 講師 person
noun 講座
noun 講演 event
noun 講演者 person
noun 講義 event
noun 謝罪
noun 識別 mass
noun 警備 mass
noun 警備員 person
noun 警告 mass
noun 警報
noun 警官 person
noun 警察 person
noun 警察官 person
noun 警察本部 place
noun 警察署 place
noun 警部 person
noun 議会 event
noun 議員 person
noun 議定書 mass
noun 議論 event mass
noun 議長 person
noun 議題
noun 譲歩
noun 護衛
noun 谷 place
noun 豆 food
noun 豆腐 mass food
noun 豊富さ
noun 豚 animal
noun 豚小屋 place
noun 豚肉 mass food
noun 象 頭 animal
noun 象徴
noun 象牙 mass substance
noun 豪邸 place
noun 貝 mass food
noun 貝殻
noun 負け mass
noun 負け犬 person
noun 負債 mass
noun 負傷 mass
noun 負傷者 person
noun 負担
noun 負荷
noun 財務省
noun 財団
noun 財宝 mass
noun 財布
noun 財政 mass
noun 財産 mass
noun 貢献
noun 貧乏 mass
noun 貧困 mass
noun 貨物 mass
noun 貨物列車 vehicle
noun 貨物船 vehicle
noun 販売 mass
noun 販売店 place
noun 販売業者 person
noun 責任 mass
noun 責任感
noun 責務 mass
noun 貯水池 place
noun 貯蓄
noun 貯蔵室 place
noun 貯金
noun 貯金箱
noun 貴重品
noun 買い手 person
noun 買い物 mass
noun 買い物リスト
noun 買い物客 person
noun 買収 mass
noun 費用 mass
noun 貿易 mass
noun 賃上げ
noun 賃貸契約
noun 賃金
noun 賄賂
noun 資料
noun 資本 place mass
noun 資格 mass
noun 資源
noun 資産
noun 資金
noun 資金提供 mass
noun 賛否
noun 賛成 mass
noun 賛歌
noun 賞
noun 賞味期限
noun 賞品
noun 賞賛 mass
noun 賞金
noun 賠償 mass
noun 質 mass
noun 質問
noun 質量 mass
noun 賭け
noun 賭け事 mass
noun 賭け金
noun 購入
noun 購読者 person
noun 贅沢 mass
noun 贈り物
noun 贈収賄 mass
noun 赤 mass
noun 赤ちゃん person
noun 赤ん坊 person
noun 赤ワイン mass food
noun 赤字
noun 赤毛 person
noun 赤色 mass
noun 赤道 place
noun 走者 person
noun 起業家 person
noun 起源 mass
noun 超大国
noun 超新星
noun 超能力
noun 超能力者 person
noun 超高層ビル place
noun 趣味
noun 趣旨
noun 足 本 body
noun 足し算 mass
noun 足の指 body
noun 足の爪 body
noun 足の裏
noun 足元 body
noun 足場
noun 足跡
noun 足音
noun 足首 body
noun 距離 mass
noun 跡
noun 路地 place
noun 路線
noun 路面電車 vehicle
noun 跳躍
noun 踊り event
noun 踏切
noun 蹄鉄
noun 身 body
noun 身なり mass
noun 身代金
noun 身体 body
noun 身元
noun 身分 mass
noun 身分証 mass
noun 身分証明 mass
noun 身分証明書
noun 身振り
noun 身長 mass
noun 身震い
noun 車 vehicle
noun 車両 vehicle
noun 車庫 place
noun 車掌 person
noun 車椅子
noun 車線 place
noun 車輪
noun 軌道 mass
noun 軍
noun 軍人 person
noun 軍団
noun 軍曹 person
noun 軍縮 mass
noun 軍艦 vehicle
noun 軍隊
noun 軟膏
noun 転勤
noun 転機
noun 軸
noun 軽くたたくこと
noun 軽口 mass
noun 軽蔑 mass
noun 軽食 food
noun 輝き
noun 輪
noun 輪ゴム
noun 輸入
noun 輸入品
noun 輸出
noun 輸出品
noun 輸血
noun 輸送 mass
noun 轟音
noun 辛抱 mass
noun 辞任 mass
noun 辞典 冊
noun 辞書 冊
noun 辞職 mass
noun 農作物
noun 農園 place
noun 農場 place
noun 農夫 person
noun 農家 person
noun 農家の庭 place
noun 農業 mass
noun 農民 person
noun 辺 place
noun 辺り place
noun 近く place
noun 近代化
noun 近所 place
noun 近所の人 person
noun 近辺
noun 近道
noun 返事
noun 返信
noun 返却
noun 返済 mass
noun 返答
noun 返金
noun 迷信 mass
noun 迷惑 mass
noun 迷惑メール mass
noun 迷路 place
noun 追加 mass
noun 追悼 mass
noun 追放 mass
noun 追求 mass
noun 追跡
noun 退屈 mass
noun 退屈な人 person
noun 退役軍人 person
noun 退職 mass
noun 退職者 person
noun 送信 mass
noun 送料 mass
noun 逃げ道
noun 逃亡 mass
noun 逃亡者 person
noun 逆
noun 逆境
noun 逆立ち
noun 逆説
noun 透明性 mass
noun 途中
noun 途中下車
noun 通り place
noun 通り雨
noun 通信 mass
noun 通勤
noun 通学かばん
noun 通知 mass
noun 通知表
noun 通行人 person
noun 通行料
noun 通訳 person
noun 通訳者 person
noun 通話
noun 通貨 mass
noun 通路
noun 通過 mass
noun 速さ mass
noun 速力 mass
noun 速度 mass
noun 速度計
noun 速記 mass
noun 連れ person
noun 連中 person
noun 連勝
noun 連合
noun 連想
noun 連携 mass
noun 連盟
noun 連立
noun 連絡 mass
noun 連続
noun 連続殺人犯 person
noun 連邦共和国
noun 連邦政府
noun 逮捕 mass
noun 週 counted=週間 duration
noun 週末 duration
noun 進化 mass
noun 進化論
noun 進展 mass
noun 進歩
noun 進行 mass
noun 進路
noun 遅れ mass
noun 遅刻 mass
noun 遅延 mass
noun 遅番
noun 遊び event
noun 遊び場 place
noun 遊園地 place
noun 遊歩道 place
noun 運 mass
noun 運動 mass
noun 運動場 place
noun 運動選手 person
noun 運勢 mass
noun 運命 mass
noun 運河 place
noun 運賃
noun 運転免許
noun 運転免許証
noun 運転免許試験
noun 運転手 person
noun 運転教習
noun 過ち
noun 過剰 mass
noun 過剰摂取
noun 過労 mass
noun 過半数
noun 過去
noun 過失
noun 過失致死 mass
noun 過激派 person
noun 過程
noun 道
noun 道具
noun 道具箱
noun 道化師 person
noun 道徳
noun 道端 place
noun 道筋
noun 道路 place
noun 道路の穴
noun 道順
noun 達人 person
noun 達成
noun 違い mass
noun 違反 mass
noun 遠征 event
noun 遠慮
noun 遠足 event
noun 遠距離恋愛
noun 適応 mass
noun 遭遇 event
noun 遵守 mass
noun 選手 person
noun 選手権 event
noun 選択 mass
noun 選択式テスト
noun 選択肢 mass
noun 選挙 event
noun 選挙権
noun 選挙運動 event
noun 遺伝 mass
noun 遺体 body
noun 遺失物取扱所 place
noun 遺産 mass
noun 遺言 mass
noun 遺跡
noun 避難 mass
noun 避難所 place
noun 邪魔
noun 邸宅 place
noun 郊外 place
noun 郡 place
noun 部下 person
noun 部分 mass
noun 部品 mass
noun 部外者 person
noun 部屋 place mass
noun 部族
noun 部活 place
noun 部署 place
noun 部長 person
noun 部門 place
noun 部隊
noun 郵便 mass
noun 郵便切手 枚
noun 郵便受け
noun 郵便局 place
noun 郵便屋さん person
noun 郵便料金 mass
noun 郵便物 mass
noun 郵便番号
noun 郵便配達員 person
noun 郷愁 mass
noun 都会 place
noun 都合 mass
noun 都市 place
noun 都心 place
noun 配偶者 person
noun 配備 mass
noun 配役
noun 配慮 mass
noun 配管工 person
noun 配置
noun 配達 mass
noun 酒 mass substance
noun 酒場 place
noun 酒類 mass substance
noun 酒飲み person
noun 酔い mass
noun 酔っ払い person
noun 酢 mass food
noun 酩酊
noun 酪農場 place
noun 酵母 mass food
noun 酸 mass substance
noun 酸素 mass substance
noun 醤油 mass food
noun 醸造所 place
noun 釈放
noun 里子 person
noun 里親 person
noun 重さ mass
noun 重力 mass
noun 重役 person
noun 重曹 mass food
noun 重点 mass
noun 重荷
noun 重要性 mass
noun 重量 mass
noun 野うさぎ animal
noun 野の花
noun 野党 mass
noun 野原 place
noun 野外コンサート event
noun 野心 mass
noun 野望 mass
noun 野獣 animal
noun 野球 mass
noun 野球場 place
noun 野生動物 animal
noun 野生生物 mass
noun 野菜 food
noun 野蛮人 person
noun 野郎 person
noun 量 container
noun 量子物理学 mass
noun 金 mass
noun 金づち
noun 金利
noun 金属 mass substance
noun 金庫
noun 金持ち person
noun 金曜 day
noun 金曜日 day
noun 金物屋 place
noun 金融 mass
noun 金融危機
noun 金銭 mass
noun 金額 container
noun 金髪 person
noun 金魚 animal
noun 釘 本
noun 針 本
noun 針金 本 mass
noun 釣り mass
noun 釣り竿 本
noun 釣り針
noun 鈴
noun 鉄 mass substance
noun 鉄砲
noun 鉄道
noun 鉄鋼 mass substance
noun 鉛 mass
noun 鉛筆 本
noun 鉱山 place
noun 鉱山労働者 person
noun 鉱業 mass
noun 鉱物
noun 銀 mass substance
noun 銀河 place
noun 銀行 place
noun 銀行員 person
noun 銀行家 person
noun 銀行強盗 event
noun 銃
noun 銃創
noun 銃口
noun 銃声
noun 銃弾
noun 銃撃 event
noun 銃撃犯 person
noun 銅 mass substance
noun 銅像
noun 銘柄
noun 鋤
noun 鋼 mass substance
noun 鋼鉄 mass substance
noun 錠
noun 錠剤
noun 錨
noun 錫 mass substance
noun 錬金術 mass
noun 錯覚
noun 鍋 container
noun 鍛冶屋 person
noun 鍵
noun 鍵穴
noun 鍼 mass
noun 鎖
noun 鎖骨 body
noun 鎧 mass
noun 鎮痛剤
noun 鏡
noun 鐘
noun 長さ mass
noun 長官 person
noun 長所 mass
noun 長方形
noun 長距離電話
noun 長靴 足
noun 門
noun 門限
noun 閃光
noun 閉店
noun 閉鎖 mass
noun 開会式 event
noun 開始
noun 開店
noun 開拓者 person
noun 開発 mass
noun 開発者 person
noun 開花 mass
noun 間 duration
noun 間抜け person
noun 間柄
noun 間違い
noun 間隔
noun 関係
noun 関心 mass
noun 関心事 mass
noun 関数
noun 関税
noun 関節 body
noun 関節炎 mass
noun 関連
noun 関連会社
noun 闇 mass
noun 闘争
noun 闘士 person
noun 防御 mass
noun 防止
noun 防犯カメラ 台
noun 防衛 mass
noun 降伏 mass
noun 降雨量 mass
noun 降雪 mass
noun 限度
noun 限界
noun 除去 mass
noun 陪審
noun 陪審員 person
noun 陰 mass
noun 陰口 mass
noun 陰謀
noun 陳列
noun 陳述
noun 陶磁器 mass substance
noun 陶芸家 person
noun 陸 mass place
noun 陸地 mass place
noun 陸軍
noun 陽子
noun 隅 place
noun 階 place
noun 階層
noun 階段
noun 階級 mass
noun 随筆
noun 隔離 mass
noun 隙間
noun 隙間風
noun 際 mass duration
noun 障壁
noun 障害 mass
noun 障害物
noun 隠し事
noun 隠れ場所 place
noun 隠れ家 place
noun 隠者 person
noun 隣
noun 隣の部屋 place
noun 隣人 person
noun 隣国 place
noun 雄
noun 雄弁 mass
noun 雄牛 頭 animal
noun 雄羊 animal
noun 集まり event
noun 集中 mass
noun 集中力 mass
noun 集中治療室 place
noun 集会 event
noun 集団
noun 集落 place
noun 雇い主 person
noun 雇用 mass
noun 雇用主 person
noun 雌
noun 雌牛 頭 animal
noun 雑巾
noun 雑用
noun 雑草 mass
noun 雑誌 冊
noun 雑談
noun 雑音 mass
noun 離婚 mass
noun 離陸 mass event
noun 難しさ mass
noun 難問
noun 難民 person
noun 難破船
noun 雨 mass
noun 雨の日
noun 雨季
noun 雨戸
noun 雨水 mass substance
noun 雨粒
noun 雪 mass substance
noun 雪だるま
noun 雪の結晶
noun 雪合戦 event
noun 雪崩
noun 雪玉
noun 雪解け
noun 雰囲気
noun 雲
noun 雷 mass
noun 雷雨 event
noun 雷鳴 mass
noun 電信
noun 電力 mass
noun 電化製品
noun 電卓
noun 電圧 mass
noun 電報 通
noun 電子
noun 電子メール 通 mass
noun 電子レンジ 台
noun 電子工学 mass
noun 電子機器 mass
noun 電気 mass
noun 電気スタンド
noun 電気代
noun 電気技師 person
noun 電気自動車 vehicle
noun 電池
noun 電波
noun 電流
noun 電源 mass
noun 電灯 mass
noun 電球
noun 電線 本 mass
noun 電話
noun 電話ボックス place
noun 電話機 台 mass
noun 電話番号
noun 電車 vehicle
noun 需要 mass
noun 霊 mass
noun 霜 mass
noun 霧 mass
noun 青 mass
noun 青写真
noun 青年 mass
noun 青春 mass
noun 青色 mass
noun 青銅 mass substance
noun 静けさ mass
noun 静寂 mass
noun 静脈
noun 非喫煙者 person
noun 非常事態
noun 非常口
noun 非核化 mass
noun 非母語話者 person
noun 非難 mass
noun 面
noun 面倒 mass
noun 面影
noun 面接 event
noun 面積 place
noun 革 mass substance
noun 革命 event
noun 革新 mass
noun 靴 足
noun 靴ひも
noun 靴べら
noun 靴下 足
noun 靴底
noun 靴箱 container
noun 靴職人 person
noun 鞄 container
noun 鞍
noun 鞭
noun 韓国人 mass language
noun 韓国語 mass language
noun 音 mass
noun 音声 mass
noun 音楽 mass
noun 音楽の趣味
noun 音楽会 event
noun 音楽家 person
noun 音程
noun 音符
noun 音節
noun 音色
noun 音速
noun 音量 mass
noun 韻
noun 韻文
noun 頂上
noun 頃 mass duration
noun 項目
noun 順位
noun 順序 mass
noun 順番
noun 順番待ちリスト
noun 預言者 person
noun 預金
noun 領主 person
noun 領事 person
noun 領収書
noun 領土 place mass
noun 領域
noun 頬 body
noun 頭 body
noun 頭の体操
noun 頭文字
noun 頭痛
noun 頭皮 body
noun 頭脳 body
noun 頭蓋骨 body
noun 頭金
noun 頼み mass
noun 題名
noun 額 container
noun 額縁
noun 顔 body
noun 顔つき mass
noun 顔色
noun 顕微鏡
noun 願い
noun 願い事
noun 願書
noun 願望
noun 類
noun 類人猿 animal
noun 類似 mass
noun 類似点
noun 顧問 person
noun 顧客 person
noun 風 mass
noun 風刺
noun 風刺画
noun 風呂
noun 風呂場 place
noun 風味 mass
noun 風景 mass
noun 風習
noun 風船
noun 風車 place
noun 風邪 mass
noun 飛行 event
noun 飛行機 vehicle
noun 飛行機事故 event
noun 飛行船 vehicle
noun 飛躍
noun 食べる人 person
noun 食べ物 mass food
noun 食中毒 mass
noun 食事 food
noun 食卓
noun 食品 mass food
noun 食器
noun 食器棚
noun 食堂 place
noun 食料 mass food
noun 食料品 place
noun 食料品店 place
noun 食料庫 place
noun 食材
noun 食欲 mass
noun 食洗機 台
noun 食物 mass food
noun 食生活
noun 食習慣
noun 飢え mass
noun 飢餓 mass
noun 飢饉
noun 飲み水 mass substance
noun 飲み物 food
noun 飲み込み mass
noun 飲んだくれ person
noun 飲料 food
noun 飲料水 mass substance
noun 飴 mass food
noun 飼い主 person
noun 飼い犬 animal
noun 飼い葉桶
noun 飾り mass
noun 餃子 food
noun 養子縁組 mass
noun 養蜂家 person
noun 餌 mass food
noun 餌やり mass
noun 餌食 mass
noun 首 body
noun 首相 person
noun 首脳会談 place
noun 首輪
noun 首都 place mass
noun 首長 person
noun 首飾り
noun 香り
noun 香水 mass substance
noun 香辛料 food
noun 馬 頭 animal
noun 馬具
noun 馬力 unit
noun 馬小屋 place
noun 馬車 vehicle
noun 馬鹿 person
noun 駄洒落
noun 駅 place
noun 駐車スペース place
noun 駐車場 place
noun 騎兵隊 mass
noun 騎士 person
noun 騒ぎ mass
noun 騒乱 mass
noun 騒動
noun 騒音 mass
noun 驚き mass
noun 驚嘆 mass
noun 驚愕 mass
noun 驚異
noun 骨 本 body
noun 骨壺
noun 骨折
noun 骨格
noun 骨董品
noun 骸骨
noun 高さ mass
noun 高層ビル place
noun 高度 mass
noun 高所恐怖症 mass
noun 高校 place mass
noun 高校生 person
noun 高潔さ mass
noun 高熱 mass
noun 高祖父 person
noun 高祖父の父 person
noun 高等学校 place mass
noun 高血圧 mass
noun 高速列車 vehicle
noun 高速道路 place
noun 高齢化 mass
noun 高齢者 person
noun 髪 mass body
noun 髪の毛 mass body
noun 髪型
noun 鬼 person
noun 鬼ごっこ
noun 魂
noun 魅力 mass
noun 魅力的な人 person
noun 魅惑
noun 魔人 person
noun 魔女 person
noun 魔法 mass
noun 魔法の杖
noun 魔法使い person
noun 魔法瓶
noun 魔術 mass
noun 魔術師 person
noun 魚 mass animal
noun 魚介類 mass food
noun 魚釣り mass
noun 魚雷
noun 鮭 mass food
noun 鯉 animal
noun 鳥 羽 animal
noun 鳥かご
noun 鳥肌
noun 鳩 羽 animal
noun 鳴き鳥 羽 animal
noun 鴨 羽 animal
noun 鶏 羽 animal mass
noun 鶏小屋 place
noun 鶏肉 animal mass
noun 鶴 羽
noun 鷹 羽 animal
noun 鹿 頭 animal
noun 麺 food
noun 麻痺 mass
noun 麻薬 substance
noun 麻薬中毒者 person
noun 麻酔科医 person
noun 麻雀 mass
noun 黄身 mass food
noun 黄金 mass substance
noun 黒 mass
noun 黒字
noun 黒板
noun 黒色 mass
noun 鼓動
noun 鼠 animal
noun 鼻 body
noun 鼻水
noun 鼻血
