<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.scatterflow.Scatterflow</id>
  <name>Scatterflow</name>
  <summary>Signal-flow editor for microwave networks</summary>
  <summary xml:lang="de">Signalfluss-Editor für Mikrowellennetzwerke</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Place lines, impedances and measured parts, wire them, and see the S-matrix and its plots at once. Scatterflow
      derives any S-parameter step by step, and exports figures and reports for lecture notes.
    </p>
    <p xml:lang="de">
      Leitungen, Impedanzen und gemessene Bauteile platzieren, verbinden und sofort die Streumatrix sehen. Scatterflow
      leitet jeden Streuparameter Schritt für Schritt her und exportiert Bilder und Berichte für Vorlesungsskripte.
    </p>
  </description>
  <launchable type="desktop-id">org.scatterflow.Scatterflow.desktop</launchable>
  <provides>
    <binary>scatterflow</binary>
    <binary>scatterflow-cli</binary>
    <mediatype>application/x-scatterflow</mediatype>
    <mediatype>application/x-citifile</mediatype>
    <mediatype>application/x-qucs-dataset</mediatype>
    <mediatype>application/x-mdif</mediatype>
    <mediatype>application/x-touchstone</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
