<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scatterflow">
    <comment>Scatterflow diagram</comment>
    <comment xml:lang="de">Scatterflow-Diagramm</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.scatterflow.Scatterflow"/>
    <glob pattern="*.sflow"/>
  </mime-type>
  <mime-type type="application/x-touchstone">
    <comment>Touchstone network data</comment>
    <comment xml:lang="de">Touchstone-Netzwerkdaten</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.s[1-9]p"/>
    <glob pattern="*.s[1-9][0-9]p"/>
  </mime-type>
  <mime-type type="application/x-citifile">
    <comment>CITIfile network data</comment>
    <comment xml:lang="de">CITIfile-Netzwerkdaten</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60">
      <match type="string" offset="0" value="CITIFILE"/>
    </magic>
    <glob pattern="*.cti"/>
    <glob pattern="*.citi"/>
  </mime-type>
</mime-info>
