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
noun いとこ person
noun うち place
noun うわさ
noun おじ person
noun おじいさん person
noun おじいちゃん person
noun おじさん person
noun おば person
noun おばあさん person
noun おばあちゃん person
noun おばさん person
noun おもちゃ
noun お兄さん person
noun お土産
noun お姉さん person
noun お弁当 mass food
noun お母さん person mass
noun お湯 mass substance
noun お父さん person mass
noun お礼
noun お腹 body
noun お茶 mass food
noun お酒 mass substance
noun お金 mass
noun お願い mass
noun お風呂
noun かばん container
noun こと
noun この世 place
noun ころ mass duration
noun ご飯 mass food
noun さん person
noun せい
noun ところ place
noun におい
noun ふるまい mass
noun やつ person
noun やり方
noun やる気 mass
noun わけ mass
noun アイス mass food
noun アイスクリーム mass food
noun アイディア
noun アパート place
noun アメリカ人 person
noun アルバイト
noun イタリア語 mass language
noun インターネット mass
noun ウサギ animal
noun エネルギー mass
noun エンジン
noun オレンジ food
noun カップ counted=杯 container
noun カメラ
noun カーテン
noun カード 枚
noun ガス mass substance
noun ガラス container mass
noun ガールフレンド person
noun キス
noun キツネ animal
noun キロ unit
noun ギター mass
noun クッキー food
noun クラス mass
noun クラスメート person
noun クラブ place
noun クリーム mass food
noun グラス counted=杯 container mass
noun グループ
noun ケーキ mass food
noun ゲーム event
noun コイン
noun コップ container mass
noun コピー
noun コンサート event
noun コンピューター 台
noun コース
noun コート
noun コーヒー mass food
noun ゴルフ mass
noun サイズ mass
noun サッカー mass
noun サラダ food mass
noun サングラス
noun サンドイッチ food
noun サービス mass
noun システム
noun シャツ 枚
noun シャワー
noun ショック mass
noun ショー event
noun ジュース mass food
noun スカート
noun スキー mass
noun スピーチ mass
noun スピード mass
noun スペイン語 mass language
noun スポーツ mass
noun スマホ
noun スーツ
noun スーツケース
noun スーパー place
noun スープ mass food
noun ズボン
noun セント unit
noun セーター
noun ソファー
noun タイプ
noun タオル
noun タクシー vehicle
noun タバコ 本
noun ダイエット
noun ダンス event
noun チェス mass
noun チケット 枚
noun チャンス mass
noun チョコ mass food
noun チョコレート mass food
noun チーズ mass food
noun チーム
noun テスト event
noun テニス mass
noun テレビ mass
noun テーブル
noun ディナー mass food
noun デザート food mass
noun デパート place
noun デート
noun トイレ place
noun トラック vehicle
noun ドア
noun ドイツ語 mass language
noun ドライブ event
noun ドル unit
noun ドレス
noun ナイフ
noun ニュース mass
noun ネクタイ
noun ネズミ animal
noun ネット mass
noun ノート 冊
noun バイオリン mass
noun バイク vehicle
noun バイト
noun バス vehicle
noun バス停 place
noun バター mass food
noun バッグ container
noun バナナ 本 food
noun バラ
noun パイ food mass
noun パスポート
noun パスワード
noun パソコン
noun パパ person mass
noun パン mass food
noun パーセント unit
noun パーティー event
noun ビデオ
noun ビル place
noun ビール mass food
noun ピアノ mass
noun ピクニック event
noun ピザ mass food
noun ファン person
noun フットボール mass
noun フランス語 mass language
noun プレゼント
noun プール place
noun ベッド mass
noun ベル
noun ベンチ
noun ペット animal
noun ペン 本
noun ペンキ mass substance
noun ページ
noun ホテル place
noun ボタン
noun ボーイフレンド person
noun ボート vehicle
noun ボール
noun ポケット
noun ポンド unit
noun マイル unit
noun マネージャー person
noun ママ person mass
noun ミス
noun メッセージ
noun メモ
noun メンバー person
noun メートル unit
noun メール mass
noun モデル
noun ライオン animal
noun ラジオ mass
noun リスト
noun リンゴ 個 food
noun リーダー person
noun ルール mass
noun レコード
noun レストラン place
noun レッスン event
noun レベル
noun レポート
noun レース event mass
noun ロシア語 mass language
noun ワイン mass food
noun 一家 person mass
noun 一生 mass
noun 一言
noun 一部 mass
noun 万事
noun 上司 person
noun 上着
noun 不平
noun 不足 mass
noun 世の中 place
noun 世界 place
noun 世紀 duration
noun 世話 mass
noun 世間 place
noun 丘 place
noun 両親 person
noun 中国語 mass language
noun 中心 place
noun 主人 person
noun 乗客 person
noun 予定
noun 予約
noun 事
noun 事件 event
noun 事務所 place mass
noun 事実
noun 事情
noun 事態
noun 事故 event
noun 事業 mass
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
noun 今回 mass duration
noun 仕事 mass
noun 仕方
noun 他人 person
noun 仲
noun 仲間 person
noun 件 mass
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
noun 伝言
noun 住まい place mass
noun 住所
noun 体 body
noun 体調 mass
noun 体重 mass
noun 作品 mass
noun 作家 person
noun 作文
noun 作法
noun 使い方 mass
noun 使用 mass
noun 例
noun 価値 mass
noun 便 event
noun 便り
noun 保険 mass
noun 信号
noun 信頼 mass
noun 修理 mass
noun 俳優 person
noun 借金 mass
noun 値段
noun 健康 mass
noun 側
noun 傘 本
noun 傷
noun 兄 person
noun 兄さん person
noun 先生 person
noun 光 mass
noun 光景 mass
noun 免許
noun 入り口 place
noun 公園 place
noun 兵士 person
noun 具合 mass
noun 内容 mass
noun 円 unit
noun 冗談
noun 写真 枚
noun 冬 mass season
noun 冷蔵庫
noun 出来事 event
noun 出発 mass event
noun 分 duration
noun 分野 place
noun 切れ container
noun 切手 枚
noun 切符 枚
noun 刑務所 mass place
noun 列車 vehicle
noun 初め
noun 到着 mass event
noun 前
noun 劇 event
noun 劇場 place
noun 力 mass
noun 助け mass
noun 努力 mass
noun 労働 mass
noun 労働者 person
noun 効果 mass
noun 勇気 mass
noun 勉強 mass
noun 動物 animal
noun 動物園 place
noun 勘定
noun 北 mass place
noun 医師 person
noun 医者 person
noun 午後 daytime
noun 半分 mass
noun 南 mass place
noun 単位 mass
noun 単語
noun 博物館 place
noun 印象
noun 危険 mass
noun 卵 個 food
noun 原因
noun 友だち person
noun 友人 person
noun 友情 mass
noun 友達 person
noun 双子 person
noun 収入 mass
noun 叔父 person
noun 取引
noun 口 body
noun 口座
noun 可能性
noun 台所 place
noun 台風 event
noun 名
noun 名前
noun 周囲 place
noun 味 mass
noun 味方 person
noun 命 mass
noun 命令 mass
noun 品物
noun 品質 mass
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
noun 回 unit
noun 困難 mass
noun 図書館 place
noun 国 place
noun 国家
noun 国民 person
noun 土地 mass place
noun 土曜日 day
noun 土産
noun 地 mass place
noun 地下鉄 vehicle
noun 地位
noun 地図
noun 地域 place
noun 地球 mass place
noun 地震 event
noun 地面 mass place
noun 城 place
noun 報告
noun 場 place
noun 場合
noun 場所 place
noun 場面
noun 塔 place
noun 塩 mass food
noun 壁
noun 声
noun 変化 mass
noun 夏 mass season
noun 夏休み mass event
noun 夕方 mass daytime
noun 夕食 mass food
noun 夕飯 mass food
noun 外国人 person
noun 外国語
noun 夜 daytime
noun 夜中 mass daytime
noun 夢
noun 大人 person
noun 大学 mass place
noun 大統領 person
noun 大金 mass
noun 天候 mass
noun 天才 person
noun 天気 mass
noun 太陽 mass
noun 夫 person
noun 夫婦 person
noun 失敗 mass
noun 契約
noun 奥さん person
noun 女 person
noun 女の子 person
noun 女優 person
noun 女子 person
noun 女性 person
noun 奴 person
noun 好み mass
noun 妹 person
noun 妻 person
noun 姉 person
noun 姉さん person
noun 始まり
noun 委員会
noun 姿
noun 娘 person
noun 婦人 person
noun 子 person
noun 子供 person
noun 字
noun 季節
noun 学校 place mass
noun 学生 person
noun 宇宙 mass
noun 安全 mass
noun 実験 event
noun 客 person
noun 害 mass
noun 家 place mass
noun 家具 mass
noun 家庭 place mass
noun 家族 person mass
noun 家賃 mass
noun 容疑者 person
noun 宿題 mass
noun 寝室 place
noun 専門
noun 専門家 person
noun 将来
noun 尊敬 mass
noun 小説 冊
noun 少女 person
noun 少年 person
noun 居間 place
noun 屋根
noun 山 place
noun 岩 mass
noun 島 place
noun 嵐 event
noun 川 place
noun 州 place
noun 工場 place
noun 市 place
noun 市場 place
noun 市民 person
noun 希望 mass
noun 席
noun 帰り
noun 常識 mass
noun 帽子
noun 平和 mass
noun 平均 mass
noun 年 duration
noun 年寄り person
noun 年齢 mass
noun 幸せ mass
noun 幸福 mass
noun 幽霊
noun 床 place
noun 底
noun 店 place
noun 度 unit
noun 庭 place
noun 建物 place
noun 弁当 mass food
noun 弁護士 person
noun 引き出し
noun 弟 person
noun 形 mass
noun 影響 mass
noun 役
noun 彼氏 person
noun 従業員 person
noun 心
noun 心臓 body
noun 心配
noun 必要 mass
noun 忍耐 mass
noun 忠告 mass
noun 怒り mass
noun 思い mass
noun 性格 mass
noun 恋 mass
noun 恐怖 mass
noun 息 mass
noun 息子 person
noun 患者 person
noun 情報 mass
noun 惑星 place
noun 想像 mass
noun 意味 mass
noun 意志 mass
noun 意見 mass
noun 愛 mass
noun 感じ mass
noun 感覚 mass
noun 態度
noun 成功 mass
noun 成績 mass
noun 戦争 mass event
noun 戸
noun 所 place
noun 手 body
noun 手伝い mass
noun 手段
noun 手紙 通
noun 手術 event mass
noun 手袋
noun 才能 mass
noun 技術 mass
noun 招待
noun 持ち合わせ mass
noun 指 body
noun 指輪
noun 掃除
noun 授業 mass
noun 提案
noun 援助 mass
noun 損失 mass
noun 損害 mass
noun 携帯
noun 携帯電話
noun 支持 mass
noun 攻撃 event
noun 政府 mass
noun 政治 mass
noun 政治家 person
noun 政策 mass
noun 教会 mass place
noun 教室 place
noun 教授 person
noun 教科書
noun 教育 mass
noun 散歩 event
noun 数
noun 数学 mass
noun 敵 person
noun 文
noun 文化 mass
noun 文句
noun 文章
noun 料理 mass
noun 料理人 person
noun 料金
noun 新聞
noun 新車 vehicle
noun 方 person
noun 方向
noun 方法
noun 旅行 event
noun 日 duration
noun 日々 duration
noun 日付
noun 日曜日 day
noun 日本語 mass language
noun 日記
noun 旦那 person
noun 旧友 person
noun 明かり mass
noun 星
noun 映画
noun 春 mass season
noun 昼 mass daytime
noun 昼ご飯 mass food
noun 昼食 mass food
noun 時 mass daytime
noun 時代
noun 時計
noun 時間 mass duration
noun 晩 mass daytime
noun 晩ご飯 mass food
noun 暇 mass duration
noun 暮らし mass
noun 曲
noun 書類
noun 最初
noun 最後
noun 月 counted=か月 duration
noun 月曜日 day
noun 服
noun 望み mass
noun 朝 daytime
noun 朝ごはん mass food
noun 朝ご飯 mass food
noun 朝食 mass food
noun 期待
noun 木 本
noun 木曜日 day
noun 未来
noun 本 冊
noun 本屋 place
noun 机
noun 村 place
noun 条件 mass
noun 東 place mass
noun 果物 mass food
noun 案
noun 棚
noun 森 place
noun 椅子
noun 植物
noun 楽しみ mass
noun 様子
noun 標識
noun 権利
noun 橋 place
noun 機会 mass
noun 機嫌
noun 機械
noun 欠点
noun 歌 曲
noun 歌手 person
noun 正午 mass daytime
noun 歯 body
noun 歯医者 person
noun 歳 unit
noun 歴史 mass
noun 死 mass
noun 殺人 mass event
noun 母 person
noun 母さん person
noun 母親 person
noun 毒 mass substance
noun 毛布
noun 気候
noun 気分
noun 気持ち mass
noun 気温 mass
noun 水 mass substance
noun 水曜日 day
noun 水泳 mass
noun 氷 mass substance
noun 池 place
noun 決定
noun 決心
noun 汽車 vehicle
noun 沈黙 mass
noun 油 mass substance
noun 法 mass
noun 法律 mass
noun 波
noun 泥棒 person
noun 注意 mass
noun 注文 mass
noun 洗濯 mass
noun 海 mass place
noun 海岸 place
noun 涙
noun 渋滞
noun 温度 mass
noun 湖 place
noun 湯 mass substance
noun 準備 mass
noun 滞在 event
noun 演説 mass
noun 火 mass
noun 火事 mass
noun 火曜日 day
noun 点
noun 無駄 mass
noun 煙 mass substance
noun 熊 animal
noun 熱 mass
noun 父 person
noun 父さん person
noun 父親 person
noun 牛 頭 animal
noun 牛乳 mass food
noun 物
noun 物事
noun 物価
noun 犬 animal
noun 犯人 person
noun 犯罪 mass
noun 状態 place
noun 状況
noun 猫 animal
noun 猿 animal
noun 玄関
noun 王 person
noun 現場
noun 現金 mass
noun 理由 mass
noun 理論 mass
noun 瓶 counted=本 container
noun 生徒 person
noun 生活 mass
noun 産業 mass
noun 用 mass
noun 用事
noun 田舎 place
noun 申し出
noun 男 person mass
noun 男の子 person
noun 男子 person
noun 町 place mass
noun 番
noun 番号
noun 番組
noun 疑い mass
noun 病気 mass
noun 病院 mass place
noun 痛み mass
noun 癖 mass
noun 皿 food
noun 目 body
noun 目標
noun 目的 mass
noun 相手 person
noun 看護師 person
noun 真ん中
noun 真実 mass
noun 真相 mass
noun 眺め
noun 眼鏡
noun 睡眠 mass
noun 瞬間 duration
noun 知らせ mass
noun 知り合い person
noun 知識 mass
noun 石 mass substance
noun 石油 mass substance
noun 砂糖 mass food
noun 研究 mass
noun 礼
noun 社会 mass
noun 社長 person
noun 祖母 person
noun 祖父 person
noun 神 person
noun 秋 season mass
noun 科学 mass
noun 科学者 person
noun 科目
noun 秒 duration
noun 秘密
noun 秘書 person
noun 税金 mass
noun 種
noun 種類
noun 穴
noun 空 place
noun 空気 mass substance
noun 空港 place
noun 窓
noun 立場
noun 笑顔
noun 答え
noun 答案 mass substance
noun 箱 container
noun 米 mass food
noun 約束
noun 紅茶 mass food
noun 紙 枚 mass substance
noun 級友 person
noun 紳士 person
noun 終わり
noun 経済
noun 経験 mass
noun 結婚 mass
noun 結婚式 event
noun 結果
noun 給料
noun 絵 枚
noun 緑 mass
noun 線
noun 練習 mass
noun 羊 animal
noun 美 mass
noun 美人 mass
noun 美術館 place
noun 群衆
noun 義務 mass
noun 習慣 mass
noun 翻訳 mass
noun 老人 person
noun 考え
noun 者 person
noun 耳 body
noun 聴衆
noun 職
noun 肉 mass food
noun 肌 body mass
noun 肩 body
noun 胃 body
noun 背中 body
noun 胸 body
noun 能力 mass
noun 脳 body
noun 腕 body
noun 腹 body
noun 膝 body
noun 自動車 vehicle
noun 自然 mass
noun 自転車 vehicle
noun 興味 mass
noun 舌 body
noun 船 vehicle
noun 色 mass
noun 芝居 event
noun 花
noun 花瓶
noun 芸術 mass
noun 芸術家 person
noun 若者 mass
noun 苦労 mass
noun 英語 mass language
noun 英雄 person
noun 草 mass substance
noun 荷物 mass
noun 著者 person
noun 薬 mass substance
noun 蛇 animal
noun 血 mass substance
noun 行い mass
noun 行儀
noun 行動 mass
noun 行為
noun 街 place mass
noun 製品
noun 西 mass place
noun 要求 mass
noun 要点
noun 見かけ mass
noun 見込み mass
noun 規則 mass
noun 親 person
noun 親切 mass
noun 親友 person
noun 観光客 person
noun 角 place
noun 解決
noun 言い訳
noun 言葉
noun 言語
noun 計画
noun 記事
noun 記憶 mass
noun 記録
noun 訪問 event
noun 許可 mass
noun 証拠 mass
noun 試合 event
noun 試験 event
noun 詩
noun 詩人 person
noun 話
noun 話題
noun 詳細 mass
noun 誕生日 event
noun 誤り mass
noun 説明 mass
noun 読書
noun 調子 mass
noun 諸君 person
noun 警告 mass
noun 警官 person
noun 警察 person
noun 警察官 person
noun 議論 event mass
noun 象 animal
noun 財布
noun 財産 mass
noun 責任 mass
noun 買い物 mass
noun 費用 mass
noun 賞
noun 質問
noun 贈り物
noun 赤 mass
noun 赤ちゃん person
noun 赤ん坊 person
noun 趣味
noun 足 body
noun 距離 mass
noun 身 body
noun 車 台 vehicle
noun 軍隊
noun 辞書 冊
noun 農場 place
noun 辺 place
noun 辺り place
noun 近所 place
noun 返事
noun 迷惑 mass
noun 途中
noun 通り place
noun 連中 person
noun 連絡 mass
noun 週 counted=週間 duration
noun 週末 duration
noun 進歩 mass
noun 遅れ mass
noun 遊び event
noun 運 mass
noun 運動 mass
noun 運命 mass
noun 運転手 person
noun 過ち
noun 過去
noun 道
noun 道具
noun 道路 place
noun 違い mass
noun 選手 person
noun 選択 mass
noun 選挙 event
noun 部分 mass
noun 部屋 place mass
noun 郵便 mass
noun 郵便局 place
noun 都会 place
noun 都合 mass
noun 都市 place
noun 酒 mass substance
noun 野球 mass
noun 野菜 food
noun 量 container
noun 金 mass substance
noun 金持ち person
noun 金曜日 day
noun 釣り mass
noun 鉄 mass substance
noun 鉛筆 本
noun 銀行 place
noun 銃
noun 鍵
noun 鏡
noun 門
noun 間 duration
noun 間違い
noun 関係
noun 関心 mass
noun 限界
noun 階 place
noun 階段
noun 際 mass duration
noun 隣人 person
noun 雑誌 冊
noun 雨 mass
noun 雪 mass substance
noun 雲
noun 電気 mass
noun 電話
noun 電話番号
noun 電車 vehicle
noun 霧 mass
noun 青 mass
noun 面倒 mass
noun 靴 足
noun 靴下
noun 音 mass
noun 音楽 mass
noun 音楽家 person
noun 頂上
noun 頃 mass duration
noun 順番
noun 頭 body
noun 頭痛
noun 顔 body
noun 顔色
noun 願い
noun 風 mass
noun 風呂
noun 風邪 mass
noun 飛行機 vehicle
noun 食べ物 mass food
noun 食事 food
noun 食料 mass food
noun 食物 mass food
noun 飲み物 food
noun 首 body
noun 首都 place mass
noun 馬 頭 animal
noun 馬鹿 person
noun 駅 place
noun 騒音 mass
noun 驚き mass
noun 骨 body
noun 高さ mass
noun 高校 place mass
noun 高校生 person
noun 髪 mass body
noun 髪の毛 mass body
noun 魚 mass animal
noun 鳥 羽 animal
noun 鶏肉 animal mass
noun 鼻 body
