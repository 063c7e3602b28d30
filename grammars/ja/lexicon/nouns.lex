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
noun CD 枚
noun Tシャツ
noun あごひげ body
noun あだ名
noun いたずら
noun いとこ person
noun うち place
noun うわさ
noun うわさ話 mass
noun おじ person
noun おじいさん person
noun おじいちゃん person mass
noun おじさん person
noun おば person
noun おばあさん person
noun おばあちゃん person mass
noun おばさん person
noun おもちゃ
noun おやつ food
noun お兄さん person
noun お医者さん person
noun お土産
noun お姉さん person
noun お嬢さん person
noun お子さん person
noun お宅 place
noun お家 place
noun お弁当 mass food
noun お母さん person mass
noun お気に入り
noun お湯 mass substance
noun お父さん person mass
noun お礼
noun お腹 body
noun お茶 mass food
noun お酒 mass substance
noun お金 mass
noun お願い mass
noun お風呂
noun かご container
noun かぜ mass
noun かばん container
noun くし
noun けんか
noun こしょう mass food
noun こと
noun ことわざ
noun この世 place
noun ころ mass duration
noun ご飯 mass food
noun さん person
noun しみ
noun せい
noun そば
noun ため息
noun たわごと mass
noun つづり mass
noun つま先 body
noun つもり
noun ところ place
noun なまり
noun におい
noun にわか雨 mass
noun にんにく mass food
noun はがき
noun はさみ
noun はしご
noun ひも mass
noun ふた
noun ふるまい mass
noun ぶどう food
noun ほうれん草 mass food
noun ほこり mass substance
noun やけど
noun やつ person
noun やり方
noun やる気 mass
noun れんが mass
noun ろうそく
noun わけ mass
noun アイス mass food
noun アイスクリーム mass food
noun アイディア
noun アニメ mass
noun アパート place
noun アヒル animal
noun アプリ
noun アメリカ人 person
noun アリ animal
noun アルコール mass substance
noun アルバイト
noun アルバム
noun アレルギー
noun イタリア語 mass language
noun イチゴ food
noun イヤリング
noun イルカ animal
noun インク mass substance
noun インターネット mass
noun インチ unit
noun インフルエンザ mass
noun インフレ mass
noun ウイスキー mass food
noun ウイルス
noun ウェイター person
noun ウェイトレス person
noun ウェブサイト
noun ウサギ animal
noun エスペラント mass language
noun エネルギー mass
noun エレベーター
noun エンジン
noun オオカミ animal
noun オペラ mass
noun オレンジ food
noun オレンジジュース mass food
noun オーバー
noun オーブン
noun カエル animal
noun カップ counted=杯 container
noun カナダ人 person
noun カバー
noun カフェ place
noun カメラ
noun カラオケ mass
noun カラス animal
noun カレンダー
noun カレー mass food
noun カーテン
noun カード 枚
noun カーペット
noun ガイド person
noun ガス mass substance
noun ガソリン mass substance
noun ガソリンスタンド place
noun ガラス container mass
noun ガレージ place
noun ガールフレンド person
noun キス
noun キツネ animal
noun キノコ food
noun キャベツ mass food
noun キャンディー mass food
noun キャンプ mass
noun キリン animal
noun キロ unit
noun キログラム unit
noun ギター mass
noun ギャンブル mass
noun ギリシャ語 mass language
noun クジラ animal
noun クッキー food
noun クモ animal
noun クラス mass
noun クラスメート person
noun クラブ place
noun クリーム mass food
noun クレジットカード
noun クローゼット
noun グラス counted=杯 container mass
noun グループ
noun ケーキ mass food
noun ゲーム event
noun コアラ animal
noun コイン
noun コップ container mass
noun コピー
noun コミュニケーション mass
noun コメント mass
noun コレクション
noun コンサート event
noun コンテスト event
noun コンピューター 台
noun コース
noun コーチ person
noun コート
noun コード mass
noun コーヒー mass food
noun ゴミ mass
noun ゴルフ mass
noun サイズ mass
noun サイト place
noun サッカー mass
noun サメ animal
noun サラダ food mass
noun サングラス
noun サンドイッチ food
noun サーバー
noun サービス mass
noun シェフ person
noun システム
noun シチュー mass food
noun シャツ 枚
noun シャワー
noun ショック mass
noun ショー event
noun シーツ
noun ジム place
noun ジャガイモ food
noun ジャズ mass
noun ジャム mass food
noun ジャングル place
noun ジュース mass food
noun ジョギング mass
noun ジーンズ
noun スイカ mass food
noun スイッチ
noun スカート
noun スカーフ
noun スキャンダル
noun スキー mass
noun スケート mass
noun スタイル mass
noun スタッフ mass
noun ステーキ mass food
noun ストライキ event
noun ストレス mass
noun ストーブ
noun スパイ person
noun スパゲッティ mass food
noun スピーチ mass
noun スピード mass
noun スプーン container
noun スペイン語 mass language
noun スポーツ mass
noun スマホ
noun スーツ
noun スーツケース
noun スーパー place
noun スープ mass food
noun ズボン
noun セット
noun センチ unit
noun セント unit
noun セーター
noun セールスマン person
noun ゼロ
noun ソファー
noun ソフトウェア mass
noun ソース mass food
noun タイプ
noun タイヤ
noun タオル
noun タクシー vehicle
noun タバコ 本
noun ダイエット
noun ダイヤモンド
noun ダンサー person
noun ダンス event
noun ダース unit
noun チェス mass
noun チケット 枚
noun チップ
noun チャンス mass
noun チョコ mass food
noun チョコレート mass food
noun チーズ mass food
noun チーム
noun ツアー event mass
noun ティーンエイジャー person
noun テキスト mass
noun テスト event
noun テニス mass
noun テレビ mass
noun テント place
noun テーブル
noun テープ mass
noun テーマ
noun ディナー mass food
noun デザイン mass
noun デザート food mass
noun デパート place
noun デモ event
noun データ mass
noun デート
noun トイレ place
noun トウモロコシ mass food
noun トマト food
noun トラック vehicle
noun トランク
noun トンネル place
noun トースト mass food
noun ドア
noun ドイツ語 mass language
noun ドライブ event
noun ドラマ mass
noun ドル unit
noun ドレス
noun ナイフ
noun ナッツ food
noun ニュース mass
noun ニンジン food
noun ネイティブ person
noun ネクタイ
noun ネズミ animal
noun ネックレス
noun ネット mass
noun ネットワーク
noun ノック
noun ノート 冊
noun ノートパソコン
noun ハイキング mass
noun ハエ animal
noun ハチ animal
noun ハンカチ
noun ハンドバッグ
noun ハンバーガー food
noun ハンマー
noun バイオリン mass
noun バイク vehicle
noun バイト
noun バケツ container
noun バス vehicle
noun バスケットボール mass
noun バス停 place
noun バター mass food
noun バッグ container
noun バット animal
noun バナナ 本 food
noun バラ
noun バランス mass
noun バルコニー place
noun バレーボール mass
noun バンド
noun バー place
noun バージョン
noun パイ food mass
noun パイプ
noun パイロット person
noun パジャマ
noun パスタ mass food
noun パスポート
noun パスワード
noun パズル
noun パソコン
noun パターン
noun パパ person
noun パン mass food
noun パンダ animal
noun パンフレット
noun パン屋 place
noun パーセント unit
noun パーティー event
noun パートナー person
noun ヒント
noun ビザ
noun ビタミン
noun ビデオ
noun ビル place
noun ビール mass food
noun ピアニスト person
noun ピアノ mass
noun ピクニック event
noun ピザ mass food
noun ファイル
noun ファン person
noun フェンス
noun フォーク
noun フクロウ animal
noun フットボール mass
noun フランス語 mass language
noun フルート
noun ブラシ
noun ブレーキ
noun ブログ
noun ブロック
noun ブーツ
noun プライバシー mass
noun プラスチック mass substance
noun プリンター
noun プレゼント
noun プロ person
noun プール place
noun ヘリコプター vehicle
noun ベジタリアン person
noun ベッド mass
noun ベル
noun ベルト
noun ベンチ
noun ペット animal
noun ペン 本
noun ペンキ mass substance
noun ペンギン animal
noun ページ
noun ペース
noun ホッケー mass
noun ホテル place
noun ホーム place
noun ホール place
noun ボウル container
noun ボタン
noun ボランティア person
noun ボーイフレンド person
noun ボート vehicle
noun ボール
noun ポケット
noun ポスト
noun ポルトガル語 mass language
noun ポンド unit
noun マイル unit
noun マグロ mass food
noun マスク
noun マニュアル
noun マネージャー person
noun ママ person mass
noun マラソン event
noun ミス
noun ミルク mass food
noun メイド person
noun メダル
noun メッセージ
noun メニュー
noun メモ
noun メロン food
noun メンバー person
noun メートル unit
noun メール mass
noun モデル
noun モーター
noun ヤギ animal
noun ユーザー person
noun ユーモア mass
noun ユーロ unit
noun ヨット vehicle
noun ヨーロッパ人 person
noun ライオン animal
noun ラクダ animal
noun ラグビー mass
noun ラケット
noun ラジオ mass
noun ラテン語 mass language
noun ランプ
noun リス animal
noun リスト
noun リットル unit
noun リンク
noun リンゴ 個 food
noun リーダー person
noun ルームメイト person
noun ルール mass
noun レコード
noun レシピ
noun レストラン place
noun レッスン event
noun レベル
noun レポート
noun レモン food mass
noun レース event mass
noun ロケット vehicle
noun ロシア語 mass language
noun ロビー place
noun ロボット
noun ロープ mass
noun ローン
noun ワイン mass food
noun ワクチン
noun ワシ animal
noun 一家 person mass
noun 一生 duration
noun 一言
noun 一部 mass
noun 万事
noun 三角形
noun 上
noun 上司 person
noun 上昇
noun 上着
noun 下
noun 下着 mass
noun 不安 mass
noun 不平
noun 不況 mass
noun 不注意 mass
noun 不足 mass
noun 世の中 place
noun 世代
noun 世界 place
noun 世紀 duration
noun 世話 mass
noun 世間 place
noun 丘 place
noun 両親 person
noun 中
noun 中国語 mass language
noun 中学校 place mass
noun 中心 place
noun 主人 person
noun 主婦 person
noun 主張
noun 乗客 person
noun 乗組員
noun 亀 animal
noun 予報
noun 予定
noun 予算
noun 予約
noun 事
noun 事件
noun 事務所 place mass
noun 事実
noun 事情
noun 事態
noun 事故 event
noun 事業 mass
noun 二日酔い
noun 交差点 place
noun 交換 mass
noun 交渉 mass
noun 交通 mass
noun 交通事故 event
noun 人 person mass
noun 人々 person
noun 人口
noun 人形
noun 人気 mass
noun 人物 person
noun 人生 mass
noun 人間 person
noun 人類 mass
noun 今回 mass duration
noun 仕事 mass
noun 仕方
noun 他人 person
noun 代表 person
noun 仲
noun 仲間 person
noun 件 mass
noun 任務
noun 休み mass
noun 休憩 event
noun 休日 mass event
noun 休暇 mass event
noun 会 event
noun 会合 event
noun 会員 person
noun 会社 mass
noun 会話 mass event
noun 会議 event
noun 伝統 mass
noun 伝言
noun 伝説 mass
noun 住まい place mass
noun 住宅 place
noun 住所
noun 住民 person
noun 体 body
noun 体調 mass
noun 体重 mass
noun 作品 mass
noun 作家 person
noun 作文
noun 作曲家 person
noun 作法
noun 作物
noun 使い方 mass
noun 使用 mass
noun 例
noun 例外 mass
noun 供給 mass
noun 価値 mass
noun 侮辱
noun 便 event
noun 便り
noun 保証
noun 保護 mass
noun 保険 mass
noun 信号
noun 信念 mass
noun 信頼 mass
noun 修理 mass
noun 俳優 person
noun 個人 person
noun 倍 unit mass duration
noun 候補者 person
noun 借金 mass
noun 値段
noun 偏見 mass
noun 健康 mass
noun 側
noun 偶然 mass
noun 偽物
noun 傑作
noun 傘 本
noun 傷
noun 傷跡
noun 傾向
noun 像
noun 兄 person
noun 兄さん person
noun 兄弟 person
noun 先生 person
noun 先祖 person
noun 光 mass
noun 光景 mass
noun 免許
noun 入り口 place
noun 入学試験 event
noun 全力 mass
noun 公園 place
noun 兵士 person
noun 具合 mass
noun 内
noun 内側
noun 内容 mass
noun 円 unit
noun 冒険 mass event
noun 冗談
noun 写真 枚
noun 写真家 person
noun 冬 mass season
noun 冷蔵庫
noun 凧
noun 出口 place
noun 出席 mass
noun 出張 event
noun 出来事 event
noun 出版社 person
noun 出発 mass event
noun 出費
noun 分 duration
noun 分け前
noun 分析 mass
noun 分野 place
noun 分間 duration
noun 切り傷
noun 切れ container
noun 切手 枚
noun 切符 枚
noun 刑務所 mass place
noun 列
noun 列車 vehicle
noun 初め
noun 初心者 person
noun 判断 mass
noun 別れ mass
noun 利点 mass
noun 利益
noun 到着 mass event
noun 制服 mass
noun 前
noun 剣
noun 割合
noun 割引
noun 劇 event
noun 劇場 place
noun 力 mass
noun 助け mass
noun 助手 person
noun 努力 mass
noun 労働 mass
noun 労働者 person
noun 効果 mass
noun 勇気 mass
noun 勉強 mass
noun 動き mass
noun 動機
noun 動物 animal
noun 動物園 place
noun 動詞
noun 勘定
noun 勝利 mass
noun 勝者 person
noun 勤勉 mass
noun 化学 mass
noun 化粧 mass
noun 北 mass place
noun 医師 person
noun 医者 person
noun 十年 duration
noun 千
noun 午前 daytime
noun 午前中 daytime
noun 午後 daytime
noun 半分 mass
noun 卒業 mass event
noun 卒業生 person
noun 協力 mass
noun 南 mass place
noun 単位
noun 単語
noun 博物館 place
noun 印
noun 印象
noun 危機 mass
noun 危険 mass
noun 卵 個 food
noun 原則 mass
noun 原因
noun 原子
noun 原稿
noun 友だち person
noun 友人 person
noun 友情 mass
noun 友達 person
noun 双子 person
noun 反対
noun 反応
noun 収入 mass
noun 収穫
noun 叔父 person
noun 取っ手
noun 取引
noun 口 body
noun 口座
noun 口調
noun 句
noun 叫び
noun 召使い person
noun 可能性
noun 台所 place
noun 台風 event
noun 右
noun 右側
noun 合図
noun 合意 mass
noun 合計
noun 同僚 person
noun 同情 mass
noun 同意 mass
noun 名
noun 名前
noun 名声 mass
noun 名字
noun 名詞
noun 名誉 mass
noun 吸血鬼 person
noun 吹雪 event
noun 周囲 place
noun 味 mass
noun 味方 person
noun 命 mass
noun 命令 mass
noun 咳
noun 品物
noun 品質 mass
noun 哲学 mass
noun 哲学者 person
noun 哺乳類 animal
noun 唇 body
noun 商品
noun 商売 mass
noun 問題
noun 喉 body
noun 喜び mass
noun 喧嘩 event
noun 喫煙 mass
noun 喫茶店 place
noun 嘘
noun 嘘つき person
noun 噂
noun 囚人 person
noun 回 unit
noun 回復 mass
noun 困難 mass
noun 図書館 place
noun 国 place
noun 国境 place
noun 国家
noun 国民 person
noun 国籍 mass
noun 土 mass substance
noun 土地 mass place
noun 土曜 day
noun 土曜日 day
noun 土産
noun 圧力 mass
noun 地 mass place
noun 地下室 place
noun 地下鉄 vehicle
noun 地位
noun 地区 place
noun 地図
noun 地域 place
noun 地域社会
noun 地平線
noun 地方 place
noun 地獄 place mass
noun 地球 mass place
noun 地理 mass
noun 地震 event
noun 地面 mass place
noun 坂 place
noun 城 place
noun 基地
noun 基準
noun 基礎
noun 報告
noun 報酬
noun 場 place
noun 場合
noun 場所 place
noun 場面
noun 塔 place
noun 塩 mass food
noun 墓 place
noun 増加
noun 壁
noun 声
noun 声明
noun 売り上げ
noun 変化 mass
noun 夏 mass season
noun 夏休み mass event
noun 夕方 mass daytime
noun 夕食 mass food
noun 夕飯 mass food
noun 外
noun 外出 mass event
noun 外国人 person
noun 外国語
noun 外科医 person
noun 外見 mass
noun 夜 daytime
noun 夜中 mass daytime
noun 夜明け mass daytime
noun 夢
noun 大きさ mass
noun 大人 person
noun 大使 person
noun 大使館 place
noun 大声
noun 大多数
noun 大学 mass place
noun 大家 person
noun 大工 person
noun 大統領 person
noun 大臣 person
noun 大衆
noun 大金 mass
noun 大陸 place
noun 大雨 mass
noun 大雪 mass substance
noun 大騒ぎ mass
noun 天井
noun 天使 person
noun 天候 mass
noun 天国 place mass
noun 天才 person
noun 天文学 mass
noun 天気 mass
noun 天気予報
noun 太陽 mass
noun 夫 person
noun 夫婦 person
noun 失敗 mass
noun 失望 mass
noun 失業 mass
noun 奇跡
noun 契約
noun 奥さん person
noun 奨学金
noun 女 person
noun 女の子 person
noun 女優 person
noun 女子 person
noun 女性 person
noun 女王 person
noun 奴 person
noun 奴隷 person
noun 好み mass
noun 好奇心 mass
noun 妥協 mass
noun 妹 person
noun 妻 person
noun 姉 person
noun 姉さん person
noun 姉妹 person
noun 始まり
noun 委員会
noun 姪 person
noun 姿
noun 娘 person
noun 娘さん person
noun 娯楽
noun 婚約
noun 婦人 person
noun 子 person
noun 子供 person
noun 子供時代 mass
noun 子犬 animal
noun 子猫 animal
noun 字
noun 存在 mass
noun 季節
noun 孤児 person
noun 学期
noun 学校 place mass
noun 学生 person
noun 学者 person
noun 孫 person
noun 宇宙 mass
noun 宇宙人 person
noun 宇宙飛行士 person
noun 安全 mass
noun 宗教 mass
noun 宝 mass
noun 宝くじ
noun 宝石
noun 実業家 person
noun 実験 event
noun 客 person
noun 宮殿 place
noun 害 mass
noun 家 place mass
noun 家事 mass
noun 家具 mass
noun 家庭 place mass
noun 家族 person mass
noun 家賃 mass
noun 容疑者 person
noun 宿泊 event
noun 宿題 mass
noun 富 mass
noun 寒さ mass
noun 寝室 place
noun 寮 place
noun 寺 place
noun 対策
noun 寿司 mass food
noun 封筒
noun 専攻
noun 専門
noun 専門家 person
noun 将来
noun 尊敬 mass
noun 小切手
noun 小包 container
noun 小学校 place mass
noun 小屋 place
noun 小川 place
noun 小説 冊
noun 小説家 person
noun 小道 place
noun 小遣い
noun 小麦 mass food
noun 小麦粉 mass food
noun 少し container
noun 少女 person
noun 少年 person
noun 尻尾 body
noun 居間 place
noun 屋根
noun 展覧会 event
noun 山 place
noun 岩 mass
noun 岸 place mass
noun 島 place
noun 崖 place
noun 嵐 event
noun 川 place
noun 州 place
noun 巣 place
noun 工場 place
noun 市 place
noun 市場 place
noun 市民 person
noun 市長 person
noun 布 mass
noun 希望 mass
noun 帝国 place
noun 席
noun 帰り
noun 帰宅 mass event
noun 常識 mass
noun 帽子
noun 平和 mass
noun 平均 mass
noun 年 duration
noun 年寄り person
noun 年金
noun 年間 duration
noun 年齢 mass
noun 幸せ mass
noun 幸福 mass
noun 幼稚園 mass place
noun 幽霊
noun 広告
noun 広場
noun 床 place
noun 床屋 person
noun 底
noun 店 place
noun 店員 person
noun 度 unit
noun 庭 place
noun 建物 place
noun 建築 mass
noun 建築家 person
noun 建設 mass
noun 弁当 mass food
noun 弁護士 person
noun 式 event
noun 引き出し
noun 弟 person
noun 弱点 mass
noun 強盗 person
noun 弾丸
noun 当地 place mass
noun 形 mass
noun 形容詞
noun 影
noun 影響 mass
noun 役
noun 役人 person
noun 役割
noun 彼氏 person
noun 後 body
noun 後ろ body
noun 後悔 mass
noun 従業員 person
noun 復讐 mass
noun 心
noun 心理学 mass
noun 心臓 body
noun 心臓発作 event
noun 心配
noun 必要 mass
noun 必要性 mass
noun 忍耐 mass
noun 忠告 mass
noun 怒り mass
noun 思い mass
noun 急ぎ
noun 性格 mass
noun 怪我 mass
noun 怪物
noun 恋 mass
noun 恋人 person
noun 恐怖 mass
noun 恐竜 animal
noun 恥 mass
noun 息 mass
noun 息子 person
noun 息子さん person
noun 患者 person
noun 悪 mass
noun 悪夢
noun 悪魔 person
noun 悲しみ mass
noun 悲劇 mass
noun 悲鳴
noun 情報 mass
noun 情熱 mass
noun 惑星 place
noun 想像 mass
noun 意味 mass
noun 意図
noun 意志 mass
noun 意見 mass
noun 意識 mass
noun 愛 mass
noun 愛情 mass
noun 感じ mass
noun 感情 mass
noun 感覚 mass
noun 感謝
noun 態度
noun 憎しみ mass
noun 憲法
noun 懐中電灯
noun 成功 mass
noun 成績 mass
noun 成長 mass
noun 我慢 mass
noun 戦い event mass
noun 戦争 mass event
noun 戦略
noun 戸
noun 所 place
noun 手 body
noun 手がかり
noun 手伝い mass
noun 手段
noun 手紙 通
noun 手続き
noun 手術 event mass
noun 手袋
noun 手首 body
noun 才能 mass
noun 批判 mass
noun 承認 mass
noun 技師 person
noun 技術 mass
noun 投票
noun 投資 mass
noun 抗議 mass event
noun 招待
noun 持ち主 person
noun 持ち合わせ mass
noun 持ち物
noun 指 body
noun 指示 mass
noun 指紋
noun 指輪
noun 挑戦
noun 挨拶
noun 捜索
noun 掃除
noun 授業 mass
noun 探偵 person
noun 推測
noun 提案
noun 援助 mass
noun 損失 mass
noun 損害 mass
noun 携帯
noun 携帯電話
noun 支払い mass
noun 支持 mass
noun 支配 mass
noun 改善 mass
noun 改革 mass
noun 攻撃 event
noun 放送
noun 政府 mass
noun 政治 mass
noun 政治家 person
noun 政策 mass
noun 故郷 place
noun 救助 mass
noun 救急車 vehicle
noun 敗北 mass
noun 教会 mass place
noun 教室 place
noun 教授 person
noun 教科書
noun 教育 mass
noun 散歩 event
noun 散髪
noun 数
noun 数字
noun 数学 mass
noun 敵 person
noun 文
noun 文化 mass
noun 文句
noun 文学 mass
noun 文明 mass
noun 文法 mass
noun 文章 mass
noun 料理 mass
noun 料理人 person
noun 料金
noun 新婚旅行 event
noun 新聞
noun 新車 vehicle
noun 方 person
noun 方向
noun 方法
noun 方言
noun 旅 event
noun 旅行 event
noun 旅行者 person
noun 旗
noun 日 duration
noun 日々 duration
noun 日の出 mass event
noun 日付
noun 日光 mass
noun 日曜 day
noun 日曜日 day
noun 日本人 person
noun 日本語 mass language
noun 日没 mass event
noun 日記
noun 日間 duration
noun 日陰 mass
noun 旦那 person
noun 旧友 person
noun 昆虫 animal
noun 昇進 mass
noun 明かり mass
noun 星
noun 映画
noun 映画館 place
noun 春 mass season
noun 昼 mass daytime
noun 昼ご飯 mass food
noun 昼寝
noun 昼食 mass food
noun 時 mass daytime
noun 時代
noun 時刻表
noun 時計
noun 時間 mass duration
noun 晩 mass daytime
noun 晩ご飯 mass food
noun 景色 mass
noun 暇 mass
noun 暑さ mass
noun 暖炉
noun 暗闇 mass
noun 暮らし mass
noun 暴力 mass
noun 曲
noun 書類
noun 最初
noun 最後
noun 最高
noun 月 counted=か月 duration
noun 月曜 day
noun 月曜日 day
noun 服
noun 望み mass
noun 望遠鏡
noun 朝 daytime
noun 朝ごはん mass food
noun 朝ご飯 mass food
noun 朝食 mass food
noun 期待
noun 期間 duration
noun 木 本
noun 木曜日 day
noun 未亡人 person
noun 未来
noun 本 冊
noun 本屋 place
noun 本棚
noun 本能 mass
noun 机
noun 材料 mass substance
noun 村 place
noun 村人 person
noun 杖
noun 条件 mass
noun 条約
noun 東 place mass
noun 板
noun 枕
noun 果物 mass food
noun 枝
noun 校長 person
noun 株 mass
noun 根
noun 桃 food
noun 案
noun 桜 food
noun 梨 food
noun 棒
noun 棚
noun 森 place
noun 椅子
noun 植物
noun 業績
noun 楽しみ mass
noun 楽器
noun 概念
noun 構造 mass
noun 様子
noun 標識
noun 権利
noun 権威 mass
noun 横
noun 橋 place
noun 機会 mass
noun 機嫌
noun 機械
noun 機能
noun 欠席 mass
noun 欠点
noun 欠陥
noun 欲望 mass
noun 歌 曲
noun 歌手 person
noun 歌詞
noun 歓迎
noun 正午 mass daytime
noun 正直 mass
noun 正義 mass
noun 武器
noun 歩み
noun 歩行者 person
noun 歩道 place
noun 歯 body
noun 歯ブラシ
noun 歯医者 person
noun 歯痛 mass
noun 歳 unit
noun 歴史 mass
noun 歴史家 person
noun 死 mass
noun 残業 mass
noun 殺人 mass event
noun 殺人犯 person
noun 殻
noun 母 person
noun 母さん person
noun 母親 person
noun 母語
noun 毒 mass substance
noun 比較 mass
noun 毛布
noun 毛皮 mass
noun 民主主義 mass
noun 気
noun 気候
noun 気分
noun 気性
noun 気持ち mass
noun 気温 mass
noun 水 mass substance
noun 水曜日 day
noun 水泳 mass
noun 氷 mass substance
noun 汗 mass substance
noun 汚染 mass
noun 池 place
noun 決定
noun 決心
noun 汽車 vehicle
noun 沈黙 mass
noun 油 mass substance
noun 治療 mass
noun 治療法
noun 法 mass
noun 法廷 mass place
noun 法律 mass
noun 波
noun 泥 mass substance
noun 泥棒 person
noun 注射
noun 注意 mass
noun 注文 mass
noun 泳ぎ手 person
noun 洗濯 mass
noun 洗濯機
noun 洗濯物 mass
noun 洞窟 place
noun 津波 event
noun 洪水 event
noun 活動 mass
noun 流し
noun 流れ
noun 流行 mass
noun 海 mass place
noun 海岸 place
noun 海軍
noun 海辺 place
noun 消しゴム
noun 消費 mass
noun 消費者 person
noun 消防士 person
noun 涙
noun 液体 mass substance
noun 深さ mass
noun 混乱
noun 渋滞
noun 温度 mass
noun 港 place mass
noun 湖 place
noun 湯 mass substance
noun 湾 place
noun 源
noun 準備 mass
noun 滞在 event
noun 滴 container
noun 演奏 event mass
noun 演説 mass
noun 漢字
noun 漫画
noun 火 mass
noun 火事 mass
noun 火山 place
noun 火曜日 day
noun 灰皿
noun 災害 event mass
noun 炎
noun 点
noun 点数
noun 無実 mass
noun 無知 mass
noun 無駄 mass
noun 煙 mass substance
noun 煙突
noun 熊 animal
noun 熱 mass
noun 熱意 mass
noun 燃料 mass substance
noun 爆弾
noun 爆発 event
noun 爪
noun 父 person
noun 父さん person
noun 父親 person
noun 牛 頭 animal
noun 牛乳 mass food
noun 牛肉 mass food
noun 牧師 person
noun 物
noun 物事
noun 物体
noun 物価
noun 物理 mass
noun 物語
noun 特徴
noun 犠牲 mass
noun 犠牲者 person
noun 犬 animal
noun 犯人 person
noun 犯罪 mass
noun 状態 place
noun 状況
noun 狩り mass
noun 独立 mass
noun 猟師 person
noun 猫 animal
noun 猿 animal
noun 玄関
noun 玉ねぎ food
noun 王 person
noun 王国 place
noun 王女 person
noun 王子 person
noun 現場
noun 現実 mass
noun 現象
noun 現金 mass
noun 理想
noun 理由 mass
noun 理論 mass
noun 環境
noun 瓶 counted=本 container
noun 生き物 animal
noun 生徒 person
noun 生活 mass
noun 生物学 mass
noun 生産 mass
noun 生計
noun 産業 mass
noun 甥 person
noun 用 mass
noun 用事
noun 用語
noun 田舎 place
noun 申し出
noun 申し込み
noun 男 person mass
noun 男の子 person
noun 男子 person
noun 町 place mass
noun 画像
noun 画家 person
noun 画面
noun 番
noun 番号
noun 番組
noun 異議
noun 疑い mass
noun 病気 mass
noun 病院 mass place
noun 症状
noun 痛み mass
noun 癌 mass
noun 癖 mass
noun 発展 mass
noun 発明
noun 発表
noun 発見
noun 発言
noun 発音 mass
noun 白 mass
noun 百
noun 百万
noun 百万長者 person
noun 皿 food
noun 盗み mass
noun 監督 person
noun 目 body
noun 目撃者 person
noun 目標
noun 目的 mass
noun 目的地 place
noun 目覚まし時計
noun 相手 person
noun 相談 mass
noun 看護師 person
noun 真ん中
noun 真夜中 mass daytime
noun 真実 mass
noun 真珠
noun 真相 mass
noun 眺め
noun 眼鏡
noun 着物
noun 睡眠 mass
noun 瞬間 duration
noun 矢
noun 知らせ mass
noun 知り合い person
noun 知事 person
noun 知恵 mass
noun 知能 mass
noun 知識 mass
noun 石 mass substance
noun 石油 mass substance
noun 石炭 mass substance
noun 石鹸 mass substance
noun 砂 mass substance
noun 砂漠 place
noun 砂糖 mass food
noun 研究 mass
noun 研究室 place
noun 破壊 mass
noun 礼
noun 社会 mass
noun 社長 person
noun 祖母 person
noun 祖父 person
noun 祖父母 person
noun 神 person
noun 神社 place
noun 神経 body
noun 祭り event
noun 禁止
noun 福祉 mass
noun 秋 season mass
noun 科学 mass
noun 科学者 person
noun 科目
noun 秒 duration
noun 秘密
noun 秘書 person
noun 程度
noun 税金 mass
noun 税関
noun 種
noun 種類
noun 稲妻 mass
noun 穴
noun 空 place
noun 空手 mass
noun 空気 mass substance
noun 空港 place
noun 空腹 mass
noun 窓
noun 立場
noun 章
noun 端
noun 競争 event mass
noun 競技場 place
noun 竹 mass substance
noun 笑い
noun 笑い声 mass
noun 笑顔
noun 笛
noun 筆跡 mass
noun 筋肉 body mass
noun 答え
noun 答案 mass substance
noun 算数 mass
noun 箱 container
noun 箸
noun 範囲 mass
noun 米 mass food
noun 精神 mass
noun 糸 mass
noun 約束
noun 紅茶 mass food
noun 紙 枚 mass substance
noun 級友 person
noun 紛争 mass
noun 細胞
noun 紳士 person
noun 紹介
noun 終わり
noun 組 container
noun 組合
noun 組織 mass
noun 経営 mass
noun 経歴
noun 経済
noun 経済学 mass
noun 経験 mass
noun 結婚 mass
noun 結婚式 event
noun 結末
noun 結果
noun 結論
noun 給料
noun 絵 枚
noun 絶望 mass
noun 絹 mass substance
noun 網
noun 綿 mass substance
noun 緊急事態
noun 緑 mass
noun 線
noun 線路
noun 締め切り
noun 編集者 person
noun 練習 mass
noun 罠
noun 罪 mass
noun 罰 mass
noun 罰金
noun 署名
noun 羊 animal
noun 美 mass
noun 美しさ mass
noun 美人 mass
noun 美徳 mass
noun 美術館 place
noun 群衆
noun 義務 mass
noun 習慣 mass
noun 翻訳 mass
noun 翻訳者 person
noun 翼 body
noun 老人 person
noun 考え
noun 考慮 mass
noun 者 person
noun 耳 body
noun 聖書
noun 聴衆
noun 職
noun 職業
noun 肉 mass food
noun 肌 body mass
noun 肘 body
noun 肩 body
noun 肺 body
noun 胃 body
noun 背 mass
noun 背中 body
noun 背景
noun 胸 body
noun 能力 mass
noun 脂肪 mass substance
noun 脅威
noun 脈
noun 脳 body
noun 腕 body
noun 腰 body
noun 腹 body
noun 腹痛
noun 膝 body
noun 臆病者 person
noun 自信 mass
noun 自動車 vehicle
noun 自殺 mass
noun 自然 mass
noun 自由 mass
noun 自転車 vehicle
noun 興味 mass
noun 興奮 mass
noun 舌 body
noun 舞台 place
noun 航海 event
noun 船 vehicle
noun 船員 person
noun 船長 person
noun 良心 mass
noun 色 mass
noun 芝居 event
noun 芝生 place
noun 花
noun 花嫁 person
noun 花火
noun 花瓶
noun 芸術 mass
noun 芸術家 person
noun 若者 mass
noun 苦しみ mass
noun 苦労 mass
noun 苦難 mass
noun 英語 mass language
noun 英雄 person
noun 草 mass substance
noun 荷物 mass
noun 葉
noun 著者 person
noun 葬式 event
noun 蒸気 mass substance
noun 薬 mass substance
noun 薬局 place
noun 虎 animal
noun 虫 animal
noun 虹
noun 蚊 animal
noun 蛇 animal
noun 蜂蜜 mass food
noun 蝶 animal
noun 血 mass substance
noun 行い mass
noun 行儀
noun 行動 mass
noun 行為
noun 街 place mass
noun 衛星
noun 衝突 event
noun 衣服 mass
noun 表
noun 表現 mass
noun 表面
noun 袖
noun 被告 person
noun 裁判 event mass
noun 裁判官 person
noun 装置
noun 裏 body
noun 裏庭 place
noun 製品
noun 西 mass place
noun 要因
noun 要求 mass
noun 要点
noun 要素
noun 見かけ mass
noun 見本
noun 見込み mass
noun 規制 mass
noun 規則 mass
noun 規模
noun 視力 mass
noun 親 person
noun 親切 mass
noun 親友 person
noun 親戚 person
noun 親指 body
noun 観光客 person
noun 観点
noun 角 place
noun 解決
noun 言い訳
noun 言葉
noun 言語
noun 言語学 mass
noun 計画
noun 計算
noun 討論 mass event
noun 記事
noun 記念日 event
noun 記憶 mass
noun 記者 person
noun 記録
noun 訪問 event
noun 訪問者 person
noun 設備 mass
noun 設定
noun 許可 mass
noun 訳 mass
noun 証拠 mass
noun 評判
noun 試み
noun 試合 event
noun 試験 event
noun 詩
noun 詩人 person
noun 話
noun 話者 person
noun 話題
noun 詳細 mass
noun 誇り mass
noun 誕生 mass event
noun 誕生日 event
noun 誕生日パーティー event
noun 誘惑 mass
noun 語彙 mass
noun 誤り mass
noun 誤解
noun 説明 mass
noun 読書
noun 読者 person
noun 課題
noun 調子 mass
noun 調査 mass
noun 論文
noun 論理 mass
noun 諸君 person
noun 謎
noun 講義 event
noun 謝罪
noun 警備員 person
noun 警告 mass
noun 警報
noun 警官 person
noun 警察 person
noun 警察官 person
noun 警察署 place
noun 議論 event mass
noun 議長 person
noun 谷 place
noun 豆 food
noun 豆腐 mass food
noun 豚 animal
noun 豚肉 mass food
noun 象 animal
noun 象徴
noun 負担
noun 財布
noun 財産 mass
noun 貧困 mass
noun 販売 mass
noun 責任 mass
noun 貯金
noun 買い物 mass
noun 費用 mass
noun 貿易 mass
noun 賃金
noun 賄賂
noun 資源
noun 資金
noun 賞
noun 賞賛 mass
noun 質問
noun 賭け
noun 贅沢 mass
noun 贈り物
noun 赤 mass
noun 赤ちゃん person
noun 赤ん坊 person
noun 赤道 place
noun 走者 person
noun 起源 mass
noun 趣味
noun 足 body
noun 足跡
noun 足音
noun 足首 body
noun 距離 mass
noun 踏切
noun 身 body
noun 身振り
noun 身長 mass
noun 車 台 vehicle
noun 車両 vehicle
noun 車輪
noun 軍隊
noun 輸入
noun 輸出
noun 辞書 冊
noun 農場 place
noun 農夫 person
noun 農業 mass
noun 辺 place
noun 辺り place
noun 近く place
noun 近所 place
noun 近道
noun 返事
noun 迷惑 mass
noun 途中
noun 通り place
noun 通知 mass
noun 通訳 person
noun 連中 person
noun 連絡 mass
noun 週 counted=週間 duration
noun 週末 duration
noun 進歩 mass
noun 遅れ mass
noun 遊び event
noun 運 mass
noun 運動 mass
noun 運動選手 person
noun 運命 mass
noun 運賃
noun 運転免許
noun 運転手 person
noun 過ち
noun 過労 mass
noun 過去
noun 過程
noun 道
noun 道具
noun 道筋
noun 道路 place
noun 違い mass
noun 遠慮
noun 選手 person
noun 選択 mass
noun 選択肢
noun 選挙 event
noun 郊外 place
noun 部分 mass
noun 部屋 place mass
noun 部門 place
noun 郵便 mass
noun 郵便局 place
noun 都会 place
noun 都合 mass
noun 都市 place
noun 配達 mass
noun 酒 mass food
noun 酸素 mass substance
noun 醤油 mass food
noun 重さ mass
noun 重力 mass
noun 重要性 mass
noun 野心 mass
noun 野球 mass
noun 野菜 food
noun 量 container
noun 金 mass substance
noun 金属 mass substance
noun 金庫
noun 金持ち person
noun 金曜日 day
noun 金額
noun 釘
noun 針
noun 釣り mass
noun 鉄 mass substance
noun 鉄道
noun 鉛筆 本
noun 銀 mass substance
noun 銀行 place
noun 銃
noun 鋼鉄 mass substance
noun 錠剤
noun 鍋 container
noun 鍵
noun 鎖
noun 鏡
noun 長さ mass
noun 門
noun 間 duration
noun 間違い
noun 関係
noun 関心 mass
noun 限界
noun 階 place
noun 階段
noun 際 mass duration
noun 障害
noun 隣
noun 隣人 person
noun 雇い主 person
noun 雇用 mass
noun 雑草 mass
noun 雑誌 冊
noun 離婚 mass
noun 難民 person
noun 雨 mass
noun 雪 mass substance
noun 雪だるま
noun 雰囲気
noun 雲
noun 雷 mass
noun 雷雨 event
noun 電報
noun 電子レンジ
noun 電気 mass
noun 電池
noun 電球
noun 電話
noun 電話番号
noun 電車 vehicle
noun 霧 mass
noun 青 mass
noun 青春 mass
noun 面倒 mass
noun 面接 event
noun 革 mass substance
noun 革命 event
noun 靴 足
noun 靴下
noun 韓国語 mass language
noun 音 mass
noun 音楽 mass
noun 音楽家 person
noun 音量 mass
noun 頂上
noun 頃 mass duration
noun 順番
noun 預金
noun 領収書
noun 頬 body
noun 頭 body
noun 頭痛
noun 題名
noun 額 body
noun 顔 body
noun 顔色
noun 願い
noun 類
noun 顧客 person
noun 風 mass
noun 風呂
noun 風景 place
noun 風船
noun 風邪 mass
noun 飛行機 vehicle
noun 食べ物 mass food
noun 食事 food
noun 食器
noun 食料 mass food
noun 食欲 mass
noun 食物 mass food
noun 飲み物 food
noun 首 body
noun 首都 place mass
noun 香水 mass substance
noun 馬 頭 animal
noun 馬鹿 person
noun 駅 place
noun 駐車場 place
noun 騒音 mass
noun 驚き mass
noun 骨 body
noun 高さ mass
noun 高校 place mass
noun 高校生 person
noun 高速道路 place
noun 髪 mass body
noun 髪の毛 mass body
noun 髪型
noun 魂
noun 魅力 mass
noun 魔女 person
noun 魔法 mass
noun 魚 mass animal
noun 魚介類 mass food
noun 鮭 mass food
noun 鳥 羽 animal
noun 鳩 animal
noun 鶏肉 animal mass
noun 鹿 animal
noun 麺 food
noun 麻薬 substance
noun 黒 mass
noun 黒板
noun 鼻 body
