<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context><name>App::Property</name>
<message><source>A horn's lever of torsion</source>
  <translation>ホーンのねじりのレバー</translation></message>
<message><source>A point inside the plating that encloses the space</source>
  <translation>区画を囲む板の内側の点</translation></message>
<message><source>A sole piece's modulus in vertical bending</source>
  <translation>シューピースの垂直曲げに対する断面係数</translation></message>
<message><source>Above 1 it fails</source>
  <translation>1 を超えると不適合</translation></message>
<message><source>Above, to port or forward: sea, weather, dry or a space's name</source>
  <translation>上側、左舷側または船首側: sea、weather、dry または区画名</translation></message>
<message><source>Along that axis</source>
  <translation>その軸上の座標</translation></message>
<message><source>Along the plate or girder</source>
  <translation>板または桁部材に沿う距離</translation></message>
<message><source>Angle of repose</source>
  <translation>安息角</translation></message>
<message><source>Apply the 2025 amendment early</source>
  <translation>2025 年改正を先取り適用する</translation></message>
<message><source>Area enclosed by the horn's wall</source>
  <translation>ホーンの外板で囲まれる面積</translation></message>
<message><source>Area of the horn or post within the blade's height</source>
  <translation>舵板の高さの範囲にあるホーンまたは舵柱の面積</translation></message>
<message><source>As built</source>
  <translation>建造時の板厚</translation></message>
<message><source>At the forward, port or upper end, if not zero</source>
  <translation>船首側、左舷側または上側の端部の値（0 なら一定）</translation></message>
<message><source>Ballast draught amidships</source>
  <translation>船体中央のバラスト喫水</translation></message>
<message><source>Ballast is exchanged by flowing through</source>
  <translation>フロースルー法でバラスト交換を行う</translation></message>
<message><source>Behind a horn: blade forward of the stock</source>
  <translation>ホーン後方: 舵頭材より前方の舵板の長さ</translation></message>
<message><source>Below, to starboard or aft: sea, weather, dry or a space's name</source>
  <translation>下側、右舷側または船尾側: sea、weather、dry または区画名</translation></message>
<message><source>Between the middles of opposite flanges</source>
  <translation>向かい合うフランジの板厚中心間の距離</translation></message>
<message><source>Bilge keels are fitted</source>
  <translation>ビルジキールあり</translation></message>
<message><source>Block coefficient</source>
  <translation>方形係数</translation></message>
<message><source>Bottom chord forward of the stock</source>
  <translation>下端のコード長のうち舵頭材より前方の長さ</translation></message>
<message><source>Bow draught in ballast</source>
  <translation>バラスト状態の船首喫水</translation></message>
<message><source>Bow flare factor of a container ship</source>
  <translation>コンテナ運搬船の船首フレア係数</translation></message>
<message><source>Breadth of the double side or hopper</source>
  <translation>二重船側またはホッパの幅</translation></message>
<message><source>Breadth of the foot</source>
  <translation>台座の幅</translation></message>
<message><source>CSR-T: duty of a bracket</source>
  <translation>CSR-T: ブラケットの用途</translation></message>
<message><source>CSR-T: greatest sagging moment in full load</source>
  <translation>CSR-T: 満載状態の最大サギングモーメント</translation></message>
<message><source>CSR-T: spacing of a face plate's tripping brackets</source>
  <translation>CSR-T: 面材のトリッピングブラケットの間隔</translation></message>
<message><source>CSR-T: the cargo or fuel is heated</source>
  <translation>CSR-T: 貨物または燃料を加熱する</translation></message>
<message><source>Checklist: appendages on the shell are reinforced</source>
  <translation>確認事項: 外板の付加物の取付け部を補強している</translation></message>
<message><source>Checklist: hatch covers meet the rest of UR S21</source>
  <translation>確認事項: ハッチカバーが UR S21 のその他の要件に適合</translation></message>
<message><source>Checklist: heavy deck cargo is supported and spread</source>
  <translation>確認事項: 重量甲板貨物を支持し、荷重を分散している</translation></message>
<message><source>Checklist: plan and selection follow 14.4.1.4, 14.4.4.3</source>
  <translation>確認事項: 配置図及び選定が 14.4.1.4、14.4.4.3 に適合</translation></message>
<message><source>Checklist: the arrangement follows 14.4.4.2</source>
  <translation>確認事項: 配置が 14.4.4.2 に適合</translation></message>
<message><source>Checklist: the weather deck has camber</source>
  <translation>確認事項: 暴露甲板にキャンバがある</translation></message>
<message><source>Checklist: welds and ribs follow 13.2.1.3-3</source>
  <translation>確認事項: 溶接及びリブが 13.2.1.3-3 に適合</translation></message>
<message><source>Checklist: what lies in no space is dry and empty</source>
  <translation>確認事項: どの区画にも属さない部分は空所である</translation></message>
<message><source>Checklist: what was not recognised is no structure</source>
  <translation>確認事項: 認識できなかったものは構造部材ではない</translation></message>
<message><source>Chord at the bottom</source>
  <translation>下端のコード長</translation></message>
<message><source>Chord at the top</source>
  <translation>上端のコード長</translation></message>
<message><source>Clearance on the diameter</source>
  <translation>直径隙間</translation></message>
<message><source>Closure</source>
  <translation>閉鎖装置</translation></message>
<message><source>Contact area of the key</source>
  <translation>キーの接触面積</translation></message>
<message><source>Contents</source>
  <translation>積載物</translation></message>
<message><source>Contract date</source>
  <translation>建造契約日</translation></message>
<message><source>Corrosion addition</source>
  <translation>腐食予備厚</translation></message>
<message><source>Coupling</source>
  <translation>カップリング</translation></message>
<message><source>Cuts an outline into plates at these y, in mm</source>
  <translation>この y 座標 (mm) で外形を板に分割します</translation></message>
<message><source>Cuts an outline into plates at these z, in mm</source>
  <translation>この z 座標 (mm) で外形を板に分割します</translation></message>
<message><source>Damage stability rules apply to the ship</source>
  <translation>損傷時復原性の規定が適用される</translation></message>
<message><source>Deepest damaged waterline</source>
  <translation>損傷時の最大喫水線</translation></message>
<message><source>Deepest waterline at the rudder, above the baseline</source>
  <translation>舵の位置での最大喫水線の基線上高さ</translation></message>
<message><source>Delivery date</source>
  <translation>引渡し日</translation></message>
<message><source>Density of the contents</source>
  <translation>積載物の密度</translation></message>
<message><source>Design pressure in the maximum load condition</source>
  <translation>最大荷重状態の設計圧力</translation></message>
<message><source>Diameter</source>
  <translation>直径</translation></message>
<message><source>Diameter of the bolts</source>
  <translation>ボルトの径</translation></message>
<message><source>Diameter of the pintles</source>
  <translation>ピントルの径</translation></message>
<message><source>Diameter that the line bends round</source>
  <translation>索が巻き付く部分の直径</translation></message>
<message><source>Displacement at the summer waterline</source>
  <translation>夏期満載喫水線における排水量</translation></message>
<message><source>Distance between its feet, athwartships</source>
  <translation>支持点の間隔（船幅方向）</translation></message>
<message><source>Distance between its feet, fore and aft</source>
  <translation>支持点の間隔（船長方向）</translation></message>
<message><source>Double bottom height</source>
  <translation>二重底の高さ</translation></message>
<message><source>Double hull: moment MX per metre, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 による単位幅あたりのモーメント MX</translation></message>
<message><source>Double hull: moment MY per metre, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 による単位幅あたりのモーメント MY</translation></message>
<message><source>Double hull: shear force in a web, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 によるウェブのせん断力</translation></message>
<message><source>Early design: estimated neutral axis</source>
  <translation>初期設計: 中性軸の推定高さ</translation></message>
<message><source>Early design: share of the limit used at bottom</source>
  <translation>初期設計: 船底での許容値に対する応力の比</translation></message>
<message><source>Early design: share of the limit used at deck</source>
  <translation>初期設計: 甲板での許容値に対する応力の比</translation></message>
<message><source>End connections</source>
  <translation>端部の固着条件</translation></message>
<message><source>Equipment number</source>
  <translation>艤装数</translation></message>
<message><source>Fatigue: factor Kn of angles and bulbs</source>
  <translation>疲労: アングル及びバルブプレートの係数 Kn</translation></message>
<message><source>Fatigue: share of the time at sea loaded</source>
  <translation>疲労: 航海時間のうち積載状態の割合</translation></message>
<message><source>Fatigue: stress concentration under axial load</source>
  <translation>疲労: 軸荷重に対する応力集中係数</translation></message>
<message><source>Fatigue: stress concentration under lateral load</source>
  <translation>疲労: 面外荷重に対する応力集中係数</translation></message>
<message><source>Final damaged waterline here, with heel and trim</source>
  <translation>この位置の損傷時最終水線（横傾斜とトリムを含む）</translation></message>
<message><source>Flooding can spread through it</source>
  <translation>この開口から浸水が拡大しうる</translation></message>
<message><source>Forward of each of those frames, in mm</source>
  <translation>各フレームより前方の心距 (mm)</translation></message>
<message><source>Frame spaces between webs</source>
  <translation>ウェブ間のフレームスペース数</translation></message>
<message><source>Frame spacing</source>
  <translation>フレーム心距</translation></message>
<message><source>Freeboard amidships, plus houses wider than B/4</source>
  <translation>船体中央の乾舷と、幅が B/4 を超える甲板室の高さの和</translation></message>
<message><source>Freeboard length</source>
  <translation>乾舷用長さ</translation></message>
<message><source>Freeboard type</source>
  <translation>乾舷の型式</translation></message>
<message><source>From mid bearing to the top of the pintle's cone</source>
  <translation>ベアリング中央からピントルのコーン上端まで</translation></message>
<message><source>From one to the next</source>
  <translation>隣との間隔</translation></message>
<message><source>From the aft, starboard or lower edge</source>
  <translation>船尾側、右舷側または下側の縁から</translation></message>
<message><source>From the corner to one toe</source>
  <translation>コーナーから一方のトウまで</translation></message>
<message><source>From the corner to the other toe</source>
  <translation>コーナーから他方のトウまで</translation></message>
<message><source>From the moulded surface to the middle of the plate, in thicknesses</source>
  <translation>モールド面から板厚中心までの距離（板厚に対する比）</translation></message>
<message><source>From the plating to the far end of the valve</source>
  <translation>板から弁の先端までの距離</translation></message>
<message><source>Gauged thickness of the flange</source>
  <translation>フランジの計測板厚</translation></message>
<message><source>Gauged thickness of the plate or web</source>
  <translation>板またはウェブの計測板厚</translation></message>
<message><source>Girder: design load on the hatch cover it carries</source>
  <translation>桁部材: 支持するハッチカバーの設計荷重</translation></message>
<message><source>Girder: loaded breadth</source>
  <translation>桁部材: 荷重を受け持つ幅</translation></message>
<message><source>Girder: model of table 7.2.2-1</source>
  <translation>桁部材: 表 7.2.2-1 の評価モデル</translation></message>
<message><source>Girder: span</source>
  <translation>桁部材: スパン</translation></message>
<message><source>Greatest cargo mass</source>
  <translation>最大貨物質量</translation></message>
<message><source>Greatest draught at sea with this hold empty</source>
  <translation>この貨物倉が空のときの航海中の最大喫水</translation></message>
<message><source>Greatest hauling force of a capstan</source>
  <translation>キャプスタンの最大巻込力</translation></message>
<message><source>Greatest load in service</source>
  <translation>使用時の最大荷重</translation></message>
<message><source>Greatest mass of the stack</source>
  <translation>スタックの最大質量</translation></message>
<message><source>Greatest side area, above equipment number 2000</source>
  <translation>最大側面積（艤装数が 2000 を超える場合）</translation></message>
<message><source>Greatest speed astern</source>
  <translation>最大後進速力</translation></message>
<message><source>Greatest thickness of the blade</source>
  <translation>舵の最大厚さ</translation></message>
<message><source>Greatest turn of the line at a chock or roller</source>
  <translation>チョックまたはローラでの索の最大折れ角</translation></message>
<message><source>Gross tonnage</source>
  <translation>総トン数</translation></message>
<message><source>Hatch cover: a part of one, or a bearing that rests on the coaming</source>
  <translation>ハッチカバー: 構成部材、またはコーミングに載る支持部</translation></message>
<message><source>Height</source>
  <translation>高さ</translation></message>
<message><source>Height of a single seal</source>
  <translation>シールが 1 つの場合の高さ</translation></message>
<message><source>Height of its centre of gravity above the cover</source>
  <translation>カバー上面からの重心高さ</translation></message>
<message><source>Height of the air pipe above the tank top</source>
  <translation>タンク頂部からの空気管の高さ</translation></message>
<message><source>Height of the blade</source>
  <translation>舵板の高さ</translation></message>
<message><source>Height of the centre of gravity, loaded</source>
  <translation>重心高さ（満載状態）</translation></message>
<message><source>Height of the flange, or of the top of the cone</source>
  <translation>フランジまたはコーン上端の高さ</translation></message>
<message><source>Height of the lower pintle</source>
  <translation>下部ピントルの高さ</translation></message>
<message><source>Height of the neck bearing or upper pintle</source>
  <translation>ネックベアリングまたは上部ピントルの高さ</translation></message>
<message><source>Height of the nut</source>
  <translation>ナットの高さ</translation></message>
<message><source>Height of the top of the trunk</source>
  <translation>トランク上端の高さ</translation></message>
<message><source>Height of the upper bearing</source>
  <translation>上部ベアリングの高さ</translation></message>
<message><source>Highest cargo temperature on stainless steel</source>
  <translation>ステンレス鋼に接する貨物の最高温度</translation></message>
<message><source>Hogging moment at sea</source>
  <translation>航海中のホギングモーメント</translation></message>
<message><source>Hogging moment in harbour</source>
  <translation>港内のホギングモーメント</translation></message>
<message><source>Hogging moment when flooded</source>
  <translation>浸水時のホギングモーメント</translation></message>
<message><source>Hold length</source>
  <translation>貨物倉の長さ</translation></message>
<message><source>Holding capacity of the brake</source>
  <translation>ブレーキの保持力</translation></message>
<message><source>Holds</source>
  <translation>貨物倉の数</translation></message>
<message><source>Horn with two bearings: K11 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K11 (m/kN)</translation></message>
<message><source>Horn with two bearings: K12 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K12 (m/kN)</translation></message>
<message><source>Horn with two bearings: K22 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K22 (m/kN)</translation></message>
<message><source>How many stand in a row</source>
  <translation>一列に並べる数</translation></message>
<message><source>Inertia of the blade, for the beam model</source>
  <translation>舵板の断面二次モーメント（梁モデル用）</translation></message>
<message><source>It follows an industry standard</source>
  <translation>工業規格に適合している</translation></message>
<message><source>It is a capstan</source>
  <translation>キャプスタンである</translation></message>
<message><source>Its id in results and reports</source>
  <translation>評価結果と報告書での ID</translation></message>
<message><source>Its modulus against the rudder force</source>
  <translation>その舵力に対する断面係数</translation></message>
<message><source>Its scantlings are edited there</source>
  <translation>部材寸法はミラー元で編集します</translation></message>
<message><source>Its shear area</source>
  <translation>そのせん断面積</translation></message>
<message><source>Keel laying date</source>
  <translation>起工日</translation></message>
<message><source>Large end of the cone</source>
  <translation>コーンの大端径</translation></message>
<message><source>Leaks between the doors are detected</source>
  <translation>ドアの間の漏水を検知できる</translation></message>
<message><source>Least draught at sea with this hold loaded</source>
  <translation>この貨物倉に積載したときの航海中の最小喫水</translation></message>
<message><source>Least outer diameter of the gudgeon</source>
  <translation>ガジョンの最小外径</translation></message>
<message><source>Length</source>
  <translation>長さ</translation></message>
<message><source>Length of the cone</source>
  <translation>コーンの長さ</translation></message>
<message><source>Length of the cone in contact</source>
  <translation>コーンの接触長さ</translation></message>
<message><source>Length of the foot</source>
  <translation>台座の長さ</translation></message>
<message><source>Length of the lower pintle's bearing</source>
  <translation>下部ピントルのベアリングの長さ</translation></message>
<message><source>Length of the neck bearing or upper pintle</source>
  <translation>ネックベアリングまたは上部ピントルの長さ</translation></message>
<message><source>Length of the pintle's cone</source>
  <translation>ピントルのコーンの長さ</translation></message>
<message><source>Length of the upper bearing</source>
  <translation>上部ベアリングの長さ</translation></message>
<message><source>Line design break force; of nylon, wet and spliced</source>
  <translation>索の設計切断荷重（ナイロンは湿潤・スプライス状態）</translation></message>
<message><source>Line force that the structure under it can carry</source>
  <translation>下部の支持構造が耐えられる索張力</translation></message>
<message><source>Lining of the bearings</source>
  <translation>ベアリングの材料</translation></message>
<message><source>Lining of the upper bearing, if another</source>
  <translation>上部ベアリングの材料（異なる場合）</translation></message>
<message><source>Load draught, for contracts before July 2024</source>
  <translation>満載喫水（2024 年 7 月より前の建造契約）</translation></message>
<message><source>Load in normal towing, if so used</source>
  <translation>通常の曳航時の荷重（使用する場合）</translation></message>
<message><source>MBL of the tow line, if used in other towing</source>
  <translation>曳航索の MBL（その他の曳航に使用する場合）</translation></message>
<message><source>Makes this face a plate</source>
  <translation>この面を板として扱います</translation></message>
<message><source>Marked SWL</source>
  <translation>表示 SWL</translation></message>
<message><source>Material</source>
  <translation>材料</translation></message>
<message><source>May be partly filled at sea; by default, cargo tanks are</source>
  <translation>航海中に部分積載することがある（貨物タンクは既定で該当）</translation></message>
<message><source>Mean distance of the bolts from their centre</source>
  <translation>ボルト群の中心からの平均距離</translation></message>
<message><source>Members that are checked with another size than they are drawn with</source>
  <translation>作図した寸法と異なる寸法で評価する部材</translation></message>
<message><source>Metacentric height, in ballast</source>
  <translation>メタセンタ高さ（バラスト状態）</translation></message>
<message><source>Metacentric height, loaded</source>
  <translation>メタセンタ高さ（満載状態）</translation></message>
<message><source>Metal outside the bolt holes</source>
  <translation>ボルト穴の外側の幅</translation></message>
<message><source>Mirrored about the centreline too</source>
  <translation>船体中心線について反対舷にも配置します</translation></message>
<message><source>Model x of the aft end of the rule length</source>
  <translation>規則長さの後端のモデル x 座標</translation></message>
<message><source>Model x where the strengthened bottom forward begins</source>
  <translation>船首船底補強部の後端のモデル x 座標</translation></message>
<message><source>Modulus of the blade's section, or of an arm</source>
  <translation>舵の断面または舵腕の断面係数</translation></message>
<message><source>Moulded breadth</source>
  <translation>型幅</translation></message>
<message><source>Moulded depth</source>
  <translation>型深さ</translation></message>
<message><source>Name</source>
  <translation>名前</translation></message>
<message><source>Name of its line; any line if empty</source>
  <translation>使用する索の名前（空欄ならすべての索）</translation></message>
<message><source>Name of the stowage, such as 20 ft</source>
  <translation>積付けの名称（20 ft など）</translation></message>
<message><source>Negative shear force at sea</source>
  <translation>航海中の負のせん断力</translation></message>
<message><source>Negative shear force in harbour</source>
  <translation>港内の負のせん断力</translation></message>
<message><source>Number of bolts</source>
  <translation>ボルトの本数</translation></message>
<message><source>Number of checks</source>
  <translation>評価の件数</translation></message>
<message><source>Number of seals</source>
  <translation>シールの数</translation></message>
<message><source>Number of such lines</source>
  <translation>同種の索の本数</translation></message>
<message><source>Number of watertight bulkheads</source>
  <translation>水密隔壁の数</translation></message>
<message><source>Of one whole fold: two flanges and two webs</source>
  <translation>1 波形（フランジ 2 枚とウェブ 2 枚）の長さ</translation></message>
<message><source>Of the web</source>
  <translation>ウェブの深さ</translation></message>
<message><source>Of their corners</source>
  <translation>開口の隅部の半径</translation></message>
<message><source>On its axis</source>
  <translation>軸上の点</translation></message>
<message><source>Or the outline in m, forward of the stock and up: x z; x z; ...</source>
  <translation>または外形 (m)、舵頭材から前方と上方へ: x z; x z; ...</translation></message>
<message><source>Outer diameter of the nut</source>
  <translation>ナットの外径</translation></message>
<message><source>Outer diameter of the pintle's housing</source>
  <translation>ピントルハウジングの外径</translation></message>
<message><source>Outer diameter of the trunk</source>
  <translation>トランクの外径</translation></message>
<message><source>Owner's extra thickness, for renewal only</source>
  <translation>船主要求による増厚（切替板厚の算定にのみ使用）</translation></message>
<message><source>Parts of the file that were left out, and why</source>
  <translation>ファイルから取り込まなかった部分とその理由</translation></message>
<message><source>Pc of table 4.4.2-4, condition HF</source>
  <translation>表 4.4.2-4 の Pc（荷重条件 HF）</translation></message>
<message><source>Pc of table 4.4.2-4, condition RP</source>
  <translation>表 4.4.2-4 の Pc（荷重条件 RP）</translation></message>
<message><source>Pd of table 4.4.2-4, condition HF</source>
  <translation>表 4.4.2-4 の Pd（荷重条件 HF）</translation></message>
<message><source>Pd of table 4.4.2-4, condition RP</source>
  <translation>表 4.4.2-4 の Pd（荷重条件 RP）</translation></message>
<message><source>Pitch acceleration for sloshing, table 4.8.2-11</source>
  <translation>スロッシング用のピッチ角加速度（表 4.8.2-11）</translation></message>
<message><source>Plate thickness</source>
  <translation>板厚</translation></message>
<message><source>Plating</source>
  <translation>板</translation></message>
<message><source>Plating at the stock's housing</source>
  <translation>舵頭材ハウジング部の舵板</translation></message>
<message><source>Position</source>
  <translation>位置</translation></message>
<message><source>Position against the propeller</source>
  <translation>プロペラに対する位置</translation></message>
<message><source>Positive shear force at sea</source>
  <translation>航海中の正のせん断力</translation></message>
<message><source>Positive shear force in harbour</source>
  <translation>港内の正のせん断力</translation></message>
<message><source>Profile</source>
  <translation>断面形状</translation></message>
<message><source>Push-up length</source>
  <translation>押込み長さ</translation></message>
<message><source>Push-up length of the pintle</source>
  <translation>ピントルの押込み長さ</translation></message>
<message><source>Radius of the trunk's fillet at the shell</source>
  <translation>トランクと外板の取合い部の半径</translation></message>
<message><source>Rated SWL, or else the line load it is designed for</source>
  <translation>定格 SWL、または設計上の索荷重</translation></message>
<message><source>Repeated in every report</source>
  <translation>すべての報告書に記載されます</translation></message>
<message><source>Restricted service, with no international voyages</source>
  <translation>航路制限があり、国際航海に従事しない</translation></message>
<message><source>Rise of the freeboard deck here above its lowest point</source>
  <translation>この位置の乾舷甲板の、最下点からの高さ</translation></message>
<message><source>Role</source>
  <translation>役割</translation></message>
<message><source>Roll radius of gyration, loaded</source>
  <translation>ロールの環動半径（満載状態）</translation></message>
<message><source>Rounds a swept line, as at the bilge</source>
  <translation>ビルジ部などでスイープする線に丸みを付けます</translation></message>
<message><source>Rule length</source>
  <translation>規則長さ</translation></message>
<message><source>Rule set; CSR-T is added to Part C</source>
  <translation>適用規則（CSR-T は C編に追加して適用）</translation></message>
<message><source>Sagging moment at sea</source>
  <translation>航海中のサギングモーメント</translation></message>
<message><source>Sagging moment in harbour</source>
  <translation>港内のサギングモーメント</translation></message>
<message><source>Sagging moment when flooded</source>
  <translation>浸水時のサギングモーメント</translation></message>
<message><source>Scantling draught</source>
  <translation>構造用喫水</translation></message>
<message><source>Screen the longitudinals for fatigue</source>
  <translation>縦通防撓材の疲労スクリーニングを行う</translation></message>
<message><source>Setting of the pressure valve</source>
  <translation>圧力逃し弁の設定圧力</translation></message>
<message><source>Settings of single members of an object that holds several</source>
  <translation>複数の部材を含むオブジェクトの、部材ごとの設定</translation></message>
<message><source>Shear area of the blade's section</source>
  <translation>舵の断面のせん断面積</translation></message>
<message><source>Shear area of the key</source>
  <translation>キーのせん断面積</translation></message>
<message><source>Shell at the stern frame</source>
  <translation>船尾材に接する外板</translation></message>
<message><source>Ship design minimum breaking load</source>
  <translation>船舶設計最小切断荷重</translation></message>
<message><source>Ship type</source>
  <translation>船種</translation></message>
<message><source>Side area above the waterline, with deck cargo</source>
  <translation>喫水線上の側面積（甲板積貨物を含む）</translation></message>
<message><source>Sloshing factor Ch1 of table 4.8.2-15</source>
  <translation>表 4.8.2-15 のスロッシング係数 Ch1</translation></message>
<message><source>Small end of the cone</source>
  <translation>コーンの小端径</translation></message>
<message><source>Small end of the pintle's cone</source>
  <translation>ピントルのコーンの小端径</translation></message>
<message><source>Sole piece or horn: from the pintle to its root</source>
  <translation>シューピースまたはホーン: ピントルから基部まで</translation></message>
<message><source>Spacing</source>
  <translation>心距</translation></message>
<message><source>Spacing of horizontal webs or arms</source>
  <translation>水平舵骨または舵腕の心距</translation></message>
<message><source>Spacing of longitudinals</source>
  <translation>縦通防撓材の心距</translation></message>
<message><source>Spacing of vertical webs</source>
  <translation>垂直舵骨の心距</translation></message>
<message><source>Span</source>
  <translation>スパン</translation></message>
<message><source>Speed</source>
  <translation>速力</translation></message>
<message><source>Stainless steel</source>
  <translation>ステンレス鋼</translation></message>
<message><source>Static cargo load on the floor</source>
  <translation>底面の静的貨物荷重</translation></message>
<message><source>Static deck load</source>
  <translation>静的甲板荷重</translation></message>
<message><source>Static force, downwards</source>
  <translation>静的荷重（下向き）</translation></message>
<message><source>Steel grade</source>
  <translation>鋼材のグレード</translation></message>
<message><source>Stiffness of the sole piece or horn</source>
  <translation>シューピースまたはホーンの剛性</translation></message>
<message><source>Stock diameter at the neck</source>
  <translation>ネック部の舵頭材の径</translation></message>
<message><source>Stock diameter at the tiller, if less</source>
  <translation>チラー部の舵頭材の径（小さい場合）</translation></message>
<message><source>Stops short of the aft, starboard or lower end</source>
  <translation>船尾側、右舷側または下側の端から控える距離</translation></message>
<message><source>Stops short of the forward, port or upper end</source>
  <translation>船首側、左舷側または上側の端から控える距離</translation></message>
<message><source>Subdivision draught, if not the scantling draught</source>
  <translation>区画喫水（構造用喫水と異なる場合）</translation></message>
<message><source>Such as HP200x10, FB150x12 or 400x12+150x20(T)</source>
  <translation>例: HP200x10、FB150x12、400x12+150x20(T)</translation></message>
<message><source>Such as PIPE 300x12 or H 300x300x10x15</source>
  <translation>例: PIPE 300x12、H 300x300x10x15</translation></message>
<message><source>Takes part in hull girder strength</source>
  <translation>縦強度に算入する</translation></message>
<message><source>Tensile strength of stock and pintles</source>
  <translation>舵頭材及びピントルの引張強さ</translation></message>
<message><source>Tensile strength of the bolts</source>
  <translation>ボルトの引張強さ</translation></message>
<message><source>Tensile strength of the flange</source>
  <translation>フランジの引張強さ</translation></message>
<message><source>Test water level above the baseline</source>
  <translation>試験水頭の基線上高さ</translation></message>
<message><source>That space drains through a screw-down valve</source>
  <translation>その区画はねじ締め弁で排水する</translation></message>
<message><source>The brake is reliably adjustable</source>
  <translation>ブレーキ力を確実に調整できる</translation></message>
<message><source>The deck under it is reinforced</source>
  <translation>下部の甲板は補強済み</translation></message>
<message><source>The depth of a stiffener on the first arm</source>
  <translation>第 1 の腕に付く防撓材の深さ</translation></message>
<message><source>The door opens outward</source>
  <translation>ドアは外開きである</translation></message>
<message><source>The edition of the rules</source>
  <translation>規則の版</translation></message>
<message><source>The face of the plate that they stand on</source>
  <translation>板のどちらの面に取り付けるか</translation></message>
<message><source>The face of the plating that it is on</source>
  <translation>板のどちらの面に取り付けるか</translation></message>
<message><source>The face plate, such as FB200x15; empty for none</source>
  <translation>面材（例: FB200x15）。なければ空欄</translation></message>
<message><source>The faces, sketch or line that give its shape</source>
  <translation>形状を与える面、スケッチまたは線</translation></message>
<message><source>The folds run level</source>
  <translation>水平波形とする</translation></message>
<message><source>The governing clause</source>
  <translation>支配的な規定</translation></message>
<message><source>The height of the toes</source>
  <translation>トウの高さ</translation></message>
<message><source>The housing has an opening, not welded shut</source>
  <translation>ハウジングに溶接で塞がない開口がある</translation></message>
<message><source>The maker's least D/d</source>
  <translation>製造者指定の最小 D/d</translation></message>
<message><source>The model has changed since the check</source>
  <translation>評価後にモデルが変更されています</translation></message>
<message><source>The number of the aftmost frame</source>
  <translation>最後部のフレーム番号</translation></message>
<message><source>The number of the foremost frame</source>
  <translation>最前部のフレーム番号</translation></message>
<message><source>The outline, or the line that is swept</source>
  <translation>外形、またはスイープする線</translation></message>
<message><source>The pintle is fitted by oil injection</source>
  <translation>ピントルを油圧で押し込む</translation></message>
<message><source>The plane outline that it fills</source>
  <translation>波形を配置する平面の外形</translation></message>
<message><source>The plate that it stands on</source>
  <translation>取付け板</translation></message>
<message><source>The plating that it stands on</source>
  <translation>取付け板</translation></message>
<message><source>The solid that gives the space its shape</source>
  <translation>区画の形状を与えるソリッド</translation></message>
<message><source>The solid that the blade is measured on</source>
  <translation>舵板の寸法を測るソリッド</translation></message>
<message><source>The worst status among its checks</source>
  <translation>この部材で最も厳しい判定</translation></message>
<message><source>The x of frame 0</source>
  <translation>フレーム 0 の x 座標</translation></message>
<message><source>Their centres</source>
  <translation>開口の中心</translation></message>
<message><source>There is an equally strong and tight inner door</source>
  <translation>同等の強度と水密性をもつ内側ドアがある</translation></message>
<message><source>Thickness of the bushes</source>
  <translation>ブッシュの厚さ</translation></message>
<message><source>Thickness of the flange</source>
  <translation>フランジの厚さ</translation></message>
<message><source>Thickness of the horn's wall</source>
  <translation>ホーンの板厚</translation></message>
<message><source>Thickness of the sleeves; 0 for none</source>
  <translation>スリーブの厚さ（なければ 0）</translation></message>
<message><source>Thread of the nut</source>
  <translation>ナットのねじ径</translation></message>
<message><source>Top chord forward of the stock</source>
  <translation>上端のコード長のうち舵頭材より前方の長さ</translation></message>
<message><source>Trunk that carries the neck bearing: length below the shell</source>
  <translation>ネックベアリングを支持するトランク: 外板より下の長さ</translation></message>
<message><source>Turn about the vertical</source>
  <translation>鉛直軸まわりの回転角</translation></message>
<message><source>Turns the bulb or flange the other way</source>
  <translation>バルブまたはフランジの向きを反転します</translation></message>
<message><source>Type</source>
  <translation>種類</translation></message>
<message><source>Type: A two pintles, B heel pintle, C spade, D horn, E horn with two pintles</source>
  <translation>型式: A ピントル 2 個、B 下端ピントル、C 吊り舵、D ホーン付き、E ホーン付きピントル 2 個</translation></message>
<message><source>Unshielded front area of a funnel wider than B/4</source>
  <translation>幅が B/4 を超える煙突の、遮蔽されない正面積</translation></message>
<message><source>Up to the first change</source>
  <translation>最初の変更位置までの心距</translation></message>
<message><source>Upper edge of the highest load line</source>
  <translation>最高位の満載喫水線の上縁</translation></message>
<message><source>Wall of the trunk</source>
  <translation>トランクの板厚</translation></message>
<message><source>Waterplane coefficient</source>
  <translation>水線面積係数</translation></message>
<message><source>Webs at the stock's housing</source>
  <translation>舵頭材ハウジング部の舵骨</translation></message>
<message><source>Webs, or the arms of a single plate</source>
  <translation>舵骨、または単板舵の舵腕</translation></message>
<message><source>What it is</source>
  <translation>種類</translation></message>
<message><source>Where the folds lie from the outline</source>
  <translation>外形に対して波形を置く側</translation></message>
<message><source>Where the spacing changes</source>
  <translation>心距が変わるフレーム</translation></message>
<message><source>Where the thickness lies</source>
  <translation>板逃げの方向</translation></message>
<message><source>Yield stress</source>
  <translation>降伏応力</translation></message>
<message><source>Yield stress of blade, trunk, horn and sole piece</source>
  <translation>舵板、トランク、ホーン及びシューピースの降伏応力</translation></message>
<message><source>Yield stress of members without a grade</source>
  <translation>グレード未指定の部材の降伏応力</translation></message>
<message><source>Yield stress of stock and pintles</source>
  <translation>舵頭材及びピントルの降伏応力</translation></message>
<message><source>Yield stress of the gudgeon or flange</source>
  <translation>ガジョンまたはフランジの降伏応力</translation></message>
<message><source>Yield stress of the key or bolts</source>
  <translation>キーまたはボルトの降伏応力</translation></message>
<message><source>Zero fills the plate</source>
  <translation>0 なら板全体に配置</translation></message>
<message><source>Zero for an outline</source>
  <translation>外形の場合は 0</translation></message>
<message><source>Zero for none</source>
  <translation>なければ 0</translation></message>
<message><source>x for a web frame, z for a stringer</source>
  <translation>ウェブフレームは x、ストリンガは z</translation></message>
</context>
<context><name>Language</name>
<message><source>en</source>
  <translation>ja</translation></message>
</context>
<context><name>Rules</name>
<message><source>'{label}' has been changed meanwhile. Try again.</source>
  <translation>「{label}」がその間に変更されました。やり直してください。</translation></message>
<message><source>'{label}' has gained or lost members, so what was given to single ones of them no longer applies. Give it again, or delete its lines from SingleMemberSettings in the ship particulars.</source>
  <translation>「{label}」の部材が増減したため、個々の部材への設定は適用されなくなりました。設定し直すか、主要目の SingleMemberSettings から該当する行を削除してください。</translation></message>
<message><source>'{label}' in '{document}' was saved by a newer Ship Rules. Update the add-on to work with it.</source>
  <translation>「{document}」の「{label}」は新しい Ship Rules で保存されています。アドオンを更新してください。</translation></message>
<message><source>'{label}' is a plain solid, or sized by a formula. Change it there.</source>
  <translation>「{label}」は通常のソリッドか、式で寸法が決まっています。そちらで変更してください。</translation></message>
<message><source>'{label}' is taken as the hull form, and not as structure.</source>
  <translation>「{label}」は構造部材ではなく船型とみなしています。</translation></message>
<message><source>'{label}' takes the model past {most} objects or {deepest} levels of parts and links. Lower the counts of its arrays, or split the model.</source>
  <translation>「{label}」により、モデルがオブジェクト数 {most} またはパーツとリンクの階層数 {deepest} の上限を超えます。配列の数を減らすか、モデルを分割してください。</translation></message>
<message><source>'{line}' should be {count} numbers with spaces between them.</source>
  <translation>「{line}」は、空白で区切った {count} 個の数値にしてください。</translation></message>
<message><source>'{name}' has several differing ship particulars. Delete all but one.</source>
  <translation>「{name}」に内容の異なる主要目が複数あります。1 つを残して削除してください。</translation></message>
<message><source>'{space}' goes on past the end of the model. Model both its bulkheads.</source>
  <translation>「{space}」がモデルの端より先まで続いています。前後の隔壁を両方ともモデル化してください。</translation></message>
<message><source>'{space}' has no side shell or no bottom. Model the whole section.</source>
  <translation>「{space}」に船側外板または船底がありません。横断面全体をモデル化してください。</translation></message>
<message><source>'{space}' has no verdict. {reason}</source>
  <translation>「{space}」には判定がありません。{reason!s}</translation></message>
<message><source>'{text}' does not name one kind of profile. Write it like {examples}.</source>
  <translation>「{text}」は断面の種類を特定できません。{examples} のように入力してください。</translation></message>
<message><source>'{text}' is a formula with no saved value. Save the file in Excel.</source>
  <translation>「{text}」は値が保存されていない数式です。Excel でファイルを保存してください。</translation></message>
<message><source>'{text}' is ambiguous: write {one} or {other}.</source>
  <translation>「{text}」は曖昧です。{one} または {other} と入力してください。</translation></message>
<message><source>'{text}' is ambiguous: write {small} or {large}.</source>
  <translation>「{text}」は曖昧です。{small} または {large} と入力してください。</translation></message>
<message><source>'{text}' is neither true nor false. Give one of the two.</source>
  <translation>「{text}」は true でも false でもありません。どちらかを入力してください。</translation></message>
<message><source>'{text}' is no hull steel grade. Use one of {grades}, or give the yield stress.</source>
  <translation>「{text}」は船体用鋼材のグレードではありません。{grades} のいずれかを用いるか、降伏応力を入力してください。</translation></message>
<message><source>'{text}' is not a date. Write it as 2026-03-02.</source>
  <translation>「{text}」は日付ではありません。2026-03-02 の形式で入力してください。</translation></message>
<message><source>'{text}' is not a number. Give digits only, with no unit.</source>
  <translation>「{text}」は数値ではありません。単位を付けず数字だけを入力してください。</translation></message>
<message><source>'{text}' is not a profile. Write it like {examples}.</source>
  <translation>「{text}」は断面形状として読めません。{examples} のように入力してください。</translation></message>
<message><source>'{text}' is not one of {choices}.</source>
  <translation>「{text}」は {choices} のいずれでもありません。</translation></message>
<message><source>'{title}' is {value:g}. Give a value from {least:g} to {most:g}.</source>
  <translation>「{title!s}」が {value:g} です。{least:g}～{most:g} の値を入力してください。</translation></message>
<message><source>'{title}' is {value}. Give a value from {least} to {most}.</source>
  <translation>「{title!s}」が {value} です。{least}～{most} の値を入力してください。</translation></message>
<message><source>'{unit}' is no unit that is known here. Use one of {units}.</source>
  <translation>単位「{unit}」は使えません。{units} のいずれかにしてください。</translation></message>
<message><source>'{word}' is no input. Write NAME=VALUE.</source>
  <translation>「{word}」は入力として読めません。NAME=VALUE の形式で指定してください。</translation></message>
<message><source>(10 F/A)/σcr ≤ 0.75, or 0.65 under static load; σcr from σE = π² E fend I/(A l²) × 10⁻⁴</source>
  <translation>(10 F/A)/σcr ≤ 0.75、静的荷重では 0.65; σcr は σE = π² E fend I/(A l²) × 10⁻⁴ から求める</translation></message>
<message><source>(σHG, 0.7 τHG) and (0.7 σHG, τHG); compression at least 30/K except on container ships</source>
  <translation>(σHG, 0.7 τHG) と (0.7 σHG, τHG); コンテナ運搬船を除き、圧縮応力は 30/K 以上</translation></message>
<message><source>--select goes with --fem, and --positive with --stresses.</source>
  <translation>--select は --fem と、--positive は --stresses と併用します。</translation></message>
<message><source>0.2 of the hold's length, from a bulkhead at which the model ends</source>
  <translation>モデルの端にある隔壁から、貨物倉の長さの 0.2 倍</translation></message>
<message><source>1 A straight, clear lead from winch to fairlead. 2* Otherwise rollers, short runs and few turns.
3 The supervisor sees deck and quay from a safe place. 4* The crew see the lines. 5* So does the winch
operator, from safe controls. 6 Adequate light. 7 Shore layouts, obstructions and canals are allowed for.
8* Free access to the gear. 9* People are kept from tensioned lines. 10 The whole area is signed as a
snap-back zone. 11* Little handling by hand.

The plan says that the starred items are met, or why not and what replaces them.</source>
  <translation>1 ウインチからフェアリーダまで、索を障害なく直線で導く。2* できない場合はローラを用い、経路を短く、屈曲を少なくする。3 指揮者が安全な位置から甲板と岸壁を見渡せる。4* 作業員から索が見える。5* ウインチの操作者も安全な操作位置から索が見える。6 十分な照明がある。7 陸上設備の配置、障害物、運河を考慮している。8* 設備に支障なく近づける。9* 張力のかかった索に人を近づけない。10 区域全体をスナップバックゾーンとして表示する。11* 手作業を少なくする。* の項目は、適合していること、または適合しない理由と代替措置を配置図に記載します。</translation></message>
<message><source>1, 2 sea at Tsc; 3 cargo at 0.6 Tsc; 5, 6 tanks at Tbal, 0.25 Tsc; 9, 10 decks; 11 flooding</source>
  <translation>1, 2 外圧（Tsc）; 3 貨物（0.6 Tsc）; 5, 6 タンク（Tbal, 0.25 Tsc）; 9, 10 甲板; 11 浸水</translation></message>
<message><source>1.0 at frames; 1.15 at bulkheads, rising to 1.5 in the bottom and 1.3 in the loaded side</source>
  <translation>フレーム位置で 1.0; 隔壁位置で 1.15（船底では 1.5、満載時の船側では 1.3 まで増加）</translation></message>
<message><source>14.4.4 in full on international voyages from 3000 GT; as far as practicable below; on other voyages from 3000 GT, without 14.4.4.4</source>
  <translation>国際航海の 3000 GT 以上は 14.4.4 の全部; それ未満は実行可能な範囲; 国際航海以外の 3000 GT 以上は 14.4.4.4 を除く</translation></message>
<message><source>2.0 mm; double skin 2.0 and 1.5 inside on bulk carriers, else 1.5 and 1.0; container ships 1.0</source>
  <translation>2.0 mm; 二重張りは、ばら積貨物船で 2.0（内部 1.5）、その他で 1.5（内部 1.0）; コンテナ運搬船は 1.0</translation></message>
<message><source>3D: all results</source>
  <translation>3D: すべての結果</translation></message>
<message><source>3D: failing only</source>
  <translation>3D: 不適合のみ</translation></message>
<message><source>3D: no colours</source>
  <translation>3D: 色なし</translation></message>
<message><source>5, 6, 7, 8, 9 from L = 90, 102, 123, 143, 165 m, up to 186 m</source>
  <translation>L = 90, 102, 123, 143, 165 m 以上でそれぞれ 5, 6, 7, 8, 9（186 m まで）</translation></message>
<message><source>6.4.3.2 for a single deck; for the lowest of several tiers except in A25; for all tiers from A26</source>
  <translation>単層甲板は 6.4.3.2; 多層の最下層も A25 を除き同様; A26 以降はすべての層</translation></message>
<message><source>7.2.5.1 with Cs/Ccnd in place of 1.2; Cs = 1.1, before A25 1.2</source>
  <translation>7.2.5.1 の 1.2 を Cs/Ccnd に置き換える; Cs = 1.1、A25 より前は 1.2</translation></message>
<message><source>A NURBS degree is not from 1 to {most}.</source>
  <translation>NURBS の次数が 1～{most} の範囲外です。</translation></message>
<message><source>A PDF needs a Japanese font for Japanese text, and none is installed. Install IPAexGothic (Debian: fonts-ipaexfont-gothic), or write an HTML report.</source>
  <translation>PDF の日本語には日本語フォントが必要ですが、インストールされていません。IPAexゴシック（Debian: fonts-ipaexfont-gothic）をインストールするか、HTML で出力してください。</translation></message>
<message><source>A bar lies in separate pieces, and each piece is a member.</source>
  <translation>形材が複数の部分に分かれているため、それぞれを 1 部材としています。</translation></message>
<message><source>A box is two opposite corners: [[0, -5, 0], [10, 5, 1.5]].</source>
  <translation>直方体は対角の 2 点で指定します: [[0, -5, 0], [10, 5, 1.5]]。</translation></message>
<message><source>A box, from and to</source>
  <translation>直方体（始点と終点）</translation></message>
<message><source>A breaking load or an equipment number replaces the computed one.</source>
  <translation>切断荷重または艤装数を入力すると、計算値を置き換えます。</translation></message>
<message><source>A bulb's web height is its whole height.</source>
  <translation>バルブプレートのウェブの高さは全高です。</translation></message>
<message><source>A cargo denser than water needs an extra test head, which we lack.</source>
  <translation>水より密度の高い貨物には追加の試験水頭が必要ですが、収録していません。</translation></message>
<message><source>A cargo denser than water needs an extra test head, which we lack. Supply its test_head_m.</source>
  <translation>水より密度の高い貨物には追加の試験水頭が必要ですが、収録していません。test_head_m を入力してください。</translation></message>
<message><source>A case has no key '{key}'.</source>
  <translation>ケースにキー「{key}」は使えません。</translation></message>
<message><source>A case needs 'rule', a name, and 'inputs', an object of names and values.</source>
  <translation>ケースには 'rule'（名前）と 'inputs'（名前と値のオブジェクト）が必要です。</translation></message>
<message><source>A cell is too long. Look for a quotation mark that is not closed.</source>
  <translation>セルが長すぎます。閉じていない引用符がないか確認してください。</translation></message>
<message><source>A compartment has no closed boundary; the plating round its centre is used.</source>
  <translation>境界が閉じていない区画があるため、その中心を囲む板を用いています。</translation></message>
<message><source>A container ship wider than 32.26 m must also allow for whipping, which is not checked.</source>
  <translation>幅が 32.26 m を超えるコンテナ運搬船ではホイッピングの考慮も必要ですが、評価していません。</translation></message>
<message><source>A contract before July 2023 falls under the former Part C, which we do not hold.</source>
  <translation>2023 年 7 月より前の建造契約には旧 C編が適用されますが、収録していません。</translation></message>
<message><source>A coordinate or size is no number, or beyond {limit:g} m.</source>
  <translation>座標または寸法が数値でないか、{limit:g} m を超えています。</translation></message>
<message><source>A curved plate's area is not that which the file states. Check it.</source>
  <translation>曲がり板の面積がファイルの記載と異なります。確認してください。</translation></message>
<message><source>A design change leaves the date alone, but itself follows the rules in force when it is contracted.</source>
  <translation>設計変更があっても建造契約日は変わりませんが、変更部分にはその契約時の規則を適用します。</translation></message>
<message><source>A doubly curved plate has no surface in the file; one is fitted to its contour.</source>
  <translation>二重曲率の板の曲面がファイルにないため、輪郭に曲面を当てはめています。</translation></message>
<message><source>A draught of {draught:g} m does not cut the hull, which is {depth:.3g} m deep. Correct the draught, or the hull's scale.</source>
  <translation>喫水 {draught:g} m は深さ {depth:.3g} m の船体と交わりません。喫水または船体の縮尺を修正してください。</translation></message>
<message><source>A flooded space fills up to the deck at side.</source>
  <translation>浸水区画は船側における甲板の高さまで浸水するものとしています。</translation></message>
<message><source>A frame table includes frames 0 and 1, and {most} at most.</source>
  <translation>フレーム表にはフレーム 0 と 1 を含め、フレーム数は {most} 以下にしてください。</translation></message>
<message><source>A frame that `frame.bending` does not size is an ordinary stiffener of 6.4.2.</source>
  <translation>`frame.bending` の対象とならないフレームは、6.4.2 の通常の防撓材です。</translation></message>
<message><source>A group is an unbroken run of equal stiffeners between girders; from A25 also of one yield stress.</source>
  <translation>グループとは、桁部材の間で連続して並ぶ同じ寸法の防撓材です。A25 以降は降伏応力も同じものに限ります。</translation></message>
<message><source>A hatch cover is judged by finite elements. Run Direct Strength, or check with --fem.</source>
  <translation>ハッチカバーは有限要素解析で評価します。「直接強度計算」を実行するか、--fem を付けて評価してください。</translation></message>
<message><source>A hatch cover is not joined to the hull. Select members of one or the other.</source>
  <translation>ハッチカバーは船体と結合していません。どちらか一方の部材を選択してください。</translation></message>
<message><source>A hatch cover rests on the lower edges of its bearing members, and cannot lift off them.</source>
  <translation>ハッチカバーは支持部材の下縁で支持され、浮き上がらないものとしています。</translation></message>
<message><source>A heavy deck carrier's deck or girders are reinforced, and dunnage or the like spreads the load.</source>
  <translation>重量物甲板運搬船では甲板または桁部材を補強し、ダンネージなどで荷重を分散します。</translation></message>
<message><source>A hold's loading patterns and end conditions are our own: empty on a wave crest, loaded at a shallow draught, and in ballast, each with the hogging and the sagging target.</source>
  <translation>貨物倉の積付パターンと端部の境界条件は独自のものです。波の山での空倉、浅い喫水での積載、バラスト状態のそれぞれを、ホギングとサギングの目標値で解析します。</translation></message>
<message><source>A horn's lever of torsion</source>
  <translation>ホーンのねじりのレバー</translation></message>
<message><source>A knot vector is too short or does not rise.</source>
  <translation>ノットベクトルが短すぎるか、増加していません。</translation></message>
<message><source>A midship block needs these particulars: {names}.</source>
  <translation>船体中央部ブロックには次の主要目が必要です: {names!s}。</translation></message>
<message><source>A partial penetration weld has a root of at most a third of the gross thickness.</source>
  <translation>部分溶込み溶接のルート面は、グロス板厚の 1/3 以下とします。</translation></message>
<message><source>A plain blade is one part, and one with a cut-out two. A propeller of very high thrust needs more.</source>
  <translation>切欠きのない舵は 1 つ、切欠きのある舵は 2 つの部分とします。推力の特に大きいプロペラでは割増しが必要です。</translation></message>
<message><source>A plate's offset would part it from its contour, and is left out.</source>
  <translation>板のオフセットは、板が輪郭から離れてしまうため除外しました。</translation></message>
<message><source>A point is three numbers: [5.0, 0.0, 1.5], or [5,0; 0; 1,5].</source>
  <translation>点は 3 つの数値で指定します: [5.0, 0.0, 1.5] または [5,0; 0; 1,5]。</translation></message>
<message><source>A reinforced opening has stiffeners along the span. Of several panels take the widest.</source>
  <translation>補強された開口とは、スパン方向に防撓材があるものです。パネルが複数ある場合は最も幅の広いものをとります。</translation></message>
<message><source>A round stock passes on its diameter, though the rounded 4.2 leaves the stress 1 % over its limit.

The case of the part below a trunk's bearing counts for contracts from 2024-07-01.</source>
  <translation>丸められた係数 4.2 のため応力が許容値を 1 % 超えますが、円形の舵頭材は径で判定します。トランクのベアリングより下の部分のケースは、2024-07-01 以降の建造契約に適用します。</translation></message>
<message><source>A row of loads has no span or edition of its own.</source>
  <translation>loads の各行には個別のスパンや版を指定できません。</translation></message>
<message><source>A shallower member is allowed at equal inertia. Before A25 a cantilever counts from tip to bracket.</source>
  <translation>断面二次モーメントが同等であれば、より浅い部材も認められます。A25 より前は、片持梁の長さを先端からブラケットまでとします。</translation></message>
<message><source>A shear connection is alone where no web stiffener is attached.</source>
  <translation>ウェブ防撓材を結合しない場合は、せん断結合のみとなります。</translation></message>
<message><source>A sole piece's modulus in vertical bending</source>
  <translation>シューピースの垂直曲げに対する断面係数</translation></message>
<message><source>A standard bollard is rated for a figure-of-eight. The rating of any other is its design line load.</source>
  <translation>規格品のボラードの定格は 8 の字掛けに対する値です。その他の金物の定格は設計上の索荷重です。</translation></message>
<message><source>A static case, with the air pipe overflowing.</source>
  <translation>空気管からオーバーフローする静的なケースです。</translation></message>
<message><source>A stress is no number, or far beyond any steel's. Check the units.</source>
  <translation>応力が数値でないか、鋼材の強度を大きく超えています。単位を確認してください。</translation></message>
<message><source>A surface is faulty, so contours alone are used.</source>
  <translation>曲面に不具合があるため、輪郭だけを用いています。</translation></message>
<message><source>A table has no name. Give each one a name.</source>
  <translation>名前のないテーブルがあります。すべてに名前を付けてください。</translation></message>
<message><source>A voluntary thickness addition counts as strength. Add it to the corrosion addition.</source>
  <translation>任意の増厚分が強度に算入されています。腐食予備厚に加えてください。</translation></message>
<message><source>A wall of the U-stiffener buckles.</source>
  <translation>U 型防撓材の板要素が座屈します。</translation></message>
<message><source>A yield stress above 355 N/mm² needs the Society's consent, so 355 is used.</source>
  <translation>355 N/mm² を超える降伏応力には船級協会の承認が必要なため、355 を用いています。</translation></message>
<message><source>A25 drops this test.</source>
  <translation>この計算は A25 で削除されました。</translation></message>
<message><source>Above the inner bottom. hopper_area_m2 is what both hoppers take of the hold's cross-section.</source>
  <translation>内底板からの高さです。hopper_area_m2 は、貨物倉の横断面のうち両舷のホッパが占める面積です。</translation></message>
<message><source>Above, to port or forward: sea, weather, dry or a space's name</source>
  <translation>上側、左舷側または船首側: sea、weather、dry または区画名</translation></message>
<message><source>Accelerations in an equivalent design wave</source>
  <translation>等価設計波における加速度</translation></message>
<message><source>Accelerations of a tank or hold</source>
  <translation>タンクまたは貨物倉の加速度</translation></message>
<message><source>Add</source>
  <translation>追加</translation></message>
<message><source>Add a pillar to share the load, or shorten this one.</source>
  <translation>ピラーを追加して荷重を分担させるか、このピラーを短くしてください。</translation></message>
<message><source>Add a stiffener, so that the panel is narrower.</source>
  <translation>防撓材を追加して、パネルの幅を狭くしてください。</translation></message>
<message><source>Add the ship's mooring lines.</source>
  <translation>係船索を追加してください。</translation></message>
<message><source>Adjustable brake</source>
  <translation>調整可能なブレーキ</translation></message>
<message><source>After</source>
  <translation>変更後</translation></message>
<message><source>An IACS or IMO text stands in</source>
  <translation>IACS または IMO の文書で代用したもの</translation></message>
<message><source>An angle or tee needs flange_width_mm and flange_thickness_mm.</source>
  <translation>アングルと T 形鋼には flange_width_mm と flange_thickness_mm が必要です。</translation></message>
<message><source>An earlier row has other limits at x = {x:g} m. Keep one.</source>
  <translation>x = {x:g} m には前の行で別の許容値が指定されています。一方にしてください。</translation></message>
<message><source>An example has 1 to {most} holds, not {holds}.</source>
  <translation>サンプルの貨物倉の数は 1～{most} です。{holds} は指定できません。</translation></message>
<message><source>An open section can also buckle by twisting, for which we lack the clause. Use a closed section, or supply utilisation of pillar.buckling.</source>
  <translation>開断面はねじり座屈も生じますが、その規定は収録していません。閉断面にするか、pillar.buckling の utilisation を入力してください。</translation></message>
<message><source>An open section can also buckle by twisting, which is not checked.</source>
  <translation>開断面ではねじり座屈も生じえますが、評価していません。</translation></message>
<message><source>An unlisted steel counts as the next weaker grade; below mild steel K = 235/σY.</source>
  <translation>規定にない鋼材は 1 つ下のグレードとみなします。軟鋼より低強度では K = 235/σY です。</translation></message>
<message><source>Angle of repose</source>
  <translation>安息角</translation></message>
<message><source>Angles and accelerations at the centre of gravity. GM is at least least_gm_ratio of the breadth.</source>
  <translation>重心での角度と加速度です。GM は船の幅の least_gm_ratio 倍以上とします。</translation></message>
<message><source>Annex {number}</source>
  <translation>附属書 {number}</translation></message>
<message><source>Another number of lines, above EN 2000</source>
  <translation>係船索の本数の調整（艤装数 2000 超）</translation></message>
<message><source>Another society's rules, or a published implementation, stands in</source>
  <translation>他船級の規則または公開された実装で代用したもの</translation></message>
<message><source>Any check</source>
  <translation>すべての評価項目</translation></message>
<message><source>Any contract date</source>
  <translation>すべての建造契約日</translation></message>
<message><source>Any group</source>
  <translation>すべてのグループ</translation></message>
<message><source>Any status</source>
  <translation>すべての判定</translation></message>
<message><source>Appendages welded to the shell</source>
  <translation>外板に溶接する付加物</translation></message>
<message><source>Appendix {number}</source>
  <translation>付録 {number}</translation></message>
<message><source>Apply</source>
  <translation>適用</translation></message>
<message><source>Apply ship file</source>
  <translation>船舶ファイルの適用</translation></message>
<message><source>Apply the 2025 amendment early</source>
  <translation>2025 年改正を先取り適用する</translation></message>
<message><source>Area and inertia both include plating 0.8 spacings wide.</source>
  <translation>断面積と断面二次モーメントには、心距の 0.8 倍の幅の取付け板を含めます。</translation></message>
<message><source>Area and inertia include 0.8 of the spacing of plating, whose yield stress this is.</source>
  <translation>断面積と断面二次モーメントには心距の 0.8 倍の取付け板を含めます。降伏応力は取付け板のものです。</translation></message>
<message><source>Area enclosed by the horn's wall</source>
  <translation>ホーンの外板で囲まれる面積</translation></message>
<message><source>Area of the horn or post within the blade's height</source>
  <translation>舵板の高さの範囲にあるホーンまたは舵柱の面積</translation></message>
<message><source>Area, m²</source>
  <translation>断面積 (m²)</translation></message>
<message><source>Arms and rises are those of `girder.bending_span`.</source>
  <translation>腕の長さと高さは `girder.bending_span` と同じです。</translation></message>
<message><source>Arrangement, checklist and dates</source>
  <translation>配置、確認事項及び日付</translation></message>
<message><source>As amended, the plan gives each brake's holding capacity and each line's length, and the lines'
specification their LDBF and least bend diameter.

Selection considers split drums, remote control, constant tension, noise, chafe, tails, and like lines
for like duty.</source>
  <translation>改正後は、配置図に各ブレーキの保持力と各索の長さを、索の仕様書に LDBF と最小曲げ径を記載します。選定では、スプリットドラム、遠隔操作、オートテンション、騒音、擦れ、テールロープ、同じ用途の索の統一を考慮します。</translation></message>
<message><source>As built it has nothing beyond its corrosion addition where {name} was taken. Check the model.</source>
  <translation>{name} の計測位置では、建造時の板厚が腐食予備厚以下です。モデルを確認してください。</translation></message>
<message><source>As for the part below the neck bearing, where a trunk reaches into the blade.</source>
  <translation>トランクが舵の内部に入る場合の、ネックベアリングより下の部分などに用います。</translation></message>
<message><source>As if all 25 years in the North Atlantic were spent in it. D is for welds, C cut and B ground edges.</source>
  <translation>北大西洋での 25 年間をすべてこの状態で過ごすとした値です。D は溶接部、C は切断縁、B は研削した縁です。</translation></message>
<message><source>Aspect ratio factor of a panel</source>
  <translation>パネルのアスペクト比の修正係数</translation></message>
<message><source>Assess own stresses</source>
  <translation>外部の解析結果の評価</translation></message>
<message><source>Assessing the stresses</source>
  <translation>応力を評価中</translation></message>
<message><source>Assumptions</source>
  <translation>仮定</translation></message>
<message><source>At a distance above the pintle. The area is that in shear, and the lever that of torsion.</source>
  <translation>ピントルから上方の任意の位置での値です。面積はせん断面積、レバーはねじりのレバーです。</translation></message>
<message><source>At a distance from the pintle. The modulus is about the vertical axis.</source>
  <translation>ピントルから任意の距離での値です。断面係数は鉛直軸まわりです。</translation></message>
<message><source>At frame</source>
  <translation>フレーム番号</translation></message>
<message><source>At full load. The static force, n1 to n3 and length_ratio (l/lst) are those of table 4.4.2-2.

n4 frames carry one coil. The flag is for several tiers, or a key coil second or third from the side.</source>
  <translation>満載状態の値です。静的荷重、n1～n3 及び length_ratio (l/lst) は表 4.4.2-2 によります。n4 は 1 個のコイルを支持するフレームの数です。フラグは、多段積みの場合、またはキーコイルが船側から 2、3 番目にある場合に指定します。</translation></message>
<message><source>At half the corrosion addition. Ka and Kb are the detail's; Kn is 1 for a symmetric profile only.

Give the flange thickness of an angle or tee. Horizontal bending and the deflection at bulkheads are left
out, so side longitudinals and connections at bulkheads may be under-rated.</source>
  <translation>腐食予備厚の 1/2 を控除した寸法によります。Ka と Kb は構造詳細の値で、Kn が 1 となるのは対称断面だけです。アングルと T 形鋼ではフランジの板厚を与えます。水平曲げと隔壁位置の相対変位は考慮しないため、船側縦通防撓材と隔壁位置の結合部は過小評価となる可能性があります。</translation></message>
<message><source>At mid-length of the hold, on the port side.</source>
  <translation>貨物倉の長さの中央、左舷側の点です。</translation></message>
<message><source>At sea</source>
  <translation>航海中</translation></message>
<message><source>At the cone</source>
  <translation>コーン部</translation></message>
<message><source>At the draught of the loading condition.</source>
  <translation>その積付状態の喫水での値です。</translation></message>
<message><source>At the neck</source>
  <translation>ネック部</translation></message>
<message><source>At the tiller</source>
  <translation>チラー部</translation></message>
<message><source>At x, y, z = {position} m.</source>
  <translation>位置 x, y, z = {position} m。</translation></message>
<message><source>B/(L d) ≤ q; L ≤ 1.2 d; at a pintle L ≥ d</source>
  <translation>B/(L d) ≤ q; L ≤ 1.2 d; ピントルでは L ≥ d</translation></message>
<message><source>B1 = F hc/(distance from B1 to B2); B2, B3, MR, Mb and Ms by type; spade: Mb = F hc</source>
  <translation>B1 = F hc/(B1 から B2 までの距離); B2、B3、MR、Mb、Ms は型式による; 吊り舵: Mb = F hc</translation></message>
<message><source>Ballast conditions of the loading manual</source>
  <translation>ローディングマニュアルのバラスト状態</translation></message>
<message><source>Ballast draught amidships</source>
  <translation>船体中央のバラスト喫水</translation></message>
<message><source>Ballast exchange</source>
  <translation>バラスト交換</translation></message>
<message><source>Ballast is exchanged by flowing through</source>
  <translation>フロースルー法でバラスト交換を行う</translation></message>
<message><source>Bar</source>
  <translation>形材</translation></message>
<message><source>Basis</source>
  <translation>根拠</translation></message>
<message><source>Basis of formula/loads</source>
  <translation>根拠（算式/荷重）</translation></message>
<message><source>Beam theory</source>
  <translation>梁理論</translation></message>
<message><source>Beam theory asks more of the lowest tier than the printed rule: {moment} kN·m and {force} kN.</source>
  <translation>最下層では梁理論による値が規則の算式を上回ります: {moment} kN·m、{force} kN。</translation></message>
<message><source>Bearings</source>
  <translation>ベアリング</translation></message>
<message><source>Before</source>
  <translation>変更前</translation></message>
<message><source>Before A26 a bracket earns less, and none is counted; span_m of frame.bending replaces this.</source>
  <translation>A26 より前はブラケットの効果が小さく、考慮していません。frame.bending の span_m で変更できます。</translation></message>
<message><source>Before A26 the rule is unclear about flanges with β below 1.25; they count in full.</source>
  <translation>A26 より前の規則では β が 1.25 未満のフランジの扱いが不明確なため、全幅を有効としています。</translation></message>
<message><source>Behind a horn: blade forward of the stock</source>
  <translation>ホーン後方: 舵頭材より前方の舵板の長さ</translation></message>
<message><source>Below 150 m the stand-in beam sea pressure may be too low.</source>
  <translation>長さ 150 m 未満では、代用している横波の外圧が過小となる可能性があります。</translation></message>
<message><source>Below 3000 GT, 14.4.4 binds only as far as is reasonably practicable.</source>
  <translation>3000 GT 未満の船舶には、14.4.4 は合理的に実行可能な範囲で適用されます。</translation></message>
<message><source>Below, to starboard or aft: sea, weather, dry or a space's name</source>
  <translation>下側、右舷側または船尾側: sea、weather、dry または区画名</translation></message>
<message><source>Bending</source>
  <translation>曲げ</translation></message>
<message><source>Bending at the top of the frame, under a longitudinally framed deck. Not for cantilevers.</source>
  <translation>縦式構造の甲板の下にあるフレームの上端の曲げです。片持梁には適用できません。</translation></message>
<message><source>Bending moment (kN·m)</source>
  <translation>曲げモーメント (kN·m)</translation></message>
<message><source>Bending moment at sea</source>
  <translation>航海中の曲げモーメント</translation></message>
<message><source>Bending span between brackets</source>
  <translation>ブラケット間の有効曲げスパン</translation></message>
<message><source>Bending stress of the hull girder</source>
  <translation>ハルガーダの曲げ応力</translation></message>
<message><source>Between hopper and topside tank. Other plating without U-stiffeners takes 1.</source>
  <translation>ホッパタンクとトップサイドタンクの間が対象です。U 型防撓材のないその他の板は 1 とします。</translation></message>
<message><source>Beyond the limit the wave moment and shear force must come from a direct load analysis.</source>
  <translation>適用限界を超える場合、波浪中曲げモーメントとせん断力は直接荷重解析で求めます。</translation></message>
<message><source>Bilge keels are fitted</source>
  <translation>ビルジキールあり</translation></message>
<message><source>Blade at the housing of the stock</source>
  <translation>舵頭材ハウジング部の舵本体</translation></message>
<message><source>Block coefficient</source>
  <translation>方形係数</translation></message>
<message><source>Bolt diameter</source>
  <translation>ボルトの径</translation></message>
<message><source>Both cases must pass; moments count as sagging whatever their sign. The factors are ClassNK's.

Full load is the worst stage of the homogeneous voyage. The curves of appendix A are
hull.stiffener_shortening and hull.plate_shortening.</source>
  <translation>両方のケースに適合する必要があります。モーメントは符号によらずサギングとみなします。係数は ClassNK のものです。満載状態は均等積の航海中で最も厳しい段階とします。付録 A の曲線は hull.stiffener_shortening と hull.plate_shortening です。</translation></message>
<message><source>Both dates select the same edition.</source>
  <translation>どちらの日付でも同じ版になります。</translation></message>
<message><source>Both long edges of the panel are free. Model the stiffeners or plates that hold it.</source>
  <translation>パネルの長辺が両方とも自由辺です。支持する防撓材または板をモデル化してください。</translation></message>
<message><source>Bottom chord forward of the stock</source>
  <translation>下端のコード長のうち舵頭材より前方の長さ</translation></message>
<message><source>Bottom slamming</source>
  <translation>船底スラミング</translation></message>
<message><source>Bottom slamming pressure</source>
  <translation>船底スラミング衝撃圧</translation></message>
<message><source>Bow draught in ballast</source>
  <translation>バラスト状態の船首喫水</translation></message>
<message><source>Bow flare factor of a container ship</source>
  <translation>コンテナ運搬船の船首フレア係数</translation></message>
<message><source>Bracket</source>
  <translation>ブラケット</translation></message>
<message><source>Breadth of the double side or hopper</source>
  <translation>二重船側またはホッパの幅</translation></message>
<message><source>Breadth of the flange of a hatch cover's girder</source>
  <translation>ハッチカバーの桁部材のフランジ幅</translation></message>
<message><source>Breadth of the foot</source>
  <translation>台座の幅</translation></message>
<message><source>Buckling limit of longitudinals under hull girder stress</source>
  <translation>ハルガーダ応力を受ける縦通防撓材の座屈基準</translation></message>
<message><source>Buckling limit of plating under hull girder stress</source>
  <translation>ハルガーダ応力を受ける板の座屈基準</translation></message>
<message><source>Buckling of a curved panel</source>
  <translation>曲面パネルの座屈</translation></message>
<message><source>Buckling of a hatch cover's plating</source>
  <translation>ハッチカバーの板の座屈</translation></message>
<message><source>Buckling of a hatch cover's stiffeners</source>
  <translation>ハッチカバーの防撓材の座屈</translation></message>
<message><source>Buckling of a pillar</source>
  <translation>ピラーの座屈</translation></message>
<message><source>Buckling of a web beside an opening</source>
  <translation>開口周囲のウェブの座屈</translation></message>
<message><source>Build a midship block</source>
  <translation>船体中央部ブロックの作成</translation></message>
<message><source>Building members</source>
  <translation>部材を作成中</translation></message>
<message><source>Building the block</source>
  <translation>ブロックを作成中</translation></message>
<message><source>Bulk carrier</source>
  <translation>ばら積貨物船</translation></message>
<message><source>Bulk carriers of 150 m and more. The water stands at D on the foremost bulkhead, else at 0.9 D.</source>
  <translation>長さ 150 m 以上のばら積貨物船が対象です。水位は最前部の隔壁で D、その他では 0.9 D です。</translation></message>
<message><source>Bush</source>
  <translation>ブッシュ</translation></message>
<message><source>C = 2.25/β − 1.25/β² with β ≥ 1.25; be = C s; σcr = σY min(1, hw/bw C + (1 − hw/bw)(0.06/β + 0.6/β²))</source>
  <translation>C = 2.25/β − 1.25/β²（β ≥ 1.25 とする）; be = C s; σcr = σY min(1, hw/bw C + (1 − hw/bw)(0.06/β + 0.6/β²))</translation></message>
<message><source>C holds for depths of 0.25 to 1 of the edge.</source>
  <translation>C の適用範囲は、深さが縁の長さの 0.25～1 倍の場合です。</translation></message>
<message><source>C is ClassNK's; the form of the limit is unconfirmed.</source>
  <translation>C は ClassNK のものです。制限式の形は未確認です。</translation></message>
<message><source>CANNOT CHECK: {problem}</source>
  <translation>評価できません: {problem!s}</translation></message>
<message><source>CBC comes from the rule book, by where the pillars stand.</source>
  <translation>CBC は、ピラーの位置に応じて規則の原文から求めます。</translation></message>
<message><source>CSR-T and fatigue</source>
  <translation>CSR-T 及び疲労</translation></message>
<message><source>CSR-T: duty of a bracket</source>
  <translation>CSR-T: ブラケットの用途</translation></message>
<message><source>CSR-T: greatest sagging moment in full load</source>
  <translation>CSR-T: 満載状態の最大サギングモーメント</translation></message>
<message><source>CSR-T: spacing of a face plate's tripping brackets</source>
  <translation>CSR-T: 面材のトリッピングブラケットの間隔</translation></message>
<message><source>CSR-T: the cargo or fuel is heated</source>
  <translation>CSR-T: 貨物または燃料を加熱する</translation></message>
<message><source>Ca is that of 6.3.2.1 unless given; a corrugation is "other". Without a long side the panel is long.</source>
  <translation>Ca は省略すると 6.3.2.1 の値で、波形隔壁は "other" です。長辺を省略すると十分に長いパネルとみなします。</translation></message>
<message><source>CalculiX failed on {names}: {cause}. Check the free memory and disk space.</source>
  <translation>{names} の解析中に CalculiX が異常終了しました: {cause!s}。メモリとディスクの空きを確認してください。</translation></message>
<message><source>CalculiX failed: {cause}. Check the shape of {names}.</source>
  <translation>CalculiX が異常終了しました: {cause!s}。{names} の形状を確認してください。</translation></message>
<message><source>CalculiX is not at {path}. Correct the path in FreeCAD's preferences, under FEM, CalculiX.</source>
  <translation>{path} に CalculiX がありません。FreeCAD の設定（FEM、CalculiX）でパスを修正してください。</translation></message>
<message><source>Camber</source>
  <translation>キャンバ</translation></message>
<message><source>Cancel</source>
  <translation>キャンセル</translation></message>
<message><source>Cargo</source>
  <translation>貨物荷重</translation></message>
<message><source>Cargo block</source>
  <translation>貨物区域ブロック</translation></message>
<message><source>Cargo tanks are empty. For heavy ballast give the normal fore draught, and fill the fore peak.

The manual also holds homogeneous, non-homogeneous and dense loads, tank cleaning, ballast exchange,
loading, unloading, docking, propeller inspection, and all ballast tanks of the cargo region full.</source>
  <translation>貨物タンクは空とします。ヘビーバラスト状態では通常バラスト状態の船首喫水を与え、船首タンクを満載とします。マニュアルにはこのほか、均等積、不均等積、高密度貨物、タンク洗浄、バラスト交換、積荷、揚荷、入渠、プロペラ検査、貨物区域の全バラストタンク満載の各状態を含めます。</translation></message>
<message><source>Cargo, static</source>
  <translation>貨物荷重（静的）</translation></message>
<message><source>Case</source>
  <translation>荷重ケース</translation></message>
<message><source>Case 17 holds for an opening of up to 0.7 of each side; use case 18 or 19 on the strips beside it.</source>
  <translation>ケース 17 は開口が各辺の 0.7 以下の場合に限ります。開口の両側の帯板にケース 18 または 19 を用いてください。</translation></message>
<message><source>Case: {case}.</source>
  <translation>荷重ケース: {case!s}。</translation></message>
<message><source>Cases 3, 4, 6 and 7 have no buckling factor for a psi below -1; choose another case.</source>
  <translation>ケース 3、4、6、7 には psi が -1 未満の座屈係数がありません。別のケースを選んでください。</translation></message>
<message><source>Centres are above the blade bottom. l10 runs from there to the neck bearing, l20 on to the blade top,
l40 on to B3, and l15 from the neck bearing down to the top of the cone.

The lower part alone is a load case for contracts from 2024-07-01.</source>
  <translation>中心は舵板下端からの高さです。l10 はそこからネックベアリングまで、l20 はさらに舵板上端まで、l40 はさらに B3 まで、l15 はネックベアリングから下のコーン上端までです。下部のみの荷重ケースは、2024-07-01 以降の建造契約に適用します。</translation></message>
<message><source>Change in mass, kg</source>
  <translation>質量の増減 (kg)</translation></message>
<message><source>Change the solid or its formula yourself.</source>
  <translation>ソリッドまたはその式を手動で変更してください。</translation></message>
<message><source>Changed by</source>
  <translation>変更の要因</translation></message>
<message><source>Changed requirements</source>
  <translation>要求値の変化</translation></message>
<message><source>Changed verdicts</source>
  <translation>判定の変化</translation></message>
<message><source>Changes</source>
  <translation>心距の変更</translation></message>
<message><source>Changes: a frame, and the spacing forward of it in mm</source>
  <translation>心距の変更: フレーム番号と、その前方の心距 (mm)</translation></message>
<message><source>Check</source>
  <translation>評価</translation></message>
<message><source>Check again after each edit</source>
  <translation>編集のたびに再評価する</translation></message>
<message><source>Check it when it is built</source>
  <translation>作成後に評価する</translation></message>
<message><source>Checking</source>
  <translation>評価中</translation></message>
<message><source>Checking plates</source>
  <translation>板を評価中</translation></message>
<message><source>Checking stiffeners</source>
  <translation>防撓材を評価中</translation></message>
<message><source>Checklist: appendages on the shell are reinforced</source>
  <translation>確認事項: 外板の付加物の取付け部を補強している</translation></message>
<message><source>Checklist: hatch covers meet the rest of UR S21</source>
  <translation>確認事項: ハッチカバーが UR S21 のその他の要件に適合</translation></message>
<message><source>Checklist: heavy deck cargo is supported and spread</source>
  <translation>確認事項: 重量甲板貨物を支持し、荷重を分散している</translation></message>
<message><source>Checklist: plan and selection follow 14.4.1.4, 14.4.4.3</source>
  <translation>確認事項: 配置図及び選定が 14.4.1.4、14.4.4.3 に適合</translation></message>
<message><source>Checklist: the arrangement follows 14.4.4.2</source>
  <translation>確認事項: 配置が 14.4.4.2 に適合</translation></message>
<message><source>Checklist: the weather deck has camber</source>
  <translation>確認事項: 暴露甲板にキャンバがある</translation></message>
<message><source>Checklist: welds and ribs follow 13.2.1.3-3</source>
  <translation>確認事項: 溶接及びリブが 13.2.1.3-3 に適合</translation></message>
<message><source>Checklist: what lies in no space is dry and empty</source>
  <translation>確認事項: どの区画にも属さない部分は空所である</translation></message>
<message><source>Checklist: what was not recognised is no structure</source>
  <translation>確認事項: 認識できなかったものは構造部材ではない</translation></message>
<message><source>Checks</source>
  <translation>評価件数</translation></message>
<message><source>Checks: {failed} fail, {passed} pass, {unchecked} not checked.</source>
  <translation>評価: 不適合 {failed}、適合 {passed}、未評価 {unchecked}。</translation></message>
<message><source>Choose the contents of {label}.</source>
  <translation>{label} の内容物を選択してください。</translation></message>
<message><source>Chord at the bottom</source>
  <translation>下端のコード長</translation></message>
<message><source>Chord at the top</source>
  <translation>上端のコード長</translation></message>
<message><source>ClassNK's own for general cargo and reefer ships. Draught and coefficients are the condition's.</source>
  <translation>一般貨物船と冷凍運搬船は ClassNK の値です。喫水と係数はその積付状態のものです。</translation></message>
<message><source>Clause</source>
  <translation>規定</translation></message>
<message><source>Clause Calculator</source>
  <translation>規則算式の計算</translation></message>
<message><source>Clause number or name</source>
  <translation>規定の番号または名称</translation></message>
<message><source>Clauses</source>
  <translation>規定</translation></message>
<message><source>Clearance</source>
  <translation>隙間</translation></message>
<message><source>Clearance on the diameter</source>
  <translation>直径隙間</translation></message>
<message><source>Click a heading to sort, and a row for its details and working.</source>
  <translation>見出しをクリックすると並べ替え、行をクリックすると詳細と計算過程を表示します。</translation></message>
<message><source>Close</source>
  <translation>閉じる</translation></message>
<message><source>Closure</source>
  <translation>閉鎖装置</translation></message>
<message><source>Colours of utilisation</source>
  <translation>使用係数の色</translation></message>
<message><source>Compare</source>
  <translation>比較</translation></message>
<message><source>Compare editions</source>
  <translation>版の比較</translation></message>
<message><source>Compliance of a horn with two bearings</source>
  <translation>ベアリング 2 個のホーンのコンプライアンス</translation></message>
<message><source>Compression</source>
  <translation>圧縮</translation></message>
<message><source>Compression is positive, on the n50 section; `combination` names the stress that acts in full.</source>
  <translation>n50 の横断面で、圧縮が正です。`combination` は最大値で作用する応力を示します。</translation></message>
<message><source>Cone coupling</source>
  <translation>コーンカップリング</translation></message>
<message><source>Confirm this by setting {name} in the ship's particulars.</source>
  <translation>確認のうえ、主要目の {name} を設定してください。</translation></message>
<message><source>Confirm this by setting {name}.</source>
  <translation>確認のうえ、{name} を設定してください。</translation></message>
<message><source>Confirmed</source>
  <translation>確認済み</translation></message>
<message><source>Contact area</source>
  <translation>接触面積</translation></message>
<message><source>Contact area of the key</source>
  <translation>キーの接触面積</translation></message>
<message><source>Container ship</source>
  <translation>コンテナ運搬船</translation></message>
<message><source>Containers</source>
  <translation>コンテナ</translation></message>
<message><source>Contents</source>
  <translation>積載物</translation></message>
<message><source>Contents and breadth are between the inner hulls, or of the centre tank where there are two bulkheads.

The distance is from the nearest transverse bulkhead. Cover at least the empty tank at 0.9 of the
scantling draught, and the full one at 0.6.</source>
  <translation>積載量と幅は内殻の間の値で、縦通隔壁が 2 枚の場合はセンタータンクの値です。距離は最も近い横隔壁から測ります。少なくとも、構造用喫水の 0.9 倍での空タンクと、0.6 倍での満載タンクを検討します。</translation></message>
<message><source>Contract date</source>
  <translation>建造契約日</translation></message>
<message><source>Contract date of a series or option ship</source>
  <translation>シリーズ船またはオプション船の建造契約日</translation></message>
<message><source>Contract dates</source>
  <translation>建造契約日</translation></message>
<message><source>Contract of {day}, edition {edition}: failing members {count}.</source>
  <translation>建造契約日 {day}（{edition} 版）: 不適合の部材 {count}。</translation></message>
<message><source>Contracts before {date}</source>
  <translation>{date} より前の建造契約</translation></message>
<message><source>Contracts from {date}</source>
  <translation>{date} 以降の建造契約</translation></message>
<message><source>Copies</source>
  <translation>複製</translation></message>
<message><source>Corner loads of a container stack</source>
  <translation>コンテナスタックの四隅の荷重</translation></message>
<message><source>Corner radius</source>
  <translation>隅部の半径</translation></message>
<message><source>Corner, mm</source>
  <translation>コーナー (mm)</translation></message>
<message><source>Corrosion addition</source>
  <translation>腐食予備厚</translation></message>
<message><source>Corrosion addition and wastage allowance</source>
  <translation>腐食予備厚及び許容衰耗量</translation></message>
<message><source>Corrosion addition of a container ship</source>
  <translation>コンテナ運搬船の腐食予備厚</translation></message>
<message><source>Corrosion addition of a hatch cover</source>
  <translation>ハッチカバーの腐食予備厚</translation></message>
<message><source>Corrosion addition of one face</source>
  <translation>片面の腐食予備厚</translation></message>
<message><source>Corrugated bulkhead</source>
  <translation>波形隔壁</translation></message>
<message><source>Corrugation</source>
  <translation>波形</translation></message>
<message><source>Corrugation as a column</source>
  <translation>波形隔壁の柱座屈</translation></message>
<message><source>Corrugation of a flooded hold</source>
  <translation>浸水した貨物倉の波形隔壁</translation></message>
<message><source>Count</source>
  <translation>数</translation></message>
<message><source>Coupling</source>
  <translation>カップリング</translation></message>
<message><source>Curvature (1/km)</source>
  <translation>曲率 (1/km)</translation></message>
<message><source>Cutting plates into panels</source>
  <translation>板をパネルに分割中</translation></message>
<message><source>Cutting stiffeners into spans</source>
  <translation>防撓材をスパンに分割中</translation></message>
<message><source>D = N/K (Δσ/ln 100)ᵐ Γ(1 + m) μ, weighted by the years in air and corroding</source>
  <translation>D = N/K (Δσ/ln 100)ᵐ Γ(1 + m) μ、大気中と腐食環境の年数で加重</translation></message>
<message><source>D/d of a fitting or drum</source>
  <translation>係船金物またはドラムの D/d</translation></message>
<message><source>D/d ≥ the rope maker's minimum</source>
  <translation>D/d ≥ 索の製造者が指定する最小値</translation></message>
<message><source>Damage stability is not calculated: openings are set against the waterline given.</source>
  <translation>損傷時復原性は計算していません。開口は入力された水線と比較しています。</translation></message>
<message><source>Damage stability rules apply to the ship</source>
  <translation>損傷時復原性の規定が適用される</translation></message>
<message><source>Deck load, {condition}</source>
  <translation>甲板荷重、{condition!s}</translation></message>
<message><source>Deepest damaged waterline</source>
  <translation>損傷時の最大喫水線</translation></message>
<message><source>Deepest waterline at the rudder, above the baseline</source>
  <translation>舵の位置での最大喫水線の基線上高さ</translation></message>
<message><source>Default centre of gravity, GM and roll radius</source>
  <translation>重心、GM 及びロールの環動半径の標準値</translation></message>
<message><source>Deflection of a hatch cover</source>
  <translation>ハッチカバーのたわみ</translation></message>
<message><source>Delivery date</source>
  <translation>引渡し日</translation></message>
<message><source>Density of the cargo in a full hold</source>
  <translation>満倉時の貨物密度</translation></message>
<message><source>Density of the contents</source>
  <translation>積載物の密度</translation></message>
<message><source>Depth</source>
  <translation>深さ</translation></message>
<message><source>Depth at the end, if tapered</source>
  <translation>終端の深さ（テーパの場合）</translation></message>
<message><source>Design basis</source>
  <translation>設計条件</translation></message>
<message><source>Design load on the structure under mooring and towing gear</source>
  <translation>係船及び曳航設備の支持構造の設計荷重</translation></message>
<message><source>Design load sets</source>
  <translation>設計荷重の組合せ</translation></message>
<message><source>Design pressure in the maximum load condition</source>
  <translation>最大荷重状態の設計圧力</translation></message>
<message><source>Design pressure on an upright stiffener</source>
  <translation>垂直防撓材の設計圧力</translation></message>
<message><source>Diameter</source>
  <translation>直径</translation></message>
<message><source>Diameter and thickness are the required ones. An opening closed by a full penetration weld is none.</source>
  <translation>径と板厚は要求値です。完全溶込み溶接で塞いだ開口は開口とみなしません。</translation></message>
<message><source>Diameter of the bolts</source>
  <translation>ボルトの径</translation></message>
<message><source>Diameter of the pintles</source>
  <translation>ピントルの径</translation></message>
<message><source>Diameter that the line bends round</source>
  <translation>索が巻き付く部分の直径</translation></message>
<message><source>Did you mean '{name}'?</source>
  <translation>「{name}」ではありませんか？</translation></message>
<message><source>Direct strength</source>
  <translation>直接強度計算</translation></message>
<message><source>Direction</source>
  <translation>方向</translation></message>
<message><source>Displacement at the summer waterline</source>
  <translation>夏期満載喫水線における排水量</translation></message>
<message><source>Distance between its feet, athwartships</source>
  <translation>支持点の間隔（船幅方向）</translation></message>
<message><source>Distance between its feet, fore and aft</source>
  <translation>支持点の間隔（船長方向）</translation></message>
<message><source>Distributed cargo on a hatch cover</source>
  <translation>ハッチカバー上の分布貨物荷重</translation></message>
<message><source>Distributed deck load</source>
  <translation>甲板の分布荷重</translation></message>
<message><source>Double bottom height</source>
  <translation>二重底の高さ</translation></message>
<message><source>Double hull: moment MX per metre, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 による単位幅あたりのモーメント MX</translation></message>
<message><source>Double hull: moment MY per metre, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 による単位幅あたりのモーメント MY</translation></message>
<message><source>Double hull: shear force in a web, by 7.3.3</source>
  <translation>二重船殻: 7.3.3 によるウェブのせん断力</translation></message>
<message><source>Draught of a loading pattern</source>
  <translation>積付パターンの喫水</translation></message>
<message><source>Dry cargo bears on its plating, which the screening leaves out. Assess it by chapter 9.</source>
  <translation>板に乾貨物の荷重が作用しますが、スクリーニングでは考慮していません。9 章により評価してください。</translation></message>
<message><source>Dynamic force of steel coils</source>
  <translation>スチールコイルによる動的荷重</translation></message>
<message><source>Each entry of loads must be one number or word.</source>
  <translation>loads の各項目は 1 つの数値または語にしてください。</translation></message>
<message><source>Each member has the colour of its worst check, wherever along its length that lies.</source>
  <translation>各部材を、その全長で最も厳しい評価の色で示します。</translation></message>
<message><source>Each panel and span has the colour of its worst check.</source>
  <translation>各パネルとスパンを、最も厳しい評価の色で示します。</translation></message>
<message><source>Each side of a boundary is loaded alone, with no relief.</source>
  <translation>境界の両側の荷重は別々に作用させ、相殺は考慮していません。</translation></message>
<message><source>Early design: estimated neutral axis</source>
  <translation>初期設計: 中性軸の推定高さ</translation></message>
<message><source>Early design: share of the limit used at bottom</source>
  <translation>初期設計: 船底での許容値に対する応力の比</translation></message>
<message><source>Early design: share of the limit used at deck</source>
  <translation>初期設計: 甲板での許容値に対する応力の比</translation></message>
<message><source>Edition</source>
  <translation>規則の版</translation></message>
<message><source>Effective section modulus of a corrugation</source>
  <translation>波形隔壁の有効断面係数</translation></message>
<message><source>Effective shear depth of a girder</source>
  <translation>桁部材の有効せん断深さ</translation></message>
<message><source>Effective shear depth of a stiffener</source>
  <translation>防撓材の有効せん断深さ</translation></message>
<message><source>Effective width, and strength of a transversely stiffened web</source>
  <translation>有効幅、及び横式防撓されたウェブの強度</translation></message>
<message><source>Element size</source>
  <translation>要素寸法</translation></message>
<message><source>Enclosed spaces</source>
  <translation>閉囲区画</translation></message>
<message><source>End connections</source>
  <translation>端部の固着条件</translation></message>
<message><source>End moment that brings a hold to its target</source>
  <translation>貨物倉モデルを目標値に合わせる端部モーメント</translation></message>
<message><source>End moments and shear forces of a girder, models 1 to 7</source>
  <translation>桁部材の端部モーメント及びせん断力（モデル 1～7）</translation></message>
<message><source>Ends</source>
  <translation>端部</translation></message>
<message><source>Entered by the user</source>
  <translation>ユーザーが入力したもの</translation></message>
<message><source>Envelope accelerations</source>
  <translation>包絡加速度</translation></message>
<message><source>Equipment number</source>
  <translation>艤装数</translation></message>
<message><source>Equivalent stress</source>
  <translation>等価応力</translation></message>
<message><source>Estimate of the still-water moments</source>
  <translation>静水中垂直曲げモーメントの推定</translation></message>
<message><source>Every check passes.</source>
  <translation>すべての評価に適合しています。</translation></message>
<message><source>Every failing check, the highest of each member, and a mark on each member that is not fully checked. The HTML and XLSX reports list all checks.</source>
  <translation>不適合の評価すべて、各部材で使用係数が最大の評価、及び未評価の項目がある部材を示します。全件は HTML と XLSX の報告書にあります。</translation></message>
<message><source>Every frame spacing must be above zero.</source>
  <translation>フレーム心距はすべて 0 より大きくしてください。</translation></message>
<message><source>Every member has a verdict from each rule that this program applies to it.</source>
  <translation>すべての部材について、本プログラムが適用する全項目の判定が得られています。</translation></message>
<message><source>Every point sees its crest. Above the waterline the four terms are those at the waterline.</source>
  <translation>どの点も波の山にあるものとします。喫水線より上では、4 つの項に喫水線での値を用います。</translation></message>
<message><source>Every stress is 0. Check the loads of the analysis.</source>
  <translation>応力がすべて 0 です。解析の荷重を確認してください。</translation></message>
<message><source>Excel workbook (*.xlsx)</source>
  <translation>Excel ブック (*.xlsx)</translation></message>
<message><source>Export report</source>
  <translation>報告書の出力</translation></message>
<message><source>Export table</source>
  <translation>表の出力</translation></message>
<message><source>Extent</source>
  <translation>範囲</translation></message>
<message><source>Extent of the sloshing assessment</source>
  <translation>スロッシング評価の範囲</translation></message>
<message><source>F = 132 K1 K2 K3 A V²; T = Σ Fi ci (α − Afi/Ai), ahead at least 0.1 F Σ Ai ci/A</source>
  <translation>F = 132 K1 K2 K3 A V²; T = Σ Fi ci (α − Afi/Ai)、前進時は 0.1 F Σ Ai ci/A 以上</translation></message>
<message><source>Face plate</source>
  <translation>面材</translation></message>
<message><source>Fail</source>
  <translation>不適合</translation></message>
<message><source>Failing parts only</source>
  <translation>不適合の部分のみ</translation></message>
<message><source>Fatigue screening of a longitudinal's end connections</source>
  <translation>縦通防撓材の端部結合部の疲労スクリーニング</translation></message>
<message><source>Fatigue screening: change of a detail's S-N class</source>
  <translation>疲労スクリーニング: 構造詳細の S-N 等級の変更</translation></message>
<message><source>Fatigue screening: damage in one loading condition</source>
  <translation>疲労スクリーニング: 1 つの積付状態の疲労被害度</translation></message>
<message><source>Fatigue screening: factor Kd for relative deflection</source>
  <translation>疲労スクリーニング: 相対変位に対する係数 Kd</translation></message>
<message><source>Fatigue screening: local bending stress of a stiffener</source>
  <translation>疲労スクリーニング: 防撓材の局部曲げ応力</translation></message>
<message><source>Fatigue screening: range of the wave moment</source>
  <translation>疲労スクリーニング: 波浪中曲げモーメントの範囲</translation></message>
<message><source>Fatigue screening: stress range at the end of a longitudinal</source>
  <translation>疲労スクリーニング: 縦通防撓材端部の応力範囲</translation></message>
<message><source>Fatigue screening: stress range at the hopper knuckle</source>
  <translation>疲労スクリーニング: ホッパナックル部の応力範囲</translation></message>
<message><source>Fatigue screening: stress range of a car carrier</source>
  <translation>疲労スクリーニング: 自動車運搬船の応力範囲</translation></message>
<message><source>Fatigue: factor Kn of angles and bulbs</source>
  <translation>疲労: アングル及びバルブプレートの係数 Kn</translation></message>
<message><source>Fatigue: share of the time at sea loaded</source>
  <translation>疲労: 航海時間のうち積載状態の割合</translation></message>
<message><source>Fatigue: stress concentration under axial load</source>
  <translation>疲労: 軸荷重に対する応力集中係数</translation></message>
<message><source>Fatigue: stress concentration under lateral load</source>
  <translation>疲労: 面外荷重に対する応力集中係数</translation></message>
<message><source>Fill in from the selection</source>
  <translation>選択した部材の値を入力</translation></message>
<message><source>Fillet radius</source>
  <translation>取合い部の半径</translation></message>
<message><source>Filter by member, check, clause…</source>
  <translation>部材、評価項目、規定などで絞り込み…</translation></message>
<message><source>Final damaged waterline here, with heel and trim</source>
  <translation>この位置の損傷時最終水線（横傾斜とトリムを含む）</translation></message>
<message><source>Find spaces</source>
  <translation>区画の検出</translation></message>
<message><source>Finding enclosed spaces</source>
  <translation>閉囲区画を検索中</translation></message>
<message><source>Finding supports</source>
  <translation>支持部材を検索中</translation></message>
<message><source>Finding what lies beside the plates</source>
  <translation>板に隣接する区画を検索中</translation></message>
<message><source>Finding what stands on what</source>
  <translation>部材の取付け関係を検索中</translation></message>
<message><source>First arm, mm</source>
  <translation>第 1 の腕 (mm)</translation></message>
<message><source>First frame</source>
  <translation>最初のフレーム</translation></message>
<message><source>First offset</source>
  <translation>最初のオフセット</translation></message>
<message><source>Fitting</source>
  <translation>係船金物</translation></message>
<message><source>Flange</source>
  <translation>フランジ</translation></message>
<message><source>Flange coupling</source>
  <translation>フランジカップリング</translation></message>
<message><source>Flange thickness</source>
  <translation>フランジの板厚</translation></message>
<message><source>Flange width</source>
  <translation>フランジの幅</translation></message>
<message><source>Flip the flange</source>
  <translation>フランジを反転</translation></message>
<message><source>Flong = (1.55 − 0.55 b1/b2)(1 + 0.2 (tw/tp)³); Ftran = 3 − 0.08 (Ftran0 − 6)², from 1 to 2.25</source>
  <translation>Flong = (1.55 − 0.55 b1/b2)(1 + 0.2 (tw/tp)³); Ftran = 3 − 0.08 (Ftran0 − 6)²（1～2.25）</translation></message>
<message><source>Flong = 1 + c min(tw/tp, 1)³ with both ends fixed; 1.4 at a very stiff girder; else 1</source>
  <translation>両端固定では Flong = 1 + c min(tw/tp, 1)³; 剛性の特に高い桁部材では 1.4; その他は 1</translation></message>
<message><source>Flooded</source>
  <translation>浸水状態</translation></message>
<message><source>Flooded with cargo: {space}</source>
  <translation>貨物積載時の浸水: {space}</translation></message>
<message><source>Flooding can spread through it</source>
  <translation>この開口から浸水が拡大しうる</translation></message>
<message><source>Floors and girders; the permissible stress is that in shear.</source>
  <translation>フロアとガーダが対象です。許容応力はせん断に対する値です。</translation></message>
<message><source>Foot, mm</source>
  <translation>下端 (mm)</translation></message>
<message><source>For</source>
  <translation>対象</translation></message>
<message><source>For 150 m and more. γDB is confirmed for container ships only. empty_hold: in alternate loading.</source>
  <translation>長さ 150 m 以上が対象です。γDB を確認できているのはコンテナ運搬船だけです。empty_hold: 隔倉積の空倉。</translation></message>
<message><source>For a bow draught of at most 0.025 L; not for fast ships.</source>
  <translation>船首喫水が 0.025 L 以下の場合が対象で、高速の船舶には適用できません。</translation></message>
<message><source>For a trunk open to the sea. The deepest waterline is the local one, with trim.

From 2024-07-01 the scantling draught decides on two seals. A single one must clear both waterlines.</source>
  <translation>海に通じるトランクが対象です。最大喫水線はトリムを考慮したその位置の値です。2024-07-01 以降、シールを 2 つとするかは構造用喫水で決まります。シールが 1 つの場合は、両方の喫水線より上に設けます。</translation></message>
<message><source>For information: beam theory leaves the bottom longitudinal {share} of its moment. We lack the rule's factor, and the longitudinal is checked without it.</source>
  <translation>参考: 梁理論では船底縦通防撓材のモーメントは {share} になります。規則の係数は収録していないため、軽減せずに評価しています。</translation></message>
<message><source>For information: we lack the rule's lower limit, so a verdict takes 1 or the rule book's factor.

force_share is the part of the span's whole load that the strut passes on.</source>
  <translation>参考値です。規則の下限を収録していないため、判定には 1 または規則の原文による係数を用います。force_share は、スパンの全荷重のうちストラットが伝達する割合です。</translation></message>
<message><source>For the section modulus; the plate thickness is net.</source>
  <translation>断面係数の計算に用います。板厚はネット板厚です。</translation></message>
<message><source>For triangular brackets: the arm runs along the member, and the rise stands on top of its web.</source>
  <translation>三角形のブラケットが対象です。腕は部材に沿って、高さはそのウェブの上端から測ります。</translation></message>
<message><source>Form, motions and loads</source>
  <translation>船型、運動及び荷重</translation></message>
<message><source>Format</source>
  <translation>形式</translation></message>
<message><source>Formula</source>
  <translation>算式</translation></message>
<message><source>Found</source>
  <translation>計算値</translation></message>
<message><source>Frame spaces between webs</source>
  <translation>ウェブ間のフレームスペース数</translation></message>
<message><source>Frame spacing</source>
  <translation>フレーム心距</translation></message>
<message><source>Frame table</source>
  <translation>フレーム表</translation></message>
<message><source>Free edge of a tripping bracket</source>
  <translation>トリッピングブラケットの自由縁</translation></message>
<message><source>FreeCAD could not recompute it. Correct it, or delete it.</source>
  <translation>FreeCAD で再計算できません。修正するか削除してください。</translation></message>
<message><source>FreeCAD crashed or ran out of memory on {path}, so there is no verdict. Open the file in FreeCAD, repair it and save it again, or export it anew.</source>
  <translation>{path} の処理中に FreeCAD が異常終了したかメモリが不足したため、評価結果はありません。FreeCAD でファイルを開いて修復し保存し直すか、エクスポートし直してください。</translation></message>
<message><source>FreeCAD keeps stresses at nodes, which blends those of plates that meet. Use a fine mesh there.</source>
  <translation>FreeCAD は応力を節点で保持するため、板の交差部では応力が混ざります。その部分には細かいメッシュを用いてください。</translation></message>
<message><source>Freeboard amidships, plus houses wider than B/4</source>
  <translation>船体中央の乾舷と、幅が B/4 を超える甲板室の高さの和</translation></message>
<message><source>Freeboard length</source>
  <translation>乾舷用長さ</translation></message>
<message><source>Freeboard type</source>
  <translation>乾舷の型式</translation></message>
<message><source>From 2024-07-01 a stock or pintle of less than 200 mm needs no sleeve.</source>
  <translation>2024-07-01 以降、径が 200 mm 未満の舵頭材とピントルにスリーブは不要です。</translation></message>
<message><source>From 2024-07-01 the moment is that at the top of the cone, in either case of a trunk.

With a key, friction carries half of the stock's yield moment.</source>
  <translation>2024-07-01 以降、モーメントはコーン上端での値で、トランクがある場合は両方のケースを考慮します。キーがある場合、舵頭材の降伏モーメントの 1/2 を摩擦で伝達します。</translation></message>
<message><source>From A25 a general cargo hold that is dense or left empty takes a bulk carrier's patterns instead.</source>
  <translation>A25 以降、高密度貨物を積む、または空倉とする一般貨物倉には、ばら積貨物船の積付パターンを用います。</translation></message>
<message><source>From A25, vehicle decks and the centreline value for a whole hold take these with no roll.</source>
  <translation>A25 以降、車両甲板と、貨物倉全体を代表する中心線上の値には、ロールを除いた値を用います。</translation></message>
<message><source>From above, forward and to starboard</source>
  <translation>右舷船首の上方から</translation></message>
<message><source>From below</source>
  <translation>下方から</translation></message>
<message><source>From mid bearing to the top of the pintle's cone</source>
  <translation>ベアリング中央からピントルのコーン上端まで</translation></message>
<message><source>From the aft end of the rule length; the block coefficient is that of the loading condition.</source>
  <translation>規則長さの後端から測ります。方形係数はその積付状態の値です。</translation></message>
<message><source>From the baseline</source>
  <translation>基線から</translation></message>
<message><source>From the beam stresses of the crossing girders.</source>
  <translation>交差する桁部材の梁としての応力から求めます。</translation></message>
<message><source>From the deck</source>
  <translation>甲板から</translation></message>
<message><source>From the deck or baseline, distance_m from the neutral axis; lever_m is VD where a coaming counts.

The permissible stress is that of the weaker steel beside the zone. The output `section` names the
inertia to give: we read the rule as gross from A25, except on container ships.</source>
  <translation>中性軸から distance_m の位置にある甲板または基線から測ります。コーミングを算入する場合、lever_m は VD です。許容応力は、隣接する低強度の鋼材の値です。出力 `section` は与えるべき断面二次モーメントを示します。A25 以降は、コンテナ運搬船を除きグロス寸法と解釈しています。</translation></message>
<message><source>From the envelope accelerations on the centreline.</source>
  <translation>船体中心線上の包絡加速度から求めます。</translation></message>
<message><source>From the plating to the far end of the valve</source>
  <translation>板から弁の先端までの距離</translation></message>
<message><source>From the shell at the deepest subdivision waterline, to a vertical plane that touches the bulkhead.

The cap binds every ship from 2024-01-01. The text's B' is not defined in our copy; SOLAS has B.</source>
  <translation>最高区画喫水線における外板から、隔壁に接する鉛直面までの距離です。上限は 2024-01-01 からすべての船舶に適用されます。収録した文書には B' の定義がなく、SOLAS では B です。</translation></message>
<message><source>From the stiffener's overall height and the net plate thickness.</source>
  <translation>防撓材の全高と、板のネット板厚から求めます。</translation></message>
<message><source>Ftran = 1.15; 1.25 with one tripping bracket on the adjoining frames, 1.33 with two each</source>
  <translation>Ftran = 1.15; 隣接フレームのトリッピングブラケットが 1 個なら 1.25、各 2 個なら 1.33</translation></message>
<message><source>Full bending</source>
  <translation>曲げ最大</translation></message>
<message><source>Full hold, {case}</source>
  <translation>満倉、{case!s}</translation></message>
<message><source>Full load</source>
  <translation>満載状態</translation></message>
<message><source>Full penetration between plates and heavy pieces; a steel backing bar under one-sided welds; ribs at
the cut-outs of types A, D and E and at the top of type C.

From 2024-07-01 also full penetration in plating highly stressed by bending, and bevels of 15° or more.</source>
  <translation>板と厚肉部材は完全溶込み溶接とし、片面溶接には鋼製の裏当て材を用い、A、D、E 型の切欠き部と C 型の上部にはリブを設けます。2024-07-01 以降はさらに、曲げ応力の高い舵板を完全溶込み溶接とし、開先角度を 15° 以上とします。</translation></message>
<message><source>Full shear</source>
  <translation>せん断最大</translation></message>
<message><source>GM, the roll radius and the centre of gravity take the rules' default values.</source>
  <translation>GM、ロールの環動半径及び重心には規則の標準値を用いています。</translation></message>
<message><source>Gauged thickness of the flange</source>
  <translation>フランジの計測板厚</translation></message>
<message><source>Gauged thickness of the plate or web</source>
  <translation>板またはウェブの計測板厚</translation></message>
<message><source>Gear stands over a stiffener or girder</source>
  <translation>設備直下の防撓材または桁部材</translation></message>
<message><source>General</source>
  <translation>全般</translation></message>
<message><source>General cargo</source>
  <translation>一般貨物船</translation></message>
<message><source>General corrosion only: pitting, grooving and edge corrosion have limits that we do not hold.</source>
  <translation>一様腐食だけが対象です。孔食、溝状腐食及び端部腐食の許容値は収録していません。</translation></message>
<message><source>Girder</source>
  <translation>桁部材</translation></message>
<message><source>Girder: design load on the hatch cover it carries</source>
  <translation>桁部材: 支持するハッチカバーの設計荷重</translation></message>
<message><source>Girder: loaded breadth</source>
  <translation>桁部材: 荷重を受け持つ幅</translation></message>
<message><source>Girder: model of table 7.2.2-1</source>
  <translation>桁部材: 表 7.2.2-1 の評価モデル</translation></message>
<message><source>Girder: span</source>
  <translation>桁部材: スパン</translation></message>
<message><source>Give -o to write a table, or --table to preview one.</source>
  <translation>表を書き出すには -o、プレビューするには --table を指定してください。</translation></message>
<message><source>Give `loads` with the span, or the moment itself.

A load has `model` and the inputs of `girder.end_forces`, or for model 8 of `girder.cantilever_frame`.</source>
  <translation>`loads` とスパン、またはモーメントそのものを与えます。各荷重には `model` と `girder.end_forces` の入力（モデル 8 では `girder.cantilever_frame` の入力）を指定します。</translation></message>
<message><source>Give `loads`, as for `girder.bending`, with the span, or the shear force itself.</source>
  <translation>`girder.bending` と同様の `loads` とスパン、またはせん断力そのものを与えます。</translation></message>
<message><source>Give an element size from {least} to {most} mm.</source>
  <translation>要素寸法は {least} mm から {most} mm の範囲で入力してください。</translation></message>
<message><source>Give direct_length_mm or lug_length_mm.</source>
  <translation>direct_length_mm または lug_length_mm を入力してください。</translation></message>
<message><source>Give either a file of cases or a rule with its inputs, not both.</source>
  <translation>ケースのファイルか、評価項目と入力値のどちらか一方を指定してください。</translation></message>
<message><source>Give either loads or applied_force_kn.</source>
  <translation>loads と applied_force_kn のどちらか一方を入力してください。</translation></message>
<message><source>Give either loads or applied_moment_knm.</source>
  <translation>loads と applied_moment_knm のどちらか一方を入力してください。</translation></message>
<message><source>Give it a name of its own.</source>
  <translation>他と異なる名前を付けてください。</translation></message>
<message><source>Give one or more elements, each with a place and an area above 0.</source>
  <translation>位置と 0 より大きい面積をもつ要素を 1 つ以上与えてください。</translation></message>
<message><source>Give support_stiffness_kn_m or k22, not both.</source>
  <translation>support_stiffness_kn_m と k22 のどちらか一方を入力してください。</translation></message>
<message><source>Give the distance to the flange's edge for an unsymmetrical profile only.</source>
  <translation>フランジの縁までの距離は、非対称断面の場合だけ与えます。</translation></message>
<message><source>Give the draught.</source>
  <translation>喫水を入力してください。</translation></message>
<message><source>Give the position of every still-water limit.</source>
  <translation>静水中許容値のすべての行に位置を入力してください。</translation></message>
<message><source>Give the space a name, and choose its contents.</source>
  <translation>区画の名前を入力し、積載物を選んでください。</translation></message>
<message><source>Give two or more spans_m, and one value more in pressures_kpa.</source>
  <translation>spans_m は 2 つ以上、pressures_kpa はそれより 1 つ多く入力してください。</translation></message>
<message><source>Given</source>
  <translation>入力値</translation></message>
<message><source>Grade</source>
  <translation>グレード</translation></message>
<message><source>Greatest</source>
  <translation>最大</translation></message>
<message><source>Greatest LDBF</source>
  <translation>LDBF の上限</translation></message>
<message><source>Greatest cargo mass</source>
  <translation>最大貨物質量</translation></message>
<message><source>Greatest draught at sea with this hold empty</source>
  <translation>この貨物倉が空のときの航海中の最大喫水</translation></message>
<message><source>Greatest hauling force of a capstan</source>
  <translation>キャプスタンの最大巻込力</translation></message>
<message><source>Greatest lateral pressure</source>
  <translation>最大面外圧力</translation></message>
<message><source>Greatest length</source>
  <translation>長さの上限</translation></message>
<message><source>Greatest load in service</source>
  <translation>使用時の最大荷重</translation></message>
<message><source>Greatest mass of the stack</source>
  <translation>スタックの最大質量</translation></message>
<message><source>Greatest push-up</source>
  <translation>押込み長さの上限</translation></message>
<message><source>Greatest side area, above equipment number 2000</source>
  <translation>最大側面積（艤装数が 2000 を超える場合）</translation></message>
<message><source>Greatest speed astern</source>
  <translation>最大後進速力</translation></message>
<message><source>Greatest tension in a windlass's bolt groups</source>
  <translation>ウインドラスのボルト群の最大引張力</translation></message>
<message><source>Greatest thickness of the blade</source>
  <translation>舵の最大厚さ</translation></message>
<message><source>Greatest turn of the line at a chock or roller</source>
  <translation>チョックまたはローラでの索の最大折れ角</translation></message>
<message><source>Green sea on a windlass</source>
  <translation>ウインドラスの青波荷重</translation></message>
<message><source>Green sea pressure</source>
  <translation>青波荷重</translation></message>
<message><source>Green sea, {condition}</source>
  <translation>青波荷重、{condition!s}</translation></message>
<message><source>Gross</source>
  <translation>グロス寸法</translation></message>
<message><source>Gross tonnage</source>
  <translation>総トン数</translation></message>
<message><source>Gross. Bevels are of 50°; a single one has a fillet of factor 0.35. What does not apply is 0.</source>
  <translation>グロス寸法です。開先角度は 50° で、片面開先には溶接係数 0.35 のすみ肉を付けます。該当しない値は 0 です。</translation></message>
<message><source>Gross. The modulus holds at deck and bottom over 0.4 L amidships, the inertia amidships.</source>
  <translation>グロス寸法です。断面係数は中央部 0.4 L 間の甲板と船底に、断面二次モーメントは船体中央に適用します。</translation></message>
<message><source>Gross; ships other than container ships. Only the limit in harbour is unconfirmed.</source>
  <translation>グロス寸法で、コンテナ運搬船以外が対象です。未確認なのは港内の許容値だけです。</translation></message>
<message><source>Group</source>
  <translation>グループ</translation></message>
<message><source>Gudgeon</source>
  <translation>ガジョン</translation></message>
<message><source>HF: the larger of the envelope without roll and 1.05 × head sea; BR, BP: 0.8 × beam sea</source>
  <translation>HF: ロールを除く包絡値と 1.05 × 向波の大きい方; BR, BP: 0.8 × 横波</translation></message>
<message><source>HM-1 is wave HM in phase 1. We lack the wave lengths of BP and AV, and the definition of fT.</source>
  <translation>HM-1 は等価設計波 HM の位相 1 です。BP と AV の波長、及び fT の定義は収録していません。</translation></message>
<message><source>Half flange, web and half flange. Only a stool wider than twice the depth fixes an end.</source>
  <translation>フランジの半幅、ウェブ、フランジの半幅を 1 単位とします。端部を固定とみなせるのは、スツールの幅が波形の深さの 2 倍を超える場合だけです。</translation></message>
<message><source>Hatch cover: a part of one, or a bearing that rests on the coaming</source>
  <translation>ハッチカバー: 構成部材、またはコーミングに載る支持部</translation></message>
<message><source>Hatch covers are taken to rest on the sides of the hatch; if not, set girder_breadth_m.</source>
  <translation>ハッチカバーは倉口の側部で支持されるとみなしています。異なる場合は girder_breadth_m を設定してください。</translation></message>
<message><source>Hatch side girder on pillars</source>
  <translation>ピラーで支持される倉口側部の甲板縦桁</translation></message>
<message><source>Head, mm</source>
  <translation>上端 (mm)</translation></message>
<message><source>Heavy cargo, {case}</source>
  <translation>高密度貨物、{case!s}</translation></message>
<message><source>Height</source>
  <translation>高さ</translation></message>
<message><source>Height and outer diameter follow the thread fitted, or else the least one.</source>
  <translation>高さと外径は、実際のねじ径、なければ最小のねじ径から求めます。</translation></message>
<message><source>Height and outstand are gross.</source>
  <translation>高さと張出し幅はグロス寸法です。</translation></message>
<message><source>Height of a heap of heavy cargo</source>
  <translation>高密度貨物の積付高さ</translation></message>
<message><source>Height of a single seal</source>
  <translation>シールが 1 つの場合の高さ</translation></message>
<message><source>Height of its centre of gravity above the cover</source>
  <translation>カバー上面からの重心高さ</translation></message>
<message><source>Height of the air pipe above the tank top</source>
  <translation>タンク頂部からの空気管の高さ</translation></message>
<message><source>Height of the blade</source>
  <translation>舵板の高さ</translation></message>
<message><source>Height of the centre of gravity, loaded</source>
  <translation>重心高さ（満載状態）</translation></message>
<message><source>Height of the flange, or of the top of the cone</source>
  <translation>フランジまたはコーン上端の高さ</translation></message>
<message><source>Height of the lower edge</source>
  <translation>下縁の高さ</translation></message>
<message><source>Height of the lower pintle</source>
  <translation>下部ピントルの高さ</translation></message>
<message><source>Height of the neck bearing or upper pintle</source>
  <translation>ネックベアリングまたは上部ピントルの高さ</translation></message>
<message><source>Height of the nut</source>
  <translation>ナットの高さ</translation></message>
<message><source>Height of the seal</source>
  <translation>シールの高さ</translation></message>
<message><source>Height of the sill</source>
  <translation>下縁の高さ</translation></message>
<message><source>Height of the top of the trunk</source>
  <translation>トランク上端の高さ</translation></message>
<message><source>Height of the upper bearing</source>
  <translation>上部ベアリングの高さ</translation></message>
<message><source>Highest</source>
  <translation>最大使用係数</translation></message>
<message><source>Highest cargo temperature on stainless steel</source>
  <translation>ステンレス鋼に接する貨物の最高温度</translation></message>
<message><source>Hogging moment at sea</source>
  <translation>航海中のホギングモーメント</translation></message>
<message><source>Hogging moment in harbour</source>
  <translation>港内のホギングモーメント</translation></message>
<message><source>Hogging moment when flooded</source>
  <translation>浸水時のホギングモーメント</translation></message>
<message><source>Hold analysis of a Type C gas carrier</source>
  <translation>タイプ C タンクをもつ液化ガスばら積船の貨物倉解析</translation></message>
<message><source>Hold length</source>
  <translation>貨物倉の長さ</translation></message>
<message><source>Holding capacity of a winch brake</source>
  <translation>ウインチのブレーキ保持力</translation></message>
<message><source>Holding capacity of the brake</source>
  <translation>ブレーキの保持力</translation></message>
<message><source>Holds</source>
  <translation>貨物倉の数</translation></message>
<message><source>Horizontal inertia, m⁴</source>
  <translation>水平曲げの断面二次モーメント (m⁴)</translation></message>
<message><source>Horizontal wave moment</source>
  <translation>波浪中水平曲げモーメント</translation></message>
<message><source>Horizontal weather load on a hatch cover's skirt</source>
  <translation>ハッチカバーの側板に作用する水平波浪荷重</translation></message>
<message><source>Horn with two bearings: K11 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K11 (m/kN)</translation></message>
<message><source>Horn with two bearings: K12 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K12 (m/kN)</translation></message>
<message><source>Horn with two bearings: K22 in m/kN</source>
  <translation>ベアリング 2 個のホーン: K22 (m/kN)</translation></message>
<message><source>Hull form</source>
  <translation>船型</translation></message>
<message><source>Hull girder</source>
  <translation>縦強度</translation></message>
<message><source>Hull girder stiffness of a container ship</source>
  <translation>コンテナ運搬船のハルガーダ剛性</translation></message>
<message><source>Hull girder stress for first sizing</source>
  <translation>初期寸法決定用のハルガーダ応力</translation></message>
<message><source>Hull girder stress over the critical stress at net thickness. The capacities of 10/3 are not held.</source>
  <translation>ネット板厚での限界応力に対するハルガーダ応力の比です。10/3 の座屈強度は収録していません。</translation></message>
<message><source>Hull girder stress that acts with local pressure</source>
  <translation>局部荷重と同時に作用するハルガーダ応力</translation></message>
<message><source>Hull girder stresses for buckling</source>
  <translation>座屈評価用のハルガーダ応力</translation></message>
<message><source>Hull girder yield of a container ship</source>
  <translation>コンテナ運搬船のハルガーダ降伏強度</translation></message>
<message><source>Hull section</source>
  <translation>船体横断面</translation></message>
<message><source>Hull section at x = {x} m</source>
  <translation>x = {x} m の船体横断面</translation></message>
<message><source>Hull structure check against the ClassNK rules: {edition}</source>
  <translation>ClassNK 規則による船体構造評価: {edition!s}</translation></message>
<message><source>IACS CSR Pt 1 Ch 4 Sec 3, from a published implementation</source>
  <translation>IACS CSR Pt 1 Ch 4 Sec 3（公開された実装による）</translation></message>
<message><source>IACS CSR Pt 1 Ch 4 Sec 4, from a published implementation</source>
  <translation>IACS CSR Pt 1 Ch 4 Sec 4（公開された実装による）</translation></message>
<message><source>IACS CSR Pt 1 Ch 4 Sec 5, from published implementations and in part unconfirmed</source>
  <translation>IACS CSR Pt 1 Ch 4 Sec 5（公開された実装による。一部未確認）</translation></message>
<message><source>IACS CSR Pt 1 Ch 4 Sec 6, from published implementations</source>
  <translation>IACS CSR Pt 1 Ch 4 Sec 6（公開された実装による）</translation></message>
<message><source>IACS CSR Pt 1 Ch 4, from published implementations; Part C tables 4.2.4-1, 4.6.2-14</source>
  <translation>IACS CSR Pt 1 Ch 4（公開された実装による）、C編 表 4.2.4-1、4.6.2-14</translation></message>
<message><source>IACS CSR for oil tankers C/1.4.4.11</source>
  <translation>IACS 油タンカー CSR C/1.4.4.11</translation></message>
<message><source>IACS CSR-BC Ch 4 Sec 5, 2.2, with a published implementation</source>
  <translation>IACS CSR-BC Ch 4 Sec 5, 2.2（公開された実装を併用）</translation></message>
<message><source>IACS CSR-BC Ch 4 Sec 6, for a box-shaped hold</source>
  <translation>IACS CSR-BC Ch 4 Sec 6（箱形の貨物倉の場合）</translation></message>
<message><source>IACS PR 29, as printed in the Part C amendment of December 2023</source>
  <translation>IACS PR 29（C編 2023 年 12 月改正に掲載のもの）</translation></message>
<message><source>IACS UR A2 starts at 500 GT; ClassNK's own limit is not held.</source>
  <translation>IACS UR A2 の対象は 500 GT 以上です。ClassNK 自身の下限は収録していません。</translation></message>
<message><source>IACS UR S10, annex</source>
  <translation>IACS UR S10 附属書</translation></message>
<message><source>IACS UR S21 2.1, table 1</source>
  <translation>IACS UR S21 2.1 表 1</translation></message>
<message><source>IACS UR S21 2.2.1, table 2</source>
  <translation>IACS UR S21 2.2.1、表 2</translation></message>
<message><source>IACS UR S21 3.1.1, table 4</source>
  <translation>IACS UR S21 3.1.1 表 4</translation></message>
<message><source>IACS UR S21 3.6.3.5, table 6; Part C Annex 14.6 An4</source>
  <translation>IACS UR S21 3.6.3.5 表 6、C編 附属書 14.6 An4</translation></message>
<message><source>IACS UR S21 7.1, table 8</source>
  <translation>IACS UR S21 7.1 表 8</translation></message>
<message><source>If the ship is delivered from 2027 the amended 14.4 applies; give delivery_date.</source>
  <translation>2027 年以降に引き渡される船舶には改正後の 14.4 が適用されます。delivery_date を入力してください。</translation></message>
<message><source>Import gauged thicknesses</source>
  <translation>計測板厚のインポート</translation></message>
<message><source>Import structure</source>
  <translation>構造のインポート</translation></message>
<message><source>Import table</source>
  <translation>表のインポート</translation></message>
<message><source>In any expression, FrameTable.Frame12 is the x of frame 12.</source>
  <translation>式では FrameTable.Frame12 がフレーム 12 の x を表します。</translation></message>
<message><source>In ballast. Ch1 and the pitch acceleration come from the rule book (tables 4.8.2-15 and -11).

Type A is stiffened along the rise of the liquid: upright on a wall, along the depth of a stringer,
and on the tank top along the liquid's travel. Type B is stiffened across that. A vertical
corrugation's sides are its height and the width of its flange or web.</source>
  <translation>バラスト状態の値です。Ch1 とピッチ角加速度は規則の原文（表 4.8.2-15 及び -11）から求めます。タイプ A は液体の上昇方向に防撓されたもので、壁では垂直、ストリンガでは深さ方向、タンク頂部では液体の移動方向です。タイプ B はそれと直交して防撓されたものです。垂直波形隔壁では、高さとフランジまたはウェブの幅を辺とします。</translation></message>
<message><source>In ballast. The formula is that for longitudinals; a fast ship's floors take sl2b.</source>
  <translation>バラスト状態が対象です。算式は縦通防撓材に対するもので、高速の船舶のフロアには sl2b を用います。</translation></message>
<message><source>In every edition its stand-off must also be comparable to the depth of the stiffening.</source>
  <translation>どの版でも、板からの突出量は防撓材の深さと同程度である必要があります。</translation></message>
<message><source>In harbour</source>
  <translation>港内</translation></message>
<message><source>In hogging and in sagging, from 0.2 L to 0.75 L.</source>
  <translation>0.2 L～0.75 L の範囲で、ホギングとサギングについて評価します。</translation></message>
<message><source>In m/kN. The bearings are measured down from the root of the horn.</source>
  <translation>単位は m/kN です。ベアリングの位置はホーンの基部から下向きに測ります。</translation></message>
<message><source>In the forward quarter of the length. The forces are separate cases; Py acts inboard and outboard.</source>
  <translation>船首から 1/4 L の範囲が対象です。それぞれの力は別のケースで、Py は内向きと外向きに作用します。</translation></message>
<message><source>Inertia of the blade, for the beam model</source>
  <translation>舵板の断面二次モーメント（梁モデル用）</translation></message>
<message><source>It applies all the same if the ship is delivered from 2028.</source>
  <translation>2028 年以降に引き渡される船舶には適用されます。</translation></message>
<message><source>It carries no deck in the model. Supply force_kn of pillar.load.</source>
  <translation>モデル上で甲板を支持していません。pillar.load の force_kn を入力してください。</translation></message>
<message><source>It declares XML entities, which no workbook needs. Save it again.</source>
  <translation>ブックには不要な XML エンティティの宣言があります。保存し直してください。</translation></message>
<message><source>It declares a document type or entities, which OCX does not use. Remove the DOCTYPE.</source>
  <translation>OCX では使わない文書型またはエンティティの宣言があります。DOCTYPE を削除してください。</translation></message>
<message><source>It edges no web. Move it onto its web, or model that.</source>
  <translation>どのウェブの縁にもありません。ウェブの上に移動するか、ウェブをモデル化してください。</translation></message>
<message><source>It follows an industry standard</source>
  <translation>工業規格に適合している</translation></message>
<message><source>It has both {first} and {second}. Remove one.</source>
  <translation>{first} と {second} の両方が指定されています。一方を削除してください。</translation></message>
<message><source>It has more cells than headings. Put quotes around a comma in a cell.</source>
  <translation>見出しよりセルが多くなっています。セル内のコンマは引用符で囲んでください。</translation></message>
<message><source>It has more than {limit} {what}, which is the limit. Split it or simplify it.</source>
  <translation>{what!s}が上限の {limit} を超えています。分割するか簡略化してください。</translation></message>
<message><source>It has more than {most} triangles. Split or simplify it.</source>
  <translation>三角形の数が {most} を超えています。分割するか簡略化してください。</translation></message>
<message><source>It has neither one thickness nor one section, and cannot be split into parts that do. Draw its plates and stiffeners as separate solids.</source>
  <translation>板厚も断面も一定でなく、一定の部分に分割することもできません。板と防撓材を別々のソリッドで作成してください。</translation></message>
<message><source>It has no OuterContour. Export the model with the plates' contours.</source>
  <translation>OuterContour がありません。板の輪郭を含めてモデルをエクスポートしてください。</translation></message>
<message><source>It has no elements under its headings.</source>
  <translation>見出しの下に要素がありません。</translation></message>
<message><source>It has no position. Give its model x in metres.</source>
  <translation>位置がありません。モデルの x を m で入力してください。</translation></message>
<message><source>It has no shape yet. Recompute the document.</source>
  <translation>形状がまだありません。ドキュメントを再計算してください。</translation></message>
<message><source>It has wasted below its renewal thickness, and is due for renewal.</source>
  <translation>切替板厚を下回るまで衰耗しており、切替が必要です。</translation></message>
<message><source>It holds no stresses. Run its analysis again.</source>
  <translation>応力が含まれていません。解析をやり直してください。</translation></message>
<message><source>It is a capstan</source>
  <translation>キャプスタンである</translation></message>
<message><source>It is a massive body, not a plate or a profile.</source>
  <translation>板でも形材でもない塊状の立体です。</translation></message>
<message><source>It is an old or password-protected workbook. Save it as .xlsx or .csv.</source>
  <translation>旧形式またはパスワード付きのブックです。.xlsx または .csv で保存してください。</translation></message>
<message><source>It is damaged, or no Excel workbook. Save it again as .xlsx or .csv.</source>
  <translation>破損しているか、Excel ブックではありません。.xlsx または .csv で保存し直してください。</translation></message>
<message><source>It is far too thin for steel. If it was drawn in metres, scale it by 1000.</source>
  <translation>鋼材としては薄すぎます。m 単位で作図した場合は 1000 倍してください。</translation></message>
<message><source>It is in position 1, unless hatch_cover.weather_load is given other inputs.</source>
  <translation>hatch_cover.weather_load に別の入力がなければ、位置 I にあるものとします。</translation></message>
<message><source>It is longer than any ship. If it was drawn in millimetres, scale it by 0.001.</source>
  <translation>船としては長すぎます。mm 単位で作図した場合は 0.001 倍してください。</translation></message>
<message><source>It is no FEM result with known units. Choose a CalculiX result object, or export the element stresses as a table.</source>
  <translation>単位の分かる FEM の結果ではありません。CalculiX の結果オブジェクトを選ぶか、要素応力を表に書き出してください。</translation></message>
<message><source>It is no shell result. Mesh the plates as faces, and run it again.</source>
  <translation>シェル要素の結果ではありません。板を面としてメッシュ分割し、解析をやり直してください。</translation></message>
<message><source>It is not a closed solid. Close it, or give it a thickness if it is a plate's surface.</source>
  <translation>閉じたソリッドではありません。閉じるか、板の面であれば板厚を指定してください。</translation></message>
<message><source>It is open where the model ends.</source>
  <translation>モデルの端で開いています。</translation></message>
<message><source>It is thinner than the minimum for bulk carriers and tankers. Supply thickness_mm of {rule} from Part C 3.5.1, or make it thicker.</source>
  <translation>ばら積貨物船及びタンカーの最小板厚を下回ります。C編 3.5.1 による {rule} の thickness_mm を入力するか、増厚してください。</translation></message>
<message><source>It is too slender for one of its possible duties. Set bracket to end, tripping or in_tension.</source>
  <translation>想定される用途の 1 つに対して細長すぎます。bracket を end、tripping または in_tension に設定してください。</translation></message>
<message><source>It is too weak if it lies across its web's compression. Check that, or make it stiffer.</source>
  <translation>ウェブの圧縮方向に直交する場合は剛性が不足します。向きを確認するか、剛性を上げてください。</translation></message>
<message><source>It lets no flooding spread</source>
  <translation>浸水が拡大しない開口</translation></message>
<message><source>It lies beyond the still-water table. Add a row that reaches it.</source>
  <translation>静水中許容値の表の範囲外にあります。この位置を含む行を追加してください。</translation></message>
<message><source>It links to something that is missing. Restore that file or object, or delete the link.</source>
  <translation>リンク先がありません。ファイルまたはオブジェクトを復元するか、リンクを削除してください。</translation></message>
<message><source>It meets the modulus required of its group by Part C 6.4.1.2.</source>
  <translation>C編 6.4.1.2 によるグループとしての要求断面係数を満足します。</translation></message>
<message><source>It no longer fails. Press Check.</source>
  <translation>不適合ではなくなりました。「評価」を実行してください。</translation></message>
<message><source>It passes as built but not net, and our copy does not say which counts. Thicken it, or check the rule book.</source>
  <translation>建造時の板厚では適合しますがネット板厚では不適合で、どちらによるかは収録した文書に記載がありません。増厚するか、規則の原文を確認してください。</translation></message>
<message><source>It points to the connections that need a fatigue assessment, and is none itself.</source>
  <translation>疲労強度評価が必要な結合部を示すもので、疲労強度評価そのものではありません。</translation></message>
<message><source>It stands on no deck of the model. Move it onto one, or set reinforced.</source>
  <translation>モデルの甲板上にありません。甲板の上に移動するか、reinforced を設定してください。</translation></message>
<message><source>It stands on no plate. Move it onto its plating, or model that.</source>
  <translation>取付け板がありません。板の上に移動するか、板をモデル化してください。</translation></message>
<message><source>It takes in the bulkhead with its stool, and the cross deck that carries them.</source>
  <translation>スツールを含む隔壁と、それらを支持するクロスデッキを含みます。</translation></message>
<message><source>It was gauged thicker than it is modelled. Check the reading.</source>
  <translation>計測板厚がモデルの板厚を上回っています。計測値を確認してください。</translation></message>
<message><source>Its blade has no shape. Set its Source to a solid.</source>
  <translation>舵板に形状がありません。Source にソリッドを設定してください。</translation></message>
<message><source>Its contour encloses no area.</source>
  <translation>輪郭に面積がありません。</translation></message>
<message><source>Its faces cut through each other. Repair it, or draw it again.</source>
  <translation>面が互いに交差しています。修復するか作り直してください。</translation></message>
<message><source>Its faces do not close, and it has no centre. Add the space yourself.</source>
  <translation>面が閉じておらず、中心点もありません。区画を手動で追加してください。</translation></message>
<message><source>Its flange goes too far without support. Model its tripping brackets, or set tripping_spacing_m.</source>
  <translation>面材の支持間隔が長すぎます。トリッピングブラケットをモデル化するか、tripping_spacing_m を設定してください。</translation></message>
<message><source>Its format {number:g} is newer than this version reads. Update Ship Rules.</source>
  <translation>形式 {number:g} はこのバージョンでは読めません。Ship Rules を更新してください。</translation></message>
<message><source>Its geometry is degenerate.</source>
  <translation>形状が縮退しています。</translation></message>
<message><source>Its lower edge lies at the damaged waterline.</source>
  <translation>下縁が損傷時の水線上にあります。</translation></message>
<message><source>Its material {name} is not steel, which alone is checked.</source>
  <translation>材料 {name} は鋼ではありません。評価できるのは鋼だけです。</translation></message>
<message><source>Its mesh has half the corrosion addition taken off, and its buckling capacity all of it. Roll, torsion, harbour and flooded cases and the target shear force are not analysed.</source>
  <translation>メッシュでは腐食予備厚の 1/2 を、座屈強度ではその全量を控除しています。ロール、ねじり、港内状態、浸水状態及び目標せん断力は解析していません。</translation></message>
<message><source>Its modulus against the rudder force</source>
  <translation>その舵力に対する断面係数</translation></message>
<message><source>Its section gives properties but no shape. Export it as a standard section.</source>
  <translation>断面に特性値はありますが形状がありません。標準断面としてエクスポートしてください。</translation></message>
<message><source>Its section is not in the file. Export the model with its catalogues.</source>
  <translation>断面がファイルにありません。カタログを含めてモデルをエクスポートしてください。</translation></message>
<message><source>Its section {name} is of an unknown kind.</source>
  <translation>断面 {name} の種類には対応していません。</translation></message>
<message><source>Its shape is invalid. Repair it, or draw it again.</source>
  <translation>形状が不正です。修復するか作り直してください。</translation></message>
<message><source>Its shape is not in the file, so the hole is not cut.</source>
  <translation>形状がファイルにないため、開口を設けていません。</translation></message>
<message><source>Its shape is of an unknown kind, so the hole is not cut.</source>
  <translation>形状の種類が不明なため、開口を設けていません。</translation></message>
<message><source>Its shear area</source>
  <translation>そのせん断面積</translation></message>
<message><source>Its thickness of {value:g} mm is absurd.</source>
  <translation>板厚 {value:g} mm は異常値です。</translation></message>
<message><source>Its {tag} is not closed.</source>
  <translation>{tag} が閉じていません。</translation></message>
<message><source>JSON (*.json)</source>
  <translation>JSON (*.json)</translation></message>
<message><source>Joining plates</source>
  <translation>板を結合中</translation></message>
<message><source>K = (235/σ)^e; σ = min(σY, 0.7 σT, 450); e = 0.75 above 235, else 1</source>
  <translation>K = (235/σ)^e; σ = min(σY, 0.7 σT, 450); 235 を超えると e = 0.75、その他は 1</translation></message>
<message><source>K = 1.0, 0.78, 0.72, 0.68 for σY = 235, 315, 355, 390</source>
  <translation>σY = 235, 315, 355, 390 に対して K = 1.0, 0.78, 0.72, 0.68</translation></message>
<message><source>K = f (8.81 s² − 7.56 s + 2.29) up to 355 N/mm², else f (3.04 s² − 1.09 s + 1.09) 235/y; s = y/1000, K ≥ 0.63</source>
  <translation>355 N/mm² 以下で K = f (8.81 s² − 7.56 s + 2.29)、それを超えると f (3.04 s² − 1.09 s + 1.09) 235/y; s = y/1000, K ≥ 0.63</translation></message>
<message><source>K, and the yield stress that the other checks use, at the cargo's highest temperature.</source>
  <translation>貨物の最高温度での K と、他の評価に用いる降伏応力です。</translation></message>
<message><source>KR Pt 3 table 3.7.12</source>
  <translation>KR Pt 3 表 3.7.12</translation></message>
<message><source>KR Rules Part 4 Ch 8, 204 and table 4.8.1</source>
  <translation>KR 規則 Part 4 Ch 8, 204 及び表 4.8.1</translation></message>
<message><source>Keel laying date</source>
  <translation>起工日</translation></message>
<message><source>Keep the double bottom within a quarter of the depth and the wing within B/5.</source>
  <translation>二重底の高さは深さの 1/4 以下、ウイング部の幅は B/5 以下にしてください。</translation></message>
<message><source>Key of a cone coupling</source>
  <translation>コーンカップリングのキー</translation></message>
<message><source>Kind</source>
  <translation>種類</translation></message>
<message><source>Korean Register Pt 14 Ch 8 Sec 1 table 1; Part C Annex 14.6 An4 / UR S35 method</source>
  <translation>KR 規則 Pt 14 Ch 8 Sec 1 表 1、C編 附属書 14.6 An4 / UR S35 の手法</translation></message>
<message><source>L ≥ 90 m; the former Part C may serve for sister ships before 2025, and below 200 m before 2028</source>
  <translation>L ≥ 90 m; 2025 年より前の同型船と、2028 年より前の 200 m 未満の船舶には旧 C編を適用できる</translation></message>
<message><source>Language</source>
  <translation>言語</translation></message>
<message><source>Large end of the cone</source>
  <translation>コーンの大端径</translation></message>
<message><source>Large parts under constant load get special care.

The commentary advises a pad plate, backing structure, pad butts away from other butts, and groove welds.</source>
  <translation>常時荷重を受ける大型の付加物には特に注意します。解説は、当て板、裏骨、当て板の継手を他の継手から離すこと、開先溶接を推奨しています。</translation></message>
<message><source>Last frame</source>
  <translation>最後のフレーム</translation></message>
<message><source>Leaks between the doors are detected</source>
  <translation>ドアの間の漏水を検知できる</translation></message>
<message><source>Least</source>
  <translation>最小</translation></message>
<message><source>Least LDBF</source>
  <translation>LDBF の下限</translation></message>
<message><source>Least depth of a girder</source>
  <translation>桁部材の最小深さ</translation></message>
<message><source>Least draught at sea with this hold loaded</source>
  <translation>この貨物倉に積載したときの航海中の最小喫水</translation></message>
<message><source>Least inertia</source>
  <translation>最小断面二次モーメント</translation></message>
<message><source>Least length</source>
  <translation>長さの下限</translation></message>
<message><source>Least outer diameter of the gudgeon</source>
  <translation>ガジョンの最小外径</translation></message>
<message><source>Least push-up</source>
  <translation>押込み長さの下限</translation></message>
<message><source>Length</source>
  <translation>長さ</translation></message>
<message><source>Length of the cone</source>
  <translation>コーンの長さ</translation></message>
<message><source>Length of the cone in contact</source>
  <translation>コーンの接触長さ</translation></message>
<message><source>Length of the foot</source>
  <translation>台座の長さ</translation></message>
<message><source>Length of the housing</source>
  <translation>ハウジングの長さ</translation></message>
<message><source>Length of the lower pintle's bearing</source>
  <translation>下部ピントルのベアリングの長さ</translation></message>
<message><source>Length of the neck bearing or upper pintle</source>
  <translation>ネックベアリングまたは上部ピントルの長さ</translation></message>
<message><source>Length of the pintle's cone</source>
  <translation>ピントルのコーンの長さ</translation></message>
<message><source>Length of the upper bearing</source>
  <translation>上部ベアリングの長さ</translation></message>
<message><source>Length {length:.2f} m, breadth {breadth:.2f} m
Volume {volume:.1f} m³
Block coefficient {block:.3f}
Waterplane coefficient {waterplane:.3f}
Breadths at 0.1, 0.3, 0.5, 0.7 and 0.9 of the waterline: {breadths} m</source>
  <translation>長さ {length:.2f} m、幅 {breadth:.2f} m
排水容積 {volume:.1f} m³
方形係数 {block:.3f}
水線面積係数 {waterplane:.3f}
水線長の 0.1、0.3、0.5、0.7、0.9 の位置の幅: {breadths} m</translation></message>
<message><source>Lengths are those of rudder.moments; on type B, l20 runs from the sole piece up to the blade.

Reactions are positive against the load. The pintle's support is rigid unless it has a stiffness, or
the compliances in m/kN that rudder.horn_compliance gives for a horn that carries B1 and B2.</source>
  <translation>長さは rudder.moments と同じです。B 型の l20 はシューピースから舵板までです。反力は荷重と逆向きが正です。ピントルの支持は、剛性、または B1 と B2 を支持するホーンについて rudder.horn_compliance で求めたコンプライアンス (m/kN) を与えない限り、剛とします。</translation></message>
<message><source>Level beyond the ends of the table.</source>
  <translation>表の範囲外では端の値を用います。</translation></message>
<message><source>Level folds</source>
  <translation>水平波形</translation></message>
<message><source>Limit of the rule wave loads on a heavy deck carrier</source>
  <translation>重量物甲板運搬船に対する規則の波浪荷重の適用限界</translation></message>
<message><source>Line design break force and diameter</source>
  <translation>索の設計切断荷重及び径</translation></message>
<message><source>Line design break force; of nylon, wet and spliced</source>
  <translation>索の設計切断荷重（ナイロンは湿潤・スプライス状態）</translation></message>
<message><source>Line force that the structure under it can carry</source>
  <translation>下部の支持構造が耐えられる索張力</translation></message>
<message><source>Lines of another strength, above EN 2000</source>
  <translation>係船索の強度の調整（艤装数 2000 超）</translation></message>
<message><source>Lining of the bearings</source>
  <translation>ベアリングの材料</translation></message>
<message><source>Lining of the upper bearing, if another</source>
  <translation>上部ベアリングの材料（異なる場合）</translation></message>
<message><source>Liquid pressure in a tank</source>
  <translation>タンク内の液体による圧力</translation></message>
<message><source>Liquid, {case}</source>
  <translation>液体荷重、{case!s}</translation></message>
<message><source>Live checking</source>
  <translation>自動評価</translation></message>
<message><source>Load</source>
  <translation>荷重</translation></message>
<message><source>Load and end factors of a side frame</source>
  <translation>サイドフレームの荷重係数及び端部係数</translation></message>
<message><source>Load basis</source>
  <translation>荷重の根拠</translation></message>
<message><source>Load draught, for contracts before July 2024</source>
  <translation>満載喫水（2024 年 7 月より前の建造契約）</translation></message>
<message><source>Load from a pillar above</source>
  <translation>上方のピラーからの荷重</translation></message>
<message><source>Load from ship file…</source>
  <translation>船舶ファイルから読み込む…</translation></message>
<message><source>Load in normal towing, if so used</source>
  <translation>通常の曳航時の荷重（使用する場合）</translation></message>
<message><source>Load on a pillar</source>
  <translation>ピラーの荷重</translation></message>
<message><source>Load one side at a time. Flooding has no draught, and gives 0.</source>
  <translation>荷重は片側ずつ作用させます。浸水状態には喫水がなく、0 を返します。</translation></message>
<message><source>Load points of a double hull</source>
  <translation>二重船殻の荷重計算点</translation></message>
<message><source>Load ship file</source>
  <translation>船舶ファイルの読み込み</translation></message>
<message><source>Load through the connection of a stiffener to a primary member</source>
  <translation>防撓材と主要支持部材の結合部が伝達する荷重</translation></message>
<message><source>Load-end-shortening curve of a stiffener with its plating</source>
  <translation>取付け板付き防撓材の応力－ひずみ曲線</translation></message>
<message><source>Load-end-shortening curve of transversely stiffened plating</source>
  <translation>横式防撓板の応力－ひずみ曲線</translation></message>
<message><source>Loaded {file}. OK also applies its spaces and member settings.</source>
  <translation>{file} を読み込みました。OK を押すと、区画と部材の設定も適用します。</translation></message>
<message><source>Loads</source>
  <translation>荷重</translation></message>
<message><source>Loads on a vehicle deck</source>
  <translation>車両甲板の荷重</translation></message>
<message><source>Longitudinal centre of gravity</source>
  <translation>重心の前後位置</translation></message>
<message><source>Longitudinal framing. With transverse framing, check each thickness as if it filled the panel.</source>
  <translation>縦式構造の場合です。横式構造では、それぞれの板厚がパネル全体を占めるものとして評価します。</translation></message>
<message><source>Longitudinals of the bottom forward</source>
  <translation>船首船底補強部の縦通防撓材</translation></message>
<message><source>Lower limit</source>
  <translation>下限</translation></message>
<message><source>M = max(|M1|, |Ma|) with a fixed top, max(|Ma|, 0.6 |M2|) under a deck; F = max(|F1|, |Fa|); a is the top of the stool</source>
  <translation>上端固定では M = max(|M1|, |Ma|)、甲板で支持する場合 max(|Ma|, 0.6 |M2|); F = max(|F1|, |Fa|); a はスツールの上端</translation></message>
<message><source>M = ±1.5 fR L³ C CW (B/L)^0.8 fNL, distributed along the length</source>
  <translation>M = ±1.5 fR L³ C CW (B/L)^0.8 fNL を長さ方向に分布させる</translation></message>
<message><source>M1 = F1 (CG1 − l10); M2 = F2 (l10 − CG2); Mb = M2 − M1, or M2 for the lower part alone</source>
  <translation>M1 = F1 (CG1 − l10); M2 = F2 (l10 − CG2); Mb = M2 − M1、下部のみの場合は M2</translation></message>
<message><source>MBL of the tow line, if used in other towing</source>
  <translation>曳航索の MBL（その他の曳航に使用する場合）</translation></message>
<message><source>MBLsd ≤ LDBF ≤ 1.05 MBLsd; before the amendment LDBF ≥ 1.2 (polyamide) or 1.1 (other fibre) MBLsd; fibre ropes ≥ 20 mm</source>
  <translation>MBLsd ≤ LDBF ≤ 1.05 MBLsd; 改正前は LDBF ≥ MBLsd の 1.2 倍（ポリアミド）または 1.1 倍（その他の繊維）; 繊維ロープ ≥ 20 mm</translation></message>
<message><source>Magnitudes at the centre of volume. BR and BP both serve the load condition RP.</source>
  <translation>容積の中心での絶対値です。BR と BP はどちらも荷重条件 RP に用います。</translation></message>
<message><source>Make the corrugations deeper or narrower, or shorten their span with a stool.</source>
  <translation>波形を深くするか幅を狭くするか、スツールでスパンを短くしてください。</translation></message>
<message><source>Make the girder deeper, or shorten its span with a pillar, brackets or a cross girder.</source>
  <translation>桁部材を深くするか、ピラー、ブラケットまたは直交する桁部材でスパンを短くしてください。</translation></message>
<message><source>Making shapes</source>
  <translation>形状を作成中</translation></message>
<message><source>Marked SWL</source>
  <translation>表示 SWL</translation></message>
<message><source>Marking the members</source>
  <translation>部材に結果を記入中</translation></message>
<message><source>Mass, kg</source>
  <translation>質量 (kg)</translation></message>
<message><source>Mass, t</source>
  <translation>質量 (t)</translation></message>
<message><source>Material</source>
  <translation>材料</translation></message>
<message><source>Material factor</source>
  <translation>材料係数</translation></message>
<message><source>Material factor of a stock, pintle, key or bolt</source>
  <translation>舵頭材、ピントル、キー及びボルトの材料係数</translation></message>
<message><source>Material factor of stainless steel</source>
  <translation>ステンレス鋼の材料係数</translation></message>
<message><source>May be partly filled at sea; by default, cargo tanks are</source>
  <translation>航海中に部分積載することがある（貨物タンクは既定で該当）</translation></message>
<message><source>Mean distance of the bolts from their centre</source>
  <translation>ボルト群の中心からの平均距離</translation></message>
<message><source>Mean thickness of a web with an opening</source>
  <translation>開口のあるウェブの平均板厚</translation></message>
<message><source>Meaning</source>
  <translation>意味</translation></message>
<message><source>Measured from the centre of gravity; before A25, from midships.</source>
  <translation>重心から測ります。A25 より前は船体中央から測ります。</translation></message>
<message><source>Member</source>
  <translation>部材</translation></message>
<message><source>Member id</source>
  <translation>部材 ID</translation></message>
<message><source>Member settings</source>
  <translation>部材の設定</translation></message>
<message><source>Members</source>
  <translation>部材</translation></message>
<message><source>Members and checks</source>
  <translation>部材別の評価</translation></message>
<message><source>Members changed: {count}; mass {mass} kg.</source>
  <translation>変更する部材: {count}、質量 {mass} kg。</translation></message>
<message><source>Members resized: {count}. Failing: {before} before, {after} after.</source>
  <translation>寸法を変更した部材: {count}。不適合: {before} → {after}。</translation></message>
<message><source>Members that change: {count}.</source>
  <translation>変更される部材: {count}。</translation></message>
<message><source>Members with a changed requirement: {members}; with a changed verdict: {verdicts}.</source>
  <translation>要求値が変わる部材: {members}、判定が変わる部材: {verdicts}。</translation></message>
<message><source>Members: {count}. Steel: {tonnes:.2f} t.</source>
  <translation>部材数 {count}、鋼材質量 {tonnes:.2f} t</translation></message>
<message><source>Members: {failing} fail, {passing} pass, {open} not fully checked ({both} of those also fail).</source>
  <translation>部材: 不適合 {failing}、適合 {passing}、未評価あり {open}（うち {both} は不適合と重複）。</translation></message>
<message><source>Members: {failing} fail, {passing} pass, {open} not fully checked.</source>
  <translation>部材: 不適合 {failing}、適合 {passing}、未評価あり {open}。</translation></message>
<message><source>Membrane stress at the element's centre; average a fine mesh over the coarse element.

Face plates are non-tight. The bottom includes the inner bottom.</source>
  <translation>要素中心の膜応力です。詳細メッシュでは粗メッシュの要素の範囲で平均します。面材は非水密部材とし、船底には内底板を含みます。</translation></message>
<message><source>Mend = Mtarget − Mmax for a target ≥ 0, else Mtarget − Mmin; container ships the other way round</source>
  <translation>目標値 ≥ 0 では Mend = Mtarget − Mmax、その他は Mtarget − Mmin; コンテナ運搬船は逆</translation></message>
<message><source>Mesh Selection</source>
  <translation>選択部材のメッシュ作成</translation></message>
<message><source>Mesh selection</source>
  <translation>選択部材のメッシュ作成</translation></message>
<message><source>Meshing</source>
  <translation>メッシュを作成中</translation></message>
<message><source>Metacentric height, in ballast</source>
  <translation>メタセンタ高さ（バラスト状態）</translation></message>
<message><source>Metacentric height, loaded</source>
  <translation>メタセンタ高さ（満載状態）</translation></message>
<message><source>Metal outside the bolt holes</source>
  <translation>ボルト穴の外側の幅</translation></message>
<message><source>Metal outside the holes</source>
  <translation>ボルト穴の外側の幅</translation></message>
<message><source>Midship wizard</source>
  <translation>船体中央部ウィザード</translation></message>
<message><source>Minimum modulus and inertia of the hull girder</source>
  <translation>船体横断面の最小断面係数及び最小断面二次モーメント</translation></message>
<message><source>Minimum thickness of a stiffener's web</source>
  <translation>防撓材のウェブの最小板厚</translation></message>
<message><source>Minimum thickness of a vehicle deck</source>
  <translation>車両甲板の最小板厚</translation></message>
<message><source>Minimum thickness of girders, floors and webs</source>
  <translation>ガーダ、フロア及びウェブの最小板厚</translation></message>
<message><source>Minimum thickness of plating</source>
  <translation>板の最小板厚</translation></message>
<message><source>Mirror</source>
  <translation>ミラー</translation></message>
<message><source>Mirror images</source>
  <translation>ミラー</translation></message>
<message><source>Misalignment at the hopper knuckle</source>
  <translation>ホッパナックル部の目違い</translation></message>
<message><source>Model 8 stands alone; take the other rows out of loads.</source>
  <translation>モデル 8 は単独で用います。loads から他の行を除いてください。</translation></message>
<message><source>Model of a double hull</source>
  <translation>二重船殻の評価モデル</translation></message>
<message><source>Model x (m)</source>
  <translation>モデルの x (m)</translation></message>
<message><source>Model x of the aft end of the rule length</source>
  <translation>規則長さの後端のモデル x 座標</translation></message>
<message><source>Model x where the strengthened bottom forward begins</source>
  <translation>船首船底補強部の後端のモデル x 座標</translation></message>
<message><source>Moduli and n50 flange thicknesses; the top and the foot are as the middle unless given.</source>
  <translation>断面係数と、n50 のフランジ板厚を与えます。上端と下端は、省略すると中央と同じです。</translation></message>
<message><source>Modulus</source>
  <translation>断面係数</translation></message>
<message><source>Modulus at bottom</source>
  <translation>船底の断面係数</translation></message>
<message><source>Modulus at bottom, m³</source>
  <translation>船底の断面係数 (m³)</translation></message>
<message><source>Modulus at deck</source>
  <translation>甲板の断面係数</translation></message>
<message><source>Modulus at deck, m³</source>
  <translation>甲板の断面係数 (m³)</translation></message>
<message><source>Modulus of the arms</source>
  <translation>舵腕の断面係数</translation></message>
<message><source>Modulus of the blade's section, or of an arm</source>
  <translation>舵の断面または舵腕の断面係数</translation></message>
<message><source>Moment against curvature at x = {x} m</source>
  <translation>x = {x} m における曲げモーメント－曲率関係</translation></message>
<message><source>Moment and shear force at the foot of a corrugation</source>
  <translation>波形隔壁下端のモーメント及びせん断力</translation></message>
<message><source>Moment and shear force of a corrugation on a narrow stool</source>
  <translation>幅の狭いスツール上の波形隔壁のモーメント及びせん断力</translation></message>
<message><source>Moment factors of vertical webs on longitudinal bulkheads</source>
  <translation>縦通隔壁付き立桁のモーメント係数</translation></message>
<message><source>Moment of inertia</source>
  <translation>断面二次モーメント</translation></message>
<message><source>Moment of inertia, m⁴</source>
  <translation>断面二次モーメント (m⁴)</translation></message>
<message><source>Moment of the bolt area</source>
  <translation>ボルト断面の一次モーメント</translation></message>
<message><source>Moment of the cantilever</source>
  <translation>片持梁のモーメント</translation></message>
<message><source>Moment, hogging positive</source>
  <translation>曲げモーメント（ホギングが正）</translation></message>
<message><source>Moments are per metre of breadth. Give CEX and CEY where a spacing limit of 2.4.1 or 2.4.2 is broken.

The thickness is infinite where the hull girder stress uses up the permissible stress.</source>
  <translation>モーメントは幅 1 m あたりです。2.4.1 または 2.4.2 の心距の制限を超える場合は CEX と CEY を与えます。ハルガーダ応力だけで許容応力に達する場合、板厚は無限大です。</translation></message>
<message><source>Moments of a spade rudder with a trunk inside the blade</source>
  <translation>トランクが舵の内部に入る吊り舵のモーメント</translation></message>
<message><source>Mooring</source>
  <translation>係船</translation></message>
<message><source>Mooring arrangement</source>
  <translation>係船設備の配置</translation></message>
<message><source>Mooring line</source>
  <translation>係船索</translation></message>
<message><source>Mooring plan and selection of gear</source>
  <translation>係船配置図及び設備の選定</translation></message>
<message><source>Moulded breadth</source>
  <translation>型幅</translation></message>
<message><source>Moulded depth</source>
  <translation>型深さ</translation></message>
<message><source>Mp = (P1 + P2)/2 S l²/(4 (2 + Zp1/Zp0 + Zp2/Zp0)); Zp = 2 C/(C + 1) × 1.1 Z; on a stool at least the same over l + hS with dH/d0</source>
  <translation>Mp = (P1 + P2)/2 S l²/(4 (2 + Zp1/Zp0 + Zp2/Zp0)); Zp = 2 C/(C + 1) × 1.1 Z; スツール上では、l + hS と dH/d0 を用いた同式の値以上</translation></message>
<message><source>Msw + 1.2 Mwv ≤ MU/1.1, and Msw,full + 1.3 Mwv ≤ MU/1.1</source>
  <translation>Msw + 1.2 Mwv ≤ MU/1.1、かつ Msw,full + 1.3 Mwv ≤ MU/1.1</translation></message>
<message><source>Name</source>
  <translation>名前</translation></message>
<message><source>Name of its line; any line if empty</source>
  <translation>使用する索の名前（空欄ならすべての索）</translation></message>
<message><source>Name of the stowage, such as 20 ft</source>
  <translation>積付けの名称（20 ft など）</translation></message>
<message><source>Negative shear force at sea</source>
  <translation>航海中の負のせん断力</translation></message>
<message><source>Negative shear force in harbour</source>
  <translation>港内の負のせん断力</translation></message>
<message><source>Net (n50)</source>
  <translation>ネット寸法 (n50)</translation></message>
<message><source>Net bottom pressure with stand-in waves, kN/m²: {values}.</source>
  <translation>代用の波浪荷重による船底の内外差圧 (kN/m²): {values}。</translation></message>
<message><source>Net pressure on a double hull</source>
  <translation>二重船殻に作用する内外差圧</translation></message>
<message><source>Net scantlings and the least inertia; compression is positive.</source>
  <translation>ネット寸法と最小の断面二次モーメントを用います。圧縮が正です。</translation></message>
<message><source>Net sizes. The areas are those of the web stiffener, 0 if it is not attached, and of it at its weld.</source>
  <translation>ネット寸法です。面積は、ウェブ防撓材の断面積（結合しない場合は 0）と、その溶接部での断面積です。</translation></message>
<message><source>Net thickness; a web is any girder outside the bottom. rule_book_mm replaces the table.</source>
  <translation>ネット板厚です。ウェブとは船底以外の桁部材です。rule_book_mm は表の値を置き換えます。</translation></message>
<message><source>Net thickness; plate_required_mm is the net thickness required of the attached plate.</source>
  <translation>ネット板厚です。plate_required_mm は取付け板の要求ネット板厚です。</translation></message>
<message><source>Net thickness; rule_book_mm replaces the table.</source>
  <translation>ネット板厚です。rule_book_mm は表の値を置き換えます。</translation></message>
<message><source>Net thicknesses.</source>
  <translation>ネット板厚です。</translation></message>
<message><source>Net {thickness:g} mm</source>
  <translation>ネット {thickness:g} mm</translation></message>
<message><source>Neutral axis (n50) {height} m</source>
  <translation>中性軸 (n50) {height} m</translation></message>
<message><source>Neutral axis above base, m</source>
  <translation>中性軸の基線上高さ (m)</translation></message>
<message><source>New sizes</source>
  <translation>新しい寸法</translation></message>
<message><source>No bar has this name. Give a plate a thickness_mm instead.</source>
  <translation>この名前の形材はありません。板には thickness_mm を指定してください。</translation></message>
<message><source>No brackets are counted under the webs. If any, set web_supported of corrugation.section.</source>
  <translation>ウェブ下のブラケットは考慮していません。ある場合は corrugation.section の web_supported を設定してください。</translation></message>
<message><source>No clause</source>
  <translation>該当規定なし</translation></message>
<message><source>No clause could be applied to it. Check its shape and its place in the model.</source>
  <translation>適用できる規定がありません。形状とモデル内の位置を確認してください。</translation></message>
<message><source>No continuous fore-and-aft plating is cut here. Model the shell and the deck.</source>
  <translation>この位置には連続した縦通板がありません。外板と甲板をモデル化してください。</translation></message>
<message><source>No group</source>
  <translation>グループなし</translation></message>
<message><source>No material factor is listed for this yield stress; a cautious one is used.</source>
  <translation>この降伏応力に対する材料係数は規定されていないため、安全側の値を用いています。</translation></message>
<message><source>No member has the id or label '{name}'.</source>
  <translation>ID またはラベルが「{name}」の部材はありません。</translation></message>
<message><source>No member has this id, label or group.</source>
  <translation>この ID、ラベルまたはグループの部材はありません。</translation></message>
<message><source>No members were found.</source>
  <translation>部材が見つかりません。</translation></message>
<message><source>No plate has this name. Give a bar a profile instead.</source>
  <translation>この名前の板はありません。形材には profile を指定してください。</translation></message>
<message><source>No plating encloses the point {point} m of the space {name}. Move the point inside, close the plating round it, or give the space a boundary.</source>
  <translation>区画 {name} の点 {point} m を囲む板がありません。点を内側に移すか、周囲の板を閉じるか、区画の境界を指定してください。</translation></message>
<message><source>No row of headings was found. Head the columns with Name and Thickness, Profile or Grade; or with Position, Hogging and Sagging.</source>
  <translation>見出し行が見つかりません。列の見出しを Name と Thickness、Profile または Grade にするか、Position、Hogging、Sagging にしてください。</translation></message>
<message><source>No row of headings was found. Head the columns with {headings}.</source>
  <translation>見出し行が見つかりません。列の見出しを {headings} にしてください。</translation></message>
<message><source>No rule was applied to the member.</source>
  <translation>この部材にはどの規定も適用されていません。</translation></message>
<message><source>No shape could be made for '{label}' ({cause}). Correct it in the file.</source>
  <translation>「{label}」の形状を作成できません（{cause!s}）。ファイル側で修正してください。</translation></message>
<message><source>No size helps</source>
  <translation>寸法の変更では解決しません</translation></message>
<message><source>No size helps.</source>
  <translation>寸法の変更では解決しません。</translation></message>
<message><source>No source confirms it</source>
  <translation>どの資料でも確認できていないもの</translation></message>
<message><source>No surface of the file holds its contour, and none can be fitted.</source>
  <translation>輪郭を含む曲面がファイルになく、当てはめることもできません。</translation></message>
<message><source>No value is overridden.</source>
  <translation>置き換えた値はありません。</translation></message>
<message><source>No whole fold is found in it. Model the rest of the bulkhead, or make it a plate.</source>
  <translation>完全な波形が見つかりません。隔壁の残りをモデル化するか、板として扱ってください。</translation></message>
<message><source>None of its parts can be built. {label}: {reason}</source>
  <translation>作成できる部品がありません。{label}: {reason!s}</translation></message>
<message><source>Not checked</source>
  <translation>未評価</translation></message>
<message><source>Not for a horizontally corrugated longitudinal bulkhead, which also carries hull girder stress.</source>
  <translation>ハルガーダ応力も受ける水平波形の縦通隔壁には適用できません。</translation></message>
<message><source>Not fully checked</source>
  <translation>未評価あり</translation></message>
<message><source>Not fully checked, and so never made lighter: {count}.</source>
  <translation>未評価の項目があるため軽量化しなかった部材: {count}。</translation></message>
<message><source>Not in this edition</source>
  <translation>この版にはありません</translation></message>
<message><source>Not recognised</source>
  <translation>認識できないもの</translation></message>
<message><source>Not required in this service</source>
  <translation>この航行区域では適用されない</translation></message>
<message><source>Not required of a ship of this date</source>
  <translation>この建造日の船舶には適用されない</translation></message>
<message><source>Not used</source>
  <translation>未使用</translation></message>
<message><source>Nothing could be checked.</source>
  <translation>評価できた項目がありません。</translation></message>
<message><source>Nothing fails, but not everything is checked.</source>
  <translation>不適合はありませんが、未評価の項目があります。</translation></message>
<message><source>Nothing here computes them, so they are checked elsewhere.</source>
  <translation>ここでは計算しないため、別途確認してください。</translation></message>
<message><source>Nothing runs fore and aft here, so there is no hull section. Model a whole one.</source>
  <translation>この位置には縦通部材がなく、船体横断面が得られません。横断面全体をモデル化してください。</translation></message>
<message><source>Nothing supports it. Join it to the structure, or set its span and spacing.</source>
  <translation>支持されていません。構造に接合するか、スパンと心距を設定してください。</translation></message>
<message><source>Number of bolts</source>
  <translation>ボルトの本数</translation></message>
<message><source>Number of lines</source>
  <translation>索の本数</translation></message>
<message><source>Number of seals</source>
  <translation>シールの数</translation></message>
<message><source>Number of such lines</source>
  <translation>同種の索の本数</translation></message>
<message><source>Number of watertight bulkheads</source>
  <translation>水密隔壁の数</translation></message>
<message><source>Nut of a cone coupling</source>
  <translation>コーンカップリングのナット</translation></message>
<message><source>OK writes these sizes and both coefficients into the particulars.</source>
  <translation>OK を押すと、これらの寸法と両方の係数を主要目に書き込みます。</translation></message>
<message><source>OUTDATED: the model has changed since this check.</source>
  <translation>要再評価: この評価の後にモデルが変更されています。</translation></message>
<message><source>Objects</source>
  <translation>オブジェクト数</translation></message>
<message><source>Objects that were not recognised</source>
  <translation>認識できなかったオブジェクト</translation></message>
<message><source>Of UR S21 these are not computed: material classes, continuity, liquid from below, wheel loads, project cargo, mixed stowage, the hull's deformation, container foundations, weathertightness, coamings, hinges, securing devices, the stiffness of edge girders, supports, stoppers and steel renewal.</source>
  <translation>UR S21 のうち次の事項は計算しません: 材料区分、連続性、下方からの液体荷重、車輪荷重、重量物貨物、混載、船体の変形、コンテナの台座、風雨密性、コーミング、ヒンジ、締付装置、縁部桁の剛性、支持部材、ストッパー及び鋼材の切替。</translation></message>
<message><source>Of head, stern and breast lines. With weaker lines the springs go up, to an even number.</source>
  <translation>ヘッドライン、スターンライン及びブレストラインの本数です。索の強度を下げる場合、スプリングラインを偶数本に増やします。</translation></message>
<message><source>Of one load case at double amplitude. The unit stresses are those of 1 kN·m.</source>
  <translation>1 つの荷重ケースの両振幅の値です。単位応力は 1 kN·m あたりの応力です。</translation></message>
<message><source>Of the flange or of the web, each by its own width.</source>
  <translation>フランジまたはウェブの板厚を、それぞれの幅で求めます。</translation></message>
<message><source>Offered</source>
  <translation>実際値</translation></message>
<message><source>On a horizontal section.</source>
  <translation>水平断面での値です。</translation></message>
<message><source>One edge; a panel with unlike edges takes the mean of the two.</source>
  <translation>1 辺の値です。両辺の条件が異なるパネルでは平均をとります。</translation></message>
<message><source>One entry per element: membrane stresses at its centre, x_mm from a short edge. ψx is always 1.</source>
  <translation>要素ごとに、中心の膜応力と短辺からの距離 x_mm を与えます。ψx は常に 1 です。</translation></message>
<message><source>One entry per group, from any origin. x is positive against Px. The weight is shared by area.</source>
  <translation>ボルト群ごとに、任意の原点からの座標を与えます。x は Px と逆向きが正です。自重は断面積の比で分担します。</translation></message>
<message><source>One entry per load case of one loading condition. fR of 9.5.2.1 is not held, and counts from A25.</source>
  <translation>1 つの積付状態の荷重ケースごとに与えます。A25 から適用される 9.5.2.1 の fR は収録していません。</translation></message>
<message><source>One load case at one point of the net section. Before A25 there is no check in harbour.</source>
  <translation>ネット寸法の横断面の 1 点での、1 つの荷重ケースです。A25 より前は港内状態の評価はありません。</translation></message>
<message><source>One strip, between web stiffeners length_mm apart; sigma_mpa is its mean compression along the girder.

tau_mpa is the mean over the whole web, or over the strip if an FE model has the opening.</source>
  <translation>間隔 length_mm のウェブ防撓材の間の帯板 1 枚が対象で、sigma_mpa はその桁方向の平均圧縮応力です。tau_mpa はウェブ全体の平均、開口をモデル化した有限要素解析では帯板の平均です。</translation></message>
<message><source>One term of five, per metre of wave amplitude.</source>
  <translation>5 つの項の 1 つで、波振幅 1 m あたりの値です。</translation></message>
<message><source>One term of several, per metre of wave amplitude. R5 of wave AV is read from a broken layout.</source>
  <translation>複数の項の 1 つで、波振幅 1 m あたりの値です。AV の R5 は、レイアウトの崩れた文書から読み取ったものです。</translation></message>
<message><source>One vertical acceleration for a whole hold</source>
  <translation>貨物倉全体を代表する上下加速度</translation></message>
<message><source>Only one half of the hull is modelled; the other is taken as its mirror image.</source>
  <translation>船体は片舷だけがモデル化されているため、反対舷は対称とみなしています。</translation></message>
<message><source>Only one half of the ship is modelled. The other is taken as its mirror image.</source>
  <translation>船体は片舷だけがモデル化されています。反対舷は対称とみなしています。</translation></message>
<message><source>Only the starboard side is modelled. Mirror it, or model the port side.</source>
  <translation>右舷側だけがモデル化されています。ミラーするか、左舷側をモデル化してください。</translation></message>
<message><source>Only the values for cargo tanks are unconfirmed.

near_weather_deck: in the top 3 m of a tank under a weather deck. upper_part: of a bulk hold.
heavy_bulk_carrier: 150 m or more, for cargo of 1.0 t/m³ or more. slope_deg: from the horizontal.
between_draughts: between the ballast and the scantling draught.</source>
  <translation>未確認なのは貨物タンクの値だけです。near_weather_deck: 暴露甲板直下のタンクの上部 3 m。upper_part: ばら積貨物倉の上部。heavy_bulk_carrier: 長さ 150 m 以上で密度 1.0 t/m³ 以上の貨物を積む船。slope_deg: 水平からの角度。between_draughts: バラスト喫水と構造用喫水の間。</translation></message>
<message><source>Only the worst of each member</source>
  <translation>各部材の最も厳しい評価のみ</translation></message>
<message><source>Only the worst {most} of these {count} are printed.</source>
  <translation>{count} 件のうち、厳しい順に {most} 件だけを記載しています。</translation></message>
<message><source>Opening</source>
  <translation>開口</translation></message>
<message><source>Opening against the final damaged waterline</source>
  <translation>開口と損傷時最終水線</translation></message>
<message><source>Openings</source>
  <translation>開口</translation></message>
<message><source>Or the outline in m, forward of the stock and up: x z; x z; ...</source>
  <translation>または外形 (m)、舵頭材から前方と上方へ: x z; x z; ...</translation></message>
<message><source>Our own modelling</source>
  <translation>本ツール独自のモデル化</translation></message>
<message><source>Our reading of the commentary on Part C 7.4.2.1</source>
  <translation>C編 7.4.2.1 の解説に基づく独自の解釈</translation></message>
<message><source>Outer diameter</source>
  <translation>外径</translation></message>
<message><source>Outer diameter of the nut</source>
  <translation>ナットの外径</translation></message>
<message><source>Outer diameter of the pintle's housing</source>
  <translation>ピントルハウジングの外径</translation></message>
<message><source>Outer diameter of the trunk</source>
  <translation>トランクの外径</translation></message>
<message><source>Outfit</source>
  <translation>艤装</translation></message>
<message><source>Overlap of lugs, and welds of lapped ends</source>
  <translation>ラグの重ね代及び重ね継手端部の溶接</translation></message>
<message><source>Overrides</source>
  <translation>ユーザー指定値</translation></message>
<message><source>Owner's extra thickness, for renewal only</source>
  <translation>船主要求による増厚（切替板厚の算定にのみ使用）</translation></message>
<message><source>P = Pexs + Pexw − counter-pressure of the ship type's loading pattern</source>
  <translation>P = Pexs + Pexw − その船種の積付パターンによる内圧</translation></message>
<message><source>P = max(Pmid, (PU + PL)/2), or max(Pmid, l1/l PL/2) where the pressure ends below the top</source>
  <translation>P = max(Pmid, (PU + PL)/2)、圧力が上端に達しない場合は max(Pmid, l1/l PL/2)</translation></message>
<message><source>P = ρ g (ztop − z) + valve or air pipe + ρ (az (ztop − z) + fl ax ex + ft ay ey)</source>
  <translation>P = ρ g (ztop − z) + 弁または空気管の圧力 + ρ (az (ztop − z) + fl ax ex + ft ay ey)</translation></message>
<message><source>PA = fn fc (fb cL Cw − z), at least PA-min</source>
  <translation>PA = fn fc (fb cL Cw − z)、PA-min 以上</translation></message>
<message><source>PAV2 = ρ g (0.6 sin(2 π Δx/L) − k (y² + z²)); k = 0.002 − 0.00002 Δx on the named side, else 0.001</source>
  <translation>PAV2 = ρ g (0.6 sin(2 π Δx/L) − k (y² + z²)); 指定した舷で k = 0.002 − 0.00002 Δx、反対舷で 0.001</translation></message>
<message><source>PDF (*.pdf)</source>
  <translation>PDF (*.pdf)</translation></message>
<message><source>PGW = max(χ Pmin, wave pressure at the deck edge)</source>
  <translation>PGW = max(χ Pmin, 甲板側端での波浪変動圧)</translation></message>
<message><source>PSL1 = 2.48 L CSL1A min(CSL2/β, 11.43); PSL2 the same with CSL1B CSL3; PSL3 = 1.14 VSL² min(b/(0.0025 L), 11.43) − 5 hb</source>
  <translation>PSL1 = 2.48 L CSL1A min(CSL2/β, 11.43); PSL2 は同式で CSL1B CSL3 を用いる; PSL3 = 1.14 VSL² min(b/(0.0025 L), 11.43) − 5 hb</translation></message>
<message><source>PWL is taken as the table's pressure at the waterline.</source>
  <translation>PWL には、表による喫水線での圧力を用いています。</translation></message>
<message><source>Page {number} of {count}</source>
  <translation>{number} / {count} ページ</translation></message>
<message><source>Panel of two thicknesses</source>
  <translation>板厚が 2 種類のパネル</translation></message>
<message><source>Panels and openings are as for `girder.shear_buckling`.</source>
  <translation>パネルと開口は `girder.shear_buckling` と同じです。</translation></message>
<message><source>Paper carriers and passenger ships count with container ships, ore carriers with bulk carriers.</source>
  <translation>紙運搬船と旅客船はコンテナ運搬船に、鉱石運搬船はばら積貨物船に含めます。</translation></message>
<message><source>Part C 13.2.10, pressures and clearances</source>
  <translation>C編 13.2.10 の面圧及び隙間</translation></message>
<message><source>Part C 13.2.3, and K2 of 13.2.2.1</source>
  <translation>C編 13.2.3、及び 13.2.2.1 の K2</translation></message>
<message><source>Part C 13.2.5, upper stock</source>
  <translation>C編 13.2.5 の上部舵頭材</translation></message>
<message><source>Part C 13.2.6.1; webs: IACS UR S10.5.2</source>
  <translation>C編 13.2.6.1、舵骨は IACS UR S10.5.2</translation></message>
<message><source>Part C 13.2.8, yield moment and taper</source>
  <translation>C編 13.2.8 の降伏モーメント及びテーパ</translation></message>
<message><source>Part C 14.4.2, 14.4.3, but for fittings</source>
  <translation>C編 14.4.2、14.4.3（金物を除く）</translation></message>
<message><source>Part C 2-1 8.5.2.2; 2-2 and 2-8 8.4.2.2</source>
  <translation>C編 2-1 8.5.2.2、2-2 及び 2-8 の 8.4.2.2</translation></message>
<message><source>Part C 2-1, 2-2, 2-5, 2-6, 2-7 and 2-10, chapter 4</source>
  <translation>C編 2-1、2-2、2-5、2-6、2-7、2-10 の 4章</translation></message>
<message><source>Part C 2-1, 2-5, 2-6 and 2-10, chapter 4</source>
  <translation>C編 2-1、2-5、2-6、2-10 の 4章</translation></message>
<message><source>Part C 2-10 chapters 4 and 8, from the commentary</source>
  <translation>C編 2-10 4章及び 8章（解説による）</translation></message>
<message><source>Part C 2-5 chapter 10</source>
  <translation>C編 2-5 10章</translation></message>
<message><source>Part C 2-5 chapter 10, 4.3.2.1-1</source>
  <translation>C編 2-5 10章、4.3.2.1-1</translation></message>
<message><source>Part C 2-5 table 4.2.2-2; IACS CSR Pt 1 Ch 4 Sec 3</source>
  <translation>C編 2-5 表 4.2.2-2、IACS CSR Pt 1 Ch 4 Sec 3</translation></message>
<message><source>Part C 2-9 table 4.3.2-7</source>
  <translation>C編 2-9 表 4.3.2-7</translation></message>
<message><source>Part C 2.2.1.4, Annex 1.1 table An5</source>
  <translation>C編 2.2.1.4、附属書 1.1 表 An5</translation></message>
<message><source>Part C 2.3.2.2, factors p and r</source>
  <translation>C編 2.3.2.2 の係数 p 及び r</translation></message>
<message><source>Part C 2.3.2.2; SOLAS II-1 regulation 7-1</source>
  <translation>C編 2.3.2.2、SOLAS II-1 章 7-1 規則</translation></message>
<message><source>Part C 4.4.2.3, table 4.4.2-4</source>
  <translation>C編 4.4.2.3、表 4.4.2-4</translation></message>
<message><source>Part C 6.4.3.2, commentary tables 1 to 3</source>
  <translation>C編 6.4.3.2、解説の表 1～3</translation></message>
<message><source>Part C 6.4.3.2, with M1 from beam theory</source>
  <translation>C編 6.4.3.2（M1 は梁理論による）</translation></message>
<message><source>Part C 7.2.3.1, with moments inferred from Appendix C1 1.4</source>
  <translation>C編 7.2.3.1（モーメントは付録 C1 1.4 から推定）</translation></message>
<message><source>Part C 8.6.1.2 without its fine-mesh factors</source>
  <translation>C編 8.6.1.2（詳細メッシュの係数を除く）</translation></message>
<message><source>Part C Annex {number}</source>
  <translation>C編 附属書 {number}</translation></message>
<message><source>Part C Appendix {number}</source>
  <translation>C編 付録 {number}</translation></message>
<message><source>Part C Guidance figure C14.4.1-2</source>
  <translation>検査要領 C編 図 C14.4.1-2</translation></message>
<message><source>Part C Guidance figure C14.4.1-2; IACS UR A2.1.3, A2.2.3</source>
  <translation>検査要領 C編 図 C14.4.1-2、IACS UR A2.1.3、A2.2.3</translation></message>
<message><source>Part C Guidance {number}</source>
  <translation>検査要領 C編 {number}</translation></message>
<message><source>Part C Part 2, other ship types</source>
  <translation>C編 2編（その他の船種）</translation></message>
<message><source>Part C chapter 9</source>
  <translation>C編 9章</translation></message>
<message><source>Part C covers ships of 90 m and more, and this one is {length} m long. Check rule_length_m, or use the rules for small ships.</source>
  <translation>C編の対象は長さ 90 m 以上の船舶ですが、本船は {length} m です。rule_length_m を確認するか、小型船の規則を用いてください。</translation></message>
<message><source>Part C covers ships of 90 m and more.</source>
  <translation>C編の対象は長さ 90 m 以上の船舶です。</translation></message>
<message><source>Part C table 4.2.4-1</source>
  <translation>C編 表 4.2.4-1</translation></message>
<message><source>Part C table 4.4.3-2</source>
  <translation>C編 表 4.4.3-2</translation></message>
<message><source>Part C table 4.8.2-4</source>
  <translation>C編 表 4.8.2-4</translation></message>
<message><source>Part C table 4.8.2-5</source>
  <translation>C編 表 4.8.2-5</translation></message>
<message><source>Part C table 6.4.2-7</source>
  <translation>C編 表 6.4.2-7</translation></message>
<message><source>Part C table 7.2.2-1</source>
  <translation>C編 表 7.2.2-1</translation></message>
<message><source>Part C table 7.2.7-1, 7.2.7.2-1</source>
  <translation>C編 表 7.2.7-1, 7.2.7.2-1</translation></message>
<message><source>Part C table 7.2.7-2</source>
  <translation>C編 表 7.2.7-2</translation></message>
<message><source>Part C table 7.2.7-3</source>
  <translation>C編 表 7.2.7-3</translation></message>
<message><source>Part C table 7.3.1-2</source>
  <translation>C編 表 7.3.1-2</translation></message>
<message><source>Part C table {number}</source>
  <translation>C編 表 {number}</translation></message>
<message><source>Part C tables 4.6.2-14, 4.7.2-9; 2-9 tables 4.3.2-8, 4.4.2-5</source>
  <translation>C編 表 4.6.2-14、4.7.2-9、2-9 表 4.3.2-8、4.4.2-5</translation></message>
<message><source>Part C {number}</source>
  <translation>C編 {number}</translation></message>
<message><source>Part C, amendment of December 2023, entry into force</source>
  <translation>C編 2023 年 12 月改正、施行日</translation></message>
<message><source>Part CSR-T 10/2.2.1; form from KR Rules Part 14</source>
  <translation>CSR-T編 10/2.2.1、算式の形は KR 規則 Part 14 による</translation></message>
<message><source>Part CSR-T 10/2.2.2, table 10.2.2(a)</source>
  <translation>CSR-T編 10/2.2.2、表 10.2.2(a)</translation></message>
<message><source>Part CSR-T 10/2.4.2.1; C from KR Rules Part 14</source>
  <translation>CSR-T編 10/2.4.2.1、C は KR 規則 Part 14 による</translation></message>
<message><source>Part CSR-T 4/3.4.3; form from KR Rules Part 14</source>
  <translation>CSR-T編 4/3.4.3、算式の形は KR 規則 Part 14 による</translation></message>
<message><source>Part CSR-T table 10.2.2(b)</source>
  <translation>CSR-T編 表 10.2.2(b)</translation></message>
<message><source>Part CSR-T table 4.3.1</source>
  <translation>CSR-T編 表 4.3.1</translation></message>
<message><source>Part CSR-T table 4.3.2</source>
  <translation>CSR-T編 表 4.3.2</translation></message>
<message><source>Part CSR-T table 6.5.3</source>
  <translation>CSR-T編 表 6.5.3</translation></message>
<message><source>Part CSR-T table 8.2.14</source>
  <translation>CSR-T編 表 8.2.14</translation></message>
<message><source>Part CSR-T table 9.1.1</source>
  <translation>CSR-T編 表 9.1.1</translation></message>
<message><source>Part CSR-T table 9.2.1</source>
  <translation>CSR-T編 表 9.2.1</translation></message>
<message><source>Part CSR-T table B.2.2</source>
  <translation>CSR-T編 表 B.2.2</translation></message>
<message><source>Part CSR-T table B.3.1</source>
  <translation>CSR-T編 表 B.3.1</translation></message>
<message><source>Part CSR-T table C.1.7</source>
  <translation>CSR-T編 表 C.1.7</translation></message>
<message><source>Part CSR-T tables 6.3.1, 12.1.2</source>
  <translation>CSR-T編 表 6.3.1, 12.1.2</translation></message>
<message><source>Part CSR-T tables 8.3.8, 8.7.2</source>
  <translation>CSR-T編 表 8.3.8, 8.7.2</translation></message>
<message><source>Part CSR-T {number}</source>
  <translation>CSR-T編 {number}</translation></message>
<message><source>Part CSR-T, entry into force</source>
  <translation>CSR-T編、施行日</translation></message>
<message><source>Particular</source>
  <translation>項目</translation></message>
<message><source>Particulars</source>
  <translation>主要目</translation></message>
<message><source>Parts of the hull lie in no space, so their pressures and corrosion are not known. Add every tank and hold; if the rest is dry and empty, set dry_confirmed in the ship's particulars.</source>
  <translation>どの区画にも属さない部分があり、その圧力と腐食予備厚が分かりません。すべてのタンクと貨物倉を追加し、残りが空所であれば主要目の dry_confirmed を設定してください。</translation></message>
<message><source>Pass</source>
  <translation>適合</translation></message>
<message><source>Pc of table 4.4.2-4, condition HF</source>
  <translation>表 4.4.2-4 の Pc（荷重条件 HF）</translation></message>
<message><source>Pc of table 4.4.2-4, condition RP</source>
  <translation>表 4.4.2-4 の Pc（荷重条件 RP）</translation></message>
<message><source>Pd and Pc come from the rule book. Without PWL, the table's value at the waterline takes its place.</source>
  <translation>Pd と Pc は規則の原文から求めます。PWL を省略すると、表による喫水線での値を用います。</translation></message>
<message><source>Pd of table 4.4.2-4, condition HF</source>
  <translation>表 4.4.2-4 の Pd（荷重条件 HF）</translation></message>
<message><source>Pd of table 4.4.2-4, condition RP</source>
  <translation>表 4.4.2-4 の Pd（荷重条件 RP）</translation></message>
<message><source>Permeability in the flooding test for fewer bulkheads</source>
  <translation>隔壁を減らす場合の浸水計算に用いる浸水率</translation></message>
<message><source>Permissible sagging moment</source>
  <translation>許容サギングモーメント</translation></message>
<message><source>Permissible stress where a stiffener meets a primary member</source>
  <translation>防撓材と主要支持部材の結合部の許容応力</translation></message>
<message><source>Pexw = 0.5 × 0.85 × 0.9 CWD ((Pd − Pc) cos((2 − z/T − CyB) π/2) + Pd + Pc); above the waterline PWL − ρ g (z − T)</source>
  <translation>Pexw = 0.5 × 0.85 × 0.9 CWD ((Pd − Pc) cos((2 − z/T − CyB) π/2) + Pd + Pc); 喫水線より上は PWL − ρ g (z − T)</translation></message>
<message><source>Pexw = max(±Pwave, ρ g (z − T)); above the waterline max(PWL − ρ g (z − T), 0)</source>
  <translation>Pexw = max(±Pwave, ρ g (z − T)); 喫水線より上は max(PWL − ρ g (z − T), 0)</translation></message>
<message><source>Phase of the waves AV and PCL</source>
  <translation>等価設計波 AV 及び PCL の位相</translation></message>
<message><source>Pillar</source>
  <translation>ピラー</translation></message>
<message><source>Pillars above</source>
  <translation>上方のピラー</translation></message>
<message><source>Pintle diameter and housing</source>
  <translation>ピントルの径及びハウジング</translation></message>
<message><source>Pintles</source>
  <translation>ピントル</translation></message>
<message><source>Pitch</source>
  <translation>ピッチ</translation></message>
<message><source>Pitch acceleration for sloshing, table 4.8.2-11</source>
  <translation>スロッシング用のピッチ角加速度（表 4.8.2-11）</translation></message>
<message><source>Pitch term of a design wave's pressure</source>
  <translation>等価設計波の変動圧のピッチ項</translation></message>
<message><source>Plastic moment of a flooded corrugation</source>
  <translation>浸水時の波形隔壁の塑性モーメント</translation></message>
<message><source>Plate</source>
  <translation>板</translation></message>
<message><source>Plate buckling</source>
  <translation>板の座屈</translation></message>
<message><source>Plate buckling by finite elements</source>
  <translation>有限要素解析による板の座屈評価</translation></message>
<message><source>Plate or web</source>
  <translation>板またはウェブ</translation></message>
<message><source>Plate thickness</source>
  <translation>板厚</translation></message>
<message><source>Plate thickness under lateral pressure</source>
  <translation>面外圧力に対する板厚</translation></message>
<message><source>Plate thickness under sloshing</source>
  <translation>スロッシングに対する板厚</translation></message>
<message><source>Plates: thickness in mm. Dotted: no part of the hull girder. Numbers at the bars:</source>
  <translation>板の数値は板厚 (mm)。点線は縦強度に算入しない部材。形材の番号:</translation></message>
<message><source>Plating</source>
  <translation>板</translation></message>
<message><source>Plating and webs</source>
  <translation>舵板及び舵骨</translation></message>
<message><source>Plating at the stock's housing</source>
  <translation>舵頭材ハウジング部の舵板</translation></message>
<message><source>Plating of a double hull</source>
  <translation>二重船殻の板</translation></message>
<message><source>Plating that works with a girder</source>
  <translation>桁部材の取付け板の有効幅</translation></message>
<message><source>Plating that works with a stiffener</source>
  <translation>防撓材の取付け板の有効幅</translation></message>
<message><source>Plating, webs and flanges of decks for vehicles only, in place of the limits of Part 1, 3.5.</source>
  <translation>車両専用の甲板の板、ウェブ及びフランジに、1編 3.5 の制限に代えて適用します。</translation></message>
<message><source>Point load on a hatch cover</source>
  <translation>ハッチカバー上の集中荷重</translation></message>
<message><source>Points, mm</source>
  <translation>点 (mm)</translation></message>
<message><source>Port and starboard</source>
  <translation>両舷に配置</translation></message>
<message><source>Position</source>
  <translation>位置</translation></message>
<message><source>Position against the propeller</source>
  <translation>プロペラに対する位置</translation></message>
<message><source>Positive shear force at sea</source>
  <translation>航海中の正のせん断力</translation></message>
<message><source>Positive shear force in harbour</source>
  <translation>港内の正のせん断力</translation></message>
<message><source>Positive stress is</source>
  <translation>正の応力</translation></message>
<message><source>Press Check to see the working.</source>
  <translation>計算過程を見るには「評価」を実行してください。</translation></message>
<message><source>Press Check, and select a member that has a result.</source>
  <translation>「評価」を実行し、結果のある部材を選択してください。</translation></message>
<message><source>Pressure</source>
  <translation>圧力</translation></message>
<message><source>Pressure during flow-through ballast exchange</source>
  <translation>フロースルー法によるバラスト交換時の圧力</translation></message>
<message><source>Pressure in a flooded space</source>
  <translation>浸水区画の圧力</translation></message>
<message><source>Pressure in a tank under test</source>
  <translation>水圧試験時のタンクの圧力</translation></message>
<message><source>Pressure of dry bulk cargo</source>
  <translation>ばら積貨物による圧力</translation></message>
<message><source>Pressure on the bulkhead of a flooded hold</source>
  <translation>浸水した貨物倉の隔壁に作用する圧力</translation></message>
<message><source>Primary members under bow impact</source>
  <translation>船首衝撃を受ける主要支持部材</translation></message>
<message><source>Probability pi that a zone or group of zones is flooded</source>
  <translation>区画または区画群の浸水確率 pi</translation></message>
<message><source>Profile</source>
  <translation>断面形状</translation></message>
<message><source>Property</source>
  <translation>項目</translation></message>
<message><source>Proportions of a plate panel</source>
  <translation>板パネルの寸法比</translation></message>
<message><source>Proportions of a primary member's flange</source>
  <translation>主要支持部材の面材の寸法比</translation></message>
<message><source>Proportions of a primary member's web</source>
  <translation>主要支持部材のウェブの寸法比</translation></message>
<message><source>Proportions of a stiffener</source>
  <translation>防撓材の寸法比</translation></message>
<message><source>Proportions of a stiffener's flange</source>
  <translation>防撓材のフランジの寸法比</translation></message>
<message><source>Proportions of an end bracket</source>
  <translation>端部ブラケットの寸法比</translation></message>
<message><source>Push-up length</source>
  <translation>押込み長さ</translation></message>
<message><source>Push-up length of the pintle</source>
  <translation>ピントルの押込み長さ</translation></message>
<message><source>Push-up of a pintle</source>
  <translation>ピントルの押込み</translation></message>
<message><source>Push-up pressure</source>
  <translation>押込み圧力</translation></message>
<message><source>Put {key} under the heading of its rule: [overrides."rule.id"].</source>
  <translation>{key} は評価項目の見出し [overrides."rule.id"] の下に書いてください。</translation></message>
<message><source>R = Px h x A/Σ(A x²) + Py h y A/Σ(A y²) − the group's share of the weight</source>
  <translation>R = Px h x A/Σ(A x²) + Py h y A/Σ(A y²) − そのボルト群が分担する自重</translation></message>
<message><source>Radius of the trunk's fillet at the shell</source>
  <translation>トランクと外板の取合い部の半径</translation></message>
<message><source>Rated SWL, or else the line load it is designed for</source>
  <translation>定格 SWL、または設計上の索荷重</translation></message>
<message><source>Read in a ClassNK text</source>
  <translation>ClassNK の文書で確認したもの</translation></message>
<message><source>Reading solids</source>
  <translation>ソリッドを読み込み中</translation></message>
<message><source>Reading the document</source>
  <translation>ドキュメントを読み込み中</translation></message>
<message><source>Reading the file</source>
  <translation>ファイルを読み込み中</translation></message>
<message><source>Reading the results</source>
  <translation>解析結果を読み込み中</translation></message>
<message><source>Reason</source>
  <translation>理由</translation></message>
<message><source>Recognising solids</source>
  <translation>ソリッドを認識中</translation></message>
<message><source>Rectangle for an irregular or triangular panel</source>
  <translation>不規則形状または三角形パネルの等価矩形</translation></message>
<message><source>Reference stresses of a panel from FE results</source>
  <translation>有限要素解析によるパネルの参照応力</translation></message>
<message><source>Reinforced</source>
  <translation>補強済み</translation></message>
<message><source>Relief by a strut between bottom and inner bottom longitudinals</source>
  <translation>船底縦通防撓材と内底縦通防撓材の間のストラットによる軽減</translation></message>
<message><source>Remedy</source>
  <translation>対策</translation></message>
<message><source>Remove</source>
  <translation>削除</translation></message>
<message><source>Renewal thickness in service</source>
  <translation>就航後の切替板厚</translation></message>
<message><source>Replace</source>
  <translation>置換</translation></message>
<message><source>Reports</source>
  <translation>報告書</translation></message>
<message><source>Required</source>
  <translation>要求値</translation></message>
<message><source>Required {required}, offered {offered}: utilisation {utilisation}, {status}.</source>
  <translation>要求値 {required}、実際値 {offered}: 使用係数 {utilisation}、{status!s}。</translation></message>
<message><source>Requirement for a group of stiffeners</source>
  <translation>防撓材のグループに対する要求値</translation></message>
<message><source>Resize members</source>
  <translation>部材寸法の変更</translation></message>
<message><source>Restore defaults</source>
  <translation>既定値に戻す</translation></message>
<message><source>Restraint of a panel's long edge</source>
  <translation>パネル長辺の拘束</translation></message>
<message><source>Restraint of a single-side bulk carrier's framed shell</source>
  <translation>単船側ばら積貨物船の横式船側外板の拘束</translation></message>
<message><source>Restraint of plating by U-stiffeners</source>
  <translation>U 型防撓材による板の拘束</translation></message>
<message><source>Restricted service, with no international voyages</source>
  <translation>航路制限があり、国際航海に従事しない</translation></message>
<message><source>Results</source>
  <translation>評価結果</translation></message>
<message><source>Results (outdated)</source>
  <translation>評価結果（要再評価）</translation></message>
<message><source>Results as Spreadsheet</source>
  <translation>結果をスプレッドシートに出力</translation></message>
<message><source>Results spreadsheet</source>
  <translation>評価結果のスプレッドシート</translation></message>
<message><source>Results table</source>
  <translation>評価結果の表</translation></message>
<message><source>Rise of the freeboard deck here above its lowest point</source>
  <translation>この位置の乾舷甲板の、最下点からの高さ</translation></message>
<message><source>Role</source>
  <translation>役割</translation></message>
<message><source>Roll radius of gyration, loaded</source>
  <translation>ロールの環動半径（満載状態）</translation></message>
<message><source>Rolled plate takes material.factor.</source>
  <translation>圧延鋼板には material.factor を用います。</translation></message>
<message><source>Rudder</source>
  <translation>舵</translation></message>
<message><source>Rudder bearing</source>
  <translation>舵のベアリング</translation></message>
<message><source>Rudder force and torque</source>
  <translation>舵力及び舵トルク</translation></message>
<message><source>Rudder horn</source>
  <translation>ラダーホーン</translation></message>
<message><source>Rudder moments and reactions, beam model</source>
  <translation>舵のモーメント及び支持反力（梁モデル）</translation></message>
<message><source>Rudder moments and reactions, simplified</source>
  <translation>舵のモーメント及び支持反力（簡易法）</translation></message>
<message><source>Rudder plating and webs</source>
  <translation>舵板及び舵骨</translation></message>
<message><source>Rudder stock diameter</source>
  <translation>舵頭材の径</translation></message>
<message><source>Rudder trunk</source>
  <translation>ラダートランク</translation></message>
<message><source>Rule</source>
  <translation>項目 ID</translation></message>
<message><source>Rule length</source>
  <translation>規則長さ</translation></message>
<message><source>Rule set; CSR-T is added to Part C</source>
  <translation>適用規則（CSR-T は C編に追加して適用）</translation></message>
<message><source>Rules</source>
  <translation>評価項目</translation></message>
<message><source>Run</source>
  <translation>配置</translation></message>
<message><source>Run both conditions, and check those that apply. Web frames keep M2 out of the frames between them.</source>
  <translation>両方の状態を計算し、該当するものを評価します。ウェブフレームがあれば、その間のフレームに M2 は作用しません。</translation></message>
<message><source>Sagging moment at sea</source>
  <translation>航海中のサギングモーメント</translation></message>
<message><source>Sagging moment in harbour</source>
  <translation>港内のサギングモーメント</translation></message>
<message><source>Sagging moment when flooded</source>
  <translation>浸水時のサギングモーメント</translation></message>
<message><source>Saved results, without their colours and working.</source>
  <translation>保存された結果です（色と計算過程はありません）。</translation></message>
<message><source>Say what lies on both sides of its plating.</source>
  <translation>取付け板の両側の区画を指定してください。</translation></message>
<message><source>Say what the space '{space}' contains.</source>
  <translation>区画「{space}」の積載物を指定してください。</translation></message>
<message><source>Say what this deck carries: add a space above it, or set deck_load_kpa (0 for nothing).</source>
  <translation>この甲板の積載物を指定してください。上に区画を追加するか、deck_load_kpa を設定します（積載なしは 0）。</translation></message>
<message><source>Scantling</source>
  <translation>部材寸法</translation></message>
<message><source>Scantling draught</source>
  <translation>構造用喫水</translation></message>
<message><source>Scantlings</source>
  <translation>部材寸法</translation></message>
<message><source>Scantlings, cargo data, ballast draughts and still-water limits are first estimates. Enter those of the loading manual in Ship Particulars.</source>
  <translation>部材寸法、貨物データ、バラスト喫水及び静水中許容値は初期推定値です。「主要目」にローディングマニュアルの値を入力してください。</translation></message>
<message><source>Screen the longitudinals for fatigue</source>
  <translation>縦通防撓材の疲労スクリーニングを行う</translation></message>
<message><source>Screening of openings for a fine mesh</source>
  <translation>詳細メッシュ解析のための開口のスクリーニング</translation></message>
<message><source>Screening only: horizontal bending and the deflection at bulkheads are left out.</source>
  <translation>スクリーニングのみです。水平曲げと隔壁位置の相対変位は考慮していません。</translation></message>
<message><source>Screening, 25 years</source>
  <translation>スクリーニング（25 年）</translation></message>
<message><source>Sea pressure</source>
  <translation>外圧</translation></message>
<message><source>Sea pressure by ClassNK's table</source>
  <translation>ClassNK の表による外圧</translation></message>
<message><source>Sea pressure in an equivalent design wave</source>
  <translation>等価設計波における外圧</translation></message>
<message><source>Sea, weather, ballast and container holds count as exposed; accommodation adds nothing.</source>
  <translation>海水、暴露、バラスト及びコンテナ倉は腐食環境とみなし、居住区は加算しません。</translation></message>
<message><source>Sea, {condition}</source>
  <translation>外圧、{condition!s}</translation></message>
<message><source>Seals of a rudder trunk</source>
  <translation>ラダートランクのシール</translation></message>
<message><source>Seams at y, mm</source>
  <translation>シームの y (mm)</translation></message>
<message><source>Seams at z, mm</source>
  <translation>シームの z (mm)</translation></message>
<message><source>Search</source>
  <translation>検索</translation></message>
<message><source>Second arm, mm</source>
  <translation>第 2 の腕 (mm)</translation></message>
<message><source>Second term of the oblique wave's pressure</source>
  <translation>斜波の変動圧の第 2 項</translation></message>
<message><source>Section modulus of a corrugation</source>
  <translation>波形隔壁の断面係数</translation></message>
<message><source>Section modulus of a girder</source>
  <translation>桁部材の断面係数</translation></message>
<message><source>Section modulus of a side frame</source>
  <translation>サイドフレームの断面係数</translation></message>
<message><source>Section modulus of a stiffener</source>
  <translation>防撓材の断面係数</translation></message>
<message><source>Seen from the side the blade is not one piece. Give one solid, along x.</source>
  <translation>側面から見た舵板が一体ではありません。x 方向に沿う 1 つのソリッドを指定してください。</translation></message>
<message><source>Select a row to see its working.</source>
  <translation>行を選択すると計算過程を表示します。</translation></message>
<message><source>Select members that stand on one side of the ship only.</source>
  <translation>片舷だけにある部材を選択してください。</translation></message>
<message><source>Select members, or groups of them, first.</source>
  <translation>先に部材またはそのグループを選択してください。</translation></message>
<message><source>Select one or more plates first, and nothing else.</source>
  <translation>先に板だけを 1 枚以上選択してください。</translation></message>
<message><source>Select the hull first: one solid, surface or mesh.</source>
  <translation>先に船体（ソリッド、サーフェスまたはメッシュ 1 つ）を選択してください。</translation></message>
<message><source>Serves both test cases, with no sea outside.</source>
  <translation>両方の試験ケースに用います。外側の海水は考慮しません。</translation></message>
<message><source>Setback at the end</source>
  <translation>終端の控え</translation></message>
<message><source>Setback at the start</source>
  <translation>始端の控え</translation></message>
<message><source>Setting of the pressure valve</source>
  <translation>圧力逃し弁の設定圧力</translation></message>
<message><source>Several members are labelled '{name}'. Give the id of one.</source>
  <translation>ラベルが「{name}」の部材が複数あります。ID で指定してください。</translation></message>
<message><source>Share of bottom slamming on a primary member</source>
  <translation>主要支持部材が分担する船底スラミング荷重</translation></message>
<message><source>Share r of the shear correction that a longitudinal bulkhead takes</source>
  <translation>縦通隔壁が分担するせん断力修正の割合 r</translation></message>
<message><source>Shear</source>
  <translation>せん断</translation></message>
<message><source>Shear and shear buckling of a corrugation's web</source>
  <translation>波形隔壁のウェブのせん断強度及びせん断座屈</translation></message>
<message><source>Shear area</source>
  <translation>せん断面積</translation></message>
<message><source>Shear area of the blade's section</source>
  <translation>舵の断面のせん断面積</translation></message>
<message><source>Shear area of the key</source>
  <translation>キーのせん断面積</translation></message>
<message><source>Shear buckling of a girder's web</source>
  <translation>桁部材のウェブのせん断座屈</translation></message>
<message><source>Shear buckling of a web in a double hull</source>
  <translation>二重船殻のウェブのせん断座屈</translation></message>
<message><source>Shear correction of a longitudinal bulkhead</source>
  <translation>縦通隔壁のせん断力修正</translation></message>
<message><source>Shear force (kN)</source>
  <translation>せん断力 (kN)</translation></message>
<message><source>Shear force at sea</source>
  <translation>航海中のせん断力</translation></message>
<message><source>Shear lag of a girder that is fixed at both ends.</source>
  <translation>両端固定の桁部材のせん断遅れを考慮した値です。</translation></message>
<message><source>Shear span of a girder</source>
  <translation>桁部材の有効せん断スパン</translation></message>
<message><source>Shear span of a stiffener</source>
  <translation>防撓材の有効せん断スパン</translation></message>
<message><source>Shear stress of the hull girder</source>
  <translation>ハルガーダのせん断応力</translation></message>
<message><source>Shell and longitudinal bulkheads away from midship</source>
  <translation>船体中央部以外の外板及び縦通隔壁</translation></message>
<message><source>Shell at the stern frame</source>
  <translation>船尾材に接する外板</translation></message>
<message><source>Shell plating at the stern frame</source>
  <translation>船尾材に接する外板</translation></message>
<message><source>Ship</source>
  <translation>船舶</translation></message>
<message><source>Ship Rules</source>
  <translation>Ship Rules</translation></message>
<message><source>Ship Rules met a fault of its own. The report view has the details.</source>
  <translation>Ship Rules の内部で異常が生じました。詳細はレポートビューにあります。</translation></message>
<message><source>Ship Rules needs {names}. Install the add-on with the Addon Manager, or run this with FreeCAD's Python {python}, and then restart FreeCAD:
{command}</source>
  <translation>Ship Rules には {names} が必要です。アドオンマネージャーでアドオンをインストールするか、FreeCAD の Python {python} で次を実行してから、FreeCAD を再起動してください:
{command}</translation></message>
<message><source>Ship Rules results</source>
  <translation>Ship Rules 評価結果</translation></message>
<message><source>Ship Rules {version}, model fingerprint {code}</source>
  <translation>Ship Rules {version}、モデル識別値 {code}</translation></message>
<message><source>Ship design minimum breaking load</source>
  <translation>船舶設計最小切断荷重</translation></message>
<message><source>Ship design minimum breaking load, and number of lines</source>
  <translation>船舶設計最小切断荷重及び係船索の本数</translation></message>
<message><source>Ship file (*.toml)</source>
  <translation>船舶ファイル (*.toml)</translation></message>
<message><source>Ship motions</source>
  <translation>船体運動</translation></message>
<message><source>Ship particulars</source>
  <translation>主要目</translation></message>
<message><source>Ship type</source>
  <translation>船種</translation></message>
<message><source>Ships other than container ships. The depth serves only to check the formula's range.</source>
  <translation>コンテナ運搬船以外が対象です。深さは算式の適用範囲の確認にだけ用います。</translation></message>
<message><source>Shorten the span with a girder or brackets, or space the stiffeners more closely.</source>
  <translation>桁部材やブラケットでスパンを短くするか、防撓材の心距を狭くしてください。</translation></message>
<message><source>Show colours</source>
  <translation>色を表示</translation></message>
<message><source>Side</source>
  <translation>取付け側</translation></message>
<message><source>Side area above the waterline, with deck cargo</source>
  <translation>喫水線上の側面積（甲板積貨物を含む）</translation></message>
<message><source>Side door</source>
  <translation>サイドドア</translation></message>
<message><source>Side frame that carries a deck transverse</source>
  <translation>甲板横桁を支持するサイドフレーム</translation></message>
<message><source>Sill of a side or stern door</source>
  <translation>サイドドアまたはスターンドアの下縁</translation></message>
<message><source>Single plate rudder</source>
  <translation>単板舵</translation></message>
<message><source>Size of a container ship's double bottom</source>
  <translation>コンテナ運搬船の二重底の寸法</translation></message>
<message><source>Sizing</source>
  <translation>寸法決定</translation></message>
<message><source>Sizing cannot judge this. Change the size, and repeat the analysis.</source>
  <translation>寸法決定ではこの項目を評価できません。寸法を変更して、解析をやり直してください。</translation></message>
<message><source>Sizing: round {number}</source>
  <translation>寸法決定: {number} 回目</translation></message>
<message><source>Slamming coefficient CSL1A</source>
  <translation>スラミングの係数 CSL1A</translation></message>
<message><source>Slamming pressure on a non-standard bottom</source>
  <translation>標準と異なる船底構造のスラミング衝撃圧</translation></message>
<message><source>Sleeve</source>
  <translation>スリーブ</translation></message>
<message><source>Slenderness of a girder's face plate</source>
  <translation>桁部材の面材の細長比</translation></message>
<message><source>Slenderness of a girder's web</source>
  <translation>桁部材のウェブの細長比</translation></message>
<message><source>Slenderness of a stiffener's web</source>
  <translation>防撓材のウェブの細長比</translation></message>
<message><source>Slenderness of plating</source>
  <translation>板の細長比</translation></message>
<message><source>Sloshing factor Ch1 of table 4.8.2-15</source>
  <translation>表 4.8.2-15 のスロッシング係数 Ch1</translation></message>
<message><source>Sloshing in pitch</source>
  <translation>ピッチによるスロッシング</translation></message>
<message><source>Sloshing in roll</source>
  <translation>ロールによるスロッシング</translation></message>
<message><source>Sloshing pressure on a plate panel</source>
  <translation>板パネルのスロッシング圧力</translation></message>
<message><source>Small end of the cone</source>
  <translation>コーンの小端径</translation></message>
<message><source>Small end of the pintle's cone</source>
  <translation>ピントルのコーンの小端径</translation></message>
<message><source>Sniped at the end</source>
  <translation>終端をスニップ</translation></message>
<message><source>Sniped at the start</source>
  <translation>始端をスニップ</translation></message>
<message><source>Sole piece</source>
  <translation>シューピース</translation></message>
<message><source>Sole piece or horn</source>
  <translation>シューピースまたはホーン</translation></message>
<message><source>Sole piece or horn: from the pintle to its root</source>
  <translation>シューピースまたはホーン: ピントルから基部まで</translation></message>
<message><source>Solving with CalculiX</source>
  <translation>CalculiX で解析中</translation></message>
<message><source>Space</source>
  <translation>区画</translation></message>
<message><source>Space {number}</source>
  <translation>区画 {number}</translation></message>
<message><source>Spaces</source>
  <translation>区画</translation></message>
<message><source>Spacing</source>
  <translation>心距</translation></message>
<message><source>Spacing of horizontal webs or arms</source>
  <translation>水平舵骨または舵腕の心距</translation></message>
<message><source>Spacing of longitudinals</source>
  <translation>縦通防撓材の心距</translation></message>
<message><source>Spacing of the arms</source>
  <translation>舵腕の心距</translation></message>
<message><source>Spacing of tripping brackets</source>
  <translation>トリッピングブラケットの間隔</translation></message>
<message><source>Spacing of vertical webs</source>
  <translation>垂直舵骨の心距</translation></message>
<message><source>Spacing, or 0 for none</source>
  <translation>心距（なければ 0）</translation></message>
<message><source>Span</source>
  <translation>スパン</translation></message>
<message><source>Spans and spacings per tier from the inner bottom up, and one pressure more: at each deck.

Required before A25, as Part 1 7.2.8.2; optional since.</source>
  <translation>スパンと心距は内底板から上へ層ごとに、圧力は各甲板の位置で 1 つ多く与えます。A25 より前は 1編 7.2.8.2 の要件で、以降は任意です。</translation></message>
<message><source>Speed</source>
  <translation>速力</translation></message>
<message><source>Square to axis</source>
  <translation>直交する軸</translation></message>
<message><source>Stainless steel</source>
  <translation>ステンレス鋼</translation></message>
<message><source>Static</source>
  <translation>静的</translation></message>
<message><source>Static and dynamic</source>
  <translation>静的及び動的</translation></message>
<message><source>Static cargo load on the floor</source>
  <translation>底面の静的貨物荷重</translation></message>
<message><source>Static deck load</source>
  <translation>静的甲板荷重</translation></message>
<message><source>Static force, downwards</source>
  <translation>静的荷重（下向き）</translation></message>
<message><source>Status</source>
  <translation>判定</translation></message>
<message><source>Steel</source>
  <translation>鋼材</translation></message>
<message><source>Steel grade</source>
  <translation>鋼材のグレード</translation></message>
<message><source>Steel: {before} t before, {after} t after ({change} t).</source>
  <translation>鋼材質量: {before} t → {after} t（{change} t）。</translation></message>
<message><source>Step, mm</source>
  <translation>間隔 (mm)</translation></message>
<message><source>Stiffener and overall panel buckling</source>
  <translation>防撓材の座屈及び防撓パネルの全体座屈</translation></message>
<message><source>Stiffener buckling by finite elements</source>
  <translation>有限要素解析による防撓材の座屈評価</translation></message>
<message><source>Stiffener depth on the first arm</source>
  <translation>第 1 の腕の防撓材の深さ</translation></message>
<message><source>Stiffeners</source>
  <translation>防撓材</translation></message>
<message><source>Stiffeners of a hatch cover</source>
  <translation>ハッチカバーの防撓材</translation></message>
<message><source>Stiffness of a rudder horn</source>
  <translation>ラダーホーンの剛性</translation></message>
<message><source>Stiffness of a sole piece</source>
  <translation>シューピースの剛性</translation></message>
<message><source>Stiffness of a stiffener</source>
  <translation>防撓材の剛性</translation></message>
<message><source>Stiffness of a stiffener along the compression</source>
  <translation>圧縮方向に平行な防撓材の剛性</translation></message>
<message><source>Stiffness of a web stiffener across the compression</source>
  <translation>圧縮方向に直交するウェブ防撓材の剛性</translation></message>
<message><source>Stiffness of the sole piece or horn</source>
  <translation>シューピースまたはホーンの剛性</translation></message>
<message><source>Still water</source>
  <translation>静水中</translation></message>
<message><source>Still-water limits</source>
  <translation>静水中許容値</translation></message>
<message><source>Stock</source>
  <translation>舵頭材</translation></message>
<message><source>Stock diameter at the neck</source>
  <translation>ネック部の舵頭材の径</translation></message>
<message><source>Stock diameter at the tiller, if less</source>
  <translation>チラー部の舵頭材の径（小さい場合）</translation></message>
<message><source>Stray curves beside a closed contour are left out.</source>
  <translation>閉じた輪郭のそばの余分な曲線は除外しました。</translation></message>
<message><source>Strength</source>
  <translation>強度</translation></message>
<message><source>Strength and marking of a mooring fitting</source>
  <translation>係船金物の強度及び表示</translation></message>
<message><source>Stress in a fitting or the structure under it</source>
  <translation>金物またはその支持構造の応力</translation></message>
<message><source>Stresses in a rudder blade</source>
  <translation>舵本体の応力</translation></message>
<message><source>Stresses in the plating of a grillage</source>
  <translation>格子構造の板の応力</translation></message>
<message><source>Structure</source>
  <translation>構造</translation></message>
<message><source>Structure groups</source>
  <translation>構造グループ</translation></message>
<message><source>Subdivision draught, if not the scantling draught</source>
  <translation>区画喫水（構造用喫水と異なる場合）</translation></message>
<message><source>Such a weld counts as one of full penetration.</source>
  <translation>この溶接は完全溶込み溶接とみなします。</translation></message>
<message><source>Such as</source>
  <translation>例</translation></message>
<message><source>Summary</source>
  <translation>概要</translation></message>
<message><source>Supply a container_stack in the ship file for each stack on the covers.</source>
  <translation>カバー上の各スタックについて、船舶ファイルに container_stack を入力してください。</translation></message>
<message><source>Supply c_bc of girder.hatch_side, which depends on where the pillars stand.</source>
  <translation>ピラーの位置に応じた girder.hatch_side の c_bc を入力してください。</translation></message>
<message><source>Supply cargo_mass_tonnes for the hold '{space}'.</source>
  <translation>貨物倉「{space}」の cargo_mass_tonnes を入力してください。</translation></message>
<message><source>Supply cargo_mass_tonnes for the hold beside it.</source>
  <translation>隣接する貨物倉の cargo_mass_tonnes を入力してください。</translation></message>
<message><source>Supply cargo_mass_tonnes or deck_load_kpa for '{space}'.</source>
  <translation>「{space}」の cargo_mass_tonnes または deck_load_kpa を入力してください。</translation></message>
<message><source>Supply double_bottom_moment_knm of frame.bending: M2 of Part C 6.4.3.2, which we lack.</source>
  <translation>frame.bending の double_bottom_moment_knm（C編 6.4.3.2 の M2。未収録）を入力してください。</translation></message>
<message><source>Supply fatigue_k_a and fatigue_k_b of the end connections, in the ship's particulars or on members.</source>
  <translation>主要目または部材に、端部結合部の fatigue_k_a と fatigue_k_b を入力してください。</translation></message>
<message><source>Supply fatigue_k_n for this unsymmetrical profile.</source>
  <translation>この非対称断面の fatigue_k_n を入力してください。</translation></message>
<message><source>Supply hogging_knm and sagging_knm of {rule} from a direct load analysis.</source>
  <translation>直接荷重解析による {rule} の hogging_knm と sagging_knm を入力してください。</translation></message>
<message><source>Supply its mooring line, with diameter_mm and least_bend_ratio.</source>
  <translation>使用する係船索と、その diameter_mm 及び least_bend_ratio を入力してください。</translation></message>
<message><source>Supply sloshing_factor for the tank from table 4.8.2-15, or set partly_filled to false.</source>
  <translation>表 4.8.2-15 によりタンクの sloshing_factor を入力するか、partly_filled を false にしてください。</translation></message>
<message><source>Supply the limits in harbour in the ship's still-water table.</source>
  <translation>静水中許容値の表に港内の値を入力してください。</translation></message>
<message><source>Supply the permissible still-water shear forces in the ship's still-water table.</source>
  <translation>静水中許容値の表に、許容静水中せん断力を入力してください。</translation></message>
<message><source>Supply watertight_bulkheads in the ship's particulars, or set damage_stability_rules.</source>
  <translation>主要目に watertight_bulkheads を入力するか、damage_stability_rules を設定してください。</translation></message>
<message><source>Supply {names} for {table} {number}.</source>
  <translation>{table} {number} に {names} を入力してください。</translation></message>
<message><source>Supply {names} in its properties.</source>
  <translation>プロパティに {names} を入力してください。</translation></message>
<message><source>Supply {names} in the mooring data.</source>
  <translation>係船データに {names} を入力してください。</translation></message>
<message><source>Supply {names} in the ship's particulars.</source>
  <translation>主要目に {names} を入力してください。</translation></message>
<message><source>Supply {names} of {rule}, from Part C 7.3, which we hold only in part.</source>
  <translation>C編 7.3 は一部しか収録していません。同規定による {rule} の {names} を入力してください。</translation></message>
<message><source>Supply {name} of slamming.pressure from Part C 4.8.2.2.</source>
  <translation>C編 4.8.2.2 により slamming.pressure の {name} を入力してください。</translation></message>
<message><source>Support of heavy deck cargo</source>
  <translation>重量甲板貨物の支持</translation></message>
<message><source>Supports</source>
  <translation>支持部</translation></message>
<message><source>Sweep, mm; zero for an outline</source>
  <translation>スイープ (mm)、外形なら 0</translation></message>
<message><source>T = F c (α − Af/A), ahead at least 0.1 F c</source>
  <translation>T = F c (α − Af/A)、前進時は 0.1 F c 以上</translation></message>
<message><source>T is the scantling draught for contracts from 2024-07-01, and the load draught before.</source>
  <translation>T は、2024-07-01 以降の建造契約では構造用喫水、それより前は満載喫水です。</translation></message>
<message><source>TSC; pattern S1 of car carriers and ro-ro ships 0.7 TSC, of general cargo ships 0.6 TSC (before A25 0.7)</source>
  <translation>TSC; パターン S1 は、自動車運搬船とロールオン・ロールオフ船で 0.7 TSC、一般貨物船で 0.6 TSC（A25 より前は 0.7）</translation></message>
<message><source>Table (*.csv)</source>
  <translation>表 (*.csv)</translation></message>
<message><source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
  <translation>表 (*.csv *.tsv *.txt *.xlsx)</translation></message>
<message><source>Tables (*.csv *.xlsx)</source>
  <translation>表 (*.csv *.xlsx)</translation></message>
<message><source>Tables (*.xlsx *.xlsm *.csv *.tsv *.txt)</source>
  <translation>表 (*.xlsx *.xlsm *.csv *.tsv *.txt)</translation></message>
<message><source>Takes part in hull girder strength</source>
  <translation>縦強度に算入する</translation></message>
<message><source>Tank</source>
  <translation>タンク</translation></message>
<message><source>Tank test {number}</source>
  <translation>水圧試験 {number}</translation></message>
<message><source>Tanker</source>
  <translation>タンカー</translation></message>
<message><source>Tensile strength of stock and pintles</source>
  <translation>舵頭材及びピントルの引張強さ</translation></message>
<message><source>Tensile strength of the bolts</source>
  <translation>ボルトの引張強さ</translation></message>
<message><source>Tensile strength of the flange</source>
  <translation>フランジの引張強さ</translation></message>
<message><source>Tension</source>
  <translation>引張</translation></message>
<message><source>Test head of a tank</source>
  <translation>タンクの試験水頭</translation></message>
<message><source>Test water level above the baseline</source>
  <translation>試験水頭の基線上高さ</translation></message>
<message><source>That space drains through a screw-down valve</source>
  <translation>その区画はねじ締め弁で排水する</translation></message>
<message><source>The 110 and 120 % for fibre ropes contradict the cap of 105 %, and are read as deleted.</source>
  <translation>繊維ロープの 110 % 及び 120 % は上限の 105 % と矛盾するため、削除されたものと解釈しています。</translation></message>
<message><source>The LDBF of nylon is wet and spliced. The cap belongs to 14.4.4; see mooring.scope.</source>
  <translation>ナイロンの LDBF は湿潤・スプライス状態の値です。上限は 14.4.4 の要件です。mooring.scope を参照してください。</translation></message>
<message><source>The U is as wide as its spacing. Correct its profile or spacing_mm.</source>
  <translation>U 型防撓材の幅が心距以上です。断面形状または spacing_mm を修正してください。</translation></message>
<message><source>The U-stiffener buckles with its plating.</source>
  <translation>U 型防撓材が取付け板とともに座屈します。</translation></message>
<message><source>The addition is for pedestals and fittings that follow no standard; the hull keeps its own.</source>
  <translation>腐食予備厚は、規格によらない台座と金物に対する値です。船体には船体の値を用います。</translation></message>
<message><source>The annex is written for hatch covers; on the hull it is the method of UR S35, not Part C 5.3.

Compression is positive, and pressure on the plate side. The web height excludes the flange, but is
a bulb's whole height. panel_1_mm and panel_2_mm are the panels on either side where they differ.
A utilisation is infinite where pressure alone yields the section. `method` changes nothing here.</source>
  <translation>附属書はハッチカバーを対象としています。船体に用いる場合は UR S35 の手法であり、C編 5.3 ではありません。圧縮と、板側からの圧力が正です。ウェブの高さはフランジを含みませんが、バルブプレートでは全高です。両側のパネルが異なる場合は panel_1_mm と panel_2_mm を与えます。圧力だけで断面が降伏する場合、使用係数は無限大です。`method` は結果に影響しません。</translation></message>
<message><source>The annex is written for hatch covers; on the hull it is the method of UR S35, not Part C 5.3.

x runs along the long side, and compression is positive. Method A keeps the edges straight. The
cases are those of table An5, by default simply supported; the opening belongs to case 17.
shear_reduction replaces Cτ, where that comes from a larger panel.</source>
  <translation>附属書はハッチカバーを対象としています。船体に用いる場合は UR S35 の手法であり、C編 5.3 ではありません。x は長辺方向、圧縮が正です。手法 A は辺の直線性を保ちます。ケースは表 An5 により、既定は単純支持、開口はケース 17 で用います。より大きいパネルから Cτ を求めた場合は shear_reduction で置き換えます。</translation></message>
<message><source>The area reaches the middle of the neighbouring spans; from_above_kn sums `pillar.load_share`.</source>
  <translation>支持面積は隣接するスパンの中央までです。from_above_kn は `pillar.load_share` の合計です。</translation></message>
<message><source>The areas are at half the corrosion addition.</source>
  <translation>面積は腐食予備厚の 1/2 を控除した値です。</translation></message>
<message><source>The arms are as thick as the plate. The aft edge is measured from the stock's axis.</source>
  <translation>舵腕の厚さは舵板と同じです。後縁は舵頭材の軸から測ります。</translation></message>
<message><source>The ballast draught is half the scantling draught.</source>
  <translation>バラスト喫水は構造用喫水の 1/2 としています。</translation></message>
<message><source>The bar keeps no web once its plating buckles. Thicken the plate, or use a lower bar.</source>
  <translation>取付け板の座屈後に有効なウェブが残りません。板を増厚するか、防撓材を低くしてください。</translation></message>
<message><source>The bays within this length decide the counter-pressure of `double_hull.net_pressure`.</source>
  <translation>この長さの範囲のベイによって、`double_hull.net_pressure` の内圧が決まります。</translation></message>
<message><source>The blade is measured on {label}.</source>
  <translation>舵板の寸法は {label} から測ります。</translation></message>
<message><source>The blade is so overbalanced that its torque exceeds the rule's. Move the stock forward.</source>
  <translation>舵のバランス比が過大で、トルクが規則の値を超えます。舵頭材を前方に移してください。</translation></message>
<message><source>The bolt distance is the mean from the centre of the pattern. Only a vertical flange needs a moment.</source>
  <translation>ボルトの距離はボルト群の中心からの平均です。モーメントが必要なのは垂直フランジだけです。</translation></message>
<message><source>The bottom and side shell do not close this section. Model the whole shell, or one half.</source>
  <translation>船底外板と船側外板でこの横断面が閉じていません。外板の全体または片舷をモデル化してください。</translation></message>
<message><source>The bottom lies at z = {z} m. Move the model so that z runs up from the baseline.</source>
  <translation>船底が z = {z} m にあります。z が基線から上向きになるようにモデルを移動してください。</translation></message>
<message><source>The boundary of the space {name} is not closed. Make it a solid, or give a point inside.</source>
  <translation>区画 {name} の境界が閉じていません。ソリッドにするか、内部の点を指定してください。</translation></message>
<message><source>The box has no volume. Its corners must differ in x, y and z.</source>
  <translation>直方体に体積がありません。2 点の x、y、z をすべて異なる値にしてください。</translation></message>
<message><source>The brackets meet; arm_1_m and arm_2_m together must be less than span_m.</source>
  <translation>ブラケットが重なります。arm_1_m と arm_2_m の和は span_m より小さくしてください。</translation></message>
<message><source>The brake holds {force} kN, so the line may part first. Keep it below {limit} kN, or make it adjustable.</source>
  <translation>ブレーキの保持力が {force} kN のため、索が先に破断するおそれがあります。{limit} kN 未満とするか、調整可能にしてください。</translation></message>
<message><source>The brake is reliably adjustable</source>
  <translation>ブレーキ力を確実に調整できる</translation></message>
<message><source>The bulkheads must also be enough for transverse strength, which is not checked.</source>
  <translation>隔壁は横強度の面でも十分である必要がありますが、評価していません。</translation></message>
<message><source>The capacity is that of UR S35, which stands in for CSR-T 10/3.</source>
  <translation>座屈強度には CSR-T編 10/3 の代用として UR S35 を用いています。</translation></message>
<message><source>The clause covers flat bars, bulbs, angles and tees. Use one, or check this profile otherwise.</source>
  <translation>この規定の対象は平鋼、バルブプレート、アングル及び T 形鋼です。いずれかを用いるか、この断面を別途評価してください。</translation></message>
<message><source>The column '{heading}' is not read.</source>
  <translation>列「{heading}」は読み込みません。</translation></message>
<message><source>The columns '{first}' and '{second}' mean the same. Rename or remove one.</source>
  <translation>列「{first}」と「{second}」は同じ意味です。一方の名前を変えるか削除してください。</translation></message>
<message><source>The corners in order round the panel. Its sides run between the four corners nearest to square.</source>
  <translation>頂点はパネルの周に沿った順に与えます。直角に最も近い 4 頂点の間を辺とします。</translation></message>
<message><source>The corrugation buckles as a column.</source>
  <translation>波形隔壁が柱として座屈します。</translation></message>
<message><source>The corrugation buckles in shear.</source>
  <translation>波形隔壁がせん断座屈します。</translation></message>
<message><source>The coupling is normally 1.5 times as long as the cone is wide.</source>
  <translation>カップリングの長さは、通常コーンの径の 1.5 倍とします。</translation></message>
<message><source>The cover is taken to lie at the bow. Supply aft_end_x_m.</source>
  <translation>ハッチカバーは船首にあるとみなしています。aft_end_x_m を入力してください。</translation></message>
<message><source>The cover lies below the waterline. Place it at its height above the baseline.</source>
  <translation>カバーが喫水線より下にあります。基線からの実際の高さに配置してください。</translation></message>
<message><source>The curve kind {tag} is unknown.</source>
  <translation>曲線の種類 {tag} には対応していません。</translation></message>
<message><source>The curved panel buckles.</source>
  <translation>曲面パネルが座屈します。</translation></message>
<message><source>The data stored in '{label}' is damaged. Delete the object and make it again.</source>
  <translation>「{label}」に保存されたデータが破損しています。オブジェクトを削除して作り直してください。</translation></message>
<message><source>The deck at side is {z} m above the baseline, but depth_m is {depth} m. Correct one of them.</source>
  <translation>船側における甲板は基線上 {z} m ですが、depth_m は {depth} m です。どちらかを修正してください。</translation></message>
<message><source>The deck under it is reinforced</source>
  <translation>下部の甲板は補強済み</translation></message>
<message><source>The depth is square to the free edge. A bracket that is always in tension is exempt.</source>
  <translation>深さは自由縁に直角に測ります。常に引張を受けるブラケットは対象外です。</translation></message>
<message><source>The diameter is over the sleeve. A synthetic is harder than 60 Shore D; only it gains from tests.</source>
  <translation>径はスリーブの外径です。合成材料はショア D 硬さ 60 を超えるもので、試験により許容値を上げられるのは合成材料だけです。</translation></message>
<message><source>The dimensions of its section {name} are impossible.</source>
  <translation>断面 {name} の寸法が成立しません。</translation></message>
<message><source>The distance runs from the edge of the foot to the nearest stiffener, girder or bulkhead below.</source>
  <translation>距離は、台座の縁から下方の最も近い防撓材、桁部材または隔壁までです。</translation></message>
<message><source>The door opens outward</source>
  <translation>ドアは外開きである</translation></message>
<message><source>The draught is a share of the scantling draught. x runs from the aft end of the rule length.</source>
  <translation>喫水は構造用喫水に対する比です。x は規則長さの後端から測ります。</translation></message>
<message><source>The draught must be less than the depth.</source>
  <translation>喫水は深さより小さくしてください。</translation></message>
<message><source>The edition is no input. Give contract_date, which selects it.</source>
  <translation>規則の版は直接指定できません。contract_date を指定すると版が決まります。</translation></message>
<message><source>The end reaction of a beam that is fixed at this pillar and at the next, span_m away.</source>
  <translation>このピラーと span_m 離れた隣のピラーで固定された梁の端部反力です。</translation></message>
<message><source>The fatigue screening is switched off.</source>
  <translation>疲労スクリーニングは無効になっています。</translation></message>
<message><source>The file cannot be read: {cause}.</source>
  <translation>ファイルを読み込めません: {cause}。</translation></message>
<message><source>The file does not say what a compartment holds. Give its contents.</source>
  <translation>区画の積載物がファイルにありません。積載物を指定してください。</translation></message>
<message><source>The file gives no material. Give the grade or yield stress.</source>
  <translation>ファイルに材料がありません。グレードまたは降伏応力を入力してください。</translation></message>
<message><source>The file gives no web direction, so the plate's normal is used. Check the side.</source>
  <translation>ファイルにウェブの向きがないため、板の法線を用いています。取付け側を確認してください。</translation></message>
<message><source>The file holds no plates, stiffeners or compartments. Export the hull structure as OCX.</source>
  <translation>ファイルに板、防撓材、区画がありません。船体構造を OCX でエクスポートしてください。</translation></message>
<message><source>The file holds no vessel. Export the hull structure as OCX.</source>
  <translation>ファイルに船舶がありません。船体構造を OCX でエクスポートしてください。</translation></message>
<message><source>The file is empty. Save or export it again.</source>
  <translation>ファイルが空です。保存またはエクスポートし直してください。</translation></message>
<message><source>The file lacks some particulars, or has placeholders. Enter them, or load them.</source>
  <translation>ファイルの主要目に不足または仮の値があります。入力するか読み込んでください。</translation></message>
<message><source>The file sets nothing. Begin it with [ship] and the particulars.</source>
  <translation>ファイルに設定がありません。[ship] と主要目から書き始めてください。</translation></message>
<message><source>The file's {name} is absurd and is left out. Give it.</source>
  <translation>ファイルの {name} は異常値のため除外しました。入力してください。</translation></message>
<message><source>The first date is ClassNK's; the length and the last date are unconfirmed.</source>
  <translation>開始日は ClassNK のものです。長さと終了日は未確認です。</translation></message>
<message><source>The first is for a centreline bulkhead and for the span lbdg-vw-ct. The moment is not held.</source>
  <translation>1 つ目は中心線隔壁及びスパン lbdg-vw-ct に対する値です。モーメントは収録していません。</translation></message>
<message><source>The flange of the U buckles.</source>
  <translation>U 型防撓材のフランジが座屈します。</translation></message>
<message><source>The flat bar keeps no web once the plating buckles; lower web_height_mm or raise plate_thickness_mm.</source>
  <translation>板の座屈後に平鋼の有効なウェブが残りません。web_height_mm を小さくするか、plate_thickness_mm を大きくしてください。</translation></message>
<message><source>The floor is ours: it keeps the load of a stiffener that is shorter than its spacing.</source>
  <translation>下限は独自のもので、心距より短い防撓材でも荷重がなくならないようにしています。</translation></message>
<message><source>The force is the brake's holding load, the greatest hauling force or the intended towing load.

For other towing give the tow line's MBLsd. Without a deflection the line ends at the gear. On a bollard
it acts at 4/5 of the tube, and a figure-of-eight can put twice its load on one post.</source>
  <translation>荷重は、ブレーキの保持力、最大巻込力または計画曳航荷重です。その他の曳航では曳航索の MBLsd を与えます。折れ角がなければ、索はその設備で終わるものとします。ボラードでは柱の 4/5 の高さに作用し、8 の字掛けでは 1 本の柱に索荷重の 2 倍が作用することがあります。</translation></message>
<message><source>The formula for g0 is not held.</source>
  <translation>g0 の算式は収録していません。</translation></message>
<message><source>The formula is ClassNK's and the limits are IACS's; Ch is unconfirmed.</source>
  <translation>算式は ClassNK、上下限は IACS のものです。Ch は未確認です。</translation></message>
<message><source>The formulas are ClassNK's, but its figures are not held: the lengths follow IACS UR S10.

A, two pintles: l10 between them, l30 upper pintle to coupling, l40 coupling to B3.
B, heel pintle: l10 blade height, l30 blade top to B2, l40 B2 to B3.
C, spade: l10 blade height, l20 blade top to B2, l40 B2 to B3, l15 B2 down to the top of the cone.
D, horn: l10 blade bottom to B1, l20 B1 to blade top, l30 blade top to B2, l40 B2 to B3.
E, horn with two pintles: l10 blade bottom to B1, l20 B1 to B2, l40 B2 to B3.</source>
  <translation>算式は ClassNK のものですが図は収録していないため、長さは IACS UR S10 によります。A（ピントル 2 個）: l10 はピントルの間、l30 は上部ピントルからカップリング、l40 はカップリングから B3。B（下端ピントル）: l10 は舵板の高さ、l30 は舵板上端から B2、l40 は B2 から B3。C（吊り舵）: l10 は舵板の高さ、l20 は舵板上端から B2、l40 は B2 から B3、l15 は B2 から下のコーン上端。D（ホーン付き）: l10 は舵板下端から B1、l20 は B1 から舵板上端、l30 は舵板上端から B2、l40 は B2 から B3。E（ホーン付きピントル 2 個）: l10 は舵板下端から B1、l20 は B1 から B2、l40 は B2 から B3。</translation></message>
<message><source>The formulas hold for a corner angle of 55° or more.</source>
  <translation>算式の適用範囲は、波形の角度が 55° 以上の場合です。</translation></message>
<message><source>The freeboard is of type A on a tanker, and of type B otherwise.</source>
  <translation>乾舷は、タンカーでは A 型、その他では B 型としています。</translation></message>
<message><source>The freeboard length is the rule length.</source>
  <translation>乾舷用長さは規則長さと同じとしています。</translation></message>
<message><source>The girder deflects more than is permitted.</source>
  <translation>桁部材のたわみが許容値を超えています。</translation></message>
<message><source>The governing check of every member and the worst check of every rule, worst first.</source>
  <translation>各部材の支配的な評価と、各評価項目で最も厳しい評価を、厳しい順に示します。</translation></message>
<message><source>The gross thickness of the lug, or of the thinner plate.</source>
  <translation>ラグまたは薄い方の板のグロス板厚です。</translation></message>
<message><source>The half-breadth lies 0.0025 L above the keel: at x for sl3, otherwise 0.2 L aft of the stem.

The upper one lies there at a tenth of the bow draught. Before A25, CSL3 takes the arrival draught.</source>
  <translation>半幅はキール上 0.0025 L の高さで、sl3 では x の位置、その他では船首から 0.2 L 後方で測ります。上側の半幅は同じ位置の、船首喫水の 1/10 の高さで測ります。A25 より前は、CSL3 に入港時の喫水を用います。</translation></message>
<message><source>The hatch cover has no supports. Set hatch_cover to bearing on the edge girders or pads that rest on the coaming.</source>
  <translation>ハッチカバーに支持部がありません。コーミングに載る周囲の桁またはパッドの hatch_cover を bearing に設定してください。</translation></message>
<message><source>The hatch cover is loaded as its deck is; hatch_cover_load_kpa replaces that.</source>
  <translation>ハッチカバーには甲板と同じ荷重を用いています。hatch_cover_load_kpa で変更できます。</translation></message>
<message><source>The hatch covers have no verdict. {reason}</source>
  <translation>ハッチカバーには判定がありません。{reason!s}</translation></message>
<message><source>The heading '{text}' has no unit. Write it as in x [mm] or sxx [MPa].</source>
  <translation>見出し「{text}」に単位がありません。x [mm] や sxx [MPa] のように書いてください。</translation></message>
<message><source>The height is measured from the cover, and the breadth between the feet.</source>
  <translation>高さはハッチカバーから、幅は脚の間で測ります。</translation></message>
<message><source>The height is the freeboard amidships plus the houses wider than B/4. Deck cargo adds side area.</source>
  <translation>高さは、船体中央の乾舷に幅が B/4 を超える甲板室の高さを加えた値です。甲板積貨物は側面積に加えます。</translation></message>
<message><source>The housing has an opening, not welded shut</source>
  <translation>ハウジングに溶接で塞がない開口がある</translation></message>
<message><source>The hull envelope is the shell and the strength deck.</source>
  <translation>船体外殻とは外板と強力甲板です。</translation></message>
<message><source>The hull girder stress alone reaches the yield stress. Strengthen the section.</source>
  <translation>ハルガーダ応力だけで降伏応力に達します。船体横断面を補強してください。</translation></message>
<message><source>The hull girder stress is an estimate for first sizing; final scantlings need the real section.</source>
  <translation>ハルガーダ応力は初期寸法決定用の推定値です。最終的な部材寸法には実際の横断面が必要です。</translation></message>
<message><source>The hull girder stress is taken off the permissible stress.</source>
  <translation>許容応力からハルガーダ応力を差し引いています。</translation></message>
<message><source>The hull girder stress leaves nothing for bending. Strengthen the section.</source>
  <translation>ハルガーダ応力のため曲げに対する余裕がありません。船体横断面を補強してください。</translation></message>
<message><source>The hull is not closed round these plates, so what lies beside them is unknown. Model the missing plating, or set their sides: {names}.</source>
  <translation>次の板の周囲で船体が閉じていないため、隣接する区画が不明です。不足する板をモデル化するか、両側の区画を設定してください: {names}。</translation></message>
<message><source>The hull runs from y = {least} to {most} m, outside the breadth of {breadth} m. Correct breadth_m, or place the model so that its centreline runs along y = 0.</source>
  <translation>船体の範囲（y = {least}～{most} m）が船の幅 {breadth} m を超えています。breadth_m を修正するか、船体中心線が y = 0 になるようにモデルを配置してください。</translation></message>
<message><source>The hull section is too weak. Add steel at deck and bottom, or use a higher grade there.</source>
  <translation>船体横断面の強度が不足しています。甲板と船底を増厚するか、その部分の鋼材のグレードを上げてください。</translation></message>
<message><source>The inertia is about the vertical axis.</source>
  <translation>断面二次モーメントは鉛直軸まわりです。</translation></message>
<message><source>The inner panel lies under the U, the outer one between two.

The web's height is the gap from plate to flange, and its breadth is measured along its slope. Check
the panels by `buckling.plate` with `buckling.u_factors`, and the U's own walls by method B.</source>
  <translation>内側パネルは U の下、外側パネルは U の間の板です。ウェブの高さは板からフランジまでの間隔、幅は傾斜に沿った長さです。パネルは `buckling.u_factors` を用いて `buckling.plate` で、U 自身の板要素は手法 B で評価します。</translation></message>
<message><source>The inner panel lies under the U, the outer one between two. The web is measured along its slope.</source>
  <translation>内側パネルは U の下、外側パネルは U の間の板です。ウェブは傾斜に沿って測ります。</translation></message>
<message><source>The input needs more memory than there is. Split it or simplify it.</source>
  <translation>入力の処理に必要なメモリが不足しています。分割するか簡略化してください。</translation></message>
<message><source>The keel counts as laid once 50 t, or 1 % of the structure if that is less, is assembled.</source>
  <translation>50 t または構造材料の 1 % の少ない方が組み立てられた時点を起工とみなします。</translation></message>
<message><source>The knots of {tag} do not suit its control points.</source>
  <translation>{tag} のノットが制御点と整合しません。</translation></message>
<message><source>The large diameter is the pintle's. The lever runs from mid bearing to the top of the contact.</source>
  <translation>大端径はピントルの径です。レバーはベアリングの中央から接触部の上端までです。</translation></message>
<message><source>The larger of the column and the torsional utilisation, with no other stress or pressure.</source>
  <translation>柱座屈とねじり座屈の使用係数の大きい方です。他の応力や圧力は考慮しません。</translation></message>
<message><source>The least thickness and width, 0 where the profile has no such limit, and the width that counts.</source>
  <translation>最小の板厚と幅（制限のない断面では 0）、及び算入できる幅です。</translation></message>
<message><source>The least values of the CSR, for use until the loading manual gives the permissible ones.</source>
  <translation>CSR の最小値です。ローディングマニュアルの許容値が決まるまで用います。</translation></message>
<message><source>The length runs along the cylinder's axis. Beyond a radius of 2500 t the panel counts as plane.

single_field: between plane panels, as a bilge strake. free_edge: one curved edge free, the other clamped.</source>
  <translation>長さは円筒の軸方向に測ります。半径が 2500 t を超えるパネルは平板とみなします。single_field: ビルジ外板のように平板の間にある場合。free_edge: 曲がった辺の一方が自由、他方が固定の場合。</translation></message>
<message><source>The level of the test water above the baseline. Give the inputs that the compartment's row needs.</source>
  <translation>試験水位の基線上高さです。その区画の行に必要な入力を与えます。</translation></message>
<message><source>The lever is that of torsion at half height; wall_slenderness is the sum of width over thickness.</source>
  <translation>レバーは高さの中央でのねじりのレバー、wall_slenderness は幅と板厚の比の合計です。</translation></message>
<message><source>The limits are ClassNK's; the stresses are a cantilever's, from mid bearing to the shell or skeg.

The steel has C ≤ 0.23 % or CEQ ≤ 0.41 %, and joins the shell by a full penetration weld.</source>
  <translation>許容値は ClassNK のものです。応力は、ベアリングの中央から外板またはスケグまでの片持梁として求めます。鋼材は C ≤ 0.23 % または CEQ ≤ 0.41 % とし、外板とは完全溶込み溶接で接合します。</translation></message>
<message><source>The limits for a flooded hold, used in every condition.</source>
  <translation>浸水した貨物倉に対する許容値を、すべての状態に用います。</translation></message>
<message><source>The limits of adjacent zones, from the aft end of the subdivision length. Without b it is B/2.

This is one factor of the attained index, and no damage stability calculation.</source>
  <translation>隣接する区画の境界位置を、区画用長さの後端から測ります。b を省略すると B/2 とします。到達区画指数の係数の 1 つであり、損傷時復原性の計算ではありません。</translation></message>
<message><source>The lists differ in length: {sizes}.</source>
  <translation>リストの長さが異なります: {sizes}。</translation></message>
<message><source>The load at x = {x:g} m, y = {y:g} m stands on no cover. Move it onto one.</source>
  <translation>x = {x:g} m、y = {y:g} m の荷重がカバー上にありません。カバー上に移動してください。</translation></message>
<message><source>The load in a pillar above it is not known. Supply what that lacks.</source>
  <translation>上方のピラーの荷重が不明です。そのピラーの不足データを入力してください。</translation></message>
<message><source>The load in a pillar on this girder is not known. Supply what the pillar lacks.</source>
  <translation>この桁部材上のピラーの荷重が不明です。ピラーの不足データを入力してください。</translation></message>
<message><source>The load is '{kind}'; choose from {kinds}.</source>
  <translation>荷重が「{kind}」です。{kinds} から選んでください。</translation></message>
<message><source>The load line is the upper edge of the highest. Sheer is the deck's rise here above its lowest point.

Below the freeboard deck a door is as tight as the shell and, where `matches_shell_strength`, as strong.</source>
  <translation>満載喫水線は最高位のものの上縁です。シヤーは、この位置の甲板の最下点からの高さです。乾舷甲板より下のドアは外板と同等の水密性をもち、`matches_shell_strength` の場合は同等の強度も必要です。</translation></message>
<message><source>The load stands on bare plating. Move it over a girder or stiffener, or model its seat.</source>
  <translation>荷重が防撓されていない板の上にあります。桁部材または防撓材の上に移動するか、台座をモデル化してください。</translation></message>
<message><source>The loaded breadth is that of the impact area.</source>
  <translation>荷重を受け持つ幅は衝撃範囲の幅です。</translation></message>
<message><source>The maker's least D/d</source>
  <translation>製造者指定の最小 D/d</translation></message>
<message><source>The members of '{label}' have one size. Give it to all of them.</source>
  <translation>「{label}」の部材は寸法が共通です。すべてに同じ寸法を指定してください。</translation></message>
<message><source>The membrane stress of an element about one stiffener spacing wide, or the axial stress of a rod.</source>
  <translation>防撓材の心距程度の大きさの要素の膜応力、またはロッド要素の軸応力です。</translation></message>
<message><source>The mesh would have {count} elements of plating, and the limit is {most}. Analyse a smaller part.</source>
  <translation>板の要素数が {count} となり、上限の {most} を超えます。解析範囲を小さくしてください。</translation></message>
<message><source>The model</source>
  <translation>モデル</translation></message>
<message><source>The model does not end in a whole cross-section at x = {x:.2f} m.</source>
  <translation>x = {x:.2f} m のモデルの端が完全な横断面になっていません。</translation></message>
<message><source>The model does not show what lies beside it. Model the hull around it, add a space, or set its sides or its pressure.</source>
  <translation>隣接する区画がモデルから分かりません。周囲の船体をモデル化するか、区画を追加するか、両側の区画または圧力を設定してください。</translation></message>
<message><source>The model ends at this bulkhead of '{space}', so its end conditions disturb the stresses within {length:.1f} m. Model half of the next hold.</source>
  <translation>モデルが「{space}」のこの隔壁で終わっているため、{length:.1f} m 以内の応力は境界条件の影響を受けます。隣接する貨物倉の半分までモデル化してください。</translation></message>
<message><source>The model ends short of here; this is its section at x = {x} m.</source>
  <translation>モデルがこの位置まで達していないため、x = {x} m の横断面を示します。</translation></message>
<message><source>The model has no member with the id '{id}'.</source>
  <translation>ID が「{id}」の部材はモデルにありません。</translation></message>
<message><source>The model has no mooring gear, so none is checked.</source>
  <translation>モデルに係船設備がないため、係船設備は評価していません。</translation></message>
<message><source>The model has no plates or stiffeners to check. Add or import some.</source>
  <translation>評価する板や防撓材がモデルにありません。作成またはインポートしてください。</translation></message>
<message><source>The model has no plates or stiffeners to cut. Add or import some.</source>
  <translation>切断する板や防撓材がモデルにありません。作成またはインポートしてください。</translation></message>
<message><source>The model has no plates, so there is nothing to check. Add or import the plating.</source>
  <translation>モデルに板がなく、評価するものがありません。板を作成またはインポートしてください。</translation></message>
<message><source>The model has no plates. Import or model some first.</source>
  <translation>モデルに板がありません。先にインポートまたは作成してください。</translation></message>
<message><source>The model has no rudder, so none is checked.</source>
  <translation>モデルに舵がないため、舵は評価していません。</translation></message>
<message><source>The model has no such space. Give point_m or box_m to add it.</source>
  <translation>その区画はモデルにありません。追加するには point_m または box_m を指定してください。</translation></message>
<message><source>The model has only hatch covers, and this needs a hull.</source>
  <translation>モデルにはハッチカバーしかありませんが、この操作には船体が必要です。</translation></message>
<message><source>The model is a mechanism: these members move freely, or far too much: {names}. Support them, or join them along their edges.</source>
  <translation>モデルが不安定です。次の部材が自由に動くか、変位が過大です: {names}。支持するか、縁に沿って接合してください。</translation></message>
<message><source>The model is centred on z = 0. Turn or move it so that z runs up from the baseline.</source>
  <translation>モデルの中心が z = 0 にあります。z が基線から上向きになるように回転または移動してください。</translation></message>
<message><source>The model is taken to lie amidships, with the aft end of the rule length at x = {x} m. Supply aft_end_x_m.</source>
  <translation>モデルは船体中央部にあり、規則長さの後端は x = {x} m にあるとみなしています。aft_end_x_m を入力してください。</translation></message>
<message><source>The model is {size:.0f} m across. If millimetres were taken for metres, scale it by 0.001.</source>
  <translation>モデルの大きさが {size:.0f} m あります。mm を m として読み込んだ場合は 0.001 倍してください。</translation></message>
<message><source>The model measures {y:.1f} m in y, more than the ship's breadth. Correct the breadth, or turn the model so that x runs forward and y to port.</source>
  <translation>モデルの y 方向の寸法 {y:.1f} m が船の幅を超えています。幅を修正するか、x が船首方向、y が左舷方向になるように回転してください。</translation></message>
<message><source>The model runs from x = {aft} to {fore} m, far outside the rule length. Correct aft_end_x_m or rule_length_m.</source>
  <translation>モデルの範囲（x = {aft}～{fore} m）が規則長さから大きく外れています。aft_end_x_m または rule_length_m を修正してください。</translation></message>
<message><source>The model shows no girder or bulkhead beside this girder. Set girder_breadth_m.</source>
  <translation>この桁部材の隣に桁部材や隔壁がありません。girder_breadth_m を設定してください。</translation></message>
<message><source>The model shows no other support of its deck. Supply supported_area_m2 of pillar.load.</source>
  <translation>甲板の他の支持がモデルにありません。pillar.load の supported_area_m2 を入力してください。</translation></message>
<message><source>The model shows no support at an end of this girder. Set girder_span_m or girder_model.</source>
  <translation>この桁部材の端部に支持がありません。girder_span_m または girder_model を設定してください。</translation></message>
<message><source>The model shows no supports for it. Model the frames or floors that carry it, or set span_m.</source>
  <translation>支持部材がモデルにありません。支持するフレームやフロアをモデル化するか、span_m を設定してください。</translation></message>
<message><source>The modulus is infinite where the hull girder stress leaves nothing for bending.

chi is 0.9 on the inner bottom and hopper of a bulk carrier. The stresses of a fixed longitudinal
add under compression with pressure on the plate side, and under tension with it on the other.</source>
  <translation>ハルガーダ応力のため曲げに対する余裕がない場合、断面係数は無限大です。chi は、ばら積貨物船の内底板とホッパで 0.9 です。両端固定の縦通防撓材では、圧縮時は板側からの圧力、引張時は反対側からの圧力で応力が加算されます。</translation></message>
<message><source>The nearest stiffener or girder is {distance} mm from its foot. Move it over one, or reinforce the deck.</source>
  <translation>最も近い防撓材または桁部材が台座から {distance} mm 離れています。その上に移動するか、甲板を補強してください。</translation></message>
<message><source>The number is too large.</source>
  <translation>数値が大きすぎます。</translation></message>
<message><source>The option was exercised after more than a year; give own_contract_date.</source>
  <translation>オプションの行使が 1 年を過ぎています。own_contract_date を入力してください。</translation></message>
<message><source>The output `basis` says whether the thickness is net or gross.

`member` gives the framing of a longitudinal strength member, and is "other" for the rest.</source>
  <translation>板厚がネットかグロスかは出力 `basis` に示します。`member` には縦強度部材の防撓方式を、その他の部材では "other" を指定します。</translation></message>
<message><source>The outstand is measured from the middle of the web.</source>
  <translation>張出し幅はウェブの板厚中心から測ります。</translation></message>
<message><source>The outstand is the wider one.</source>
  <translation>張出し幅は広い方の値です。</translation></message>
<message><source>The panel buckles.</source>
  <translation>パネルが座屈します。</translation></message>
<message><source>The panel has a free edge, and is checked as a strip that is bent as hard.</source>
  <translation>パネルに自由辺があるため、曲げが同等となる帯板として評価しています。</translation></message>
<message><source>The panel has no plates. Export the model with its plates.</source>
  <translation>パネルに板がありません。板を含めてモデルをエクスポートしてください。</translation></message>
<message><source>The panel is curved and is checked as if flat, which asks for more; we lack the clause.</source>
  <translation>曲面パネルの規定を収録していないため、平板として安全側に評価しています。</translation></message>
<message><source>The pillar buckles. Use a larger section, or add a pillar.</source>
  <translation>ピラーが座屈します。断面を大きくするか、ピラーを追加してください。</translation></message>
<message><source>The pintle is fitted by oil injection</source>
  <translation>ピントルを油圧で押し込む</translation></message>
<message><source>The pintle or bearing that divides the blade lies outside it. Check its height.</source>
  <translation>舵板を区分するピントルまたはベアリングが舵板の外にあります。高さを確認してください。</translation></message>
<message><source>The plate beside the U buckles.</source>
  <translation>U 型防撓材の間の板が座屈します。</translation></message>
<message><source>The plate beside the opening buckles.</source>
  <translation>開口の周囲の板が座屈します。</translation></message>
<message><source>The plate under the U buckles.</source>
  <translation>U 型防撓材の下の板が座屈します。</translation></message>
<message><source>The plating around a point</source>
  <translation>点を囲む板</translation></message>
<message><source>The plating encloses no space. Close it, or use Add Space.</source>
  <translation>板で囲まれた区画がありません。板を閉じるか、「区画を追加」を使ってください。</translation></message>
<message><source>The plating under the U buckles.</source>
  <translation>U 型防撓材の下の板が座屈します。</translation></message>
<message><source>The port half</source>
  <translation>左舷側の半分</translation></message>
<message><source>The pressure alone yields the stiffener. Use a larger one.</source>
  <translation>面外圧力だけで防撓材が降伏します。大きい防撓材にしてください。</translation></message>
<message><source>The pressure is an amplitude. Kn is 1 for a symmetric profile only. The formula is ClassNK's, rp ours.

Full load and ballast each take 42.5 % of the life.</source>
  <translation>圧力は片振幅です。Kn が 1 となるのは対称断面だけです。算式は ClassNK のもの、rp は独自のものです。満載状態とバラスト状態はそれぞれ寿命の 42.5 % を占めます。</translation></message>
<message><source>The pressure is that of hatch_cover.horizontal_load.</source>
  <translation>圧力は hatch_cover.horizontal_load によります。</translation></message>
<message><source>The profile {name} has impossible sizes; correct them.</source>
  <translation>断面形状 {name} の寸法が成立しません。修正してください。</translation></message>
<message><source>The program failed, so there is no verdict. Please report this with the lines above.</source>
  <translation>プログラムに異常が生じたため、評価結果はありません。上の行を添えて報告してください。</translation></message>
<message><source>The reaction is that of the pintle's own bearing.</source>
  <translation>反力はそのピントルのベアリングの値です。</translation></message>
<message><source>The reactions do not balance the loads. Check how these members are held: {names}.</source>
  <translation>反力が荷重と釣り合いません。次の部材の支持条件を確認してください: {names}。</translation></message>
<message><source>The results do not give the lateral pressure. Supply it, or 0 if there is none.</source>
  <translation>解析結果に面外圧力がありません。値を入力してください（なければ 0）。</translation></message>
<message><source>The rule gives no number here; check the model.</source>
  <translation>算式から値が得られません。モデルを確認してください。</translation></message>
<message><source>The rule gives no number of its own.</source>
  <translation>規則自体は数値を定めていません。</translation></message>
<message><source>The saved table has results that a check does not give back. Run Direct Strength again, or press Check to go on without them.</source>
  <translation>保存された表には、「評価」だけでは再現できない結果があります。「直接強度計算」をやり直すか、それらを除いて続けるには「評価」を実行してください。</translation></message>
<message><source>The screening calls for a fine mesh at this opening. Assess one as your own results.</source>
  <translation>スクリーニングの結果、この開口には詳細メッシュ解析が必要です。別途解析し、その結果を評価してください。</translation></message>
<message><source>The screening finds too much damage at its ends. Improve the detail, or assess it by chapter 9.</source>
  <translation>スクリーニングの結果、端部の疲労被害度が過大です。構造詳細を改善するか、9章により評価してください。</translation></message>
<message><source>The screening holds from 150 m, and up to 390 N/mm².</source>
  <translation>このスクリーニングの適用範囲は、長さ 150 m 以上、降伏応力 390 N/mm² 以下です。</translation></message>
<message><source>The section at x = {x} m has no plating to carry shear.</source>
  <translation>x = {x} m の横断面にはせん断力を受け持つ板がありません。</translation></message>
<message><source>The selected members are joined to no plating.</source>
  <translation>選択した部材は、どの板にも結合していません。</translation></message>
<message><source>The selection holds no member. Select members, or nothing for the whole ship.</source>
  <translation>選択に部材が含まれていません。部材を選択するか、船体全体なら選択を解除してください。</translation></message>
<message><source>The selection holds no plate. Select the plates too.</source>
  <translation>選択に板が含まれていません。板も選択してください。</translation></message>
<message><source>The shares are of the permissible stress. Give the moments of hogging, then those of sagging.</source>
  <translation>比は許容応力に対する値です。モーメントはホギング、サギングの順に与えます。</translation></message>
<message><source>The shear stress is the greatest of the hull section without this bulkhead.</source>
  <translation>せん断応力には、この隔壁を除いた船体横断面での最大値を用いています。</translation></message>
<message><source>The ship file's yield_mpa of {value:g} replaces the model's {materials}. Remove it to keep them.</source>
  <translation>船舶ファイルの yield_mpa（{value:g}）がモデルの {materials} を置き換えます。モデルの値を使うには削除してください。</translation></message>
<message><source>The ship is under CSR-T, whose results are the rules named csrt, with its own corrosion additions. Part C applies to its rudder, mooring and arrangement. The hull's other results follow today's Part C and are a guide only: we hold neither the loads nor the local strength of CSR-T.</source>
  <translation>本船は CSR-T編の適用船です。その結果は csrt で始まる評価項目で、CSR-T編の腐食予備厚を用いています。舵、係船設備及び配置には C編を適用します。船体のその他の結果は現行の C編によるもので、参考値です。CSR-T編の荷重と局部強度は収録していません。</translation></message>
<message><source>The ship seems to lie along y: the model measures {x:.1f} m in x and {y:.1f} m in y. Turn it so that x runs forward and y to port.</source>
  <translation>船体が y 方向を向いているようです（x 方向 {x:.1f} m、y 方向 {y:.1f} m）。x が船首方向、y が左舷方向になるように回転してください。</translation></message>
<message><source>The sides were swapped, with their stresses, to put x along the longer.</source>
  <translation>長辺が x 方向となるように、辺と応力を入れ替えました。</translation></message>
<message><source>The simplified method is lower than the beam model in {names}; the greater is used.</source>
  <translation>{names} は簡易法の値が梁モデルを下回るため、大きい方を用いています。</translation></message>
<message><source>The simplified method is no upper bound. Give blade_inertia_cm4 and support_stiffness_kn_m for the beam model.</source>
  <translation>簡易法は安全側とは限りません。梁モデル用の blade_inertia_cm4 と support_stiffness_kn_m を入力してください。</translation></message>
<message><source>The sizes in '{text}' are unclear or impossible. Give them in mm, like {example}.</source>
  <translation>「{text}」の寸法が不明確か、成立しません。{example} のように mm で入力してください。</translation></message>
<message><source>The slenderness limit is not met, and Part C 3.5.2.1 waives it.</source>
  <translation>細長比要件を満足しませんが、C編 3.5.2.1 により適用が免除されます。</translation></message>
<message><source>The solid {label}</source>
  <translation>ソリッド {label}</translation></message>
<message><source>The solver CalculiX (ccx) was not found. Install it (Debian 12: calculix-ccx; conda-forge: calculix), or name it in FreeCAD's preferences, under FEM, CalculiX.</source>
  <translation>ソルバー CalculiX (ccx) が見つかりません。インストールするか（Debian 12: calculix-ccx、conda-forge: calculix）、FreeCAD の設定の「FEM → CalculiX」で指定してください。</translation></message>
<message><source>The space '{label}' has no solid. Set its Source to one.</source>
  <translation>区画「{label}」にソリッドがありません。Source に設定してください。</translation></message>
<message><source>The space {name} has no shape. Give it a boundary or a point inside.</source>
  <translation>区画 {name} に形状がありません。境界または内部の点を指定してください。</translation></message>
<message><source>The space {name} lies on both faces of {label}, which therefore takes no pressure. Close the gap round that plating or, if it is not tight, give the space a boundary.</source>
  <translation>区画 {name} が {label} の両面にあるため、この板には圧力が作用しません。板の周囲の隙間を塞ぐか、非水密であれば区画に境界を指定してください。</translation></message>
<message><source>The space {name} touches no plating, so it loads nothing. Check its place.</source>
  <translation>区画 {name} はどの板にも接しておらず、荷重を与えません。位置を確認してください。</translation></message>
<message><source>The spaces {first} and {second} lie in one region, as no tight plating parts them. Close the opening between them, remove one, or give each a boundary.</source>
  <translation>区画 {first} と {second} の間に水密の板がなく、同じ領域にあります。間の開口を閉じるか、一方を削除するか、それぞれに境界を指定してください。</translation></message>
<message><source>The spacing changes at a frame outside the table. Extend the table.</source>
  <translation>表の範囲外のフレームで心距が変わっています。表の範囲を広げてください。</translation></message>
<message><source>The spacing changes at whole frame numbers only.</source>
  <translation>心距を変更できるのは整数のフレーム番号だけです。</translation></message>
<message><source>The spacing is that of the web's stiffeners.</source>
  <translation>心距はウェブ防撓材の心距です。</translation></message>
<message><source>The spacing is the short side.</source>
  <translation>心距は短辺の長さです。</translation></message>
<message><source>The span is the greatest of the girders.</source>
  <translation>スパンは桁部材のうち最大のものです。</translation></message>
<message><source>The stand-in sea pressure may be too low on a fine hull, or below 150 m. Supply p_d_hf_kpa, p_c_hf_kpa, p_d_rp_kpa and p_c_rp_kpa from Part C table 4.4.2-4.</source>
  <translation>やせた船型や 150 m 未満の船では、代用の海水圧が過小となるおそれがあります。C編 表4.4.2-4 により p_d_hf_kpa、p_c_hf_kpa、p_d_rp_kpa 及び p_c_rp_kpa を入力してください。</translation></message>
<message><source>The stand-in sea pressure was made for tankers and bulk carriers, not for fine hulls.</source>
  <translation>代用している外圧はタンカーとばら積貨物船向けで、やせた船型向けではありません。</translation></message>
<message><source>The steel is not known. Set its grade, or yield_mpa in the ship's particulars.</source>
  <translation>鋼材が不明です。グレードを設定するか、主要目の yield_mpa を入力してください。</translation></message>
<message><source>The steel of a member in this section is not known. Set its grade.</source>
  <translation>この横断面に鋼材が不明な部材があります。グレードを設定してください。</translation></message>
<message><source>The steel of {names} is not known. Set its grade, or yield_mpa in the ship's particulars.</source>
  <translation>{names} の鋼材が不明です。グレードを設定するか、主要目の yield_mpa を入力してください。</translation></message>
<message><source>The stiffened panel as a whole too.</source>
  <translation>防撓パネルの全体座屈も対象です。</translation></message>
<message><source>The stiffened panel buckles as a whole.</source>
  <translation>防撓パネルが全体座屈します。</translation></message>
<message><source>The stiffener buckles, starting at its flange.</source>
  <translation>防撓材がフランジ側から座屈します。</translation></message>
<message><source>The stiffener buckles, starting at its plating.</source>
  <translation>防撓材が取付け板側から座屈します。</translation></message>
<message><source>The stiffener buckles.</source>
  <translation>防撓材が座屈します。</translation></message>
<message><source>The stiffeners are so far apart that the formula asks nothing of them.</source>
  <translation>防撓材の心距が大きいため、算式による要求はありません。</translation></message>
<message><source>The stiffening is a flange or an edge stiffener.</source>
  <translation>補強とはフランジまたは縁の防撓材です。</translation></message>
<message><source>The still-water limits are replaced: {before} positions before, {after} after.</source>
  <translation>静水中許容値を置き換えます（位置の数: {before} → {after}）。</translation></message>
<message><source>The still-water limits in harbour are those at sea.</source>
  <translation>港内の静水中許容値は航海中と同じとしています。</translation></message>
<message><source>The still-water moments are an estimate, until the permissible ones are supplied.</source>
  <translation>許容値が入力されるまで、静水中曲げモーメントは推定値です。</translation></message>
<message><source>The stock's axis does not pass through the blade. Correct its x.</source>
  <translation>舵頭材の軸が舵板を通っていません。x を修正してください。</translation></message>
<message><source>The stool is less than 2.5 corrugation depths wide, so the span runs down to the inner bottom.</source>
  <translation>スツールの幅が波形の深さの 2.5 倍未満のため、スパンは内底板まで測ります。</translation></message>
<message><source>The strain is compressive, along the short side, and 1 at yield.</source>
  <translation>ひずみは短辺方向の圧縮で、降伏時を 1 とします。</translation></message>
<message><source>The strain is compressive, and 1 at the element's mean yield stress. Give a bulb as its equal angle.</source>
  <translation>ひずみは圧縮で、要素の平均降伏応力のときを 1 とします。バルブプレートは等価なアングルとして与えます。</translation></message>
<message><source>The strength may be capped at 1275 kN; the mooring then holds in less wind.</source>
  <translation>強度は 1275 kN を上限とできます。その場合、係船できる風速は下がります。</translation></message>
<message><source>The stress is above the permissible one.</source>
  <translation>応力が許容応力を超えています。</translation></message>
<message><source>The stress is that at the centre and mid-plane of an element.</source>
  <translation>応力は要素の中心、板厚中央での値です。</translation></message>
<message><source>The stress is the mean over 50 × 50 mm.</source>
  <translation>応力は 50 × 50 mm の範囲の平均です。</translation></message>
<message><source>The structure fails.</source>
  <translation>不適合の項目があります。</translation></message>
<message><source>The structure under it must carry {load} kN. Supply support_capacity_kn from your analysis.</source>
  <translation>下部の支持構造は {load} kN に耐える必要があります。解析による support_capacity_kn を入力してください。</translation></message>
<message><source>The table holds no thickness. Give one row for each reading.</source>
  <translation>表に板厚がありません。計測値ごとに 1 行を入力してください。</translation></message>
<message><source>The table is for ships outside the damage stability rules; from A25 only for domestic ones.

domestic_service: restricted service, no international voyages, freeboard length of 80 m or more.
The number is 0 where the table has none.</source>
  <translation>表は損傷時復原性の規定が適用されない船舶が対象で、A25 以降は内航船に限ります。domestic_service: 航路制限があり、国際航海に従事せず、乾舷用長さが 80 m 以上の船舶。表に値がない場合は 0 です。</translation></message>
<message><source>The tank goes on past the end of the model, so its pressure may be higher. Model its end bulkheads, or give it a boundary of its whole length.</source>
  <translation>タンクがモデルの端を越えて続いているため、圧力がより高いおそれがあります。端部の隔壁をモデル化するか、全長にわたる境界を指定してください。</translation></message>
<message><source>The taper should be from 1:12 to 1:20.</source>
  <translation>テーパは 1:12～1:20 としてください。</translation></message>
<message><source>The taper should be from 1:8 to 1:12.</source>
  <translation>テーパは 1:8～1:12 としてください。</translation></message>
<message><source>The text does not say whether this is gross or net. That L stops at 300 m is unconfirmed.</source>
  <translation>グロスかネットかは文書に記載がありません。L の上限を 300 m とする点は未確認です。</translation></message>
<message><source>The tier cases are for two decks; from A25 only with a single side. Before A25 their shear differs.</source>
  <translation>層別のケースは 2 層の甲板が対象で、A25 以降は単船側に限ります。A25 より前はせん断力が異なります。</translation></message>
<message><source>The top pressure exceeds 0.3 of that at the foot; the upper third may carry more than 75 %.</source>
  <translation>上端の圧力が下端の 0.3 倍を超えています。上部 1/3 のモーメントが 75 % を超える可能性があります。</translation></message>
<message><source>The top zone is within 3 m below a tank top that is the weather deck. A chain locker counts as ballast.

The last two flags are for stiffeners. A pair of spaces that table 6.3.1 lacks is derived from 12.1.2.</source>
  <translation>上部区域は、暴露甲板であるタンク頂部から 3 m の範囲です。チェーンロッカはバラストとみなします。最後の 2 つのフラグは防撓材用です。表 6.3.1 にない区画の組合せは 12.1.2 から導きます。</translation></message>
<message><source>The total for both faces. ballast_against: what lies beyond a ballast tank's boundary.</source>
  <translation>両面の合計です。ballast_against: バラストタンクの境界の反対側の区画。</translation></message>
<message><source>The two pressures are inputs, since their factors and the greatest pressure are not held.</source>
  <translation>係数と最大圧力を収録していないため、2 つの圧力は入力値です。</translation></message>
<message><source>The unit '{unit}' of {tag} is unknown.</source>
  <translation>{tag} の単位「{unit}」は不明です。</translation></message>
<message><source>The volume includes the hatch coaming. general_cargo: without dense bulk as a standard condition.</source>
  <translation>容積にはハッチコーミングの部分を含みます。general_cargo: 高密度のばら積貨物を標準積付状態としない場合。</translation></message>
<message><source>The waterline allows for sinkage, heel and trim. `spreads_flooding`: beyond what si already counts.

Air pipes and ventilators are weathertight. Watertight are manhole covers, flush and fixed scuttles,
watertight hatches and remotely operated sliding doors. A hinged watertight door is always shut at sea,
or normally shut, single-action and with indicators. The new text binds ships of any date.</source>
  <translation>水線には沈下、横傾斜及びトリムを考慮します。`spreads_flooding` は si で考慮済みの範囲を超える浸水です。空気管と通風筒は風雨密です。マンホールのふた、平甲板口と固定式の丸窓、水密ハッチ、遠隔操作のすべり戸は水密です。ヒンジ式水密戸は、航海中に常時閉鎖するもの、または通常は閉鎖し単一動作で表示器をもつものです。改正後の規定は建造日によらず適用されます。</translation></message>
<message><source>The wave loads hold for L 90 to 500 m, L/B 5 to 9, B/T 2 to 6 and CB 0.55 to 0.9.</source>
  <translation>波浪荷重の適用範囲は L 90～500 m、L/B 5～9、B/T 2～6、CB 0.55～0.9 です。</translation></message>
<message><source>The wave loads hold for L/B above 5.</source>
  <translation>波浪荷重の適用範囲は L/B が 5 を超える場合です。</translation></message>
<message><source>The wave loads hold for block coefficients of 0.6 and more.</source>
  <translation>波浪荷重の適用範囲は方形係数 0.6 以上です。</translation></message>
<message><source>The wave loads hold for lengths of 90 to 500 m.</source>
  <translation>波浪荷重の適用範囲は長さ 90～500 m です。</translation></message>
<message><source>The weather deck has camber; from A25, as a principle.</source>
  <translation>暴露甲板にはキャンバを設けます。A25 以降は原則としての要件です。</translation></message>
<message><source>The web of the U buckles.</source>
  <translation>U 型防撓材のウェブが座屈します。</translation></message>
<message><source>The wheel force loads plate and stiffeners, the pressure the girders of a movable deck.</source>
  <translation>車輪荷重は板と防撓材に、圧力は可動甲板の桁部材に作用させます。</translation></message>
<message><source>The whole model is only {size:.3g} mm across. If it was drawn in metres, scale it by 1000.</source>
  <translation>モデル全体の大きさが {size:.3g} mm しかありません。m 単位で作図した場合は 1000 倍してください。</translation></message>
<message><source>The wing breadth runs from the bulkhead to the inner hull. r is ClassNK's; R is unconfirmed.</source>
  <translation>ウイング部の幅は隔壁から内殻までです。r は ClassNK のもの、R は未確認です。</translation></message>
<message><source>The wizard draws ships of 80 to 400 m with L/B from 4.5 to 9 and B/D from 1.4 to 2.5.</source>
  <translation>ウィザードの対象は、長さ 80～400 m、L/B 4.5～9、B/D 1.4～2.5 の船舶です。</translation></message>
<message><source>The wizard draws these ship types: {types}. Choose one.</source>
  <translation>ウィザードが対応する船種は {types!s} です。いずれかを選んでください。</translation></message>
<message><source>The working of this check is not in the report. The workbench shows it.</source>
  <translation>この評価の計算過程は報告書に含まれていません。ワークベンチで表示できます。</translation></message>
<message><source>The worst check of every rule and the governing checks of the worst members, worst first. The working of {count} more members is left out for its length; the workbench shows any.</source>
  <translation>各評価項目で最も厳しい評価と、使用係数の高い部材の支配的な評価を、厳しい順に示します。残り {count} 部材の計算過程は省略しています。ワークベンチではすべて表示できます。</translation></message>
<message><source>The worst result of {count} of {total} members, for the model {fingerprint}. It does not follow later changes; Export Report lists every check.</source>
  <translation>モデル {fingerprint} の {total} 部材のうち {count} 部材の最も厳しい結果です。以後の変更は反映されません。全件は「報告書を出力」で得られます。</translation></message>
<message><source>The yield moment is that of rudder.cone_coupling.</source>
  <translation>降伏モーメントは rudder.cone_coupling の値です。</translation></message>
<message><source>The yield stress is missing or absurd ({value:.0f} N/mm²). Give it.</source>
  <translation>降伏応力がないか異常値です（{value:.0f} N/mm²）。入力してください。</translation></message>
<message><source>The yield stress of {value:.0f} N/mm² is absurd, so {minimum:g} N/mm² of grade {grade} is used. Give the yield stress if that is wrong.</source>
  <translation>降伏応力 {value:.0f} N/mm² は異常値のため、グレード {grade} の {minimum:g} N/mm² を用いています。異なる場合は降伏応力を入力してください。</translation></message>
<message><source>The yield stress of {value:g} N/mm² does not suit grade {grade}, so the lower, {used:g} N/mm², is used. Give the right grade or yield stress.</source>
  <translation>降伏応力 {value:g} N/mm² がグレード {grade} と合わないため、低い方の {used:g} N/mm² を用いています。正しいグレードまたは降伏応力を入力してください。</translation></message>
<message><source>There are no results yet. Press Check.</source>
  <translation>評価結果がまだありません。「評価」を実行してください。</translation></message>
<message><source>There are no rows under the headings. Fill them in.</source>
  <translation>見出しの下に行がありません。入力してください。</translation></message>
<message><source>There is an equally strong and tight inner door</source>
  <translation>同等の強度と水密性をもつ内側ドアがある</translation></message>
<message><source>There is no cargo hold to analyse. Add a space with its cargo, or set hatch_cover on the members of a cover.</source>
  <translation>解析する貨物倉がありません。貨物を設定した区画を追加するか、ハッチカバーの部材に hatch_cover を設定してください。</translation></message>
<message><source>There is no contract date, so the latest edition is used.</source>
  <translation>建造契約日が未入力のため、最新の版を用いています。</translation></message>
<message><source>There is no example '{name}'. Choose from {names}.</source>
  <translation>サンプル「{name}」はありません。{names} から選んでください。</translation></message>
<message><source>There is no format {number:g}. Write format = 1.</source>
  <translation>形式 {number:g} はありません。format = 1 としてください。</translation></message>
<message><source>There is no key '{key}'.</source>
  <translation>キー「{key}」はありません。</translation></message>
<message><source>There is no member, group or space '{name}'.</source>
  <translation>「{name}」という部材、グループまたは区画はありません。</translation></message>
<message><source>There is no model. Open a document, or give the path of a file.</source>
  <translation>モデルがありません。ドキュメントを開くか、ファイルのパスを指定してください。</translation></message>
<message><source>There is no mooring line '{name}'.</source>
  <translation>係船索「{name}」はありません。</translation></message>
<message><source>There is no report in '{language}'. Choose from {known}.</source>
  <translation>言語「{language}」の報告書はありません。{known} から選んでください。</translation></message>
<message><source>There is no rule '{id}'.</source>
  <translation>評価項目「{id}」はありません。</translation></message>
<message><source>There is no ship type, so no clause for one type is applied.</source>
  <translation>船種が未入力のため、船種別の規定は適用していません。</translation></message>
<message><source>There is no such file. Check the path.</source>
  <translation>ファイルがありません。パスを確認してください。</translation></message>
<message><source>These are copies of another solid in the same place, and are left out: {labels}.</source>
  <translation>次のものは同じ位置にある別のソリッドの複製のため除外します: {labels}。</translation></message>
<message><source>These are hidden originals of links or features, and are left out; show one to have it checked: {labels}.</source>
  <translation>次のものはリンクやフィーチャーの非表示の元形状のため除外します（評価するには表示してください）: {labels}。</translation></message>
<message><source>These are hidden, and are checked like the rest: {labels}.</source>
  <translation>次のものは非表示ですが、他と同様に評価します: {labels}。</translation></message>
<message><source>These are made of objects whose settings differ, so those do not apply. Set them on the result, or use a folder instead: {labels}.</source>
  <translation>次のオブジェクトは設定の異なるものから作られているため、元の設定は適用されません。結果のオブジェクトに設定するか、代わりにフォルダーを使用してください: {labels}。</translation></message>
<message><source>These are the values for contracts from 2007-04-01; the earlier ones are not held.</source>
  <translation>2007-04-01 以降の建造契約に対する値です。それより前の値は収録していません。</translation></message>
<message><source>These are tools of a cut, and are left out: {labels}.</source>
  <translation>次のものは切り取りのツール形状のため除外します: {labels}。</translation></message>
<message><source>These belong to no cargo hold and no hatch cover: {names}. Mesh them for an analysis of your own.</source>
  <translation>次のものは、どの貨物倉にもハッチカバーにも属しません: {names}。独自の解析用にメッシュを作成してください。</translation></message>
<message><source>These keep their shapes. Change them yourself:</source>
  <translation>次の部材の形状は変更しません。手動で変更してください:</translation></message>
<message><source>These lie in or right beside each other, and would share their load. Remove the copies: {names}.</source>
  <translation>次の部材は重なっているか近接しており、荷重を分担してしまいます。重複を削除してください: {names}。</translation></message>
<message><source>These lie in or right beside each other, so that the section counts their steel twice. Remove or trim them: {names}.</source>
  <translation>次の部材は重なっているか近接しており、断面に二重に算入されます。削除するか切り詰めてください: {names}。</translation></message>
<message><source>These lie partly in each other, so that steel counts twice; trim them: {labels}.</source>
  <translation>次のものは一部が重なっており、鋼材が二重に算入されます。トリムしてください: {labels}。</translation></message>
<message><source>These members are loose, or joined in part only: {names}. Move them onto the structure that carries them, or remove them.</source>
  <translation>次の部材は接合されていないか、一部しか接合されていません: {names}。支持する構造の上に移動するか、削除してください。</translation></message>
<message><source>These objects were not recognised as structure, and have no verdict.</source>
  <translation>次のオブジェクトは構造部材として認識できなかったため、判定がありません。</translation></message>
<message><source>These particulars are missing or are placeholders in the file: {names}. Give them in Ship Particulars or in a ship file.</source>
  <translation>次の主要目がファイルにないか、仮の値です: {names!s}。「主要目」または船舶ファイルで入力してください。</translation></message>
<message><source>These plates are slivers, which hold nothing but would divide a panel. Remove them: {names}.</source>
  <translation>次の板は細片で、支持の効果がないのにパネルを分割してしまいます。削除してください: {names}。</translation></message>
<message><source>These plates are too curved to lay out in one piece, so their panels may be measured too small. Divide them, or set their span and spacing: {names}.</source>
  <translation>次の板は曲がりが大きく一枚に展開できないため、パネル寸法が過小となるおそれがあります。分割するか、スパンと心距を設定してください: {names}。</translation></message>
<message><source>These plates have no area. Repair or remove them: {names}.</source>
  <translation>次の板には面積がありません。修復するか削除してください: {names}。</translation></message>
<message><source>These stiffeners stand on no plate, wholly or in part. Move them on to their plating: {names}.</source>
  <translation>次の防撓材は全体または一部が板から離れています。取付け板の上に移動してください: {names}。</translation></message>
<message><source>Thickness</source>
  <translation>板厚</translation></message>
<message><source>Thickness and yield stress are those of the web that it stiffens.</source>
  <translation>板厚と降伏応力は、防撓されるウェブのものです。</translation></message>
<message><source>Thickness of a corrugation</source>
  <translation>波形隔壁の板厚</translation></message>
<message><source>Thickness of a hatch cover's plating</source>
  <translation>ハッチカバーの板厚</translation></message>
<message><source>Thickness of a hatch cover's skirt against the sea</source>
  <translation>波浪荷重に対するハッチカバー側板の板厚</translation></message>
<message><source>Thickness of sleeves and bushes</source>
  <translation>スリーブ及びブッシュの厚さ</translation></message>
<message><source>Thickness of the arms</source>
  <translation>舵腕の厚さ</translation></message>
<message><source>Thickness of the bushes</source>
  <translation>ブッシュの厚さ</translation></message>
<message><source>Thickness of the flange</source>
  <translation>フランジの厚さ</translation></message>
<message><source>Thickness of the horn's wall</source>
  <translation>ホーンの板厚</translation></message>
<message><source>Thickness of the sleeves; 0 for none</source>
  <translation>スリーブの厚さ（なければ 0）</translation></message>
<message><source>Thicknesses are n50. Count the openings within a third of the web height of the section.</source>
  <translation>板厚は n50 です。断面からウェブの高さの 1/3 以内にある開口を考慮します。</translation></message>
<message><source>This case needs {name}; give it.</source>
  <translation>このケースには {name} が必要です。入力してください。</translation></message>
<message><source>This criterion is in the rules from 1 July 2026.</source>
  <translation>この評価基準は 2026 年 7 月 1 日から規則に含まれます。</translation></message>
<message><source>This input is a list, and cannot be replaced here.</source>
  <translation>この入力はリストのため、ここでは置き換えられません。</translation></message>
<message><source>This is XML, but not OCX. Export the model as OCX (.3docx).</source>
  <translation>XML ですが OCX ではありません。モデルを OCX (.3docx) でエクスポートしてください。</translation></message>
<message><source>This is a design aid. It is not affiliated with ClassNK, and is no substitute for class approval.</source>
  <translation>本プログラムは設計支援ツールです。ClassNK とは無関係であり、船級の承認に代わるものではありません。</translation></message>
<message><source>This is not OCX, or it is damaged or cut short ({cause}). Export it again.</source>
  <translation>OCX ではないか、破損または途中で切れています（{cause}）。エクスポートし直してください。</translation></message>
<message><source>This is not a ship file, or a line is mistyped: {cause}. Write key = value.</source>
  <translation>船舶ファイルではないか、誤記のある行があります: {cause!s}。key = value の形式で書いてください。</translation></message>
<message><source>This is not a text file, or it is damaged. Save it again as UTF-8.</source>
  <translation>テキストファイルではないか、破損しています。UTF-8 で保存し直してください。</translation></message>
<message><source>This minimum was set for bulk carriers and tankers.</source>
  <translation>この最小値は、ばら積貨物船及びタンカー向けのものです。</translation></message>
<message><source>This must be one table of key = value lines, under a heading in single brackets.</source>
  <translation>一重の角括弧の見出しの下に key = value の行を並べた、1 つのテーブルにしてください。</translation></message>
<message><source>This must be one value, not a list or table.</source>
  <translation>リストやテーブルではなく、1 つの値にしてください。</translation></message>
<message><source>This needs FreeCAD, and none was found that Python {version} can use. Install FreeCAD, or set {variable} to its folder or to its freecadcmd program.</source>
  <translation>FreeCAD が必要ですが、Python {version} から使えるものが見つかりません。FreeCAD をインストールするか、{variable} にそのフォルダまたは freecadcmd を設定してください。</translation></message>
<message><source>This profile needs a flange: give flange_width_mm and flange_thickness_mm, or a bulb's real web_height_mm.</source>
  <translation>この断面にはフランジが必要です。flange_width_mm と flange_thickness_mm、またはバルブプレートの実際の web_height_mm を入力してください。</translation></message>
<message><source>This program's own mechanics or inference</source>
  <translation>本プログラム独自の力学計算または推定によるもの</translation></message>
<message><source>This section has no strength deck. Model the deck.</source>
  <translation>この横断面に強力甲板がありません。甲板をモデル化してください。</translation></message>
<message><source>This section is {breadth} m broad and {depth} m deep, which is not the ship's size. Model the whole section, or correct the breadth and depth.</source>
  <translation>この横断面は幅 {breadth} m、深さ {depth} m で、船の寸法と合いません。横断面全体をモデル化するか、幅と深さを修正してください。</translation></message>
<message><source>This ship_type has no such pattern; choose a lower number.</source>
  <translation>この ship_type にその積付パターンはありません。小さい番号を選んでください。</translation></message>
<message><source>This table needs JavaScript.</source>
  <translation>この表には JavaScript が必要です。</translation></message>
<message><source>This web stands on no plating. Model that, or set its role to other if it is no girder.</source>
  <translation>このウェブには取付け板がありません。板をモデル化するか、桁部材でなければ役割を「その他」にしてください。</translation></message>
<message><source>Thread</source>
  <translation>ねじ径</translation></message>
<message><source>Thread of the nut</source>
  <translation>ナットのねじ径</translation></message>
<message><source>Title</source>
  <translation>名称</translation></message>
<message><source>To change yourself</source>
  <translation>手動で変更する部材</translation></message>
<message><source>Toe height</source>
  <translation>トウの高さ</translation></message>
<message><source>Top chord forward of the stock</source>
  <translation>上端のコード長のうち舵頭材より前方の長さ</translation></message>
<message><source>Torque of one part of a blade</source>
  <translation>舵の一部分のトルク</translation></message>
<message><source>Total length</source>
  <translation>合計長さ</translation></message>
<message><source>Towing</source>
  <translation>曳航</translation></message>
<message><source>Transverse bulkheads are checked this far from the longitudinal one. No pressure is held.</source>
  <translation>横隔壁は、縦通隔壁からこの距離までを評価します。圧力は収録していません。</translation></message>
<message><source>Transverse distance b to a longitudinal bulkhead</source>
  <translation>縦通隔壁までの横方向距離 b</translation></message>
<message><source>Tripping brackets that reach the flange support it.</source>
  <translation>フランジに達する倒止ブラケットは、フランジを支持するものとします。</translation></message>
<message><source>Trunk and seals</source>
  <translation>トランク及びシール</translation></message>
<message><source>Trunk that carries the neck bearing: length below the shell</source>
  <translation>ネックベアリングを支持するトランク: 外板より下の長さ</translation></message>
<message><source>Trying {grade}</source>
  <translation>{grade} を試行中</translation></message>
<message><source>Turn about the vertical</source>
  <translation>鉛直軸まわりの回転角</translation></message>
<message><source>Two pieces of outfit are named '{name}'. Rename one.</source>
  <translation>「{name}」という艤装品が 2 つあります。一方の名前を変えてください。</translation></message>
<message><source>Two spaces have this name. Rename one.</source>
  <translation>同じ名前の区画が 2 つあります。一方の名前を変えてください。</translation></message>
<message><source>Two still-water limits have the same x_m. Merge them.</source>
  <translation>静水中許容値に同じ x_m の行が 2 つあります。1 つにまとめてください。</translation></message>
<message><source>Type</source>
  <translation>種類</translation></message>
<message><source>Type: A two pintles, B heel pintle, C spade, D horn, E horn with two pintles</source>
  <translation>型式: A ピントル 2 個、B 下端ピントル、C 吊り舵、D ホーン付き、E ホーン付きピントル 2 個</translation></message>
<message><source>U-stiffener and overall panel buckling</source>
  <translation>U 型防撓材の座屈及び防撓パネルの全体座屈</translation></message>
<message><source>Ultimate hogging, kN·m</source>
  <translation>ホギング最終強度 (kN·m)</translation></message>
<message><source>Ultimate sagging, kN·m</source>
  <translation>サギング最終強度 (kN·m)</translation></message>
<message><source>Ultimate strength of a tanker in sagging</source>
  <translation>タンカーのサギング時の縦曲げ最終強度</translation></message>
<message><source>Ultimate strength of the hull girder</source>
  <translation>ハルガーダの最終強度</translation></message>
<message><source>Unit</source>
  <translation>単位</translation></message>
<message><source>Unnamed ship</source>
  <translation>船名未設定</translation></message>
<message><source>Unshielded front area of a funnel wider than B/4</source>
  <translation>幅が B/4 を超える煙突の、遮蔽されない正面積</translation></message>
<message><source>Upper edge of the highest load line</source>
  <translation>最高位の満載喫水線の上縁</translation></message>
<message><source>Upper limit</source>
  <translation>上限</translation></message>
<message><source>Use the bending span for moments and the shear span for forces. A cantilever's root is end 2.</source>
  <translation>モーメントには曲げスパン、せん断力にはせん断スパンを用います。片持梁の基部は端部 2 です。</translation></message>
<message><source>Uses your value of {name} in {rule}.</source>
  <translation>{rule} の {name} にユーザー指定値を用いています。</translation></message>
<message><source>Utilisation</source>
  <translation>使用係数</translation></message>
<message><source>Value</source>
  <translation>値</translation></message>
<message><source>Values from your rule book</source>
  <translation>お手元の規則による値</translation></message>
<message><source>Values of {label}</source>
  <translation>{label} の値</translation></message>
<message><source>Valve</source>
  <translation>弁</translation></message>
<message><source>Valve that counts as part of a bulkhead or deck</source>
  <translation>隔壁または甲板の一部とみなす弁</translation></message>
<message><source>Vehicles, {condition}</source>
  <translation>車両荷重、{condition!s}</translation></message>
<message><source>Vertical bending</source>
  <translation>垂直曲げ</translation></message>
<message><source>Vertical extent of high-tensile steel</source>
  <translation>高張力鋼の上下方向の使用範囲</translation></message>
<message><source>Vertical or horizontal. We take greatest and least as what the local loads cause in the hold.</source>
  <translation>垂直曲げにも水平曲げにも用います。最大値と最小値は、局部荷重が貨物倉に生じさせる値と解釈しています。</translation></message>
<message><source>Vertical wave moment and shear force</source>
  <translation>波浪中垂直曲げモーメント及びせん断力</translation></message>
<message><source>Vertical wave moment and shear force of a container ship</source>
  <translation>コンテナ運搬船の波浪中垂直曲げモーメント及びせん断力</translation></message>
<message><source>Vertical weather load on a hatch cover</source>
  <translation>ハッチカバーの垂直波浪荷重</translation></message>
<message><source>WLL = 0.55 MBLsd for steel wire, 0.50 MBLsd for synthetics</source>
  <translation>ワイヤロープ WLL = 0.55 MBLsd、合成繊維ロープ 0.50 MBLsd</translation></message>
<message><source>Wall of the housing</source>
  <translation>ハウジングの厚さ</translation></message>
<message><source>Wall of the trunk</source>
  <translation>トランクの板厚</translation></message>
<message><source>Warn above</source>
  <translation>警告のしきい値</translation></message>
<message><source>Warning</source>
  <translation>警告</translation></message>
<message><source>Warnings</source>
  <translation>警告</translation></message>
<message><source>Warnings of the import</source>
  <translation>インポート時の警告</translation></message>
<message><source>Waterplane coefficient</source>
  <translation>水線面積係数</translation></message>
<message><source>Watertight bulkheads that count</source>
  <translation>算入できる水密隔壁</translation></message>
<message><source>Wave pressure outside the cargo region</source>
  <translation>貨物区域外の波浪変動圧</translation></message>
<message><source>Wave shear force</source>
  <translation>波浪中せん断力</translation></message>
<message><source>We hold neither the loads nor the local strength of CSR-T. Check those with the Society's own program.</source>
  <translation>CSR-T編の荷重と局部強度は収録していません。船級協会のプログラムで評価してください。</translation></message>
<message><source>We hold no load for coamings and deckhouses, and the deck's may be too low. Set pressure_kpa.</source>
  <translation>コーミングと甲板室の荷重は収録しておらず、甲板の荷重では過小となるおそれがあります。pressure_kpa を設定してください。</translation></message>
<message><source>We hold only some terms of Pwave, so it comes from the rule book, as does PWL.</source>
  <translation>Pwave は一部の項しか収録していないため、PWL と同様に規則の原文による値を入力します。</translation></message>
<message><source>We hold renewal limits for CSR-T only. If it applies, set rule_set in the ship's particulars.</source>
  <translation>切替基準は CSR-T編のものだけを収録しています。該当する場合は主要目の rule_set を設定してください。</translation></message>
<message><source>We lack the clause for wheel loads. Set pressure_kpa to a pressure that covers them.</source>
  <translation>車輪荷重の規定は収録していません。それを包含する圧力を pressure_kpa に設定してください。</translation></message>
<message><source>We lack the clause on whipping. Allow for it in gamma_wave of hull.ultimate_strength.</source>
  <translation>ホイッピングの規定は収録していません。hull.ultimate_strength の gamma_wave で考慮してください。</translation></message>
<message><source>We lack the slamming clause for this draught or speed, and use 10.6.2.3-1.</source>
  <translation>この喫水または速力に対するスラミングの規定を収録していないため、10.6.2.3-1 を用いています。</translation></message>
<message><source>We lack the slamming rule for a bow draught above 0.025 L; that for a shallower one is used.</source>
  <translation>船首喫水が 0.025 L を超える場合のスラミングの規定は収録していないため、浅い喫水の規定を用いています。</translation></message>
<message><source>We lack the test heads for contracts before 2024; the later ones are used.</source>
  <translation>2024 年より前の建造契約の試験水頭は収録していないため、改正後の値を用いています。</translation></message>
<message><source>We lack this ship type's frame factors before A26; at full load the later ones are used.</source>
  <translation>この船種の A26 より前のフレームの係数は収録していないため、満載状態には改正後の値を用いています。</translation></message>
<message><source>Weather</source>
  <translation>波浪荷重</translation></message>
<message><source>Weather on a hatch cover</source>
  <translation>ハッチカバーの波浪荷重</translation></message>
<message><source>Web frame</source>
  <translation>ウェブフレーム</translation></message>
<message><source>Web frame of a multi-deck ship under sea pressure</source>
  <translation>外圧を受ける多層甲板船のウェブフレーム</translation></message>
<message><source>Web frame that carries a cantilever, model 8</source>
  <translation>片持梁を支持するウェブフレーム（モデル 8）</translation></message>
<message><source>Web page (*.html)</source>
  <translation>Web ページ (*.html)</translation></message>
<message><source>Web panel crossed by the plating's stiffeners</source>
  <translation>板付き防撓材が貫通するウェブパネル</translation></message>
<message><source>Web thickness</source>
  <translation>ウェブの板厚</translation></message>
<message><source>Web thickness in a double hull</source>
  <translation>二重船殻のウェブの板厚</translation></message>
<message><source>Web thickness of a girder</source>
  <translation>桁部材のウェブの板厚</translation></message>
<message><source>Web thickness of a stiffener</source>
  <translation>防撓材のウェブの板厚</translation></message>
<message><source>Webs</source>
  <translation>舵骨</translation></message>
<message><source>Webs at openings too.</source>
  <translation>開口部のウェブも対象です。</translation></message>
<message><source>Webs at the stock's housing</source>
  <translation>舵頭材ハウジング部の舵骨</translation></message>
<message><source>Webs of girders and the walls of U-stiffeners too.</source>
  <translation>桁部材のウェブと U 型防撓材の板要素も対象です。</translation></message>
<message><source>Webs, or the arms of a single plate</source>
  <translation>舵骨、または単板舵の舵腕</translation></message>
<message><source>Weld factor of a stiffener's connection</source>
  <translation>防撓材の結合部の溶接係数</translation></message>
<message><source>Weld of a crane pedestal</source>
  <translation>クレーンポストの溶接</translation></message>
<message><source>Weld of the deck stringer to the sheer strake</source>
  <translation>梁上側板と舷側厚板の溶接</translation></message>
<message><source>Welds of a rudder</source>
  <translation>舵の溶接</translation></message>
<message><source>What is added to the loads of Part 1, for the hull and the tank supports but not the tanks.

Flooding is optional. We hold neither the loading patterns nor the collision load.</source>
  <translation>船体とタンク支持構造について 1編の荷重に追加する事項で、タンク自体は対象外です。浸水状態は任意です。積付パターンと衝突荷重は収録していません。</translation></message>
<message><source>What is set</source>
  <translation>設定項目</translation></message>
<message><source>What it holds</source>
  <translation>積載物</translation></message>
<message><source>What lies beside it is not known, so the corrosion addition is that of a tank.</source>
  <translation>隣接する区画が不明なため、タンクの腐食予備厚を用いています。</translation></message>
<message><source>What lies in no space, as beyond the ends of the model, is dry and empty.</source>
  <translation>モデルの端より先など、どの区画にも属さない部分は空所としています。</translation></message>
<message><source>What the analysis of a hatch cover leaves out</source>
  <translation>ハッチカバーの解析に含まれない事項</translation></message>
<message><source>What the model holds besides its members is no part of the hull's structure.</source>
  <translation>モデル内の部材以外のものは船体構造の一部ではない、という確認です。</translation></message>
<message><source>What the results rest on</source>
  <translation>評価の根拠</translation></message>
<message><source>What would pass?</source>
  <translation>適合する寸法は？</translation></message>
<message><source>Where 14.4.4 applies, no line is loaded beyond this.</source>
  <translation>14.4.4 が適用される場合、索にこれを超える荷重をかけてはなりません。</translation></message>
<message><source>Where 14.4.4 applies, the brake slips before the line parts.</source>
  <translation>14.4.4 が適用される場合、索が破断する前にブレーキが滑るようにします。</translation></message>
<message><source>Where the rule takes 0.9, a deeper draught in the loading manual governs.</source>
  <translation>規則が 0.9 とする箇所では、ローディングマニュアルにより深い喫水があればそれによります。</translation></message>
<message><source>Where the side turns single part-way up, measure the hatch at the top of the double side.</source>
  <translation>途中から上が単船側となる場合、倉口は二重船側の上端で測ります。</translation></message>
<message><source>Where the slenderness limits apply</source>
  <translation>細長比要件の適用範囲</translation></message>
<message><source>Whether CSR-T applies</source>
  <translation>CSR-T編の適用</translation></message>
<message><source>Whether Part C applies</source>
  <translation>C編の適用</translation></message>
<message><source>Whether the bottom slams, and by which formula</source>
  <translation>船底スラミングの適用と算式の選択</translation></message>
<message><source>Which clause sizes a side frame</source>
  <translation>サイドフレームに適用する規定</translation></message>
<message><source>Which mooring clauses apply</source>
  <translation>係船設備に適用する規定</translation></message>
<message><source>Which texts of the 2023 amendment apply</source>
  <translation>2023 年改正の適用範囲</translation></message>
<message><source>Whole ship</source>
  <translation>船体全体</translation></message>
<message><source>Width</source>
  <translation>幅</translation></message>
<message><source>Winch</source>
  <translation>ウインチ</translation></message>
<message><source>With B/D of 2.5 or more the rule's wave loads do not hold. Supply hogging_knm and sagging_knm of hull.wave_loads from a direct load analysis.</source>
  <translation>B/D が 2.5 以上では規則の波浪荷重を適用できません。直接荷重解析による hull.wave_loads の hogging_knm と sagging_knm を入力してください。</translation></message>
<message><source>With B/D of 2.5 or more the wave loads need a direct analysis.</source>
  <translation>B/D が 2.5 以上の場合、波浪荷重には直接荷重解析が必要です。</translation></message>
<message><source>With Type C tanks the rules also ask for 30° of heel, collision and the waves AV and PCL, with contact and friction at the tank supports. Analyse those, and assess the results as your own.</source>
  <translation>タイプ C タンクでは、30° の横傾斜、衝突、等価設計波 AV 及び PCL について、タンク支持部の接触と摩擦を考慮した解析も規則で要求されます。別途解析し、その結果を評価してください。</translation></message>
<message><source>With free_edge the rule has no buckling factor for so short a length_mm; check it as plane.</source>
  <translation>free_edge の場合、これほど短い length_mm に対する座屈係数は規則にありません。平板として評価してください。</translation></message>
<message><source>With it, {label} becomes {size}.</source>
  <translation>これに伴い {label} は {size} になります。</translation></message>
<message><source>Within 0.1 L of the fore perpendicular, above the least ballast draught; on n50 sizes.

The modulus is ClassNK's; the loaded length is unconfirmed, and the pressure is not held.</source>
  <translation>船首垂線から 0.1 L の範囲で、最小バラスト喫水より上が対象です。寸法は n50 です。断面係数の算式は ClassNK のものですが、荷重の作用長さは未確認で、圧力は収録していません。</translation></message>
<message><source>Without a lower stool, or on one at least 2.5 corrugation depths wide.</source>
  <translation>下部スツールがない場合、またはその幅が波形の深さの 2.5 倍以上の場合です。</translation></message>
<message><source>Working</source>
  <translation>計算過程</translation></message>
<message><source>Working load limit of a line</source>
  <translation>索の使用荷重の上限</translation></message>
<message><source>Worst member</source>
  <translation>最も厳しい部材</translation></message>
<message><source>Worst members</source>
  <translation>使用係数の高い部材</translation></message>
<message><source>Write it as JSON, such as [{example}].</source>
  <translation>[{example}] のように JSON で入力してください。</translation></message>
<message><source>Wrote {path}</source>
  <translation>{path} を書き出しました</translation></message>
<message><source>XML elements</source>
  <translation>XML 要素の数</translation></message>
<message><source>Yield by finite elements</source>
  <translation>有限要素解析による降伏強度評価</translation></message>
<message><source>Yield criteria of the finite element analysis</source>
  <translation>有限要素解析の降伏強度評価基準</translation></message>
<message><source>Yield in a fine mesh</source>
  <translation>詳細メッシュの降伏強度</translation></message>
<message><source>Yield of a hatch cover</source>
  <translation>ハッチカバーの降伏強度</translation></message>
<message><source>Yield stress</source>
  <translation>降伏応力</translation></message>
<message><source>Yield stress of blade, trunk, horn and sole piece</source>
  <translation>舵板、トランク、ホーン及びシューピースの降伏応力</translation></message>
<message><source>Yield stress of members without a grade</source>
  <translation>グレード未指定の部材の降伏応力</translation></message>
<message><source>Yield stress of stock and pintles</source>
  <translation>舵頭材及びピントルの降伏応力</translation></message>
<message><source>Yield stress of the gudgeon or flange</source>
  <translation>ガジョンまたはフランジの降伏応力</translation></message>
<message><source>Yield stress of the key or bolts</source>
  <translation>キーまたはボルトの降伏応力</translation></message>
<message><source>Your double-hull forces</source>
  <translation>二重船殻の指定断面力</translation></message>
<message><source>Your element stresses are taken to be those of the net thickness, under the rule loads.</source>
  <translation>入力された要素応力は、ネット板厚と規則の荷重によるものとみなしています。</translation></message>
<message><source>Your elements do not cover this panel. Supply them, no larger than the stiffener spacing.</source>
  <translation>入力された要素がこのパネルを覆っていません。防撓材の心距以下の大きさの要素を与えてください。</translation></message>
<message><source>Your force</source>
  <translation>指定荷重</translation></message>
<message><source>Your pressure, {condition}</source>
  <translation>指定圧力、{condition!s}</translation></message>
<message><source>Your results give stresses only. Run Direct Strength for the rest of the cover.</source>
  <translation>読み込んだ結果には応力しかありません。カバーのその他の評価には「直接強度計算」を実行してください。</translation></message>
<message><source>Your value</source>
  <translation>ユーザー指定値</translation></message>
<message><source>Z = CBC × Z n50 of 7.2.3.1</source>
  <translation>Z = CBC × 7.2.3.1 の Z n50</translation></message>
<message><source>Z = P s l²/(fbc σa); Ashr = 0.0087 P s l/σa; tw ≥ 4 but on U-stiffeners</source>
  <translation>Z = P s l²/(fbc σa); Ashr = 0.0087 P s l/σa; U 型防撓材を除き tw ≥ 4</translation></message>
<message><source>Zone that the end conditions of a hold model disturb</source>
  <translation>貨物倉モデルの境界条件の影響を受ける範囲</translation></message>
<message><source>`arrangement` is 14.4.4, `line_specification` 14.4.4.4 and `plan` 14.4.1.4.

14.4.2.1 and 14.4.3.2 always apply. The statement says that MSC.1/Circ.1619 was considered.</source>
  <translation>`arrangement` は 14.4.4、`line_specification` は 14.4.4.4、`plan` は 14.4.1.4 です。14.4.2.1 と 14.4.3.2 は常に適用されます。宣言書には MSC.1/Circ.1619 を考慮したことを記載します。</translation></message>
<message><source>`frame.factors` gives the factors, and says whether M2, from the bending double bottom, may be 0.</source>
  <translation>係数と、二重底の曲げによる M2 を 0 としてよいかどうかは `frame.factors` で求めます。</translation></message>
<message><source>`lines` includes the springs. The wind area A1 is the larger side area of ballast and full deck cargo.

A line may be 7 % short if the total length is kept.</source>
  <translation>`lines` はスプリングラインを含みます。受風面積 A1 は、バラスト状態と甲板積貨物満載時の側面積の大きい方です。合計長さを保てば、個々の索は 7 % 短くできます。</translation></message>
<message><source>`towards_middle` is 0 at a support, and 1 midway between bottom supports or stringer and deck.</source>
  <translation>`towards_middle` は支持点で 0、船底の支持点の間またはストリンガと甲板の間の中央で 1 です。</translation></message>
<message><source>a beam fixed at the foot: M2 = S l² (2 P1 + 3 P2)/60 with a fixed top, S l² (7 P1 + 8 P2)/120 under a deck; from A26 the upper third takes 0.75 M2</source>
  <translation>下端固定の梁: 上端固定では M2 = S l² (2 P1 + 3 P2)/60、甲板で支持する場合 S l² (7 P1 + 8 P2)/120; A26 以降、上部の三分の一は 0.75 M2</translation></message>
<message><source>a continuous beam on rigid hull bearings, with its pintle on a spring</source>
  <translation>船体側のベアリングを剛支持、ピントルをばね支持とする連続梁</translation></message>
<message><source>a continuous beam, fixed at the inner bottom and pinned at the top; M and F are 1.1 × the greater end value of each tier</source>
  <translation>内底板で固定、上端で単純支持の連続梁; M と F は各層の両端の値の大きい方の 1.1 倍</translation></message>
<message><source>a face of its Source is broken; repair it.</source>
  <translation>Source の面が破損しています。修復してください。</translation></message>
<message><source>a fraction of σY, or of σY/√3 in shear; some are 5 % higher with a soft heel</source>
  <translation>σY（せん断では σY/√3）に対する一定の比; ソフトヒールでは一部を 5 % 割増し</translation></message>
<message><source>a joins the middles of the shorter pair of sides, b = A/a; triangle: l1 the longest median, l2 = A/l1, C = 0.4 l2/l1 + 0.6, a = l1 C, b = l2/C</source>
  <translation>a は短い方の対辺の中点間の距離、b = A/a; 三角形: l1 は最長の中線、l2 = A/l1, C = 0.4 l2/l1 + 0.6, a = l1 C, b = l2/C</translation></message>
<message><source>a stiffener or girder passes under the foot, or the deck is reinforced</source>
  <translation>台座の下に防撓材または桁部材があるか、甲板が補強されていること</translation></message>
<message><source>a_v is that of hatch_cover.cargo_load.</source>
  <translation>a_v は hatch_cover.cargo_load によります。</translation></message>
<message><source>a_z_m_s2 is the envelope acceleration. We lack CWDz (table 4.4.2-8); 1 applies the whole envelope.</source>
  <translation>a_z_m_s2 は包絡加速度です。CWDz（表 4.4.2-8）は収録しておらず、1 とすると包絡加速度の全量を用います。</translation></message>
<message><source>about the stiffener spacing</source>
  <translation>防撓材の心距程度</translation></message>
<message><source>accommodation</source>
  <translation>居住区</translation></message>
<message><source>aft</source>
  <translation>船尾側</translation></message>
<message><source>aft_end_x_m puts the stern at x = {x} m, where the model has a broad, flat bottom. Correct it: with the origin amidships, it is minus half the rule length.</source>
  <translation>aft_end_x_m によると船尾は x = {x} m ですが、モデルのその位置には幅の広い平らな船底があります。修正してください。原点が船体中央の場合は、規則長さの 1/2 に負号を付けた値です。</translation></message>
<message><source>ahead</source>
  <translation>前進</translation></message>
<message><source>and {count} more, in Show Results</source>
  <translation>ほか {count} 件（「結果を表示」を参照）</translation></message>
<message><source>and {count} more; --json lists all</source>
  <translation>ほか {count} 件（--json で全件を表示）</translation></message>
<message><source>and {count} more; see the report</source>
  <translation>ほか {count} 件（報告書を参照）</translation></message>
<message><source>any status</source>
  <translation>すべての判定</translation></message>
<message><source>area_forward_m2 must be less than area_m2.</source>
  <translation>area_forward_m2 は area_m2 より小さくしてください。</translation></message>
<message><source>area_mm2 must list areas above 0.</source>
  <translation>area_mm2 は 0 より大きい面積のリストにしてください。</translation></message>
<message><source>areas_cm2 must be above 0.</source>
  <translation>areas_cm2 は 0 より大きくしてください。</translation></message>
<message><source>as = 17.55 MY/(dk σY key); ak = 5 MY/(dk σY least)</source>
  <translation>as = 17.55 MY/(dk キーの σY); ak = 5 MY/(dk 最小の σY)</translation></message>
<message><source>as FreeCAD</source>
  <translation>FreeCAD と同じ</translation></message>
<message><source>as on page {number}: {found}</source>
  <translation>{number} ページと同じ: {found}</translation></message>
<message><source>astern</source>
  <translation>後進</translation></message>
<message><source>attached: the web or a collar is welded to at least one side of the passing stiffener.</source>
  <translation>attached: 貫通する防撓材の少なくとも片側に、ウェブまたはカラープレートが溶接されている場合。</translation></message>
<message><source>automatic</source>
  <translation>自動</translation></message>
<message><source>b = S min(1, 1.12/(1 + 1.75/k^1.6)), or 0.407 k S below k = 1; k = l/(S √3)</source>
  <translation>b = S min(1, 1.12/(1 + 1.75/k^1.6))、k = 1 未満では 0.407 k S; k = l/(S √3)</translation></message>
<message><source>b = min(200 l, s), halved at a free edge; at most 600 mm under 8 mm plating</source>
  <translation>b = min(200 l, s)、自由縁では半分; 板厚 8 mm 未満では 600 mm 以下</translation></message>
<message><source>b = min(distance at mid-length, 2 × least distance, B/2)</source>
  <translation>b = min(長さの中央での距離, 2 × 最小距離, B/2)</translation></message>
<message><source>b_m must not exceed half of breadth_m.</source>
  <translation>b_m は breadth_m の 1/2 以下にしてください。</translation></message>
<message><source>ballast</source>
  <translation>バラスト</translation></message>
<message><source>ballast_hold</source>
  <translation>バラスト兼用倉</translation></message>
<message><source>beam theory: fixed at both ends under 1 even, 2 triangular, 3 part-triangular, 4 trapezoidal load or 5 a force; a cantilever under 6 even load or 7 a tip force</source>
  <translation>梁理論: 両端固定で 1 等分布、2 三角形分布、3 部分三角形分布、4 台形分布、5 集中荷重; 片持梁で 6 等分布、7 先端集中荷重</translation></message>
<message><source>bearing</source>
  <translation>支持部</translation></message>
<message><source>behind_nozzle</source>
  <translation>ノズルの後方</translation></message>
<message><source>below the waterline Pctr + z/T (PWL − Pctr) ≥ −ρ g (T − z); above, PWL − 10 (z − T) ≥ 0</source>
  <translation>喫水線より下 Pctr + z/T (PWL − Pctr) ≥ −ρ g (T − z); 上 PWL − 10 (z − T) ≥ 0</translation></message>
<message><source>between the toes of the largest 1.5 : 1 triangles that fit in the brackets</source>
  <translation>ブラケットに内接する最大の 1.5 : 1 の三角形のトウの間</translation></message>
<message><source>bf ≥ 0.4 of the depth, where it is unsupported sideways for more than 3.0 m</source>
  <translation>横方向に支持されない長さが 3.0 m を超える場合、bf ≥ 深さの 0.4 倍</translation></message>
<message><source>bilge</source>
  <translation>ビルジ外板</translation></message>
<message><source>blade</source>
  <translation>舵板</translation></message>
<message><source>bollard</source>
  <translation>ボラード</translation></message>
<message><source>boss_or_heel</source>
  <translation>ボス部またはヒール部</translation></message>
<message><source>bottom</source>
  <translation>船底外板</translation></message>
<message><source>bottoms at mid-breadth; sides at the foot of the double side, with their real y at mid-height; before A25 y = 0.5 BDB + DDS (shell), −0.5 DDS (inner side)</source>
  <translation>船底は幅の中央; 船側は二重船側の下端で、y は高さの中央での実際の値; A25 より前は y = 0.5 BDB + DDS（外板）、−0.5 DDS（内殻板）</translation></message>
<message><source>bow draught &lt; 0.037 min(L, 230); fast ships PSL2, full ships of 150 m and more PSL3, others PSL1</source>
  <translation>船首喫水 &lt; 0.037 min(L, 230); 高速の船舶は PSL2、150 m 以上の肥大船は PSL3、その他は PSL1</translation></message>
<message><source>bow_flare_factor = (deck area − waterplane area, forward of 0.8 L)/(0.2 L × bow height).</source>
  <translation>bow_flare_factor = （0.8 L より前方の甲板面積 − 水線面積）/（0.2 L × 船首高さ）。</translation></message>
<message><source>bracket</source>
  <translation>ブラケット</translation></message>
<message><source>bulk</source>
  <translation>ばら積貨物</translation></message>
<message><source>bulk_carrier</source>
  <translation>ばら積貨物船</translation></message>
<message><source>bulkhead</source>
  <translation>隔壁</translation></message>
<message><source>by contents; cars and containers 0.95 − 0.35 × the share of the space that they fill</source>
  <translation>積載物による; 自動車とコンテナは 0.95 − 0.35 × 区画に占める割合</translation></message>
<message><source>by table up to EN = 2000; above, MBLsd = 0.1 A1 + 350 and n = 8.3×10⁻⁴ A1 + 4 or 6</source>
  <translation>EN = 2000 以下は表による; それを超えると MBLsd = 0.1 A1 + 350、n = 8.3×10⁻⁴ A1 + 4 または 6</translation></message>
<message><source>bytes</source>
  <translation>バイト数</translation></message>
<message><source>bytes once it is unpacked</source>
  <translation>展開後のバイト数</translation></message>
<message><source>bytes unpacked</source>
  <translation>展開後のバイト数</translation></message>
<message><source>car_carrier</source>
  <translation>自動車運搬船</translation></message>
<message><source>cargo_oil</source>
  <translation>貨物油</translation></message>
<message><source>cargo_temperature_c is above 100, where the rule has no formula; ask the Society.</source>
  <translation>cargo_temperature_c が 100 を超える場合の算式は規則にありません。船級協会に確認してください。</translation></message>
<message><source>cells</source>
  <translation>セル数</translation></message>
<message><source>cement_carrier</source>
  <translation>セメント運搬船</translation></message>
<message><source>centred</source>
  <translation>中央</translation></message>
<message><source>changed since the check</source>
  <translation>評価後に変更</translation></message>
<message><source>characters in one line</source>
  <translation>1 行の文字数</translation></message>
<message><source>chemical</source>
  <translation>ケミカル</translation></message>
<message><source>chi is 0.9 on the inner bottom and hopper of a bulk carrier.</source>
  <translation>chi は、ばら積貨物船の内底板とホッパで 0.9 です。</translation></message>
<message><source>chip_carrier</source>
  <translation>チップ運搬船</translation></message>
<message><source>chock</source>
  <translation>チョック</translation></message>
<message><source>clad</source>
  <translation>クラッド鋼</translation></message>
<message><source>classnk</source>
  <translation>ClassNK</translation></message>
<message><source>coaming</source>
  <translation>コーミング</translation></message>
<message><source>cone_mean_diameter_mm must lie between the cone's ends.</source>
  <translation>cone_mean_diameter_mm はコーンの両端の径の間にしてください。</translation></message>
<message><source>cone_small_diameter_mm must be less than cone_large_diameter_mm: a cone cannot widen.</source>
  <translation>cone_small_diameter_mm は cone_large_diameter_mm より小さくしてください。</translation></message>
<message><source>confirmed by the designer</source>
  <translation>設計者の確認による</translation></message>
<message><source>container_ship</source>
  <translation>コンテナ運搬船</translation></message>
<message><source>containers</source>
  <translation>コンテナ</translation></message>
<message><source>contents_kpa is the static and dynamic pressure of bulk, liquid or ballast.

From A25 the empty-hold patterns take at least hm2_wave_kpa, that of wave HM-2 at the centre of gravity.</source>
  <translation>contents_kpa は、ばら積貨物、液体またはバラストの静的及び動的圧力です。A25 以降、空倉のパターンでは、重心位置での HM-2 の変動圧 hm2_wave_kpa 以上とします。</translation></message>
<message><source>contract ≥ 2024-01-01, or no contract and keel ≥ 2024-07-01, or delivery ≥ 2027-01-01 (mooring) or 2028-01-01; rudders: contract ≥ 2024-07-01</source>
  <translation>建造契約 ≥ 2024-01-01、契約がなく起工 ≥ 2024-07-01、または引渡し ≥ 2027-01-01（係船）もしくは 2028-01-01; 舵: 建造契約 ≥ 2024-07-01</translation></message>
<message><source>contract_date is '{value}'; write it as 2026-03-02.</source>
  <translation>contract_date が「{value}」です。2026-03-02 の形式で入力してください。</translation></message>
<message><source>copies in one array</source>
  <translation>1 つの配列の複製数</translation></message>
<message><source>corrugation</source>
  <translation>波形隔壁</translation></message>
<message><source>coupling</source>
  <translation>カップリング</translation></message>
<message><source>coupling_height_m must be above the upper pintle on type A.</source>
  <translation>A 型では coupling_height_m を上部ピントルより上にしてください。</translation></message>
<message><source>coupling_height_m must be below the neck bearing.</source>
  <translation>coupling_height_m はネックベアリングより下にしてください。</translation></message>
<message><source>csr_t</source>
  <translation>CSR-T編</translation></message>
<message><source>cu and cl by the arrangement of cross ties</source>
  <translation>cu と cl はクロスタイの配置による</translation></message>
<message><source>deck</source>
  <translation>甲板</translation></message>
<message><source>delivery_date is before keel_date; correct one.</source>
  <translation>delivery_date が keel_date より前です。どちらかを修正してください。</translation></message>
<message><source>depth = 0.1, 0.125 or 0.2 × the bending span, by member</source>
  <translation>深さ = 部材に応じて曲げスパンの 0.1、0.125 または 0.2 倍</translation></message>
<message><source>depth = plating to the next parallel web stiffener − 0.5 hstf</source>
  <translation>深さ = 板から次の平行なウェブ防撓材までの距離 − 0.5 hstf</translation></message>
<message><source>depth_mm must not exceed web_width_mm.</source>
  <translation>depth_mm は web_width_mm 以下にしてください。</translation></message>
<message><source>derived</source>
  <translation>独自導出</translation></message>
<message><source>distance_m must not exceed half of tank_length_m.</source>
  <translation>distance_m は tank_length_m の 1/2 以下にしてください。</translation></message>
<message><source>double hull oil tankers of 150 m and more, contracted from 2006-04-01 and before 2015-07-01</source>
  <translation>長さ 150 m 以上の二重船殻油タンカーで、建造契約が 2006-04-01 以降、2015-07-01 より前のもの</translation></message>
<message><source>down</source>
  <translation>下側</translation></message>
<message><source>downwards FSCs CWDz aZe/g; sideways CSC3 WSC g sin θ × the member's share of the coils</source>
  <translation>下向き FSCs CWDz aZe/g; 横向き CSC3 WSC g sin θ × その部材が分担するコイルの割合</translation></message>
<message><source>dp = 0.35 √(B Kp); housing length ≥ dp over the sleeve; wall ≥ 0.25 dp</source>
  <translation>dp = 0.35 √(B Kp); ハウジングの長さ ≥ dp（スリーブ外径）; 厚さ ≥ 0.25 dp</translation></message>
<message><source>dry</source>
  <translation>乾燥区画</translation></message>
<message><source>each strip as a plate, with a free edge unless reinforced; Cτ of case 17, or else τ = τweb h/(h − h0)</source>
  <translation>各帯板を板として評価（補強がなければ自由辺をもつ）; Cτ はケース 17、それ以外は τ = τweb h/(h − h0)</translation></message>
<message><source>each wave's own mix of tilt, surge, sway, heave, roll, pitch and yaw, signed by phase and side</source>
  <translation>各設計波ごとの傾斜、サージ、スウェイ、ヒーブ、ロール、ピッチ、ヨーの組合せ。符号は位相と舷による</translation></message>
<message><source>edition {name}, for a contract of {date}</source>
  <translation>{name} 版（建造契約日 {date}）</translation></message>
<message><source>edition {name}, the latest held, as no contract date is given</source>
  <translation>{name} 版（建造契約日が未入力のため、収録している最新の版）</translation></message>
<message><source>empty</source>
  <translation>空倉</translation></message>
<message><source>end</source>
  <translation>終端</translation></message>
<message><source>every member, but for the exempt ones and the limits that a buckling check waives</source>
  <translation>すべての部材（適用除外の部材と、座屈評価により免除される制限を除く）</translation></message>
<message><source>face plate</source>
  <translation>面材</translation></message>
<message><source>fail</source>
  <translation>不適合</translation></message>
<message><source>fails</source>
  <translation>不適合</translation></message>
<message><source>far_end_m and far_side_m reach from the point to the tank's farther end and side.

The liquid is at least as dense as sea water.</source>
  <translation>far_end_m と far_side_m は、その点からタンクの遠い方の端部及び側部までの距離です。液体の密度は海水以上とします。</translation></message>
<message><source>fbc is 12 with both ends clamped, and otherwise 8.</source>
  <translation>fbc は両端固定で 12、その他は 8 です。</translation></message>
<message><source>fill</source>
  <translation>全体</translation></message>
<message><source>fish_tail</source>
  <translation>フィッシュテール</translation></message>
<message><source>fitting</source>
  <translation>係船金物</translation></message>
<message><source>fitting 1.15 MBLsd; winch 1.25 max(brake, 0.8 MBLsd); capstan and normal towing 1.25 F; resultant 2 P sin(θ/2)</source>
  <translation>金物 1.15 MBLsd; ウインチ 1.25 max(ブレーキ保持力, 0.8 MBLsd); キャプスタンと通常の曳航 1.25 F; 合力 2 P sin(θ/2)</translation></message>
<message><source>fixed</source>
  <translation>固定</translation></message>
<message><source>flat_side</source>
  <translation>フラットサイド</translation></message>
<message><source>fload and fbc by ship type; before A26 for full load and for multi-port, since for one of them</source>
  <translation>fload と fbc は船種による; A26 より前は満載と多港積みの両方、以降はその一方</translation></message>
<message><source>floor</source>
  <translation>フロア</translation></message>
<message><source>floors and wash_bulkheads leave nothing to carry shear across the wing tank.</source>
  <translation>この floors と wash_bulkheads では、ウイングタンクの横方向にせん断力を伝える部材がありません。</translation></message>
<message><source>forward</source>
  <translation>船首側</translation></message>
<message><source>frame over several decks</source>
  <translation>複数の甲板にわたるフレーム</translation></message>
<message><source>fresh_water</source>
  <translation>清水</translation></message>
<message><source>from 0.12 at V/√L = 1.0 to 0.29 at 1.5</source>
  <translation>V/√L = 1.0 で 0.12 から、1.5 で 0.29 まで</translation></message>
<message><source>from A26: 30° of static heel, collision, the waves AV and PCL, and contact with friction</source>
  <translation>A26 以降: 30° の静的横傾斜、衝突、等価設計波 AV 及び PCL、摩擦を伴う接触</translation></message>
<message><source>from the hull</source>
  <translation>船体から取得</translation></message>
<message><source>from the plating to the far end of the valve ≤ 450 mm, on each side</source>
  <translation>板から弁の先端まで、両側とも ≤ 450 mm</translation></message>
<message><source>fuel_oil</source>
  <translation>燃料油</translation></message>
<message><source>full load</source>
  <translation>満載状態</translation></message>
<message><source>gas_carrier</source>
  <translation>液化ガスばら積船</translation></message>
<message><source>general_cargo</source>
  <translation>一般貨物</translation></message>
<message><source>girder</source>
  <translation>ガーダ</translation></message>
<message><source>greatest_knm is less than least_knm; swap them.</source>
  <translation>greatest_knm が least_knm より小さくなっています。入れ替えてください。</translation></message>
<message><source>gudgeon_outer_diameter_mm must exceed the cone's mean diameter.</source>
  <translation>gudgeon_outer_diameter_mm はコーンの平均径より大きくしてください。</translation></message>
<message><source>heavy_deck_carrier</source>
  <translation>重量物甲板運搬船</translation></message>
<message><source>heeled to port</source>
  <translation>左舷に傾斜</translation></message>
<message><source>heeled to port, that row empty</source>
  <translation>左舷に傾斜、左舷側の列は空</translation></message>
<message><source>heeled to starboard</source>
  <translation>右舷に傾斜</translation></message>
<message><source>heeled to starboard, that row empty</source>
  <translation>右舷に傾斜、右舷側の列は空</translation></message>
<message><source>high_lift</source>
  <translation>高揚力舵</translation></message>
<message><source>hinged_watertight</source>
  <translation>ヒンジ式水密</translation></message>
<message><source>hogging</source>
  <translation>ホギング</translation></message>
<message><source>holding capacity &lt; MBLsd, or the brake is reliably adjustable</source>
  <translation>保持力 &lt; MBLsd、またはブレーキ力を確実に調整できること</translation></message>
<message><source>hollow</source>
  <translation>ホロー</translation></message>
<message><source>horizontal_flange</source>
  <translation>水平フランジ</translation></message>
<message><source>horn</source>
  <translation>ラダーホーン</translation></message>
<message><source>hull_girder_stress_mpa reaches 235/K, so no section modulus is enough; lower the stress.</source>
  <translation>hull_girder_stress_mpa が 235/K に達しており、どの断面係数でも不足します。応力を下げてください。</translation></message>
<message><source>hull_girder_stress_mpa reaches yield_mpa, so no thickness is enough; lower the stress.</source>
  <translation>hull_girder_stress_mpa が yield_mpa に達しており、どの板厚でも不足します。応力を下げてください。</translation></message>
<message><source>hydraulic_cone</source>
  <translation>油圧式コーン</translation></message>
<message><source>iacs</source>
  <translation>IACS</translation></message>
<message><source>impact assessment if b &gt; 0.56 B or l &gt; 0.13 L at any filling from 0.05 to 0.95 hmax</source>
  <translation>液位 0.05～0.95 hmax のいずれかで b &gt; 0.56 B または l &gt; 0.13 L の場合、衝撃評価を行う</translation></message>
<message><source>in ballast</source>
  <translation>バラスト状態</translation></message>
<message><source>in_tension</source>
  <translation>引張を受けるもの</translation></message>
<message><source>inner_bottom</source>
  <translation>内底板</translation></message>
<message><source>inner_deck</source>
  <translation>中間甲板</translation></message>
<message><source>inner_side</source>
  <translation>内殻板</translation></message>
<message><source>it ended with code {code}</source>
  <translation>終了コード {code}</translation></message>
<message><source>it has lost its Original. Set that, or delete it.</source>
  <translation>Original が失われています。設定し直すか、削除してください。</translation></message>
<message><source>it has lost its Source. Set that, or delete the plate.</source>
  <translation>Source が失われています。設定し直すか、板を削除してください。</translation></message>
<message><source>it has no plating at {axis} = {at:g} m; move it, or lower its count.</source>
  <translation>{axis} = {at:g} m に板がありません。移動するか、数を減らしてください。</translation></message>
<message><source>it has no profile; give one, such as HP200x10.</source>
  <translation>断面形状がありません。HP200x10 のように指定してください。</translation></message>
<message><source>it has no profile; give one, such as PIPE 300x12.</source>
  <translation>断面形状がありません。PIPE 300x12 のように指定してください。</translation></message>
<message><source>it has {count} members; split it into parts of {most} at most.</source>
  <translation>部材が {count} 個あります。{most} 個以下に分割してください。</translation></message>
<message><source>it is made from a face, so draw its openings and seams in that face.</source>
  <translation>面から作成した板です。開口とシームはその面に描いてください。</translation></message>
<message><source>it is no structural member. Make a Plate from it first.</source>
  <translation>構造部材ではありません。先に「板」を作成してください。</translation></message>
<message><source>it is swept along its own section line; give a sweep across that line.</source>
  <translation>断面線に沿ってスイープされています。断面線と交わる方向を指定してください。</translation></message>
<message><source>it left no whole results</source>
  <translation>完全な解析結果が出力されませんでした</translation></message>
<message><source>it needs two arms with an angle between them.</source>
  <translation>角度をなす 2 つの腕が必要です。</translation></message>
<message><source>it stands on no plate; choose one or more.</source>
  <translation>取付け板がありません。板を 1 枚以上選んでください。</translation></message>
<message><source>it stands on no plate; choose one.</source>
  <translation>取付け板がありません。板を選んでください。</translation></message>
<message><source>it would be repeated {count:g} times; give 1 to {most}.</source>
  <translation>繰り返しが {count:g} 回になります。1～{most} 回にしてください。</translation></message>
<message><source>its Source is a closed body; select only the faces to plate.</source>
  <translation>Source が閉じた立体です。板にする面だけを選択してください。</translation></message>
<message><source>its copies lie in one place; give a spacing.</source>
  <translation>複製が同じ位置に重なります。心距を指定してください。</translation></message>
<message><source>its copies lie in one place; give a step.</source>
  <translation>複製が同じ位置に重なります。間隔を指定してください。</translation></message>
<message><source>its corner radius does not fit between its points; give a smaller one.</source>
  <translation>隅部の半径が点の間に収まりません。半径を小さくしてください。</translation></message>
<message><source>its depth must be above zero.</source>
  <translation>深さは 0 より大きくしてください。</translation></message>
<message><source>its face plate must be a flat bar, such as FB200x15.</source>
  <translation>面材は FB200x15 のような平鋼にしてください。</translation></message>
<message><source>its flanges must be wider than zero and narrower than half the pitch.</source>
  <translation>フランジの幅は 0 より大きく、ピッチの 1/2 未満にしてください。</translation></message>
<message><source>its foot and its head are in one place.</source>
  <translation>下端と上端が同じ位置です。</translation></message>
<message><source>its openings cut through its web; make them smaller.</source>
  <translation>開口がウェブを分断しています。開口を小さくしてください。</translation></message>
<message><source>its openings leave nothing of it; make them smaller.</source>
  <translation>開口で板がなくなります。開口を小さくしてください。</translation></message>
<message><source>its openings need a width and a height above zero.</source>
  <translation>開口の幅と高さは 0 より大きくしてください。</translation></message>
<message><source>its original lies on the centreline, and needs no mirror image.</source>
  <translation>ミラー元は船体中心線上にあり、ミラーは不要です。</translation></message>
<message><source>its original stands on both sides already.</source>
  <translation>ミラー元はすでに両舷にあります。</translation></message>
<message><source>its outline must enclose an area and not cross itself.</source>
  <translation>外形は面積をもち、自己交差しないようにしてください。</translation></message>
<message><source>its outline needs three points or more.</source>
  <translation>外形には 3 点以上が必要です。</translation></message>
<message><source>its plate stands athwartships; choose the transverse or the vertical direction.</source>
  <translation>取付け板が横向きです。横方向または垂直方向を選んでください。</translation></message>
<message><source>its seams must run level or upright across it; clear them.</source>
  <translation>シームは板を水平または垂直に横切る必要があります。シームを消去してください。</translation></message>
<message><source>its section line needs two points or more, no two of them in one place.</source>
  <translation>断面線には、互いに異なる 2 点以上が必要です。</translation></message>
<message><source>its spacing must be above zero.</source>
  <translation>心距は 0 より大きくしてください。</translation></message>
<message><source>its thickness must be above zero.</source>
  <translation>板厚は 0 より大きくしてください。</translation></message>
<message><source>its web folds over itself; give a smaller depth.</source>
  <translation>ウェブが自己交差します。深さを小さくしてください。</translation></message>
<message><source>k12 must not exceed the root of k11 times k22.</source>
  <translation>k12 は k11 と k22 の積の平方根以下にしてください。</translation></message>
<message><source>keel</source>
  <translation>キール</translation></message>
<message><source>keyed_cone</source>
  <translation>キー付きコーン</translation></message>
<message><source>knots</source>
  <translation>ノット</translation></message>
<message><source>l15_m must not exceed centre_to_neck_m.</source>
  <translation>l15_m は centre_to_neck_m 以下にしてください。</translation></message>
<message><source>l20_m must be less than centre_to_neck_m.</source>
  <translation>l20_m は centre_to_neck_m より小さくしてください。</translation></message>
<message><source>least_distance_m must not exceed mid_distance_m.</source>
  <translation>least_distance_m は mid_distance_m 以下にしてください。</translation></message>
<message><source>length to the partial bulkhead and greatest breadth; before A25 the whole hold and the breadth at mid-hold</source>
  <translation>部分隔壁までの長さと最大幅; A25 より前は貨物倉の全長とその中央での幅</translation></message>
<message><source>length_m is L of Part A, where it differs. sister_ship: of one built to the former Part C.</source>
  <translation>length_m は、異なる場合の A編の L です。sister_ship: 旧 C編で建造された船舶の同型船。</translation></message>
<message><source>level over the middle half of the breadth, falling to the sides at ψ/2, holding M/ρC</source>
  <translation>幅の中央の半分は水平、船側へ ψ/2 で傾斜し、容積は M/ρC</translation></message>
<message><source>levels of nesting</source>
  <translation>入れ子の深さ</translation></message>
<message><source>lignum_vitae</source>
  <translation>リグナムバイタ</translation></message>
<message><source>limits_m must be two or more rising positions.</source>
  <translation>limits_m は昇順の 2 つ以上の位置にしてください。</translation></message>
<message><source>limits_m must lie within subdivision_length_m.</source>
  <translation>limits_m は subdivision_length_m の範囲内にしてください。</translation></message>
<message><source>lines</source>
  <translation>行数</translation></message>
<message><source>load_kn is the whole load on the half pitch; width_mm the greater of flange and web.</source>
  <translation>load_kn は半ピッチに作用する全荷重、width_mm はフランジとウェブの幅の大きい方です。</translation></message>
<message><source>loaded</source>
  <translation>積載</translation></message>
<message><source>loaded_fraction: from the lower end to the level of zero pressure, over the span.</source>
  <translation>loaded_fraction: 下端から圧力が 0 となる高さまでの距離の、スパンに対する比。</translation></message>
<message><source>loaded_length_m must not exceed span_m.</source>
  <translation>loaded_length_m は span_m 以下にしてください。</translation></message>
<message><source>long_side_mm is less than short_side_mm; swap them and choose the cases to suit.</source>
  <translation>long_side_mm が short_side_mm より小さくなっています。入れ替えて、対応するケースを選んでください。</translation></message>
<message><source>long_side_mm is less than short_side_mm; swap them.</source>
  <translation>long_side_mm が short_side_mm より小さくなっています。入れ替えてください。</translation></message>
<message><source>longitudinal</source>
  <translation>縦方向</translation></message>
<message><source>lower part alone</source>
  <translation>下部のみ</translation></message>
<message><source>lower_centre_m must lie below l10_m.</source>
  <translation>lower_centre_m は l10_m より下にしてください。</translation></message>
<message><source>lower_edge_z_m lies above the bulkhead.</source>
  <translation>lower_edge_z_m が隔壁より上にあります。</translation></message>
<message><source>lower_force_n is part of force_n, and cannot exceed it.</source>
  <translation>lower_force_n は force_n の一部であり、これを超えることはできません。</translation></message>
<message><source>lshr = l − s/2000, at least l/2</source>
  <translation>lshr = l − s/2000、ただし l/2 以上</translation></message>
<message><source>lubricating_oil</source>
  <translation>潤滑油</translation></message>
<message><source>machinery</source>
  <translation>機関区域</translation></message>
<message><source>max(mean, 0.9 × greatest) of the group's requirements</source>
  <translation>グループの要求値の max(平均値, 0.9 × 最大値)</translation></message>
<message><source>members</source>
  <translation>部材</translation></message>
<message><source>merged cells</source>
  <translation>結合セルの数</translation></message>
<message><source>mixed</source>
  <translation>混合型</translation></message>
<message><source>model must be a whole number from 1 to 7.</source>
  <translation>model は 1～7 の整数にしてください。</translation></message>
<message><source>mooring line</source>
  <translation>係船索</translation></message>
<message><source>multi-port</source>
  <translation>多港積み</translation></message>
<message><source>naca</source>
  <translation>NACA</translation></message>
<message><source>neck bearing</source>
  <translation>ネックベアリング</translation></message>
<message><source>neck_height_m must be above the blade on this type.</source>
  <translation>この型式では neck_height_m を舵板より上にしてください。</translation></message>
<message><source>neck_height_m must be above the centre of the blade.</source>
  <translation>neck_height_m は舵板の中心より上にしてください。</translation></message>
<message><source>negative shear</source>
  <translation>負のせん断力</translation></message>
<message><source>neutral_axis_m must lie between z_bottom_m and z_deck_m.</source>
  <translation>neutral_axis_m は z_bottom_m と z_deck_m の間にしてください。</translation></message>
<message><source>no</source>
  <translation>いいえ</translation></message>
<message><source>no stiffener falls on its plate; lower the first offset or the setbacks.</source>
  <translation>板の上に防撓材が 1 本も配置されません。最初のオフセットか端部の控えを小さくしてください。</translation></message>
<message><source>none</source>
  <translation>なし</translation></message>
<message><source>not checked</source>
  <translation>未評価</translation></message>
<message><source>not described</source>
  <translation>未設定</translation></message>
<message><source>not given</source>
  <translation>未入力</translation></message>
<message><source>not known</source>
  <translation>不明</translation></message>
<message><source>not required</source>
  <translation>要求なし</translation></message>
<message><source>numbers in one list</source>
  <translation>1 つのリストの数値の数</translation></message>
<message><source>objects</source>
  <translation>オブジェクト数</translation></message>
<message><source>one seal above the deepest waterline; two if the top of the trunk is below it</source>
  <translation>最大喫水線より上にシールを 1 つ; トランク上端がそれより下なら 2 つ</translation></message>
<message><source>one up for attachments of 150 mm or less; one down on flat bars or near a flange's edge</source>
  <translation>150 mm 以下の取付け物では 1 等級上げる; 平鋼上またはフランジの縁の近くでは 1 等級下げる</translation></message>
<message><source>one_sniped</source>
  <translation>一端スニップ</translation></message>
<message><source>open</source>
  <translation>開放</translation></message>
<message><source>opening</source>
  <translation>開口</translation></message>
<message><source>opening_depth_m must be less than web_depth_m.</source>
  <translation>opening_depth_m は web_depth_m より小さくしてください。</translation></message>
<message><source>opening_depth_mm must be less than web_depth_mm.</source>
  <translation>opening_depth_mm は web_depth_mm より小さくしてください。</translation></message>
<message><source>opening_height_mm must be less than web_height_mm.</source>
  <translation>opening_height_mm は web_height_mm より小さくしてください。</translation></message>
<message><source>openings_mm must be less than web_height_mm.</source>
  <translation>openings_mm は web_height_mm より小さくしてください。</translation></message>
<message><source>optional</source>
  <translation>任意</translation></message>
<message><source>ore_carrier</source>
  <translation>鉱石運搬船</translation></message>
<message><source>other</source>
  <translation>その他</translation></message>
<message><source>other_fibre</source>
  <translation>その他の繊維ロープ</translation></message>
<message><source>outline must go once round the blade, in m from its bottom, as in: 1 0; 1 5; -2 5; -2 0</source>
  <translation>outline は舵板を一周する点列とし、下端からの m で指定してください。例: 1 0; 1 5; -2 5; -2 0</translation></message>
<message><source>outside_jet</source>
  <translation>プロペラ後流の外</translation></message>
<message><source>p1 = 0.4 B d0/(dm² l); with oil injection, from 2024-07-01, also p2 = 6 B la/(l² dm) × 10³</source>
  <translation>p1 = 0.4 B d0/(dm² l); 油圧押込みでは 2024-07-01 以降、p2 = 6 B la/(l² dm) × 10³ も考慮</translation></message>
<message><source>part</source>
  <translation>構成部材</translation></message>
<message><source>part_c</source>
  <translation>C編</translation></message>
<message><source>parts</source>
  <translation>部品数</translation></message>
<message><source>pass</source>
  <translation>適合</translation></message>
<message><source>pieces in one curve</source>
  <translation>1 本の曲線の区間数</translation></message>
<message><source>pillar</source>
  <translation>ピラー</translation></message>
<message><source>pintle</source>
  <translation>ピントル</translation></message>
<message><source>pintle_diameter_mm must lie between pintle_small_diameter_mm and pintle_housing_diameter_mm.</source>
  <translation>pintle_diameter_mm は pintle_small_diameter_mm と pintle_housing_diameter_mm の間にしてください。</translation></message>
<message><source>pintle_height_m and recess_forward_m cut too much out of the blade.</source>
  <translation>pintle_height_m と recess_forward_m による舵板の切欠きが大きすぎます。</translation></message>
<message><source>pintle_height_m must be below neck_height_m.</source>
  <translation>pintle_height_m は neck_height_m より下にしてください。</translation></message>
<message><source>plate</source>
  <translation>板</translation></message>
<message><source>points in one curve or surface</source>
  <translation>1 つの曲線または曲面の点数</translation></message>
<message><source>polyamide</source>
  <translation>ポリアミド</translation></message>
<message><source>port</source>
  <translation>左舷側</translation></message>
<message><source>position 1: 3.5 g, rising forward of 0.75 L; position 2: 2.6 g; less on ships up to 100 m</source>
  <translation>位置 1: 3.5 g、0.75 L より前方で増加; 位置 2: 2.6 g; 長さ 100 m 以下の船舶では軽減</translation></message>
<message><source>position_fraction runs along the freeboard length, 0 aft to 1 forward.

A raised cover lies a standard superstructure height above the lowest deck of its position. A reduced
freeboard is less than that of type B.</source>
  <translation>position_fraction は乾舷用長さに沿う位置で、船尾が 0、船首が 1 です。高い位置のカバーとは、その位置の最下層の甲板より船楼の標準高さだけ上にあるものです。減少乾舷とは B 型より小さい乾舷です。</translation></message>
<message><source>position_fraction runs along the freeboard length, 0 aft to 1 forward. Tiers are a deckhouse's.</source>
  <translation>position_fraction は乾舷用長さに沿う位置で、船尾が 0、船首が 1 です。層は甲板室の層です。</translation></message>
<message><source>positions_m holds the x of every watertight bulkhead.</source>
  <translation>positions_m はすべての水密隔壁の x です。</translation></message>
<message><source>positive shear</source>
  <translation>正のせん断力</translation></message>
<message><source>pressure_upper_kpa must be 0 where loaded_length_m is less than span_m.</source>
  <translation>loaded_length_m が span_m より小さい場合、pressure_upper_kpa は 0 にしてください。</translation></message>
<message><source>previous_b_m must not exceed b_m.</source>
  <translation>previous_b_m は b_m 以下にしてください。</translation></message>
<message><source>radius_mm is too large for the opening.</source>
  <translation>radius_mm が開口に対して大きすぎます。</translation></message>
<message><source>ranges_mpa must be above 0.</source>
  <translation>ranges_mpa は 0 より大きくしてください。</translation></message>
<message><source>reefer</source>
  <translation>冷凍運搬船</translation></message>
<message><source>regular panel: σx from a fitted parabola, σy and ψy from a fitted line; otherwise means by area</source>
  <translation>規則的なパネル: σx は放物線近似、σy と ψy は直線近似; その他は面積による加重平均</translation></message>
<message><source>required</source>
  <translation>必要</translation></message>
<message><source>ro_ro</source>
  <translation>ロールオン・ロールオフ船</translation></message>
<message><source>roll_radius_m and gm_m give a roll period of 50 s or more; check both.</source>
  <translation>roll_radius_m と gm_m によるロール周期が 50 s 以上になります。両方を確認してください。</translation></message>
<message><source>rolled</source>
  <translation>圧延鋼材</translation></message>
<message><source>roller</source>
  <translation>ローラ</translation></message>
<message><source>root face ≤ 3 mm, with ultrasonic testing</source>
  <translation>ルート面 ≤ 3 mm、超音波探傷試験を行う</translation></message>
<message><source>rows</source>
  <translation>行数</translation></message>
<message><source>rudder</source>
  <translation>舵</translation></message>
<message><source>rule_length_m is too short for the motion formulas, which are meant for 90 m and more.</source>
  <translation>rule_length_m が短すぎます。船体運動の算式の対象は 90 m 以上です。</translation></message>
<message><source>s ≤ max(bf C √(Af/(Af + Aw/3) × 235/σY), 3 or 4 m); C = 0.022, or 0.033 if one-sided</source>
  <translation>s ≤ max(bf C √(Af/(Af + Aw/3) × 235/σY), 3 または 4 m); C = 0.022、片側フランジでは 0.033</translation></message>
<message><source>sagging</source>
  <translation>サギング</translation></message>
<message><source>secondary</source>
  <translation>二次資料</translation></message>
<message><source>short_side_mm is the spacing of the web's stiffeners, or its depth where that is less.</source>
  <translation>short_side_mm は、ウェブ防撓材の心距とウェブの深さの小さい方です。</translation></message>
<message><source>short_side_mm must not exceed long_side_mm.</source>
  <translation>short_side_mm は long_side_mm 以下にしてください。</translation></message>
<message><source>si = 0 if the waterline covers the lower edge of an opening that lets flooding spread</source>
  <translation>浸水が拡大する開口の下縁が水没する場合 si = 0</translation></message>
<message><source>side</source>
  <translation>船側外板</translation></message>
<message><source>side door</source>
  <translation>サイドドア</translation></message>
<message><source>sill ≥ subdivision draught, and ≥ load line + 0.230 m + sheer unless four measures are taken</source>
  <translation>下縁 ≥ 区画喫水、かつ 4 つの措置を講じない限り ≥ 満載喫水線 + 0.230 m + シヤー</translation></message>
<message><source>single side: S1, with hopper S2; double side: D1 with a hatch over 0.7 B, D2 with a narrower one, D3 with none, D4 with a centreline bulkhead too</source>
  <translation>単船側: S1、ホッパ付きは S2; 二重船側: 倉口が 0.7 B を超えれば D1、それ以下は D2、倉口なしは D3、さらに中心線隔壁があれば D4</translation></message>
<message><source>single_plate</source>
  <translation>単板</translation></message>
<message><source>sl4a and sl4b load floors and girders, sl4c longitudinals.

The crossing spacing is that of the floors; for sl4b, that of the members which cross this one.</source>
  <translation>sl4a と sl4b はフロアとガーダに、sl4c は縦通防撓材に作用させます。直交部材の心距はフロアの心距で、sl4b ではこの部材と交差する部材の心距です。</translation></message>
<message><source>slope_deg is the plate's, from the horizontal. overhead: the deck, a topside tank or an upper stool.</source>
  <translation>slope_deg は板の水平からの角度です。overhead: 甲板、トップサイドタンクまたは上部スツール。</translation></message>
<message><source>sniped</source>
  <translation>スニップ</translation></message>
<message><source>sole piece</source>
  <translation>シューピース</translation></message>
<message><source>solid_top_to_section_m must not exceed solid_top_to_bottom_m.</source>
  <translation>solid_top_to_section_m は solid_top_to_bottom_m 以下にしてください。</translation></message>
<message><source>spacing_mm is too large for primary_spacing_m.</source>
  <translation>spacing_mm が primary_spacing_m に対して大きすぎます。</translation></message>
<message><source>spacing_mm must not exceed panel_length_m.</source>
  <translation>spacing_mm は panel_length_m 以下にしてください。</translation></message>
<message><source>span_mm is less than the spacing: the rule does not check a stiffener on a panel's short edge.</source>
  <translation>span_mm が心距より小さくなっています。パネル短辺の防撓材は規則の評価対象外です。</translation></message>
<message><source>spans_m and spacings_m must be above 0.</source>
  <translation>spans_m と spacings_m は 0 より大きくしてください。</translation></message>
<message><source>standing in for {clause}</source>
  <translation>{clause!s} の代用</translation></message>
<message><source>starboard</source>
  <translation>右舷側</translation></message>
<message><source>steel_or_bronze</source>
  <translation>鋼または青銅</translation></message>
<message><source>steel_wire</source>
  <translation>ワイヤロープ</translation></message>
<message><source>stern_frame</source>
  <translation>船尾材</translation></message>
<message><source>stiffen the edge if l &gt; 75 t</source>
  <translation>l &gt; 75 t の場合は縁を防撓する</translation></message>
<message><source>stiffener</source>
  <translation>防撓材</translation></message>
<message><source>stiffener_height_mm must be less than depth_mm.</source>
  <translation>stiffener_height_mm は depth_mm より小さくしてください。</translation></message>
<message><source>stock</source>
  <translation>舵頭材</translation></message>
<message><source>stool_height_m must be less than span_m, which includes it.</source>
  <translation>stool_height_m は、それを含む span_m より小さくしてください。</translation></message>
<message><source>stress_share is the greatest normal stress in the top plating over the permissible one.</source>
  <translation>stress_share は、頂板の最大直応力の許容応力に対する比です。</translation></message>
<message><source>superstructure: without a part in longitudinal strength, and not its pillars.</source>
  <translation>superstructure: 縦強度に寄与しない船楼で、そのピラーを除きます。</translation></message>
<message><source>synthetic</source>
  <translation>合成材料</translation></message>
<message><source>t = 0.094 (L − 43) + 0.009 b; at boss and heel t = 0.105 (L − 47) + 0.011 b</source>
  <translation>t = 0.094 (L − 43) + 0.009 b; ボス部とヒール部 t = 0.105 (L − 47) + 0.011 b</translation></message>
<message><source>t is the thickness of the inner bottom.</source>
  <translation>t は内底板の板厚です。</translation></message>
<message><source>t net = a + b L, or b √L, with a and b by member</source>
  <translation>t net = a + b L または b √L（a と b は部材による）</translation></message>
<message><source>t net = a + b L2, or b √L2, with a and b by member and region; L2 = min(L, 300)</source>
  <translation>t net = a + b L2 または b √L2（a と b は部材と区域による）; L2 = min(L, 300)</translation></message>
<message><source>t ≥ 8 mm, or 22 mm for lignum vitae; at a pintle also t ≥ 0.01 √B</source>
  <translation>t ≥ 8 mm、リグナムバイタは 22 mm; ピントルではさらに t ≥ 0.01 √B</translation></message>
<message><source>t ≥ d/C √(σY/235); C = 70 with an edge stiffener, else 20 d/l + 16</source>
  <translation>t ≥ d/C √(σY/235); 縁に防撓材があれば C = 70、なければ 20 d/l + 16</translation></message>
<message><source>t ≥ s/C √(σY/235); C = 100 on the hull envelope and tank boundaries, else 125</source>
  <translation>t ≥ s/C √(σY/235); 船体外殻とタンク境界で C = 100、その他は 125</translation></message>
<message><source>table {number}</source>
  <translation>表 {number}</translation></message>
<message><source>tanker</source>
  <translation>タンカー</translation></message>
<message><source>tc = (tc1 + tc2, rounded up to 0.5 mm) + 0.5; at least 2.0 except on stiffeners</source>
  <translation>tc = (tc1 + tc2 を 0.5 mm 単位に切上げ) + 0.5; 防撓材を除き 2.0 以上</translation></message>
<message><source>tc1 from the table, by the space on this face and the member's place in it</source>
  <translation>tc1 は、この面の区画とその中の部材の位置に応じて表による</translation></message>
<message><source>tensile_mpa is below yield_mpa; correct one.</source>
  <translation>tensile_mpa が yield_mpa より小さくなっています。どちらかを修正してください。</translation></message>
<message><source>the lists are nested too deeply</source>
  <translation>リストの入れ子が深すぎます</translation></message>
<message><source>the plate has no face that looks {side}; choose {one} or {other}.</source>
  <translation>この板には{side!s}を向く面がありません。{one!s}または{other!s}を選んでください。</translation></message>
<message><source>the points of its outline are not in one plane; move them, or make it from a face.</source>
  <translation>外形の点が同一平面上にありません。点を移動するか、面から作成してください。</translation></message>
<message><source>the signing date; of the amendment that added the ship; of its own contract if an option is exercised after more than a year; of the revised contract if the type is changed</source>
  <translation>契約の署名日; 追加された船舶はその変更契約の日; 1 年を過ぎて行使したオプション船はその契約の日; 船種を変更した場合は改訂契約の日</translation></message>
<message><source>the span ends where member and bracket are 1.5 hw deep; side frames before A26, 2 hw</source>
  <translation>スパンの端は、部材とブラケットの深さの和が 1.5 hw となる位置; A26 より前のサイドフレームは 2 hw</translation></message>
<message><source>the thinner t1, over b = l1 + l2 (t1/t2)^1.5</source>
  <translation>薄い方の板厚 t1、幅 b = l1 + l2 (t1/t2)^1.5</translation></message>
<message><source>to 15 mm double fillet, leg 0.6 t + 2; to 20 mm a bevel, root face &lt; t/3; above, double bevel</source>
  <translation>15 mm 以下は両面すみ肉（脚長 0.6 t + 2）; 20 mm 以下は片面開先（ルート面 &lt; t/3）; それを超えると両面開先</translation></message>
<message><source>toe_distance_m must not exceed bending_span_m.</source>
  <translation>toe_distance_m は bending_span_m 以下にしてください。</translation></message>
<message><source>top: t = 0.0158 Fp s √(P/(0.95 σY)), at least 0.01 s and 6; webs 0.0065 s, skirts 0.0085 s; at least 5</source>
  <translation>頂板: t = 0.0158 Fp s √(P/(0.95 σY))、0.01 s 以上かつ 6 以上; ウェブ 0.0065 s、側板 0.0085 s; 5 以上</translation></message>
<message><source>top_forward_m and bottom_forward_m must be less than their chords.</source>
  <translation>top_forward_m と bottom_forward_m はそれぞれのコード長より小さくしてください。</translation></message>
<message><source>transverse</source>
  <translation>横方向</translation></message>
<message><source>tren = t as built − owner's extra − twas − 0.5</source>
  <translation>tren = 建造時の板厚 − 船主要求の増厚 − twas − 0.5</translation></message>
<message><source>trim by the stern ≤ 0.015 L; propeller immersed; heavy ballast no lighter forward than normal</source>
  <translation>船尾トリム ≤ 0.015 L; プロペラは没水; ヘビーバラストの船首喫水は通常バラスト以上</translation></message>
<message><source>tripping</source>
  <translation>トリッピングブラケット</translation></message>
<message><source>trunk</source>
  <translation>ラダートランク</translation></message>
<message><source>trunk_diameter_mm and trunk_wall_mm leave no room for the stock.</source>
  <translation>この trunk_diameter_mm と trunk_wall_mm では舵頭材が入りません。</translation></message>
<message><source>tw net = max(3.0 + 0.015 L2, 0.4 t of the plate); L2 = min(L, 300)</source>
  <translation>tw net = max(3.0 + 0.015 L2, 取付け板の 0.4 t); L2 = min(L, 300)</translation></message>
<message><source>twas = the two sides, rounded up to 0.5 mm, at least 1.5; tcorr = twas + 0.5</source>
  <translation>twas = 両面の和を 0.5 mm 単位に切上げ（1.5 以上）; tcorr = twas + 0.5</translation></message>
<message><source>two bulkheads closer than 0.7 √L count as one</source>
  <translation>間隔が 0.7 √L 未満の 2 枚の隔壁は 1 枚と数える</translation></message>
<message><source>unconfirmed</source>
  <translation>未確認</translation></message>
<message><source>up</source>
  <translation>上側</translation></message>
<message><source>up to {limit}</source>
  <translation>{limit} 以下</translation></message>
<message><source>upper bearing</source>
  <translation>上部ベアリング</translation></message>
<message><source>upper pintle</source>
  <translation>上部ピントル</translation></message>
<message><source>upper_bearing_m must be less than lower_bearing_m.</source>
  <translation>upper_bearing_m は lower_bearing_m より小さくしてください。</translation></message>
<message><source>upper_centre_m must lie between l10_m and the top of the blade.</source>
  <translation>upper_centre_m は l10_m と舵の上端の間にしてください。</translation></message>
<message><source>upper_height_m must be above the blade, the neck bearing and the coupling.</source>
  <translation>upper_height_m は舵板、ネックベアリング及びカップリングより上にしてください。</translation></message>
<message><source>upright</source>
  <translation>直立</translation></message>
<message><source>upright, port row empty</source>
  <translation>直立、左舷側の列は空</translation></message>
<message><source>upright, starboard row empty</source>
  <translation>直立、右舷側の列は空</translation></message>
<message><source>user</source>
  <translation>ユーザー</translation></message>
<message><source>v = vw √(MBL*/MBLsd); MBL* ≥ (21/vw)² MBLsd, or 1275 kN</source>
  <translation>v = vw √(MBL*/MBLsd); MBL* ≥ (21/vw)² MBLsd または 1275 kN</translation></message>
<message><source>valve</source>
  <translation>弁</translation></message>
<message><source>various</source>
  <translation>複数の値</translation></message>
<message><source>vehicles</source>
  <translation>車両</translation></message>
<message><source>vertical</source>
  <translation>垂直方向</translation></message>
<message><source>vertical_flange</source>
  <translation>垂直フランジ</translation></message>
<message><source>void</source>
  <translation>空所</translation></message>
<message><source>wastage_mm and owner_extra_mm leave nothing of as_built_mm.</source>
  <translation>wastage_mm と owner_extra_mm を差し引くと as_built_mm が残りません。</translation></message>
<message><source>watertight</source>
  <translation>水密</translation></message>
<message><source>weathertight</source>
  <translation>風雨密</translation></message>
<message><source>web</source>
  <translation>ウェブ</translation></message>
<message><source>web stiffener max(0.38, 0.6 σwc/σperm); shear connection 0.38, or alone max(0.44, 0.6 τw/τperm)</source>
  <translation>ウェブ防撓材 max(0.38, 0.6 σwc/σperm); せん断結合 0.38、単独の場合 max(0.44, 0.6 τw/τperm)</translation></message>
<message><source>web_supported is false at a lower end with no brackets under the webs.</source>
  <translation>ウェブの下にブラケットがない下端では web_supported を false とします。</translation></message>
<message><source>white_metal</source>
  <translation>ホワイトメタル</translation></message>
<message><source>whole blade</source>
  <translation>舵全体</translation></message>
<message><source>width_mm is the spacing of longitudinals or, with web_stiffener_spacing_mm, the depth of the web.</source>
  <translation>width_mm は縦通防撓材の心距です。web_stiffener_spacing_mm を指定した場合はウェブの深さです。</translation></message>
<message><source>winch</source>
  <translation>ウインチ</translation></message>
<message><source>x = {x} m is outside the model. Choose an x from {aft} to {fore} m.</source>
  <translation>x = {x} m はモデルの範囲外です。{aft}～{fore} m の x を選んでください。</translation></message>
<message><source>x of frame 0</source>
  <translation>フレーム 0 の x</translation></message>
<message><source>x y z, one point to a line</source>
  <translation>x y z（1 行に 1 点）</translation></message>
<message><source>x, y, z: the stock's axis at the blade's bottom. Heights count from there.</source>
  <translation>x, y, z は舵板下端での舵頭材の軸の位置です。高さはそこから測ります。</translation></message>
<message><source>x_m and y_m must each hold two different positions.</source>
  <translation>x_m と y_m にはそれぞれ異なる 2 つの位置が必要です。</translation></message>
<message><source>x_m must lie forward of 0.45 of rule_length_m.</source>
  <translation>x_m は rule_length_m の 0.45 倍より前方にしてください。</translation></message>
<message><source>x_m runs from the aft end of the rule length.</source>
  <translation>x_m は規則長さの後端から測ります。</translation></message>
<message><source>x_m runs from the aft end of the rule length. breadth_share is the coaming's breadth over the deck's.

A high freeboard exceeds the tabular one by a standard superstructure height.</source>
  <translation>x_m は規則長さの後端から測ります。breadth_share は、甲板の幅に対するコーミングの幅の比です。

高い乾舷とは、表定乾舷を船楼の標準高さ以上に上回るものをいいます。</translation></message>
<message><source>x_mm and y_mm must outline a panel of three or more corners.</source>
  <translation>x_mm と y_mm は 3 つ以上の頂点をもつパネルの外形にしてください。</translation></message>
<message><source>y, m (seen from aft; port is to the left)</source>
  <translation>y (m)（船尾から見た図。左が左舷）</translation></message>
<message><source>years</source>
  <translation>年</translation></message>
<message><source>yes</source>
  <translation>はい</translation></message>
<message><source>yield_mpa is above 355, where the rule has no formula for clad steel; ask the Society.</source>
  <translation>yield_mpa が 355 を超えるクラッド鋼の算式は規則にありません。船級協会に確認してください。</translation></message>
<message><source>yield_mpa is below 200, the least allowed in a rudder; use a stronger steel.</source>
  <translation>yield_mpa が舵の材料の下限 200 を下回っています。強度の高い鋼材を用いてください。</translation></message>
<message><source>your value</source>
  <translation>ユーザー指定値</translation></message>
<message><source>zG = 0.25 B/CB (ballast 0.20); general cargo: GM = T/2 + B²/(T CB) (3 CW − 1)/24 − zG; otherwise GM and Kxx are shares of B</source>
  <translation>zG = 0.25 B/CB（バラスト状態 0.20）; 一般貨物船: GM = T/2 + B²/(T CB) (3 CW − 1)/24 − zG; その他の GM と Kxx は B に対する一定の比</translation></message>
<message><source>zST = the highest that applies of air pipe, ztop + 2.4, vapour head and bulkhead deck</source>
  <translation>zST = 空気管、ztop + 2.4、蒸気圧の水頭、隔壁甲板のうち該当するものの最大値</translation></message>
<message><source>z_flooded_m is the deepest damaged waterline, or else the freeboard deck at side.</source>
  <translation>z_flooded_m は損傷時の最大喫水線、なければ船側における乾舷甲板の高さです。</translation></message>
<message><source>{case}: {space}</source>
  <translation>{case!s}: {space}</translation></message>
<message><source>{clause} / UR S35 method</source>
  <translation>{clause!s} / UR S35 の手法</translation></message>
<message><source>{clause}; basis {basis}</source>
  <translation>{clause!s}、根拠: {basis!s}</translation></message>
<message><source>{count} dangling references point to items that are missing from the file ({kinds}). The parts are built from their own contours.</source>
  <translation>ファイルにない項目への参照が {count} 件あります（{kinds}）。部品はそれぞれの輪郭から作成しています。</translation></message>
<message><source>{count} members are checked with a ship file's size, and not as drawn: {labels}. Redraw them, or clear GivenSizes in the ship particulars.</source>
  <translation>{count} 個の部材は、作図した寸法ではなく船舶ファイルの寸法で評価しています: {labels}。作図し直すか、主要目の GivenSizes を消去してください。</translation></message>
<message><source>{count} members have no usable material. Enter a yield stress below, or give their grades in Member Settings.</source>
  <translation>{count} 個の部材に有効な材料がありません。下に降伏応力を入力するか、「部材の設定」でグレードを指定してください。</translation></message>
<message><source>{count} objects</source>
  <translation>{count} 個のオブジェクト</translation></message>
<message><source>{count} of the {total} verdicts rest on a stand-in: a formula or a load that was not read in a ClassNK text. Confirm those against the rule book. Basis is that of the formula; load basis is the weakest of what is fed to it, corrosion additions included.</source>
  <translation>判定 {total} 件のうち {count} 件は代用、すなわち ClassNK の文書で確認していない算式または荷重に基づいています。これらは規則の原文で確認してください。「根拠」は算式の根拠、「荷重の根拠」は腐食予備厚を含む入力値のうち最も弱い根拠です。</translation></message>
<message><source>{count} parts could not be built and are listed as unrecognised.</source>
  <translation>{count} 個の部品を作成できなかったため、認識できないものとして記載しています。</translation></message>
<message><source>{count} rarer ones are not listed here. The JSON report has them all.</source>
  <translation>件数の少ない {count} 件は省略しています。JSON の報告書にはすべて含まれます。</translation></message>
<message><source>{first} and {count} more</source>
  <translation>{first} ほか {count} 件</translation></message>
<message><source>{holds} holds of {hold:.1f} m do not fit in {length:g} m. Give fewer or shorter ones.</source>
  <translation>長さ {hold:.1f} m の貨物倉 {holds} 倉は {length:g} m に収まりません。数を減らすか短くしてください。</translation></message>
<message><source>{hold} {pattern}, {bending}</source>
  <translation>{hold} {pattern!s}、{bending!s}</translation></message>
<message><source>{hole} in {part}</source>
  <translation>{hole} in {part}</translation></message>
<message><source>{key} is given twice. Remove one.</source>
  <translation>{key} が重複しています。一方を削除してください。</translation></message>
<message><source>{label} crosses the centreline, so its mirror image would overlap it; end it there.</source>
  <translation>{label} は船体中心線をまたぐため、ミラーと重なります。中心線で止めてください。</translation></message>
<message><source>{label} has no length; correct or delete it.</source>
  <translation>{label} に長さがありません。修正するか削除してください。</translation></message>
<message><source>{label} has no such face or line. Select another.</source>
  <translation>{label} にその面や線はありません。別のものを選択してください。</translation></message>
<message><source>{label} has no thickness. Set its Thickness property.</source>
  <translation>{label} に板厚がありません。Thickness プロパティを設定してください。</translation></message>
<message><source>{label} has no yield stress. Give it a steel grade.</source>
  <translation>{label} に降伏応力がありません。鋼材のグレードを設定してください。</translation></message>
<message><source>{label} is not checked: {reason}</source>
  <translation>{label} は未評価です: {reason!s}</translation></message>
<message><source>{label} is stainless. Give it cargo_temperature_c.</source>
  <translation>{label} はステンレス鋼です。cargo_temperature_c を入力してください。</translation></message>
<message><source>{label} mirrored</source>
  <translation>{label}（ミラー）</translation></message>
<message><source>{label} stands on itself. Choose other plating for it.</source>
  <translation>{label} が自分自身に取り付けられています。別の板を選んでください。</translation></message>
<message><source>{label}: each side of the box must end beyond its start.</source>
  <translation>{label}: 直方体の各辺は、終点を始点より大きくしてください。</translation></message>
<message><source>{label}: give one spacing for each frame where it changes.</source>
  <translation>{label}: 心距が変わるフレームごとに心距を 1 つ入力してください。</translation></message>
<message><source>{label}: its line must be one chain of edges. Join them.</source>
  <translation>{label}: 線は一続きのエッジである必要があります。つないでください。</translation></message>
<message><source>{label}: its outline must be plane and not cross itself.</source>
  <translation>{label}: 外形は平面上にあり、自己交差しないようにしてください。</translation></message>
<message><source>{label}: the property {name} holds {value}, which cannot be read. Clear it, or enter it again in its dialog; a date is written as 2026-03-02.</source>
  <translation>{label}: プロパティ {name} の値 {value} を読み取れません。消去するか、ダイアログで入力し直してください。日付は 2026-03-02 の形式です。</translation></message>
<message><source>{label}: the thickness is {value:g} mm. Give a value from {least:g} to {most:g} mm.</source>
  <translation>{label}: 板厚が {value:g} mm です。{least:g}～{most:g} mm の値を入力してください。</translation></message>
<message><source>{label}: {name} cannot be read. Clear it.</source>
  <translation>{label}: {name} を読み取れません。消去してください。</translation></message>
<message><source>{left_out} Check them, and set covers_confirmed in the ship's particulars.</source>
  <translation>{left_out!s} これらを確認のうえ、主要目の covers_confirmed を設定してください。</translation></message>
<message><source>{lesser} ({low:g}) is above {greater} ({high:g}). Correct one of them.</source>
  <translation>{lesser!s}（{low:g}）が{greater!s}（{high:g}）を超えています。どちらかを修正してください。</translation></message>
<message><source>{lesser} ({low:g}) is far too small for {greater} ({high:g}). Correct one of them.</source>
  <translation>{lesser!s}（{low:g}）が{greater!s}（{high:g}）に対して小さすぎます。どちらかを修正してください。</translation></message>
<message><source>{low} to {high}</source>
  <translation>{low}～{high}</translation></message>
<message><source>{member} has {side} on one side, and several spaces have that name. Rename them.</source>
  <translation>{member} の片側は {side} ですが、その名前の区画が複数あります。名前を変更してください。</translation></message>
<message><source>{member} has {side} on one side, and there is no such space. Use sea, weather, dry or a space's name.</source>
  <translation>{member} の片側に {side} が指定されていますが、その区画はありません。sea、weather、dry または区画名を指定してください。</translation></message>
<message><source>{minimum} mm net</source>
  <translation>ネット {minimum} mm</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} ほか {count} 件</translation></message>
<message><source>{names} must be lists of one length.</source>
  <translation>{names} は同じ長さのリストにしてください。</translation></message>
<message><source>{name} has a point that is not a number. Repair or remove it.</source>
  <translation>{name} に数値でない点があります。修復するか削除してください。</translation></message>
<message><source>{name} has no key '{key}'.</source>
  <translation>{name} にキー「{key}」はありません。</translation></message>
<message><source>{name} has rows of different lengths; give equal ones.</source>
  <translation>{name} の行の長さが揃っていません。同じ長さにしてください。</translation></message>
<message><source>{name} is '{value}'; choose from {options}.</source>
  <translation>{name} が「{value}」です。{options} から選んでください。</translation></message>
<message><source>{name} is above 1; it is the least stress over the greatest compression.</source>
  <translation>{name} が 1 を超えています。この値は最大圧縮応力に対する最小応力の比です。</translation></message>
<message><source>{name} is before signed_date.</source>
  <translation>{name} が signed_date より前です。</translation></message>
<message><source>{name} is given twice. Give it once.</source>
  <translation>{name} が重複しています。1 回だけ指定してください。</translation></message>
<message><source>{name} is missing from the Python of {python}. docs/install.md has the pip command.</source>
  <translation>{python} の Python に {name} がありません。pip のコマンドは docs/install.md にあります。</translation></message>
<message><source>{name} is missing. Give a number.</source>
  <translation>{name} がありません。数値を入力してください。</translation></message>
<message><source>{name} is no date; write it as 2026-03-02.</source>
  <translation>{name} は日付ではありません。2026-03-02 の形式で入力してください。</translation></message>
<message><source>{name} is {value}; give a finite number{bounds}.</source>
  <translation>{name} が {value} です。有限の数値{bounds} を指定してください。</translation></message>
<message><source>{name} must be a list of numbers.</source>
  <translation>{name} には数値のリストを指定してください。</translation></message>
<message><source>{name} must be a list of one or more tables.</source>
  <translation>{name} には 1 つ以上のテーブルのリストを指定してください。</translation></message>
<message><source>{name} must be a number, not {value}.</source>
  <translation>{name} には {value} ではなく数値を指定してください。</translation></message>
<message><source>{name} must be a whole number.</source>
  <translation>{name} は整数にしてください。</translation></message>
<message><source>{name} must be one number, not a list.</source>
  <translation>{name} はリストではなく 1 つの数値にしてください。</translation></message>
<message><source>{name} must be one of {cases}.</source>
  <translation>{name} は {cases} のいずれかにしてください。</translation></message>
<message><source>{name} must be one table.</source>
  <translation>{name} は 1 つのテーブルにしてください。</translation></message>
<message><source>{name} must be true or false.</source>
  <translation>{name} には true または false を指定してください。</translation></message>
<message><source>{name}: no element lies on a plate of the model. Check its units and its origin.</source>
  <translation>{name}: モデルの板の上にある要素がありません。単位と原点を確認してください。</translation></message>
<message><source>{name}: {count} elements lie on no member, and are not assessed.</source>
  <translation>{name}: {count} 個の要素がどの部材上にもないため、評価していません。</translation></message>
<message><source>{path} cannot be read: {cause}.</source>
  <translation>{path} を読み込めません: {cause}。</translation></message>
<message><source>{path} cannot be started: {cause}.</source>
  <translation>{path} を起動できません: {cause}。</translation></message>
<message><source>{path} cannot be written ({cause}). Choose another place.</source>
  <translation>{path} に書き込めません（{cause}）。別の場所を選んでください。</translation></message>
<message><source>{path} cannot be written: {cause}. Close it in other programs, or choose another place.</source>
  <translation>{path} に書き込めません: {cause}。他のプログラムで閉じるか、別の場所を選んでください。</translation></message>
<message><source>{path} has no plates, stiffeners or pillars, so there is nothing to check.</source>
  <translation>{path} には板、防撓材、ピラーがなく、評価するものがありません。</translation></message>
<message><source>{path} is a folder. Give the name of a file.</source>
  <translation>{path} はフォルダです。ファイル名を指定してください。</translation></message>
<message><source>{path} is an input, and is never changed. Give another name.</source>
  <translation>{path} は入力ファイルのため変更できません。別の名前を指定してください。</translation></message>
<message><source>{path} is empty, damaged or of another format. Save it again.</source>
  <translation>{path} は空か、破損しているか、形式が異なります。保存し直してください。</translation></message>
<message><source>{path} is larger than {limit} MB. Split it.</source>
  <translation>{path} が {limit} MB を超えています。分割してください。</translation></message>
<message><source>{path} is not valid JSON: {cause}.</source>
  <translation>{path} は正しい JSON ではありません: {cause}。</translation></message>
<message><source>{path} is write-protected. Choose another place.</source>
  <translation>{path} は書き込み禁止です。別の場所を選んでください。</translation></message>
<message><source>{path} must hold a list of cases. Put them between [ and ].</source>
  <translation>{path} にはケースのリストが必要です。[ と ] で囲んでください。</translation></message>
<message><source>{path}, case {number}: {cause}</source>
  <translation>{path}、ケース {number}: {cause!s}</translation></message>
<message><source>{path}: a document's name must end in .FCStd.</source>
  <translation>{path}: ドキュメントの拡張子は .FCStd にしてください。</translation></message>
<message><source>{path}: a model is saved as .FCStd. Give it that ending.</source>
  <translation>{path}: モデルは .FCStd で保存します。拡張子を .FCStd にしてください。</translation></message>
<message><source>{path}: a table is written as .xlsx or .csv. Give it that ending.</source>
  <translation>{path}: 表は .xlsx または .csv で書き出します。拡張子をどちらかにしてください。</translation></message>
<message><source>{path}: end a report's name in .html, .pdf, .xlsx, .csv or .json.</source>
  <translation>{path}: 報告書の拡張子は .html、.pdf、.xlsx、.csv、.json のいずれかにしてください。</translation></message>
<message><source>{path}: its folder does not exist. Create it, or choose another.</source>
  <translation>{path}: フォルダがありません。作成するか、別のフォルダを選んでください。</translation></message>
<message><source>{path}: not a known kind of model. Give .FCStd, OCX (.3docx, .xml), STEP or IGES.</source>
  <translation>{path}: 対応していない形式です。.FCStd、OCX（.3docx、.xml）、STEP または IGES を指定してください。</translation></message>
<message><source>{path}: say which stress is positive, tension or compression.</source>
  <translation>{path}: 引張と圧縮のどちらが正かを指定してください。</translation></message>
<message><source>{path}: there is no such file. Check its name and folder.</source>
  <translation>{path}: ファイルがありません。ファイル名とフォルダを確認してください。</translation></message>
<message><source>{path}: {cause}</source>
  <translation>{path}: {cause}</translation></message>
<message><source>{pattern}, free ends</source>
  <translation>{pattern!s}、端部自由</translation></message>
<message><source>{place} gives '{name}' another value. Keep one of the two.</source>
  <translation>{place!s} で「{name}」に別の値が指定されています。どちらか一方にしてください。</translation></message>
<message><source>{place}: '{name}' is a bar; its thickness is in its profile.</source>
  <translation>{place!s}: 「{name}」は形材です。板厚は断面形状で指定します。</translation></message>
<message><source>{place}: '{name}' is a plate, and takes no profile.</source>
  <translation>{place!s}: 「{name}」は板のため、断面形状は指定できません。</translation></message>
<message><source>{place}: It is too large for the free memory. Split it.</source>
  <translation>{place}: 空きメモリに対して大きすぎます。分割してください。</translation></message>
<message><source>{place}: no member is named '{name}'.</source>
  <translation>{place!s}: 「{name}」という部材はありません。</translation></message>
<message><source>{place}: {message}</source>
  <translation>{place}: {message!s}</translation></message>
<message><source>{rule} has no input '{name}'.</source>
  <translation>{rule} に入力「{name}」はありません。</translation></message>
<message><source>{rule} has no value '{name}' to replace.</source>
  <translation>{rule} には置き換えられる値「{name}」がありません。</translation></message>
<message><source>{rule} needs {names}.</source>
  <translation>{rule} には {names} が必要です。</translation></message>
<message><source>{sentence} Concerns: {labels}.</source>
  <translation>{sentence!s}対象: {labels}。</translation></message>
<message><source>{sheet} row {number}</source>
  <translation>{sheet} {number} 行目</translation></message>
<message><source>{shown} of {total} checks</source>
  <translation>{total} 件中 {shown} 件</translation></message>
<message><source>{size} no longer fails, but some checks still lack data.</source>
  <translation>{size} で不適合はなくなりますが、データ不足で未評価の項目が残ります。</translation></message>
<message><source>{size} passes, at {utilisation}.</source>
  <translation>{size} で適合します（使用係数 {utilisation}）。</translation></message>
<message><source>{source}; stands in for {clause}</source>
  <translation>{source!s}、{clause!s} の代用</translation></message>
<message><source>{space} is of model {model}.</source>
  <translation>{space} の評価モデルは {model} です。</translation></message>
<message><source>{stowage}, static</source>
  <translation>{stowage!s}、静的</translation></message>
<message><source>{tag} does not have three coordinates.</source>
  <translation>{tag} の座標が 3 成分ではありません。</translation></message>
<message><source>{tag} gives no positive {name}.</source>
  <translation>{tag} に正の {name} がありません。</translation></message>
<message><source>{tag} gives no {name}.</source>
  <translation>{tag} に {name} がありません。</translation></message>
<message><source>{tag} has a weight that is not positive.</source>
  <translation>{tag} に正でない重みがあります。</translation></message>
<message><source>{tag} has too few points.</source>
  <translation>{tag} の点が足りません。</translation></message>
<message><source>{tag} holds no curve with a length.</source>
  <translation>{tag} に長さのある曲線がありません。</translation></message>
<message><source>{title}, {unit}</source>
  <translation>{title!s} ({unit})</translation></message>
<message><source>{title}: {required} is needed, and {offered} is available.</source>
  <translation>{title!s}: 要求値 {required} に対し、実際値は {offered} です。</translation></message>
<message><source>{value:g} is not a whole number. Give one.</source>
  <translation>{value:g} は整数ではありません。整数を入力してください。</translation></message>
<message><source>{value:g} is not from {least:g} to {most:g}. Check the sign and the unit.</source>
  <translation>{value:g} は {least:g}～{most:g} の範囲外です。符号と単位を確認してください。</translation></message>
<message><source>{value} (the user's)</source>
  <translation>{value!s}（ユーザー指定値）</translation></message>
<message><source>|σHG| or √3 |τHG| &lt; 235/(K γ2); γ2 = 1.24 and 1.13 at sea, 1.46 and 1.22 in harbour</source>
  <translation>|σHG| または √3 |τHG| &lt; 235/(K γ2); γ2 は航海中 1.24 と 1.13、港内 1.46 と 1.22</translation></message>
<message><source>Δσ = max(fR fmean Δσi), × 0.72 along the weld; fmean = 0.8 + 0.2 σcor/(2 Δσi), from 0.6 to 1</source>
  <translation>Δσ = max(fR fmean Δσi)、溶接線方向では × 0.72; fmean = 0.8 + 0.2 σcor/(2 Δσi)（0.6～1）</translation></message>
<message><source>δ ≤ 0.0056 lg under the weather load</source>
  <translation>波浪荷重に対して δ ≤ 0.0056 lg</translation></message>
<message><source>η = (X^e − B (X Y)^(e/2) + Y^e + T^e)^(1/e), and without X or Y; X = σx/(Cx σY), Y = σy/(Cy σY), T = √3 |τ|/(Cτ σY), e = 2/βp^0.25</source>
  <translation>η = (X^e − B (X Y)^(e/2) + Y^e + T^e)^(1/e)、及び X または Y を除いた式; X = σx/(Cx σY), Y = σy/(Cy σY), T = √3 |τ|/(Cτ σY), e = 2/βp^0.25</translation></message>
<message><source>η = 1/γ, where X^1.25 − 0.5 X Y + Y^1.25 + T² = 1, but no more than for the panel unrolled flat</source>
  <translation>η = 1/γ、γ は X^1.25 − 0.5 X Y + Y^1.25 + T² = 1 による。ただし平板に展開した場合の値以下</translation></message>
<message><source>η = 1/γ, where γ σa + (M0(γ) + M1 + M2(γ))/Z + σw(γ) = σY, at the flange and at the plate; overall η = 1/γGEB</source>
  <translation>η = 1/γ、γ はフランジ側と板側で γ σa + (M0(γ) + M1 + M2(γ))/Z + σw(γ) = σY による; 全体座屈 η = 1/γGEB</translation></message>
<message><source>η = 1/γ, where γ σa + (M0(γ) + M1 + M2(γ))/Z + σw(γ) = σY, at the flange and at the plate; overall η = 1/γGEB; s = b1 + b2, σw = 0</source>
  <translation>η = 1/γ、γ はフランジ側と板側で γ σa + (M0(γ) + M1 + M2(γ))/Z + σw(γ) = σY による; 全体座屈 η = 1/γGEB; s = b1 + b2, σw = 0</translation></message>
<message><source>η = σ/σcr; σE = π² E fend I/(A l²) × 10⁻⁴; σcr = σE, or σY (1 − σY/(4 σE)) above σY/2</source>
  <translation>η = σ/σcr; σE = π² E fend I/(A l²) × 10⁻⁴; σcr = σE、σY/2 を超える場合は σY (1 − σY/(4 σE))</translation></message>
<message><source>η ≤ 1.0 from half the depth up, 0.9 below</source>
  <translation>深さの 1/2 以上で η ≤ 1.0、それより下で 0.9</translation></message>
<message><source>η ≤ 1.0 from half the depth up, 0.9 below; 0.95 in shear</source>
  <translation>深さの 1/2 以上で η ≤ 1.0、それより下で 0.9; せん断では 0.95</translation></message>
<message><source>η ≤ 1.0 under static and dynamic loads, 0.8 under static ones</source>
  <translation>静的及び動的荷重で η ≤ 1.0、静的荷重で 0.8</translation></message>
<message><source>ρC = M/Vfull; at least 1.0 except on general cargo ships from A25</source>
  <translation>ρC = M/Vfull; A25 以降の一般貨物船を除き 1.0 以上</translation></message>
<message><source>σ = B2 l/Z ≤ 80/max(K, 0.7); √(σ² + 3τ²) ≤ 0.35 σY; r ≥ max(0.1 dl/KT, 60 or 30)</source>
  <translation>σ = B2 l/Z ≤ 80/max(K, 0.7); √(σ² + 3τ²) ≤ 0.35 σY; r ≥ max(0.1 dl/KT, 60 または 30)</translation></message>
<message><source>σ = min(σCR1, σCR2, σCR3 or σCR4)</source>
  <translation>σ = min(σCR1, σCR2, σCR3 または σCR4)</translation></message>
<message><source>σ = |MS + MWV|/Z ≤ 175/K; in harbour |MS|/Z ≤ 149/K</source>
  <translation>σ = |MS + MWV|/Z ≤ 175/K; 港内 |MS|/Z ≤ 149/K</translation></message>
<message><source>σ ≤ 110/K, τ ≤ 50/K, σe ≤ 120/K; at the recess for a horn pintle 75, 50 and 100</source>
  <translation>σ ≤ 110/K, τ ≤ 50/K, σe ≤ 120/K; ホーンのピントル用切欠き部では 75、50、100</translation></message>
<message><source>σ ≤ σY, τ ≤ 0.6 σY on net scantlings; from finite elements, von Mises ≤ σY</source>
  <translation>ネット寸法で σ ≤ σY, τ ≤ 0.6 σY; 有限要素解析では等価応力 ≤ σY</translation></message>
<message><source>σBM = |MV (z − zn)/Iy| + |MH y/Iz|; HF: MV = MS + MWV; RP: MV = MS + 0.35 MWV with 0.35 MWH, or MWH alone; test: MS; flooded: MS + 0.8 MWV</source>
  <translation>σBM = |MV (z − zn)/Iy| + |MH y/Iz|; HF: MV = MS + MWV; RP: MV = MS + 0.35 MWV と 0.35 MWH、または MWH のみ; 水圧試験: MS; 浸水: MS + 0.8 MWV</translation></message>
<message><source>σBM on the n50 section, as a magnitude. Run it in hogging and in sagging.</source>
  <translation>n50 の横断面での σBM の絶対値です。ホギングとサギングの両方で計算します。</translation></message>
<message><source>σHF = 190/K f |z − zn|/|zD or zB − zn|; RP, BP: max(β σHF + 0.35 CMH |y|, CMH |y|); CMH = min(118/Bx2, 5.9), β = (0.35 MW + MS)/(MW + MS)</source>
  <translation>σHF = 190/K f |z − zn|/|zD または zB − zn|; RP, BP: max(β σHF + 0.35 CMH |y|, CMH |y|); CMH = min(118/Bx2, 5.9), β = (0.35 MW + MS)/(MW + MS)</translation></message>
<message><source>σvm ≤ 235/K under static and dynamic loads, 0.8 of that under static ones</source>
  <translation>静的及び動的荷重で σvm ≤ 235/K、静的荷重ではその 0.8 倍</translation></message>
<message><source>σvm/σY ≤ 1.0, 0.9 or 0.8; × 0.8 for static loads; × 0.9 at corrugations without a lower stool</source>
  <translation>σvm/σY ≤ 1.0、0.9 または 0.8; 静的荷重では × 0.8; 下部スツールのない波形隔壁では × 0.9</translation></message>
<message><source>τ = |QS + QWV| qv/t × 10³ ≤ 110/K; in harbour, without waves, ≤ 102/K</source>
  <translation>τ = |QS + QWV| qv/t × 10³ ≤ 110/K; 港内（波浪なし）≤ 102/K</translation></message>
<message><source>… ({count} in all)</source>
  <translation>…（全 {count} 件）</translation></message>
</context>
<context><name>Rules_AssessStresses</name>
<message><source>Assess Own Stresses</source>
  <translation>外部の解析結果を評価</translation></message>
<message><source>Judges the selected FEM shell result, or a table of element stresses</source>
  <translation>選択した FEM のシェル解析結果、または要素応力の表を評価します</translation></message>
</context>
<context><name>Rules_Bracket</name>
<message><source>Bracket</source>
  <translation>ブラケット</translation></message>
<message><source>Puts a bracket between two selected faces</source>
  <translation>選択した 2 面の間にブラケットを配置します</translation></message>
</context>
<context><name>Rules_Calculator</name>
<message><source>Clause Calculator</source>
  <translation>規則算式の計算</translation></message>
<message><source>Works out any clause, with its editions side by side</source>
  <translation>任意の規定を計算し、版ごとの結果を並べて表示します</translation></message>
</context>
<context><name>Rules_Check</name>
<message><source>Check</source>
  <translation>評価</translation></message>
<message><source>Checks every member against the class rules</source>
  <translation>すべての部材を船級規則で評価します</translation></message>
</context>
<context><name>Rules_Compare</name>
<message><source>Compare Editions</source>
  <translation>版を比較</translation></message>
<message><source>Shows what changes between two contract dates</source>
  <translation>2 つの建造契約日の間で変わる点を表示します</translation></message>
</context>
<context><name>Rules_Corrugation</name>
<message><source>Corrugated Bulkhead</source>
  <translation>波形隔壁</translation></message>
<message><source>Fills the selected face or outline with corrugations</source>
  <translation>選択した面または外形に波形を配置します</translation></message>
</context>
<context><name>Rules_DirectStrength</name>
<message><source>Analyses the hatch covers and holds of the selection, or all, with CalculiX</source>
  <translation>選択した（またはすべての）ハッチカバーと貨物倉を CalculiX で解析します</translation></message>
<message><source>Direct Strength</source>
  <translation>直接強度計算</translation></message>
</context>
<context><name>Rules_Export</name>
<message><source>Export Report</source>
  <translation>報告書を出力</translation></message>
<message><source>Writes the results of the model as it is now to a file</source>
  <translation>現在のモデルの評価結果をファイルに書き出します</translation></message>
</context>
<context><name>Rules_ExportStillWater</name>
<message><source>Export Still-Water Table</source>
  <translation>静水中許容値の表を出力</translation></message>
<message><source>Writes the still-water limits, for editing</source>
  <translation>静水中許容値を編集用に書き出します</translation></message>
</context>
<context><name>Rules_ExportTable</name>
<message><source>Export Scantling Table</source>
  <translation>部材寸法表を出力</translation></message>
<message><source>Writes every thickness, profile and grade, for editing</source>
  <translation>すべての板厚、断面形状、グレードを編集用に書き出します</translation></message>
</context>
<context><name>Rules_FindSpaces</name>
<message><source>Find Spaces</source>
  <translation>区画を検出</translation></message>
<message><source>Finds what the plating encloses, and asks what it holds</source>
  <translation>板で囲まれた区画を検出し、その積載物を設定します</translation></message>
</context>
<context><name>Rules_Fitting</name>
<message><source>Add Mooring Fitting</source>
  <translation>係船金物を追加</translation></message>
<message><source>Adds a bollard, chock or roller at the picked point on deck</source>
  <translation>甲板上の指定した点にボラード、チョックまたはローラを追加します</translation></message>
</context>
<context><name>Rules_FrameTable</name>
<message><source>Frame Table</source>
  <translation>フレーム表</translation></message>
<message><source>Sets the frame spacing, for positions and expressions</source>
  <translation>位置の指定や式に使うフレーム心距を設定します</translation></message>
</context>
<context><name>Rules_Gauging</name>
<message><source>Import Gauged Thicknesses</source>
  <translation>計測板厚をインポート</translation></message>
<message><source>Reads a table of gauged thicknesses, and checks for renewal</source>
  <translation>計測板厚の表を読み込み、切替の要否を評価します</translation></message>
</context>
<context><name>Rules_Girder</name>
<message><source>Girder</source>
  <translation>桁部材</translation></message>
<message><source>Puts a girder or stringer on the selected plates</source>
  <translation>選択した板にガーダまたはストリンガを配置します</translation></message>
</context>
<context><name>Rules_HullForm</name>
<message><source>Hull Form</source>
  <translation>船型</translation></message>
<message><source>Takes the form coefficients from the selected hull</source>
  <translation>選択した船体から肥せき係数を求めます</translation></message>
</context>
<context><name>Rules_HullSection</name>
<message><source>Draws the hull girder's section, with its properties</source>
  <translation>船体横断面とその断面特性を表示します</translation></message>
<message><source>Hull Section</source>
  <translation>船体横断面</translation></message>
</context>
<context><name>Rules_ImportTable</name>
<message><source>Import Table</source>
  <translation>表をインポート</translation></message>
<message><source>Takes scantlings or still-water limits from CSV or Excel</source>
  <translation>CSV または Excel から部材寸法や静水中許容値を取り込みます</translation></message>
</context>
<context><name>Rules_Live</name>
<message><source>Checks again after each edit, while you work on</source>
  <translation>作業を続けながら、編集のたびに再評価します</translation></message>
<message><source>Live Checking</source>
  <translation>自動評価</translation></message>
</context>
<context><name>Rules_MemberSettings</name>
<message><source>Member Settings</source>
  <translation>部材の設定</translation></message>
<message><source>Sets grade, role, span and more on the selection</source>
  <translation>選択した部材のグレード、役割、スパンなどを設定します</translation></message>
</context>
<context><name>Rules_MeshSelection</name>
<message><source>Makes a FEM analysis of the selected members as net shells, for your own loads</source>
  <translation>独自の荷重で解析できるよう、選択した部材をネット板厚のシェル要素とする FEM 解析を作成します</translation></message>
<message><source>Mesh Selection</source>
  <translation>選択部材のメッシュ作成</translation></message>
</context>
<context><name>Rules_Midship</name>
<message><source>Builds and checks a whole cargo block from the particulars</source>
  <translation>主要目から貨物区域のブロック全体を作成して評価します</translation></message>
<message><source>Midship Wizard</source>
  <translation>船体中央部ウィザード</translation></message>
</context>
<context><name>Rules_Mirror</name>
<message><source>Mirror</source>
  <translation>ミラー</translation></message>
<message><source>Mirrors the selected members about the centreline</source>
  <translation>選択した部材を船体中心線についてミラーします</translation></message>
</context>
<context><name>Rules_Mooring</name>
<message><source>Edits the tonnage, equipment number and design breaking load</source>
  <translation>総トン数、艤装数及び設計切断荷重を編集します</translation></message>
<message><source>Mooring Data</source>
  <translation>係船データ</translation></message>
</context>
<context><name>Rules_MooringLine</name>
<message><source>Add Mooring Line</source>
  <translation>係船索を追加</translation></message>
<message><source>Adds mooring lines at the picked point</source>
  <translation>指定した点に係船索を追加します</translation></message>
</context>
<context><name>Rules_Opening</name>
<message><source>Add Flooding Opening</source>
  <translation>浸水開口を追加</translation></message>
<message><source>Adds an opening to check against the damaged waterline</source>
  <translation>損傷時の水線と比較する開口を追加します</translation></message>
</context>
<context><name>Rules_Particulars</name>
<message><source>Edits the ship's dimensions, dates and still-water loads</source>
  <translation>船の主要寸法、日付、静水中荷重を編集します</translation></message>
<message><source>Ship Particulars</source>
  <translation>主要目</translation></message>
</context>
<context><name>Rules_Pillar</name>
<message><source>Pillar</source>
  <translation>ピラー</translation></message>
<message><source>Stands a pillar between two picked points</source>
  <translation>指定した 2 点の間にピラーを立てます</translation></message>
</context>
<context><name>Rules_Plate</name>
<message><source>Makes a plate from the selected faces, sketch, line or points</source>
  <translation>選択した面、スケッチ、線または点から板を作成します</translation></message>
<message><source>Plate</source>
  <translation>板</translation></message>
</context>
<context><name>Rules_Results</name>
<message><source>Show Results</source>
  <translation>結果を表示</translation></message>
<message><source>Shows the last check as a table and in the 3D view</source>
  <translation>直前の評価結果を表と 3D ビューに表示します</translation></message>
</context>
<context><name>Rules_Rudder</name>
<message><source>Add Rudder</source>
  <translation>舵を追加</translation></message>
<message><source>Adds a rudder, from its sizes or from the selected blade</source>
  <translation>寸法または選択した舵板から舵を追加します</translation></message>
</context>
<context><name>Rules_SideDoor</name>
<message><source>Add Side Door</source>
  <translation>サイドドアを追加</translation></message>
<message><source>Adds a side or stern door with its sill at the picked point</source>
  <translation>指定した点を下縁とするサイドドアまたはスターンドアを追加します</translation></message>
</context>
<context><name>Rules_Size</name>
<message><source>Finds the lightest sizes that pass, for the selection or else for the whole ship</source>
  <translation>選択した部材（未選択なら船体全体）について、適合する最軽量の寸法を求めます</translation></message>
<message><source>Size Selection</source>
  <translation>選択した部材の寸法決定</translation></message>
</context>
<context><name>Rules_SizeUp</name>
<message><source>Cures the failures, and makes nothing lighter</source>
  <translation>不適合を解消します。寸法を小さくすることはありません</translation></message>
<message><source>Size Failing Members</source>
  <translation>不適合部材の寸法決定</translation></message>
</context>
<context><name>Rules_Space</name>
<message><source>Add Space</source>
  <translation>区画を追加</translation></message>
<message><source>Adds a tank or hold from the selected solid, or from a box</source>
  <translation>選択したソリッドまたは直方体から、タンクや貨物倉を追加します</translation></message>
</context>
<context><name>Rules_Spreadsheet</name>
<message><source>Adds a spreadsheet with each member's worst result</source>
  <translation>各部材の最も厳しい結果を示すスプレッドシートを追加します</translation></message>
<message><source>Results as Spreadsheet</source>
  <translation>結果をスプレッドシートに出力</translation></message>
</context>
<context><name>Rules_Stiffeners</name>
<message><source>Puts a run of stiffeners on each selected plate</source>
  <translation>選択した各板に防撓材を並べて配置します</translation></message>
<message><source>Stiffeners</source>
  <translation>防撓材</translation></message>
</context>
<context><name>Rules_Valve</name>
<message><source>Add Bulkhead Valve</source>
  <translation>隔壁弁を追加</translation></message>
<message><source>Adds a valve that counts as part of a bulkhead or deck</source>
  <translation>隔壁または甲板の一部とみなす弁を追加します</translation></message>
</context>
<context><name>Rules_WebFrame</name>
<message><source>Puts web frames across the selected plates</source>
  <translation>選択した板を横切るウェブフレームを配置します</translation></message>
<message><source>Web Frame</source>
  <translation>ウェブフレーム</translation></message>
</context>
<context><name>Rules_Winch</name>
<message><source>Add Winch</source>
  <translation>ウインチを追加</translation></message>
<message><source>Adds a winch or capstan at the picked point on deck</source>
  <translation>甲板上の指定した点にウインチまたはキャプスタンを追加します</translation></message>
</context>
<context><name>Workbench</name>
<message><source>Checks hull structure against ClassNK rules</source>
  <translation>船体構造を ClassNK の規則で評価します</translation></message>
<message><source>Direct Strength</source>
  <translation>直接強度計算</translation></message>
<message><source>Outfit</source>
  <translation>艤装</translation></message>
<message><source>Ship Modelling</source>
  <translation>船体モデリング</translation></message>
<message><source>Ship Rules</source>
  <translation>Ship Rules</translation></message>
<message><source>Ship Tools</source>
  <translation>船体ツール</translation></message>
<message><source>Sizing</source>
  <translation>寸法決定</translation></message>
<message><source>Tables</source>
  <translation>表</translation></message>
</context>
</TS>
