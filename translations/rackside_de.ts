<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>rackside</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation>Die Datei ist größer als die zulässigen %1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>Es ist ein Ordner</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>Der Ordner existiert nicht</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>%1 limits the picture: without it, %2 would be possible.</source>
        <translation>%1 begrenzt das Bild: Ohne dieses Display wäre %2 möglich.</translation>
    </message>
    <message>
        <source>%1 limit the picture: they do not take %2.</source>
        <translation>%1 begrenzen das Bild: Sie unterstützen %2 nicht.</translation>
    </message>
    <message>
        <source>Choose the displays that the EDID must suit.</source>
        <translation>Wählen Sie die Displays, zu denen die EDID passen muss.</translation>
    </message>
    <message>
        <source>These displays share no mode, so one of them needs a scaler.</source>
        <translation>Diese Displays haben keinen gemeinsamen Modus, daher braucht eines einen Scaler.</translation>
    </message>
    <message>
        <source>Audio is limited by %1.</source>
        <translation>Audio wird durch %1 begrenzt.</translation>
    </message>
    <message>
        <source>HDR10 is left out because of %1.</source>
        <translation>HDR10 entfällt wegen %1.</translation>
    </message>
    <message>
        <source>Vendor %1</source>
        <translation>Hersteller %1</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Speaker allocation</source>
        <translation>Lautsprecherzuordnung</translation>
    </message>
    <message>
        <source>Video capability</source>
        <translation>Videofähigkeiten</translation>
    </message>
    <message>
        <source>Colorimetry</source>
        <translation>Farbmetrik</translation>
    </message>
    <message>
        <source>HDR static metadata</source>
        <translation>Statische HDR-Metadaten</translation>
    </message>
    <message>
        <source>HDR dynamic metadata</source>
        <translation>Dynamische HDR-Metadaten</translation>
    </message>
    <message>
        <source>Video format preference</source>
        <translation>Bevorzugte Videoformate</translation>
    </message>
    <message>
        <source>4:2:0 video</source>
        <translation>4:2:0-Video</translation>
    </message>
    <message>
        <source>4:2:0 capability map</source>
        <translation>4:2:0-Fähigkeitstabelle</translation>
    </message>
    <message>
        <source>HDMI audio</source>
        <translation>HDMI-Audio</translation>
    </message>
    <message>
        <source>Room configuration</source>
        <translation>Raumkonfiguration</translation>
    </message>
    <message>
        <source>Speaker location</source>
        <translation>Lautsprecherposition</translation>
    </message>
    <message>
        <source>HDMI Forum block count</source>
        <translation>HDMI-Forum-Blockanzahl</translation>
    </message>
    <message>
        <source>HDMI Forum sink capability</source>
        <translation>HDMI-Forum-Senkenfähigkeiten</translation>
    </message>
    <message>
        <source>Data block %1</source>
        <translation>Datenblock %1</translation>
    </message>
    <message>
        <source>Block %1 has a bad checksum, so a source may ignore it.</source>
        <translation>Block %1 hat eine falsche Prüfsumme und wird von Quellen eventuell ignoriert.</translation>
    </message>
    <message>
        <source>It declares %1 blocks but holds only %2: the rest is missing.</source>
        <translation>Die EDID gibt %1 Blöcke an, enthält aber nur %2: Der Rest fehlt.</translation>
    </message>
    <message>
        <source>What follows the first %1 bytes is no part of the EDID, and is ignored.</source>
        <translation>Was auf die ersten %1 Bytes folgt, gehört nicht zur EDID und wird ignoriert.</translation>
    </message>
    <message>
        <source>The base block names no preferred mode.</source>
        <translation>Der Basisblock nennt keinen bevorzugten Modus.</translation>
    </message>
    <message>
        <source>It describes an analogue input, which an HDMI source may reject.</source>
        <translation>Die EDID beschreibt einen analogen Eingang, was eine HDMI-Quelle ablehnen kann.</translation>
    </message>
    <message>
        <source>Base block</source>
        <translation>Basisblock</translation>
    </message>
    <message>
        <source>Block map</source>
        <translation>Blocktabelle</translation>
    </message>
    <message>
        <source>Video timing extension</source>
        <translation>Video-Timing-Erweiterung</translation>
    </message>
    <message>
        <source>Display information extension</source>
        <translation>Displayinformations-Erweiterung</translation>
    </message>
    <message>
        <source>Localized strings</source>
        <translation>Lokalisierte Texte</translation>
    </message>
    <message>
        <source>Maker&apos;s own extension</source>
        <translation>Herstellereigene Erweiterung</translation>
    </message>
    <message>
        <source>Unknown extension %1</source>
        <translation>Unbekannte Erweiterung %1</translation>
    </message>
    <message>
        <source>This is no EDID: it does not start with an EDID&apos;s header.</source>
        <translation>Das ist keine EDID: Am Anfang fehlt der EDID-Header.</translation>
    </message>
    <message>
        <source>The EDID is cut short: it has %1 bytes of at least 128.</source>
        <translation>Die EDID ist unvollständig: Sie hat %1 von mindestens 128 Bytes.</translation>
    </message>
    <message>
        <source>This is no EDID: it is longer than %1 blocks.</source>
        <translation>Das ist keine EDID: Die Daten sind länger als %1 Blöcke.</translation>
    </message>
    <message>
        <source>A name in an EDID has 1 to 13 letters, digits or signs, without accents.</source>
        <translation>Ein Name in einer EDID hat 1 bis 13 Buchstaben, Ziffern oder Zeichen, ohne Umlaute und Akzente.</translation>
    </message>
    <message>
        <source>This EDID has no CTA-861 block with room for audio. Start from a standard EDID.</source>
        <translation>Diese EDID hat keinen CTA-861-Block mit Platz für Audio. Gehen Sie von einer Standard-EDID aus.</translation>
    </message>
    <message>
        <source>This EDID has no mode within %1x%2. Start from a standard EDID.</source>
        <translation>Diese EDID hat keinen Modus bis %1x%2. Gehen Sie von einer Standard-EDID aus.</translation>
    </message>
    <message>
        <source>%1 is not among the modes that this EDID can prefer.</source>
        <translation>%1 gehört nicht zu den Modi, die diese EDID bevorzugen kann.</translation>
    </message>
    <message>
        <source>The EDID in %1 breaks off after line %2, at %3 bytes of at least 128.</source>
        <translation>Die EDID in %1 bricht nach Zeile %2 ab, bei %3 von mindestens 128 Bytes.</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of %2 EDIDs.</source>
        <translation>%1 enthält mehr als die zulässigen %2 EDIDs.</translation>
    </message>
    <message>
        <source>There is no EDID in %1. One starts with 00 FF FF FF FF FF FF 00, as raw bytes or as hex text.</source>
        <translation>In %1 ist keine EDID. Eine EDID beginnt mit 00 FF FF FF FF FF FF 00, binär oder als Hex-Text.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 ist größer als die zulässigen %2 MiB.</translation>
    </message>
    <message>
        <source>The site holds its limit of %1 EDID files. Remove one first.</source>
        <translation>Das Projekt enthält bereits die zulässigen %1 EDID-Dateien. Entfernen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>%1x%2%3 at %4 Hz</source>
        <translation>%1x%2%3 bei %4 Hz</translation>
    </message>
    <message>
        <source>HDR gamma</source>
        <translation>HDR-Gamma</translation>
    </message>
    <message>
        <source>no audio</source>
        <translation>kein Audio</translation>
    </message>
    <message>
        <source>stereo audio</source>
        <translation>Stereo-Audio</translation>
    </message>
    <message>
        <source>%1.1 audio</source>
        <translation>%1.1-Audio</translation>
    </message>
    <message>
        <source>%1-channel audio</source>
        <translation>%1-Kanal-Audio</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Extended format %1</source>
        <translation>Erweitertes Format %1</translation>
    </message>
    <message>
        <source>%1-channel</source>
        <translation>%1-Kanal</translation>
    </message>
    <message>
        <source>%1 bit</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>up to %1 kbit/s</source>
        <translation>bis %1 kbit/s</translation>
    </message>
    <message>
        <source>detailed timing</source>
        <translation>detailliertes Timing</translation>
    </message>
    <message>
        <source>VIC %1, in 4:2:0 only</source>
        <translation>VIC %1, nur in 4:2:0</translation>
    </message>
    <message>
        <source>standard timing</source>
        <translation>Standard-Timing</translation>
    </message>
    <message>
        <source>established timing</source>
        <translation>etabliertes Timing</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 x %2 cm (%3 inches)</source>
        <translation>%1 x %2 cm (%3 Zoll)</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>Digital</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>EDID version</source>
        <translation>EDID-Version</translation>
    </message>
    <message>
        <source>Preferred mode</source>
        <translation>Bevorzugter Modus</translation>
    </message>
    <message>
        <source>Range limits</source>
        <translation>Frequenzbereich</translation>
    </message>
    <message>
        <source>%1-%2 Hz, %3-%4 kHz, up to %5 MHz</source>
        <translation>%1–%2 Hz, %3–%4 kHz, bis %5 MHz</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modi</translation>
    </message>
    <message>
        <source>%1 MHz</source>
        <translation>%1 MHz</translation>
    </message>
    <message>
        <source>also in 4:2:0</source>
        <translation>auch in 4:2:0</translation>
    </message>
    <message>
        <source>Basic audio</source>
        <translation>Basis-Audio</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Lautsprecher</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Deep colour in RGB</source>
        <translation>Deep Color in RGB</translation>
    </message>
    <message>
        <source>Deep colour in 4:4:4</source>
        <translation>Deep Color in 4:4:4</translation>
    </message>
    <message>
        <source>Deep colour in 4:2:0</source>
        <translation>Deep Color in 4:2:0</translation>
    </message>
    <message>
        <source>Physical address</source>
        <translation>Physische Adresse</translation>
    </message>
    <message>
        <source>Top TMDS clock</source>
        <translation>Max. TMDS-Takt</translation>
    </message>
    <message>
        <source>HDMI Forum block</source>
        <translation>HDMI-Forum-Block</translation>
    </message>
    <message>
        <source>Yes, with SCDC</source>
        <translation>Ja, mit SCDC</translation>
    </message>
    <message>
        <source>Fixed rate link</source>
        <translation>Fixed Rate Link</translation>
    </message>
    <message>
        <source>%1 Gbit/s</source>
        <translation>%1 Gbit/s</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>Block %1</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Länge %1</translation>
    </message>
    <message>
        <source>No modes</source>
        <translation>Keine Modi</translation>
    </message>
    <message>
        <source>%1 (up to %2 in 4:2:0)</source>
        <translation>%1 (bis %2 in 4:2:0)</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1 (bis %2)</translation>
    </message>
    <message>
        <source>Block %1 (%2)</source>
        <translation>Block %1 (%2)</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>Boot video</source>
        <translation>Startvideo</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>A serial number is 1 to 32 letters, digits and dashes.</source>
        <translation>Eine Seriennummer besteht aus 1 bis 32 Buchstaben, Ziffern und Bindestrichen.</translation>
    </message>
    <message>
        <source>Several screens are plugged in. Give one of these serial numbers: %1.</source>
        <translation>Mehrere Bildschirme sind angeschlossen. Geben Sie eine dieser Seriennummern an: %1.</translation>
    </message>
    <message>
        <source>No screen has the serial number %1. Plug it in, or choose from: %2.</source>
        <translation>Kein Bildschirm hat die Seriennummer %1. Schließen Sie ihn an oder wählen Sie aus: %2.</translation>
    </message>
    <message>
        <source>This is the first-generation HAF 700 EVO screen, which speaks another protocol. Use Cooler Master&apos;s own program for it.</source>
        <translation>Dies ist der HAF-700-EVO-Bildschirm der ersten Generation mit einem anderen Protokoll. Verwenden Sie dafür das Programm von Cooler Master.</translation>
    </message>
    <message>
        <source>No screen is plugged in. Check its USB cable on the mainboard.</source>
        <translation>Kein Bildschirm ist angeschlossen. Prüfen Sie sein USB-Kabel am Mainboard.</translation>
    </message>
    <message>
        <source>No network adapter &quot;%1&quot; is up with an IPv4 address. Choose one of: %2.</source>
        <translation>Kein Netzwerkadapter „%1“ ist mit einer IPv4-Adresse aktiv. Wählen Sie aus: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on UDP port %1: %2. Close the program that is using it.</source>
        <translation>Empfang auf UDP-Port %1 nicht möglich: %2. Schließen Sie das Programm, das ihn belegt.</translation>
    </message>
    <message>
        <source>No address is set. Give a serial port or a network address.</source>
        <translation>Keine Adresse festgelegt. Geben Sie einen seriellen Port oder eine Netzwerkadresse an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a serial port nor a network address such as 192.168.0.10:5200.</source>
        <translation>„%1“ ist weder ein serieller Port noch eine Netzwerkadresse wie 192.168.0.10:5200.</translation>
    </message>
    <message>
        <source>This kind of device has no standard port. Write %1:PORT.</source>
        <translation>Dieser Gerätetyp hat keinen Standardport. Schreiben Sie %1:PORT.</translation>
    </message>
    <message>
        <source>The port in &quot;%1&quot; must be a number from 1 to 65535.</source>
        <translation>Der Port in „%1“ muss eine Zahl von 1 bis 65535 sein.</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>Sie haben keine Berechtigung für %1.</translation>
    </message>
    <message>
        <source>Cannot open it: %1. Close any other program that uses it.</source>
        <translation>Das Gerät lässt sich nicht öffnen: %1. Schließen Sie andere Programme, die es verwenden.</translation>
    </message>
    <message>
        <source>The USB serial adapter that was at %1 is not plugged in. Plug it in, or edit the device to use another port.</source>
        <translation>Der USB-Seriell-Adapter, der an %1 war, ist nicht angeschlossen. Schließen Sie ihn an oder stellen Sie für das Gerät einen anderen Port ein.</translation>
    </message>
    <message>
        <source>Unknown model %1</source>
        <translation>Unbekanntes Modell %1</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonal</translation>
    </message>
    <message>
        <source>Grey ramp</source>
        <translation>Graukeil</translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation>Ageing-Test</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>Testbild %1</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>In Ordnung</translation>
    </message>
    <message>
        <source>Low voltage</source>
        <translation>Unterspannung</translation>
    </message>
    <message>
        <source>Hot</source>
        <translation>Heiß</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>%1 fehlend</translation>
    </message>
    <message>
        <source>%1 hot</source>
        <translation>%1 heiß</translation>
    </message>
    <message>
        <source>%1 low on voltage</source>
        <translation>%1 mit Unterspannung</translation>
    </message>
    <message>
        <source>Blackout is on, so the wall may start black from now on.</source>
        <translation>Blackout ist aktiv, daher startet die Wand künftig eventuell schwarz.</translation>
    </message>
    <message>
        <source>A test pattern is on, so the wall may start with it from now on.</source>
        <translation>Ein Testbild ist aktiv, daher startet die Wand künftig eventuell damit.</translation>
    </message>
    <message>
        <source>Freeze is on, so the wall may start frozen from now on.</source>
        <translation>Freeze ist aktiv, daher startet die Wand künftig eventuell eingefroren.</translation>
    </message>
    <message>
        <source>It is not known whether blackout or a test pattern is on.</source>
        <translation>Es ist nicht bekannt, ob Blackout oder ein Testbild aktiv ist.</translation>
    </message>
    <message>
        <source>Cannot use %1: %2.</source>
        <translation>%1 kann nicht verwendet werden: %2.</translation>
    </message>
    <message>
        <source>it is not a valid SVG drawing</source>
        <translation>Es ist keine gültige SVG-Grafik</translation>
    </message>
    <message>
        <source>it is %1x%2 pixels, and the limit is %3 a side and %4 megapixels</source>
        <translation>Das Bild hat %1x%2 Pixel, zulässig sind %3 je Seite und %4 Megapixel</translation>
    </message>
    <message>
        <source>the picture is damaged or cut short</source>
        <translation>Das Bild ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Es ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>Die Datei existiert nicht</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>Die Datei ist leer</translation>
    </message>
    <message>
        <source>%1 did not finish reading it</source>
        <translation>%1 hat die Datei nicht zu Ende gelesen</translation>
    </message>
    <message>
        <source>The trim leaves nothing of the video, which is %1 s long.</source>
        <translation>Der Zuschnitt lässt nichts von dem %1 s langen Video übrig.</translation>
    </message>
    <message>
        <source>Only the first frame of this animation is used.</source>
        <translation>Nur das erste Bild dieser Animation wird verwendet.</translation>
    </message>
    <message>
        <source>The screen takes %1 frames, so the video ends after %2 s.</source>
        <translation>Der Bildschirm fasst %1 Frames, daher endet das Video nach %2 s.</translation>
    </message>
    <message>
        <source>The frame rate drops to %1 a second.</source>
        <translation>Die Bildrate sinkt auf %1 pro Sekunde.</translation>
    </message>
    <message>
        <source>The sound is left out.</source>
        <translation>Der Ton entfällt.</translation>
    </message>
    <message>
        <source>No loopback address is free for the demo extenders. Close another demo; on macOS, add 127.168.0.55 to 57 as aliases of lo0.</source>
        <translation>Für die Demo-Extender ist keine Loopback-Adresse frei. Schließen Sie eine andere Demo; fügen Sie unter macOS 127.168.0.55 bis 57 als Aliase von lo0 hinzu.</translation>
    </message>
    <message>
        <source>Extender</source>
        <translation>Extender</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Kreuzschiene</translation>
    </message>
    <message>
        <source>Case LCD</source>
        <translation>Gehäuse-LCD</translation>
    </message>
    <message>
        <source>LED wall</source>
        <translation>LED-Wand</translation>
    </message>
    <message>
        <source>must be an object in braces</source>
        <translation>muss ein Objekt in geschweiften Klammern sein</translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation>muss Text in Anführungszeichen sein</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein</translation>
    </message>
    <message>
        <source>must be a list in brackets</source>
        <translation>muss eine Liste in eckigen Klammern sein</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Standby</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Nicht bestätigt</translation>
    </message>
    <message>
        <source>%1 (not confirmed)</source>
        <translation>%1 (nicht bestätigt)</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Nicht gemeldet</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1; the ceiling is %2</source>
        <translation>%1; das Limit ist %2</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Extenders</source>
        <translation>Extender</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Szenen</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Handover report</source>
        <translation>Übergabeprotokoll</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>is that of an earlier scene</source>
        <translation>ist schon an eine frühere Szene vergeben</translation>
    </message>
    <message>
        <source>it has more than %1 scenes</source>
        <translation>Die Datei enthält mehr als %1 Szenen</translation>
    </message>
    <message>
        <source>The device cannot take this value.</source>
        <translation>Das Gerät unterstützt diesen Wert nicht.</translation>
    </message>
    <message>
        <source>Will be set</source>
        <translation>Wird gesetzt</translation>
    </message>
    <message>
        <source>Will change</source>
        <translation>Wird geändert</translation>
    </message>
    <message>
        <source>Already so</source>
        <translation>Schon gesetzt</translation>
    </message>
    <message>
        <source>Locked, left alone</source>
        <translation>Gesperrt, bleibt</translation>
    </message>
    <message>
        <source>Cannot be used</source>
        <translation>Nicht nutzbar</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Stimmt</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Weicht ab</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>The device has no such setting.</source>
        <translation>Das Gerät hat diese Einstellung nicht.</translation>
    </message>
    <message>
        <source>The site has no such device.</source>
        <translation>Das Projekt enthält dieses Gerät nicht.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2. The file was left as it is.</source>
        <translation>%1 kann nicht geöffnet werden: %2. Die Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>%1 is open in another Rackside.</source>
        <translation>%1 ist in einem anderen Rackside geöffnet.</translation>
    </message>
    <message>
        <source>Cannot write beside %1: its folder is missing, full or read-only.</source>
        <translation>Neben %1 kann nicht geschrieben werden: Der Ordner fehlt, ist voll oder schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation>Die Datei ist zu groß</translation>
    </message>
    <message>
        <source>Cannot save the site: %1.</source>
        <translation>Das Projekt kann nicht gespeichert werden: %1.</translation>
    </message>
    <message>
        <source>it is nested more than %1 levels deep</source>
        <translation>Die Datei ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>it is damaged at line %1, column %2 (%3)</source>
        <translation>Die Datei ist in Zeile %1, Spalte %2 beschädigt (%3)</translation>
    </message>
    <message>
        <source>it has more than %1 devices</source>
        <translation>Die Datei enthält mehr als %1 Geräte</translation>
    </message>
    <message>
        <source>%1 has the same id as an earlier device</source>
        <translation>%1 hat dieselbe id wie ein früheres Gerät</translation>
    </message>
    <message>
        <source>it has no &quot;format&quot; number, so it is not a Rackside site</source>
        <translation>Die Datei hat keine Nummer in „format“ und ist daher kein Rackside-Projekt</translation>
    </message>
    <message>
        <source>its &quot;format&quot; is %1 and this version reads up to %2, so it needs a newer Rackside</source>
        <translation>„format“ ist %1 und diese Version liest bis %2, daher ist ein neueres Rackside nötig</translation>
    </message>
    <message>
        <source>The site file is not in a Unicode encoding and was read as Windows-1252. Check names with accents.</source>
        <translation>Die Projektdatei ist nicht in Unicode kodiert und wurde als Windows-1252 gelesen. Prüfen Sie Namen mit Umlauten und Akzenten.</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Betriebszustand</translation>
    </message>
    <message>
        <source>input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>mute</source>
        <translation>Stummschaltung</translation>
    </message>
    <message>
        <source>signal status</source>
        <translation>Signalstatus</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>fitted inputs</source>
        <translation>Vorhandene Eingänge</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Erledigt.</translation>
    </message>
    <message>
        <source>The value is too high.</source>
        <translation>Der Wert ist zu hoch.</translation>
    </message>
    <message>
        <source>The value is too low.</source>
        <translation>Der Wert ist zu niedrig.</translation>
    </message>
    <message>
        <source>That is not possible now. Check that the display is switched on and has what was asked for.</source>
        <translation>Das ist jetzt nicht möglich. Prüfen Sie, ob das Display eingeschaltet ist und über das Angeforderte verfügt.</translation>
    </message>
    <message>
        <source>This model has no such function.</source>
        <translation>Dieses Modell hat diese Funktion nicht.</translation>
    </message>
    <message>
        <source>The command arrived with a bad checksum. Check the cable.</source>
        <translation>Der Befehl kam mit falscher Prüfsumme an. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The command arrived with a bad length. Check the cable.</source>
        <translation>Der Befehl kam mit falscher Länge an. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>HDMI</source>
        <translation>HDMI</translation>
    </message>
    <message>
        <source>DVI</source>
        <translation>DVI</translation>
    </message>
    <message>
        <source>HD15 RGB</source>
        <translation>HD15 RGB</translation>
    </message>
    <message>
        <source>HD15 YUV</source>
        <translation>HD15 YUV</translation>
    </message>
    <message>
        <source>S-Video</source>
        <translation>S-Video</translation>
    </message>
    <message>
        <source>Option RGB</source>
        <translation>Option RGB</translation>
    </message>
    <message>
        <source>Option component</source>
        <translation>Option Komponente</translation>
    </message>
    <message>
        <source>Option digital 1</source>
        <translation>Option Digital 1</translation>
    </message>
    <message>
        <source>Option digital 2</source>
        <translation>Option Digital 2</translation>
    </message>
    <message>
        <source>Unknown type %1</source>
        <translation>Unbekannter Typ %1</translation>
    </message>
    <message>
        <source>RGB/YUV (analog)</source>
        <translation>RGB/YUV (analog)</translation>
    </message>
    <message>
        <source>Video/S-Video</source>
        <translation>Video/S-Video</translation>
    </message>
    <message>
        <source>RGB</source>
        <translation>RGB</translation>
    </message>
    <message>
        <source>Video/S-Video and RGB/YUV (analog)</source>
        <translation>Video/S-Video und RGB/YUV (analog)</translation>
    </message>
    <message>
        <source>Digital/Digital</source>
        <translation>Digital/Digital</translation>
    </message>
    <message>
        <source>Analog only</source>
        <translation>Nur analog</translation>
    </message>
    <message>
        <source>Analog and communication</source>
        <translation>Analog und Kommunikation</translation>
    </message>
    <message>
        <source>Communication only</source>
        <translation>Nur Kommunikation</translation>
    </message>
    <message>
        <source>Digital only</source>
        <translation>Nur digital</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Sony model %1</source>
        <translation>Sony-Modell %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex. Write bytes as in 44 41.</source>
        <translation>„%1“ ist nicht hexadezimal. Schreiben Sie Bytes wie 44 41.</translation>
    </message>
    <message>
        <source>Give 1 to %1 bytes in hex, not %2.</source>
        <translation>Geben Sie 1 bis %1 Hex-Bytes an, nicht %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 1 to 65535.</source>
        <translation>„%1“ ist keine ganze Zahl von 1 bis 65535.</translation>
    </message>
    <message>
        <source>A user name has at most %1 bytes.</source>
        <translation>Ein Benutzername hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>A password has at most %1 bytes.</source>
        <translation>Ein Passwort hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an HDMI physical address. Give one such as 1.0.0.0.</source>
        <translation>„%1“ ist keine physische HDMI-Adresse. Geben Sie eine wie 1.0.0.0 an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ADBUS port. Give a number such as 0 or 0x80.</source>
        <translation>„%1“ ist kein ADBUS-Port. Geben Sie eine Zahl wie 0 oder 0x80 an.</translation>
    </message>
    <message>
        <source>%1 could be one number or two. Take out the comma.</source>
        <translation>%1 kann eine Zahl oder zwei sein. Entfernen Sie das Komma.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>An IR file holds 1 to %1 durations, and this one has %2.</source>
        <translation>Eine IR-Datei enthält 1 bis %1 Zeitwerte, diese hat %2.</translation>
    </message>
    <message>
        <source>Later dialect</source>
        <translation>Neuere Variante</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>An %1</translation>
    </message>
    <message>
        <source>Scan or connect to look for it.</source>
        <translation>Suchen oder verbinden Sie, um das Gerät zu finden.</translation>
    </message>
    <message>
        <source>Last at %1</source>
        <translation>Zuletzt um %1</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Check its power and cable, and that the firewall lets UDP port 48689 in.</source>
        <translation>Prüfen Sie Strom und Kabel und ob die Firewall UDP-Port 48689 hereinlässt.</translation>
    </message>
    <message>
        <source>Adapter is down</source>
        <translation>Adapter inaktiv</translation>
    </message>
    <message>
        <source>Plug the adapter in and give it an IPv4 address.</source>
        <translation>Schließen Sie den Adapter an und geben Sie ihm eine IPv4-Adresse.</translation>
    </message>
    <message>
        <source>It is a receiver</source>
        <translation>Ist ein Empfänger</translation>
    </message>
    <message>
        <source>A receiver sends no picture. Choose the sender.</source>
        <translation>Ein Empfänger sendet kein Bild. Wählen Sie den Sender.</translation>
    </message>
    <message>
        <source>The sender has no HDMI signal. Check the source and its cable, and set it to 1080p or less.</source>
        <translation>Der Sender hat kein HDMI-Signal. Prüfen Sie Quelle und Kabel und stellen Sie höchstens 1080p ein.</translation>
    </message>
    <message>
        <source>The source is protected, so its picture may be withheld (inferred). Turn HDCP off at the source.</source>
        <translation>Die Quelle ist geschützt, ihr Bild wird daher eventuell zurückgehalten (vermutet). Schalten Sie HDCP an der Quelle aus.</translation>
    </message>
    <message>
        <source>Kept by another viewer</source>
        <translation>Durch anderen Betrachter</translation>
    </message>
    <message>
        <source>Alive reports sent</source>
        <translation>Keep-alive wird gesendet</translation>
    </message>
    <message>
        <source>Connect wakes the sender and shows its picture.</source>
        <translation>„Verbinden“ weckt den Sender und zeigt sein Bild.</translation>
    </message>
    <message>
        <source>Cannot listen</source>
        <translation>Kein Empfang möglich</translation>
    </message>
    <message>
        <source>%1 Mbit/s</source>
        <translation>%1 Mbit/s</translation>
    </message>
    <message>
        <source>No video arrives. Let UDP port 2068 through the firewall, and check that the switch passes multicast, or plug straight into the sender.</source>
        <translation>Es kommt kein Video an. Geben Sie UDP-Port 2068 in der Firewall frei und prüfen Sie, ob der Switch Multicast durchlässt, oder verbinden Sie sich direkt mit dem Sender.</translation>
    </message>
    <message>
        <source>Length bug</source>
        <translation>Längenfehler</translation>
    </message>
    <message>
        <source>This sender understates its packets&apos; length, so only 1016 of every 1024 bytes get here. Its own receiver is not affected. %1</source>
        <translation>Dieser Sender gibt seine Paketlänge zu klein an, daher kommen hier nur 1016 von je 1024 Bytes an. Sein eigener Empfänger ist nicht betroffen. %1</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>%1, captured past the length bug</source>
        <translation>%1, Längenfehler per Mitschnitt umgangen</translation>
    </message>
    <message>
        <source>%1% lost</source>
        <translation>%1% verloren</translation>
    </message>
    <message>
        <source>Packets are being lost. Use a wired gigabit adapter, and check that no second sender has the same address.</source>
        <translation>Pakete gehen verloren. Verwenden Sie einen kabelgebundenen Gigabit-Adapter und prüfen Sie, dass kein zweiter Sender dieselbe Adresse hat.</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Same subnet</source>
        <translation>Gleiches Subnetz</translation>
    </message>
    <message>
        <source>HDMI signal</source>
        <translation>HDMI-Signal</translation>
    </message>
    <message>
        <source>HDCP</source>
        <translation>HDCP</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Wach</translation>
    </message>
    <message>
        <source>Packets arriving</source>
        <translation>Pakete kommen an</translation>
    </message>
    <message>
        <source>Whole frames</source>
        <translation>Ganze Frames</translation>
    </message>
    <message>
        <source>%1 is in another subnet than the unit, which cannot be woken from there. Give the adapter a free address such as %2/24.</source>
        <translation>%1 liegt in einem anderen Subnetz als das Gerät, das sich von dort nicht wecken lässt. Geben Sie dem Adapter eine freie Adresse wie %2/24.</translation>
    </message>
    <message>
        <source>It speaks a later dialect of the protocol, which is not supported.</source>
        <translation>Das Gerät nutzt eine neuere Protokollvariante, die nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>Supported: extenders with taifatech TF6x0 chips, such as the Lenkeng LKV373 v1 and V2.0 and their rebadges. The LKV373A (V3, HDbitT) and the LKV383 send H.264 and will not appear. Receivers usually stay silent.</source>
        <translation>Unterstützt werden Extender mit taifatech-TF6x0-Chips wie Lenkeng LKV373 v1 und V2.0 und baugleiche Geräte. LKV373A (V3, HDbitT) und LKV383 senden H.264 und erscheinen nicht. Empfänger melden sich meist nicht.</translation>
    </message>
    <message>
        <source>Capture failed: %1.</source>
        <translation>Mitschnitt fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Capture needs an Ethernet adapter.</source>
        <translation>Der Mitschnitt erfordert einen Ethernet-Adapter.</translation>
    </message>
    <message>
        <source>This build has no libpcap to capture them with.</source>
        <translation>Diesem Build fehlt libpcap, um die Pakete mitzuschneiden.</translation>
    </message>
    <message>
        <source>%1×%2 at %3 Hz</source>
        <translation>%1×%2 bei %3 Hz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an extender&apos;s address. Give one such as 192.168.168.55.</source>
        <translation>„%1“ ist keine Extender-Adresse. Geben Sie eine wie 192.168.168.55 an.</translation>
    </message>
    <message>
        <source>Route to no output, as a sign of life</source>
        <translation>Auf keinen Ausgang schalten, als Lebenszeichen</translation>
    </message>
    <message>
        <source>Route input %1 to output %2</source>
        <translation>Eingang %1 auf Ausgang %2 schalten</translation>
    </message>
    <message>
        <source>Save preset %1</source>
        <translation>Preset %1 speichern</translation>
    </message>
    <message>
        <source>Recall preset %1</source>
        <translation>Preset %1 abrufen</translation>
    </message>
    <message>
        <source>The outputs show inputs %1</source>
        <translation>Die Ausgänge zeigen die Eingänge %1</translation>
    </message>
    <message>
        <source>Use DHCP</source>
        <translation>DHCP verwenden</translation>
    </message>
    <message>
        <source>Use the address %1</source>
        <translation>Adresse %1 verwenden</translation>
    </message>
    <message>
        <source>Read EDID row %1 of output %2</source>
        <translation>EDID-Zeile %1 von Ausgang %2 lesen</translation>
    </message>
    <message>
        <source>EDID row %1 of output %2</source>
        <translation>EDID-Zeile %1 von Ausgang %2</translation>
    </message>
    <message>
        <source>Cannot read EDID row %1 of output %2</source>
        <translation>EDID-Zeile %1 von Ausgang %2 nicht lesbar</translation>
    </message>
    <message>
        <source>Write EDID row %1 to input %2</source>
        <translation>EDID-Zeile %1 auf Eingang %2 schreiben</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werksreset</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>Unbekannte Nachricht</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>Preset %1</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>Warten auf das Gerät</translation>
    </message>
    <message>
        <source>Last known</source>
        <translation>Zuletzt bekannt</translation>
    </message>
    <message>
        <source>Edit EDID</source>
        <translation>EDID bearbeiten</translation>
    </message>
    <message>
        <source>Add to files</source>
        <translation>Als Datei ablegen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Preferred mode:</source>
        <translation>&amp;Bevorzugter Modus:</translation>
    </message>
    <message>
        <source>%1, %2 MHz</source>
        <translation>%1, %2 MHz</translation>
    </message>
    <message>
        <source>&amp;Audio:</source>
        <translation>&amp;Audio:</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>&amp;Largest size:</source>
        <translation>&amp;Max. Auflösung:</translation>
    </message>
    <message>
        <source>Result:</source>
        <translation>Ergebnis:</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Compare EDIDs</source>
        <translation>EDIDs vergleichen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>They are identical.</source>
        <translation>Sie sind identisch.</translation>
    </message>
    <message>
        <source>They offer the same, but their bytes differ.</source>
        <translation>Sie bieten dasselbe, aber ihre Bytes unterscheiden sich.</translation>
    </message>
    <message>
        <source>Several EDIDs</source>
        <translation>Mehrere EDIDs</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation>EDIDs</translation>
    </message>
    <message>
        <source>There is more than one EDID in this. Choose one.</source>
        <translation>Es ist mehr als eine EDID enthalten. Wählen Sie eine.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Nichts geht verloren.</translation>
    </message>
    <message>
        <source>Lost: %1.</source>
        <translation>Entfällt: %1.</translation>
    </message>
    <message>
        <source>Compare the two for %1 more.</source>
        <translation>Der Vergleich der beiden zeigt %1 weitere.</translation>
    </message>
    <message>
        <source>The keychain failed: %1</source>
        <translation>Fehler im Schlüsselbund: %1</translation>
    </message>
    <message>
        <source>Read Routing</source>
        <translation>Routing lesen</translation>
    </message>
    <message>
        <source>Overwrite and read</source>
        <translation>Überschreiben und lesen</translation>
    </message>
    <message>
        <source>The matrix tells its routing only when it recalls a preset. So the present routing is saved to a spare preset, which is then recalled.</source>
        <translation>Die Kreuzschiene meldet ihr Routing nur beim Abruf eines Presets. Daher wird das aktuelle Routing in einem freien Preset gespeichert und dieses dann abgerufen.</translation>
    </message>
    <message>
        <source>&amp;Spare preset:</source>
        <translation>&amp;Freies Preset:</translation>
    </message>
    <message>
        <source>That preset is overwritten. The matrix never acknowledges a save: if it misses this one, the recall switches every output, locked or not, to the old preset. Do not use this during a show.</source>
        <translation>Dieses Preset wird überschrieben. Die Kreuzschiene quittiert das Speichern nie: Verpasst sie es, schaltet der Abruf jeden Ausgang, ob gesperrt oder nicht, auf das alte Preset. Nicht während einer Show verwenden.</translation>
    </message>
    <message>
        <source>Network Address</source>
        <translation>Netzwerkadresse</translation>
    </message>
    <message>
        <source>Replace the address</source>
        <translation>Adresse ersetzen</translation>
    </message>
    <message>
        <source>Get an address by &amp;DHCP</source>
        <translation>Adresse per &amp;DHCP beziehen</translation>
    </message>
    <message>
        <source>&amp;Fixed address:</source>
        <translation>&amp;Feste Adresse:</translation>
    </message>
    <message>
        <source>This overwrites the network address of &quot;%1&quot;, which cannot be read first. A connection over the network ends until you edit the device to use the new address.</source>
        <translation>Dies überschreibt die Netzwerkadresse von „%1“, die sich vorher nicht auslesen lässt. Eine Netzwerkverbindung bleibt getrennt, bis Sie für das Gerät die neue Adresse eintragen.</translation>
    </message>
    <message>
        <source>The network setting was sent. The matrix does not acknowledge it.</source>
        <translation>Die Netzwerkeinstellung wurde gesendet. Die Kreuzschiene quittiert sie nicht.</translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation>Werksreset</translation>
    </message>
    <message>
        <source>Restore the factory settings of &quot;%1&quot;? Expect to lose its presets, its inputs&apos; EDIDs and its network address.</source>
        <translation>„%1“ auf Werkseinstellungen zurücksetzen? Presets, EDIDs der Eingänge und Netzwerkadresse gehen voraussichtlich verloren.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Every output may switch at once, locked or not.</source>
        <translation>Jeder Ausgang kann sofort umschalten, ob gesperrt oder nicht.</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>reset</translation>
    </message>
    <message>
        <source>Handover Report</source>
        <translation>Übergabeprotokoll</translation>
    </message>
    <message>
        <source>Reading every device. Nothing is changed.</source>
        <translation>Alle Geräte werden gelesen. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Das Protokoll liegt in %1.</translation>
    </message>
    <message>
        <source>Site Name and Notes</source>
        <translation>Projektname und Notizen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>N&amp;otizen:</translation>
    </message>
    <message>
        <source>Both are printed in the handover report. Keep passwords out of them.</source>
        <translation>Beides steht im Übergabeprotokoll. Tragen Sie keine Passwörter ein.</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Wall Settings</source>
        <translation>Wandeinstellungen</translation>
    </message>
    <message>
        <source>Brightness &amp;ceiling:</source>
        <translation>Helligkeits&amp;limit:</translation>
    </message>
    <message>
        <source>No control, scene or script goes above it. Setting it does not change the wall.</source>
        <translation>Kein Regler, keine Szene und kein Skript geht darüber. Das Festlegen ändert die Wand nicht.</translation>
    </message>
    <message>
        <source>&amp;Gang:</source>
        <translation>&amp;Gruppe:</translation>
    </message>
    <message>
        <source>Controllers with the same gang name share brightness, blackout, freeze and patterns.</source>
        <translation>Controller mit demselben Gruppennamen teilen Helligkeit, Blackout, Freeze und Testbilder.</translation>
    </message>
    <message>
        <source>&amp;Hot from:</source>
        <translation>&amp;Heiß ab:</translation>
    </message>
    <message>
        <source>&amp;Low voltage below:</source>
        <translation>&amp;Unterspannung unter:</translation>
    </message>
    <message>
        <source>No address is set. Give the extender&apos;s IPv4 address.</source>
        <translation>Es ist keine Adresse angegeben. Geben Sie die IPv4-Adresse des Extenders an.</translation>
    </message>
    <message>
        <source>Scripts cannot reach this program, because %1 is not a folder of this user&apos;s alone. Remove it.</source>
        <translation>Skripte erreichen dieses Programm nicht, weil %1 kein Ordner allein dieses Benutzers ist. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>A serial port from the list or typed as a path, or HOST:PORT of a network port or a serial-to-network adapter.</source>
        <translation>Ein serieller Port aus der Liste oder als Pfad, oder HOST:PORT eines Netzwerkanschlusses oder Seriell-Netzwerk-Adapters.</translation>
    </message>
    <message>
        <source>0 to %1 seconds</source>
        <translation>0 bis %1 Sekunden</translation>
    </message>
    <message>
        <source>The site has no device &quot;%1&quot;. It has: %2.</source>
        <translation>Das Projekt hat kein Gerät „%1“. Es hat: %2.</translation>
    </message>
    <message>
        <source>More than one device is called &quot;%1&quot;. Give its id: %2.</source>
        <translation>Mehrere Geräte heißen „%1“. Geben Sie die ID an: %2.</translation>
    </message>
    <message>
        <source>%1 in 4:2:0</source>
        <translation>%1 in 4:2:0</translation>
    </message>
    <message>
        <source>Left out for being above the TMDS limit of %1 MHz: %2.</source>
        <translation>Weggelassen, weil über der TMDS-Grenze von %1 MHz: %2.</translation>
    </message>
    <message>
        <source>Left out because two blocks have no place for them: %1.</source>
        <translation>Weggelassen, weil in zwei Blöcken kein Platz dafür ist: %1.</translation>
    </message>
    <message>
        <source>Left out although every display has it in some form: %1.</source>
        <translation>Weggelassen, obwohl jedes Display es in irgendeiner Form hat: %1.</translation>
    </message>
    <message>
        <source>HLG is left out because of %1.</source>
        <translation>HLG entfällt wegen %1.</translation>
    </message>
    <message>
        <source>HDR10+ is left out because of %1.</source>
        <translation>HDR10+ entfällt wegen %1.</translation>
    </message>
    <message>
        <source>Dolby Vision is left out because of %1.</source>
        <translation>Dolby Vision entfällt wegen %1.</translation>
    </message>
    <message>
        <source>Audio is left out: not every display has an HDMI block, so a source takes this EDID for DVI.</source>
        <translation>Audio entfällt: Nicht jedes Display hat einen HDMI-Block, daher hält eine Quelle diese EDID für DVI.</translation>
    </message>
    <message>
        <source>the checksum does not show that it goes on here</source>
        <translation>die Prüfsumme belegt nicht, dass sie hier weitergeht</translation>
    </message>
    <message>
        <source>it ends here with %1 bytes, which do not add up to whole blocks of 128 with their checksums</source>
        <translation>sie endet hier mit %1 Bytes, die keine ganzen Blöcke zu 128 mit ihren Prüfsummen ergeben</translation>
    </message>
    <message>
        <source>its offset shows that a row is missing or out of place</source>
        <translation>der Offset zeigt, dass eine Zeile fehlt oder falsch steht</translation>
    </message>
    <message>
        <source>it holds something that is no byte</source>
        <translation>dort steht etwas, das kein Byte ist</translation>
    </message>
    <message>
        <source>the * does not say how many rows it stands for. Dump it again with -v</source>
        <translation>das * sagt nicht, für wie viele Zeilen es steht. Geben Sie sie mit -v erneut aus</translation>
    </message>
    <message>
        <source>it is not as long as the other rows</source>
        <translation>die Zeile ist nicht so lang wie die anderen</translation>
    </message>
    <message>
        <source>The EDID in %1 cannot be read at line %2: %3.</source>
        <translation>Die EDID in %1 ist in Zeile %2 nicht lesbar: %3.</translation>
    </message>
    <message>
        <source>This EDID has no HDMI block, so a source takes it for DVI and sends no audio. Start from a standard EDID.</source>
        <translation>Diese EDID hat keinen HDMI-Block, daher hält eine Quelle sie für DVI und sendet kein Audio. Gehen Sie von einer Standard-EDID aus.</translation>
    </message>
    <message>
        <source>%1 is above this EDID&apos;s own TMDS limit of %2 MHz.</source>
        <translation>%1 liegt über der eigenen TMDS-Grenze dieser EDID von %2 MHz.</translation>
    </message>
    <message>
        <source>Lip-sync delays</source>
        <translation>Lip-Sync-Verzögerungen</translation>
    </message>
    <message>
        <source>Content types</source>
        <translation>Inhaltstypen</translation>
    </message>
    <message>
        <source>%1 audio</source>
        <translation>%1.1-Audio {1 ?}</translation>
    </message>
    <message>
        <source>HDR brightness</source>
        <translation>HDR-Helligkeit</translation>
    </message>
    <message>
        <source>%1 in DisplayID</source>
        <translation>%1 in DisplayID</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>Freitext</translation>
    </message>
    <message>
        <source>Descriptor %1</source>
        <translation>Deskriptor %1</translation>
    </message>
    <message>
        <source>%1 was copied as text, which has shifted its bytes. Copy it again as a binary file.</source>
        <translation>%1 wurde als Text kopiert, wodurch die Bytes verschoben sind. Kopieren Sie die Datei erneut binär.</translation>
    </message>
    <message>
        <source>A single preferred mode: DisplayID still prefers %1</source>
        <translation>Ein eindeutig bevorzugter Modus: DisplayID bevorzugt weiterhin %1</translation>
    </message>
    <message>
        <source>Leave it empty unless several screens are plugged in.</source>
        <translation>Nur nötig, wenn mehrere Bildschirme angeschlossen sind.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>While the PC sleeps</source>
        <translation>Im PC-Ruhezustand</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Nothing was sent, because serial adapters can look alike, and %1 may lead to another device. Plug every adapter into its usual socket, or edit the device to choose its port.</source>
        <translation>Es wurde nichts gesendet, weil serielle Adapter gleich aussehen können und %1 zu einem anderen Gerät führen kann. Stecken Sie jeden Adapter in seine übliche Buchse, oder bearbeiten Sie das Gerät, um seinen Port zu wählen.</translation>
    </message>
    <message>
        <source>The other end speaks telnet, which changes the bytes of commands and answers. Set the network adapter to raw TCP, or use its raw port.</source>
        <translation>Die Gegenstelle spricht Telnet, was die Bytes von Befehlen und Antworten verändert. Stellen Sie den Netzwerkadapter auf Raw-TCP, oder verwenden Sie seinen Raw-Port.</translation>
    </message>
    <message>
        <source>It answers in text, which Rackside does not understand: &quot;%1&quot;. Check that this is the right device and port, and which protocol it is set to.</source>
        <translation>Es antwortet mit Text, den Rackside nicht versteht: „%1“. Prüfen Sie, ob Gerät und Port stimmen und welches Protokoll eingestellt ist.</translation>
    </message>
    <message>
        <source>It answers with bytes that Rackside does not understand: %1. Check that this is the right device and port, and its baud rate.</source>
        <translation>Es antwortet mit Bytes, die Rackside nicht versteht: %1. Prüfen Sie Gerät, Port und Baudrate.</translation>
    </message>
    <message>
        <source>Red gain</source>
        <translation>Rot-Gain</translation>
    </message>
    <message>
        <source>Green gain</source>
        <translation>Grün-Gain</translation>
    </message>
    <message>
        <source>Blue gain</source>
        <translation>Blau-Gain</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>Blendzeit</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Freeze</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>The controller&apos;s IP address, or a serial port.</source>
        <translation>Die IP-Adresse des Controllers oder ein serieller Port.</translation>
    </message>
    <message>
        <source>Rackside cannot see a blackout or a freeze that was set on the controller itself.</source>
        <translation>Rackside sieht weder Blackout noch Freeze, wenn sie am Controller selbst eingeschaltet wurden.</translation>
    </message>
    <message>
        <source>Its colour profile cannot be used, so the colours may be off.</source>
        <translation>Das Farbprofil ist nicht verwendbar, daher können die Farben abweichen.</translation>
    </message>
    <message>
        <source>The file holds %1 pictures, and one is used.</source>
        <translation>Die Datei enthält %1 Bilder, verwendet wird eines.</translation>
    </message>
    <message>
        <source>The drawing&apos;s element %1 may be left out.</source>
        <translation>Das Element %1 der Zeichnung fehlt möglicherweise.</translation>
    </message>
    <message>
        <source>A linked picture is left out. Embed it in the drawing.</source>
        <translation>Ein verknüpftes Bild fehlt. Betten Sie es in die Zeichnung ein.</translation>
    </message>
    <message>
        <source>the drawing is cut short</source>
        <translation>die Zeichnung ist unvollständig</translation>
    </message>
    <message>
        <source>libheif cannot read this %1 picture (%2). Save it as JPEG</source>
        <translation>libheif kann dieses %1-Bild nicht lesen (%2). Speichern Sie es als JPEG</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <translation>der Arbeitsspeicher reicht dafür nicht</translation>
    </message>
    <message>
        <source>the limit for an animated WebP is %1 frames, and %2 megapixels in all</source>
        <translation>die Grenze für ein animiertes WebP liegt bei %1 Bildern und insgesamt %2 Megapixeln</translation>
    </message>
    <message>
        <source>The animation is not turned upright.</source>
        <translation>Die Animation wird nicht aufrecht gedreht.</translation>
    </message>
    <message>
        <source>It is CMYK without a profile, so the colours are a guess.</source>
        <translation>Das Bild ist CMYK ohne Profil, daher sind die Farben geschätzt.</translation>
    </message>
    <message>
        <source>it is CMYK with transparency. Save it as an RGB picture</source>
        <translation>das Bild ist CMYK mit Transparenz. Speichern Sie es als RGB-Bild</translation>
    </message>
    <message>
        <source>HDR and wide-gamut video need zscale</source>
        <translation>Videos in HDR oder mit erweitertem Farbraum brauchen zscale</translation>
    </message>
    <message>
        <source>This video needs %1</source>
        <translation>Dieses Video braucht %1</translation>
    </message>
    <message>
        <source>Cannot make a temporary folder: %1.</source>
        <translation>Ein temporärer Ordner kann nicht angelegt werden: %1.</translation>
    </message>
    <message>
        <source>The file is cut short or damaged, so some of the video may be missing. Copy it again.</source>
        <translation>Die Datei ist unvollständig oder beschädigt, daher kann ein Teil des Videos fehlen. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>It has only Dolby Vision, so its colours will be wrong. Export it as SDR.</source>
        <translation>Das Video hat nur Dolby Vision, daher werden die Farben falsch. Exportieren Sie es als SDR.</translation>
    </message>
    <message>
        <source>The bit rate drops to %1 Mb/s, the most that the screen is known to play.</source>
        <translation>Die Bitrate sinkt auf %1 Mb/s, das Höchste, was der Bildschirm nachweislich abspielt.</translation>
    </message>
    <message>
        <source>The screen has no HDR, so the highlights are toned down.</source>
        <translation>Der Bildschirm kann kein HDR, daher werden die Lichter abgeschwächt.</translation>
    </message>
    <message>
        <source>Sent, not confirmed</source>
        <translation>Gesendet, nicht bestätigt</translation>
    </message>
    <message>
        <source>%1 is open on the computer &quot;%2&quot;, or was when that stopped.</source>
        <translation>%1 ist auf dem Computer „%2“ geöffnet oder war es, als dieser anhielt.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>a second code starts here. Keep one code in a file.</source>
        <translation>hier beginnt ein zweiter Code. Eine Datei darf nur einen enthalten.</translation>
    </message>
    <message>
        <source>this could be a title or durations. Start a title with #, or put a colon before the durations.</source>
        <translation>dies könnte ein Titel oder Zeitwerte sein. Beginnen Sie einen Titel mit # oder setzen Sie einen Doppelpunkt vor die Zeitwerte.</translation>
    </message>
    <message>
        <source>a duration is missing, so pulses and spaces would change places.</source>
        <translation>ein Zeitwert fehlt, sodass Impulse und Pausen vertauscht würden.</translation>
    </message>
    <message>
        <source>this Flipper signal is decoded and holds no durations. Record it as a raw signal.</source>
        <translation>dieses Flipper-Signal ist decodiert und enthält keine Zeitwerte. Nehmen Sie es als Rohsignal auf.</translation>
    </message>
    <message>
        <source>the array breaks off before its }.</source>
        <translation>das Array bricht vor seiner } ab.</translation>
    </message>
    <message>
        <source>put the pulse column first.</source>
        <translation>stellen Sie die Impulsspalte nach vorn.</translation>
    </message>
    <message>
        <source>take out the column of row numbers.</source>
        <translation>entfernen Sie die Spalte mit den Zeilennummern.</translation>
    </message>
    <message>
        <source>the array declares %1 durations and holds %2.</source>
        <translation>das Array gibt %1 Zeitwerte an und enthält %2.</translation>
    </message>
    <message>
        <source>The unit&apos;s IPv4 address.</source>
        <translation>Die IPv4-Adresse des Geräts.</translation>
    </message>
    <message>
        <source>A SKU colour is up to 32 plain characters, such as 0x1234.</source>
        <translation>Eine SKU-Farbe besteht aus bis zu 32 einfachen Zeichen, etwa 0x1234.</translation>
    </message>
    <message>
        <source>%1 is not a whole and undamaged ZIP archive, so it is not the vendor&apos;s firmware.</source>
        <translation>%1 ist kein vollständiges, unbeschädigtes ZIP-Archiv und daher nicht die Firmware des Herstellers.</translation>
    </message>
    <message>
        <source>%1 holds a document, a program or other files, and no firmware. Choose the vendor&apos;s update.zip.</source>
        <translation>%1 enthält ein Dokument, ein Programm oder andere Dateien, aber keine Firmware. Wählen Sie die update.zip des Herstellers.</translation>
    </message>
    <message>
        <source>Several screens have the serial number %1. Unplug all but one.</source>
        <translation>Mehrere Bildschirme haben die Seriennummer %1. Ziehen Sie alle bis auf einen ab.</translation>
    </message>
    <message>
        <source>The screen is in bootloader mode, and may be updating itself. Keep it powered and wait. If it is still so after half an hour, finish its update in MasterCTRL.</source>
        <translation>Der Bildschirm ist im Bootloader-Modus und aktualisiert sich vielleicht gerade. Lassen Sie ihn eingeschaltet und warten Sie. Ist das nach einer halben Stunde noch so, schließen Sie das Update in MasterCTRL ab.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ADBUS state. Give a number from 0 to 255.</source>
        <translation>„%1“ ist kein ADBUS-Zustand. Geben Sie eine Zahl von 0 bis 255 an.</translation>
    </message>
    <message>
        <source>A sender in another subnet may not be heard at all. Give %1 a free address in its subnet, such as 192.168.168.200/24 for one that is as it left the factory.</source>
        <translation>Ein Sender in einem anderen Subnetz ist unter Umständen gar nicht zu hören. Geben Sie %1 eine freie Adresse in seinem Subnetz, bei Werkseinstellung etwa 192.168.168.200/24.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppenname</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Sent as</source>
        <translation>Gesendet als</translation>
    </message>
    <message>
        <source>Sent to</source>
        <translation>Gesendet an</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Remote</source>
        <translation>Fernbedienung</translation>
    </message>
    <message>
        <source>Macrovision</source>
        <translation>Macrovision</translation>
    </message>
    <message>
        <source>Audio rate code</source>
        <translation>Audioraten-Code</translation>
    </message>
    <message>
        <source>AVI byte 2</source>
        <translation>AVI-Byte 2</translation>
    </message>
    <message>
        <source>Missing on port %1: cabinet %2.</source>
        <translation>An Port %1 fehlt Cabinet %2.</translation>
    </message>
    <message>
        <source>Check the power of cabinet %1, and the data cable into it.</source>
        <translation>Prüfen Sie den Strom von Cabinet %1 und das Datenkabel dorthin.</translation>
    </message>
    <message>
        <source>Hot on port %1: cabinet %2.</source>
        <translation>Heiß an Port %1: Cabinet %2.</translation>
    </message>
    <message>
        <source>Check its fans and vents, or lower the brightness.</source>
        <translation>Prüfen Sie Lüfter und Lüftungsschlitze oder senken Sie die Helligkeit.</translation>
    </message>
    <message>
        <source>Low on voltage on port %1: cabinet %2.</source>
        <translation>Zu niedrige Spannung an Port %1: Cabinet %2.</translation>
    </message>
    <message>
        <source>Check its power supply and the connectors.</source>
        <translation>Prüfen Sie Netzteil und Stecker.</translation>
    </message>
    <message>
        <source>No signal on the chosen input, %1.</source>
        <translation>Kein Signal am gewählten Eingang %1.</translation>
    </message>
    <message>
        <source>Check the source and its cable, or choose another input.</source>
        <translation>Prüfen Sie die Quelle und ihr Kabel oder wählen Sie einen anderen Eingang.</translation>
    </message>
    <message>
        <source>The body must be JSON such as {&quot;value&quot;: true}.</source>
        <translation>Der Inhalt muss JSON sein, etwa {&quot;value&quot;: true}.</translation>
    </message>
    <message>
        <source>The value must be true or false.</source>
        <translation>Der Wert muss true oder false sein.</translation>
    </message>
    <message>
        <source>The site has no scene &quot;%1&quot;.</source>
        <translation>Das Projekt hat keine Szene „%1“.</translation>
    </message>
    <message>
        <source>There is no such route, or not for this method.</source>
        <translation>Diesen Pfad gibt es nicht, oder nicht für diese Methode.</translation>
    </message>
    <message>
        <source>It has no picture.</source>
        <translation>Es hat kein Bild.</translation>
    </message>
    <message>
        <source>Not connected. Connect it first.</source>
        <translation>Nicht verbunden. Verbinden Sie das Gerät zuerst.</translation>
    </message>
    <message>
        <source>That is not OSC, or more than %1 messages.</source>
        <translation>Das ist kein OSC, oder es sind mehr als %1 Nachrichten.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Nothing is wrong.</source>
        <translation>Alles in Ordnung.</translation>
    </message>
    <message>
        <source>This site has no scenes.</source>
        <translation>Dieses Projekt hat keine Szenen.</translation>
    </message>
    <message>
        <source>Every step was confirmed.</source>
        <translation>Jeder Schritt wurde bestätigt.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>No connection to the panel. Nothing that you press is sent.</source>
        <translation>Keine Verbindung zum Panel. Was Sie drücken, wird nicht gesendet.</translation>
    </message>
    <message>
        <source>The panel did not answer. Check what was changed.</source>
        <translation>Das Panel hat nicht geantwortet. Prüfen Sie, was geändert wurde.</translation>
    </message>
    <message>
        <source>This phone is not paired. Scan the code under Remote Control in the panel.</source>
        <translation>Dieses Telefon ist nicht gekoppelt. Scannen Sie den Code unter Fernsteuerung im Panel.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IPv4 address with a port, such as 127.0.0.1:9000.</source>
        <translation>„%1“ ist keine IPv4-Adresse mit Port wie 127.0.0.1:9000.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address, or a range such as 192.168.1.0/24.</source>
        <translation>„%1“ ist weder eine Adresse noch ein Bereich wie 192.168.1.0/24.</translation>
    </message>
    <message>
        <source>--osc-feedback needs --osc.</source>
        <translation>--osc-feedback braucht --osc.</translation>
    </message>
    <message>
        <source>%1 holds no token: that is one line of at least 22 letters and digits. Remove the file, and one is made.</source>
        <translation>%1 enthält kein Token: Das ist eine Zeile aus mindestens 22 Buchstaben und Ziffern. Entfernen Sie die Datei, dann wird eines erzeugt.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Last entry</source>
        <translation>Letzter Eintrag</translation>
    </message>
    <message>
        <source>What this computer has recorded since %1.</source>
        <translation>Was dieser Computer seit %1 aufgezeichnet hat.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>No signal at the sender.</source>
        <translation>Kein Signal am Sender.</translation>
    </message>
    <message>
        <source>Frames are being lost.</source>
        <translation>Bilder gehen verloren.</translation>
    </message>
    <message>
        <source>No picture arrives.</source>
        <translation>Es kommt kein Bild an.</translation>
    </message>
    <message>
        <source>The EDID of %1 is only partly written.</source>
        <translation>Die EDID von %1 ist nur teilweise geschrieben.</translation>
    </message>
    <message>
        <source>Its source may show no picture. Press Finish in the EDID workbench.</source>
        <translation>Seine Quelle zeigt womöglich kein Bild. Drücken Sie in der EDID-Werkbank auf Fortsetzen.</translation>
    </message>
    <message>
        <source>The journal was damaged, and a new one was begun. The old one is %1.</source>
        <translation>Das Journal war beschädigt, und ein neues wurde begonnen. Das alte ist %1.</translation>
    </message>
    <message>
        <source>The journal cannot be written: %1. Check the room and the rights at %2.</source>
        <translation>Das Journal lässt sich nicht schreiben: %1. Prüfen Sie Platz und Rechte unter %2.</translation>
    </message>
    <message>
        <source>it is from a newer Rackside</source>
        <translation>es stammt von einem neueren Rackside</translation>
    </message>
    <message>
        <source>The journal cannot be read: %1.</source>
        <translation>Das Journal lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The archive could not be made.</source>
        <translation>Das Archiv ließ sich nicht erstellen.</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>Verlauf von %1</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Cabinet</translation>
    </message>
    <message>
        <source>The wall&apos;s worst</source>
        <translation>Schlechtester Wert der Wand</translation>
    </message>
    <message>
        <source>Port %1, cabinet %2</source>
        <translation>Port %1, Cabinet %2</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Letzte Woche</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Letzte 30 Tage</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>A card has 1 to 16384 pixels a side, and at most 8192x8192 in all.</source>
        <translation>Ein Testbild hat 1 bis 16384 Pixel je Seite und insgesamt höchstens 8192x8192.</translation>
    </message>
    <message>
        <source>Grid and circles</source>
        <translation>Gitter und Kreise</translation>
    </message>
    <message>
        <source>Colour bars</source>
        <translation>Farbbalken</translation>
    </message>
    <message>
        <source>Grey steps</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>One-pixel chequer</source>
        <translation>Ein-Pixel-Schachbrett</translation>
    </message>
    <message>
        <source>Moving bar</source>
        <translation>Laufbalken</translation>
    </message>
    <message>
        <source>A size is written like 1920x1080, not &quot;%1&quot;.</source>
        <translation>Eine Größe wird wie 1920x1080 geschrieben, nicht „%1“.</translation>
    </message>
    <message>
        <source>There is not enough memory for this card.</source>
        <translation>Für dieses Testbild reicht der Speicher nicht.</translation>
    </message>
    <message>
        <source>Video timing</source>
        <translation>Video-Timing</translation>
    </message>
    <message>
        <source>A timing is front porch, sync and back porch across, then down, then if wanted both polarities: 48 32 80 3 5 23 + -.</source>
        <translation>Ein Timing besteht aus Front Porch, Sync und Back Porch horizontal, dann vertikal, dann auf Wunsch beiden Polaritäten: 48 32 80 3 5 23 + -.</translation>
    </message>
    <message>
        <source>Number %1 of the timing must be from 1 to %2.</source>
        <translation>Zahl %1 des Timings muss zwischen 1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Width and height must be from %1 to %2 pixels.</source>
        <translation>Breite und Höhe müssen zwischen %1 und %2 Pixeln liegen.</translation>
    </message>
    <message>
        <source>The rate must be from %1 to %2 Hz.</source>
        <translation>Die Bildrate muss zwischen %1 und %2 Hz liegen.</translation>
    </message>
    <message>
        <source>%1 needs %2 MHz</source>
        <translation>%1 braucht %2 MHz</translation>
    </message>
    <message>
        <source>%1, and HDMI 2.0 ends at 600 MHz. Lower the rate, or split the picture over two inputs.</source>
        <translation>%1, und HDMI 2.0 endet bei 600 MHz. Senken Sie die Bildrate, oder verteilen Sie das Bild auf zwei Eingänge.</translation>
    </message>
    <message>
        <source>%1, and HDMI starts at 25 MHz. Lengthen the porches.</source>
        <translation>%1, und HDMI beginnt bei 25 MHz. Verlängern Sie die Porches.</translation>
    </message>
    <message>
        <source>%1 has a line rate of %2 kHz, and an EDID for HDMI ends at 255 kHz. Lower the rate.</source>
        <translation>%1 hat eine Zeilenfrequenz von %2 kHz, und eine EDID für HDMI endet bei 255 kHz. Senken Sie die Bildrate.</translation>
    </message>
    <message>
        <source>%1 runs at %2 MHz, and needs %3 or later all the way.</source>
        <translation>%1 läuft mit %2 MHz und braucht durchgehend %3 oder neuer.</translation>
    </message>
    <message>
        <source>Single-link DVI carries its picture too.</source>
        <translation>Auch Single-Link-DVI überträgt das Bild.</translation>
    </message>
    <message>
        <source>Its blanking is lengthened, since HDMI starts at 25 MHz.</source>
        <translation>Die Austastung ist verlängert, da HDMI bei 25 MHz beginnt.</translation>
    </message>
    <message>
        <source>Some sources take only widths that are a multiple of 8.</source>
        <translation>Manche Quellen nehmen nur Breiten an, die ein Vielfaches von 8 sind.</translation>
    </message>
    <message>
        <source>A side above 4095 pixels fits only an extension. A source that does not read that sends %1.</source>
        <translation>Eine Seite über 4095 Pixel passt nur in eine Erweiterung. Eine Quelle, die diese nicht liest, sendet %1.</translation>
    </message>
    <message>
        <source>Without audio, more sources read it.</source>
        <translation>Ohne Audio lesen sie mehr Quellen.</translation>
    </message>
    <message>
        <source>A mode is written like 3456x1152@59.94, not &quot;%1&quot;.</source>
        <translation>Ein Modus wird wie 3456x1152@59.94 geschrieben, nicht „%1“.</translation>
    </message>
    <message>
        <source>Custom EDID</source>
        <translation>Eigene EDID</translation>
    </message>
    <message>
        <source>&amp;Size and rate:</source>
        <translation>&amp;Größe und Bildrate:</translation>
    </message>
    <message>
        <source>&amp;Timing:</source>
        <translation>&amp;Timing:</translation>
    </message>
    <message>
        <source>CVT reduced blanking</source>
        <translation>CVT mit reduzierter Austastung</translation>
    </message>
    <message>
        <source>Its size</source>
        <translation>Die Größe</translation>
    </message>
    <message>
        <source>Receiving card %1</source>
        <translation>Empfangskarte %1</translation>
    </message>
    <message>
        <source>Bit errors: %1</source>
        <translation>Bitfehler: %1</translation>
    </message>
    <message>
        <source>The wall has %1 × %2 pixels.</source>
        <translation>Die Wand hat %1 × %2 Pixel.</translation>
    </message>
    <message>
        <source>Port %1 is working as backup.</source>
        <translation>Port %1 arbeitet als Backup.</translation>
    </message>
    <message>
        <source>Seen from the front.</source>
        <translation>Von vorn gesehen.</translation>
    </message>
    <message>
        <source>A pixel map has 64 megapixels at most.</source>
        <translation>Eine Pixelmap hat höchstens 64 Megapixel.</translation>
    </message>
    <message>
        <source>Set the source to the wall&apos;s size, or larger.</source>
        <translation>Stellen Sie die Quelle auf die Größe der Wand oder größer.</translation>
    </message>
    <message>
        <source>The stored layout is damaged. Save it to the controller again in NovaLCT.</source>
        <translation>Das gespeicherte Layout ist beschädigt. Speichern Sie es in NovaLCT erneut im Controller.</translation>
    </message>
    <message>
        <source>The stored layout does not list its cabinets. Save it as a standard or complex screen in NovaLCT.</source>
        <translation>Das gespeicherte Layout führt seine Cabinets nicht auf. Speichern Sie es in NovaLCT als Standard Screen oder Complex Screen.</translation>
    </message>
    <message>
        <source>The input has %1 × %2 pixels, and the wall needs %3 × %4.</source>
        <translation>Der Eingang hat %1 × %2 Pixel, die Wand braucht %3 × %4.</translation>
    </message>
    <message>
        <source>The stored layout may be out of date. Cabinets that answer and are not in it: %1. In it and not found: %2.</source>
        <translation>Das gespeicherte Layout ist womöglich veraltet. Cabinets, die antworten und darin fehlen: %1. Darin aufgeführt und nicht gefunden: %2.</translation>
    </message>
    <message>
        <source>The device has no layout.</source>
        <translation>Das Gerät hat kein Layout.</translation>
    </message>
    <message>
        <source>Its layout has no such part.</source>
        <translation>Sein Layout hat keinen solchen Teil.</translation>
    </message>
    <message>
        <source>Choose a cabinet</source>
        <translation>Cabinet wählen</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Orten</translation>
    </message>
    <message>
        <source>on Debian: sudo apt install %1</source>
        <translation>unter Debian: sudo apt install %1</translation>
    </message>
    <message>
        <source>with Homebrew: brew install %1</source>
        <translation>mit Homebrew: brew install %1</translation>
    </message>
    <message>
        <source>winget install %1, then start Rackside again</source>
        <translation>winget install %1, danach Rackside neu starten</translation>
    </message>
    <message>
        <source>put a full build of %1 beside rackside.exe</source>
        <translation>eine vollständige %1 neben rackside.exe legen</translation>
    </message>
    <message>
        <source>Add your user to the group &quot;%1&quot; and log in again.</source>
        <translation>Fügen Sie Ihren Benutzer der Gruppe „%1“ hinzu und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>Ask this computer&apos;s administrator to allow it.</source>
        <translation>Bitten Sie den Administrator dieses Computers, es zu erlauben.</translation>
    </message>
    <message>
        <source>Install the udev rule 70-rackside.rules in /etc/udev/rules.d, then restart or plug the screen in again.</source>
        <translation>Installieren Sie die udev-Regel 70-rackside.rules in /etc/udev/rules.d und starten Sie dann neu oder stecken Sie den Bildschirm neu ein.</translation>
    </message>
    <message>
        <source>Run this once and start again: sudo setcap cap_net_raw+ep %1</source>
        <translation>Führen Sie einmal Folgendes aus und starten Sie neu: sudo setcap cap_net_raw+ep %1</translation>
    </message>
    <message>
        <source>Your user needs access to /dev/bpf*.</source>
        <translation>Ihr Benutzer braucht Zugriff auf /dev/bpf*.</translation>
    </message>
    <message>
        <source>Scripts cannot reach this program: %1</source>
        <translation>Skripte können dieses Programm nicht erreichen: %1</translation>
    </message>
    <message>
        <source>an SVG drawing with the element %1 needs the program rsvg-convert. Install it (%2), or save the drawing as PNG</source>
        <translation>eine SVG-Zeichnung mit dem Element %1 braucht das Programm rsvg-convert. Installieren Sie es (%2) oder speichern Sie die Zeichnung als PNG</translation>
    </message>
    <message>
        <source>this libheif has no decoder for %1. Install its plug-in (%2), or save the picture as JPEG</source>
        <translation>diese libheif hat keinen Decoder für %1. Installieren Sie das Plug-in (%2) oder speichern Sie das Bild als JPEG</translation>
    </message>
    <message>
        <source>%1 pictures need the library libheif. Install it (%2), or save the picture as JPEG</source>
        <translation>%1-Bilder brauchen die Bibliothek libheif. Installieren Sie sie (%2) oder speichern Sie das Bild als JPEG</translation>
    </message>
    <message>
        <source>Video needs the program %1, which was not found. Install ffmpeg (%2), or choose it with Edit &gt; Locate ffmpeg. Pictures work without it.</source>
        <translation>Für Videos wird das Programm %1 benötigt, das nicht gefunden wurde. Installieren Sie ffmpeg (%2) oder wählen Sie es mit „Bearbeiten &gt; ffmpeg auswählen“. Bilder funktionieren auch ohne.</translation>
    </message>
    <message>
        <source>%1, which this ffmpeg lacks. Install a full build of ffmpeg (%2), or choose one with Edit &gt; Locate ffmpeg.</source>
        <translation>%1, was diesem ffmpeg fehlt. Installieren Sie ein vollständiges ffmpeg (%2) oder wählen Sie eines mit „Bearbeiten &gt; ffmpeg auswählen“.</translation>
    </message>
    <message>
        <source>There is no program %1 in %2. Choose an ffmpeg that has its ffprobe beside it.</source>
        <translation>In %2 gibt es kein Programm %1. Wählen Sie ein ffmpeg, neben dem sein ffprobe liegt.</translation>
    </message>
    <message>
        <source>Capture is not permitted.</source>
        <translation>Der Mitschnitt ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>Cabinets: %1</source>
        <translation>Cabinets: %1</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>Cabinets</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>Cabinet %1: %2</source>
        <translation>Cabinet %1: %2</translation>
    </message>
    <message>
        <source>No cabinet answered.</source>
        <translation>Kein Cabinet hat geantwortet.</translation>
    </message>
    <message>
        <source>Not confirmed: the cabinets could not be read.</source>
        <translation>Nicht bestätigt: Die Cabinets konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Part of the gang &quot;%1&quot;.</source>
        <translation>Teil der Gruppe „%1“.</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Nicht erkannt</translation>
    </message>
    <message>
        <source>No EDID was read</source>
        <translation>Keine EDID gelesen</translation>
    </message>
    <message>
        <source>Routing: %1</source>
        <translation>Routing: %1</translation>
    </message>
    <message>
        <source>The matrix cannot be asked for its routing, so only routes that it has reported since it was connected are confirmed.</source>
        <translation>Das Routing der Kreuzschiene lässt sich nicht abfragen. Bestätigt sind daher nur Schaltungen, die sie seit dem Verbinden gemeldet hat.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Display&apos;s EDID</source>
        <translation>EDID des Displays</translation>
    </message>
    <message>
        <source>Locked in Rackside</source>
        <translation>In Rackside gesperrt</translation>
    </message>
    <message>
        <source>It was unplugged or went to sleep. Check its USB cable.</source>
        <translation>Das Gerät wurde abgezogen oder ist im Ruhezustand. Prüfen Sie das USB-Kabel.</translation>
    </message>
    <message>
        <source>Another device of this site is using it. Remove one of the two.</source>
        <translation>Ein anderes Gerät dieses Projekts nutzt diesen Anschluss. Entfernen Sie eines der beiden.</translation>
    </message>
    <message>
        <source>%1 was unplugged. Plug it in again.</source>
        <translation>%1 wurde abgezogen. Schließen Sie den Adapter wieder an.</translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, or edit the device to use another port.</source>
        <translation>Es gibt keinen seriellen Port %1. Schließen Sie den Adapter an oder stellen Sie für das Gerät einen anderen Port ein.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2. Check the port&apos;s name.</source>
        <translation>%1 lässt sich nicht als serieller Port öffnen: %2. Prüfen Sie den Portnamen.</translation>
    </message>
    <message>
        <source>A program that has ended left a lock on %1, which you may not remove. Delete %2 as an administrator.</source>
        <translation>Ein beendetes Programm hat auf %1 eine Sperre hinterlassen, die Sie nicht entfernen dürfen. Löschen Sie %2 als Administrator.</translation>
    </message>
    <message>
        <source>%1 is in use by another device of this site. Disconnect that one, or edit this one to use another port.</source>
        <translation>%1 wird von einem anderen Gerät dieses Projekts verwendet. Trennen Sie jenes, oder wählen Sie für dieses einen anderen Port.</translation>
    </message>
    <message>
        <source>%1 is held by Rackside. Name its site with --site, and the command goes through it. Or disconnect the device there.</source>
        <translation>%1 ist von Rackside belegt. Nennen Sie dessen Projekt mit --site, dann läuft der Befehl darüber. Oder trennen Sie das Gerät dort.</translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program.</source>
        <translation>%1 wird von einem anderen Programm verwendet. Schließen Sie dieses Programm.</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the address and the port, and that the device has finished starting.</source>
        <translation>%1 hat die Verbindung abgelehnt. Prüfen Sie Adresse und Port und ob das Gerät fertig gestartet ist.</translation>
    </message>
    <message>
        <source>There is no host called %1. Check the spelling.</source>
        <translation>Es gibt keinen Host namens %1. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>%1 closed the connection. Check that no other program is using it.</source>
        <translation>%1 hat die Verbindung beendet. Prüfen Sie, dass kein anderes Programm das Gerät verwendet.</translation>
    </message>
    <message>
        <source>the video is cut short, and lacks its index. Copy it again</source>
        <translation>das Video ist unvollständig, und sein Index fehlt. Kopieren Sie es erneut</translation>
    </message>
    <message>
        <source>it is neither a picture nor a video, or it is damaged</source>
        <translation>Die Datei ist weder Bild noch Video oder ist beschädigt</translation>
    </message>
    <message>
        <source>the limit for a video is %1 pixels a side</source>
        <translation>Für Videos sind höchstens %1 Pixel je Seite zulässig</translation>
    </message>
    <message>
        <source>the video is cut short before its first frame</source>
        <translation>das Video bricht vor seinem ersten Bild ab</translation>
    </message>
    <message>
        <source>it has no picture at that time</source>
        <translation>Zu diesem Zeitpunkt gibt es kein Bild</translation>
    </message>
    <message>
        <source>The video has no picture in that span.</source>
        <translation>Das Video hat in diesem Abschnitt kein Bild.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length of up to a day, such as 90, 5:00 or 1:30:00.</source>
        <translation>„%1“ ist keine Dauer von bis zu einem Tag wie 90, 5:00 oder 1:30:00.</translation>
    </message>
    <message>
        <source>Cannot open a pseudo-terminal.</source>
        <translation>Ein Pseudoterminal kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The vendor does not define how to use this message, so it is not sent.</source>
        <translation>Der Hersteller legt die Verwendung dieser Nachricht nicht fest, daher wird sie nicht gesendet.</translation>
    </message>
    <message>
        <source>Cannot join group %1 on %2: %3. Choose a wired adapter.</source>
        <translation>Beitritt zur Gruppe %1 an %2 nicht möglich: %3. Wählen Sie einen kabelgebundenen Adapter.</translation>
    </message>
    <message>
        <source>Changes to the site are not being saved.</source>
        <translation>Änderungen am Projekt werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>It has no setting &quot;%1&quot;. It has: %2.</source>
        <translation>Es hat keine Einstellung „%1“. Es hat: %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%1 cannot be %2. Give %3.</source>
        <translation>%1 kann nicht %2 sein. Geben Sie %3 an.</translation>
    </message>
    <message>
        <source>%1 goes only with %2, in a scene.</source>
        <translation>%1 geht nur zusammen mit %2, in einer Szene.</translation>
    </message>
    <message>
        <source>The panel is locked, so nothing was changed.</source>
        <translation>Das Panel ist gesperrt, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>That cue arrived too late, and was not carried out.</source>
        <translation>Dieser Befehl kam zu spät an und wurde nicht ausgeführt.</translation>
    </message>
    <message>
        <source>Nothing was changed, because %1 is locked. Unlock it first.</source>
        <translation>Nichts wurde geändert, weil %1 gesperrt ist. Entsperren Sie es zuerst.</translation>
    </message>
    <message>
        <source>HAF700II, firmware %1</source>
        <translation>HAF700II, Firmware %1</translation>
    </message>
    <message>
        <source>Another program is using the screen. Close MasterCTRL and its service.</source>
        <translation>Ein anderes Programm verwendet den Bildschirm. Beenden Sie MasterCTRL und seinen Dienst.</translation>
    </message>
    <message>
        <source>A screen needs about ten seconds after power-on. If it stays silent, plug its USB cable in again.</source>
        <translation>Ein Bildschirm braucht nach dem Einschalten etwa zehn Sekunden. Bleibt er stumm, stecken Sie sein USB-Kabel neu ein.</translation>
    </message>
    <message>
        <source>The screen refused the data (status %1). Try again, or try a smaller file.</source>
        <translation>Der Bildschirm hat die Daten abgelehnt (Status %1). Versuchen Sie es erneut oder mit einer kleineren Datei.</translation>
    </message>
    <message>
        <source>The screen refused &quot;%1&quot; with status %2. Try again.</source>
        <translation>Der Bildschirm hat „%1“ mit Status %2 abgelehnt. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Its status was not understood. Export the traffic log and report it.</source>
        <translation>Der Status war nicht auswertbar. Exportieren Sie den Datenverkehr und melden Sie den Fehler.</translation>
    </message>
    <message>
        <source>An upload is under way. Wait for it, or cancel it.</source>
        <translation>Ein Upload läuft. Warten Sie ihn ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>The screen does not report this setting.</source>
        <translation>Der Bildschirm meldet diese Einstellung nicht.</translation>
    </message>
    <message>
        <source>The screen did not take the setting. Try again.</source>
        <translation>Der Bildschirm hat die Einstellung nicht übernommen. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The screen does not report its slots.</source>
        <translation>Der Bildschirm meldet seine Slots nicht.</translation>
    </message>
    <message>
        <source>The screen took the file but still shows the slot as empty. Try again, or try a smaller file.</source>
        <translation>Der Bildschirm hat die Datei angenommen, meldet den Slot aber weiter als leer. Versuchen Sie es erneut oder mit einer kleineren Datei.</translation>
    </message>
    <message>
        <source>The screen did not empty the slot. Try again.</source>
        <translation>Der Bildschirm hat den Slot nicht geleert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This screen has no slot %1. Its last is slot %2.</source>
        <translation>Dieser Bildschirm hat keinen Slot %1. Sein letzter ist Slot %2.</translation>
    </message>
    <message>
        <source>The screen takes files of up to %1, and no empty ones.</source>
        <translation>Der Bildschirm nimmt Dateien bis %1 an, aber keine leeren.</translation>
    </message>
    <message>
        <source>The slot&apos;s old file was deleted to make room.</source>
        <translation>Die alte Datei des Slots wurde gelöscht, um Platz zu schaffen.</translation>
    </message>
    <message>
        <source>The screen may be updating itself: keep it powered and wait.</source>
        <translation>Der Bildschirm aktualisiert sich vielleicht gerade: Lassen Sie ihn eingeschaltet und warten Sie.</translation>
    </message>
    <message>
        <source>Its keep-alive timeout was raised for the upload; set it back to %1 s.</source>
        <translation>Das Keep-alive-Timeout wurde für den Upload erhöht; stellen Sie es auf %1 s zurück.</translation>
    </message>
    <message>
        <source>The slot was never seen empty, so it may still hold its old file.</source>
        <translation>Der Slot war nie als leer zu sehen und enthält daher vielleicht noch die alte Datei.</translation>
    </message>
    <message>
        <source>The screen would not take the file. Delete a slot to make room.</source>
        <translation>Der Bildschirm hat die Datei nicht angenommen. Löschen Sie einen Slot, um Platz zu schaffen.</translation>
    </message>
    <message>
        <source>The screen did not acknowledge the data.</source>
        <translation>Der Bildschirm hat die Daten nicht bestätigt.</translation>
    </message>
    <message>
        <source>The screen did not store the file. Delete a slot to make room.</source>
        <translation>Der Bildschirm hat die Datei nicht gespeichert. Löschen Sie einen Slot, um Platz zu schaffen.</translation>
    </message>
    <message>
        <source>The file is stored.</source>
        <translation>Die Datei ist gespeichert.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1 MB/s</source>
        <translation>%1 MB/s</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>noch %1 s</translation>
    </message>
    <message>
        <source>The boot video must be a video or an animated GIF.</source>
        <translation>Das Startvideo muss ein Video oder ein animiertes GIF sein.</translation>
    </message>
    <message>
        <source>The overlay must be a picture, best one with transparency.</source>
        <translation>Das Overlay muss ein Bild sein, am besten mit Transparenz.</translation>
    </message>
    <message>
        <source>An upload is under way</source>
        <translation>Ein Upload läuft</translation>
    </message>
    <message>
        <source>This screen says that it cannot show that.</source>
        <translation>Dieser Bildschirm meldet, dass er das nicht anzeigen kann.</translation>
    </message>
    <message>
        <source>A newer order has taken over.</source>
        <translation>Ein neuerer Befehl hat übernommen.</translation>
    </message>
    <message>
        <source>Sent, but cannot be confirmed. %1</source>
        <translation>Gesendet, aber nicht zu bestätigen. %1</translation>
    </message>
    <message>
        <source>Disconnected.</source>
        <translation>Getrennt.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Stördaten</translation>
    </message>
    <message>
        <source>No answer. %1</source>
        <translation>Keine Antwort. %1</translation>
    </message>
    <message>
        <source>Too many commands are waiting. Let them finish first.</source>
        <translation>Zu viele Befehle warten. Lassen Sie diese erst durchlaufen.</translation>
    </message>
    <message>
        <source>No layout is stored. Save it to the controller in NovaLCT.</source>
        <translation>Es ist kein Layout gespeichert. Speichern Sie es in NovaLCT im Controller.</translation>
    </message>
    <message>
        <source>Check the controller&apos;s power, cable and address, and close NovaLCT and SmartLCT.</source>
        <translation>Prüfen Sie Strom, Kabel und Adresse des Controllers und schließen Sie NovaLCT und SmartLCT.</translation>
    </message>
    <message>
        <source>Another program keeps taking the controller, which serves one at a time, so Rackside has given way. The background service of NovaLCT or SmartLCT (&quot;Mars&quot;) stays on after their window closes. Stop it on every computer, then connect.</source>
        <translation>Ein anderes Programm übernimmt immer wieder den Controller, der nur eines zugleich bedient; Rackside hat daher nachgegeben. Der Hintergrunddienst von NovaLCT oder SmartLCT („Mars“) läuft weiter, wenn deren Fenster geschlossen ist. Beenden Sie ihn auf jedem Computer und verbinden Sie dann.</translation>
    </message>
    <message>
        <source>The controller is there, but does not answer this request.</source>
        <translation>Der Controller ist erreichbar, beantwortet diese Anfrage aber nicht.</translation>
    </message>
    <message>
        <source>Rackside does not write to this register.</source>
        <translation>Rackside schreibt nicht in dieses Register.</translation>
    </message>
    <message>
        <source>No cabinet answered. Check the cabinets&apos; power and data cables.</source>
        <translation>Kein Cabinet hat geantwortet. Prüfen Sie die Strom- und Datenkabel der Cabinets.</translation>
    </message>
    <message>
        <source>The command arrived damaged. Check the cable and try again.</source>
        <translation>Der Befehl kam beschädigt an. Prüfen Sie das Kabel und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>A cabinet&apos;s answer arrived damaged. Check the cabinets&apos; data cables.</source>
        <translation>Die Antwort eines Cabinets kam beschädigt an. Prüfen Sie die Datenkabel der Cabinets.</translation>
    </message>
    <message>
        <source>This controller does not know the command.</source>
        <translation>Dieser Controller kennt den Befehl nicht.</translation>
    </message>
    <message>
        <source>The controller refused the command with status %1.</source>
        <translation>Der Controller hat den Befehl mit Status %1 abgelehnt.</translation>
    </message>
    <message>
        <source>The inputs of this controller (%1) are not known. Switch it at its front panel.</source>
        <translation>Die Eingänge dieses Controllers (%1) sind nicht bekannt. Schalten Sie ihn an der Frontplatte um.</translation>
    </message>
    <message>
        <source>The input did not change to %1. Check that the controller is not set to choose its input automatically.</source>
        <translation>Der Eingang hat nicht auf %1 gewechselt. Prüfen Sie, dass am Controller die automatische Eingangswahl aus ist.</translation>
    </message>
    <message>
        <source>The cabinets did not take the brightness. Check that no light sensor or other program is setting it.</source>
        <translation>Die Cabinets haben die Helligkeit nicht übernommen. Prüfen Sie, dass kein Lichtsensor und kein anderes Programm sie regelt.</translation>
    </message>
    <message>
        <source>The cabinets did not take the gains. Check that no other program is setting them.</source>
        <translation>Die Cabinets haben die Gain-Werte nicht übernommen. Prüfen Sie, dass kein anderes Programm sie setzt.</translation>
    </message>
    <message>
        <source>The cabinets did not follow the blackout command. Try it again.</source>
        <translation>Die Cabinets haben den Blackout-Befehl nicht ausgeführt. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The cabinets did not follow the freeze command. Try it again.</source>
        <translation>Die Cabinets haben den Freeze-Befehl nicht ausgeführt. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The cabinets did not take the test pattern. Try it again.</source>
        <translation>Die Cabinets haben das Testbild nicht übernommen. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The other gains cannot be read. Give all three.</source>
        <translation>Die anderen Farbanteile lassen sich nicht lesen. Geben Sie alle drei an.</translation>
    </message>
    <message>
        <source>This model does not report its input.</source>
        <translation>Dieses Modell meldet seinen Eingang nicht.</translation>
    </message>
    <message>
        <source>The cabinets do not tell whether a test pattern is on.</source>
        <translation>Die Cabinets melden nicht, ob ein Testbild läuft.</translation>
    </message>
    <message>
        <source>That is not an HTTP request.</source>
        <translation>Das ist keine HTTP-Anfrage.</translation>
    </message>
    <message>
        <source>The request is too large.</source>
        <translation>Die Anfrage ist zu groß.</translation>
    </message>
    <message>
        <source>The request comes from another site, or names another computer.</source>
        <translation>Die Anfrage kommt von einer anderen Website oder nennt einen anderen Computer.</translation>
    </message>
    <message>
        <source>The token is missing or wrong.</source>
        <translation>Das Token fehlt oder ist falsch.</translation>
    </message>
    <message>
        <source>Remote control is on</source>
        <translation>Die Fernsteuerung ist eingeschaltet</translation>
    </message>
    <message>
        <source>Only a level has a fader.</source>
        <translation>Nur ein Pegel hat einen Fader.</translation>
    </message>
    <message>
        <source>A fader goes from 0.0 to 1.0.</source>
        <translation>Ein Fader reicht von 0.0 bis 1.0.</translation>
    </message>
    <message>
        <source>%1 was given too many arguments.</source>
        <translation>%1 hat zu viele Argumente erhalten.</translation>
    </message>
    <message>
        <source>There is no address %1.</source>
        <translation>Die Adresse %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Auf %1 kann nicht gelauscht werden: %2.</translation>
    </message>
    <message>
        <source>The site has no such matrix.</source>
        <translation>Das Projekt hat keine solche Kreuzschiene.</translation>
    </message>
    <message>
        <source>The device cannot be asked for this.</source>
        <translation>Das lässt sich beim Gerät nicht abfragen.</translation>
    </message>
    <message>
        <source>As the device last reported it.</source>
        <translation>So, wie das Gerät es zuletzt gemeldet hat.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Its parts differ</source>
        <translation>Die Teile weichen voneinander ab</translation>
    </message>
    <message>
        <source>Overtaken by a newer order</source>
        <translation>Von einem neueren Befehl abgelöst</translation>
    </message>
    <message>
        <source>%1 of %2 steps differ or got no answer. The first: %3, %4.</source>
        <translation>%1 von %2 Schritten weichen ab oder blieben ohne Antwort. Der erste: %3, %4.</translation>
    </message>
    <message>
        <source>%1 of %2 steps failed. The first: %3, %4.</source>
        <translation>%1 von %2 Schritten sind fehlgeschlagen. Der erste: %3, %4.</translation>
    </message>
    <message>
        <source>No signal on the selected input.</source>
        <translation>Kein Signal am gewählten Eingang.</translation>
    </message>
    <message>
        <source>Cannot set the %1. %2</source>
        <translation>„%1“ kann nicht gesetzt werden. %2</translation>
    </message>
    <message>
        <source>Cannot read the %1. %2</source>
        <translation>„%1“ kann nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>Its answer on the %1 is not understood: %2.</source>
        <translation>Seine Antwort ist unverständlich (%1): %2.</translation>
    </message>
    <message>
        <source>It does not answer a question on the %1.</source>
        <translation>Es beantwortet diese Abfrage nicht: %1.</translation>
    </message>
    <message>
        <source>Set the %1 to %2</source>
        <translation>„%1“ auf %2 setzen</translation>
    </message>
    <message>
        <source>Ask for the %1</source>
        <translation>„%1“ abfragen</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>Antwort: %1</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, and that the serial cable is a straight one.</source>
        <translation>Prüfen Sie die Stromversorgung des Displays und ob das serielle Kabel 1:1 belegt ist.</translation>
    </message>
    <message>
        <source>The volume goes from 0 to 100.</source>
        <translation>Die Lautstärke reicht von 0 bis 100.</translation>
    </message>
    <message>
        <source>It accepted the new %1 but has not taken it on. Try again.</source>
        <translation>Das Display hat den neuen Wert für „%1“ angenommen, aber nicht umgesetzt. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Too many commands are waiting.</source>
        <translation>Zu viele Befehle warten.</translation>
    </message>
    <message>
        <source>Streams without a login</source>
        <translation>Sendet ohne Anmeldung</translation>
    </message>
    <message>
        <source>No login needed</source>
        <translation>Keine Anmeldung nötig</translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation>Angemeldet</translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation>Nur Empfang</translation>
    </message>
    <message>
        <source>No HDMI signal</source>
        <translation>Kein HDMI-Signal</translation>
    </message>
    <message>
        <source>%1 cannot be reached through %2. Choose the adapter that it is plugged into.</source>
        <translation>%1 ist über %2 nicht erreichbar. Wählen Sie den Adapter, an dem das Gerät angeschlossen ist.</translation>
    </message>
    <message>
        <source>No answer from %1 on %2. Check its power, its cable and its address.</source>
        <translation>Keine Antwort von %1 an %2. Prüfen Sie Strom, Kabel und Adresse.</translation>
    </message>
    <message>
        <source>It ended the connection. Connect again when it is free.</source>
        <translation>Das Gerät hat die Verbindung beendet. Verbinden Sie erneut, sobald es frei ist.</translation>
    </message>
    <message>
        <source>It no longer knows this connection, and may have restarted.</source>
        <translation>Das Gerät kennt diese Verbindung nicht mehr und wurde eventuell neu gestartet.</translation>
    </message>
    <message>
        <source>The unit acknowledged it.</source>
        <translation>Das Gerät hat den Befehl quittiert.</translation>
    </message>
    <message>
        <source>Sent. Units do not confirm this command, so check its effect.</source>
        <translation>Gesendet. Die Geräte bestätigen diesen Befehl nicht, prüfen Sie daher die Wirkung.</translation>
    </message>
    <message>
        <source>No whole frame arrived.</source>
        <translation>Es kam kein vollständiges Bild an.</translation>
    </message>
    <message>
        <source>It announces itself but ignores a search, as Lenkeng units may.</source>
        <translation>Das Gerät meldet sich, ignoriert aber die Suche, was bei Lenkeng-Geräten vorkommt.</translation>
    </message>
    <message>
        <source>It is there, but refused the search.</source>
        <translation>Das Gerät ist da, hat aber die Suche abgelehnt.</translation>
    </message>
    <message>
        <source>It refused the reset: this computer is not in its connection table.</source>
        <translation>Das Gerät hat den Reset abgelehnt: Dieser Computer steht nicht in seiner Verbindungstabelle.</translation>
    </message>
    <message>
        <source>The CEC command was sent but not acknowledged. The unit may not pass CEC on.</source>
        <translation>Der CEC-Befehl wurde gesendet, aber nicht quittiert. Das Gerät leitet CEC eventuell nicht weiter.</translation>
    </message>
    <message>
        <source>It refused the CEC command.</source>
        <translation>Das Gerät hat den CEC-Befehl abgelehnt.</translation>
    </message>
    <message>
        <source>This connection is listen-only. Disconnect the other viewer to send commands.</source>
        <translation>Diese Verbindung dient nur dem Empfang. Trennen Sie den anderen Betrachter, um Befehle zu senden.</translation>
    </message>
    <message>
        <source>It began the login but did not answer the password, and sends no video. Check its HDMI signal.</source>
        <translation>Es hat die Anmeldung begonnen, aber nicht auf das Passwort geantwortet, und sendet kein Video. Prüfen Sie sein HDMI-Signal.</translation>
    </message>
    <message>
        <source>It is busy with another viewer and asks to wait and retry.</source>
        <translation>Das Gerät ist durch einen anderen Betrachter belegt und bittet um einen späteren Versuch.</translation>
    </message>
    <message>
        <source>Its connection table is full. Disconnect another viewer, then retry.</source>
        <translation>Die Verbindungstabelle ist voll. Trennen Sie einen anderen Betrachter und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>It needs a password.</source>
        <translation>Das Gerät verlangt ein Passwort.</translation>
    </message>
    <message>
        <source>Wrong password. Check it and try again.</source>
        <translation>Falsches Passwort. Prüfen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address for a matrix. Give one such as 192.168.1.50.</source>
        <translation>„%1“ ist keine Adresse für eine Kreuzschiene. Geben Sie eine wie 192.168.1.50 an.</translation>
    </message>
    <message>
        <source>%1x%2 matrix</source>
        <translation>%1x%2-Kreuzschiene</translation>
    </message>
    <message>
        <source>It has no output %1.</source>
        <translation>Die Kreuzschiene hat keinen Ausgang %1.</translation>
    </message>
    <message>
        <source>It has no input %1.</source>
        <translation>Die Kreuzschiene hat keinen Eingang %1.</translation>
    </message>
    <message>
        <source>It is reading its routing. Try again in a moment.</source>
        <translation>Das Routing wird gerade gelesen. Versuchen Sie es gleich erneut.</translation>
    </message>
    <message>
        <source>There is no route to undo.</source>
        <translation>Es gibt keine Schaltung, die sich rückgängig machen lässt.</translation>
    </message>
    <message>
        <source>It reports other routing than was asked for. Check that it has %1.</source>
        <translation>Die Kreuzschiene meldet ein anderes Routing als angefordert. Prüfen Sie, ob sie %1 hat.</translation>
    </message>
    <message>
        <source>The preset was not recalled, because it could change %1, which is locked.</source>
        <translation>Das Preset wurde nicht abgerufen, weil %1 gesperrt ist und sich dadurch ändern könnte.</translation>
    </message>
    <message>
        <source>The routing is changing. Try again in a moment.</source>
        <translation>Das Routing ändert sich gerade. Versuchen Sie es gleich erneut.</translation>
    </message>
    <message>
        <source>It is there, but did not answer this command.</source>
        <translation>Sie ist erreichbar, hat diesen Befehl aber nicht beantwortet.</translation>
    </message>
    <message>
        <source>Check the matrix&apos;s power and cable, and try a crossed cable in place of a straight one.</source>
        <translation>Prüfen Sie Strom und Kabel der Kreuzschiene und versuchen Sie ein gekreuztes Kabel statt eines 1:1-Kabels.</translation>
    </message>
    <message>
        <source>This EDID is longer than the 256 bytes that an input holds. Fit it first.</source>
        <translation>Diese EDID ist länger als die 256 Bytes eines Eingangs. Passen Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>This EDID declares more blocks than it holds, which confuses sources. Fit it first.</source>
        <translation>Diese EDID gibt mehr Blöcke an, als sie enthält, was Quellen stört. Passen Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>It cannot read an EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation>Die Kreuzschiene kann an %1 keine EDID lesen. Prüfen Sie, ob dort ein Display angeschlossen und eingeschaltet ist und ein Bild zeigt.</translation>
    </message>
    <message>
        <source>An EDID is being written to that input. Let it finish first.</source>
        <translation>Auf diesen Eingang wird gerade eine EDID geschrieben. Warten Sie, bis das fertig ist.</translation>
    </message>
    <message>
        <source>%1 The EDID of %2 is only partly written (%3 of 16 rows confirmed), and its source may show no picture until it is written again.</source>
        <translation>%1 Die EDID von %2 ist nur teilweise geschrieben (%3 von 16 Zeilen bestätigt), und die Quelle zeigt eventuell kein Bild, bis die EDID neu geschrieben wird.</translation>
    </message>
    <message>
        <source>The line only echoes what is sent. Check for a loopback plug, or an adapter with echo switched on.</source>
        <translation>Die Leitung gibt nur das Gesendete zurück. Suchen Sie nach einem Loopback-Stecker oder einem Adapter mit eingeschaltetem Echo.</translation>
    </message>
    <message>
        <source>This device has no Normal.</source>
        <translation>Dieses Gerät hat kein Normal.</translation>
    </message>
    <message>
        <source>%1 is not known, so it cannot take a step. Give a level.</source>
        <translation>%1 ist nicht bekannt und lässt sich daher nicht schrittweise ändern. Geben Sie einen Wert an.</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Nichts wurde geändert. %1</translation>
    </message>
    <message>
        <source>%1 is not known, so it cannot be toggled. Give on or off.</source>
        <translation>%1 ist nicht bekannt und lässt sich daher nicht umschalten. Geben Sie on oder off an.</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Umschalten</translation>
    </message>
    <message>
        <source>0 to %1, 0% to 100%, or a step such as +5%</source>
        <translation>0 bis %1, 0% bis 100% oder einen Schritt wie +5%</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Live</source>
        <comment>screen</comment>
        <translation>Live</translation>
    </message>
    <message>
        <source>Dark</source>
        <comment>screen</comment>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Pattern</source>
        <comment>screen</comment>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>Frozen</source>
        <comment>screen</comment>
        <translation>Freeze</translation>
    </message>
    <message>
        <source>Routed</source>
        <comment>screen</comment>
        <translation>Geroutet</translation>
    </message>
    <message>
        <source>No answer. It answered earlier, so check its power and whether a cable has come out.</source>
        <translation>Keine Antwort. Das Gerät hat zuvor geantwortet; prüfen Sie den Strom und ob sich ein Kabel gelöst hat.</translation>
    </message>
    <message>
        <source>a level from 0 to 255, or a percentage such as &quot;40%&quot;</source>
        <translation>ein Wert von 0 bis 255 oder eine Prozentangabe wie &quot;40%&quot;</translation>
    </message>
    <message>
        <source>%1 on some ports</source>
        <translation>%1 an einigen Ports</translation>
    </message>
    <message>
        <source>Brightness 0%</source>
        <translation>Helligkeit 0%</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Auf %1 setzen</translation>
    </message>
    <message>
        <source>The cabinets have not said</source>
        <translation>Die Cabinets haben nichts gemeldet</translation>
    </message>
    <message>
        <source>The ports differ</source>
        <translation>Ports weichen ab</translation>
    </message>
    <message>
        <source>A step or a toggle cannot be checked.</source>
        <translation>Ein Schritt oder ein Umschalten lässt sich nicht prüfen.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>This hides the picture, and the scene leaves it as it is.</source>
        <translation>Das verdeckt das Bild, und die Szene ändert daran nichts.</translation>
    </message>
    <message>
        <source>There is no further cue.</source>
        <translation>Es gibt keinen weiteren Cue.</translation>
    </message>
    <message>
        <source>Unknown source</source>
        <translation>Unbekannte Quelle</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>Auf %1 schalten</translation>
    </message>
    <message>
        <source>No answer since %1; before that: %2</source>
        <translation>Keine Antwort seit %1; davor: %2</translation>
    </message>
    <message>
        <source>%1, %2 at %3</source>
        <translation>%1, %2 um %3</translation>
    </message>
    <message>
        <source>No signal since %1</source>
        <translation>Kein Signal seit %1</translation>
    </message>
    <message>
        <source>The matrix has not confirmed a route</source>
        <translation>Die Kreuzschiene hat kein Routing bestätigt</translation>
    </message>
    <message>
        <source>by scene &quot;%1&quot;</source>
        <translation>durch die Szene „%1“</translation>
    </message>
    <message>
        <source>from this window</source>
        <translation>aus diesem Fenster</translation>
    </message>
    <message>
        <source>by a script</source>
        <translation>durch ein Skript</translation>
    </message>
    <message>
        <source>by the remote %1</source>
        <translation>durch die Fernsteuerung %1</translation>
    </message>
    <message>
        <source>not by Rackside</source>
        <translation>nicht durch Rackside</translation>
    </message>
    <message>
        <source>The site file gives its settings.%1 twice. Remove one.</source>
        <translation>Die Projektdatei nennt settings.%1 zweimal. Entfernen Sie eine Angabe.</translation>
    </message>
    <message>
        <source>The site file gives its settings.%1 as %2. It must be %3.</source>
        <translation>Die Projektdatei nennt für settings.%1 den Wert %2. Erwartet wird: %3.</translation>
    </message>
    <message>
        <source>The site file gives it settings.%1, which looks like %2. Correct or remove that key.</source>
        <translation>Die Projektdatei nennt settings.%1, was nach %2 aussieht. Berichtigen oder entfernen Sie diesen Schlüssel.</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>a list of names in brackets</source>
        <translation>eine Liste von Namen in eckigen Klammern</translation>
    </message>
    <message>
        <source>a list of output numbers, such as [1, 8]</source>
        <translation>eine Liste von Ausgangsnummern wie [1, 8]</translation>
    </message>
    <message>
        <source>The journal so far stays with the site&apos;s old name: %1.</source>
        <translation>Das bisherige Journal bleibt beim alten Namen des Projekts: %1.</translation>
    </message>
    <message>
        <source>All %1 devices were lost at %2.</source>
        <translation>Alle %1 Geräte sind um %2 ausgefallen.</translation>
    </message>
    <message>
        <source>%1 devices were lost at %2.</source>
        <translation>%1 Geräte sind um %2 ausgefallen.</translation>
    </message>
    <message>
        <source>Check the power, the switch or the hub that they share: %1.</source>
        <translation>Prüfen Sie die gemeinsame Stromversorgung, den Switch oder den Hub: %1.</translation>
    </message>
    <message>
        <source>REC</source>
        <translation>REC</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Socket of %1</source>
        <translation>Buchse von %1</translation>
    </message>
    <message>
        <source>Whichever input is chosen</source>
        <translation>Der jeweils gewählte Eingang</translation>
    </message>
    <message>
        <source>%1 (now on %2 %3)</source>
        <translation>%1 (jetzt an %2 %3)</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verkabelung</translation>
    </message>
    <message>
        <source>Add a wall, a display or a sender first.</source>
        <translation>Fügen Sie zuerst eine LED-Wand, ein Display oder einen Sender hinzu.</translation>
    </message>
    <message>
        <source>Tick what %1 feeds. The Show view follows each screen&apos;s signal by this, and nothing is sent.</source>
        <translation>Haken Sie an, was %1 speist. Die Show-Ansicht verfolgt danach das Signal jeder Bildfläche; gesendet wird nichts.</translation>
    </message>
    <message>
        <source>Select a wall first, on its tab or in the Show view.</source>
        <translation>Wählen Sie zuerst eine LED-Wand, in ihrem Reiter oder in der Show-Ansicht.</translation>
    </message>
    <message>
        <source>This can be saved only as %1. End the file&apos;s name in .%2.</source>
        <translation>Dies lässt sich nur als %1 speichern. Lassen Sie den Dateinamen auf .%2 enden.</translation>
    </message>
    <message>
        <source>A Raspberry Pi 4 drops a mode whose width, or whose porch or sync across, is odd.</source>
        <translation>Ein Raspberry Pi 4 verwirft einen Modus, dessen Breite, horizontale Schulter oder horizontaler Sync ungerade ist.</translation>
    </message>
    <message>
        <source>So long a porch fits only an extension. A source that does not follow that sends the same size with reduced blanking.</source>
        <translation>Eine so lange Schulter passt nur in eine Erweiterung. Eine Quelle, die dieser nicht folgt, sendet dieselbe Größe mit reduzierter Austastung.</translation>
    </message>
    <message>
        <source>The raw EDID inside %1 is cut short, or its bytes were changed. Capture it again as hex.</source>
        <translation>Das rohe EDID in %1 ist abgeschnitten, oder seine Bytes wurden verändert. Zeichnen Sie es erneut als Hex auf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a link. Give only the address in it, without the %2.</source>
        <translation>„%1“ ist ein Link. Geben Sie nur die Adresse darin an, ohne %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has leading zeros, which some programs read as octal. Write %2.</source>
        <translation>„%1“ hat führende Nullen, die manche Programme oktal lesen. Schreiben Sie %2.</translation>
    </message>
    <message>
        <source>ffmpeg does not know its codec, &quot;%1&quot;. Export it as H.264 or ProRes</source>
        <translation>ffmpeg kennt den Codec „%1“ nicht. Exportieren Sie das Video als H.264 oder ProRes</translation>
    </message>
    <message>
        <source>it is a raw photo, or only its thumbnail can be read. Export it as JPEG</source>
        <translation>es ist ein RAW-Foto, oder nur sein Vorschaubild ist lesbar. Exportieren Sie es als JPEG</translation>
    </message>
    <message>
        <source>No picture is arriving.</source>
        <translation>Es kommt kein Bild an.</translation>
    </message>
    <message>
        <source>this is a Global Caché code, which counts periods of its carrier. Convert it to raw durations.</source>
        <translation>dies ist ein Global-Caché-Code, der Perioden seines Trägers zählt. Wandeln Sie ihn in rohe Dauern um.</translation>
    </message>
    <message>
        <source>this looks like one column of two. If pulses and spaces take turns in it, take out its title.</source>
        <translation>dies sieht aus wie eine von zwei Spalten. Wenn sich darin Pulse und Pausen abwechseln, entfernen Sie ihren Titel.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>It runs while Rackside has this site open and Unattended is on.</source>
        <translation>Er läuft, solange Rackside dieses Projekt geöffnet hat und der unbeaufsichtigte Betrieb eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Its time must be such as &quot;07:30&quot; or &quot;sunset+30&quot;.</source>
        <translation>Die Zeit muss etwa &quot;07:30&quot; oder &quot;sunset+30&quot; lauten.</translation>
    </message>
    <message>
        <source>Its days must be such as &quot;days&quot;: [&quot;mon&quot;, &quot;tue&quot;].</source>
        <translation>Die Tage müssen etwa so angegeben sein: &quot;days&quot;: [&quot;mon&quot;, &quot;tue&quot;].</translation>
    </message>
    <message>
        <source>Sunrise and sunset need the site&apos;s latitude and longitude.</source>
        <translation>Sonnenaufgang und Sonnenuntergang brauchen Breite und Länge des Ortes.</translation>
    </message>
    <message>
        <source>A timetable holds at most %1 entries.</source>
        <translation>Ein Zeitplan fasst höchstens %1 Einträge.</translation>
    </message>
    <message>
        <source>On %1 the sun neither rises nor sets there, as in a polar night or under the midnight sun.</source>
        <translation>Am %1 geht die Sonne dort weder auf noch unter, wie in der Polarnacht oder bei Mitternachtssonne.</translation>
    </message>
    <message>
        <source>Entry %1 of the timetable does not run. %2</source>
        <translation>Eintrag %1 des Zeitplans läuft nicht. %2</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>Behoben: %1</translation>
    </message>
    <message>
        <source>An alert could not be delivered.</source>
        <translation>Eine Alarmmeldung konnte nicht zugestellt werden.</translation>
    </message>
    <message>
        <source>The sign of life could not be delivered.</source>
        <translation>Das Lebenszeichen konnte nicht zugestellt werden.</translation>
    </message>
    <message>
        <source>This is a test of the alerts.</source>
        <translation>Dies ist ein Test der Alarmmeldungen.</translation>
    </message>
    <message>
        <source>Give an address or a program first.</source>
        <translation>Geben Sie zuerst eine Adresse oder ein Programm an.</translation>
    </message>
    <message>
        <source>It is running unattended</source>
        <translation>Unbeaufsichtigter Betrieb</translation>
    </message>
    <message>
        <source>%1 cannot be kept connected without its password.</source>
        <translation>%1 kann ohne Passwort nicht verbunden bleiben.</translation>
    </message>
    <message>
        <source>Connect it once in the window and tick Remember password, or give site serve --password-stdin.</source>
        <translation>Verbinden Sie das Gerät einmal im Fenster und lassen Sie das Passwort speichern, oder starten Sie site serve mit --password-stdin.</translation>
    </message>
    <message>
        <source>It did not finish within %1 seconds.</source>
        <translation>Der Vorgang war nach %1 Sekunden nicht beendet.</translation>
    </message>
    <message>
        <source>The server answered with status %1.</source>
        <translation>Der Server antwortete mit Status %1.</translation>
    </message>
    <message>
        <source>The server&apos;s name was not found.</source>
        <translation>Der Name des Servers wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>The server&apos;s certificate could not be verified.</source>
        <translation>Das Zertifikat des Servers ließ sich nicht prüfen.</translation>
    </message>
    <message>
        <source>This computer lacks the library for HTTPS.</source>
        <translation>Diesem Computer fehlt die Bibliothek für HTTPS.</translation>
    </message>
    <message>
        <source>The server cannot be reached.</source>
        <translation>Der Server ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>An address for alerts must begin with https:// or http://.</source>
        <translation>Eine Adresse für Alarmmeldungen muss mit https:// oder http:// beginnen.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>Das Programm endete mit Status %1.</translation>
    </message>
    <message>
        <source>The program cannot be started. Give its whole path, with no arguments.</source>
        <translation>Das Programm lässt sich nicht starten. Geben Sie seinen ganzen Pfad ohne Argumente an.</translation>
    </message>
    <message>
        <source>--alert-after must be a number of seconds from 0 to 86400.</source>
        <translation>--alert-after muss eine Zahl von 0 bis 86400 Sekunden sein.</translation>
    </message>
    <message>
        <source>The timetable ran &quot;%1&quot;.</source>
        <translation>Der Zeitplan hat „%1“ ausgeführt.</translation>
    </message>
    <message>
        <source>%1 cannot fade.</source>
        <translation>%1 lässt sich nicht überblenden.</translation>
    </message>
    <message>
        <source>This device has no presets.</source>
        <translation>Dieses Gerät hat keine Presets.</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1 (gesendet)</translation>
    </message>
    <message>
        <source>The %1 has no port %2.</source>
        <translation>Der %1 hat keinen Port %2.</translation>
    </message>
    <message>
        <source>%1 of the %2 cabinets are on another controller of a cascade, and are left out.</source>
        <translation>%1 der %2 Cabinets hängen an einem anderen Controller einer Kaskade und sind ausgelassen.</translation>
    </message>
    <message>
        <source>Screens that show the same part of the input are drawn one below the other.</source>
        <translation>Bildflächen, die denselben Teil des Eingangs zeigen, sind untereinander gezeichnet.</translation>
    </message>
    <message>
        <source>Port %1 has taken over as backup.</source>
        <translation>Port %1 hat als Backup übernommen.</translation>
    </message>
    <message>
        <source>Its main port&apos;s chain is broken, and has no backup left. Check that chain&apos;s data cables and the cabinets&apos; power.</source>
        <translation>Die Kette seines Hauptports ist unterbrochen und hat kein Backup mehr. Prüfen Sie die Datenkabel dieser Kette und die Stromversorgung der Cabinets.</translation>
    </message>
    <message>
        <source>The brightness is %1, above the ceiling of %2.</source>
        <translation>Die Helligkeit liegt mit %1 über dem Limit von %2.</translation>
    </message>
    <message>
        <source>Lower it, and check that no light sensor or other program is setting it.</source>
        <translation>Senken Sie sie und prüfen Sie, ob ein Lichtsensor oder ein anderes Programm sie einstellt.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Colour temperature (nominal)</source>
        <translation>Farbtemperatur (nominell)</translation>
    </message>
    <message>
        <source>The other controllers of the cascade may not have followed. %1</source>
        <translation>Die anderen Controller der Kaskade sind vielleicht nicht gefolgt. %1</translation>
    </message>
    <message>
        <source>Rackside cannot recall presets on this controller (%1).</source>
        <translation>Rackside kann auf diesem Controller (%1) keine Presets abrufen.</translation>
    </message>
    <message>
        <source>The %1 has no %2 input. It has: %3.</source>
        <translation>Der %1 hat keinen Eingang %2. Er hat: %3.</translation>
    </message>
    <message>
        <source>a percentage from 1 to 200</source>
        <translation>ein Prozentwert von 1 bis 200</translation>
    </message>
    <message>
        <source>Of this cascade, only the first controller is read back.</source>
        <translation>Von dieser Kaskade wird nur der erste Controller zurückgelesen.</translation>
    </message>
    <message>
        <source>Rackside can neither see nor end a blackout or a freeze that was set on the controller itself. If the wall stays dark, look at its front panel.</source>
        <translation>Wurden Blackout oder Freeze am Controller selbst eingeschaltet, kann Rackside sie weder sehen noch beenden. Bleibt die Wand dunkel, sehen Sie an seiner Frontplatte nach.</translation>
    </message>
    <message>
        <source>Socket %1</source>
        <translation>Buchse %1</translation>
    </message>
    <message>
        <source>No Rackside</source>
        <translation>Kein Rackside</translation>
    </message>
    <message>
        <source>Keep Rackside&apos;s lamps true</source>
        <translation>Lampen von Rackside aktuell halten</translation>
    </message>
    <message>
        <source>Companion cannot send to %1. Give the address and the port at which it reaches Rackside.</source>
        <translation>Companion kann nicht an %1 senden. Geben Sie die Adresse und den Port an, unter denen es Rackside erreicht.</translation>
    </message>
    <message>
        <source>The site has no scene, LED wall or matrix to make keys for.</source>
        <translation>Die Anlage hat keine Szene, LED-Wand oder Matrix, für die sich Tasten anlegen ließen.</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>This code runs only the scenes that are ticked for the staff.</source>
        <translation>Dieser Code startet nur die Szenen, die für das Personal freigegeben sind.</translation>
    </message>
    <message>
        <source>Give a rate from 1 to %1 frames a second.</source>
        <translation>Geben Sie eine Rate von 1 bis %1 Bildern pro Sekunde an.</translation>
    </message>
    <message>
        <source>A datagram may have at most %1 lines.</source>
        <translation>Ein Datagramm darf höchstens %1 Zeilen haben.</translation>
    </message>
    <message>
        <source>%1 needs a level, and then seconds.</source>
        <translation>%1 braucht einen Pegel und danach Sekunden.</translation>
    </message>
    <message>
        <source>%1 is a pattern. Name one device or scene.</source>
        <translation>%1 enthält Platzhalter. Nennen Sie ein einzelnes Gerät oder eine einzelne Szene.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Show</translation>
    </message>
    <message>
        <source>Without the panel, nobody can say what is wrong now.</source>
        <translation>Ohne das Panel lässt sich nicht sagen, was gerade gestört ist.</translation>
    </message>
    <message>
        <source>No further cue</source>
        <translation>Kein weiterer Cue</translation>
    </message>
    <message>
        <source>Another cue is the next by now, so nothing was run.</source>
        <translation>Inzwischen ist ein anderer Cue der nächste, daher wurde nichts gestartet.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächster</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mehr…</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Limit</translation>
    </message>
    <message>
        <source>In a gang with</source>
        <translation>In einer Gruppe mit</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>It is being recorded at the desk, and this ends the recording.</source>
        <translation>Am Pult läuft eine Aufnahme, und dies beendet sie.</translation>
    </message>
    <message>
        <source>The panel is locked</source>
        <translation>Das Panel ist gesperrt</translation>
    </message>
    <message>
        <source>Flashing…</source>
        <translation>Blinkt…</translation>
    </message>
    <message>
        <source>Tap the input that it is to show.</source>
        <translation>Tippen Sie auf den Eingang, den er zeigen soll.</translation>
    </message>
    <message>
        <source>Sent; cannot be read back</source>
        <translation>Gesendet; nicht rücklesbar</translation>
    </message>
    <message>
        <source>It is locked in the site. Unlock it in the window.</source>
        <translation>Dies ist im Projekt gesperrt. Entsperren Sie es im Fenster.</translation>
    </message>
    <message>
        <source>A message may have at most %1 KiB.</source>
        <translation>Eine Nachricht darf höchstens %1 KiB groß sein.</translation>
    </message>
    <message>
        <source>A client may send at most %1 messages a second.</source>
        <translation>Ein Client darf höchstens %1 Nachrichten pro Sekunde senden.</translation>
    </message>
    <message>
        <source>The end of the message did not come within %1 s.</source>
        <translation>Das Ende der Nachricht kam nicht innerhalb von %1 s.</translation>
    </message>
    <message>
        <source>At most %1 clients can be connected.</source>
        <translation>Es können höchstens %1 Clients verbunden sein.</translation>
    </message>
    <message>
        <source>A second GO within half a second is ignored.</source>
        <translation>Ein zweites GO innerhalb einer halben Sekunde wird ignoriert.</translation>
    </message>
    <message>
        <source>Give a preset from 1 to %1.</source>
        <translation>Geben Sie ein Preset von 1 bis %1 an.</translation>
    </message>
    <message>
        <source>A %1 does not tell its %2.</source>
        <translation>Ein %1 meldet diesen Wert nicht: %2.</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, and the serial cable: a straight one for an FWD or GXD, and a crossed one for a BRAVIA. A BRAVIA also needs RS-232C control set to the serial socket in its menu.</source>
        <translation>Prüfen Sie die Stromversorgung des Displays und das serielle Kabel: ein 1:1-Kabel für FWD und GXD, ein gekreuztes für ein BRAVIA. Bei einem BRAVIA muss außerdem die RS-232C-Steuerung im Menü auf die serielle Buchse gestellt sein.</translation>
    </message>
    <message>
        <source>A BRAVIA wakes only once that has been allowed. Switch it on with its remote control, then choose Allow waking.</source>
        <translation>Ein BRAVIA wacht nur auf, wenn das erlaubt wurde. Schalten Sie es mit seiner Fernbedienung ein und wählen Sie dann „Aufwecken erlauben“.</translation>
    </message>
    <message>
        <source>The display has not told whether it is an FWD or a BRAVIA, so it is sent only power.</source>
        <translation>Das Display hat nicht gemeldet, ob es ein FWD oder ein BRAVIA ist, und wird daher nur ein- und ausgeschaltet.</translation>
    </message>
    <message>
        <source>It has no %1 input. Choose from: %2.</source>
        <translation>Es hat keinen Eingang %1. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>picture mute</source>
        <translation>Bildabschaltung</translation>
    </message>
    <message>
        <source>waking from standby</source>
        <translation>Aufwecken aus dem Standby</translation>
    </message>
    <message>
        <source>The display could not make out the command. Check the cable.</source>
        <translation>Das Display konnte den Befehl nicht erkennen. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The display reports an error. Try again.</source>
        <translation>Das Display meldet einen Fehler. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, that the serial cable is a crossed one, and that its menu has RS-232C control set to the serial socket.</source>
        <translation>Prüfen Sie die Stromversorgung des Displays, ob das serielle Kabel gekreuzt ist und ob die RS-232C-Steuerung in seinem Menü auf die serielle Buchse gestellt ist.</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power and network cable, and that Simple IP control is on in its menu.</source>
        <translation>Prüfen Sie Stromversorgung und Netzwerkkabel des Displays und ob Simple IP Control in seinem Menü eingeschaltet ist.</translation>
    </message>
    <message>
        <source>HDMI 1</source>
        <translation>HDMI 1</translation>
    </message>
    <message>
        <source>HDMI 2</source>
        <translation>HDMI 2</translation>
    </message>
    <message>
        <source>HDMI 3</source>
        <translation>HDMI 3</translation>
    </message>
    <message>
        <source>HDMI 4</source>
        <translation>HDMI 4</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>PC</source>
        <translation>PC</translation>
    </message>
    <message>
        <source>Screen mirroring</source>
        <translation>Bildschirmspiegelung</translation>
    </message>
    <message>
        <source>Another source</source>
        <translation>Andere Quelle</translation>
    </message>
    <message>
        <source>Picture mute</source>
        <translation>Bild-Mute</translation>
    </message>
    <message>
        <source>It has told only that it is on</source>
        <translation>Es hat nur gemeldet, dass es an ist</translation>
    </message>
    <message>
        <source>Picture on</source>
        <translation>Bild an</translation>
    </message>
    <message>
        <source>Picture mute was sent</source>
        <translation>„Bild aus“ wurde gesendet</translation>
    </message>
    <message>
        <source>It does not tell whether it has a signal.</source>
        <translation>Das Display meldet nicht, ob es ein Signal hat.</translation>
    </message>
    <message>
        <source>It tells neither its signal nor its picture mute.</source>
        <translation>Es meldet weder sein Signal noch, ob das Bild aus ist.</translation>
    </message>
    <message>
        <source>A serial port, HOST:PORT of a serial-to-network adapter, or a BRAVIA&apos;s own IP address.</source>
        <translation>Ein serieller Port, HOST:PORT eines Seriell-Netzwerk-Adapters oder die eigene IP-Adresse eines BRAVIA.</translation>
    </message>
    <message>
        <source>&amp;Trim:</source>
        <translation>&amp;Trimm:</translation>
    </message>
    <message>
        <source>This wall&apos;s share of its gang&apos;s brightness, from the next level that is set.</source>
        <translation>Der Anteil dieser Wand an der Helligkeit ihrer Gruppe, ab dem nächsten eingestellten Wert.</translation>
    </message>
    <message>
        <source>More controllers are c&amp;ascaded behind this one</source>
        <translation>Hinter diesem Controller sind weitere k&amp;askadiert</translation>
    </message>
    <message>
        <source>%1, which was sent, has no signal</source>
        <translation>%1 wurde gesendet und hat kein Signal</translation>
    </message>
    <message>
        <source>put back as it was before</source>
        <translation>wie zuvor wiederhergestellt</translation>
    </message>
    <message>
        <source>%1 was brought to what is in force.</source>
        <translation>%1 wurde auf die geltenden Werte gebracht.</translation>
    </message>
    <message>
        <source>%1 could not be brought to what is in force. %2</source>
        <translation>%1 konnte nicht auf die geltenden Werte gebracht werden. %2</translation>
    </message>
    <message>
        <source>The pictures and videos were stored in the old screen. Upload them again.</source>
        <translation>Die Bilder und Videos waren im alten Bildschirm gespeichert. Laden Sie sie erneut hoch.</translation>
    </message>
    <message>
        <source>Upload to %1</source>
        <translation>Hochladen nach %1</translation>
    </message>
    <message>
        <source>Empty slot %1</source>
        <translation>Slot %1 leeren</translation>
    </message>
    <message>
        <source>Empty all slots</source>
        <translation>Alle Slots leeren</translation>
    </message>
    <message>
        <source>Start the live display</source>
        <translation>Live-Anzeige starten</translation>
    </message>
    <message>
        <source>Show the slots</source>
        <translation>Slots anzeigen</translation>
    </message>
    <message>
        <source>Keep-alive timeout: %1 s</source>
        <translation>Keep-alive-Zeit: %1 s</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Serial number: %1</source>
        <translation>Seriennummer: %1</translation>
    </message>
    <message>
        <source>SKU colour: %1</source>
        <translation>SKU-Farbe: %1</translation>
    </message>
    <message>
        <source>It is in another subnet. Give %1 an address in that subnet, or change the controller&apos;s at its front panel.</source>
        <translation>Er liegt in einem anderen Subnetz. Geben Sie %1 eine Adresse in diesem Subnetz, oder ändern Sie die des Controllers an seiner Front.</translation>
    </message>
    <message>
        <source>The cabinet layout was stored in the old controller. Load it into the spare with NovaLCT.</source>
        <translation>Das Cabinet-Layout war im alten Controller gespeichert. Laden Sie es mit NovaLCT in das Ersatzgerät.</translation>
    </message>
    <message>
        <source>Store brightness and gains in the cabinets</source>
        <translation>Helligkeit und Gains in den Cabinets speichern</translation>
    </message>
    <message>
        <source>Locate cabinet %1</source>
        <translation>Cabinet %1 orten</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>%1 is above the ceiling.</source>
        <translation>%1 liegt über dem Limit.</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>Online</translation>
    </message>
    <message>
        <source>Left as it is</source>
        <translation>Bleibt unverändert</translation>
    </message>
    <message>
        <source>Nothing answered as one of these: %1. Check the device&apos;s power, and try a crossed cable in place of a straight one.</source>
        <translation>Keines dieser Geräte hat geantwortet: %1. Prüfen Sie die Stromversorgung, und versuchen Sie ein gekreuztes statt eines geraden Kabels.</translation>
    </message>
    <message>
        <source>It stays locked.</source>
        <translation>Die Sperre bleibt bestehen.</translation>
    </message>
    <message>
        <source>The spare is not ready for that. Try again in a moment.</source>
        <translation>Das Ersatzgerät ist dafür nicht bereit. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Allow power on from standby</source>
        <translation>Einschalten aus dem Standby erlauben</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Send %1</source>
        <translation>%1 senden</translation>
    </message>
    <message>
        <source>Write the EDID &quot;%1&quot; to %2</source>
        <translation>EDID „%1“ auf %2 schreiben</translation>
    </message>
    <message>
        <source>Recall the preset &quot;%1&quot;</source>
        <translation>Preset „%1“ abrufen</translation>
    </message>
    <message>
        <source>Save the preset &quot;%1&quot;</source>
        <translation>Preset „%1“ speichern</translation>
    </message>
    <message>
        <source>Read the routing through the preset &quot;%1&quot;</source>
        <translation>Routing über das Preset „%1“ lesen</translation>
    </message>
    <message>
        <source>Network address: %1</source>
        <translation>Netzwerkadresse: %1</translation>
    </message>
    <message>
        <source>Writing an EDID overwrites the input&apos;s own, which cannot be restored.</source>
        <translation>Das Schreiben überschreibt die EDID des Eingangs. Sie lässt sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>The presets were stored in the old matrix. Save them again on the spare.</source>
        <translation>Die Presets waren in der alten Kreuzschiene gespeichert. Speichern Sie sie auf dem Ersatzgerät neu.</translation>
    </message>
    <message>
        <source>EDID of %1</source>
        <translation>EDID von %1</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>Lock the panel</source>
        <translation>Panel sperren</translation>
    </message>
    <message>
        <source>Unlock the panel</source>
        <translation>Panel entsperren</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Szene %1</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Ausgeführt</translation>
    </message>
    <message>
        <source>Rackside Manual</source>
        <translation>Rackside-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Back</source>
        <comment>in the manual</comment>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>About Rackside</source>
        <translation>Über Rackside</translation>
    </message>
    <message>
        <source>Licences…</source>
        <translation>Lizenzen…</translation>
    </message>
    <message>
        <source>A control panel for AV technicians on site. It is checked against captures and simulators, not yet on hardware.</source>
        <translation>Eine Steuerung für Medientechniker vor Ort. Sie ist mit Mitschnitten und Simulatoren geprüft, noch nicht an Hardware.</translation>
    </message>
    <message>
        <source>Rackside is under the MIT licence. It uses Qt %1 under the GNU LGPL version 3, liblo and libheif under the GNU LGPL, and other libraries under licences of their own. It is based in part on the work of the Independent JPEG Group.</source>
        <translation>Rackside steht unter der MIT-Lizenz. Es verwendet Qt %1 unter der GNU LGPL Version 3, liblo und libheif unter der GNU LGPL sowie weitere Bibliotheken unter eigenen Lizenzen. Es beruht zum Teil auf der Arbeit der Independent JPEG Group.</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer has an address in the same subnet.</source>
        <translation>Prüfen Sie das Kabel, und ob dieser Computer eine Adresse im selben Subnetz hat.</translation>
    </message>
    <message>
        <source>Allow Rackside, or the terminal that runs it, under System Settings &gt; Privacy &amp; Security &gt; Local Network.</source>
        <translation>Erlauben Sie Rackside oder das Terminal, in dem es läuft, unter Systemeinstellungen &gt; Datenschutz &amp; Sicherheit &gt; Lokales Netzwerk.</translation>
    </message>
    <message>
        <source>Cannot send to %1 through %2: %3. %4</source>
        <translation>Senden an %1 über %2 nicht möglich: %3. %4</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. %3</source>
        <translation>%1 ist nicht erreichbar: %2. %3</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Ausstattung</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>Installiert</translation>
    </message>
    <message>
        <source>Faults were found</source>
        <translation>Es wurden Störungen festgestellt</translation>
    </message>
    <message>
        <source>There are no devices to check</source>
        <translation>Es gibt keine Geräte zu prüfen</translation>
    </message>
    <message>
        <source>Not every device was checked</source>
        <translation>Nicht alle Geräte wurden geprüft</translation>
    </message>
    <message>
        <source>There are warnings, but no faults</source>
        <translation>Es gibt Warnungen, aber keine Störungen</translation>
    </message>
    <message>
        <source>No faults were found</source>
        <translation>Es wurden keine Störungen festgestellt</translation>
    </message>
    <message>
        <source>Devices online: %1 of %2</source>
        <translation>Geräte online: %1 von %2</translation>
    </message>
    <message>
        <source>No answer from: %1</source>
        <translation>Keine Antwort von: %1</translation>
    </message>
    <message>
        <source>Not connected, and so not checked: %1</source>
        <translation>Nicht verbunden und daher nicht geprüft: %1</translation>
    </message>
    <message>
        <source>Screens without a live picture: %1</source>
        <translation>Bildflächen ohne Live-Bild: %1</translation>
    </message>
    <message>
        <source>Screens whose state is not known: %1</source>
        <translation>Bildflächen mit unbekanntem Zustand: %1</translation>
    </message>
    <message>
        <source>Problems: %1. The list with their remedies begins on page 2.</source>
        <translation>Probleme: %1. Die Liste mit der jeweiligen Abhilfe beginnt auf Seite 2.</translation>
    </message>
    <message>
        <source>Made on %1 with Rackside %2</source>
        <translation>Erstellt am %1 mit Rackside %2</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>This report records what the devices reported when it was made. Rackside cannot see the pictures themselves. On the following pages, grey italics mark whatever a device did not confirm.</source>
        <translation>Dieses Protokoll hält fest, was die Geräte bei seiner Erstellung gemeldet haben. Die Bilder selbst kann Rackside nicht sehen. Auf den folgenden Seiten steht grau und kursiv, was ein Gerät nicht bestätigt hat.</translation>
    </message>
    <message>
        <source>Handed over by</source>
        <translation>Übergeben von</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Abgenommen von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Bildflächen</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildfläche</translation>
    </message>
    <message>
        <source>Signal path</source>
        <translation>Signalweg</translation>
    </message>
    <message>
        <source>Not entered</source>
        <translation>Nicht eingetragen</translation>
    </message>
    <message>
        <source>Matrix output</source>
        <translation>Kreuzschienenausgang</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>Speist</translation>
    </message>
    <message>
        <source>Socket</source>
        <translation>Buchse</translation>
    </message>
    <message>
        <source>The wiring is listed as it was entered. No device can confirm it.</source>
        <translation>Die Verkabelung ist so aufgeführt, wie sie eingetragen wurde. Kein Gerät kann sie bestätigen.</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schwere</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Safe scene</source>
        <translation>Safe-Szene</translation>
    </message>
    <message>
        <source>Output %1: %2</source>
        <translation>Ausgang %1: %2</translation>
    </message>
    <message>
        <source>A setting that it does not have</source>
        <translation>Eine Einstellung, die es nicht hat</translation>
    </message>
    <message>
        <source>Devices that are no longer in the site</source>
        <translation>Geräte, die nicht mehr im Projekt sind</translation>
    </message>
    <message>
        <source>Any setting</source>
        <translation>Jede Einstellung</translation>
    </message>
    <message>
        <source>Nothing is set.</source>
        <translation>Es wird nichts eingestellt.</translation>
    </message>
    <message>
        <source>Each column is a scene, in the order of the cues. A dash means that the scene leaves that setting as it is.</source>
        <translation>Jede Spalte ist eine Szene, in der Reihenfolge der Cues. Ein Strich heißt, dass die Szene diese Einstellung unverändert lässt.</translation>
    </message>
    <message>
        <source>Scenes, part %1</source>
        <translation>Szenen, Teil %1</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Network adapter</source>
        <translation>Netzwerkadapter</translation>
    </message>
    <message>
        <source>Remembered from %1</source>
        <translation>Gemerkt vom %1</translation>
    </message>
    <message>
        <source>Input EDIDs: %1</source>
        <translation>EDIDs der Eingänge: %1</translation>
    </message>
    <message>
        <source>The matrix cannot read an input&apos;s EDID back. This is what was last written from this site.</source>
        <translation>Die Kreuzschiene kann die EDID eines Eingangs nicht auslesen. Dies wurde zuletzt aus diesem Projekt geschrieben.</translation>
    </message>
    <message>
        <source>EDID</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Written on</source>
        <translation>Geschrieben am</translation>
    </message>
    <message>
        <source>None was written</source>
        <translation>Keine geschrieben</translation>
    </message>
    <message>
        <source>Only partly written: %1</source>
        <translation>Nur teilweise geschrieben: %1</translation>
    </message>
    <message>
        <source>It says that these are not connected or did not answer: %1</source>
        <translation>Laut Protokoll sind diese Geräte nicht verbunden oder haben nicht geantwortet: %1</translation>
    </message>
    <message>
        <source>&quot;Not reported&quot; means that the device answered, but did not give that detail. A model or a serial number is then on the device&apos;s label.</source>
        <translation>„Nicht gemeldet“ heißt: Das Gerät hat geantwortet, diese Angabe aber nicht gemacht. Modell und Seriennummer stehen dann auf seinem Typenschild.</translation>
    </message>
    <message>
        <source>&quot;Live&quot; means that the device reports nothing that hides the picture. &quot;Routed&quot; means that the matrix has confirmed the route to a screen that Rackside cannot read. A signal path gives the source, the matrix with the number of its output, the screen&apos;s input and the brightness, as far as each is known.</source>
        <translation>„Live“ heißt: Das Gerät meldet nichts, was das Bild verdeckt. „Geroutet“ heißt: Die Kreuzschiene hat den Weg zu einer Bildfläche bestätigt, die Rackside nicht abfragen kann. Ein Signalweg nennt die Quelle, die Kreuzschiene mit der Nummer ihres Ausgangs, den Eingang der Bildfläche und die Helligkeit, soweit sie bekannt sind.</translation>
    </message>
    <message>
        <source>This hides the picture.</source>
        <translation>Das verdeckt das Bild.</translation>
    </message>
    <message>
        <source>None since the matrix was replaced. The old one had: %1</source>
        <translation>Keine seit dem Tausch der Kreuzschiene. Die alte hatte: %1</translation>
    </message>
    <message>
        <source>The spare has not been given the EDID of %1.</source>
        <translation>Dem Ersatzgerät fehlt noch die EDID von %1.</translation>
    </message>
    <message>
        <source>Send it with Devices &gt; Replace with a Spare, or write another in the EDID workbench.</source>
        <translation>Senden Sie sie mit Geräte &gt; Durch Ersatzgerät ersetzen, oder schreiben Sie in der EDID-Werkbank eine andere.</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Seriennummer %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::AdapterBox</name>
    <message>
        <source>Network adapter</source>
        <translation>Netzwerkadapter</translation>
    </message>
    <message>
        <source>Choose an adapter</source>
        <translation>Adapter wählen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::AudioMeter</name>
    <message>
        <source>Audio level, left and right</source>
        <translation>Audiopegel, links und rechts</translation>
    </message>
    <message>
        <source>Audio peaks, from -60 dB to full scale</source>
        <translation>Audiospitzen, von -60 dB bis Vollaussteuerung</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left channel</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right channel</comment>
        <translation>R</translation>
    </message>
