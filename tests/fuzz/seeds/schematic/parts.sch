<Qucs Schematic 25.1.0>
<Components>
  <Pac P1 1 -30 30 18 -26 0 1 "1" 1 "50 Ohm" 1>
  <GND * 1 -30 60 0 0 0 0>
  <MLIN MS1 1 0 0 0 0 0 0 "Subst1" 1 "40 mil" 1 "1 cm" 1 "Hammerstad" 0 "Kirschning" 0 "26.85" 0>
  <RFEDD2P RF1 1 60 0 0 0 0 0 "H" 0 "open" 0 "10+S*1n" 0 "0.1" 0 "j2.5" 0 "1m" 0>
  <INDQ L1 1 120 0 0 0 0 0 "1 nH" 1 "30" 1 "1 GHz" 1 "SquareRoot" 1>
  <Amp X1 1 180 0 0 0 0 0 "3" 1 "50 Ohm" 0 "75 Ohm" 0 "2 dB" 0>
  <MUT Tr1 1 240 30 0 0 0 0 "10 nH" 0 "20 nH" 0 "0.9" 0>
  <GND * 1 210 60 0 0 0 0>
  <Pac P2 1 270 30 18 -26 0 3 "2" 1 "50 Ohm" 1>
  <SUBST Subst1 1 0 200 0 0 0 0 "4.4" 1 "1.6 mm" 1 "35 um" 1 "0.02" 1 "0.022e-6" 1 "0.15e-6" 1>
</Components>
<Wires>
</Wires>
