// The blocks are made in techfile/reports/document. report.html.j2 shows the same ones.
#let report = json(bytes(sys.inputs.report))
#let has-chapters = report.at("has_chapters", default: false)  // as a technical file has: its documents, which bring their own numbers
#let navy = rgb("#1f3a5f")
#let rule = 0.4pt + rgb("#c8cdd3")
#let tones = (
  good: (rgb("#d5edd5"), rgb("#14501e"), rgb("#2e7d4f")),
  fair: (rgb("#e2eef8"), navy, rgb("#7fa6cf")),
  warning: (rgb("#ffefb8"), rgb("#5f4500"), rgb("#d9a400")),
  bad: (rgb("#f8d0ce"), rgb("#8a1410"), rgb("#b3261e")),
  plain: (white, black, navy),
)
#let small(body, fill: rgb("#56616e")) = text(size: 7.5pt, fill: fill, body)
#let page-number() = {
  let counters = (page: counter(page).display(), pages: str(counter(page).final().first()))
  for (index, piece) in report.page_number.enumerate() { if calc.odd(index) { counters.at(piece) } else { piece } }
}

#let chapter() = if has-chapters {
  let begun = query(heading.where(level: 1, outlined: true)).filter(each => each.location().page() <= here().page())
  if begun.len() > 0 { begun.last().body }
}

#set document(title: report.title, date: datetime(year: report.date.at(0), month: report.date.at(1), day: report.date.at(2)))
#set text(font: "Libertinus Serif", size: 9.5pt, lang: report.language.split("-").first(), hyphenate: false)
#set par(leading: 0.5em)
#set page(
  paper: "a4",
  margin: (x: 17mm, y: 20mm),
  header: context if counter(page).get().first() > 1 { small[#report.title.clusters().slice(0, calc.min(110, report.title.clusters().len())).join() #h(1fr) #chapter() #h(1em) #upper(report.mark)] },
  footer: context small[#report.subtitle #h(1fr) #page-number()],
)
#show heading.where(level: 1, outlined: true): set heading(numbering: if not has-chapters { "1" })
#show heading: set text(fill: navy)
#show heading.where(level: 1): set block(above: 1.8em, below: 0.9em)
// A long word may break rather than run into the next column: a compound with a hyphen, and an ID or a digest anywhere.
#let compound = regex("^\\W*\\p{L}{18,40}\\W*$")
#show regex("[^\s/-]{22,}"): it => if it.text.contains(compound) { text(hyphenate: true, it) } else { it.text.clusters().map(box).join() }
#set table(stroke: (x, y) => (top: rule), inset: (x: 4pt, y: 3.5pt))
#show table: set text(size: 8.5pt)

#let node(n) = {
  let (kind, ..rest) = n
  if kind == "name" { math.italic(rest.first()) }
  else if kind == "sign" { math.class(if rest.first() in ("+", "−", "·", "×") { "binary" } else { "relation" }, rest.first()) }
  else if kind in ("number", "text") { math.class("normal", math.upright(rest.first())) }
  else if kind == "row" { rest.map(node).join() }
  else if kind == "frac" { math.frac(..rest.map(node)) }
  else if kind == "sqrt" { math.sqrt(node(rest.first())) }
  else if kind == "sup" { math.attach(node(rest.first()), tr: node(rest.last())) }
  else if kind == "sub" { math.attach(node(rest.first()), br: node(rest.last())) }
  else { math.lr(symbol(rest.first().first()) + node(rest.last()) + symbol(rest.first().last())) }
}

// One that is wider than its column is made smaller, since a fraction cannot break.
#let working(step) = layout(size => {
  for (index, line) in step.lines.enumerate() {
    let lead = if step.symbol != none and index == 0 { node(step.symbol) }
    let sign = if step.symbol != none or index > 0 { $=$ }
    let made = box($display(#lead #sign #node(line))$)
    let width = measure(made).width
    box(inset: (y: 2pt), baseline: 2pt, if width > size.width { scale(size.width / width * 99%, reflow: true, made) } else { made })
    [ ]
  }
  if step.under != "" { block(above: 4pt, small(step.under)) }
})

#let marked(c) = for (index, piece) in c.at("pieces", default: ()).enumerate() {
  if calc.odd(index) { highlight(fill: tones.warning.first(), "[" + piece + "]") } else { piece }
}
// JSON cannot hold a picture's bytes, and an SVG can.
#let picture(b) = layout(size => {
  let box = "width='" + str(b.width) + "' height='" + str(b.height) + "'"
  let svg = "<svg xmlns='http://www.w3.org/2000/svg' " + box + "><image " + box + " href='data:" + b.media_type + ";base64," + b.data + "'/></svg>"
  image(bytes(svg), format: "svg", alt: b.text, width: calc.min(size.width, b.width * 0.75pt, b.most_height * 1mm * b.width / b.height))
})
#let signals = (danger: (rgb("#c8102e"), white), warning: (rgb("#ff8200"), black), caution: (rgb("#ffd100"), black))

