<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>scatterflow::Tr</name>
    <message>
        <source>a reflection is given at one frequency, so there is no band to match over</source>
        <translation>eine Reflexion gilt für eine Frequenz, daher gibt es kein Band, über das angepasst werden könnte</translation>
    </message>
    <message>
        <source>Write to this file instead of standard output.</source>
        <translation>In diese Datei statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Set a variable, or BLOCK.param. May be repeated.</source>
        <translation>Eine Variable oder BLOCK.param setzen. Darf wiederholt werden.</translation>
    </message>
    <message>
        <source>Sweep these frequencies instead of the diagram&apos;s.</source>
        <translation>Diese Frequenzen statt derer des Diagramms berechnen.</translation>
    </message>
    <message>
        <source>Set the cursor. solve then gives this one frequency.</source>
        <translation>Den Cursor setzen. solve liefert dann nur diese Frequenz.</translation>
    </message>
    <message>
        <source>en (default) or de, for texts. Numbers and file formats stay as they are.</source>
        <translation>en (Vorgabe) oder de, für Texte. Zahlen und Dateiformate bleiben gleich.</translation>
    </message>
    <message>
        <source>international (Z0, Γ, V) or lecture (Z_L, r, U). Default: by the language.</source>
        <translation>international (Z0, Γ, V) oder lecture (Z_L, r, U). Vorgabe: nach der Sprache.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not %3</source>
        <translation>--%1 erwartet eines von %2, nicht %3</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3</source>
        <translation>--%1 erwartet eine ganze Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>--sweep takes START:STOP:POINTS, such as 1GHz:2GHz:101</source>
        <translation>--sweep erwartet START:STOPP:PUNKTE, etwa 1GHz:2GHz:101</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE, such as TL1.length=30mm</source>
        <translation>--set erwartet NAME=WERT, etwa TL1.length=30mm</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>standard output cannot be written: %1</source>
        <translation>die Standardausgabe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>--view is missing; it takes one of %1</source>
        <translation>--view fehlt; möglich sind %1</translation>
    </message>
    <message>
        <source>--step goes with --view flow</source>
        <translation>--step gehört zu --view flow</translation>
    </message>
    <message>
        <source>--traces takes entries such as S11,S21, or S12_3 beyond nine ports</source>
        <translation>--traces erwartet Elemente wie S11,S21, bei mehr als neun Toren S12_3</translation>
    </message>
    <message>
        <source>Write a figure, a derivation or a report as SVG, PDF, PNG or LaTeX.</source>
        <translation>Ein Bild, eine Herleitung oder einen Bericht als SVG, PDF, PNG oder LaTeX schreiben.</translation>
    </message>
    <message>
        <source>In pixels, for PNG and SVG. A PNG is at least 1600 wide without it.</source>
        <translation>In Pixeln, für PNG und SVG. Ohne Angabe ist ein PNG mindestens 1600 breit.</translation>
    </message>
    <message>
        <source>The same for the height. With both, a plot takes that shape.</source>
        <translation>Ebenso die Höhe. Mit beiden nimmt ein Frequenzgang diese Form an.</translation>
    </message>
    <message>
        <source>Tell curves apart by dashes, not by colours.</source>
        <translation>Kurven durch Stricharten statt durch Farben unterscheiden.</translation>
    </message>
    <message>
        <source>LaTeX without a preamble, for \input.</source>
        <translation>LaTeX ohne Präambel, für \input.</translation>
    </message>
    <message>
        <source>Leave out the diagram&apos;s notes.</source>
        <translation>Die Notizen des Diagramms weglassen.</translation>
    </message>
    <message>
        <source>Label the branches with their values at the cursor.</source>
        <translation>Die Zweige mit ihren Werten am Cursor beschriften.</translation>
    </message>
    <message>
        <source>The flow graph after this step of the reduction, from 0.</source>
        <translation>Das Signalflussdiagramm nach diesem Schritt der Reduktion, ab 0.</translation>
    </message>
    <message>
        <source>The entries to plot, such as S11,S21. Default: the diagram&apos;s.</source>
        <translation>Die darzustellenden Elemente, etwa S11,S21. Vorgabe: die des Diagramms.</translation>
    </message>
    <message>
        <source>db, magnitude, phase, unwrapped_phase, group_delay, vswr or impedance.</source>
        <translation>db, magnitude, phase, unwrapped_phase, group_delay, vswr oder impedance.</translation>
    </message>
    <message>
        <source>ma (default), db or ri, for the matrix.</source>
        <translation>ma (Vorgabe), db oder ri, für die Matrix.</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Beispiele:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Usage: scatterflow-cli %1 FILE [options]</source>
        <translation>Aufruf: scatterflow-cli %1 DATEI [Optionen]</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>COMMAND --help lists a command&apos;s own options.
Exit status: 0 done, 1 bad input or no solution, 2 wrong usage.</source>
        <translation>BEFEHL --help nennt die Optionen eines Befehls.
Rückgabewert: 0 fertig, 1 fehlerhafte Eingabe oder keine Lösung, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>no command is given</source>
        <translation>es ist kein Befehl angegeben</translation>
    </message>
    <message>
        <source>%1 is not a command</source>
        <translation>%1 ist kein Befehl</translation>
    </message>
    <message>
        <source>%1 takes one file</source>
        <translation>%1 erwartet genau eine Datei</translation>
    </message>
    <message>
        <source>See scatterflow-cli --help.</source>
        <translation>Siehe scatterflow-cli --help.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>solving: %1 %</source>
        <translation>Berechnung: %1 %</translation>
    </message>
    <message>
        <source>the output&apos;s name ends in .%1, but its data need .%2</source>
        <translation>der Name der Ausgabe endet auf .%1, ihre Daten brauchen aber .%2</translation>
    </message>
    <message>
        <source>Write the S-matrix over frequency.</source>
        <translation>Die Streumatrix über der Frequenz schreiben.</translation>
    </message>
    <message>
        <source>touchstone, csv or json. Default: by OUT&apos;s extension, else touchstone.</source>
        <translation>touchstone, csv oder json. Vorgabe: nach der Endung von OUT, sonst touchstone.</translation>
    </message>
    <message>
        <source>ri (default), ma or db, for Touchstone and CSV.</source>
        <translation>ri (Vorgabe), ma oder db, für Touchstone und CSV.</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas.</source>
        <translation>CSV mit Semikolons und Dezimalkommas.</translation>
    </message>
    <message>
        <source>Print the seconds for graph, plan and sweep on standard error.</source>
        <translation>Die Sekunden für Graph, Plan und Berechnung auf die Fehlerausgabe schreiben.</translation>
    </message>
    <message>
        <source>At %1, with a = 1 √W at port %2. a, I and P count into each block.</source>
        <translation>Bei %1, mit a = 1 √W an Tor %2. a, I und P zählen in jeden Block hinein.</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Einfallend</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Reflektiert</translation>
    </message>
    <message>
        <source>Transmitted to %1</source>
        <translation>Übertragen nach %1</translation>
    </message>
    <message>
        <source>Absorbed in %1</source>
        <translation>Absorbiert in %1</translation>
    </message>
    <message>
        <source>waves needs --at FREQUENCY</source>
        <translation>waves braucht --at FREQUENZ</translation>
    </message>
    <message>
        <source>--drive: the diagram has no port %1</source>
        <translation>--drive: das Diagramm hat kein Tor %1</translation>
    </message>
    <message>
        <source>Show the waves, voltages, currents and powers at every pin.</source>
        <translation>Wellen, Spannungen, Ströme und Leistungen an jedem Anschluss zeigen.</translation>
    </message>
    <message>
        <source>A signal-flow editor for microwave networks.

Examples:
  scatterflow filter.sflow
  scatterflow transistor.s2p</source>
        <translation>Ein Signalfluss-Editor für Mikrowellennetzwerke.

Beispiele:
  scatterflow filter.sflow
  scatterflow transistor.s2p</translation>
    </message>
    <message>
        <source>There is no Z-matrix: the ports&apos; currents cannot be chosen freely, as with a series part or an open end.</source>
        <translation>Es gibt keine Z-Matrix: Die Torströme sind nicht frei wählbar, wie bei einem Längselement oder einem Leerlauf.</translation>
    </message>
    <message>
        <source>There is no Y-matrix: the ports&apos; voltages cannot be chosen freely, as with a shunt part or a short.</source>
        <translation>Es gibt keine Y-Matrix: Die Torspannungen sind nicht frei wählbar, wie bei einem Querelement oder einem Kurzschluss.</translation>
    </message>
    <message>
        <source>There is no %1 matrix: only a two-port has one.</source>
        <translation>Es gibt keine %1-Matrix: Nur ein Zweitor hat eine.</translation>
    </message>
    <message>
        <source>There is no %1 matrix: nothing passes from port 1 to port 2, and the matrix divides by S21.</source>
        <translation>Es gibt keine %1-Matrix: Von Tor 1 gelangt nichts zu Tor 2, und die Matrix teilt durch S21.</translation>
    </message>
    <message>
        <source>reciprocal</source>
        <translation>reziprok</translation>
    </message>
    <message>
        <source>symmetric</source>
        <translation>symmetrisch</translation>
    </message>
    <message>
        <source>lossless</source>
        <translation>verlustlos</translation>
    </message>
    <message>
        <source>passive</source>
        <translation>passiv</translation>
    </message>
    <message>
        <source>matched</source>
        <translation>angepasst</translation>
    </message>
    <message>
        <source>A wave passes alike in both directions. The deviation is the largest |Sij − Sji|.</source>
        <translation>Eine Welle wird in beiden Richtungen gleich übertragen. Die Abweichung ist das größte |Sij − Sji|.</translation>
    </message>
    <message>
        <source>Reciprocal, and every port reflects alike. The deviation is the largest |Sij − Sji| or |Sii − S11|.</source>
        <translation>Reziprok, und alle Tore reflektieren gleich. Die Abweichung ist das größte |Sij − Sji| oder |Sii − S11|.</translation>
    </message>
    <message>
        <source>All the power that goes in comes out: S is unitary. The deviation is the largest entry of SᴴS − 1.</source>
        <translation>Alle zugeführte Leistung kommt wieder heraus: S ist unitär. Die Abweichung ist das größte Element von SᴴS − 1.</translation>
    </message>
    <message>
        <source>No drive gets more power out than it puts in. The deviation is the largest eigenvalue of SᴴS, less 1.</source>
        <translation>Bei keiner Speisung kommt mehr Leistung heraus als hinein. Die Abweichung ist der größte Eigenwert von SᴴS minus 1.</translation>
    </message>
    <message>
        <source>No port reflects. The deviation is the largest |Sii|.</source>
        <translation>Kein Tor reflektiert. Die Abweichung ist das größte |Sii|.</translation>
    </message>
    <message>
        <source>at %1 a wave can circulate inside the network unseen by the ports, so the inner waves are one of many solutions</source>
        <translation>bei %1 kann im Netzwerk eine Welle umlaufen, die kein Tor sieht; die inneren Wellen sind daher eine von vielen Lösungen</translation>
    </message>
    <message>
        <source>this cannot be given together with %1; remove one of them</source>
        <translation>dies kann nicht zusammen mit %1 angegeben werden; entfernen Sie eines davon</translation>
    </message>
    <message>
        <source>give at least one of %1</source>
        <translation>geben Sie mindestens eines von %1 an</translation>
    </message>
    <message>
        <source>unknown parameter; the type %1 has %2</source>
        <translation>unbekannter Parameter; der Typ %1 hat %2</translation>
    </message>
    <message>
        <source>there are no data; choose a Touchstone file in the editor</source>
        <translation>es gibt keine Daten; wählen Sie im Editor eine Touchstone-Datei</translation>
    </message>
    <message>
        <source>the value is missing; %1</source>
        <translation>der Wert fehlt; %1</translation>
    </message>
    <message>
        <source>this does not take the data of a file</source>
        <translation>hier sind keine Daten einer Datei möglich</translation>
    </message>
    <message>
        <source>this takes one value, not a matrix</source>
        <translation>hier wird ein Wert erwartet, keine Matrix</translation>
    </message>
    <message>
        <source>this takes a list of rows</source>
        <translation>hier wird eine Liste von Zeilen erwartet</translation>
    </message>
    <message>
        <source>%1 is negative, which no passive part is</source>
        <translation>%1 ist negativ, was bei keinem passiven Bauteil vorkommt</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>the value is missing; choose %1</source>
        <translation>der Wert fehlt; wählen Sie %1</translation>
    </message>
    <message>
        <source>%1 is not a choice here; choose %2</source>
        <translation>%1 steht hier nicht zur Wahl; wählen Sie %2</translation>
    </message>
    <message>
        <source>the matrix has %1 rows; it needs one, and the limit is %2 ports</source>
        <translation>die Matrix hat %1 Zeilen; sie braucht mindestens eine, und die Grenze liegt bei %2 Toren</translation>
    </message>
    <message>
        <source>only a two-port has this matrix, so it needs two rows</source>
        <translation>nur ein Zweitor hat diese Matrix, sie braucht also zwei Zeilen</translation>
    </message>
    <message>
        <source>the matrix must be square, but row %1 of %2 has a length of %3</source>
        <translation>die Matrix muss quadratisch sein, aber Zeile %1 von %2 hat die Länge %3</translation>
    </message>
    <message>
        <source>Attenuator</source>
        <translation>Dämpfungsglied</translation>
    </message>
    <message>
        <source>A matched attenuator, the same in both directions.</source>
        <translation>Ein angepasstes Dämpfungsglied, in beiden Richtungen gleich.</translation>
    </message>
    <message>
        <source>The attenuation in dB.</source>
        <translation>Die Dämpfung in dB.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>The impedance that it is matched to.</source>
        <translation>Die Impedanz, an die der Block angepasst ist.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Circulator</source>
        <translation>Zirkulator</translation>
    </message>
    <message>
        <source>Passes waves from pin 1 to 2, from 2 to 3, and from 3 to 1.</source>
        <translation>Leitet Wellen von Anschluss 1 nach 2, von 2 nach 3 und von 3 nach 1.</translation>
    </message>
    <message>
        <source>The loss from one pin to the next.</source>
        <translation>Die Dämpfung von einem Anschluss zum nächsten.</translation>
    </message>
    <message>
        <source>this must be larger than the inner diameter, %1</source>
        <translation>dies muss größer sein als der Innendurchmesser, %1</translation>
    </message>
    <message>
        <source>above about %1 a second mode travels on this line, which the model leaves out</source>
        <translation>oberhalb von etwa %1 breitet sich auf dieser Leitung ein zweiter Wellentyp aus, den das Modell nicht enthält</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Second mode</source>
        <translation>Zweiter Wellentyp</translation>
    </message>
    <message>
        <source>Coaxial line</source>
        <translation>Koaxialleitung</translation>
    </message>
    <message>
        <source>A coaxial line, with skin effect and dielectric loss.</source>
        <translation>Eine Koaxialleitung mit Skineffekt und dielektrischen Verlusten.</translation>
    </message>
    <message>
        <source>Inner Ø</source>
        <translation>Innen-Ø</translation>
    </message>
    <message>
        <source>The diameter of the inner conductor.</source>
        <translation>Der Durchmesser des Innenleiters.</translation>
    </message>
    <message>
        <source>Outer Ø</source>
        <translation>Außen-Ø</translation>
    </message>
    <message>
        <source>The diameter of the dielectric, inside the outer conductor.</source>
        <translation>Der Durchmesser des Dielektrikums, innerhalb des Außenleiters.</translation>
    </message>
    <message>
        <source>Even mode</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>Odd mode</source>
        <translation>Gegentakt</translation>
    </message>
    <message>
        <source>Coupled lines</source>
        <translation>Gekoppelte Leitungen</translation>
    </message>
    <message>
        <source>Two lines side by side, from pin 1 to 2 and from pin 3 to 4. A wave into pin 1 couples back to pin 3.</source>
        <translation>Zwei Leitungen nebeneinander, von Anschluss 1 nach 2 und von 3 nach 4. Eine Welle an 1 koppelt rückwärts nach 3.</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>Mode impedances</source>
        <translation>Wellenwiderstände</translation>
    </message>
    <message>
        <source>The coupling at 90°, for lines that are matched to the reference.</source>
        <translation>Die Koppeldämpfung bei 90°, für Leitungen, die an die Bezugsimpedanz angepasst sind.</translation>
    </message>
    <message>
        <source>The impedance of one line when both are driven in phase.</source>
        <translation>Der Wellenwiderstand einer Leitung, wenn beide gleichphasig gespeist werden.</translation>
    </message>
    <message>
        <source>The impedance of one line when they are driven in opposite phase.</source>
        <translation>Der Wellenwiderstand einer Leitung, wenn beide gegenphasig gespeist werden.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>The electrical length, such as 90° or 0.25 λ.</source>
        <translation>Die elektrische Länge, etwa 90° oder 0,25 λ.</translation>
    </message>
    <message>
        <source>At frequency</source>
        <translation>Bei Frequenz</translation>
    </message>
    <message>
        <source>The frequency at which the line has this angle.</source>
        <translation>Die Frequenz, bei der die Leitung diesen Winkel hat.</translation>
    </message>
    <message>
        <source>Directional coupler</source>
        <translation>Richtkoppler</translation>
    </message>
    <message>
        <source>A wave into pin 1 goes on to pin 2, and a part of it, 90° ahead, to pin 3. Pin 4 is isolated.</source>
        <translation>Eine Welle an Anschluss 1 läuft weiter nach 2, ein Teil davon um 90° voreilend nach 3. Anschluss 4 ist entkoppelt.</translation>
    </message>
    <message>
        <source>How far the coupled wave lies below the incident one.</source>
        <translation>Wie weit die ausgekoppelte Welle unter der einfallenden liegt.</translation>
    </message>
    <message>
        <source>90° hybrid</source>
        <translation>90°-Hybrid</translation>
    </message>
    <message>
        <source>Splits the wave at pin 1 equally: to pin 2 at −90° and to pin 3 at −180°. Pin 4 is isolated.</source>
        <translation>Teilt die Welle an Anschluss 1 gleichmäßig auf: nach 2 mit −90°, nach 3 mit −180°. Anschluss 4 ist entkoppelt.</translation>
    </message>
    <message>
        <source>180° hybrid</source>
        <translation>180°-Hybrid</translation>
    </message>
    <message>
        <source>Feeds pins 2 and 3 in phase from pin 1 (Σ), and in opposite phase from pin 4 (Δ).</source>
        <translation>Speist die Anschlüsse 2 und 3 von 1 (Σ) aus gleichphasig und von 4 (Δ) aus gegenphasig.</translation>
    </message>
    <message>
        <source>Power divider</source>
        <translation>Leistungsteiler</translation>
    </message>
    <message>
        <source>Splits the wave at pin 1 equally between pins 2 and 3, or combines two waves.</source>
        <translation>Teilt die Welle an Anschluss 1 gleichmäßig auf 2 und 3 auf, oder fasst zwei Wellen zusammen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>resistive</source>
        <translation>resistiv</translation>
    </message>
    <message>
        <source>A Wilkinson divider gives −3 dB at −90° and isolates its outputs. A resistive one gives −6 dB between any two pins.</source>
        <translation>Ein Wilkinson-Teiler liefert −3 dB bei −90° und entkoppelt seine Ausgänge. Ein resistiver liefert −6 dB zwischen je zwei Anschlüssen.</translation>
    </message>
    <message>
        <source>Q of %1</source>
        <translation>Güte von %1</translation>
    </message>
    <message>
        <source>there is no %1 for this Q; give one, or remove the Q</source>
        <translation>zu dieser Güte gibt es kein %1; geben Sie eines an, oder entfernen Sie die Güte</translation>
    </message>
    <message>
        <source>R, L and C</source>
        <translation>R, L und C</translation>
    </message>
    <message>
        <source>A complex impedance such as 30+j40 or 50∠30°. It may depend on the frequency f.</source>
        <translation>Eine komplexe Impedanz wie 30+j40 oder 50∠30°. Sie darf von der Frequenz f abhängen.</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Leave it empty for no resistor.</source>
        <translation>Leer lassen für keinen Widerstand.</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>Induktivität</translation>
    </message>
    <message>
        <source>Leave it empty for no inductor.</source>
        <translation>Leer lassen für keine Spule.</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Leave it empty for no capacitor.</source>
        <translation>Leer lassen für keinen Kondensator.</translation>
    </message>
    <message>
        <source>ωL over the inductor&apos;s series resistance. Leave it empty for no loss.</source>
        <translation>ωL geteilt durch den Reihenwiderstand der Spule. Leer lassen für keine Verluste.</translation>
    </message>
    <message>
        <source>ωC over the capacitor&apos;s parallel conductance. Leave it empty for no loss.</source>
        <translation>ωC geteilt durch den Parallelleitwert des Kondensators. Leer lassen für keine Verluste.</translation>
    </message>
    <message>
        <source>Parts in</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>series</source>
        <translation>in Reihe</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>parallel</translation>
    </message>
    <message>
        <source>How R, L and C are joined to each other.</source>
        <translation>Wie R, L und C miteinander verbunden sind.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>A transmission line. It delays and damps a wave, and reflects nothing itself.</source>
        <translation>Eine Leitung verzögert und dämpft eine Welle und reflektiert selbst nichts.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>An impedance to ground that ends the signal path.</source>
        <translation>Eine Impedanz gegen Masse, die den Signalweg abschließt.</translation>
    </message>
    <message>
        <source>the model holds for widths from 0.01 to 100 heights, and this is %1</source>
        <translation>das Modell gilt für Breiten von 0,01 bis 100 Substrathöhen, hier sind es %1</translation>
    </message>
    <message>
        <source>the model holds for a permittivity up to 128</source>
        <translation>das Modell gilt für eine Permittivität bis 128</translation>
    </message>
    <message>
        <source>no strip on this substrate has this impedance</source>
        <translation>kein Streifen auf diesem Substrat hat diesen Wellenwiderstand</translation>
    </message>
    <message>
        <source>these measures are far outside the model&apos;s range</source>
        <translation>diese Maße liegen weit außerhalb des Bereichs des Modells</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Effective ε</source>
        <translation>Effektives ε</translation>
    </message>
    <message>
        <source>The width of the strip.</source>
        <translation>Die Breite des Streifens.</translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation>Mikrostreifen</translation>
    </message>
    <message>
        <source>The wanted impedance at low frequencies. The width follows from it.</source>
        <translation>Der gewünschte Leitungswellenwiderstand bei tiefen Frequenzen. Die Breite folgt daraus.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The thickness of the substrate.</source>
        <translation>Die Dicke des Substrats.</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>The thickness of the strip, such as 35 µm.</source>
        <translation>Die Dicke des Streifens, etwa 35 µm.</translation>
    </message>
    <message>
        <source>Isolation</source>
        <translation>Sperrdämpfung</translation>
    </message>
    <message>
        <source>The loss from pin 2 back to pin 1. Leave it empty if nothing comes back.</source>
        <translation>Die Dämpfung von Anschluss 2 zurück nach 1. Leer lassen, wenn nichts zurückkommt.</translation>
    </message>
    <message>
        <source>Isolator</source>
        <translation>Einwegleitung</translation>
    </message>
    <message>
        <source>Passes waves from pin 1 to pin 2, and absorbs those that come back.</source>
        <translation>Lässt Wellen von Anschluss 1 nach 2 durch und absorbiert die zurücklaufenden.</translation>
    </message>
    <message>
        <source>The loss from pin 1 to pin 2.</source>
        <translation>Die Dämpfung von Anschluss 1 nach 2.</translation>
    </message>
    <message>
        <source>Amplifier</source>
        <translation>Verstärker</translation>
    </message>
    <message>
        <source>A matched, linear amplifier from pin 1 to pin 2.</source>
        <translation>Ein angepasster, linearer Verstärker von Anschluss 1 nach 2.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>The magnitude of S21 in dB. It may depend on the frequency f.</source>
        <translation>Der Betrag von S21 in dB. Er darf von der Frequenz f abhängen.</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>The angle of S21; 180° for an amplifier that inverts.</source>
        <translation>Der Winkel von S21; 180° für einen invertierenden Verstärker.</translation>
    </message>
    <message>
        <source>Phase shifter</source>
        <translation>Phasenschieber</translation>
    </message>
    <message>
        <source>Delays the phase by the same angle at every frequency, in both directions.</source>
        <translation>Verzögert die Phase bei jeder Frequenz um denselben Winkel, in beiden Richtungen.</translation>
    </message>
    <message>
        <source>The lag of the outgoing wave. A negative angle leads.</source>
        <translation>Die Nacheilung der auslaufenden Welle. Ein negativer Winkel eilt vor.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Tor</translation>
    </message>
    <message>
        <source>Where waves enter and leave the network. Each port is a row and a column of the S-matrix.</source>
        <translation>Hier treten Wellen in das Netzwerk ein und aus. Jedes Tor ist eine Zeile und eine Spalte der Streumatrix.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Ports are numbered 1, 2, 3 and so on, without gaps.</source>
        <translation>Tore werden lückenlos mit 1, 2, 3 usw. nummeriert.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The characteristic impedance of the line.</source>
        <translation>Der Leitungswellenwiderstand.</translation>
    </message>
    <message>
        <source>The physical length.</source>
        <translation>Die geometrische Länge.</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivität</translation>
    </message>
    <message>
        <source>The effective relative permittivity. Waves travel at c/√ε.</source>
        <translation>Die effektive Permittivitätszahl. Wellen laufen mit c/√ε.</translation>
    </message>
    <message>
        <source>The attenuation in dB per metre.</source>
        <translation>Die Dämpfung in dB pro Meter.</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Grundblöcke</translation>
    </message>
    <message>
        <source>Ideal two-ports</source>
        <translation>Ideale Zweitore</translation>
    </message>
    <message>
        <source>Multiports</source>
        <translation>Mehrtore</translation>
    </message>
    <message>
        <source>Physical lines</source>
        <translation>Reale Leitungen</translation>
    </message>
    <message>
        <source>Terminations</source>
        <translation>Abschlüsse</translation>
    </message>
    <message>
        <source>unknown block type %1; the types are %2</source>
        <translation>unbekannter Blocktyp %1; es gibt %2</translation>
    </message>
    <message>
        <source>R′L′G′C′ line</source>
        <translation>R′L′G′C′-Leitung</translation>
    </message>
    <message>
        <source>A line from the telegrapher&apos;s equations. Each value may depend on the frequency f.</source>
        <translation>Eine Leitung nach den Telegrafengleichungen. Jeder Belag darf von der Frequenz f abhängen.</translation>
    </message>
    <message>
        <source>The series resistance per length.</source>
        <translation>Der Widerstandsbelag.</translation>
    </message>
    <message>
        <source>The series inductance per length.</source>
        <translation>Der Induktivitätsbelag.</translation>
    </message>
    <message>
        <source>The shunt conductance per length.</source>
        <translation>Der Ableitungsbelag.</translation>
    </message>
    <message>
        <source>The shunt capacitance per length.</source>
        <translation>Der Kapazitätsbelag.</translation>
    </message>
    <message>
        <source>Series Z</source>
        <translation>Längsimpedanz</translation>
    </message>
    <message>
        <source>An impedance in the signal path.</source>
        <translation>Eine Impedanz im Signalweg.</translation>
    </message>
    <message>
        <source>Shunt Z</source>
        <translation>Querimpedanz</translation>
    </message>
    <message>
        <source>An impedance from the signal path to ground.</source>
        <translation>Eine Impedanz vom Signalweg nach Masse.</translation>
    </message>
    <message>
        <source>with these values its S-matrix is infinite</source>
        <translation>mit diesen Werten ist die Streumatrix unendlich</translation>
    </message>
    <message>
        <source>a matrix that depends on the frequency passes the limit of %1 ports here; give it as S</source>
        <translation>eine frequenzabhängige Matrix überschreitet hier die Grenze von %1 Toren; geben Sie sie als Streumatrix an</translation>
    </message>
    <message>
        <source>%1-matrix</source>
        <translation>%1-Matrix</translation>
    </message>
    <message>
        <source>The chain matrix of a two-port, with B in Ω and C in S.</source>
        <translation>Die Kettenmatrix eines Zweitors, mit B in Ω und C in S.</translation>
    </message>
    <message>
        <source>S-matrix</source>
        <translation>Streumatrix</translation>
    </message>
    <message>
        <source>Any network, given by its S, Z, Y or ABCD matrix. It may be active or non-reciprocal.</source>
        <translation>Ein beliebiges Netzwerk, gegeben als S-, Z-, Y- oder ABCD-Matrix. Es darf aktiv oder nichtreziprok sein.</translation>
    </message>
    <message>
        <source>Entries such as 0.1+j0.2, 0.5∠30° or -3 dB∠90°. They may depend on the frequency f.</source>
        <translation>Elemente wie 0,1+j0,2 oder 0,5∠30° oder -3 dB∠90°. Sie dürfen von der Frequenz f abhängen.</translation>
    </message>
    <message>
        <source>Impedances in Ω.</source>
        <translation>Impedanzen in Ω.</translation>
    </message>
    <message>
        <source>Admittances in S.</source>
        <translation>Admittanzen in S.</translation>
    </message>
    <message>
        <source>The impedance that its waves refer to.</source>
        <translation>Die Impedanz, auf die sich die Wellen des Blocks beziehen.</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>open</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>short</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>How the stub ends.</source>
        <translation>Wie die Stichleitung endet.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>shunt</source>
        <translation>parallel</translation>
    </message>
    <message>
        <source>Whether the stub lies across the signal path or in it.</source>
        <translation>Ob die Stichleitung quer zum Signalweg oder in ihm liegt.</translation>
    </message>
    <message>
        <source>Stub</source>
        <translation>Stichleitung</translation>
    </message>
    <message>
        <source>A line with an open or shorted end, which acts as a reactance.</source>
        <translation>Eine leerlaufende oder kurzgeschlossene Leitung, die als Blindwiderstand wirkt.</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Absorbs the whole wave.</source>
        <translation>Ein reflexionsfreier Abschluss, der die ganze Welle absorbiert.</translation>
    </message>
    <message>
        <source>Open end</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>An open circuit, which reflects the whole wave in phase.</source>
        <translation>Ein Leerlauf reflektiert die ganze Welle gleichphasig.</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>A short circuit, which reflects the whole wave with the opposite sign.</source>
        <translation>Ein Kurzschluss reflektiert die ganze Welle mit umgekehrtem Vorzeichen.</translation>
    </message>
    <message>
        <source>Touchstone</source>
        <translation>Touchstone</translation>
    </message>
    <message>
        <source>A measured or simulated part. The diagram keeps a copy of the file&apos;s data.</source>
        <translation>Ein gemessenes oder simuliertes Bauteil. Das Diagramm behält eine Kopie der Daten.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Übertrager</translation>
    </message>
    <message>
        <source>An ideal transformer n : 1. Pin 1 sees n² times the impedance at pin 2.</source>
        <translation>Ein idealer Übertrager n : 1. Anschluss 1 sieht das n²-Fache der Impedanz an Anschluss 2.</translation>
    </message>
    <message>
        <source>Turns ratio</source>
        <translation>Übersetzung</translation>
    </message>
    <message>
        <source>The voltage at pin 1 over that at pin 2. A negative ratio inverts.</source>
        <translation>Die Spannung an Anschluss 1 geteilt durch die an 2. Ein negatives Verhältnis invertiert.</translation>
    </message>
    <message>
        <source>The relative permittivity of the dielectric.</source>
        <translation>Die Permittivitätszahl des Dielektrikums.</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>tan δ of the dielectric.</source>
        <translation>tan δ des Dielektrikums.</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>Of the metal, such as 58 MS/m for copper. Leave it empty for a metal without loss.</source>
        <translation>Die des Metalls, etwa 58 MS/m für Kupfer. Leer lassen für ein verlustloses Metall.</translation>
    </message>
    <message>
        <source>a dielectric has a relative permittivity of 1 or more</source>
        <translation>ein Dielektrikum hat eine Permittivitätszahl von mindestens 1</translation>
    </message>
    <message>
        <source>the diagram would pass the limit of %1 blocks</source>
        <translation>das Diagramm würde die Grenze von %1 Blöcken überschreiten</translation>
    </message>
    <message>
        <source>there is no block %1</source>
        <translation>es gibt keinen Block %1</translation>
    </message>
    <message>
        <source>a block&apos;s id must not be empty</source>
        <translation>der Name eines Blocks darf nicht leer sein</translation>
    </message>
    <message>
        <source>another block is called %1</source>
        <translation>ein anderer Block heißt bereits %1</translation>
    </message>
    <message>
        <source>write a name other than f, j and pi, then = and a value, such as len = 30 mm</source>
        <translation>schreiben Sie einen Namen außer f, j und pi, dann = und einen Wert, etwa len = 30 mm</translation>
    </message>
    <message>
        <source>the blocks&apos; data have no frequency in common</source>
        <translation>die Daten der Blöcke haben keine gemeinsame Frequenz</translation>
    </message>
    <message>
        <source>%1 is not a fixed number; to tune a part of it, make that part a variable</source>
        <translation>%1 ist keine feste Zahl; um einen Teil davon abzustimmen, machen Sie ihn zur Variablen</translation>
    </message>
    <message>
        <source>the sweep follows the data, but no block has data between its start and its stop</source>
        <translation>der Frequenzbereich folgt den Daten, aber kein Block hat Daten zwischen Start und Stopp</translation>
    </message>
    <message>
        <source>the data&apos;s %1 frequencies pass the limit of %2 points; sweep linearly, or a part</source>
        <translation>die %1 Frequenzen der Daten überschreiten die Grenze von %2 Punkten; wählen Sie eine lineare Teilung oder einen Ausschnitt</translation>
    </message>
    <message>
        <source>%1 passes the limit of %2 points</source>
        <translation>%1 überschreitet die Grenze von %2 Punkten</translation>
    </message>
    <message>
        <source>the sweep must stop above its start, %1</source>
        <translation>der Frequenzbereich muss oberhalb seines Starts, %1, enden</translation>
    </message>
    <message>
        <source>a logarithmic sweep cannot start at 0 Hz</source>
        <translation>eine logarithmische Teilung kann nicht bei 0 Hz beginnen</translation>
    </message>
    <message>
        <source>there is no port; add one where the waves enter</source>
        <translation>es gibt kein Tor; fügen Sie eines hinzu, wo die Wellen eintreten</translation>
    </message>
    <message>
        <source>%1 ports pass the limit of %2 ports</source>
        <translation>%1 Tore überschreiten die Grenze von %2 Toren</translation>
    </message>
    <message>
        <source>%1 ports at %2 points pass the limit of %3 for ports² × points</source>
        <translation>%1 Tore bei %2 Punkten überschreiten die Grenze von %3 für Tore² × Punkte</translation>
    </message>
    <message>
        <source>%1 has the port number %2 as well; give each port its own</source>
        <translation>%1 hat ebenfalls die Tornummer %2; geben Sie jedem Tor eine eigene</translation>
    </message>
    <message>
        <source>there is a port %1 but no port %2; number the ports without gaps</source>
        <translation>es gibt ein Tor %1, aber kein Tor %2; nummerieren Sie die Tore lückenlos</translation>
    </message>
    <message>
        <source>the data are too sparse to interpolate safely: from %1 to %2 a phase turns by more than 60°</source>
        <translation>die Daten sind für eine sichere Interpolation zu grob: von %1 bis %2 dreht eine Phase um mehr als 60°</translation>
    </message>
    <message>
        <source>pin %1 is not wired, so it is an open end</source>
        <translation>Anschluss %1 ist nicht verbunden und wirkt als Leerlauf</translation>
    </message>
    <message>
        <source>%1 blocks pass the limit of %2 blocks</source>
        <translation>%1 Blöcke überschreiten die Grenze von %2 Blöcken</translation>
    </message>
    <message>
        <source>the network is too densely connected: its elimination plan passes the memory limit of %1 branch updates</source>
        <translation>das Netzwerk ist zu dicht vermascht: sein Eliminationsplan überschreitet die Speichergrenze von %1 Zweigänderungen</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file</source>
        <translation>%1: dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>%1: cannot be opened: %2</source>
        <translation>%1: lässt sich nicht öffnen: %2</translation>
    </message>
    <message>
        <source>%1: the file passes the size limit of %2 MB</source>
        <translation>%1: die Datei überschreitet die Größengrenze von %2 MB</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>line %1: the key %2 is given twice</source>
        <translation>Zeile %1: der Schlüssel %2 steht doppelt</translation>
    </message>
    <message>
        <source>line %1: the brackets pass the nesting limit of %2 levels</source>
        <translation>Zeile %1: die Klammern überschreiten die Grenze von %2 Ebenen</translation>
    </message>
    <message>
        <source>line %1: the diagram passes the limit of %2 blocks</source>
        <translation>Zeile %1: das Diagramm überschreitet die Grenze von %2 Blöcken</translation>
    </message>
    <message>
        <source>the text is too long to be a matrix</source>
        <translation>der Text ist zu lang für eine Matrix</translation>
    </message>
    <message>
        <source>MATLAB has printed this matrix in parts; copy the output of mat2str instead</source>
        <translation>MATLAB hat diese Matrix in Teilen ausgegeben; kopieren Sie stattdessen die Ausgabe von mat2str</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>line %1: this is not valid JSON: %2</source>
        <translation>Zeile %1: dies ist kein gültiges JSON: %2</translation>
    </message>
    <message>
        <source>this is not a Scatterflow diagram: it lacks &quot;format&quot;: &quot;scatterflow&quot;</source>
        <translation>dies ist kein Scatterflow-Diagramm: es fehlt &quot;format&quot;: &quot;scatterflow&quot;</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>the file has version %1, but this Scatterflow reads up to version %2; use a newer Scatterflow</source>
        <translation>die Datei hat Version %1, dieses Scatterflow liest aber nur bis Version %2; verwenden Sie ein neueres</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be a whole number from 1</source>
        <translation>&quot;version&quot; muss eine ganze Zahl ab 1 sein</translation>
    </message>
    <message>
        <source>the key %1 is unknown and has no effect</source>
        <translation>der Schlüssel %1 ist unbekannt und ohne Wirkung</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 must be a number or a text</source>
        <translation>%1 muss eine Zahl oder ein Text sein</translation>
    </message>
    <message>
        <source>%1 must be a text</source>
        <translation>%1 muss ein Text sein</translation>
    </message>
    <message>
        <source>%1 must be an object in curly brackets</source>
        <translation>%1 muss ein Objekt in geschweiften Klammern sein</translation>
    </message>
    <message>
        <source>%1 must be a number</source>
        <translation>%1 muss eine Zahl sein</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 muss true oder false sein</translation>
    </message>
    <message>
        <source>&quot;scale&quot; must be &quot;linear&quot;, &quot;log&quot; or &quot;data&quot;, not %1</source>
        <translation>&quot;scale&quot; muss &quot;linear&quot;, &quot;log&quot; oder &quot;data&quot; sein, nicht %1</translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets</source>
        <translation>%1 muss eine Liste in eckigen Klammern sein</translation>
    </message>
    <message>
        <source>item %1 of %2 must be an object in curly brackets</source>
        <translation>Eintrag %1 von %2 muss ein Objekt in geschweiften Klammern sein</translation>
    </message>
    <message>
        <source>in the embedded data of %1: %2</source>
        <translation>in den eingebetteten Daten von %1: %2</translation>
    </message>
    <message>
        <source>two blocks have the id %1</source>
        <translation>zwei Blöcke heißen %1</translation>
    </message>
    <message>
        <source>&quot;rotation&quot; must be 0, 90, 180 or 270</source>
        <translation>&quot;rotation&quot; muss 0, 90, 180 oder 270 sein</translation>
    </message>
    <message>
        <source>%1 is not a pin; write the block and the pin&apos;s number, such as TL1.2</source>
        <translation>%1 ist kein Anschluss; schreiben Sie den Block und die Nummer des Anschlusses, etwa TL1.2</translation>
    </message>
    <message>
        <source>the file is not UTF-8, so it was read as Windows-1252</source>
        <translation>die Datei ist nicht in UTF-8 und wurde daher als Windows-1252 gelesen</translation>
    </message>
    <message>
        <source>%1: with its data the diagram passes the size limit of %2 MB, and would not open again</source>
        <translation>%1: mit seinen Daten überschreitet das Diagramm die Größengrenze von %2 MB und ließe sich nicht wieder öffnen</translation>
    </message>
    <message>
        <source>neither this first point nor the file&apos;s name tells the number of ports; a two-port&apos;s name ends in .s2p</source>
        <translation>weder dieser erste Punkt noch der Dateiname verrät die Zahl der Tore; der Name eines Zweitors endet auf .s2p</translation>
    </message>
    <message>
        <source>these data could have %1 ports or, as the file&apos;s name says, %2</source>
        <translation>diese Daten könnten ein %1-Tor beschreiben oder, wie der Dateiname sagt, ein %2-Tor</translation>
    </message>
    <message>
        <source>some points have a comment with port impedances, but not each has one</source>
        <translation>manche Punkte haben einen Kommentar mit Torimpedanzen, aber nicht jeder</translation>
    </message>
    <message>
        <source>these port impedances have %1 numbers, but %2 ports need %3</source>
        <translation>diese Torimpedanzen haben %1 Zahlen, ein %2-Tor braucht aber %3</translation>
    </message>
    <message>
        <source>the port impedances at %1 cannot be converted to 50 Ω</source>
        <translation>die Torimpedanzen bei %1 lassen sich nicht auf 50 Ω umrechnen</translation>
    </message>
    <message>
        <source>%1 is not a keyword that can stand here</source>
        <translation>%1 ist kein Schlüsselwort, das hier stehen kann</translation>
    </message>
    <message>
        <source>the point that starts here has %1 numbers, but a %2-port needs %3</source>
        <translation>der Punkt, der hier beginnt, hat %1 Zahlen, ein %2-Tor braucht aber %3</translation>
    </message>
    <message>
        <source>the frequency is negative, undefined or too large</source>
        <translation>die Frequenz ist negativ, undefiniert oder zu groß</translation>
    </message>
    <message>
        <source>a line of noise data needs 5 finite numbers, and this has %1 numbers</source>
        <translation>eine Zeile mit Rauschdaten braucht 5 endliche Zahlen, diese hat %1 Zahlen</translation>
    </message>
    <message>
        <source>the data pass the limit of %1 for ports² × points</source>
        <translation>die Daten überschreiten die Grenze von %1 für Tore² × Punkte</translation>
    </message>
    <message>
        <source>the frequencies do not rise, so the points were sorted</source>
        <translation>die Frequenzen steigen nicht, daher wurden die Punkte sortiert</translation>
    </message>
    <message>
        <source>the file is cut off within its last number</source>
        <translation>die Datei bricht mitten in ihrer letzten Zahl ab</translation>
    </message>
    <message>
        <source>a magnitude is negative; check that the option line rightly says MA, not DB or RI</source>
        <translation>ein Betrag ist negativ; prüfen Sie, ob die Optionszeile zu Recht MA nennt und nicht DB oder RI</translation>
    </message>
    <message>
        <source>the file is cut off: the last point has %1 numbers, but a %2-port needs %3</source>
        <translation>die Datei bricht ab: der letzte Punkt hat %1 Zahlen, ein %2-Tor braucht aber %3</translation>
    </message>
    <message>
        <source>the file ends here, before any data</source>
        <translation>die Datei endet hier, vor den ersten Daten</translation>
    </message>
    <message>
        <source>the data end here after %1 frequencies, but the header announces %2</source>
        <translation>die Daten enden hier nach %1 Frequenzen, der Kopf kündigt aber %2 an</translation>
    </message>
    <message>
        <source>the frequency %1 is repeated; of each repeated frequency, the first point counts</source>
        <translation>die Frequenz %1 wiederholt sich; von jeder wiederholten Frequenz zählt der erste Punkt</translation>
    </message>
    <message>
        <source>%1 is a complex reference impedance, which Touchstone does not define; export the data for a real one</source>
        <translation>%1 ist eine komplexe Bezugsimpedanz, die Touchstone nicht vorsieht; exportieren Sie die Daten für eine reelle</translation>
    </message>
    <message>
        <source>%1 is not a reference impedance; that is a number above 0</source>
        <translation>%1 ist keine Bezugsimpedanz; das ist eine Zahl über 0</translation>
    </message>
    <message>
        <source>the option line says both %1 and %2</source>
        <translation>die Optionszeile nennt sowohl %1 als auch %2</translation>
    </message>
    <message>
        <source>%1 is not an option; an option line reads like # GHz S MA R 50</source>
        <translation>%1 ist keine Option; eine Optionszeile lautet etwa # GHz S MA R 50</translation>
    </message>
    <message>
        <source>no option line such as # GHz S MA R 50 comes before this, so this is not Touchstone data, or its units are unknown</source>
        <translation>davor steht keine Optionszeile wie # GHz S MA R 50; dies sind also keine Touchstone-Daten, oder ihre Einheiten sind unbekannt</translation>
    </message>
    <message>
        <source>the keyword [Number of Ports] is missing before the data</source>
        <translation>vor den Daten fehlt das Schlüsselwort [Number of Ports]</translation>
    </message>
    <message>
        <source>[Number of Ports] must come before this keyword</source>
        <translation>[Number of Ports] muss vor diesem Schlüsselwort stehen</translation>
    </message>
    <message>
        <source>[Begin Information] has no [End Information]</source>
        <translation>zu [Begin Information] fehlt [End Information]</translation>
    </message>
    <message>
        <source>the Touchstone version %1 is unknown; versions 1 and 2 are read</source>
        <translation>die Touchstone-Version %1 ist unbekannt; gelesen werden die Versionen 1 und 2</translation>
    </message>
    <message>
        <source>%1 is not Touchstone data; a keyword needs the line [Version] 2.0 before it</source>
        <translation>%1 sind keine Touchstone-Daten; vor einem Schlüsselwort muss die Zeile [Version] 2.0 stehen</translation>
    </message>
    <message>
        <source>the keyword in %1 stands twice</source>
        <translation>das Schlüsselwort in %1 steht doppelt</translation>
    </message>
    <message>
        <source>this option line differs from the one in line %1, and only that one counts</source>
        <translation>diese Optionszeile weicht von der in Zeile %1 ab, und nur jene zählt</translation>
    </message>
    <message>
        <source>the numbers have a point in line %1 and a comma in line %2, so it is unclear which is the decimal mark</source>
        <translation>die Zahlen haben in Zeile %1 einen Punkt und in Zeile %2 ein Komma, daher ist das Dezimalzeichen unklar</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>only a two-port has %1 parameters, and these data have %2 ports</source>
        <translation>nur ein Zweitor hat %1-Parameter, diese Daten beschreiben ein %2-Tor</translation>
    </message>
    <message>
        <source>%1 is not a mixed-mode port here; those read like S1, D2,3 or C2,3</source>
        <translation>%1 ist hier kein Mixed-Mode-Tor; diese lauten etwa S1, D2,3 oder C2,3</translation>
    </message>
    <message>
        <source>the two ports of the mixed-mode pair %1 have different references</source>
        <translation>die beiden Tore des Mixed-Mode-Paars %1 haben verschiedene Bezugsimpedanzen</translation>
    </message>
    <message>
        <source>the mixed-mode order must name each port once, alone or in one pair with D and C</source>
        <translation>die Mixed-Mode-Reihenfolge muss jedes Tor einmal nennen, allein oder in einem Paar mit D und C</translation>
    </message>
    <message>
        <source>the entry in row %1 and column %2 is undefined or too large</source>
        <translation>das Element in Zeile %1 und Spalte %2 der Matrix ist undefiniert oder zu groß</translation>
    </message>
    <message>
        <source>the wire from %1 to %2</source>
        <translation>die Verbindung von %1 nach %2</translation>
    </message>
    <message>
        <source>%1 leads to %2, but there is no such block</source>
        <translation>%1 führt zu %2, aber diesen Block gibt es nicht</translation>
    </message>
    <message>
        <source>%1 leads to pin %2 of %3, whose last pin is %4</source>
        <translation>%1 führt zu Anschluss %2 von %3, dessen letzter Anschluss %4 ist</translation>
    </message>
    <message>
        <source>%1 has no parameter %2</source>
        <translation>%1 hat keinen Parameter %2</translation>
    </message>
    <message>
        <source>there is no variable %1; a block&apos;s parameter is written like TL1.length</source>
        <translation>es gibt keine Variable %1; der Parameter eines Blocks wird wie TL1.length geschrieben</translation>
    </message>
    <message>
        <source>the reference impedances differ too much to be joined</source>
        <translation>die Bezugsimpedanzen sind zu verschieden, um sie zu verbinden</translation>
    </message>
    <message>
        <source>the value is undefined or out of its range %1</source>
        <translation>der Wert ist %1 undefiniert oder außerhalb seines Bereichs</translation>
    </message>
    <message>
        <source>its S-matrix is infinite %1</source>
        <translation>die Streumatrix ist %1 unendlich</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>at %1 and at %2 more of the frequencies</source>
        <translation>bei %1 und bei %2 weiteren Frequenzen</translation>
    </message>
    <message>
        <source>its data cover only %1, and nothing is extrapolated, so there is no result %2</source>
        <translation>die Daten umfassen nur %1, und es wird nicht extrapoliert; daher gibt es %2 kein Ergebnis</translation>
    </message>
    <message>
        <source>no solution %1: the gain is too large for a number to hold</source>
        <translation>keine Lösung %1: die Verstärkung ist zu groß für eine Zahl</translation>
    </message>
    <message>
        <source>no solution %1: the loops of gain 1 pass the limit of %2 nodes</source>
        <translation>keine Lösung %1: die Schleifen mit der Verstärkung 1 überschreiten die Grenze von %2 Knoten</translation>
    </message>
    <message>
        <source>%1 and %2 more blocks</source>
        <translation>%1 und %2 weitere Blöcke</translation>
    </message>
    <message>
        <source>no solution %1: the ports excite a loop of gain 1 through %2, so its wave grows without bound</source>
        <translation>keine Lösung %1: die Tore regen eine Schleife mit der Verstärkung 1 durch %2 an, ihre Welle wächst daher unbegrenzt</translation>
    </message>
    <message>
        <source>no unique solution %1: a loop of gain 1 through %2 can carry any wave, and the ports would see it</source>
        <translation>keine eindeutige Lösung %1: eine Schleife mit der Verstärkung 1 durch %2 kann jede Welle führen, und die Tore würden sie sehen</translation>
    </message>
    <message>
        <source>The whole graph</source>
        <translation>Der ganze Graph</translation>
    </message>
    <message>
        <source>Undriven sources</source>
        <translation>Ungespeiste Quellen</translation>
    </message>
    <message>
        <source>Waves not asked for</source>
        <translation>Nicht gesuchte Wellen</translation>
    </message>
    <message>
        <source>Trapped wave</source>
        <translation>Gefangene Welle</translation>
    </message>
    <message>
        <source>Self-loop rule</source>
        <translation>Schleifenregel</translation>
    </message>
    <message>
        <source>Series rule</source>
        <translation>Kettenregel</translation>
    </message>
    <message>
        <source>Node splitting</source>
        <translation>Knotenaufspaltung</translation>
    </message>
    <message>
        <source>Parallel rule</source>
        <translation>Parallelregel</translation>
    </message>
    <message>
        <source>Each node is a wave, the sum of what arrives at it. We want %1/%2.</source>
        <translation>Jeder Knoten ist eine Welle, die Summe dessen, was bei ihm ankommt. Gesucht ist %1/%2.</translation>
    </message>
    <message>
        <source>No path leads from %1 to %2. What cannot reach it plays no part.</source>
        <translation>Kein Pfad führt von %1 nach %2. Was dort nicht ankommen kann, spielt keine Rolle.</translation>
    </message>
    <message>
        <source>The loop at %1 has gain 1 at every frequency, but nothing excites it and no port sees it. Its wave may as well be 0.</source>
        <translation>Die Schleife an %1 hat bei jeder Frequenz die Verstärkung 1, aber nichts regt sie an, und kein Tor sieht sie. Ihre Welle darf 0 sein.</translation>
    </message>
    <message>
        <source>%1 feeds itself. Solving its equation for %1 divides all that arrives by (1 − loop gain).</source>
        <translation>%1 speist sich selbst. Löst man die Gleichung nach %1 auf, wird alles Ankommende durch (1 − Schleifenverstärkung) geteilt.</translation>
    </message>
    <message>
        <source>%1 has one way in and one way out. The two branches become one, and their gains multiply.</source>
        <translation>%1 hat einen Eingang und einen Ausgang. Aus den beiden Zweigen wird einer, und ihre Faktoren multiplizieren sich.</translation>
    </message>
    <message>
        <source>%1 is replaced by its equation: each way in is joined to each way out.</source>
        <translation>%1 wird durch seine Gleichung ersetzt: Jeder Eingang wird mit jedem Ausgang verbunden.</translation>
    </message>
    <message>
        <source>Branches between the same two nodes become one, and their gains add.</source>
        <translation>Zweige zwischen denselben zwei Knoten werden zu einem, und ihre Faktoren addieren sich.</translation>
    </message>
    <message>
        <source>At %1, %2 is infinite, so the formula is ∞/∞. The value shown is its limit.</source>
        <translation>Bei %1 ist %2 unendlich, die Formel ergibt also ∞/∞. Gezeigt wird ihr Grenzwert.</translation>
    </message>
    <message>
        <source>At %1 the formula is 0/0: a loop&apos;s gain is exactly 1, so a denominator vanishes. A wave could circle in that loop for ever, but the ports either do not excite it or hold it in check. The value shown comes from solving the node equations together.</source>
        <translation>Bei %1 ergibt die Formel 0/0: Die Verstärkung einer Schleife ist genau 1, also verschwindet ein Nenner. Eine Welle könnte dort ewig umlaufen, aber die Tore regen sie nicht an oder halten sie in Schach. Der gezeigte Wert stammt aus der gemeinsamen Lösung der Knotengleichungen.</translation>
    </message>
    <message>
        <source>%1 forward paths</source>
        <translation>%1 Vorwärtspfade</translation>
    </message>
    <message>
        <source>%1 loops</source>
        <translation>%1 Schleifen</translation>
    </message>
    <message>
        <source>%1 non-touching sets</source>
        <translation>%1 berührungsfreie Mengen</translation>
    </message>
    <message>
        <source>The lists are capped at %1, so Mason&apos;s rule gives no value here. The reduction does.</source>
        <translation>Die Listen sind auf %1 begrenzt, daher liefert die Mason-Regel hier keinen Wert. Die Reduktion liefert ihn.</translation>
    </message>
    <message>
        <source>the angular frequency 2πf</source>
        <translation>die Kreisfrequenz 2πf</translation>
    </message>
    <message>
        <source>the reference impedance</source>
        <translation>die Bezugsimpedanz</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>a factor from a block&apos;s model</source>
        <translation>ein Faktor aus dem Modell eines Blocks</translation>
    </message>
    <message>
        <source>the wave into the network at port %1</source>
        <translation>die an Tor %1 einlaufende Welle</translation>
    </message>
    <message>
        <source>the wave out of the network at port %1</source>
        <translation>die an Tor %1 auslaufende Welle</translation>
    </message>
    <message>
        <source>the wave out of %1</source>
        <translation>die aus %1 auslaufende Welle</translation>
    </message>
    <message>
        <source>the wave into %1</source>
        <translation>die in %1 einlaufende Welle</translation>
    </message>
    <message>
        <source>there is no %1, since the diagram has no port %2</source>
        <translation>es gibt kein %1, da das Diagramm kein Tor %2 hat</translation>
    </message>
    <message>
        <source>At %1 this is %2.</source>
        <translation>Bei %1 ergibt das %2.</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abkürzungen</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Formelzeichen</translation>
    </message>
    <message>
        <source>Node equations</source>
        <translation>Knotengleichungen</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Mason&apos;s rule</source>
        <translation>Mason-Regel</translation>
    </message>
    <message>
        <source>the network is too densely connected to write down: it passes the limit of %1 branch updates for a derivation</source>
        <translation>das Netzwerk ist zu dicht vermascht, um es aufzuschreiben: es überschreitet die Grenze von %1 Zweigänderungen für eine Herleitung</translation>
    </message>
    <message>
        <source>%1 is ambiguous; write %2%3 or %2.%3</source>
        <translation>%1 ist mehrdeutig; schreiben Sie %2%3 oder %2.%3</translation>
    </message>
    <message>
        <source>the number is too large</source>
        <translation>die Zahl ist zu groß</translation>
    </message>
    <message>
        <source>the value is empty</source>
        <translation>der Wert ist leer</translation>
    </message>
    <message>
        <source>%1 ends too early</source>
        <translation>%1 endet zu früh</translation>
    </message>
    <message>
        <source>%1 cannot be read from %2 on</source>
        <translation>%1 ist ab %2 nicht lesbar</translation>
    </message>
    <message>
        <source>the expression passes the nesting limit of %1 levels</source>
        <translation>der Ausdruck überschreitet die Grenze von %1 Ebenen</translation>
    </message>
    <message>
        <source>%1 lacks a closing bracket</source>
        <translation>in %1 fehlt eine schließende Klammer</translation>
    </message>
    <message>
        <source>%1 in %2 is not a unit; to multiply, write *</source>
        <translation>%1 in %2 ist keine Einheit; zum Multiplizieren schreiben Sie *</translation>
    </message>
    <message>
        <source>a level in dB must be real; write its phase as in -3 dB∠90°</source>
        <translation>ein Pegel in dB muss reell sein; schreiben Sie seine Phase wie in -3 dB∠90°</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a variable of this diagram</source>
        <translation>%1 ist weder eine Zahl noch eine Variable dieses Diagramms</translation>
    </message>
    <message>
        <source>%1 needs a plain number or an angle, not a value with this unit</source>
        <translation>%1 braucht eine reine Zahl oder einen Winkel, keinen Wert mit dieser Einheit</translation>
    </message>
    <message>
        <source>%1 is not a function; to multiply, write *</source>
        <translation>%1 ist keine Funktion; zum Multiplizieren schreiben Sie *</translation>
    </message>
    <message>
        <source>values with different units cannot be added</source>
        <translation>Werte mit verschiedenen Einheiten lassen sich nicht addieren</translation>
    </message>
    <message>
        <source>a level in dB times a number is ambiguous; write the level alone, as in -3 dB∠90°</source>
        <translation>ein Pegel in dB mal eine Zahl ist mehrdeutig; schreiben Sie den Pegel allein, wie in -3 dB∠90°</translation>
    </message>
    <message>
        <source>what follows ∠ must be a real angle</source>
        <translation>auf ∠ muss ein reeller Winkel folgen</translation>
    </message>
    <message>
        <source>a level in dB plus a number is ambiguous; give both in dB, or write the level as in -3 dB∠0°</source>
        <translation>ein Pegel in dB plus eine Zahl ist mehrdeutig; geben Sie beide in dB an, oder schreiben Sie den Pegel wie in -3 dB∠0°</translation>
    </message>
    <message>
        <source>the bracket has a unit already</source>
        <translation>die Klammer hat bereits eine Einheit</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>eine reine Zahl</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>ein Wert</translation>
    </message>
    <message>
        <source>a wave ratio</source>
        <translation>ein Wellenverhältnis</translation>
    </message>
    <message>
        <source>an impedance</source>
        <translation>eine Impedanz</translation>
    </message>
    <message>
        <source>an admittance</source>
        <translation>eine Admittanz</translation>
    </message>
    <message>
        <source>an inductance</source>
        <translation>eine Induktivität</translation>
    </message>
    <message>
        <source>a capacitance</source>
        <translation>eine Kapazität</translation>
    </message>
    <message>
        <source>a frequency</source>
        <translation>eine Frequenz</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>eine Zeit</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>eine Länge</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>ein Winkel</translation>
    </message>
    <message>
        <source>a level</source>
        <translation>ein Pegel</translation>
    </message>
    <message>
        <source>a loss per length</source>
        <translation>ein Dämpfungsbelag</translation>
    </message>
    <message>
        <source>a resistance per length</source>
        <translation>ein Widerstandsbelag</translation>
    </message>
    <message>
        <source>an inductance per length</source>
        <translation>ein Induktivitätsbelag</translation>
    </message>
    <message>
        <source>a conductance per length</source>
        <translation>ein Ableitungsbelag</translation>
    </message>
    <message>
        <source>a capacitance per length</source>
        <translation>ein Kapazitätsbelag</translation>
    </message>
    <message>
        <source>a conductivity</source>
        <translation>eine Leitfähigkeit</translation>
    </message>
    <message>
        <source>enter %1 such as %2</source>
        <translation>erwartet wird %1 wie %2</translation>
    </message>
    <message>
        <source>the variables refer to each other in a circle: %1</source>
        <translation>die Variablen verweisen im Kreis aufeinander: %1</translation>
    </message>
    <message>
        <source>%1 has no finite value</source>
        <translation>%1 hat keinen endlichen Wert</translation>
    </message>
    <message>
        <source>%1 must be real</source>
        <translation>%1 muss reell sein</translation>
    </message>
    <message>
        <source>%1 must be above 0</source>
        <translation>%1 muss größer als 0 sein</translation>
    </message>
    <message>
        <source>%1 must not be negative</source>
        <translation>%1 darf nicht negativ sein</translation>
    </message>
    <message>
        <source>%1 must be a whole number, 1 or more</source>
        <translation>%1 muss eine ganze Zahl ab 1 sein</translation>
    </message>
    <message>
        <source>a variable&apos;s name is a word such as len or z_1, other than f, j and pi</source>
        <translation>der Name einer Variablen ist ein Wort wie len oder z_1, außer f, j und pi</translation>
    </message>
    <message>
        <source>the value is not finite</source>
        <translation>der Wert ist nicht endlich</translation>
    </message>
    <message>
        <source>the variable %1 has no value</source>
        <translation>die Variable %1 hat keinen Wert</translation>
    </message>
    <message>
        <source>%1 is %2; %3</source>
        <translation>%1 ist %2; %3</translation>
    </message>
    <message>
        <source>%1 has the wrong unit; %2</source>
        <translation>%1 hat die falsche Einheit; %2</translation>
    </message>
    <message>
        <source>%1 must not depend on the frequency f</source>
        <translation>%1 darf nicht von der Frequenz f abhängen</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Zeichenfläche</translation>
    </message>
    <message>
        <source>Drag blocks here from the palette, or press A to add one by name.
Then drag from pin to pin to wire them.</source>
        <translation>Ziehen Sie Blöcke aus der Palette hierher, oder drücken Sie A, um einen zu suchen.
Verbinden Sie sie dann, indem Sie von Anschluss zu Anschluss ziehen.</translation>
    </message>
    <message>
        <source>Click to eliminate it next.</source>
        <translation>Ein Klick eliminiert ihn als Nächsten.</translation>
    </message>
    <message>
        <source>Click on the canvas to place the block, or on a wire to splice it in. Esc cancels.</source>
        <translation>Klicken Sie auf die Zeichenfläche, um den Block abzulegen, oder auf eine Verbindung, um ihn einzufügen. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>To make a wire, let go on a pin or on another wire.</source>
        <translation>Zum Verbinden lassen Sie auf einem Anschluss oder einer anderen Verbindung los.</translation>
    </message>
    <message>
        <source>Move Wire</source>
        <translation>Verbindung verschieben</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>These pins are connected already.</source>
        <translation>Diese Anschlüsse sind bereits verbunden.</translation>
    </message>
    <message>
        <source>Into %1</source>
        <translation>In %1 hinein</translation>
    </message>
    <message>
        <source>%1, port %2 driven</source>
        <translation>%1, Tor %2 gespeist</translation>
    </message>
    <message>
        <source>Forward power</source>
        <translation>Hinlaufende Leistung</translation>
    </message>
    <message>
        <source>Backward power</source>
        <translation>Rücklaufende Leistung</translation>
    </message>
    <message>
        <source>Net power</source>
        <translation>Wirkleistung</translation>
    </message>
    <message>
        <source>thin: %1 (pale) to %2</source>
        <translation>dünn: %1 (blass) bis %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Magnitude in dB</source>
        <translation>Betrag in dB</translation>
    </message>
    <message>
        <source>Magnitude, linear</source>
        <translation>Betrag, linear</translation>
    </message>
    <message>
        <source>Phase, unwrapped</source>
        <translation>Phase, stetig</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>Gruppenlaufzeit</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Input impedance</source>
        <translation>Eingangsimpedanz</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>the printer cannot be started</source>
        <translation>der Drucker lässt sich nicht starten</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Frequenzbereich</translation>
    </message>
    <message>
        <source>the diagram has no blocks</source>
        <translation>das Diagramm hat keine Blöcke</translation>
    </message>
    <message>
        <source>there is no step %1; this reduction has the steps 0 to %2</source>
        <translation>es gibt keinen Schritt %1; diese Reduktion hat die Schritte 0 bis %2</translation>
    </message>
    <message>
        <source>Derivation of %1</source>
        <translation>Herleitung von %1</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Schaltbild</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Draw the signal-flow graph.</source>
        <translation>Zeichnen Sie das Signalflussdiagramm.</translation>
    </message>
    <message>
        <source>Write down the node equations, and reduce the graph to find %1.</source>
        <translation>Stellen Sie die Knotengleichungen auf, und bestimmen Sie %1 durch Reduktion des Graphen.</translation>
    </message>
    <message>
        <source>Work out the matrix at %1.</source>
        <translation>Berechnen Sie die Matrix bei %1.</translation>
    </message>
    <message>
        <source>Sketch how the S-parameters change with frequency.</source>
        <translation>Skizzieren Sie den Verlauf der Streuparameter über der Frequenz.</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Signal flow</source>
        <translation>Signalflussdiagramm</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Copy as Image</source>
        <translation>Als Bild kopieren</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Als LaTeX kopieren</translation>
    </message>
    <message>
        <source>Copy as NumPy</source>
        <translation>Als NumPy kopieren</translation>
    </message>
    <message>
        <source>Copy as MATLAB</source>
        <translation>Als MATLAB kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Load Data</source>
        <translation>Daten laden</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 gelesen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Reading Data</source>
        <translation>Daten werden gelesen</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>File Not Found</source>
        <translation>Datei nicht gefunden</translation>
    </message>
    <message>
        <source>%1 is not there any more. The block keeps its data; choose the file anew to replace them.</source>
        <translation>%1 ist nicht mehr da. Der Block behält seine Daten; wählen Sie die Datei neu, um sie zu ersetzen.</translation>
    </message>
    <message>
        <source>Compare with Data</source>
        <translation>Mit Daten vergleichen</translation>
    </message>
    <message>
        <source>%1 covers %2, which lies outside the sweep</source>
        <translation>%1 umfasst %2 und liegt damit außerhalb des Frequenzbereichs</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>After step</source>
        <translation>Nach Schritt</translation>
    </message>
    <message>
        <source>not reduced</source>
        <translation>nicht reduziert</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>in blocks</source>
        <translation>in Blöcken</translation>
    </message>
    <message>
        <source>in components</source>
        <translation>in Bauteilen</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Impedance grid</source>
        <translation>Impedanzgitter</translation>
    </message>
    <message>
        <source>Admittance grid</source>
        <translation>Admittanzgitter</translation>
    </message>
    <message>
        <source>Both grids</source>
        <translation>Beide Gitter</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>mag ∠</source>
        <translation>Betrag ∠</translation>
    </message>
    <message>
        <source>dB ∠</source>
        <translation>dB ∠</translation>
    </message>
    <message>
        <source>re, im</source>
        <translation>Re, Im</translation>
    </message>
    <message>
        <source>Values on branches</source>
        <translation>Werte an den Zweigen</translation>
    </message>
    <message>
        <source>With the notes</source>
        <translation>Mit den Notizen</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Without a preamble</source>
        <translation>Ohne Präambel</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>This view cannot be exported: %1</source>
        <translation>Diese Ansicht lässt sich nicht exportieren: %1</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Smith chart</source>
        <translation>Smith-Diagramm</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Herleitung</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Arbeitsblatt</translation>
    </message>
    <message>
        <source>There are no results while the diagram has an error.</source>
        <translation>Solange das Diagramm einen Fehler hat, gibt es keine Ergebnisse.</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove Parameter</source>
        <translation>Parameter entfernen</translation>
    </message>
    <message>
        <source>This parameter does not belong here.</source>
        <translation>Dieser Parameter gehört nicht hierher.</translation>
    </message>
    <message>
        <source>%1-port, referred to %2</source>
        <translation>%1-Tor, bezogen auf %2</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Reload from File</source>
        <translation>Aus der Datei neu laden</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Resulting values</source>
        <translation>Abgeleitete Werte</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>Gegeben als</translation>
    </message>
    <message>
        <source>Change Form</source>
        <translation>Beschreibung wechseln</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Drag it to move its bend. Delete removes it.</source>
        <translation>Ziehen verschiebt ihren Knick. Entf löscht sie.</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 Elemente</translation>
    </message>
    <message>
        <source>Select one block to edit it, or nothing to edit the sweep.</source>
        <translation>Wählen Sie einen Block, um ihn zu bearbeiten, oder nichts für den Frequenzbereich.</translation>
    </message>
    <message>
        <source>Slider for this entry</source>
        <translation>Regler für dieses Element</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Fill the grid with a matrix from a spreadsheet, MATLAB or NumPy.</source>
        <translation>Die Tabelle mit einer Matrix aus einer Tabellenkalkulation, MATLAB oder NumPy füllen.</translation>
    </message>
    <message>
        <source>Change Ports</source>
        <translation>Zahl der Tore ändern</translation>
    </message>
    <message>
        <source>the matrix must be square, but it has %1 rows and %2 columns</source>
        <translation>die Matrix muss quadratisch sein, hat aber %1 Zeilen und %2 Spalten</translation>
    </message>
    <message>
        <source>Paste Matrix</source>
        <translation>Matrix einfügen</translation>
    </message>
    <message>
        <source>Not pasted: %1</source>
        <translation>Nicht eingefügt: %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Remove Variable</source>
        <translation>Variable entfernen</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>The first %1 of %2.</source>
        <translation>Die ersten %1 von %2.</translation>
    </message>
    <message>
        <source>New variable</source>
        <translation>Neue Variable</translation>
    </message>
    <message>
        <source>Add one, such as len = 30 mm</source>
        <translation>Neu, etwa len = 30 mm</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>The reference impedance of every block that has none of its own.</source>
        <translation>Die Bezugsimpedanz jedes Blocks, der keine eigene hat.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Teilung</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>linear</translation>
    </message>
    <message>
        <source>logarithmic</source>
        <translation>logarithmisch</translation>
    </message>
    <message>
        <source>as in the data</source>
        <translation>wie in den Daten</translation>
    </message>
    <message>
        <source>Change Spacing</source>
        <translation>Teilung ändern</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Edit Note</source>
        <translation>Notiz bearbeiten</translation>
    </message>
    <message>
        <source>In grid steps.</source>
        <translation>In Rasterschritten.</translation>
    </message>
    <message>
        <source>depends on the frequency</source>
        <translation>frequenzabhängig</translation>
    </message>
    <message>
        <source>Slider for %1</source>
        <translation>Regler für %1</translation>
    </message>
    <message>
        <source>Port at which the wave leaves</source>
        <translation>Tor, an dem die Welle ausläuft</translation>
    </message>
    <message>
        <source>Port at which the wave enters</source>
        <translation>Tor, an dem die Welle einläuft</translation>
    </message>
    <message>
        <source>Cancel the derivation</source>
        <translation>Herleitung abbrechen</translation>
    </message>
    <message>
        <source>Solver&apos;s order</source>
        <translation>Reihenfolge des Lösers</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Mason</source>
        <translation>Mason</translation>
    </message>
    <message>
        <source>Echoes</source>
        <translation>Echos</translation>
    </message>
    <message>
        <source>Round trips</source>
        <translation>Umläufe</translation>
    </message>
    <message>
        <source>Add one</source>
        <translation>Einer mehr</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Erster Schritt</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Voriger Schritt</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Letzter Schritt</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Echo phasors</source>
        <translation>Zeiger der Echos</translation>
    </message>
    <message>
        <source>Derivation page</source>
        <translation>Seite der Herleitung</translation>
    </message>
    <message>
        <source>… and %1 more. The command scatterflow-cli derive lists them all.</source>
        <translation>… und %1 weitere. Der Befehl scatterflow-cli derive nennt alle.</translation>
    </message>
    <message>
        <source>At %1 the network has no solution.</source>
        <translation>Bei %1 hat das Netzwerk keine Lösung.</translation>
    </message>
    <message>
        <source>What do you expect?
Press H to show the results.</source>
        <translation>Was erwarten Sie?
H zeigt die Ergebnisse.</translation>
    </message>
    <message>
        <source>Symbols at %1</source>
        <translation>Formelzeichen bei %1</translation>
    </message>
    <message>
        <source>That leaves the result above.</source>
        <translation>Übrig bleibt das Ergebnis oben.</translation>
    </message>
    <message>
        <source>Go on with the arrow keys, or click a node to eliminate it next. Every order ends in the same value.</source>
        <translation>Weiter geht es mit den Pfeiltasten, oder klicken Sie auf den Knoten, der als Nächster eliminiert werden soll. Jede Reihenfolge führt zum selben Wert.</translation>
    </message>
    <message>
        <source>Here Δ is 0, since a loop has gain 1, so the rule gives 0/0.</source>
        <translation>Hier ist Δ gleich 0, da eine Schleife die Verstärkung 1 hat; die Regel ergibt also 0/0.</translation>
    </message>
    <message>
        <source>Forward paths (point at a line to see it in the graph)</source>
        <translation>Vorwärtspfade (zeigen Sie auf eine Zeile, um sie im Graphen zu sehen)</translation>
    </message>
    <message>
        <source>There are no loops</source>
        <translation>Es gibt keine Schleifen</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Schleifen</translation>
    </message>
    <message>
        <source>Sets of loops that do not touch</source>
        <translation>Mengen von Schleifen, die sich nicht berühren</translation>
    </message>
    <message>
        <source>Determinant, and each path&apos;s cofactor from the loops that it does not touch</source>
        <translation>Determinante und Kofaktor jedes Pfads aus den Schleifen, die er nicht berührt</translation>
    </message>
    <message>
        <source>This graph has no loop, so there are no echoes. Two reflections that face each other make one.</source>
        <translation>Dieser Graph hat keine Schleife, also auch keine Echos. Zwei einander zugewandte Reflexionen bilden eine.</translation>
    </message>
    <message>
        <source>Each round trip is weaker than the last, so the sum settles.</source>
        <translation>Jeder Umlauf ist schwächer als der vorige, daher konvergiert die Summe.</translation>
    </message>
    <message>
        <source>No round trip is weaker than the last, so the sum runs away and never settles.</source>
        <translation>Kein Umlauf ist schwächer als der vorige, daher konvergiert die Summe nie.</translation>
    </message>
    <message>
        <source>Matrix form</source>
        <translation>Art der Matrix</translation>
    </message>
    <message>
        <source>Number format</source>
        <translation>Zahlenformat</translation>
    </message>
    <message>
        <source>Cursor frequency</source>
        <translation>Frequenz des Cursors</translation>
    </message>
    <message>
        <source>The cursor&apos;s frequency. Type one, or drag the cursor in the plot.</source>
        <translation>Die Frequenz des Cursors. Geben Sie eine ein, oder ziehen Sie den Cursor im Frequenzgang.</translation>
    </message>
    <message>
        <source>Rollett&apos;s K and Edwards and Sinsky&apos;s μ. With μ &gt; 1 no passive source or load can make the two-port oscillate.</source>
        <translation>K nach Rollett und μ nach Edwards und Sinsky. Bei μ &gt; 1 bringt keine passive Quelle oder Last das Zweitor zum Schwingen.</translation>
    </message>
    <message>
        <source>at</source>
        <translation>bei</translation>
    </message>
    <message>
        <source>%1 lies outside the sweep, %2 to %3</source>
        <translation>%1 liegt außerhalb des Frequenzbereichs, %2 bis %3</translation>
    </message>
    <message>
        <source>Cursor: %1</source>
        <translation>Cursor: %1</translation>
    </message>
    <message>
        <source>The matrix appears once the diagram has a port and no errors.</source>
        <translation>Die Matrix erscheint, sobald das Diagramm ein Tor und keine Fehler hat.</translation>
    </message>
    <message>
        <source>It holds over the whole sweep.</source>
        <translation>Das gilt im ganzen Frequenzbereich.</translation>
    </message>
    <message>
        <source>It holds at the cursor, but not over the whole sweep.</source>
        <translation>Das gilt am Cursor, aber nicht im ganzen Frequenzbereich.</translation>
    </message>
    <message>
        <source>It nearly holds at the cursor, within 0.01.</source>
        <translation>Das gilt am Cursor beinahe, bis auf 0,01.</translation>
    </message>
    <message>
        <source>It does not hold at the cursor.</source>
        <translation>Das gilt am Cursor nicht.</translation>
    </message>
    <message>
        <source>Deviation: %1 at the cursor, at most %2 over the sweep. The tolerance is %3.</source>
        <translation>Abweichung: %1 am Cursor, höchstens %2 im Frequenzbereich. Die Toleranz ist %3.</translation>
    </message>
    <message>
        <source>Stability: K = %1, μ = %2</source>
        <translation>Stabilität: K = %1, μ = %2</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Search blocks</source>
        <translation>Blöcke suchen</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Fit the Sweep</source>
        <translation>Bereich anpassen</translation>
    </message>
    <message>
        <source>Sweep only the frequencies that the data cover.</source>
        <translation>Nur die Frequenzen berechnen, für die es Daten gibt.</translation>
    </message>
    <message>
        <source>Lower end of %1</source>
        <translation>Untere Grenze von %1</translation>
    </message>
    <message>
        <source>Upper end of %1</source>
        <translation>Obere Grenze von %1</translation>
    </message>
    <message>
        <source>Curves for %1</source>
        <translation>Kurven für %1</translation>
    </message>
    <message>
        <source>Plot a family of this many curves, for values from one end of the range to the other.</source>
        <translation>Eine Schar aus so vielen Kurven zeichnen, für Werte von einer Grenze des Bereichs bis zur anderen.</translation>
    </message>
    <message>
        <source>1 curve</source>
        <translation>1 Kurve</translation>
    </message>
    <message>
        <source> curves</source>
        <translation> Kurven</translation>
    </message>
    <message>
        <source>Remove the slider for %1</source>
        <translation>Regler für %1 entfernen</translation>
    </message>
    <message>
        <source>Remove Slider</source>
        <translation>Regler entfernen</translation>
    </message>
    <message>
        <source>Tune %1</source>
        <translation>%1 abstimmen</translation>
    </message>
    <message>
        <source>Family of Curves</source>
        <translation>Kurvenschar</translation>
    </message>
    <message>
        <source>no fixed value</source>
        <translation>kein fester Wert</translation>
    </message>
    <message>
        <source>Slider Range</source>
        <translation>Bereich des Reglers</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Driven port</source>
        <translation>Gespeistes Tor</translation>
    </message>
    <message>
        <source>Pause or play the waves</source>
        <translation>Wellen anhalten oder laufen lassen</translation>
    </message>
    <message>
        <source>Power budget</source>
        <translation>Leistungsbilanz</translation>
    </message>
    <message>
        <source>The waves appear once the diagram has a solution at the cursor.</source>
        <translation>Die Wellen erscheinen, sobald das Diagramm am Cursor eine Lösung hat.</translation>
    </message>
    <message>
        <source>Drive port %1</source>
        <translation>Tor %1 speisen</translation>
    </message>
    <message>
        <source>reflected</source>
        <translation>reflektiert</translation>
    </message>
    <message>
        <source>out at %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>absorbed in %1</source>
        <translation>absorbiert in %1</translation>
    </message>
    <message>
        <source>absorbed in %1 more</source>
        <translation>absorbiert in %1 weiteren</translation>
    </message>
    <message>
        <source>Point at a wire on the canvas to see its waves.
Add a line to see standing waves along it.</source>
        <translation>Zeigen Sie auf eine Verbindung, um ihre Wellen zu sehen.
Fügen Sie eine Leitung hinzu, um stehende Wellen zu sehen.</translation>
    </message>
    <message>
        <source>Move Marker</source>
        <translation>Marker verschieben</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Choose what to plot under Traces.</source>
        <translation>Wählen Sie unter Kurven, was gezeichnet wird.</translation>
    </message>
    <message>
        <source>No results yet.</source>
        <translation>Noch keine Ergebnisse.</translation>
    </message>
    <message>
        <source>outside the sweep</source>
        <translation>außerhalb des Frequenzbereichs</translation>
    </message>
    <message>
        <source>From port %1</source>
        <translation>Von Tor %1</translation>
    </message>
    <message>
        <source>Choose Traces</source>
        <translation>Kurven wählen</translation>
    </message>
    <message>
        <source>Compare with a Touchstone File…</source>
        <translation>Mit einer Touchstone-Datei vergleichen…</translation>
    </message>
    <message>
        <source>Remove Data</source>
        <translation>Daten entfernen</translation>
    </message>
    <message>
        <source>Mark Bandwidth</source>
        <translation>Bandbreite markieren</translation>
    </message>
    <message>
        <source>The bandwidth is %1, around %2.</source>
        <translation>Die Bandbreite beträgt %1, um %2.</translation>
    </message>
    <message>
        <source>The curve does not cross that level within the sweep.</source>
        <translation>Die Kurve kreuzt diesen Pegel im Frequenzbereich nicht.</translation>
    </message>
    <message>
        <source>Only one edge of the band lies within the sweep.</source>
        <translation>Nur eine Bandgrenze liegt im Frequenzbereich.</translation>
    </message>
    <message>
        <source>Add Marker</source>
        <translation>Marker hinzufügen</translation>
    </message>
    <message>
        <source>Add at the Cursor</source>
        <translation>Am Cursor hinzufügen</translation>
    </message>
    <message>
        <source>Mark the Peak</source>
        <translation>Maximum markieren</translation>
    </message>
    <message>
        <source>Mark the Dip</source>
        <translation>Minimum markieren</translation>
    </message>
    <message>
        <source>Bandwidth, 3 dB Below the Peak</source>
        <translation>Bandbreite, 3 dB unter dem Maximum</translation>
    </message>
    <message>
        <source>Bandwidth Below −10 dB</source>
        <translation>Bandbreite unter −10 dB</translation>
    </message>
    <message>
        <source>Remove the Last</source>
        <translation>Letzten entfernen</translation>
    </message>
    <message>
        <source>Remove Marker</source>
        <translation>Marker entfernen</translation>
    </message>
    <message>
        <source>Remove All</source>
        <translation>Alle entfernen</translation>
    </message>
    <message>
        <source>Remove Markers</source>
        <translation>Alle Marker entfernen</translation>
    </message>
    <message>
        <source>Plotted quantity</source>
        <translation>Dargestellte Größe</translation>
    </message>
    <message>
        <source>Change Plot</source>
        <translation>Darstellung ändern</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Keep the present curves as ghosts to compare with.</source>
        <translation>Die jetzigen Kurven zum Vergleich behalten.</translation>
    </message>
    <message>
        <source>Remove the ghosts</source>
        <translation>Eingefrorene Kurven entfernen</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Smith grid</source>
        <translation>Gitter des Smith-Diagramms</translation>
    </message>
    <message>
        <source>Trace from load to port</source>
        <translation>Weg von der Last zum Tor</translation>
    </message>
    <message>
        <source>Shows how each block of a chain moves the reflection factor, at the cursor.</source>
        <translation>Zeigt, wie jeder Block einer Kette den Reflexionsfaktor am Cursor verschiebt.</translation>
    </message>
    <message>
        <source>Smith readout</source>
        <translation>Werte im Smith-Diagramm</translation>
    </message>
    <message>
        <source>No result at the cursor.</source>
        <translation>Kein Ergebnis am Cursor.</translation>
    </message>
    <message>
        <source>At %1:</source>
        <translation>Bei %1:</translation>
    </message>
    <message>
        <source>This diagram is not a plain chain of two-ports.</source>
        <translation>Dieses Diagramm ist keine einfache Kette von Zweitoren.</translation>
    </message>
    <message>
        <source>, outside the chart</source>
        <translation>, außerhalb des Diagramms</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>hinlaufend</translation>
    </message>
    <message>
        <source>backward</source>
        <translation>rücklaufend</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Standing waves</source>
        <translation>Stehende Wellen</translation>
    </message>
    <message>
        <source>%1: %2 λ long, VSWR %3</source>
        <translation>%1: %2 λ lang, VSWR %3</translation>
    </message>
    <message>
        <source>%1 λ before the end</source>
        <translation>%1 λ vor dem Ende</translation>
    </message>
    <message>
        <source>pin 1</source>
        <translation>Anschluss 1</translation>
    </message>
    <message>
        <source>pin 2</source>
        <translation>Anschluss 2</translation>
    </message>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Automatisches Sichern fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Cancelled. Choose a parameter to start again.</source>
        <translation>Abgebrochen. Wählen Sie einen Parameter, um neu zu beginnen.</translation>
    </message>
    <message>
        <source>Deriving…</source>
        <translation>Herleitung läuft…</translation>
    </message>
    <message>
        <source>There is no derivation: %1</source>
        <translation>Es gibt keine Herleitung: %1</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>eingefroren</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds no blocks.</source>
        <translation>Die Zwischenablage enthält keine Blöcke.</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;uplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add Block…</source>
        <translation>&amp;Block hinzufügen…</translation>
    </message>
    <message>
        <source>Add N&amp;ote</source>
        <translation>N&amp;otiz hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Wire Pins…</source>
        <translation>Anschlüsse &amp;verbinden…</translation>
    </message>
    <message>
        <source>Edit &amp;Value</source>
        <translation>Wer&amp;t bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete and Close the &amp;Gap</source>
        <translation>Löschen und Lü&amp;cke schließen</translation>
    </message>
    <message>
        <source>Rotat&amp;e</source>
        <translation>&amp;Drehen</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>S&amp;piegeln</translation>
    </message>
    <message>
        <source>Align in a Row</source>
        <translation>In einer Zeile ausrichten</translation>
    </message>
    <message>
        <source>Align in a Column</source>
        <translation>In einer Spalte ausrichten</translation>
    </message>
    <message>
        <source>Straighten Wires</source>
        <translation>Verbindungen begradigen</translation>
    </message>
    <message>
        <source>Tidy &amp;Layout</source>
        <translation>Au&amp;fräumen</translation>
    </message>
    <message>
        <source>Tidy Layout</source>
        <translation>Aufräumen</translation>
    </message>
    <message>
        <source>Copy the Drawing as &amp;Image</source>
        <translation>&amp;Zeichnung als Bild kopieren</translation>
    </message>
    <message>
        <source>Cop&amp;y a View</source>
        <translation>Ans&amp;icht kopieren</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select &amp;Next Block</source>
        <translation>&amp;Nächsten Block auswählen</translation>
    </message>
    <message>
        <source>Select Previous &amp;Block</source>
        <translation>Vori&amp;gen Block auswählen</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungesicherte Arbeit</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Datei geändert</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened here.</source>
        <translation>Ein anderes Programm hat %1 geändert, seit die Datei hier geöffnet wurde.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Scatterflow diagrams (*.sflow)</source>
        <translation>Scatterflow-Diagramme (*.sflow)</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>Speichern nicht möglich</translation>
    </message>
    <message>
        <source>The diagram is still open, and an older file of this name is as it was.</source>
        <translation>Das Diagramm ist weiterhin geöffnet, und eine ältere Datei dieses Namens ist unverändert.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Touchstone, real and imaginary (*.%1)</source>
        <translation>Touchstone, Real- und Imaginärteil (*.%1)</translation>
    </message>
    <message>
        <source>Touchstone, magnitude and angle (*.%1)</source>
        <translation>Touchstone, Betrag und Winkel (*.%1)</translation>
    </message>
    <message>
        <source>Touchstone, dB and angle (*.%1)</source>
        <translation>Touchstone, dB und Winkel (*.%1)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV mit Semikolons und Dezimalkommas (*.csv)</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>Export the Data</source>
        <translation>Daten exportieren</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues &amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Öffn&amp;en…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation>Be&amp;ispiele…</translation>
    </message>
    <message>
        <source>Add a &amp;Touchstone File as a Block…</source>
        <translation>&amp;Touchstone-Datei als Block hinzufügen…</translation>
    </message>
    <message>
        <source>Co&amp;mpare with a Touchstone File…</source>
        <translation>Mit einer Touchstone-Datei &amp;vergleichen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>E&amp;xport a Figure or Report…</source>
        <translation>Bild oder Bericht e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;Data…</source>
        <translation>D&amp;aten exportieren…</translation>
    </message>
    <message>
        <source>&amp;Print the Report…</source>
        <translation>Bericht &amp;drucken…</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Drag from a pin</source>
        <translation>Von einem Anschluss ziehen</translation>
    </message>
    <message>
        <source>Draw a wire to a pin, or to a wire for a junction</source>
        <translation>Eine Verbindung zu einem Anschluss ziehen, oder zu einer Verbindung für eine Verzweigung</translation>
    </message>
    <message>
        <source>Drag a block</source>
        <translation>Einen Block ziehen</translation>
    </message>
    <message>
        <source>Move it. Dropped on a wire, an unwired block is spliced in; a free pin on a free pin connects</source>
        <translation>Verschieben. Auf einer Verbindung wird ein freier Block eingefügt; ein freier Anschluss auf einem anderen verbindet</translation>
    </message>
    <message>
        <source>Drag a wire</source>
        <translation>Eine Verbindung ziehen</translation>
    </message>
    <message>
        <source>Drag on the paper</source>
        <translation>Auf dem Papier ziehen</translation>
    </message>
    <message>
        <source>Select with a rubber band; Shift or %1 adds to the selection</source>
        <translation>Mit einem Rahmen auswählen; Umschalt oder %1 erweitert die Auswahl</translation>
    </message>
    <message>
        <source>Double click, Enter</source>
        <translation>Doppelklick, Eingabe</translation>
    </message>
    <message>
        <source>Edit the block&apos;s main value</source>
        <translation>Den Hauptwert des Blocks bearbeiten</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the selection, further with Shift; pan if nothing is selected</source>
        <translation>Die Auswahl verschieben, mit Umschalt weiter; ohne Auswahl den Ausschnitt</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom; with Shift, pan sideways</source>
        <translation>Zoomen; mit Umschalt seitlich verschieben</translation>
    </message>
    <message>
        <source>Middle drag, Space + drag</source>
        <translation>Mittlere Taste, Leertaste + Ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Take back the gesture, or select nothing; from a panel, go to the canvas</source>
        <translation>Die Geste zurücknehmen oder nichts auswählen; aus einem Bereich zur Zeichenfläche wechseln</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Up, Down, wheel</source>
        <translation>Auf, Ab, Mausrad</translation>
    </message>
    <message>
        <source>Step the value, ten times as far with Shift</source>
        <translation>Den Wert schrittweise ändern, mit Umschalt zehnmal so weit</translation>
    </message>
    <message>
        <source>Click, Left, Right</source>
        <translation>Klick, Links, Rechts</translation>
    </message>
    <message>
        <source>Move the cursor; it and the markers can be dragged too</source>
        <translation>Den Cursor bewegen; er und die Marker lassen sich auch ziehen</translation>
    </message>
    <message>
        <source>Drag, wheel</source>
        <translation>Ziehen, Mausrad</translation>
    </message>
    <message>
        <source>Zoom to a box, or along the frequency; with %1 the wheel zooms the other axis</source>
        <translation>Auf einen Rahmen oder entlang der Frequenz zoomen; mit %1 zoomt das Rad die andere Achse</translation>
    </message>
    <message>
        <source>Right drag, Shift + drag</source>
        <translation>Rechte Taste, Umschalt + Ziehen</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>Doppelklick, Pos1</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation>&amp;Tasten und Gesten</translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation>Tasten und Gesten</translation>
    </message>
    <message>
        <source>&amp;About Scatterflow</source>
        <translation>Über &amp;Scatterflow</translation>
    </message>
    <message>
        <source>About Scatterflow</source>
        <translation>Über Scatterflow</translation>
    </message>
    <message>
        <source>Scatterflow %1
A signal-flow editor for microwave networks.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Scatterflow %1
Ein Signalfluss-Editor für Mikrowellennetzwerke.

Freie Software unter der GNU General Public License, Version 3 oder später.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Smith</source>
        <translation>Smith</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Sweep progress</source>
        <translation>Fortschritt der Berechnung</translation>
    </message>
    <message>
        <source>Solving: %p %</source>
        <translation>Berechnung: %p %</translation>
    </message>
    <message>
        <source>Arrow and page keys step through the reduction. H hides the results. Esc ends the presentation.</source>
        <translation>Pfeil- und Bildtasten führen durch die Reduktion. H verbirgt die Ergebnisse. Esc beendet die Präsentation.</translation>
    </message>
    <message>
        <source>Quick add</source>
        <translation>Schnell hinzufügen</translation>
    </message>
    <message>
        <source>Add after %1</source>
        <translation>Nach %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add a block</source>
        <translation>Block hinzufügen</translation>
    </message>
    <message>
        <source>Value in place</source>
        <translation>Wert an Ort und Stelle</translation>
    </message>
    <message>
        <source>There are no two pins to wire yet.</source>
        <translation>Es gibt noch keine zwei Anschlüsse zum Verbinden.</translation>
    </message>
    <message>
        <source>Wire Pins</source>
        <translation>Anschlüsse verbinden</translation>
    </message>
    <message>
        <source>From pin</source>
        <translation>Von Anschluss</translation>
    </message>
    <message>
        <source>To pin</source>
        <translation>Zu Anschluss</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>nach</translation>
    </message>
    <message>
        <source>Scatterflow ended before this work was saved:</source>
        <translation>Scatterflow wurde beendet, bevor diese Arbeit gespeichert war:</translation>
    </message>
    <message>
        <source>%1, last changed %2</source>
        <translation>%1, zuletzt geändert %2</translation>
    </message>
    <message>
        <source>Recover Work</source>
        <translation>Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Next Reduction Step</source>
        <translation>&amp;Nächster Reduktionsschritt</translation>
    </message>
    <message>
        <source>Pre&amp;vious Reduction Step</source>
        <translation>V&amp;origer Reduktionsschritt</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Not&amp;ation</source>
        <translation>Sch&amp;reibweise</translation>
    </message>
    <message>
        <source>&amp;International: Z₀, Γ, V</source>
        <translation>&amp;International: Z₀, Γ, V</translation>
    </message>
    <message>
        <source>&amp;German lecture: Z_L, r, U, underlined</source>
        <translation>&amp;Deutsche Vorlesung: Z_L, r, U, unterstrichen</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Circuit Drawing</source>
        <translation>S&amp;chaltbild</translation>
    </message>
    <message>
        <source>Values on &amp;Branches</source>
        <translation>&amp;Werte an den Zweigen</translation>
    </message>
    <message>
        <source>&amp;Weight Branches by Power</source>
        <translation>Zweige nach &amp;Leistung gewichten</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Hide the Results</source>
        <translation>Ergebnisse &amp;verbergen</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>&amp;Reset the Panel Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Impedance</source>
        <comment>of a line</comment>
        <translation>Wellenwiderstand</translation>
    </message>
    <message>
        <source>only a factor or a plain transposition can stand around the matrix&apos;s brackets</source>
        <translation>um die Klammern der Matrix darf nur ein Faktor oder eine einfache Transposition stehen</translation>
    </message>
    <message>
        <source>these port impedances cannot be read; they need a real and an imaginary part for each port</source>
        <translation>diese Torimpedanzen sind nicht lesbar; sie brauchen für jedes Tor einen Real- und einen Imaginärteil</translation>
    </message>
    <message>
        <source>the lines of five numbers from here on were read as noise data, although they start above the last frequency</source>
        <translation>die Zeilen mit fünf Zahlen ab hier wurden als Rauschdaten gelesen, obwohl sie über der letzten Frequenz beginnen</translation>
    </message>
    <message>
        <source>the last number is shorter than those above, so the file may be cut off</source>
        <translation>die letzte Zahl ist kürzer als die darüber, die Datei bricht also vielleicht ab</translation>
    </message>
    <message>
        <source>this is too large to be read in a picture; choose SVG or PDF, or set a width</source>
        <translation>dies ist zu groß, um als Bild lesbar zu sein; wählen Sie SVG oder PDF, oder geben Sie eine Breite an</translation>
    </message>
    <message>
        <source>a picture of %1 × %2 pixels is too large; choose SVG or PDF, or a smaller size</source>
        <translation>ein Bild von %1 × %2 Pixeln ist zu groß; wählen Sie SVG oder PDF oder eine kleinere Größe</translation>
    </message>
    <message>
        <source>a %1-port has no %2</source>
        <translation>ein %1-Tor hat kein %2</translation>
    </message>
    <message>
        <source>only a matrix of fixed, valid numbers can be converted; add a new block for another form</source>
        <translation>nur eine Matrix aus festen, gültigen Zahlen lässt sich umrechnen; fügen Sie für eine andere Form einen neuen Block hinzu</translation>
    </message>
    <message>
        <source>row %1 has a length of %2, but row 1 of %3</source>
        <translation>Zeile %1 hat die Länge %2, Zeile 1 aber %3</translation>
    </message>
    <message>
        <source>the file&apos;s name says %1-port, but its data are of a %2-port</source>
        <translation>der Dateiname nennt ein %1-Tor, die Daten beschreiben aber ein %2-Tor</translation>
    </message>
    <message>
        <source>%1 passes the limit of %2</source>
        <translation>%1 überschreitet die Grenze von %2</translation>
    </message>
    <message>
        <source>a %2-port needs one value for each port here, not %1</source>
        <translation>ein %2-Tor braucht hier für jedes Tor einen Wert, nicht %1</translation>
    </message>
    <message>
        <source>the wave ratio</source>
        <translation>das Wellenverhältnis</translation>
    </message>
    <message>
        <source>the backward wave ratio</source>
        <translation>das Wellenverhältnis rückwärts</translation>
    </message>
    <message>
        <source>the gain</source>
        <translation>die Verstärkung</translation>
    </message>
    <message>
        <source>the turns ratio</source>
        <translation>das Übersetzungsverhältnis</translation>
    </message>
    <message>
        <source>none of the chosen traces exists in a %1-port</source>
        <translation>keine der gewählten Kurven gibt es in einem %1-Tor</translation>
    </message>
    <message>
        <source>%1 is a %2-port; its ports are compared with those of the same numbers</source>
        <translation>%1 ist ein %2-Tor; seine Tore werden mit denen gleicher Nummer verglichen</translation>
    </message>
    <message>
        <source>its frequencies pass the limit of %1 points, so the sweep takes fewer</source>
        <translation>die Frequenzen überschreiten die Grenze von %1 Punkten, daher werden weniger berechnet</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>-o names the input file, which would be lost</source>
        <translation>-o nennt die Eingabedatei, die dabei verloren ginge</translation>
    </message>
    <message>
        <source>text, latex or json. Default: by OUT&apos;s extension, else text.</source>
        <translation>text, latex oder json. Vorgabe: nach der Endung von OUT, sonst text.</translation>
    </message>
    <message>
        <source>impedance, admittance or both, for the Smith chart. Default: the diagram&apos;s.</source>
        <translation>impedance, admittance oder both, für das Smith-Diagramm. Vorgabe: wie im Diagramm.</translation>
    </message>
    <message>
        <source>--decimal-comma goes with CSV</source>
        <translation>--decimal-comma gehört zu CSV</translation>
    </message>
    <message>
        <source>text or json. Default: by OUT&apos;s extension, else text.</source>
        <translation>text oder json. Vorgabe: nach der Endung von OUT, sonst text.</translation>
    </message>
    <message>
        <source>Lumped parts</source>
        <translation>Einzelne Bauteile</translation>
    </message>
    <message>
        <source>Resistor, series</source>
        <translation>Widerstand, längs</translation>
    </message>
    <message>
        <source>Resistor, shunt</source>
        <translation>Widerstand, quer</translation>
    </message>
    <message>
        <source>Inductor, series</source>
        <translation>Spule, längs</translation>
    </message>
    <message>
        <source>Inductor, shunt</source>
        <translation>Spule, quer</translation>
    </message>
    <message>
        <source>Capacitor, series</source>
        <translation>Kondensator, längs</translation>
    </message>
    <message>
        <source>Capacitor, shunt</source>
        <translation>Kondensator, quer</translation>
    </message>
    <message>
        <source>%1 must be one value, such as &quot;30+j40&quot;, or for a matrix a list of rows, such as [[0, 1], [1, 0]]</source>
        <translation>%1 muss ein einzelner Wert sein, etwa &quot;30+j40&quot;, oder bei einer Matrix eine Liste von Zeilen, etwa [[0, 1], [1, 0]]</translation>
    </message>
    <message>
        <source>%1 must be one of %2</source>
        <translation>%1 muss eines von %2 sein</translation>
    </message>
    <message>
        <source>a plain number plus an angle in radians is ambiguous; write ° or rad after the number</source>
        <translation>eine bloße Zahl plus ein Winkel im Bogenmaß ist mehrdeutig; schreiben Sie ° oder rad hinter die Zahl</translation>
    </message>
    <message>
        <source>it is ambiguous whether the unit belongs to the whole sum; write brackets, as in (1+j2) kΩ, or give each number its unit</source>
        <translation>es ist mehrdeutig, ob die Einheit zur ganzen Summe gehört; setzen Sie Klammern wie in (1+j2) kΩ, oder geben Sie jeder Zahl ihre Einheit</translation>
    </message>
    <message>
        <source>Out of %1</source>
        <translation>Aus %1 heraus</translation>
    </message>
    <message>
        <source>the formula passes the limit of %1 typeset symbols; scatterflow-cli derive gives it as text or LaTeX</source>
        <translation>die Formel überschreitet die Grenze von %1 gesetzten Symbolen; scatterflow-cli derive gibt sie als Text oder LaTeX aus</translation>
    </message>
    <message>
        <source>The %1 steps of the reduction are left out here. The command scatterflow-cli derive lists them.</source>
        <translation>Die %1 Schritte der Reduktion fehlen hier. Der Befehl scatterflow-cli derive listet sie auf.</translation>
    </message>
    <message>
        <source>At %1 a block has no data.</source>
        <translation>Bei %1 hat ein Block keine Daten.</translation>
    </message>
    <message>
        <source>a plot has room for %1 markers; remove some first</source>
        <translation>ein Diagramm hat Platz für %1 Marker; entfernen Sie zuerst einige</translation>
    </message>
    <message>
        <source>a plot has room for %1 traces; remove some first</source>
        <translation>ein Frequenzgang hat Platz für %1 Kurven; entfernen Sie zuerst einige</translation>
    </message>
    <message>
        <source>A trace to plot, such as deg(S21/S31). It can be repeated.</source>
        <translation>Eine Kurve für den Frequenzgang, etwa deg(S21/S31). Kann wiederholt werden.</translation>
    </message>
    <message>
        <source>trace needs --of with an expression such as db(S21)</source>
        <translation>trace braucht --of mit einem Ausdruck wie db(S21)</translation>
    </message>
    <message>
        <source>Results and functions, beside those of typed values:</source>
        <translation>Ergebnisse und Funktionen, neben denen für eingetippte Werte:</translation>
    </message>
    <message>
        <source>Write expressions such as db(S21) over frequency.</source>
        <translation>Ausdrücke wie db(S21) über der Frequenz ausgeben.</translation>
    </message>
    <message>
        <source>What to work out. May be repeated.</source>
        <translation>Was berechnet wird. Kann wiederholt werden.</translation>
    </message>
    <message>
        <source>text, csv or json. Default: by OUT&apos;s extension, else text.</source>
        <translation>text, csv oder json. Vorgabe: nach der Endung von OUT, sonst text.</translation>
    </message>
    <message>
        <source>%1 is neither a variable nor a result such as S21, S12_3 or Zin1</source>
        <translation>%1 ist weder eine Variable noch ein Ergebnis wie S21, S12_3 oder Zin1</translation>
    </message>
    <message>
        <source>only a two-port has %1, and this is a %2-port</source>
        <translation>nur ein Zweitor hat %1, und dies ist ein %2-Tor</translation>
    </message>
    <message>
        <source>the value is in dB already</source>
        <translation>der Wert ist schon in dB</translation>
    </message>
    <message>
        <source>vswr takes a reflection such as S11, not a value with a unit</source>
        <translation>vswr nimmt einen Reflexionsfaktor wie S11, keinen Wert mit Einheit</translation>
    </message>
    <message>
        <source>An entry of the S-matrix; S12_3 beyond nine ports.</source>
        <translation>Ein Element der S-Matrix; S12_3 bei mehr als neun Toren.</translation>
    </message>
    <message>
        <source>An entry of the Z-matrix, with the other ports open.</source>
        <translation>Ein Element der Z-Matrix, mit Leerlauf an den anderen Toren.</translation>
    </message>
    <message>
        <source>An entry of the Y-matrix, with the other ports shorted.</source>
        <translation>Ein Element der Y-Matrix, mit Kurzschluss an den anderen Toren.</translation>
    </message>
    <message>
        <source>The impedance into a port, with the others terminated.</source>
        <translation>Die Eingangsimpedanz eines Tors, wenn die anderen abgeschlossen sind.</translation>
    </message>
    <message>
        <source>Rollett&apos;s stability factor of a two-port.</source>
        <translation>Der Stabilitätsfaktor eines Zweitors nach Rollett.</translation>
    </message>
    <message>
        <source>The stability factor μ of a two-port. Above 1, no passive source or load makes it oscillate.</source>
        <translation>Der Stabilitätsfaktor μ eines Zweitors. Über 1 bringt es keine passive Quelle oder Last zum Schwingen.</translation>
    </message>
    <message>
        <source>The phase in degrees, from −180° to 180°.</source>
        <translation>Die Phase in Grad, von −180° bis 180°.</translation>
    </message>
    <message>
        <source>The phase in degrees, without jumps of 360° along the sweep.</source>
        <translation>Die Phase in Grad, ohne Sprünge von 360° über der Frequenz.</translation>
    </message>
    <message>
        <source>The standing-wave ratio of a reflection.</source>
        <translation>Das Stehwellenverhältnis zu einem Reflexionsfaktor.</translation>
    </message>
    <message>
        <source>The group delay −d(arg x)/dω, exact on any sweep.</source>
        <translation>Die Gruppenlaufzeit −d(arg x)/dω, exakt bei jedem Frequenzraster.</translation>
    </message>
    <message>
        <source>a delay cannot be taken of a delay</source>
        <translation>von einer Laufzeit lässt sich keine Laufzeit bilden</translation>
    </message>
    <message>
        <source>%1 means %2, far more than any line has; was %3 meant?</source>
        <translation>%1 bedeutet %2, weit mehr als jede Leitung hat; war %3 gemeint?</translation>
    </message>
    <message>
        <source>%1 means %2, whose reactance is over a million times off the reference impedance in the whole sweep; was %3 meant?</source>
        <translation>%1 bedeutet %2; der Blindwiderstand weicht bei allen Frequenzen um mehr als das Millionenfache von der Bezugsimpedanz ab; war %3 gemeint?</translation>
    </message>
    <message>
        <source>A Touchstone file such as amplifier.s2p, a CITIfile or CSV. It can also be dropped on the canvas.</source>
        <translation>Eine Touchstone-Datei wie amplifier.s2p, ein CITIfile oder CSV. Sie lässt sich auch auf die Zeichenfläche ziehen.</translation>
    </message>
    <message>
        <source>this CITIfile has no S-parameters over frequency</source>
        <translation>dieses CITIfile enthält keine S-Parameter über der Frequenz</translation>
    </message>
    <message>
        <source>the file is cut off: BEGIN has no END</source>
        <translation>die Datei ist abgeschnitten: zu BEGIN fehlt END</translation>
    </message>
    <message>
        <source>the file has too much text besides its data</source>
        <translation>die Datei enthält zu viel Text neben ihren Daten</translation>
    </message>
    <message>
        <source>a segment reads like SEG 1e9 2e9 101</source>
        <translation>ein Segment lautet etwa SEG 1e9 2e9 101</translation>
    </message>
    <message>
        <source>%1 ends here after %2 values, but VAR announces %3</source>
        <translation>%1 endet hier nach %2 Werten, aber VAR kündigt %3 an</translation>
    </message>
    <message>
        <source>no lines with VAR and DATA declare the values that begin here</source>
        <translation>keine Zeilen mit VAR und DATA deklarieren die Werte, die hier beginnen</translation>
    </message>
    <message>
        <source>each line of %1 needs %2 numbers</source>
        <translation>jede Zeile von %1 braucht %2 Zahlen</translation>
    </message>
    <message>
        <source>the values of %1 are missing</source>
        <translation>die Werte von %1 fehlen</translation>
    </message>
    <message>
        <source>%1 is swept too; only the data for its first value count</source>
        <translation>auch %1 wird variiert; nur die Daten zum ersten Wert gelten</translation>
    </message>
    <message>
        <source>the data do not say which S-parameter they are; S11 is assumed</source>
        <translation>die Daten nennen ihren S-Parameter nicht; S11 wird angenommen</translation>
    </message>
    <message>
        <source>the columns need names that tell the frequency and each S-parameter&apos;s two parts, such as frequency_hz, S11_re, S11_im or Freq (GHz), S11 (dB), S11 (deg)</source>
        <translation>die Spalten brauchen Namen für die Frequenz und die zwei Teile jedes S-Parameters, etwa frequency_hz, S11_re, S11_im oder Freq (GHz), S11 (dB), S11 (deg)</translation>
    </message>
    <message>
        <source>this row has %1 values, but line %2 names %3 columns</source>
        <translation>diese Zeile hat %1 Werte, aber Zeile %2 nennt %3 Spalten</translation>
    </message>
    <message>
        <source>the traces in this row have different frequencies</source>
        <translation>die Kurven in dieser Zeile haben verschiedene Frequenzen</translation>
    </message>
    <message>
        <source>the column %1 has no value here</source>
        <translation>die Spalte %1 hat hier keinen Wert</translation>
    </message>
    <message>
        <source>the frequencies have no unit, and could be in any; name their column like Frequency (GHz)</source>
        <translation>die Frequenzen haben keine Einheit, und jede wäre möglich; nennen Sie die Spalte etwa Frequenz (GHz)</translation>
    </message>
    <message>
        <source>the frequencies have no unit; Hz is assumed</source>
        <translation>die Frequenzen haben keine Einheit; Hz wird angenommen</translation>
    </message>
    <message>
        <source>this line does not belong to the S-parameters, and was left out</source>
        <translation>diese Zeile gehört nicht zu den S-Parametern und wurde ausgelassen</translation>
    </message>
    <message>
        <source>this line stands between rows of data, but has no frequency</source>
        <translation>diese Zeile steht zwischen Datenzeilen, hat aber keine Frequenz</translation>
    </message>
    <message>
        <source>an entry is given more than once, and the first counts; left out: %1</source>
        <translation>ein Element ist mehrfach angegeben, und das erste gilt; ausgelassen: %1</translation>
    </message>
    <message>
        <source>%1 has negative values, so it is no linear magnitude</source>
        <translation>%1 hat negative Werte und ist daher kein linearer Betrag</translation>
    </message>
    <message>
        <source>%1 alone does not give %2; export magnitude and phase, or real and imaginary part</source>
        <translation>%1 allein ergibt %2 nicht; exportieren Sie Betrag und Phase oder Real- und Imaginärteil</translation>
    </message>
    <message>
        <source>%1 names no unit; dB is assumed</source>
        <translation>%1 nennt keine Einheit; angenommen wird dB</translation>
    </message>
    <message>
        <source>%1 names no unit; it is assumed to be linear, not in dB</source>
        <translation>%1 nennt keine Einheit; die Werte gelten als linear, nicht als dB</translation>
    </message>
    <message>
        <source>%1 names no unit; degrees are assumed</source>
        <translation>%1 nennt keine Einheit; Grad wird angenommen</translation>
    </message>
    <message>
        <source>the file&apos;s ports (%1) are numbered from 1 here</source>
        <translation>die Tore der Datei (%1) werden hier ab 1 gezählt</translation>
    </message>
    <message>
        <source>the matrix lacks %1</source>
        <translation>der Matrix fehlt %1</translation>
    </message>
    <message>
        <source>the matrix lacks %1; 0 is assumed there</source>
        <translation>der Matrix fehlt %1; dort wird 0 angenommen</translation>
    </message>
    <message>
        <source>port impedances are given, but none for port %1</source>
        <translation>Torimpedanzen sind angegeben, aber keine für Tor %1</translation>
    </message>
    <message>
        <source>the file names no reference impedance; 50 Ω is assumed</source>
        <translation>die Datei nennt keine Bezugsimpedanz; 50 Ω werden angenommen</translation>
    </message>
    <message>
        <source>the file has no S-parameters, so its impedances in Ω or admittances in S were converted for %1</source>
        <translation>die Datei hat keine S-Parameter; ihre Impedanzen in Ω oder Admittanzen in S wurden daher für %1 umgerechnet</translation>
    </message>
    <message>
        <source>these data have other frequencies or references than the first, and were left out</source>
        <translation>diese Daten haben andere Frequenzen oder Bezugsimpedanzen als die ersten und wurden ausgelassen</translation>
    </message>
    <message>
        <source>power waves</source>
        <translation>Leistungswellen</translation>
    </message>
    <message>
        <source>pseudo waves</source>
        <translation>Pseudowellen</translation>
    </message>
    <message>
        <source>travelling waves</source>
        <translation>Leitungswellen</translation>
    </message>
    <message>
        <source>the port impedances are complex or change with frequency, so the data were read as %1 and converted to 50 Ω</source>
        <translation>die Torimpedanzen sind komplex oder frequenzabhängig; die Daten wurden daher als %1 gelesen und auf 50 Ω umgerechnet</translation>
    </message>
    <message>
        <source>the noise data of %1 are not written; the output holds only S-parameters</source>
        <translation>die Rauschdaten von %1 werden nicht geschrieben; die Ausgabe enthält nur S-Parameter</translation>
    </message>
    <message>
        <source>a slider has a &quot;step&quot; or a &quot;series&quot;, not both</source>
        <translation>ein Regler hat &quot;step&quot; oder &quot;series&quot;, nicht beides</translation>
    </message>
    <message>
        <source>a step must be above 0</source>
        <translation>eine Schrittweite muss größer als 0 sein</translation>
    </message>
    <message>
        <source>more data follow the END in line %1; only the first block counts</source>
        <translation>nach dem END in Zeile %1 folgen weitere Daten; nur der erste Block gilt</translation>
    </message>
    <message>
        <source>the lines have five numbers, but a one-port needs three; the last two, perhaps S21, were left out</source>
        <translation>die Zeilen haben fünf Zahlen, ein Eintor braucht aber drei; die letzten zwei, vielleicht S21, wurden ausgelassen</translation>
    </message>
    <message>
        <source>this line has %1 numbers, but the first has 5</source>
        <translation>diese Zeile hat %1 Zahlen, die erste aber 5</translation>
    </message>
    <message>
        <source>R has no value, and no comments give port impedances; 50 Ω is assumed</source>
        <translation>R hat keinen Wert, und kein Kommentar nennt Torimpedanzen; 50 Ω werden angenommen</translation>
    </message>
    <message>
        <source>[Two-Port Data Order] is missing, so the order 21_12 is assumed; if that is wrong, S21 and S12 are swapped</source>
        <translation>[Two-Port Data Order] fehlt, daher wird die Reihenfolge 21_12 angenommen; stimmt das nicht, sind S21 und S12 vertauscht</translation>
    </message>
    <message>
        <source>%1 is not data, and was skipped</source>
        <translation>%1 enthält keine Daten und wurde übersprungen</translation>
    </message>
    <message>
        <source>this # was taken for the option line, and stands for # GHz S MA R 50</source>
        <translation>dieses # gilt als Optionszeile und steht für # GHz S MA R 50</translation>
    </message>
    <message>
        <source>the line [Version] is missing; 2.0 is assumed</source>
        <translation>die Zeile [Version] fehlt; 2.0 wird angenommen</translation>
    </message>
    <message>
        <source>the option line was read up to %1, and the rest as a comment</source>
        <translation>die Optionszeile wurde bis %1 gelesen, der Rest als Kommentar</translation>
    </message>
    <message>
        <source>precision ran out %1: the gain of a loop through %2 is too near 1 for the digits that the values have; add some loss, or use less extreme values</source>
        <translation>die Rechengenauigkeit reicht %1 nicht aus: die Verstärkung einer Schleife durch %2 liegt für die Stellenzahl der Werte zu nahe bei 1; fügen Sie etwas Verlust hinzu oder wählen Sie weniger extreme Werte</translation>
    </message>
    <message>
        <source>precision is running out %1: a loop gain is so near 1 that the result may be off by %2</source>
        <translation>die Rechengenauigkeit wird %1 knapp: eine Schleifenverstärkung liegt so nahe bei 1, dass das Ergebnis um %2 abweichen kann</translation>
    </message>
    <message>
        <source>the network is too large for exact derivatives, so delays come from the differences between neighbouring frequencies</source>
        <translation>das Netzwerk ist zu groß für exakte Ableitungen; Laufzeiten ergeben sich daher aus den Differenzen benachbarter Frequenzen</translation>
    </message>
    <message>
        <source>the network is too large to write down: it passes the limit of %1 symbols for a derivation; derive a part of it</source>
        <translation>das Netzwerk ist zu groß zum Aufschreiben: es überschreitet die Grenze von %1 Symbolen für eine Herleitung; leiten Sie einen Teil davon her</translation>
    </message>
    <message>
        <source>it is ambiguous how much of %1 belongs together; write brackets</source>
        <translation>es ist unklar, was in %1 zusammengehört; setzen Sie Klammern</translation>
    </message>
    <message>
        <source>%1 is ambiguous; write 2e-3 for a power of ten, or 2*e^-3 for a power of e</source>
        <translation>%1 ist mehrdeutig; schreiben Sie 2e-3 für eine Zehnerpotenz oder 2*e^-3 für eine Potenz von e</translation>
    </message>
    <message>
        <source>it is ambiguous whether the power belongs to the unit alone; write brackets</source>
        <translation>es ist unklar, ob die Potenz nur zur Einheit gehört; setzen Sie Klammern</translation>
    </message>
    <message>
        <source>%1 is ambiguous; write 10^%2 for a power of ten, or else use * and brackets</source>
        <translation>%1 ist mehrdeutig; schreiben Sie 10^%2 für eine Zehnerpotenz, oder verwenden Sie * und Klammern</translation>
    </message>
    <message>
        <source>log is the natural logarithm; for decibels write log10, or ln if that is what you mean</source>
        <translation>log ist der natürliche Logarithmus; schreiben Sie für Dezibel log10, oder ln, wenn dieser gemeint ist</translation>
    </message>
    <message>
        <source>ω after a number is read as Ω; for the angular frequency write *ω</source>
        <translation>ω nach einer Zahl wird als Ω gelesen; schreiben Sie für die Kreisfrequenz *ω</translation>
    </message>
    <message>
        <source>a plot has room for %1 units</source>
        <translation>ein Frequenzgang hat Platz für %1 Einheiten</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Absorbed power</source>
        <translation>Absorbierte Leistung</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>Amplitude balance</source>
        <translation>Amplitudenbalance</translation>
    </message>
    <message>
        <source>Phase difference</source>
        <translation>Phasendifferenz</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Tor %1</translation>
    </message>
    <message>
        <source>Choose a Data File</source>
        <translation>Datendatei wählen</translation>
    </message>
    <message>
        <source>Selected blocks: %1</source>
        <translation>Ausgewählte Blöcke: %1</translation>
    </message>
    <message>
        <source>They have no parameter in common.</source>
        <translation>Sie haben keinen gemeinsamen Parameter.</translation>
    </message>
    <message>
        <source>Up to %1 can be edited at once.</source>
        <translation>Bis zu %1 lassen sich zugleich bearbeiten.</translation>
    </message>
    <message>
        <source>A value that is typed here goes to all of them.</source>
        <translation>Ein hier eingegebener Wert gilt für alle.</translation>
    </message>
    <message>
        <source>Matrix entry</source>
        <translation>Matrixelement</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>Slider Step</source>
        <translation>Schrittweite des Reglers</translation>
    </message>
    <message>
        <source>Step of %1</source>
        <translation>Schrittweite von %1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Where the slider stops: type a step, or choose a series of standard values.</source>
        <translation>Wo der Regler einrastet: Geben Sie eine Schrittweite ein oder wählen Sie eine Normreihe.</translation>
    </message>
    <message>
        <source>No Steps</source>
        <translation>Stufenlos</translation>
    </message>
    <message>
        <source>Type a Trace…</source>
        <translation>Kurve eingeben…</translation>
    </message>
    <message>
        <source>Change a Trace</source>
        <translation>Kurve ändern</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Type a trace, such as deg(S21/S11) or im(Zin1)</source>
        <translation>Kurve eingeben, etwa deg(S21/S11) oder im(Zin1)</translation>
    </message>
    <message>
        <source>Help with the trace</source>
        <translation>Hilfe zur Kurve</translation>
    </message>
    <message>
        <source>Close without this trace</source>
        <translation>Ohne diese Kurve schließen</translation>
    </message>
    <message>
        <source>Add Trace</source>
        <translation>Kurve hinzufügen</translation>
    </message>
    <message>
        <source>Change Trace</source>
        <translation>Kurve ändern</translation>
    </message>
    <message>
        <source>A variable of this diagram</source>
        <translation>Eine Variable dieses Diagramms</translation>
    </message>
    <message>
        <source>Enter keeps it, and Esc takes it back.</source>
        <translation>Die Eingabetaste übernimmt sie, Esc verwirft sie.</translation>
    </message>
    <message>
        <source>(Tab)</source>
        <translation>(Tab)</translation>
    </message>
    <message>
        <source>The plotted traces as CSV (*.csv)</source>
        <translation>Die gezeigten Kurven als CSV (*.csv)</translation>
    </message>
    <message>
        <source>The plotted traces as CSV with semicolons and decimal commas (*.csv)</source>
        <translation>Die gezeigten Kurven als CSV mit Semikolons und Dezimalkommas (*.csv)</translation>
    </message>
    <message>
        <source>T&amp;ype a Trace…</source>
        <translation>Kurve ein&amp;geben…</translation>
    </message>
    <message>
        <source>there is no port, and so no S-matrix; trace and derive give the ratios of waves</source>
        <translation>es gibt kein Tor und daher keine S-Matrix; trace und derive liefern die Verhältnisse von Wellen</translation>
    </message>
    <message>
        <source>blocks (default): in the blocks&apos; entries. components: in Z, L, γ and so on. textbook: the shortest form. exact: the value in whole numbers and roots.</source>
        <translation>blocks (Vorgabe): in den Einträgen der Blöcke. components: in Z, L, γ usw. textbook: die kürzeste Form. exact: der Wert in ganzen Zahlen und Wurzeln.</translation>
    </message>
    <message>
        <source>%1 and %2 are both sources, but only one can drive a trace</source>
        <translation>%1 und %2 sind beide Quellen, aber nur eine kann eine Kurve speisen</translation>
    </message>
    <message>
        <source>no source drives %1</source>
        <translation>keine Quelle speist %1</translation>
    </message>
    <message>
        <source>A source, which drives a trace that names it.</source>
        <translation>Eine Quelle. Sie speist jede Kurve, die sie nennt.</translation>
    </message>
    <message>
        <source>A wave.</source>
        <translation>Eine Welle.</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Sends out a wave of its own, bs, beside what it reflects. It is no port of the S-matrix.</source>
        <translation>Sendet neben dem Reflektierten eine eigene Welle bs aus. Er ist kein Tor der S-Matrix.</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexion</translation>
    </message>
    <message>
        <source>Γ against the diagram&apos;s reference impedance, such as 0.3∠40°.</source>
        <translation>Der Reflexionsfaktor bei der Bezugsimpedanz des Diagramms, etwa 0.3∠40°.</translation>
    </message>
    <message>
        <source>branch %1 → %2</source>
        <translation>Zweig %1 → %2</translation>
    </message>
    <message>
        <source>there is no node %1; name a free node, or a wave such as a1 or Q1.b2</source>
        <translation>es gibt keinen Knoten %1; nennen Sie einen freien Knoten oder eine Welle wie a1 oder Q1.b2</translation>
    </message>
    <message>
        <source>a node is called %1; give the variable another name</source>
        <translation>ein Knoten heißt %1; geben Sie der Variablen einen anderen Namen</translation>
    </message>
    <message>
        <source>%1 is a source, so no branch can enter it</source>
        <translation>%1 ist eine Quelle, daher kann dort kein Zweig enden</translation>
    </message>
    <message>
        <source>%1 is a node; a gain needs another name</source>
        <translation>%1 ist ein Knoten; eine Verstärkung braucht einen anderen Namen</translation>
    </message>
    <message>
        <source>the diagram would pass the limit of %1 nodes</source>
        <translation>das Diagramm überschritte die Grenze von %1 Knoten</translation>
    </message>
    <message>
        <source>another node is called %1</source>
        <translation>ein anderer Knoten heißt %1</translation>
    </message>
    <message>
        <source>the diagram would pass the limit of %1 branches</source>
        <translation>das Diagramm überschritte die Grenze von %1 Zweigen</translation>
    </message>
    <message>
        <source>%1 is a source, so no branch can enter it; reverse the branch</source>
        <translation>%1 ist eine Quelle, daher kann dort kein Zweig enden; kehren Sie den Zweig um</translation>
    </message>
    <message>
        <source>a node&apos;s name is a word such as x1 or b_s, other than f, j and pi</source>
        <translation>der Name eines Knotens ist ein Wort wie x1 oder b_s, außer f, j und pi</translation>
    </message>
    <message>
        <source>a variable is called %1 too; rename one of them</source>
        <translation>auch eine Variable heißt %1; benennen Sie eines von beiden um</translation>
    </message>
    <message>
        <source>%1 is a wave of port %2; give the node another name</source>
        <translation>%1 ist eine Welle von Tor %2; geben Sie dem Knoten einen anderen Namen</translation>
    </message>
    <message>
        <source>%1 nodes and %2 branches pass the limit of %3 nodes and %4 branches</source>
        <translation>%1 Knoten und %2 Zweige überschreiten die Grenze von %3 Knoten und %4 Zweigen</translation>
    </message>
    <message>
        <source>two nodes have the id %1</source>
        <translation>zwei Knoten haben die Kennung %1</translation>
    </message>
    <message>
        <source>node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>numbers need a value for %1; formulas and steps do not</source>
        <translation>Zahlen brauchen einen Wert für %1; Formeln und Schritte nicht</translation>
    </message>
    <message>
        <source>a branch enters every node, so there is no source; add a node that feeds the graph</source>
        <translation>in jedem Knoten endet ein Zweig, daher gibt es keine Quelle; fügen Sie einen Knoten hinzu, der den Graphen speist</translation>
    </message>
    <message>
        <source>%1 must be [x, y] in grid steps, each within ±%2</source>
        <translation>%1 muss [x, y] in Rasterschritten sein, jeweils innerhalb ±%2</translation>
    </message>
    <message>
        <source>no solution %1: a loop through %2 has gain 1</source>
        <translation>keine Lösung %1: eine Schleife durch %2 hat die Verstärkung 1</translation>
    </message>
    <message>
        <source>the gain of a branch</source>
        <translation>die Verstärkung eines Zweigs</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>eine Variable</translation>
    </message>
    <message>
        <source>For a number, give a value to %1.</source>
        <translation>Für eine Zahl geben Sie %1 einen Wert.</translation>
    </message>
    <message>
        <source>The solver could not confirm this formula: worked out in numbers, it misses the solver&apos;s value.</source>
        <translation>Der Löser konnte diese Formel nicht bestätigen: In Zahlen ausgerechnet verfehlt sie seinen Wert.</translation>
    </message>
    <message>
        <source>At %1 there is no short form in whole numbers and roots, so these are decimals.</source>
        <translation>Bei %1 gibt es keine kurze Form in ganzen Zahlen und Wurzeln, daher stehen hier Dezimalzahlen.</translation>
    </message>
    <message>
        <source>the frequency</source>
        <translation>die Frequenz</translation>
    </message>
    <message>
        <source>the length</source>
        <translation>die Länge</translation>
    </message>
    <message>
        <source>the reflection</source>
        <translation>die Reflexion</translation>
    </message>
    <message>
        <source>the electrical length</source>
        <translation>die elektrische Länge</translation>
    </message>
    <message>
        <source>a source</source>
        <translation>eine Quelle</translation>
    </message>
    <message>
        <source>a free node</source>
        <translation>ein freier Knoten</translation>
    </message>
    <message>
        <source>the source wave of %1</source>
        <translation>die Quellwelle von %1</translation>
    </message>
    <message>
        <source>a copy of that wave, from which no branch leads on</source>
        <translation>eine Kopie dieser Welle, von der kein Zweig weiterführt</translation>
    </message>
    <message>
        <source>%1 and %2 are both sources, so neither depends on the other</source>
        <translation>%1 und %2 sind beide Quellen, daher hängt keine von der anderen ab</translation>
    </message>
    <message>
        <source>%1 is 0 while %2 drives, so nothing can be divided by it</source>
        <translation>%1 ist 0, wenn %2 speist, daher lässt sich nichts dadurch teilen</translation>
    </message>
    <message>
        <source>For a flow graph of your own, double-click to place nodes, and drag from one to another.</source>
        <translation>Für einen eigenen Signalflussgraphen setzen Sie Knoten per Doppelklick und ziehen von einem zum anderen.</translation>
    </message>
    <message>
        <source>Add Node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Now click another node for its ratio to %1.</source>
        <translation>Klicken Sie nun einen anderen Knoten an, um sein Verhältnis zu %1 zu erhalten.</translation>
    </message>
    <message>
        <source>Let go on a node to make a branch, or on the paper to move this node.</source>
        <translation>Auf einem Knoten loslassen ergibt einen Zweig, auf der freien Fläche verschiebt es diesen Knoten.</translation>
    </message>
    <message>
        <source>To make a branch, let go on a node.</source>
        <translation>Für einen Zweig lassen Sie auf einem Knoten los.</translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation>Beschriftung verschieben</translation>
    </message>
    <message>
        <source>Bend Branch</source>
        <translation>Zweig biegen</translation>
    </message>
    <message>
        <source>Add Branch</source>
        <translation>Zweig hinzufügen</translation>
    </message>
    <message>
        <source>%1, for %2 = 1</source>
        <translation>%1, für %2 = 1</translation>
    </message>
    <message>
        <source>back %1</source>
        <translation>zurück %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>weiter %1</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Check the result with Mason&apos;s rule.</source>
        <translation>Prüfen Sie das Ergebnis mit der Mason-Regel.</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Drag from it to another node to make a branch. Click a source and then another node for their ratio.</source>
        <translation>Ziehen Sie von hier zu einem anderen Knoten, um einen Zweig anzulegen. Klicken Sie eine Quelle und dann einen anderen Knoten an, um ihr Verhältnis zu erhalten.</translation>
    </message>
    <message>
        <source>Branch %1 → %2</source>
        <translation>Zweig %1 → %2</translation>
    </message>
    <message>
        <source>Drag it to bend it, or drag its label.</source>
        <translation>Ziehen Sie ihn, um ihn zu biegen, oder ziehen Sie seine Beschriftung.</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Reverse Branch</source>
        <translation>Zweig umkehren</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>no value yet for %1</source>
        <translation>noch kein Wert für %1</translation>
    </message>
    <message>
        <source>Enter gives %1 this value.</source>
        <translation>Die Eingabetaste gibt %1 diesen Wert.</translation>
    </message>
    <message>
        <source>Enter makes a symbol of %1. %2 = 0.5 would give it a value.</source>
        <translation>Die Eingabetaste macht %1 zum Symbol. %2 = 0.5 gäbe ihm einen Wert.</translation>
    </message>
    <message>
        <source>The sum settles if each round trip is weaker than the last.</source>
        <translation>Die Summe konvergiert, wenn jeder Umlauf schwächer ist als der vorige.</translation>
    </message>
    <message>
        <source>Without ports there is no matrix. Click a source and then another node for their ratio.</source>
        <translation>Ohne Tore gibt es keine Matrix. Klicken Sie eine Quelle und dann einen anderen Knoten an, um ihr Verhältnis zu erhalten.</translation>
    </message>
    <message>
        <source>as in a book</source>
        <translation>wie im Buch</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>The formula is under Derivation. For numbers, give values to %1.</source>
        <translation>Die Formel steht unter Herleitung. Für Zahlen geben Sie %1 Werte.</translation>
    </message>
    <message>
        <source>Add Branch…</source>
        <translation>Zweig hinzufügen…</translation>
    </message>
    <message>
        <source>Double click on the paper</source>
        <translation>Doppelklick auf die freie Fläche</translation>
    </message>
    <message>
        <source>Place a node</source>
        <translation>Einen Knoten setzen</translation>
    </message>
    <message>
        <source>Drag from a node</source>
        <translation>Von einem Knoten ziehen</translation>
    </message>
    <message>
        <source>Draw a branch to a node, or out and back for a self-loop; on the paper, move the node</source>
        <translation>Einen Zweig zu einem Knoten zeichnen, oder hinaus und zurück für eine Eigenschleife; auf der freien Fläche den Knoten verschieben</translation>
    </message>
    <message>
        <source>Shift + drag from a pin&apos;s dot</source>
        <translation>Umschalt + vom Punkt eines Anschlusses ziehen</translation>
    </message>
    <message>
        <source>Draw a branch where it could also be a wire</source>
        <translation>Einen Zweig zeichnen, wo es auch eine Verbindung sein könnte</translation>
    </message>
    <message>
        <source>Drag a branch or its label</source>
        <translation>Einen Zweig oder seine Beschriftung ziehen</translation>
    </message>
    <message>
        <source>Bend it, or move the label</source>
        <translation>Ihn biegen oder die Beschriftung verschieben</translation>
    </message>
    <message>
        <source>Click a source, then a node</source>
        <translation>Eine Quelle, dann einen Knoten anklicken</translation>
    </message>
    <message>
        <source>Derive their ratio</source>
        <translation>Ihr Verhältnis herleiten</translation>
    </message>
    <message>
        <source>Name in place</source>
        <translation>Name an Ort und Stelle</translation>
    </message>
    <message>
        <source>There is no node yet. Double-click on the canvas to place one.</source>
        <translation>Es gibt noch keinen Knoten. Setzen Sie einen per Doppelklick auf die Zeichenfläche.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Von Knoten</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Zu Knoten</translation>
    </message>
    <message>
        <source>--answer is missing</source>
        <translation>--answer fehlt</translation>
    </message>
    <message>
        <source>the diagram has no tasks</source>
        <translation>das Diagramm hat keine Aufgaben</translation>
    </message>
    <message>
        <source>Judge an answer to one of the diagram&apos;s tasks.</source>
        <translation>Eine Antwort auf eine Aufgabe des Diagramms prüfen.</translation>
    </message>
    <message>
        <source>The task&apos;s number. Default: 1.</source>
        <translation>Die Nummer der Aufgabe. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>The variant of the exercise. Default: the values in the file.</source>
        <translation>Die Variante der Übung. Vorgabe: die Werte in der Datei.</translation>
    </message>
    <message>
        <source>text (default) or json.</source>
        <translation>text (Vorgabe) oder json.</translation>
    </message>
    <message>
        <source>For even-odd, which plane of symmetry. Default: 1.</source>
        <translation>Für even-odd: welche Symmetrieebene. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>--variants goes with --view worksheet</source>
        <translation>--variants gehört zu --view worksheet</translation>
    </message>
    <message>
        <source>this makes several files, so it needs a name after -o</source>
        <translation>das ergibt mehrere Dateien und braucht daher einen Namen nach -o</translation>
    </message>
    <message>
        <source>Write this many worksheets, each with other values and a file of answers.</source>
        <translation>So viele Arbeitsblätter schreiben, jedes mit anderen Werten und einer Datei mit Lösungen.</translation>
    </message>
    <message>
        <source>the wiring has no mirror symmetry: %1 has no counterpart</source>
        <translation>die Verdrahtung hat keine Spiegelsymmetrie: %1 hat kein Gegenstück</translation>
    </message>
    <message>
        <source>%1 breaks the symmetry, since it is not the same from both sides</source>
        <translation>%1 bricht die Symmetrie, denn der Block ist nicht von beiden Seiten gleich</translation>
    </message>
    <message>
        <source>%1 breaks the symmetry, since it differs from %2</source>
        <translation>%1 bricht die Symmetrie, denn der Block unterscheidet sich von %2</translation>
    </message>
    <message>
        <source>symmetry is looked for in up to %1 blocks</source>
        <translation>Symmetrie wird in bis zu %1 Blöcken gesucht</translation>
    </message>
    <message>
        <source>symmetry is looked for only in blocks between ports, without generators, free nodes or free branches</source>
        <translation>Symmetrie wird nur in Blöcken zwischen Toren gesucht, ohne Generatoren, freie Knoten oder freie Zweige</translation>
    </message>
    <message>
        <source>Over the whole sweep: %1.</source>
        <translation>Im ganzen Frequenzbereich: %1.</translation>
    </message>
    <message>
        <source>At this frequency only: %1.</source>
        <translation>Nur bei dieser Frequenz: %1.</translation>
    </message>
    <message>
        <source>Not: %1.</source>
        <translation>Nicht: %1.</translation>
    </message>
    <message>
        <source>the answer is empty</source>
        <translation>die Antwort ist leer</translation>
    </message>
    <message>
        <source>the matrix has %1 rows of %1 entries; write it like [0, 1; 1, 0]</source>
        <translation>die Matrix hat %1 Zeilen mit je %1 Einträgen; schreiben Sie sie wie [0, 1; 1, 0]</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>That is not it.</source>
        <translation>Das ist es nicht.</translation>
    </message>
    <message>
        <source>Not yet: check the sign.</source>
        <translation>Noch nicht: Prüfen Sie das Vorzeichen.</translation>
    </message>
    <message>
        <source>Not yet: that is the conjugate. Check the sign of j; a delay is e^(−jθ).</source>
        <translation>Noch nicht: Das ist das Konjugierte. Prüfen Sie das Vorzeichen von j; eine Verzögerung ist e^(−jθ).</translation>
    </message>
    <message>
        <source>Not yet: the magnitude is right, but the phase is not.</source>
        <translation>Noch nicht: Der Betrag stimmt, die Phase nicht.</translation>
    </message>
    <message>
        <source>Not yet: that is the reciprocal. Which wave is divided by which?</source>
        <translation>Noch nicht: Das ist der Kehrwert. Welche Welle wird durch welche geteilt?</translation>
    </message>
    <message>
        <source>Not yet: two indices are swapped. The first is where the wave leaves.</source>
        <translation>Noch nicht: Zwei Indizes sind vertauscht. Der erste sagt, wo die Welle austritt.</translation>
    </message>
    <message>
        <source>Not yet: that is 10·log. A ratio of waves takes 20·log.</source>
        <translation>Noch nicht: Das ist 10·log. Für ein Verhältnis von Wellen gilt 20·log.</translation>
    </message>
    <message>
        <source>Not yet: that is twice as many decibels. A ratio of powers takes 10·log.</source>
        <translation>Noch nicht: Das sind doppelt so viele Dezibel. Für ein Verhältnis von Leistungen gilt 10·log.</translation>
    </message>
    <message>
        <source>Not yet: that is in radians, and degrees are asked for.</source>
        <translation>Noch nicht: Das ist im Bogenmaß, gefragt sind Grad.</translation>
    </message>
    <message>
        <source>Not yet: a wave and its power differ by a square.</source>
        <translation>Noch nicht: Eine Welle und ihre Leistung unterscheiden sich um ein Quadrat.</translation>
    </message>
    <message>
        <source>Not yet: the digits are right. Check the unit&apos;s prefix.</source>
        <translation>Noch nicht: Die Ziffern stimmen. Prüfen Sie den Vorsatz der Einheit.</translation>
    </message>
    <message>
        <source>Not yet: a loop is missing. Which waves come back to where they started?</source>
        <translation>Noch nicht: Eine Schleife fehlt. Welche Wellen kommen dorthin zurück, wo sie begannen?</translation>
    </message>
    <message>
        <source>Not yet: a formula is asked for, which holds at other values too.</source>
        <translation>Noch nicht: Gefragt ist eine Formel, die auch bei anderen Werten gilt.</translation>
    </message>
    <message>
        <source>Asked for: a value at %1.</source>
        <translation>Gesucht: ein Wert bei %1.</translation>
    </message>
    <message>
        <source>Asked for: %1.</source>
        <translation>Gesucht: %1.</translation>
    </message>
    <message>
        <source>Asked for: a formula for %1, in %2.</source>
        <translation>Gesucht: eine Formel für %1, in %2.</translation>
    </message>
    <message>
        <source>a matrix is S, Z, Y, ABCD or T, not %1</source>
        <translation>eine Matrix ist S, Z, Y, ABCD oder T, nicht %1</translation>
    </message>
    <message>
        <source>The formula of %1</source>
        <translation>Die Formel für %1</translation>
    </message>
    <message>
        <source>%1 has no finite value at %2</source>
        <translation>%1 hat bei %2 keinen endlichen Wert</translation>
    </message>
    <message>
        <source>task %1: %2</source>
        <translation>Aufgabe %1: %2</translation>
    </message>
    <message>
        <source>%1 is not one of the symbols %2</source>
        <translation>%1 ist keines der Symbole %2</translation>
    </message>
    <message>
        <source>the diagram has no such variable</source>
        <translation>das Diagramm hat keine solche Variable</translation>
    </message>
    <message>
        <source>its range ends below its start</source>
        <translation>ihr Bereich endet unter seinem Anfang</translation>
    </message>
    <message>
        <source>the variants of %1: %2</source>
        <translation>die Varianten von %1: %2</translation>
    </message>
    <message>
        <source>none of %1 draws has a solution: %2</source>
        <translation>keine von %1 Ziehungen hat eine Lösung: %2</translation>
    </message>
    <message>
        <source>What plays no part</source>
        <translation>Was keine Rolle spielt</translation>
    </message>
    <message>
        <source>Its port %1 is the network&apos;s port %2.</source>
        <translation>Ihr Tor %1 ist Tor %2 des Netzwerks.</translation>
    </message>
    <message>
        <source>The plane of symmetry</source>
        <translation>Die Symmetrieebene</translation>
    </message>
    <message>
        <source>Both modes together</source>
        <translation>Beide Moden zusammen</translation>
    </message>
    <message>
        <source>The network is its own mirror image (%1). Any drive is the sum of an even one, alike on both sides, and an odd one, with opposite signs.</source>
        <translation>Das Netzwerk ist sein eigenes Spiegelbild (%1). Jede Anregung ist die Summe aus einem Gleichtakt, auf beiden Seiten gleich, und einem Gegentakt mit entgegengesetzten Vorzeichen.</translation>
    </message>
    <message>
        <source>No current crosses the plane, so the cut is open. What lies in the plane is shared by the two halves, and has twice its impedance in each.</source>
        <translation>Kein Strom kreuzt die Ebene, daher ist der Schnitt offen. Was in der Ebene liegt, teilen sich die beiden Hälften; es hat in jeder die doppelte Impedanz.</translation>
    </message>
    <message>
        <source>The voltage in the plane is 0, so the cut is shorted, and what lies in the plane carries no wave.</source>
        <translation>Die Spannung in der Ebene ist 0, daher ist der Schnitt kurzgeschlossen, und was in der Ebene liegt, führt keine Welle.</translation>
    </message>
    <message>
        <source>So this mode adds nothing to this entry.</source>
        <translation>Daher trägt diese Mode zu diesem Eintrag nichts bei.</translation>
    </message>
    <message>
        <source>even and odd modes give entries such as S21, not other ratios of waves</source>
        <translation>Gleich- und Gegentakt liefern Einträge wie S21, keine anderen Verhältnisse von Wellen</translation>
    </message>
    <message>
        <source>%1 cannot be written in the symbols of the whole network</source>
        <translation>%1 lässt sich nicht in den Symbolen des ganzen Netzwerks schreiben</translation>
    </message>
    <message>
        <source>there is no plane %1; the planes of symmetry are 1 to %2</source>
        <translation>es gibt keine Ebene %1; die Symmetrieebenen sind 1 bis %2</translation>
    </message>
    <message>
        <source>a graph of more than %1 nodes cannot be read on a slide</source>
        <translation>ein Graph mit mehr als %1 Knoten ist auf einer Folie nicht lesbar</translation>
    </message>
    <message>
        <source>Task %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reduktion</translation>
    </message>
    <message>
        <source>Even/odd</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation>wie in der Datei</translation>
    </message>
    <message>
        <source>Replace %1 numbered files that are there already?</source>
        <translation>%1 nummerierte Dateien ersetzen, die es schon gibt?</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Folien</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>This cannot be read: %1</source>
        <translation>Das ist nicht lesbar: %1</translation>
    </message>
    <message>
        <source>The other labels</source>
        <translation>Die übrigen Beschriftungen</translation>
    </message>
    <message>
        <source>Which paths lead from the source to the result, and which loops are there?
Press H to show them.</source>
        <translation>Welche Pfade führen von der Quelle zum Ergebnis, und welche Schleifen gibt es?
Drücken Sie H, um sie zu sehen.</translation>
    </message>
    <message>
        <source>Rule by rule</source>
        <translation>Regel für Regel</translation>
    </message>
    <message>
        <source>Open This Half</source>
        <translation>Diese Hälfte öffnen</translation>
    </message>
    <message>
        <source>Its gain</source>
        <translation>Seine Verstärkung</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>Auflösen</translation>
    </message>
    <message>
        <source>Previous task</source>
        <translation>Vorige Aufgabe</translation>
    </message>
    <message>
        <source>Next task</source>
        <translation>Nächste Aufgabe</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Each variant has other values. Its number is on its worksheet.</source>
        <translation>Jede Variante hat andere Werte. Ihre Nummer steht auf ihrem Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Choose Variant</source>
        <translation>Variante wählen</translation>
    </message>
    <message>
        <source>This task has no solution: %1</source>
        <translation>Diese Aufgabe hat keine Lösung: %1</translation>
    </message>
    <message>
        <source>No port, and so no budget</source>
        <translation>Kein Tor, daher keine Bilanz</translation>
    </message>
    <message>
        <source>The Smith chart shows the reflections at ports, and this diagram has none.</source>
        <translation>Das Smith-Diagramm zeigt die Reflexionen an Toren, und dieses Diagramm hat keine.</translation>
    </message>
    <message>
        <source>Exerc&amp;ises…</source>
        <translation>Ü&amp;bungen…</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
    <message>
        <source>A First &amp;Lesson</source>
        <translation>Eine erste &amp;Lektion</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Gesucht</translation>
    </message>
    <message>
        <source>A value</source>
        <translation>Ein Wert</translation>
    </message>
    <message>
        <source>A matrix</source>
        <translation>Eine Matrix</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Eine Formel</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Values that differ between students</source>
        <translation>Werte, die sich von Blatt zu Blatt unterscheiden</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>the middle of the sweep</source>
        <translation>die Mitte des Frequenzbereichs</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>The same for all, or a range 10 .. 100 .. 5, or a list 25; 50; 75</source>
        <translation>Für alle gleich, oder ein Bereich 10 .. 100 .. 5, oder eine Liste 25; 50; 75</translation>
    </message>
    <message>
        <source>Make a value a variable, and it can be given a range here.</source>
        <translation>Machen Sie einen Wert zur Variablen, dann kann er hier einen Bereich bekommen.</translation>
    </message>
    <message>
        <source>Edit Tasks</source>
        <translation>Aufgaben bearbeiten</translation>
    </message>
    <message>
        <source>--%1 is missing; it takes one of %2</source>
        <translation>--%1 fehlt; möglich sind %2</translation>
    </message>
    <message>
        <source>Write the diagram with a matching network behind a port.</source>
        <translation>Schreibt das Diagramm mit einem Anpassnetzwerk hinter einem Tor.</translation>
    </message>
    <message>
        <source>The port to match. Default: 1.</source>
        <translation>Das anzupassende Tor. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>Which of the up to four solutions. Default: 1.</source>
        <translation>Welche der bis zu vier Lösungen. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>The number of parts, or of resonators.</source>
        <translation>Die Zahl der Bauteile oder der Resonatoren.</translation>
    </message>
    <message>
        <source>low, high, band or stop.</source>
        <translation>low, high, band oder stop.</translation>
    </message>
    <message>
        <source>The impedance of port 1. Default: 50 Ω.</source>
        <translation>Die Impedanz von Tor 1. Vorgabe: 50 Ω.</translation>
    </message>
    <message>
        <source>Usage: scatterflow-cli %1 [options]</source>
        <translation>Aufruf: scatterflow-cli %1 [Optionen]</translation>
    </message>
    <message>
        <source>%1 takes no file</source>
        <translation>%1 nimmt keine Datei</translation>
    </message>
    <message>
        <source>a goal needs a real trace, such as db(%1)</source>
        <translation>ein Ziel braucht eine reelle Kurve, etwa db(%1)</translation>
    </message>
    <message>
        <source>it has neither a minimum nor a maximum</source>
        <translation>es hat weder ein Minimum noch ein Maximum</translation>
    </message>
    <message>
        <source>its minimum lies above its maximum</source>
        <translation>sein Minimum liegt über seinem Maximum</translation>
    </message>
    <message>
        <source>its band ends below its start</source>
        <translation>sein Band endet unter seinem Anfang</translation>
    </message>
    <message>
        <source>its band lies outside the sweep, %1 to %2</source>
        <translation>sein Band liegt außerhalb des Frequenzgangs, %1 bis %2</translation>
    </message>
    <message>
        <source>the order must be from 1 to %1</source>
        <translation>die Ordnung muss zwischen 1 und %1 liegen</translation>
    </message>
    <message>
        <source>the ripple must be from 0.001 dB to 10 dB</source>
        <translation>die Welligkeit muss zwischen 0.001 dB und 10 dB liegen</translation>
    </message>
    <message>
        <source>a low-pass or a high-pass has one edge, and a band has two</source>
        <translation>ein Tiefpass oder Hochpass hat eine Grenzfrequenz, ein Band hat zwei</translation>
    </message>
    <message>
        <source>the edges must lie above 0 Hz, and the second above the first</source>
        <translation>die Grenzfrequenzen müssen über 0 Hz liegen, und die zweite über der ersten</translation>
    </message>
    <message>
        <source>%1 low-pass of order %2</source>
        <translation>%1-Tiefpass der Ordnung %2</translation>
    </message>
    <message>
        <source>%1 high-pass of order %2</source>
        <translation>%1-Hochpass der Ordnung %2</translation>
    </message>
    <message>
        <source>%1 band-pass of order %2</source>
        <translation>%1-Bandpass der Ordnung %2</translation>
    </message>
    <message>
        <source>%1 band-stop of order %2</source>
        <translation>%1-Bandsperre der Ordnung %2</translation>
    </message>
    <message>
        <source>Chebyshev</source>
        <translation>Tschebyscheff</translation>
    </message>
    <message>
        <source>Butterworth</source>
        <translation>Butterworth</translation>
    </message>
    <message>
        <source>A Chebyshev filter of even order needs unequal ends, so port 2 has %1.</source>
        <translation>Ein Tschebyscheff-Filter gerader Ordnung braucht ungleiche Abschlüsse, daher hat Tor 2 %1.</translation>
    </message>
    <message>
        <source>two stubs an eighth of a wave apart match a normalised conductance of up to 2, and this load has %1; put a line before it</source>
        <translation>zwei Stichleitungen im Abstand einer Achtelwellenlänge passen einen normierten Leitwert bis 2 an, diese Last hat aber %1; setzen Sie eine Leitung davor</translation>
    </message>
    <message>
        <source>L section</source>
        <translation>L-Glied</translation>
    </message>
    <message>
        <source>Single stub</source>
        <translation>Einzelne Stichleitung</translation>
    </message>
    <message>
        <source>Double stub</source>
        <translation>Zwei Stichleitungen</translation>
    </message>
    <message>
        <source>Quarter-wave transformer</source>
        <translation>Viertelwellentransformator</translation>
    </message>
    <message>
        <source>the diagram has no port %1</source>
        <translation>das Diagramm hat kein Tor %1</translation>
    </message>
    <message>
        <source>nothing can be matched at 0 Hz</source>
        <translation>bei 0 Hz lässt sich nichts anpassen</translation>
    </message>
    <message>
        <source>a free branch at port %1 would go round the matching network</source>
        <translation>ein freier Zweig an Tor %1 würde das Anpassnetzwerk umgehen</translation>
    </message>
    <message>
        <source>port %1 reflects %2, so it takes no power, and no lossless network can match it</source>
        <translation>Tor %1 reflektiert %2, nimmt also keine Leistung auf, und kein verlustloses Netzwerk kann es anpassen</translation>
    </message>
    <message>
        <source>port %1 is matched already at %2</source>
        <translation>Tor %1 ist bei %2 schon angepasst</translation>
    </message>
    <message>
        <source>series %1</source>
        <translation>%1 in Reihe</translation>
    </message>
    <message>
        <source>shunt %1</source>
        <translation>%1 parallel</translation>
    </message>
    <message>
        <source>open stub %1</source>
        <translation>offene Stichleitung %1</translation>
    </message>
    <message>
        <source>shorted stub %1</source>
        <translation>kurzgeschlossene Stichleitung %1</translation>
    </message>
    <message>
        <source>Nearly: give more digits, and do not round on the way.</source>
        <translation>Fast: Geben Sie mehr Stellen an, und runden Sie nicht zwischendurch.</translation>
    </message>
    <message>
        <source>the diagram would pass the limit of %1 goals</source>
        <translation>das Diagramm würde die Grenze von %1 Zielen überschreiten</translation>
    </message>
    <message>
        <source>A port in the plane shares its power between the halves.</source>
        <translation>Ein Tor in der Ebene teilt seine Leistung zwischen den Hälften.</translation>
    </message>
    <message>
        <source>missed by %1 at %2</source>
        <translation>um %1 verfehlt bei %2</translation>
    </message>
    <message>
        <source>%1 to spare</source>
        <translation>%1 Reserve</translation>
    </message>
    <message>
        <source>no finite value at %1</source>
        <translation>kein endlicher Wert bei %1</translation>
    </message>
    <message>
        <source>Change Goal</source>
        <translation>Ziel ändern</translation>
    </message>
    <message>
        <source>Add Goal</source>
        <translation>Ziel hinzufügen</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Without its ends, the band is the whole sweep.</source>
        <translation>Ohne Enden ist das Band der ganze Frequenzgang.</translation>
    </message>
    <message>
        <source>Remove Goal</source>
        <translation>Ziel entfernen</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Match a Port</source>
        <translation>Ein Tor anpassen</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Width at −10 dB</source>
        <translation>Breite bei −10 dB</translation>
    </message>
    <message>
        <source>From the port to the load</source>
        <translation>Vom Tor zur Last</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: keine</translation>
    </message>
    <message>
        <source>New Filter</source>
        <translation>Neues Filter</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Charakteristik</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Bandpass</translation>
    </message>
    <message>
        <source>Band-stop</source>
        <translation>Bandsperre</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Ripple</source>
        <translation>Welligkeit</translation>
    </message>
    <message>
        <source>New &amp;Filter…</source>
        <translation>Neues &amp;Filter…</translation>
    </message>
    <message>
        <source>H switches between the tasks and the results.</source>
        <translation>H wechselt zwischen den Aufgaben und den Ergebnissen.</translation>
    </message>
    <message>
        <source>line of %1</source>
        <translation>Leitung mit %1</translation>
    </message>
    <message>
        <source>json or text. Default: by OUT&apos;s extension, else json.</source>
        <translation>json oder text. Vorgabe: nach der Endung von OUT, sonst json.</translation>
    </message>
    <message>
        <source>optimising: %1 %</source>
        <translation>Optimierung: %1 %</translation>
    </message>
    <message>
        <source>sensitivity needs one --of with an expression such as db(S21)</source>
        <translation>sensitivity braucht genau ein --of mit einem Ausdruck wie db(S21)</translation>
    </message>
    <message>
        <source>trials: %1 %</source>
        <translation>Versuche: %1 %</translation>
    </message>
    <message>
        <source>Write the diagram with its sliders where they meet the goals best.</source>
        <translation>Das Diagramm mit den Reglerwerten schreiben, die die Ziele am besten erfüllen.</translation>
    </message>
    <message>
        <source>E6 to E96: resistances, inductances and capacitances take standard values.</source>
        <translation>E6 bis E96: Widerstände, Induktivitäten und Kapazitäten erhalten Normwerte.</translation>
    </message>
    <message>
        <source>For the random numbers. Default: 1.</source>
        <translation>Für die Zufallszahlen. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>Write how much 1 % of each slider changes an expression.</source>
        <translation>Schreiben, wie stark 1 % jedes Reglers einen Ausdruck ändert.</translation>
    </message>
    <message>
        <source>What to work out.</source>
        <translation>Was berechnet wird.</translation>
    </message>
    <message>
        <source>Write the share of trials within the tolerances that meet the goals.</source>
        <translation>Den Anteil der Versuche innerhalb der Toleranzen schreiben, der die Ziele erfüllt.</translation>
    </message>
    <message>
        <source>How many. Default: 10000.</source>
        <translation>Wie viele. Vorgabe: 10000.</translation>
    </message>
    <message>
        <source>its band lies outside the data of %1, %2 to %3</source>
        <translation>sein Band liegt außerhalb der Daten von %1, %2 bis %3</translation>
    </message>
    <message>
        <source>its weight must be above 0</source>
        <translation>sein Gewicht muss größer als 0 sein</translation>
    </message>
    <message>
        <source>the slider %1 has no fixed number to move</source>
        <translation>der Regler %1 hat keine feste Zahl, die er verstellen könnte</translation>
    </message>
    <message>
        <source>no value is free; give one a slider</source>
        <translation>kein Wert ist frei; geben Sie einem einen Regler</translation>
    </message>
    <message>
        <source>no value is free; unlock a slider</source>
        <translation>kein Wert ist frei; entsperren Sie einen Regler</translation>
    </message>
    <message>
        <source>%1 free values pass the limit of %2; lock some sliders</source>
        <translation>%1 freie Werte überschreiten die Grenze von %2; sperren Sie einige Regler</translation>
    </message>
    <message>
        <source>no standard value lies in the range of the slider %1</source>
        <translation>im Bereich des Reglers %1 liegt kein Normwert</translation>
    </message>
    <message>
        <source>no free value is a resistance, an inductance or a capacitance, so none takes a standard value</source>
        <translation>kein freier Wert ist ein Widerstand, eine Induktivität oder eine Kapazität, daher erhält keiner einen Normwert</translation>
    </message>
    <message>
        <source>%1 is missed by %2 at %3</source>
        <translation>%1 wird bei %3 um %2 verfehlt</translation>
    </message>
    <message>
        <source>at the end of its range: %1</source>
        <translation>am Ende seines Bereichs: %1</translation>
    </message>
    <message>
        <source>%1 has no value that is free to follow</source>
        <translation>%1 hat keinen Wert, der folgen könnte</translation>
    </message>
    <message>
        <source>%1 is not a fixed number, so it can have no tolerance</source>
        <translation>%1 ist keine feste Zahl und kann daher keine Toleranz haben</translation>
    </message>
    <message>
        <source>the tolerance of %1 must be from 0 to 100 %</source>
        <translation>die Toleranz von %1 muss zwischen 0 und 100 % liegen</translation>
    </message>
    <message>
        <source>%1 has two tolerances</source>
        <translation>%1 hat zwei Toleranzen</translation>
    </message>
    <message>
        <source>no value has a tolerance</source>
        <translation>kein Wert hat eine Toleranz</translation>
    </message>
    <message>
        <source>Yield %1 % (%2 to %3 %), from %4 trials</source>
        <translation>Ausbeute %1 % (%2 bis %3 %) aus %4 Versuchen</translation>
    </message>
    <message>
        <source>Most is lost to %1</source>
        <translation>Die meiste Ausbeute kosten %1</translation>
    </message>
    <message>
        <source>the diagram would pass the limit of %1 tolerances</source>
        <translation>das Diagramm würde die Grenze von %1 Toleranzen überschreiten</translation>
    </message>
    <message>
        <source>%1 takes up to %2 numbers above %3</source>
        <translation>%1 nimmt bis zu %2 Zahlen über %3</translation>
    </message>
    <message>
        <source>with tolerances</source>
        <translation>mit Toleranzen</translation>
    </message>
    <message>
        <source>VSWR %1</source>
        <translation>VSWR %1</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Optimiser&apos;s report</source>
        <translation>Bericht des Optimierers</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Moves the unlocked sliders to meet the goals as well as they can.</source>
        <translation>Verstellt die nicht gesperrten Regler so, dass die Ziele möglichst gut erfüllt sind.</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>Toleranzen</translation>
    </message>
    <message>
        <source>Trying the tolerances…</source>
        <translation>Die Toleranzen werden durchgespielt…</translation>
    </message>
    <message>
        <source>No yield: %1</source>
        <translation>Keine Ausbeute: %1</translation>
    </message>
    <message>
        <source>For a yield, add a goal under Design.</source>
        <translation>Für eine Ausbeute fügen Sie unter Entwurf ein Ziel hinzu.</translation>
    </message>
    <message>
        <source>Optimising: %1 %. Esc stops it.</source>
        <translation>Optimierung: %1 %. Esc hält sie an.</translation>
    </message>
    <message>
        <source>Change Tolerance</source>
        <translation>Toleranz ändern</translation>
    </message>
    <message>
        <source>Free values</source>
        <translation>Freie Werte</translation>
    </message>
    <message>
        <source>Which values may change? Each gets a slider.</source>
        <translation>Welche Werte dürfen sich ändern? Jeder erhält einen Regler.</translation>
    </message>
    <message>
        <source>Optimise to %1</source>
        <translation>Auf %1 optimieren</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Show Sensitivity</source>
        <translation>Empfindlichkeit zeigen</translation>
    </message>
    <message>
        <source>No Tolerance</source>
        <translation>Keine Toleranz</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Normal Distribution (3σ)</source>
        <translation>Normalverteilung (3σ)</translation>
    </message>
    <message>
        <source>All Parts</source>
        <translation>Alle Bauteile</translation>
    </message>
    <message>
        <source>All Sliders</source>
        <translation>Alle Regler</translation>
    </message>
    <message>
        <source>Select a block to see its values here.</source>
        <translation>Wählen Sie einen Block aus, um hier seine Werte zu sehen.</translation>
    </message>
    <message>
        <source>Lock %1 against the optimiser</source>
        <translation>%1 für den Optimierer sperren</translation>
    </message>
    <message>
        <source>Lock Slider</source>
        <translation>Regler sperren</translation>
    </message>
    <message>
        <source>Tolerance of %1</source>
        <translation>Toleranz von %1</translation>
    </message>
    <message>
        <source>Sensitivity to %1</source>
        <translation>Empfindlichkeit gegenüber %1</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The optimiser multiplies this goal&apos;s margin by it.</source>
        <translation>Der Optimierer multipliziert die Reserve dieses Ziels damit.</translation>
    </message>
    <message>
        <source>Show the whole chart</source>
        <translation>Das ganze Diagramm zeigen</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>Kreise</translation>
    </message>
    <message>
        <source>the chart has room for %1 circles of a kind</source>
        <translation>das Diagramm hat Platz für %1 Kreise einer Art</translation>
    </message>
    <message>
        <source>Another VSWR</source>
        <translation>Anderes VSWR</translation>
    </message>
    <message>
        <source>Another Q</source>
        <translation>Anderes Q</translation>
    </message>
    <message>
        <source>Drag the end of an arc to change its block.</source>
        <translation>Ziehen Sie am Ende eines Bogens, um seinen Block zu ändern.</translation>
    </message>
    <message>
        <source>Drag the point to move the sliders.</source>
        <translation>Ziehen Sie den Punkt, um die Regler zu verstellen.</translation>
    </message>
    <message>
        <source>Drag on the Smith Chart</source>
        <translation>Im Smith-Diagramm ziehen</translation>
    </message>
    <message>
        <source>before</source>
        <translation>vorher</translation>
    </message>
    <message>
        <source>The goals are not met:</source>
        <translation>Die Ziele sind nicht erfüllt:</translation>
    </message>
    <message>
        <source>All goals are met.</source>
        <translation>Alle Ziele sind erfüllt.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>What 1 % more does to %1 at %2:</source>
        <translation>Wirkung von 1 % mehr auf %1 bei %2:</translation>
    </message>
    <message>
        <source>No sensitivities: %1</source>
        <translation>Keine Empfindlichkeiten: %1</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Match a Port…</source>
        <translation>Tor &amp;anpassen…</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>Optimise to Standard &amp;Values</source>
        <translation>Auf &amp;Normwerte optimieren</translation>
    </message>
    <message>
        <source>Sto&amp;p Optimising</source>
        <translation>Optimierung an&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Sensitivity</source>
        <translation>&amp;Empfindlichkeit</translation>
    </message>
    <message>
        <source>&amp;Tolerances</source>
        <translation>&amp;Toleranzen</translation>
    </message>
    <message>
        <source>Drag the end of an arc</source>
        <translation>Das Ende eines Bogens ziehen</translation>
    </message>
    <message>
        <source>Change that block&apos;s value</source>
        <translation>Den Wert dieses Blocks ändern</translation>
    </message>
    <message>
        <source>Drag the point, arrows</source>
        <translation>Den Punkt ziehen, Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the unlocked sliders; with Shift, also where an arc ends on it</source>
        <translation>Die nicht gesperrten Regler verstellen; mit Umschalt auch dort, wo ein Bogen auf ihm endet</translation>
    </message>
    <message>
        <source>Drag along the curve</source>
        <translation>Entlang der Kurve ziehen</translation>
    </message>
    <message>
        <source>Move the cursor; with %1, also from the point</source>
        <translation>Den Cursor bewegen; mit %1 auch vom Punkt aus</translation>
    </message>
    <message>
        <source>Wheel, +, −, Home</source>
        <translation>Mausrad, +, −, Pos1</translation>
    </message>
    <message>
        <source>Zoom; then drag the paper, or press Shift and an arrow, to pan</source>
        <translation>Zoomen; zum Verschieben dann die Fläche ziehen oder Umschalt und eine Pfeiltaste drücken</translation>
    </message>
    <message>
        <source>Add a &amp;Goal</source>
        <translation>&amp;Ziel hinzufügen</translation>
    </message>
    <message>
        <source>--noise goes with Touchstone; for other formats, use trace</source>
        <translation>--noise gehört zu Touchstone; für andere Formate gibt es trace</translation>
    </message>
    <message>
        <source>only a two-port has noise parameters</source>
        <translation>nur ein Zweitor hat Rauschparameter</translation>
    </message>
    <message>
        <source>Add a two-port&apos;s noise parameters to Touchstone.</source>
        <translation>Touchstone um die Rauschparameter eines Zweitors ergänzen.</translation>
    </message>
    <message>
        <source>Show a two-port&apos;s noise budget instead.</source>
        <translation>Stattdessen die Rauschbilanz eines Zweitors zeigen.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>There is no such matrix here, since the network oscillates between real ports.</source>
        <translation>Diese Matrix gibt es hier nicht, da das Netzwerk zwischen reellen Toren schwingt.</translation>
    </message>
    <message>
        <source>the network is not a two-port</source>
        <translation>das Netzwerk ist kein Zweitor</translation>
    </message>
    <message>
        <source>there is no noise figure at %1</source>
        <translation>bei %1 gibt es keine Rauschzahl</translation>
    </message>
    <message>
        <source>Noise of</source>
        <translation>Rauschen von</translation>
    </message>
    <message>
        <source>Part of F</source>
        <translation>Beitrag zu F</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>Die Quelle</translation>
    </message>
    <message>
        <source>The transducer gain between the ports&apos; own impedances: |S21|².</source>
        <translation>Die Übertragungsverstärkung zwischen den Impedanzen der Tore: |S21|².</translation>
    </message>
    <message>
        <source>The available gain, into a matched load: |S21|²/(1 − |S22|²).</source>
        <translation>Die verfügbare Verstärkung, an angepasster Last: |S21|²/(1 − |S22|²).</translation>
    </message>
    <message>
        <source>The operating gain, from a matched source: |S21|²/(1 − |S11|²).</source>
        <translation>Die Leistungsverstärkung, aus angepasster Quelle: |S21|²/(1 − |S11|²).</translation>
    </message>
    <message>
        <source>The noise figure from port 1 to port 2, with port 1&apos;s impedance as the source.</source>
        <translation>Die Rauschzahl von Tor 1 zu Tor 2, mit der Impedanz von Tor 1 als Quelle.</translation>
    </message>
    <message>
        <source>The least noise figure that any source gives.</source>
        <translation>Die kleinste Rauschzahl, die eine Quelle ergeben kann.</translation>
    </message>
    <message>
        <source>The noise temperature, (F − 1)·290 K.</source>
        <translation>Die Rauschtemperatur, (F − 1)·290 K.</translation>
    </message>
    <message>
        <source>The reflection of the source that gives NFmin.</source>
        <translation>Die Reflexion der Quelle, die NFmin ergibt.</translation>
    </message>
    <message>
        <source>The noise resistance.</source>
        <translation>Der Rauschwiderstand.</translation>
    </message>
    <message>
        <source>%1 is not a two-port</source>
        <translation>%1 ist kein Zweitor</translation>
    </message>
    <message>
        <source>there is no simultaneous match, since K = %1 is below 1; stabilise it first</source>
        <translation>es gibt keine beidseitige Anpassung, da K = %1 unter 1 liegt; stabilisieren Sie zuerst</translation>
    </message>
    <message>
        <source>there is no single simultaneous match, since μ = %1 is not above 1</source>
        <translation>es gibt keine eindeutige beidseitige Anpassung, da μ = %1 nicht über 1 liegt</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>The least noise figure of a two-port.</source>
        <translation>Die kleinste Rauschzahl eines Zweitors.</translation>
    </message>
    <message>
        <source>The reflection of the source that gives the least noise figure.</source>
        <translation>Die Reflexion der Quelle, die die kleinste Rauschzahl ergibt.</translation>
    </message>
    <message>
        <source>The noise resistance: how fast the noise figure rises for another source.</source>
        <translation>Der Rauschwiderstand: wie schnell die Rauschzahl bei einer anderen Quelle steigt.</translation>
    </message>
    <message>
        <source>a noise figure cannot be below 0 dB</source>
        <translation>eine Rauschzahl kann nicht unter 0 dB liegen</translation>
    </message>
    <message>
        <source>Γopt must lie within the Smith chart</source>
        <translation>Γopt muss im Smith-Diagramm liegen</translation>
    </message>
    <message>
        <source>Rn must not be negative</source>
        <translation>Rn darf nicht negativ sein</translation>
    </message>
    <message>
        <source>Fmin − 1 must not pass 4·Rn·Gopt, so with this Rn and Γopt, NFmin can be %1 at most</source>
        <translation>Fmin − 1 darf 4·Rn·Gopt nicht übersteigen; mit diesem Rn und Γopt kann NFmin also höchstens %1 sein</translation>
    </message>
    <message>
        <source>noise needs all of NFmin, Γopt and Rn</source>
        <translation>für das Rauschen sind NFmin, Γopt und Rn zusammen nötig</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Bezugspol</translation>
    </message>
    <message>
        <source>ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Noise figure</source>
        <translation>Rauschzahl</translation>
    </message>
    <message>
        <source>The impedance that this port&apos;s waves refer to. If it is complex, they are power waves.</source>
        <translation>Die Impedanz, auf die sich die Wellen dieses Tors beziehen. Ist sie komplex, sind es Leistungswellen.</translation>
    </message>
    <message>
        <source>there is no goal; add one with Design › Add a Goal</source>
        <translation>es gibt kein Ziel; legen Sie eines im Menü Entwurf an</translation>
    </message>
    <message>
        <source>a path leads round %1; show the circles of the whole network</source>
        <translation>ein Pfad führt um %1 herum; zeigen Sie die Kreise des ganzen Netzwerks</translation>
    </message>
    <message>
        <source>a lossless network cannot lead to the rim of the Smith chart, nor away from it</source>
        <translation>ein verlustloses Netzwerk führt weder zum Rand des Smith-Diagramms noch von ihm weg</translation>
    </message>
    <message>
        <source>the two-port sees that reflection already</source>
        <translation>das Zweitor sieht diese Reflexion bereits</translation>
    </message>
    <message>
        <source>both ports are matched already at %1</source>
        <translation>beide Tore sind bei %1 bereits angepasst</translation>
    </message>
    <message>
        <source>finer steps or looser goals may help</source>
        <translation>feinere Stufen oder weniger strenge Ziele können helfen</translation>
    </message>
    <message>
        <source>in the variable %1, K means a thousand; give it the kelvins as a plain number</source>
        <translation>in der Variablen %1 bedeutet K tausend; geben Sie die Kelvin als bloße Zahl an</translation>
    </message>
    <message>
        <source>between real ports the network has no S-matrix at %1; write CSV or JSON</source>
        <translation>zwischen reellen Toren hat das Netzwerk bei %1 keine S-Matrix; schreiben Sie CSV oder JSON</translation>
    </message>
    <message>
        <source>Touchstone has no complex ports, so the file is renormalised to %1</source>
        <translation>Touchstone kennt keine komplexen Tore, daher ist die Datei auf %1 umnormiert</translation>
    </message>
    <message>
        <source>its noise data cover only %1, so elsewhere there is no noise figure</source>
        <translation>seine Rauschdaten decken nur %1 ab, sonst gibt es also keine Rauschzahl</translation>
    </message>
    <message>
        <source>no noise: %1</source>
        <translation>kein Rauschen: %1</translation>
    </message>
    <message>
        <source>it is active and has no noise data, so it counts as noiseless; give it noise data, or the temperature 0</source>
        <translation>er ist aktiv und hat keine Rauschdaten, gilt also als rauschfrei; geben Sie ihm Rauschdaten oder die Temperatur 0</translation>
    </message>
    <message>
        <source>its noise data at %1 are impossible: %2</source>
        <translation>seine Rauschdaten bei %1 sind unmöglich: %2</translation>
    </message>
    <message>
        <source>its noise data are too sparse to interpolate safely from %1 to %2</source>
        <translation>seine Rauschdaten liegen von %1 bis %2 zu weit auseinander, um sicher zu interpolieren</translation>
    </message>
    <message>
        <source>a temperature</source>
        <translation>eine Temperatur</translation>
    </message>
    <message>
        <source>the real part of %1 must be above 0</source>
        <translation>der Realteil von %1 muss über 0 liegen</translation>
    </message>
    <message>
        <source>source stability</source>
        <translation>Stabilität Quelle</translation>
    </message>
    <message>
        <source>load stability</source>
        <translation>Stabilität Last</translation>
    </message>
    <message>
        <source>No passive source makes it unstable.</source>
        <translation>Keine passive Quelle macht es instabil.</translation>
    </message>
    <message>
        <source>No passive load makes it unstable.</source>
        <translation>Keine passive Last macht es instabil.</translation>
    </message>
    <message>
        <source>Every passive source makes it unstable.</source>
        <translation>Jede passive Quelle macht es instabil.</translation>
    </message>
    <message>
        <source>Every passive load makes it unstable.</source>
        <translation>Jede passive Last macht es instabil.</translation>
    </message>
    <message>
        <source>Shaded places are unstable.</source>
        <translation>Schattierte Stellen sind instabil.</translation>
    </message>
    <message>
        <source>It has no greatest gain, so choose the gains for its circles.</source>
        <translation>Es hat keine größte Verstärkung; wählen Sie daher die Werte für seine Kreise.</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 ergibt %2.</translation>
    </message>
    <message>
        <source>It makes no noise.</source>
        <translation>Es rauscht nicht.</translation>
    </message>
    <message>
        <source>%1 is out of reach.</source>
        <translation>%1 ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>No circles: %1</source>
        <translation>Keine Kreise: %1</translation>
    </message>
    <message>
        <source>Circles of the whole network at %1.</source>
        <translation>Kreise des ganzen Netzwerks bei %1.</translation>
    </message>
    <message>
        <source>Circles of %1 at %2.</source>
        <translation>Kreise von %1 bei %2.</translation>
    </message>
    <message>
        <source>Greatest gain</source>
        <translation>Größte Verstärkung</translation>
    </message>
    <message>
        <source>Noise budget</source>
        <translation>Rauschbilanz</translation>
    </message>
    <message>
        <source>as the diagram</source>
        <translation>wie das Diagramm</translation>
    </message>
    <message>
        <source>With noise data</source>
        <translation>Mit Rauschdaten</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The temperature of every block that has none of its own.</source>
        <translation>Die Temperatur jedes Blocks, der keine eigene hat.</translation>
    </message>
    <message>
        <source>Power waves, as a port is complex</source>
        <translation>Leistungswellen, da ein Tor komplex ist</translation>
    </message>
    <message>
        <source>The reflection at a port of impedance Z₀ is (Z − Z₀*)/(Z + Z₀). It is 0 for the conjugate match, and a short is not at −1.</source>
        <translation>Die Reflexion an einem Tor der Impedanz Z₀ ist (Z − Z₀*)/(Z + Z₀). Sie ist 0 bei konjugiert komplexer Anpassung, und ein Kurzschluss liegt nicht bei −1.</translation>
    </message>
    <message>
        <source>Friis&apos;s formula:</source>
        <translation>Friis-Formel:</translation>
    </message>
    <message>
        <source>Choose a block in the list to see the ways of its noise.</source>
        <translation>Wählen Sie einen Block in der Liste, um die Wege seines Rauschens zu sehen.</translation>
    </message>
    <message>
        <source>In dB, with spaces between. None for automatic ones.</source>
        <translation>In dB, durch Leerzeichen getrennt. Leer für automatische Werte.</translation>
    </message>
    <message>
        <source>The Whole Network</source>
        <translation>Das ganze Netzwerk</translation>
    </message>
    <message>
        <source>Select a two-port to have it offered here.</source>
        <translation>Wählen Sie ein Zweitor aus, damit es hier angeboten wird.</translation>
    </message>
    <message>
        <source>Match to a Reflection</source>
        <translation>Auf eine Reflexion anpassen</translation>
    </message>
    <message>
        <source>Γ, such as 0.5∠120° or 0.2 − 0.3j</source>
        <translation>Γ, etwa 0.5∠120° oder 0.2 − 0.3j</translation>
    </message>
    <message>
        <source>The Source %1…</source>
        <translation>Die Quelle %1…</translation>
    </message>
    <message>
        <source>The Load %1…</source>
        <translation>Die Last %1…</translation>
    </message>
    <message>
        <source>Another Source…</source>
        <translation>Eine andere Quelle…</translation>
    </message>
    <message>
        <source>Another Load…</source>
        <translation>Eine andere Last…</translation>
    </message>
    <message>
        <source>Source Stability</source>
        <translation>Stabilität der Quelle</translation>
    </message>
    <message>
        <source>Load Stability</source>
        <translation>Stabilität der Last</translation>
    </message>
    <message>
        <source>Available Gain</source>
        <translation>Verfügbare Verstärkung</translation>
    </message>
    <message>
        <source>Operating Gain</source>
        <translation>Leistungsverstärkung</translation>
    </message>
    <message>
        <source>Noise Figure</source>
        <translation>Rauschzahl</translation>
    </message>
    <message>
        <source>Circles Of</source>
        <translation>Kreise von</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Verstärkungen</translation>
    </message>
    <message>
        <source>Noise Figures</source>
        <translation>Rauschzahlen</translation>
    </message>
    <message>
        <source>Match To</source>
        <translation>Anpassen auf</translation>
    </message>
    <message>
        <source>As source, GA</source>
        <translation>Als Quelle, GA</translation>
    </message>
    <message>
        <source>As load, GP</source>
        <translation>Als Last, GP</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instabil</translation>
    </message>
    <message>
        <source>As source, NF</source>
        <translation>Als Quelle, NF</translation>
    </message>
    <message>
        <source>Make This the Source…</source>
        <translation>Dies zur Quelle machen…</translation>
    </message>
    <message>
        <source>Make This the Load…</source>
        <translation>Dies zur Last machen…</translation>
    </message>
    <message>
        <source>Click any Γ for networks that give it.</source>
        <translation>Ein Klick auf ein Γ zeigt Netzwerke dafür.</translation>
    </message>
    <message>
        <source>A source of Γ = %1</source>
        <translation>Eine Quelle mit Γ = %1</translation>
    </message>
    <message>
        <source>A load of Γ = %1</source>
        <translation>Eine Last mit Γ = %1</translation>
    </message>
    <message>
        <source>From the outside to the two-port</source>
        <translation>Von außen zum Zweitor</translation>
    </message>
    <message>
        <source>Match &amp;Both Ports at Once</source>
        <translation>&amp;Beide Tore zugleich anpassen</translation>
    </message>
    <message>
        <source>Match Both Ports</source>
        <translation>Beide Tore anpassen</translation>
    </message>
    <message>
        <source>Touchstone with noise parameters (*.s2p)</source>
        <translation>Touchstone mit Rauschparametern (*.s2p)</translation>
    </message>
    <message>
        <source>They leave out the feedback round it.</source>
        <translation>Die Rückkopplung darum ist nicht enthalten.</translation>
    </message>
    <message>
        <source>Its source gives %1.</source>
        <translation>Seine Quelle ergibt %1.</translation>
    </message>
    <message>
        <source>The step&apos;s rise time, from 10 to 90 %. Default: by the circuit.</source>
        <translation>Die Anstiegszeit des Sprungs, von 10 bis 90 %. Vorgabe: nach der Schaltung.</translation>
    </message>
    <message>
        <source>The end, as a time or a distance. Default: by the circuit.</source>
        <translation>Das Ende, als Zeit oder Entfernung. Vorgabe: nach der Schaltung.</translation>
    </message>
    <message>
        <source>%1 is not an entry such as S11</source>
        <translation>%1 ist kein Eintrag wie S11</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Write the step and impulse response, the impedance along a line, and the echoes.</source>
        <translation>Schreibt Sprung- und Impulsantwort, die Impedanz längs einer Leitung und die Echos.</translation>
    </message>
    <message>
        <source>How many times, from 0 to the end.</source>
        <translation>Wie viele Zeitpunkte, von 0 bis zum Ende.</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>wie er ist</translation>
    </message>
    <message>
        <source>de-embed</source>
        <translation>herausrechnen</translation>
    </message>
    <message>
        <source>it lets nothing through, at %1 or any other frequency, so it cannot be de-embedded</source>
        <translation>er lässt nichts durch, weder bei %1 noch bei einer anderen Frequenz, und lässt sich daher nicht herausrechnen</translation>
    </message>
    <message>
        <source>Sub-circuit</source>
        <translation>Teilschaltung</translation>
    </message>
    <message>
        <source>Several blocks as one. Double-click it to look inside.</source>
        <translation>Mehrere Blöcke als einer. Ein Doppelklick zeigt das Innere.</translation>
    </message>
    <message>
        <source>Sub-circuits</source>
        <translation>Teilschaltungen</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>Its name. All blocks that use it change with it.</source>
        <translation>Ihr Name. Alle Blöcke, die sie verwenden, ändern sich mit ihr.</translation>
    </message>
    <message>
        <source>A variable of the definition, for this block alone.</source>
        <translation>Eine Variable der Definition, nur für diesen Block.</translation>
    </message>
    <message>
        <source>there is no definition %1; the diagram has none</source>
        <translation>es gibt keine Definition %1; das Diagramm hat keine</translation>
    </message>
    <message>
        <source>there is no definition %1; the diagram has %2</source>
        <translation>es gibt keine Definition %1; das Diagramm hat %2</translation>
    </message>
    <message>
        <source>the definitions use each other in a circle: %1</source>
        <translation>die Definitionen verwenden einander im Kreis: %1</translation>
    </message>
    <message>
        <source>the sub-circuits in %1 pass the nesting limit of %2 levels</source>
        <translation>die Teilschaltungen in %1 überschreiten die Grenze von %2 Ebenen</translation>
    </message>
    <message>
        <source>unfolded, %1 blocks pass the limit of %2 blocks; the largest sub-circuit is %3, a %4</source>
        <translation>aufgelöst überschreiten %1 Blöcke die Grenze von %2 Blöcken; die größte Teilschaltung ist %3, nach %4</translation>
    </message>
    <message>
        <source>the definition %1 has no such variable</source>
        <translation>die Definition %1 hat keine solche Variable</translation>
    </message>
    <message>
        <source>the definition gives it no value, so the block must</source>
        <translation>die Definition gibt ihr keinen Wert, also muss es der Block tun</translation>
    </message>
    <message>
        <source>%1 would mean something else beside the diagram&apos;s variables; write it with * between its factors, or rename the variable</source>
        <translation>%1 hieße neben den Variablen des Diagramms etwas anderes; schreiben Sie * zwischen die Faktoren, oder benennen Sie die Variable um</translation>
    </message>
    <message>
        <source>a definition&apos;s name must not be empty</source>
        <translation>der Name einer Definition darf nicht leer sein</translation>
    </message>
    <message>
        <source>another definition is called %1</source>
        <translation>eine andere Definition heißt schon %1</translation>
    </message>
    <message>
        <source>a block still uses the definition %1</source>
        <translation>ein Block verwendet die Definition %1 noch</translation>
    </message>
    <message>
        <source>%1 is not a sub-circuit</source>
        <translation>%1 ist keine Teilschaltung</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Teil %1</translation>
    </message>
    <message>
        <source>this would have %1 pins, but a sub-circuit has from 1 to %2</source>
        <translation>das hätte %1 Anschlüsse, aber eine Teilschaltung hat 1 bis %2</translation>
    </message>
    <message>
        <source>its variable %1 needs another name</source>
        <translation>ihre Variable %1 braucht einen anderen Namen</translation>
    </message>
    <message>
        <source>generators, free nodes and branches, and tasks stand outside of sub-circuits</source>
        <translation>Generatoren, freie Knoten und Zweige sowie Aufgaben stehen außerhalb von Teilschaltungen</translation>
    </message>
    <message>
        <source>a branch ends at a pin of %1; take it away first</source>
        <translation>ein Zweig endet an einem Anschluss von %1; entfernen Sie ihn zuerst</translation>
    </message>
    <message>
        <source>its ports are its pins, so it needs some, numbered 1, 2, 3 and so on without gaps</source>
        <translation>ihre Tore sind ihre Anschlüsse, also braucht sie welche, lückenlos nummeriert mit 1, 2, 3 und so weiter</translation>
    </message>
    <message>
        <source>a generator such as %1 must stand outside, where its wave can be driven</source>
        <translation>ein Generator wie %1 muss außen stehen, wo seine Welle angeregt werden kann</translation>
    </message>
    <message>
        <source>sub-circuit %1</source>
        <translation>Teilschaltung %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Impulsantwort</translation>
    </message>
    <message>
        <source>%1 with a rise time of %2</source>
        <translation>%1 bei einer Anstiegszeit von %2</translation>
    </message>
    <message>
        <source>it lets nothing through %1, so it cannot be de-embedded</source>
        <translation>er lässt %1 nichts durch und lässt sich daher nicht herausrechnen</translation>
    </message>
    <message>
        <source>its data end at %1, so they carry a rise time of %2 or more; a shorter one makes ripples that are not real</source>
        <translation>seine Daten enden bei %1 und tragen daher eine Anstiegszeit von %2 oder mehr; eine kürzere erzeugt Wellen in der Kurve, die es nicht gibt</translation>
    </message>
    <message>
        <source>open end</source>
        <translation>offenes Ende</translation>
    </message>
    <message>
        <source>the wire</source>
        <translation>die Verbindung</translation>
    </message>
    <message>
        <source>; with other paths of that delay, %1</source>
        <translation>; mit anderen Pfaden dieser Laufzeit %1</translation>
    </message>
    <message>
        <source>; other paths have that delay too</source>
        <translation>; weitere Pfade haben dieselbe Laufzeit</translation>
    </message>
    <message>
        <source>the length passes the limit of %1 rise times; take a rise time of %2 or more</source>
        <translation>die Länge überschreitet die Grenze von %1 Anstiegszeiten; nehmen Sie eine Anstiegszeit von %2 oder mehr</translation>
    </message>
    <message>
        <source>the response reaches %1 before the step begins, so it is not causal; look at %2</source>
        <translation>die Antwort erreicht %1, bevor der Sprung beginnt, ist also nicht kausal; prüfen Sie %2</translation>
    </message>
    <message>
        <source>the branches</source>
        <translation>die Zweige</translation>
    </message>
    <message>
        <source>%1 is out of all proportion</source>
        <translation>%1 liegt außer jedem Verhältnis</translation>
    </message>
    <message>
        <source>rise time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>velocity factor</source>
        <translation>Verkürzungsfaktor</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>the network is unstable: waves through %1 grow without bound, so it has no step response</source>
        <translation>das Netzwerk ist instabil: Wellen durch %1 wachsen unbegrenzt, daher hat es keine Sprungantwort</translation>
    </message>
    <message>
        <source>Impedance (TDR)</source>
        <translation>Impedanz (TDR)</translation>
    </message>
    <message>
        <source>rise time %1</source>
        <translation>Anstiegszeit %1</translation>
    </message>
    <message>
        <source>de-embeds</source>
        <translation>herausgerechnet</translation>
    </message>
    <message>
        <source>only a chain of two-ports with lines in it has a bounce diagram</source>
        <translation>nur eine Kette von Zweitoren mit Leitungen darin hat einen Wellenfahrplan</translation>
    </message>
    <message>
        <source>Response in time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Bounce diagram</source>
        <translation>Wellenfahrplan</translation>
    </message>
    <message>
        <source>Look Inside</source>
        <translation>Hineinsehen</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Hinein</translation>
    </message>
    <message>
        <source>Remove the Definition</source>
        <translation>Definition entfernen</translation>
    </message>
    <message>
        <source>Whole diagram</source>
        <translation>Ganzes Diagramm</translation>
    </message>
    <message>
        <source>Open sub-circuits</source>
        <translation>Geöffnete Teilschaltungen</translation>
    </message>
    <message>
        <source>Velocity Factor</source>
        <translation>Verkürzungsfaktor</translation>
    </message>
    <message>
        <source>v/c, such as 0.66. Leave it empty for that of the lines.</source>
        <translation>v/c, etwa 0,66. Bleibt das Feld leer, gilt der Wert der Leitungen.</translation>
    </message>
    <message>
        <source>Over Distance</source>
        <translation>Über der Entfernung</translation>
    </message>
    <message>
        <source>Entry in time</source>
        <translation>Eintrag im Zeitverlauf</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>Of the step, from 10 to 90 %. Leave it empty for one that suits the circuit.</source>
        <translation>Des Sprungs, von 10 bis 90 %. Bleibt das Feld leer, passt sie sich der Schaltung an.</translation>
    </message>
    <message>
        <source>Length in time</source>
        <translation>Länge des Zeitverlaufs</translation>
    </message>
    <message>
        <source>A time or a distance. Leave it empty for one that suits the circuit.</source>
        <translation>Eine Zeit oder eine Entfernung. Bleibt das Feld leer, passt sie sich der Schaltung an.</translation>
    </message>
    <message>
        <source>Readings in time</source>
        <translation>Werte im Zeitverlauf</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Add &amp;Other</source>
        <translation>Weiteres &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Arra&amp;nge</source>
        <translation>An&amp;ordnen</translation>
    </message>
    <message>
        <source>Su&amp;b-circuit</source>
        <translation>Teilsch&amp;altung</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>Auswähle&amp;n</translation>
    </message>
    <message>
        <source>Waves and lines</source>
        <translation>Wellen und Leitungen</translation>
    </message>
    <message>
        <source>Flow graphs</source>
        <translation>Signalflussgraphen</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Attenuators, filters and resonators</source>
        <translation>Dämpfungsglieder, Filter und Resonatoren</translation>
    </message>
    <message>
        <source>Dividers, couplers and isolators</source>
        <translation>Teiler, Koppler und Isolatoren</translation>
    </message>
    <message>
        <source>Amplifiers and noise</source>
        <translation>Verstärker und Rauschen</translation>
    </message>
    <message>
        <source>Optimising and tolerances</source>
        <translation>Optimieren und Toleranzen</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Zusammenfassen</translation>
    </message>
    <message>
        <source>Left outside, as ports, generators or blocks whose waves are named: %1</source>
        <translation>Außen geblieben, als Tore, Generatoren oder Blöcke mit benannten Wellen: %1</translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation>Auflösen</translation>
    </message>
    <message>
        <source>&amp;Fold the Selection</source>
        <translation>Auswahl &amp;zusammenfassen</translation>
    </message>
    <message>
        <source>&amp;Unfold</source>
        <translation>&amp;Auflösen</translation>
    </message>
    <message>
        <source>Go &amp;Back Out</source>
        <translation>&amp;Wieder hinaus</translation>
    </message>
    <message>
        <source>Give It Its &amp;Own Definition</source>
        <translation>&amp;Eigene Definition geben</translation>
    </message>
    <message>
        <source>Own Definition</source>
        <translation>Eigene Definition</translation>
    </message>
    <message>
        <source>unfolded, %1 blocks, ports, wires and values pass the limit of %2; the largest sub-circuit is %3, a %4</source>
        <translation>aufgelöst überschreiten %1 Blöcke, Tore, Verbindungen und Werte die Grenze von %2; die größte Teilschaltung ist %3, nach %4</translation>
    </message>
    <message>
        <source>%1 of the inverse of %2</source>
        <translation>%1 der Umkehrung von %2</translation>
    </message>
    <message>
        <source>After %1: %2. Path: %3</source>
        <translation>Nach %1: %2. Pfad: %3</translation>
    </message>
    <message>
        <source>near %1 the network rings or echoes too long for its response to be worked out; add some loss, or take a longer rise time</source>
        <translation>nahe %1 schwingt oder hallt das Netzwerk zu lange nach, um seine Antwort zu berechnen; fügen Sie etwas Dämpfung hinzu, oder nehmen Sie eine längere Anstiegszeit</translation>
    </message>
    <message>
        <source>there is no port, and so no response in time</source>
        <translation>es gibt kein Tor und daher keinen Zeitverlauf</translation>
    </message>
    <message>
        <source>These values hold where a block does not set its own.</source>
        <translation>Diese Werte gelten, wo ein Block keine eigenen setzt.</translation>
    </message>
    <message>
        <source>Bounce Diagram</source>
        <translation>Wellenfahrplan</translation>
    </message>
    <message>
        <source>Remove the Ghosts</source>
        <translation>Eingefrorene Kurven entfernen</translation>
    </message>
    <message>
        <source>Point at an echo to see its path. After a click, ↑ and ↓ go from one to the next.</source>
        <translation>Zeigen Sie auf ein Echo, um seinen Pfad zu sehen. Nach einem Klick gehen ↑ und ↓ von einem zum nächsten.</translation>
    </message>
    <message>
        <source>These variables have other values here, which the pasted blocks now take: %1</source>
        <translation>Diese Variablen haben hier andere Werte, die nun auch für die eingefügten Blöcke gelten: %1</translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation>Auf, Ab</translation>
    </message>
    <message>
        <source>In time, go from echo to echo</source>
        <translation>Im Zeitverlauf von Echo zu Echo gehen</translation>
    </message>
    <message>
        <source>The greatest gain of an unconditionally stable two-port, |S21/S12|·(K − √(K² − 1)). For any other, the maximum stable gain |S21/S12|.</source>
        <translation>Die größte Verstärkung eines unbedingt stabilen Zweitors, |S21/S12|·(K − √(K² − 1)). Für jedes andere die größte stabile Verstärkung |S21/S12|.</translation>
    </message>
    <message>
        <source>the answer passes the limit of %1 characters</source>
        <translation>die Antwort überschreitet die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>this file has no known format. These can be read: %1. Touchstone needs an option line such as # GHz S MA R 50, and a table needs a line that names its columns</source>
        <translation>diese Datei hat kein bekanntes Format. Lesbar sind: %1. Touchstone braucht eine Optionszeile wie # GHz S MA R 50, und eine Tabelle braucht eine Zeile mit den Namen ihrer Spalten</translation>
    </message>
    <message>
        <source>raw data, memory traces and formatted traces were left out</source>
        <translation>Rohdaten, Speicherkurven und formatierte Kurven wurden weggelassen</translation>
    </message>
    <message>
        <source>the package %1 holds the numbers of the analyser&apos;s screen, in a unit that it does not name; save the data array</source>
        <translation>das Paket %1 enthält die Zahlen der Bildschirmanzeige, ohne ihre Einheit zu nennen; speichern Sie stattdessen das Datenfeld (Data Array)</translation>
    </message>
    <message>
        <source>the columns name no S-parameter; the one in line %1 is assumed</source>
        <translation>die Spalten nennen keinen S-Parameter; angenommen wird der aus Zeile %1</translation>
    </message>
    <message>
        <source>the ports are numbered in this order: %1</source>
        <translation>die Tore werden in dieser Reihenfolge nummeriert: %1</translation>
    </message>
    <message>
        <source>. Magnitudes alone can be compared on the plot</source>
        <translation>. Beträge allein lassen sich im Frequenzgang vergleichen</translation>
    </message>
    <message>
        <source>%1 has negative values; they were taken as a loss, not as a gain</source>
        <translation>%1 hat negative Werte; sie wurden als Dämpfung gelesen, nicht als Verstärkung</translation>
    </message>
    <message>
        <source>these words were taken for the names of traces, not for units: %1</source>
        <translation>diese Wörter wurden als Namen von Kurven gelesen, nicht als Einheiten: %1</translation>
    </message>
    <message>
        <source>without phases, the data cannot be converted to a real reference</source>
        <translation>ohne Phasen lassen sich die Daten nicht auf einen reellen Bezugswiderstand umrechnen</translation>
    </message>
    <message>
        <source>%1 in %2 is not understood, so the numbers could be misread</source>
        <translation>%1 in %2 ist unbekannt, daher könnten die Zahlen falsch gelesen werden</translation>
    </message>
    <message>
        <source>%1 needs its other half beside it, x before y</source>
        <translation>neben %1 fehlt die andere Hälfte, x vor y</translation>
    </message>
    <message>
        <source>%1 needs both halves, and an option line for S, Y or Z such as # GHz S MA R 50</source>
        <translation>%1 braucht beide Hälften und eine Optionszeile für S, Y oder Z wie # GHz S MA R 50</translation>
    </message>
    <message>
        <source>noise data need an option line, and the columns F, nfmin, n11x, n11y and rn</source>
        <translation>Rauschdaten brauchen eine Optionszeile und die Spalten F, nfmin, n11x, n11y und rn</translation>
    </message>
    <message>
        <source>these numbers stand outside BEGIN and END</source>
        <translation>diese Zahlen stehen außerhalb von BEGIN und END</translation>
    </message>
    <message>
        <source>this MDIF file has no S-parameters over frequency</source>
        <translation>diese MDIF-Datei enthält keine S-Parameter über der Frequenz</translation>
    </message>
    <message>
        <source>no line with % names the columns of these numbers</source>
        <translation>keine Zeile mit % benennt die Spalten dieser Zahlen</translation>
    </message>
    <message>
        <source>this dataset has no S-parameters over frequency</source>
        <translation>dieser Datensatz enthält keine S-Parameter über der Frequenz</translation>
    </message>
    <message>
        <source>the file is cut off within %1</source>
        <translation>die Datei bricht mitten in %1 ab</translation>
    </message>
    <message>
        <source>%1 has %2 values, but needs %3</source>
        <translation>%1 hat %2 Werte, braucht aber %3</translation>
    </message>
    <message>
        <source>(version %1 knows it, but would say: %2)</source>
        <translation>(Version %1 kennt ihn, würde aber melden: %2)</translation>
    </message>
    <message>
        <source>%1. The data were read in spite of that</source>
        <translation>%1. Die Daten wurden trotzdem gelesen</translation>
    </message>
    <message>
        <source>the comments name balanced parameters such as %1, but not both modes of each port in order; each row of the matrix was taken as a port of its own</source>
        <translation>die Kommentare nennen symmetrische Parameter wie %1, aber nicht der Reihe nach beide Moden jedes Tors; jede Zeile der Matrix gilt als eigenes Tor</translation>
    </message>
    <message>
        <source>the comments name balanced parameters such as %1, so the data were converted to single-ended ports, with these pairs: %2</source>
        <translation>die Kommentare nennen symmetrische Parameter wie %1, daher wurden die Daten auf massebezogene Tore umgerechnet, mit diesen Paaren: %2</translation>
    </message>
    <message>
        <source>this line lacks its #, but was taken for the option line</source>
        <translation>dieser Zeile fehlt das #, sie wurde aber als Optionszeile gelesen</translation>
    </message>
    <message>
        <source>%1: below %2 its data are extrapolated to 0 Hz</source>
        <translation>%1: unter %2 werden die Daten bis 0 Hz extrapoliert</translation>
    </message>
    <message>
        <source>its points lie too far apart for its late echoes, so the curve is unsure from %1 on; measure in finer steps</source>
        <translation>die Punkte liegen für die späten Echos zu weit auseinander, daher ist die Kurve ab %1 unsicher; messen Sie in feineren Schritten</translation>
    </message>
    <message>
        <source>unsure where shaded</source>
        <translation>im schattierten Bereich unsicher</translation>
    </message>
    <message>
        <source>Data files (%1);;All files (*)</source>
        <translation>Datendateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 has magnitudes alone, so it shows only beside traces that need no phase, and keeps its own reference of %2</source>
        <translation>%1 enthält nur Beträge, erscheint daher nur neben Kurven, die keine Phase brauchen, und behält den eigenen Bezugswiderstand von %2</translation>
    </message>
    <message>
        <source>Diagrams and data files (%1);;All files (*)</source>
        <translation>Diagramme und Datendateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The temperature for the noise of its losses. Leave it empty for the diagram&apos;s. A block with noise data ignores it.</source>
        <translation>Die Temperatur für das Rauschen seiner Verluste. Leer gilt die des Diagramms. Ein Block mit Rauschdaten beachtet sie nicht.</translation>
    </message>
    <message>
        <source>on real coupled lines, the odd mode&apos;s impedance is below the even mode&apos;s</source>
        <translation>bei echten gekoppelten Leitungen liegt der Gegentakt-Wellenwiderstand unter dem Gleichtakt-Wellenwiderstand</translation>
    </message>
    <message>
        <source>De-embed</source>
        <translation>Herausrechnen</translation>
    </message>
    <message>
        <source>The noise figure with a matched source. The noise leaves by pin 2.</source>
        <translation>Die Rauschzahl bei angepasster Quelle. Das Rauschen tritt an Anschluss 2 aus.</translation>
    </message>
    <message>
        <source>its S21·S12 is only %1 dB at %2, so de-embedding magnifies errors up to %3 times</source>
        <translation>sein S21·S12 beträgt bei %2 nur %1 dB, daher vergrößert das Herausrechnen Fehler bis zu %3-fach</translation>
    </message>
    <message>
        <source>A matched part only passes a wave on. So %1 are removed, and the branches that follow are multiplied by its gain.</source>
        <translation>Ein angepasstes Bauteil gibt eine Welle nur weiter. Daher entfallen %1, und die folgenden Zweige werden mit seinem Faktor multipliziert.</translation>
    </message>
    <message>
        <source>Solve the equation of %1, which divides by (1 − its loop gain), and substitute the result into the nodes that it feeds.</source>
        <translation>Die Gleichung von %1 wird aufgelöst, was durch (1 − Schleifenverstärkung) teilt, und das Ergebnis in die folgenden Knoten eingesetzt.</translation>
    </message>
    <message>
        <source>Substitute %1 into the nodes that it feeds. Parallel branches then add.</source>
        <translation>%1 wird in die folgenden Knoten eingesetzt. Parallele Zweige addieren sich dann.</translation>
    </message>
    <message>
        <source>Solve for %1 in turn, and substitute each into the nodes that it feeds.</source>
        <translation>%1 werden nacheinander aufgelöst und jeweils in die folgenden Knoten eingesetzt.</translation>
    </message>
    <message>
        <source>Only %1 is driven. Nothing reaches %2. A wave that is 0 is removed, with its branches.</source>
        <translation>Nur %1 wird gespeist. Nichts erreicht %2. Eine Welle, die 0 ist, entfällt samt ihren Zweigen.</translation>
    </message>
    <message>
        <source>A wave into one port is half even and half odd. On the side of that port the two modes&apos; results add, and on the other side they subtract.</source>
        <translation>Eine Welle in ein Tor ist halb Gleichtakt und halb Gegentakt. Auf der Seite dieses Tors addieren sich die Ergebnisse beider Moden, auf der anderen subtrahieren sie sich.</translation>
    </message>
    <message>
        <source>it is not causal: its loss and its phase do not fit together as they do in a real part, so some of the response comes too early</source>
        <translation>nicht kausal: Dämpfung und Phase passen nicht so zusammen wie bei einem echten Bauteil, daher kommt ein Teil der Antwort zu früh</translation>
    </message>
    <message>
        <source>it is not causal: it has the same complex value at all frequencies, which no real part has. The response begins before the step and cannot be trusted; build the part from R, L, C or lines</source>
        <translation>nicht kausal: kein echtes Bauteil hat bei allen Frequenzen denselben komplexen Wert. Die Antwort beginnt vor dem Sprung und ist nicht verlässlich; bauen Sie das Teil aus R, L, C oder Leitungen auf</translation>
    </message>
    <message>
        <source>a response in time needs data at more than one frequency</source>
        <translation>eine Zeitantwort braucht Daten bei mehr als einer Frequenz</translation>
    </message>
    <message>
        <source>%1: its frequency step hides times beyond %2; a later echo would show up too early by that time</source>
        <translation>%1: der Frequenzschritt verbirgt Zeiten nach %2; ein späteres Echo erschiene um diese Zeit zu früh</translation>
    </message>
    <message>
        <source>its frequency step is fine enough only for times up to %1, so the curve is unsure from then on</source>
        <translation>der Frequenzschritt ist nur für Zeiten bis %1 fein genug, daher ist die Kurve danach unsicher</translation>
    </message>
    <message>
        <source>the stability of the loops through %1 could not be checked; if they are unstable, the curve is wrong</source>
        <translation>die Stabilität der Schleifen durch %1 ließ sich nicht prüfen; sind sie instabil, ist die Kurve falsch</translation>
    </message>
    <message>
        <source>The results are those of this sub-circuit alone, with its pins as ports. Changing a block here changes every use of the sub-circuit. Changing a variable may change a value outside.</source>
        <translation>Die Ergebnisse gelten für diese Teilschaltung allein, mit ihren Anschlüssen als Toren. Wer hier einen Block ändert, ändert jede Verwendung der Teilschaltung. Eine Variable kann auch einen Wert außerhalb ändern.</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>%1 pins are not wired yet, so they are open ends</source>
        <translation>%1 Anschlüsse sind noch nicht verbunden und wirken als Leerlauf</translation>
    </message>
    <message>
        <source>Variable %1</source>
        <translation>Variable %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Lower cut-off</source>
        <translation>Untere Grenzfrequenz</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Grenzfrequenz</translation>
    </message>
    <message>
        <source>At the cut-off, the loss equals the ripple.</source>
        <translation>An der Grenzfrequenz ist die Dämpfung gleich der Welligkeit.</translation>
    </message>
    <message>
        <source>At the cut-off, the loss is 3 dB.</source>
        <translation>An der Grenzfrequenz beträgt die Dämpfung 3 dB.</translation>
    </message>
    <message>
        <source>Upper cut-off</source>
        <translation>Obere Grenzfrequenz</translation>
    </message>
    <message>
        <source>Write Tas&amp;ks…</source>
        <translation>Auf&amp;gaben schreiben…</translation>
    </message>
    <message>
        <source>Key or gesture</source>
        <translation>Taste oder Geste</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Click a pin, then another</source>
        <translation>Einen Anschluss anklicken, dann einen zweiten</translation>
    </message>
    <message>
        <source>Wire them</source>
        <translation>Beide verbinden</translation>
    </message>
    <message>
        <source>Your First &amp;Circuit</source>
        <translation>Ihre &amp;erste Schaltung</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>the ends of a band must be fixed frequencies, such as 1 GHz</source>
        <translation>die Enden eines Bands müssen feste Frequenzen sein, etwa 1 GHz</translation>
    </message>
    <message>
        <source>write %1(db(S11)) for the whole sweep, or %1(db(S11), 1 GHz, 2 GHz) for a band</source>
        <translation>schreiben Sie %1(db(S11)) für den ganzen Frequenzbereich oder %1(db(S11), 1 GHz, 2 GHz) für ein Band</translation>
    </message>
    <message>
        <source>%1 takes a real trace, such as db(S11) or abs(S11)</source>
        <translation>%1 braucht eine reelle Kurve, etwa db(S11) oder abs(S11)</translation>
    </message>
    <message>
        <source>The greatest value over the sweep, or over a band: max(x, 1 GHz, 2 GHz).</source>
        <translation>Der größte Wert im Frequenzbereich oder in einem Band: max(x, 1 GHz, 2 GHz).</translation>
    </message>
    <message>
        <source>The least value over the sweep, or over a band: min(x, 1 GHz, 2 GHz).</source>
        <translation>Der kleinste Wert im Frequenzbereich oder in einem Band: min(x, 1 GHz, 2 GHz).</translation>
    </message>
    <message>
        <source>The average over the sweep, or over a band: mean(x, 1 GHz, 2 GHz).</source>
        <translation>Der Mittelwert im Frequenzbereich oder in einem Band: mean(x, 1 GHz, 2 GHz).</translation>
    </message>
    <message>
        <source>the tolerance of %1: %2</source>
        <translation>die Toleranz von %1: %2</translation>
    </message>
    <message>
        <source>an axis must end above its start</source>
        <translation>eine Achse muss über ihrem Anfang enden</translation>
    </message>
    <message>
        <source>a tolerance has &quot;percent&quot; or &quot;absolute&quot;, not both</source>
        <translation>eine Toleranz hat &quot;percent&quot; oder &quot;absolute&quot;, nicht beides</translation>
    </message>
    <message>
        <source>%1 (pale) to %2</source>
        <translation>%1 (blass) bis %2</translation>
    </message>
    <message>
        <source>A share such as 2 %, or an amount such as 0.1 pF:</source>
        <translation>Ein Anteil wie 2 % oder ein Betrag wie 0.1 pF:</translation>
    </message>
    <message>
        <source>supplied by %1</source>
        <translation>zugeführt von %1</translation>
    </message>
    <message>
        <source>supplied by %1 more</source>
        <translation>zugeführt von %1 weiteren</translation>
    </message>
    <message>
        <source>Axis Limits</source>
        <translation>Achsengrenzen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>a logarithmic axis must lie above 0</source>
        <translation>eine logarithmische Achse muss über 0 liegen</translation>
    </message>
    <message>
        <source>An empty field follows the curves.</source>
        <translation>Ein leeres Feld folgt den Kurven.</translation>
    </message>
    <message>
        <source>Add an Upper Limit…</source>
        <translation>Obergrenze hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Lower Limit…</source>
        <translation>Untergrenze hinzufügen…</translation>
    </message>
    <message>
        <source>against %1, at %2</source>
        <translation>über %1, bei %2</translation>
    </message>
    <message>
        <source>Change the Expression…</source>
        <translation>Ausdruck ändern…</translation>
    </message>
    <message>
        <source>Name It…</source>
        <translation>Benennen…</translation>
    </message>
    <message>
        <source>Its name in the legend. Leave it empty for none.</source>
        <translation>Ihr Name in der Legende. Ohne Namen steht dort der Ausdruck.</translation>
    </message>
    <message>
        <source>On the Other Axis</source>
        <translation>Auf der anderen Achse</translation>
    </message>
    <message>
        <source>Give a value a slider to see it here.</source>
        <translation>Geben Sie einem Wert einen Regler, dann steht er hier.</translation>
    </message>
    <message>
        <source>Logarithmic Frequency</source>
        <translation>Logarithmische Frequenzachse</translation>
    </message>
    <message>
        <source>Plot Against</source>
        <translation>Auftragen über</translation>
    </message>
    <message>
        <source>Export or Copy the Plot…</source>
        <translation>Kurven exportieren oder kopieren…</translation>
    </message>
    <message>
        <source>Nothing gets through this way. Choose another entry above.</source>
        <translation>Auf diesem Weg kommt nichts an. Wählen Sie oben einen anderen Eintrag.</translation>
    </message>
    <message>
        <source>Nothing is reflected. Change an impedance to see an echo.</source>
        <translation>Nichts wird reflektiert. Ändern Sie eine Impedanz, um ein Echo zu sehen.</translation>
    </message>
    <message>
        <source>Nothing is reflected. Choose %1 above to see what gets through.</source>
        <translation>Nichts wird reflektiert. Wählen Sie oben %1, um zu sehen, was ankommt.</translation>
    </message>
    <message>
        <source>Add a port to see how a step that enters there comes back.</source>
        <translation>Fügen Sie ein Tor hinzu, um zu sehen, wie ein Sprung von dort zurückkommt.</translation>
    </message>
    <message>
        <source>Diagrams or data files to open, each in a window. Without any, the last one opens.</source>
        <translation>Diagramme oder Datendateien, die je in einem Fenster geöffnet werden. Ohne Angabe öffnet sich das letzte.</translation>
    </message>
    <message>
        <source>%1 was taken as the phase of the column before it</source>
        <translation>%1 wurde als Phase zur Spalte davor gelesen</translation>
    </message>
    <message>
        <source>; %1 is no such name</source>
        <translation>; %1 ist kein solcher Name</translation>
    </message>
    <message>
        <source>its response seems to last longer than the %1 that the spacing of its data carries, so any echo may stand too early; measure in finer steps</source>
        <translation>die Antwort scheint länger zu dauern als die %1, für die der Punktabstand reicht, daher kann jedes Echo zu früh stehen; messen Sie in feineren Schritten</translation>
    </message>
    <message>
        <source>Click another pin to wire the two. Esc cancels.</source>
        <translation>Klicken Sie auf einen anderen Anschluss, um beide zu verbinden. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>shorted</source>
        <translation>kurzgeschlossen</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a stub</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>common</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>com.</source>
        <comment>the common pin</comment>
        <translation>Bez.</translation>
    </message>
    <message>
        <source>Range, step, curves and tolerance of %1</source>
        <translation>Bereich, Schritt, Kurven und Toleranz von %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>&amp;Maximise a Panel, or Show All</source>
        <translation>Bereich &amp;maximieren oder alle zeigen</translation>
    </message>
    <message>
        <source>Drag a block along its row</source>
        <translation>Block in seiner Reihe ziehen</translation>
    </message>
    <message>
        <source>Put it between two others</source>
        <translation>Zwischen zwei andere setzen</translation>
    </message>
    <message>
        <source>Move its bend, or near a pin take its end to another pin</source>
        <translation>Knick verschieben, oder nahe am Anschluss das Ende an einen anderen legen</translation>
    </message>
    <message>
        <source>a formula</source>
        <translation>eine Formel</translation>
    </message>
    <message>
        <source>%1 is not the name of a fixed number, such as TL1.length</source>
        <translation>%1 ist nicht der Name einer festen Zahl wie TL1.length</translation>
    </message>
    <message>
        <source>%1 is not a pin such as TL1.2</source>
        <translation>%1 ist kein Anschluss wie TL1.2</translation>
    </message>
    <message>
        <source>%1 has no pin %2</source>
        <translation>%1 hat keinen Anschluss %2</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>es wurde abgebrochen</translation>
    </message>
    <message>
        <source>the program has a fault: %1</source>
        <translation>das Programm hat einen Fehler: %1</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>a wire cannot lead from %1 to the same pin</source>
        <translation>eine Verbindung kann nicht von %1 zum selben Anschluss führen</translation>
    </message>
    <message>
        <source>there is no definition %1</source>
        <translation>es gibt keine Definition %1</translation>
    </message>
    <message>
        <source>A number, a matrix, a formula, or a design such as &quot;Z_1 = 70 Ω; theta = 90°&quot;.</source>
        <translation>Eine Zahl, eine Matrix, eine Formel oder ein Entwurf wie „Z_1 = 70 Ω; theta = 90°“.</translation>
    </message>
    <message>
        <source>An entry such as S21, a ratio of waves such as y/u, or a trace such as Zin1. Default: one that exists.</source>
        <translation>Ein Eintrag wie S21, ein Wellenverhältnis wie y/u oder eine Kurve wie Zin1. Vorgabe: einer, den es gibt.</translation>
    </message>
    <message>
        <source>reduction (default), even-odd: through the two halves of a symmetric network, or automatic (default for slides).</source>
        <translation>reduction (Vorgabe), even-odd: über die beiden Hälften eines symmetrischen Netzwerks, oder automatic (Vorgabe für Folien).</translation>
    </message>
    <message>
        <source>--parameter takes an entry such as S21, a ratio of waves such as y/u, or a trace such as Zin1</source>
        <translation>--parameter erwartet einen Eintrag wie S21, ein Wellenverhältnis wie y/u oder eine Kurve wie Zin1</translation>
    </message>
    <message>
        <source>Derive an S-parameter, a ratio of waves or another trace as a formula, step by step.</source>
        <translation>Einen S-Parameter, ein Wellenverhältnis oder eine andere Kurve Schritt für Schritt als Formel herleiten.</translation>
    </message>
    <message>
        <source>--parts goes with --view slides</source>
        <translation>--parts gehört zu --view slides</translation>
    </message>
    <message>
        <source>several files make one deck or one document, but not one figure</source>
        <translation>mehrere Dateien ergeben einen Foliensatz oder ein Dokument, aber keine Abbildung</translation>
    </message>
    <message>
        <source>Of the slides, some of %1. Default: those that suit.</source>
        <translation>Welche Folien: eine Auswahl aus %1. Vorgabe: die passenden.</translation>
    </message>
    <message>
        <source>At %1, driven by %2. Values are peaks, and a, I and P count into each block.</source>
        <translation>Bei %1, gespeist von %2. Die Werte sind Scheitelwerte, und a, I und P zählen in jeden Block hinein.</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Verfügbar</translation>
    </message>
    <message>
        <source>Not drawn</source>
        <translation>Nicht entnommen</translation>
    </message>
    <message>
        <source>--drive takes a port&apos;s number or a generator&apos;s id</source>
        <translation>--drive erwartet die Nummer eines Tors oder die Kennung eines Generators</translation>
    </message>
    <message>
        <source>The port that gets a = 1 √W, or a generator&apos;s id. Default: the first.</source>
        <translation>Das Tor, das a = 1 √W erhält, oder die Kennung eines Generators. Vorgabe: das erste.</translation>
    </message>
    <message>
        <source>there is no wave %1; a block has Q1.a2, Q1.b2, Q1.u2, Q1.i2 and Q1.p, and a source G1.pav</source>
        <translation>es gibt keine Welle %1; ein Block hat Q1.a2, Q1.b2, Q1.u2, Q1.i2 und Q1.p, und eine Quelle G1.pav</translation>
    </message>
    <message>
        <source>The peak voltage at a pin.</source>
        <translation>Der Scheitelwert der Spannung an einem Anschluss.</translation>
    </message>
    <message>
        <source>The peak current into a pin.</source>
        <translation>Der Scheitelwert des Stroms in einen Anschluss.</translation>
    </message>
    <message>
        <source>The power that a block absorbs.</source>
        <translation>Die Leistung, die ein Block aufnimmt.</translation>
    </message>
    <message>
        <source>The power that a source has available.</source>
        <translation>Die verfügbare Leistung einer Quelle.</translation>
    </message>
    <message>
        <source>The magnitude in decibels: 20·log10(abs(x)), or 10·log10(x) of a power such as ZL1.p.</source>
        <translation>Der Betrag in Dezibel: 20·log10(abs(x)), oder 10·log10(x) bei einer Leistung wie ZL1.p.</translation>
    </message>
    <message>
        <source>Directivity</source>
        <translation>Richtschärfe</translation>
    </message>
    <message>
        <source>give a voltage or a power, not both</source>
        <translation>geben Sie eine Spannung oder eine Leistung an, nicht beides</translation>
    </message>
    <message>
        <source>only a source with a resistance above 0 has an available power</source>
        <translation>nur eine Quelle mit einem Widerstand über 0 hat eine verfügbare Leistung</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>The peak voltage with nothing connected. Without a voltage or a power, bs is 1 √W.</source>
        <translation>Der Scheitelwert der Leerlaufspannung. Ohne Spannung und Leistung ist bs = 1 √W.</translation>
    </message>
    <message>
        <source>Available power</source>
        <translation>Verfügbare Leistung</translation>
    </message>
    <message>
        <source>What a conjugate match would take, in W or dBm. It replaces a voltage.</source>
        <translation>Was eine konjugiert angepasste Last aufnähme, in W oder dBm. Sie ersetzt eine Spannung.</translation>
    </message>
    <message>
        <source>If the loops&apos; phases are unknown, the mismatch factor 1%1 is at least %2, and has no upper limit.</source>
        <translation>Sind die Phasen der Schleifen unbekannt, ist der Fehlanpassungsfaktor 1%1 mindestens %2 und hat keine obere Grenze.</translation>
    </message>
    <message>
        <source>If the loops&apos; phases are unknown, the mismatch factor 1%1 lies between %2 and +%3.</source>
        <translation>Sind die Phasen der Schleifen unbekannt, liegt der Fehlanpassungsfaktor 1%1 zwischen %2 und +%3.</translation>
    </message>
    <message>
        <source>The result is made of %1, and of whatever else it needs in the same way.</source>
        <translation>Das Ergebnis entsteht aus %1. Was es sonst braucht, folgt auf dieselbe Weise.</translation>
    </message>
    <message>
        <source>The same follows from the product of the parts&apos; ABCD matrices.</source>
        <translation>Dasselbe folgt aus dem Produkt der Kettenmatrizen der Teile.</translation>
    </message>
    <message>
        <source>The last step&apos;s gain can be rearranged to this.</source>
        <translation>Die Übertragung des letzten Schritts lässt sich so umformen.</translation>
    </message>
    <message>
        <source>%1 has no closed form</source>
        <translation>%1 hat keine geschlossene Form</translation>
    </message>
    <message>
        <source>it depends on other frequencies too</source>
        <translation>es hängt auch von anderen Frequenzen ab</translation>
    </message>
    <message>
        <source>This is the form that holds at the cursor. It depends on whether the two-port is stable.</source>
        <translation>Diese Form gilt am Cursor. Sie hängt davon ab, ob das Zweitor stabil ist.</translation>
    </message>
    <message>
        <source>beyond %1 ports, it would be too long to read</source>
        <translation>bei mehr als %1 Toren wäre sie zu lang zum Lesen</translation>
    </message>
    <message>
        <source>this network has no such matrix</source>
        <translation>dieses Netzwerk hat keine solche Matrix</translation>
    </message>
    <message>
        <source>Friis&apos;s formula needs a chain of matched stages</source>
        <translation>die Friis-Formel braucht eine Kette angepasster Stufen</translation>
    </message>
    <message>
        <source>the power gain from %1 up to %2</source>
        <translation>die Leistungsverstärkung von %1 bis %2</translation>
    </message>
    <message>
        <source>the noise factor of %1</source>
        <translation>die Rauschzahl von %1</translation>
    </message>
    <message>
        <source>%1 is no name for %2; write a word such as b_L</source>
        <translation>%1 ist kein Name für %2; schreiben Sie ein Wort wie b_L</translation>
    </message>
    <message>
        <source>%1 names something else already</source>
        <translation>%1 bezeichnet schon etwas anderes</translation>
    </message>
    <message>
        <source>Not yet: with these values, a goal is not met.</source>
        <translation>Noch nicht: Mit diesen Werten ist ein Ziel nicht erreicht.</translation>
    </message>
    <message>
        <source>Not yet: a forward path is missing.</source>
        <translation>Noch nicht: Ein Vorwärtspfad fehlt.</translation>
    </message>
    <message>
        <source>Not yet: a path&apos;s cofactor is missing. Which loops does that path not touch?</source>
        <translation>Noch nicht: Der Kofaktor eines Pfads fehlt. Welche Schleifen berührt dieser Pfad nicht?</translation>
    </message>
    <message>
        <source>Not yet: Δ also holds the products of loops that do not touch each other.</source>
        <translation>Noch nicht: Δ enthält auch die Produkte der Schleifen, die einander nicht berühren.</translation>
    </message>
    <message>
        <source>Not yet: loops that share a node touch, so they stand in no product or cofactor together.</source>
        <translation>Noch nicht: Schleifen mit einem gemeinsamen Knoten berühren sich. Sie stehen also in keinem Produkt und keinem Kofaktor zusammen.</translation>
    </message>
    <message>
        <source>Not yet: check the signs in Δ. Single loops are subtracted, and products of two are added.</source>
        <translation>Noch nicht: Prüfen Sie die Vorzeichen in Δ. Einzelne Schleifen werden abgezogen, Produkte aus zweien addiert.</translation>
    </message>
    <message>
        <source>Asked for: %1, so that %2.</source>
        <translation>Gesucht: %1, sodass %2.</translation>
    </message>
    <message>
        <source>%1 is not one of the unknowns; write %2</source>
        <translation>%1 ist keine der Unbekannten; schreiben Sie %2</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 ist zweimal angegeben</translation>
    </message>
    <message>
        <source>the value of %1 is missing</source>
        <translation>der Wert von %1 fehlt</translation>
    </message>
    <message>
        <source>a design needs unknowns: the variables that a student must find</source>
        <translation>ein Entwurf braucht Unbekannte: die Variablen, die zu finden sind</translation>
    </message>
    <message>
        <source>the unknown %1 is not a variable of this diagram</source>
        <translation>die Unbekannte %1 ist keine Variable dieses Diagramms</translation>
    </message>
    <message>
        <source>a design is judged by the diagram&apos;s goals, and it has none</source>
        <translation>ein Entwurf wird an den Zielen des Diagramms gemessen, und es hat keine</translation>
    </message>
    <message>
        <source>%1 is not given in this task</source>
        <translation>%1 ist in dieser Aufgabe nicht gegeben</translation>
    </message>
    <message>
        <source>No branch leads from %1 to %2, so this starts anew at %2.</source>
        <translation>Kein Zweig führt von %1 nach %2, also beginnt der Weg neu bei %2.</translation>
    </message>
    <message>
        <source>A forward path starts at %1.</source>
        <translation>Ein Vorwärtspfad beginnt bei %1.</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>Gefunden: %1.</translation>
    </message>
    <message>
        <source>That is %1 again.</source>
        <translation>Das ist wieder %1.</translation>
    </message>
    <message>
        <source>A loop is missing. It takes the branch from %1 to %2.</source>
        <translation>Eine Schleife fehlt. Sie nimmt den Zweig von %1 nach %2.</translation>
    </message>
    <message>
        <source>A forward path is missing. It takes the branch from %1 to %2.</source>
        <translation>Ein Vorwärtspfad fehlt. Er nimmt den Zweig von %1 nach %2.</translation>
    </message>
    <message>
        <source>You have found all paths and loops. Now type the formula.</source>
        <translation>Sie haben alle Pfade und Schleifen gefunden. Geben Sie nun die Formel ein.</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 Punkt</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>&quot;points&quot; must be a number from 0</source>
        <translation>&quot;points&quot; muss eine Zahl ab 0 sein</translation>
    </message>
    <message>
        <source>&quot;unknowns&quot; must be a list of names, such as [&quot;Z_1&quot;]</source>
        <translation>&quot;unknowns&quot; muss eine Liste von Namen sein, etwa [&quot;Z_1&quot;]</translation>
    </message>
    <message>
        <source>the directivity</source>
        <translation>die Richtschärfe</translation>
    </message>
    <message>
        <source>the open-circuit voltage</source>
        <translation>die Leerlaufspannung</translation>
    </message>
    <message>
        <source>the available power</source>
        <translation>die verfügbare Leistung</translation>
    </message>
    <message>
        <source>a voltage</source>
        <translation>eine Spannung</translation>
    </message>
    <message>
        <source>a current</source>
        <translation>ein Strom</translation>
    </message>
    <message>
        <source>a power</source>
        <translation>eine Leistung</translation>
    </message>
    <message>
        <source>a power level</source>
        <translation>ein Leistungspegel</translation>
    </message>
    <message>
        <source>%1, driven by %2</source>
        <translation>%1, gespeist von %2</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>none of the chosen parts has anything to show</source>
        <translation>keiner der gewählten Teile hat etwas zu zeigen</translation>
    </message>
    <message>
        <source>Labels without room are left out.</source>
        <translation>Beschriftungen ohne Platz fehlen.</translation>
    </message>
    <message>
        <source>With %1, this is %2.</source>
        <translation>Mit %1 ist das %2.</translation>
    </message>
    <message>
        <source>Any values that meet the goals are right. The diagram&apos;s own do not.</source>
        <translation>Alle Werte, die die Ziele erreichen, sind richtig. Die des Diagramms erreichen sie nicht.</translation>
    </message>
    <message>
        <source>Any values that meet the goals are right, such as %1.</source>
        <translation>Alle Werte, die die Ziele erreichen, sind richtig, etwa %1.</translation>
    </message>
    <message>
        <source>diagram %1: %2</source>
        <translation>Diagramm %1: %2</translation>
    </message>
    <message>
        <source>As a lecturer would</source>
        <translation>Wie in der Vorlesung</translation>
    </message>
    <message>
        <source>Slide: %1</source>
        <translation>Folie: %1</translation>
    </message>
    <message>
        <source>Add Diagrams…</source>
        <translation>Diagramme hinzufügen…</translation>
    </message>
    <message>
        <source>Change References</source>
        <translation>Bezug ändern</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>mit %1</translation>
    </message>
    <message>
        <source>Names…</source>
        <translation>Namen…</translation>
    </message>
    <message>
        <source>Nodes or formula</source>
        <translation>Knoten oder Formel</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Names in Formulas</source>
        <translation>Namen in Formeln</translation>
    </message>
    <message>
        <source>The result, %1</source>
        <translation>Das Ergebnis, %1</translation>
    </message>
    <message>
        <source>Gamma_in is typeset as Γ with an index. Traces can use a wave&apos;s name too.</source>
        <translation>Gamma_in wird als Γ mit Index gesetzt. Auch Kurven können den Namen einer Welle verwenden.</translation>
    </message>
    <message>
        <source>Change Names</source>
        <translation>Namen ändern</translation>
    </message>
    <message>
        <source>Click the nodes of each forward path from %1 to %2, and of each loop until it closes. Then type the formula in their names. H shows the solution.</source>
        <translation>Klicken Sie die Knoten jedes Vorwärtspfads von %1 nach %2 an, und die jeder Schleife, bis sie sich schließt. Geben Sie dann die Formel mit deren Namen ein. H zeigt die Lösung.</translation>
    </message>
    <message>
        <source>S-parameter, ratio of waves or other trace</source>
        <translation>S-Parameter, Wellenverhältnis oder andere Kurve</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Trace to derive</source>
        <translation>Herzuleitende Kurve</translation>
    </message>
    <message>
        <source>Plot this</source>
        <translation>Als Kurve zeigen</translation>
    </message>
    <message>
        <source>Points</source>
        <comment>of a task</comment>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>%1. So far: %2 of %3.</source>
        <translation>%1. Bisher: %2 von %3.</translation>
    </message>
    <message>
        <source>The values are yours to find.
Press H to show them.</source>
        <translation>Die Werte sollen Sie finden.
H zeigt sie.</translation>
    </message>
    <message>
        <source>Drive %1</source>
        <translation>Mit %1 speisen</translation>
    </message>
    <message>
        <source>not drawn</source>
        <translation>nicht entnommen</translation>
    </message>
    <message>
        <source>Your own words. {R} stands for the value of the variable R. Z_in and $|\Gamma|^2$ are typeset.</source>
        <translation>Ihre eigenen Worte. {R} steht für den Wert der Variablen R. Z_in und $|\Gamma|^2$ werden als Formel gesetzt.</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Unbekannte</translation>
    </message>
    <message>
        <source>A design</source>
        <translation>Ein Entwurf</translation>
    </message>
    <message>
        <source>The derivation&apos;s text defines the other names.</source>
        <translation>Der Text der Herleitung definiert die übrigen Namen.</translation>
    </message>
    <message>
        <source>%1 for matched parts</source>
        <translation>%1 für angepasste Teile</translation>
    </message>
    <message>
        <source>The same follows from the Y matrices of the parallel ways, which add.</source>
        <translation>Dasselbe folgt aus den Y-Matrizen der parallelen Wege, die sich addieren.</translation>
    </message>
    <message>
        <source>The formula is too long for a slide; the derivation&apos;s text has it.</source>
        <translation>Die Formel ist zu lang für eine Folie; sie steht im Text der Herleitung.</translation>
    </message>
    <message>
        <source>The loss the other way round. Leave it empty for no wave that way. Give a loss too, or the circulator is not passive.</source>
        <translation>Die Dämpfung in der Gegenrichtung. Bleibt das Feld leer, läuft keine Welle in diese Richtung. Geben Sie auch eine Dämpfung an, sonst ist der Zirkulator nicht passiv.</translation>
    </message>
    <message>
        <source>How far the wave at the isolated pin lies below the coupled one. Leave it empty for none. The through wave drops a little with it, so that the coupler stays passive.</source>
        <translation>Wie weit die Welle am entkoppelten Anschluss unter der ausgekoppelten liegt. Bleibt das Feld leer, kommt dort keine an. Die durchlaufende Welle sinkt damit ein wenig, sodass der Koppler passiv bleibt.</translation>
    </message>
    <message>
        <source>Remove the Added (%1)</source>
        <translation>Wieder entfernen (%1)</translation>
    </message>
    <message>
        <source>Local references</source>
        <translation>Lokaler Bezug</translation>
    </message>
    <message>
        <source>Loads and lumped parts take the reference of the line beside them, as in a book. The S-matrix stays the same.</source>
        <translation>Lasten und konzentrierte Teile nehmen die Bezugsimpedanz der Leitung neben ihnen, wie im Buch. Die S-Matrix bleibt dieselbe.</translation>
    </message>
    <message>
        <source>The nodes of a path or a loop, or the formula</source>
        <translation>Die Knoten eines Pfads oder einer Schleife, oder die Formel</translation>
    </message>
    <message>
        <source>A design is judged by the diagram&apos;s goals. Set them first, with Design &gt; Add a Goal.</source>
        <translation>Ein Entwurf wird an den Zielen des Diagramms gemessen. Setzen Sie diese zuerst, mit Entwurf &gt; Ziel hinzufügen.</translation>
    </message>
    <message>
        <source>A data file or a diagram that says what the standard truly is.</source>
        <translation>Eine Messdatei oder ein Diagramm, das angibt, was der Standard wirklich ist.</translation>
    </message>
    <message>
        <source>--%1 does not go with %2</source>
        <translation>--%1 passt nicht zu %2</translation>
    </message>
    <message>
        <source>--method %1 needs --%2</source>
        <translation>--method %1 braucht --%2</translation>
    </message>
    <message>
        <source>Write the diagram of a raw measurement, corrected by those of standards.</source>
        <translation>Schreibt das Diagramm einer Rohmessung, korrigiert mit den Messungen von Standards.</translation>
    </message>
    <message>
        <source>sol, solt or trl.</source>
        <translation>sol, solt oder trl.</translation>
    </message>
    <message>
        <source>json for the diagram, or touchstone or csv for the corrected data alone. Default: by OUT&apos;s extension, else json.</source>
        <translation>json für das Diagramm, oder touchstone oder csv nur für die korrigierten Daten. Vorgabe: nach der Endung von OUT, sonst json.</translation>
    </message>
    <message>
        <source>In place of a method and its files, take the calibration of this diagram.</source>
        <translation>Nimmt statt eines Verfahrens und seiner Dateien die Kalibrierung dieses Diagramms.</translation>
    </message>
    <message>
        <source>step, impulse, impedance, or envelope for data of one band. Default: the diagram&apos;s.</source>
        <translation>step, impulse, impedance, oder envelope für Daten eines Bandes. Vorgabe: die des Diagramms.</translation>
    </message>
    <message>
        <source>For distances, as a share of the speed of light. Default: that of the lines.</source>
        <translation>Für Entfernungen, als Anteil der Lichtgeschwindigkeit. Vorgabe: die der Leitungen.</translation>
    </message>
    <message>
        <source>s (default), z, y, abcd, t or mixed.</source>
        <translation>s (Vorgabe), z, y, abcd, t oder mixed.</translation>
    </message>
    <message>
        <source>--noise does not go with --mixed-mode</source>
        <translation>--noise passt nicht zu --mixed-mode</translation>
    </message>
    <message>
        <source>Write Sdd21 and its kin, for the diagram&apos;s pairs or those of --set pairs=&quot;1,3; 2,4&quot;.</source>
        <translation>Schreibt Sdd21 und Verwandte, für die Paare des Diagramms oder die aus --set pairs=&quot;1,3; 2,4&quot;.</translation>
    </message>
    <message>
        <source>An entry such as S21 or Sdd11, or another complex trace. Default: the diagram&apos;s, or else S11.</source>
        <translation>Ein Element wie S21 oder Sdd11, oder eine andere komplexe Kurve. Vorgabe: das des Diagramms, sonst S11.</translation>
    </message>
    <message>
        <source>A mixed-mode entry between pairs of ports: d is the differential mode, c the common mode, and s a single port.</source>
        <translation>Ein Mixed-Mode-Element zwischen Torpaaren: d ist der Gegentakt, c der Gleichtakt und s ein einzelnes Tor.</translation>
    </message>
    <message>
        <source>there is no block %1, or it has an error; choose another, or none for an ideal standard</source>
        <translation>es gibt keinen Block %1, oder er hat einen Fehler; wählen Sie einen anderen, oder keinen für einen idealen Standard</translation>
    </message>
    <message>
        <source>the files&apos; frequencies do not all overlap</source>
        <translation>die Frequenzen der Dateien überlappen sich nicht alle</translation>
    </message>
    <message>
        <source>give the switch terms as one two-port, or as both a forward and a reverse one-port</source>
        <translation>geben Sie die Schalterterme als ein Zweitor an, oder als je ein Eintor für vorwärts und rückwärts</translation>
    </message>
    <message>
        <source>%1 lets nothing through</source>
        <translation>%1 lässt nichts durch</translation>
    </message>
    <message>
        <source>only the forward path was measured, so S12 and S22 are 0, and port 2&apos;s mismatch stays in the result; add a measurement of the device turned round</source>
        <translation>nur der Vorwärtspfad wurde gemessen, daher sind S12 und S22 gleich 0, und die Fehlanpassung von Tor 2 bleibt im Ergebnis; fügen Sie eine Messung des umgedrehten Messobjekts hinzu</translation>
    </message>
    <message>
        <source>%1 (%2) and %3 (%4) read the same, so these standards cannot be told apart</source>
        <translation>%1 (%2) und %3 (%4) zeigen dasselbe, daher lassen sich diese Standards nicht unterscheiden</translation>
    </message>
    <message>
        <source>%1 has the wrong number of ports: it is a %2-port, and this needs a %3-port</source>
        <translation>%1 hat die falsche Zahl von Toren: Es ist ein %2-Tor, und hier ist ein %3-Tor nötig</translation>
    </message>
    <message>
        <source>the frequencies do not overlap: %1 covers %2, and %3 covers %4</source>
        <translation>die Frequenzen überlappen sich nicht: %1 umfasst %2, und %3 umfasst %4</translation>
    </message>
    <message>
        <source>%1 refers to %2 and %3 to %4, so they are no readings of one analyser</source>
        <translation>%1 bezieht sich auf %2 und %3 auf %4, daher stammen sie nicht von einem Analysator</translation>
    </message>
    <message>
        <source>the models of %1 and %2 are the same, so these standards cannot be told apart</source>
        <translation>die Modelle von %1 und %2 sind gleich, daher lassen sich diese Standards nicht unterscheiden</translation>
    </message>
    <message>
        <source>near %1, %2</source>
        <translation>nahe %1: %2</translation>
    </message>
    <message>
        <source>its phase is within 20° of 0° or 180° from %1, so the result is unsure there</source>
        <translation>ihre Phase liegt von %1 näher als 20° an 0° oder 180°, daher ist das Ergebnis dort unsicher</translation>
    </message>
    <message>
        <source>by their names, %1 and %2 seem swapped</source>
        <translation>ihren Namen nach scheinen %1 und %2 vertauscht</translation>
    </message>
    <message>
        <source>%1 lets as much through as %2, so the standards seem swapped</source>
        <translation>%1 lässt so viel durch wie %2, daher scheinen die Standards vertauscht</translation>
    </message>
    <message>
        <source>%1 is shorter than %2, so the line and the thru seem swapped</source>
        <translation>%1 ist kürzer als %2, daher scheinen Leitung und Durchverbindung vertauscht</translation>
    </message>
    <message>
        <source>its phase lies 90° from what is expected, where S11 and S22 may get the wrong sign; give the reflect a model with its delay</source>
        <translation>ihre Phase liegt 90° neben der erwarteten, wo S11 und S22 das falsche Vorzeichen bekommen können; geben Sie der Reflexion ein Modell mit ihrer Laufzeit</translation>
    </message>
    <message>
        <source>the source match comes out as 1 or more, so %1 seems swapped with the short or the open</source>
        <translation>die Quelltoranpassung ergibt sich zu 1 oder mehr, daher scheint %1 mit dem Kurzschluss oder dem Leerlauf vertauscht</translation>
    </message>
    <message>
        <source>%1 reads like a short and %2 like an open, so they seem swapped</source>
        <translation>%1 sieht aus wie ein Kurzschluss und %2 wie ein Leerlauf, daher scheinen sie vertauscht</translation>
    </message>
    <message>
        <source>the corrected device gains power, %1 dB at %2; unless it is active, check the standards and their models</source>
        <translation>das korrigierte Messobjekt gewinnt Leistung, %1 dB bei %2; prüfen Sie die Standards und ihre Modelle, falls es nicht aktiv ist</translation>
    </message>
    <message>
        <source>The block of this diagram that says what the standard truly is: one of a kit, a data file or a sub-circuit. It needs no wires.</source>
        <translation>Der Block dieses Diagramms, der angibt, was der Standard wirklich ist: einer aus einem Kalibriersatz, eine Messdatei oder eine Teilschaltung. Er braucht keine Verbindungen.</translation>
    </message>
    <message>
        <source>Models of the standards</source>
        <translation>Modelle der Standards</translation>
    </message>
    <message>
        <source>The raw reading of this standard.</source>
        <translation>Die Rohmessung dieses Standards.</translation>
    </message>
    <message>
        <source>Short</source>
        <comment>a standard</comment>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a standard</comment>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>a standard</comment>
        <translation>Abschluss</translation>
    </message>
    <message>
        <source>Short&apos;s model</source>
        <translation>Modell Kurzschluss</translation>
    </message>
    <message>
        <source>Open&apos;s model</source>
        <translation>Modell Leerlauf</translation>
    </message>
    <message>
        <source>Load&apos;s model</source>
        <translation>Modell Abschluss</translation>
    </message>
    <message>
        <source>Thru</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>The raw reading of the two ports joined.</source>
        <translation>Die Rohmessung der beiden verbundenen Tore.</translation>
    </message>
    <message>
        <source>the source match</source>
        <translation>die Quelltoranpassung</translation>
    </message>
    <message>
        <source>the reflection tracking</source>
        <translation>der Reflexionsgleichlauf</translation>
    </message>
    <message>
        <source>the load match</source>
        <translation>die Lasttoranpassung</translation>
    </message>
    <message>
        <source>the transmission tracking</source>
        <translation>der Transmissionsgleichlauf</translation>
    </message>
    <message>
        <source>the leakage</source>
        <translation>das Übersprechen</translation>
    </message>
    <message>
        <source>%1, forward</source>
        <translation>%1, vorwärts</translation>
    </message>
    <message>
        <source>%1, in reverse</source>
        <translation>%1, rückwärts</translation>
    </message>
    <message>
        <source>the corrected device</source>
        <translation>das korrigierte Messobjekt</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Messobjekt</translation>
    </message>
    <message>
        <source>The raw reading that is corrected.</source>
        <translation>Die Rohmessung, die korrigiert wird.</translation>
    </message>
    <message>
        <source>The device is active</source>
        <translation>Das Messobjekt ist aktiv</translation>
    </message>
    <message>
        <source>active</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>Then a gain in the result is no cause for a warning.</source>
        <translation>Dann ist eine Verstärkung im Ergebnis kein Grund für eine Warnung.</translation>
    </message>
    <message>
        <source>the raw reading of the device</source>
        <translation>die Rohmessung des Messobjekts</translation>
    </message>
    <message>
        <source>the raw reading of the short</source>
        <translation>die Rohmessung des Kurzschlusses</translation>
    </message>
    <message>
        <source>the raw reading of the open</source>
        <translation>die Rohmessung des Leerlaufs</translation>
    </message>
    <message>
        <source>the raw reading of the load</source>
        <translation>die Rohmessung des Abschlusses</translation>
    </message>
    <message>
        <source>SOL calibration</source>
        <translation>SOL-Kalibrierung</translation>
    </message>
    <message>
        <source>A measured one-port, corrected by a short, an open and a load.</source>
        <translation>Ein gemessenes Eintor, korrigiert mit Kurzschluss, Leerlauf und Abschluss.</translation>
    </message>
    <message>
        <source>Thru&apos;s model</source>
        <translation>Modell Durchgang</translation>
    </message>
    <message>
        <source>The raw reading with loads at both ports. Without it, the leakage is 0.</source>
        <translation>Die Rohmessung mit Abschlüssen an beiden Toren. Ohne sie ist das Übersprechen 0.</translation>
    </message>
    <message>
        <source>Device, reversed</source>
        <translation>Umgedreht</translation>
    </message>
    <message>
        <source>For an analyser with one path: the raw reading of the device turned round.</source>
        <translation>Für einen Analysator mit nur einem Pfad: die Rohmessung des umgedrehten Messobjekts.</translation>
    </message>
    <message>
        <source>One path only</source>
        <translation>Nur ein Pfad</translation>
    </message>
    <message>
        <source>two</source>
        <translation>zwei</translation>
    </message>
    <message>
        <source>one</source>
        <translation>einer</translation>
    </message>
    <message>
        <source>The analyser reads only S11 and S21. Files whose S12 and S22 are 0 are taken so anyway.</source>
        <translation>Der Analysator misst nur S11 und S21. Dateien, deren S12 und S22 gleich 0 sind, gelten ohnehin als solche.</translation>
    </message>
    <message>
        <source>SOLT calibration</source>
        <translation>SOLT-Kalibrierung</translation>
    </message>
    <message>
        <source>A measured two-port, corrected by a short, an open and a load at both ports, and a thru.</source>
        <translation>Ein gemessenes Zweitor, korrigiert mit Kurzschluss, Leerlauf und Abschluss an beiden Toren und einer Durchverbindung.</translation>
    </message>
    <message>
        <source>Switch terms</source>
        <translation>Schalterterme</translation>
    </message>
    <message>
        <source>the reflect, as it is solved</source>
        <translation>die Reflexion, wie sie sich ergibt</translation>
    </message>
    <message>
        <source>the line&apos;s γ·l</source>
        <translation>das γ·l der Leitung</translation>
    </message>
    <message>
        <source>the line&apos;s γ</source>
        <translation>das γ der Leitung</translation>
    </message>
    <message>
        <source>TRL calibration</source>
        <translation>TRL-Kalibrierung</translation>
    </message>
    <message>
        <source>A measured two-port, corrected by a thru, a reflect and a line. It refers to the middle of the thru, and to the line&apos;s impedance.</source>
        <translation>Ein gemessenes Zweitor, korrigiert mit Durchverbindung, Reflexion und Leitung. Es bezieht sich auf die Mitte der Durchverbindung und auf den Wellenwiderstand der Leitung.</translation>
    </message>
    <message>
        <source>Reflect</source>
        <translation>Reflexion</translation>
    </message>
    <message>
        <source>The raw reading of one reflection at both ports.</source>
        <translation>Die Rohmessung derselben Reflexion an beiden Toren.</translation>
    </message>
    <message>
        <source>Line</source>
        <comment>a standard</comment>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>The raw reading of a line that is longer than the thru.</source>
        <translation>Die Rohmessung einer Leitung, die länger ist als die Durchverbindung.</translation>
    </message>
    <message>
        <source>Reflect is like</source>
        <translation>Reflexion wie</translation>
    </message>
    <message>
        <source>a short</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>an open</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>It must be known only within 90°. A model takes the place of this.</source>
        <translation>Sie muss nur auf 90° genau bekannt sein. Ein Modell ersetzt diese Angabe.</translation>
    </message>
    <message>
        <source>Line&apos;s length</source>
        <translation>Mehrlänge</translation>
    </message>
    <message>
        <source>How much longer the line is than the thru. With it, the trace gamma is the line&apos;s γ.</source>
        <translation>Um wie viel die Leitung länger ist als die Durchverbindung. Damit ist die Kurve gamma das γ der Leitung.</translation>
    </message>
    <message>
        <source>Reflect&apos;s model</source>
        <translation>Modell Reflexion</translation>
    </message>
    <message>
        <source>Both switch terms</source>
        <translation>Beide Schalter</translation>
    </message>
    <message>
        <source>A two-port with the forward term as S21, and the reverse term as S12.</source>
        <translation>Ein Zweitor mit dem Vorwärtsterm als S21 und dem Rückwärtsterm als S12.</translation>
    </message>
    <message>
        <source>Forward switch term</source>
        <translation>Schalter vor</translation>
    </message>
    <message>
        <source>A one-port: a2/b2 while port 1 drives.</source>
        <translation>Ein Eintor: a2/b2, während Tor 1 speist.</translation>
    </message>
    <message>
        <source>Reverse switch term</source>
        <translation>Schalter rück</translation>
    </message>
    <message>
        <source>A one-port: a1/b1 while port 2 drives.</source>
        <translation>Ein Eintor: a1/b1, während Tor 2 speist.</translation>
    </message>
    <message>
        <source>a pin</source>
        <translation>ein Anschluss</translation>
    </message>
    <message>
        <source>A two-port&apos;s common terminal, such as a transistor&apos;s emitter or source, can be a third pin. A one-port gets a second pin, and can then stand in series.</source>
        <translation>Der gemeinsame Pol eines Zweitors, etwa Emitter oder Source eines Transistors, kann ein dritter Anschluss sein. Ein Eintor bekommt einen zweiten und kann dann in Reihe liegen.</translation>
    </message>
    <message>
        <source>only a one-port or a two-port has a common terminal</source>
        <translation>nur ein Eintor oder ein Zweitor hat einen gemeinsamen Pol</translation>
    </message>
    <message>
        <source>Takes this fixture out of a measurement. Wire it before or after the measurement, facing the same way as the fixture did. With more than two pins, the first half of them is one side.</source>
        <translation>Rechnet diese Messfassung aus einer Messung heraus. Verbinden Sie sie vor oder hinter der Messung, so ausgerichtet wie die Fassung. Bei mehr als zwei Anschlüssen bildet deren erste Hälfte eine Seite.</translation>
    </message>
    <message>
        <source>only a two-port can be de-embedded, or a block with as many pins on each of two sides, up to %1 in all</source>
        <translation>herausrechnen lässt sich nur ein Zweitor, oder ein Block mit gleich vielen Anschlüssen auf beiden Seiten, bis zu %1 insgesamt</translation>
    </message>
    <message>
        <source>the true value of a standard</source>
        <translation>der wahre Wert eines Standards</translation>
    </message>
    <message>
        <source>a thru is a two-port, but this block has %1 pins</source>
        <translation>eine Durchverbindung ist ein Zweitor, aber dieser Block hat %1 Anschlüsse</translation>
    </message>
    <message>
        <source>about the line&apos;s delay, which tells the whole turns of its phase</source>
        <translation>etwa die Laufzeit der Leitung, aus der die ganzen Umläufe ihrer Phase folgen</translation>
    </message>
    <message>
        <source>this standard is a one-port, but its block has %1 pins</source>
        <translation>dieser Standard ist ein Eintor, aber sein Block hat %1 Anschlüsse</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>The factor of %1, in %2, as the kit&apos;s data sheet lists it.</source>
        <translation>Der Faktor von %1, in %2, wie ihn das Datenblatt des Kalibriersatzes nennt.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Of its line, one way.</source>
        <translation>Seiner Leitung, für einen Weg.</translation>
    </message>
    <message>
        <source>Of its line, in GΩ/s at 1 GHz.</source>
        <translation>Seiner Leitung, in GΩ/s bei 1 GHz.</translation>
    </message>
    <message>
        <source>Of its line, without the loss.</source>
        <translation>Seiner Leitung, ohne die Verluste.</translation>
    </message>
    <message>
        <source>Kit short</source>
        <translation>Kurzschluss-Standard</translation>
    </message>
    <message>
        <source>A calibration kit&apos;s short: an inductance behind a line. With all values 0 it is ideal.</source>
        <translation>Der Kurzschluss eines Kalibriersatzes: eine Induktivität hinter einer Leitung. Sind alle Werte 0, ist er ideal.</translation>
    </message>
    <message>
        <source>The inductance at 0 Hz.</source>
        <translation>Die Induktivität bei 0 Hz.</translation>
    </message>
    <message>
        <source>Kit open</source>
        <translation>Leerlauf-Standard</translation>
    </message>
    <message>
        <source>A calibration kit&apos;s open: a capacitance behind a line. With all values 0 it is ideal.</source>
        <translation>Der Leerlauf eines Kalibriersatzes: eine Kapazität hinter einer Leitung. Sind alle Werte 0, ist er ideal.</translation>
    </message>
    <message>
        <source>The capacitance at 0 Hz.</source>
        <translation>Die Kapazität bei 0 Hz.</translation>
    </message>
    <message>
        <source>As it is measured at 0 Hz.</source>
        <translation>Wie er bei 0 Hz gemessen wird.</translation>
    </message>
    <message>
        <source>The inductance in series with it.</source>
        <translation>Die Induktivität in Reihe dazu.</translation>
    </message>
    <message>
        <source>Kit load</source>
        <translation>Abschluss-Standard</translation>
    </message>
    <message>
        <source>A calibration kit&apos;s load: a resistor behind a line.</source>
        <translation>Der Abschluss eines Kalibriersatzes: ein Widerstand hinter einer Leitung.</translation>
    </message>
    <message>
        <source>Kit thru</source>
        <translation>Durchgangs-Standard</translation>
    </message>
    <message>
        <source>A calibration kit&apos;s thru: a line given by its delay. With all values 0 it is ideal.</source>
        <translation>Die Durchverbindung eines Kalibriersatzes: eine Leitung, gegeben durch ihre Laufzeit. Sind alle Werte 0, ist sie ideal.</translation>
    </message>
    <message>
        <source>the echoes of %1 cannot be told apart in time, so each half is taken to reflect alike at both its ends</source>
        <translation>die Echos von %1 lassen sich zeitlich nicht trennen, daher wird angenommen, dass jede Hälfte an beiden Enden gleich reflektiert</translation>
    </message>
    <message>
        <source>%1 starts too high to tell the impedance of the line in its middle, so that is taken to be the reference</source>
        <translation>%1 beginnt zu hoch, um den Wellenwiderstand in der Mitte zu bestimmen, daher wird dafür der Bezugswiderstand angenommen</translation>
    </message>
    <message>
        <source>a gate&apos;s edge must be a fixed time</source>
        <translation>die Kante eines Zeittors muss eine feste Zeit sein</translation>
    </message>
    <message>
        <source>Gate start</source>
        <translation>Zeittor ab</translation>
    </message>
    <message>
        <source>What arrives before this time is taken out of the data.</source>
        <translation>Was vor dieser Zeit ankommt, wird aus den Daten entfernt.</translation>
    </message>
    <message>
        <source>Gate stop</source>
        <translation>Zeittor bis</translation>
    </message>
    <message>
        <source>What arrives after this time is taken out of the data.</source>
        <translation>Was nach dieser Zeit ankommt, wird aus den Daten entfernt.</translation>
    </message>
    <message>
        <source>2x-thru</source>
        <translation>2x-Thru</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>ganz</translation>
    </message>
    <message>
        <source>left half</source>
        <translation>linke Hälfte</translation>
    </message>
    <message>
        <source>right half</source>
        <translation>rechte Hälfte</translation>
    </message>
    <message>
        <source>Of two fixtures that were measured back to back, the one at port 1 or the one at port 2.</source>
        <translation>Von zwei Messfassungen, die direkt verbunden gemessen wurden, die an Tor 1 oder die an Tor 2.</translation>
    </message>
    <message>
        <source>Gate and halves</source>
        <translation>Zeittor und Hälften</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, korrigiert</translation>
    </message>
    <message>
        <source>%1: a standard&apos;s diagram needs the readings&apos; reference impedance, %2, and no free branches</source>
        <translation>%1: Das Diagramm eines Standards braucht den Bezugswiderstand der Messungen, %2, und darf keine freien Zweige haben</translation>
    </message>
    <message>
        <source>a %1 takes no %2</source>
        <translation>eine %1 kennt kein %2</translation>
    </message>
    <message>
        <source>a %1 needs a file for: %2</source>
        <translation>eine %1 braucht eine Datei für: %2</translation>
    </message>
    <message>
        <source>the diagram has no calibration</source>
        <translation>das Diagramm hat keine Kalibrierung</translation>
    </message>
    <message>
        <source>select the blocks to fold; ports, generators, calibrations with their standards, and blocks whose waves are named stay outside</source>
        <translation>wählen Sie die Blöcke zum Zusammenfassen; Tore, Generatoren, Kalibrierungen mit ihren Standards und Blöcke, deren Wellen genannt werden, bleiben draußen</translation>
    </message>
    <message>
        <source>a 2x-thru&apos;s halves go behind the one or two wired ports of a measurement</source>
        <translation>die Hälften eines 2x-Thru gehören hinter das eine oder die zwei verbundenen Tore einer Messung</translation>
    </message>
    <message>
        <source>mixed-mode columns need one reference impedance for all ports</source>
        <translation>Mixed-Mode-Spalten brauchen denselben Bezugswiderstand für alle Tore</translation>
    </message>
    <message>
        <source>the mixed-mode columns were converted to single-ended ports, with these pairs: %1</source>
        <translation>die Mixed-Mode-Spalten wurden in einzelne Tore umgerechnet, mit diesen Paaren: %1</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>%1 with a resolution of %2</source>
        <translation>%1 mit einer Auflösung von %2</translation>
    </message>
    <message>
        <source>%1 is de-embedded, but its original is active and has no noise data, so its noise cannot be taken away</source>
        <translation>%1 wird herausgerechnet, aber das Original ist aktiv und hat keine Rauschdaten, daher lässt sich sein Rauschen nicht abziehen</translation>
    </message>
    <message>
        <source>without the gate</source>
        <translation>ohne das Zeittor</translation>
    </message>
    <message>
        <source>the standards cover only a part of %1, so the sweep goes from %2 to %3</source>
        <translation>die Standards decken nur einen Teil von %1 ab, daher reicht der Frequenzbereich von %2 bis %3</translation>
    </message>
    <message>
        <source>its data start only at %1, so from %2 on the step&apos;s level rests on an unsure extrapolation; measure from a lower frequency or in finer steps, or take the envelope</source>
        <translation>die Daten beginnen erst bei %1, daher beruht die Höhe des Sprungs ab %2 auf einer unsicheren Extrapolation; messen Sie ab einer tieferen Frequenz oder in feineren Schritten, oder nehmen Sie die Hüllkurve</translation>
    </message>
    <message>
        <source>the band is too wide for so long a time; sweep a narrower one</source>
        <translation>das Band ist für eine so lange Zeit zu breit; wählen Sie ein schmaleres</translation>
    </message>
    <message>
        <source>an envelope needs a band of frequencies</source>
        <translation>eine Hüllkurve braucht ein Frequenzband</translation>
    </message>
    <message>
        <source>%1 has no response in time; take an entry such as S11, or another complex trace</source>
        <translation>%1 hat keine Zeitantwort; nehmen Sie ein Element wie S11 oder eine andere komplexe Kurve</translation>
    </message>
    <message>
        <source>%1 is not finite at all frequencies, so it has no response in time</source>
        <translation>%1 ist nicht bei allen Frequenzen endlich und hat daher keine Zeitantwort</translation>
    </message>
    <message>
        <source>beside a calibration, %1 has only an envelope in time</source>
        <translation>neben einer Kalibrierung hat %1 im Zeitbereich nur eine Hüllkurve</translation>
    </message>
    <message>
        <source>%1 lets nothing through at %2, so it is no 2x-thru</source>
        <translation>%1 lässt bei %2 nichts durch und ist daher kein 2x-Thru</translation>
    </message>
    <message>
        <source>only a two-port with one reference impedance can be split, and %1 is none</source>
        <translation>teilen lässt sich nur ein Zweitor mit einem einzigen Bezugswiderstand, und %1 ist keines</translation>
    </message>
    <message>
        <source>a pair is the numbers of its plus and its minus port, as in 1,3; 2,4</source>
        <translation>ein Paar besteht aus den Nummern seines Plus- und seines Minustors, wie in 1,3; 2,4</translation>
    </message>
    <message>
        <source>the pairs name port %1 twice</source>
        <translation>die Paare nennen Tor %1 zweimal</translation>
    </message>
    <message>
        <source>the pairs name port %1, which the diagram does not have</source>
        <translation>die Paare nennen Tor %1, das es im Diagramm nicht gibt</translation>
    </message>
    <message>
        <source>there is no %1, since the pairs leave no single-ended port %2</source>
        <translation>es gibt kein %1, da die Paare kein einzelnes Tor %2 übrig lassen</translation>
    </message>
    <message>
        <source>there is no %1, since the diagram has no balanced port %2</source>
        <translation>es gibt kein %1, da das Diagramm kein symmetrisches Tor %2 hat</translation>
    </message>
    <message>
        <source>a gate needs eight or more evenly spaced frequencies, which %1 does not have</source>
        <translation>ein Zeittor braucht mindestens acht Frequenzen in gleichem Abstand, die %1 nicht hat</translation>
    </message>
    <message>
        <source>the gate must stop after its start, %1</source>
        <translation>das Zeittor muss nach seinem Beginn enden, also nach %1</translation>
    </message>
    <message>
        <source>the gate lies outside what %1 carries: its frequency step tells times only up to %2</source>
        <translation>das Zeittor liegt außerhalb dessen, was %1 enthält: Der Frequenzschritt unterscheidet Zeiten nur bis %2</translation>
    </message>
    <message>
        <source>the gate is narrower than the %2 that the band of %1 resolves</source>
        <translation>das Zeittor ist schmaler als die %2, die das Band von %1 auflöst</translation>
    </message>
    <message>
        <source>resolution %1</source>
        <translation>Auflösung %1</translation>
    </message>
    <message>
        <source>gated</source>
        <translation>mit Zeittor</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mixed</translation>
    </message>
    <message>
        <source>The rows and the columns are %1.</source>
        <translation>Die Zeilen und die Spalten sind %1.</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Change Pairs</source>
        <translation>Paare ändern</translation>
    </message>
    <message>
        <source>The plus and the minus port of each balanced port, for Sdd21 and its kin.</source>
        <translation>Das Plus- und das Minustor jedes symmetrischen Tors, für Sdd21 und Verwandte.</translation>
    </message>
    <message>
        <source>On the Smith Chart</source>
        <translation>Im Smith-Diagramm</translation>
    </message>
    <message>
        <source>Mixed Modes</source>
        <translation>Gegentakt und Gleichtakt</translation>
    </message>
    <message>
        <source>Error Terms</source>
        <translation>Fehlerterme</translation>
    </message>
    <message>
        <source>A gate needs one file of evenly spaced data between ports.</source>
        <translation>Ein Zeittor braucht eine einzelne Datei mit gleichen Frequenzschritten zwischen Toren.</translation>
    </message>
    <message>
        <source>Change Gate</source>
        <translation>Zeittor ändern</translation>
    </message>
    <message>
        <source>Add a Gate</source>
        <translation>Zeittor hinzufügen</translation>
    </message>
    <message>
        <source>Start at the Cursor</source>
        <translation>Beginn am Cursor</translation>
    </message>
    <message>
        <source>Stop at the Cursor</source>
        <translation>Ende am Cursor</translation>
    </message>
    <message>
        <source>Remove the Gate</source>
        <translation>Zeittor entfernen</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Zeittor</translation>
    </message>
    <message>
        <source>Gated plot</source>
        <translation>Frequenzgang mit Zeittor</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Drop the raw readings of the device and of the standards here. A standard is ideal unless you add a data file or a diagram as its model. A kit&apos;s coefficients can be typed into the diagram afterwards.</source>
        <translation>Ziehen Sie die Rohmessungen des Messobjekts und der Standards hierher. Ein Standard ist ideal, solange Sie keine Messdatei und kein Diagramm als sein Modell hinzufügen. Die Koeffizienten eines Kalibriersatzes können Sie danach im Diagramm eintragen.</translation>
    </message>
    <message>
        <source>%1-port, %2</source>
        <translation>%1-Tor, %2</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>nicht verwendet</translation>
    </message>
    <message>
        <source>The roles are guesses. Check them before you go on.</source>
        <translation>Die Rollen sind geraten. Prüfen Sie sie, bevor Sie fortfahren.</translation>
    </message>
    <message>
        <source>The reflect is like a short</source>
        <translation>Die Reflexion ähnelt einem Kurzschluss</translation>
    </message>
    <message>
        <source>The reflect is like an open</source>
        <translation>Die Reflexion ähnelt einem Leerlauf</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Mixed modes as Touchstone (*.%1)</source>
        <translation>Mixed-Mode als Touchstone (*.%1)</translation>
    </message>
    <message>
        <source>Mixed modes as CSV (*.csv)</source>
        <translation>Mixed-Mode als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Meas&amp;urement</source>
        <translation>Mess&amp;ung</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>&amp;Calibrate…</source>
        <translation>&amp;Kalibrieren…</translation>
    </message>
    <message>
        <source>Correct &amp;Another Measurement…</source>
        <translation>&amp;Weitere Messung korrigieren…</translation>
    </message>
    <message>
        <source>Remove a &amp;Fixture by Its 2x-Thru…</source>
        <translation>Mess&amp;fassung mit ihrem 2x-Thru entfernen…</translation>
    </message>
    <message>
        <source>Remove Fixture</source>
        <translation>Messfassung entfernen</translation>
    </message>
    <message>
        <source>within the band from %1 to %2, the strongest echo is at %3, or %4 away at a velocity factor of %5</source>
        <translation>im Band von %1 bis %2 liegt das stärkste Echo bei %3, also in %4 Entfernung bei einem Verkürzungsfaktor von %5</translation>
    </message>
    <message>
        <source>Nothing arrives within the gate. Drag its edges round an echo.</source>
        <translation>Im Zeittor kommt nichts an. Ziehen Sie seine Kanten um ein Echo.</translation>
    </message>
    <message>
        <source>Choose the Raw Reading</source>
        <translation>Rohmessung wählen</translation>
    </message>
    <message>
        <source>Choose the Reading of the Device Turned Round</source>
        <translation>Messung des umgedrehten Messobjekts wählen</translation>
    </message>
    <message>
        <source>--q goes with --kind pi or t</source>
        <translation>--q gehört zu --kind pi oder t</translation>
    </message>
    <message>
        <source>--kind band goes with --band and its two edges, such as 2.3GHz:2.5GHz</source>
        <translation>--kind band gehört zu --band mit zwei Grenzen wie 2.3GHz:2.5GHz</translation>
    </message>
    <message>
        <source>a filter needs --edges, and either --order or --stop-edge</source>
        <translation>ein Filter braucht --edges und entweder --order oder --stop-edge</translation>
    </message>
    <message>
        <source>--ripple goes with --response chebyshev or elliptic</source>
        <translation>--ripple gehört zu --response chebyshev oder elliptic</translation>
    </message>
    <message>
        <source>--attenuation goes with --stop-edge, or with --response elliptic</source>
        <translation>--attenuation gehört zu --stop-edge oder zu --response elliptic</translation>
    </message>
    <message>
        <source>--z-low and --z-high go with --form stepped</source>
        <translation>--z-low und --z-high gehören zu --form stepped</translation>
    </message>
    <message>
        <source>realise needs --height and --eps-r, or --substrate</source>
        <translation>realise braucht --height und --eps-r oder --substrate</translation>
    </message>
    <message>
        <source>l, pi, t, stub, double-stub, quarter-wave or band.</source>
        <translation>l, pi, t, stub, double-stub, quarter-wave oder band.</translation>
    </message>
    <message>
        <source>The loaded Q of a π or T section. Default: 5.</source>
        <translation>Die Betriebsgüte eines π- oder T-Glieds. Vorgabe: 5.</translation>
    </message>
    <message>
        <source>The edges for --kind band.</source>
        <translation>Die Grenzen für --kind band.</translation>
    </message>
    <message>
        <source>The Q of the inductors. Default: no loss.</source>
        <translation>Die Güte der Spulen. Vorgabe: verlustlos.</translation>
    </message>
    <message>
        <source>The Q of the capacitors. Default: no loss.</source>
        <translation>Die Güte der Kondensatoren. Vorgabe: verlustlos.</translation>
    </message>
    <message>
        <source>Standard values for inductors and capacitors, such as E24.</source>
        <translation>Normwerte für Spulen und Kondensatoren, etwa E24.</translation>
    </message>
    <message>
        <source>Write a filter of lumped parts or of ideal lines. It takes no FILE.</source>
        <translation>Schreibt ein Filter aus Bauteilen oder aus idealen Leitungen. Es braucht keine DATEI.</translation>
    </message>
    <message>
        <source>butterworth, chebyshev, elliptic or bessel.</source>
        <translation>butterworth, chebyshev, elliptic oder bessel.</translation>
    </message>
    <message>
        <source>In place of --order: where the attenuation must be reached.</source>
        <translation>Statt --order: wo die Sperrdämpfung erreicht sein muss.</translation>
    </message>
    <message>
        <source>In the stop band, in dB. Default: 40.</source>
        <translation>Im Sperrbereich, in dB. Vorgabe: 40.</translation>
    </message>
    <message>
        <source>For Chebyshev and elliptic, in dB. Default: 0.1.</source>
        <translation>Für Tschebyscheff und Cauer, in dB. Vorgabe: 0.1.</translation>
    </message>
    <message>
        <source>At the ripple where there is one, and else at 3 dB.</source>
        <translation>Bei der Welligkeit, wo es eine gibt, sonst bei 3 dB.</translation>
    </message>
    <message>
        <source>lumped (default), stepped, stubs or coupled-lines.</source>
        <translation>lumped (Vorgabe), stepped, stubs oder coupled-lines.</translation>
    </message>
    <message>
        <source>Of a stepped filter&apos;s wide lines. Default: 0.4 times z0.</source>
        <translation>Der breiten Leitungen eines Stufenfilters. Vorgabe: das 0,4-Fache von z0.</translation>
    </message>
    <message>
        <source>Of its narrow lines. Default: 2.2 times z0.</source>
        <translation>Seiner schmalen Leitungen. Vorgabe: das 2,2-Fache von z0.</translation>
    </message>
    <message>
        <source>Write the diagram with its ideal lines turned into microstrip, and retuned.</source>
        <translation>Schreibt das Diagramm mit seinen idealen Leitungen als nachgestimmte Mikrostreifen.</translation>
    </message>
    <message>
        <source>One of the diagram&apos;s, or one of %1.</source>
        <translation>Eines des Diagramms oder eines von %1.</translation>
    </message>
    <message>
        <source>Default: that of copper if there is a thickness, and else no loss.</source>
        <translation>Vorgabe: die von Kupfer, wenn eine Dicke angegeben ist, sonst verlustlos.</translation>
    </message>
    <message>
        <source>The narrowest strip or gap that can be made. Default: 0.1 mm.</source>
        <translation>Der schmalste Streifen oder Spalt, der sich fertigen lässt. Vorgabe: 0.1 mm.</translation>
    </message>
    <message>
        <source>json, which a diagram always is.</source>
        <translation>json, was ein Diagramm immer ist.</translation>
    </message>
    <message>
        <source>The lines to print, such as TL1,ST1. Default: all.</source>
        <translation>Die zu druckenden Leitungen, etwa TL1,ST1. Vorgabe: alle.</translation>
    </message>
    <message>
        <source>only the board can be written as DXF or as a footprint</source>
        <translation>nur die Platine lässt sich als DXF oder als Footprint schreiben</translation>
    </message>
    <message>
        <source>give -o a name that ends in .svg, .pdf, .png or .tex, for a board also .dxf or .kicad_mod, or use --format</source>
        <translation>geben Sie nach -o einen Namen an, der auf .svg, .pdf, .png oder .tex endet, für eine Platine auch auf .dxf oder .kicad_mod, oder verwenden Sie --format</translation>
    </message>
    <message>
        <source>svg, pdf, png or tex, and for the board dxf or kicad_mod. Default: by OUT&apos;s extension.</source>
        <translation>svg, pdf, png oder tex, für die Platine auch dxf oder kicad_mod. Vorgabe: nach der Endung von OUT.</translation>
    </message>
    <message>
        <source>the diagram has none, so add one</source>
        <translation>das Diagramm hat keines, legen Sie also eines an</translation>
    </message>
    <message>
        <source>the diagram has %1</source>
        <translation>das Diagramm hat %1</translation>
    </message>
    <message>
        <source>a printed part needs a substrate; %1</source>
        <translation>ein gedrucktes Bauteil braucht ein Substrat; %1</translation>
    </message>
    <message>
        <source>there is no substrate %1; %2</source>
        <translation>es gibt kein Substrat %1; %2</translation>
    </message>
    <message>
        <source>the substrate %1 has an error</source>
        <translation>das Substrat %1 hat einen Fehler</translation>
    </message>
    <message>
        <source>the model needs a gap of at least twice the thickness of the metal</source>
        <translation>das Modell braucht einen Spalt von mindestens der doppelten Metalldicke</translation>
    </message>
    <message>
        <source>the metal is thicker than the substrate</source>
        <translation>das Metall ist dicker als das Substrat</translation>
    </message>
    <message>
        <source>Coplanar line</source>
        <translation>Koplanarleitung</translation>
    </message>
    <message>
        <source>A strip between two grounds on the same side of the substrate.</source>
        <translation>Ein Streifen zwischen zwei Masseflächen auf derselben Seite des Substrats.</translation>
    </message>
    <message>
        <source>The gap between the strip and each ground.</source>
        <translation>Der Spalt zwischen dem Streifen und jeder Massefläche.</translation>
    </message>
    <message>
        <source>Back side</source>
        <translation>Rückseite</translation>
    </message>
    <message>
        <source>air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>Whether a ground plane lies under the substrate.</source>
        <translation>Ob unter dem Substrat eine Massefläche liegt.</translation>
    </message>
    <message>
        <source>Stripline</source>
        <translation>Triplate-Leitung</translation>
    </message>
    <message>
        <source>A strip midway between two ground planes. The substrate&apos;s height is their distance.</source>
        <translation>Ein Streifen mitten zwischen zwei Masseflächen. Die Höhe des Substrats ist ihr Abstand.</translation>
    </message>
    <message>
        <source>Coupled microstrip</source>
        <translation>Gekoppelte Streifen</translation>
    </message>
    <message>
        <source>Two strips side by side, from pin 1 to 2 and from pin 3 to 4.</source>
        <translation>Zwei Streifen nebeneinander, von Anschluss 1 nach 2 und von Anschluss 3 nach 4.</translation>
    </message>
    <message>
        <source>The gap between the strips.</source>
        <translation>Der Spalt zwischen den Streifen.</translation>
    </message>
    <message>
        <source>Where the second strip lies, as seen from pin 1.</source>
        <translation>Wo der zweite Streifen liegt, von Anschluss 1 aus gesehen.</translation>
    </message>
    <message>
        <source>A strip on a grounded substrate, with dispersion and loss.</source>
        <translation>Ein Streifen auf einem Substrat mit Massefläche, mit Dispersion und Verlusten.</translation>
    </message>
    <message>
        <source>Longer by</source>
        <translation>Länger um</translation>
    </message>
    <message>
        <source>a ratio of the widths</source>
        <translation>ein Breitenverhältnis</translation>
    </message>
    <message>
        <source>this must be larger than the inner radius, %1</source>
        <translation>dies muss größer sein als der Innenradius, %1</translation>
    </message>
    <message>
        <source>a radial stub opens by 180° at most</source>
        <translation>eine Radialstichleitung öffnet sich um höchstens 180°</translation>
    </message>
    <message>
        <source>a mean width over the height</source>
        <translation>ein Verhältnis von mittlerer Breite zu Höhe</translation>
    </message>
    <message>
        <source>Open strip end</source>
        <translation>Offenes Streifenende</translation>
    </message>
    <message>
        <source>The open end of a microstrip, whose field makes the strip a little longer.</source>
        <translation>Das offene Ende eines Mikrostreifens, dessen Streufeld den Streifen etwas verlängert.</translation>
    </message>
    <message>
        <source>Gap in a strip</source>
        <translation>Spalt im Streifen</translation>
    </message>
    <message>
        <source>A gap across a microstrip, which couples its two ends weakly.</source>
        <translation>Ein Spalt quer durch einen Mikrostreifen, der seine beiden Enden schwach koppelt.</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Durchkontaktierung</translation>
    </message>
    <message>
        <source>A plated hole to the ground plane, with its inductance and resistance.</source>
        <translation>Eine metallisierte Bohrung zur Massefläche, mit ihrer Induktivität und ihrem Widerstand.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>The diameter of the hole.</source>
        <translation>Der Durchmesser der Bohrung.</translation>
    </message>
    <message>
        <source>Radial stub</source>
        <translation>Radialstichleitung</translation>
    </message>
    <message>
        <source>An open stub in the shape of a fan, which is a short over a wide band.</source>
        <translation>Eine offene Stichleitung in Fächerform, die über ein breites Band ein Kurzschluss ist.</translation>
    </message>
    <message>
        <source>Outer radius</source>
        <translation>Außenradius</translation>
    </message>
    <message>
        <source>From the tip of the fan to its rim.</source>
        <translation>Von der Spitze des Fächers bis zu seinem Rand.</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>Innenradius</translation>
    </message>
    <message>
        <source>From the tip of the fan to where it is fed.</source>
        <translation>Von der Spitze des Fächers bis zur Speisestelle.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>The angle between the sides of the fan.</source>
        <translation>Der Winkel zwischen den Seiten des Fächers.</translation>
    </message>
    <message>
        <source>a ratio of the impedances</source>
        <translation>ein Verhältnis der Wellenwiderstände</translation>
    </message>
    <message>
        <source>Step in width</source>
        <translation>Breitensprung</translation>
    </message>
    <message>
        <source>Where a microstrip changes its width.</source>
        <translation>Die Stelle, an der ein Mikrostreifen seine Breite ändert.</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Knick</translation>
    </message>
    <message>
        <source>A right angle in a microstrip.</source>
        <translation>Ein rechter Winkel in einem Mikrostreifen.</translation>
    </message>
    <message>
        <source>Mitre</source>
        <translation>Abschrägung</translation>
    </message>
    <message>
        <source>half</source>
        <translation>halb</translation>
    </message>
    <message>
        <source>With half of the corner cut off, a bend reflects less.</source>
        <translation>Ist die halbe Ecke abgeschnitten, reflektiert ein Knick weniger.</translation>
    </message>
    <message>
        <source>Which way it turns, as seen from pin 1.</source>
        <translation>Wohin er abbiegt, von Anschluss 1 aus gesehen.</translation>
    </message>
    <message>
        <source>Tee</source>
        <translation>T-Stück</translation>
    </message>
    <message>
        <source>A microstrip from pin 1 to pin 2, with a branch at pin 3.</source>
        <translation>Ein Mikrostreifen von Anschluss 1 nach Anschluss 2, mit einem Abzweig an Anschluss 3.</translation>
    </message>
    <message>
        <source>Where the branch lies, as seen from pin 1.</source>
        <translation>Wo der Abzweig liegt, von Anschluss 1 aus gesehen.</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>Four microstrips that meet. Pin 1 lies opposite pin 3, and pin 2 opposite pin 4.</source>
        <translation>Vier Mikrostreifen, die sich treffen. Anschluss 1 liegt 3 gegenüber, und Anschluss 2 liegt 4 gegenüber.</translation>
    </message>
    <message>
        <source>Where pin 2 lies, as seen from pin 1.</source>
        <translation>Wo Anschluss 2 liegt, von Anschluss 1 aus gesehen.</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>The name of the substrate that it lies on.</source>
        <translation>Der Name des Substrats, auf dem es liegt.</translation>
    </message>
    <message>
        <source>The width of the strip at pin %1.</source>
        <translation>Die Breite des Streifens an Anschluss %1.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Spalt</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>Auf der Platine</translation>
    </message>
    <message>
        <source>either side</source>
        <translation>beliebige Seite</translation>
    </message>
    <message>
        <source>to the left</source>
        <translation>nach links</translation>
    </message>
    <message>
        <source>to the right</source>
        <translation>nach rechts</translation>
    </message>
    <message>
        <source>the substrate&apos;s over-etch leaves nothing of it</source>
        <translation>die Unterätzung des Substrats lässt nichts davon übrig</translation>
    </message>
    <message>
        <source>a gap of %1 is below the substrate&apos;s minimum of %2; a thicker substrate widens it, and so does a looser coupling or a filter&apos;s narrower band</source>
        <translation>ein Spalt von %1 liegt unter dem Mindestmaß des Substrats von %2; ein dickeres Substrat verbreitert ihn, ebenso eine losere Kopplung oder ein schmaleres Band des Filters</translation>
    </message>
    <message>
        <source>a width of %1 is below the substrate&apos;s minimum of %2; a thicker substrate widens it, and so does a lower permittivity or impedance</source>
        <translation>eine Breite von %1 liegt unter dem Mindestmaß des Substrats von %2; ein dickeres Substrat verbreitert sie, ebenso eine kleinere Permittivität oder ein kleinerer Wellenwiderstand</translation>
    </message>
    <message>
        <source>no strip is wired here, so it takes the width of a microstrip of %1; type a width if that is not meant</source>
        <translation>hier ist kein Streifen angeschlossen, daher gilt die Breite eines Mikrostreifens von %1; geben Sie eine Breite ein, wenn das nicht gemeint ist</translation>
    </message>
    <message>
        <source>an angle needs the frequency at which it holds</source>
        <translation>ein Winkel braucht die Frequenz, bei der er gilt</translation>
    </message>
    <message>
        <source>Angle at %1</source>
        <translation>Winkel bei %1</translation>
    </message>
    <message>
        <source>the model holds for %1 from %2 to %3, and here it is %4</source>
        <translation>das Modell gilt für %1 von %2 bis %3, und hier ist es %4</translation>
    </message>
    <message>
        <source>the model holds up to %1, and the sweep goes further</source>
        <translation>das Modell gilt bis %1, und der Frequenzbereich reicht weiter</translation>
    </message>
    <message>
        <source>Printed parts</source>
        <translation>Gedruckte Bauteile</translation>
    </message>
    <message>
        <source>The board that printed parts lie on.</source>
        <translation>Die Platine, auf der gedruckte Bauteile liegen.</translation>
    </message>
    <message>
        <source>Over-etch</source>
        <translation>Unterätzung</translation>
    </message>
    <message>
        <source>By how much every strip comes out narrower, and every gap wider, than it is drawn. Give it a tolerance for the yield.</source>
        <translation>Um wie viel jeder Streifen schmaler und jeder Spalt breiter wird als gezeichnet. Geben Sie ihr für die Ausbeute eine Toleranz.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mindestmaß</translation>
    </message>
    <message>
        <source>The narrowest strip or gap that can be made. A part warns below it.</source>
        <translation>Der schmalste Streifen oder Spalt, der sich fertigen lässt. Darunter warnt ein Bauteil.</translation>
    </message>
    <message>
        <source>this line is not printed, so the board has only pads for it</source>
        <translation>diese Leitung ist nicht gedruckt, daher hat die Platine nur Lötflächen für sie</translation>
    </message>
    <message>
        <source>a ring does not close: %1 ends %3 from %2; change a length in it</source>
        <translation>ein Ring schließt sich nicht: %1 endet %3 von %2 entfernt; ändern Sie eine Länge darin</translation>
    </message>
    <message>
        <source>a ring does not close: %1 ends %3 from %2, and does not point at it; a ring needs four corners</source>
        <translation>ein Ring schließt sich nicht: %1 endet %3 von %2 entfernt und zeigt nicht darauf; ein Ring braucht vier Ecken</translation>
    </message>
    <message>
        <source>the copper of %1 and %2 collides</source>
        <translation>das Kupfer von %1 und %2 stößt zusammen</translation>
    </message>
    <message>
        <source>an elliptic ladder needs an odd order</source>
        <translation>ein Cauer-Filter braucht eine ungerade Ordnung</translation>
    </message>
    <message>
        <source>the attenuation must be from 12 dB to 120 dB</source>
        <translation>die Sperrdämpfung muss zwischen 12 dB und 120 dB liegen</translation>
    </message>
    <message>
        <source>the frequency for the attenuation lies in the pass band</source>
        <translation>die Frequenz für die Sperrdämpfung liegt im Durchlassbereich</translation>
    </message>
    <message>
        <source>Elliptic</source>
        <translation>Cauer</translation>
    </message>
    <message>
        <source>Bessel</source>
        <translation>Bessel</translation>
    </message>
    <message>
        <source>stepped impedances or stubs</source>
        <translation>gestuften Leitungen oder Stichleitungen</translation>
    </message>
    <message>
        <source>stubs</source>
        <translation>Stichleitungen</translation>
    </message>
    <message>
        <source>coupled lines</source>
        <translation>gekoppelten Leitungen</translation>
    </message>
    <message>
        <source>This needs a part of %1, but none below about %2 can be bought and soldered. Make the filter of %3 instead.</source>
        <translation>Dafür ist ein Bauteil von %1 nötig, doch unter etwa %2 lässt sich keines kaufen und einlöten. Bauen Sie das Filter stattdessen aus %3.</translation>
    </message>
    <message>
        <source>no order up to %1 gives %2 there, and the best gives %3; move that frequency further from the edge, or choose another response or form</source>
        <translation>keine Ordnung bis %1 erreicht dort %2, und die beste erreicht %3; rücken Sie diese Frequenz weiter von der Grenze weg, oder wählen Sie einen anderen Verlauf oder eine andere Bauform</translation>
    </message>
    <message>
        <source>the low impedance must lie below the reference, and the high one above it</source>
        <translation>der niedrige Wellenwiderstand muss unter dem Bezugswiderstand liegen und der hohe darüber</translation>
    </message>
    <message>
        <source>a filter of shorted stubs needs an order of 3 or more</source>
        <translation>ein Filter aus kurzgeschlossenen Stichleitungen braucht mindestens die Ordnung 3</translation>
    </message>
    <message>
        <source>shorted stubs cannot give this response; choose Butterworth or Chebyshev</source>
        <translation>kurzgeschlossene Stichleitungen ergeben diesen Verlauf nicht; wählen Sie Butterworth oder Tschebyscheff</translation>
    </message>
    <message>
        <source>an elliptic filter is made of lumped parts only</source>
        <translation>ein Cauer-Filter gibt es nur aus einzelnen Bauteilen</translation>
    </message>
    <message>
        <source>stepped impedances make only a low-pass; stubs make the other types too</source>
        <translation>gestufte Leitungen ergeben nur einen Tiefpass; Stichleitungen ergeben auch die anderen Arten</translation>
    </message>
    <message>
        <source>coupled lines make only a band-pass; stubs make the other types too</source>
        <translation>gekoppelte Leitungen ergeben nur einen Bandpass; Stichleitungen ergeben auch die anderen Arten</translation>
    </message>
    <message>
        <source>this elliptic filter would need a negative part; raise the attenuation or the ripple, or lower the order</source>
        <translation>dieses Cauer-Filter bräuchte ein negatives Bauteil; erhöhen Sie die Sperrdämpfung oder die Welligkeit, oder senken Sie die Ordnung</translation>
    </message>
    <message>
        <source>a band needs two edges above 0 Hz, the second above the first</source>
        <translation>ein Band braucht zwei Grenzen über 0 Hz, die zweite über der ersten</translation>
    </message>
    <message>
        <source>its Q must be above that of an L section, %1</source>
        <translation>seine Güte muss über der eines L-Glieds liegen, %1</translation>
    </message>
    <message>
        <source>π section</source>
        <translation>π-Glied</translation>
    </message>
    <message>
        <source>T section</source>
        <translation>T-Glied</translation>
    </message>
    <message>
        <source>Over the band</source>
        <translation>Über das Band</translation>
    </message>
    <message>
        <source>there is no substrate %1; choose one of %2</source>
        <translation>es gibt kein Substrat %1; wählen Sie eines von %2</translation>
    </message>
    <message>
        <source>a line has no angle at 0 Hz; choose another frequency</source>
        <translation>bei 0 Hz hat eine Leitung keinen Winkel; wählen Sie eine andere Frequenz</translation>
    </message>
    <message>
        <source>there is no ideal line, stub or pair of coupled lines to print</source>
        <translation>es gibt keine ideale Leitung, Stichleitung oder gekoppelten Leitungen zum Drucken</translation>
    </message>
    <message>
        <source>its %1 must be a fixed number</source>
        <translation>sein Wert %1 muss eine feste Zahl sein</translation>
    </message>
    <message>
        <source>the lines inside it stay ideal; open it to print them</source>
        <translation>die Leitungen darin bleiben ideal; öffnen Sie die Teilschaltung, um sie zu drucken</translation>
    </message>
    <message>
        <source>a series stub cannot be made in microstrip, so it stays ideal</source>
        <translation>eine Stichleitung in Serie lässt sich nicht als Mikrostreifen bauen, daher bleibt sie ideal</translation>
    </message>
    <message>
        <source>a printed line needs a length above 0</source>
        <translation>eine gedruckte Leitung braucht eine Länge über 0</translation>
    </message>
    <message>
        <source>a free branch cannot be printed; remove the free branches first</source>
        <translation>ein freier Zweig lässt sich nicht drucken; entfernen Sie zuerst die freien Zweige</translation>
    </message>
    <message>
        <source>after retuning, the S-matrix at %1 still differs from the ideal one by up to %2</source>
        <translation>nach dem Nachstimmen weicht die S-Matrix bei %1 noch um bis zu %2 von der idealen ab</translation>
    </message>
    <message>
        <source>%1 lengths pass the limit of %2 that can be tuned at once; select fewer lines</source>
        <translation>%1 Längen überschreiten die Grenze von %2, die sich zugleich abstimmen lassen; wählen Sie weniger Leitungen aus</translation>
    </message>
    <message>
        <source>no strip on this substrate has %1; it gives about %2 to %3</source>
        <translation>kein Streifen auf diesem Substrat hat %1; es erlaubt etwa %2 bis %3</translation>
    </message>
    <message>
        <source>no two strips on this substrate have %1 in the even mode and %2 in the odd mode</source>
        <translation>keine zwei Streifen auf diesem Substrat haben %1 im Gleichtakt und %2 im Gegentakt</translation>
    </message>
    <message>
        <source>a substrate&apos;s name must not be empty</source>
        <translation>der Name eines Substrats darf nicht leer sein</translation>
    </message>
    <message>
        <source>a block or another substrate is called %1</source>
        <translation>ein Block oder ein anderes Substrat heißt %1</translation>
    </message>
    <message>
        <source>%1 still lies on the substrate %2</source>
        <translation>%1 liegt noch auf dem Substrat %2</translation>
    </message>
    <message>
        <source>nothing is printed, so there is no board; Realise turns ideal lines into copper</source>
        <translation>nichts ist gedruckt, daher gibt es keine Platine; Realisieren macht aus idealen Leitungen Kupfer</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Platine</translation>
    </message>
    <message>
        <source>The board follows again once the diagram has no error.</source>
        <translation>Die Platine folgt wieder, sobald das Diagramm keinen Fehler hat.</translation>
    </message>
    <message>
        <source>Copper: %1 mm × %2 mm</source>
        <translation>Kupfer: %1 mm × %2 mm</translation>
    </message>
    <message>
        <source>KiCad footprint</source>
        <translation>KiCad-Footprint</translation>
    </message>
    <message>
        <source>as its neighbour</source>
        <translation>wie der Nachbar</translation>
    </message>
    <message>
        <source>mid-sweep</source>
        <translation>Bandmitte</translation>
    </message>
    <message>
        <source>Substrate %1</source>
        <translation>Substrat %1</translation>
    </message>
    <message>
        <source>Laminate</source>
        <translation>Laminat</translation>
    </message>
    <message>
        <source>Takes the values of a common laminate.</source>
        <translation>Übernimmt die Werte eines gängigen Laminats.</translation>
    </message>
    <message>
        <source>its own measures</source>
        <translation>eigene Maße</translation>
    </message>
    <message>
        <source>new: %1</source>
        <translation>neu: %1</translation>
    </message>
    <message>
        <source>&amp;Realise in Microstrip…</source>
        <translation>In Mikrostreifen &amp;realisieren…</translation>
    </message>
    <message>
        <source>Stepped impedances</source>
        <translation>Gestufte Leitungen</translation>
    </message>
    <message>
        <source>Stubs</source>
        <translation>Stichleitungen</translation>
    </message>
    <message>
        <source>Design › Realise then turns its lines into copper.</source>
        <translation>Entwurf › Realisieren macht danach aus seinen Leitungen Kupfer.</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>Bauform</translation>
    </message>
    <message>
        <source>Order from the attenuation</source>
        <translation>Ordnung aus der Sperrdämpfung</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Sperrdämpfung</translation>
    </message>
    <message>
        <source>Reached at</source>
        <translation>Erreicht bei</translation>
    </message>
    <message>
        <source>Wide lines</source>
        <translation>Breite Leitungen</translation>
    </message>
    <message>
        <source>Narrow lines</source>
        <translation>Schmale Leitungen</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Platinen</translation>
    </message>
    <message>
        <source>Band from</source>
        <translation>Band von</translation>
    </message>
    <message>
        <source>Band to</source>
        <translation>Band bis</translation>
    </message>
    <message>
        <source>Q of π and T</source>
        <translation>Güte von π und T</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>All ideal lines (%1) become microstrip.</source>
        <translation>Alle idealen Leitungen (%1) werden zu Mikrostreifen.</translation>
    </message>
    <message>
        <source>The selected lines (%1) become microstrip.</source>
        <translation>Die ausgewählten Leitungen (%1) werden zu Mikrostreifen.</translation>
    </message>
    <message>
        <source>They are then retuned to keep the S-matrix at the cursor, %1.</source>
        <translation>Sie werden danach so nachgestimmt, dass die S-Matrix am Cursor bei %1 erhalten bleibt.</translation>
    </message>
    <message>
        <source>They are then retuned to meet the goals.</source>
        <translation>Sie werden danach so nachgestimmt, dass sie die Ziele erfüllen.</translation>
    </message>
    <message>
        <source>Realise</source>
        <translation>Realisieren</translation>
    </message>
    <message>
        <source>before retuning</source>
        <translation>vor dem Nachstimmen</translation>
    </message>
    <message>
        <source>Realised and retuned.</source>
        <translation>Realisiert und nachgestimmt.</translation>
    </message>
    <message>
        <source>Boar&amp;d</source>
        <translation>Pla&amp;tine</translation>
    </message>
    <message>
        <source>Pick this one of a SPICE file&apos;s sub-circuits.</source>
        <translation>Diese Teilschaltung einer SPICE-Datei wählen.</translation>
    </message>
    <message>
        <source>convert needs -o OUT, whose extension names the format: .sflow, .sch or .cir</source>
        <translation>convert braucht -o OUT, dessen Endung das Format nennt: .sflow, .sch oder .cir</translation>
    </message>
    <message>
        <source>Write the circuit as a diagram, a Qucs-S schematic or a SPICE sub-circuit.</source>
        <translation>Die Schaltung als Diagramm, Qucs-S-Schaltplan oder SPICE-Teilschaltung schreiben.</translation>
    </message>
    <message>
        <source>Losses only damp</source>
        <translation>Verluste dämpfen nur</translation>
    </message>
    <message>
        <source>As in Qucs and in many books, the losses then change neither the impedance nor the speed.</source>
        <translation>Wie in Qucs und in vielen Büchern ändern die Verluste dann weder den Wellenwiderstand noch die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>What side 2 drives, over what side 1 senses. It may depend on the frequency f.</source>
        <translation>Was Seite 2 treibt, geteilt durch das, was Seite 1 misst. Es darf von der Frequenz f abhängen.</translation>
    </message>
    <message>
        <source>The time by which side 2 follows side 1.</source>
        <translation>Die Zeit, um die Seite 2 der Seite 1 nachläuft.</translation>
    </message>
    <message>
        <source>Current from voltage</source>
        <translation>Strom aus Spannung</translation>
    </message>
    <message>
        <source>A voltage-controlled current source, as in a transistor. The current into pin 2 is the gain times the voltage at pin 1.</source>
        <translation>Eine spannungsgesteuerte Stromquelle, wie in einem Transistor. Der Strom in Anschluss 2 ist die Verstärkung mal der Spannung an Anschluss 1.</translation>
    </message>
    <message>
        <source>Voltage from voltage</source>
        <translation>Spannung aus Spannung</translation>
    </message>
    <message>
        <source>A voltage-controlled voltage source, such as an operational amplifier. The voltage at pin 2 is the gain times that at pin 1.</source>
        <translation>Eine spannungsgesteuerte Spannungsquelle, etwa ein Operationsverstärker. Die Spannung an Anschluss 2 ist die Verstärkung mal der an Anschluss 1.</translation>
    </message>
    <message>
        <source>Current from current</source>
        <translation>Strom aus Strom</translation>
    </message>
    <message>
        <source>A current-controlled current source. Side 1 is a short, and the current into pin 2 is the gain times that into pin 1.</source>
        <translation>Eine stromgesteuerte Stromquelle. Seite 1 ist ein Kurzschluss, und der Strom in Anschluss 2 ist die Verstärkung mal dem in Anschluss 1.</translation>
    </message>
    <message>
        <source>Voltage from current</source>
        <translation>Spannung aus Strom</translation>
    </message>
    <message>
        <source>A current-controlled voltage source. Side 1 is a short, and the voltage at pin 2 is the gain times the current into pin 1.</source>
        <translation>Eine stromgesteuerte Spannungsquelle. Seite 1 ist ein Kurzschluss, und die Spannung an Anschluss 2 ist die Verstärkung mal dem Strom in Anschluss 1.</translation>
    </message>
    <message>
        <source>no passive coils have a coupling factor beyond ±1</source>
        <translation>keine passiven Spulen haben einen Koppelfaktor jenseits von ±1</translation>
    </message>
    <message>
        <source>Mutual inductance</source>
        <translation>Gegeninduktivität</translation>
    </message>
    <message>
        <source>%1 coils pass the limit of %2</source>
        <translation>%1 Spulen überschreiten die Grenze von %2</translation>
    </message>
    <message>
        <source>Coil %1</source>
        <translation>Spule %1</translation>
    </message>
    <message>
        <source>The inductance at pin %1, while the other coil is open.</source>
        <translation>Die Induktivität an Anschluss %1, während die andere Spule leerläuft.</translation>
    </message>
    <message>
        <source>Coupled inductors</source>
        <translation>Gekoppelte Spulen</translation>
    </message>
    <message>
        <source>Two coils with the mutual inductance k·√(L1·L2). Their dots are at pins 1 and 2.</source>
        <translation>Zwei Spulen mit der Gegeninduktivität k·√(L1·L2). Ihre Punkte liegen an den Anschlüssen 1 und 2.</translation>
    </message>
    <message>
        <source>Coupling factor</source>
        <translation>Koppelfaktor</translation>
    </message>
    <message>
        <source>From 0 for none to 1 for a perfect coupling. A negative one inverts.</source>
        <translation>Von 0 für keine bis 1 für vollkommene Kopplung. Ein negativer Wert invertiert.</translation>
    </message>
    <message>
        <source>Several windings</source>
        <translation>Mehrere Wicklungen</translation>
    </message>
    <message>
        <source>Any number of coupled coils. Each runs from its dot at a pin on the left to the pin opposite.</source>
        <translation>Beliebig viele gekoppelte Spulen. Jede führt von ihrem Punkt an einem linken Anschluss zum Anschluss gegenüber.</translation>
    </message>
    <message>
        <source>The coils&apos; own inductances on the diagonal, and the mutual ones beside it.</source>
        <translation>Die Eigeninduktivitäten der Spulen auf der Diagonale, daneben die Gegeninduktivitäten.</translation>
    </message>
    <message>
        <source>Unequal modes</source>
        <translation>Ungleiche Moden</translation>
    </message>
    <message>
        <source>The loss of this mode over the whole length.</source>
        <translation>Die Dämpfung dieser Mode über die ganze Länge.</translation>
    </message>
    <message>
        <source>Odd angle</source>
        <translation>Gegentaktwinkel</translation>
    </message>
    <message>
        <source>The electrical length of the odd mode, if it travels at another speed.</source>
        <translation>Die elektrische Länge im Gegentakt, falls er mit anderer Geschwindigkeit läuft.</translation>
    </message>
    <message>
        <source>Even loss</source>
        <translation>Gleichtaktverlust</translation>
    </message>
    <message>
        <source>Odd loss</source>
        <translation>Gegentaktverlust</translation>
    </message>
    <message>
        <source>Thickness only widens</source>
        <translation>Dicke verbreitert nur</translation>
    </message>
    <message>
        <source>As in Qucs, thick metal then makes the strips wider, but does not lower their effective permittivity.</source>
        <translation>Wie in Qucs macht dickes Metall die Streifen dann breiter, senkt aber ihre effektive Permittivität nicht.</translation>
    </message>
    <message>
        <source>Floating</source>
        <translation>Erdfrei</translation>
    </message>
    <message>
        <source>neither side</source>
        <translation>keine Seite</translation>
    </message>
    <message>
        <source>side 1</source>
        <translation>Seite 1</translation>
    </message>
    <message>
        <source>both sides</source>
        <translation>beide Seiten</translation>
    </message>
    <message>
        <source>A side that floats returns to a pin of its own, and not to ground: side 1 to pin 3, and side 2 to pin 4.</source>
        <translation>Eine erdfreie Seite führt zu einem eigenen Anschluss zurück und nicht zur Masse: Seite 1 zu Anschluss 3, Seite 2 zu Anschluss 4.</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>Fehlendes Bauteil</translation>
    </message>
    <message>
        <source>It stands for a part of another program&apos;s file that could not be read.</source>
        <translation>Es steht für ein Bauteil aus der Datei eines anderen Programms, das nicht gelesen werden konnte.</translation>
    </message>
    <message>
        <source>Sources and coils</source>
        <translation>Quellen und Spulen</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>The RMS roughness of the metal. It raises the skin loss, up to twofold.</source>
        <translation>Der Effektivwert der Rauheit des Metalls. Er erhöht die Skinverluste bis auf das Doppelte.</translation>
    </message>
    <message>
        <source>on a board, the strips decide the angle of the odd mode; remove it first</source>
        <translation>auf einer Platine bestimmen die Streifen den Gegentaktwinkel; entfernen Sie ihn zuerst</translation>
    </message>
    <message>
        <source>only its impedance is written, and not its wave</source>
        <translation>nur seine Impedanz wird geschrieben, nicht seine Welle</translation>
    </message>
    <message>
        <source>%1: the name must end in .sflow, in .sch for Qucs-S, or in .cir for SPICE</source>
        <translation>%1: Der Name muss auf .sflow enden, auf .sch für Qucs-S oder auf .cir für SPICE</translation>
    </message>
    <message>
        <source>a schematic has no free nodes or branches; take them away first</source>
        <translation>ein Schaltplan hat keine freien Knoten oder Zweige; entfernen Sie sie zuerst</translation>
    </message>
    <message>
        <source>the value %1 is incomplete</source>
        <translation>der Wert %1 ist unvollständig</translation>
    </message>
    <message>
        <source>the expression is too long</source>
        <translation>der Ausdruck ist zu lang</translation>
    </message>
    <message>
        <source>nothing defines %1</source>
        <translation>%1 ist nirgends definiert</translation>
    </message>
    <message>
        <source>its value depends on a voltage or a current, so it is not linear</source>
        <translation>sein Wert hängt von einer Spannung oder einem Strom ab, also ist es nicht linear</translation>
    </message>
    <message>
        <source>Scatterflow has no function like %1</source>
        <translation>Scatterflow hat keine Funktion wie %1</translation>
    </message>
    <message>
        <source>%1 has the wrong number of arguments</source>
        <translation>%1 hat die falsche Zahl von Argumenten</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>the files that it names pass the limit of %1 files or %2 MB</source>
        <translation>die genannten Dateien überschreiten die Grenze von %1 Dateien oder %2 MB</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>these name each other in a circle: %1</source>
        <translation>diese nennen einander im Kreis: %1</translation>
    </message>
    <message>
        <source>%1 passes the nesting limit of %2 levels</source>
        <translation>%1 überschreitet die Grenze von %2 Schachtelungsebenen</translation>
    </message>
    <message>
        <source>it couples %1 with itself</source>
        <translation>es koppelt %1 mit sich selbst</translation>
    </message>
    <message>
        <source>%1 couples %2 and %3 a second time</source>
        <translation>%1 koppelt %2 und %3 ein zweites Mal</translation>
    </message>
    <message>
        <source>a whole number is expected, not %1</source>
        <translation>erwartet wird eine ganze Zahl, nicht %1</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>ein Anführungszeichen wird nicht geschlossen</translation>
    </message>
    <message>
        <source>this is a file of QucsStudio, whose parts differ from those of Qucs and Qucs-S</source>
        <translation>dies ist eine Datei von QucsStudio, dessen Bauteile sich von denen in Qucs und Qucs-S unterscheiden</translation>
    </message>
    <message>
        <source>this is no schematic of Qucs or Qucs-S, which would start with &lt;Qucs Schematic</source>
        <translation>dies ist kein Schaltplan von Qucs oder Qucs-S; ein solcher begänne mit &lt;Qucs Schematic</translation>
    </message>
    <message>
        <source>a part or a wire must stand between &lt; and &gt;</source>
        <translation>ein Bauteil oder eine Verbindung muss zwischen &lt; und &gt; stehen</translation>
    </message>
    <message>
        <source>the file ends before &lt;/%1&gt;</source>
        <translation>die Datei endet vor &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>its file must have one circuit with the nodes %1, but has %2</source>
        <translation>seine Datei muss eine Schaltung mit den Knoten %1 haben, hat aber %2</translation>
    </message>
    <message>
        <source>it has %1 ports, but %2 has %3</source>
        <translation>es hat %1 Tore, aber %2 hat %3</translation>
    </message>
    <message>
        <source>a sub-circuit needs 1 to %1 pins</source>
        <translation>eine Teilschaltung braucht 1 bis %1 Anschlüsse</translation>
    </message>
    <message>
        <source>there is no sub-circuit %1</source>
        <translation>es gibt keine Teilschaltung %1</translation>
    </message>
    <message>
        <source>the file does not say where the symbol %1 has its pins</source>
        <translation>die Datei sagt nicht, wo das Symbol %1 seine Anschlüsse hat</translation>
    </message>
    <message>
        <source>%1 asks for the formulas of %2, and gets those of %3</source>
        <translation>%1 verlangt die Formeln von %2 und erhält die von %3</translation>
    </message>
    <message>
        <source>Scatterflow has no coaxial line with a permeability other than 1</source>
        <translation>Scatterflow hat keine Koaxialleitung mit einer anderen Permeabilität als 1</translation>
    </message>
    <message>
        <source>%1 is not expected here</source>
        <translation>%1 wird hier nicht erwartet</translation>
    </message>
    <message>
        <source>its list of frequencies becomes an even sweep between the same ends</source>
        <translation>seine Frequenzliste wird ein gleichmäßiger Frequenzbereich mit denselben Enden</translation>
    </message>
    <message>
        <source>%1 is left out: %2</source>
        <translation>%1 wird weggelassen: %2</translation>
    </message>
    <message>
        <source>there is no substrate %1, or it cannot be read</source>
        <translation>es gibt kein Substrat %1, oder es kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>%1 is port %2 here, since our numbers have no gaps</source>
        <translation>%1 ist hier Tor %2, denn unsere Nummern haben keine Lücken</translation>
    </message>
    <message>
        <source>there is no inductor %1</source>
        <translation>es gibt keine Spule %1</translation>
    </message>
    <message>
        <source>Qucs has other formulas for coupled strips, so a narrow filter shifts a little there</source>
        <translation>Qucs hat andere Formeln für gekoppelte Streifen, also verschiebt sich ein schmales Filter dort etwas</translation>
    </message>
    <message>
        <source>in Qucs it lies on a substrate, where its impedance changes a little with frequency</source>
        <translation>in Qucs liegt sie auf einem Substrat, wo sich ihr Wellenwiderstand etwas mit der Frequenz ändert</translation>
    </message>
    <message>
        <source>its data go beside the schematic, as %1</source>
        <translation>seine Daten liegen neben dem Schaltplan, als %1</translation>
    </message>
    <message>
        <source>Qucs has no such part, so its S-matrix over the sweep goes beside the schematic, as %1</source>
        <translation>Qucs hat kein solches Bauteil, also liegt seine S-Matrix über den Frequenzbereich neben dem Schaltplan, als %1</translation>
    </message>
    <message>
        <source>%1: a port of Qucs has a real impedance</source>
        <translation>%1: Ein Tor in Qucs hat eine reelle Impedanz</translation>
    </message>
    <message>
        <source>%1: Qucs has no such part, and no Touchstone file can stand for it</source>
        <translation>%1: Qucs hat kein solches Bauteil, und keine Touchstone-Datei kann es ersetzen</translation>
    </message>
    <message>
        <source>the wires of this diagram are too tangled to be drawn in Qucs</source>
        <translation>die Verbindungen dieses Diagramms sind zu verworren, um sie in Qucs zu zeichnen</translation>
    </message>
    <message>
        <source>the file has only sections, so the first is read, %1</source>
        <translation>die Datei hat nur Abschnitte, also wird der erste gelesen, %1</translation>
    </message>
    <message>
        <source>%1 has no .ends</source>
        <translation>%1 hat kein .ends</translation>
    </message>
    <message>
        <source>%1 has no section %2</source>
        <translation>%1 hat keinen Abschnitt %2</translation>
    </message>
    <message>
        <source>this sub-circuit has no name, or those before it have no .ends</source>
        <translation>diese Teilschaltung hat keinen Namen, oder die davor haben kein .ends</translation>
    </message>
    <message>
        <source>%1 is defined a second time; the first one counts</source>
        <translation>%1 wird ein zweites Mal definiert; die erste Definition gilt</translation>
    </message>
    <message>
        <source>Scatterflow does not read .if; keep only the lines that apply</source>
        <translation>Scatterflow liest kein .if; behalten Sie nur die Zeilen, die gelten</translation>
    </message>
    <message>
        <source>a diode is not linear</source>
        <translation>eine Diode ist nicht linear</translation>
    </message>
    <message>
        <source>a transistor is not linear; use its small-signal model or its S-parameters</source>
        <translation>ein Transistor ist nicht linear; nehmen Sie sein Kleinsignalmodell oder seine S-Parameter</translation>
    </message>
    <message>
        <source>a switch is not linear</source>
        <translation>ein Schalter ist nicht linear</translation>
    </message>
    <message>
        <source>Scatterflow has no part whose name starts with %1</source>
        <translation>Scatterflow hat kein Bauteil, dessen Name mit %1 beginnt</translation>
    </message>
    <message>
        <source>Scatterflow does not know its parameter %1</source>
        <translation>Scatterflow kennt seinen Parameter %1 nicht</translation>
    </message>
    <message>
        <source>a node or a value is missing</source>
        <translation>ein Knoten oder ein Wert fehlt</translation>
    </message>
    <message>
        <source>%1 is a global node; make it a pin of the sub-circuit</source>
        <translation>%1 ist ein globaler Knoten; machen Sie ihn zu einem Anschluss der Teilschaltung</translation>
    </message>
    <message>
        <source>another part has the same name</source>
        <translation>ein anderes Bauteil hat denselben Namen</translation>
    </message>
    <message>
        <source>there is no part %1 whose current it could sense</source>
        <translation>es gibt kein Bauteil %1, dessen Strom es messen könnte</translation>
    </message>
    <message>
        <source>its value drifts with the temperature; give the value that it has there</source>
        <translation>sein Wert driftet mit der Temperatur; geben Sie den Wert an, den es dort hat</translation>
    </message>
    <message>
        <source>a magnetic core is not linear</source>
        <translation>ein Magnetkern ist nicht linear</translation>
    </message>
    <message>
        <source>there is no model %1</source>
        <translation>es gibt kein Modell %1</translation>
    </message>
    <message>
        <source>a line needs Z0 with TD or F, or LEN with R, L, G and C</source>
        <translation>eine Leitung braucht Z0 mit TD oder F, oder LEN mit R, L, G und C</translation>
    </message>
    <message>
        <source>it has %1 nodes, but %2 has %3 pins</source>
        <translation>es hat %1 Knoten, aber %2 hat %3 Anschlüsse</translation>
    </message>
    <message>
        <source>it has no .subckt, and no source with a portnum that would be a port</source>
        <translation>sie hat kein .subckt und keine Quelle mit portnum, die ein Tor wäre</translation>
    </message>
    <message>
        <source>it has several sub-circuits; pick one with --subcircuit: %1</source>
        <translation>sie hat mehrere Teilschaltungen; wählen Sie eine mit --subcircuit: %1</translation>
    </message>
    <message>
        <source>it has no sub-circuit %1, but these: %2</source>
        <translation>sie hat keine Teilschaltung %1, aber diese: %2</translation>
    </message>
    <message>
        <source>it is not linear</source>
        <translation>es ist nicht linear</translation>
    </message>
    <message>
        <source>each row of its table needs a frequency and two numbers</source>
        <translation>jede Zeile seiner Tabelle braucht eine Frequenz und zwei Zahlen</translation>
    </message>
    <message>
        <source>the frequencies of its table must rise</source>
        <translation>die Frequenzen seiner Tabelle müssen steigen</translation>
    </message>
    <message>
        <source>a pin has no reference impedance, so its %1 stands only in a comment</source>
        <translation>ein Anschluss hat keine Bezugsimpedanz, also stehen seine %1 nur in einem Kommentar</translation>
    </message>
    <message>
        <source>SPICE has no parts that do what these blocks do: %1. Write the result as Touchstone instead</source>
        <translation>SPICE hat keine Bauteile, die tun, was diese Blöcke tun: %1. Schreiben Sie stattdessen das Ergebnis als Touchstone</translation>
    </message>
    <message>
        <source>a sub-circuit can be picked only from a SPICE file, and this is none</source>
        <translation>eine Teilschaltung lässt sich nur aus einer SPICE-Datei wählen, und dies ist keine</translation>
    </message>
    <message>
        <source>%1 needs this file, which is not there:

%2</source>
        <translation>%1 braucht diese Datei, die nicht da ist:

%2</translation>
    </message>
    <message>
        <source>Open Without It</source>
        <translation>Ohne sie öffnen</translation>
    </message>
    <message>
        <source>Where Is %1?</source>
        <translation>Wo ist %1?</translation>
    </message>
    <message>
        <source>Data and SPICE files (%1);;All files (*)</source>
        <translation>Daten- und SPICE-Dateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>SPICE files (%1);;All files (*)</source>
        <translation>SPICE-Dateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Modell wählen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Export the Circuit</source>
        <translation>Schaltung exportieren</translation>
    </message>
    <message>
        <source>Qucs-S schematic (*.sch)</source>
        <translation>Qucs-S-Schaltplan (*.sch)</translation>
    </message>
    <message>
        <source>SPICE sub-circuit (*.cir)</source>
        <translation>SPICE-Teilschaltung (*.cir)</translation>
    </message>
    <message>
        <source>Parts of %1</source>
        <translation>Bauteile in %1</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Anschlüsse</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>Spulen</translation>
    </message>
    <message>
        <source>Replace with a Block</source>
        <translation>Durch einen Block ersetzen</translation>
    </message>
    <message>
        <source>Replace with a File…</source>
        <translation>Durch eine Datei ersetzen…</translation>
    </message>
    <message>
        <source>Add a SPICE Mode&amp;l as a Block…</source>
        <translation>SPICE-&amp;Modell als Block hinzufügen…</translation>
    </message>
    <message>
        <source>Export the Circuit for Qucs-S or SPICE…</source>
        <translation>Schaltung für Qucs-S oder SPICE exportieren…</translation>
    </message>
    <message>
        <source>%1 is left out</source>
        <translation>%1 wird weggelassen</translation>
    </message>
    <message>
        <source>m must be a whole number from 1 to %1</source>
        <translation>m muss eine ganze Zahl von 1 bis %1 sein</translation>
    </message>
    <message>
        <source>real coils have the same mutual inductance both ways, so the matrix is symmetric</source>
        <translation>wirkliche Spulen haben in beide Richtungen dieselbe Gegeninduktivität, also ist die Matrix symmetrisch</translation>
    </message>
    <message>
        <source>the file &quot;%1&quot; is missing; put it beside %2, and open that again</source>
        <translation>die Datei „%1“ fehlt; legen Sie sie neben %2 und öffnen Sie diese erneut</translation>
    </message>
    <message>
        <source>Scatterflow has no linear model of the part %1</source>
        <translation>Scatterflow hat kein lineares Modell des Bauteils %1</translation>
    </message>
    <message>
        <source>its wires kept their pin numbers, which may mean something else now; check them</source>
        <translation>seine Verbindungen haben ihre Anschlussnummern behalten, die jetzt etwas anderes bedeuten können; prüfen Sie sie</translation>
    </message>
</context>
</TS>
