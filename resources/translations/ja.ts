<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>Stockwright</name>
    <message>
        <source>Backtest of {items}: these rules cost {cost} {per_period} at a fill rate of {fill_rate}. Safety stock plus the economic order quantity cost {safety_stock_cost} at {safety_stock_fill_rate}.</source>
        <translation>{items}のバックテスト: このルールの費用は{per_period} {cost}、充足率は{fill_rate}でした。安全在庫＋経済的発注量では費用{safety_stock_cost}、充足率{safety_stock_fill_rate}でした。</translation>
    </message>
    <message>
        <source>A backtest needs {least_periods} periods to fit on, and as many later ones.</source>
        <translation>バックテストには、当てはめ用とその後の検証用にそれぞれ{least_periods}期が必要です。</translation>
    </message>
    <message>
        <source>it is cut short, or too large</source>
        <translation>途中で切れているか、大きすぎます</translation>
    </message>
    <message>
        <source>its counts, values and times do not agree</source>
        <translation>個数・値・時刻が一致しません</translation>
    </message>
    <message>
        <source>“{args}” is missing</source>
        <translation>「{args}」がありません</translation>
    </message>
    <message>
        <source>The stored history is damaged: {cause}.</source>
        <translation>保存された履歴が壊れています: {cause}。</translation>
    </message>
    <message>
        <source>Will run out</source>
        <translation>品切れの見込み</translation>
    </message>
    <message>
        <source>To order</source>
        <translation>要発注</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>棚卸未了</translation>
    </message>
    <message>
        <source>Enough</source>
        <translation>十分</translation>
    </message>
    <message>
        <source>Overstocked</source>
        <translation>過剰在庫</translation>
    </message>
    <message>
        <source>Not selling</source>
        <translation>販売なし</translation>
    </message>
    <message>
        <source>It has sold in only a few periods, so its forecast is rough.</source>
        <translation>売れた期がわずかなので、予測は粗いものです。</translation>
    </message>
    <message>
        <source>The history is too short for a replay.</source>
        <translation>履歴が短すぎて再現できません。</translation>
    </message>
    <message>
        <source>This history can plan a day from {first} to {last}.</source>
        <translation>この履歴で計画できるのは{first}から{last}までです。</translation>
    </message>
    <message>
        <source>Start the replay within the history: from {first} to {last}.</source>
        <translation>再現の開始は、履歴の範囲内（{first}から{last}まで）にしてください。</translation>
    </message>
    <message>
        <source>The history goes on for {periods} from today, which the plan does not use.</source>
        <translation>履歴は今日より後にも{periods}分ありますが、計画には使いません。</translation>
    </message>
    <message>
        <source>The history ends {periods} before today.</source>
        <translation>履歴は今日の{periods}前で終わっています。</translation>
    </message>
    <message>
        <source>In the replay, these orders cost {cost} {per_period} at a fill rate of {fill_rate}. Safety stock plus the economic order quantity, renewed every period, cost {safety_stock_cost} at {safety_stock_fill_rate}.</source>
        <translation>再現では、この発注の費用は{cost}（{per_period}）、充足率は{fill_rate}でした。毎期更新する安全在庫と経済的発注量では、費用は{safety_stock_cost}、充足率は{safety_stock_fill_rate}でした。</translation>
    </message>
    <message>
        <source>Replay cost</source>
        <translation>再現の費用</translation>
    </message>
    <message>
        <source>Replay fill rate</source>
        <translation>再現の充足率</translation>
    </message>
    <message>
        <source>Safety-stock cost</source>
        <translation>安全在庫の費用</translation>
    </message>
    <message>
        <source>Safety-stock fill rate</source>
        <translation>安全在庫の充足率</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>品目</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>クラス</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Order now</source>
        <translation>今回の発注量</translation>
    </message>
    <message>
        <source>Stock on hand</source>
        <translation>手持ち在庫</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>発注残</translation>
    </message>
    <message>
        <source>Forecast per {period}</source>
        <translation>予測（{period}あたり）</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>発注点</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>補充点</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Days of cover</source>
        <translation>在庫日数</translation>
    </message>
    <message>
        <source>Periods of cover</source>
        <translation>在庫期数</translation>
    </message>
    <message>
        <source>Not planned</source>
        <translation>計画なし</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>納期</translation>
    </message>
    <message>
        <source>Sales history</source>
        <translation>販売履歴</translation>
    </message>
    <message>
        <source>Stock now</source>
        <translation>現在の在庫</translation>
    </message>
    <message>
        <source>On hand and on order. Below 0 is a backlog.</source>
        <translation>手持ちと発注残の合計。負の値は受注残です。</translation>
    </message>
    <message>
        <source>each item</source>
        <translation>品目ごと</translation>
    </message>
    <message>
        <source>Order days</source>
        <translation>発注日</translation>
    </message>
    <message>
        <source>The weekdays on which an order may be placed, such as Tue, Fri.</source>
        <translation>発注できる曜日です。「火、金」のように入力します。</translation>
    </message>
    <message>
        <source>Plan from</source>
        <translation>計画のもと</translation>
    </message>
    <message>
        <source>A forecast follows seasons and trends. A steady fit takes every period to be like the others.</source>
        <translation>予測は季節やトレンドに追従します。定常の当てはめは、どの期も同じとみなします。</translation>
    </message>
    <message>
        <source>Order on</source>
        <translation>発注日</translation>
    </message>
    <message>
        <source>Replay the past, to check the service</source>
        <translation>過去を再現して充足率を確かめる</translation>
    </message>
    <message>
        <source>Order in the past as the plan would have, knowing only earlier periods.</source>
        <translation>それ以前の期だけを知っているとして、計画どおりに過去の発注を行います。</translation>
    </message>
    <message>
        <source>Replay from</source>
        <translation>再現の開始</translation>
    </message>
    <message>
        <source>With a date, the replay starts from the stock and the open orders that are given here.</source>
        <translation>日付を指定すると、ここで指定した在庫と発注残から再現を始めます。</translation>
    </message>
    <message>
        <source>unit value</source>
        <translation>単価</translation>
    </message>
    <message>
        <source>a year before</source>
        <translation>1年前</translation>
    </message>
    <message>
        <source>For all items</source>
        <translation>全品目に共通</translation>
    </message>
    <message>
        <source>Limits and shelf life</source>
        <translation>発注の制約と販売期限</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>A steady fit</source>
        <translation>定常の当てはめ</translation>
    </message>
    <message>
        <source>A forecast</source>
        <translation>予測による</translation>
    </message>
    <message>
        <source>{title} was taken from “{name}”, not “{other}”.</source>
        <translation>{title}は「{other}」ではなく「{name}」から読みました。</translation>
    </message>
    <message>
        <source>{name} needs a column of items, and any of these headers: {column_titles}.</source>
        <translation>{name}には品目の列と、次のいずれかの見出しが必要です: {column_titles}。</translation>
    </message>
    <message>
        <source>{name} gives {given} for {items}.</source>
        <translation>{name}から{items}の{given}を読みました。</translation>
    </message>
    <message>
        <source>Row {at} of {name} gives “{row}” again, with other values. Keep one row.</source>
        <translation>{name}の{at}行目に「{row}」が別の値で重複しています。1行にまとめてください。</translation>
    </message>
    <message>
        <source>The column “{column}” of {file} names no item.</source>
        <translation>{file}の列「{column}」に品目がありません。</translation>
    </message>
    <message>
        <source>Not used from {name}: {unused}.</source>
        <translation>{name}で使わなかった列: {unused}。</translation>
    </message>
    <message>
        <source>Only the store “{name}” was read.</source>
        <translation>店舗「{name}」だけを読みました。</translation>
    </message>
    <message>
        <source>The rows of each of these were added up: {items}.</source>
        <translation>次の品目は複数の行を合計しました: {items}。</translation>
    </message>
    <message>
        <source>No column of stores was found.</source>
        <translation>店舗の列が見つかりません。</translation>
    </message>
    <message>
        <source>There is no store “{name}”. {suggestion}</source>
        <translation>「{name}」という店舗はありません。{suggestion}</translation>
    </message>
    <message>
        <source>Each item&apos;s latest row by “{name}” was taken.</source>
        <translation>品目ごとに「{name}」が最新の行を使いました。</translation>
    </message>
    <message>
        <source>On order, but not in the history: {names}.</source>
        <translation>発注残にあって履歴にない品目: {names}。</translation>
    </message>
    <message>
        <source>Overdue, and taken to arrive at once: {names}.</source>
        <translation>納期を過ぎているため、すぐ届くものとした品目: {names}。</translation>
    </message>
    <message>
        <source>The open order of {name} needs a quantity of 0 or more.</source>
        <translation>{name}の発注残には、0以上の数量が必要です。</translation>
    </message>
    <message>
        <source>Enter weekdays, such as Tue, Fri.</source>
        <translation>「火、金」のように曜日を入力してください。</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>引当済</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>リードタイム</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>在庫保持費用</translation>
    </message>
    <message>
        <source>Holding rate</source>
        <translation>在庫保持費率</translation>
    </message>
    <message>
        <source>Shortage cost</source>
        <translation>品切れ費用</translation>
    </message>
    <message>
        <source>Order cost</source>
        <translation>発注費用</translation>
    </message>
    <message>
        <source>Fill rate</source>
        <translation>充足率</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>入数</translation>
    </message>
    <message>
        <source>Minimum order</source>
        <translation>最小発注量</translation>
    </message>
    <message>
        <source>Maximum order</source>
        <translation>最大発注量</translation>
    </message>
    <message>
        <source>Maximum stock</source>
        <translation>最大在庫</translation>
    </message>
    <message>
        <source>Lead time sd</source>
        <translation>リードタイムの標準偏差</translation>
    </message>
    <message>
        <source>Shelf life</source>
        <translation>販売期限</translation>
    </message>
    <message>
        <source>Waste cost</source>
        <translation>廃棄費用</translation>
    </message>
    <message>
        <source>Adds to the stock on hand.</source>
        <translation>手持ち在庫に加えられます。</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>棚卸済</translation>
    </message>
    <message>
        <source>It was not counted. Count it, and order up to its level.</source>
        <translation>在庫数が不明です。数えてから、補充水準まで発注してください。</translation>
    </message>
    <message>
        <source>With lost sales there is no backlog. Enter 0 or more.</source>
        <translation>販売機会を失う場合、受注残はありません。0以上を入力してください。</translation>
    </message>
    <message>
        <source>{title} is by the {given} in {name}, and was used as it is.</source>
        <translation>{name}の{title}は{given}単位ですが、そのまま使いました。</translation>
    </message>
    <message>
        <source>{title} is by the {given} in {name}, and was turned into {periods}, rounded down.</source>
        <translation>{name}の{title}は{given}単位なので、{periods}単位に換算し、切り捨てました。</translation>
    </message>
    <message>
        <source>{title} is by the {given} in {name}, and was turned into {periods}.</source>
        <translation>{name}の{title}は{given}単位なので、1{periods}を単位に換算しました。</translation>
    </message>
    <message>
        <source>Order {to_order:,} of {items} now.</source>
        <translation>{items}のうち、いま発注するのは{to_order:,}品目です。</translation>
    </message>
    <message>
        <source>No item has enough history for a backtest.</source>
        <translation>バックテストに十分な履歴のある品目がありません。</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Plan fewer items at a time.</source>
        <translation>メモリが不足しました。一度に計画する品目を減らしてください。</translation>
    </message>
    <message>
        <source>In the replay these rules served {served} of demand, short of the target of {target}.</source>
        <translation>再現では、このルールの充足率は{served}で、目標の{target}に届きませんでした。</translation>
    </message>
    <message>
        <source>In the replay these rules served {served} of demand.</source>
        <translation>再現では、このルールの充足率は{served}でした。</translation>
    </message>
    <message>
        <source>of {items}</source>
        <translation>全{items}のうち</translation>
    </message>
    <message>
        <source>for a target of {target}</source>
        <translation>目標は{target}</translation>
    </message>
    <message>
        <source>at a fill rate of {rate}</source>
        <translation>充足率{rate}</translation>
    </message>
    <message>
        <source>Items to order now</source>
        <translation>今発注する品目</translation>
    </message>
    <message>
        <source>Expected fill rate</source>
        <translation>期待充足率</translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation>期待費用</translation>
    </message>
    <message>
        <source>Cost in the replay</source>
        <translation>再現での費用</translation>
    </message>
    <message>
        <source>{rule}: cost</source>
        <translation>{rule}の費用</translation>
    </message>
    <message>
        <source>not checked by a replay</source>
        <translation>再現による確認なし</translation>
    </message>
    <message>
        <source>Safety stock + EOQ</source>
        <translation>安全在庫＋EOQ</translation>
    </message>
    <message>
        <source>Row {at} of {name}: {message}</source>
        <translation>{name}の{at}行目: {message}</translation>
    </message>
    <message>
        <source>{name} needs the columns Item, Quantity and Due.</source>
        <translation>{name}には、品目・数量・納期の列が必要です。</translation>
    </message>
    <message>
        <source>{name} needs the columns Event and Date.</source>
        <translation>{name}には、イベントと日付の列が必要です。</translation>
    </message>
    <message>
        <source>Name the item.</source>
        <translation>品目を指定してください。</translation>
    </message>
    <message>
        <source>Give a quantity of 0 or more, and the date on which it is due.</source>
        <translation>0以上の数量と、その納期を指定してください。</translation>
    </message>
    <message>
        <source>Enter a number, not {value}.</source>
        <translation>{value}ではなく、数を入力してください。</translation>
    </message>
    <message>
        <source>Use one of: {known}.</source>
        <translation>次のいずれかを使ってください: {known}。</translation>
    </message>
    <message>
        <source>Give a date, or the number of a period.</source>
        <translation>日付か、期の番号を指定してください。</translation>
    </message>
    <message>
        <source>Enter a number.</source>
        <translation>数を入力してください。</translation>
    </message>
    <message>
        <source>Backtest cost</source>
        <translation>検証時の費用</translation>
    </message>
    <message>
        <source>Backtest fill rate</source>
        <translation>検証時の充足率</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Cost per {period}</source>
        <translation>費用/{period}</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Each item is planned on its own, with demand that is independent from one period to the next.</source>
        <translation>各品目は個別に計画し、需要は期ごとに独立とします。</translation>
    </message>
    <message>
        <source>Each item is ordered against its forecast, with the errors that such forecasts made in the past.</source>
        <translation>各品目は、予測とその過去の誤差にもとづいて発注します。</translation>
    </message>
    <message>
        <source>{rule}: {cost}, {fill_rate} served</source>
        <translation>{rule}: {cost}、充足率{fill_rate}</translation>
    </message>
    <message>
        <source>The replay, with its cost {basis}</source>
        <translation>再現とその費用（{basis}）</translation>
    </message>
    <message>
        <source>Closing stock</source>
        <translation>期末在庫量</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>品目一覧</translation>
    </message>
    <message>
        <source>Notes on the files</source>
        <translation>各ファイルについての注</translation>
    </message>
    <message>
        <source>The whole history</source>
        <translation>履歴の全体</translation>
    </message>
    <message>
        <source>Seasons and method</source>
        <translation>季節と方法</translation>
    </message>
    <message>
        <source>{title}: {message}</source>
        <translation>{title}：{message}</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>この計画</translation>
    </message>
    <message>
        <source>Nothing was left out.</source>
        <translation>除外したものはありません。</translation>
    </message>
    <message>
        <source>{name} could not be planned.</source>
        <translation>{name}は計画できませんでした。</translation>
    </message>
    <message>
        <source>The items</source>
        <translation>各品目</translation>
    </message>
    <message>
        <source>{name} is not a folder.</source>
        <translation>{name}はフォルダーではありません。</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>First</source>
        <translation>最初</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>最後</translation>
    </message>
    <message>
        <source>Refused. {error}</source>
        <translation>受け付けられません。{error}</translation>
    </message>
    <message>
        <source>Error: {message}</source>
        <translation>エラー: {message}</translation>
    </message>
    <message>
        <source>Note: {message}</source>
        <translation>注: {message}</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低め</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高め</translation>
    </message>
    <message>
        <source>--json and --output give every period, with its 80% band.</source>
        <translation>--json と --output では、すべての期を80%区間とともに出力します。</translation>
    </message>
    <message>
        <source>Refused. {item}</source>
        <translation>受け付けられません。{item}</translation>
    </message>
    <message>
        <source>That is one of the files being read. Name another file for the plan.</source>
        <translation>それは読み込み中のファイルです。計画には別のファイル名を指定してください。</translation>
    </message>
    <message>
        <source>* has a warning, which --json and --output give.</source>
        <translation>* の品目には警告があります。内容は --json または --output で確認できます。</translation>
    </message>
    <message>
        <source>“{name}” was taken as amounts. If it is a rate or a running total, add --rate {flow}.</source>
        <translation>「{name}」は数量として読みました。流量や累計値であれば、--rate {flow}を付けてください。</translation>
    </message>
    <message>
        <source>{date.day} {date:%b}</source>
        <translation>{date.month}月{date.day}日</translation>
    </message>
    <message>
        <source>{date:%b} {date.year}</source>
        <translation>{date.year}年{date.month}月</translation>
    </message>
    <message>
        <source>{name} is larger than the limit of {most} MB.</source>
        <translation>{name}は上限の{most} MB を超えています。</translation>
    </message>
    <message>
        <source>{name} is a folder, not a file.</source>
        <translation>{name}はファイルではなくフォルダーです。</translation>
    </message>
    <message>
        <source>Cannot open {path}: {strerror}.</source>
        <translation>{path}を開けません: {strerror}。</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is read-only, or not a file.</source>
        <translation>{path}に書き込めません。読み取り専用か、ファイルではありません。</translation>
    </message>
    <message>
        <source>Cannot write {path}: {strerror}.</source>
        <translation>{path}に書き込めません: {strerror}。</translation>
    </message>
    <message>
        <source>This is required.</source>
        <translation>入力が必要です。</translation>
    </message>
    <message>
        <source>Enter a number above {gt}.</source>
        <translation>{gt}より大きい数を入力してください。</translation>
    </message>
    <message>
        <source>Enter {ge} or more.</source>
        <translation>{ge}以上を入力してください。</translation>
    </message>
    <message>
        <source>Enter a number below {lt}.</source>
        <translation>{lt}より小さい数を入力してください。</translation>
    </message>
    <message>
        <source>Enter {le} or less.</source>
        <translation>{le}以下を入力してください。</translation>
    </message>
    <message>
        <source>Enter a whole number.</source>
        <translation>整数を入力してください。</translation>
    </message>
    <message>
        <source>Give text.</source>
        <translation>文字列を指定してください。</translation>
    </message>
    <message>
        <source>Enter some text.</source>
        <translation>文字を入力してください。</translation>
    </message>
    <message>
        <source>Use at most {max_length} characters.</source>
        <translation>{max_length}文字以内にしてください。</translation>
    </message>
    <message>
        <source>Use {expected}.</source>
        <translation>次のいずれかにしてください: {expected}。</translation>
    </message>
    <message>
        <source>Say which “kind” this is.</source>
        <translation>「kind」を指定してください。</translation>
    </message>
    <message>
        <source>Give an object of named values.</source>
        <translation>名前付きの値からなるオブジェクトを指定してください。</translation>
    </message>
    <message>
        <source>Give an object with a “kind”.</source>
        <translation>「kind」を持つオブジェクトを指定してください。</translation>
    </message>
    <message>
        <source>{tag} is not a known kind. {suggestion}</source>
        <translation>{tag}という種類はありません。{suggestion}</translation>
    </message>
    <message>
        <source>Enter a finite number between −{largest} and {largest}.</source>
        <translation>−{largest}から{largest}までの有限の数を入力してください。</translation>
    </message>
    <message>
        <source>Amounts below {smallest} are too small to work with. Use a smaller unit.</source>
        <translation>{smallest}未満の量は小さすぎて扱えません。より小さい単位を使ってください。</translation>
    </message>
    <message>
        <source>Give from 1 to {max_list:,} entries, not {count:,}.</source>
        <translation>要素は1個から{max_list:,}個までです（現在は{count:,}個）。</translation>
    </message>
    <message>
        <source>Give a list of 1 to {most:,} amounts, with null for one that is unknown.</source>
        <translation>1個から{most:,}個の量のリストを指定してください。不明な値は null にします。</translation>
    </message>
    <message>
        <source>Every value is unknown. Give at least one.</source>
        <translation>すべての値が不明です。少なくとも1つは指定してください。</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>{path} is not a known key. {suggestion}</source>
        <translation>{path}というキーはありません。{suggestion}</translation>
    </message>
    <message>
        <source>Enter a date as year-month-day, such as 2027-04-01.</source>
        <translation>日付は2027-04-01のように、年-月-日で入力してください。</translation>
    </message>
    <message>
        <source>Enter a number from {least} to {largest}, or nothing if it is unknown.</source>
        <translation>{least}から{largest}までの数を入力してください。不明なら空欄にします。</translation>
    </message>
    <message>
        <source>{label} {basis}</source>
        <translation>{label}（{basis}）</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>月曜日</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>火曜日</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>水曜日</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>木曜日</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>金曜日</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>土曜日</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>日曜日</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>period</source>
        <translation>期</translation>
    </message>
    <message>
        <source>step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>missing hour</source>
        <translation>欠測時間</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>需要量</translation>
    </message>
    <message>
        <source>item</source>
        <translation>品目</translation>
    </message>
    <message>
        <source>run</source>
        <translation>試行</translation>
    </message>
    <message>
        <source>time</source>
        <translation>回</translation>
    </message>
    <message>
        <source>refill</source>
        <translation>補充</translation>
    </message>
    <message>
        <source>delivery</source>
        <translation>配送</translation>
    </message>
    <message>
        <source>adjustment</source>
        <translation>調節</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>days</source>
        <translation>日</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>週</translation>
    </message>
    <message>
        <source>months</source>
        <translation>か月</translation>
    </message>
    <message>
        <source>years</source>
        <translation>年</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>期</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>missing hours</source>
        <translation>時間の欠測</translation>
    </message>
    <message>
        <source>demands</source>
        <translation>個の需要量</translation>
    </message>
    <message>
        <source>items</source>
        <translation>品目</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>回</translation>
    </message>
    <message>
        <source>times</source>
        <translation>回</translation>
    </message>
    <message>
        <source>refills</source>
        <translation>回の補充</translation>
    </message>
    <message>
        <source>deliveries</source>
        <translation>回の配送</translation>
    </message>
    <message>
        <source>adjustments</source>
        <translation>回</translation>
    </message>
    <message>
        <source>1 in {odds}</source>
        <translation>{odds}分の1</translation>
    </message>
    <message>
        <source>{count} {many}</source>
        <translation>{count}{many}</translation>
    </message>
    <message>
        <source>{size} more</source>
        <translation>{size}増</translation>
    </message>
    <message>
        <source>{size} less</source>
        <translation>{size}減</translation>
    </message>
    <message>
        <source>“{text}”</source>
        <translation>「{text}」</translation>
    </message>
    <message>
        <source>{period} {index}</source>
        <translation>{index}{periods}目</translation>
    </message>
    <message>
        <source>under 0.1%</source>
        <translation>0.1%未満</translation>
    </message>
    <message>
        <source>over 99.9%</source>
        <translation>99.9%超</translation>
    </message>
    <message>
        <source>below 1 in a trillion</source>
        <translation>1兆分の1未満</translation>
    </message>
    <message>
        <source>1 in {billions} billion</source>
        <translation>{hundred_millions}億分の1</translation>
    </message>
    <message>
        <source>1 in {millions} million</source>
        <translation>{ten_thousands}万分の1</translation>
    </message>
    <message>
        <source>{title} ({unit})</source>
        <translation>{title}（{unit}）</translation>
    </message>
    <message>
        <source>{word}s</source>
        <translation>{word}</translation>
    </message>
    <message>
        <source>1 {one}</source>
        <translation>1{many}</translation>
    </message>
    <message>
        <source>an hour</source>
        <translation>1時間あたり</translation>
    </message>
    <message>
        <source>a {period}</source>
        <translation>1{periods}あたり</translation>
    </message>
    <message>
        <source>{shown} and {rest:,} more</source>
        <translation>{shown}ほか{rest:,}件</translation>
    </message>
    <message>
        <source>{others} and {last}</source>
        <translation>{others}、{last}</translation>
    </message>
    <message>
        <source>Did you mean “{nearest}”?</source>
        <translation>「{nearest}」のことですか？</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>{goods} {per_period}</source>
        <translation>{goods}（{per_period}）</translation>
    </message>
    <message>
        <source>{money} each</source>
        <translation>{money}（単位あたり）</translation>
    </message>
    <message>
        <source>{money} each, {per_period}</source>
        <translation>{money}（1単位、{per_period}）</translation>
    </message>
    <message>
        <source>per {period}</source>
        <translation>1{periods}あたり</translation>
    </message>
    <message>
        <source>units</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>One step back in time</source>
        <translation>1期さかのぼる</translation>
    </message>
    <message>
        <source>Undo a step</source>
        <translation>1段階戻す</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>With your numbers</source>
        <translation>数値の代入</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>The worked solution</source>
        <translation>計算の過程</translation>
    </message>
    <message>
        <source>Beside the rules of thumb</source>
        <translation>簡便法との比較</translation>
    </message>
    <message>
        <source>as good</source>
        <translation>同等</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>追加の費用</translation>
    </message>
    <message>
        <source>“{row}” in row {row_numbers}</source>
        <translation>{row_numbers}行目の「{row}」</translation>
    </message>
    <message>
        <source>Left out, as no number: {items}.</source>
        <translation>数値でないため除外しました: {items}。</translation>
    </message>
    <message>
        <source>“{pool}” was read as {value:g}. If that is wrong, set the decimal mark.</source>
        <translation>「{pool}」は{value:g}と読みました。違う場合は小数点の記号を指定してください。</translation>
    </message>
    <message>
        <source>No column of dates and no column of amounts was found. Open a table of sales.</source>
        <translation>日付の列も数量の列も見つかりません。販売の表を開いてください。</translation>
    </message>
    <message>
        <source>Each row counts as one unit: {passed} was not taken as a quantity.</source>
        <translation>1行を1個と数えます。{passed}は数量として使いませんでした。</translation>
    </message>
    <message>
        <source>Not taken as demand: {ignored}. To read one, name it as the value.</source>
        <translation>需要として使わなかった列: {ignored}。読むには、その列を値に指定してください。</translation>
    </message>
    <message>
        <source>“{name}” was taken as the item. If that is wrong, choose the item column.</source>
        <translation>「{name}」を品目としました。違う場合は品目の列を選んでください。</translation>
    </message>
    <message>
        <source>Not taken as periods: {unused}.</source>
        <translation>期として使わなかった列: {unused}。</translation>
    </message>
    <message>
        <source>Take “{name}” as the item</source>
        <translation>「{name}」を品目とする</translation>
    </message>
    <message>
        <source>Take no column as the item</source>
        <translation>品目の列を使わない</translation>
    </message>
    <message>
        <source>Another reading is nearly as likely: {offer}.</source>
        <translation>別の読み方もほぼ同じくらい確かです: {offer}。</translation>
    </message>
    <message>
        <source>“{name}” was taken as the quantity. If that is wrong, choose the value column.</source>
        <translation>「{name}」を数量としました。違う場合は値の列を選んでください。</translation>
    </message>
    <message>
        <source>Take “{name}” as the quantity</source>
        <translation>「{name}」を数量とする</translation>
    </message>
    <message>
        <source>Count each row as one unit</source>
        <translation>1行を1個と数える</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>年が先</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {encoding}. If names look wrong, set the encoding.</source>
        <translation>UTF-8ではないため、{encoding}として読みました。名前が文字化けする場合は文字コードを指定してください。</translation>
    </message>
    <message>
        <source>“{encoding}” is not a known encoding. Try utf-8, cp932 or cp1252.</source>
        <translation>「{encoding}」という文字コードはありません。utf-8、cp932、cp1252などを試してください。</translation>
    </message>
    <message>
        <source>Line {line} is not {encoding} text.</source>
        <translation>{line}行目は{encoding}のテキストではありません。</translation>
    </message>
    <message>
        <source>The text is UTF-8 but for some stray bytes, the first in row {line}. Check the names there.</source>
        <translation>UTF-8のテキストに不正なバイトが混じっています（最初は{line}行目）。その付近の名前を確認してください。</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>PDF 文書</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>an archive</source>
        <translation>圧縮ファイル</translation>
    </message>
    <message>
        <source>a web page or XML</source>
        <translation>ウェブページまたは XML</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON 形式</translation>
    </message>
    <message>
        <source>{name} is not a text table. Open a CSV file or a workbook.</source>
        <translation>{name}はテキストの表ではありません。CSV ファイルかブックを開いてください。</translation>
    </message>
    <message>
        <source>{name} is {kind}, not a table. Open a CSV file or a workbook.</source>
        <translation>{name}は{kind}で、表ではありません。CSV ファイルかブックを開いてください。</translation>
    </message>
    <message>
        <source>Row {done} cannot be read ({error}). Look for an unclosed quote.</source>
        <translation>{done}行目を読めません（{error}）。閉じていない引用符がないか確認してください。</translation>
    </message>
    <message>
        <source>it swallows the rows after it</source>
        <translation>後続の行まで取り込んでいます</translation>
    </message>
    <message>
        <source>The values were read as rates ({title}), and turned into amounts.</source>
        <translation>値を流量（{title}）として読み、数量に換算しました。</translation>
    </message>
    <message>
        <source>A reading off the meter&apos;s course was taken as false, and bridged: row {rows}.</source>
        <translation>メーターの推移から外れた指示値は誤りとみなし、前後から補いました: {rows}行目。</translation>
    </message>
    <message>
        <source>Litres a second (to m³)</source>
        <translation>毎秒リットル（m³ に換算）</translation>
    </message>
    <message>
        <source>A rate a second</source>
        <translation>毎秒の流量</translation>
    </message>
    <message>
        <source>A rate a minute</source>
        <translation>毎分の流量</translation>
    </message>
    <message>
        <source>A rate an hour, or a power</source>
        <translation>毎時の流量、または電力</translation>
    </message>
    <message>
        <source>A rate a day</source>
        <translation>1日あたりの流量</translation>
    </message>
    <message>
        <source>A meter&apos;s running total</source>
        <translation>メーターの累計値</translation>
    </message>
    <message>
        <source>The values were read as running totals. Each row takes the rise to the next, and a fall is left out.</source>
        <translation>値を累計値として読みました。各行には次の行までの増分を当て、減少した箇所は除外しています。</translation>
    </message>
    <message>
        <source>Rates need the times of their readings, and the file has none. Read them as amounts.</source>
        <translation>流量には計測時刻が必要ですが、ファイルにありません。数量として読んでください。</translation>
    </message>
    <message>
        <source>The table has more than the limit of {max_rows:,} rows.</source>
        <translation>表が上限の{max_rows:,}行を超えています。</translation>
    </message>
    <message>
        <source>The table has more than the limit of {max_cells:,} cells.</source>
        <translation>表が上限の{max_cells:,}セルを超えています。</translation>
    </message>
    <message>
        <source>The file holds no dates and no numbers. Open a table of sales.</source>
        <translation>ファイルに日付も数値もありません。販売の表を開いてください。</translation>
    </message>
    <message>
        <source>The file has a header, but no rows of data. Open a table of sales.</source>
        <translation>見出しはありますが、データの行がありません。販売の表を開いてください。</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Split the file.</source>
        <translation>メモリが不足しました。ファイルを分割してください。</translation>
    </message>
    <message>
        <source>Most amounts are negative, as goods that left stock, so their signs were turned.</source>
        <translation>数量の多くが出庫を表す負の値なので、符号を反転しました。</translation>
    </message>
    <message>
        <source>no item</source>
        <translation>品目がありません</translation>
    </message>
    <message>
        <source>no quantity</source>
        <translation>数量がありません</translation>
    </message>
    <message>
        <source>The quantity times the price is far above “{name}”: row {rows}.</source>
        <translation>数量×単価が「{name}」を大きく上回っています: {rows}行目。</translation>
    </message>
    <message>
        <source>Rows with the same “{name}” were added up as one period.</source>
        <translation>「{name}」が同じ行は、1期間として合計しました。</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>正の値</translation>
    </message>
    <message>
        <source>a write-off, and no return</source>
        <translation>返品ではなく廃棄</translation>
    </message>
    <message>
        <source>write-off</source>
        <translation>廃棄</translation>
    </message>
    <message>
        <source>The stores in “{name}” were added up: {stores}.</source>
        <translation>「{name}」の店舗を合計しました: {stores}。</translation>
    </message>
    <message>
        <source>You can also plan one store, or each.</source>
        <translation>1店舗だけ、または店舗ごとに計画することもできます。</translation>
    </message>
    <message>
        <source>No row has the status {unused}.</source>
        <translation>状態が{unused}の行はありません。</translation>
    </message>
    <message>
        <source>Kept apart, though they may be the same item: {alike}.</source>
        <translation>同じ品目かもしれませんが、別々に扱いました: {alike}。</translation>
    </message>
    <message>
        <source>No amounts could be read from {name}.</source>
        <translation>{name}から数量を読み取れませんでした。</translation>
    </message>
    <message>
        <source>Mark the columns that hold the periods as values.</source>
        <translation>各期の列を「値」にしてください。</translation>
    </message>
    <message>
        <source>There is no column “{name}”. {suggestion}</source>
        <translation>「{name}」という列はありません。{suggestion}</translation>
    </message>
    <message>
        <source>“{name}” looks like money, so stock and orders are in money too, not in units.</source>
        <translation>「{name}」は金額のようです。在庫と発注量も、個数ではなく金額になります。</translation>
    </message>
    <message>
        <source>There is no role “{name}”. {suggestion}</source>
        <translation>「{name}」という役割はありません。{suggestion}</translation>
    </message>
    <message>
        <source>Only one column can name the item.</source>
        <translation>品目にできる列は1つだけです。</translation>
    </message>
    <message>
        <source>With an item column, only one column can be the value. Ignore the others.</source>
        <translation>品目の列があるときは、値にできる列は1つだけです。他は「無視」にしてください。</translation>
    </message>
    <message>
        <source>Mark a column as the value, or as the time.</source>
        <translation>いずれかの列を「値」または「時刻」にしてください。</translation>
    </message>
    <message>
        <source>The sheets {sheets} were read as one table, and its rows are numbered through.</source>
        <translation>シート{sheets}を1つの表として読みました。行番号は通し番号です。</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>店舗</translation>
    </message>
    <message>
        <source>{sum:,} cells of “{name}” are no dates: row {rows} {example}. Check the time column and the order of day and month.</source>
        <translation>「{name}」の{sum:,}個のセルが日付ではありません。たとえば{rows}行目は{example}です。時刻の列と、日と月の順序を確認してください。</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>合計の行です</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>日付がありません</translation>
    </message>
    <message>
        <source>A missing value is unknown, and not a zero: row {rows}.</source>
        <translation>欠損値は0ではなく不明として扱います: {rows}行目。</translation>
    </message>
    <message>
        <source>“{dates}” holds dates, and not amounts.</source>
        <translation>「{dates}」は数量ではなく日付の列です。</translation>
    </message>
    <message>
        <source>Nearly all amounts are negative, as goods that left stock, so their signs were turned.</source>
        <translation>数量のほとんどが負（出庫）なので、符号を反転しました。</translation>
    </message>
    <message>
        <source>No column of dates was found, so each row is one period, in the file&apos;s order.</source>
        <translation>日付の列が見つからないため、ファイルの順に1行を1期とします。</translation>
    </message>
    <message>
        <source>With no time of day, and so put at midnight: row {rows}.</source>
        <translation>時刻がないため0時としました: {rows}行目。</translation>
    </message>
    <message>
        <source>Many cells of “{name}” are empty, so each took the one above it.</source>
        <translation>「{name}」には空のセルが多いため、すぐ上の値で埋めました。</translation>
    </message>
    <message>
        <source>holds “{row}”</source>
        <translation>「{row}」です</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>空です</translation>
    </message>
    <message>
        <source>the date {date} lies far from all the others</source>
        <translation>日付{date}がほかから大きく離れている</translation>
    </message>
    <message>
        <source>Hours run from 1 to 24, so hour 1 was taken to start at midnight.</source>
        <translation>時が1から24までなので、1を0時からの1時間としました。</translation>
    </message>
    <message>
        <source>the pasted table</source>
        <translation>貼り付けた表</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>販売</translation>
    </message>
    <message>
        <source>{name} is empty.</source>
        <translation>{name}は空です。</translation>
    </message>
    <message>
        <source>The pasted table is larger than the limit of {max_bytes} MB.</source>
        <translation>貼り付けた表が上限の{max_bytes} MB を超えています。</translation>
    </message>
    <message>
        <source>{name} is not a workbook, so it has no sheets.</source>
        <translation>{name}はブックではないため、シートはありません。</translation>
    </message>
    <message>
        <source>Left out as no demand, by “{column}”: {values}.</source>
        <translation>「{column}」により、需要ではないとして除きました: {values}。</translation>
    </message>
    <message>
        <source>Subtracted as returns, by “{column}”: {values}.</source>
        <translation>「{column}」により、返品として差し引きました: {values}。</translation>
    </message>
    <message>
        <source>filled in</source>
        <translation>記入あり</translation>
    </message>
    <message>
        <source>Rows {numbers} left out: {reason}.</source>
        <translation>{numbers}行目をいずれも除外しました: {reason}。</translation>
    </message>
    <message>
        <source>above the table</source>
        <translation>表より上にあります</translation>
    </message>
    <message>
        <source>a remark</source>
        <translation>注記です</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>Row {numbers} left out: {reason}.</source>
        <translation>{numbers}行目を除外しました: {reason}。</translation>
    </message>
    <message>
        <source>The file has a header, but no rows of data under it.</source>
        <translation>見出しはありますが、その下にデータの行がありません。</translation>
    </message>
    <message>
        <source>units or formats</source>
        <translation>単位または書式</translation>
    </message>
    <message>
        <source>Column {at}</source>
        <translation>列{at}</translation>
    </message>
    <message>
        <source>the header again</source>
        <translation>見出しの繰り返しです</translation>
    </message>
    <message>
        <source>The file ends at row {numbers:,}.</source>
        <translation>ファイルは{numbers:,}行目で終わっています。</translation>
    </message>
    <message>
        <source>Another table starts at row {number}. To read that one, give it as the header row.</source>
        <translation>{number}行目から別の表が始まります。そちらを読むには、見出し行に指定してください。</translation>
    </message>
    <message>
        <source>more cells than the header has, perhaps from a comma inside a value</source>
        <translation>見出しよりセルが多く、値の中のカンマが原因かもしれません</translation>
    </message>
    <message>
        <source>a heading</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>“{first}” was taken as the time, not “{second}”.</source>
        <translation>「{second}」ではなく「{first}」を時刻としました。</translation>
    </message>
    <message>
        <source>The dates have no year, so the latest was taken. Weekdays may be wrong.</source>
        <translation>日付に年がないため、直近の年としました。曜日が違っているかもしれません。</translation>
    </message>
    <message>
        <source>Dates such as {example} were read {order}, but could be {other}. If that is wrong, set the date order.</source>
        <translation>{example}などの日付は「{order}」として読みましたが、「{other}」の可能性もあります。違う場合は日付の順序を指定してください。</translation>
    </message>
    <message>
        <source>The headers and the rows each give a part of the time, so the columns make one series.</source>
        <translation>見出しと行がそれぞれ日時の一部を表すので、各列を1つの系列として読みました。</translation>
    </message>
    <message>
        <source>no amounts</source>
        <translation>値がありません</translation>
    </message>
    <message>
        <source>Some items have several rows. Each row is kept apart, with a label in brackets.</source>
        <translation>複数の行にまたがる品目があります。行ごとに分け、かっこ内にラベルを付けました。</translation>
    </message>
    <message>
        <source>“{name}” was left out: it is the total of the other columns.</source>
        <translation>「{name}」は他の列の合計なので除外しました。</translation>
    </message>
    <message>
        <source>The header has no dates, so each column is one period, in the file&apos;s order.</source>
        <translation>見出しに日付がないため、ファイルの順に1列を1期とします。</translation>
    </message>
    <message>
        <source>“{name}” in the header is not a date like the others. Ignore that column.</source>
        <translation>見出しの「{name}」は、他の列と違って日付ではありません。この列は「無視」にしてください。</translation>
    </message>
    <message>
        <source>Row {rows}</source>
        <translation>{rows}行目</translation>
    </message>
    <message>
        <source>row {rows}</source>
        <translation>第{rows}行</translation>
    </message>
    <message>
        <source>“{name}” is the sum of all the others. If it is a total, leave it out.</source>
        <translation>「{name}」は他のすべての和と一致します。合計であれば除外してください。</translation>
    </message>
    <message>
        <source>Many rows share their time, and are added up. If a column names the items, choose it.</source>
        <translation>同じ時刻の行が多く、合算しています。品目の列があれば選んでください。</translation>
    </message>
    <message>
        <source>Kept, though an earlier row has that time, as when clocks go back: row {rows}.</source>
        <translation>前の行と同じ時刻ですが、夏時間の終わりなどが考えられるため残しました: {rows}行目。</translation>
    </message>
    <message>
        <source>These equal the sum of the rows next to them, and may be subtotals: {sums}.</source>
        <translation>隣接する行の和と一致するため、小計かもしれません: {sums}。</translation>
    </message>
    <message>
        <source>A row&apos;s year was taken as that of “{name}”, its first month.</source>
        <translation>各行の年は、最初の月「{name}」の年とみなしました。</translation>
    </message>
    <message>
        <source>{name} has a password. Save a copy without one.</source>
        <translation>{name}にはパスワードがかかっています。パスワードなしのコピーを保存してください。</translation>
    </message>
    <message>
        <source>{name} is damaged, or a sheet spans more than the limit of {max_cells:,} cells. Look for a stray cell far below or beside the table.</source>
        <translation>{name}が壊れているか、シートが上限の{max_cells:,}セルを超えています。表から遠く離れた位置に余分なセルがないか確認してください。</translation>
    </message>
    <message>
        <source>There is no sheet “{wanted}”. {suggestion}</source>
        <translation>「{wanted}」というシートはありません。{suggestion}</translation>
    </message>
    <message>
        <source>{name} unpacks to more than the limit of {max_unpacked:,} MB.</source>
        <translation>{name}は展開すると上限の{max_unpacked:,} MB を超えます。</translation>
    </message>
    <message>
        <source>{name} is an archive or a document, not a workbook. Open a table of sales.</source>
        <translation>{name}は圧縮ファイルか文書で、ブックではありません。販売の表を開いてください。</translation>
    </message>
    <message>
        <source>{name} is damaged or cut short. Save it again.</source>
        <translation>{name}は壊れているか、途中で切れています。保存し直してください。</translation>
    </message>
    <message>
        <source>{name} cannot be read as a workbook: {error}.</source>
        <translation>{name}をブックとして読めません: {error}。</translation>
    </message>
    <message>
        <source>The sheet “{wanted}” is empty.</source>
        <translation>シート「{wanted}」は空です。</translation>
    </message>
    <message>
        <source>The sheet “{chosen}” was read, and not {others}. To read another, choose the sheet.</source>
        <translation>シート「{chosen}」を読みました。{others}は読んでいません。別のシートを読むには、シートを選んでください。</translation>
    </message>
    <message>
        <source>{name} has a huge number that is formatted as a time. Format it as a number.</source>
        <translation>{name}に、時刻の書式が付いた非常に大きな数値があります。書式を数値に変えてください。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>The average demand in one period (E B).</source>
        <translation>1期の平均需要量（E B）。</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>The standard deviation of a period&apos;s demand; 0 if known.</source>
        <translation>1期の需要量の標準偏差。需要が既知なら0。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正規分布</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>ガンマ分布</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>対数正規分布</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数分布</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>ポアソン分布</translation>
    </message>
    <message>
        <source>Negative binomial</source>
        <translation>負の二項分布</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>一様分布</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>The least demand in one period.</source>
        <translation>1期の需要量の最小値。</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>The most demand in one period.</source>
        <translation>1期の需要量の最大値。</translation>
    </message>
    <message>
        <source>Table of values</source>
        <translation>値の表</translation>
    </message>
    <message>
        <source>Each demand that can occur, as in 0; 6; 12.</source>
        <translation>起こりうる需要量を0; 6; 12のように並べます。</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>How often each value occurs. The weights are scaled to sum to 1.</source>
        <translation>それぞれの値の起こりやすさ。和が1になるように調整されます。</translation>
    </message>
    <message>
        <source>Demand that varies needs a mean above 0.</source>
        <translation>ばらつきのある需要には、0より大きい平均が必要です。</translation>
    </message>
    <message>
        <source>Enter at most {max_sd_to_mean:,} times the mean.</source>
        <translation>平均の{max_sd_to_mean:,}倍以下にしてください。</translation>
    </message>
    <message>
        <source>Enter more than {least}, the root of the mean, or choose Poisson.</source>
        <translation>平均の平方根{least}より大きくするか、ポアソン分布を選んでください。</translation>
    </message>
    <message>
        <source>Enter at least the lowest demand, {low}.</source>
        <translation>最小の需要量{low}以上にしてください。</translation>
    </message>
    <message>
        <source>Give one weight for each value: {needed}, not {given}.</source>
        <translation>重みは値ごとに1つ、計{needed}個必要です（現在は{given}個）。</translation>
    </message>
    <message>
        <source>At least one weight must be above 0.</source>
        <translation>少なくとも1つの重みを0より大きくしてください。</translation>
    </message>
    <message>
        <source>{title}, fitted to {periods} with a mean of {mean}.</source>
        <translation>{title}。平均{mean}の{periods}分の履歴に当てはめました。</translation>
    </message>
    <message>
        <source>{distribution}, by weekday</source>
        <translation>{distribution}（曜日別）</translation>
    </message>
    <message>
        <source>The shop seldom opens on a {day}, so those are left out.</source>
        <translation>{day}はめったに営業しないため、除外しました。</translation>
    </message>
    <message>
        <source>The history holds {periods} in full, and a fit needs at least 2.</source>
        <translation>完全な履歴は{periods}分ですが、当てはめには2期以上が必要です。</translation>
    </message>
    <message>
        <source>These amounts are too large or too small to fit. Change their unit.</source>
        <translation>数量が大きすぎるか小さすぎて、当てはめられません。単位を変えてください。</translation>
    </message>
    <message>
        <source>The level drifts, so the latest count more: {level}.</source>
        <translation>需要の水準が変化しているため、最近の値を重視します: {level}。</translation>
    </message>
    <message>
        <source>Only {periods} of history: take the rule as a first guess.</source>
        <translation>履歴が{periods}分しかありません。ルールは目安と考えてください。</translation>
    </message>
    <message>
        <source>Nothing was sold in any whole {period}.</source>
        <translation>どの{period}にも販売がありません（途中で切れた期は除く）。</translation>
    </message>
    <message>
        <source>Intermittent demand</source>
        <translation>間欠需要</translation>
    </message>
    <message>
        <source>It sold in only {periods}: take the rule as a first guess.</source>
        <translation>販売があったのは{periods}だけです。ルールは目安と考えてください。</translation>
    </message>
    <message>
        <source>Poor fit: the distribution and the history disagree on up to {distance:.0%} of {periods}.</source>
        <translation>当てはまりがよくありません。分布と履歴は最大で全体の{distance:.0%}の期で食い違います。</translation>
    </message>
    <message>
        <source>Demand has shifted: {mean} {per_period} in the last third of the history, {earlier_mean} before. Fit it again as sales come in.</source>
        <translation>需要が変化しています。履歴の最後の3分の1では{per_period} {mean}、それ以前は{earlier_mean}です。販売が増えたら当てはめ直してください。</translation>
    </message>
    <message>
        <source>Poisson demand is counted unit by unit, up to {most:,} in the lead time. Choose normal demand instead.</source>
        <translation>ポアソン需要は1個ずつ数えるため、リードタイム中の需要は{most:,}までです。正規分布を選んでください。</translation>
    </message>
    <message>
        <source>Holding and shortage costs may differ by a factor of {most} at most.</source>
        <translation>在庫保持費用と品切れ費用の比は{most}倍までにしてください。</translation>
    </message>
    <message>
        <source>{periods} with more returned than sold counted as 0.</source>
        <translation>返品が販売を上回った{periods}は0としました。</translation>
    </message>
    <message>
        <source>The file has one value {per_period}, which cannot be added up by {period}.</source>
        <translation>ファイルの値は{per_period}1つなので、{period}ごとには集計できません。</translation>
    </message>
    <message>
        <source>{days} with no sales taken as closed: {closed}.</source>
        <translation>販売のない{days}は休業とみなしました: {closed}。</translation>
    </message>
    <message>
        <source>{periods} left out as cut off, from {partial}.</source>
        <translation>途中で切れている{periods}を除外しました（開始日: {partial}）。</translation>
    </message>
    <message>
        <source>{periods} with a missing value left out.</source>
        <translation>欠損値のある{periods}を除外しました。</translation>
    </message>
    <message>
        <source>Most days have no sales at all, so they count as zeros, not as closed.</source>
        <translation>販売のまったくない日が大半なので、休業ではなく0として数えます。</translation>
    </message>
    <message>
        <source>All at the start (textbook)</source>
        <translation>期首に一括（教科書）</translation>
    </message>
    <message>
        <source>All at the end</source>
        <translation>期末に一括</translation>
    </message>
    <message>
        <source>Evenly</source>
        <translation>一様に</translation>
    </message>
    <message>
        <source>Early or late (power)</source>
        <translation>早め・遅め（べき乗）</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>k in g(u) = u^k. Below 1, sales come early; above 1, late.</source>
        <translation>g(u) = u^k の k。1未満なら販売は早め、1より大きければ遅めです。</translation>
    </message>
    <message>
        <source>My own points</source>
        <translation>点で指定</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Fractions of the period (u), from 0 to 1.</source>
        <translation>期の中の時点（u）。0から1まで。</translation>
    </message>
    <message>
        <source>Share sold</source>
        <translation>販売済みの割合</translation>
    </message>
    <message>
        <source>The share sold by each time (g), from 0 to 1.</source>
        <translation>各時点までに売れた割合（g）。0から1まで。</translation>
    </message>
    <message>
        <source>Give one share for each time: {needed}, not {given}.</source>
        <translation>割合は時刻ごとに1つ、計{needed}個必要です（現在は{given}個）。</translation>
    </message>
    <message>
        <source>Give at most {max_points:,} points.</source>
        <translation>点は{max_points:,}個までにしてください。</translation>
    </message>
    <message>
        <source>The first {title} must be 0, and the last 1.</source>
        <translation>{title}は最初を0、最後を1にしてください。</translation>
    </message>
    <message>
        <source>The {title} cannot fall: enter {before} or more.</source>
        <translation>{title}は減らせません。{before}以上にしてください。</translation>
    </message>
    <message>
        <source>{taken:,} of the file&apos;s {count:,} series are taken, each at its mean. Check their costs in the form.</source>
        <translation>ファイルの{count:,}系列のうち{taken:,}系列を、それぞれの平均で取り込みます。費用はフォームで確認してください。</translation>
    </message>
    <message>
        <source>Demand is taken as Poisson, with a mean of {mean} {per_period}.</source>
        <translation>需要は平均{mean}（{per_period}）のポアソン分布とします。</translation>
    </message>
    <message>
        <source>Demand is taken as normal, with a mean of {mean} {per_period} and an sd of {sd}.</source>
        <translation>需要は平均{mean}（{per_period}）、標準偏差{sd}の正規分布とします。</translation>
    </message>
    <message>
        <source>The history has no dates. Give the number of a period, counted from 1.</source>
        <translation>履歴に日付がありません。1から数えた期の番号を指定してください。</translation>
    </message>
    <message>
        <source>The file does not show when in a period sales come, so the textbook pattern is used.</source>
        <translation>期の中のいつ売れるかがファイルからわからないため、教科書の需要形態を使います。</translation>
    </message>
    <message>
        <source>The pattern comes from the times of its {count:,} sales.</source>
        <translation>需要形態は{count:,}件の販売時刻から求めました。</translation>
    </message>
    <message>
        <source>Too few sales for a pattern of its own: it takes that of all items together.</source>
        <translation>販売が少ないため、全品目を合わせた需要形態を使います。</translation>
    </message>
    <message>
        <source>Stock-out</source>
        <translation>品切れ</translation>
    </message>
    <message>
        <source>One-off order</source>
        <translation>一度きりの注文</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>休日</translation>
    </message>
    <message>
        <source>Promotion</source>
        <translation>販促</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>No past period is marked as {event}, so its effect is not known.</source>
        <translation>過去に「{event}」の印が付いた期間がないため、その効果はわかりません。</translation>
    </message>
    <message>
        <source>{name} is not an item of the history.</source>
        <translation>{name}は履歴にない品目です。</translation>
    </message>
    <message>
        <source>Name an item that {name} is like, and a share of 0 or more.</source>
        <translation>{name}に似た品目と、0以上の割合を指定してください。</translation>
    </message>
    <message>
        <source>The event of {when} ends before it starts.</source>
        <translation>{when}のイベントは、終了が開始より前です。</translation>
    </message>
    <message>
        <source>The override of {when} needs a quantity of 0 or more.</source>
        <translation>{when}の上書きには、0以上の数量が必要です。</translation>
    </message>
    <message>
        <source>The history has no period to forecast from.</source>
        <translation>履歴に、予測のもとになる期がありません。</translation>
    </message>
    <message>
        <source>Forecast from 1 to {most:,} periods.</source>
        <translation>予測する期の数は1から{most:,}までにしてください。</translation>
    </message>
    <message>
        <source>A value of the history is too large to be demand.</source>
        <translation>履歴に、需要としては大きすぎる値があります。</translation>
    </message>
    <message>
        <source>No sales</source>
        <translation>販売実績なし</translation>
    </message>
    <message>
        <source>Stopped selling</source>
        <translation>販売終了</translation>
    </message>
    <message>
        <source>Smoothed level</source>
        <translation>平滑化した水準</translation>
    </message>
    <message>
        <source>{title}: smoothing methods are weighted by their recent errors on this item and on all items. In the mix that does best, a sale counts half as much after {periods}.</source>
        <translation>{title}: この品目と全品目での最近の誤差に応じて、複数の平滑化法を重み付けしています。最もよい組み合わせでは、販売実績の重みは{periods}で半分になります。</translation>
    </message>
    <message>
        <source>{method} with {features}</source>
        <translation>{method}（{features}あり）</translation>
    </message>
    <message>
        <source>The history shows no sale, so none is forecast.</source>
        <translation>履歴に販売がないので、予測も0です。</translation>
    </message>
    <message>
        <source>It has gone without a sale for longer than its earlier pace explains, so none is forecast.</source>
        <translation>それまでの売れ方では説明できないほど長く売れていないので、予測は0です。</translation>
    </message>
    <message>
        <source>a weekday pattern</source>
        <translation>曜日パターン</translation>
    </message>
    <message>
        <source>a repeating cycle</source>
        <translation>繰り返す周期</translation>
    </message>
    <message>
        <source>a damped trend</source>
        <translation>減衰するトレンド</translation>
    </message>
    <message>
        <source>a yearly season</source>
        <translation>年間の季節変動</translation>
    </message>
    <message>
        <source>Forecast one item, with its seasons and its errors.</source>
        <translation>1つの品目を予測し、季節変動と誤差を示します。</translation>
    </message>
    <message>
        <source>One item</source>
        <translation>単品</translation>
    </message>
    <message>
        <source>Find when to reorder one item, and how much.</source>
        <translation>1つの品目について、発注点と発注量を求めます。</translation>
    </message>
    <message>
        <source>Warehouses</source>
        <translation>倉庫</translation>
    </message>
    <message>
        <source>Schedule deliveries down a chain of three.</source>
        <translation>3段階の倉庫の間の配送を計画します。</translation>
    </message>
    <message>
        <source>Serial chain</source>
        <translation>直列チェーン</translation>
    </message>
    <message>
        <source>Place stock along a chain that faces uncertain demand.</source>
        <translation>需要が不確実なチェーンで、在庫の置き場所を決めます。</translation>
    </message>
    <message>
        <source>Warehouse and shops</source>
        <translation>倉庫と店舗</translation>
    </message>
    <message>
        <source>Share stock between one warehouse and many shops.</source>
        <translation>1つの倉庫と複数の店舗で在庫を分担します。</translation>
    </message>
    <message>
        <source>Bullwhip</source>
        <translation>ブルウィップ</translation>
    </message>
    <message>
        <source>See why orders swing more at each stage.</source>
        <translation>上流ほど発注の変動が大きくなる理由を調べます。</translation>
    </message>
    <message>
        <source>Tank size</source>
        <translation>タンク容量</translation>
    </message>
    <message>
        <source>Find how large a tank must be, from meter readings.</source>
        <translation>メーターの計測値から、必要なタンク容量を求めます。</translation>
    </message>
    <message>
        <source>Tank control</source>
        <translation>タンク制御</translation>
    </message>
    <message>
        <source>Set the pump so that the tank neither runs dry nor spills.</source>
        <translation>タンクが空にもあふれもしないように、ポンプを設定します。</translation>
    </message>
    <message>
        <source>Tank limits</source>
        <translation>タンクの上下限</translation>
    </message>
    <message>
        <source>See how far a level wanders if nobody steers it.</source>
        <translation>制御しないとき、貯水量がどこまで動くかを見ます。</translation>
    </message>
    <message>
        <source>Order quantity</source>
        <translation>発注量</translation>
    </message>
    <message>
        <source>Find the best lot size for steady demand (EOQ).</source>
        <translation>一定の需要に対する経済的発注量（EOQ）を求めます。</translation>
    </message>
    <message>
        <source>Lot sizing</source>
        <translation>ロットサイズ決定</translation>
    </message>
    <message>
        <source>Group a known, uneven demand into orders.</source>
        <translation>既知で不均一な需要を、発注にまとめます。</translation>
    </message>
    <message>
        <source>Set safety stock for a cost or a service level.</source>
        <translation>費用またはサービス水準から安全在庫を決めます。</translation>
    </message>
    <message>
        <source>Joint orders</source>
        <translation>共同発注</translation>
    </message>
    <message>
        <source>Order several items from one supplier together.</source>
        <translation>同じ仕入先の複数品目をまとめて発注します。</translation>
    </message>
    <message>
        <source>Retailer</source>
        <translation>小売</translation>
    </message>
    <message>
        <source>Wholesaler</source>
        <translation>二次卸</translation>
    </message>
    <message>
        <source>Distributor</source>
        <translation>一次卸</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>工場</translation>
    </message>
    <message>
        <source>Lead times</source>
        <translation>リードタイム</translation>
    </message>
    <message>
        <source>The whole periods of demand that each stage&apos;s level covers, between semicolons (L).</source>
        <translation>各段階の在庫水準がまかなう期間数（整数）。セミコロンで区切ります（L）。</translation>
    </message>
    <message>
        <source>Periods averaged</source>
        <translation>平均する期間数</translation>
    </message>
    <message>
        <source>Each stage forecasts by the mean of this many periods (n).</source>
        <translation>各段階は、この期間数の平均で予測します（n）。</translation>
    </message>
    <message>
        <source>Every stage sees the shop&apos;s sales</source>
        <translation>全段階が店舗の売上を見る</translation>
    </message>
    <message>
        <source>Otherwise a stage knows only the orders that it receives.</source>
        <translation>オフの場合、各段階は自分が受けた注文しか知りません。</translation>
    </message>
    <message>
        <source>Stage {number}</source>
        <translation>段階{number}</translation>
    </message>
    <message>
        <source>Stages, from the customer to the factory</source>
        <translation>段階（顧客側から工場へ）</translation>
    </message>
    <message>
        <source>Give at most {most} stages.</source>
        <translation>段階は{most}個までにしてください。</translation>
    </message>
    <message>
        <source>Orders swing so widely that some are negative. The model counts those as returns.</source>
        <translation>変動が大きいため、負の発注が生じます。モデルはこれを返品として扱います。</translation>
    </message>
    <message>
        <source>At the far end of the chain, orders swing {factor} times as widely as the customers&apos; demand.</source>
        <translation>チェーンの最上流では、発注の振れ幅が顧客需要の{factor}倍になります。</translation>
    </message>
    <message>
        <source>The variance of the last stage&apos;s orders, over that of demand.</source>
        <translation>最上流の発注量の分散を、需要の分散で割った値。</translation>
    </message>
    <message>
        <source>Variance ratio</source>
        <translation>分散比</translation>
    </message>
    <message>
        <source>Sd of the last stage&apos;s orders</source>
        <translation>最上流の発注量の標準偏差</translation>
    </message>
    <message>
        <source>Every stage orders up to a moving average times its lead time, plus a fixed safety stock.</source>
        <translation>各段階は、移動平均にリードタイムを掛け、一定の安全在庫を足した水準まで発注します。</translation>
    </message>
    <message>
        <source>A stage replaces what it was asked for, and adds the change in its level: q(t) = d(t) + (L/n)·(d(t) − d(t − n)). So each order is a sum of past demands with the weights w, and the variance ratio is Σw². Where all see the shop&apos;s sales, d is the customers&apos; demand, and L adds up the lead times so far.</source>
        <translation>各段階は、受けた注文の分を補充し、在庫水準の変化分を加えます: q(t) = d(t) + (L/n)·(d(t) − d(t − n))。したがって発注量は過去の需要に重み w を掛けた和で、分散比は Σw² です。全段階が店舗の売上を見る場合、d は顧客の需要、L はその段階までのリードタイムの合計です。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>拠点</translation>
    </message>
    <message>
        <source>Each sees only its orders</source>
        <translation>自分への注文だけを見る</translation>
    </message>
    <message>
        <source>All see the shop&apos;s sales</source>
        <translation>全段階が店舗の売上を見る</translation>
    </message>
    <message>
        <source>Sd of the orders</source>
        <translation>発注量の標準偏差</translation>
    </message>
    <message>
        <source>One simulated run</source>
        <translation>シミュレーションの一例</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>導出</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>What the place is called.</source>
        <translation>拠点の名前。</translation>
    </message>
    <message>
        <source>The time from an order to its arrival (L).</source>
        <translation>発注から入荷までの時間（L）。</translation>
    </message>
    <message>
        <source>What it costs to keep one unit for one period (h).</source>
        <translation>1単位を1期保持する費用（h）。</translation>
    </message>
    <message>
        <source>How many customers come in a period, on average. Each takes one unit.</source>
        <translation>1期に来る顧客の平均人数。1人が1個ずつ買います。</translation>
    </message>
    <message>
        <source>The time that goods take from the warehouse.</source>
        <translation>倉庫から届くまでの時間。</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>Shortage</source>
        <translation>品切れ</translation>
    </message>
    <message>
        <source>What it costs to owe a customer one unit for one period (p).</source>
        <translation>顧客への1単位の受注残を1期かかえる費用（p）。</translation>
    </message>
    <message>
        <source>Warehouse</source>
        <translation>倉庫</translation>
    </message>
    <message>
        <source>It supplies all the shops.</source>
        <translation>すべての店舗に供給します。</translation>
    </message>
    <message>
        <source>Shops</source>
        <translation>店舗</translation>
    </message>
    <message>
        <source>One row for each shop.</source>
        <translation>店舗ごとに1行を入力します。</translation>
    </message>
    <message>
        <source>The shops sell {amount} in the longest total lead time, and the limit is {most:,}. Count the goods in larger units.</source>
        <translation>最長の合計リードタイム中の販売量が{amount}で、上限の{most:,}を超えます。より大きな単位で数えてください。</translation>
    </message>
    <message>
        <source>Give at most {most} rows.</source>
        <translation>行は{most}行までにしてください。</translation>
    </message>
    <message>
        <source>Keep {central} at the warehouse and {local} among the shops, counting what is on order.</source>
        <translation>発注残を含めて、倉庫に{central}、店舗に合計{local}を持ちます。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Level at the warehouse</source>
        <translation>倉庫の在庫水準</translation>
    </message>
    <message>
        <source>Saved by pooling</source>
        <translation>集約による節約</translation>
    </message>
    <message>
        <source>Shop {number}</source>
        <translation>店舗{number}</translation>
    </message>
    <message>
        <source>Of all the shops together.</source>
        <translation>全店舗を合わせた値。</translation>
    </message>
    <message>
        <source>Against keeping nothing at the warehouse, with the best levels in the shops for that.</source>
        <translation>倉庫に在庫を置かず、店舗の水準を最適にした場合との比較です。</translation>
    </message>
    <message>
        <source>D is the demand in the warehouse&apos;s lead time, and s its level. A shop must cover X: its share θ of the warehouse&apos;s backorders, and the demand in its own lead time. Its level is the least that covers X with the chance p / (p + h). Every s is tried, and these are the figures of the best.</source>
        <translation>D は倉庫のリードタイム中の需要、s は倉庫の在庫水準です。店舗は X、つまり倉庫の受注残のうち割合 θ の分と、自店のリードタイム中の需要をまかないます。店舗の水準は、確率 p / (p + h) で X をまかなえる最小の値です。すべての s を試し、最良のものの数値を示します。</translation>
    </message>
    <message>
        <source>Orders cost nothing, every sale is reordered at once, and customers wait for what is short.</source>
        <translation>発注費用はなく、売れた分はすぐに発注し、品切れのとき顧客は待ちます。</translation>
    </message>
    <message>
        <source>The warehouse serves the shops first come, first served, and goods on the road cost nothing.</source>
        <translation>倉庫は店舗に先着順で出荷し、輸送中の品物に費用はかかりません。</translation>
    </message>
    <message>
        <source>Cost against the warehouse&apos;s level</source>
        <translation>倉庫の在庫水準と費用</translation>
    </message>
    <message>
        <source>Local level</source>
        <translation>拠点の在庫水準</translation>
    </message>
    <message>
        <source>Without pooling</source>
        <translation>集約なし</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Best: {level}</source>
        <translation>最適: {level}</translation>
    </message>
    <message>
        <source>Mean of D</source>
        <translation>D の平均</translation>
    </message>
    <message>
        <source>Mean backorders</source>
        <translation>平均受注残</translation>
    </message>
    <message>
        <source>Mean stock</source>
        <translation>平均在庫量</translation>
    </message>
    <message>
        <source>The chain and its mean stock</source>
        <translation>チェーンと平均在庫量</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>計算値</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>シミュレーション値</translation>
    </message>
    <message>
        <source>95% margin</source>
        <translation>95%の誤差幅</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>手持ち在庫</translation>
    </message>
    <message>
        <source>Backorders</source>
        <translation>バックオーダー</translation>
    </message>
    <message>
        <source>The first {count} places and their mean stock</source>
        <translation>最初の{count}拠点と平均在庫量</translation>
    </message>
    <message>
        <source>On its way there</source>
        <translation>輸送中</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>仕入先</translation>
    </message>
    <message>
        <source>Levels and mean stock</source>
        <translation>在庫水準と平均在庫量</translation>
    </message>
    <message>
        <source>Poisson demand comes one unit at a time. Normal demand is not cut off at 0.</source>
        <translation>ポアソン需要は1個ずつ発生します。正規分布は0で打ち切りません。</translation>
    </message>
    <message>
        <source>Backorder cost</source>
        <translation>バックオーダー費用</translation>
    </message>
    <message>
        <source>The time that goods take to reach each stage, between semicolons.</source>
        <translation>各段階に届くまでの時間。セミコロンで区切ります。</translation>
    </message>
    <message>
        <source>Holding costs</source>
        <translation>在庫保持費用</translation>
    </message>
    <message>
        <source>What a unit costs to keep at each stage, between semicolons. Goods on the road cost what the sender pays.</source>
        <translation>各段階で1単位を保持する費用。セミコロンで区切ります。輸送中は送り手の費用がかかります。</translation>
    </message>
    <message>
        <source>Give one holding cost for each of the {count} lead times.</source>
        <translation>{count}個のリードタイムそれぞれに在庫保持費用を指定してください。</translation>
    </message>
    <message>
        <source>Stages, from the supplier to the customer</source>
        <translation>段階（仕入先側から顧客へ）</translation>
    </message>
    <message>
        <source>From the supplier&apos;s end to the customer&apos;s, keep these amounts on hand and on order: {levels}.</source>
        <translation>仕入先側から顧客側へ順に、手持ち在庫と発注残の合計を次の量に保ちます: {levels}。</translation>
    </message>
    <message>
        <source>Normal demand that varies this much is often negative. The least cost counts on such returns being passed up the chain; without that, these levels cost {cost}.</source>
        <translation>ばらつきがこれほど大きいと、正規分布の需要はしばしば負になります。最小費用は、その返品を上流へ戻せることを前提としています。戻せない場合、この水準の費用は{cost}です。</translation>
    </message>
    <message>
        <source>Shang and Song&apos;s heuristic</source>
        <translation>Shang–Song の近似解法</translation>
    </message>
    <message>
        <source>{stage} adds e = {added} to the holding cost, and meets a demand D of {mean} on average in its lead time. g(y) = E[e·(y − D) + c(y − D)], where c is the cost that the stage after it hands on, or that of backorders.</source>
        <translation>{stage}では在庫保持費用が e = {added}だけ増え、リードタイム中の需要 D の平均は{mean}です。g(y) = E[e·(y − D) + c(y − D)] で、c は下流の段階から引き継ぐ費用、またはバックオーダー費用です。</translation>
    </message>
    <message>
        <source>Each bound is a newsvendor&apos;s level for the demand in all the lead times from that stage on. With h₀ the holding cost of the stage before, the ratio is (p + h₀) / (p + h). The lower bound takes the last stage&apos;s h, and the upper one the stage&apos;s own. Whole levels are rounded down.</source>
        <translation>上下界はそれぞれ、その段階から先の全リードタイム中の需要に対する新聞売り子の在庫水準です。1つ上流の在庫保持費用を h₀ とすると、比率は (p + h₀) / (p + h) です。下界には最終段階の h を、上界にはその段階の h を使います。整数の水準は切り捨てます。</translation>
    </message>
    <message>
        <source>Towards the supplier</source>
        <translation>仕入先側へ</translation>
    </message>
    <message>
        <source>Towards the customer</source>
        <translation>顧客側へ</translation>
    </message>
    <message>
        <source>Echelon level</source>
        <translation>エシェロン在庫水準</translation>
    </message>
    <message>
        <source>Lower ratio</source>
        <translation>下界の比率</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Upper ratio</source>
        <translation>上界の比率</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>Their mean</source>
        <translation>上下界の平均</translation>
    </message>
    <message>
        <source>The optimum</source>
        <translation>最適政策</translation>
    </message>
    <message>
        <source>Rule of thumb</source>
        <translation>簡便法</translation>
    </message>
    <message>
        <source>Stock is no dearer here than before, so this stage takes all that it can get.</source>
        <translation>ここでの保持費用は上流より高くないため、この段階は受け取れる在庫をすべて引き取ります。</translation>
    </message>
    <message>
        <source>The cost handed on</source>
        <translation>上流へ引き継ぐ費用</translation>
    </message>
    <message>
        <source>A seeded run of about {count:,} customers, each followed through the chain.</source>
        <translation>乱数の種を固定し、約{count:,}人の顧客をチェーン全体で追跡しました。</translation>
    </message>
    <message>
        <source>{count:,} seeded moments, each with its own random demand in every lead time.</source>
        <translation>乱数の種を固定し、{count:,}個の時点について各リードタイム中の需要を発生させました。</translation>
    </message>
    <message>
        <source>Holding is</source>
        <translation>保持費用の形</translation>
    </message>
    <message>
        <source>The price is</source>
        <translation>価格の形</translation>
    </message>
    <message>
        <source>From quantity</source>
        <translation>この数量から</translation>
    </message>
    <message>
        <source>The first is 0.</source>
        <translation>最初は0です。</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>単価</translation>
    </message>
    <message>
        <source>What one unit costs from that quantity on.</source>
        <translation>その数量以上で買うときの1単位の価格。</translation>
    </message>
    <message>
        <source>How much is sold in one period, at a steady rate (D).</source>
        <translation>一定の速さで売れる、1期あたりの量（D）。</translation>
    </message>
    <message>
        <source>Cost per order</source>
        <translation>1回の発注費用</translation>
    </message>
    <message>
        <source>The fixed cost of any order, whatever its size (K).</source>
        <translation>発注量によらず、1回の発注にかかる固定費用（K）。</translation>
    </message>
    <message>
        <source>What it costs to keep stock for one period, as a share of its price (i).</source>
        <translation>在庫を1期保持する費用の、価格に対する割合（i）。</translation>
    </message>
    <message>
        <source>Purchase cost</source>
        <translation>購入費用</translation>
    </message>
    <message>
        <source>What one unit costs to buy (c).</source>
        <translation>1単位の購入にかかる費用（c）。</translation>
    </message>
    <message>
        <source>Price breaks</source>
        <translation>数量割引</translation>
    </message>
    <message>
        <source>The price from each order quantity on.</source>
        <translation>発注量ごとの単価。</translation>
    </message>
    <message>
        <source>A discount is on</source>
        <translation>割引の対象</translation>
    </message>
    <message>
        <source>Whether a lower price holds for the whole order.</source>
        <translation>安い単価が発注量の全体に適用されるかどうか。</translation>
    </message>
    <message>
        <source>What it costs to owe one unit for one period (p).</source>
        <translation>1単位の受注残を1期かかえる費用（p）。</translation>
    </message>
    <message>
        <source>Production rate</source>
        <translation>生産速度</translation>
    </message>
    <message>
        <source>How fast a lot is made, if it does not arrive all at once (P).</source>
        <translation>ロットが一度に届かない場合の、生産の速さ（P）。</translation>
    </message>
    <message>
        <source>A cost per unit</source>
        <translation>1単位あたりの金額</translation>
    </message>
    <message>
        <source>A share of the price</source>
        <translation>価格に対する割合</translation>
    </message>
    <message>
        <source>The same for any order</source>
        <translation>発注量によらず一定</translation>
    </message>
    <message>
        <source>Lower for large orders</source>
        <translation>大口ほど安い</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>一括入荷</translation>
    </message>
    <message>
        <source>Production must outrun demand. Enter more than {demand}.</source>
        <translation>生産は需要より速くなければなりません。{demand}より大きい値を入力してください。</translation>
    </message>
    <message>
        <source>Give one price for each of the {count} quantities.</source>
        <translation>{count}個の数量それぞれに単価を指定してください。</translation>
    </message>
    <message>
        <source>Give at most {most} price breaks.</source>
        <translation>価格の区分は{most}個までにしてください。</translation>
    </message>
    <message>
        <source>The first quantity must be 0.</source>
        <translation>最初の数量は0にしてください。</translation>
    </message>
    <message>
        <source>A discount cannot raise the price. Enter {le} or less.</source>
        <translation>割引で単価が上がることはありません。{le}以下にしてください。</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>All units of the order</source>
        <translation>発注量の全体</translation>
    </message>
    <message>
        <source>The units beyond the break</source>
        <translation>区分を超えた分</translation>
    </message>
    <message>
        <source>Backorders and production</source>
        <translation>バックオーダーと生産</translation>
    </message>
    <message>
        <source>Give either a holding cost or a holding rate.</source>
        <translation>在庫保持費用か在庫保持費率の、どちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Give one purchase cost or price breaks, not both.</source>
        <translation>購入単価か数量割引の、どちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <source>A holding rate is a share of the price, so enter a price above 0.</source>
        <translation>在庫保持費率は価格に対する割合なので、0より大きい価格を入力してください。</translation>
    </message>
    <message>
        <source>Demand is taken as steady, at its mean of {mean} {per_period}.</source>
        <translation>需要は一定とし、平均の{mean}（{per_period}）を使います。</translation>
    </message>
    <message>
        <source>every {span}</source>
        <translation>{span}ごと</translation>
    </message>
    <message>
        <source>Make {quantity} at a time, {pace}.</source>
        <translation>{quantity}ずつ生産します（{pace}）。</translation>
    </message>
    <message>
        <source>Order {quantity} at a time, {pace}.</source>
        <translation>{quantity}ずつ発注します（{pace}）。</translation>
    </message>
    <message>
        <source>{count} times {per_period}</source>
        <translation>{per_period}{count}回</translation>
    </message>
    <message>
        <source>Order when the stock on hand and on order, less backorders, falls to this.</source>
        <translation>手持ち在庫と発注残の合計から受注残を引いた量が、ここまで減ったら発注します。</translation>
    </message>
    <message>
        <source>with purchases of {amount}</source>
        <translation>うち購入費{amount}</translation>
    </message>
    <message>
        <source>Time between orders</source>
        <translation>発注間隔</translation>
    </message>
    <message>
        <source>Largest backorder</source>
        <translation>最大の受注残</translation>
    </message>
    <message>
        <source>Demand is known and steady, the lead time is certain, and goods do not spoil.</source>
        <translation>需要は既知で一定、リードタイムは確定しており、品物は劣化しないとします。</translation>
    </message>
    <message>
        <source>Cost against the order quantity</source>
        <translation>発注量と費用</translation>
    </message>
    <message>
        <source>Stock through time</source>
        <translation>在庫の推移</translation>
    </message>
    <message>
        <source>From {quantity}</source>
        <translation>{quantity}以上</translation>
    </message>
    <message>
        <source>Half the optimum</source>
        <translation>最適量の半分</translation>
    </message>
    <message>
        <source>Twice the optimum</source>
        <translation>最適量の2倍</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>発注</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>購入</translation>
    </message>
    <message>
        <source>Each price has its best quantity, which is kept within that price&apos;s range. The cheapest of them wins.</source>
        <translation>単価ごとに最適な発注量を求め、その単価の範囲内に収めます。その中で最も安いものを選びます。</translation>
    </message>
    <message>
        <source>An order is placed</source>
        <translation>発注の時点</translation>
    </message>
    <message>
        <source>Total, with purchases</source>
        <translation>合計（購入費を含む）</translation>
    </message>
    <message>
        <source>Total, without purchases</source>
        <translation>合計（購入費を除く）</translation>
    </message>
    <message>
        <source>Holding and backorders</source>
        <translation>保持とバックオーダー</translation>
    </message>
    <message>
        <source>% of the average</source>
        <translation>平均に対する%</translation>
    </message>
    <message>
        <source>80% band</source>
        <translation>80%区間</translation>
    </message>
    <message>
        <source>The shape of the week</source>
        <translation>曜日ごとの形</translation>
    </message>
    <message>
        <source>The shape of the cycle</source>
        <translation>周期の形</translation>
    </message>
    <message>
        <source>The shape of the year</source>
        <translation>1年の形</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>自動推定</translation>
    </message>
    <message>
        <source>One value per</source>
        <translation>値の間隔</translation>
    </message>
    <message>
        <source>With days, weeks or months, the seasons of the week and of the year can be found.</source>
        <translation>日・週・月のいずれかなら、曜日や1年の季節変動を見つけられます。</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>最初の日付</translation>
    </message>
    <message>
        <source>The day on which the first period starts.</source>
        <translation>最初の期が始まる日。</translation>
    </message>
    <message>
        <source>One value for each period. Leave a period empty if its demand is unknown.</source>
        <translation>期ごとに1つの値。需要が不明な期は空欄にします。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Naive (the last value)</source>
        <translation>ナイーブ法（直近の値）</translation>
    </message>
    <message>
        <source>Moving average</source>
        <translation>移動平均</translation>
    </message>
    <message>
        <source>Average of</source>
        <translation>平均する期間</translation>
    </message>
    <message>
        <source>How many of the latest periods are averaged (n).</source>
        <translation>直近のいくつの期を平均するか（n）。</translation>
    </message>
    <message>
        <source>Weighted moving average</source>
        <translation>加重移動平均</translation>
    </message>
    <message>
        <source>Of the latest periods, the newest first. They are scaled to sum to 1.</source>
        <translation>直近の期の重みを、新しい順に。合計が1になるように調整されます。</translation>
    </message>
    <message>
        <source>Exponential smoothing</source>
        <translation>指数平滑法</translation>
    </message>
    <message>
        <source>First forecast</source>
        <translation>最初の予測値</translation>
    </message>
    <message>
        <source>The forecast of the first period. If it is empty, smoothing starts at the first demand.</source>
        <translation>最初の期の予測値。空欄なら、最初の需要から平滑化を始めます。</translation>
    </message>
    <message>
        <source>Holt (with a trend)</source>
        <translation>ホルト法（トレンドあり）</translation>
    </message>
    <message>
        <source>First level</source>
        <translation>最初の水準</translation>
    </message>
    <message>
        <source>The level before the first period. If it is empty, smoothing starts at the first demand.</source>
        <translation>最初の期の前の水準。空欄なら、最初の需要から平滑化を始めます。</translation>
    </message>
    <message>
        <source>First trend</source>
        <translation>最初のトレンド</translation>
    </message>
    <message>
        <source>What the level gains in one period, at the start.</source>
        <translation>開始時点で、水準が1期に増える量。</translation>
    </message>
    <message>
        <source>Holt–Winters (with seasons)</source>
        <translation>ホルト・ウィンタース法（季節あり）</translation>
    </message>
    <message>
        <source>Seasons repeat every</source>
        <translation>季節の周期</translation>
    </message>
    <message>
        <source>By default 7 days, 52 weeks, 12 months or 4 other periods.</source>
        <translation>既定は、7日、52週、12か月、それ以外では4期です。</translation>
    </message>
    <message>
        <source>Seasons are</source>
        <translation>季節変動の形</translation>
    </message>
    <message>
        <source>Whether an index multiplies the level, or is added to it.</source>
        <translation>季節指数を水準に掛けるか、足すか。</translation>
    </message>
    <message>
        <source>Linear trend (least squares)</source>
        <translation>直線トレンド（最小二乗法）</translation>
    </message>
    <message>
        <source>Croston (intermittent demand)</source>
        <translation>クロストン法（間欠需要）</translation>
    </message>
    <message>
        <source>Forecast for</source>
        <translation>予測する期間</translation>
    </message>
    <message>
        <source>How many periods to look ahead.</source>
        <translation>何期先まで予測するか。</translation>
    </message>
    <message>
        <source>The automatic method is the one that orders are planned with.</source>
        <translation>発注の計画に使うのは、自動の方法です。</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>The demand so far.</source>
        <translation>これまでの需要。</translation>
    </message>
    <message>
        <source>Alpha (α)</source>
        <translation>アルファ（α）</translation>
    </message>
    <message>
        <source>The share of each error by which the level moves.</source>
        <translation>誤差のうち、水準に反映する割合。</translation>
    </message>
    <message>
        <source>Beta (β)</source>
        <translation>ベータ（β）</translation>
    </message>
    <message>
        <source>The weight of the level&apos;s latest change in the trend.</source>
        <translation>トレンドにおける、水準の直近の変化の重み。</translation>
    </message>
    <message>
        <source>Gamma (γ)</source>
        <translation>ガンマ（γ）</translation>
    </message>
    <message>
        <source>The weight of the latest period in its seasonal index.</source>
        <translation>季節指数における、直近の期の重み。</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>Enter a date from the year 1900 to 2200.</source>
        <translation>1900年から2200年までの日付を入力してください。</translation>
    </message>
    <message>
        <source>Multiplicative</source>
        <translation>乗法型</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>加法型</translation>
    </message>
    <message>
        <source>Mark as</source>
        <translation>印の種類</translation>
    </message>
    <message>
        <source>A stock-out or a one-off order is left out of the forecast. The effect of a holiday or a promotion is learnt from the past ones.</source>
        <translation>品切れと一度きりの注文は、予測から除きます。休日と販促の効果は、過去の実績から学びます。</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>A date or, if the history has no dates, the number of a period.</source>
        <translation>日付。履歴に日付がなければ、期の番号。</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>The last period, if there are several.</source>
        <translation>複数の期にわたる場合の、最後の期。</translation>
    </message>
    <message>
        <source>My forecast</source>
        <translation>自分の予測</translation>
    </message>
    <message>
        <source>It takes the place of the forecast in each of these periods.</source>
        <translation>これらの各期で、予測の代わりに使います。</translation>
    </message>
    <message>
        <source>Leave it empty to mark every item.</source>
        <translation>空欄なら、すべての品目に印を付けます。</translation>
    </message>
    <message>
        <source>Marked periods</source>
        <translation>印を付けた期</translation>
    </message>
    <message>
        <source>Stock-outs, one-off orders, holidays, promotions and overrides.</source>
        <translation>品切れ、一度きりの注文、休日、販促、予測の上書き。</translation>
    </message>
    <message>
        <source>Enter a date as year-month-day or, if the history has no dates, the number of a period.</source>
        <translation>日付を年-月-日で入力してください。履歴に日付がなければ、期の番号を入力します。</translation>
    </message>
    <message>
        <source>every item</source>
        <translation>すべての品目</translation>
    </message>
    <message>
        <source>Enter a period that is no earlier than the first, and in the same form.</source>
        <translation>開始と同じ形式で、開始以降の期を入力してください。</translation>
    </message>
    <message>
        <source> to </source>
        <translation>～</translation>
    </message>
    <message>
        <source>Stock-outs, events and overrides</source>
        <translation>品切れ・イベント・上書き</translation>
    </message>
    <message>
        <source>{periods}, with a mean of {mean}.</source>
        <translation>{periods}分の履歴で、平均は{mean}です。</translation>
    </message>
    <message>
        <source>Expect about {total} over the next {periods}.</source>
        <translation>今後{periods}の需要は約{total}の見込みです。</translation>
    </message>
    <message>
        <source>over {periods}</source>
        <translation>{periods}の合計</translation>
    </message>
    <message>
        <source>Expect about {total} in the next {period}.</source>
        <translation>次の{period}の需要は約{total}の見込みです。</translation>
    </message>
    <message>
        <source>Every known period is marked, so nothing is left to forecast from.</source>
        <translation>既知の期すべてに印が付いているので、予測のもとになる期がありません。</translation>
    </message>
    <message>
        <source>With these parameters the forecast grows without bound. Enter smaller ones.</source>
        <translation>このパラメータでは予測が発散します。より小さい値を入力してください。</translation>
    </message>
    <message>
        <source>The history is too short to measure this method&apos;s errors, so the forecast has no band.</source>
        <translation>履歴が短すぎてこの方法の誤差を測れないので、予測に区間はありません。</translation>
    </message>
    <message>
        <source>This method leaves holidays and promotions out. Only the automatic one learns their effect.</source>
        <translation>この方法は、休日と販促の期を除くだけです。その効果を学ぶのは、自動の方法だけです。</translation>
    </message>
    <message>
        <source>Mean absolute error (MAD)</source>
        <translation>平均絶対誤差（MAD）</translation>
    </message>
    <message>
        <source>Mean percentage error (MAPE)</source>
        <translation>平均絶対パーセント誤差（MAPE）</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏り</translation>
    </message>
    <message>
        <source>Tracking signal</source>
        <translation>トラッキングシグナル</translation>
    </message>
    <message>
        <source>Mean squared error (MSE)</source>
        <translation>平均二乗誤差（MSE）</translation>
    </message>
    <message>
        <source>Total forecast</source>
        <translation>予測の合計</translation>
    </message>
    <message>
        <source>How far the forecast of one period ahead missed, on average.</source>
        <translation>1期先の予測が、平均でどれだけ外れたか。</translation>
    </message>
    <message>
        <source>The absolute error as a share of demand, in the periods that had some.</source>
        <translation>需要のあった期での、需要に対する絶対誤差の割合。</translation>
    </message>
    <message>
        <source>The mean of demand less forecast. Above 0, the forecast was too low.</source>
        <translation>需要から予測を引いた値の平均。正なら、予測が低すぎました。</translation>
    </message>
    <message>
        <source>The sum of the errors, divided by the MAD.</source>
        <translation>誤差の合計を MAD で割った値。</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>切片</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
    <message>
        <source>Seasonal index</source>
        <translation>季節指数</translation>
    </message>
    <message>
        <source>Seasons of this length need a history of more than {length:,} periods.</source>
        <translation>この周期の季節変動には、{length:,}期より長い履歴が必要です。</translation>
    </message>
    <message>
        <source>The history has only {count:,} known values to average.</source>
        <translation>履歴には、平均できる既知の値が{count:,}個しかありません。</translation>
    </message>
    <message>
        <source>Size of a sale</source>
        <translation>1回の販売量</translation>
    </message>
    <message>
        <source>Periods between sales</source>
        <translation>販売の間隔</translation>
    </message>
    <message>
        <source>{clause}.</source>
        <translation>{clause}。</translation>
    </message>
    <message>
        <source>The forecast has no seasons.</source>
        <translation>この予測に季節変動はありません。</translation>
    </message>
    <message>
        <source>Choose the automatic method to see the shapes of the week and the year.</source>
        <translation>曜日ごとの形と1年の形を見るには、自動の方法を選んでください。</translation>
    </message>
    <message>
        <source>The future goes on as the history did. Each error is that of a forecast made before its period was seen.</source>
        <translation>将来も履歴と同じように続くとします。誤差はどれも、その期を見る前に立てた予測のものです。</translation>
    </message>
    <message>
        <source>Demand should lie within the band four times in five.</source>
        <translation>需要は、5回のうち4回は区間内に収まる見込みです。</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>二乗誤差</translation>
    </message>
    <message>
        <source>Absolute error (%)</source>
        <translation>絶対誤差（%）</translation>
    </message>
    <message>
        <source>MAD so far</source>
        <translation>その期までの MAD</translation>
    </message>
    <message>
        <source>The worked table</source>
        <translation>計算表</translation>
    </message>
    <message>
        <source>Demand and its forecast</source>
        <translation>需要と予測</translation>
    </message>
    <message>
        <source>Seasons</source>
        <translation>季節変動</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Forecast table</source>
        <translation>予測の表</translation>
    </message>
    <message>
        <source>What was not typed was fitted to this same history, so the errors flatter the method a little.</source>
        <translation>入力しなかったパラメータは同じ履歴から推定したので、誤差は実際より少し小さく出ます。</translation>
    </message>
    <message>
        <source>Forecast from the periods before</source>
        <translation>それ以前の期からの予測</translation>
    </message>
    <message>
        <source>Forecasts of unseen periods</source>
        <translation>未知の期に対する予測</translation>
    </message>
    <message>
        <source>Demand less forecast</source>
        <translation>需要と予測の差</translation>
    </message>
    <message>
        <source>What the item is called.</source>
        <translation>品目の名前。</translation>
    </message>
    <message>
        <source>Line cost</source>
        <translation>品目別費用</translation>
    </message>
    <message>
        <source>What it adds to an order to include this item (k).</source>
        <translation>この品目を発注に含めると増える費用（k）。</translation>
    </message>
    <message>
        <source>The cost that the items share, paid in every base cycle (K).</source>
        <translation>基本周期ごとに支払う、全品目に共通の費用（K）。</translation>
    </message>
    <message>
        <source>One row for each item.</source>
        <translation>品目ごとに1行を入力します。</translation>
    </message>
    <message>
        <source>Item {number}</source>
        <translation>品目{number}</translation>
    </message>
    <message>
        <source>Order every {span}, with all items each time.</source>
        <translation>{span}ごとに、毎回すべての品目を発注します。</translation>
    </message>
    <message>
        <source>Order every {span}, with {always} of the {count} items each time and the others less often.</source>
        <translation>{span}ごとに発注します。{count}品目のうち{always}品目は毎回、残りは間隔をあけて含めます。</translation>
    </message>
    <message>
        <source>This item might be ordered less than once in {most:,} cycles. Plan it by itself.</source>
        <translation>この品目の発注は{most:,}周期に1回より少なくなる可能性があります。単独で計画してください。</translation>
    </message>
    <message>
        <source>Each item alone</source>
        <translation>品目ごとに単独で発注</translation>
    </message>
    <message>
        <source>Silver&apos;s heuristic</source>
        <translation>Silver の近似解法</translation>
    </message>
    <message>
        <source>Base cycle</source>
        <translation>基本周期</translation>
    </message>
    <message>
        <source>Demand is known and steady, nothing is ever short, and the shared cost is paid in every cycle.</source>
        <translation>需要は既知で一定、品切れはなく、共通の費用は毎周期かかります。</translation>
    </message>
    <message>
        <source>Silver gives the shared cost to the item with the shortest own cycle t, which then has the cycle T₁ = √(2·(K + k) / (h·D)). He rounds each t / T₁ to a multiple. The best multiples come from trying every base cycle at which one of them changes.</source>
        <translation>Silver の方法では、単独の周期 t が最も短い品目に共通の費用を負担させ、その周期を T₁ = √(2·(K + k) / (h·D)) とします。各品目の t / T₁ を四捨五入して倍数を決めます。最適な倍数は、いずれかの倍数が変わる基本周期をすべて試して求めます。</translation>
    </message>
    <message>
        <source>Cost against the base cycle</source>
        <translation>基本周期と費用</translation>
    </message>
    <message>
        <source>What each order holds</source>
        <translation>各回の発注に含む品目</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>発注量</translation>
    </message>
    <message>
        <source>Multiple</source>
        <translation>倍数</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Silver&apos;s m</source>
        <translation>Silver の m</translation>
    </message>
    <message>
        <source>Best m</source>
        <translation>最適な m</translation>
    </message>
    <message>
        <source>With the best multiples</source>
        <translation>最適な倍数の場合</translation>
    </message>
    <message>
        <source>All items each time</source>
        <translation>毎回すべての品目</translation>
    </message>
    <message>
        <source>Cost of a mean order</source>
        <translation>1回の平均発注費用</translation>
    </message>
    <message>
        <source>The multiples</source>
        <translation>倍数の求め方</translation>
    </message>
    <message>
        <source>Lot for lot</source>
        <translation>都度発注</translation>
    </message>
    <message>
        <source>Order each period&apos;s demand in that period.</source>
        <translation>各期の需要をその期に発注します。</translation>
    </message>
    <message>
        <source>Silver–Meal</source>
        <translation>Silver–Meal 法</translation>
    </message>
    <message>
        <source>Extend each lot until its cost per period first rises.</source>
        <translation>1期あたりの費用が初めて増えるまで、ロットを延ばします。</translation>
    </message>
    <message>
        <source>Cost per period</source>
        <translation>1期あたりの費用</translation>
    </message>
    <message>
        <source>Least unit cost</source>
        <translation>最小単位費用法</translation>
    </message>
    <message>
        <source>Extend each lot until its cost per unit first rises.</source>
        <translation>1単位あたりの費用が初めて増えるまで、ロットを延ばします。</translation>
    </message>
    <message>
        <source>Cost per unit</source>
        <translation>1単位あたりの費用</translation>
    </message>
    <message>
        <source>Part-period balancing</source>
        <translation>部品期間バランス法</translation>
    </message>
    <message>
        <source>Take the lot whose holding cost is nearest the order cost.</source>
        <translation>在庫保持費用が発注費用に最も近いロットを選びます。</translation>
    </message>
    <message>
        <source>Distance from the order cost</source>
        <translation>発注費用との差</translation>
    </message>
    <message>
        <source>Demand by period</source>
        <translation>期ごとの需要</translation>
    </message>
    <message>
        <source>The known demand of each period (d). A column can be pasted from a spreadsheet.</source>
        <translation>各期の既知の需要（d）。表計算ソフトから列を貼り付けられます。</translation>
    </message>
    <message>
        <source>The fixed cost of an order: one value, or one for each period (K).</source>
        <translation>1回の発注の固定費用。値を1つ、または期ごとに指定します（K）。</translation>
    </message>
    <message>
        <source>The cost of a unit left at the end of a period: one value, or one for each period (h).</source>
        <translation>期末に残った1単位の費用。値を1つ、または期ごとに指定します（h）。</translation>
    </message>
    <message>
        <source>Give one value, or one for each of the {count:,} periods.</source>
        <translation>値を1つ、または{count:,}期のそれぞれに指定してください。</translation>
    </message>
    <message>
        <source>The last {periods} are taken as the known demand.</source>
        <translation>直近の{periods}を既知の需要とします。</translation>
    </message>
    <message>
        <source>{quantity} in {period}</source>
        <translation>{period}に{quantity}</translation>
    </message>
    <message>
        <source>Order {orders}.</source>
        <translation>{orders}を発注します。</translation>
    </message>
    <message>
        <source>There is no demand to order for.</source>
        <translation>発注すべき需要がありません。</translation>
    </message>
    <message>
        <source>Number of orders</source>
        <translation>発注回数</translation>
    </message>
    <message>
        <source>Cost of orders</source>
        <translation>発注費用の合計</translation>
    </message>
    <message>
        <source>Cost of holding</source>
        <translation>保持費用の合計</translation>
    </message>
    <message>
        <source>Demand is known, an order arrives in its own period, and nothing is ever short.</source>
        <translation>需要は既知で、発注はその期に届き、品切れはありません。</translation>
    </message>
    <message>
        <source>F(t) is the least cost up to the end of period t. If the last order is in period i, the cost is F(i − 1), plus the order, plus holding the demand of periods i to t. Take the least of each row, and then read the plan backwards from the last row.</source>
        <translation>F(t) は第 t 期の終わりまでの最小費用です。最後の発注が第 i 期なら、費用は F(i − 1) と発注費用に、第 i 期から第 t 期の需要を保持する費用を足したものです。各行の最小値を取り、最後の行からさかのぼって計画を読み取ります。</translation>
    </message>
    <message>
        <source>Wagner–Whitin</source>
        <translation>Wagner–Whitin 法</translation>
    </message>
    <message>
        <source>Best i</source>
        <translation>最適な i</translation>
    </message>
    <message>
        <source>Ordered in</source>
        <translation>発注する期</translation>
    </message>
    <message>
        <source>Lasts to</source>
        <translation>まかなう最後の期</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>An order arrives</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>The table has the first {count} rows.</source>
        <translation>表には最初の{count}行を示します。</translation>
    </message>
    <message>
        <source>taken</source>
        <translation>採用</translation>
    </message>
    <message>
        <source>D is the demand in a lead time, and n(y) = E(D − y)⁺ is its loss function.</source>
        <translation>D はリードタイム中の需要、n(y) = E(D − y)⁺ はその損失関数です。</translation>
    </message>
    <message>
        <source>Add the cheapest position each time, until the cost rises</source>
        <translation>費用が増えるまで、最も安い在庫ポジションを順に加える</translation>
    </message>
    <message>
        <source>G(y) = h·(y − μ) + (h + p)·n(y) is the cost per period of the inventory position y.</source>
        <translation>G(y) = h·(y − μ) + (h + p)·n(y) は、在庫ポジション y の1期あたりの費用です。</translation>
    </message>
    <message>
        <source>Sd of D</source>
        <translation>D の標準偏差</translation>
    </message>
    <message>
        <source>Safety stock</source>
        <translation>安全在庫</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>ポジション y</translation>
    </message>
    <message>
        <source>Safety factor</source>
        <translation>安全係数</translation>
    </message>
    <message>
        <source>Aim for</source>
        <translation>目的</translation>
    </message>
    <message>
        <source>Sd of the lead time</source>
        <translation>リードタイムの標準偏差</translation>
    </message>
    <message>
        <source>How much the lead time varies; 0 if it is certain.</source>
        <translation>リードタイムのばらつき。確定していれば0です。</translation>
    </message>
    <message>
        <source>Cycle service level</source>
        <translation>サイクルサービス率</translation>
    </message>
    <message>
        <source>The chance that an order arrives before the stock has run out (α).</source>
        <translation>在庫が尽きる前に入荷する確率（α）。</translation>
    </message>
    <message>
        <source>The share of demand that is served at once from stock (β).</source>
        <translation>需要のうち、在庫からすぐに満たされる割合（β）。</translation>
    </message>
    <message>
        <source>A quantity that is fixed already, such as a pallet (Q).</source>
        <translation>パレット単位など、すでに決まっている量（Q）。</translation>
    </message>
    <message>
        <source>The least cost</source>
        <translation>費用最小</translation>
    </message>
    <message>
        <source>A cycle service level</source>
        <translation>サイクルサービス率</translation>
    </message>
    <message>
        <source>A fill rate</source>
        <translation>目標の充足率</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Give one aim: a backorder cost, a cycle service level, or a fill rate.</source>
        <translation>バックオーダー費用、サイクルサービス率、充足率のうち1つを指定してください。</translation>
    </message>
    <message>
        <source>Poisson demand is counted unit by unit, up to {most:,} in an order. Choose normal demand instead.</source>
        <translation>ポアソン需要は1個ずつ数えるため、1回の発注量は{most:,}までです。正規分布を選んでください。</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>サービス</translation>
    </message>
    <message>
        <source>A lead time that varies needs normal demand.</source>
        <translation>リードタイムが変動する場合は、正規分布の需要が必要です。</translation>
    </message>
    <message>
        <source>Demand comes in whole units, so enter a whole number.</source>
        <translation>需要は整数単位なので、整数を入力してください。</translation>
    </message>
    <message>
        <source>With free orders the best quantity is 0. Enter a cost, or fix the quantity.</source>
        <translation>発注費用が0だと最適な発注量も0になります。費用を入力するか、発注量を指定してください。</translation>
    </message>
    <message>
        <source>Demand in a lead time varies so much that a normal distribution is a rough fit: it can be negative.</source>
        <translation>リードタイム中の需要のばらつきが大きく、正規分布は負の値も取るため、粗い近似です。</translation>
    </message>
    <message>
        <source>Order {quantity} whenever the stock on hand and on order falls to {level}.</source>
        <translation>手持ち在庫と発注残の合計が{level}まで減るたびに、{quantity}を発注します。</translation>
    </message>
    <message>
        <source>The reorder point, less the mean demand in a lead time.</source>
        <translation>発注点から、リードタイム中の平均需要を引いた量。</translation>
    </message>
    <message>
        <source>orders and holding</source>
        <translation>発注と保持</translation>
    </message>
    <message>
        <source>The stock is watched all the time, and demand that finds none waits for the next delivery.</source>
        <translation>在庫は常に監視し、品切れ時の需要は次の入荷を待ちます。</translation>
    </message>
    <message>
        <source>From r = {low} to r + Q = {high}</source>
        <translation>r = {low}から r + Q = {high}まで</translation>
    </message>
    <message>
        <source>No safety stock</source>
        <translation>安全在庫なし</translation>
    </message>
    <message>
        <source>Demand in a lead time</source>
        <translation>リードタイム中の需要</translation>
    </message>
    <message>
        <source>Chance (% per unit)</source>
        <translation>確率（%/単位）</translation>
    </message>
    <message>
        <source>The two kinds of service</source>
        <translation>2種類のサービス率</translation>
    </message>
    <message>
        <source>Inventory position y</source>
        <translation>在庫ポジション y</translation>
    </message>
    <message>
        <source>The cost of each position</source>
        <translation>在庫ポジションごとの費用</translation>
    </message>
    <message>
        <source>Service and cost</source>
        <translation>サービスと費用</translation>
    </message>
    <message>
        <source>EOQ, and safety stock by p / (p + h)</source>
        <translation>EOQ と p / (p + h) による安全在庫</translation>
    </message>
    <message>
        <source>The answer</source>
        <translation>この解</translation>
    </message>
    <message>
        <source>On hand, less backorders</source>
        <translation>手持ち在庫－受注残</translation>
    </message>
    <message>
        <source>With what is on order</source>
        <translation>発注残を含む</translation>
    </message>
    <message>
        <source>One term of the loss function</source>
        <translation>損失関数を1項だけ使う</translation>
    </message>
    <message>
        <source>The target taken as cycle service</source>
        <translation>目標をサイクルサービス率とみなす</translation>
    </message>
    <message>
        <source>Runs out</source>
        <translation>品切れ</translation>
    </message>
    <message>
        <source>Equivalent demand (sold by a random moment)</source>
        <translation>等価需要（ランダムな時点までの需要）</translation>
    </message>
    <message>
        <source>Expected cost against the level</source>
        <translation>在庫水準と期待費用</translation>
    </message>
    <message>
        <source>Stock after ordering ({goods})</source>
        <translation>発注後の在庫量（{goods}）</translation>
    </message>
    <message>
        <source>The levels</source>
        <translation>在庫水準</translation>
    </message>
    <message>
        <source>Demand, in steps of {step}</source>
        <translation>需要（{step}刻み）</translation>
    </message>
    <message>
        <source>Probability (%)</source>
        <translation>確率（%）</translation>
    </message>
    <message>
        <source>Simulated stock</source>
        <translation>在庫のシミュレーション</translation>
    </message>
    <message>
        <source>{periods} from now</source>
        <translation>経過時間（{periods}）</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>発注点</translation>
    </message>
    <message>
        <source>Middle 90% of {runs} runs</source>
        <translation>{runs}回の試行の中央90%</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中央値</translation>
    </message>
    <message>
        <source>One run</source>
        <translation>試行の一例</translation>
    </message>
    <message>
        <source>Reorder at {level}</source>
        <translation>発注点{level}</translation>
    </message>
    <message>
        <source>Cost of an order</source>
        <translation>1回の発注費用</translation>
    </message>
    <message>
        <source>{period}, with {periods} left: {rule}.</source>
        <translation>{period}（残り{periods}）: {rule}。</translation>
    </message>
    <message>
        <source>An infinite horizon is the limit of this recursion, as the periods left grow.</source>
        <translation>無限期間の解は、残りの期数を増やしたときのこの漸化式の極限です。</translation>
    </message>
    <message>
        <source>With a shelf life the state holds the stock of every age. This recursion leaves it out.</source>
        <translation>販売期限があると、状態は経過期間ごとの在庫になります。この漸化式では販売期限を省いています。</translation>
    </message>
    <message>
        <source>The minimum</source>
        <translation>最小化</translation>
    </message>
    <message>
        <source>The value function</source>
        <translation>価値関数</translation>
    </message>
    <message>
        <source>The rule so far</source>
        <translation>ここまでのルール</translation>
    </message>
    <message>
        <source>Lost sales with a lead time have no small recursion. This one, with backorders, starts the search.</source>
        <translation>販売機会の損失とリードタイムが両方あると、小さな漸化式では表せません。ここに示すのは、探索の出発点とする受注残の場合です。</translation>
    </message>
    <message>
        <source>Stock before ordering ({goods})</source>
        <translation>発注前の在庫量（{goods}）</translation>
    </message>
    <message>
        <source>{periods} left</source>
        <translation>残りの期間（{periods}）</translation>
    </message>
    <message>
        <source>One step earlier</source>
        <translation>1段階前</translation>
    </message>
    <message>
        <source>The rule for an infinite horizon did not settle. Plan for a number of periods instead.</source>
        <translation>無限期間のルールが収束しませんでした。期間数を指定して計画してください。</translation>
    </message>
    <message>
        <source>With a target, the least shortage cost that reaches it is found for you.</source>
        <translation>目標を指定すると、それに達する最小の品切れ費用を求めます。</translation>
    </message>
    <message>
        <source>Customers wait</source>
        <translation>客は待つ（受注残）</translation>
    </message>
    <message>
        <source>The sale is lost</source>
        <translation>販売機会を失う</translation>
    </message>
    <message>
        <source>Oldest first</source>
        <translation>古いものから</translation>
    </message>
    <message>
        <source>Newest first (customers pick)</source>
        <translation>新しいものから（客が選ぶ）</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>最終期の後</translation>
    </message>
    <message>
        <source>Keeping their value, leftovers are credited and a backlog is charged at the lowest purchase cost. If they are worthless and a backlog is free, as in Kodama&apos;s paper, the last levels fall away.</source>
        <translation>価値を保つ場合、残品は最も安い購入費用で評価し、受注残にも同じ額を課します。児玉の論文のように残品が無価値で受注残も無料なら、終わり近くの在庫水準は下がります。</translation>
    </message>
    <message>
        <source>Order when stock is this or less (s).</source>
        <translation>在庫がこの値以下になったら発注します（s）。</translation>
    </message>
    <message>
        <source>The level that an order restores (S).</source>
        <translation>発注で回復させる在庫水準（S）。</translation>
    </message>
    <message>
        <source>What it costs to owe one unit for one period or, with lost sales, to lose it (p).</source>
        <translation>1単位を1期待たせる費用。販売機会を失う場合は1単位を失う費用（p）。</translation>
    </message>
    <message>
        <source>Fill-rate target</source>
        <translation>目標充足率</translation>
    </message>
    <message>
        <source>Instead of a shortage cost: the share of demand to serve straight from stock.</source>
        <translation>品切れ費用の代わりに、在庫からただちに満たす需要の割合を指定します。</translation>
    </message>
    <message>
        <source>The periods from an order to its arrival (L). A fraction, such as 0.1, is allowed.</source>
        <translation>発注から入荷までの期間数（L）です。0.1のような端数も使えます。</translation>
    </message>
    <message>
        <source>How early or late deliveries come: the standard deviation of the lead time.</source>
        <translation>入荷がどれだけ前後するかを表す、リードタイムの標準偏差です。</translation>
    </message>
    <message>
        <source>When sold out</source>
        <translation>品切れのとき</translation>
    </message>
    <message>
        <source>Whether customers wait for the next delivery, or go.</source>
        <translation>客が次の入荷を待つか、去ってしまうか。</translation>
    </message>
    <message>
        <source>How much is asked for in one period (B).</source>
        <translation>1期の需要量（B）。</translation>
    </message>
    <message>
        <source>Time of sale</source>
        <translation>販売の時刻</translation>
    </message>
    <message>
        <source>When, within a period, the demand comes (g).</source>
        <translation>期の中のいつ需要が発生するか（g）。</translation>
    </message>
    <message>
        <source>Every order is a whole number of packs of this size.</source>
        <translation>発注量は必ずこの入数の整数倍になります。</translation>
    </message>
    <message>
        <source>An order is 0, or at least this.</source>
        <translation>発注量は0か、この量以上です。</translation>
    </message>
    <message>
        <source>No order is larger than this.</source>
        <translation>この量を超える発注はしません。</translation>
    </message>
    <message>
        <source>No order takes the stock, with what is on order, above this.</source>
        <translation>在庫と発注残の合計がこの量を超える発注はしません。</translation>
    </message>
    <message>
        <source>The periods in which an order may be placed. The list starts with period 1, and repeats.</source>
        <translation>発注できる期です。リストは第1期から始まり、繰り返します。</translation>
    </message>
    <message>
        <source>In how many periods a unit can be sold, from that of its arrival (m). It is then thrown away.</source>
        <translation>入荷した期から数えて販売できる期間数（m）です。その後は廃棄します。</translation>
    </message>
    <message>
        <source>Paid for each unit thrown away, on top of its purchase and its holding.</source>
        <translation>購入費用と在庫保持費用とは別に、廃棄する1単位ごとにかかる費用です。</translation>
    </message>
    <message>
        <source>Sell</source>
        <translation>販売の順</translation>
    </message>
    <message>
        <source>Which units leave the shelf first.</source>
        <translation>どの商品から先に売れるかを選びます。</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>計画期間</translation>
    </message>
    <message>
        <source>How many periods to plan (N). Leave it empty for an infinite horizon.</source>
        <translation>計画する期の数（N）。空欄なら無限期間です。</translation>
    </message>
    <message>
        <source>Leftover cost</source>
        <translation>残品の費用</translation>
    </message>
    <message>
        <source>Paid for each unit left after the last period. Below 0 is a resale.</source>
        <translation>最終期の後に残った1単位ごとの費用。負の値は売却を表します。</translation>
    </message>
    <message>
        <source>Backlog cost</source>
        <translation>受注残の費用</translation>
    </message>
    <message>
        <source>Paid for each unit still owed after the last period.</source>
        <translation>最終期の後も未納の1単位ごとの費用。</translation>
    </message>
    <message>
        <source>Stock on hand and on order at the start (x). Below 0 is a backlog.</source>
        <translation>期首の手持ち在庫と発注残の合計（x）。負の値は受注残です。</translation>
    </message>
    <message>
        <source>Discount factor</source>
        <translation>割引因子</translation>
    </message>
    <message>
        <source>What a cost one period later counts for today (α); 1 is no discount.</source>
        <translation>1期後の費用を現在の価値に直す係数（α）。1なら割引なし。</translation>
    </message>
    <message>
        <source>My own rule</source>
        <translation>自分のルール</translation>
    </message>
    <message>
        <source>A rule of your own, to compare with the optimum.</source>
        <translation>最適解と比べたい、自分のルール。</translation>
    </message>
    <message>
        <source>Leftovers keep their value</source>
        <translation>残品は価値を保つ</translation>
    </message>
    <message>
        <source>Leftovers are worthless</source>
        <translation>残品は無価値</translation>
    </message>
    <message>
        <source>My own end costs</source>
        <translation>終端費用を指定</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>制限なし</translation>
    </message>
    <message>
        <source>keeps</source>
        <translation>期限なし</translation>
    </message>
    <message>
        <source>no end</source>
        <translation>無期限</translation>
    </message>
    <message>
        <source>Lead time and shortages</source>
        <translation>リードタイムと品切れ</translation>
    </message>
    <message>
        <source>Limits on orders</source>
        <translation>発注の制約</translation>
    </message>
    <message>
        <source>Horizon and stock now</source>
        <translation>計画期間と現在の在庫</translation>
    </message>
    <message>
        <source>Try my own rule</source>
        <translation>自分のルールを試す</translation>
    </message>
    <message>
        <source>A shelf life needs lost sales. Under “When sold out”, choose “The sale is lost”.</source>
        <translation>販売期限を使うには、「品切れのとき」で「販売機会を失う」を選んでください。</translation>
    </message>
    <message>
        <source>Give the rule&apos;s lists the same length as the other lists.</source>
        <translation>ルールのリストは、他のリストと同じ長さにしてください。</translation>
    </message>
    <message>
        <source>The two end costs must add up to 0 or more: a unit owed at the end cannot be cheaper than a leftover resells for. Raise the backlog cost to {end_stock_cost}, or the leftover cost to {end_backlog_cost}.</source>
        <translation>2つの終端費用の和は0以上でなければなりません。最後に未納の1単位が、残品の売却額より安くなることはないからです。受注残の費用を{end_stock_cost}に上げるか、残品の費用を{end_backlog_cost}に上げてください。</translation>
    </message>
    <message>
        <source>The lists repeat together only after {cycle:,} periods, and the limit is {max_list:,}. Give them the same length.</source>
        <translation>リスト全体が一巡するのに{cycle:,}期かかりますが、上限は{max_list:,}期です。長さをそろえてください。</translation>
    </message>
    <message>
        <source>Give a shortage cost, or a fill-rate target instead.</source>
        <translation>品切れ費用か、代わりに目標充足率を指定してください。</translation>
    </message>
    <message>
        <source>Give a fill-rate target or a shortage cost, not both.</source>
        <translation>目標充足率と品切れ費用は、どちらか一方だけ指定してください。</translation>
    </message>
    <message>
        <source>Enter at least the reorder point, {low}.</source>
        <translation>発注点{low}以上にしてください。</translation>
    </message>
    <message>
        <source>A unit bought in period {period} and kept to the end would resell for more than it cost, so no order is large enough. Lower the resale, or raise the purchase cost.</source>
        <translation>第{period}期に購入して最後まで持った1単位が費用より高く売れるため、発注量に限りがありません。売却額を下げるか、購入費用を上げてください。</translation>
    </message>
    <message>
        <source>Enter at most {max_cost_ratio} times the holding cost.</source>
        <translation>在庫保持費用の{max_cost_ratio}倍以下にしてください。</translation>
    </message>
    <message>
        <source>The rule would range over about {size} units, too many beside one period&apos;s demand. Check the costs, or plan in longer periods.</source>
        <translation>ルールの範囲が約{size}単位に及び、1期の需要に比べて広すぎます。費用を確認するか、1期を長くしてください。</translation>
    </message>
    <message>
        <source>Packs of {value} cost {extra} more than single units.</source>
        <translation>入数{value}では、1単位ずつ買う場合より費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>The minimum order of {value} costs {extra} more than none.</source>
        <translation>最小発注量{value}により、費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>The maximum order of {value} costs {extra} more than none.</source>
        <translation>最大発注量{value}により、費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>The maximum stock of {value} costs {extra} more than none.</source>
        <translation>最大在庫{value}により、費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>The order days cost {extra} more than ordering in every period.</source>
        <translation>発注日の制約により、毎期発注できる場合より費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>The uncertain lead time costs {extra} more than a certain one.</source>
        <translation>リードタイムのばらつきにより、一定の場合より費用が{extra}増えます。</translation>
    </message>
    <message>
        <source>{limit}: this costs next to nothing.</source>
        <translation>{limit}：費用はほとんど増えません。</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>制約</translation>
    </message>
    <message>
        <source>What it costs</source>
        <translation>増える費用</translation>
    </message>
    <message>
        <source>Cost without it</source>
        <translation>制約がない場合の費用</translation>
    </message>
    <message>
        <source>Fill rate without it</source>
        <translation>制約がない場合の充足率</translation>
    </message>
    <message>
        <source>The costs of the limits</source>
        <translation>制約による費用</translation>
    </message>
    <message>
        <source>No period allows an order. Allow at least one.</source>
        <translation>発注できる期がありません。少なくとも1つの期を選んでください。</translation>
    </message>
    <message>
        <source>No order fits: the smallest is {smallest}. Enter at least that.</source>
        <translation>条件に合う発注量がありません。最小の発注量{smallest}以上を入力してください。</translation>
    </message>
    <message>
        <source>Orders can never keep up: they bring at most {supply} a period, and demand averages {demand}. Allow larger or more frequent orders.</source>
        <translation>発注が需要に追いつきません。入荷は1期あたり最大{supply}で、需要の平均は{demand}です。発注量か発注の回数を増やしてください。</translation>
    </message>
    <message>
        <source>Stock lasts {time}</source>
        <translation>期限まで{time}</translation>
    </message>
    <message>
        <source>The order against the stock</source>
        <translation>在庫と発注量</translation>
    </message>
    <message>
        <source>In stock and on order</source>
        <translation>在庫と発注残</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low}～{high}</translation>
    </message>
    <message>
        <source>Order table</source>
        <translation>発注量表</translation>
    </message>
    <message>
        <source>{low} or more</source>
        <translation>{low}以上</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>廃棄</translation>
    </message>
    <message>
        <source>Cost with a cap on orders</source>
        <translation>発注量に上限を設けた場合の費用</translation>
    </message>
    <message>
        <source>The share of the goods that is thrown away.</source>
        <translation>廃棄される商品の割合です。</translation>
    </message>
    <message>
        <source>Stock-out risk</source>
        <translation>品切れ確率</translation>
    </message>
    <message>
        <source>Average stock</source>
        <translation>平均在庫</translation>
    </message>
    <message>
        <source>First order-up-to level</source>
        <translation>最初の補充点</translation>
    </message>
    <message>
        <source>First reorder point</source>
        <translation>最初の発注点</translation>
    </message>
    <message>
        <source>First order</source>
        <translation>最初の発注量</translation>
    </message>
    <message>
        <source>Its parts are under Cost split.</source>
        <translation>内訳は「費用の内訳」にあります。</translation>
    </message>
    <message>
        <source>The share of demand that is served straight from stock.</source>
        <translation>在庫からただちに満たされる需要の割合。</translation>
    </message>
    <message>
        <source>The chance that a period ends with demand unmet.</source>
        <translation>需要を満たせないまま期が終わる確率。</translation>
    </message>
    <message>
        <source>Even the smallest shortage cost tried reaches the fill-rate target.</source>
        <translation>試した最小の品切れ費用でも、目標充足率に達します。</translation>
    </message>
    <message>
        <source>Approximate: there are too many mixes of ages to solve exactly, so a simple rule that allows for the stock about to expire was tuned by a seeded simulation. Its figures come with 95% intervals.</source>
        <translation>近似：在庫の古さの組み合わせが多すぎて厳密には解けないため、期限の近い在庫を見込む簡単な規則を、乱数の種を固定したシミュレーションで調整しました。数値には95%区間を付けています。</translation>
    </message>
    <message>
        <source>Approximate: the lead time ends within a period, and that part of it is given its share of the period&apos;s mean demand and variance.</source>
        <translation>近似：リードタイムが期の途中で終わるため、その端数には、1期の需要の平均と分散を比例配分しています。</translation>
    </message>
    <message>
        <source>A lead time of 0 cannot vary, so its sd has no effect.</source>
        <translation>リードタイムが0のときはばらつかないため、標準偏差は影響しません。</translation>
    </message>
    <message>
        <source>The best rule is not a single (s, S) in period {odd}: whether to order changes more than once as the stock rises. The two levels give the lowest band; the ordering table has all.</source>
        <translation>第{odd}期の最適ルールは単一の (s, S) ではありません。在庫が増えるにつれ、発注の要否が何度も変わります。2つの水準は最も低い区間のもので、すべては政策表にあります。</translation>
    </message>
    <message>
        <source>Ordering never pays: going short costs less than buying and keeping the goods.</source>
        <translation>発注は得になりません。品切れのほうが、購入して保持するより安く済みます。</translation>
    </message>
    <message>
        <source>Approximate: with lost sales and a lead time, the rule is the best that a seeded simulation found among (s, S) rules, with and without a cap on each order. Its figures come with 95% intervals.</source>
        <translation>近似：品切れで販売機会を失い、リードタイムもあるため、発注量に上限のある場合とない場合の (s, S) 規則から、乱数の種を固定したシミュレーションで最良のものを選びました。数値には95%区間を付けています。</translation>
    </message>
    <message>
        <source>Approximate: levels could only be compared in steps of {step}.</source>
        <translation>近似解です。在庫水準は{step}刻みでしか比較できませんでした。</translation>
    </message>
    <message>
        <source>A first answer, from a coarse grid.</source>
        <translation>粗い格子による暫定の解です。</translation>
    </message>
    <message>
        <source>These quantities are large, so levels were compared in steps of {step}, not unit by unit. The cost is good to 0.02%.</source>
        <translation>数量が大きいため、1単位ごとではなく{step}刻みで比較しました。費用の誤差は0.02%以内です。</translation>
    </message>
    <message>
        <source>No shortage cost reaches this target: even the highest leaves {fill_rate}% of demand unserved. {advice}</source>
        <translation>どの品切れ費用でも目標に達しません。最大にしても需要の{fill_rate}%が満たされません。{advice}</translation>
    </message>
    <message>
        <source>Sales at a period&apos;s last instant are never owed for any time. Change the pattern or the target.</source>
        <translation>期の最後の瞬間の需要には、待ち時間が生じません。需要形態か目標を変えてください。</translation>
    </message>
    <message>
        <source>Lower the target, or ease the limits on orders.</source>
        <translation>目標を下げるか、発注の制約を緩めてください。</translation>
    </message>
    <message>
        <source>Lower the target.</source>
        <translation>目標を下げてください。</translation>
    </message>
    <message>
        <source>End costs</source>
        <translation>終端費用</translation>
    </message>
    <message>
        <source>{verdict}, fill rate {fill_rate}</source>
        <translation>{verdict}、充足率{fill_rate}</translation>
    </message>
    <message>
        <source>Textbook optimum</source>
        <translation>教科書の最適解</translation>
    </message>
    <message>
        <source>The best rule if all sales came at the period&apos;s start.</source>
        <translation>販売がすべて期首に起こるとした場合の最適ルール。</translation>
    </message>
    <message>
        <source>Normal safety stock, plus the economic order quantity.</source>
        <translation>正規分布による安全在庫に、経済的発注量を加えたもの。</translation>
    </message>
    <message>
        <source>Demand follows the given distribution, and is independent from one period to the next.</source>
        <translation>需要は指定の分布に従い、期ごとに独立とします。</translation>
    </message>
    <message>
        <source>The model is from M. Kodama, “Dynamic inventory models with various demand patterns”.</source>
        <translation>モデルの出典: 児玉正憲「種々の需要形態に関する動的在庫モデル」。</translation>
    </message>
    <message>
        <source>{meaning} It starts: {rule}.</source>
        <translation>{meaning}最初の期は、{rule}。</translation>
    </message>
    <message>
        <source>This holds while nothing is on order.</source>
        <translation>発注残がない場合の表です。</translation>
    </message>
    <message>
        <source>Chance of an order</source>
        <translation>発注の確率</translation>
    </message>
    <message>
        <source>The target is reached with a shortage cost of {cost}, which the costs here include.</source>
        <translation>品切れ費用{cost}で目標に達します。ここでの費用はそれを含みます。</translation>
    </message>
    <message>
        <source>Policy table</source>
        <translation>政策表</translation>
    </message>
    <message>
        <source>Cost split</source>
        <translation>費用の内訳</translation>
    </message>
    <message>
        <source>Demand that finds no stock is lost.</source>
        <translation>在庫のないときの需要は失われます。</translation>
    </message>
    <message>
        <source>Demand that finds no stock waits for the next delivery.</source>
        <translation>在庫のないときの需要は、次の入荷を待ちます。</translation>
    </message>
    <message>
        <source>Goods are thrown away at the end of their shelf life, and the stock now is fresh.</source>
        <translation>商品は販売期限の終わりに廃棄します。現在の在庫は入荷したばかりとします。</translation>
    </message>
    <message>
        <source>Goods do not spoil.</source>
        <translation>商品は傷みません。</translation>
    </message>
    <message>
        <source>Deliveries come early or late, and never overtake each other.</source>
        <translation>入荷は前後しますが、先の発注を追い越すことはありません。</translation>
    </message>
    <message>
        <source>The lead time is certain.</source>
        <translation>リードタイムは一定です。</translation>
    </message>
    <message>
        <source>about the same</source>
        <translation>ほぼ同じ</translation>
    </message>
    <message>
        <source>the same cost</source>
        <translation>同じ費用</translation>
    </message>
    <message>
        <source>Every {period}</source>
        <translation>毎{period}</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>政策</translation>
    </message>
    <message>
        <source>Best rule</source>
        <translation>最適ルール</translation>
    </message>
    <message>
        <source>The best rule without a cap on each order.</source>
        <translation>発注量に上限を設けない場合の最良の規則です。</translation>
    </message>
    <message>
        <source>No cap</source>
        <translation>上限なし</translation>
    </message>
    <message>
        <source>The rule typed in the form.</source>
        <translation>フォームに入力したルール。</translation>
    </message>
    <message>
        <source>Share thrown away</source>
        <translation>廃棄率</translation>
    </message>
    <message>
        <source>Stock from</source>
        <translation>在庫の下端</translation>
    </message>
    <message>
        <source>Stock to</source>
        <translation>在庫の上端</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>発注量の上限</translation>
    </message>
    <message>
        <source>no order</source>
        <translation>発注なし</translation>
    </message>
    <message>
        <source>at {low}, up to {top}</source>
        <translation>{low}以下で{top}まで</translation>
    </message>
    <message>
        <source>With {stock} in stock, order {order} now. No reorder point is best: follow the order table.</source>
        <translation>在庫が{stock}なので、今{order}を発注します。最適なルールは発注点では表せません。発注量表に従ってください。</translation>
    </message>
    <message>
        <source>order nothing</source>
        <translation>発注しません</translation>
    </message>
    <message>
        <source>order {amount}</source>
        <translation>{amount}を発注します</translation>
    </message>
    <message>
        <source>order up to {level}</source>
        <translation>{level}まで補充します</translation>
    </message>
    <message>
        <source>With {stock} in stock, order {order} now. The best order depends on the age of the stock.</source>
        <translation>在庫が{stock}なので、今{order}を発注します。最適な発注量は在庫の古さによって変わります。</translation>
    </message>
    <message>
        <source>Count the stock less {share} of what would expire within {time} at {pace} of mean sales.</source>
        <translation>売れ行きが平均の{pace}のとき{time}以内に期限切れになる量の{share}を、在庫から差し引いて数えます。</translation>
    </message>
    <message>
        <source>in all, discounted</source>
        <translation>割引後の総額</translation>
    </message>
    <message>
        <source>rounded up to packs of {pack}</source>
        <translation>入数{pack}の倍数に切り上げます</translation>
    </message>
    <message>
        <source>at least {least}</source>
        <translation>最低{least}とします</translation>
    </message>
    <message>
        <source>but never more than {cap} at once</source>
        <translation>ただし1回の発注は{cap}までとします</translation>
    </message>
    <message>
        <source>never taking the stock above {ceiling}</source>
        <translation>在庫は{ceiling}を超えないようにします</translation>
    </message>
    <message>
        <source>the table has the rest</source>
        <translation>残りは表をご覧ください</translation>
    </message>
    <message>
        <source>; </source>
        <translation>。</translation>
    </message>
    <message>
        <source>keep none</source>
        <translation>在庫を持たない</translation>
    </message>
    <message>
        <source>up to {top}</source>
        <translation>{top}まで</translation>
    </message>
    <message>
        <source>each {period}, {rule}</source>
        <translation>毎{period}、{rule}</translation>
    </message>
    <message>
        <source>in {periods} {first} to {last}, {rule}</source>
        <translation>{first}～{last}{periods}目は、{rule}</translation>
    </message>
    <message>
        <source>in {period} {last}, {rule}</source>
        <translation>{last}{periods}目は、{rule}</translation>
    </message>
    <message>
        <source>Count the stock less {share} of what expires within {time}.</source>
        <translation>{time}以内に期限切れになる量の{share}を、在庫から差し引いて数えます。</translation>
    </message>
    <message>
        <source>when stock is from {low} to {high}, order up to {top}</source>
        <translation>在庫が{low}から{high}なら、{top}まで補充します</translation>
    </message>
    <message>
        <source>when stock is {high} or less, order up to {top}</source>
        <translation>在庫が{high}以下になったら、{top}まで補充します</translation>
    </message>
    <message>
        <source>{level} on {day}</source>
        <translation>{day}は{level}</translation>
    </message>
    <message>
        <source>A breach is a level at or beyond a limit, at the end of a step.</source>
        <translation>逸脱とは、ステップの終わりに貯水量が限界に達するか、超えることです。</translation>
    </message>
    <message>
        <source>Stays inside</source>
        <translation>限界内</translation>
    </message>
    <message>
        <source>Breaches</source>
        <translation>逸脱あり</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限界</translation>
    </message>
    <message>
        <source>With these weights demand grows without bound. Lower them.</source>
        <translation>この重みでは需要が際限なく増えます。重みを下げてください。</translation>
    </message>
    <message>
        <source>With {periods} left, from a level of {level}: a supply of {supply} gives {value}.</source>
        <translation>残り{periods}、貯水量{level}のとき: 供給量{supply}で{value}。</translation>
    </message>
    <message>
        <source>The curves are for a last demand that was as expected.</source>
        <translation>曲線は、直前の需要が見込みどおりだった場合のものです。</translation>
    </message>
    <message>
        <source>The curves are for a budget of adjustments that is still whole.</source>
        <translation>曲線は、調節回数をまだ使っていない場合のものです。</translation>
    </message>
    <message>
        <source>Weighted risk</source>
        <translation>重み付きリスク</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>リスク</translation>
    </message>
    <message>
        <source>Level ({goods})</source>
        <translation>貯水量（{goods}）</translation>
    </message>
    <message>
        <source>Doing nothing</source>
        <translation>調節しない</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最適</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>供給量</translation>
    </message>
    <message>
        <source>The rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>a cost of {cost}</source>
        <translation>費用は{cost}</translation>
    </message>
    <message>
        <source>a risk of {risk}</source>
        <translation>リスクは{risk}</translation>
    </message>
    <message>
        <source>A fit needs {least_days} days of readings for every hour of the day.</source>
        <translation>当てはめには、どの時刻にも{least_days}日分の計測値が必要です。</translation>
    </message>
    <message>
        <source>Demand is</source>
        <translation>需要の形</translation>
    </message>
    <message>
        <source>Errors are</source>
        <translation>誤差の分布</translation>
    </message>
    <message>
        <source>Lowest supply</source>
        <translation>最小供給量</translation>
    </message>
    <message>
        <source>The least that can be set.</source>
        <translation>設定できる最小の値。</translation>
    </message>
    <message>
        <source>Highest supply</source>
        <translation>最大供給量</translation>
    </message>
    <message>
        <source>The most that can be set.</source>
        <translation>設定できる最大の値。</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>刻み</translation>
    </message>
    <message>
        <source>Counted from the lowest supply.</source>
        <translation>最小供給量から数えます。</translation>
    </message>
    <message>
        <source>Usual supply</source>
        <translation>通常の供給量</translation>
    </message>
    <message>
        <source>Any other setting is an adjustment.</source>
        <translation>これ以外の設定は「調節」と数えます。</translation>
    </message>
    <message>
        <source>Constant term</source>
        <translation>定数項</translation>
    </message>
    <message>
        <source>Of the demands before, the newest first.</source>
        <translation>過去の需要にかける重み。新しい順。</translation>
    </message>
    <message>
        <source>Latest demands</source>
        <translation>直近の需要</translation>
    </message>
    <message>
        <source>One for each weight, the newest first.</source>
        <translation>重みごとに1つ。新しい順。</translation>
    </message>
    <message>
        <source>Error (sd)</source>
        <translation>誤差の標準偏差</translation>
    </message>
    <message>
        <source>Of the normal error in one step.</source>
        <translation>1ステップの正規誤差の標準偏差。</translation>
    </message>
    <message>
        <source>The distribution of the error, which is shifted to mean 0.</source>
        <translation>誤差の分布。平均が0になるようにずらされます。</translation>
    </message>
    <message>
        <source>The least risk</source>
        <translation>リスク最小</translation>
    </message>
    <message>
        <source>Risk, weighted by effort</source>
        <translation>手間で重み付けしたリスク</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み λ</translation>
    </message>
    <message>
        <source>A breach counts exp(λ · the adjustment costs paid before it) times (λ).</source>
        <translation>逸脱を exp(λ・それまでに払った調節費用) 倍に数えます（λ）。</translation>
    </message>
    <message>
        <source>Risk, with few adjustments</source>
        <translation>調節回数を限ったリスク</translation>
    </message>
    <message>
        <source>Adjust at most</source>
        <translation>調節の上限</translation>
    </message>
    <message>
        <source>Over the whole time (M).</source>
        <translation>計画期間全体での回数（M）。</translation>
    </message>
    <message>
        <source>Breach cost</source>
        <translation>逸脱の費用</translation>
    </message>
    <message>
        <source>For each step at or beyond a limit.</source>
        <translation>限界に達するか超えたステップごとの費用。</translation>
    </message>
    <message>
        <source>For each unit below the lower limit.</source>
        <translation>下限を下回った1単位ごとの費用。</translation>
    </message>
    <message>
        <source>Spill cost</source>
        <translation>あふれの費用</translation>
    </message>
    <message>
        <source>For each unit above the upper limit.</source>
        <translation>上限を超えた1単位ごとの費用。</translation>
    </message>
    <message>
        <source>Capacity cost</source>
        <translation>容量の費用</translation>
    </message>
    <message>
        <source>What one more unit of tank costs over the time planned.</source>
        <translation>タンクを1単位大きくするのに、計画期間でかかる費用。</translation>
    </message>
    <message>
        <source>Cost of a failure</source>
        <translation>事故の費用</translation>
    </message>
    <message>
        <source>Of any breach at all. The least-cost aim uses its own costs.</source>
        <translation>一度でも逸脱したときの費用。「費用最小」では、そちらの費用を使います。</translation>
    </message>
    <message>
        <source>Accepted risk</source>
        <translation>許容リスク</translation>
    </message>
    <message>
        <source>Gives the size that has this risk, and the cost of a failure that it implies.</source>
        <translation>このリスクになる容量と、それが意味する事故の費用を求めます。</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>At or below this is a breach (B).</source>
        <translation>この値以下は逸脱です（B）。</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>At or above this is a breach (A).</source>
        <translation>この値以上は逸脱です（A）。</translation>
    </message>
    <message>
        <source>Level now</source>
        <translation>現在の貯水量</translation>
    </message>
    <message>
        <source>The level at the start (x).</source>
        <translation>開始時の貯水量（x）。</translation>
    </message>
    <message>
        <source>How many steps to look ahead (N).</source>
        <translation>何ステップ先まで考えるか（N）。</translation>
    </message>
    <message>
        <source>Check every</source>
        <translation>チェック間隔</translation>
    </message>
    <message>
        <source>The supply is held between checks.</source>
        <translation>チェックの間は供給量を変えません。</translation>
    </message>
    <message>
        <source>What can be set (y).</source>
        <translation>設定できる供給量（y）。</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>評価基準</translation>
    </message>
    <message>
        <source>What the policy minimises.</source>
        <translation>政策が最小にするもの。</translation>
    </message>
    <message>
        <source>Cost to adjust</source>
        <translation>調節の費用</translation>
    </message>
    <message>
        <source>For each check that adjusts (K).</source>
        <translation>調節を行うチェックごとの費用（K）。</translation>
    </message>
    <message>
        <source>Cost per unit adjusted</source>
        <translation>調節量1単位の費用</translation>
    </message>
    <message>
        <source>By which the setting differs from the usual supply (c).</source>
        <translation>通常の供給量との差1単位ごとの費用（c）。</translation>
    </message>
    <message>
        <source>The distribution of one step&apos;s demand (z).</source>
        <translation>1ステップの需要の分布（z）。</translation>
    </message>
    <message>
        <source>Demand that follows from earlier demand.</source>
        <translation>過去の需要から決まる需要。</translation>
    </message>
    <message>
        <source>Economics</source>
        <translation>経済性</translation>
    </message>
    <message>
        <source>Weighs the tank&apos;s size against its risk.</source>
        <translation>タンクの容量とリスクを比較します。</translation>
    </message>
    <message>
        <source>First check at</source>
        <translation>最初のチェック</translation>
    </message>
    <message>
        <source>With hourly steps, this puts clock times on the checks.</source>
        <translation>1ステップが1時間なら、各チェックに時刻を付けます。</translation>
    </message>
    <message>
        <source>o&apos;clock</source>
        <translation>時</translation>
    </message>
    <message>
        <source>Independent in each step</source>
        <translation>ステップごとに独立</translation>
    </message>
    <message>
        <source>Of another distribution</source>
        <translation>その他の分布</translation>
    </message>
    <message>
        <source>no clock</source>
        <translation>時刻なし</translation>
    </message>
    <message>
        <source>Enter at least the lowest supply, {min}.</source>
        <translation>最小供給量{min}以上にしてください。</translation>
    </message>
    <message>
        <source>Enter a supply from {min} to {max}.</source>
        <translation>{min}から{max}までの供給量を入力してください。</translation>
    </message>
    <message>
        <source>Give at most {max_weights} weights.</source>
        <translation>重みは{max_weights}個までにしてください。</translation>
    </message>
    <message>
        <source>Give {demands}: one for each weight.</source>
        <translation>重みごとに1つ、計{demands}を指定してください。</translation>
    </message>
    <message>
        <source>Give either the error&apos;s sd or a distribution for it.</source>
        <translation>誤差の標準偏差か分布の、どちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>タンク</translation>
    </message>
    <message>
        <source>Economics of size</source>
        <translation>容量の経済性</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>The limits are crossed. Enter more than the lower one, {lower}.</source>
        <translation>上下限が逆です。下限{lower}より大きくしてください。</translation>
    </message>
    <message>
        <source>The level starts outside the limits. Enter one between {low} and {high}.</source>
        <translation>最初の貯水量が限界の外です。{low}から{high}の間にしてください。</translation>
    </message>
    <message>
        <source>Give either a distribution of demand or a forecast.</source>
        <translation>需要の分布か予測の、どちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Give the usual supply: an adjustment is any other setting.</source>
        <translation>通常の供給量を指定してください。それ以外の設定が調節になります。</translation>
    </message>
    <message>
        <source>One step&apos;s demand varies by over {widest} times what the tank holds.</source>
        <translation>1ステップの需要のばらつきが、タンクの容量の{widest}倍を超えています。</translation>
    </message>
    <message>
        <source>{cause} Check the limits, and the units.</source>
        <translation>{cause}上下限と単位を確認してください。</translation>
    </message>
    <message>
        <source>This needs more than the limit of {most_states:,} states, or too long a search. Plan for fewer steps, check less often, or allow fewer adjustments.</source>
        <translation>状態数が上限の{most_states:,}を超えるか、探索が長すぎます。ステップ数、チェックの頻度、調節回数のいずれかを減らしてください。</translation>
    </message>
    <message>
        <source>The readings hold no whole run of {steps:,} steps. Plan for fewer.</source>
        <translation>計測値に{steps:,}ステップ連続した区間がありません。計画期間を短くしてください。</translation>
    </message>
    <message>
        <source>{runs} with long gaps left out.</source>
        <translation>長い欠測のある{runs}分は除外しました。</translation>
    </message>
    <message>
        <source>The model is too gloomy for these weeks: their errors were smaller than those it was fitted to.</source>
        <translation>この期間についてはモデルは悲観的すぎます。誤差が、当てはめに使った期間より小さくなっています。</translation>
    </message>
    <message>
        <source>Here the supply just replaces the expected use.</source>
        <translation>この貯水量では、供給量が見込みの使用量とちょうど等しくなります。</translation>
    </message>
    <message>
        <source>Leave the supply at {rate} now.</source>
        <translation>いまは供給量を{rate}のままにします。</translation>
    </message>
    <message>
        <source>Set the supply to {rate} now.</source>
        <translation>いま供給量を{rate}に設定します。</translation>
    </message>
    <message>
        <source>about {risk}</source>
        <translation>約{risk}</translation>
    </message>
    <message>
        <source>The risk of running dry or spilling within {span} is {risk}.</source>
        <translation>{span}以内に空になるかあふれるリスクは{risk}です。</translation>
    </message>
    <message>
        <source>Away from the usual supply.</source>
        <translation>通常の供給量から変える回数。</translation>
    </message>
    <message>
        <source>Risk of a breach</source>
        <translation>逸脱のリスク</translation>
    </message>
    <message>
        <source>Of breaches and adjustments.</source>
        <translation>逸脱と調節の費用。</translation>
    </message>
    <message>
        <source>Target level now</source>
        <translation>現在の目標貯水量</translation>
    </message>
    <message>
        <source>First supply</source>
        <translation>最初の供給量</translation>
    </message>
    <message>
        <source>Of reaching a limit at least once.</source>
        <translation>少なくとも一度、限界に達する確率。</translation>
    </message>
    <message>
        <source>Replayed runs breached</source>
        <translation>再現で逸脱した回数</translation>
    </message>
    <message>
        <source>Adjustments</source>
        <translation>調節の回数</translation>
    </message>
    <message>
        <source>Do nothing from</source>
        <translation>調節しない範囲の下端</translation>
    </message>
    <message>
        <source>Do nothing up to</source>
        <translation>調節しない範囲の上端</translation>
    </message>
    <message>
        <source>Cheapest size</source>
        <translation>最も安い容量</translation>
    </message>
    <message>
        <source>Approximate: the policy sums the past demands up in one number, and a seeded simulation gives its risk, ± {chance}.</source>
        <translation>近似解です。政策は過去の需要を1つの数に要約しており、リスクは乱数を固定したシミュレーションによります（± {chance}）。</translation>
    </message>
    <message>
        <source>The pump can never keep up: it gives at most {max}, and demand averages {mean} over these steps.</source>
        <translation>ポンプが需要に追いつきません。供給量は最大{max}ですが、この期間の平均需要は{mean}です。</translation>
    </message>
    <message>
        <source>The pump cannot be turned low enough: it gives at least {min}, and demand averages {mean} over these steps.</source>
        <translation>ポンプを十分に絞れません。供給量は最小でも{min}ですが、この期間の平均需要は{mean}です。</translation>
    </message>
    <message>
        <source>Approximate: the levels were compared on a coarse grid only.</source>
        <translation>近似解です。貯水量は粗い格子でしか比較していません。</translation>
    </message>
    <message>
        <source>Approximate: the finest grid that fits did not settle the risk to 1%, or the cost to 0.2%.</source>
        <translation>近似解です。扱える最も細かい格子でも、リスクは1%、費用は0.2%の精度に達しませんでした。</translation>
    </message>
    <message>
        <source>Day {day} {hour:02}:00</source>
        <translation>{day}日目{hour:02}:00</translation>
    </message>
    <message>
        <source>the last {period}&apos;s use</source>
        <translation>直前の使用量</translation>
    </message>
    <message>
        <source>the forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>{what} as usual</source>
        <translation>{what}が通常どおり</translation>
    </message>
    <message>
        <source>{what} about {by} above usual</source>
        <translation>{what}が通常より約{by}多い</translation>
    </message>
    <message>
        <source>{what} about {by} below usual</source>
        <translation>{what}が通常より約{by}少ない</translation>
    </message>
    <message>
        <source>Supply to set, with {case}</source>
        <translation>設定する供給量（{case}）</translation>
    </message>
    <message>
        <source>Supply to set</source>
        <translation>設定する供給量</translation>
    </message>
    <message>
        <source>{adjustments} left</source>
        <translation>調節は残り{adjustments}</translation>
    </message>
    <message>
        <source>Usual use</source>
        <translation>通常の使用量</translation>
    </message>
    <message>
        <source>Target, {target}</source>
        <translation>目標{target}</translation>
    </message>
    <message>
        <source>From today&apos;s level the risk is about {risks}. These plots come from coarser solves.</source>
        <translation>現在の貯水量からのリスクはおよそ、{risks}です。これらのグラフは粗い計算によります。</translation>
    </message>
    <message>
        <source>Errors of the forecast are independent from step to step.</source>
        <translation>予測の誤差はステップごとに独立とします。</translation>
    </message>
    <message>
        <source>Demand is independent from step to step.</source>
        <translation>需要はステップごとに独立とします。</translation>
    </message>
    <message>
        <source>A new supply takes effect at once.</source>
        <translation>供給量の変更はただちに効くものとします。</translation>
    </message>
    <message>
        <source>Do nothing: {low} to {high}</source>
        <translation>調節しない: {low}～{high}</translation>
    </message>
    <message>
        <source>Away from a supply of {nominal}</source>
        <translation>供給量{nominal}からの調節</translation>
    </message>
    <message>
        <source>Starting level ({goods})</source>
        <translation>開始時の貯水量（{goods}）</translation>
    </message>
    <message>
        <source>Risk against the adjustments allowed</source>
        <translation>調節回数の上限とリスク</translation>
    </message>
    <message>
        <source>Operator&apos;s table</source>
        <translation>運転表</translation>
    </message>
    <message>
        <source>Checks and adjustments</source>
        <translation>チェックと調節</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Risk against the starting level</source>
        <translation>開始時の貯水量とリスク</translation>
    </message>
    <message>
        <source>Supply at the first check</source>
        <translation>最初のチェックでの供給量</translation>
    </message>
    <message>
        <source>Simulated levels</source>
        <translation>貯水量のシミュレーション</translation>
    </message>
    <message>
        <source>These are the first {most_checks} checks.</source>
        <translation>最初の{most_checks}回のチェックです。</translation>
    </message>
    <message>
        <source>{risk} with a check {name}</source>
        <translation>{name}のチェックで{risk}</translation>
    </message>
    <message>
        <source>Single against double check</source>
        <translation>シングルチェックとダブルチェック</translation>
    </message>
    <message>
        <source>Adjustments at most</source>
        <translation>調節回数の上限</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>最安</translation>
    </message>
    <message>
        <source>Size ({goods})</source>
        <translation>容量（{goods}）</translation>
    </message>
    <message>
        <source>Risk against the size</source>
        <translation>容量とリスク</translation>
    </message>
    <message>
        <source>Give the cost of a failure to see the cheapest size.</source>
        <translation>最も安い容量を求めるには、事故の費用を指定してください。</translation>
    </message>
    <message>
        <source>A risk of {chance} needs {size} {goods}.</source>
        <translation>リスクを{chance}にするには{size} {goods}が必要です。</translation>
    </message>
    <message>
        <source>That size is the cheapest if a failure costs about {cost}.</source>
        <translation>事故の費用が約{cost}なら、その容量が最も安くなります。</translation>
    </message>
    <message>
        <source>Today&apos;s size is the cheapest if a failure costs about {cost}.</source>
        <translation>事故の費用が約{cost}なら、現在の容量が最も安くなります。</translation>
    </message>
    <message>
        <source>On the readings</source>
        <translation>計測値での再現</translation>
    </message>
    <message>
        <source>every {period}</source>
        <translation>毎{period}</translation>
    </message>
    <message>
        <source>A check {name}</source>
        <translation>{name}のチェック</translation>
    </message>
    <message>
        <source>Type a capacity cost under “Economics of size” in the form.</source>
        <translation>フォームの「容量の経済性」に容量の費用を入力してください。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Total cost against the size</source>
        <translation>容量と総費用</translation>
    </message>
    <message>
        <source>The cheapest size of those tried is {best}.</source>
        <translation>試した中で最も安い容量は{best}です。</translation>
    </message>
    <message>
        <source>The cheapest size is {best}.</source>
        <translation>最も安い容量は{best}です。</translation>
    </message>
    <message>
        <source>No size tried has the accepted risk.</source>
        <translation>試した容量には、許容リスクになるものがありません。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>求めるもの</translation>
    </message>
    <message>
        <source>The average in one step.</source>
        <translation>1ステップの平均。</translation>
    </message>
    <message>
        <source>The standard deviation in one step.</source>
        <translation>1ステップの標準偏差。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>The chance of no breach that the limits must give.</source>
        <translation>限界が保証すべき、逸脱しない確率。</translation>
    </message>
    <message>
        <source>At or below this is a breach.</source>
        <translation>この値以下は逸脱です。</translation>
    </message>
    <message>
        <source>At or above this is a breach.</source>
        <translation>この値以上は逸脱です。</translation>
    </message>
    <message>
        <source>The level at the start (C).</source>
        <translation>開始時の貯水量（C）。</translation>
    </message>
    <message>
        <source>Left alone for</source>
        <translation>放置する期間</translation>
    </message>
    <message>
        <source>How long the level is left alone (n).</source>
        <translation>貯水量を調節せずにおく期間（n）。</translation>
    </message>
    <message>
        <source>What comes in.</source>
        <translation>入ってくる量。</translation>
    </message>
    <message>
        <source>What goes out.</source>
        <translation>出ていく量。</translation>
    </message>
    <message>
        <source>Limits, for a confidence</source>
        <translation>信頼度から限界を</translation>
    </message>
    <message>
        <source>The chance, for limits</source>
        <translation>限界から確率を</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Give a confidence or the two limits, not both.</source>
        <translation>信頼度と上下限は、どちらか一方だけ指定してください。</translation>
    </message>
    <message>
        <source>Give both limits, or a confidence instead.</source>
        <translation>上下限の両方か、代わりに信頼度を指定してください。</translation>
    </message>
    <message>
        <source>The level starts outside the limits, and does not drift into them.</source>
        <translation>最初の貯水量が限界の外にあり、限界の中へ向かってもいません。</translation>
    </message>
    <message>
        <source>Demand has a mean of {mean}, and the supply is held steady at that.</source>
        <translation>需要の平均は{mean}で、供給量はその値で一定とします。</translation>
    </message>
    <message>
        <source>The level stays between {low} and {high} for {span} with a chance of {stay_probability}.</source>
        <translation>貯水量は{span}の間、確率{stay_probability}で{low}から{high}に収まります。</translation>
    </message>
    <message>
        <source>Between the limits</source>
        <translation>上下限の幅</translation>
    </message>
    <message>
        <source>The level is checked after every step.</source>
        <translation>貯水量は各ステップの後にチェックします。</translation>
    </message>
    <message>
        <source>It counts the drift once, and not at every step.</source>
        <translation>公式はドリフトを毎ステップではなく1回しか数えません。</translation>
    </message>
    <message>
        <source>It is a limit for very many steps.</source>
        <translation>公式はステップ数が非常に多いときの極限です。</translation>
    </message>
    <message>
        <source>Odanaka&apos;s formula is too hopeful here: it gives {given} for limits that hold with {held}.</source>
        <translation>ここでは小田中の公式は楽観的すぎます。実際には{held}の限界を{given}としています。</translation>
    </message>
    <message>
        <source>Odanaka&apos;s formula is too cautious here: it gives {given} for limits that hold with {held}.</source>
        <translation>ここでは小田中の公式は慎重すぎます。実際には{held}の限界を{given}としています。</translation>
    </message>
    <message>
        <source>Odanaka&apos;s section 2.1.</source>
        <translation>小田中の2.1節。</translation>
    </message>
    <message>
        <source>Sample paths between the limits</source>
        <translation>標本経路と限界</translation>
    </message>
    <message>
        <source>Steps are normal and independent, and nobody steers.</source>
        <translation>各ステップの変化は独立な正規分布に従い、調節は行わないものとします。</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>Nobody steers, so there is no minimum to take and no rule.</source>
        <translation>調節しないので、最小化もルールもありません。</translation>
    </message>
    <message>
        <source>Odanaka&apos;s limits</source>
        <translation>小田中の上下限</translation>
    </message>
    <message>
        <source>Between Odanaka&apos;s limits</source>
        <translation>小田中の上下限の幅</translation>
    </message>
    <message>
        <source>Odanaka&apos;s limits really hold</source>
        <translation>小田中の上下限に実際に収まる確率</translation>
    </message>
    <message>
        <source>Risk by Odanaka&apos;s formula</source>
        <translation>小田中の公式によるリスク</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>When the first hour begins.</source>
        <translation>最初の1時間が始まる時刻。</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>使用量</translation>
    </message>
    <message>
        <source>In each hour.</source>
        <translation>1時間ごとの値。</translation>
    </message>
    <message>
        <source>Enter a whole hour, in a year from 1000 to 9000.</source>
        <translation>1000年から9000年までの、正時を入力してください。</translation>
    </message>
    <message>
        <source>A tank needs readings with their times of day, and these have none.</source>
        <translation>タンクには時刻付きの計測値が必要ですが、時刻がありません。</translation>
    </message>
    <message>
        <source>These readings are {apart} hours apart. A tank needs one each hour, or more often.</source>
        <translation>この計測値は{apart}時間おきです。タンクには1時間以下の間隔が必要です。</translation>
    </message>
    <message>
        <source>These readings span more than the limit of {max_hours:,} hours.</source>
        <translation>計測値の期間が上限の{max_hours:,}時間を超えています。</translation>
    </message>
    <message>
        <source>Enter a time as year-month-day, such as 2027-04-01 or 2027-04-01 08:00.</source>
        <translation>時刻は2027-04-01や2027-04-01 08:00のように、年-月-日で入力してください。</translation>
    </message>
    <message>
        <source>{hours} before the first reading left out.</source>
        <translation>最初の計測値より前の{hours}は除外しました。</translation>
    </message>
    <message>
        <source>{hours} filled from the week or the day before.</source>
        <translation>{hours}は、前の週か前の日の値で埋めました。</translation>
    </message>
    <message>
        <source>{hours:,} h from {start:%Y-%m-%d %H:%M}</source>
        <translation>{start:%Y-%m-%d %H:%M}から{hours:,}時間</translation>
    </message>
    <message>
        <source>Gaps longer than a day, in which the use is a guess: {spans}.</source>
        <translation>1日を超える欠測があり、その間の使用量は推測です: {spans}。</translation>
    </message>
    <message>
        <source>The last 24 hours</source>
        <translation>直近の24時間</translation>
    </message>
    <message>
        <source>The same day last week</source>
        <translation>先週の同じ曜日</translation>
    </message>
    <message>
        <source>The usual supply</source>
        <translation>通常の供給量</translation>
    </message>
    <message>
        <source>Checks a day</source>
        <translation>1日のチェック数</translation>
    </message>
    <message>
        <source>How often the supply may be set.</source>
        <translation>供給量を設定できる回数。</translation>
    </message>
    <message>
        <source>Test from</source>
        <translation>検証の開始日</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>計測値</translation>
    </message>
    <message>
        <source>The use in each hour.</source>
        <translation>1時間ごとの使用量。</translation>
    </message>
    <message>
        <source>Check at</source>
        <translation>チェック時刻</translation>
    </message>
    <message>
        <source>Expect the use of</source>
        <translation>使用量の見込み</translation>
    </message>
    <message>
        <source>What the coming hours are taken to need, on average.</source>
        <translation>この先の使用量の平均を、何で見込むか。</translation>
    </message>
    <message>
        <source>Recover within</source>
        <translation>回復時間</translation>
    </message>
    <message>
        <source>The supply makes good the excess over this time.</source>
        <translation>目標との差を、この時間をかけて解消します。</translation>
    </message>
    <message>
        <source>For a dead band, or as the forecast.</source>
        <translation>不感帯の中での供給量、または予測値。</translation>
    </message>
    <message>
        <source>Dead band</source>
        <translation>不感帯</translation>
    </message>
    <message>
        <source>While the level is this near its target, the usual supply is set.</source>
        <translation>貯水量が目標からこの範囲内なら、通常の供給量にします。</translation>
    </message>
    <message>
        <source>Recommend</source>
        <translation>推奨を求める</translation>
    </message>
    <message>
        <source>Choose the hours and the rule.</source>
        <translation>時刻とルールを選びます。</translation>
    </message>
    <message>
        <source>Each setting is rounded to this.</source>
        <translation>設定値はこの倍数に丸められます。</translation>
    </message>
    <message>
        <source>Hamaker&apos;s, or my own</source>
        <translation>ハマッカー式・自分で指定</translation>
    </message>
    <message>
        <source>Recommend one</source>
        <translation>推奨を求める</translation>
    </message>
    <message>
        <source>Setting the supply</source>
        <translation>供給量の決め方</translation>
    </message>
    <message>
        <source>Give either the hours of the checks, or ask for a recommendation.</source>
        <translation>チェック時刻を指定するか、推奨を求めるかのどちらかにしてください。</translation>
    </message>
    <message>
        <source>Give each hour once.</source>
        <translation>同じ時刻は1回だけ指定してください。</translation>
    </message>
    <message>
        <source>Give the usual supply, which this forecast or a dead band needs.</source>
        <translation>この予測や不感帯には、通常の供給量の指定が必要です。</translation>
    </message>
    <message>
        <source>Take this tank to Control</source>
        <translation>このタンクを制御タブへ</translation>
    </message>
    <message>
        <source>Fits a model of demand to these readings, for the risk and an operator&apos;s table.</source>
        <translation>この計測値に需要モデルを当てはめ、リスクと運転表を求めます。</translation>
    </message>
    <message>
        <source>Add {share:.0%} of the median by which the last {latest} hours were above their usual use.</source>
        <translation>直近{latest}時間が通常の使用量を上回った分の中央値の{share:.0%}を加えます。</translation>
    </message>
    <message>
        <source>Add the median by which that hour of the week differed in the last {weeks} weeks.</source>
        <translation>過去{weeks}週間に同じ曜日・時刻で生じた差の中央値を加えます。</translation>
    </message>
    <message>
        <source>{count} set hours a day</source>
        <translation>1日{count}回の定時</translation>
    </message>
    <message>
        <source>Checked at {checks}, the tank must hold {size}.</source>
        <translation>{checks}にチェックすると、必要な容量は{size}です。</translation>
    </message>
    <message>
        <source>Over the same hours, with his forecast and no rounding.</source>
        <translation>同じ期間について、ハマッカーの予測を使い、丸めなしで再現しました。</translation>
    </message>
    <message>
        <source>Only {hours} were replayed. A longer record will need a larger tank.</source>
        <translation>再現したのは{hours}だけです。記録が長くなれば、より大きなタンクが必要になります。</translation>
    </message>
    <message>
        <source>The rule overshoots: it recovers in less than half the time between checks.</source>
        <translation>このルールは行き過ぎます。回復時間がチェック間隔の半分未満です。</translation>
    </message>
    <message>
        <source>The use is below 0 in {hours}. Check the meter&apos;s readings.</source>
        <translation>使用量が負の時間が{hours}あります。メーターの計測値を確認してください。</translation>
    </message>
    <message>
        <source>The history is too short: it has {hours}, and the first check with {back} behind it comes after {start}.</source>
        <translation>履歴が短すぎます。履歴は{hours}ですが、過去{back}時間がそろう最初のチェックは{start}時間後です。</translation>
    </message>
    <message>
        <source>The history is too short: choosing a rule needs {days} days, and testing it more.</source>
        <translation>履歴が短すぎます。ルールを選ぶのに{days}日、検証にはさらに多くが必要です。</translation>
    </message>
    <message>
        <source>Enter a time from {low} to {high}, with readings both before and after it.</source>
        <translation>前後に計測値があるよう、{low}から{high}までの時刻を入力してください。</translation>
    </message>
    <message>
        <source>Hamaker&apos;s double check</source>
        <translation>ハマッカーのダブルチェック</translation>
    </message>
    <message>
        <source>At 00:00 and 12:00. {same}</source>
        <translation>0時と12時。{same}</translation>
    </message>
    <message>
        <source>Hamaker&apos;s single check</source>
        <translation>ハマッカーのシングルチェック</translation>
    </message>
    <message>
        <source>At 08:00. {same}</source>
        <translation>8時。{same}</translation>
    </message>
    <message>
        <source>A constant supply</source>
        <translation>供給量一定</translation>
    </message>
    <message>
        <source>The mean use, known with hindsight, and never changed.</source>
        <translation>事後的にわかる平均使用量を、変えずに供給します。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Range at the checks alone</source>
        <translation>チェック時だけで見た範囲</translation>
    </message>
    <message>
        <source>Daily swing</source>
        <translation>日内変動</translation>
    </message>
    <message>
        <source>Changes of supply</source>
        <translation>供給量の変更回数</translation>
    </message>
    <message>
        <source>The daily swing under a level supply, {daily_swing}</source>
        <translation>供給量一定での日内変動{daily_swing}</translation>
    </message>
    <message>
        <source>The level</source>
        <translation>貯水量の推移</translation>
    </message>
    <message>
        <source>The checks</source>
        <translation>各チェック</translation>
    </message>
    <message>
        <source>This rule</source>
        <translation>このルール</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>チェック</translation>
    </message>
    <message>
        <source>Where the level lay</source>
        <translation>貯水量の分布</translation>
    </message>
    <message>
        <source>% of hours</source>
        <translation>時間の割合（%）</translation>
    </message>
    <message>
        <source>The mean day</source>
        <translation>平均的な1日</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>時刻（時）</translation>
    </message>
    <message>
        <source>{goods} an hour</source>
        <translation>{goods}/時</translation>
    </message>
    <message>
        <source>Double check</source>
        <translation>ダブルチェック</translation>
    </message>
    <message>
        <source>Single check</source>
        <translation>シングルチェック</translation>
    </message>
    <message>
        <source>The rest: errors of the forecast</source>
        <translation>残り: 予測の誤差</translation>
    </message>
    <message>
        <source>Hamaker&apos;s rule</source>
        <translation>ハマッカーのルール</translation>
    </message>
    <message>
        <source>Supply set</source>
        <translation>設定した供給量</translation>
    </message>
    <message>
        <source>What the capacity is for</source>
        <translation>容量の内訳</translation>
    </message>
    <message>
        <source>Capacity against checks a day</source>
        <translation>1日のチェック数と容量</translation>
    </message>
    <message>
        <source>Capacity against hours in breach</source>
        <translation>逸脱を許す時間と容量</translation>
    </message>
    <message>
        <source>% of hours allowed outside the tank</source>
        <translation>タンクに収まらなくてよい時間（%）</translation>
    </message>
    <message>
        <source>With {deliveries}</source>
        <translation>{deliveries}の場合</translation>
    </message>
    <message>
        <source>{periods} between deliveries</source>
        <translation>配送間隔（{periods}）</translation>
    </message>
    <message>
        <source>{periods} from the start</source>
        <translation>開始からの時間（{periods}）</translation>
    </message>
    <message>
        <source>Runs dry: {short} short</source>
        <translation>在庫切れ: {short}不足</translation>
    </message>
    <message>
        <source>{name}, capacity {capacity}</source>
        <translation>{name}（容量{capacity}）</translation>
    </message>
    <message>
        <source>Refill</source>
        <translation>補充</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>配送</translation>
    </message>
    <message>
        <source>With the best number of deliveries</source>
        <translation>配送回数が最適な場合</translation>
    </message>
    <message>
        <source>At the best interval sampled</source>
        <translation>調べた中で最適な間隔の場合</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>輸送</translation>
    </message>
    <message>
        <source>Cost against the interval</source>
        <translation>配送間隔と費用</translation>
    </message>
    <message>
        <source>Cost against the deliveries</source>
        <translation>配送回数と費用</translation>
    </message>
    <message>
        <source>Deliveries</source>
        <translation>配送回数</translation>
    </message>
    <message>
        <source>a constant rate</source>
        <translation>一定の需要率</translation>
    </message>
    <message>
        <source>a straight trend</source>
        <translation>直線的な傾向</translation>
    </message>
    <message>
        <source>steady growth or decay</source>
        <translation>一定率の増減</translation>
    </message>
    <message>
        <source>Its {periods} fit {shapes} best, ending at {rate}, and scatter about it by {scatter:.0%}. The plan starts where the history ends.</source>
        <translation>{periods}分の履歴には{shapes}が最もよく当てはまります。最終値は{rate}、ばらつきは{scatter:.0%}です。計画は履歴の終わりから始まります。</translation>
    </message>
    <message>
        <source>Nothing was sold in this history, so it gives no rate.</source>
        <translation>この履歴には販売がないため、需要率を求められません。</translation>
    </message>
    <message>
        <source>{names} runs dry {moment}, {short} short of what is sold in {duration}.</source>
        <translation>{names}は{moment}に空になり、{duration}の販売量に{short}足りません。</translation>
    </message>
    <message>
        <source>No schedule holds. With {deliveries} at intervals of {duration}, </source>
        <translation>成り立つスケジュールがありません。{duration}間隔で{deliveries}を行うと、</translation>
    </message>
    <message>
        <source>give {larger}</source>
        <translation>{larger}にして</translation>
    </message>
    <message>
        <source>{name} a capacity of {need}</source>
        <translation>{name}の容量を{need}</translation>
    </message>
    <message>
        <source>{cause} To mend it, {mends}.</source>
        <translation>{cause}解消するには、{mends}ください。</translation>
    </message>
    <message>
        <source>The rate dies out before {duration} are over.</source>
        <translation>{duration}が過ぎる前に需要が尽きます。</translation>
    </message>
    <message>
        <source>{name} runs dry {when}, {amount} short for the refill before delivery {delivery:,}.</source>
        <translation>{name}は{when}に空になり、{delivery:,}回目の配送前の補充に{amount}足りません。</translation>
    </message>
    <message>
        <source>{name} runs dry {when}, {amount} short for delivery {delivery:,}.</source>
        <translation>{name}は{when}に空になり、{delivery:,}回目の配送に{amount}足りません。</translation>
    </message>
    <message>
        <source>{name} runs dry {when}, {amount} short before delivery {delivery:,}.</source>
        <translation>{name}は{when}に空になり、{delivery:,}回目の配送までに{amount}足りません。</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>ください。または、</translation>
    </message>
    <message>
        <source>Central</source>
        <translation>中央倉庫</translation>
    </message>
    <message>
        <source>Regional</source>
        <translation>地域倉庫</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>店舗</translation>
    </message>
    <message>
        <source>the best</source>
        <translation>最適</translation>
    </message>
    <message>
        <source>What you call this warehouse.</source>
        <translation>この倉庫の呼び名。</translation>
    </message>
    <message>
        <source>What it holds when full, as it is at the start (W).</source>
        <translation>満杯のときの量（最大許容量 W）。期首は満杯です。</translation>
    </message>
    <message>
        <source>What it costs to keep one unit there for one period (h).</source>
        <translation>そこで1単位を1期保持する費用（h）。</translation>
    </message>
    <message>
        <source>Cost per trip</source>
        <translation>1回の輸送費用</translation>
    </message>
    <message>
        <source>What one trip costs, whatever it carries (r).</source>
        <translation>積む量によらず、1回の輸送にかかる費用（r）。</translation>
    </message>
    <message>
        <source>How many times the shop is filled (n).</source>
        <translation>店舗を満杯にする回数（n）。</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>配送間隔</translation>
    </message>
    <message>
        <source>The time between deliveries (τ).</source>
        <translation>配送から次の配送までの時間（τ）。</translation>
    </message>
    <message>
        <source>Refills</source>
        <translation>補充回数</translation>
    </message>
    <message>
        <source>How many times the regional warehouse is filled (m).</source>
        <translation>地域倉庫を満杯にする回数（m）。</translation>
    </message>
    <message>
        <source>Refill before</source>
        <translation>補充の時機</translation>
    </message>
    <message>
        <source>The deliveries, from the second on, that a refill comes just before (k).</source>
        <translation>何回目の配送の直前に補充するか。2回目以降を指定します（k）。</translation>
    </message>
    <message>
        <source>Demand rate</source>
        <translation>需要率</translation>
    </message>
    <message>
        <source>How fast the shop sells, through time (f).</source>
        <translation>店舗の販売の速さの時間変化（f）。</translation>
    </message>
    <message>
        <source>Last at least</source>
        <translation>最短の計画期間</translation>
    </message>
    <message>
        <source>The plan must cover this long.</source>
        <translation>計画は少なくともこの期間続く必要があります。</translation>
    </message>
    <message>
        <source>Interval at least</source>
        <translation>最短の間隔</translation>
    </message>
    <message>
        <source>Trucks come at most this often.</source>
        <translation>トラックはこれより短い間隔では来ません。</translation>
    </message>
    <message>
        <source>Deliveries at most</source>
        <translation>配送回数の上限</translation>
    </message>
    <message>
        <source>Bounds the search while their number is free.</source>
        <translation>配送回数を固定しないときの探索範囲。</translation>
    </message>
    <message>
        <source>Time is in</source>
        <translation>時間の単位</translation>
    </message>
    <message>
        <source>The unit of every rate, cost and time here. It converts nothing.</source>
        <translation>ここでの需要率・費用・時間すべての単位です。値は換算されません。</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>開始日</translation>
    </message>
    <message>
        <source>With a date, as 2027-04-01, each shipment gets its own.</source>
        <translation>2027-04-01のように日付を入れると、各輸送に日付が付きます。</translation>
    </message>
    <message>
        <source>only {count}</source>
        <translation>{count}だけ</translation>
    </message>
    <message>
        <source>at most {count}</source>
        <translation>最大で{count}</translation>
    </message>
    <message>
        <source>Fix part of the schedule</source>
        <translation>スケジュールの一部を固定</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>制約</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Enter at least the shortest interval allowed, {interval_min}.</source>
        <translation>最短の間隔{interval_min}以上にしてください。</translation>
    </message>
    <message>
        <source>Dates need a real unit of time: hour, day, week or month.</source>
        <translation>日付を使うには、時間・日・週・月のいずれかの単位が必要です。</translation>
    </message>
    <message>
        <source>Enter {most:,} or less. The plan has {limit}, and the first needs none.</source>
        <translation>{most:,}以下にしてください。計画は{limit}で、最初の配送に補充は要りません。</translation>
    </message>
    <message>
        <source>The list has {given}. Enter that number, or leave this empty.</source>
        <translation>リストには{given}があります。その回数を入力するか、空欄にしてください。</translation>
    </message>
    <message>
        <source>a refill&apos;s, then a delivery&apos;s</source>
        <translation>補充、配送の順</translation>
    </message>
    <message>
        <source>central, regional and shop</source>
        <translation>中央倉庫、地域倉庫、店舗の順</translation>
    </message>
    <message>
        <source>Give {length} entries: {order}.</source>
        <translation>{order}に{length}個指定してください。</translation>
    </message>
    <message>
        <source>Enter 2 or more: before the first delivery all is still full.</source>
        <translation>2以上にしてください。最初の配送の前は、どこもまだ満杯です。</translation>
    </message>
    <message>
        <source>List the deliveries in rising order, each one once.</source>
        <translation>配送の番号は、重複なく小さい順に並べてください。</translation>
    </message>
    <message>
        <source>There is no delivery {later:,}: the plan has {limit}.</source>
        <translation>{later:,}回目の配送はありません。計画は{limit}です。</translation>
    </message>
    <message>
        <source>Lemma 1 ({case})</source>
        <translation>補題1 ({case})</translation>
    </message>
    <message>
        <source>Corollary 1 ({case})</source>
        <translation>系1 ({case})</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>一定値</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>需要率</translation>
    </message>
    <message>
        <source>How fast the shop sells (a).</source>
        <translation>店舗の販売の速さ（a）。</translation>
    </message>
    <message>
        <source>A straight trend</source>
        <translation>直線的な傾向</translation>
    </message>
    <message>
        <source>How fast the shop sells at the start, f(0).</source>
        <translation>開始時の店舗の販売の速さ f(0)。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変化量</translation>
    </message>
    <message>
        <source>What the rate gains in one period. A falling rate stops at 0.</source>
        <translation>需要率が1期に増える量。減る場合は0で止まります。</translation>
    </message>
    <message>
        <source>Steady growth or decay</source>
        <translation>一定率の増減</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>増加率</translation>
    </message>
    <message>
        <source>The rate is f(0)·exp(growth·t), so 0.01 is about 1% a period. Below 0 it decays.</source>
        <translation>需要率は f(0)·exp(増加率·t) で、0.01は1期に約1%です。負なら減衰します。</translation>
    </message>
    <message>
        <source>Drawn or pasted</source>
        <translation>描画・貼り付け</translation>
    </message>
    <message>
        <source>From 0, in order. A time given twice makes a step.</source>
        <translation>0から順に並べます。同じ時刻を2回書くと段差になります。</translation>
    </message>
    <message>
        <source>Joined by straight lines, and level after the last.</source>
        <translation>点の間は直線で結び、最後の点の後は一定です。</translation>
    </message>
    <message>
        <source>each {period}</source>
        <translation>{period}ごと</translation>
    </message>
    <message>
        <source>Nothing would ever be sold. Enter a rate or a change above 0.</source>
        <translation>これでは何も売れません。需要率か変化量を0より大きくしてください。</translation>
    </message>
    <message>
        <source>Give one rate for each of the {count} times.</source>
        <translation>{count}個の時刻それぞれに需要率を指定してください。</translation>
    </message>
    <message>
        <source>The first time must be 0.</source>
        <translation>最初の時刻は0にしてください。</translation>
    </message>
    <message>
        <source>Nothing would ever be sold. Enter a rate above 0 somewhere.</source>
        <translation>これでは何も売れません。どこかの需要率を0より大きくしてください。</translation>
    </message>
    <message>
        <source>Times must not go back: enter {earlier} or more.</source>
        <translation>時刻は戻せません。{earlier}以上にしてください。</translation>
    </message>
    <message>
        <source>Average cost</source>
        <translation>平均費用</translation>
    </message>
    <message>
        <source>The stock lasts</source>
        <translation>計画期間の長さ</translation>
    </message>
    <message>
        <source>Transport and holding, over the whole plan.</source>
        <translation>計画期間全体の輸送費用と在庫保持費用。</translation>
    </message>
    <message>
        <source>The cheapest plan delivers once and stops, since its length is free too. To cover a given time, set “Last at least” (horizon_min).</source>
        <translation>計画期間も自由なので、最も安い計画は1回配送して終わります。一定の期間をまかなうには「最短の計画期間」(horizon_min) を設定してください。</translation>
    </message>
    <message>
        <source>The plan has as many deliveries as “Deliveries at most” (deliveries_max) allows. More may be cheaper.</source>
        <translation>配送回数が「配送回数の上限」(deliveries_max) に達しています。増やせばさらに安くなるかもしれません。</translation>
    </message>
    <message>
        <source>The interval is as short as “Interval at least” (interval_min) allows. A shorter one may be cheaper.</source>
        <translation>間隔が「最短の間隔」(interval_min) に達しています。短くすればさらに安くなるかもしれません。</translation>
    </message>
    <message>
        <source>The shop is empty just as the rate dies out: this plan sells all that will ever be asked for.</source>
        <translation>需要が尽きるのと同時に店舗が空になります。この計画で需要のすべてを売り切ります。</translation>
    </message>
    <message>
        <source>The cost keeps falling as the interval tends to 0, so a tiny one is given. Set “Interval at least” (interval_min) or “Last at least” (horizon_min).</source>
        <translation>間隔が0に近づくほど費用が下がるため、ごく小さな間隔を示しています。「最短の間隔」(interval_min) か「最短の計画期間」(horizon_min) を設定してください。</translation>
    </message>
    <message>
        <source>More room starts full, so it also has to be held, and can cost more than it saves.</source>
        <translation>増やした容量も最初は満杯なので保持費用がかかり、節約額を上回ることもあります。</translation>
    </message>
    <message>
        <source>at the optimum for these trips and this interval</source>
        <translation>この回数と間隔での最適解</translation>
    </message>
    <message>
        <source>From {start}, the procedure takes {steps} and stops {gap}.</source>
        <translation>{start}から始めると、この手順は{steps}進み、{gap}で止まります。</translation>
    </message>
    <message>
        <source>From {start}, the procedure takes {steps} and was stopped {gap}.</source>
        <translation>{start}から始めると、この手順は{steps}進み、{gap}で打ち切られました。</translation>
    </message>
    <message>
        <source>Hohjo and Teraoka&apos;s procedure</source>
        <translation>北條・寺岡の手順</translation>
    </message>
    <message>
        <source>Demand is known, all three warehouses start full, and the first is never restocked.</source>
        <translation>需要は既知で、3つの倉庫は期首に満杯、最初の倉庫には補充がないものとします。</translation>
    </message>
    <message>
        <source>Transport takes no time, and a trip costs the same whatever it carries. The plan ends when the shop is empty.</source>
        <translation>輸送に時間はかからず、1回の費用は積む量によらないものとします。計画は店舗が空になったときに終わります。</translation>
    </message>
    <message>
        <source>The model is from H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”.</source>
        <translation>モデルの出典: 北條仁志・寺岡義伸「複数の倉庫をもつ在庫問題について」。</translation>
    </message>
    <message>
        <source>With nothing fixed, the best has {deliveries}, one every {duration}.</source>
        <translation>何も固定しなければ、{duration}ごとに{deliveries}が最適です。</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>輸送の一覧</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>場合</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>削減額</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>次のステップ</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>前のステップ</translation>
    </message>
    <message>
        <source>{extra} above the optimum for these trips and this interval</source>
        <translation>この回数と間隔での最適解より{extra}高いところ</translation>
    </message>
    <message>
        <source>refill {first}</source>
        <translation>補充{first}</translation>
    </message>
    <message>
        <source>refills {first} to {last}</source>
        <translation>補充{first}～{last}</translation>
    </message>
    <message>
        <source>{which} later</source>
        <translation>{which}を遅らせる</translation>
    </message>
    <message>
        <source>{which} earlier</source>
        <translation>{which}を早める</translation>
    </message>
    <message>
        <source>Before the last delivery it gets quite empty.</source>
        <translation>最後の配送までに、完全に空になります。</translation>
    </message>
    <message>
        <source>Before the last delivery it never gets empty.</source>
        <translation>最後の配送まで、空になることはありません。</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>輸送</translation>
    </message>
    <message>
        <source>From</source>
        <translation>発送元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>送り先</translation>
    </message>
    <message>
        <source>Quantity ({goods})</source>
        <translation>数量（{goods}）</translation>
    </message>
    <message>
        <source>Hohjo and Teraoka cover a constant rate only. Here their shifts are priced for yours.</source>
        <translation>北條・寺岡が扱うのは一定の需要率だけです。ここでは、指定の需要率で各移動を評価しています。</translation>
    </message>
    <message>
        <source>{extra} over the best</source>
        <translation>最適より{extra}高い</translation>
    </message>
    <message>
        <source>the least possible</source>
        <translation>これが最小です</translation>
    </message>
    <message>
        <source>Saving at {name}</source>
        <translation>{name}での節約額</translation>
    </message>
    <message>
        <source>Refill before {delivery}</source>
        <translation>配送{delivery}の前の補充</translation>
    </message>
    <message>
        <source>Delivery {delivery}</source>
        <translation>配送{delivery}</translation>
    </message>
    <message>
        <source>Step {at}</source>
        <translation>ステップ{at}</translation>
    </message>
    <message>
        <source>{name} after step {row}</source>
        <translation>ステップ{row}の後の{name}</translation>
    </message>
    <message>
        <source>{name} at the start</source>
        <translation>開始時の{name}</translation>
    </message>
    <message>
        <source>Refill at this step</source>
        <translation>このステップの補充</translation>
    </message>
    <message>
        <source>Refill at the optimum</source>
        <translation>最適な補充</translation>
    </message>
    <message>
        <source>evenly spaced refills</source>
        <translation>等間隔の補充</translation>
    </message>
    <message>
        <source>your refills</source>
        <translation>指定した補充</translation>
    </message>
    <message>
        <source>from one more unit of room</source>
        <translation>容量を1単位増やした場合</translation>
    </message>
    <message>
        <source>Steps of the procedure</source>
        <translation>手順の各ステップ</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>計画なし</translation>
    </message>
    <message>
        <source>{deliveries}, and {refills}: the stock lasts {span}, at {price} {period}.</source>
        <translation>{deliveries}、{refills}。在庫は{span}もち、費用は{period} {price}です。</translation>
    </message>
    <message>
        <source>after {duration}</source>
        <translation>{duration}後</translation>
    </message>
    <message>
        <source>Deliver to {shop} once, after {wait}</source>
        <translation>{shop}へ{wait}後に1回配送し</translation>
    </message>
    <message>
        <source>Deliver to {shop} every {wait}, {count:,} times</source>
        <translation>{shop}へ{wait}ごとに{count:,}回配送し</translation>
    </message>
    <message>
        <source>{regional} needs no refill</source>
        <translation>{regional}への補充は不要です</translation>
    </message>
    <message>
        <source>refill {regional} before delivery {numbers}</source>
        <translation>{numbers}回目の配送の前に{regional}へ補充します</translation>
    </message>
    <message>
        <source>refill {regional} before deliveries {numbers}</source>
        <translation>{numbers}回目の各配送の前に{regional}へ補充します</translation>
    </message>
    <message>
        <source>refill {regional} {count:,} times, first before delivery {first}</source>
        <translation>{regional}へ{count:,}回補充します（最初は{first}回目の配送の前）</translation>
    </message>
    <message>
        <source>At each point the plan is optimised afresh.</source>
        <translation>各点で計画を最適化し直しています。</translation>
    </message>
    <message>
        <source>the plan fails</source>
        <translation>計画が破綻</translation>
    </message>
    <message>
        <source>not possible</source>
        <translation>不可能</translation>
    </message>
    <message>
        <source>“{name}” was refused. {error}</source>
        <translation>「{name}」は受け付けられませんでした。{error}</translation>
    </message>
    <message>
        <source>{count} of {total} points were refused, the first at {level}. {error}</source>
        <translation>{total}点のうち{count}点は受け付けられませんでした（最初は{level}）。{error}</translation>
    </message>
    <message>
        <source>The sweep&apos;s figures</source>
        <translation>感度分析の数値</translation>
    </message>
    <message>
        <source>{figure} against {input}</source>
        <translation>{input}と{figure}</translation>
    </message>
    <message>
        <source>{figure}: {today}. If the plan is kept while one input is {off} off, {verdict}.</source>
        <translation>{figure}: {today}。入力の1つが{off}ずれても計画を変えない場合、{verdict}。</translation>
    </message>
    <message>
        <source>The plot has only the scenarios of one model.</source>
        <translation>グラフには同じモデルのシナリオだけを表示しています。</translation>
    </message>
    <message>
        <source>The figures, and the inputs that differ.</source>
        <translation>主な数値と、異なる入力です。</translation>
    </message>
    <message>
        <source>To compare, duplicate this scenario, change the copy in its tab, and come back.</source>
        <translation>比較するには、このシナリオを複製し、そのタブでコピーを変更してから戻ってください。</translation>
    </message>
    <message>
        <source>{off} lower</source>
        <translation>{off}低い</translation>
    </message>
    <message>
        <source>{off} higher</source>
        <translation>{off}高い</translation>
    </message>
    <message>
        <source>“{label}” matters most</source>
        <translation>最も影響するのは「{label}」です</translation>
    </message>
    <message>
        <source>nothing changes</source>
        <translation>何も変わりません</translation>
    </message>
    <message>
        <source>If today&apos;s plan is kept</source>
        <translation>現在の計画を続けた場合</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>並べて比較</translation>
    </message>
    <message>
        <source>Input · {label}</source>
        <translation>入力・{label}</translation>
    </message>
    <message>
        <source>over the horizon</source>
        <translation>計画期間全体</translation>
    </message>
    <message>
        <source>The plan can fail</source>
        <translation>計画が破綻しうる</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Name a file that ends in {suffixes}.</source>
        <translation>ファイル名の末尾は{suffixes}にしてください。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source> or </source>
        <translation> または </translation>
    </message>
    <message>
        <source>{name} is nested too deeply to be a project.</source>
        <translation>{name}は入れ子が深すぎて、プロジェクトとして読めません。</translation>
    </message>
    <message>
        <source>{name} is not a project: it should hold &quot;format&quot;: {format}.</source>
        <translation>{name}はプロジェクトではありません。&quot;format&quot;: {format}が必要です。</translation>
    </message>
    <message>
        <source>{name} has format {version}, which needs a later Stockwright.</source>
        <translation>{name}は形式{version}です。より新しい Stockwright が必要です。</translation>
    </message>
    <message>
        <source>{name} should hold a list of “scenarios”.</source>
        <translation>{name}には「scenarios」のリストが必要です。</translation>
    </message>
    <message>
        <source>{name} has more than the limit of {max_scenarios:,} scenarios.</source>
        <translation>{name}のシナリオ数が上限の{max_scenarios:,}件を超えています。</translation>
    </message>
    <message>
        <source>The project is larger than the limit of {max_bytes} MB. Split it in two.</source>
        <translation>プロジェクトが上限の{max_bytes} MB を超えています。2つに分けてください。</translation>
    </message>
    <message>
        <source>{name} is not a valid project: {cause} at line {line}, column {column}.</source>
        <translation>{name}は正しいプロジェクトではありません: {line}行目の{column}文字目で{cause}。</translation>
    </message>
    <message>
        <source>{name} holds a number with too many digits.</source>
        <translation>{name}に桁数の多すぎる数があります。</translation>
    </message>
    <message>
        <source>Scenario {at}</source>
        <translation>シナリオ{at}</translation>
    </message>
    <message>
        <source>From {file_name}.</source>
        <translation>出所: {file_name}。</translation>
    </message>
    <message>
        <source>From a made-up example.</source>
        <translation>架空の例から作りました。</translation>
    </message>
    <message>
        <source>From “{name}”.</source>
        <translation>「{name}」から作りました。</translation>
    </message>
    <message>
        <source>From {file_name}, by {period}.</source>
        <translation>出所: {file_name}（{period}ごと）。</translation>
    </message>
    <message>
        <source>Made with Stockwright {version} on {today}.</source>
        <translation>Stockwright {version}で{today}に作成。</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>主な数値</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>入力値</translation>
    </message>
    <message>
        <source>Where the inputs came from</source>
        <translation>入力値の出所</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>仮定</translation>
    </message>
    <message>
        <source>Not solved. {cause}</source>
        <translation>解けませんでした。{cause}</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>They were typed in.</source>
        <translation>手で入力されました。</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>推奨</translation>
    </message>
    <message>
        <source>See what to order now, for every item of a sales history.</source>
        <translation>販売履歴のすべての品目について、今発注する量を示します。</translation>
    </message>
    <message>
        <source>Still example values: {titles}.</source>
        <translation>例の値のままの入力: {titles}。</translation>
    </message>
    <message>
        <source>“{model}” is not a known model.</source>
        <translation>「{model}」というモデルはありません。</translation>
    </message>
    <message>
        <source>Say which model this is.</source>
        <translation>モデルを指定してください。</translation>
    </message>
    <message>
        <source>an unknown model</source>
        <translation>不明なモデル</translation>
    </message>
    <message>
        <source>Give the inputs as an object of named values.</source>
        <translation>入力は名前付きの値からなるオブジェクトで指定してください。</translation>
    </message>
    <message>
        <source>The demand has been edited since the fit.</source>
        <translation>需要は当てはめの後に編集されています。</translation>
    </message>
    <message>
        <source>{count:,} values, with a mean of {level}</source>
        <translation>{count:,}個の値（平均{level}）</translation>
    </message>
    <message>
        <source>{label}, {entry}</source>
        <translation>{label}（{entry}）</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>{name} is not a file of answers.</source>
        <translation>{name}は解答ファイルではありません。</translation>
    </message>
    <message>
        <source>{name} needs a later Stockwright.</source>
        <translation>{name}には、より新しい Stockwright が必要です。</translation>
    </message>
    <message>
        <source>line {line}: {cause}</source>
        <translation>{line}行目: {cause}</translation>
    </message>
    <message>
        <source>{name} is damaged, at {cause}</source>
        <translation>{name}は壊れています。{cause}</translation>
    </message>
    <message>
        <source>The chain cost {own}. It would have cost {optimal} if you had kept a base stock, by ordering just what you were asked for, and {steady} if your partners had too.</source>
        <translation>チェーン全体の費用は{own}でした。あなたが受注と同じ量を発注して基準在庫を保っていれば{optimal}、ほかの段階もそうしていれば{steady}でした。</translation>
    </message>
    <message>
        <source>The last stage&apos;s orders swung {factor} times as widely as demand.</source>
        <translation>最上流の発注の振れ幅は、需要の{factor}倍でした。</translation>
    </message>
    <message>
        <source>Your stage: {name}. Order for {periods}, at the least cost to the whole chain. The shop&apos;s customers buy about {mean}, with an sd of {sd}. Your deliveries take {wait}, or longer if your supplier runs short. In each period, a unit in stock costs {holding} and a unit owed costs {owed}. Your partners order by a moving average of their demand.</source>
        <translation>あなたの担当は{name}です。チェーン全体の費用が最小になるように、{periods}にわたって発注してください。店舗の顧客は約{mean}を買い、標準偏差は{sd}です。入荷までは{wait}かかり、仕入先が品切れならさらに遅れます。毎期、在庫1単位に{holding}、受注残1単位に{owed}の費用がかかります。ほかの段階は、需要の移動平均をもとに発注します。</translation>
    </message>
    <message>
        <source>{period}: {arrived} arrived, and you were asked for {asked}. You now owe {stock}, and {on_order} are on order. How much do you order?</source>
        <translation>{period}: 入荷は{arrived}、受注は{asked}でした。現在の受注残は{stock}、発注残は{on_order}です。いくつ発注しますか？</translation>
    </message>
    <message>
        <source>{period}: {arrived} arrived, and you were asked for {asked}. You now have {stock}, and {on_order} are on order. How much do you order?</source>
        <translation>{period}: 入荷は{arrived}、受注は{asked}でした。現在の在庫は{stock}、発注残は{on_order}です。いくつ発注しますか？</translation>
    </message>
    <message>
        <source>{name} (you)</source>
        <translation>{name}（あなた）</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>手番</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>The game</source>
        <translation>ゲームの経過</translation>
    </message>
    <message>
        <source>With base stocks</source>
        <translation>基準在庫の場合</translation>
    </message>
    <message>
        <source>The chain&apos;s cost</source>
        <translation>チェーン全体の費用</translation>
    </message>
    <message>
        <source>Of that, at your stage</source>
        <translation>うち、あなたの段階</translation>
    </message>
    <message>
        <source>The chain, with your base stock</source>
        <translation>全体（あなたが基準在庫）</translation>
    </message>
    <message>
        <source>The chain, with all base stocks</source>
        <translation>全体（全員が基準在庫）</translation>
    </message>
    <message>
        <source>Your orders</source>
        <translation>あなたの発注</translation>
    </message>
    <message>
        <source>The orders of each stage</source>
        <translation>各段階の発注量</translation>
    </message>
    <message>
        <source>Luck cost you {luck}.</source>
        <translation>運が悪く、{luck}損をしました。</translation>
    </message>
    <message>
        <source>Luck saved you {luck}.</source>
        <translation>運がよく、{luck}得をしました。</translation>
    </message>
    <message>
        <source>You did as well as the optimum.</source>
        <translation>最適政策と同じ成績でした。</translation>
    </message>
    <message>
        <source>On average, choices like yours do about as well.</source>
        <translation>平均的にも、あなたの選び方はほぼ同等です。</translation>
    </message>
    <message>
        <source>On average, choices like yours lose by {price}.</source>
        <translation>平均的には、あなたの選び方は{price}の負けです。</translation>
    </message>
    <message>
        <source>By simulation, with a 95% interval.</source>
        <translation>シミュレーションによる値と、その95%区間。</translation>
    </message>
    <message>
        <source>You</source>
        <translation>あなた</translation>
    </message>
    <message>
        <source>You beat the optimum by {gap}.</source>
        <translation>最適政策に{gap}の差で勝ちました。</translation>
    </message>
    <message>
        <source>The optimum beat you by {gap}.</source>
        <translation>最適政策に{gap}の差で負けました。</translation>
    </message>
    <message>
        <source>Your total</source>
        <translation>あなたの合計</translation>
    </message>
    <message>
        <source>The optimum&apos;s total</source>
        <translation>最適政策の合計</translation>
    </message>
    <message>
        <source>The price of your choices</source>
        <translation>選び方による損</translation>
    </message>
    <message>
        <source>Luck, if above 0 against you</source>
        <translation>運（正なら不運）</translation>
    </message>
    <message>
        <source>With what is still charged after the last turn.</source>
        <translation>最後の手番の後にかかる分を含みます。</translation>
    </message>
    <message>
        <source>On the same demand.</source>
        <translation>需要は同じです。</translation>
    </message>
    <message>
        <source>Best choice</source>
        <translation>最適な選択</translation>
    </message>
    <message>
        <source>Price of yours</source>
        <translation>選択による損</translation>
    </message>
    <message>
        <source>Give the inputs as in a project file: one JSON object, between quotes.</source>
        <translation>入力はプロジェクトファイルと同じく、1つの JSON オブジェクトを引用符で囲んで指定してください。</translation>
    </message>
    <message>
        <source>“{path}” is not a number in this answer.</source>
        <translation>この解では「{path}」は数ではありません。</translation>
    </message>
    <message>
        <source>Name one of the inputs under “vary”.</source>
        <translation>「vary」にある入力のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>{name} is not a valid lesson. {cause}</source>
        <translation>{name}は正しいレッスンではありません。{cause}</translation>
    </message>
    <message>
        <source>Give the lowest value, the highest, and the step.</source>
        <translation>最小値、最大値、刻みの順に指定してください。</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>演習</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>正解</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>得点</translation>
    </message>
    <message>
        <source>Game number</source>
        <translation>ゲーム番号</translation>
    </message>
    <message>
        <source>Benchmark</source>
        <translation>比較基準</translation>
    </message>
    <message>
        <source>{name} holds no file of answers.</source>
        <translation>{name}に解答ファイルがありません。</translation>
    </message>
    <message>
        <source>The file has another class code than the class: {code}.</source>
        <translation>このファイルのクラスコードは、クラスのものと異なります: {code}。</translation>
    </message>
    <message>
        <source>The folder has more than the limit of {most:,} files.</source>
        <translation>フォルダー内のファイル数が上限の{most:,}個を超えています。</translation>
    </message>
    <message>
        <source>No such exercise is known here: {names}.</source>
        <translation>次の演習はここにはありません: {names}。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>成績</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>解答一覧</translation>
    </message>
    <message>
        <source>Not marked</source>
        <translation>未採点</translation>
    </message>
    <message>
        <source>Another file has the same student number.</source>
        <translation>同じ学籍番号のファイルが他にもあります。</translation>
    </message>
    <message>
        <source>{name} could not be marked: {cause}</source>
        <translation>{name}は採点できませんでした: {cause}</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>答え合わせの回数</translation>
    </message>
    <message>
        <source>Class code</source>
        <translation>クラスコード</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>ゲーム</translation>
    </message>
    <message>
        <source>There is nothing at “{path}”.</source>
        <translation>「{path}」には何もありません。</translation>
    </message>
    <message>
        <source>{period}: you have {stock}. Demand will be about {mean}, with an sd of {sd}. How much do you order?</source>
        <translation>{period}: 在庫は{stock}です。需要は約{mean}、標準偏差は{sd}です。いくつ発注しますか？</translation>
    </message>
    <message>
        <source>Order for {periods}, at the least cost.</source>
        <translation>{periods}の間、できるだけ安く発注してください。</translation>
    </message>
    <message>
        <source>An order takes {wait}. Stock is charged from the first arrival to the last.</source>
        <translation>入荷には{wait}かかります。在庫の費用は、最初の入荷期から最後の入荷期までかかります。</translation>
    </message>
    <message>
        <source>Mean demand</source>
        <translation>平均需要</translation>
    </message>
    <message>
        <source>The limits do not allow this order. Try {allowed}.</source>
        <translation>この発注量は制約に合いません。{allowed}を試してください。</translation>
    </message>
    <message>
        <source>Check {turn}: the level is {level}. Use will be about {mean} {per_period}, with an sd of {sd}. What supply do you set?</source>
        <translation>{turn}回目のチェック: 貯水量は{level}です。使用量は{per_period}約{mean}、標準偏差は{sd}です。供給量をいくつにしますか？</translation>
    </message>
    <message>
        <source>Set a supply from {low} to {high}.</source>
        <translation>供給量は{low}から{high}の間で設定します。</translation>
    </message>
    <message>
        <source>Keep the level between {low} and {high} for {span}.</source>
        <translation>{span}の間、貯水量を{low}から{high}の間に保ってください。</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>失点</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>貯水量</translation>
    </message>
    <message>
        <source>Closing level</source>
        <translation>終了時の貯水量</translation>
    </message>
    <message>
        <source>Set a supply from {low} to {high}, in steps of {step}.</source>
        <translation>供給量は{low}から{high}まで、{step}刻みで設定します。</translation>
    </message>
    <message>
        <source>A breach ends the game, and scores exp(weight × the adjustment costs paid).</source>
        <translation>逸脱するとゲームは終わり、exp(重み × 払った調節費用) の失点になります。</translation>
    </message>
    <message>
        <source>No adjustment is left. Set the usual supply, {supply}.</source>
        <translation>もう調節できません。通常の供給量{supply}にしてください。</translation>
    </message>
    <message>
        <source>A breach ends the game, and scores 1.</source>
        <translation>逸脱するとゲームは終わり、失点1になります。</translation>
    </message>
    <message>
        <source>Error: {fault}</source>
        <translation>エラー: {fault}</translation>
    </message>
    <message>
        <source>Cannot write {picture}. Name a .png file in a folder that exists.</source>
        <translation>{picture}に書き込めません。存在するフォルダー内の .png ファイルを指定してください。</translation>
    </message>
    <message>
        <source>There is no scenario to study yet. Make one in another tab.</source>
        <translation>調べるシナリオがまだありません。他のタブで作ってください。</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>変える入力</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点の数</translation>
    </message>
    <message>
        <source>This scenario has a mistake. {error}</source>
        <translation>このシナリオには誤りがあります。{error}</translation>
    </message>
    <message>
        <source>{label}, on average</source>
        <translation>{label}（平均）</translation>
    </message>
    <message>
        <source>Enter the two ends of the range as numbers.</source>
        <translation>範囲の両端を数で入力してください。</translation>
    </message>
    <message>
        <source>Enter from 2 to {most_points} points.</source>
        <translation>点の数は2から{most_points}までにしてください。</translation>
    </message>
    <message>
        <source>Side &amp;by side</source>
        <translation>並べて比較(&amp;B)</translation>
    </message>
    <message>
        <source>S&amp;weep an input</source>
        <translation>入力を変えてみる(&amp;W)</translation>
    </message>
    <message>
        <source>What &amp;matters most</source>
        <translation>影響の大きい入力(&amp;M)</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ一覧</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>比較の種類</translation>
    </message>
    <message>
        <source>Tick those to see side by side. Select one to sweep it.</source>
        <translation>並べて見るものにチェックを付けます。入力を変えてみるには1つを選択します。</translation>
    </message>
    <message>
        <source>Tick the scenarios to compare.</source>
        <translation>比較するシナリオにチェックを付けてください。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Save {name}</source>
        <translation>{name}を保存</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>保存されていません</translation>
    </message>
    <message>
        <source>Something went wrong</source>
        <translation>問題が発生しました</translation>
    </message>
    <message>
        <source>The details are in {home}.</source>
        <translation>詳細は{home}にあります。</translation>
    </message>
    <message>
        <source>Stockwright met a fault of its own. Your work is still here, and you can go on or save it.</source>
        <translation>Stockwright の内部で不具合が起きました。作業内容は残っているので、続けることも保存することもできます。</translation>
    </message>
    <message>
        <source>The shape of one period&apos;s demand (B). Poisson and negative binomial count whole units.</source>
        <translation>1期の需要量の分布（B）。ポアソン分布と負の二項分布は整数単位です。</translation>
    </message>
    <message>
        <source>Differs by period (the list repeats)</source>
        <translation>期ごとに異なる（リストを繰り返す）</translation>
    </message>
    <message>
        <source>Another in each period</source>
        <translation>期ごとに別の分布</translation>
    </message>
    <message>
        <source>Enter a percentage between 0 and 100.</source>
        <translation>0から100の間のパーセントを入力してください。</translation>
    </message>
    <message>
        <source>always</source>
        <translation>毎期</translation>
    </message>
    <message>
        <source>{periods} in a cycle</source>
        <translation>{periods}で1周期</translation>
    </message>
    <message>
        <source>One period is a</source>
        <translation>1期の呼び名</translation>
    </message>
    <message>
        <source>Such as day, week or shift. This changes only the labels.</source>
        <translation>日、週、シフトなど。表示が変わるだけです。</translation>
    </message>
    <message>
        <source>Goods are in</source>
        <translation>数量の単位</translation>
    </message>
    <message>
        <source>Such as loaves or kg. This changes only the labels.</source>
        <translation>個、kg など。表示が変わるだけです。</translation>
    </message>
    <message>
        <source>Money is in</source>
        <translation>金額の単位</translation>
    </message>
    <message>
        <source>Such as € or ¥. This changes only the labels.</source>
        <translation>円、€ など。表示が変わるだけです。</translation>
    </message>
    <message>
        <source>&amp;Import hourly readings…</source>
        <translation>毎時の計測値を取り込む(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Import a sales history…</source>
        <translation>販売履歴を取り込む(&amp;I)…</translation>
    </message>
    <message>
        <source>Names of units</source>
        <translation>単位の名前</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>年-月-日</translation>
    </message>
    <message>
        <source>{title}, by period (the list repeats)</source>
        <translation>期ごとの{title}（リストを繰り返す）</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>{name}の取り込み</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>記憶を消す(&amp;F)</translation>
    </message>
    <message>
        <source>Notes on the file</source>
        <translation>ファイルについての注</translation>
    </message>
    <message>
        <source>Progress of reading</source>
        <translation>読み込みの進み具合</translation>
    </message>
    <message>
        <source>Your choices for the last file with these headers were used.</source>
        <translation>同じ見出しの前回のファイルで選んだ設定を使いました。</translation>
    </message>
    <message>
        <source>Search the items</source>
        <translation>品目を検索</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>値の種類</translation>
    </message>
    <message>
        <source>An amount is what was sold or used. A rate, such as L/s or kW, is multiplied by the time between rows.</source>
        <translation>数量は、売れた量や使った量です。L/s や kW などの流量には、行の間の時間を掛けます。</translation>
    </message>
    <message>
        <source>Add sales up</source>
        <translation>集計の単位</translation>
    </message>
    <message>
        <source>A day with no sales</source>
        <translation>販売のない日</translation>
    </message>
    <message>
        <source>&amp;Use this item</source>
        <translation>この品目を使う(&amp;U)</translation>
    </message>
    <message>
        <source>Plan &amp;all items</source>
        <translation>全品目を計画(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Use these readings</source>
        <translation>この計測値を使う(&amp;U)</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation>{name}を読み込み中…</translation>
    </message>
    <message>
        <source>{periods}, in order</source>
        <translation>期の順番（{periods}）</translation>
    </message>
    <message>
        <source>Amount each {period}</source>
        <translation>{period}ごとの数量</translation>
    </message>
    <message>
        <source>Plan &amp;all: {items}</source>
        <translation>全{items}を計画(&amp;A)</translation>
    </message>
    <message>
        <source>No item has such a name.</source>
        <translation>その名前の品目はありません。</translation>
    </message>
    <message>
        <source>As in the file: per {period}</source>
        <translation>ファイルのまま: {period}ごと</translation>
    </message>
    <message>
        <source>Amounts</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>ファイルのまま</translation>
    </message>
    <message>
        <source>Was closed</source>
        <translation>休業とみなす</translation>
    </message>
    <message>
        <source>Is a zero</source>
        <translation>0とみなす</translation>
    </message>
    <message>
        <source>These look like rates or running totals. Check “The values are” below.</source>
        <translation>流量か累計値のようです。下の「値の種類」を確認してください。</translation>
    </message>
    <message>
        <source>An item with no count has &amp;no stock</source>
        <translation>在庫数のない品目は在庫0とする(&amp;N)</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>自動判定</translation>
    </message>
    <message>
        <source>A log of sales</source>
        <translation>販売の記録</translation>
    </message>
    <message>
        <source>Items as columns</source>
        <translation>列が品目</translation>
    </message>
    <message>
        <source>Items as rows</source>
        <translation>行が品目</translation>
    </message>
    <message>
        <source>Time down and across</source>
        <translation>縦横とも日時</translation>
    </message>
    <message>
        <source>Japanese (Shift_JIS)</source>
        <translation>日本語（Shift_JIS）</translation>
    </message>
    <message>
        <source>Japanese (EUC)</source>
        <translation>日本語（EUC）</translation>
    </message>
    <message>
        <source>Western (Windows)</source>
        <translation>西欧（Windows）</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <translation>西欧（Mac）</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>西欧（DOS）</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>トルコ語</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>バルト諸語</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>ギリシャ語</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>ヘブライ語</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>アラビア語</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>タイ語</translation>
    </message>
    <message>
        <source>Cyrillic (DOS)</source>
        <translation>キリル文字 (DOS)</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>キリル文字</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>中国語</translation>
    </message>
    <message>
        <source>Chinese (Big5)</source>
        <translation>中国語 (Big5)</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韓国語</translation>
    </message>
    <message>
        <source>Header row (0 for none)</source>
        <translation>見出し行（なしは0）</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>表の形</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>日付の順序</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Found: {layouts}</source>
        <translation>判定: {layouts}</translation>
    </message>
    <message>
        <source>Add them up</source>
        <translation>合計する</translation>
    </message>
    <message>
        <source>All that are alike</source>
        <translation>同じ形のシートすべて</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>ピリオド: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>カンマ: 1.234,5</translation>
    </message>
    <message>
        <source>Each by itself</source>
        <translation>店舗ごと</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>The table in the file</source>
        <translation>ファイル内の表</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Click a role, or press Space in a column, to change it.</source>
        <translation>役割を変えるには、クリックするか、その列でスペースキーを押します。</translation>
    </message>
    <message>
        <source>Rows that count as demand</source>
        <translation>需要に数える行</translation>
    </message>
    <message>
        <source>{status}, subtracted</source>
        <translation>{status}、差し引く</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空欄</translation>
    </message>
    <message>
        <source>Students type the code beside their number, and your marking here then uses it too. A code cannot stop them from typing an exercise into a tab, editing their file, or helping each other.</source>
        <translation>学生は学籍番号とともにこのコードを入力します。この画面での採点にも同じコードを使います。演習をタブに入力すること、ファイルを書き換えること、学生どうしで教え合うことは防げません。</translation>
    </message>
    <message>
        <source>Any word</source>
        <translation>任意の語</translation>
    </message>
    <message>
        <source>A new word gives every student new figures.</source>
        <translation>語を変えると、全学生の数値が変わります。</translation>
    </message>
    <message>
        <source>Students can check their answers</source>
        <translation>学生が答え合わせをできる</translation>
    </message>
    <message>
        <source>Use this code</source>
        <translation>このコードを使う</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Tell the class: {code}</source>
        <translation>クラスに伝えるコード: {code}</translation>
    </message>
    <message>
        <source>No class code is used.</source>
        <translation>クラスコードは使いません。</translation>
    </message>
    <message>
        <source>The folder of answer files</source>
        <translation>解答ファイルのフォルダー</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>ブック</translation>
    </message>
    <message>
        <source>Wrote {path}. Files marked: {count:,}.</source>
        <translation>{path}に書き出しました。採点したファイル: {count:,}件。</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>採点中…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>レッスンを開く</translation>
    </message>
    <message>
        <source>Save the marks</source>
        <translation>成績を保存</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Not marked: {files}.</source>
        <translation>未採点: {files}。</translation>
    </message>
    <message>
        <source>Save the answers of student {student}?</source>
        <translation>学籍番号{student}の解答を保存しますか？</translation>
    </message>
    <message>
        <source>Open my answers</source>
        <translation>解答を開く</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>未保存の変更</translation>
    </message>
    <message>
        <source>Type your student number beside an exercise first.</source>
        <translation>先に、演習のページで学籍番号を入力してください。</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>増える</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>減る</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>変わらない</translation>
    </message>
    <message>
        <source>As you predicted.</source>
        <translation>予想どおりです。</translation>
    </message>
    <message>
        <source>Not as you predicted.</source>
        <translation>予想とは違いました。</translation>
    </message>
    <message>
        <source>{direction}: {before} before, {after} now.</source>
        <translation>{direction}: 変更前{before}、変更後{after}。</translation>
    </message>
    <message>
        <source>An answer within {share} counts as right.</source>
        <translation>誤差が{share}以内なら正解です。</translation>
    </message>
    <message>
        <source>Load the lesson&apos;s scenario</source>
        <translation>レッスンのシナリオを読み込む</translation>
    </message>
    <message>
        <source>Predict, then try</source>
        <translation>予想してから試す</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>試す</translation>
    </message>
    <message>
        <source>Show it as it was</source>
        <translation>変更前を表示</translation>
    </message>
    <message>
        <source>Exercise {index}</source>
        <translation>演習{index}</translation>
    </message>
    <message>
        <source>Student number</source>
        <translation>学籍番号</translation>
    </message>
    <message>
        <source>It gives you your own version of each exercise.</source>
        <translation>番号ごとに、演習の数値が変わります。</translation>
    </message>
    <message>
        <source>none, for practice</source>
        <translation>空欄なら練習用</translation>
    </message>
    <message>
        <source>Your lecturer may have given one. It changes your figures.</source>
        <translation>教員から指定されていれば入力します。演習の数値が変わります。</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>あなたの答え</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>正解です。</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>不正解です。</translation>
    </message>
    <message>
        <source>Check my answer</source>
        <translation>答え合わせ</translation>
    </message>
    <message>
        <source>Save my answers…</source>
        <translation>解答を保存…</translation>
    </message>
    <message>
        <source>The lesson&apos;s page</source>
        <translation>レッスンのページ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>次のレッスン</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Your stage</source>
        <translation>担当する段階</translation>
    </message>
    <message>
        <source>The same number gives everyone the same demand.</source>
        <translation>番号が同じなら、全員に同じ需要が出ます。</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Another game</source>
        <translation>別のゲーム</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>あなたの選択</translation>
    </message>
    <message>
        <source>Play this turn</source>
        <translation>決定</translation>
    </message>
    <message>
        <source>The turns so far</source>
        <translation>ここまでの手番</translation>
    </message>
    <message>
        <source>Working… {share:.0%}</source>
        <translation>計算中… {share:.0%}</translation>
    </message>
    <message>
        <source>{title} · page {page}</source>
        <translation>{title}・{page}ページ</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>プリンターを開始できませんでした。</translation>
    </message>
    <message>
        <source>These are the first {most_rows} of {count:,} rows. The workbook has them all.</source>
        <translation>全{count:,}行のうち最初の{most_rows}行です。すべての行はブックにあります。</translation>
    </message>
    <message>
        <source>{title}, continued</source>
        <translation>{title}（続き）</translation>
    </message>
    <message>
        <source>Copy or save this plot</source>
        <translation>このグラフをコピーまたは保存</translation>
    </message>
    <message>
        <source>Copy or save the plot: {title}</source>
        <translation>グラフをコピーまたは保存: {title}</translation>
    </message>
    <message>
        <source>&amp;Copy the picture</source>
        <translation>画像をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Save as &amp;{kind}…</source>
        <translation>&amp;{kind}で保存…</translation>
    </message>
    <message>
        <source>{y} at {x}</source>
        <translation>{x}で{y}</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>名前の変更(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>削除(&amp;L)</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前の変更</translation>
    </message>
    <message>
        <source>The scenario&apos;s name:</source>
        <translation>シナリオの名前:</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>シナリオ(&amp;S)</translation>
    </message>
    <message>
        <source>{name} · an example</source>
        <translation>{name}・例</translation>
    </message>
    <message>
        <source>Wrote {path}. {refused}</source>
        <translation>{path}に書き出しました。{refused}</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation>{name}を書き出し中…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>プリンターに送りました。</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>PDF レポート</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>印刷中…</translation>
    </message>
    <message>
        <source>One export is still being written. Wait for it, or cancel it.</source>
        <translation>別の書き出しが進行中です。終わるのを待つか、中止してください。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>{title}, with {names}</source>
        <translation>{title}（{names}）</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>{name} has been changed by someone else since you opened it. Replace their version?</source>
        <translation>{name}は、開いた後に他の人によって変更されています。その内容を置き換えますか？</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Save the changes to {title}?</source>
        <translation>{title}への変更を保存しますか？</translation>
    </message>
    <message>
        <source>An untitled project</source>
        <translation>無題のプロジェクト</translation>
    </message>
    <message>
        <source>Stockwright ended with unsaved work, last changed on {time:%Y-%m-%d %H:%M}:</source>
        <translation>Stockwright は未保存の作業を残して終了しました（最終変更{time:%Y-%m-%d %H:%M}）:</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存の作業</translation>
    </message>
    <message>
        <source>&amp;Restore it</source>
        <translation>復元する(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Not mine, or not now</source>
        <translation>自分のものではない／後で(&amp;N)</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>プロジェクトを開く</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Not saved. {message} Your work is still here: try Save As.</source>
        <translation>保存できませんでした。{message}作業内容は残っています。「名前を付けて保存」を試してください。</translation>
    </message>
    <message>
        <source>Unsaved work in {path} cannot be read. {message}</source>
        <translation>{path}の未保存の作業を読めません。{message}</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>まだありません</translation>
    </message>
    <message>
        <source>Your changes would not survive a crash, so save soon. {message}</source>
        <translation>異常終了すると変更が失われるため、早めに保存してください。{message}</translation>
    </message>
    <message>
        <source>Import &amp;meter readings…</source>
        <translation>メーターの計測値を取り込む(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Open a project…</source>
        <translation>プロジェクトを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Start from your own sales or meter readings, or pick a job to see it on a made-up example.</source>
        <translation>お手持ちの販売履歴や計測値から始めるか、仕事を選んで架空の例をご覧ください。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近のプロジェクト</translation>
    </message>
    <message>
        <source>What would you like to plan?</source>
        <translation>何を計画しますか？</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>保存したプロジェクトがここに表示されます。</translation>
    </message>
    <message>
        <source>M. Kodama, “Dynamic inventory models with various demand patterns”</source>
        <translation>児玉正憲「種々の需要形態に関する動的在庫モデル」</translation>
    </message>
    <message>
        <source>H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”</source>
        <translation>北條仁志・寺岡義伸「複数の倉庫をもつ在庫問題について」</translation>
    </message>
    <message>
        <source>T. Odanaka, “On Hamaker&apos;s inventory problem”</source>
        <translation>小田中敏男「Hamaker の在庫量問題について」</translation>
    </message>
    <message>
        <source>Stockwright {version}, under the MIT licence.</source>
        <translation>Stockwright {version}（MIT ライセンス）</translation>
    </message>
    <message>
        <source>Ex&amp;amples</source>
        <translation>例(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;About Stockwright</source>
        <translation>Stockwright について(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>取り込み</translation>
    </message>
    <message>
        <source>Paste a &amp;table</source>
        <translation>表を貼り付け(&amp;T)</translation>
    </message>
    <message>
        <source>Export a PDF r&amp;eport…</source>
        <translation>PDF レポートを書き出す(&amp;E)…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>Export a &amp;workbook…</source>
        <translation>ブックを書き出す(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>レポートを印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>レッスン(&amp;L)</translation>
    </message>
    <message>
        <source>Show the &amp;derivation</source>
        <translation>導出を表示(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Beat the optimum</source>
        <translation>最適政策に挑戦(&amp;B)</translation>
    </message>
    <message>
        <source>The beer &amp;game</source>
        <translation>ビールゲーム(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Save my answers…</source>
        <translation>解答を保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Open my answers…</source>
        <translation>解答を開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a lesson &amp;file…</source>
        <translation>レッスンのファイルを開く(&amp;F)…</translation>
    </message>
    <message>
        <source>Set a &amp;class code…</source>
        <translation>クラスコードを設定(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Mark a folder of answers…</source>
        <translation>フォルダー内の解答を採点(&amp;M)…</translation>
    </message>
    <message>
        <source>The system&apos;s language</source>
        <translation>システムの言語</translation>
    </message>
    <message>
        <source>The models are from these papers:</source>
        <translation>モデルは次の論文によります:</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>学習(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Import a history…</source>
        <translation>履歴を取り込む(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Inputs</source>
        <translation>入力欄(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Projector mode</source>
        <translation>プロジェクターモード(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>About Stockwright</source>
        <translation>Stockwright について</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>ホーム</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Set scenarios side by side, and see which input matters most.</source>
        <translation>シナリオを並べて比べ、どの入力が最も効くかを調べます。</translation>
    </message>
    <message>
        <source>Predict, try and practise, beside the live models.</source>
        <translation>動くモデルの横で、予想し、試し、練習します。</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>挑戦</translation>
    </message>
    <message>
        <source>Order or steer turn by turn, or play the beer game.</source>
        <translation>1回ずつ発注や制御をするゲームや、ビールゲームで遊びます。</translation>
    </message>
    <message>
        <source>Buying</source>
        <translation>仕入れ</translation>
    </message>
    <message>
        <source>Decide what to order</source>
        <translation>発注を決める</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>倉庫間</translation>
    </message>
    <message>
        <source>Move goods between warehouses</source>
        <translation>倉庫の間で品物を動かす</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>タンク</translation>
    </message>
    <message>
        <source>Size and steer a tank</source>
        <translation>タンクの容量と運転を決める</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>教科書</translation>
    </message>
    <message>
        <source>Work a textbook model</source>
        <translation>教科書のモデルを解く</translation>
    </message>
    <message>
        <source>Weigh the options</source>
        <translation>案を比べる</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学習</translation>
    </message>
    <message>
        <source>Teach or learn</source>
        <translation>教える・学ぶ</translation>
    </message>
    <message>
        <source>The system&apos;s theme</source>
        <translation>システムのテーマ</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>This answer has no derivation to show.</source>
        <translation>この答えには、表示できる導出がありません。</translation>
    </message>
    <message>
        <source>Import a history</source>
        <translation>履歴を取り込む</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells in your spreadsheet first.</source>
        <translation>クリップボードに表がありません。先に表計算ソフトでセルをコピーしてください。</translation>
    </message>
    <message>
        <source>“{name}” has a mistake in the file, at {error}</source>
        <translation>ファイル内の「{name}」に誤りがあります。{error}</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>CSV で保存…</translation>
    </message>
    <message>
        <source>{headers}, row {row}: {text}</source>
        <translation>{headers}、{row}行目: {text}</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Nothing was pasted: from this cell there is room for {columns} columns and {down:,} rows.</source>
        <translation>貼り付けられませんでした。このセルから入るのは{columns}列・{down:,}行までです。</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>行を追加</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>Cancelled. The answer below is an earlier one.</source>
        <translation>中止しました。下の解は以前のものです。</translation>
    </message>
    <message>
        <source>What next</source>
        <translation>次の手順</translation>
    </message>
    <message>
        <source>Mend the input that is marked in the form.</source>
        <translation>フォームで印の付いた入力を直してください。</translation>
    </message>
    <message>
        <source>{name}. {note}</source>
        <translation>{name}。{note}</translation>
    </message>
    <message>
        <source>Drag a point to move it. Double-click to add one. Right-click one to remove it.</source>
        <translation>点はドラッグで移動、ダブルクリックで追加、右クリックで削除できます。</translation>
    </message>
    <message>
        <source>{count:,} exported to {name}</source>
        <translation>{count:,}件を{name}に書き出しました</translation>
    </message>
    <message>
        <source>Open orders read: {count:,}.</source>
        <translation>発注残を{count:,}件読み込みました。</translation>
    </message>
    <message>
        <source>On the plot, double-click a period to mark it. Drag a forecast to override it, and right-click to undo that.</source>
        <translation>グラフ上の期をダブルクリックすると、印を付けられます。予測の点はドラッグで上書きでき、右クリックで元に戻せます。</translation>
    </message>
    <message>
        <source>No mark</source>
        <translation>印なし</translation>
    </message>
    <message>
        <source>Add the mark</source>
        <translation>印を追加</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Type the points</source>
        <translation>点を数値で入力する</translation>
    </message>
    <message>
        <source>Points of the pattern</source>
        <translation>需要形態の点</translation>
    </message>
    <message>
        <source>Part of the {period} gone</source>
        <translation>{period}の経過割合</translation>
    </message>
    <message>
        <source>Share sold so far: drag the points</source>
        <translation>販売済みの割合（点をドラッグ）</translation>
    </message>
    <message>
        <source>Points of the rate</source>
        <translation>需要率の点</translation>
    </message>
    <message>
        <source>Paste times and rates, or rates alone: an empty time is one after the last.</source>
        <translation>時刻と需要率、または需要率だけを貼り付けます。空の時刻は直前の時刻に1を足したものになります。</translation>
    </message>
    <message>
        <source>Drag to draw the rate</source>
        <translation>ドラッグして需要率を描く</translation>
    </message>
    <message>
        <source>F&amp;ree the schedule again</source>
        <translation>固定を解除(&amp;R)</translation>
    </message>
    <message>
        <source>On the plot, drag a refill, double-click to add one, or right-click to remove one.</source>
        <translation>グラフ上の補充は、ドラッグで移動、ダブルクリックで追加、右クリックで削除できます。</translation>
    </message>
    <message>
        <source>Details of the answer</source>
        <translation>解の詳細</translation>
    </message>
    <message>
        <source>Progress of the solve</source>
        <translation>計算の進み具合</translation>
    </message>
    <message>
        <source>Solve again</source>
        <translation>もう一度解く</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>表示する内容</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>ケース数</translation>
    </message>
    <message>
        <source>Service on past sales</source>
        <translation>過去の販売での充足率</translation>
    </message>
    <message>
        <source>The items that are expected to run out before a delivery can come. The sales at risk also count those that run out only if they sell more than is forecast.</source>
        <translation>入荷が間に合う前に品切れになると見込まれる品目です。逸失のおそれのある売上には、予測より多く売れた場合にだけ品切れになる品目も含みます。</translation>
    </message>
    <message>
        <source>It is not a whole number of packs of {size}.</source>
        <translation>入数{size}の整数倍ではありません。</translation>
    </message>
    <message>
        <source>That is more than the {sold} that it has sold in all.</source>
        <translation>これまでの販売数の合計（{sold}）を上回る数量です。</translation>
    </message>
    <message>
        <source>At its present pace, that would take more than half a year to sell.</source>
        <translation>現在のペースでは、売り切るのに半年以上かかります。</translation>
    </message>
    <message>
        <source>{name}: this order is meant to last {periods}. If some of its items do not keep so long, type their shelf life in the grid, under Costs and limits.</source>
        <translation>{name}：この発注は{periods}分です。それほど日持ちしない品目があれば、表の「原価と制限」で販売期限を入力してください。</translation>
    </message>
    <message>
        <source>See Notes on the files for {count:,} more.</source>
        <translation>ほかの{count:,}件は「各ファイルについての注」にあります。</translation>
    </message>
    <message>
        <source>It is due on {due}, and must last until {until}.</source>
        <translation>{due}に入荷し、{until}までの需要をまかないます。</translation>
    </message>
    <message>
        <source>Demand it comes too late for</source>
        <translation>入荷が間に合わない需要</translation>
    </message>
    <message>
        <source>To the nearest pack of {size}</source>
        <translation>入数{size}の単位に丸めて</translation>
    </message>
    <message>
        <source>The budget leaves out {value} of goods, which puts another {risked} of sales at risk.</source>
        <translation>予算のため{value}分の発注を見送り、逸失のおそれのある売上が{risked}増えます。</translation>
    </message>
    <message>
        <source>Overdue: {orders} ({names}), taken to arrive today. Under Purchase orders, receive, cancel or postpone what is late.</source>
        <translation>納期遅れ：{orders}（{names}）。本日入荷するものとして計算しています。「発注書」で入荷済みにするか、取り消すか、納期を変更してください。</translation>
    </message>
    <message>
        <source>{day}: nothing to order, but the counts are out of date.</source>
        <translation>{day}：発注は不要ですが、在庫数が古くなっています。</translation>
    </message>
    <message>
        <source>Unit of flow</source>
        <translation>流量の単位</translation>
    </message>
    <message>
        <source>Target above the reserves</source>
        <translation>予備より上の目標貯水量</translation>
    </message>
    <message>
        <source>The highest supply is {highest}.</source>
        <translation>最大の供給量は{highest}です。</translation>
    </message>
    <message>
        <source>This rule needs less, since it changes the supply within the day.</source>
        <translation>このルールは1日の中で供給量を変えるため、それより少なくて済みます。</translation>
    </message>
    <message>
        <source>On a step</source>
        <translation>刻みに合う間隔</translation>
    </message>
    <message>
        <source>Add up</source>
        <translation>集計の単位</translation>
    </message>
    <message>
        <source>The plan&apos;s currency becomes {sign}.</source>
        <translation>計画の通貨を{sign}に変更します。</translation>
    </message>
    <message>
        <source>Worth a second look</source>
        <translation>発注前にご確認ください</translation>
    </message>
    <message>
        <source>Steps taken</source>
        <translation>進んだステップ数</translation>
    </message>
    <message>
        <source>P&amp;rint…</source>
        <translation>印刷(&amp;R)…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Stockwright met a fault of its own: {error!r}. What you typed is still there.</source>
        <translation>Stockwright の内部で不具合が起きました: {error!r}。入力した内容は残っています。</translation>
    </message>
    <message>
        <source>Ice cream</source>
        <translation>アイスクリーム</translation>
    </message>
    <message>
        <source>Made-up example: two years of daily sales, which rise at weekends and in summer.</source>
        <translation>架空の例: 週末と夏に増える、2年分の日ごとの販売です。</translation>
    </message>
    <message>
        <source>tubs</source>
        <translation>カップ</translation>
    </message>
    <message>
        <source>Blankets, by Holt–Winters</source>
        <translation>毛布（ホルト・ウィンタース法）</translation>
    </message>
    <message>
        <source>Made-up example: monthly sales with a trend and a winter peak.</source>
        <translation>架空の例: トレンドと冬のピークがある、月ごとの販売です。</translation>
    </message>
    <message>
        <source>Ten weeks, by hand</source>
        <translation>手計算できる10週</translation>
    </message>
    <message>
        <source>Made-up example: a history that is short enough to work by hand.</source>
        <translation>架空の例: 手で計算できるほど短い履歴です。</translation>
    </message>
    <message>
        <source>Coffee beans</source>
        <translation>コーヒー豆</translation>
    </message>
    <message>
        <source>Made-up example: a shop that is busiest in the morning, and pays for each delivery.</source>
        <translation>架空の例: 午前中が最も忙しく、入荷のたびに費用がかかる店です。</translation>
    </message>
    <message>
        <source>bags</source>
        <translation>袋</translation>
    </message>
    <message>
        <source>Milk, by weekday</source>
        <translation>牛乳（曜日別）</translation>
    </message>
    <message>
        <source>Made-up example: weekends sell more, and a customer who finds no milk goes elsewhere.</source>
        <translation>架空の例: 週末によく売れ、牛乳がなければ客は他の店へ行きます。</translation>
    </message>
    <message>
        <source>bottles</source>
        <translation>本</translation>
    </message>
    <message>
        <source>Heating oil, for one season</source>
        <translation>灯油（1シーズン）</translation>
    </message>
    <message>
        <source>Made-up example: six months, a price that rises in winter, and a 98% fill-rate target.</source>
        <translation>架空の例: 期間は6か月、価格は冬に上がり、目標充足率は98%です。</translation>
    </message>
    <message>
        <source>litres</source>
        <translation>リットル</translation>
    </message>
    <message>
        <source>October</source>
        <translation>10月</translation>
    </message>
    <message>
        <source>November</source>
        <translation>11月</translation>
    </message>
    <message>
        <source>December</source>
        <translation>12月</translation>
    </message>
    <message>
        <source>January</source>
        <translation>1月</translation>
    </message>
    <message>
        <source>February</source>
        <translation>2月</translation>
    </message>
    <message>
        <source>March</source>
        <translation>3月</translation>
    </message>
    <message>
        <source>Kodama&apos;s model</source>
        <translation>児玉のモデル</translation>
    </message>
    <message>
        <source>Made-up figures in Kodama&apos;s own setting: four periods, even sales, and worthless leftovers.</source>
        <translation>児玉の論文と同じ設定の架空の数値: 4期、一様な販売、残品は無価値です。</translation>
    </message>
    <message>
        <source>Flour, in cases on two days a week</source>
        <translation>小麦粉（ケース単位、週2回発注）</translation>
    </message>
    <message>
        <source>Made-up example: the mill sells cases of 12, and takes orders on Tuesdays and Fridays.</source>
        <translation>架空の例：製粉所は12袋入りのケースで売り、火曜日と金曜日に注文を受けます。</translation>
    </message>
    <message>
        <source>Salad that keeps three days</source>
        <translation>3日もつサラダ</translation>
    </message>
    <message>
        <source>Made-up example: customers take the freshest bag, and what is three days old is thrown away.</source>
        <translation>架空の例：客は最も新しい袋を選び、3日たったものは廃棄します。</translation>
    </message>
    <message>
        <source>Rice for a growing shop</source>
        <translation>売上の伸びる店の米</translation>
    </message>
    <message>
        <source>Made-up example: a mill feeds a depot, which feeds a shop whose sales are rising.</source>
        <translation>架空の例: 精米所から物流拠点を経て、売上の伸びている店舗へ運びます。</translation>
    </message>
    <message>
        <source>sacks</source>
        <translation>袋</translation>
    </message>
    <message>
        <source>Mill</source>
        <translation>精米所</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>物流拠点</translation>
    </message>
    <message>
        <source>A summer peak</source>
        <translation>夏のピーク</translation>
    </message>
    <message>
        <source>Made-up example: water sells fastest in the middle of the season.</source>
        <translation>架空の例: 飲料水はシーズンの中ごろに最もよく売れます。</translation>
    </message>
    <message>
        <source>crates</source>
        <translation>箱</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>工場</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>売店</translation>
    </message>
    <message>
        <source>Where Hohjo and Teraoka&apos;s procedure sticks</source>
        <translation>北條・寺岡の手順が行き詰まる例</translation>
    </message>
    <message>
        <source>Made-up example: no single shift of these refills saves anything, yet a cheaper schedule exists.</source>
        <translation>架空の例: どの補充を1回ずらしても安くなりませんが、より安いスケジュールがあります。</translation>
    </message>
    <message>
        <source>From the port to the shop</source>
        <translation>港から店舗まで</translation>
    </message>
    <message>
        <source>Made-up example: bicycles pass a port, a depot and a shop, and cost more to keep at each.</source>
        <translation>架空の例: 自転車が港、倉庫、店舗を通り、下流ほど保管費用が高くなります。</translation>
    </message>
    <message>
        <source>bicycles</source>
        <translation>台</translation>
    </message>
    <message>
        <source>Resin, in four steps</source>
        <translation>4工程の樹脂</translation>
    </message>
    <message>
        <source>Made-up example: a plant adds value at each step, and demand is normal.</source>
        <translation>架空の例: 工程ごとに価値が加わり、需要は正規分布に従います。</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>Washing machines</source>
        <translation>洗濯機</translation>
    </message>
    <message>
        <source>Made-up example: one warehouse, far from its supplier, feeds five shops.</source>
        <translation>架空の例: 仕入先から遠い1つの倉庫が、5つの店舗に供給します。</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>台</translation>
    </message>
    <message>
        <source>The beer game</source>
        <translation>ビールゲーム</translation>
    </message>
    <message>
        <source>Made-up example: four stages each forecast from the orders that they receive. Play it under Learn.</source>
        <translation>架空の例: 4つの段階が、それぞれ受けた注文から予測します。「学習」でゲームとして遊べます。</translation>
    </message>
    <message>
        <source>cases</source>
        <translation>ケース</translation>
    </message>
    <message>
        <source>A village&apos;s water tower</source>
        <translation>村の給水塔</translation>
    </message>
    <message>
        <source>Made-up example: nine weeks of hourly use. The rule is chosen on the first four.</source>
        <translation>架空の例: 9週間の毎時の使用量です。ルールは最初の4週間で選びます。</translation>
    </message>
    <message>
        <source>Made-up readings around the mean day that Odanaka gives. Hamaker&apos;s own were never published.</source>
        <translation>小田中が示す平均的な1日をもとにした架空の計測値です。ハマッカー自身の計測値は公表されていません。</translation>
    </message>
    <message>
        <source>A buffer tank</source>
        <translation>バッファータンク</translation>
    </message>
    <message>
        <source>Made-up example: each change of the pump costs money, and so does a breach.</source>
        <translation>架空の例: ポンプの変更にも逸脱にも費用がかかります。</translation>
    </message>
    <message>
        <source>The dead band</source>
        <translation>不感帯の例</translation>
    </message>
    <message>
        <source>Made-up example of Odanaka&apos;s theorem: between two levels it is best to do nothing.</source>
        <translation>小田中の定理の架空の例: 2つの貯水量の間では、何もしないのが最適です。</translation>
    </message>
    <message>
        <source>A week, checked twice a day</source>
        <translation>1日2回チェックする1週間</translation>
    </message>
    <message>
        <source>Demand that remembers</source>
        <translation>自己相関のある需要</translation>
    </message>
    <message>
        <source>Made-up example: a busy day tends to follow a busy day.</source>
        <translation>架空の例: 忙しい日の翌日は、忙しくなりがちです。</translation>
    </message>
    <message>
        <source>A fuel depot</source>
        <translation>燃料の貯蔵所</translation>
    </message>
    <message>
        <source>Made-up example: deliveries and sales balance on average, and nobody steers the level.</source>
        <translation>架空の例: 入荷と販売は平均的につり合い、調節は行いません。</translation>
    </message>
    <message>
        <source>Where Odanaka&apos;s formula misleads</source>
        <translation>小田中の公式が誤る例</translation>
    </message>
    <message>
        <source>Made-up example: the supply runs a little ahead, which the formula counts only once.</source>
        <translation>架空の例: 供給が少し上回りますが、公式はそれを1回しか数えません。</translation>
    </message>
    <message>
        <source>Printer paper</source>
        <translation>コピー用紙</translation>
    </message>
    <message>
        <source>Made-up example: an office supplier sells paper steadily, and pays for each delivery.</source>
        <translation>架空の例: 事務用品店が用紙を一定の速さで売り、配送のたびに費用を払います。</translation>
    </message>
    <message>
        <source>boxes</source>
        <translation>箱</translation>
    </message>
    <message>
        <source>Paint, with discounts</source>
        <translation>数量割引のある塗料</translation>
    </message>
    <message>
        <source>Made-up example: the price falls twice as the order grows, and stock costs 25% of its price a year.</source>
        <translation>架空の例: 発注量が増えると単価が2段階で下がり、在庫には年に価格の25%の費用がかかります。</translation>
    </message>
    <message>
        <source>tins</source>
        <translation>缶</translation>
    </message>
    <message>
        <source>Brackets, made in lots</source>
        <translation>ロット生産の金具</translation>
    </message>
    <message>
        <source>Made-up example: a press makes each lot over some days, and customers will wait a little.</source>
        <translation>架空の例: プレス機が数日かけて1ロットを作り、顧客は少しなら待ってくれます。</translation>
    </message>
    <message>
        <source>brackets</source>
        <translation>個</translation>
    </message>
    <message>
        <source>Gear housings</source>
        <translation>歯車箱</translation>
    </message>
    <message>
        <source>Made-up example: a machine shop knows its orders for twelve weeks, and pays to set up each batch.</source>
        <translation>架空の例: 機械工場で12週間の受注が決まっており、ロットごとに段取り費用がかかります。</translation>
    </message>
    <message>
        <source>housings</source>
        <translation>個</translation>
    </message>
    <message>
        <source>Rice, for restaurants</source>
        <translation>飲食店向けの米</translation>
    </message>
    <message>
        <source>Made-up example: a wholesaler wants to serve 98% of demand from stock, and its lorries are sometimes late.</source>
        <translation>架空の例: 卸売業者が需要の98%を在庫から満たそうとしています。トラックはときどき遅れます。</translation>
    </message>
    <message>
        <source>Pump seals</source>
        <translation>ポンプのシール</translation>
    </message>
    <message>
        <source>Made-up example: a slow spare part, for which each week of waiting has a price.</source>
        <translation>架空の例: 動きの遅い補修部品で、待たせると1週ごとに費用がかかります。</translation>
    </message>
    <message>
        <source>seals</source>
        <translation>個</translation>
    </message>
    <message>
        <source>Screws from one maker</source>
        <translation>同じメーカーのねじ</translation>
    </message>
    <message>
        <source>Made-up example: five sizes share the cost of each delivery.</source>
        <translation>架空の例: 5つのサイズで毎回の配送費用を分担します。</translation>
    </message>
    <message>
        <source>The order quantity and discounts</source>
        <translation>経済的発注量と数量割引</translation>
    </message>
    <message>
        <source>Order often, or order a lot?</source>
        <translation>こまめに発注するか、まとめて発注するか？</translation>
    </message>
    <message>
        <source>Demand runs at the steady rate $D$. Each order costs $K$, and a unit in stock costs $h$ a period. If you order $Q$ at a time, you place $D/Q$ orders a period, and hold $Q/2$ on average:

$$C(Q) = K\frac{D}{Q} + h\frac{Q}{2}$$

One part falls as the other rises. The sum is least where they are equal, at the **economic order quantity**:

$$Q^* = \sqrt{2KD/h}$$

The curve is flat near its lowest point, so a rough $Q$ costs little.

A supplier may offer a lower price for a large order. Then the purchases count too. Find the best quantity that each price allows, and compare the totals.
</source>
        <translation>需要は一定の率 $D$ で続きます。1回の発注費用は $K$、在庫1単位の費用は1期あたり $h$ です。$Q$ ずつ発注すると、1期の発注回数は $D/Q$、平均在庫は $Q/2$ です。

$$C(Q) = K\frac{D}{Q} + h\frac{Q}{2}$$

一方が減ると他方が増えます。合計が最小になるのは両者が等しいときで、これが**経済的発注量**です。

$$Q^* = \sqrt{2KD/h}$$

曲線は最小点の近くで平らなので、$Q$ が大まかでも損はわずかです。

大口の発注には単価が割り引かれることがあります。その場合は購入費も考慮します。単価ごとに許される最適な量を求め、合計を比べます。
</translation>
    </message>
    <message>
        <source>Tins of paint</source>
        <translation>缶入りの塗料</translation>
    </message>
    <message>
        <source>Made-up figures, for a lesson.</source>
        <translation>レッスン用の架空の数値です。</translation>
    </message>
    <message>
        <source>Demand grows fourfold, to {{demand_rate}}. What does the time between orders do?</source>
        <translation>需要が4倍の{{demand_rate}}になります。発注間隔はどうなりますか？</translation>
    </message>
    <message>
        <source>The quantity only doubles, so it lasts half as long. Large firms hold less stock for each unit that they sell.</source>
        <translation>発注量は2倍にしかならないので、もつ期間は半分です。規模が大きいほど、販売量あたりの在庫は少なくて済みます。</translation>
    </message>
    <message>
        <source>The lead time becomes {{lead_time}} years. What does the order quantity do?</source>
        <translation>リードタイムが{{lead_time}}年になります。発注量はどうなりますか？</translation>
    </message>
    <message>
        <source>With known demand, a lead time changes when you order, and not how much.</source>
        <translation>需要が既知なら、リードタイムで変わるのは発注の時期だけで、量は変わりません。</translation>
    </message>
    <message>
        <source>The price of 10 falls to 9.80 for orders of 500 or more. What does the order quantity do?</source>
        <translation>500以上を発注すると、単価が10から9.80に下がります。発注量はどうなりますか？</translation>
    </message>
    <message>
        <source>The discount saves 240 a year. Orders of 500 add only 135 to ordering and holding, so it pays to order just enough for it.</source>
        <translation>割引で年に240を節約できます。500ずつ発注しても発注と保持の費用は135しか増えないので、割引に必要な量をちょうど発注するのが得です。</translation>
    </message>
    <message>
        <source>Demand is {{demand_rate}} a year, an order costs {{order_cost}}, and holding a unit costs {{holding_cost}} a year. What is the economic order quantity?</source>
        <translation>年間需要は{{demand_rate}}、1回の発注費用は{{order_cost}}、1単位の年間保持費用は{{holding_cost}}です。経済的発注量はいくつですか？</translation>
    </message>
    <message>
        <source>Put the three figures into the square root.</source>
        <translation>3つの数値を平方根の式に代入します。</translation>
    </message>
    <message>
        <source>Demand is {{demand_rate}} a year, an order costs {{order_cost}}, and holding a unit costs 2 a year. The price is 10, or 9.80 for all units of an order of {{price_breaks.from.1}} or more. What is the least cost of a year, with purchases?</source>
        <translation>年間需要は{{demand_rate}}、1回の発注費用は{{order_cost}}、1単位の年間保持費用は2です。単価は10ですが、{{price_breaks.from.1}}以上を発注すると全量が9.80になります。購入費を含む年間の最小費用はいくつですか？</translation>
    </message>
    <message>
        <source>Compare the economic order quantity at the full price with the smallest order that earns the discount.</source>
        <translation>通常価格での経済的発注量と、割引を受けられる最小の発注量を比べます。</translation>
    </message>
    <message>
        <source>Demand is known but uneven. Which weeks need an order?</source>
        <translation>需要は既知ですが不均一です。どの週に発注しますか？</translation>
    </message>
    <message>
        <source>When demand differs by week, no single order quantity fits. Wagner and Whitin showed that a best plan orders only when the stock is 0. So each lot covers a whole number of weeks, and only the weeks with an order must be chosen.

Let $F(t)$ be the least cost of the first $t$ weeks. If the last order comes in week $i$, then

$$F(t) = \min_i \left[ F(i-1) + K + h \sum_{j=i}^{t} (j-i) d_j \right]$$

The **Derivation** page fills in this table.

Rules of thumb look only one lot ahead. **Silver–Meal** extends a lot while its cost per week falls, and **least unit cost** while its cost per unit falls. They are often right, but they cannot see what follows.
</source>
        <translation>需要が週ごとに違うと、1つの発注量では対応できません。Wagner と Whitin は、在庫が0のときだけ発注する最適計画があることを示しました。各ロットは整数の週数をまかなうので、発注する週だけを選べば十分です。

最初の $t$ 週の最小費用を $F(t)$ とします。最後の発注が第 $i$ 週なら、次の式が成り立ちます。

$$F(t) = \min_i \left[ F(i-1) + K + h \sum_{j=i}^{t} (j-i) d_j \right]$$

**導出**のページで、この表を確認できます。

簡便法は1ロット先しか見ません。**シルバー・ミール法**は1週あたりの費用が下がる間、**最小単位費用法**は1単位あたりの費用が下がる間、ロットを延ばします。最適になることも多いのですが、その先は見通せません。
</translation>
    </message>
    <message>
        <source>An order costs {{order_cost}} instead of 100. What does the number of orders do?</source>
        <translation>1回の発注費用が100から{{order_cost}}になります。発注回数はどうなりますか？</translation>
    </message>
    <message>
        <source>Dearer orders make it worth holding stock for longer, so the lots grow.</source>
        <translation>発注が高くつくほど長く保持する価値があるので、ロットは大きくなります。</translation>
    </message>
    <message>
        <source>Both costs double. What does the number of orders do?</source>
        <translation>両方の費用が2倍になります。発注回数はどうなりますか？</translation>
    </message>
    <message>
        <source>Every plan costs twice as much, so the same plan wins. Only the ratio of the two costs matters.</source>
        <translation>どの計画も費用が2倍になるので、最適な計画は同じです。重要なのは2つの費用の比だけです。</translation>
    </message>
    <message>
        <source>The demand of the last week, 40, is cancelled. What does Silver–Meal&apos;s extra cost over the optimum do?</source>
        <translation>最終週の需要40が取り消されます。Silver–Meal 法と最適解の費用の差はどうなりますか？</translation>
    </message>
    <message>
        <source>The rule had left the last week to pay for an order of its own. It never looks beyond the lot that it is building.</source>
        <translation>この方法は、最終週のためだけに発注していました。作っているロットより先は見ないからです。</translation>
    </message>
    <message>
        <source>Four weeks have the demands {{demand}}. An order costs {{order_cost}}, and a unit left at the end of a week costs 1. What does the Silver–Meal plan cost?</source>
        <translation>4週間の需要は{{demand}}です。1回の発注費用は{{order_cost}}、週末に残った1単位の費用は1です。Silver–Meal 法の計画の費用はいくつですか？</translation>
    </message>
    <message>
        <source>Divide the cost of a lot by the weeks that it covers. Stop before the week that makes this rise.</source>
        <translation>ロットの費用を、まかなう週数で割ります。この値が増える週の手前で止めます。</translation>
    </message>
    <message>
        <source>Five weeks have the demands {{demand}}. An order costs {{order_cost}}, and a unit left at the end of a week costs 1. What is the least total cost?</source>
        <translation>5週間の需要は{{demand}}です。1回の発注費用は{{order_cost}}、週末に残った1単位の費用は1です。最小の総費用はいくつですか？</translation>
    </message>
    <message>
        <source>Work out $F(1)$, and then each next $F(t)$ from those before it.</source>
        <translation>$F(1)$ を求め、それまでの値から次の $F(t)$ を順に求めます。</translation>
    </message>
    <message>
        <source>Forecasting</source>
        <translation>需要予測</translation>
    </message>
    <message>
        <source>How much should the latest month count?</source>
        <translation>直近の月をどれだけ重視すべきでしょう？</translation>
    </message>
    <message>
        <source>A **moving average** forecasts by the mean of the last $n$ periods. **Exponential smoothing** moves the forecast a share $\alpha$ of the way towards each new demand:

$$F_{t+1} = F_t + \alpha (D_t - F_t)$$

A small $\alpha$ calms the noise, but is slow to follow a real change. Neither method can run ahead of the data, so both lag behind a trend. **Holt&apos;s method** smooths the trend as well.

Judge a method by its errors on periods that it had not yet seen. The **MAD** is their mean size. The **bias** is their mean with the sign, and shows a forecast that is wrong on one side.
</source>
        <translation>**移動平均法**は、直近 $n$ 期の平均で予測します。**指数平滑法**は、新しい需要に向けて予測を割合 $\alpha$ だけ動かします。

$$F_{t+1} = F_t + \alpha (D_t - F_t)$$

$\alpha$ が小さいと偶然の変動は抑えられますが、本当の変化への追従は遅くなります。どちらの方法もデータの先へは進めないため、傾向があると遅れます。**ホルト法**は傾向も平滑化します。

方法の良し悪しは、まだ見ていなかった期の誤差で判断します。**MAD** は誤差の大きさの平均です。**偏り**は符号つきの平均で、予測が片側に外れていることを示します。
</translation>
    </message>
    <message>
        <source>A growing product</source>
        <translation>成長中の製品</translation>
    </message>
    <message>
        <source>Sales are growing. $\alpha$ rises from 0.2 to {{method.alpha}}. What does the MAD do?</source>
        <translation>売上は伸びています。$\alpha$ を0.2から{{method.alpha}}に上げます。MAD はどうなりますか？</translation>
    </message>
    <message>
        <source>The forecast now follows the growth more closely, so it lags less.</source>
        <translation>予測が伸びによく追従するようになり、遅れが小さくなります。</translation>
    </message>
    <message>
        <source>Now sales only vary around a steady level. Again $\alpha$ rises from 0.2 to {{method.alpha}}. What does the MAD do?</source>
        <translation>今度は売上が一定の水準のまわりでばらつくだけです。再び $\alpha$ を0.2から{{method.alpha}}に上げます。MAD はどうなりますか？</translation>
    </message>
    <message>
        <source>The forecast now chases noise. The best weight depends on how much of each change lasts.</source>
        <translation>予測が偶然の変動を追いかけてしまいます。最適な重みは、変化のうちどれだけが持続するかで決まります。</translation>
    </message>
    <message>
        <source>Sales are growing again. Holt&apos;s method takes the place of simple smoothing. What does the MAD do?</source>
        <translation>再び売上が伸びている場合です。単純な平滑法をホルト法に替えます。MAD はどうなりますか？</translation>
    </message>
    <message>
        <source>It learns the growth of a month and adds it, so it no longer trails behind.</source>
        <translation>1か月あたりの伸びを学習して加えるので、遅れがなくなります。</translation>
    </message>
    <message>
        <source>Five months sold {{history.values}}. What does a moving average of three months forecast for the next?</source>
        <translation>5か月の売上は{{history.values}}でした。3か月の移動平均による翌月の予測はいくつですか？</translation>
    </message>
    <message>
        <source>Only the last three months count.</source>
        <translation>使うのは直近の3か月だけです。</translation>
    </message>
    <message>
        <source>Four months sold {{history.values}}. The forecast for the first was 100, and $\alpha$ = {{method.alpha}}. What does exponential smoothing forecast for the fifth?</source>
        <translation>4か月の売上は{{history.values}}でした。最初の月の予測は100で、$\alpha$ = {{method.alpha}}です。指数平滑法による5か月目の予測はいくつですか？</translation>
    </message>
    <message>
        <source>Update the forecast four times, once after each month.</source>
        <translation>各月の後に1回ずつ、予測を4回更新します。</translation>
    </message>
    <message>
        <source>The newsvendor</source>
        <translation>新聞売り子問題</translation>
    </message>
    <message>
        <source>Demand averages 100. Why not order 100?</source>
        <translation>需要は平均100。なぜ100を発注しないのでしょう？</translation>
    </message>
    <message>
        <source>A stall buys papers once, in the morning. Demand $B$ is normal, with a mean of {{demand.mean}} and an sd of {{demand.sd}}. Each paper left over costs $h$ = {{holding_cost}}, and each one short costs $p$ = {{shortage_cost}}.

Suppose you have $z$ papers, and think of taking one more. It is left over with the chance $\Phi(z) = P(B \le z)$, and then costs $h$. Otherwise it saves $p$. So it pays while

$$h\,\Phi(z) &lt; p\,(1 - \Phi(z))$$

and the best level $S$ is where the two sides meet:

$$\Phi(S) = \frac{p}{p + h}$$

Here that ratio is 0.8. A normal draw stays below its mean plus 0.84 sd with that chance, so $S$ is about 117.

Find that level in the plot of the expected cost. Is it dearer to be 20 too low, or 20 too high?
</source>
        <translation>ある売店は、朝に1回だけ新聞を仕入れます。需要 $B$ は平均{{demand.mean}}、標準偏差{{demand.sd}}の正規分布に従います。売れ残りは1部につき $h$ = {{holding_cost}}、不足は1部につき $p$ = {{shortage_cost}}の費用になります。

いま $z$ 部あるとして、もう1部仕入れるかを考えます。その1部は確率 $\Phi(z) = P(B \le z)$ で売れ残り、費用 $h$ がかかります。そうでなければ $p$ を節約できます。したがって、得になるのは

$$h\,\Phi(z) &lt; p\,(1 - \Phi(z))$$

の間で、最適な在庫水準 $S$ は両辺が等しくなるところです。

$$\Phi(S) = \frac{p}{p + h}$$

ここではこの比は0.8です。正規分布では「平均＋0.84×標準偏差」以下になる確率が0.8なので、$S$ は約117です。

期待費用のグラフでこの水準を探してください。20少ないのと20多いのとでは、どちらが高くつきますか？</translation>
    </message>
    <message>
        <source>A paper stall</source>
        <translation>新聞の売店</translation>
    </message>
    <message>
        <source>papers</source>
        <translation>部</translation>
    </message>
    <message>
        <source>The shortage cost goes from 4 to {{shortage_cost}}. What does the best level do?</source>
        <translation>品切れ費用が4から{{shortage_cost}}になります。最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>The ratio is now 0.9, so you accept running out on one day in ten, not one in five.</source>
        <translation>比は0.9になりました。品切れを5日に1日ではなく、10日に1日まで減らすことになります。</translation>
    </message>
    <message>
        <source>Both costs double. What does the best level do?</source>
        <translation>両方の費用が2倍になります。最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>Only the ratio of the costs matters. The expected cost doubles, and its lowest point stays where it was.</source>
        <translation>効くのは費用の比だけです。期待費用は2倍になりますが、その最小点は動きません。</translation>
    </message>
    <message>
        <source>Now a shortage costs only {{shortage_cost}}, less than a leftover. Demand becomes twice as uncertain. What does the best level do?</source>
        <translation>今度は品切れ費用が{{shortage_cost}}で、売れ残りより安い場合です。需要のばらつきが2倍になると、最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>With a ratio of 0.2 the level lies below the mean, and more uncertainty pushes it further down. Uncertainty does not always call for more stock.</source>
        <translation>比が0.2なら在庫水準は平均より下にあり、ばらつきが増えるとさらに下がります。不確実なら在庫を増やす、とは限りません。</translation>
    </message>
    <message>
        <source>Demand is normal, with a mean of {{demand.mean}} and an sd of {{demand.sd}}. A leftover costs 1, and a shortage {{shortage_cost}}. What is the best level?</source>
        <translation>需要は平均{{demand.mean}}、標準偏差{{demand.sd}}の正規分布です。売れ残りの費用は1、品切れ費用は{{shortage_cost}}です。最適な在庫水準はいくつですか？</translation>
    </message>
    <message>
        <source>Take the normal quantile of $p/(p+h)$, multiply it by the sd, and add the mean.</source>
        <translation>$p/(p+h)$ に対する標準正規分布の分位点を求め、標準偏差を掛けて平均を足します。</translation>
    </message>
    <message>
        <source>Demand is uniform from 0 to {{demand.high}}, and a leftover costs 1. A careful manager orders {{target}}. Which shortage cost makes that the best level?</source>
        <translation>需要は0から{{demand.high}}までの一様分布で、売れ残りの費用は1です。店長はよく考えて{{target}}を発注しました。これが最適になる品切れ費用はいくつですか？</translation>
    </message>
    <message>
        <source>Here $\Phi(S)$ is $S$ divided by the highest demand. Solve $\Phi(S) = p/(p+1)$ for $p$.</source>
        <translation>ここでは $\Phi(S)$ は $S$ を需要の最大値で割ったものです。$\Phi(S) = p/(p+1)$ を $p$ について解きます。</translation>
    </message>
    <message>
        <source>Why the time of sale matters</source>
        <translation>売れる時刻が大切な理由</translation>
    </message>
    <message>
        <source>Two shops sell the same each day. Why should they hold different stock?</source>
        <translation>1日の販売量が同じ2つの店。なぜ在庫を変えるべきなのでしょう？</translation>
    </message>
    <message>
        <source>The textbook charges for the stock that is left once all the day&apos;s demand is in. But goods take up room, and customers wait, for only a part of the day.

Kodama lets demand $B$ arrive along a **pattern** $g$: by the fraction $u$ of the day, $B\,g(u)$ has been asked for. Costs are charged on the day&apos;s average stock and average backlog.

An average over the day is the same as one look at a random moment $U$. What has been asked for by then is the **equivalent demand**

$$Y = B\,g(U)$$

His Theorem 3 says that the day costs just what a newsvendor would pay who faced $Y$. With $\Gamma(z) = P(Y \le z)$, the best level has

$$\Gamma(S) = \frac{p}{p + h}$$

The Demand plot shows both $B$ and $Y$. They start out the same, as all sales come at the day&apos;s start. Drag a point of the pattern in the form, and watch them part.
</source>
        <translation>教科書では、1日の需要がすべて発生した後に残る在庫に費用をかけます。しかし、品物が場所を取るのも客が待つのも、1日のうちの一部にすぎません。

児玉は、需要 $B$ が **需要形態** $g$ に沿って発生すると考えます。1日の割合 $u$ までに発生する需要は $B\,g(u)$ です。費用は、期平均在庫量と期平均在庫不足量にかかります。

1日の平均をとることは、ランダムな時点 $U$ に1回だけ見ることと同じです。その時点までの需要を **等価需要** と呼びます。

$$Y = B\,g(U)$$

定理3によれば、1日の費用は、需要 $Y$ に直面する新聞売り子の費用とちょうど同じです。$\Gamma(z) = P(Y \le z)$ とすると、最適な在庫水準は次を満たします。

$$\Gamma(S) = \frac{p}{p + h}$$

「需要」のグラフには $B$ と $Y$ の両方があります。最初は販売がすべて期首に起こるので、2つは同じです。フォームで需要形態の点をドラッグし、2つが離れる様子を見てください。</translation>
    </message>
    <message>
        <source>A bakery</source>
        <translation>パン屋</translation>
    </message>
    <message>
        <source>loaves</source>
        <translation>斤</translation>
    </message>
    <message>
        <source>Sales no longer all come at the start. They come evenly through the day. What does the best level do?</source>
        <translation>販売が期首に一括ではなく、1日を通して一様に起こるようになります。最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>A shortage now begins late in the day and lasts a short time, while spare stock is held all day. See above the plots what the textbook&apos;s level would cost you.</source>
        <translation>品切れは1日の終わりごろに始まって短時間で済みますが、余分な在庫は1日中保持されます。教科書の在庫水準だといくらかかるか、グラフの上で確かめてください。</translation>
    </message>
    <message>
        <source>Sales move from even to late, with $g(u) = u^3$. What does the best level do?</source>
        <translation>販売が一様から遅めの $g(u) = u^3$ に変わります。最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>The later the sales, the smaller $Y$ is. Stock for the evening rush would lie idle for most of the day.</source>
        <translation>販売が遅いほど $Y$ は小さくなります。夕方の混雑のための在庫は、1日の大半を眠って過ごすことになります。</translation>
    </message>
    <message>
        <source>Demand is now exactly 100, and comes evenly. The shortage cost goes from 4 to {{shortage_cost}}. What does the best level do?</source>
        <translation>今度は需要がちょうど100で、一様に発生します。品切れ費用が4から{{shortage_cost}}になると、最適な在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>The textbook would order 100 at any cost. But $Y$ is uniform from 0 to 100, so it pays to let the last customers wait.</source>
        <translation>教科書なら、費用によらず100を発注します。しかし $Y$ は0から100までの一様分布なので、最後の客には待ってもらうほうが得です。</translation>
    </message>
    <message>
        <source>Demand is exactly {{demand.mean}}, and comes evenly. Holding costs 1, and a shortage {{shortage_cost}}. What is the best level?</source>
        <translation>需要はちょうど{{demand.mean}}で、一様に発生します。在庫保持費用は1、品切れ費用は{{shortage_cost}}です。最適な在庫水準はいくつですか？</translation>
    </message>
    <message>
        <source>With $g(u) = u$ and a known demand $b$, $\Gamma(z) = z/b$.</source>
        <translation>$g(u) = u$ で需要 $b$ が既知なら、$\Gamma(z) = z/b$ です。</translation>
    </message>
    <message>
        <source>Demand is exactly {{demand.mean}}, with the pattern $g(u) = u^k$. Holding costs 1, and a shortage 4. The best level is {{target}}. What is $k$?</source>
        <translation>需要はちょうど{{demand.mean}}で、需要形態は $g(u) = u^k$ です。在庫保持費用は1、品切れ費用は4で、最適な在庫水準は{{target}}でした。$k$ はいくつですか？</translation>
    </message>
    <message>
        <source>The stock should last for 0.8 of the day, so $S = b \cdot 0.8^k$.</source>
        <translation>在庫は1日の0.8だけもてばよいので、$S = b \cdot 0.8^k$ です。</translation>
    </message>
    <message>
        <source>Safety stock and two kinds of service</source>
        <translation>安全在庫と2種類のサービス率</translation>
    </message>
    <message>
        <source>What does “95% service” mean?</source>
        <translation>「サービス率95%」とは何を意味するのでしょう？</translation>
    </message>
    <message>
        <source>You order $Q$ when the stock on hand and on order falls to $r$. Demand in the lead time has the mean $\mu$ and the sd $\sigma$. What $r$ holds above $\mu$ is the **safety stock**.

The **cycle service level** is the chance that an order arrives before the stock runs out. For normal demand,

$$r = \mu + z\sigma$$

where $z$ is 1.28 for 90%, 1.645 for 95%, and 2.33 for 99%.

The **fill rate** is the share of demand that is served at once. With $n(r)$ the mean shortage in a cycle, it is about

$$1 - n(r)/Q$$

The first counts bad cycles, and the second counts units. A bad cycle usually misses only a few units, so the fill rate is often far higher.
</source>
        <translation>手持ち在庫と発注残の合計が $r$ まで減ったら、$Q$ を発注します。リードタイム中の需要の平均は $\mu$、標準偏差は $\sigma$ です。$r$ が $\mu$ を上回る分が**安全在庫**です。

**サイクルサービス率**は、在庫が尽きる前に入荷する確率です。正規分布の需要では次のようになります。

$$r = \mu + z\sigma$$

$z$ は、90%なら1.28、95%なら1.645、99%なら2.33です。

**充足率**は、すぐに満たされる需要の割合です。1サイクルの平均品切れ量を $n(r)$ とすると、およそ次の値です。

$$1 - n(r)/Q$$

前者は品切れのあったサイクルを数え、後者は数量を数えます。品切れが起きても不足はたいてい少量なので、充足率のほうがずっと高いことがよくあります。
</translation>
    </message>
    <message>
        <source>Bags of rice</source>
        <translation>袋入りの米</translation>
    </message>
    <message>
        <source>The lead time grows from 1 week to {{lead_time}}. What does the safety stock do?</source>
        <translation>リードタイムが1週から{{lead_time}}週に延びます。安全在庫はどうなりますか？</translation>
    </message>
    <message>
        <source>It doubles, and does not grow fourfold. Good and bad weeks partly cancel, so the sd grows with the square root of time.</source>
        <translation>4倍ではなく2倍になります。売れる週と売れない週が一部打ち消し合うため、標準偏差は時間の平方根に比例します。</translation>
    </message>
    <message>
        <source>You order {{order_quantity}} at a time instead of 200. What does the fill rate do?</source>
        <translation>1回の発注量を200から{{order_quantity}}にします。充足率はどうなりますか？</translation>
    </message>
    <message>
        <source>Each cycle is as risky as before, but there are fewer cycles. Large orders protect the fill rate without any safety stock.</source>
        <translation>各サイクルのリスクは同じですが、サイクルの回数が減ります。発注量が大きいと、安全在庫がなくても充足率は高くなります。</translation>
    </message>
    <message>
        <source>The target stays at 90%, but now means the fill rate. What does the safety stock do?</source>
        <translation>目標は90%のままですが、充足率の意味に変えます。安全在庫はどうなりますか？</translation>
    </message>
    <message>
        <source>A safety stock below 0 means that you plan to run out just before each delivery, and still serve 90% of demand at once. Mixing up the two kinds of service can fill a warehouse.</source>
        <translation>安全在庫が負とは、毎回の入荷の直前に品切れになる計画ですが、それでも需要の90%はすぐに満たせるということです。2種類のサービス率を混同すると、倉庫があふれかねません。</translation>
    </message>
    <message>
        <source>Weekly demand is normal, with a mean of {{demand.mean}} and an sd of {{demand.sd}}. The lead time is {{lead_time}} weeks. Which reorder point gives a cycle service level of 95%?</source>
        <translation>週の需要は平均{{demand.mean}}、標準偏差{{demand.sd}}の正規分布で、リードタイムは{{lead_time}}週です。サイクルサービス率が95%になる発注点はいくつですか？</translation>
    </message>
    <message>
        <source>Multiply the mean by the lead time, and the sd by its square root.</source>
        <translation>平均にはリードタイムを、標準偏差にはその平方根を掛けます。</translation>
    </message>
    <message>
        <source>The form holds your figures, with a cycle service level of 90%. Change the aim to a fill rate of 90%. What is the reorder point then?</source>
        <translation>フォームにはあなたの数値と、サイクルサービス率90%が入っています。目標を充足率90%に変えてください。発注点はいくつになりますか？</translation>
    </message>
    <message>
        <source>The aim is under “Service” in the form.</source>
        <translation>目標はフォームの「サービス」にあります。</translation>
    </message>
    <message>
        <source>One period at a time</source>
        <translation>1期ずつ考える</translation>
    </message>
    <message>
        <source>Why order more when more periods are left?</source>
        <translation>残りの期が多いほど多く発注するのは、なぜでしょう？</translation>
    </message>
    <message>
        <source>Let $f_n(x)$ be the least expected cost of $n$ periods that start with the stock $x$. With none left, $f_0 = 0$.

Raising the stock to $z$ costs $c$ a unit. Then come this period&apos;s holding and shortage, $L(z)$, and the future, discounted by $\alpha$:

$$G_n(z) = cz + L(z) + \alpha\,E f_{n-1}(z - B)$$

$$f_n(x) = \min_{z \ge x} G_n(z) - cx$$

$G_n$ is convex, and so has one lowest point $S_n$. Below it, order up to it. Above it, order nothing. That is Kodama&apos;s Theorem 1.

In the last period a leftover is wasted. Earlier, it saves buying a unit next time. So $S_n$ never falls as $n$ grows, which is his Theorem 2.

The Derivation page starts at the last period. Press **One step back in time** a few times. Watch $G$, its lowest point, and the rule that forms.
</source>
        <translation>期首在庫量が $x$ のときの、$n$ 期間の最小期待費用を $f_n(x)$ とします。残りの期がなければ $f_0 = 0$ です。

在庫を $z$ まで増やすには、1単位につき $c$ かかります。さらに今期の保持と品切れの費用 $L(z)$ と、$\alpha$ で割り引いた将来の費用がかかります。

$$G_n(z) = cz + L(z) + \alpha\,E f_{n-1}(z - B)$$

$$f_n(x) = \min_{z \ge x} G_n(z) - cx$$

$G_n$ は凸なので、最小点 $S_n$ が1つあります。在庫がそれより少なければそこまで補充し、多ければ発注しません。これが児玉の定理1です。

最終期の売れ残りは無駄になります。それより前なら、次の期に1単位買わずに済みます。したがって $n$ が増えても $S_n$ は減りません。これが定理2です。

「導出」のページは最終期から始まります。 **1期さかのぼる** を何回か押して、$G$ とその最小点、そしてルールができていく様子を見てください。</translation>
    </message>
    <message>
        <source>Flour for six weeks</source>
        <translation>6週間分の小麦粉</translation>
    </message>
    <message>
        <source>You plan for two weeks instead of one. What does the first week&apos;s level do?</source>
        <translation>計画期間を1週から2週にします。最初の週の在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>A leftover of the first week now has a use. Take one step back in time to see the new level.</source>
        <translation>最初の週の売れ残りに使い道ができました。1期さかのぼると、新しい在庫水準が見られます。</translation>
    </message>
    <message>
        <source>You plan for {{periods}} weeks instead of 6. What does the level of the **last** week do?</source>
        <translation>計画期間を6週から{{periods}}週にします。 **最後** の週の在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>The recursion starts from the end. What is best with one week left does not depend on how many came before.</source>
        <translation>漸化式は終わりから始まります。残り1週での最適な決定は、その前に何週あったかによりません。</translation>
    </message>
    <message>
        <source>You plan for {{periods}} weeks instead of 12. What does the **first** week&apos;s level do, to within 0.5%?</source>
        <translation>計画期間を12週から{{periods}}週にします。 **最初** の週の在庫水準はどうなりますか？0.5%以内の差は無視します。</translation>
    </message>
    <message>
        <source>Drag the slider to the right: the levels settle. Far from the end, a leftover only loses the interest $c\,(1 - \alpha)$.</source>
        <translation>スライダーを右へ動かすと、在庫水準が落ち着いていきます。終わりから遠ければ、売れ残りで失うのは利子 $c\,(1 - \alpha)$ だけです。</translation>
    </message>
    <message>
        <source>One week is left. Demand is exponential with the mean $\mu$ = {{demand.mean}}, and $c$ = {{purchase_cost}}, $h$ = 1, $p$ = 12. What is the best level?</source>
        <translation>残りは1週です。需要は平均 $\mu$ = {{demand.mean}}の指数分布で、$c$ = {{purchase_cost}}、$h$ = 1、$p$ = 12です。最適な在庫水準はいくつですか？</translation>
    </message>
    <message>
        <source>The slope of $G_1$ is 0 where $\Phi(S) = (p - c)/(p + h)$, and $\Phi(S) = 1 - e^{-S/\mu}$.</source>
        <translation>$G_1$ の傾きが0になるのは $\Phi(S) = (p - c)/(p + h)$ のところで、$\Phi(S) = 1 - e^{-S/\mu}$ です。</translation>
    </message>
    <message>
        <source>The horizon is infinite. Demand is exponential with the mean $\mu$ = {{demand.mean}}, and $c$ = {{purchase_cost}}, $h$ = 1, $p$ = 12, $\alpha$ = 0.95. What is the best level?</source>
        <translation>計画期間は無限です。需要は平均 $\mu$ = {{demand.mean}}の指数分布で、$c$ = {{purchase_cost}}、$h$ = 1、$p$ = 12、$\alpha$ = 0.95です。最適な在庫水準はいくつですか？</translation>
    </message>
    <message>
        <source>As in the last exercise, with $c\,(1 - \alpha)$ in the place of $c$.</source>
        <translation>前の演習の $c$ を $c\,(1 - \alpha)$ に置き換えます。</translation>
    </message>
    <message>
        <source>Order costs and (s, S)</source>
        <translation>発注費用と (s, S) 政策</translation>
    </message>
    <message>
        <source>Stock is below its best level. Why wait?</source>
        <translation>在庫が最適な水準を下回っています。なぜ待つのでしょう？</translation>
    </message>
    <message>
        <source>Now each order costs $K$, however small it is. Let $G(z)$ be the cost of starting a period with $z$, and $S$ its lowest point.

From the stock $x$, you can stay and pay $G(x)$, or order and pay $K + G(S)$. Staying is cheaper until the stock has fallen to the **reorder point** $s$, where

$$G(s) = K + G(S)$$

So the rule has two levels: at $s$ or below, order up to $S$. In the plot of the expected cost, the dashed line is $K$, and it meets the curve at $s$.

The gap between the two levels is of the size of the economic order quantity, for a mean demand $\mu$:

$$S - s \approx \sqrt{2K\mu / h}$$

If demand is known and shortages are dear, an order comes only when the shelf is empty, and covers a whole number of periods. That is Wagner and Whitin&apos;s rule, and the same recursion finds it.
</source>
        <translation>今度は、どんなに少量でも発注のたびに $K$ かかります。在庫 $z$ で期を始める費用を $G(z)$、その最小点を $S$ とします。

在庫が $x$ のとき、そのままなら $G(x)$、発注すれば $K + G(S)$ かかります。在庫が **発注点** $s$ に下がるまでは、そのままのほうが安く済みます。

$$G(s) = K + G(S)$$

したがってルールには2つの水準があります。$s$ 以下になったら $S$ まで補充します。期待費用のグラフでは破線が $K$ で、曲線と $s$ で交わります。

2つの水準の差は、平均需要を $\mu$ とした経済的発注量と同じくらいの大きさです。

$$S - s \approx \sqrt{2K\mu / h}$$

需要が既知で品切れが高くつく場合、発注は棚が空のときだけ行われ、ちょうど整数個の期をまかないます。これがワグナー・ウィティンのルールで、同じ漸化式から得られます。</translation>
    </message>
    <message>
        <source>Spare filters</source>
        <translation>交換用フィルター</translation>
    </message>
    <message>
        <source>An order costs {{order_cost}} instead of 100. What does the gap $S - s$ do?</source>
        <translation>1回の発注費用が100から{{order_cost}}になります。差 $S - s$ はどうなりますか？</translation>
    </message>
    <message>
        <source>Four times the cost gives about twice the gap, as the square root says.</source>
        <translation>平方根の式のとおり、費用が4倍になると差は約2倍になります。</translation>
    </message>
    <message>
        <source>Again, an order costs {{order_cost}} instead of 100. What does the reorder point $s$ do?</source>
        <translation>同じく、1回の発注費用が100から{{order_cost}}になります。発注点 $s$ はどうなりますか？</translation>
    </message>
    <message>
        <source>With long cycles the shelf runs low less often, so you can risk more each time. Safety stock and order size should not be set apart.</source>
        <translation>サイクルが長いと在庫が少なくなる機会が減るので、1回ごとのリスクは大きく取れます。安全在庫と発注量は別々に決めるべきではありません。</translation>
    </message>
    <message>
        <source>Plan for four days, with a demand of 50 a day and a very high shortage cost. The sd falls from 15 to 0. What does the expected cost do?</source>
        <translation>4日間を計画します。需要は1日50で、品切れ費用は非常に高いとします。標準偏差が15から0になると、期待費用はどうなりますか？</translation>
    </message>
    <message>
        <source>Two orders of 100 each, and 50 held over two nights: 2 × 100 + 2 × 50 = {{after}}. All the rest of the {{before}} was the price of not knowing.</source>
        <translation>100ずつ2回発注し、50を2晩保持します。2 × 100 + 2 × 50 = {{after}}です。{{before}}のうち残りはすべて、需要がわからないことの代償でした。</translation>
    </message>
    <message>
        <source>Four days have the known demands {{demand.0.mean}}, {{demand.1.mean}}, {{demand.2.mean}} and {{demand.3.mean}}. An order costs {{order_cost}}, and a unit held overnight costs 1. You start with nothing, and must never be short. What is the least total cost?</source>
        <translation>4日間の需要は既知で、{{demand.0.mean}}、{{demand.1.mean}}、{{demand.2.mean}}、{{demand.3.mean}}です。1回の発注費用は{{order_cost}}、1単位を1晩保持する費用は1です。在庫0から始め、品切れは許されません。最小の総費用はいくつですか？</translation>
    </message>
    <message>
        <source>The first day needs an order. Each of the other three has one or not, so there are eight plans to compare.</source>
        <translation>初日には発注が必要です。残りの3日はそれぞれ発注するかしないかなので、8通りの計画を比べます。</translation>
    </message>
    <message>
        <source>The form holds your figures: a mean demand of {{demand.mean}}, and {{order_cost}} for an order. What is the gap $S - s$? Compare it with the square root.</source>
        <translation>フォームにはあなたの数値（平均需要{{demand.mean}}、1回の発注費用{{order_cost}}）が入っています。差 $S - s$ はいくつですか？平方根の式とも比べてみましょう。</translation>
    </message>
    <message>
        <source>Both levels are in the sentence at the top of the answer.</source>
        <translation>2つの水準は、どちらも解の一番上の文にあります。</translation>
    </message>
    <message>
        <source>Packs and shelf life</source>
        <translation>入数と販売期限</translation>
    </message>
    <message>
        <source>What if you cannot order just what you want, or keep it?</source>
        <translation>好きな量を発注できず、長く置くこともできないとしたら？</translation>
    </message>
    <message>
        <source>Suppliers sell in **packs**. With packs of $q$, the stock after an order cannot be held at one level. It is spread over $q$ neighbouring levels, and the best rule centres that spread on the cheapest ones. Small packs cost little, since the cost curve is flat near its lowest point. Packs that hold several days of demand cost a lot.

Food has a **shelf life**. What is not sold in time is thrown away, so a unit of safety stock may be lost as well as held.

The two limits work against each other. A pack that outlasts the shelf life makes waste certain.
</source>
        <translation>仕入先は決まった**入数**で販売します。入数が $q$ だと、発注後の在庫を1つの水準にはそろえられません。在庫は隣り合う $q$ 個の水準に散らばり、最適なルールはその範囲を費用の最も低い所に合わせます。費用曲線は最小点の近くで平らなので、小さな入数の損はわずかです。何日分もの需要が入る入数は高くつきます。

食品には**販売期限**があります。期限内に売れなければ廃棄するので、安全在庫は保持費用がかかるうえに、失われることもあります。

この2つの制約は互いを厳しくします。販売期限内に売り切れない入数では、廃棄は避けられません。
</translation>
    </message>
    <message>
        <source>Yoghurt</source>
        <translation>ヨーグルト</translation>
    </message>
    <message>
        <source>Yoghurt now comes in packs of {{pack_size}}. What does the cost do?</source>
        <translation>ヨーグルトが{{pack_size}}個入りで届くようになります。費用はどうなりますか？</translation>
    </message>
    <message>
        <source>A limit takes choices away, so it can never lower the least cost. The difference is what single units would be worth to you.</source>
        <translation>制約は選択肢を減らすので、最小費用が下がることはありません。この差が、1個単位で買えることの価値です。</translation>
    </message>
    <message>
        <source>Packs hold 12, and the supplier adds a minimum order of {{min_order}}. What does the cost do?</source>
        <translation>入数は12で、仕入先が最小発注量{{min_order}}を加えます。費用はどうなりますか？</translation>
    </message>
    <message>
        <source>Every order was at least 12 already. A limit that does not bind costs nothing, and is not worth bargaining over.</source>
        <translation>もともと毎回12以上を発注していました。効いていない制約に費用はかからず、交渉する価値もありません。</translation>
    </message>
    <message>
        <source>The yoghurt keeps for {{shelf_life}} days instead of 6. What does the cost do?</source>
        <translation>ヨーグルトの販売期限が6日から{{shelf_life}}日になります。費用はどうなりますか？</translation>
    </message>
    <message>
        <source>Stock that was a cheap reserve is now often thrown away. You must accept more waste, or more empty shelves.</source>
        <translation>安い備えだった在庫が、しばしば廃棄されるようになります。廃棄か品切れの増加を受け入れるしかありません。</translation>
    </message>
    <message>
        <source>Demand is exactly 1 a day, and comes at the start of the day. Packs hold {{pack_size}}, a unit held overnight costs {{holding_cost}}, and you must never be short. What is the mean cost of a day?</source>
        <translation>需要は毎日ちょうど1で、1日の初めに発生します。入数は{{pack_size}}、1単位を1晩保持する費用は{{holding_cost}}で、品切れは許されません。1日の平均費用はいくつですか？</translation>
    </message>
    <message>
        <source>Write down the stock at the end of each day, from one delivery to the next.</source>
        <translation>入荷から次の入荷まで、毎日の終わりの在庫を書き出します。</translation>
    </message>
    <message>
        <source>The form holds your demand of {{demand.mean}} a day. Set the pack size to 24. What does a day cost?</source>
        <translation>フォームにはあなたの需要（1日{{demand.mean}}）が入っています。入数を24にしてください。1日あたりの費用はいくつですか？</translation>
    </message>
    <message>
        <source>The pack size is among the limits on orders in the form.</source>
        <translation>入数は、フォームの発注の制約の中にあります。</translation>
    </message>
    <message>
        <source>Risk pooling</source>
        <translation>リスクプーリング</translation>
    </message>
    <message>
        <source>Why keep stock where no customer comes?</source>
        <translation>顧客が来ない場所に、なぜ在庫を置くのでしょう？</translation>
    </message>
    <message>
        <source>Four shops each need a reserve against a good week. But they seldom all have one at once. If their demands are independent, the variances add up, so the total of $n$ equal shops has the sd

$$\sigma \sqrt{n}$$

and not $n\sigma$. One reserve for all is smaller than a reserve for each. That is **risk pooling**.

A warehouse pools the risk of the long wait for the supplier. It sends each unit on only when a shop has sold one. The shops then cover just the short trip from the warehouse.

The plot shows the cost for each level at the warehouse. At 0, every shop bears the whole lead time alone.
</source>
        <translation>4つの店舗は、それぞれよく売れる週に備える必要があります。しかし、全店で同時にそうなることはまれです。需要が独立なら分散が足し合わされるので、同じ規模の $n$ 店舗の合計の標準偏差は次の値です。

$$\sigma \sqrt{n}$$

これは $n\sigma$ より小さい値です。全店で1つの備えを持つほうが、店ごとに持つより少なくて済みます。これが**リスクプーリング**です。

倉庫は、仕入先を長く待つ間のリスクを集約します。店舗で1個売れたときに初めて、1個を送り出します。店舗は倉庫からの短い輸送の間だけをまかないます。

グラフは、倉庫の在庫水準ごとの費用です。0のときは、各店舗がリードタイム全体を単独で負担します。
</translation>
    </message>
    <message>
        <source>Four shops</source>
        <translation>4つの店舗</translation>
    </message>
    <message>
        <source>The supplier takes {{warehouse.lead_time}} weeks instead of 4. What does the saving from pooling do?</source>
        <translation>仕入先のリードタイムが4週から{{warehouse.lead_time}}週になります。集約による節約はどうなりますか？</translation>
    </message>
    <message>
        <source>The longer the wait for the supplier, the more risk there is to share.</source>
        <translation>仕入先を待つ時間が長いほど、分かち合えるリスクは大きくなります。</translation>
    </message>
    <message>
        <source>The trip to each shop takes 4 weeks instead of half a week. What does the saving from pooling do?</source>
        <translation>各店舗への輸送が0.5週から4週になります。集約による節約はどうなりますか？</translation>
    </message>
    <message>
        <source>A distant reserve is of little help. The shops need large reserves of their own in any case.</source>
        <translation>遠くにある備えはあまり役に立ちません。どのみち店舗には多くの安全在庫が必要です。</translation>
    </message>
    <message>
        <source>Stock at the warehouse costs {{warehouse.holding_cost}} a week, as much as in a shop. What does the warehouse&apos;s level do?</source>
        <translation>倉庫の保持費用が、店舗と同じ週{{warehouse.holding_cost}}になります。倉庫の在庫水準はどうなりますか？</translation>
    </message>
    <message>
        <source>It falls, but not to 0. Pooling pays even where the warehouse is no cheaper.</source>
        <translation>下がりますが、0にはなりません。倉庫のほうが安くなくても、集約には効果があります。</translation>
    </message>
    <message>
        <source>One shop has Poisson demand of {{shops.0.demand_rate}} a week, and a lead time of 1 week from a warehouse that never runs out. A unit in stock costs 2 a week, and a unit owed {{shops.0.shortage_cost}}. What is the shop&apos;s best level?</source>
        <translation>ある店舗の需要は週平均{{shops.0.demand_rate}}のポアソン分布で、品切れのない倉庫からのリードタイムは1週です。1週あたり、在庫1単位の費用は2、受注残1単位の費用は{{shops.0.shortage_cost}}です。店舗の最適な在庫水準はいくつですか？</translation>
    </message>
    <message>
        <source>Add up the Poisson probabilities of 0, 1, 2 and so on, until they reach $p / (p + h)$.</source>
        <translation>0、1、2…のポアソン確率を、$p / (p + h)$ に達するまで足します。</translation>
    </message>
    <message>
        <source>The form holds your figures. A faster supplier would take 1 week instead of 4. Try it. What would pooling then save a week?</source>
        <translation>フォームにはあなたの数値が入っています。速い仕入先なら、4週ではなく1週で届きます。試してください。そのとき、集約による1週あたりの節約はいくつですか？</translation>
    </message>
    <message>
        <source>The saving is among the figures above the plots.</source>
        <translation>節約額は、グラフの上の数値の中にあります。</translation>
    </message>
    <message>
        <source>The bullwhip effect</source>
        <translation>ブルウィップ効果</translation>
    </message>
    <message>
        <source>Sales are calm. Why is the factory in turmoil?</source>
        <translation>売上は穏やかなのに、なぜ工場は振り回されるのでしょう？</translation>
    </message>
    <message>
        <source>Each stage forecasts by the mean of its last $n$ periods, and keeps enough for $L$ of them. After a good week it replaces what it sold, and also raises its level. So its order overshoots:

$$q_t = d_t + \frac{L}{n}(d_t - d_{t-n})$$

For independent demand, the variance of its orders is that of demand times

$$1 + 2\frac{L}{n} + 2\frac{L^2}{n^2}$$

The next stage takes those orders for demand, and does the same. Its demand is no longer independent, so the swings grow even faster than the product of these factors, although nobody is foolish. This is the **bullwhip effect**.

If every stage forecasts from the shop&apos;s sales instead, the formula holds for each, with $L$ the sum of the lead times up to it.

To feel it, choose **The beer game** in the Learn menu, and take one stage.
</source>
        <translation>各段階は直近 $n$ 期の平均で予測し、$L$ 期分を持ちます。よく売れた週の後は、売れた分を補充するうえに在庫水準も引き上げます。そのため発注は行き過ぎます。

$$q_t = d_t + \frac{L}{n}(d_t - d_{t-n})$$

需要が独立なら、発注量の分散は、需要の分散に次の値を掛けたものです。

$$1 + 2\frac{L}{n} + 2\frac{L^2}{n^2}$$

次の段階はその発注を需要とみなし、同じことをします。その需要はもう独立ではないため、誰も愚かではないのに、振れ幅はこの倍率の積よりも速く大きくなります。これが**ブルウィップ効果**です。

全段階が店舗の売上から予測する場合は、$L$ をその段階までのリードタイムの合計として、どの段階にもこの式が成り立ちます。

体験するには、「学習」メニューの**ビールゲーム**を選び、1つの段階を担当してください。
</translation>
    </message>
    <message>
        <source>Four stages</source>
        <translation>4つの段階</translation>
    </message>
    <message>
        <source>Every lead time falls from 2 weeks to 1. What does the factory&apos;s variance ratio do?</source>
        <translation>すべてのリードタイムが2週から1週になります。工場の分散比はどうなりますか？</translation>
    </message>
    <message>
        <source>A change in the forecast is multiplied by the lead time. Quick deliveries calm the whole chain.</source>
        <translation>予測の変化にはリードタイムが掛かります。配送が速ければ、チェーン全体が落ち着きます。</translation>
    </message>
    <message>
        <source>To react faster, every stage averages {{window}} weeks instead of 5. What does the ratio do?</source>
        <translation>すばやく反応するため、各段階が平均する期間を5週から{{window}}週にします。分散比はどうなりますか？</translation>
    </message>
    <message>
        <source>Demand has not changed, so all that they react to is noise.</source>
        <translation>需要は変わっていないので、反応している相手は偶然の変動だけです。</translation>
    </message>
    <message>
        <source>Every stage is shown the shop&apos;s sales, and forecasts from those. What does the ratio do?</source>
        <translation>全段階に店舗の売上を見せ、そこから予測させます。分散比はどうなりますか？</translation>
    </message>
    <message>
        <source>The chain now acts as one stage, with the lead times added up. Sharing sales weakens the bullwhip, but does not remove it.</source>
        <translation>チェーンは、リードタイムを合計した1つの段階として振る舞います。売上の共有でブルウィップ効果は弱まりますが、なくなりはしません。</translation>
    </message>
    <message>
        <source>A retailer averages {{window}} weeks, and keeps enough for {{lead_times.0}}. By which factor does the variance of its orders exceed that of demand?</source>
        <translation>ある小売店は{{window}}週の平均で予測し、{{lead_times.0}}週分を持ちます。発注量の分散は需要の分散の何倍ですか？</translation>
    </message>
    <message>
        <source>Put $L/n$ into the formula of the lesson.</source>
        <translation>レッスンの式に $L/n$ を代入します。</translation>
    </message>
    <message>
        <source>Three stages have the lead times {{lead_times}}. All forecast from the last {{window}} weeks of the shop&apos;s sales. What is the variance ratio of the last stage?</source>
        <translation>3つの段階のリードタイムは{{lead_times}}です。全段階が、店舗の直近{{window}}週の売上から予測します。最上流の分散比はいくつですか？</translation>
    </message>
    <message>
        <source>With shared sales, the chain acts as one stage whose lead time is the sum of all.</source>
        <translation>売上を共有すると、チェーンはリードタイムを合計した1つの段階のように振る舞います。</translation>
    </message>
    <message>
        <source>Reading the three curves</source>
        <translation>3本の曲線を読む</translation>
    </message>
    <message>
        <source>Where is the stock, and what does it cost there?</source>
        <translation>在庫はどこにあり、そこでいくらかかるのでしょう？</translation>
    </message>
    <message>
        <source>Hohjo and Teraoka study a chain of three warehouses. All start full, and the shop sells at the known rate $a$.

Read the plots from the bottom up.

- **The shop** is a saw. It falls as it sells, and a *delivery* fills it every $\tau$ days.
- **Regional** is a staircase. Each delivery takes $a\tau$ from it, and a *refill* fills it again.
- **Central** steps down at each refill, and is never restocked.

After $n$ deliveries the shop sells its last load $W_3$, and the plan ends at

$$T = n\tau + W_3 / a$$

Each warehouse pays $h_i$ for the area $A_i$ under its curve. With $m$ refills at $r_1$ and deliveries at $r_2$, a day costs

$$\frac{r_1 m + r_2 n + \sum_i h_i A_i}{T}$$

Drag the refill in the middle plot. Which of the curves move? What happens if you drag it far to the left?
</source>
        <translation>北條と寺岡は、直列につながった3つの倉庫を調べました。期首はどれも満杯で、店舗は既知の需要率 $a$ で販売します。

グラフは下から上へ読みます。

- **店舗** はのこぎり形です。販売で減り、$\tau$ 日ごとの「配送」で満杯になります。
- **地域倉庫** は階段形です。配送のたびに $a\tau$ 減り、「補充」で満杯に戻ります。
- **中央倉庫** は補充のたびに減り、増えることはありません。

$n$ 回の配送の後、店舗が最後の $W_3$ を売り切ると計画は終わります。

$$T = n\tau + W_3 / a$$

各倉庫には、曲線の下の面積（累積在庫量）$A_i$ に対して $h_i$ がかかります。1回 $r_1$ の補充を $m$ 回行い、配送が1回 $r_2$ なら、1日あたりの費用は次のとおりです。

$$\frac{r_1 m + r_2 n + \sum_i h_i A_i}{T}$$

真ん中のグラフで補充をドラッグしてください。どの曲線が動きますか？大きく左へ動かすとどうなりますか？</translation>
    </message>
    <message>
        <source>A chain of three</source>
        <translation>3つの倉庫</translation>
    </message>
    <message>
        <source>The six deliveries come every {{interval}} days instead of every 4. What happens to the length $T$ of the plan?</source>
        <translation>6回の配送の間隔が4日から{{interval}}日になります。計画期間 $T$ はどうなりますか？</translation>
    </message>
    <message>
        <source>Each delivery is larger, so more is sold in all. The shop&apos;s saw now just touches 0: its capacity allows no longer interval.</source>
        <translation>1回の配送量が増えるので、販売総量も増えます。店舗ののこぎりはちょうど0に届きます。この容量では、これ以上間隔を延ばせません。</translation>
    </message>
    <message>
        <source>The refill comes before delivery 6 instead of delivery 4. What does the cost of a day do?</source>
        <translation>補充を4回目ではなく6回目の配送の前にします。1日あたりの費用はどうなりますか？</translation>
    </message>
    <message>
        <source>Regional is dearer than Central. Goods now reach it later, so the area under its curve is smaller.</source>
        <translation>地域倉庫は中央倉庫より高くつきます。品物が届くのが遅くなったので、その曲線の下の面積が小さくなりました。</translation>
    </message>
    <message>
        <source>Central holds {{capacities.0}} instead of 400, and the schedule stays. What does the cost of a day do?</source>
        <translation>スケジュールはそのままで、中央倉庫の容量を400から{{capacities.0}}にします。1日あたりの費用はどうなりますか？</translation>
    </message>
    <message>
        <source>It starts full, so 100 more units are held to the end and never used. In this model, room is not free.</source>
        <translation>期首は満杯なので、使われない100単位を最後まで余分に保持します。このモデルでは、容量はただではありません。</translation>
    </message>
    <message>
        <source>The shop holds {{capacities.2}}, and sells {{demand_rate.rate}} a day. It gets 6 deliveries, one every {{interval}} days. For how many days does the plan last?</source>
        <translation>店舗の容量は{{capacities.2}}で、1日に{{demand_rate.rate}}売れます。配送は{{interval}}日ごとに6回です。計画は何日続きますか？</translation>
    </message>
    <message>
        <source>Add the time that the last full shop takes to sell.</source>
        <translation>最後に満杯になった店舗が売り切れるまでの時間を足します。</translation>
    </message>
    <message>
        <source>The shop sells {{demand_rate.rate}} a day, and gets a delivery every {{interval}} days. The refill comes just before delivery 4. How much does it carry?</source>
        <translation>店舗は1日に{{demand_rate.rate}}売り、{{interval}}日ごとに配送を受けます。補充は4回目の配送の直前です。補充量はいくつですか？</translation>
    </message>
    <message>
        <source>It replaces what the deliveries before it took. How many are those?</source>
        <translation>補充は、それまでの配送で減った分を埋めます。それは何回分ですか？</translation>
    </message>
    <message>
        <source>Improving a schedule, and getting stuck</source>
        <translation>スケジュールの改良と行き詰まり</translation>
    </message>
    <message>
        <source>No single step saves anything. Is the schedule the best?</source>
        <translation>どの1ステップでも安くなりません。これは最適でしょうか？</translation>
    </message>
    <message>
        <source>Hohjo and Teraoka improve a schedule in small steps. A step shifts one refill, or a run of neighbours, by one interval.

Count in intervals. Let $u$ be the gap before the run, back to the last refill or to delivery 1. Let $v$ be the gap after it, up to the next refill or to the end, $T/\tau$. Bringing the run forward saves, for each day,

$$\frac{a\tau^2 (h_2 - h_1)}{T}\,(1 + v - u)$$

To delay it, swap $u$ and $v$. So while Regional is the dearer place, a refill moves towards its nearer neighbour: uneven gaps are cheaper than even ones. It stops where a capacity forbids the step.

That makes hills between the valleys. Here the refills come before deliveries 2, 3 and 7, and the procedure cannot move. Yet the plot marks a cheaper schedule.

Stockwright finds that one as a shortest path through all the deliveries, which no hill can stop.
</source>
        <translation>北條と寺岡は、スケジュールを少しずつ改良します。1ステップでは、1つの補充か連続する補充を、1間隔だけずらします。

長さは間隔の数で数えます。ずらす補充の前の空き（直前の補充か1回目の配送まで）を $u$、後ろの空き（次の補充か終わりの $T/\tau$ まで）を $v$ とします。補充を早めると、1日あたり次の額を削減できます。

$$\frac{a\tau^2 (h_2 - h_1)}{T}\,(1 + v - u)$$

遅らせる場合は $u$ と $v$ を入れ替えます。つまり地域倉庫のほうが高くつくなら、補充は近いほうの隣へ寄っていきます。空きは等しいより不ぞろいなほうが安いのです。容量が許さないところで止まります。

そのため、谷と谷の間に山ができます。ここでは補充が2、3、7回目の配送の前にあり、手順は先へ進めません。しかしグラフには、より安いスケジュールが示されています。

Stockwright はそれを、すべての配送を通る最短路として求めます。この方法なら山で止まることはありません。</translation>
    </message>
    <message>
        <source>Stuck in a valley</source>
        <translation>谷での行き詰まり</translation>
    </message>
    <message>
        <source>Move the last refill from delivery 7 to 6, towards the optimum. What does the cost of a day do?</source>
        <translation>最後の補充を、最適解に近づけて7回目から6回目の配送の前に移します。1日あたりの費用はどうなりますか？</translation>
    </message>
    <message>
        <source>Here $u = 4$ and $v$ is about 2.3, so $1 + v - u$ is below 0. The way to the optimum starts uphill.</source>
        <translation>ここでは $u = 4$、$v$ は約2.3なので、$1 + v - u$ は負です。最適解への道は上り坂から始まります。</translation>
    </message>
    <message>
        <source>Start the procedure from 2, 3 and 5 instead. What happens to the cost at which it **ends**?</source>
        <translation>今度は2、3、5から手順を始めます。手順が **終わった** ときの費用はどうなりますか？</translation>
    </message>
    <message>
        <source>This start lies beyond the hill. Press **Next step** on the left to see the procedure reach the optimum. Where a local search ends depends on where it starts.</source>
        <translation>この出発点は山の向こう側です。左の **次のステップ** を押すと、最適解に着くのが見られます。局所探索の終点は、出発点で決まります。</translation>
    </message>
    <message>
        <source>Holding now costs the same at Central and at Regional. Move the last refill from 7 to 4. What does the cost of a day do?</source>
        <translation>今度は中央倉庫と地域倉庫の在庫保持費用が同じです。最後の補充を7から4に移すと、1日あたりの費用はどうなりますか？</translation>
    </message>
    <message>
        <source>A refill only moves goods between those two. With $h_2 = h_1$, every schedule that holds costs the same.</source>
        <translation>補充はこの2つの間で品物を動かすだけです。$h_2 = h_1$ なら、成り立つスケジュールはどれも同じ費用です。</translation>
    </message>
    <message>
        <source>The refills are at 2, 3 and 5, of 8 deliveries. The shop holds 60, and $a$ = 12, $\tau$ = {{interval}}, $h_1$ = 0.1, $h_2$ = {{holding_costs.1}}. What does it save a day to bring the last refill forward to 4?</source>
        <translation>配送は8回で、補充は2、3、5回目の前です。店舗の容量は60、$a$ = 12、$\tau$ = {{interval}}、$h_1$ = 0.1、$h_2$ = {{holding_costs.1}}です。最後の補充を4に早めると、1日あたりいくら削減できますか？</translation>
    </message>
    <message>
        <source>First find $T = 8\tau + 60/12$. Then $u = 2$ and $v = T/\tau - 5$.</source>
        <translation>まず $T = 8\tau + 60/12$ を求めます。すると $u = 2$、$v = T/\tau - 5$ です。</translation>
    </message>
    <message>
        <source>The form holds your figures: {{holding_costs.1}} for holding at Regional, and {{transport_costs.0}} for a refill. Keep three refills, and place them as well as can be. What does a day cost?</source>
        <translation>フォームにはあなたの数値（地域倉庫の在庫保持費用{{holding_costs.1}}、1回の補充費用{{transport_costs.0}}）が入っています。補充は3回のまま最もよい位置に置くと、1日あたりの費用はいくつですか？</translation>
    </message>
    <message>
        <source>Type the deliveries that the plot marks as the optimum into “Refill before”.</source>
        <translation>グラフで最適とされている配送の番号を「補充の時機」に入力します。</translation>
    </message>
    <message>
        <source>Hamaker&apos;s day and the double check</source>
        <translation>ハマッカーの1日とダブルチェック</translation>
    </message>
    <message>
        <source>How large must a water tank be?</source>
        <translation>貯水タンクには、どれだけの大きさが必要でしょう？</translation>
    </message>
    <message>
        <source>One check a day</source>
        <translation>1日1回のチェック</translation>
    </message>
    <message>
        <source>Check twice a day, at 00:00 and 12:00, instead of once. What does the capacity do?</source>
        <translation>チェックを1日1回から、0時と12時の2回にします。必要な容量はどうなりますか？</translation>
    </message>
    <message>
        <source>An error has 12 hours to build up, not 24. Hamaker chose this double check.</source>
        <translation>誤差がたまる時間が24時間から12時間になります。ハマッカーはこのダブルチェックを選びました。</translation>
    </message>
    <message>
        <source>Check every four hours. What happens to the **daily swing**, the part that comes from the shape of the mean day?</source>
        <translation>4時間ごとにチェックします。平均的な1日の形から生じる **日内変動** はどうなりますか？</translation>
    </message>
    <message>
        <source>It belongs to the use, not to the rule. As this rule ignores the shape of the day, more checks help less and less: see the plot against checks a day.</source>
        <translation>日内変動は使用量の性質で、ルールにはよりません。このルールは1日の形を無視するので、チェックを増やしても効果は頭打ちになります。「1日のチェック数と容量」のグラフを見てください。</translation>
    </message>
    <message>
        <source>Back to one check a day. An eager operator makes good the excess within {{recovery_hours}} hours instead of 24. What does the capacity do?</source>
        <translation>1日1回のチェックに戻します。熱心な運転員が、目標との差を24時間ではなく{{recovery_hours}}時間で解消しようとします。必要な容量はどうなりますか？</translation>
    </message>
    <message>
        <source>The setting is held for 24 hours, so the correction is made twice over. The level swings to the other side each day.</source>
        <translation>設定は24時間続くので、修正が2倍に効いてしまいます。貯水量は毎日、反対側へ振れます。</translation>
    </message>
    <message>
        <source>The form holds your rule: check once a day at {{check_hours.0}}:00, and recover within {{recovery_hours}} hours. What capacity is needed?</source>
        <translation>フォームにはあなたのルール（1日1回{{check_hours.0}}時にチェック、回復時間{{recovery_hours}}時間）が入っています。必要な容量はいくつですか？</translation>
    </message>
    <message>
        <source>The capacity is the first figure above the plots.</source>
        <translation>容量は、グラフの上の最初の数値です。</translation>
    </message>
    <message>
        <source>The form holds your rule: check at 00:00 and at {{check_hours.1}}:00, and recover within {{recovery_hours}} hours. By how many m³ is the capacity above the daily swing? That much is owed to errors of the forecast.</source>
        <translation>フォームにはあなたのルール（0時と{{check_hours.1}}時にチェック、回復時間{{recovery_hours}}時間）が入っています。容量は日内変動を何 m³ 上回りますか？それが予測の誤差による分です。</translation>
    </message>
    <message>
        <source>The daily swing of these readings is in a legend on the Capacity page.</source>
        <translation>この計測値の日内変動は、「容量」ページの凡例にあります。</translation>
    </message>
    <message>
        <source>Limits, and where the formula misleads</source>
        <translation>限界と、公式の落とし穴</translation>
    </message>
    <message>
        <source>If nobody steers, how far does the level wander?</source>
        <translation>誰も調節しなければ、貯水量はどこまで動くでしょう？</translation>
    </message>
    <message>
        <source>Each day the level moves by supply less demand, with the mean $m$ and the sd $\sigma$. Variances add up, so after $n$ days it has an sd of $\sigma\sqrt{n}$.

But it must stay inside on *every* day, not only on the last. For a start at $C$, Odanaka gives the limits

$$C + m \pm a\,\sigma\sqrt{n}$$

where $a$ comes from a walk in continuous time. For 95% it is 2.24, more than the 1.96 that the last day alone would need.

The formula makes two approximations. It counts crossings between one day&apos;s reading and the next, which makes it cautious. And it counts the drift $m$ once, though the level drifts by $nm$, which makes it hopeful.

Stockwright carries the level&apos;s whole distribution forward, day by day. The figures show its exact limits, Odanaka&apos;s, and how often Odanaka&apos;s really hold. Drag a limit to feel how the chance changes.
</source>
        <translation>貯水量は毎日、供給量と需要量の差だけ動きます。その平均を $m$、標準偏差を $\sigma$ とします。分散は足し合わされるので、$n$ 日後の標準偏差は $\sigma\sqrt{n}$ です。

しかし、最後の日だけでなく **毎日** 限界内になければなりません。最初の貯水量を $C$ として、小田中は次の限界を与えています。

$$C + m \pm a\,\sigma\sqrt{n}$$

$a$ は連続時間のランダムウォークから決まります。95%なら2.24で、最後の日だけを考えた1.96より大きくなります。

この公式には2つの近似があります。ある日と翌日の計測の間に限界を越える場合も数えるので、慎重すぎる方向にずれます。また、貯水量は $nm$ だけ動くのにドリフト $m$ を1回しか数えないので、楽観的な方向にずれます。

Stockwright は、貯水量の分布全体を1日ずつ進めて計算します。数値欄には、厳密な限界、小田中の限界、そして小田中の限界の実際の信頼度があります。限界をドラッグして、確率の変わり方を確かめてください。</translation>
    </message>
    <message>
        <source>The level is left alone for {{steps}} days instead of 30. What happens to the room between the 95% limits?</source>
        <translation>調節しない期間が30日から{{steps}}日になります。95%の上下限の幅はどうなりますか？</translation>
    </message>
    <message>
        <source>Four times as long needs about twice the room. Without steering, no tank is large enough for ever.</source>
        <translation>期間が4倍になると、幅は約2倍必要です。調節しなければ、いつまでも足りるタンクはありません。</translation>
    </message>
    <message>
        <source>The supply runs 2 a day ahead of demand. What happens to the room between **Odanaka&apos;s** limits?</source>
        <translation>供給が需要を毎日2ずつ上回ります。 **小田中** の上下限の幅はどうなりますか？</translation>
    </message>
    <message>
        <source>The formula only moves both limits up by 2. The level drifts up by 60.</source>
        <translation>公式は両方の限界を2だけ上げるにすぎません。貯水量は60も上がっていきます。</translation>
    </message>
    <message>
        <source>Again the supply runs 2 a day ahead. What happens to the chance that Odanaka&apos;s 95% limits really hold?</source>
        <translation>同じく、供給が毎日2ずつ上回ります。小田中の95%限界に実際に収まる確率はどうなりますか？</translation>
    </message>
    <message>
        <source>A drift of only a fifth of an sd makes breaches almost four times as common. Compare the dashed limits with the exact ones.</source>
        <translation>標準偏差のわずか5分の1のドリフトで、逸脱は4倍近くに増えます。破線の限界を厳密な限界と比べてください。</translation>
    </message>
    <message>
        <source>The level starts at 400. Supply and demand have the same mean, and the sds 6 and {{demand.sd}}. How much room is there between Odanaka&apos;s 95% limits for {{steps}} days?</source>
        <translation>最初の貯水量は400です。供給量と需要量は平均が同じで、標準偏差は6と{{demand.sd}}です。{{steps}}日間について、小田中の95%の上下限の幅はいくつですか？</translation>
    </message>
    <message>
        <source>Add the two variances to get $\sigma^2$. The room is $2a\,\sigma\sqrt{n}$.</source>
        <translation>2つの分散を足して $\sigma^2$ を求めます。幅は $2a\,\sigma\sqrt{n}$ です。</translation>
    </message>
    <message>
        <source>Use the form. For {{steps}} days, Odanaka&apos;s 95% limits really hold with a chance of only {{target}}. What is the mean supply? It is above the mean demand of 80.</source>
        <translation>フォームを使います。{{steps}}日間について、小田中の95%限界に実際に収まる確率は{{target}}しかありません。平均供給量はいくつですか？平均需要の80よりは大きい値です。</translation>
    </message>
    <message>
        <source>Raise the mean supply until the last figure matches.</source>
        <translation>最後の数値が一致するまで平均供給量を上げます。</translation>
    </message>
    <message>
        <source>When doing nothing is best</source>
        <translation>何もしないのが最適なとき</translation>
    </message>
    <message>
        <source>The level is off its target. Why leave the pump alone?</source>
        <translation>貯水量が目標からずれています。なぜポンプをそのままにするのでしょう？</translation>
    </message>
    <message>
        <source>If adjusting were free, you would aim at the middle of the tank at every check. Each day would then be safe with the same chance $q$, and the risk over $N$ days would be

$$1 - q^N$$

Odanaka charges for effort. Each adjustment multiplies the weight of a later breach by $e^{\lambda K}$, where $K$ is its cost.

Let $Q(x)$ be the weighted risk if you keep the usual supply at the level $x$. It is lowest at some level $\bar x$. An adjustment can give you that lowest value from any level, so the best is

$$\min \left( Q(x),\; e^{\lambda K} Q(\bar x) \right)$$

$Q$ is a valley, flat at its floor. Near $\bar x$ an adjustment gains next to nothing, yet has its full price. So it is best to do nothing in a whole **band** of levels, and outside it to steer all the way back.

Find the band in the plot of the supply. The Derivation page shows the two choices side by side.
</source>
        <translation>調節がただなら、チェックのたびにタンクの真ん中をねらうでしょう。すると毎日同じ確率 $q$ で限界内に収まり、$N$ 日間のリスクは次のようになります。

$$1 - q^N$$

小田中は手間にも費用を課します。費用 $K$ の調節を1回行うごとに、その後の逸脱の重みが $e^{\lambda K}$ 倍になります。

貯水量 $x$ で通常の供給量を続けたときの重み付きリスクを $Q(x)$ とします。これはある貯水量 $\bar x$ で最小になります。調節すればどの貯水量からでもこの最小値が得られるので、最適な値は次のとおりです。

$$\min \left( Q(x),\; e^{\lambda K} Q(\bar x) \right)$$

$Q$ は底の平らな谷の形です。$\bar x$ の近くでは、調節してもほとんど得るものがないのに、代償はまるごとかかります。そのため、ある幅の **不感帯** の中では何もせず、その外では一気に戻すのが最適です。

供給量のグラフで不感帯を探してください。「導出」のページでは、2つの選択肢を並べて見られます。</translation>
    </message>
    <message>
        <source>The level is 62 instead of 58. What does the supply do?</source>
        <translation>貯水量が58から62になります。供給量はどうなりますか？</translation>
    </message>
    <message>
        <source>Both levels lie in the band, so the pump stays at its usual 80. Now type a level of 40: the supply jumps.</source>
        <translation>どちらも不感帯の中なので、ポンプは通常の80のままです。貯水量に40を入力してみてください。供給量が跳ね上がります。</translation>
    </message>
    <message>
        <source>Effort weighs more: $\lambda$ goes from 0.25 to {{criterion.weight}}. What does the width of the band do?</source>
        <translation>手間をより重く見て、$\lambda$ を0.25から{{criterion.weight}}にします。不感帯の幅はどうなりますか？</translation>
    </message>
    <message>
        <source>The level must climb further up the valley&apos;s side before an adjustment is worth its price.</source>
        <translation>調節が代償に見合うには、貯水量が谷の斜面をもっと上まで登らなければなりません。</translation>
    </message>
    <message>
        <source>Again $\lambda$ goes to {{criterion.weight}}. What does the plain risk of a breach do?</source>
        <translation>同じく $\lambda$ を{{criterion.weight}}にします。重みを付けない逸脱のリスクはどうなりますか？</translation>
    </message>
    <message>
        <source>Fewer adjustments are paid for with risk. The weight chooses a point on that trade-off.</source>
        <translation>調節を減らした分は、リスクで支払うことになります。重みは、このトレードオフ上の1点を選びます。</translation>
    </message>
    <message>
        <source>Adjusting is free. The tank holds 120, and a day&apos;s demand is normal with an sd of {{demand.sd}}. What is the risk of a breach within {{steps}} days, in percent?</source>
        <translation>調節に費用はかかりません。タンクの容量は120で、1日の需要は標準偏差{{demand.sd}}の正規分布です。{{steps}}日以内に逸脱するリスクは何パーセントですか？</translation>
    </message>
    <message>
        <source>Aimed at the middle, a day is safe if demand is within 60 of its mean: $q = 2\Phi(60/\sigma) - 1$.</source>
        <translation>真ん中をねらえば、需要が平均から60以内の日は安全です。$q = 2\Phi(60/\sigma) - 1$ です。</translation>
    </message>
    <message>
        <source>The form holds your figures: a weight of {{criterion.weight}}, and an sd of {{demand.sd}}. How wide is the band in which it is best to do nothing?</source>
        <translation>フォームにはあなたの数値（重み{{criterion.weight}}、標準偏差{{demand.sd}}）が入っています。何もしないのが最適な範囲の幅はいくつですか？</translation>
    </message>
    <message>
        <source>Its two ends are in the legend of the first plot.</source>
        <translation>範囲の両端は、最初のグラフの凡例にあります。</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is in use.</source>
        <translation>{path}に書き込めません。使用中です。</translation>
    </message>
    <message>
        <source>Cannot write {path}: you may not save in this folder.</source>
        <translation>{path}に書き込めません。このフォルダーに保存する権限がありません。</translation>
    </message>
    <message>
        <source>Cannot write {path}: someone else is saving it at the same time.</source>
        <translation>{path}に書き込めません。ほかの人が同時に保存しています。</translation>
    </message>
    <message>
        <source>If it is open in Excel or another program, close it there and try again.</source>
        <translation>Excelなどのプログラムで開いている場合は、閉じてからもう一度試してください。</translation>
    </message>
    <message>
        <source>There is no page {page}: the last is page {count}.</source>
        <translation>{page}ページはありません。最後は{count}ページです。</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Make the problem smaller.</source>
        <translation>メモリが足りなくなりました。問題を小さくしてください。</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation>{name}を保存しています…</translation>
    </message>
    <message>
        <source>Opening {name}…</source>
        <translation>{name}を開いています…</translation>
    </message>
    <message>
        <source>The save was cancelled, and may not have finished. Your work is still here.</source>
        <translation>保存を中止しました。保存が終わっていない可能性があります。作業内容はそのまま残っています。</translation>
    </message>
    <message>
        <source>The {count:,} rows of “{title}” are in the workbook.</source>
        <translation>「{title}」の{count:,}行はブックにあります。</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF として保存…</translation>
    </message>
    <message>
        <source>Litres a second</source>
        <translation>毎秒リットル</translation>
    </message>
    <message>
        <source>Target level</source>
        <translation>目標貯水量</translation>
    </message>
    <message>
        <source>L/s</source>
        <translation>L/s</translation>
    </message>
    <message>
        <source>The model is from T. Odanaka, “On Hamaker&apos;s inventory problem”. Hamaker sized the water tank of the Philips works in Eindhoven.</source>
        <translation>モデルは小田中敏男「Hamaker の在庫量問題について」によります。ハマッカーは、アイントホーフェンにあるフィリップス社の工場の貯水槽の容量を決めた人です。</translation>
    </message>
    <message>
        <source>at {times}</source>
        <translation>{times}に</translation>
    </message>
    <message>
        <source>Demand is fitted to {days} from {start:%Y-%m-%d}.</source>
        <translation>需要は{start:%Y-%m-%d}からの{days}に当てはめました。</translation>
    </message>
    <message>
        <source>The replay shares readings with the fit, so it may flatter it.</source>
        <translation>再現には当てはめと同じ計測値も使うため、結果が良く見えることがあります。</translation>
    </message>
    <message>
        <source>The readings hold no whole week to test it on.</source>
        <translation>計測値には、検証に使える丸1週間がありません。</translation>
    </message>
    <message>
        <source>The replay is on later readings, which the fit has not seen.</source>
        <translation>再現には、当てはめに使っていないその後の計測値を使います。</translation>
    </message>
    <message>
        <source>Season (a week of the fit)</source>
        <translation>季節（当てはめた週）</translation>
    </message>
    <message>
        <source>Mean use above the usual</source>
        <translation>平均使用量と通常との差</translation>
    </message>
    <message>
        <source>Size of the errors</source>
        <translation>誤差の大きさ</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Checks come</source>
        <translation>チェックの時期</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>ずれ</translation>
    </message>
    <message>
        <source>How far the mean use is above the constant term.</source>
        <translation>平均使用量が定数項をどれだけ上回るか。</translation>
    </message>
    <message>
        <source>By how much the errors are multiplied.</source>
        <translation>誤差に掛ける倍率。</translation>
    </message>
    <message>
        <source>The usual use, if there are no weights. One value, or a list that repeats.</source>
        <translation>重みがなければ、通常の使用量です。1つの値、または繰り返すリスト。</translation>
    </message>
    <message>
        <source>Share that lasts</source>
        <translation>持続する割合</translation>
    </message>
    <message>
        <source>How much of the recent use above or below the usual is expected to go on.</source>
        <translation>直近の使用量と通常との差のうち、この先も続くと見込む割合。</translation>
    </message>
    <message>
        <source>Recent means the last</source>
        <translation>直近とする期間</translation>
    </message>
    <message>
        <source>The steps over which the recent use is averaged.</source>
        <translation>直近の使用量を平均するステップ数。</translation>
    </message>
    <message>
        <source>Allow for seasons</source>
        <translation>季節を考慮する</translation>
    </message>
    <message>
        <source>The risk is averaged over the calm and the rough weeks of the readings.</source>
        <translation>計測値の穏やかな週と荒れた週を通してリスクを平均します。</translation>
    </message>
    <message>
        <source>Hours of the day, such as 7; 22. A step is then an hour.</source>
        <translation>7; 22のような時刻。このとき1ステップは1時間です。</translation>
    </message>
    <message>
        <source>Use the printed table over and over</source>
        <translation>印刷した表を繰り返し使う</translation>
    </message>
    <message>
        <source>The risk is then that of reading the table&apos;s nearest row, and each run starts where the last one ended.</source>
        <translation>リスクは表の最も近い行を読む場合のものになり、各回は前の回が終わった貯水量から始まります。</translation>
    </message>
    <message>
        <source>Supply is in</source>
        <translation>供給量の単位</translation>
    </message>
    <message>
        <source>For the pump in this form, and the flows in the answer. Litres a second need m³ and hours.</source>
        <translation>このフォームのポンプと、答えの流量に使います。毎秒リットルには m³ と1時間のステップが必要です。</translation>
    </message>
    <message>
        <source>Replay on the readings</source>
        <translation>計測値で再現する</translation>
    </message>
    <message>
        <source>These give the real risk. They start where the lists do.</source>
        <translation>実際のリスクを求めるのに使います。リストと同じ時点から始まります。</translation>
    </message>
    <message>
        <source>First check on</source>
        <translation>最初のチェックの曜日</translation>
    </message>
    <message>
        <source>With steps of an hour or a day, this puts the names of days on the checks.</source>
        <translation>1ステップが1時間または1日のとき、チェックに曜日を付けます。</translation>
    </message>
    <message>
        <source>At even intervals</source>
        <translation>等間隔</translation>
    </message>
    <message>
        <source>At hours of the day</source>
        <translation>時刻を指定</translation>
    </message>
    <message>
        <source>Give one scale for each shift.</source>
        <translation>ずれ1つにつき倍率を1つ指定してください。</translation>
    </message>
    <message>
        <source>Weights do not go with seasons or a share that lasts. Clear one of them.</source>
        <translation>重みは、季節や持続する割合と併用できません。どちらかを消してください。</translation>
    </message>
    <message>
        <source>Amounts a step</source>
        <translation>1ステップあたりの量</translation>
    </message>
    <message>
        <source>With every cost at 0, no policy is cheaper than another. Enter a cost, or aim for the least risk.</source>
        <translation>費用がすべて0では、どの政策も同じ費用です。費用を入力するか、リスク最小を選んでください。</translation>
    </message>
    <message>
        <source>Give the hours of the checks or the steps between them, not both.</source>
        <translation>チェック時刻とチェック間隔は、どちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <source>Litres a second need steps of an hour. Give the hour of the first check under “Clock”.</source>
        <translation>毎秒リットルには1時間のステップが必要です。「時刻」で最初のチェックの時刻を指定してください。</translation>
    </message>
    <message>
        <source>A table that is used over and over must end where it began. Enter a multiple of {whole:,}, or use the table once.</source>
        <translation>繰り返し使う表は、始まりと同じ時点で終わる必要があります。{whole:,}の倍数を入力するか、表を1回だけ使ってください。</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>These figures come from a seeded simulation. A risk on readings comes from their replay.</source>
        <translation>これらの数値は、シードを固定したシミュレーションによります。計測値でのリスクは、その再現によります。</translation>
    </message>
    <message>
        <source>On the readings, the tank ran dry or spilt in {breaches:,} of {runs}: a risk of {risk} (95% interval {low} to {high}).</source>
        <translation>計測値で再現すると、{runs}のうち{breaches:,}回、空になるかあふれました。リスクは{risk}です（95%区間は{low}～{high}）。</translation>
    </message>
    <message>
        <source>The replay&apos;s runs start from {first:%Y-%m-%d} to {last:%Y-%m-%d}.</source>
        <translation>再現した各回の開始日は{first:%Y-%m-%d}から{last:%Y-%m-%d}までです。</translation>
    </message>
    <message>
        <source>In {runs} the mean use was above the highest supply.</source>
        <translation>{runs}で、平均使用量が最大供給量を上回りました。</translation>
    </message>
    <message>
        <source>The model is too hopeful: the real use strayed further than it expects. Go by the replay.</source>
        <translation>モデルは楽観的すぎます。実際の使用量は想定より大きく外れました。再現の結果に従ってください。</translation>
    </message>
    <message>
        <source>The replay covers less than a year. The seasons that it misses may be worse.</source>
        <translation>再現の期間は1年未満です。含まれていない季節はもっと悪いかもしれません。</translation>
    </message>
    <message>
        <source>The target level is {target}.</source>
        <translation>目標貯水量は{target}です。</translation>
    </message>
    <message>
        <source>If use has been as usual, start with a supply of {rate}.</source>
        <translation>使用量が通常どおりなら、供給量{rate}で始めます。</translation>
    </message>
    <message>
        <source>The target level at the first check is {level}.</source>
        <translation>最初のチェックでの目標貯水量は{level}です。</translation>
    </message>
    <message>
        <source>Check {when}.</source>
        <translation>{when}チェックします。</translation>
    </message>
    <message>
        <source>The share of replayed runs that reached a limit.</source>
        <translation>再現した各回のうち、限界に達した割合。</translation>
    </message>
    <message>
        <source>of {runs:,}: {dry:,} dry, {spilt:,} spilt</source>
        <translation>{runs:,}回中。空{dry:,}回、あふれ{spilt:,}回</translation>
    </message>
    <message>
        <source>at {hour:02}:00</source>
        <translation>{hour:02}:00時点</translation>
    </message>
    <message>
        <source>The model gives {risk}.</source>
        <translation>モデルでは{risk}です。</translation>
    </message>
    <message>
        <source>{level} at {hour:02}:00</source>
        <translation>{hour:02}:00に{level}</translation>
    </message>
    <message>
        <source>From {low} to {high}, do nothing.</source>
        <translation>{low}から{high}までは何もしません。</translation>
    </message>
    <message>
        <source>The median level that the table brings about at a check.</source>
        <translation>表に従ったときの、チェック時の貯水量の中央値。</translation>
    </message>
    <message>
        <source>Risk by the model</source>
        <translation>モデルのリスク</translation>
    </message>
    <message>
        <source>Replayed risk</source>
        <translation>再現でのリスク</translation>
    </message>
    <message>
        <source>Only adjustments cost anything, so the cheapest policy makes none. Enter what a breach costs.</source>
        <translation>費用がかかるのは調節だけなので、最も安い政策は調節をしません。逸脱の費用を入力してください。</translation>
    </message>
    <message>
        <source>The usual use and the readings start on {day} at {hour:02}:00, and the first check is set to another time. The times of the table are wrong until it is set back under “Clock”.</source>
        <translation>通常の使用量と計測値は{day}の{hour:02}:00に始まりますが、最初のチェックは別の時点になっています。「時刻」で元に戻すまで、表の時刻は正しくありません。</translation>
    </message>
    <message>
        <source>Check {when}. Find the column of the check and the row that is nearest the level, and take that supply.</source>
        <translation>{when}チェックします。そのチェックの列で、貯水量に最も近い行の供給量を読みます。</translation>
    </message>
    <message>
        <source>Hold it until the next check.</source>
        <translation>次のチェックまでそのままにします。</translation>
    </message>
    <message>
        <source>Then take the use of the last {span} less the usual use in the last row, divide by {divisor}, and add that: {more} more than usual adds {added}, and as much less subtracts it.</source>
        <translation>次に、直近{span}の使用量から最下行の通常の使用量を引き、{divisor}で割って加えます。通常より{more}多ければ{added}を加え、同じだけ少なければ引きます。</translation>
    </message>
    <message>
        <source>Set the nearest supply from {low} to {high}, in steps of {step}.</source>
        <translation>{low}から{high}まで{step}刻みのうち、最も近い供給量に設定します。</translation>
    </message>
    <message>
        <source>Keep the supply from {low} to {high}.</source>
        <translation>供給量は{low}から{high}までに収めます。</translation>
    </message>
    <message>
        <source>After the last column, start again at the first.</source>
        <translation>最後の列の次は、最初の列に戻ります。</translation>
    </message>
    <message>
        <source>This table is for one run of {span}, from a level of {level}.</source>
        <translation>この表は、貯水量{level}から始める{span}の1回分です。</translation>
    </message>
    <message>
        <source>Date of the first check: ______________</source>
        <translation>最初のチェックの日付：______________</translation>
    </message>
    <message>
        <source>Where the table gives the usual supply, {usual}, add nothing.</source>
        <translation>表の値が通常の供給量（{usual}）のときは、何も加えません。</translation>
    </message>
    <message>
        <source>Then see how far {what} is above the usual, multiply by the factor in the last row, and add that. If it is below the usual, subtract.</source>
        <translation>次に、{what}が通常をどれだけ上回るかを調べ、最下行の係数を掛けて加えます。下回るときは引きます。</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>係数</translation>
    </message>
    <message>
        <source>Range of the level in each replayed run</source>
        <translation>再現した各回の貯水量の範囲</translation>
    </message>
    <message>
        <source>The model&apos;s risk is the mean over {count:,} seasons.</source>
        <translation>モデルのリスクは、{count:,}個の季節の平均です。</translation>
    </message>
    <message>
        <source>The model&apos;s risk comes from a seeded simulation of the operator&apos;s table.</source>
        <translation>モデルのリスクは、運転表をシード固定でシミュレーションして求めています。</translation>
    </message>
    <message>
        <source>Of the mean departure from the usual use in the last {span}, {share} is expected to go on.</source>
        <translation>直近{span}の使用量と通常との差の平均のうち、{share}がこの先も続くと見込みます。</translation>
    </message>
    <message>
        <source>With no spread the level is known: it goes from {first} to {last}.</source>
        <translation>ばらつきがないので、貯水量は確定しています。{first}から{last}へ動きます。</translation>
    </message>
    <message>
        <source>Any limits beyond those levels hold for certain.</source>
        <translation>その外側の限界であれば、確実に守られます。</translation>
    </message>
    <message>
        <source>A first answer, from an approximation.</source>
        <translation>近似による速報値です。</translation>
    </message>
    <message>
        <source>Each step adds the supply less the demand. With no spread, there is no more to derive.</source>
        <translation>各ステップで、供給から需要を引いた量が加わります。ばらつきがないので、導出することはほかにありません。</translation>
    </message>
    <message>
        <source>Made-up errors around the mean day that Odanaka gives for the Philips works in Eindhoven, whose tank Hamaker sized.</source>
        <translation>小田中が示すフィリップス社アイントホーフェン工場の平均的な1日をもとにした架空の誤差です。ハマッカーはこの工場の貯水槽の容量を決めました。</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>火</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>水</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>木</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>金</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>土</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Hamaker is the man who sized the water tank of the Philips works in Eindhoven, and the problem bears his name. As Odanaka reports, the works used 1,765 m³ an hour for nine hours from 08:00, and 1,330 for the rest of the day. That is 1,493 on average.

Even if every day were like that, a steady supply would let the level fall all through the working hours, by the **daily swing**

$$9 \times (1765 - 1493.1) \approx 2447$$

But days differ. So once a day Hamaker looked at the **excess** $e$, the level above its target, and set the hourly supply to

$$y = \bar z - e / 24$$

where $\bar z$ is the mean use of the last 24 hours. He replayed this rule on past readings. The tank must hold the highest level less the lowest.

His readings were never published. Those here are made up around his mean day, and the supply is set in steps of {{supply_step}}, so the capacity differs a little from that of his unrounded rule. Find the daily swing and the slower wandering in the plot of the level.
</source>
        <translation>ハマッカーは、アイントホーフェンにあるフィリップス社の工場の貯水容量を決めた人で、この問題は彼の名で呼ばれています。小田中によれば、使用量は8時からの9時間が毎時1,765 m³、残りの時間が1,330で、平均は1,493です。

毎日がこのとおりでも、供給量が一定なら就業時間中は貯水量が減り続けます。その幅が **日内変動** です。

$$9 \times (1765 - 1493.1) \approx 2447$$

しかも日によって違いがあります。そこでハマッカーは1日1回、貯水量の **目標との差** $e$ を見て、毎時の供給量を次のように決めました。

$$y = \bar z - e / 24$$

$\bar z$ は直近24時間の平均使用量です。彼はこのルールを過去の計測値で再現しました。必要な容量は、貯水量の最大値と最小値の差です。

彼の計測値は公表されていません。ここにあるのは、平均的な1日をもとにした架空の値です。また供給量は{{supply_step}}刻みで設定するので、容量は丸めのない彼のルールとは少し異なります。貯水量のグラフで、日内変動と、もっとゆっくりした変動を探してください。</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>マニュアルを検索</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>マニュアルは英語です。</translation>
    </message>
    <message>
        <source>Stockwright manual</source>
        <translation>Stockwrightマニュアル</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>前のページ</translation>
    </message>
    <message>
        <source>No section has all these words.</source>
        <translation>これらの語をすべて含む節はありません。</translation>
    </message>
    <message>
        <source>{name} comes only with the source code.</source>
        <translation>{name}はソースコードにのみ含まれています。</translation>
    </message>
    <message>
        <source>The system could not be told: {cause}</source>
        <translation>システムに登録できませんでした：{cause}</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>ヘルプ</translation>
    </message>
    <message>
        <source>&amp;Search the manual…</source>
        <translation>マニュアルを検索(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Manual for this tab</source>
        <translation>このタブのマニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Open projects by &amp;double-click</source>
        <translation>ダブルクリックでプロジェクトを開く(&amp;D)</translation>
    </message>
    <message>
        <source>A double-click on a project now opens it. Do this again if you move Stockwright.</source>
        <translation>プロジェクトをダブルクリックで開けるようになりました。Stockwrightを移動したときは、もう一度実行してください。</translation>
    </message>
    <message>
        <source>Telling the system…</source>
        <translation>システムに登録しています…</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>貯水池</translation>
    </message>
    <message>
        <source>Find the storage that carries a river through its droughts.</source>
        <translation>川の渇水を乗り切るのに必要な貯水容量を求めます。</translation>
    </message>
    <message>
        <source>{periods}, with a mean inflow of {mean}.</source>
        <translation>{periods}分で、平均流入量は{mean}です。</translation>
    </message>
    <message>
        <source>{periods} had no value, and took the median for the time of year. A drought may hide in a gap.</source>
        <translation>{periods}分は値がないため、同じ時期の中央値で補いました。欠測の間に渇水があったかもしれません。</translation>
    </message>
    <message>
        <source>The record has no whole period. Add it up by a shorter one.</source>
        <translation>記録に完全な期間が1つもありません。より短い期間で集計してください。</translation>
    </message>
    <message>
        <source>The record has over {most:,} periods. Add it up by a longer one.</source>
        <translation>記録が{most:,}期を超えています。より長い期間で集計してください。</translation>
    </message>
    <message>
        <source>Some values are below 0. A period whose total is below 0 was taken as dry.</source>
        <translation>0未満の値があります。合計が0未満の期間は、流入なしとしました。</translation>
    </message>
    <message>
        <source>The release was first set to about half of that.</source>
        <translation>放流量の初期値は、その約半分にしました。</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>放流量</translation>
    </message>
    <message>
        <source>What is drawn in a period: one value, or a list that repeats from the record&apos;s first period.</source>
        <translation>1期に取り出す量。1つの値か、記録の最初の期から繰り返すリストです。</translation>
    </message>
    <message>
        <source>Storage to try</source>
        <translation>試す貯水容量</translation>
    </message>
    <message>
        <source>The live storage of a reservoir, to see how much of the release it serves.</source>
        <translation>貯水池の有効容量。放流量のどれだけをまかなえるかを調べます。</translation>
    </message>
    <message>
        <source>Record starts</source>
        <translation>記録の開始日</translation>
    </message>
    <message>
        <source>The first period&apos;s date, as 1990-10-01. It dates a record by day, week, month or year.</source>
        <translation>最初の期の日付（例: 1990-10-01）。日・週・月・年ごとの記録に日付を付けます。</translation>
    </message>
    <message>
        <source>Inflow by period</source>
        <translation>各期の流入量</translation>
    </message>
    <message>
        <source>The volume that flows in during each period. A column can be pasted from a spreadsheet.</source>
        <translation>各期に流れ込む量。表計算ソフトから1列を貼り付けられます。</translation>
    </message>
    <message>
        <source>Give a list of 1 to {most:,} inflows, one for each period.</source>
        <translation>各期の流入量を、1～{most:,}個のリストで指定してください。</translation>
    </message>
    <message>
        <source>Release and storage</source>
        <translation>放流と貯水</translation>
    </message>
    <message>
        <source>The river</source>
        <translation>河川</translation>
    </message>
    <message>
        <source>The mean release, {release}, is above the mean inflow, so no storage is large enough. Release at most {inflow} on average.</source>
        <translation>平均放流量{release}が平均流入量を超えているため、どんな容量でも足りません。放流量を平均{inflow}以下にしてください。</translation>
    </message>
    <message>
        <source>&amp;Import a record of flows…</source>
        <translation>流量の記録を取り込む(&amp;I)…</translation>
    </message>
    <message>
        <source>The reservoir must hold {size}, for the dry spell from {first} to {last}.</source>
        <translation>{first}から{last}までの渇水に備えて、必要な貯水容量は{size}です。</translation>
    </message>
    <message>
        <source>A storage of {storage} serves {share} of the {periods} in full, and {volume} of the volume.</source>
        <translation>容量が{storage}なら、期間の{share}で全量を放流でき、量では{volume}をまかなえます。</translation>
    </message>
    <message>
        <source>The least storage that serves every period of the record, by the sequent peak.</source>
        <translation>記録のすべての期をまかなえる最小の容量。逐次ピーク法によります。</translation>
    </message>
    <message>
        <source>The river meets the release in every {period}, so it needs no storage.</source>
        <translation>どの{period}も流入量で放流量をまかなえるため、貯水は不要です。</translation>
    </message>
    <message>
        <source>The greatest mean release that the storage to try serves in full.</source>
        <translation>試す貯水容量で不足なくまかなえる、最大の平均放流量。</translation>
    </message>
    <message>
        <source>The worst dry spell runs past the end of the record, and is continued with its start.</source>
        <translation>最悪の渇水は記録の終わりを越えるため、記録の初めをつないで計算しました。</translation>
    </message>
    <message>
        <source>The record&apos;s {periods} are no whole number of rounds of the {cycle:,} releases, so the seasons jump where it starts again.</source>
        <translation>記録の{periods}は放流量{cycle:,}個の周期で割り切れないため、記録の初めに戻るところで季節が飛びます。</translation>
    </message>
    <message>
        <source>Over 90% of the inflow is released. The storage then depends greatly on the length of the record.</source>
        <translation>流入量の90%超を放流しています。この場合、必要な容量は記録の長さに大きく左右されます。</translation>
    </message>
    <message>
        <source>Critical period</source>
        <translation>基準渇水期間</translation>
    </message>
    <message>
        <source>Share of the inflow released</source>
        <translation>流入量に対する放流の割合</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>平均流入量</translation>
    </message>
    <message>
        <source>Periods served</source>
        <translation>充足した期間</translation>
    </message>
    <message>
        <source>Volume served</source>
        <translation>充足した量</translation>
    </message>
    <message>
        <source>Firm yield</source>
        <translation>安定供給量</translation>
    </message>
    <message>
        <source>The time that the reservoir takes to go from full to empty.</source>
        <translation>貯水池が満水から空になるまでの時間。</translation>
    </message>
    <message>
        <source>The river will flow as it did in the record. A worse drought than any in it needs more storage.</source>
        <translation>川は記録どおりに流れるとします。記録にない厳しい渇水には、より大きな容量が必要です。</translation>
    </message>
    <message>
        <source>The storage is live storage. Evaporation and seepage count only if they are added to the release.</source>
        <translation>容量は有効容量です。蒸発と漏水は、放流量に加えた場合にだけ考慮されます。</translation>
    </message>
    <message>
        <source>The record is run twice from a full reservoir, and the second run is shown.</source>
        <translation>満水から始めて記録を2回繰り返し、2回目を表示します。</translation>
    </message>
    <message>
        <source>{periods} since it was last full</source>
        <translation>最後の満水からの時間（{periods}）</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>供給可能量</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>流入量</translation>
    </message>
    <message>
        <source>Deficit</source>
        <translation>累積不足量</translation>
    </message>
    <message>
        <source>By period</source>
        <translation>期ごとの値</translation>
    </message>
    <message>
        <source>The storage</source>
        <translation>貯水の推移</translation>
    </message>
    <message>
        <source>Mass curve</source>
        <translation>マスカーブ</translation>
    </message>
    <message>
        <source>Storage and yield</source>
        <translation>容量と供給可能量</translation>
    </message>
    <message>
        <source>With the capacity</source>
        <translation>必要な容量の場合</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>貯水容量</translation>
    </message>
    <message>
        <source>This release</source>
        <translation>この放流量</translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation>放流の不足</translation>
    </message>
    <message>
        <source>With the storage to try</source>
        <translation>試す貯水容量の場合</translation>
    </message>
    <message>
        <source>What the reservoir holds</source>
        <translation>貯水池の貯水量</translation>
    </message>
    <message>
        <source>Inflow and release</source>
        <translation>流入量と放流量</translation>
    </message>
    <message>
        <source>Mass curve: running totals</source>
        <translation>マスカーブ（累計）</translation>
    </message>
    <message>
        <source>Mass curve of the critical period</source>
        <translation>基準渇水期間のマスカーブ</translation>
    </message>
    <message>
        <source>Storage against yield</source>
        <translation>供給可能量と必要な容量</translation>
    </message>
    <message>
        <source>What less storage serves</source>
        <translation>容量を減らしたときの充足率</translation>
    </message>
    <message>
        <source>95% interval {low} to {high}</source>
        <translation>95%区間は{low}～{high}</translation>
    </message>
    <message>
        <source>{mean} an hour</source>
        <translation>1時間あたり{mean}</translation>
    </message>
    <message>
        <source>{hours} from {start:%Y-%m-%d}, with a mean use of {mean}.</source>
        <translation>{start:%Y-%m-%d}からの{hours}分で、平均使用量は{mean}です。</translation>
    </message>
    <message>
        <source>Hamaker sized the water tank of the Philips works in Eindhoven, by a rule that supplies the last day&apos;s mean use.</source>
        <translation>ハマッカーは、前日の平均使用量を供給するルールで、アイントホーフェンのフィリップス工場の貯水槽の容量を決めた人です。</translation>
    </message>
    <message>
        <source>Cost of energy</source>
        <translation>電力費</translation>
    </message>
    <message>
        <source>The share of weeks in which the tank may run empty or spill. It is then sized in advance.</source>
        <translation>タンクが空になるかあふれてもよい週の割合。これを指定すると、容量を事前に決めます。</translation>
    </message>
    <message>
        <source>The rule and the size are chosen on the readings before this, and replayed on the rest.</source>
        <translation>ルールと容量をこの時点より前の計測値で決め、残りの計測値で再現します。</translation>
    </message>
    <message>
        <source>From hour</source>
        <translation>開始時刻</translation>
    </message>
    <message>
        <source>The hour of the day, from 0 to 23.</source>
        <translation>0～23の時刻。</translation>
    </message>
    <message>
        <source>Price of a kWh</source>
        <translation>1kWhの単価</translation>
    </message>
    <message>
        <source>From that hour on.</source>
        <translation>その時刻からの単価。</translation>
    </message>
    <message>
        <source>Hours of the day, from 0 to 23. A single check is usually at 8, and a double one at 0 and 12.</source>
        <translation>0～23の時刻。ふつう、1回なら8時、2回なら0時と12時です。</translation>
    </message>
    <message>
        <source>For the flows in this form and in the answer. Litres a second need readings in m³.</source>
        <translation>この入力欄と答えの流量の単位。毎秒リットルは、計測値がm³のときに使えます。</translation>
    </message>
    <message>
        <source>Pump maximum</source>
        <translation>ポンプの最大流量</translation>
    </message>
    <message>
        <source>No setting is higher. It does not grow with the use.</source>
        <translation>これを超える設定はしません。使用量が伸びても変わりません。</translation>
    </message>
    <message>
        <source>Growth in use</source>
        <translation>使用量の伸び</translation>
    </message>
    <message>
        <source>All the readings are raised by this share, for the year that the tank is designed for.</source>
        <translation>計画年度に合わせて、すべての計測値をこの割合だけ増やします。</translation>
    </message>
    <message>
        <source>Fire flow</source>
        <translation>消火用の流量</translation>
    </message>
    <message>
        <source>What fighting a fire draws.</source>
        <translation>消火に使う流量。</translation>
    </message>
    <message>
        <source>Fire lasts</source>
        <translation>消火の時間</translation>
    </message>
    <message>
        <source>How long the fire flow is drawn.</source>
        <translation>消火用の流量を使い続ける時間。</translation>
    </message>
    <message>
        <source>Emergency reserve</source>
        <translation>非常用の予備</translation>
    </message>
    <message>
        <source>How long the mean use must be met with no supply at all.</source>
        <translation>供給がまったくないときに、平均使用量をまかなうべき時間。</translation>
    </message>
    <message>
        <source>Dead storage</source>
        <translation>死水量</translation>
    </message>
    <message>
        <source>What lies below the outlet.</source>
        <translation>流出口より下にある量。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>余裕</translation>
    </message>
    <message>
        <source>A share of all the other parts, added on top.</source>
        <translation>ほかの部分の合計に上乗せする割合。</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>電気料金</translation>
    </message>
    <message>
        <source>The price of energy through the day.</source>
        <translation>時間帯ごとの電力の単価。</translation>
    </message>
    <message>
        <source>Pumping takes</source>
        <translation>揚水の電力量</translation>
    </message>
    <message>
        <source>The energy to pump one unit.</source>
        <translation>1単位を送るのに必要な電力量。</translation>
    </message>
    <message>
        <source>kWh for 1 {goods}</source>
        <translation>kWh/{goods}</translation>
    </message>
    <message>
        <source>Pumping to move</source>
        <translation>移す割合</translation>
    </message>
    <message>
        <source>How much goes to the cheap hours, as a share of all that the pump could move there.</source>
        <translation>ポンプで移せる量のうち、安い時間帯に移す割合。</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>考慮しない</translation>
    </message>
    <message>
        <source>By the hour of the day</source>
        <translation>時間帯別の料金</translation>
    </message>
    <message>
        <source>hindsight</source>
        <translation>事後の値</translation>
    </message>
    <message>
        <source>Give one price for each of the {count} hours.</source>
        <translation>{count}個の時刻のそれぞれに、単価を1つ指定してください。</translation>
    </message>
    <message>
        <source>Pump and growth</source>
        <translation>ポンプと需要の伸び</translation>
    </message>
    <message>
        <source>Amounts an hour</source>
        <translation>1時間あたりの量</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>予備の容量</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>電力</translation>
    </message>
    <message>
        <source>Enter at most the pump&apos;s maximum, {most}.</source>
        <translation>ポンプの最大流量{most}以下にしてください。</translation>
    </message>
    <message>
        <source>Enter a growth from −90% to 1,000%.</source>
        <translation>伸びは−90%～1,000%で入力してください。</translation>
    </message>
    <message>
        <source>A fire reserve needs both a flow and its hours.</source>
        <translation>消火用の予備には、流量と時間の両方が必要です。</translation>
    </message>
    <message>
        <source>Give the energy that pumping takes, which a tariff needs.</source>
        <translation>電気料金を使うには、揚水の電力量を指定してください。</translation>
    </message>
    <message>
        <source>List the hours in rising order, each one once.</source>
        <translation>時刻は小さい順に、1回ずつ並べてください。</translation>
    </message>
    <message>
        <source>The balancing volume with the reserves, the dead storage and the margin.</source>
        <translation>調整容量に、予備、死水量、余裕を加えたもの。</translation>
    </message>
    <message>
        <source>Sized to breach in {risk} of weeks, it later did in {observed}.</source>
        <translation>逸脱する週を{risk}として設計し、その後の実績は{observed}でした。</translation>
    </message>
    <message>
        <source>It is sized to breach in {risk} of weeks, and untested: no whole week of readings follows.</source>
        <translation>逸脱する週を{risk}として設計しましたが、その後の計測値が1週間に満たず、未検証です。</translation>
    </message>
    <message>
        <source>That is hindsight: sized on the earlier readings alone, it breached in {observed}.</source>
        <translation>これは事後の値です。前の計測値だけで容量を決めると、逸脱は{observed}でした。</translation>
    </message>
    <message>
        <source>Total volume</source>
        <translation>総容量</translation>
    </message>
    <message>
        <source>The tank must hold {total}, of which {size} is for balancing.</source>
        <translation>必要な容量は{total}で、うち調整容量は{size}です。</translation>
    </message>
    <message>
        <source>Weeks with a breach</source>
        <translation>逸脱した週の割合</translation>
    </message>
    <message>
        <source>Capacity with hindsight</source>
        <translation>事後にわかる容量</translation>
    </message>
    <message>
        <source>Chosen on the readings before the test, for the accepted risk.</source>
        <translation>許容するリスクに合わせて、検証より前の計測値で決めた値。</translation>
    </message>
    <message>
        <source>Turnover time</source>
        <translation>入れ替わり時間</translation>
    </message>
    <message>
        <source>Mass curve of the worst day</source>
        <translation>最悪の日のマスカーブ</translation>
    </message>
    <message>
        <source>Counted on readings that came after those on which the tank was sized.</source>
        <translation>容量を決めるのに使った計測値より後の計測値で数えます。</translation>
    </message>
    <message>
        <source>The range that the level turned out to have.</source>
        <translation>貯水量が実際に動いた範囲。</translation>
    </message>
    <message>
        <source>Weeks that breached</source>
        <translation>逸脱した週数</translation>
    </message>
    <message>
        <source>Weeks tested</source>
        <translation>検証した週数</translation>
    </message>
    <message>
        <source>Cost of pumping</source>
        <translation>揚水の電力費</translation>
    </message>
    <message>
        <source>{change} than the double check</source>
        <translation>ダブルチェックより{change}</translation>
    </message>
    <message>
        <source>Balancing volume</source>
        <translation>調整容量</translation>
    </message>
    <message>
        <source>Saving in the cheap hours</source>
        <translation>安い時間帯による節約</translation>
    </message>
    <message>
        <source>Extra volume for the cheap hours</source>
        <translation>安い時間帯のための追加容量</translation>
    </message>
    <message>
        <source>The tank, {total}</source>
        <translation>タンク（{total}）</translation>
    </message>
    <message>
        <source>Surplus {surplus} + deficit {deficit}</source>
        <translation>余剰{surplus}＋不足{deficit}</translation>
    </message>
    <message>
        <source>Fire reserve</source>
        <translation>消火用の予備</translation>
    </message>
    <message>
        <source>The parts of the tank</source>
        <translation>容量の内訳</translation>
    </message>
    <message>
        <source>Below the outlet</source>
        <translation>流出口より下</translation>
    </message>
    <message>
        <source>{flow} for {hours}</source>
        <translation>{flow}で{hours}</translation>
    </message>
    <message>
        <source>{margin} of the other parts</source>
        <translation>ほかの部分の{margin}</translation>
    </message>
    <message>
        <source>Saving a year</source>
        <translation>年間の節約額</translation>
    </message>
    <message>
        <source>Saving a year against extra volume</source>
        <translation>追加容量と年間の節約額</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>移す割合</translation>
    </message>
    <message>
        <source>Saving for 1 {goods}</source>
        <translation>1{goods}あたりの節約額</translation>
    </message>
    <message>
        <source>This rule&apos;s pumping costs {cost} a year.</source>
        <translation>このルールの電力費は年間{cost}です。</translation>
    </message>
    <message>
        <source>The mean supply</source>
        <translation>平均の供給量</translation>
    </message>
    <message>
        <source>The sum of the parts</source>
        <translation>各部分の合計</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>根拠</translation>
    </message>
    <message>
        <source>As a picture</source>
        <translation>図で表示</translation>
    </message>
    <message>
        <source>As a table</source>
        <translation>表で表示</translation>
    </message>
    <message>
        <source>For a breach in {risk} of weeks</source>
        <translation>逸脱する週を{risk}として設計</translation>
    </message>
    <message>
        <source>The level&apos;s range, with hindsight</source>
        <translation>事後にわかる貯水量の範囲</translation>
    </message>
    <message>
        <source>After a growth of {growth}, the mean use is {mean}.</source>
        <translation>{growth}の伸びを見込むと、平均使用量は{mean}です。</translation>
    </message>
    <message>
        <source>The mean use is {mean}.</source>
        <translation>平均使用量は{mean}です。</translation>
    </message>
    <message>
        <source>The pump is at its maximum of {most} in {share} of the hours.</source>
        <translation>ポンプが最大流量{most}で動く時間は、全体の{share}です。</translation>
    </message>
    <message>
        <source>The whole volume turns over in {hours}.</source>
        <translation>全容量は{hours}で入れ替わります。</translation>
    </message>
    <message>
        <source>The mass curve of the worst day, {day}, asks for {volume} to balance a constant supply, if that day&apos;s total is known beforehand.</source>
        <translation>最悪の日（{day}）のマスカーブによると、その日の総量が前もってわかっていて供給を一定にする場合、調整に{volume}が必要です。</translation>
    </message>
    <message>
        <source>Use since midnight</source>
        <translation>0時からの累計使用量</translation>
    </message>
    <message>
        <source>Cheap-hours rule</source>
        <translation>安い時間帯のルール</translation>
    </message>
    <message>
        <source>Extra volume</source>
        <translation>追加容量</translation>
    </message>
    <message>
        <source>{breaches:,} of {weeks:,}</source>
        <translation>{weeks:,}週中{breaches:,}週</translation>
    </message>
    <message>
        <source>For a rule that pumps in the cheap hours, ask for a recommended rule with an accepted risk.</source>
        <translation>安い時間帯に揚水するルールを得るには、許容するリスクを指定して、おすすめのルールを求めてください。</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>None was asked for</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>At today&apos;s use it takes {hours}.</source>
        <translation>現在の使用量では{hours}かかります。</translation>
    </message>
    <message>
        <source>Moving pumping to the cheap hours</source>
        <translation>揚水を安い時間帯に移す効果</translation>
    </message>
    <message>
        <source>With this tariff and this pump, there is nothing to gain from moving it.</source>
        <translation>この料金とポンプでは、揚水を移しても節約になりません。</translation>
    </message>
    <message>
        <source>Checked at {times} and sized for the same risk, the cheap-hours rule costs {cost}, a saving of {saving}, and needs {total} in all, against {before}.</source>
        <translation>{times}にチェックする安い時間帯のルールは、同じリスクで設計すると、電力費が{cost}で{saving}の節約になり、総容量は{before}に対して{total}が必要です。</translation>
    </message>
    <message>
        <source>Below the mean price</source>
        <translation>平均より安い時間帯</translation>
    </message>
    <message>
        <source>Give a pump maximum to see what a larger pump could move.</source>
        <translation>ポンプの最大流量を指定すると、より大きなポンプで移せる量がわかります。</translation>
    </message>
    <message>
        <source>The pump cannot keep up with the mean use of {mean}, so no tank is large enough. Enter {least} or more.</source>
        <translation>ポンプが平均使用量{mean}に追いつかないため、どんなタンクでも足りません。{least}以上にしてください。</translation>
    </message>
    <message>
        <source>More weeks breached than chance explains. Accept a smaller risk, or size on later readings.</source>
        <translation>偶然では説明できないほど多くの週で逸脱しました。リスクを小さくするか、より新しい計測値で設計してください。</translation>
    </message>
    <message>
        <source>The size rests on {weeks}, with an allowance for the seasons that they miss. A year is safer.</source>
        <translation>容量の根拠は{weeks}分の計測値で、含まれない季節の分は割り増ししています。1年分あればより確かです。</translation>
    </message>
    <message>
        <source>On {days} the use is more than the pump can give, and the tank must make up for it. A maximum of {most} would meet every day.</source>
        <translation>使用量がポンプの能力を超える日が{days}あり、その分はタンクで補う必要があります。最大流量が{most}なら、どの日も足ります。</translation>
    </message>
    <message>
        <source>The turnover takes over {days} days. If this is drinking water, check its age.</source>
        <translation>入れ替わりに{days}日を超えます。飲料水の場合は、滞留時間を確認してください。</translation>
    </message>
    <message>
        <source>Sizing for a risk needs over {days} days of readings. Leave this empty, or import more.</source>
        <translation>リスクに合わせた設計には、{days}日を超える計測値が必要です。空欄にするか、より長い計測値を取り込んでください。</translation>
    </message>
    <message>
        <source>A risk of {risk} is too rare to show in {weeks}, so the size is extrapolated. Bursts are a matter for the reserves.</source>
        <translation>{risk}のリスクは{weeks}では現れないほどまれなため、容量は外挿した値です。管の破裂には予備の容量で備えてください。</translation>
    </message>
    <message>
        <source>The use to come is like the use in the readings, after any growth.</source>
        <translation>今後の使用量は、計測値に伸びを見込んだものと同様とします。</translation>
    </message>
    <message>
        <source>A breach is a level at or beyond either end of the balancing volume. The reserves lie below that.</source>
        <translation>逸脱とは、貯水量が調整容量の上端か下端に達するか、超えることです。予備の容量はその下にあります。</translation>
    </message>
    <message>
        <source>After a breach the level runs on, as if the tank had been large enough.</source>
        <translation>逸脱の後も、タンクが十分に大きかったものとして貯水量の計算を続けます。</translation>
    </message>
    <message>
        <source>The interval takes the weeks to be independent. Breaches come in spells, so it is somewhat too narrow.</source>
        <translation>区間は各週を独立とみなしています。逸脱は続けて起こりやすいため、区間はやや狭めです。</translation>
    </message>
    <message>
        <source>For a tank of {total}, with levels in {goods} and flows in {unit}.</source>
        <translation>容量{total}のタンク用です。貯水量の単位は{goods}、流量の単位は{unit}です。</translation>
    </message>
    <message>
        <source>Engineer&apos;s sheet</source>
        <translation>設計シート</translation>
    </message>
    <message>
        <source>Litres a second are right only if the readings are in m³, and these are in {goods}.</source>
        <translation>毎秒リットルが正しいのは計測値がm³のときだけですが、この計測値の単位は{goods}です。</translation>
    </message>
    <message>
        <source>Above the reserves</source>
        <translation>予備より上の量</translation>
    </message>
    <message>
        <source>Above the target</source>
        <translation>目標との差</translation>
    </message>
    <message>
        <source>A week&apos;s worst breach</source>
        <translation>各週の最大の逸脱</translation>
    </message>
    <message>
        <source>{breaches:,} of {weeks}: {risk} ({interval})</source>
        <translation>{weeks}のうち{breaches:,}週、{risk}（{interval}）</translation>
    </message>
    <message>
        <source>{target} above the reserves, or {contents} in the tank</source>
        <translation>予備の上に{target}（タンク全体では{contents}）</translation>
    </message>
    <message>
        <source>Check at {times}. The target level is {target}.</source>
        <translation>{times}にチェックします。目標貯水量は{target}です。</translation>
    </message>
    <message>
        <source>{target} above empty</source>
        <translation>空の状態から{target}</translation>
    </message>
    <message>
        <source>Start from the mean usual use of the hours until the next check. An hour&apos;s usual use is its median over the last {days} days.</source>
        <translation>次のチェックまでの各時間の、通常の使用量の平均から始めます。ある時間の通常の使用量とは、直近{days}日の同じ時間の中央値です。</translation>
    </message>
    <message>
        <source>If the level is within {band} of its target, set {nominal}, and skip the other steps.</source>
        <translation>貯水量と目標の差が{band}以内なら、{nominal}に設定し、ほかの手順は省きます。</translation>
    </message>
    <message>
        <source>Start from the mean use of the last {hours} hours.</source>
        <translation>直近{hours}時間の平均使用量から始めます。</translation>
    </message>
    <message>
        <source>Start from the mean use of the {hours} hours that began a week ago.</source>
        <translation>1週間前からの{hours}時間の平均使用量から始めます。</translation>
    </message>
    <message>
        <source>Start from {nominal}.</source>
        <translation>{nominal}から始めます。</translation>
    </message>
    <message>
        <source>An hour&apos;s weekday difference is the median by which that hour of the week was above its usual use in the last {weeks} weeks. A is its mean over the hours until the next check.</source>
        <translation>ある時間の曜日差とは、直近{weeks}週の同じ曜日・時間が通常の使用量を上回った分の中央値です。次のチェックまでの曜日差の平均をAとします。</translation>
    </message>
    <message>
        <source>An hour&apos;s surprise is its use, less its usual use and its weekday difference. B is the median surprise of the last {latest} hours, and C that of the last {half_day}. D is yesterday&apos;s mean surprise in the hours until the next check. Count each of the three as at most ±{cap}.</source>
        <translation>ある時間の予想外の量とは、使用量から通常の使用量と曜日差を引いたものです。その直近{latest}時間の中央値をB、直近{half_day}時間の中央値をC、次のチェックまでと同じ時間帯の昨日の平均をDとします。この3つは、それぞれ±{cap}を限度とします。</translation>
    </message>
    <message>
        <source>Subtract the level above its target, divided by {divisor}. Below the target, that adds to the supply.</source>
        <translation>貯水量が目標を上回る分を{divisor}で割って、差し引きます。目標を下回るときは、供給量が増えます。</translation>
    </message>
    <message>
        <source>{value} at {time}</source>
        <translation>{time}は{value}</translation>
    </message>
    <message>
        <source>Check at {times}.</source>
        <translation>{times}にチェックします。</translation>
    </message>
    <message>
        <source>At {time} the target level is {target}.</source>
        <translation>{time}の目標貯水量は{target}です。</translation>
    </message>
    <message>
        <source>To pump in the cheap hours, add {amounts}.</source>
        <translation>安い時間帯に揚水するため、{amounts}を加えます。</translation>
    </message>
    <message>
        <source>At {time}, add {terms}.</source>
        <translation>{time}には、{terms}を加えます。</translation>
    </message>
    <message>
        <source>Round to the nearest multiple of {step}.</source>
        <translation>最も近い{step}の倍数に丸めます。</translation>
    </message>
    <message>
        <source>Set that supply, but no less than 0 and no more than {most}.</source>
        <translation>その値を供給量に設定します。ただし、0以上、{most}以下とします。</translation>
    </message>
    <message>
        <source>Set that supply, or 0 if it is less.</source>
        <translation>その値を供給量に設定します。負なら0とします。</translation>
    </message>
    <message>
        <source>{mend} (cost {cost} {per_period})</source>
        <translation>費用が{per_period}{cost}の案では、{mend}</translation>
    </message>
    <message>
        <source>clear “{input}”</source>
        <translation>「{input}」を空欄にして</translation>
    </message>
    <message>
        <source>set “{input}” to {value}</source>
        <translation>「{input}」を{value}にして</translation>
    </message>
    <message>
        <source>The rate dies out before {shop} is empty: only {total} will ever be sold, and the plan ends when {needed} are.</source>
        <translation>{shop}が空になる前に需要がなくなります。売れるのは全部で{total}だけですが、計画が終わるのは{needed}売れたときです。</translation>
    </message>
    <message>
        <source>The three hold {stock} in all, so {shop} runs dry {moment} at the latest, at least {short} short.</source>
        <translation>3か所の合計は{stock}なので、{shop}は遅くとも{moment}に空になり、少なくとも{short}足りません。</translation>
    </message>
    <message>
        <source>Interval in steps of</source>
        <translation>間隔の刻み</translation>
    </message>
    <message>
        <source>The interval is a whole multiple of this, such as 1 for deliveries on whole days.</source>
        <translation>配送間隔をこの値の整数倍にします。たとえば1なら、1日単位の配送になります。</translation>
    </message>
    <message>
        <source>Enter a whole multiple of {step}, or clear “{input}”.</source>
        <translation>{step}の整数倍を入力するか、「{input}」を空欄にしてください。</translation>
    </message>
    <message>
        <source>Cost over a free interval</source>
        <translation>自由な間隔との費用差</translation>
    </message>
    <message>
        <source>Deliver to {shop} every {wait}. Quantities are in {goods}. Where a row has both, refill {regional} first.</source>
        <translation>{wait}ごとに{shop}へ配送します。数量の単位は{goods}です。両方がある行では、先に{regional}へ補充します。</translation>
    </message>
    <message>
        <source>All start full: {central} with {first}, {regional} with {second} and {shop} with {third}. The stock lasts {span}.</source>
        <translation>開始時はすべて満杯で、{central}は{first}、{regional}は{second}、{shop}は{third}です。在庫は{span}もちます。</translation>
    </message>
    <message>
        <source>{source} → {goal}</source>
        <translation>{source}→{goal}</translation>
    </message>
    <message>
        <source>Left at {name}</source>
        <translation>{name}の残り</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>済</translation>
    </message>
    <message>
        <source>After</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>The plan starts on {day}.</source>
        <translation>計画の開始日は{day}です。</translation>
    </message>
    <message>
        <source>Delivery schedule, sheet {sheet} of {count}</source>
        <translation>配送予定表（{sheet}/{count}枚目）</translation>
    </message>
    <message>
        <source>Delivery schedule</source>
        <translation>配送予定表</translation>
    </message>
    <message>
        <source>The rate dies away, so the shop can be left to sell its last units for ever, and the longer that takes the lower the average cost. No plan is cheapest.</source>
        <translation>需要がしだいになくなるため、店に最後の在庫をいつまでも売らせておくことができ、長引くほど平均費用が下がります。最も安い計画はありません。</translation>
    </message>
    <message>
        <source>the least for these steps</source>
        <translation>この刻みでの最小</translation>
    </message>
    <message>
        <source>Steps of {step} cost nothing over the best free interval.</source>
        <translation>{step}刻みにしても、最適な自由間隔より費用は増えません。</translation>
    </message>
    <message>
        <source>Steps of {step} cost {extra} {per_period} more than the best free interval, {free}. That is {share} of the cost.</source>
        <translation>{step}刻みにすると、最適な自由間隔{free}より{per_period}{extra}高くなります。費用の{share}にあたります。</translation>
    </message>
    <message>
        <source>Apply: {mend}</source>
        <translation>{mend}解き直す</translation>
    </message>
    <message>
        <source>Made-up example: a year and a half of hourly use. The tank is sized on the first year.</source>
        <translation>架空の例: 1年半の1時間ごとの使用量です。最初の1年で容量を決めます。</translation>
    </message>
    <message>
        <source>Reserves, growth and a night tariff</source>
        <translation>予備、需要の伸び、夜間料金</translation>
    </message>
    <message>
        <source>A dam for a town and its fields</source>
        <translation>町と農地のためのダム</translation>
    </message>
    <message>
        <source>Made-up example: twenty years of monthly flow. The fields draw more in summer.</source>
        <translation>架空の例: 20年分の月ごとの流量です。夏は農地の取水が増えます。</translation>
    </message>
    <message>
        <source>hm³</source>
        <translation>百万m³</translation>
    </message>
    <message>
        <source>A dry spell across the record&apos;s end</source>
        <translation>記録の終わりをまたぐ渇水</translation>
    </message>
    <message>
        <source>Made-up example: eight years, short enough to work by hand.</source>
        <translation>架空の例: 手で計算できる8年分の記録です。</translation>
    </message>
    <message>
        <source>The pump&apos;s range is a guess: enter the real one.</source>
        <translation>ポンプの範囲は推定です。実際の値を入力してください。</translation>
    </message>
    <message>
        <source>The tank holds {size} between its limits. Keep the level above {low} and below {high}.</source>
        <translation>タンクの容量は、上下の限界の間で{size}です。貯水量を{low}より上、{high}より下に保ってください。</translation>
    </message>
    <message>
        <source>The history has one value {per_period}, and this file does not fit in with that. Export it in the same way as before, or start a new plan.</source>
        <translation>履歴は{per_period}1つの値ですが、このファイルはそれに合いません。前回と同じ形式で書き出すか、新しい計画を始めてください。</translation>
    </message>
    <message>
        <source>The file runs from {first} to {last}, and adds {periods}. The history will run from {start} to {end}.</source>
        <translation>このファイルは{first}から{last}までで、{periods}が加わります。履歴は{start}から{end}までになります。</translation>
    </message>
    <message>
        <source>Without dates, the sales that both files hold cannot be told. Start a new plan.</source>
        <translation>日付がないため、両方のファイルにある販売を見分けられません。新しい計画を始めてください。</translation>
    </message>
    <message>
        <source>New items: {names}.</source>
        <translation>新しい品目: {names}。</translation>
    </message>
    <message>
        <source>No sales in this file: {items}. Their history stays.</source>
        <translation>このファイルに販売のない品目: {items}。履歴はそのまま残ります。</translation>
    </message>
    <message>
        <source>The sales from {first} to {last} are in both, and are counted once.</source>
        <translation>{first}から{last}までの販売は両方にあり、1回だけ数えます。</translation>
    </message>
    <message>
        <source>{days} between the two have no sales in either file.</source>
        <translation>間の{days}は、どちらのファイルにも販売がありません。</translation>
    </message>
    <message>
        <source>Their total changes from {old} to the new file&apos;s {new}.</source>
        <translation>その合計は{old}から新しいファイルの{new}に変わります。</translation>
    </message>
    <message>
        <source>{name}: {wanted} was needed, and the units most worth having take it to the minimum of {least}.</source>
        <translation>{name}: 必要なのは{wanted}ですが、最も役立つ品を足して最低発注金額{least}にしました。</translation>
    </message>
    <message>
        <source>{name}: wait. {wanted} is below the minimum of {least}, and waiting is cheaper than topping up.</source>
        <translation>{name}: 見送ります。{wanted}は最低発注金額{least}に届かず、買い足すより待つほうが安く済みます。</translation>
    </message>
    <message>
        <source>{name}: wait. Its items will last, and a later order of more than {wanted} is cheaper.</source>
        <translation>{name}: 見送ります。在庫はもつので、{wanted}より大きくまとめて後で発注するほうが安く済みます。</translation>
    </message>
    <message>
        <source>{name}: wait. Ordering {wanted} this early would cost {ordering}, and waiting risks {waiting}.</source>
        <translation>{name}: 見送ります。{wanted}を今発注すると{ordering}余計にかかり、待った場合の損失は{waiting}です。</translation>
    </message>
    <message>
        <source>{name}: {wanted} is below the minimum of {least}, which the limits on its items do not let it reach.</source>
        <translation>{name}: {wanted}は最低発注金額{least}に届かず、品目の制限のため買い足せません。</translation>
    </message>
    <message>
        <source>{weekday} {date.day} {date:%B}</source>
        <translation>{date.month}月{date.day}日 {weekday}</translation>
    </message>
    <message>
        <source>{weekday} {date.day} {date:%b}</source>
        <translation>{date.month}/{date.day}（{weekday}）</translation>
    </message>
    <message>
        <source>{date.day} {date:%B} {date.year}</source>
        <translation>{date.year}年{date.month}月{date.day}日</translation>
    </message>
    <message>
        <source>An item list or stock counts</source>
        <translation>品目一覧または棚卸数</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>仕入先</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>発注残</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>発注待ち</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>対象外</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>発注</translation>
    </message>
    <message>
        <source>Costs and limits</source>
        <translation>原価と制限</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>It is below the minimum order of {least}.</source>
        <translation>最小発注量{least}を下回っています。</translation>
    </message>
    <message>
        <source>It takes the stock above its maximum of {most}.</source>
        <translation>在庫が上限の{most}を超えます。</translation>
    </message>
    <message>
        <source>Carrying cost</source>
        <translation>保管費</translation>
    </message>
    <message>
        <source>A service level is the share of demand that is served straight from stock.</source>
        <translation>サービス率は、需要のうち在庫からすぐに応じられる割合です。</translation>
    </message>
    <message>
        <source>Yearly rate</source>
        <translation>年率</translation>
    </message>
    <message>
        <source>What it costs to keep stock for a year, as a share of its unit cost. 25% is common.</source>
        <translation>在庫を1年持つ費用の、仕入単価に対する割合です。25%がよく使われます。</translation>
    </message>
    <message>
        <source>It is paid once for a supplier&apos;s whole order, or for each item that has no supplier.</source>
        <translation>仕入先への発注1回ごとにかかります。仕入先のない品目では品目ごとにかかります。</translation>
    </message>
    <message>
        <source>The day of ordering. By default it is today or, if the sales are old, the day after them.</source>
        <translation>発注する日です。既定は今日で、販売データが古ければその翌日です。</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>予算</translation>
    </message>
    <message>
        <source>The most to spend today. It goes to the units that avoid the most lost sales.</source>
        <translation>今日使える上限です。販売機会の損失を最も防ぐ品に充てます。</translation>
    </message>
    <message>
        <source>Ordered by</source>
        <translation>発注者</translation>
    </message>
    <message>
        <source>Your name, as the purchase orders give it.</source>
        <translation>発注書に載せる名前です。</translation>
    </message>
    <message>
        <source>Deliver to</source>
        <translation>納品先</translation>
    </message>
    <message>
        <source>The address on the purchase orders.</source>
        <translation>発注書に載せる住所です。</translation>
    </message>
    <message>
        <source>A share of the unit cost</source>
        <translation>仕入単価に対する割合</translation>
    </message>
    <message>
        <source>A service level</source>
        <translation>サービス率</translation>
    </message>
    <message>
        <source>A level for each class</source>
        <translation>クラスごとのサービス率</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>サービス率</translation>
    </message>
    <message>
        <source>The share of demand to serve straight from stock (the fill rate).</source>
        <translation>需要のうち在庫からすぐに応じる割合（充足率）です。</translation>
    </message>
    <message>
        <source>Class A</source>
        <translation>クラスA</translation>
    </message>
    <message>
        <source>The items that make up 80% of the value sold.</source>
        <translation>販売金額の80%を占める品目です。</translation>
    </message>
    <message>
        <source>Class B</source>
        <translation>クラスB</translation>
    </message>
    <message>
        <source>The items that make up the next 15%.</source>
        <translation>次の15%を占める品目です。</translation>
    </message>
    <message>
        <source>Class C</source>
        <translation>クラスC</translation>
    </message>
    <message>
        <source>The items that make up the last 5%.</source>
        <translation>残りの5%を占める品目です。</translation>
    </message>
    <message>
        <source>the margin</source>
        <translation>粗利</translation>
    </message>
    <message>
        <source>This order</source>
        <translation>今回の発注</translation>
    </message>
    <message>
        <source>Give a carrying rate or a holding cost, and not both.</source>
        <translation>保管費は年率か金額のどちらか一方を入力してください。</translation>
    </message>
    <message>
        <source>You typed this quantity.</source>
        <translation>手入力した数量です。</translation>
    </message>
    <message>
        <source>Raised to reach the supplier&apos;s minimum.</source>
        <translation>最低発注金額に届くよう増やしました。</translation>
    </message>
    <message>
        <source>It waits for the supplier&apos;s next order.</source>
        <translation>この仕入先への次の発注を待ちます。</translation>
    </message>
    <message>
        <source>Cut to fit the budget.</source>
        <translation>予算に合わせて減らしました。</translation>
    </message>
    <message>
        <source>It needs an order, but this is no order day.</source>
        <translation>発注が必要ですが、今日は発注日ではありません。</translation>
    </message>
    <message>
        <source>Today&apos;s order has been placed.</source>
        <translation>今日の分は発注済みです。</translation>
    </message>
    <message>
        <source>{name} needs a column of suppliers, and any of these headers: {column_titles}.</source>
        <translation>{name}には仕入先の列と、次のいずれかの見出しが必要です: {column_titles}。</translation>
    </message>
    <message>
        <source>“{name}” was taken as the selling price.</source>
        <translation>「{name}」は売価として読みました。</translation>
    </message>
    <message>
        <source>{name} has several rows, of which the first was taken.</source>
        <translation>{name}は複数の行にあるため、最初の行を使いました。</translation>
    </message>
    <message>
        <source>Please deliver by: {day}</source>
        <translation>希望納期: {day}</translation>
    </message>
    <message>
        <source>Purchase order {number}</source>
        <translation>発注書 {number}</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>仕入単価</translation>
    </message>
    <message>
        <source>From: {name}</source>
        <translation>発注者: {name}</translation>
    </message>
    <message>
        <source>Deliver to: {address}</source>
        <translation>納品先: {address}</translation>
    </message>
    <message>
        <source>Ordered on: {day}</source>
        <translation>発注日: {day}</translation>
    </message>
    <message>
        <source>The total leaves out the lines that have no unit cost.</source>
        <translation>仕入単価のない行は合計に含まれません。</translation>
    </message>
    <message>
        <source>To: {name}</source>
        <translation>{name} 御中</translation>
    </message>
    <message>
        <source>The stock is worth {value} today.</source>
        <translation>今日の在庫金額は{value}です。</translation>
    </message>
    <message>
        <source>Each point of the curve is a replay of the last {periods}.</source>
        <translation>曲線の各点は、直近{periods}を再現した結果です。</translation>
    </message>
    <message>
        <source>Service against stock value</source>
        <translation>在庫金額とサービス率</translation>
    </message>
    <message>
        <source>Today&apos;s stock</source>
        <translation>今日の在庫</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>手持ち在庫</translation>
    </message>
    <message>
        <source>Sales at risk</source>
        <translation>逸失のおそれのある売上</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不要な数量</translation>
    </message>
    <message>
        <source>That is less than any plan on the curve holds on average.</source>
        <translation>曲線上のどの計画の平均在庫よりも少ない額です。</translation>
    </message>
    <message>
        <source>Serving {target} takes about {value} on average.</source>
        <translation>{target}に応じるには平均で約{value}が必要です。</translation>
    </message>
    <message>
        <source>Mean stock value</source>
        <translation>平均在庫金額</translation>
    </message>
    <message>
        <source>Stock today</source>
        <translation>今日の在庫金額</translation>
    </message>
    <message>
        <source>Demand served</source>
        <translation>応じた需要</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>分類</translation>
    </message>
    <message>
        <source>This page needs unit costs and some history. Add an item list that has them.</source>
        <translation>このページには仕入単価と販売履歴が必要です。仕入単価のある品目一覧を追加してください。</translation>
    </message>
    <message>
        <source>That is more than any plan on the curve holds on average.</source>
        <translation>曲線上のどの計画の平均在庫よりも多い額です。</translation>
    </message>
    <message>
        <source>Replayed plans</source>
        <translation>再現した計画</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>必要量</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>過剰</translation>
    </message>
    <message>
        <source>Stock value</source>
        <translation>在庫金額</translation>
    </message>
    <message>
        <source>The largest risks before a delivery can come</source>
        <translation>納品までに品切れのおそれが大きい品目</translation>
    </message>
    <message>
        <source>Where the stock is</source>
        <translation>在庫の内訳</translation>
    </message>
    <message>
        <source>The largest excess and dead stock</source>
        <translation>金額の大きい過剰在庫と不動在庫</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Discontinued</source>
        <translation>取扱終了</translation>
    </message>
    <message>
        <source>Enter yes or no.</source>
        <translation>「はい」か「いいえ」を入力してください。</translation>
    </message>
    <message>
        <source>A count cannot be below 0 where sales are lost. Count it again.</source>
        <translation>販売機会を失う設定では、在庫数は0未満にできません。数え直してください。</translation>
    </message>
    <message>
        <source>{refused:,} could not be planned.</source>
        <translation>{refused:,}品目は計画できませんでした。</translation>
    </message>
    <message>
        <source>The history has no dates, so a rate for a year cannot be used. Give a holding cost for a period.</source>
        <translation>履歴に日付がないため年率は使えません。1期あたりの保管費を入力してください。</translation>
    </message>
    <message>
        <source>Give a shortage cost or a service level. The margin can stand in only where the sale is lost.</source>
        <translation>品切れ費用かサービス率を入力してください。粗利で代用できるのは販売機会を失う場合だけです。</translation>
    </message>
    <message>
        <source>In the item list, but never sold: {names}.</source>
        <translation>品目一覧にあって販売実績のない品目: {names}。</translation>
    </message>
    <message>
        <source>Not counted, so no order is proposed: {names}.</source>
        <translation>在庫数がないため発注を提案しない品目: {names}。</translation>
    </message>
    <message>
        <source>Not in the item list, so planned on the values for all: {names}.</source>
        <translation>品目一覧にないため、全品目共通の値で計画した品目: {names}。</translation>
    </message>
    <message>
        <source>{price} is not above the unit cost of {cost}, so stock earns nothing. Mend one of them, or give the item a service target.</source>
        <translation>{price}は仕入単価{cost}を上回らず、在庫を持っても利益が出ません。どちらかを直すか、この品目にサービス率を設定してください。</translation>
    </message>
    <message>
        <source>Its count is below 0, and is taken as owed to customers.</source>
        <translation>在庫数が0未満のため、顧客への未納分とみなします。</translation>
    </message>
    <message>
        <source>Its price of {price} is below its cost of {cost}.</source>
        <translation>売価{price}が仕入単価{cost}を下回っています。</translation>
    </message>
    <message>
        <source>It has no unit cost, so what it costs to hold is a guess.</source>
        <translation>仕入単価がないため、保管費は推定です。</translation>
    </message>
    <message>
        <source>Enter it, since a lost sale costs the price less the unit cost.</source>
        <translation>品切れの損失は売価から仕入単価を引いた額なので、入力してください。</translation>
    </message>
    <message>
        <source>checking; quantities may still move</source>
        <translation>確認中のため数量は変わることがあります</translation>
    </message>
    <message>
        <source>holding, waste and orders only</source>
        <translation>保管・廃棄・発注の費用のみ</translation>
    </message>
    <message>
        <source>Overstocked or not selling</source>
        <translation>過剰在庫・販売なし</translation>
    </message>
    <message>
        <source>Today&apos;s orders</source>
        <translation>今日の発注</translation>
    </message>
    <message>
        <source>Excess stock</source>
        <translation>過剰在庫の金額</translation>
    </message>
    <message>
        <source>Dead stock</source>
        <translation>不動在庫の金額</translation>
    </message>
    <message>
        <source>{value} of sales at risk</source>
        <translation>売上{value}を逃すおそれ</translation>
    </message>
    <message>
        <source>{value} not needed</source>
        <translation>{value}が不要</translation>
    </message>
    <message>
        <source>Order {items}, {value}.</source>
        <translation>{items}、{value}を発注します。</translation>
    </message>
    <message>
        <source>It pays to order about every {periods}.</source>
        <translation>約{periods}ごとの発注が経済的です。</translation>
    </message>
    <message>
        <source>Delivery days</source>
        <translation>納品曜日</translation>
    </message>
    <message>
        <source>Minimum order value</source>
        <translation>最低発注金額</translation>
    </message>
    <message>
        <source>{name} is not among the suppliers. {suggestion}</source>
        <translation>{name}は仕入先の一覧にありません。{suggestion}</translation>
    </message>
    <message>
        <source>{name} has a mistake under “{title}”. {message}</source>
        <translation>{name}の「{title}」に誤りがあります。{message}</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Lines that were placed from here, and count once: {count:,}.</source>
        <translation>ここから発注済みのため1回だけ数える行: {count:,}。</translation>
    </message>
    <message>
        <source>They take the place of the last list of open orders.</source>
        <translation>前回の発注残の一覧と置き換えます。</translation>
    </message>
    <message>
        <source>For {items}, this changes: {columns}.</source>
        <translation>{items}で次の値が変わります: {columns}。</translation>
    </message>
    <message>
        <source>No value changes.</source>
        <translation>変わる値はありません。</translation>
    </message>
    <message>
        <source>These stay as they are: {columns}.</source>
        <translation>次の値はそのままです: {columns}。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>These keep their earlier counts: {names}.</source>
        <translation>次の品目は以前の在庫数のままです: {names}。</translation>
    </message>
    <message>
        <source>The quantities on order are still those of the earlier list.</source>
        <translation>発注残の数量は以前の一覧のままです。</translation>
    </message>
    <message>
        <source>Items name these suppliers, which it lacks: {names}.</source>
        <translation>品目にあってこの表にない仕入先: {names}。</translation>
    </message>
    <message>
        <source>Purchase orders</source>
        <translation>発注書</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概況</translation>
    </message>
    <message>
        <source>No supplier</source>
        <translation>仕入先なし</translation>
    </message>
    <message>
        <source>Forecast and stock ahead</source>
        <translation>予測と今後の在庫</translation>
    </message>
    <message>
        <source>The replay</source>
        <translation>過去の再現</translation>
    </message>
    <message>
        <source>{name}: why {quantity}?</source>
        <translation>{name}: なぜ{quantity}か</translation>
    </message>
    <message>
        <source>Expires before it arrives</source>
        <translation>納品前に期限切れ</translation>
    </message>
    <message>
        <source>Safety and cycle stock</source>
        <translation>安全在庫とサイクル在庫</translation>
    </message>
    <message>
        <source>Stock ahead</source>
        <translation>今後の在庫</translation>
    </message>
    <message>
        <source>It is excluded, so it is never ordered. Right-click it to order it again.</source>
        <translation>対象外のため発注しません。右クリックで発注を再開できます。</translation>
    </message>
    <message>
        <source>Safety stock for {target}</source>
        <translation>{target}のための安全在庫</translation>
    </message>
    <message>
        <source>Forecast for {periods}</source>
        <translation>{periods}分の予測</translation>
    </message>
    <message>
        <source>What sells in its shelf life</source>
        <translation>販売期限内に売れる量</translation>
    </message>
    <message>
        <source>It is above its reorder point of {point}.</source>
        <translation>発注点{point}を上回っています。</translation>
    </message>
    <message>
        <source>Its limits allow no order.</source>
        <translation>制限のため発注できません。</translation>
    </message>
    <message>
        <source>Sales and forecast</source>
        <translation>販売と予測</translation>
    </message>
    <message>
        <source>Within its limits</source>
        <translation>制限の範囲で</translation>
    </message>
    <message>
        <source>Without this order</source>
        <translation>今回発注しない場合</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>There is no replay of this item. Under Demand, tick “Replay the past”.</source>
        <translation>この品目の再現はありません。「需要」で過去の再現を有効にしてください。</translation>
    </message>
    <message>
        <source>Replayed over {periods}, ordering in this way served {served} of demand, short of the target of {target}.</source>
        <translation>{periods}を再現すると、この発注方法の充足率は{served}で、目標の{target}に届きませんでした。</translation>
    </message>
    <message>
        <source>Replayed over {periods}, ordering in this way served {served} of demand.</source>
        <translation>{periods}を再現すると、この発注方法の充足率は{served}でした。</translation>
    </message>
    <message>
        <source>{day}: order {items} from {suppliers}, {value}.</source>
        <translation>{day}: {suppliers}に{items}、{value}を発注します。</translation>
    </message>
    <message>
        <source>{day}: order {items} from {suppliers}.</source>
        <translation>{day}: {suppliers}に{items}を発注します。</translation>
    </message>
    <message>
        <source>{items} must wait for an order day, the first of which is {day}.</source>
        <translation>{items}は発注日を待つ必要があります。最も早いのは{day}です。</translation>
    </message>
    <message>
        <source>{day}: order {items}, {value}.</source>
        <translation>{day}: {items}、{value}を発注します。</translation>
    </message>
    <message>
        <source>{day}: order {items}.</source>
        <translation>{day}: {items}を発注します。</translation>
    </message>
    <message>
        <source>That rule was not held to the suppliers&apos; minimums.</source>
        <translation>そちらのルールには最低発注金額を課していません。</translation>
    </message>
    <message>
        <source>{name} next takes orders on {day}.</source>
        <translation>{name}の次の発注日は{day}です。</translation>
    </message>
    <message>
        <source>It is cheaper to wait with {names}; Purchase orders says why.</source>
        <translation>{names}は待つほうが安く済みます。理由は「発注書」にあります。</translation>
    </message>
    <message>
        <source>The sales end on {last}, {days} ago, so this plan is not for today. Add newer sales.</source>
        <translation>販売データは{days}前の{last}までのため、この計画は今日のものではありません。新しい販売データを追加してください。</translation>
    </message>
    <message>
        <source>The counts of {items} are from {day} or before, and miss the sales since. Add new counts.</source>
        <translation>{items}の在庫数は{day}以前のもので、その後の販売を含みません。新しい在庫数を追加してください。</translation>
    </message>
    <message>
        <source>{day}: nothing to order until {later}.</source>
        <translation>{day}: {later}まで発注はありません。</translation>
    </message>
    <message>
        <source>{day}: today&apos;s orders are placed.</source>
        <translation>{day}: 今日の発注は済んでいます。</translation>
    </message>
    <message>
        <source>{day}: nothing to order.</source>
        <translation>{day}: 発注するものはありません。</translation>
    </message>
    <message>
        <source>There are no counts yet, so every shelf is taken as empty. Add an item list, or type them.</source>
        <translation>在庫数がまだないため、すべて0とみなしています。品目一覧を追加するか、入力してください。</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>仕入先</translation>
    </message>
    <message>
        <source>order</source>
        <translation>発注</translation>
    </message>
    <message>
        <source>suppliers</source>
        <translation>社</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>件</translation>
    </message>
    <message>
        <source>Made-up example: 16 months of daily sales. Import your own.</source>
        <translation>架空の例: 16か月分の日別販売です。ご自分のデータを取り込んでください。</translation>
    </message>
    <message>
        <source>A farm shop</source>
        <translation>農産物直売所</translation>
    </message>
    <message>
        <source>Sales by {period}, up to {day}.</source>
        <translation>{day}までの{period}別の販売。</translation>
    </message>
    <message>
        <source>This is not offered for a plan of orders. Sweep an input instead.</source>
        <translation>発注計画では使えません。代わりに入力値を動かしてみてください。</translation>
    </message>
    <message>
        <source>Orders that have arrived</source>
        <translation>入荷した発注</translation>
    </message>
    <message>
        <source>The plan&apos;s latest &amp;counts are already those of {day}</source>
        <translation>計画の最新の在庫数は、すでに{day}のものである(&amp;C)</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>変更される内容</translation>
    </message>
    <message>
        <source>These orders were due. Tick those that have arrived, and are in the counts:</source>
        <translation>次の発注は納期を迎えました。入荷済みで在庫数に含まれるものを選んでください:</translation>
    </message>
    <message>
        <source>due {day}</source>
        <translation>納期 {day}</translation>
    </message>
    <message>
        <source>This looks like a list of items or suppliers. Import the sales history first, and then add it.</source>
        <translation>品目か仕入先の一覧のようです。先に販売履歴を取り込んでから追加してください。</translation>
    </message>
    <message>
        <source>The file holds</source>
        <translation>ファイルの内容</translation>
    </message>
    <message>
        <source>&amp;Add to the plan</source>
        <translation>計画に追加(&amp;A)</translation>
    </message>
    <message>
        <source>Start a ne&amp;w plan…</source>
        <translation>新しい計画を始める(&amp;W)…</translation>
    </message>
    <message>
        <source>Few of its items are in this plan. Is it another shop&apos;s?</source>
        <translation>この計画にある品目がほとんどありません。別の店のファイルではありませんか。</translation>
    </message>
    <message>
        <source>Add to the plan</source>
        <translation>計画に追加</translation>
    </message>
    <message>
        <source>Save as PDF and &amp;workbook…</source>
        <translation>PDFとブックで保存(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Mark as placed</source>
        <translation>発注済みにする(&amp;M)</translation>
    </message>
    <message>
        <source>Ca&amp;ncel the order</source>
        <translation>発注を取り消す(&amp;N)</translation>
    </message>
    <message>
        <source>Add the goods to the counts</source>
        <translation>在庫数に加える</translation>
    </message>
    <message>
        <source>The counts already include them</source>
        <translation>在庫数にすでに含まれている</translation>
    </message>
    <message>
        <source>To place</source>
        <translation>未発注</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>入荷済み</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状況</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>The order&apos;s lines</source>
        <translation>発注の明細</translation>
    </message>
    <message>
        <source>&amp;Place orders…</source>
        <translation>発注する(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Received</source>
        <translation>入荷(&amp;R)</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>納期遅れ</translation>
    </message>
    <message>
        <source>There is no order to place, and none is open.</source>
        <translation>発注するものも、発注残もありません。</translation>
    </message>
    <message>
        <source>Type a &amp;quantity</source>
        <translation>発注数を入力(&amp;Q)</translation>
    </message>
    <message>
        <source>Type a &amp;count</source>
        <translation>在庫数を入力(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Use the plan&apos;s quantity</source>
        <translation>計画の数量に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Exclude from ordering</source>
        <translation>発注の対象外にする(&amp;E)</translation>
    </message>
    <message>
        <source>Order a&amp;gain</source>
        <translation>発注を再開する(&amp;G)</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>表示する列</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>その他(&amp;M)</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>全状態</translation>
    </message>
    <message>
        <source>Any supplier</source>
        <translation>全仕入先</translation>
    </message>
    <message>
        <source>Any category</source>
        <translation>全分類</translation>
    </message>
    <message>
        <source>Open in {tab}</source>
        <translation>「{tab}」で開く</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>&amp;Mark them as placed, so that they count as on order</source>
        <translation>発注済みにして、発注残として数える(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save the orders</source>
        <translation>発注書を保存(&amp;S)</translation>
    </message>
    <message>
        <source>Each order is saved in this folder as a PDF and a workbook, for you to send.</source>
        <translation>発注書はPDFとブックでこのフォルダーに保存されます。仕入先へはご自分で送ってください。</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>参照(&amp;B)…</translation>
    </message>
    <message>
        <source>Import a table of s&amp;uppliers…</source>
        <translation>仕入先の表を取り込む(&amp;U)…</translation>
    </message>
    <message>
        <source>Type in the table. Days are written as “Tue, Fri”. An empty cell takes the value for all items.</source>
        <translation>表に直接入力できます。曜日は「火、金」のように書きます。空欄には全品目共通の値を使います。</translation>
    </message>
    <message>
        <source>No item has a supplier yet. Add an item list that names them, or type them under “Costs and limits”.</source>
        <translation>仕入先のある品目がまだありません。仕入先の入った品目一覧を追加するか、「原価と制限」で入力してください。</translation>
    </message>
    <message>
        <source>Suppliers, costs, prices, pack sizes and stock. You can also drop files on the window.</source>
        <translation>仕入先、仕入単価、売価、入数、在庫数です。ファイルをウィンドウにドロップしても追加できます。</translation>
    </message>
    <message>
        <source>Add an item &amp;list or counts…</source>
        <translation>品目一覧・在庫数を追加(&amp;L)…</translation>
    </message>
    <message>
        <source>Save the example&apos;s files…</source>
        <translation>例のファイルを保存…</translation>
    </message>
    <message>
        <source>E&amp;xport the rows on show…</source>
        <translation>表示中の行を書き出す(&amp;X)…</translation>
    </message>
    <message>
        <source>Export &amp;min and max levels…</source>
        <translation>最小・最大在庫を書き出す(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Add newer sales…</source>
        <translation>新しい販売データを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Plan for {day}</source>
        <translation>{day}の計画</translation>
    </message>
    <message>
        <source>Saved {orders} in {folder}.</source>
        <translation>{orders}を{folder}に保存しました。</translation>
    </message>
    <message>
        <source>The example&apos;s files are in {folder}.</source>
        <translation>例のファイルを{folder}に保存しました。</translation>
    </message>
    <message>
        <source>{typed} is no quantity. Enter 0 or more, or nothing for the plan&apos;s own.</source>
        <translation>{typed}は数量ではありません。0以上の数を入力するか、空欄にして計画の数量に戻してください。</translation>
    </message>
    <message>
        <source>The plan changed while the orders were being saved, so they are not marked as placed.</source>
        <translation>保存中に計画が変わったため、発注済みにはしていません。</translation>
    </message>
    <message>
        <source>Type in this column to change it. What you type goes to every selected row.</source>
        <translation>この列は直接入力できます。入力した値は選択中のすべての行に入ります。</translation>
    </message>
    <message>
        <source>Whole milk</source>
        <translation>牛乳</translation>
    </message>
    <message>
        <source>Valley Dairy</source>
        <translation>谷間乳業</translation>
    </message>
    <message>
        <source>Chilled</source>
        <translation>冷蔵</translation>
    </message>
    <message>
        <source>Natural yoghurt</source>
        <translation>ヨーグルト</translation>
    </message>
    <message>
        <source>Double cream</source>
        <translation>生クリーム</translation>
    </message>
    <message>
        <source>Butter</source>
        <translation>バター</translation>
    </message>
    <message>
        <source>Farmhouse cheese</source>
        <translation>農家のチーズ</translation>
    </message>
    <message>
        <source>Eggs</source>
        <translation>卵</translation>
    </message>
    <message>
        <source>Bread flour</source>
        <translation>強力粉</translation>
    </message>
    <message>
        <source>Old Mill</source>
        <translation>水車製粉</translation>
    </message>
    <message>
        <source>Baking</source>
        <translation>粉・穀物</translation>
    </message>
    <message>
        <source>Plain flour</source>
        <translation>薄力粉</translation>
    </message>
    <message>
        <source>Porridge oats</source>
        <translation>オートミール</translation>
    </message>
    <message>
        <source>Muesli</source>
        <translation>ミューズリー</translation>
    </message>
    <message>
        <source>Dried yeast</source>
        <translation>ドライイースト</translation>
    </message>
    <message>
        <source>Apple juice</source>
        <translation>りんごジュース</translation>
    </message>
    <message>
        <source>Orchard Drinks</source>
        <translation>果樹園飲料</translation>
    </message>
    <message>
        <source>Drinks</source>
        <translation>飲料</translation>
    </message>
    <message>
        <source>Lemonade</source>
        <translation>レモネード</translation>
    </message>
    <message>
        <source>Cider</source>
        <translation>シードル</translation>
    </message>
    <message>
        <source>Mulled punch</source>
        <translation>ホットパンチ</translation>
    </message>
    <message>
        <source>Honey</source>
        <translation>はちみつ</translation>
    </message>
    <message>
        <source>Coast Wholesale</source>
        <translation>海岸卸</translation>
    </message>
    <message>
        <source>Pantry</source>
        <translation>常温食品</translation>
    </message>
    <message>
        <source>Strawberry jam</source>
        <translation>いちごジャム</translation>
    </message>
    <message>
        <source>Olive oil</source>
        <translation>オリーブ油</translation>
    </message>
    <message>
        <source>Truffle salt</source>
        <translation>トリュフ塩</translation>
    </message>
    <message>
        <source>Starting at</source>
        <translation>開始時点</translation>
    </message>
    <message>
        <source>That is from today&apos;s level; once it has settled, in {count:,}.</source>
        <translation>これは現在の貯水量から始めた場合で、貯水量が落ち着いた後は{count:,}回です。</translation>
    </message>
</context>
</TS>