#let cell(c, align: auto, breakable: auto) = if type(c) == str { table.cell(breakable: breakable, c) } else {
  let (fill, ink, _) = tones.at(c.at("tone", default: "plain"))
  table.cell(fill: if "tone" in c { fill }, align: align, breakable: breakable, {
    if "lead" in c { strong(c.lead); linebreak() }
    if "bar" in c {
      box(width: 32pt, height: 5pt, fill: rgb("#e3e7eb"), box(width: c.bar * 100%, height: 100%, fill: tones.at(if c.over { "bad" } else { "good" }).last()))
      [ ]
    }
    if "math" in c { $#node(c.math)$ }
    marked(c)
    c.at("links", default: ()).map(((anchor, words)) => link(label(anchor), words)).join(linebreak())
    text(fill: ink, c.text)
    if c.at("note", default: "") != "" { linebreak(); if "tone" in c { small(c.note, fill: ink) } else { small(c.note) } }
  })
}
#let head(headings) = if headings.len() > 0 {
  (table.header(..headings.map(h => table.cell(fill: navy, align: bottom, text(fill: white, strong(h))))),)
} else { () }
#let labelled(rows, align: auto) = rows.map(row => (strong(row.first()), ..row.slice(1).map(c => cell(c, align: align)))).flatten()
#let badge(c) = box(fill: tones.at(c.tone).first(), inset: (x: 4pt), outset: (y: 2.5pt), text(size: 9pt, fill: tones.at(c.tone).at(1), c.text))

#let show-table(b) = {
  let count = b.rows.first().len()
  set text(size: 7pt) if count > 9
  // A row stays on one page, unless it could be taller than a page.
  let long(row) = row.any(c => (if type(c) == str { c } else { c.at("lead", default: "") + c.text + c.at("note", default: "") }).len() > 800)
  table(
    columns: b.widths.map(w => w * 1fr),
    ..head(b.headings),
    ..b.rows.enumerate().map(((index, row)) => row.map(cell.with(breakable: long(row))) + if b.under.at(index) != "" {
      (table.cell(colspan: count, stroke: none, fill: white, inset: (left: 12pt, top: 2pt), small(b.under.at(index))),)
    } else { () }).flatten(),
  )
}