</context>
<context>
    <name>rackside::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>rackside::ui::BrightnessCard</name>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Brightness in percent</source>
        <translation>Helligkeit in Prozent</translation>
    </message>
    <message>
        <source>Part of the wall</source>
        <translation>Teil der Wand</translation>
    </message>
    <message>
        <source>Whole wall</source>
        <translation>Ganze Wand</translation>
    </message>
    <message>
        <source>Brightness to fade to</source>
        <translation>Zielhelligkeit der Blende</translation>
    </message>
    <message>
        <source>Length of the fade</source>
        <translation>Dauer der Blende</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Blenden</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>over</source>
        <translation>in</translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Red gain</source>
        <translation>Rot-Gain</translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Green gain</source>
        <translation>Grün-Gain</translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Blue gain</source>
        <translation>Blau-Gain</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>Ceiling %1</source>
        <translation>Limit %1</translation>
    </message>
    <message>
        <source>The ports differ</source>
        <translation>Ports weichen ab</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>nominell</translation>
    </message>
    <message>
        <source>Sets all three gains. Full gains are taken for 6500 K.</source>
        <translation>Stellt alle drei Gains ein. Volle Gains gelten als 6500 K.</translation>
    </message>
    <message>
        <source>Trim %1%</source>
        <translation>Trimm %1 %</translation>
    </message>
    <message>
        <source>Colour temperature (nominal)</source>
        <translation>Farbtemperatur (nominell)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetCard</name>
    <message>
        <source>Cabinets</source>
        <translation>Cabinets</translation>
    </message>
    <message>
        <source>Count again</source>
        <translation>Neu zählen</translation>
    </message>
    <message>
        <source>Store in cabinets…</source>
        <translation>In Cabinets speichern…</translation>
    </message>
    <message>
        <source>Counting cabinets</source>
        <translation>Cabinets werden gezählt</translation>
    </message>
    <message>
        <source>Counting port %v of %m</source>
        <translation>Zähle Port %v von %m</translation>
    </message>
    <message>
        <source>None answers. Check their power and data cables.</source>
        <translation>Keines antwortet. Prüfen Sie Strom- und Datenkabel.</translation>
    </message>
    <message>
        <source>%1 answering</source>
        <translation>%1 erreichbar</translation>
    </message>
    <message>
        <source>Store in Cabinets</source>
        <translation>In Cabinets speichern</translation>
    </message>
    <message>
        <source>This overwrites the flash memory of every cabinet of &quot;%1&quot; with the present brightness and gains, which they then start with after a power cut. It cannot be undone.</source>
        <translation>Dies überschreibt den Flash-Speicher jedes Cabinets von „%1“ mit der aktuellen Helligkeit und den Gain-Werten, mit denen sie dann nach einem Stromausfall starten. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The controller accepted the command. Keep the wall powered for three minutes while the cabinets store.</source>
        <translation>Der Controller hat den Befehl angenommen. Lassen Sie die Wand drei Minuten eingeschaltet, während die Cabinets speichern.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>From behind</source>
        <translation>Von hinten</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Orten</translation>
    </message>
    <message>
        <source>Choose a cabinet to locate it.</source>
        <translation>Wählen Sie ein Cabinet, um es zu orten.</translation>
    </message>
    <message>
        <source>Flashing: %1</source>
        <translation>Blinkt: %1</translation>
    </message>
    <message>
        <source>Seen from behind.</source>
        <translation>Von hinten gesehen.</translation>
    </message>
    <message>
        <source>Seen from the front.</source>
        <translation>Von vorn gesehen.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetModel</name>
    <message>
        <source>Port %1, cabinet %2: %3</source>
        <translation>Port %1, Cabinet %2: %3</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CardDialog</name>
    <message>
        <source>Show on the screen</source>
        <translation>Auf dem Bildschirm zeigen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Test Cards</source>
        <translation>Testbilder</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>The card&apos;s name</source>
        <translation>Name des Testbilds</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Card:</source>
        <translation>&amp;Testbild:</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>&amp;Beschriftung:</translation>
    </message>
    <message>
        <source>Sc&amp;reen:</source>
        <translation>Bild&amp;schirm:</translation>
    </message>
    <message>
        <source>Esc or a double click takes a card off its screen.</source>
        <translation>Esc oder ein Doppelklick nimmt ein Testbild vom Bildschirm.</translation>
    </message>
    <message>
        <source>The screen has only %1 pixels, so the card is cut off at the right or the bottom.</source>
        <translation>Der Bildschirm hat nur %1 Pixel, daher wird das Testbild rechts oder unten abgeschnitten.</translation>
    </message>
    <message>
        <source>Save Test Card</source>
        <translation>Testbild speichern</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CardWindow</name>
    <message>
        <source>Test card</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>A test card is shown</source>
        <translation>Ein Testbild wird gezeigt</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CommandCard</name>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>CEC…</source>
        <translation>CEC…</translation>
    </message>
    <message>
        <source>IR file…</source>
        <translation>IR-Datei…</translation>
    </message>
    <message>
        <source>ADBUS…</source>
        <translation>ADBUS…</translation>
    </message>
    <message>
        <source>Sink status…</source>
        <translation>Senkenstatus…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Reset…</translation>
    </message>
    <message>
        <source>These follow the vendor&apos;s document. No capture of a real unit shows them.</source>
        <translation>Diese Befehle folgen dem Dokument des Herstellers. Kein Mitschnitt eines echten Geräts zeigt sie.</translation>
    </message>
    <message>
        <source>The unit reported:</source>
        <translation>Das Gerät meldete:</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The unit answered the search.</source>
        <translation>Das Gerät hat auf die Suche geantwortet.</translation>
    </message>
    <message>
        <source>Send a CEC Command</source>
        <translation>CEC-Befehl senden</translation>
    </message>
    <message>
        <source>The opcode and up to two operands, in hex: 04 is Image View On, 36 Standby, and 44 41 Volume Up.</source>
        <translation>Opcode und bis zu zwei Operanden in Hex: 04 ist Image View On, 36 Standby und 44 41 Lauter.</translation>
    </message>
    <message>
        <source>&amp;Bytes:</source>
        <translation>&amp;Bytes:</translation>
    </message>
    <message>
        <source>Send Sink Status</source>
        <translation>Senkenstatus senden</translation>
    </message>
    <message>
        <source>Tells the sender whether a display is plugged in, which may interrupt its source. That 1 means plugged in is inferred.</source>
        <translation>Teilt dem Sender mit, ob ein Display angeschlossen ist, was seine Quelle unterbrechen kann. Dass 1 „angeschlossen“ bedeutet, ist vermutet.</translation>
    </message>
    <message>
        <source>A &amp;display is plugged in</source>
        <translation>Ein &amp;Display ist angeschlossen</translation>
    </message>
    <message>
        <source>&amp;Physical address:</source>
        <translation>&amp;Physische Adresse:</translation>
    </message>
    <message>
        <source>Send ADBUS Bytes</source>
        <translation>ADBUS-Bytes senden</translation>
    </message>
    <message>
        <source>Writes to whatever is on the unit&apos;s expansion bus. The limit of 64 bytes is inferred.</source>
        <translation>Schreibt an alles, was am Erweiterungsbus des Geräts hängt. Die Grenze von 64 Bytes ist vermutet.</translation>
    </message>
    <message>
        <source>&amp;Bytes in hex:</source>
        <translation>&amp;Bytes in Hex:</translation>
    </message>
    <message>
        <source>&amp;Port:</source>
        <translation>&amp;Port:</translation>
    </message>
    <message>
        <source>Send IR Pulses</source>
        <translation>IR-Pulse senden</translation>
    </message>
    <message>
        <source>Pulse durations (*.txt *.csv *.ir);;All files (*)</source>
        <translation>Pulsdauern (*.txt *.csv *.ir);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Discover and Reset</source>
        <translation>Suchen und zurücksetzen</translation>
    </message>
    <message>
        <source>This clears the connection table of &quot;%1&quot;. A receiver drops its sender and looks for one again.</source>
        <translation>Dies leert die Verbindungstabelle von „%1“. Ein Empfänger trennt sich von seinem Sender und sucht neu.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>A display on this link loses its picture until then.</source>
        <translation>Ein Display an dieser Strecke hat bis dahin kein Bild.</translation>
    </message>
    <message>
        <source>PS/2…</source>
        <translation>PS/2…</translation>
    </message>
    <message>
        <source>ADBUS status…</source>
        <translation>ADBUS-Status…</translation>
    </message>
    <message>
        <source>Send ADBUS Status</source>
        <translation>ADBUS-Status senden</translation>
    </message>
    <message>
        <source>Tells a device on the unit&apos;s expansion bus whether this end is set up.</source>
        <translation>Teilt einem Gerät am Erweiterungsbus mit, ob diese Seite bereit ist.</translation>
    </message>
    <message>
        <source>&amp;State number:</source>
        <translation>&amp;Zustandsnummer:</translation>
    </message>
    <message>
        <source>This end is set &amp;up</source>
        <translation>Diese Seite ist &amp;bereit</translation>
    </message>
    <message>
        <source>Send a PS/2 Setting</source>
        <translation>PS/2-Einstellung senden</translation>
    </message>
    <message>
        <source>Up to eight bytes, whose meaning the vendor does not give. A new mouse type resets the sender&apos;s mouse.</source>
        <translation>Bis zu acht Bytes, deren Bedeutung der Hersteller nicht angibt. Ein neuer Maustyp setzt die Maus des Senders zurück.</translation>
    </message>
    <message>
        <source>Mouse type</source>
        <translation>Maustyp</translation>
    </message>
    <message>
        <source>Keyboard ID</source>
        <translation>Tastatur-ID</translation>
    </message>
    <message>
        <source>&amp;Setting:</source>
        <translation>&amp;Einstellung:</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Untried on a real unit, which may ignore them.</source>
        <translation>An keinem echten Gerät erprobt; es könnte sie ignorieren.</translation>
    </message>
    <message>
        <source>Show Raw Status</source>
        <translation>Rohstatus anzeigen</translation>
    </message>
    <message>
        <source>The unit has reported nothing.</source>
        <translation>Das Gerät hat nichts gemeldet.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionHeader</name>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Trying again in %1 s</source>
        <translation>Neuer Versuch in %1 s</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Erneut</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionSummary</name>
    <message>
        <source>Devices connected: %1 of %2</source>
        <translation>Geräte verbunden: %1 von %2</translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation>Noch keine Geräte</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Probleme: %1</translation>
    </message>
    <message>
        <source>All are acknowledged.</source>
        <translation>Alle sind quittiert.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CueModel</name>
    <message>
        <source>Move Cue</source>
        <translation>Cue verschieben</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CueView</name>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächster</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Safe</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cues</translation>
    </message>
    <message>
        <source>Make It the Next</source>
        <translation>Als nächsten setzen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>The site&apos;s scenes are the cues. Make the first with Scenes &gt; Capture Present State.</source>
        <translation>Die Szenen des Projekts sind die Cues. Legen Sie die erste im Menü „Szenen“ aus dem aktuellen Zustand an.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceDialog</name>
    <message>
        <source>Add Device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Edit Device</source>
        <translation>Gerät bearbeiten</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Serial number:</source>
        <translation>&amp;Seriennummer:</translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation>&amp;Adresse:</translation>
    </message>
    <message>
        <source>A&amp;dapter:</source>
        <translation>A&amp;dapter:</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>Die Demo erreicht nur Adressen auf diesem Computer (127.x.x.x).</translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation>Ein Projekt fasst höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>Address in Use</source>
        <translation>Adresse bereits vergeben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already has this address. Both names would control the same device.</source>
        <translation>„%1“ hat diese Adresse bereits. Beide Namen würden dasselbe Gerät steuern.</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>Trotzdem verwenden</translation>
    </message>
    <message>
        <source>&amp;Find on:</source>
        <translation>S&amp;uchen an:</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche…</translation>
    </message>
    <message>
        <source>Every unit that answered is already in this site.</source>
        <translation>Jedes Gerät, das geantwortet hat, ist schon in diesem Projekt.</translation>
    </message>
    <message>
        <source>Nothing answered. Check the cable and the firewall, or type the address.</source>
        <translation>Keine Antwort. Prüfen Sie Kabel und Firewall, oder geben Sie die Adresse ein.</translation>
    </message>
    <message numerus="yes">
        <source>%n found. Choose from the list of addresses.</source>
        <translation>
            <numerusform>%n Controller gefunden. Wählen Sie ihn in der Adressliste.</numerusform>
            <numerusform>%n Controller gefunden. Wählen Sie aus der Adressliste.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceListModel</name>
    <message>
        <source>Rename Device</source>
        <translation>Gerät umbenennen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DevicePage</name>
    <message>
        <source>Device Settings</source>
        <translation>Geräteeinstellungen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceTab</name>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Add device…</source>
        <translation>Neues Gerät…</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Remove the device</source>
        <translation>Gerät entfernen</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo testen</translation>
    </message>
    <message>
        <source>No device yet</source>
        <translation>Noch kein Gerät</translation>
    </message>
    <message>
        <source>Remove Device</source>
        <translation>Gerät entfernen</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; and its settings from this site? The device itself is not changed.</source>
        <translation>„%1“ samt Einstellungen aus diesem Projekt entfernen? Das Gerät selbst wird nicht verändert.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>Geräte suchen…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DiagnosisCard</name>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Open the unit&apos;s own settings in the browser</source>
        <translation>Einstellungen des Geräts im Browser öffnen</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Noch unbekannt</translation>
    </message>
    <message>
        <source>A real unit&apos;s page would open at %1. The demo&apos;s units have none.</source>
        <translation>Die Seite eines echten Geräts würde sich unter %1 öffnen. Die Demo-Geräte haben keine.</translation>
    </message>
    <message>
        <source>No browser started. Open %1 yourself.</source>
        <translation>Es wurde kein Browser gestartet. Öffnen Sie %1 selbst.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPage</name>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Standby</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Auto Input Detect</source>
        <translation>Eingänge abfragen</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Ask the display which inputs and option cards it has fitted</source>
        <translation>Vorhandene Eingänge und Optionskarten beim Display abfragen</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Info</translation>
    </message>
    <message>
        <source>Model:</source>
        <translation>Modell:</translation>
    </message>
    <message>
        <source>Serial number:</source>
        <translation>Seriennummer:</translation>
    </message>
    <message>
        <source>Fitted inputs:</source>
        <translation>Eingänge:</translation>
    </message>
    <message>
        <source>Option cards:</source>
        <translation>Optionskarten:</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>The display reports a signal for the selected input only.</source>
        <translation>Das Display meldet das Signal nur für den gewählten Eingang.</translation>
    </message>
    <message>
        <source>Inputs can be chosen once the display is on.</source>
        <translation>Eingänge sind wählbar, sobald das Display eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>No matrix</source>
        <translation>Keine Kreuzschiene</translation>
    </message>
    <message>
        <source>The display accepted the command.</source>
        <translation>Das Display hat den Befehl angenommen.</translation>
    </message>
    <message>
        <source>The inputs appear once the display has told what kind it is.</source>
        <translation>Die Eingänge erscheinen, sobald das Display gemeldet hat, welcher Art es ist.</translation>
    </message>
    <message>
        <source>A BRAVIA tells neither which of these it has, nor whether there is a signal.</source>
        <translation>Ein BRAVIA meldet weder, welche davon es hat, noch ob ein Signal anliegt.</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1 (gesendet)</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Picture mute</source>
        <translation>Bild-Mute</translation>
    </message>
    <message>
        <source>Allow waking</source>
        <translation>Aufwecken erlauben</translation>
    </message>
    <message>
        <source>Over RS-232, a BRAVIA can be switched on only if waking was allowed while it was on.</source>
        <translation>Über RS-232 lässt sich ein BRAVIA nur einschalten, wenn das Aufwecken erlaubt wurde, während es an war.</translation>
    </message>
    <message>
        <source>&amp;Matrix output:</source>
        <translation>&amp;Kreuzschienenausgang:</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPanel</name>
    <message>
        <source>Connect a Sony FWD or GXD display with a straight serial cable, and a BRAVIA with a crossed one or over the network. A serial-to-network adapter works for both.</source>
        <translation>Verbinden Sie ein Sony FWD- oder GXD-Display mit einem seriellen 1:1-Kabel, ein BRAVIA mit einem gekreuzten oder über das Netzwerk. Ein Seriell-Netzwerk-Adapter geht für beide.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::EdidView</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>No EDID</source>
        <translation>Keine EDID</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
