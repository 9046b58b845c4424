# Descriptions of machines with what their words should suggest. Texts and labels are model-labelled.
# `named` must be found, `fair` may be, and anything else is a wrong suggestion. `denied` must be found as denied.
- name: Kappanlage KA 450
  description: >-
    Halbautomatische Untertischkappsäge zum Ablängen von Massivholz. Der Bediener legt die Bretter von Hand auf die
    Rollenbahn und löst den Schnitt über eine Zweihandbedienung aus. Zwei Pneumatikzylinder spannen das Werkstück. Das
    Sägeblatt (Ø 450 mm) wird von einem Drehstrommotor mit 5,5 kW über Keilriemen angetrieben. Die Späne werden
    abgesaugt. Eine Hydraulik ist nicht vorhanden.
  kind: cross-cut-saw
  named: [saw_blade, wood_dust, manual_feeding, roller_conveyor, two_hand_control, pneumatic, clamp, electric_drive, belt_drive]
  fair: [closing_movement, ejected_parts, mains_supply, dust]
  denied: [hydraulic]
- name: Mobiles Haldenband HB 12
  description: >-
    Fahrbarer Gurtförderer für Kies und Schotter, der im Steinbruch ganzjährig im Freien steht. Ein Dieselmotor treibt
    die Hydraulikpumpe an; die Neigung wird mit zwei Zylindern verstellt. Das Material wird per Radlader in den
    Aufgabetrichter gekippt. Zum Umsetzen wird das Gerät an der Deichsel gezogen. Verstopfungen beseitigt das Personal
    bei Stillstand. Bedient wird über Funk.
  kind: bulk-conveyor
  named: [conveyor_belt, mobile, mineral_dust, outdoors, combustion_engine, hydraulic, hopper, towed, jam_clearing, remote_control]
  fair: [dusty_environment, closing_movement, inclined_conveyor, forks, pump, flammable_fluid]
  denied: []
- name: Schweißzelle SZ-2
  description: >-
    In der umzäunten Zelle schweißt ein Sechsachsroboter Stahlblechgehäuse im MAG-Verfahren unter Schutzgas. Die Teile
    werden manuell in die Spannvorrichtungen eines Drehtisches eingelegt, der durch ein Lichtgitter abgesichert ist. Die
    Wartungstür ist mit einer Zuhaltung versehen. Der Schweißrauch wird abgesaugt. Die SPS ist per Fernwartung
    erreichbar. Ein Laser wird nicht eingesetzt.
  kind: welding-robot
  named: [walk_in_zone, welding, robot_arm, sharp_edges, harmful_gas, manual_feeding, clamp, rotating_vessel, light_curtain, movable_guard, fumes, programmable_control, networked]
  fair: []
  denied: [laser]
- name: Spiralkneter SK 120
  description: >-
    Knetmaschine für Bäckereien mit ausfahrbarem Bottich für 120 kg Teig. Das Mehl wird aus Säcken zu 25 kg eingefüllt.
    Der Kopf wird hydraulisch angehoben, die Schutzhaube ist elektrisch verriegelt. Die Drehzahl regelt ein
    Frequenzumrichter, die Rezepte wählt man am Touchdisplay. Anschluss über CEE-Stecker. Nach jeder Schicht wird die
    Maschine nass gereinigt. Der Antrieb arbeitet riemenlos und fast geräuschlos.
  kind: dough-mixer
  named: [mixing_tool, food_contact, dust, manual_lifting, hydraulic, movable_guard, stored_charge, control_panel, trailing_cable, cleaning_inside]
  fair: [electric_drive, programmable_control, gravity_axis, wet_environment, combustible_dust, rotating_vessel, fixed_guard]
  denied: [belt_drive]
- name: Saeulenschwenkkran mit Vakuumheber
  description: >-
    Der Kran hebt Glasscheiben bis 0,5 t mit einem Elektrokettenzug und vier Saugnaepfen vom Gestell auf den
    Schneidtisch. Der Ausleger wird von Hand geschwenkt. Gesteuert wird mit einem Haengetaster. Die Druckluft kommt
    ueber Schlaeuche aus dem Hallennetz. Der Kran ist nicht fuer den Einsatz im Freien bestimmt und arbeitet ohne Akku.
  kind: jib-crane
  named: [lifting_gear, slewing, vacuum_grip, ropes_or_chains, sharp_edges, control_panel, pneumatic, hoses, manual_force]
  fair: [electric_drive, gravity_axis]
  denied: [outdoors, battery]
