<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>example.rackside.Rackside</id>
  <name>Rackside</name>
  <summary>Control panel for AV technicians on site</summary>
  <developer_name>The Rackside contributors</developer_name>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Rackside sets up and watches HDMI-over-IP extenders, HDMI matrices and their EDIDs, displays,
      case LCDs and LED walls from one window. It keeps each venue in a site file, with scenes and a
      handover report. A demo with simulated devices needs no hardware.
    </p>
  </description>
  <launchable type="desktop-id">rackside.desktop</launchable>
  <provides>
    <binary>rackside</binary>
    <binary>racksidectl</binary>
    <binary>rackside-sim</binary>
    <mediatype>application/x-rackside-site</mediatype>
    <modalias>usb:v2516p0228d*</modalias>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
