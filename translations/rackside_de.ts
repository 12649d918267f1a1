<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>It was unplugged or went to sleep. Check its USB cable.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 limits the picture: without it, %2 would be possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 limit the picture: they do not take %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the displays that the EDID must suit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These displays share no mode, so one of them needs a scaler.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio is limited by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR10 is left out because of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speaker allocation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video capability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colorimetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR static metadata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR dynamic metadata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video format preference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4:2:0 video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4:2:0 capability map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speaker location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI Forum block count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI Forum sink capability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data block %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 has a bad checksum, so a source may ignore it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It declares %1 blocks but holds only %2: the rest is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What follows the first %1 bytes is no part of the EDID, and is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The base block names no preferred mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It describes an analogue input, which an HDMI source may reject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video timing extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Display information extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Localized strings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker&apos;s own extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown extension %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no EDID: it does not start with an EDID&apos;s header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EDID is cut short: it has %1 bytes of at least 128.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no EDID: it is longer than %1 blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in an EDID has 1 to 13 letters, digits or signs, without accents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This EDID has no CTA-861 block with room for audio. Start from a standard EDID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This EDID has no mode within %1x%2. Start from a standard EDID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not among the modes that this EDID can prefer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EDID in %1 breaks off after line %2, at %3 bytes of at least 128.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds more than the limit of %2 EDIDs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no EDID in %1. One starts with 00 FF FF FF FF FF FF 00, as raw bytes or as hex text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site holds its limit of %1 EDID files. Remove one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1x%2%3 at %4 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDR gamma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stereo audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.1 audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-channel audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended format %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 kbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>detailed timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VIC %1, in 4:2:0 only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>established timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 x %2 cm (%3 inches)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferred mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-%2 Hz, %3-%4 kHz, up to %5 MHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 MHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also in 4:2:0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basic audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deep colour in RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deep colour in 4:4:4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deep colour in 4:2:0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Physical address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top TMDS clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI Forum block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes, with SCDC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed rate link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Gbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No modes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (up to %2 in 4:2:0)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boot video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial number is 1 to 32 letters, digits and dashes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A SKU colour is four hex digits, such as 0x1234.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several screens are plugged in. Give one of these serial numbers: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen is in bootloader mode. Switch the computer off at the mains and on again; if it stays so, finish its update in MasterCTRL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screen has the serial number %1. Plug it in, or choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the first-generation HAF 700 EVO screen, which speaks another protocol. Use Cooler Master&apos;s own program for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screen is plugged in. Check its USB cable on the mainboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No network adapter &quot;%1&quot; is up with an IPv4 address. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen on UDP port %1: %2. Close the program that is using it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot send to %1 through %2: %3. Check the adapter&apos;s cable and address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No address is set. Give a serial port or a network address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a serial port nor a network address such as 192.168.0.10:5200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of device has no standard port. Write %1:PORT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port in &quot;%1&quot; must be a number from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open it: %1. Close any other program that uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The USB serial adapter that was at %1 is not plugged in. Plug it in, or edit the device to use another port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapters at %1 look alike. Edit the device to choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a brightness. Give 0% to 100%, a step such as +5% or -5%, or a whole number from 0 to 255.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown model %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 low on voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blackout is on, so the wall may start black from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test pattern is on, so the wall may start with it from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze is on, so the wall may start frozen from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not known whether blackout or a test pattern is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a valid SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is %1x%2 pixels, and the limit is %3 a side and %4 megapixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture is damaged or cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video needs the program %1, which was not found. Install ffmpeg (on Debian: sudo apt install ffmpeg). Pictures work without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not finish reading it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trim leaves nothing of the video, which is %1 s long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first frame of this animation is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen takes %1 frames, so the video ends after %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame rate drops to %1 a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No loopback address is free for the demo extenders. Close another demo; on macOS, add 127.168.0.55 to 57 as aliases of lo0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lectern (password 1234)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foyer player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extender</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case LCD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LED wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be an object in braces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a list in brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standby</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected. Connect it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not confirmed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything that a device did not confirm when this report was made says so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, read on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No EDID was read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix cannot be asked for its routing, so only routes that it has reported since it was connected are confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Display&apos;s EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked in Rackside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the ceiling is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cabinets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cabinet %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cabinet answered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not confirmed: the cabinets could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the gang &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extenders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handover report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handover report, made on %1 with Rackside %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is that of an earlier scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than %1 scenes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene&apos;s %1 is above the ceiling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device cannot take this value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will be set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked, left alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no such setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no such device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1: %2. The file was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is open in another Rackside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write beside %1: its folder is missing, full or read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot save the site: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is nested more than %1 levels deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is damaged at line %1, column %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than %1 devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the same id as an earlier device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no &quot;format&quot; number, so it is not a Rackside site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its &quot;format&quot; is %1 and this version reads up to %2, so it needs a newer Rackside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site file is not in a Unicode encoding and was read as Windows-1252. Check names with accents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>signal status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fitted inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is too high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is too low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not possible now. Check that the display is switched on and has what was asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model has no such function.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command arrived with a bad checksum. Check the cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command arrived with a bad length. Check the cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display reports an error. Check that it is an FWD or GXD model, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DVI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HD15 RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HD15 YUV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option digital 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option digital 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB/YUV (analog)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video/S-Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video/S-Video and RGB/YUV (analog)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital/Digital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog and communication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Communication only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sony model %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex. Write bytes as in 44 41.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give 1 to %1 bytes in hex, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A user name has at most %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password has at most %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an HDMI physical address. Give one such as 1.0.0.0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ADBUS port. Give a number such as 0 or 0x80.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: put the pulse column first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could be one number or two. Take out the comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An IR file holds 1 to %1 durations, and this one has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan or connect to look for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its power and cable, and that the firewall lets UDP port 48689 in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapter is down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug the adapter in and give it an IPv4 address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A receiver sends no picture. Choose the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender has no HDMI signal. Check the source and its cable, and set it to 1080p or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source is protected, so its picture may be withheld (inferred). Turn HDCP off at the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept by another viewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alive reports sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not from here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect wakes the sender and shows its picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Mbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No video arrives. Let UDP port 2068 through the firewall, and check that the switch passes multicast, or plug straight into the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length bug</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sender understates its packets&apos; length, so only 1016 of every 1024 bytes get here. Its own receiver is not affected. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, captured past the length bug</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packets are being lost. Use a wired gigabit adapter, and check that no second sender has the same address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same subnet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Awake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packets arriving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in another subnet than the unit, which cannot be woken from there. Give the adapter a free address such as %2/24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It speaks a later dialect of the protocol, which is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supported: extenders with taifatech TF6x0 chips, such as the Lenkeng LKV373 v1 and V2.0 and their rebadges. The LKV373A (V3, HDbitT) and the LKV383 send H.264 and will not appear. Receivers usually stay silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture is not permitted. On Linux, run this once and start again: sudo setcap cap_net_raw+ep %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture needs an Ethernet adapter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This build has no libpcap to capture them with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1×%2 at %3 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an extender&apos;s address. Give one such as 192.168.168.55.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route to no output, as a sign of life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route input %1 to output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outputs show inputs %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use DHCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the address %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read EDID row %1 of output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID row %1 of output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read EDID row %1 of output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write EDID row %1 to input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preferred mode:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 MHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Audio:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Largest size:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare EDIDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are identical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They offer the same, but their bytes differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several EDIDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is more than one EDID in this. Choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the two for %1 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keychain failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Routing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite and read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix tells its routing only when it recalls a preset. So the present routing is saved to a spare preset, which is then recalled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Spare preset:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That preset is overwritten. The matrix never acknowledges a save: if it misses this one, the recall switches every output, locked or not, to the old preset. Do not use this during a show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get an address by &amp;DHCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fixed address:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This overwrites the network address of &quot;%1&quot;, which cannot be read first. A connection over the network ends until you edit the device to use the new address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network setting was sent. The matrix does not acknowledge it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the factory settings of &quot;%1&quot;? Expect to lose its presets, its inputs&apos; EDIDs and its network address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every output may switch at once, locked or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handover Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading every device. Nothing is changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It says that these did not answer: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site Name and Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both are printed in the handover report. Keep passwords out of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness &amp;ceiling:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No control, scene or script goes above it. Setting it does not change the wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Gang:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllers with the same gang name share brightness, blackout, freeze and patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hot from:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Low voltage below:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another device of this site is using it. Remove one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::Device</name>
    <message>
        <source>Disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::FlowScope</name>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::LinkedDevice</name>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many commands are waiting. Let them finish first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected. Connect it first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::SceneRunner</name>
    <message>
        <source>A matrix cannot be asked for its routing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the matrix last reported it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another scene is still running. Wait for it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::SerialLink</name>
    <message>
        <source>%1 was unplugged. Plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, or edit the device to use another port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2. Check the port&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no permission to use %1. Add your user to the group &quot;%2&quot; and log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::TcpLink</name>
    <message>
        <source>%1 refused the connection. Check the address and the port, and that the device has finished starting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no host called %1. Check the spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 closed the connection. Check that no other program is using it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. Check the cable, and that this computer has an address in the same subnet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::haf700::Client</name>
    <message>
        <source>HAF700II, firmware %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is using the screen. Close MasterCTRL and its service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A screen needs about ten seconds after power-on. If it stays silent, plug its USB cable in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the udev rule 70-rackside.rules in /etc/udev/rules.d, then restart or plug the screen in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen refused the data (status %1). Try again, or try a smaller file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen refused &quot;%1&quot; with status %2. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It did not say what it can do. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its status was not understood. Export the traffic log and report it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An upload is under way. Wait for it, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen did not take the setting. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen took the file but still shows the slot as empty. Try again, or try a smaller file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen did not empty the slot. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen takes files of up to %1, and no empty ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its keep-alive timeout was raised for the upload; set it back to %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen would not take the file. Delete a slot to make room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen did not acknowledge the data. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen did not store the file. Delete a slot to make room.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::haf700::Uploader</name>
    <message>
        <source>Converting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 MB/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boot video must be a video or an animated GIF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overlay must be a picture, best one with transparency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole ZIP archive, so it is not the vendor&apos;s firmware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This screen says that it cannot show that.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::mctrl::Client</name>
    <message>
        <source>Cabinets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the controller&apos;s power, cable and address, and close NovaLCT and SmartLCT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection keeps being reset. The controller serves one program at a time, and the background service of NovaLCT or SmartLCT (&quot;Mars&quot;) stays on after their window closes. Stop it on every computer, or press Disconnect to give way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cabinet answered. Check the cabinets&apos; power and data cables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command arrived damaged. Check the cable and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cabinet&apos;s answer arrived damaged. Check the cabinets&apos; data cables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This controller does not know the command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The controller refused the command with status %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rackside does not write to this register.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs of this controller (%1) are not known. Switch it at its front panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An %1 has no %2 input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input did not change to %1. Check that the controller is not set to choose its input automatically.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An %1 has no port %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cabinets did not take the brightness. Check that no light sensor or other program is setting it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cabinets did not take the gains. Check that no other program is setting them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cabinets did not follow the blackout command. Try it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cabinets did not follow the freeze command. Try it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cabinets did not take the test pattern. Try it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::media::Converter</name>
    <message>
        <source>Cannot use %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is neither a picture nor a video, or it is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the limit for a video is %1 pixels a side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no picture at that time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make a temporary folder: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::media::Feed</name>
    <message>
        <source>The video has no picture in that span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length of up to a day, such as 90, 5:00 or 1:30:00.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::sim::Pty</name>
    <message>
        <source>Cannot open a pseudo-terminal.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::sony::Client</name>
    <message>
        <source>No signal on the selected input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The volume goes from 0 to 100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It accepted the new %1 but has not taken it on. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot set the %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read the %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, and that the serial cable is a straight one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::tfvep::Client</name>
    <message>
        <source>Too many commands are waiting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No login needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No HDMI signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be reached through %2. Choose the adapter that it is plugged into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is busy with another viewer and asks to wait and retry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its connection table is full. Disconnect another viewer, then retry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong password. Check it and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from %1 on %2. Check its power, its cable and its address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It ended the connection. Connect again when it is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It no longer knows this connection, and may have restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit acknowledged it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent. Units do not confirm this command, so check its effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No whole frame arrived. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It announces itself but ignores a search, as Lenkeng units may.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is there, but refused the search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It refused the reset: this computer is not in its connection table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CEC command was sent but not acknowledged. The unit may not pass CEC on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It refused the CEC command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected. Connect it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This connection is listen-only. Disconnect the other viewer to send commands.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::tfvep::Network</name>
    <message>
        <source>The vendor does not define how to use this message, so it is not sent.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::tfvep::Receiver</name>
    <message>
        <source>Cannot join group %1 on %2: %3. Choose a wired adapter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture needs an Ethernet adapter.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::AdapterBox</name>
    <message>
        <source>Network adapter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an adapter</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::AudioMeter</name>
    <message>
        <source>Audio level, left and right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio peaks, from -60 dB to full scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L</source>
        <comment>left channel</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <comment>right channel</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::BrightnessCard</name>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness in percent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness to fade to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the fade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ceiling %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ports differ</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetCard</name>
    <message>
        <source>Cabinets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store in cabinets…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting cabinets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting port %v of %m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None answers. Check their power and data cables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 answering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store in Cabinets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This overwrites the flash memory of every cabinet of &quot;%1&quot; with the present brightness and gains, which they then start with after a power cut. It cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The controller accepted the command. Keep the wall powered for three minutes while the cabinets store.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetModel</name>
    <message>
        <source>Port %1, cabinet %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::CommandCard</name>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CEC…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IR file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADBUS…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sink status…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inferred; a unit may ignore them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These follow the vendor&apos;s document. No capture of a real unit shows them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit reported:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit answered the search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send a CEC Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The opcode and up to two operands, in hex: 04 is Image View On, 36 Standby, and 44 41 Volume Up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bytes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send Sink Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tells the sender whether a display is plugged in, which may interrupt its source. That 1 means plugged in is inferred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &amp;display is plugged in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Physical address:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send ADBUS Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes to whatever is on the unit&apos;s expansion bus. The limit of 64 bytes is inferred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bytes in hex:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Port:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send IR Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse durations (*.txt *.csv *.ir);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discover and Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This clears the connection table of &quot;%1&quot;. A receiver drops its sender and looks for one again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A display on this link loses its picture until then.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionHeader</name>
    <message>
        <source>Connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying again in %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retry</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionSummary</name>
    <message>
        <source>Devices connected: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceDialog</name>
    <message>
        <source>The unit&apos;s IPv4 address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty unless several screens are plugged in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The controller&apos;s IP address, or a serial port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial port from the list or typed as a path, or HOST:PORT of a network port or a serial-to-network adapter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Serial number:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;dapter:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceTab</name>
    <message>
        <source>Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add device…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; and its settings from this site? The device itself is not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::DiagnosisCard</name>
    <message>
        <source>Diagnosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the unit&apos;s own settings in the browser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A real unit&apos;s page would open at %1. The demo&apos;s units have none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No browser started. Open %1 yourself.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPage</name>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standby</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto Input Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the display which inputs and option cards it has fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted inputs:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Option cards:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hangs on:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display reports a signal for the selected input only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs can be chosen once the display is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No matrix</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPanel</name>
    <message>
        <source>Connect a Sony FWD or GXD display with a straight serial cable, or through a serial-to-network adapter.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::EdidView</name>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::ExtendersTab</name>
    <message>
        <source>Plug this computer into the extenders&apos; switch, then scan and choose a unit above, or add one by its address.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type &quot;%1&quot; to go ahead:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::HeardUnitPage</name>
    <message>
        <source>Add to site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to add this unit to the site, wake it and see its picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::InputCard</name>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs to write to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to ticked inputs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix cannot read an input&apos;s EDID back. This is what was last written from this site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only partly written: %1. Its source may show no picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is fitted into the input&apos;s 256 bytes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite the EDID of %1 with &quot;%2&quot;? The present one cannot be read back or restored, and the source may lose its picture for a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written, because the matrix is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix confirmed every row. Replug a source that has not noticed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs that are still ticked do not have the new EDID.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdPage</name>
    <message>
        <source>Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored in the screen. They take turns, also without Rackside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store as Boot Video…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the video that the screen plays at power-on. It stays after Rackside closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store as Overlay…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the OSD overlay. Whether it stays after Rackside closes is not known, so assume that it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete All Slots…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more files than slots from slot %1 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This deletes what cannot be read back from the screen:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No command removes it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the screen confirmed %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete slot %1 (%2)? It cannot be read back from the screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete all five slots? They cannot be read back from the screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send to slot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more to go</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdTab</name>
    <message>
        <source>Plug the screen of a Cooler Master HAF 700 EVO (HAF700II) into a USB header of this computer. It shows up here by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An upload to a case LCD is under way, and its slot would be left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A screen is plugged in that is not in this site: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::LiveCard</name>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stream file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the countdown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uploads the file, and the screen plays it by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends when Rackside closes; the slots then return.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Streaming until Stop. Frames sent: %1, dropped: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The background shows until Stop, or until Rackside closes.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::LoginPrompt</name>
    <message>
        <source>Log In to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remember password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This protocol does not protect the password: anyone on the network can read it. The form of the login is inferred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong password.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::MainWindow</name>
    <message>
        <source>Leave This Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extenders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case LCD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LED wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Handover Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scenes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Rackside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site &amp;Name and Notes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Disconnect All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show mode: watch everything, change nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow changes to the devices and the site again?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Rackside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A control panel for AV technicians on site. It is checked against captures and simulators, not yet on hardware. MIT licence; built with Qt %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DEMO: simulated devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scene is still running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel is locked for a show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close Rackside</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixPage</name>
    <message>
        <source>Immediate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A click routes at once. With Shift it waits for Take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A click arms a route, and Take sends all that are armed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Routing Through a Preset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network Address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1x%1 Matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a name to edit it, or paste a column of names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locks hold in this site only: the front panel and the matrix&apos;s presets override them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix cannot be asked: an output is unknown until it is routed or a preset is recalled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixTab</name>
    <message>
        <source>Connect a Vtrix HDMI matrix with a serial cable, or through a serial-to-network adapter. EDID files need no matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sony &amp;Displays…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID &amp;Workbench…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An EDID is being written to &quot;%1&quot;, and would be left half written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sony Displays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDID Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (Demo)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::MediaCard</name>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Picture or a Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the preview to move the crop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Background…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore frame limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::PictureView</name>
    <message>
        <source>Live picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::PresetCard</name>
    <message>
        <source>To paste names, copy a column in a spreadsheet, then click the first name to replace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 names found a place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot; although outputs are locked?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preset is stored in the matrix, which knows nothing of this site&apos;s locks. It can change %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite &quot;%1&quot; in the matrix with the present routing?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The save to &quot;%1&quot; was sent. The matrix does not acknowledge it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::PreviewCard</name>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pop out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to wake this sender and see its picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No picture is arriving. The diagnosis says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the first frame…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 frames/s  ·  %2 Mbit/s  ·  %3% lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JPEG pictures (*.jpg *.jpeg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoundPreview</name>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys move the crop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a picture or a video here to frame it first, or straight on a slot.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingGrid</name>
    <message>
        <source>Routing: a row for each output, a column for each input</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingModel</name>
    <message>
        <source>All outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs →   Outputs ↓</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always waits for Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock %1, which is locked in this site only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock %1, in this site only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the panel of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Sony display on this output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for Take</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneBar</name>
    <message>
        <source>Run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit Scenes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Capture Present State…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo Last Scene…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check &amp;Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what was known before the scene can be restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every step of &quot;%1&quot; was confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check against &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check: choose a scene to compare values too</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneEditor</name>
    <message>
        <source>Scenes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key runs it without asking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture present state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New empty scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick what the scene sets, and double-click a value to change it. Nothing is sent until the scene runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values left out because no device has confirmed them: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A site holds at most %1 scenes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the scene &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each scene needs a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneValueModel</name>
    <message>
        <source>%1 (not in this site)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::ScreenCard</name>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While the PC sleeps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep-alive timeout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a live display or a background outlasts this program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen goes dark and restarts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This erases the screen&apos;s settings and may erase all of its media. Nothing can be read back from it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Serial Number…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set SKU Colour…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload Firmware (Untried on Hardware)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent. The screen does not acknowledge this command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Serial Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set SKU Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New value:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This overwrites the factory&apos;s &quot;%1&quot; with &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command is untried on hardware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This overwrites firmware %1 with &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is untried on hardware. A wrong file or a power cut can ruin the screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware %1, serial number %2, SKU colour %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes %1x%2 at up to %3 frames a second, and %4 frames or %5 a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brightness is 0, so the screen shows nothing.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SiteFiles</name>
    <message>
        <source>Rackside sites (*.rackside);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Site…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Site…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Site &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Venue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Site As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No site is open, so nothing is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes are not being saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes to this site could not be saved, and will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotModel</name>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotView</name>
    <message>
        <source>Slots</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::SourceList</name>
    <message>
        <source>Displays and files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last written to inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::StateButton</name>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepModel</name>
    <message>
        <source>This scene sets nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepsDialog</name>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficDock</name>
    <message>
        <source>Traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by device, meaning or bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show polling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficModel</name>
    <message>
        <source>Sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitModel</name>
    <message>
        <source>Unsupported dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not scanned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Busy, waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs a password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI, HDCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HDMI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitTable</name>
    <message>
        <source>Scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask and listen for units. This wakes none and disturbs no live link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening on %1: %2 heard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the adapter that the extenders are plugged into, and press Scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing heard yet. Check the sender&apos;s power, and that the firewall lets UDP port 48689 in.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallPage</name>
    <message>
        <source>Blackout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ceiling and gang…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sources appear once the controller has said which model it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs of this model are not known. Switch it at its front panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gang of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected in this gang: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallTab</name>
    <message>
        <source>Scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No controller answered. Check the cable and the firewall, or type the address from its front panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n found. Choose from the list of addresses.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Plug a NovaStar MCTRL controller into the network, or into USB if it has no network port. Close NovaLCT and SmartLCT first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find on:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::ui::Workbench</name>
    <message>
        <source>%1, repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the displays on the selected outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the display on every output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an EDID file of any form, or drop one here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take an EDID from text on the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected files from the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it raw or as hex text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change its name, preferred mode, audio or largest size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut it down to the 256 bytes of a matrix input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two to see how they differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select several displays to build an EDID that all of them accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a display or a file, or drop or paste one here. Select several, with Ctrl or Shift, to compare them or to build their common EDID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This output has not been read yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are selected. Common builds an EDID that offers only what all of them accept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panel is locked. Unlock it to add a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1 from this site? Files on disk stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save EDID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw (*.bin);;Hex text (*.txt *.hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rackside::vtrix::Client</name>
    <message>
        <source>&quot;%1&quot; is no address for a matrix. Give one such as 192.168.1.50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1x%2 matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EDID of %1 is only partly written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no output %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no input %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was routed, because %1 is locked. Unlock it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is reading its routing. Try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no route to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reports other routing than was asked for. Check that it has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preset was not recalled, because it could change %1, which is locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The routing is changing. Try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the matrix&apos;s power and cable, and try a crossed cable in place of a straight one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This EDID is longer than the 256 bytes that an input holds. Fit it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This EDID declares more blocks than it holds, which confuses sources. Fit it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot read an EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An EDID is being written to that input. Let it finish first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The EDID of %2 is only partly written (%3 of 16 rows confirmed), and its source may show no picture until it is written again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line only echoes what is sent. Check for a loopback plug, or an adapter with echo switched on.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
