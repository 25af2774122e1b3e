<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scatterflow">
    <comment>Scatterflow diagram</comment>
    <comment xml:lang="de">Scatterflow-Diagramm</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.scatterflow.Scatterflow"/>
    <glob pattern="*.sflow"/>
  </mime-type>
  <mime-type type="application/x-citifile">
    <comment>Network data (CITIfile)</comment>
    <comment xml:lang="de">Netzwerkdaten (CITIfile)</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60">
      <match type="string" offset="0" value="CITIFILE"/>
    </magic>
    <glob pattern="*.cti"/>
    <glob pattern="*.citi"/>
  </mime-type>
  <mime-type type="application/x-qucs-dataset">
    <comment>Network data (Qucs dataset)</comment>
    <comment xml:lang="de">Netzwerkdaten (Qucs dataset)</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60">
      <match type="string" offset="0" value="&lt;Qucs Dataset"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-mdif">
    <comment>Network data (MDIF)</comment>
    <comment xml:lang="de">Netzwerkdaten (MDIF)</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mdif"/>
  </mime-type>
  <mime-type type="application/x-touchstone">
    <comment>Network data (Touchstone)</comment>
    <comment xml:lang="de">Netzwerkdaten (Touchstone)</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.s[1-9]p"/>
    <glob pattern="*.s[1-9][0-9]p"/>
  </mime-type>
</mime-info>
