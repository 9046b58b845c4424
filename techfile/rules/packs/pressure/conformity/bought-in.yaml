format: 1
topic: ped
title: Items that are bought in with their own CE marking
source: {document: Directive 2014/68/EU, clause: Article 14(6), checked: primary}
valid_from: 2016-07-19

rules:
  - id: ped.bought-in-alone
    title: A bought-in item that belongs to no assembly
    when: first(bought_in, false) and ped.category >= 'I' and not given(assembly) and kind != 'safety_accessory'
    note: >-
      It is bought in, so its maker's declaration takes the place of your own assessment. If you join it with other pressure
      equipment into one product, name that assembly: its integration is then assessed by category {ped.category} at least.
    examples:
      - given: {kind: vessel, ped.category: I}
        columns: [bought_in, assembly, "-> verdict"]
        rows: [[yes, "-", note], [yes, skid, none], ["-", "-", none]]

  - id: ped.bought-in-unmarked
    title: A bought-in item that cannot bear the CE marking of this directive
    source: {clause: Article 4(3)}
    when: first(bought_in, false) and ped.category == 'SEP' and not ped.ce_mark
    note: >-
      At these limits it comes under sound engineering practice, which gives no CE marking. If it has one, that is for
      higher limits or under another act. Keep its maker's instructions, and any declaration.
    examples:
      - given: {kind: vessel, bought_in: yes}
        columns: [ped.category, "-> verdict"]
        rows: [[SEP, note], [I, none]]