</context>
<context>
    <name>rackside::ui::EventModel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ExtendersTab</name>
    <message>
        <source>Multiview</source>
        <translation>Multiview</translation>
    </message>
    <message>
        <source>Show all connected senders at once</source>
        <translation>Alle verbundenen Sender zugleich zeigen</translation>
    </message>
    <message>
        <source>A sender is being recorded.</source>
        <translation>Ein Sender wird gerade aufgenommen.</translation>
    </message>
    <message>
        <source>Plug this computer into the extenders&apos; switch, and press Find devices. It also finds LED wall controllers, case LCDs and what is on serial ports.</source>
        <translation>Schließen Sie diesen Computer an den Switch der Extender an und klicken Sie auf „Geräte suchen“. So finden Sie auch LED-Controller, Gehäuse-LCDs und Geräte an seriellen Ports.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FindDialog</name>
    <message>
        <source>Find Devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Gefundene Geräte</translation>
    </message>
    <message>
        <source>Network &amp;adapter:</source>
        <translation>Netzwerk&amp;adapter:</translation>
    </message>
    <message>
        <source>Choose the adapter that the extenders and LED wall controllers are on, and press Scan. Close NovaLCT and SmartLCT first: a controller serves one program at a time, and each new one is asked for its model.</source>
        <translation>Wählen Sie den Adapter, an dem die Extender und LED-Controller hängen, und klicken Sie auf „Suchen“. Schließen Sie vorher NovaLCT und SmartLCT: Ein Controller bedient nur ein Programm zugleich, und jeder neue wird nach seinem Modell gefragt.</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche…</translation>
    </message>
    <message>
        <source>Nothing answered on this network. Check the power and the cables, and that the firewall lets Rackside in. Devices &gt; Add takes a typed address.</source>
        <translation>In diesem Netz hat nichts geantwortet. Prüfen Sie Strom und Kabel, und ob die Firewall Rackside durchlässt. Unter Geräte &gt; Hinzufügen können Sie eine Adresse eingeben.</translation>
    </message>
    <message>
        <source>Double-click a name to change it. A display on the network, or a device behind a serial-to-network adapter, cannot be found: use Devices &gt; Add for it.</source>
        <translation>Ein Doppelklick ändert einen Namen. Displays im Netzwerk und Geräte hinter einem Seriell-Netzwerk-Wandler lassen sich nicht finden: Verwenden Sie dafür Geräte &gt; Hinzufügen.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation>Ein Projekt fasst höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>Add Devices</source>
        <translation>Geräte hinzufügen</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Alle abwählen</translation>
    </message>
    <message>
        <source>Add (%1)</source>
        <translation>Hinzufügen (%1)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FindingModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>Already in this site</source>
        <translation>Schon in diesem Projekt</translation>
    </message>
    <message>
        <source>Asking what it is…</source>
        <translation>Wird abgefragt…</translation>
    </message>
    <message>
        <source>Tick it to ask what is connected</source>
        <translation>Anhaken, um das angeschlossene Gerät abzufragen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FitDialog</name>
    <message>
        <source>Fit a Source to This Wall</source>
        <translation>Quelle an diese Wand anpassen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Pixel map…</source>
        <translation>Pixelmap…</translation>
    </message>
    <message>
        <source>Matrix input</source>
        <translation>Eingang der Kreuzschiene</translation>
    </message>
    <message>
        <source>1. The size</source>
        <translation>1. Die Größe</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels reaches every cabinet.</source>
        <translation>Ein Bild mit %1 × %2 Pixeln erreicht jedes Cabinet.</translation>
    </message>
    <message>
        <source>2. An EDID that asks the source for it</source>
        <translation>2. Eine EDID, die sie von der Quelle verlangt</translation>
    </message>
    <message>
        <source>3. The matrix input that the source is on</source>
        <translation>3. Der Eingang der Kreuzschiene, an dem die Quelle hängt</translation>
    </message>
    <message>
        <source>4. The check</source>
        <translation>4. Die Kontrolle</translation>
    </message>
    <message>
        <source>Route that input to the wall, and show the pixel map from the source. Each cabinet should have one tint and a thin white border.</source>
        <translation>Routen Sie diesen Eingang auf die Wand und zeigen Sie die Pixelmap von der Quelle aus. Jedes Cabinet sollte einen Farbton und einen dünnen weißen Rand haben.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Pixel map</source>
        <translation>Pixelmap</translation>
    </message>
    <message>
        <source>No matrix. Save the EDID instead.</source>
        <translation>Keine Kreuzschiene. Speichern Sie stattdessen die EDID.</translation>
    </message>
    <message>
        <source>Choose an input</source>
        <translation>Eingang wählen</translation>
    </message>
    <message>
        <source>Save EDID</source>
        <translation>EDID speichern</translation>
    </message>
    <message>
        <source>Raw (*.bin)</source>
        <translation>Rohdaten (*.bin)</translation>
    </message>
    <message>
        <source>That matrix is no longer in the site.</source>
        <translation>Diese Kreuzschiene ist nicht mehr im Projekt.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Type &quot;%1&quot; to go ahead:</source>
        <translation>Zum Fortfahren „%1“ eingeben:</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>rackside::ui::HeardUnitPage</name>
    <message>
        <source>Add to site</source>
        <translation>Ins Projekt</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect to add this unit to the site, wake it and see its picture</source>
        <translation>Verbinden, um das Gerät ins Projekt aufzunehmen, zu wecken und sein Bild zu sehen</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>rackside::ui::InputCard</name>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Inputs to write to</source>
        <translation>Zu beschreibende Eingänge</translation>
    </message>
    <message>
        <source>Write to ticked inputs…</source>
        <translation>Auf markierte schreiben…</translation>
    </message>
    <message>
        <source>Progress of the write</source>
        <translation>Schreibfortschritt</translation>
    </message>
    <message>
        <source>The matrix cannot read an input&apos;s EDID back. This is what was last written from this site.</source>
        <translation>Die Kreuzschiene kann die EDID eines Eingangs nicht auslesen. Dies wurde zuletzt aus diesem Projekt geschrieben.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Only partly written: %1. Its source may show no picture.</source>
        <translation>Nur teilweise geschrieben: %1. Die Quelle zeigt eventuell kein Bild.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>It is fitted into the input&apos;s 256 bytes first.</source>
        <translation>Sie wird zuvor an die 256 Bytes des Eingangs angepasst.</translation>
    </message>
    <message>
        <source>Write EDID</source>
        <translation>EDID schreiben</translation>
    </message>
    <message>
        <source>Overwrite the EDID of %1 with &quot;%2&quot;? The present one cannot be read back or restored, and the source may lose its picture for a moment.</source>
        <translation>Die EDID von %1 mit „%2“ überschreiben? Die jetzige lässt sich weder auslesen noch wiederherstellen, und das Bild der Quelle kann kurz ausfallen.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Nothing was written, because the matrix is not connected.</source>
        <translation>Nichts wurde geschrieben, weil die Kreuzschiene nicht verbunden ist.</translation>
    </message>
    <message>
        <source>Inputs that are still ticked do not have the new EDID.</source>
        <translation>Noch markierte Eingänge haben die neue EDID nicht.</translation>
    </message>
    <message>
        <source>The EDID is written. If a source keeps its old format, unplug its HDMI cable and plug it in again.</source>
        <translation>Die EDID ist geschrieben. Bleibt eine Quelle beim alten Format, ziehen Sie ihr HDMI-Kabel ab und stecken Sie es wieder ein.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::InterfaceCard</name>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Works while locked</source>
        <translation>Wirkt auch bei Sperre</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Addresses or ranges, such as 192.168.1.20 or 192.168.1.0/24</source>
        <translation>Adressen oder Bereiche wie 192.168.1.20 oder 192.168.1.0/24</translation>
    </message>
    <message>
        <source>Adapter:</source>
        <translation>Adapter:</translation>
    </message>
    <message>
        <source>Port:</source>
        <translation>Port:</translation>
    </message>
    <message>
        <source>Allowed:</source>
        <translation>Erlaubt:</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>Off.</source>
        <translation>Aus.</translation>
    </message>
    <message>
        <source>Listening on %1.</source>
        <translation>Lauscht auf %1.</translation>
    </message>
    <message>
        <source>Nobody is connected.</source>
        <translation>Niemand ist verbunden.</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>Verbunden: %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::JournalDock</name>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Filter by any words: a device, osc, blackout, problem</source>
        <translation>Nach beliebigen Wörtern filtern: ein Gerät, osc, blackout, problem</translation>
    </message>
    <message>
        <source>Filter the journal</source>
        <translation>Journal filtern</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Export Journal</source>
        <translation>Journal exportieren</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Einträge: %1</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>Die neuesten %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LayoutView</name>
    <message>
        <source>Layout of the cabinets</source>
        <translation>Anordnung der Cabinets</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdPage</name>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>Hochladen</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Slots</translation>
    </message>
    <message>
        <source>Stored in the screen. They take turns, also without Rackside.</source>
        <translation>Im Bildschirm gespeichert. Sie laufen im Wechsel, auch ohne Rackside.</translation>
    </message>
    <message>
        <source>Store as Boot Video…</source>
        <translation>Als Startvideo speichern…</translation>
    </message>
    <message>
        <source>This replaces the video that the screen plays at power-on. It stays after Rackside closes.</source>
        <translation>Dies ersetzt das Video, das der Bildschirm beim Einschalten abspielt. Es bleibt nach dem Beenden von Rackside erhalten.</translation>
    </message>
    <message>
        <source>Store as Overlay…</source>
        <translation>Als Overlay speichern…</translation>
    </message>
    <message>
        <source>This replaces the OSD overlay. Whether it stays after Rackside closes is not known, so assume that it does.</source>
        <translation>Dies ersetzt das OSD-Overlay. Ob es nach dem Beenden von Rackside bleibt, ist nicht bekannt; gehen Sie davon aus.</translation>
    </message>
    <message>
        <source>Delete All Slots…</source>
        <translation>Alle Slots löschen…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>There are more files than slots from slot %1 on.</source>
        <translation>Es sind mehr Dateien als Slots ab Slot %1.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>This deletes what cannot be read back from the screen:</source>
        <translation>Folgendes wird gelöscht und lässt sich nicht vom Bildschirm auslesen:</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>No command removes it again.</source>
        <translation>Kein Befehl entfernt es wieder.</translation>
    </message>
    <message>
        <source>%1: the screen confirmed %2.</source>
        <translation>%1: Der Bildschirm hat %2 bestätigt.</translation>
    </message>
    <message>
        <source>Delete slot %1 (%2)? It cannot be read back from the screen.</source>
        <translation>Slot %1 (%2) löschen? Er lässt sich nicht vom Bildschirm auslesen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Send to slot %1</source>
        <translation>An Slot %1 senden</translation>
    </message>
    <message>
        <source>%1 more to go</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>Delete all slots? They cannot be read back from the screen.</source>
        <translation>Alle Slots löschen? Sie lassen sich nicht vom Bildschirm zurücklesen.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdTab</name>
    <message>
        <source>Plug the screen of a Cooler Master HAF 700 EVO (HAF700II) into a USB header of this computer. It shows up here by itself.</source>
        <translation>Schließen Sie den Bildschirm eines Cooler Master HAF 700 EVO (HAF700II) an einen USB-Header dieses Computers an. Er erscheint hier von selbst.</translation>
    </message>
    <message>
        <source>An upload to a case LCD is under way, and its slot would be left empty.</source>
        <translation>Ein Upload auf ein Gehäuse-LCD läuft, und der Slot bliebe leer.</translation>
    </message>
    <message>
        <source>A screen is plugged in that is not in this site: %1</source>
        <translation>Ein angeschlossener Bildschirm ist nicht in diesem Projekt: %1</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add Device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LiveCard</name>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Stream file</source>
        <translation>Datei streamen</translation>
    </message>
    <message>
        <source>As background</source>
        <translation>Als Hintergrund</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>Countdown</translation>
    </message>
    <message>
        <source>Length of the countdown</source>
        <translation>Dauer des Countdowns</translation>
    </message>
    <message>
        <source>Uploads the file, and the screen plays it by itself</source>
        <translation>Lädt die Datei hoch, und der Bildschirm spielt sie selbst ab</translation>
    </message>
    <message>
        <source>Ends when Rackside closes; the slots then return.</source>
        <translation>Endet mit Rackside; dann laufen wieder die Slots.</translation>
    </message>
    <message>
        <source>Streaming until Stop. Frames sent: %1, dropped: %2</source>
        <translation>Stream läuft bis „Stopp“. Frames gesendet: %1, verworfen: %2</translation>
    </message>
    <message>
        <source>The background shows until Stop, or until Rackside closes.</source>
        <translation>Der Hintergrund bleibt bis „Stopp“ oder bis Rackside beendet wird.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LoginPrompt</name>
    <message>
        <source>Log In to %1</source>
        <translation>Bei %1 anmelden</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>&amp;Remember password</source>
        <translation>Passwort &amp;merken</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Benutzer:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Passwort:</translation>
    </message>
    <message>
        <source>This protocol does not protect the password: anyone on the network can read it. The form of the login is inferred.</source>
        <translation>Dieses Protokoll schützt das Passwort nicht: Jeder im Netzwerk kann es mitlesen. Das Format der Anmeldung ist vermutet.</translation>
    </message>
    <message>
        <source>Wrong password.</source>
        <translation>Falsches Passwort.</translation>
    </message>
    <message>
        <source>In the demo it is 1234</source>
        <translation>In der Demo lautet es 1234</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MainWindow</name>
    <message>
        <source>Leave This Site</source>
        <translation>Projekt verlassen</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Handover Report…</source>
        <translation>Übergabe&amp;protokoll…</translation>
    </message>
    <message>
        <source>&amp;Close Demo</source>
        <translation>Demo &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translation>&amp;Geräte</translation>
    </message>
    <message>
        <source>&amp;Scenes</source>
        <translation>&amp;Szenen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation>&amp;Demo testen</translation>
    </message>
    <message>
        <source>&amp;About Rackside</source>
        <translation>Über &amp;Rackside</translation>
    </message>
    <message>
        <source>Site &amp;Name and Notes…</source>
        <translation>Projekt&amp;name und Notizen…</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Connect All</source>
        <translation>Alle &amp;verbinden</translation>
    </message>
    <message>
        <source>&amp;Disconnect All</source>
        <translation>Alle &amp;trennen</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Allow changes to the devices and the site again?</source>
        <translation>Änderungen an Geräten und Projekt wieder zulassen?</translation>
    </message>
    <message>
        <source>DEMO: simulated devices</source>
        <translation>DEMO: simulierte Geräte</translation>
    </message>
    <message>
        <source>A scene is still running.</source>
        <translation>Eine Szene läuft noch.</translation>
    </message>
    <message>
        <source>The panel is locked for a show.</source>
        <translation>Das Panel ist für eine Show gesperrt.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
    <message>
        <source>A script is still changing a device.</source>
        <translation>Ein Skript ändert noch ein Gerät.</translation>
    </message>
    <message>
        <source>Save a &amp;Support File…</source>
        <translation>&amp;Supportdatei speichern…</translation>
    </message>
    <message>
        <source>Re&amp;mote Control…</source>
        <translation>&amp;Fernsteuerung…</translation>
    </message>
    <message>
        <source>%1 holds the site, its journal and the traffic, and no password.</source>
        <translation>%1 enthält das Projekt, sein Journal und den Datenverkehr, aber kein Passwort.</translation>
    </message>
    <message>
        <source>Save a Support File</source>
        <translation>Supportdatei speichern</translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation>ZIP-Archive (*.zip)</translation>
    </message>
    <message>
        <source>&amp;Locate ffmpeg…</source>
        <translation>ffmpeg &amp;auswählen…</translation>
    </message>
    <message>
        <source>The panel is locked</source>
        <translation>Das Panel ist gesperrt</translation>
    </message>
    <message>
        <source>Videos now use the ffmpeg in %1.</source>
        <translation>Videos verwenden jetzt das ffmpeg in %1.</translation>
    </message>
    <message>
        <source>Locate ffmpeg</source>
        <translation>ffmpeg auswählen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Watch everything, and change nothing</source>
        <translation>Alles beobachten, nichts ändern</translation>
    </message>
    <message>
        <source>&amp;Timetable…</source>
        <translation>&amp;Zeitplan…</translation>
    </message>
    <message>
        <source>Unattended and &amp;Alerts…</source>
        <translation>Unbeaufsichtigt und &amp;Alarme…</translation>
    </message>
    <message>
        <source>The timetable runs only while this site is open.</source>
        <translation>Der Zeitplan läuft nur, solange dieses Projekt geöffnet ist.</translation>
    </message>
    <message>
        <source>&amp;Find Devices…</source>
        <translation>Geräte &amp;suchen…</translation>
    </message>
    <message>
        <source>&amp;Replace with a Spare</source>
        <translation>Durch &amp;Ersatzgerät ersetzen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>Close the Demo</source>
        <translation>Demo schließen</translation>
    </message>
    <message>
        <source>Quit Rackside</source>
        <translation>Rackside beenden</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixPage</name>
    <message>
        <source>Immediate</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Setup</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routing</translation>
    </message>
    <message>
        <source>EDID</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Umschaltung</translation>
    </message>
    <message>
        <source>A click routes at once. With Shift it waits for Take.</source>
        <translation>Ein Klick schaltet sofort. Mit Umschalttaste wartet er auf Take.</translation>
    </message>
    <message>
        <source>A click arms a route, and Take sends all that are armed.</source>
        <translation>Ein Klick wählt eine Schaltung vor, Take sendet alle vorgewählten.</translation>
    </message>
    <message>
        <source>Read Routing Through a Preset…</source>
        <translation>Routing über ein Preset lesen…</translation>
    </message>
    <message>
        <source>Network Address…</source>
        <translation>Netzwerkadresse…</translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation>Werksreset…</translation>
    </message>
    <message>
        <source>%1x%1 Matrix</source>
        <translation>%1x%1-Kreuzschiene</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>Double-click a name to edit it, or paste a column of names.</source>
        <translation>Namen per Doppelklick ändern oder eine Namensspalte einfügen.</translation>
    </message>
    <message>
        <source>Locks hold in this site only: the front panel and the matrix&apos;s presets override them.</source>
        <translation>Sperren gelten nur in diesem Projekt: Frontplatte und Presets der Kreuzschiene übergehen sie.</translation>
    </message>
    <message>
        <source>The matrix cannot be asked: an output is unknown until it is routed or a preset is recalled.</source>
        <translation>Die Kreuzschiene ist nicht abfragbar: Ein Ausgang ist unbekannt, bis er geschaltet oder ein Preset abgerufen wird.</translation>
    </message>
    <message>
        <source>Name Outputs After Their Displays…</source>
        <translation>Ausgänge nach ihren Displays benennen…</translation>
    </message>
    <message>
        <source>A route with a time beside it was last known then. The matrix has not confirmed it since.</source>
        <translation>Steht eine Uhrzeit neben einer Schaltung, war sie zu dieser Zeit zuletzt bekannt. Die Kreuzschiene hat sie seither nicht bestätigt.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixTab</name>
    <message>
        <source>Connect a Vtrix HDMI matrix with a serial cable, or through a serial-to-network adapter. EDID files need no matrix.</source>
        <translation>Schließen Sie eine Vtrix-HDMI-Kreuzschiene mit einem seriellen Kabel oder über einen Seriell-Netzwerk-Adapter an. EDID-Dateien brauchen keine Kreuzschiene.</translation>
    </message>
    <message>
        <source>EDID workbench</source>
        <translation>EDID-Werkbank</translation>
    </message>
    <message>
        <source>Sony &amp;Displays…</source>
        <translation>Sony-D&amp;isplays…</translation>
    </message>
    <message>
        <source>EDID &amp;Workbench…</source>
        <translation>EDID-&amp;Werkbank…</translation>
    </message>
    <message>
        <source>An EDID is being written to &quot;%1&quot;, and would be left half written.</source>
        <translation>Eine EDID wird gerade auf „%1“ geschrieben und bliebe unvollständig.</translation>
    </message>
    <message>
        <source>Sony Displays</source>
        <translation>Sony-Displays</translation>
    </message>
    <message>
        <source>EDID Workbench</source>
        <translation>EDID-Werkbank</translation>
    </message>
    <message>
        <source>%1 (Demo)</source>
        <translation>%1 (Demo)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>&amp;Test Cards…</source>
        <translation>&amp;Testbilder…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MediaCard</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Choose a Picture or a Video</source>
        <translation>Bild oder Video wählen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Drag the preview to move the crop</source>
        <translation>Vorschau ziehen, um den Ausschnitt zu verschieben</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Background…</source>
        <translation>Hintergrund…</translation>
    </message>
    <message>
        <source>Ignore frame limit</source>
        <translation>Ohne Frame-Limit</translation>
    </message>
    <message>
        <source>Start of the video</source>
        <translation>Anfang des Videos</translation>
    </message>
    <message>
        <source>End of the video</source>
        <translation>Ende des Videos</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