- name: Klapikone KK 380
  description: >-
    Traktorin nivelakselilla käytettävä kone katkaisee ja halkaisee polttopuut. Käyttäjä nostaa rungon käsin
    syöttöpöydälle, ja teräketju katkaisee sen. Hydraulisylinteri työntää pölkyn halkaisuterää vasten. Valmiit klapit
    siirtyvät poistokuljettimella säkkiin. Konetta käytetään ulkona myös talvella, usein yksin. Koneessa ei ole
    sähkömoottoria.
  kind: log-splitter
  named: [power_take_off, compacting_ram, manual_lifting, saw_blade, hydraulic, closing_movement, conveyor_belt, outdoors, cold_environment, lone_work]
  fair: [rotating_parts, manual_feeding, wood_dust, moving_blade, combustible_material]
  denied: [electric_drive]
- name: Hakkeen hihnakuljetin
  description: >-
    Kalteva kuljetin siirtää hakkeen vastaanottosuppilosta katolla olevaan siiloon. Hihnaa vetää 7,5 kW:n
    vaihdemoottori ketjun välityksellä, ja nopeutta säädetään taajuusmuuttajalla. Kuljettimen vieressä on hoitotaso,
    jolle noustaan tikkaita pitkin. Kuljetin käynnistyy automaattisesti pinnankorkeuden mukaan. Tukokset poistetaan
    luukuista. Hake pölyää kuivana.
  kind: belt-conveyor
  named: [conveyor_belt, inclined_conveyor, combustible_material, hopper, raised_workplace, electric_drive, chain_drive, stored_charge, automatic_start, jam_clearing, dust]
  fair: [walkway, wood_dust, dusty_environment]
  denied: []
- name: Särmäyspuristin SP-135
  description: >-
    Hydraulinen puristin ohutlevyjen taivutukseen. Levy asetetaan käsin takavastetta vasten ja isku käynnistetään
    jalkapolkimella. Työaluetta valvoo valoverho, ja takaosan ovet on kytketty toimintaan rajakytkimillä. Työkalut
    vaihdetaan useita kertoja vuorossa. CNC-ohjausta käytetään kosketusnäytöltä. Suuria levyjä käsittelee kaksi
    työntekijää. Kone toimii ilman paineilmaa.
  kind: press-brake
  named: [press_tool, hydraulic, sharp_edges, manual_feeding, closing_movement, foot_pedal, light_curtain, movable_guard, tool_change, programmable_control, control_panel, second_person]
  fair: [automatic_motion]
  denied: [pneumatic]
- name: Laatikonpesukone
  description: >-
    Tunnelipesukone pesee lihalaatikot elintarviketehtaassa. Laatikot kulkevat ketjukuljettimella suuttimien ohi.
    Pumput kierrättävät 65-asteista kuumaa vettä, johon annostellaan emäksistä pesuainetta. Vesi lämmitetään höyryllä.
    Lopuksi puhaltimet kuivaavat laatikot. Lattia on koneen ympärillä märkä ja liukas. Sähkökeskus on koneen päädyssä.
    Prosessi on pölytön.
  kind: parts-washer
  named: [food_contact, roller_conveyor, pump, steam_or_hot_liquid, harmful_liquid, cleaning_agents, fan, spillage, electrical_cabinet]
  fair: [hot_surface, piped_supply, wet_environment, spraying, cleaning_inside]
  denied: [dust]
- name: Vihivaunu AGV-12
  description: >-
    Kuljettajaton trukki siirtää kuormalavoja haarukoillaan varastossa, jossa liikkuu myös jalankulkijoita ja muita
    trukkeja. Masto nostaa kuorman 1,6 metriin. Vaunu havaitsee esteet laserskannereilla ja saa tehtävänsä langattoman
    verkon kautta. Litiumakut ladataan automaattisesti. Vaunua käytetään myös pakastevarastossa. Sitä ei saa käyttää
    ulkona.
  kind: driverless-truck
  named: [driverless, forks, lifting_gear, presence_sensing, networked, lithium_battery, cold_environment, gravity_axis, road_traffic]
  fair: [battery, tall_or_top_heavy, public_access, bystanders, mobile, automatic_start]
  denied: [outdoors]