#let show-block(b) = if b.kind == "heading" {
  if b.new_page { pagebreak(weak: true) }
  heading(level: b.level, outlined: b.level < 3, bookmarked: b.level < 3 or has-chapters, { b.text; if b.status != none { h(6pt); badge(b.status) } })
} else if b.kind == "paragraph" {
  if b.look == "small" { block(sticky: true, small(b.text)) } else if b.look == "plain" { par(marked(b) + b.text) } else {
    block(width: 100%, inset: 6pt, sticky: true, fill: tones.at(b.look).first(), text(fill: tones.at(b.look).at(1), b.text))
  }
} else if b.kind == "answer" {
  block(stroke: (left: 3pt + tones.at(b.look).last()), inset: (left: 9pt, y: 2pt), {
    block(below: 5pt, text(size: 12pt, fill: navy, strong(b.text)))
    if b.rows.first().first() == "" { b.rows.first().last() } else {
      table(columns: (26fr, 74fr), stroke: none, inset: (left: 0pt, y: 2.5pt), ..labelled(b.rows))
    }
  })
} else if b.kind == "facts" {
  let frame = if b.at("framed", default: false) { 2pt + navy }
  let is-short = b.at("together", default: false) and json.encode(b.rows).len() < 5000
  block(breakable: not is-short, stroke: frame, table(columns: (26fr, 74fr), ..labelled(b.rows)))
  if b.signed { v(12mm); pad(left: 26%, line(length: 60%, stroke: 0.5pt)) }
} else if b.kind == "table" {
  show-table(b)
} else if b.kind == "heat" {
  block(breakable: false, width: 78%, {
    block(below: 5pt, strong(b.title))
    table(columns: (1.3fr,) + (1fr,) * (b.headings.len() - 1), stroke: 1pt + white, ..head(b.headings), ..labelled(b.rows, align: center))
  })
} else if b.kind == "steps" {
  set table.cell(breakable: false)
  table(columns: (3fr, 7fr), align: horizon, ..b.steps.map(step => (cell(step, breakable: false), working(step))).flatten())
} else if b.kind == "figure" {
  align(center, block(breakable: false, width: 84%, { image(bytes(b.svg), format: "svg", alt: b.title); align(left, small[#strong(b.title + ".") #b.text]) }))
} else if b.kind == "picture" {
  align(center, block(breakable: false, { picture(b); small(b.text) }))
} else if b.kind == "title_block" {
  let owner = table.cell(align: center + horizon, { if b.logo != none { picture(b.logo) }; strong(marked(b.owner)) })
  let names = table.cell(colspan: 2, inset: 9pt, { text(size: 16pt, fill: navy, strong(b.title)); linebreak(); text(size: 11pt, b.product) })
  table(columns: (1fr,) * 3, stroke: 0.6pt + navy, owner, names, ..b.rows.flatten().map(cell))
} else if b.kind == "warning" {
  let (fill, ink) = signals.at(b.signal, default: (tones.fair.first(), black))
  let word = table.cell(fill: fill, text(size: 10pt, fill: ink, strong(marked(b.word) + b.word.text)))
  let lines = (strong(b.hazard), marked(b.consequence), marked(b.avoidance), small(b.note)).join(linebreak())
  [#block(breakable: json.encode(b).len() > 5000, table(columns: 1fr, stroke: 1pt + fill, word, lines))#label(b.anchor)]
} else if b.kind == "signatures" {
  block(breakable: false, table(columns: (26fr, 74fr), ..labelled(b.rows)) + table(columns: (2fr, 3fr, 2fr, 4fr), rows: (auto, 13mm), stroke: rule, ..head(b.headings), ..labelled(b.signers.map(signer => (..signer, "")))))
}

// The first page shrinks to be one page, unless it has so many failures that it could then not be read.
#let first-page = {
  block(below: 7pt, { text(size: 20pt, fill: navy, strong(report.title)); if report.mark != "" { h(8pt); badge((text: report.mark, tone: "warning")) } })
  show table: set text(size: 9.5pt)
  par(report.subtitle)
  for b in report.first_page { show-block(b) }
}
#layout(size => {
  let height = measure(block(width: size.width, first-page)).height
  if height > size.height and height < 1.4 * size.height { scale(size.height / height * 99%, reflow: true, block(width: size.width, first-page)) } else { first-page }
})
#if not has-chapters { pagebreak(weak: true) }
#outline(title: report.contents, depth: 2, indent: 1.2em)
#for b in report.blocks { show-block(b) }