</context>
<context>
    <name>rackside::ui::Multiview</name>
    <message>
        <source>No sender is connected. Each one that you connect appears here.</source>
        <translation>Kein Sender ist verbunden. Jeder, den Sie verbinden, erscheint hier.</translation>
    </message>
    <message>
        <source>Multiview</source>
        <translation>Multiview</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MultiviewCard</name>
    <message>
        <source>Multiview</source>
        <translation>Multiview</translation>
    </message>
    <message>
        <source>Pop out</source>
        <translation>Abdocken</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
</context>
<context>
    <name>rackside::ui::NextEntry</name>
    <message>
        <source>Leaves this one out. The timetable goes on with the next</source>
        <translation>Lässt diesen Eintrag aus. Der Zeitplan fährt mit dem nächsten fort</translation>
    </message>
    <message>
        <source>Nothing runs until you press it again. What was missed follows a minute later</source>
        <translation>Nichts läuft, bis Sie erneut drücken. Versäumtes folgt eine Minute später</translation>
    </message>
    <message>
        <source>Unattended, with no timetable</source>
        <translation>Unbeaufsichtigt, ohne Zeitplan</translation>
    </message>
    <message>
        <source>The timetable is paused</source>
        <translation>Der Zeitplan pausiert</translation>
    </message>
    <message>
        <source>Lock holds the timetable back</source>
        <translation>Die Sperre hält den Zeitplan an</translation>
    </message>
    <message>
        <source>In %1 s: %2</source>
        <translation>In %1 s: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
