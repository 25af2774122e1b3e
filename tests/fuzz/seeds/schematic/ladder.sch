<Qucs Schematic 0.0.19>
<Properties>
  <DataDisplay=ladder.dpl>
</Properties>
<Symbol>
</Symbol>
<Components>
  <Pac In 1 0 130 18 -26 0 1 "1" 1 "75 Ohm" 1>
  <GND * 1 0 160 0 0 0 0>
  <C C1 1 100 130 17 -26 0 1 "Cp" 1>
  <GND * 1 100 160 0 0 0 0>
  <L L1 1 160 100 -26 10 0 0 "2*Ls" 1>
  <R Off 0 230 130 15 -26 0 1 "1" 1>
  <GND * 1 230 160 0 0 0 0>
  <R Bridged 2 260 100 -26 10 0 0 "1 MOhm" 1>
  <Pac Out 5 400 130 18 -26 0 1 "4" 1 "75 Ohm" 1>
  <GND * 1 400 160 0 0 0 0>
  <Eqn Eqn1 1 0 250 -28 15 0 0 "Ls=5n" 1 "loss=dB(through)" 1 "through=S[4,1]" 1 "back=S[1,1]" 1 "yes" 0>
  <.SP SP1 1 200 250 0 60 0 0 "log" 1 "10MHz" 1 "2 GHz" 1 "51" 1>
  <.SW SW1 1 350 250 0 60 0 0 "SP1" 1 "lin" 1 "Cp" 1 "1 pF" 1 "3p" 1 "5" 1>
</Components>
<Wires>
  <0 100 100 100 "" 0 0 0 "">
  <100 100 130 100 "" 0 0 0 "">
  <190 100 230 100 "" 0 0 0 "">
  <290 100 290 100 "far" 300 70 0 "">
  <370 100 400 100 "far" 380 70 0 "">
  <115 50 115 160 "gnd" 0 0 0 "">
</Wires>
<Diagrams>
  <Rect 0 600 240 160 3 #c0c0c0 1 00 1 0 0.2 1 1 -0.1 0.5 1.1 1 -0.1 0.5 1.1 315 0 225 "" "" "">
	<"loss" #0000ff 0 3 0 0 0>
  </Rect>
</Diagrams>
<Paintings>
  <Text 0 0 12 #000000 0 "A "ladder"\nfor 75 \x03A9">
</Paintings>
