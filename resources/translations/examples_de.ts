<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>Matched line</source>
        <translation>Angepasste Leitung</translation>
    </message>
    <message>
        <source>A matched line only delays and damps: its two branches are exp(−γL), and nothing is reflected. Drag the length and watch the phase turn faster. Then give the line 75 Ω and see two impedance steps appear.</source>
        <translation>Eine angepasste Leitung verzögert und dämpft nur: Ihre beiden Zweige sind exp(−γL), und nichts wird reflektiert. Ziehen Sie an der Länge, und die Phase dreht schneller. Geben Sie der Leitung dann 75 Ω, und zwei Impedanzsprünge erscheinen.</translation>
    </message>
    <message>
        <source>Series impedance</source>
        <translation>Längsimpedanz</translation>
    </message>
    <message>
        <source>One impedance in the path reflects and transmits, and S11 + S21 = 1. Open Derivation and choose "in components" to see why. With L = 0, a third of the wave comes back.</source>
        <translation>Eine Impedanz im Signalweg reflektiert und überträgt, und es gilt S11 + S21 = 1. Öffnen Sie die Herleitung und wählen Sie „in Bauteilen“, um zu sehen, warum. Mit L = 0 kommt ein Drittel der Welle zurück.</translation>
    </message>
    <message>
        <source>Cascade of two two-ports</source>
        <translation>Kettenschaltung zweier Zweitore</translation>
    </message>
    <message>
        <source>The wave between the blocks bounces back and forth, and its echoes add up to the ripple in the plot. Press Page Down to see the graph reduced step by step, or drag the delay.</source>
        <translation>Die Welle zwischen den Blöcken läuft hin und her, und ihre Echos summieren sich zur Welligkeit im Frequenzgang. Die Taste „Bild ab“ reduziert den Graphen Schritt für Schritt. Oder ziehen Sie am Regler der Laufzeit delay.</translation>
    </message>
    <message>
        <source>Mismatched load, standing waves</source>
        <translation>Fehlanpassung, stehende Wellen</translation>
    </message>
    <message>
        <source>The load reflects half of the wave, so the VSWR is 3. Open Waves to watch the forward and backward waves make a standing one. Tune the load to 50 Ω, and to a short.</source>
        <translation>Der Reflexionsfaktor der Last ist ½, das VSWR also 3. Unter Wellen sehen Sie, wie hin- und rücklaufende Welle eine stehende bilden. Stimmen Sie die Last auf 50 Ω ab, dann auf einen Kurzschluss.</translation>
    </message>
    <message>
        <source>Asymmetric, reciprocal L section</source>
        <translation>Unsymmetrisches, reziprokes L-Glied</translation>
    </message>
    <message>
        <source>The two ports see different impedances, so S11 and S22 differ in phase. Yet S21 = S12: the badges say reciprocal but not symmetric. Append another 10 nH in series to make it both.</source>
        <translation>Die beiden Tore sehen verschiedene Impedanzen, daher unterscheiden sich S11 und S22 in der Phase. Dennoch ist S21 = S12: Das Zweitor ist reziprok, aber nicht symmetrisch. Hängen Sie weitere 10 nH in Reihe an, und es ist beides.</translation>
    </message>
    <message>
        <source>Two mismatches with ripple</source>
        <translation>Zwei Stoßstellen mit Welligkeit</translation>
    </message>
    <message>
        <source>Two reflections face each other across a line. A round trip halves the wave, and the echoes make a ripple. Open Derivation, then Echoes, and add round trips at this peak. Then type 1154 MHz above the matrix for a dip.</source>
        <translation>Zwei Reflexionen stehen sich über eine Leitung gegenüber. Ein Umlauf halbiert die Welle, und die Echos erzeugen eine Welligkeit. Öffnen Sie Herleitung, dann Echos, und fügen Sie an diesem Maximum Umläufe hinzu. Geben Sie dann über der Matrix 1154 MHz für ein Minimum ein.</translation>
    </message>
    <message>
        <source>Quarter-wave transformer</source>
        <translation>λ/4-Transformator</translation>
    </message>
    <message>
        <source>A quarter wave of impedance √(50 Ω · R) matches R at 1 GHz: there the echoes from its two steps cancel. Raise R and watch the band narrow.</source>
        <translation>Eine Viertelwelle mit dem Leitungswellenwiderstand √(50 Ω · R) passt R bei 1 GHz an: Dort heben sich die Echos ihrer beiden Sprünge auf. Erhöhen Sie R, und das Band wird schmaler.</translation>
    </message>
    <message>
        <source>Single-stub match</source>
        <translation>Anpassung mit einer Stichleitung</translation>
    </message>
    <message>
        <source>The line turns the load onto the circle g = 1, and the stub cancels what susceptance is left. Open Smith, choose the admittance grid and trace from load to port. Then find the second solution with the sliders.</source>
        <translation>Die Leitung dreht die Last auf den Kreis g = 1, und die Stichleitung hebt den restlichen Blindleitwert auf. Öffnen Sie Smith, wählen Sie das Admittanzgitter und den Weg von der Last zum Tor. Suchen Sie dann mit den Reglern die zweite Lösung.</translation>
    </message>
    <message>
        <source>T attenuator</source>
        <translation>T-Dämpfungsglied</translation>
    </message>
    <message>
        <source>Each resistor reflects, but together they are matched and pass the share k of the wave. Open Waves to see which resistor gets hot, and press P to weight the branches by their power.</source>
        <translation>Jeder Widerstand reflektiert, aber zusammen sind sie angepasst und übertragen den Anteil k der Welle. Unter Wellen sehen Sie, welcher Widerstand heiß wird, und P gewichtet die Zweige nach ihrer Leistung.</translation>
    </message>
    <message>
        <source>Chebyshev low-pass</source>
        <translation>Tschebyscheff-Tiefpass</translation>
    </message>
    <message>
        <source>Five lossless parts give a ripple of 0.5 dB up to the cut-off fc, and a steep fall beyond it. What is not passed is reflected. Plot the group delay, or freeze the curves and change one part.</source>
        <translation>Fünf verlustlose Bauteile ergeben bis zur Grenzfrequenz fc eine Welligkeit von 0.5 dB und danach einen steilen Abfall. Was nicht übertragen wird, wird reflektiert. Zeigen Sie die Gruppenlaufzeit, oder frieren Sie die Kurven ein und ändern Sie ein Bauteil.</translation>
    </message>
    <message>
        <source>Wilkinson divider</source>
        <translation>Wilkinson-Teiler</translation>
    </message>
    <message>
        <source>At 1 GHz all three ports are matched, each output gets half the power, and the outputs are isolated.

