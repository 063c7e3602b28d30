noun うち place
noun うわさ
noun おじ person
noun おじいさん person
noun おじいちゃん person
noun おじさん person
noun おばあさん person
noun おばあちゃん person
noun おばさん person
noun お兄さん person
noun お土産
noun お姉さん person
noun お弁当 mass food
noun お母さん person
noun お湯 mass substance
noun お父さん person
noun お礼
noun お腹 body
noun お茶 mass food
noun お酒 mass substance
noun お金 mass
noun お願い mass
noun お風呂
noun かばん container
noun この世 place
noun ころ mass duration
noun ご飯 mass food
noun せい
noun ところ place
noun ふるまい mass
noun やつ person
noun やり方
noun やる気 mass
noun わけ mass
noun アイス mass food
noun アイディア
noun アルバイト
noun カップ counted=杯 container
noun ケーキ mass food
noun コップ container mass
noun コーヒー mass food
noun スマホ
noun タバコ 本
noun チョコ mass food
noun テニス mass
noun テレビ mass
noun テーブル
noun ディナー mass food
noun ドア
noun ドイツ語 mass language
noun ネット mass
noun バイト
noun バス vehicle
noun パソコン
noun パパ person mass
noun パン mass food
noun パーティー event
noun フランス語 mass language
noun ボール
noun ママ person mass
noun ミス
noun ルール mass
noun 一家 person mass
noun 一生 mass
noun 一言
noun 一部 mass
noun 万事
noun 上司 person
noun 上着
noun 不平
noun 世の中 place
noun 世界 place
noun 世話 mass
noun 世間 place
noun 両親 person
noun 主人 person
noun 予定
noun 事
noun 事件 event
noun 事情
noun 事態
noun 事故 event
noun 事業 mass
noun 人 person
noun 人々 person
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
noun 休み mass event
noun 休憩 event
noun 休暇 mass event
noun 会 event
noun 会合 event
noun 会社 mass
noun 会議 event
noun 住まい place mass
noun 体 body
noun 体調 mass
noun 体重 mass
noun 作品 mass
noun 作文
noun 作法
noun 使い方 mass
noun 便 event
noun 便り
noun 健康 mass
noun 側
noun 兄 person
noun 兄さん person
noun 先生 person
noun 光景 mass
noun 公園 place
noun 六月 month
noun 具合 mass
noun 内容 mass
noun 写真
noun 分 duration
noun 列車 vehicle
noun 初め
noun 力 mass
noun 助け mass
noun 労働 mass
noun 勉強 mass
noun 勘定
noun 医師 person
noun 医者 person
noun 単位 mass
noun 単語
noun 友だち person
noun 友人 person
noun 友達 person
noun 叔父 person
noun 名
noun 名前
noun 周囲 place
noun 味方 person
noun 命 mass
noun 品物
noun 商売 mass
noun 問題
noun 国 place
noun 国民 person
noun 土産
noun 地 mass place
noun 場 place
noun 場合
noun 場所 place
noun 声
noun 夏休み mass event
noun 夕食 mass food
noun 夕飯 mass food
noun 夜 daytime
noun 夜中 mass daytime
noun 大学 mass place
noun 大金 mass
noun 天候 mass
noun 天気 mass
noun 失敗 mass
noun 奥さん person
noun 女 person
noun 女の子 person
noun 女子 person
noun 女性 person
noun 奴 person
noun 好み mass
noun 妹 person
noun 姉 person
noun 姉さん person
noun 姿
noun 娘 person
noun 婦人 person
noun 子 person
noun 子供 person
noun 字
noun 学校 place mass
noun 学生 person
noun 客 person
noun 家 place
noun 家庭 place mass
noun 家族 person mass
noun 宿題 mass
noun 専門
noun 将来
noun 小説
noun 少女 person
noun 少年 person
noun 川 place
noun 席
noun 帰り
noun 帽子
noun 年 duration
noun 年寄り person
noun 店 place
noun 庭 place
noun 弁当 mass food
noun 弟 person
noun 役
noun 彼氏 person
noun 心 body
noun 心配
noun 忠告 mass
noun 思い mass
noun 恋 mass
noun 息子 person
noun 意味 mass
noun 意見 mass
noun 感じ mass
noun 成功 mass
noun 成績 mass
noun 戦争 mass event
noun 戸
noun 所 place
noun 手 body
noun 手伝い mass
noun 手段
noun 手紙 通
noun 持ち合わせ mass
noun 掃除
noun 授業 mass
noun 援助 mass
noun 携帯
noun 散歩 event
noun 文
noun 文句
noun 文章
noun 料理 food
noun 新聞
noun 新車 vehicle
noun 方 person
noun 旅行 event
noun 日 duration
noun 日々 duration
noun 日本語 mass language
noun 旦那 person
noun 旧友 person
noun 明かり mass
noun 映画
noun 昼 mass daytime
noun 昼ご飯 mass food
noun 時 mass duration
noun 時代
noun 時計
noun 時間 duration
noun 晩 mass daytime
noun 晩ご飯 mass food
noun 暇 mass duration
noun 暮らし mass
noun 曲
noun 最初
noun 最後
noun 月
noun 服
noun 望み mass
noun 朝 daytime
noun 朝ごはん mass food
noun 朝ご飯 mass food
noun 期待
noun 木
noun 本 冊
noun 机
noun 案
noun 機嫌
noun 歳 unit
noun 母 person
noun 母さん person
noun 母親 person
noun 気分
noun 気持ち mass
noun 気温 mass
noun 水 mass substance
noun 決心
noun 汽車 vehicle
noun 法 mass
noun 注意 mass
noun 洗濯 mass
noun 湯 mass substance
noun 準備 mass
noun 演説 mass
noun 火事 mass
noun 火曜日 day
noun 点
noun 父 person
noun 父さん person
noun 父親 person
noun 物
noun 物事
noun 物価
noun 犬 animal
noun 犯人 person
noun 状態 place
noun 猫 animal
noun 玄関
noun 現場
noun 生徒 person
noun 生活 mass
noun 用 mass
noun 用事
noun 田舎 place
noun 男 person mass
noun 男の子 person
noun 男子 person
noun 町 place mass
noun 番
noun 病気 mass
noun 癖 mass
noun 目 body
noun 相手 person
noun 真相 mass
noun 眺め
noun 知らせ mass
noun 知り合い person
noun 礼
noun 社長 person
noun 種
noun 空 place
noun 窓
noun 立場
noun 答案 mass substance
noun 約束
noun 級友 person
noun 終わり
noun 絵 枚
noun 美人 mass
noun 老人 person
noun 考え
noun 者 person
noun 職
noun 肉 mass food
noun 胸 body
noun 腹 body
noun 自動車 vehicle
noun 自転車 vehicle
noun 興味 mass
noun 芝居 event
noun 花
noun 若者 mass
noun 苦労 mass
noun 英語 mass language
noun 荷物 mass
noun 行い mass
noun 行儀
noun 行動 mass
noun 行為
noun 街 place mass
noun 要点
noun 見かけ mass
noun 見込み mass
noun 親 person
noun 親切 mass
noun 親友 person
noun 言葉
noun 計画
noun 試合 event
noun 試験 event
noun 話
noun 誕生日 event
noun 誤り
noun 読書
noun 調子 mass
noun 諸君 person
noun 警官 person
noun 警察 person
noun 象 animal
noun 財布
noun 買い物 mass
noun 賞
noun 質問
noun 赤ちゃん person
noun 赤ん坊 person
noun 身 body
noun 車 台 vehicle
noun 辞書
noun 辺 place
noun 辺り place
noun 近所 place
noun 迷惑 mass
noun 途中
noun 通り place
noun 連中 person
noun 連絡 mass
noun 遅れ mass
noun 遊び event
noun 運 mass
noun 運動 mass
noun 過ち
noun 道
noun 道路 place
noun 違い mass
noun 選手 person
noun 部屋 place mass
noun 都会 place
noun 都合 mass
noun 酒 mass substance
noun 野球 mass
noun 野菜 food
noun 金 mass
noun 金持ち person
noun 釣り mass
noun 間違い
noun 関係
noun 関心 mass
noun 階 place
noun 際 mass duration
noun 雨 mass
noun 雪 mass substance
noun 電気 mass
noun 電話
noun 電車 vehicle
noun 面倒 mass
noun 靴
noun 音 mass
noun 音楽 mass
noun 頃 mass duration
noun 順番
noun 頭 body
noun 顔 body
noun 顔色
noun 願い
noun 風呂
noun 風邪 mass
noun 飛行機 vehicle
noun 食事 food
noun 食料 mass food
noun 食物 mass food
noun 駅 place
noun 髪 mass body
noun 髪の毛 mass body
noun 魚 mass animal
noun 鼻 body