</context>
<context>
    <name>rackside::ui::OutputNamesDialog</name>
    <message>
        <source>Name the Outputs of %1</source>
        <translation>Ausgänge von %1 benennen</translation>
    </message>
    <message>
        <source>Use These Names</source>
        <translation>Namen übernehmen</translation>
    </message>
    <message>
        <source>Each display tells its name in its EDID. Change the names as you like. They are kept in the site, and nothing is sent.</source>
        <translation>Jedes Display nennt in seiner EDID seinen Namen. Ändern Sie die Namen nach Belieben. Sie stehen nur im Projekt, und es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Reading the displays…</source>
        <translation>Displays werden gelesen…</translation>
    </message>
    <message>
        <source>No display answers</source>
        <translation>Kein Display antwortet</translation>
    </message>
    <message>
        <source>Rename Ports</source>
        <translation>Anschlüsse umbenennen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PictureView</name>
    <message>
        <source>Live picture</source>
        <translation>Livebild</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PresetCard</name>
    <message>
        <source>To paste names, copy a column in a spreadsheet, then click the first name to replace.</source>
        <translation>Um Namen einzufügen, kopieren Sie eine Tabellenspalte und klicken Sie dann auf den ersten zu ersetzenden Namen.</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 names found a place.</source>
        <translation>Nur für die ersten %1 der %2 Namen war Platz.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Abrufen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>Preset %1</translation>
    </message>
    <message>
        <source>Paste Names</source>
        <translation>Namen einfügen</translation>
    </message>
    <message>
        <source>Recall Preset</source>
        <translation>Preset abrufen</translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot; although outputs are locked?</source>
        <translation>„%1“ trotz gesperrter Ausgänge abrufen?</translation>
    </message>
    <message>
        <source>The preset is stored in the matrix, which knows nothing of this site&apos;s locks. It can change %1.</source>
        <translation>Das Preset liegt in der Kreuzschiene, die die Sperren dieses Projekts nicht kennt. Es kann %1 ändern.</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>Overwrite &quot;%1&quot; in the matrix with the present routing?</source>
        <translation>„%1“ in der Kreuzschiene mit dem aktuellen Routing überschreiben?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The save to &quot;%1&quot; was sent. The matrix does not acknowledge it.</source>
        <translation>Der Speicherbefehl für „%1“ wurde gesendet. Die Kreuzschiene quittiert ihn nicht.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PreviewCard</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Snapshot…</source>
        <translation>Standbild…</translation>
    </message>
    <message>
        <source>Pop out</source>
        <translation>Abdocken</translation>
    </message>
    <message>
        <source>Save Snapshot</source>
        <translation>Standbild speichern</translation>
    </message>
    <message>
        <source>JPEG pictures (*.jpg *.jpeg)</source>
        <translation>JPEG-Bilder (*.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Recording: %1, %2, frames lost: %3</source>
        <translation>Aufnahme: %1, %2, verlorene Bilder: %3</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufnahme beenden</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Aufnehmen…</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Matroska videos (*.mkv)</source>
        <translation>Matroska-Videos (*.mkv)</translation>
    </message>
    <message>
        <source>Recorded to %1. Frames: %2, lost: %3.</source>
        <translation>Aufgenommen in %1. Bilder: %2, verloren: %3.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ProblemDock</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>The selected problems stay listed, and no longer lead the status bar</source>
        <translation>Die gewählten Probleme bleiben in der Liste, stehen aber nicht mehr in der Statusleiste</translation>
    </message>
    <message>
        <source>Sound for a new serious problem</source>
        <translation>Ton bei einem neuen ernsten Problem</translation>
    </message>
    <message>
        <source>Nothing is wrong.</source>
        <translation>Alles in Ordnung.</translation>
    </message>
    <message>
        <source>Click a problem to go to its device.</source>
        <translation>Klicken Sie auf ein Problem, um zu seinem Gerät zu gelangen.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ProblemModel</name>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
</context>
<context>
    <name>rackside::ui::QrCode</name>
    <message>
        <source>Pairing code</source>
        <translation>Kopplungscode</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RemoteButton</name>
    <message>
        <source>Remote control has a problem</source>
        <translation>Die Fernsteuerung hat ein Problem</translation>
    </message>
    <message>
        <source>Remote control on: %1 connected</source>
        <translation>Fernsteuerung an: %1 verbunden</translation>
    </message>
    <message>
        <source>Copy &amp;OSC address</source>
        <translation>&amp;OSC-Adresse kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;curl</source>
        <translation>Als &amp;curl kopieren</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RemoteDialog</name>
    <message>
        <source>Remote Control</source>
        <translation>Fernsteuerung</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>OSC and text</source>
        <translation>OSC und Text</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>HTTP and phone</source>
        <translation>HTTP und Telefon</translation>
    </message>
    <message>
        <source>Anybody with the token</source>
        <translation>Jeder mit dem Token</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>New token…</source>
        <translation>Neues Token…</translation>
    </message>
    <message>
        <source>Senders only</source>
        <translation>Nur Absender</translation>
    </message>
    <message>
        <source>Further places to send the state to, such as 192.168.1.20:9001</source>
        <translation>Weitere Ziele für den Zustand, etwa 192.168.1.20:9001</translation>
    </message>
    <message>
        <source>Feedback:</source>
        <translation>Rückmeldung:</translation>
    </message>
    <message>
        <source>The site&apos;s first</source>
        <translation>Die erste des Projekts</translation>
    </message>
    <message>
        <source>Matrix:</source>
        <translation>Kreuzschiene:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Nothing is encrypted, and OSC and Videohub have no login. Use a network that only the crew can reach.</source>
        <translation>Nichts ist verschlüsselt, und OSC und Videohub haben keine Anmeldung. Nutzen Sie ein Netz, das nur die Crew erreicht.</translation>
    </message>
    <message>
        <source>Pair a phone</source>
        <translation>Telefon koppeln</translation>
    </message>
    <message>
        <source>New Token</source>
        <translation>Neues Token</translation>
    </message>
    <message>
        <source>Every phone and program with the present token is disconnected, and needs the new one.</source>
        <translation>Jedes Telefon und Programm mit dem jetzigen Token wird getrennt und braucht das neue.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>Die Demo erreicht nur Adressen auf diesem Computer (127.x.x.x).</translation>
    </message>
    <message>
        <source>Unlock the panel to pair a phone.</source>
        <translation>Entsperren Sie das Panel, um ein Telefon zu koppeln.</translation>
    </message>
    <message>
        <source>Switch HTTP on, on the adapter that the phone&apos;s network reaches.</source>
        <translation>Schalten Sie HTTP auf dem Adapter ein, den das Netz des Telefons erreicht.</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this link. A phone needs another adapter.</source>
        <translation>Nur ein Browser auf diesem Computer kann diesen Link öffnen. Ein Telefon braucht einen anderen Adapter.</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera. Whoever has it can control the devices.</source>
        <translation>Scannen Sie den Code mit der Kamera des Telefons. Wer ihn hat, kann die Geräte steuern.</translation>
    </message>
    <message>
        <source>%1 keys</source>
        <translation>%1 Tasten</translation>
    </message>
    <message>
        <source>Size of the Stream Deck</source>
        <translation>Größe des Stream Deck</translation>
    </message>
    <message>
        <source>Now import %1 in Companion, under Import / Export.</source>
        <translation>Importieren Sie %1 jetzt in Companion unter Import / Export.</translation>
    </message>
    <message>
        <source>Export for Companion</source>
        <translation>Für Companion exportieren</translation>
    </message>
    <message>
        <source>For the crew: everything</source>
        <translation>Für die Technik: alles</translation>
    </message>
    <message>
        <source>For the staff: only their scenes</source>
        <translation>Für das Personal: nur dessen Szenen</translation>
    </message>
    <message>
        <source>Writes pages for the cues, the walls and the matrix, whose keys send to %1.</source>
        <translation>Schreibt Seiten für die Cues, die Wände und die Matrix, deren Tasten an %1 senden.</translation>
    </message>
    <message>
        <source>Switch OSC on, on the adapter that Companion reaches.</source>
        <translation>Schalten Sie OSC auf dem Adapter ein, den Companion erreicht.</translation>
    </message>
    <message>
        <source>Export for Companion…</source>
        <translation>Für Companion exportieren…</translation>
    </message>
    <message>
        <source>Whose code</source>
        <translation>Wessen Code</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoundPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The arrow keys move the crop.</source>
        <translation>Die Pfeiltasten verschieben den Ausschnitt.</translation>
    </message>
    <message>
        <source>Drop a picture or a video here to frame it first, or straight on a slot.</source>
        <translation>Bild oder Video hier ablegen, um den Ausschnitt zu wählen, oder direkt auf einem Slot.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingGrid</name>
    <message>
        <source>Routing: a row for each output, a column for each input</source>
        <translation>Routing: eine Zeile je Ausgang, eine Spalte je Eingang</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingModel</name>
    <message>
        <source>All outputs</source>
        <translation>Alle Ausgänge</translation>
    </message>
    <message>
        <source>Unlock %1, which is locked in this site only</source>
        <translation>%1 entsperren (nur in diesem Projekt gesperrt)</translation>
    </message>
    <message>
        <source>Lock %1, in this site only</source>
        <translation>%1 sperren, nur in diesem Projekt</translation>
    </message>
    <message>
        <source>Open the panel of %1</source>
        <translation>Bedienfeld von %1 öffnen</translation>
    </message>
    <message>
        <source>Add a Sony display on this output</source>
        <translation>Sony-Display an diesem Ausgang hinzufügen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>all outputs</source>
        <translation>alle Ausgänge</translation>
    </message>
    <message>
        <source>Waiting for Take</source>
        <translation>Wartet auf Take</translation>
    </message>
    <message>
        <source>Rename Ports</source>
        <translation>Anschlüsse umbenennen</translation>
    </message>
    <message>
        <source>Say what this output feeds</source>
        <translation>Angeben, was dieser Ausgang speist</translation>
    </message>
    <message>
        <source>Feeds %1</source>
        <translation>Speist %1</translation>
    </message>
    <message>
        <source>%1: %2, remembered from %3</source>
        <translation>%1: %2, gemerkt von %3</translation>
    </message>
    <message>
        <source>In →   Out ↓</source>
        <translation>Eing. →  Ausg. ↓</translation>
    </message>
    <message>
        <source>Waits for Take</source>
        <translation>Nur mit Take</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneBar</name>
    <message>
        <source>Run…</source>
        <translation>Start…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>&amp;Edit Scenes…</source>
        <translation>Szenen &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Capture Present State…</source>
        <translation>&amp;Aktuellen Zustand erfassen…</translation>
    </message>
    <message>
        <source>&amp;Undo Last Scene…</source>
        <translation>Letzte Szene &amp;rückgängig…</translation>
    </message>
    <message>
        <source>Check &amp;Site</source>
        <translation>&amp;Projekt prüfen</translation>
    </message>
    <message>
        <source>Only what was known before the scene can be restored.</source>
        <translation>Nur was vor der Szene bekannt war, lässt sich wiederherstellen.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
    <message>
        <source>Undo &quot;%1&quot;</source>
        <translation>„%1“ rückgängig machen</translation>
    </message>
    <message>
        <source>Not every step of &quot;%1&quot; was confirmed.</source>
        <translation>Nicht jeder Schritt von „%1“ wurde bestätigt.</translation>
    </message>
    <message>
        <source>Check against &quot;%1&quot;</source>
        <translation>Abgleich mit „%1“</translation>
    </message>
    <message>
        <source>Check of the devices, with no scene chosen</source>
        <translation>Prüfung der Geräte, ohne gewählte Szene</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneEditor</name>
    <message>
        <source>Scenes</source>
        <translation>Szenen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The key runs it without asking</source>
        <translation>Taste startet ohne Rückfrage</translation>
    </message>
    <message>
        <source>Capture present state</source>
        <translation>Zustand erfassen</translation>
    </message>
    <message>
        <source>New empty scene</source>
        <translation>Neue leere Szene</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Function key</source>
        <translation>Funktionstaste</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>Keine Taste</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Tick what the scene sets, and double-click a value to change it. Nothing is sent until the scene runs.</source>
        <translation>Markieren Sie, was die Szene setzt, und ändern Sie Werte per Doppelklick. Gesendet wird erst beim Start der Szene.</translation>
    </message>
    <message>
        <source>Values left out because no device has confirmed them: %1</source>
        <translation>Ausgelassene Werte, die kein Gerät bestätigt hat: %1</translation>
    </message>
    <message>
        <source>A site holds at most %1 scenes.</source>
        <translation>Ein Projekt fasst höchstens %1 Szenen.</translation>
    </message>
    <message>
        <source>Delete Scene</source>
        <translation>Szene löschen</translation>
    </message>
    <message>
        <source>Delete the scene &quot;%1&quot;?</source>
        <translation>Die Szene „%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Each scene needs a name of its own.</source>
        <translation>Jede Szene braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Change Scene</source>
        <translation>Szene ändern</translation>
    </message>
    <message>
        <source>Add Scene</source>
        <translation>Szene hinzufügen</translation>
    </message>
    <message>
        <source>Rename Scene</source>
        <translation>Szene umbenennen</translation>
    </message>
    <message>
        <source>The Show view&apos;s Safe button runs it, even while the panel is locked</source>
        <translation>Die Safe-Taste der Show-Ansicht führt sie aus, auch bei gesperrtem Panel</translation>
    </message>
    <message>
        <source>Filter by device or setting</source>
        <translation>Nach Gerät oder Einstellung filtern</translation>
    </message>
    <message>
        <source>Update from the present state</source>
        <translation>Aktuellen Zustand übernehmen</translation>
    </message>
    <message>
        <source>Each ticked setting takes the value that its device has now</source>
        <translation>Jede angehakte Einstellung erhält den Wert, den ihr Gerät jetzt hat</translation>
    </message>
    <message>
        <source>Update Scene</source>
        <translation>Szene aktualisieren</translation>
    </message>
    <message>
        <source>Values kept as they were because no device has confirmed them: %1</source>
        <translation>Unverändert gelassene Werte, die kein Gerät bestätigt hat: %1</translation>
    </message>
    <message>
        <source>Safe scene</source>
        <translation>Safe-Szene</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>A phone with the staff&apos;s code can run it</source>
        <translation>Ein Telefon mit dem Code des Personals kann sie starten</translation>
    </message>
    <message>
        <source>For the venue&apos;s staff</source>
        <translation>Für das Personal des Hauses</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneValueModel</name>
    <message>
        <source>%1 (not in this site)</source>
        <translation>%1 (nicht in diesem Projekt)</translation>
    </message>
    <message>
        <source>Left alone</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ScreenCard</name>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>While the PC sleeps</source>
        <translation>Im PC-Ruhezustand</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Keep-alive timeout</source>
        <translation>Keep-alive-Timeout</translation>
    </message>
    <message>
        <source>How long a live display or a background outlasts this program</source>
        <translation>Wie lange Live-Anzeige oder Hintergrund nach dem Ende dieses Programms bleiben</translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation>Neustart…</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>The screen goes dark and restarts.</source>
        <translation>Der Bildschirm wird dunkel und startet neu.</translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation>Werksreset…</translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation>Werksreset</translation>
    </message>
    <message>
        <source>This erases the screen&apos;s settings and may erase all of its media. Nothing can be read back from it first.</source>
        <translation>Dies löscht die Einstellungen des Bildschirms und eventuell alle seine Medien. Vorher lässt sich nichts auslesen.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Set Serial Number…</source>
        <translation>Seriennummer setzen…</translation>
    </message>
    <message>
        <source>Set SKU Colour…</source>
        <translation>SKU-Farbe setzen…</translation>
    </message>
    <message>
        <source>Upload Firmware (Untried on Hardware)…</source>
        <translation>Firmware hochladen (an Hardware ungetestet)…</translation>
    </message>
    <message>
        <source>Sent. The screen does not acknowledge this command.</source>
        <translation>Gesendet. Der Bildschirm quittiert diesen Befehl nicht.</translation>
    </message>
    <message>
        <source>Set Serial Number</source>
        <translation>Seriennummer setzen</translation>
    </message>
    <message>
        <source>Set SKU Colour</source>
        <translation>SKU-Farbe setzen</translation>
    </message>
    <message>
        <source>New value:</source>
        <translation>Neuer Wert:</translation>
    </message>
    <message>
        <source>This overwrites the factory&apos;s &quot;%1&quot; with &quot;%2&quot;.</source>
        <translation>Dies überschreibt den Werkswert „%1“ mit „%2“.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>This command is untried on hardware.</source>
        <translation>Dieser Befehl ist an Hardware ungetestet.</translation>
    </message>
    <message>
        <source>Upload Firmware</source>
        <translation>Firmware hochladen</translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation>ZIP-Archive (*.zip)</translation>
    </message>
    <message>
        <source>This overwrites firmware %1 with &quot;%2&quot;.</source>
        <translation>Dies überschreibt die Firmware %1 mit „%2“.</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>Hochladen</translation>
    </message>
    <message>
        <source>This is untried on hardware. A wrong file or a power cut can ruin the screen.</source>
        <translation>Dies ist an Hardware ungetestet. Eine falsche Datei oder ein Stromausfall kann den Bildschirm unbrauchbar machen.</translation>
    </message>
    <message>
        <source>Hardware %1, serial number %2, SKU colour %3.</source>
        <translation>Hardware %1, Seriennummer %2, SKU-Farbe %3.</translation>
    </message>
    <message>
        <source>It takes %1x%2 at up to %3 frames a second, and %4 frames or %5 a file.</source>
        <translation>Unterstützt %1x%2 mit bis zu %3 Frames pro Sekunde und %4 Frames oder %5 je Datei.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>The brightness is 0, so the screen shows nothing.</source>
        <translation>Die Helligkeit ist 0, daher zeigt der Bildschirm nichts.</translation>
    </message>
    <message>
        <source>An overlay is on.</source>
        <translation>Ein Overlay ist aktiv.</translation>
    </message>
    <message>
        <source>No overlay is on.</source>
        <translation>Kein Overlay ist aktiv.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ScreenList</name>
    <message>
        <source>Screens</source>
        <translation>Bildflächen</translation>
    </message>
    <message>
        <source>Each LED wall, display and named matrix output gets a row here.</source>
        <translation>Jede LED-Wand, jedes Display und jeder benannte Ausgang erhält hier eine Zeile.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SearchRow</name>
    <message>
        <source>Scan</source>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SenderView</name>
    <message>
        <source>Connect to wake this sender and see its picture</source>
        <translation>Verbinden, um diesen Sender zu wecken und sein Bild zu sehen</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>No picture is arriving. The diagnosis says why.</source>
        <translation>Es kommt kein Bild an. Die Diagnose nennt den Grund.</translation>
    </message>
    <message>
        <source>Waiting for the first frame…</source>
        <translation>Warten auf den ersten Frame…</translation>
    </message>
    <message>
        <source>%1 frames/s  ·  %2 Mbit/s  ·  %3% lost</source>
        <translation>%1 Frames/s  ·  %2 Mbit/s  ·  %3% verloren</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ShowView</name>
    <message>
        <source>Move to a window of its own, or back</source>
        <translation>In ein eigenes Fenster verschieben oder zurück</translation>
    </message>
    <message>
        <source>Runs the next cue at once (Space)</source>
        <translation>Führt den nächsten Cue sofort aus (Leertaste)</translation>
    </message>
    <message>
        <source>Runs the cue before the current one (Shift+Space)</source>
        <translation>Führt den Cue vor dem aktuellen aus (Umschalt+Leertaste)</translation>
    </message>
    <message>
        <source>No further cue</source>
        <translation>Kein weiterer Cue</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>No safe scene</source>
        <translation>Keine Safe-Szene</translation>
    </message>
    <message>
        <source>Hold for Safe</source>
        <translation>Halten für Safe</translation>
    </message>
    <message>
        <source>Choose one under Scenes &gt; Edit Scenes</source>
        <translation>Wählen Sie eine beim Bearbeiten der Szenen</translation>
    </message>
    <message>
        <source>Runs &quot;%1&quot;, even while the panel is locked</source>
        <translation>Führt „%1“ aus, auch bei gesperrtem Panel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Cues work while locked</source>
        <translation>Cues laufen auch gesperrt</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SiteFiles</name>
    <message>
        <source>Rackside sites (*.rackside);;All files (*)</source>
        <translation>Rackside-Projekte (*.rackside);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;New Site…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
    <message>
        <source>&amp;Open Site…</source>
        <translation>Projekt ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open Site</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Save Site &amp;As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>New Site</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Venue</source>
        <translation>Veranstaltungsort</translation>
    </message>
    <message>
        <source>Save Site As</source>
        <translation>Projekt speichern unter</translation>
    </message>
    <message>
        <source>No site is open, so nothing is saved.</source>
        <translation>Kein Projekt ist geöffnet, daher wird nichts gespeichert.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation>Vorherige Version öffnen</translation>
    </message>
    <message>
        <source>Changes are not being saved. %1</source>
        <translation>Änderungen werden nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Changes to this site could not be saved, and will be lost.</source>
        <translation>Änderungen an diesem Projekt konnten nicht gespeichert werden und gehen verloren.</translation>
    </message>
    <message>
        <source>Take Over…</source>
        <translation>Übernehmen…</translation>
    </message>
    <message>
        <source>Take Over the Site</source>
        <translation>Projekt übernehmen</translation>
    </message>
    <message>
        <source>Save it from this computer from now on?</source>
        <translation>Ab jetzt von diesem Computer aus speichern?</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>If it is still in use there, whoever saves second has to use Save As.</source>
        <translation>Wird es dort noch benutzt, muss der Zweite beim Speichern „Speichern unter“ verwenden.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotModel</name>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>No such slot</source>
        <translation>Nicht vorhanden</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotView</name>
    <message>
        <source>Slots</source>
        <translation>Slots</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SourceList</name>
    <message>
        <source>Displays and files</source>
        <translation>Displays und Dateien</translation>
    </message>
    <message>
        <source>Displays</source>
        <translation>Displays</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Last written to inputs</source>
        <translation>Zuletzt auf Eingänge geschrieben</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Gelesen %1</translation>
    </message>
    <message>
        <source>Written %1</source>
        <translation>Geschrieben %1</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>Not confirmed. The equipment may have been changed since.</source>
        <translation>Nicht bestätigt. Die Geräte können inzwischen geändert worden sein.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SpareDialog</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Spare for %1</source>
        <translation>Ersatzgerät für %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The site now has the spare, and there is nothing to send to it. Press Connect on its tab.</source>
        <translation>Das Projekt verwendet jetzt das Ersatzgerät, und es gibt nichts zu senden. Klicken Sie in seinem Tab auf „Verbinden“.</translation>
    </message>
    <message>
        <source>Reading the spare…</source>
        <translation>Ersatzgerät wird gelesen…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>The spare has not taken everything. The list says why.</source>
        <translation>Das Ersatzgerät hat nicht alles übernommen. Die Liste nennt den Grund.</translation>
    </message>
    <message>
        <source>Nothing is left to send.</source>
        <translation>Es gibt nichts mehr zu senden.</translation>
    </message>
    <message>
        <source>Unlock the panel to send.</source>
        <translation>Entsperren Sie das Panel, um zu senden.</translation>
    </message>
    <message>
        <source>No device yet</source>
        <translation>Noch kein Gerät</translation>
    </message>
    <message>
        <source>Send (%1)</source>
        <translation>Senden (%1)</translation>
    </message>
    <message>
        <source>Replace %1 with a Spare</source>
        <translation>%1 durch Ersatzgerät ersetzen</translation>
    </message>
    <message>
        <source>Say where the spare is. If it has the old unit&apos;s cable and address, change nothing. From then on it counts as a new unit, and you see what it lacks before anything is sent.</source>
        <translation>Geben Sie an, wo das Ersatzgerät ist. Hat es Kabel und Adresse des alten Geräts, ändern Sie nichts. Ab dann gilt es als neues Gerät, und Sie sehen, was ihm fehlt, bevor etwas gesendet wird.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SpareModel</name>
    <message>
        <source>The spare has</source>
        <translation>Ersatzgerät</translation>
    </message>
    <message>
        <source>It should have</source>
        <translation>Sollwert</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StageArea</name>
    <message>
        <source>Show</source>
        <translation>Show</translation>
    </message>
    <message>
        <source>Every screen at a glance, and the cues</source>
        <translation>Alle Bildflächen auf einen Blick, dazu die Cues</translation>
    </message>
    <message>
        <source>Show (Demo)</source>
        <translation>Show (Demo)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StateButton</name>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Was on</source>
        <translation>War ein</translation>
    </message>
    <message>
        <source>Was off</source>
        <translation>War aus</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepModel</name>
    <message>
        <source>This scene sets nothing.</source>
        <translation>Diese Szene setzt nichts.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepsDialog</name>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Rückgängig…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TimePlot</name>
    <message>
        <source>No readings yet</source>
        <translation>Noch keine Messwerte</translation>
    </message>
    <message>
        <source>Last %1, lowest %2, highest %3</source>
        <translation>Zuletzt %1, niedrigster %2, höchster %3</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TimetableDialog</name>
    <message>
        <source>Timetable</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add an entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Latitude, north is +</source>
        <translation>Breite, Nord ist +</translation>
    </message>
    <message>
        <source>Longitude, east is +</source>
        <translation>Länge, Ost ist +</translation>
    </message>
    <message>
        <source>For sunrise and sunset:</source>
        <translation>Für Sonnenauf- und -untergang:</translation>
    </message>
    <message>
        <source>Saving sends nothing. Each entry runs when its time next comes.</source>
        <translation>Das Speichern sendet nichts. Jeder Eintrag läuft, wenn seine Zeit das nächste Mal kommt.</translation>
    </message>
    <message>
        <source>The timetable runs only once you switch on Edit &gt; Unattended and Alerts.</source>
        <translation>Der Zeitplan läuft erst, wenn Sie ihn unter Bearbeiten &gt; Unbeaufsichtigt und Alarme einschalten.</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Remove the entry</source>
        <translation>Eintrag entfernen</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficDock</name>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Filter by device, meaning or bytes</source>
        <translation>Nach Gerät, Bedeutung oder Bytes filtern</translation>
    </message>
    <message>
        <source>Show polling</source>
        <translation>Polling zeigen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Export Traffic</source>
        <translation>Datenverkehr exportieren</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Textdateien (*.txt)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficModel</name>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnattendedDialog</name>
    <message>
        <source>Unattended and Alerts</source>
        <translation>Unbeaufsichtigt und Alarme</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Unattended</source>
        <translation>Unbeaufsichtigt</translation>
    </message>
    <message>
        <source>As soon as you apply this, and at every start, each device is brought to what the timetable has in force. The switch belongs to this computer, and holds for any site that you open.</source>
        <translation>Sobald Sie dies übernehmen, und bei jedem Start, wird jedes Gerät auf den Stand gebracht, der laut Zeitplan gilt. Der Schalter gehört zu diesem Computer und gilt für jedes Projekt, das Sie öffnen.</translation>
    </message>
    <message>
        <source>Keep %1 connected</source>
        <translation>%1 verbunden halten</translation>
    </message>
    <message>
        <source>&amp;Post problems to:</source>
        <translation>Probleme &amp;senden an:</translation>
    </message>
    <message>
        <source>Give them to a p&amp;rogram:</source>
        <translation>An ein P&amp;rogramm geben:</translation>
    </message>
    <message>
        <source>Once they have &amp;lasted:</source>
        <translation>Nach einer &amp;Dauer von:</translation>
    </message>
    <message>
        <source>&amp;Fetch every minute:</source>
        <translation>Jede &amp;Minute abrufen:</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>The addresses stay on this computer, and enter no site, journal or support file.</source>
        <translation>Die Adressen bleiben auf diesem Computer und gelangen in kein Projekt, kein Journal und keine Supportdatei.</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>Die Demo erreicht nur Adressen auf diesem Computer (127.x.x.x).</translation>
    </message>
    <message>
        <source>The test was delivered.</source>
        <translation>Der Test wurde zugestellt.</translation>
    </message>
    <message>
        <source>Run the timetable, and catch up with it</source>
        <translation>Zeitplan ausführen und Versäumtes nachholen</translation>
    </message>
    <message>
        <source>Works while locked</source>
        <translation>Wirkt auch bei Sperre</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>Test senden</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UndoStatus</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>%1 undoes: %2 (switches the picture)</source>
        <translation>%1 macht rückgängig: %2 (schaltet das Bild)</translation>
    </message>
    <message>
        <source>%1 undoes: %2 (sends nothing)</source>
        <translation>%1 macht rückgängig: %2 (sendet nichts)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitModel</name>
    <message>
        <source>Unsupported dialect</source>
        <translation>Nicht unterstützt</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Nicht erkannt</translation>
    </message>
    <message>
        <source>Not scanned</source>
        <translation>Nicht gesucht</translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation>Nur Empfang</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Busy, waiting</source>
        <translation>Belegt, wartet</translation>
    </message>
    <message>
        <source>Table full</source>
        <translation>Tabelle voll</translation>
    </message>
    <message>
        <source>Needs a password</source>
        <translation>Passwort nötig</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Falsches Passwort</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>HDMI, HDCP</source>
        <translation>HDMI, HDCP</translation>
    </message>
    <message>
        <source>HDMI</source>
        <translation>HDMI</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Add Device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Rename Device</source>
        <translation>Gerät umbenennen</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitTable</name>
    <message>
        <source>Scan</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter the units</source>
        <translation>Geräte filtern</translation>
    </message>
    <message>
        <source>Ask and listen for units. This wakes none and disturbs no live link.</source>
        <translation>Fragt nach Geräten und hört mit. Das weckt keines und stört keine laufende Strecke.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Listening on %1: %2 heard</source>
        <translation>Empfang an %1: %2 erkannt</translation>
    </message>
    <message>
        <source>No unit matches the filter.</source>
        <translation>Kein Gerät passt zum Filter.</translation>
    </message>
    <message>
        <source>Choose the adapter that the extenders are plugged into, and press Scan.</source>
        <translation>Wählen Sie den Adapter, an dem die Extender hängen, und klicken Sie auf „Suchen“.</translation>
    </message>
    <message>
        <source>Nothing heard yet. Check the sender&apos;s power, and that the firewall lets UDP port 48689 in.</source>
        <translation>Noch nichts erkannt. Prüfen Sie, ob der Sender Strom hat und die Firewall UDP-Port 48689 hereinlässt.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallPage</name>
    <message>
        <source>Blackout</source>
        <translation>Blackout</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Freeze</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Ceiling and gang…</source>
        <translation>Limit und Gruppe…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>Signal unknown</source>
        <translation>Signal unbekannt</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>The sources appear once the controller has said which model it is.</source>
        <translation>Die Quellen erscheinen, sobald der Controller sein Modell gemeldet hat.</translation>
    </message>
    <message>
        <source>The inputs of this model are not known. Switch it at its front panel.</source>
        <translation>Die Eingänge dieses Modells sind nicht bekannt. Schalten Sie an der Frontplatte um.</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Alles lösen</translation>
    </message>
    <message>
        <source>Gang of %1</source>
        <translation>%1er-Gruppe</translation>
    </message>
    <message>
        <source>Not connected in this gang: %1</source>
        <translation>In dieser Gruppe nicht verbunden: %1</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Fit a source to this wall…</source>
        <translation>Quelle anpassen…</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>Preset %1</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1 (gesendet)</translation>
    </message>
    <message>
        <source>Preset %1 was sent.</source>
        <translation>Preset %1 wurde gesendet.</translation>
    </message>
    <message>
        <source>This model does not tell what it shows, so no button lights.</source>
        <translation>Dieses Modell meldet nicht, was es zeigt, daher leuchtet keine Taste.</translation>
    </message>
    <message>
        <source>Partly confirmed</source>
        <translation>Teils bestätigt</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallTab</name>
    <message>
        <source>Plug a NovaStar MCTRL or VX controller into the network, or into USB if it has no network port. Close NovaLCT and SmartLCT first.</source>
        <translation>Schließen Sie einen NovaStar MCTRL- oder VX-Controller ans Netzwerk an, oder an USB, wenn er keinen Netzwerkanschluss hat. Beenden Sie zuerst NovaLCT und SmartLCT.</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WeekView</name>
    <message>
        <source>This week</source>
        <translation>Diese Woche</translation>
    </message>
</context>
<context>
    <name>rackside::ui::Workbench</name>
    <message>
        <source>%1, repaired</source>
        <translation>%1, repariert</translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation>EDIDs</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Read the displays on the selected outputs</source>
        <translation>Displays an den gewählten Ausgängen lesen</translation>
    </message>
    <message>
        <source>Read all</source>
        <translation>Alle lesen</translation>
    </message>
    <message>
        <source>Read the display on every output</source>
        <translation>Displays an allen Ausgängen lesen</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open an EDID file of any form, or drop one here</source>
        <translation>EDID-Datei in beliebigem Format öffnen oder hier ablegen</translation>
    </message>
    <message>
        <source>Open EDID</source>
        <translation>EDID öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Take an EDID from text on the clipboard</source>
        <translation>EDID aus Text in der Zwischenablage übernehmen</translation>
    </message>
    <message>
        <source>Remove the selected files from the site</source>
        <translation>Gewählte Dateien aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save it raw or as hex text</source>
        <translation>Binär oder als Hex-Text speichern</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Change its name, preferred mode, audio or largest size</source>
        <translation>Name, bevorzugten Modus, Audio oder maximale Auflösung ändern</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Cut it down to the 256 bytes of a matrix input</source>
        <translation>Auf die 256 Bytes eines Kreuzschieneneingangs kürzen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Select two to see how they differ</source>
        <translation>Zwei auswählen, um die Unterschiede zu sehen</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Select several displays to build an EDID that all of them accept</source>
        <translation>Mehrere Displays auswählen, um eine EDID zu erstellen, die zu allen passt</translation>
    </message>
    <message>
        <source>Select a display or a file, or drop or paste one here. Select several, with Ctrl or Shift, to compare them or to build their common EDID.</source>
        <translation>Wählen Sie ein Display oder eine Datei, ziehen Sie eine hierher oder fügen Sie eine ein. Wählen Sie mit Strg oder Umschalt mehrere, um sie zu vergleichen oder ihre gemeinsame EDID zu erstellen.</translation>
    </message>
    <message>
        <source>This output has not been read yet.</source>
        <translation>Dieser Ausgang wurde noch nicht gelesen.</translation>
    </message>
    <message>
        <source>%1 are selected. Common builds an EDID that offers only what all of them accept.</source>
        <translation>%1 sind ausgewählt. „Gemeinsam“ erstellt eine EDID, die nur bietet, was alle unterstützen.</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>„Eingefügter Text“</translation>
    </message>
    <message>
        <source>The panel is locked. Unlock it to add a file.</source>
        <translation>Das Panel ist gesperrt. Entsperren Sie es, um eine Datei hinzuzufügen.</translation>
    </message>
    <message>
        <source>Remove EDID</source>
        <translation>EDID entfernen</translation>
    </message>
    <message>
        <source>Remove %1 from this site? Files on disk stay.</source>
        <translation>%1 aus diesem Projekt entfernen? Dateien auf dem Datenträger bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save EDID</source>
        <translation>EDID speichern</translation>
    </message>
    <message>
        <source>Raw (*.bin);;Hex text (*.txt *.hex)</source>
        <translation>Binär (*.bin);;Hex-Text (*.txt *.hex)</translation>
    </message>
    <message>
        <source>%1, fitted</source>
        <translation>%1, angepasst</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>No EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation>Keine EDID an %1. Prüfen Sie, ob dort ein Display angeschlossen und eingeschaltet ist und ein Bild zeigt.</translation>
    </message>
    <message>
        <source>Common of %1</source>
        <translation>Gemeinsam aus %1</translation>
    </message>
    <message>
        <source>Add EDID</source>
        <translation>EDID hinzufügen</translation>
    </message>
    <message>
        <source>Custom…</source>
        <translation>Eigene…</translation>
    </message>
    <message>
        <source>Build an EDID of any size and rate, such as an LED wall&apos;s</source>
        <translation>Eine EDID mit beliebiger Größe und Bildrate erstellen, etwa für eine LED-Wand</translation>
    </message>
    <message>
        <source>Add to files</source>
        <translation>Als Datei ablegen</translation>
    </message>
</context>
</TS>