The resistor takes nothing when port 1 is driven. Drive port 2 under Waves and see where half the power goes.</source>
        <translation>Bei 1 GHz sind alle drei Tore angepasst, jeder Ausgang erhält die halbe Leistung, und die Ausgänge sind entkoppelt.

Wird Tor 1 gespeist, nimmt der Widerstand nichts auf. Speisen Sie unter Wellen Tor 2, und sehen Sie, wo die halbe Leistung bleibt.</translation>
    </message>
    <message>
        <source>Branch-line coupler</source>
        <translation>Branch-Line-Koppler</translation>
    </message>
    <message>
        <source>At 1 GHz ports 2 and 3 share the power, 90° apart, and port 4 gets nothing: the two ways round the ring cancel there.

Press P to see the power flow, and move the cursor.</source>
        <translation>Bei 1 GHz teilen sich die Tore 2 und 3 die Leistung, um 90° versetzt, und Tor 4 erhält nichts: Dort heben sich die beiden Wege um den Ring auf.

P zeigt den Leistungsfluss. Bewegen Sie dazu den Cursor.</translation>
    </message>
    <message>
        <source>Transistor with a load</source>
        <translation>Transistor mit Last</translation>
    </message>
    <message>
        <source>The input sees the load through the transistor, by way of S21 and S12. Derive S11 to get the textbook formula, then tune the load and the line: can you make |S11| pass 1? The entries are made up.</source>
        <translation>Der Eingang sieht die Last durch den Transistor, über S21 und S12. Leiten Sie S11 her, um die Lehrbuchformel zu erhalten, und stimmen Sie dann Last und Leitung ab: Bringen Sie |S11| über 1? Die Werte sind erfunden.</translation>
    </message>
    <message>
        <source>Isolator before a mismatch</source>
        <translation>Einwegleitung vor einer Stoßstelle</translation>
    </message>
    <message>
        <source>The transformer shows the line 200 Ω and reflects 0.6 of the wave. The isolator swallows that echo, so port 1 looks matched, but the lost power does not reach the amplifier. Tune the ratio to 1 and watch both curves.</source>
        <translation>Der Übertrager zeigt der Leitung 200 Ω und reflektiert 0.6 der Welle. Die Einwegleitung schluckt dieses Echo, Tor 1 wirkt also angepasst, doch die verlorene Leistung erreicht den Verstärker nicht. Stellen Sie die Übersetzung auf 1, und beobachten Sie beide Kurven.</translation>
    </message>
    <message>
        <source>Balanced amplifier</source>
        <translation>Balancierter Verstärker</translation>
    </message>
    <message>
        <source>Each amplifier reflects 0.6, yet port 1 is matched: the two echoes cancel there, and add up in M1. PS1 stands for a path that is a little too long. Tune it to 0° and the output is matched too.</source>
        <translation>Jeder Verstärker reflektiert 0.6, und doch ist Tor 1 angepasst: Die beiden Echos heben sich dort auf und addieren sich in M1. PS1 steht für einen etwas zu langen Weg. Stellen Sie ihn auf 0°, und auch der Ausgang ist angepasst.</translation>
    </message>
    <message>
        <source>Microstrip quarter-wave transformer</source>
        <translation>λ/4-Transformator als Mikrostreifen</translation>
    </message>
    <message>
        <source>A quarter wave of 70.7 Ω on a 1.6 mm substrate matches 100 Ω at 2 GHz. Select MS1 to see the width that this takes. Real boards vary: tune the permittivity and watch the match move.</source>
        <translation>Eine Viertelwelle mit 70.7 Ω auf einem Substrat von 1.6 mm passt 100 Ω bei 2 GHz an. Wählen Sie MS1, um die nötige Breite zu sehen. Echte Platinen streuen: Ändern Sie die Permittivität, und die Anpassung wandert.</translation>
    </message>
    <message>
        <source>Circulator with a sliding short</source>
        <translation>Zirkulator mit Kurzschlussschieber</translation>
    </message>
    <message>
        <source>The circulator sends the wave to the short, and its echo on to port 2. Sliding the short changes the phase of S21 by twice the line's angle, and its magnitude not at all. An open end in its place would add 180°.</source>
        <translation>Der Zirkulator schickt die Welle zum Kurzschluss und ihr Echo weiter zu Tor 2. Das Verschieben des Kurzschlusses ändert die Phase von S21 um den doppelten Winkel der Leitung, den Betrag gar nicht. Ein Leerlauf an seiner Stelle ergäbe 180° mehr.</translation>
    </message>
    <message>
        <source>Transistor from a Touchstone file</source>
        <translation>Transistor aus einer Touchstone-Datei</translation>
    </message>
    <message>
        <source>Q1 holds made-up data from 500 MHz to 3 GHz. Tune the two lines for the most gain at 2 GHz. To try a real part, select Q1 and choose its file, or drop the file on the canvas.</source>
        <translation>Q1 enthält erfundene Daten von 500 MHz bis 3 GHz. Stimmen Sie die beiden Leitungen auf die größte Verstärkung bei 2 GHz ab. Für ein echtes Bauteil wählen Sie Q1 und dann seine Datei, oder ziehen Sie die Datei auf die Zeichenfläche.</translation>
    </message>
    <message>
        <source>Resonator with a finite Q</source>
        <translation>Schwingkreis mit endlicher Güte</translation>
    </message>
    <message>
        <source>At 1 GHz the reactances cancel, and only the coil's loss ωL/Q is left: about 10 Ω. Tune Q and watch the insertion loss and the depth of the match.</source>
        <translation>Bei 1 GHz heben sich die Blindwiderstände auf, und nur der Verlust ωL/Q der Spule bleibt: etwa 10 Ω. Ändern Sie die Güte, und beobachten Sie die Einfügedämpfung und die Tiefe der Anpassung.</translation>
    </message>
    <message>
        <source>Mason's rule on a control loop</source>
        <translation>Mason-Regel an einem Regelkreis</translation>
    </message>
    <message>
        <source>Two paths lead from R to C, and there are four loops, of which two do not touch. Open Derivation &gt; Mason, and point at a line to light it up. Click one node and then another for their ratio.</source>
        <translation>Zwei Pfade führen von R nach C, und es gibt vier Schleifen, von denen sich zwei nicht berühren. Öffnen Sie Herleitung &gt; Mason, und zeigen Sie auf eine Zeile, um sie hervorzuheben. Klicken Sie einen Knoten und dann einen anderen an, um ihr Verhältnis zu erhalten.</translation>
    </message>
    <message>
        <source>Generator, two-port and load</source>
        <translation>Generator, Zweitor und Last</translation>
    </message>
    <message>
        <source>The trace is the transducer gain: the power in the load, |b2|²·(1 − |Γ_L|²), over the power that the generator has available, |bs|²/(1 − |Γ_S|²). Derivation gives b2/bs. Tune Γ_S and Γ_L for the most gain at 2 GHz.</source>
        <translation>Die Kurve ist die Übertragungsverstärkung: die Leistung in der Last, |b2|²·(1 − |Γ_L|²), durch die verfügbare Leistung des Generators, |bs|²/(1 − |Γ_S|²). Die Herleitung liefert b2/bs. Stimmen Sie Γ_S und Γ_L auf die größte Verstärkung bei 2 GHz ab.</translation>
    </message>
    <message>
        <source>Error model of a one-port measurement</source>
        <translation>Fehlermodell einer Eintormessung</translation>
    </message>
    <message>
        <source>The analyser reads b0/a0, not Γ. Its directivity e00, source match e11 and tracking e10·e01 make the ripple. Three known loads fix these three terms. Make the reflection small, and only e00 is left.</source>
        <translation>Der Analysator misst b0/a0, nicht Γ. Seine Richtschärfe e00, Quellanpassung e11 und sein Gleichlauf e10·e01 erzeugen die Welligkeit. Drei bekannte Abschlüsse legen diese drei Terme fest. Verkleinern Sie die Reflexion, dann bleibt nur e00.</translation>
    </message>
    <message>
        <source>Matching an antenna by dragging</source>
        <translation>Eine Antenne durch Ziehen anpassen</translation>
    </message>
    <message>
        <source>Open Smith. Each arc shows what one part does to the antenna at 868 MHz. Drag the end of the arc of Z1 onto the circle g = 1, and then the end of Y1 to the centre. Or let Design, Match a Port work it out.</source>
        <translation>Öffnen Sie Smith. Jeder Bogen zeigt, was ein Bauteil bei 868 MHz mit der Antenne macht. Ziehen Sie das Ende des Bogens von Z1 auf den Kreis g = 1 und dann das Ende von Y1 in die Mitte. Oder lassen Sie es unter Entwurf, Tor anpassen berechnen.</translation>
    </message>
    <message>
        <source>Optimising a transformer</source>
        <translation>Einen Transformator optimieren</translation>
    </message>
    <message>
        <source>Three quarter-wave lines are to match 200 Ω from 0.5 to 1.5 GHz. Press Optimise: the ripple comes out equal, at the Chebyshev bound of −19.5 dB. Then drag the ends of the goal on the plot, and optimise again.</source>
        <translation>Drei Viertelwellenleitungen sollen 200 Ω von 0,5 bis 1,5 GHz anpassen. Drücken Sie Optimieren: Die Welligkeit wird gleichmäßig und erreicht die Tschebyscheff-Grenze von −19,5 dB. Ziehen Sie dann im Frequenzgang an den Enden des Ziels und optimieren Sie erneut.</translation>
    </message>
    <message>
        <source>Yield of a low-pass filter</source>
        <translation>Ausbeute eines Tiefpasses</translation>
    </message>
    <message>
        <source>Each part may be off by 5 %. The bands on the plot show what can come out, and the yield is the share of filters that meet both goals. Give the costliest part 2 % under Tolerances, and watch the yield rise.</source>
        <translation>Jedes Bauteil darf um 5 % abweichen. Die Bänder im Frequenzgang zeigen, was herauskommen kann, und die Ausbeute ist der Anteil der Filter, die beide Ziele erfüllen. Geben Sie dem Bauteil, das die meiste Ausbeute kostet, unter Toleranzen 2 %, und die Ausbeute steigt.</translation>
    </message>
    <message>
        <source>Two-port with leakage</source>
        <translation>Zweitor mit Übersprechen</translation>
    </message>
    <message>
        <source>A branch from a1 to b2 leaks past the filter. In the stop band it sets a floor of −50 dB, and where both waves are equal and opposite they cancel. Drag the leak. To add another, drag from one dot to another with Shift held.</source>
        <translation>Ein Zweig von a1 nach b2 führt am Filter vorbei. Im Sperrbereich setzt er eine Grenze von −50 dB, und wo beide Wellen entgegengesetzt gleich sind, löschen sie sich aus. Verstellen Sie das Übersprechen. Für einen weiteren Zweig ziehen Sie mit Umschalt von einem Punkt zu einem anderen.</translation>
    </message>
    <message>
        <source>Exercise: normalised waves</source>
        <translation>Übung: normierte Wellen</translation>
    </message>
    <message>
        <source>A forward wave of {U} V peak runs on a 50 Ω line. What is its normalised wave a, in √W?</source>
        <translation>Auf einer 50-Ω-Leitung läuft eine hinlaufende Welle mit {U} V Scheitelwert. Wie groß ist ihre normierte Welle a in √W?</translation>
    </message>
    <message>
        <source>The line ends in {R}. What is the reflection b/a?</source>
        <translation>Die Leitung endet in {R}. Wie groß ist der Reflexionsfaktor b/a?</translation>
    </message>
    <message>
        <source>How many watts does the load take?</source>
        <translation>Wie viel Watt nimmt die Last auf?</translation>
    </message>
    <message>
        <source>What is the standing-wave ratio?</source>
        <translation>Wie groß ist das Stehwellenverhältnis?</translation>
    </message>
    <message>
        <source>Exercise: series impedance</source>
        <translation>Übung: Serienimpedanz</translation>
    </message>
    <message>
        <source>An impedance Z lies in series between two ports. With port 2 matched, what does port 1 reflect?</source>
        <translation>Eine Impedanz Z liegt in Serie zwischen zwei Toren. Was reflektiert Tor 1, wenn Tor 2 angepasst ist?</translation>
    </message>
    <message>
        <source>The same current flows through both ports. What is passed on?</source>
        <translation>Durch beide Tore fließt derselbe Strom. Was wird durchgelassen?</translation>
    </message>
    <message>
        <source>Put in Z = {Z}.</source>
        <translation>Setzen Sie Z = {Z} ein.</translation>
    </message>
    <message>
        <source>What is the transmission in dB?</source>
        <translation>Wie groß ist die Transmission in dB?</translation>
    </message>
    <message>
        <source>Exercise: shunt capacitor</source>
        <translation>Übung: Parallelkondensator</translation>
    </message>
    <message>
        <source>A capacitor lies across a line. What does it pass on?</source>
        <translation>Ein Kondensator liegt quer zu einer Leitung. Was lässt er durch?</translation>
    </message>
    <message>
        <source>By what angle does {C} turn the wave?</source>
        <translation>Um welchen Winkel dreht {C} die Welle?</translation>
    </message>
    <message>
        <source>What share of the power comes out again, at both ports together?</source>
        <translation>Welcher Anteil der Leistung kommt an beiden Toren zusammen wieder heraus?</translation>
    </message>
    <message>
        <source>Exercise: a line before a load</source>
        <translation>Übung: Leitung vor einer Last</translation>
    </message>
    <message>
        <source>The wave runs along a matched line to the load and back. What does the port see?</source>
        <translation>Die Welle läuft auf einer angepassten Leitung zur Last und zurück. Was sieht das Tor?</translation>
    </message>
    <message>
        <source>The line is {theta} long, and the load is {R}.</source>
        <translation>Die Leitung ist {theta} lang, und die Last hat {R}.</translation>
    </message>
    <message>
        <source>What impedance is that?</source>
        <translation>Welche Impedanz ist das?</translation>
    </message>
    <message>
        <source>Exercise: quarter-wave transformer</source>
        <translation>Übung: Viertelwellentransformator</translation>
    </message>
    <message>
        <source>A quarter wave of {Z_1} ends in {R}. What is the impedance at its input?</source>
        <translation>Eine Viertelwellenleitung mit {Z_1} endet in {R}. Wie groß ist die Impedanz an ihrem Eingang?</translation>
    </message>
    <message>
        <source>What does the 50 Ω port then see as its reflection?</source>
        <translation>Welchen Reflexionsfaktor sieht dann das 50-Ω-Tor?</translation>
    </message>
    <message>
        <source>Which line impedance would match the load?</source>
        <translation>Welcher Wellenwiderstand würde die Last anpassen?</translation>
    </message>
    <message>
        <source>Exercise: cascade</source>
        <translation>Übung: Kettenschaltung</translation>
    </message>
    <message>
        <source>Two two-ports follow each other. The first has the entries S, and the second S'. What gets through both?</source>
        <translation>Zwei Zweitore folgen aufeinander. Das erste hat die Einträge S, das zweite S'. Was kommt durch beide hindurch?</translation>
    </message>
    <message>
        <source>Put in S21 = 0.8, S22 = {S_22}, S'11 = 0.6 and S'21 = 0.7.</source>
        <translation>Setzen Sie S21 = 0.8, S22 = {S_22}, S'11 = 0.6 und S'21 = 0.7 ein.</translation>
    </message>
    <message>
        <source>What does port 1 reflect?</source>
        <translation>Was reflektiert Tor 1?</translation>
    </message>
    <message>
        <source>Exercise: transistor with a load</source>
        <translation>Übung: Transistor mit Last</translation>
    </message>
    <message>
        <source>A two-port ends in a load of reflection Γ_L. What is the reflection at its input?</source>
        <translation>Ein Zweitor endet in einer Last mit dem Reflexionsfaktor Γ_L. Wie groß ist der Reflexionsfaktor an seinem Eingang?</translation>
    </message>
    <message>
        <source>Put in S11 = 0.6∠−150°, S12 = 0.05∠40°, S21 = 4∠80°, S22 = 0.5∠−40° and Γ_L = {Gamma_L}.</source>
        <translation>Setzen Sie S11 = 0.6∠−150°, S12 = 0.05∠40°, S21 = 4∠80°, S22 = 0.5∠−40° und Γ_L = {Gamma_L} ein.</translation>
    </message>
    <message>
        <source>Exercise: Mason's rule</source>
        <translation>Übung: Mason-Regel</translation>
    </message>
    <message>
        <source>Find the paths and the loops, and see which of them touch. Then use Mason's rule.</source>
        <translation>Suchen Sie die Pfade und die Schleifen, und prüfen Sie, welche sich berühren. Wenden Sie dann die Mason-Regel an.</translation>
    </message>
    <message>
        <source>Put in G₁ = {G_1}, G₂ = {G_2}, G₃ = {G_3}, H₁ = {H_1} and H₂ = {H_2}.</source>
        <translation>Setzen Sie G₁ = {G_1}, G₂ = {G_2}, G₃ = {G_3}, H₁ = {H_1} und H₂ = {H_2} ein.</translation>
    </message>
    <message>
        <source>Exercise: T section by even and odd modes</source>
        <translation>Übung: T-Glied mit Gleich- und Gegentakt</translation>
    </message>
    <message>
        <source>Drive both ports alike. The cut through the middle is then open. What does the half circuit reflect?</source>
        <translation>Speisen Sie beide Tore gleich. Der Schnitt durch die Mitte ist dann offen. Was reflektiert die halbe Schaltung?</translation>
    </message>
    <message>
        <source>Drive them with opposite signs. The cut is then shorted. What does the half reflect now?</source>
        <translation>Speisen Sie sie mit entgegengesetzten Vorzeichen. Der Schnitt ist dann kurzgeschlossen. Was reflektiert die Hälfte jetzt?</translation>
    </message>
    <message>
        <source>Put both modes together.</source>
        <translation>Setzen Sie beide Moden zusammen.</translation>
    </message>
    <message>
        <source>Read the Z-matrix off the circuit.</source>
        <translation>Lesen Sie die Z-Matrix aus der Schaltung ab.</translation>
    </message>
    <message>
        <source>Exercise: shorted stub</source>
        <translation>Übung: kurzgeschlossene Stichleitung</translation>
    </message>
    <message>
        <source>A shorted stub of 50 Ω lies across the line. What gets past it?</source>
        <translation>Eine kurzgeschlossene 50-Ω-Stichleitung liegt quer zur Leitung. Was kommt an ihr vorbei?</translation>
    </message>
    <message>
        <source>How strong is the reflection, in dB, if the stub is {theta} long?</source>
        <translation>Wie stark ist die Reflexion in dB, wenn die Stichleitung {theta} lang ist?</translation>
    </message>
    <message>
        <source>Exercise: Wilkinson divider</source>
        <translation>Übung: Wilkinson-Teiler</translation>
    </message>
    <message>
        <source>Both lines are a quarter wave long. Drive port 1: the resistor then carries no current. What arrives at port 2?</source>
        <translation>Beide Leitungen sind eine Viertelwelle lang. Speisen Sie Tor 1: Der Widerstand ist dann stromlos. Was kommt an Tor 2 an?</translation>
    </message>
    <message>
        <source>Drive ports 2 and 3 with opposite signs, so that the plane between them is a short. What does port 2 reflect, with R = {R}?</source>
        <translation>Speisen Sie die Tore 2 und 3 mit entgegengesetzten Vorzeichen, sodass die Ebene dazwischen ein Kurzschluss ist. Was reflektiert Tor 2 bei R = {R}?</translation>
    </message>
    <message>
        <source>The even mode is matched. Put both modes together.</source>
        <translation>Der Gleichtakt ist angepasst. Setzen Sie beide Moden zusammen.</translation>
    </message>
    <message>
        <source>Which resistor would isolate the two outputs?</source>
        <translation>Welcher Widerstand würde die beiden Ausgänge entkoppeln?</translation>
    </message>
    <message>
        <source>Friis: the cable before or after?</source>
        <translation>Friis: das Kabel davor oder dahinter?</translation>
    </message>
    <message>
        <source>A cable of 4 dB leads from an antenna to the receiver A2. The slider says how much of it lies before the preamplifier A1. The gain stays, but the noise figure does not. Under Waves, choose Noise budget to see Friis&apos;s formula.</source>
        <translation>Ein Kabel mit 4 dB führt von einer Antenne zum Empfänger A2. Der Regler bestimmt, wie viel davon vor dem Vorverstärker A1 liegt. Die Verstärkung bleibt, die Rauschzahl nicht. Wählen Sie unter Wellen die Rauschbilanz, um die Friis-Formel zu sehen.</translation>
    </message>
    <message>
        <source>Stabilising a transistor</source>
        <translation>Einen Transistor stabilisieren</translation>
    </message>
    <message>
        <source>Open Smith. The shaded sources and loads can make the made-up transistor Q1 oscillate. Raise the resistance of Z1, or lower that of Y1, until both circles leave the chart. Which of the two costs less noise?</source>
        <translation>Öffnen Sie Smith. Die schattierten Quellen und Lasten können den erfundenen Transistor Q1 zum Schwingen bringen. Erhöhen Sie den Widerstand von Z1 oder verringern Sie den von Y1, bis beide Kreise das Diagramm verlassen. Was davon kostet weniger Rauschen?</translation>
    </message>
    <message>
        <source>A low-noise stage</source>
        <translation>Eine rauscharme Stufe</translation>
    </message>
    <message>
        <source>Open Smith. The made-up transistor Q1 has its most gain for one source, and its least noise for another. Move the sliders to bring its source ΓS between the two, and watch GA and NF in the plot. Point at the chart to see what any source would give.</source>
        <translation>Öffnen Sie Smith. Der erfundene Transistor Q1 verstärkt bei einer Quelle am meisten und rauscht bei einer anderen am wenigsten. Bringen Sie seine Quelle ΓS mit den Reglern zwischen beide, und beobachten Sie GA und NF im Frequenzgang. Zeigen Sie auf das Diagramm, um zu sehen, was jede Quelle ergäbe.</translation>
    </message>
    <message>
        <source>Finding a fault in a cable</source>
        <translation>Fehlersuche im Kabel</translation>
    </message>
    <message>
        <source>A reflectometer sends a step down the cable and reads what comes back as an impedance. A corroded joint raises it for good, a crushed spot makes a dip, and the wrong load is the last step. Point at each to see its path, and move the faults with the sliders.</source>
        <translation>Ein Reflektometer schickt einen Sprung ins Kabel und liest, was zurückkommt, als Impedanz. Eine korrodierte Verbindung hebt sie dauerhaft, eine Quetschung macht einen Einbruch, und die falsche Last ist die letzte Stufe. Zeigen Sie auf jede Stelle, um ihren Pfad zu sehen, und verschieben Sie die Fehler mit den Reglern.</translation>
    </message>
    <message>
        <source>A bounce diagram</source>
        <translation>Ein Wellenfahrplan</translation>
    </message>
    <message>
        <source>The line fits neither end, so a step runs to and fro on it, and a part leaves with each return. The stairs end at the reflection of the load alone, as if there were no line. Make the load 150 Ω, and only the first echo is left.</source>
        <translation>Die Leitung passt zu keinem ihrer Enden. Ein Sprung läuft daher auf ihr hin und her, und bei jeder Rückkehr tritt ein Teil aus. Die Treppe endet beim Reflexionsfaktor der Last allein, als gäbe es keine Leitung. Mit einer Last von 150 Ω bleibt kein Echo außer dem ersten.</translation>
    </message>
    <message>
        <source>Removing a fixture</source>
        <translation>Eine Messaufnahme herausrechnen</translation>
    </message>
    <message>
        <source>M1 holds a filter between two connectors with a piece of line each. F1 and F2 hold such a fixture alone, and are set to de-embed it. What is left is the filter itself, a Butterworth low-pass with its corner at 2 GHz. The dotted curves are M1 as it was.</source>
        <translation>M1 enthält ein Filter zwischen zwei Steckern mit je einem Stück Leitung. F1 und F2 enthalten eine solche Aufnahme allein und rechnen sie heraus. Übrig bleibt das Filter selbst, ein Butterworth-Tiefpass mit der Grenzfrequenz 2 GHz. Die gepunkteten Kurven zeigen M1, wie es war.</translation>
    </message>
    <message>
        <source>A 1-to-8 feed</source>
        <translation>Ein Verteiler 1 auf 8</translation>
    </message>
    <message>
        <source>Seven blocks share one definition. Double-click any of them to look inside; what you change there changes in all seven. Each output gets an eighth of the power, −9.03 dB. The slider sets every resistor: it moves the isolation S32, and nothing at the input.</source>
        <translation>Sieben Blöcke teilen sich eine Definition. Ein Doppelklick auf einen davon öffnet sie; was Sie dort ändern, ändert sich in allen sieben. Jeder Ausgang erhält ein Achtel der Leistung, −9,03 dB. Der Regler stellt alle Widerstände: Er bewegt die Entkopplung S32, am Eingang aber nichts.</translation>
    </message>
    <message>
        <source>Exercise: design a transformer</source>
        <translation>Übung: einen Transformator entwerfen</translation>
    </message>
    <message>
        <source>Give the input impedance Z_in of the line with its load.</source>
        <translation>Geben Sie die Eingangsimpedanz Z_in der Leitung mit ihrer Last an.</translation>
    </message>
    <message>
        <source>Choose Z_1 so that the quarter-wave line matches R_L = {R_L} to 50 Ω.</source>
        <translation>Wählen Sie Z_1 so, dass die Viertelwellenleitung R_L = {R_L} an 50 Ω anpasst.</translation>
    </message>
    <message>
        <source>Exercise: design a stub</source>
        <translation>Übung: eine Stichleitung entwerfen</translation>
    </message>
    <message>
        <source>Match R_L = {R_L} to 50 Ω with a shorted stub. Find its distance θ_d from the load and its length θ_s, in degrees.</source>
        <translation>Passen Sie R_L = {R_L} mit einer kurzgeschlossenen Stichleitung an 50 Ω an. Bestimmen Sie ihren Abstand θ_d von der Last und ihre Länge θ_s in Grad.</translation>
    </message>
    <message>
        <source>Exercise: design an L section</source>
        <translation>Übung: ein L-Glied entwerfen</translation>
    </message>
    <message>
        <source>Match R_L = {R_L} to 50 Ω at 1 GHz. Find L and C.</source>
        <translation>Passen Sie R_L = {R_L} bei 1 GHz an 50 Ω an. Bestimmen Sie L und C.</translation>
    </message>
    <message>
        <source>Exercise: design a π pad</source>
        <translation>Übung: ein π-Dämpfungsglied entwerfen</translation>
    </message>
    <message>
        <source>Design a pad that is matched to 50 Ω and has a loss of {loss} dB. Find R_p and R_s.</source>
        <translation>Entwerfen Sie ein Dämpfungsglied, das an 50 Ω angepasst ist und um {loss} dB dämpft. Bestimmen Sie R_p und R_s.</translation>
    </message>
    <message>
        <source>Calibration with a short, an open and a load</source>
        <translation>Kalibrierung mit Kurzschluss, Leerlauf und Abschluss</translation>
    </message>
    <message>
        <source>The analyser read an antenna through a cable, and then three standards. Those fix the three error terms above. The standards are not ideal: drag the open's capacitance to 0, and the corrected curve goes wrong. The band around it is what the kit's tolerances leave open.</source>
        <translation>Der Analysator hat durch ein Kabel eine Antenne gemessen und dann drei Standards. Diese legen die drei Fehlerterme oben fest. Die Standards sind nicht ideal: Ziehen Sie die Kapazität des Leerlaufs auf 0, und die korrigierte Kurve wird falsch. Das Band um sie zeigt, was die Toleranzen des Kalibriersatzes offen lassen.</translation>
    </message>
    <message>
        <source>TRL calibration of a fixture</source>
        <translation>TRL-Kalibrierung einer Messfassung</translation>
    </message>
    <message>
        <source>A filter was measured on a board, between two unlike connectors. A thru, a short and a line 18 mm longer remove them, although neither the short nor the line's loss is known. What is left is a Butterworth low-pass of 2 GHz. Type the trace gamma to see what TRL found out about the line.</source>
        <translation>Ein Filter wurde auf einer Platine zwischen zwei ungleichen Steckern gemessen. Eine Durchverbindung, ein Kurzschluss und eine 18 mm längere Leitung entfernen sie, obwohl weder der Kurzschluss noch die Dämpfung der Leitung bekannt ist. Übrig bleibt ein Butterworth-Tiefpass mit 2 GHz. Die Kurve gamma zeigt, was TRL über die Leitung herausgefunden hat.</translation>
    </message>
    <message>
        <source>A balanced pair</source>
        <translation>Ein symmetrisches Leitungspaar</translation>
    </message>
    <message>
        <source>Ports 1 and 2 are one balanced port, and 3 and 4 the other. The odd mode has 50 Ω, so the pair is matched to 100 Ω. One wire is longer than the other. That turns a part of the differential wave, Sdd21, into a common one, Scd21, which radiates.</source>
        <translation>Die Tore 1 und 2 bilden ein symmetrisches Tor, 3 und 4 das andere. Die Gegentaktwelle sieht 50 Ω je Ader, das Paar ist also an 100 Ω angepasst. Eine Ader ist länger als die andere. Dadurch wird ein Teil der Gegentaktwelle, Sdd21, zur Gleichtaktwelle, Scd21, die abstrahlt.</translation>
    </message>
    <message>
        <source>Exercise: the three error terms</source>
        <translation>Übung: die drei Fehlerterme</translation>
    </message>
    <message>
        <source>The analyser reads b_0/a_0. Give that reading in terms of the three errors and the device's reflection Γ.</source>
        <translation>Der Analysator misst b_0/a_0. Drücken Sie diesen Messwert durch die drei Fehlerterme und die Reflexion Γ des Messobjekts aus.</translation>
    </message>
    <message>
        <source>It reads 0.1 with an ideal load, −0.5 with an ideal short, and 1 with an open whose true reflection is {Gamma_O}. What is the directivity?</source>
        <translation>Er misst 0,1 an einem idealen Abschluss, −0,5 an einem idealen Kurzschluss und 1 an einem Leerlauf, dessen wahre Reflexion {Gamma_O} ist. Wie groß ist der Fehlerterm der Richtschärfe?</translation>
    </message>
    <message>
        <source>From the readings 0.1, −0.5 and 1, and Γ_O = {Gamma_O}: what is the source match?</source>
        <translation>Aus den Messwerten 0,1, −0,5 und 1 sowie Γ_O = {Gamma_O}: Wie groß ist die Quelltoranpassung?</translation>
    </message>
    <message>
        <source>From the readings 0.1, −0.5 and 1, and Γ_O = {Gamma_O}: what is the reflection tracking?</source>
        <translation>Aus den Messwerten 0,1, −0,5 und 1 sowie Γ_O = {Gamma_O}: Wie groß ist der Reflexionsgleichlauf?</translation>
    </message>
    <message>
        <source>With the device it reads −0.2. What is the device's reflection?</source>
        <translation>Am Messobjekt misst er −0,2. Wie groß ist dessen Reflexion?</translation>
    </message>
    <message>
        <source>A coupled-line band-pass on a board</source>
        <translation>Ein Bandpass aus gekoppelten Leitungen auf einer Platine</translation>
    </message>
    <message>
        <source>The specification: 2.34 to 2.46 GHz with 0.1 dB of ripple, of order 3. File › New Filter made it of coupled lines, and Design › Realise printed it. Look at the Board. Etching may be 25 µm off, and ε_r by 0.05. Set each tolerance to 0 in turn under Tolerances: which one costs the yield?</source>
        <translation>Die Vorgabe: 2,34 bis 2,46 GHz mit 0,1 dB Welligkeit, Ordnung 3. Datei › Neues Filter hat ihn aus gekoppelten Leitungen entworfen, und Entwurf › Realisieren hat ihn gedruckt. Sehen Sie sich die Platine an. Das Ätzen darf um 25 µm abweichen und ε_r um 0,05. Setzen Sie unter Toleranzen jede einmal auf 0: Welche kostet die Ausbeute?</translation>
    </message>
    <message>
        <source>A Wilkinson divider as a board</source>
        <translation>Ein Wilkinson-Teiler als Platine</translation>
    </message>
    <message>
        <source>Design › Realise printed an ideal divider: it added three tees and four bends, and retuned the lengths. Choose Board, and drag l2: both arms grow, and the match moves down in frequency. Drag l1 alone, and the ring no longer closes.</source>
        <translation>Entwurf › Realisieren hat einen idealen Teiler gedruckt: Es hat drei T-Stücke und vier Knicke eingefügt und die Längen nachgestimmt. Wählen Sie Platine und ziehen Sie l2: Beide Arme wachsen, und die Anpassung wandert zu tieferen Frequenzen. Ziehen Sie l1 allein, schließt sich der Ring nicht mehr.</translation>
    </message>
    <message>
        <source>A transistor&apos;s small-signal model</source>
        <translation>Kleinsignalmodell eines Transistors</translation>
    </message>
    <message>
        <source>The voltage across Cgs drives a current into the drain. Above 5 GHz, Cgs shorts the gate and the gain falls by 6 dB an octave. A vendor&apos;s SPICE model opens as blocks like these: drop its file on the canvas. The File menu also exports this circuit for Qucs-S or SPICE.</source>
        <translation>Die Spannung an Cgs treibt einen Strom in den Drain. Oberhalb von 5 GHz schließt Cgs das Gate kurz, und die Verstärkung fällt um 6 dB je Oktave. Das SPICE-Modell eines Herstellers öffnet sich als solche Blöcke: Ziehen Sie seine Datei auf die Zeichenfläche. Das Menü Datei exportiert diese Schaltung auch für Qucs-S oder SPICE.</translation>
    </message>
</context>
</TS>
