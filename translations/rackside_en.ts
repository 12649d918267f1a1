<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>rackside::ui::DeviceDialog</name>
    <message numerus="yes">
        <source>%n found. Choose from the list of addresses.</source>
        <translation>
            <numerusform>%n found. Choose it from the list of addresses.</numerusform>
            <numerusform>%n found. Choose from the list of addresses.</numerusform>
        </translation>
    </message>
</context>
</TS>
