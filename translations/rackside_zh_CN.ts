<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>rackside</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1</source>
        <translation>文件超过 %1 的上限</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>所在文件夹不存在</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>没有权限</translation>
    </message>
    <message>
        <source>%1 limits the picture: without it, %2 would be possible.</source>
        <translation>%1 限制了画面：去掉它即可使用 %2。</translation>
    </message>
    <message>
        <source>%1 limit the picture: they do not take %2.</source>
        <translation>%1 限制了画面：它们不支持 %2。</translation>
    </message>
    <message>
        <source>Choose the displays that the EDID must suit.</source>
        <translation>请选择 EDID 需要适配的显示器。</translation>
    </message>
    <message>
        <source>These displays share no mode, so one of them needs a scaler.</source>
        <translation>这些显示器没有共同的模式，其中一台需要加装缩放器。</translation>
    </message>
    <message>
        <source>Audio is limited by %1.</source>
        <translation>音频受 %1 限制。</translation>
    </message>
    <message>
        <source>HDR10 is left out because of %1.</source>
        <translation>因 %1 不支持，未包含 HDR10。</translation>
    </message>
    <message>
        <source>Vendor %1</source>
        <translation>厂商 %1</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>音频</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Speaker allocation</source>
        <translation>扬声器分配</translation>
    </message>
    <message>
        <source>Video capability</source>
        <translation>视频能力</translation>
    </message>
    <message>
        <source>Colorimetry</source>
        <translation>色度</translation>
    </message>
    <message>
        <source>HDR static metadata</source>
        <translation>HDR 静态元数据</translation>
    </message>
    <message>
        <source>HDR dynamic metadata</source>
        <translation>HDR 动态元数据</translation>
    </message>
    <message>
        <source>Video format preference</source>
        <translation>视频格式偏好</translation>
    </message>
    <message>
        <source>4:2:0 video</source>
        <translation>4:2:0 视频</translation>
    </message>
    <message>
        <source>4:2:0 capability map</source>
        <translation>4:2:0 能力映射</translation>
    </message>
    <message>
        <source>HDMI audio</source>
        <translation>HDMI 音频</translation>
    </message>
    <message>
        <source>Room configuration</source>
        <translation>房间配置</translation>
    </message>
    <message>
        <source>Speaker location</source>
        <translation>扬声器位置</translation>
    </message>
    <message>
        <source>HDMI Forum block count</source>
        <translation>HDMI Forum 块数</translation>
    </message>
    <message>
        <source>HDMI Forum sink capability</source>
        <translation>HDMI Forum 显示端能力</translation>
    </message>
    <message>
        <source>Data block %1</source>
        <translation>数据块 %1</translation>
    </message>
    <message>
        <source>Block %1 has a bad checksum, so a source may ignore it.</source>
        <translation>块 %1 的校验和错误，信号源可能会忽略它。</translation>
    </message>
    <message>
        <source>It declares %1 blocks but holds only %2: the rest is missing.</source>
        <translation>声明了 %1 个块，但只有 %2 个：其余缺失。</translation>
    </message>
    <message>
        <source>What follows the first %1 bytes is no part of the EDID, and is ignored.</source>
        <translation>前 %1 字节之后的内容不属于 EDID，已忽略。</translation>
    </message>
    <message>
        <source>The base block names no preferred mode.</source>
        <translation>基本块未指定首选模式。</translation>
    </message>
    <message>
        <source>It describes an analogue input, which an HDMI source may reject.</source>
        <translation>它描述的是模拟输入，HDMI 信号源可能不接受。</translation>
    </message>
    <message>
        <source>Base block</source>
        <translation>基本块</translation>
    </message>
    <message>
        <source>Block map</source>
        <translation>块映射</translation>
    </message>
    <message>
        <source>Video timing extension</source>
        <translation>视频时序扩展</translation>
    </message>
    <message>
        <source>Display information extension</source>
        <translation>显示器信息扩展</translation>
    </message>
    <message>
        <source>Localized strings</source>
        <translation>本地化字符串</translation>
    </message>
    <message>
        <source>Maker&apos;s own extension</source>
        <translation>厂商自定义扩展</translation>
    </message>
    <message>
        <source>Unknown extension %1</source>
        <translation>未知扩展 %1</translation>
    </message>
    <message>
        <source>This is no EDID: it does not start with an EDID&apos;s header.</source>
        <translation>这不是 EDID：开头没有 EDID 标头。</translation>
    </message>
    <message>
        <source>The EDID is cut short: it has %1 bytes of at least 128.</source>
        <translation>EDID 不完整：只有 %1 字节，至少应有 128 字节。</translation>
    </message>
    <message>
        <source>This is no EDID: it is longer than %1 blocks.</source>
        <translation>这不是 EDID：长度超过 %1 个块。</translation>
    </message>
    <message>
        <source>A name in an EDID has 1 to 13 letters, digits or signs, without accents.</source>
        <translation>EDID 中的名称须为 1 至 13 个英文字母、数字或半角符号。</translation>
    </message>
    <message>
        <source>This EDID has no CTA-861 block with room for audio. Start from a standard EDID.</source>
        <translation>此 EDID 没有可容纳音频的 CTA-861 块。请基于标准 EDID 修改。</translation>
    </message>
    <message>
        <source>This EDID has no mode within %1x%2. Start from a standard EDID.</source>
        <translation>此 EDID 没有 %1x%2 以内的模式。请基于标准 EDID 修改。</translation>
    </message>
    <message>
        <source>%1 is not among the modes that this EDID can prefer.</source>
        <translation>%1 不能用作此 EDID 的首选模式。</translation>
    </message>
    <message>
        <source>The EDID in %1 breaks off after line %2, at %3 bytes of at least 128.</source>
        <translation>%1 中的 EDID 在第 %2 行后中断，只有 %3 字节，至少应有 128 字节。</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of %2 EDIDs.</source>
        <translation>%1 中的 EDID 超过 %2 个的上限。</translation>
    </message>
    <message>
        <source>There is no EDID in %1. One starts with 00 FF FF FF FF FF FF 00, as raw bytes or as hex text.</source>
        <translation>%1 中没有 EDID。EDID 以 00 FF FF FF FF FF FF 00 开头，可以是原始字节或十六进制文本。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 超过 %2 MiB 的上限。</translation>
    </message>
    <message>
        <source>The site holds its limit of %1 EDID files. Remove one first.</source>
        <translation>项目中的 EDID 文件已达 %1 个的上限。请先移除一个。</translation>
    </message>
    <message>
        <source>%1x%2%3 at %4 Hz</source>
        <translation>%1x%2%3 @ %4 Hz</translation>
    </message>
    <message>
        <source>HDR gamma</source>
        <translation>HDR 伽马</translation>
    </message>
    <message>
        <source>no audio</source>
        <translation>无音频</translation>
    </message>
    <message>
        <source>stereo audio</source>
        <translation>立体声音频</translation>
    </message>
    <message>
        <source>%1.1 audio</source>
        <translation>%1.1 音频</translation>
    </message>
    <message>
        <source>%1-channel audio</source>
        <translation>%1 声道音频</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Extended format %1</source>
        <translation>扩展格式 %1</translation>
    </message>
    <message>
        <source>%1-channel</source>
        <translation>%1 声道</translation>
    </message>
    <message>
        <source>%1 bit</source>
        <translation>%1 位</translation>
    </message>
    <message>
        <source>up to %1 kbit/s</source>
        <translation>最高 %1 kbit/s</translation>
    </message>
    <message>
        <source>detailed timing</source>
        <translation>详细时序</translation>
    </message>
    <message>
        <source>VIC %1, in 4:2:0 only</source>
        <translation>VIC %1，仅限 4:2:0</translation>
    </message>
    <message>
        <source>standard timing</source>
        <translation>标准时序</translation>
    </message>
    <message>
        <source>established timing</source>
        <translation>既定时序</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示器</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>厂商</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>产品代码</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>%1 x %2 cm (%3 inches)</source>
        <translation>%1 x %2 cm（%3 英寸）</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>EDID version</source>
        <translation>EDID 版本</translation>
    </message>
    <message>
        <source>Preferred mode</source>
        <translation>首选模式</translation>
    </message>
    <message>
        <source>Range limits</source>
        <translation>频率范围</translation>
    </message>
    <message>
        <source>%1-%2 Hz, %3-%4 kHz, up to %5 MHz</source>
        <translation>%1-%2 Hz，%3-%4 kHz，最高 %5 MHz</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>%1 MHz</source>
        <translation>%1 MHz</translation>
    </message>
    <message>
        <source>also in 4:2:0</source>
        <translation>也支持 4:2:0</translation>
    </message>
    <message>
        <source>Basic audio</source>
        <translation>基本音频</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>扬声器</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色彩</translation>
    </message>
    <message>
        <source>Deep colour in RGB</source>
        <translation>RGB 高色深</translation>
    </message>
    <message>
        <source>Deep colour in 4:4:4</source>
        <translation>4:4:4 高色深</translation>
    </message>
    <message>
        <source>Deep colour in 4:2:0</source>
        <translation>4:2:0 高色深</translation>
    </message>
    <message>
        <source>Physical address</source>
        <translation>物理地址</translation>
    </message>
    <message>
        <source>Top TMDS clock</source>
        <translation>最高 TMDS 时钟</translation>
    </message>
    <message>
        <source>HDMI Forum block</source>
        <translation>HDMI Forum 块</translation>
    </message>
    <message>
        <source>Yes, with SCDC</source>
        <translation>是，支持 SCDC</translation>
    </message>
    <message>
        <source>Fixed rate link</source>
        <translation>固定速率链路 (FRL)</translation>
    </message>
    <message>
        <source>%1 Gbit/s</source>
        <translation>%1 Gbit/s</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>块</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>块 %1</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>长度 %1</translation>
    </message>
    <message>
        <source>No modes</source>
        <translation>无模式</translation>
    </message>
    <message>
        <source>%1 (up to %2 in 4:2:0)</source>
        <translation>%1（4:2:0 下最高 %2）</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1（最高 %2）</translation>
    </message>
    <message>
        <source>Block %1 (%2)</source>
        <translation>块 %1（%2）</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>槽位 %1</translation>
    </message>
    <message>
        <source>Boot video</source>
        <translation>开机视频</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加层</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>A serial number is 1 to 32 letters, digits and dashes.</source>
        <translation>序列号由 1 至 32 个字母、数字和连字符组成。</translation>
    </message>
    <message>
        <source>Several screens are plugged in. Give one of these serial numbers: %1.</source>
        <translation>已接入多块屏幕。请指定以下序列号之一：%1。</translation>
    </message>
    <message>
        <source>No screen has the serial number %1. Plug it in, or choose from: %2.</source>
        <translation>没有序列号为 %1 的屏幕。请将其接入，或从以下选择：%2。</translation>
    </message>
    <message>
        <source>This is the first-generation HAF 700 EVO screen, which speaks another protocol. Use Cooler Master&apos;s own program for it.</source>
        <translation>这是第一代 HAF 700 EVO 屏幕，使用另一种协议。请使用 Cooler Master 自己的程序。</translation>
    </message>
    <message>
        <source>No screen is plugged in. Check its USB cable on the mainboard.</source>
        <translation>未接入屏幕。请检查它在主板上的 USB 线。</translation>
    </message>
    <message>
        <source>No network adapter &quot;%1&quot; is up with an IPv4 address. Choose one of: %2.</source>
        <translation>没有已启用且具有 IPv4 地址的网卡“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>Cannot listen on UDP port %1: %2. Close the program that is using it.</source>
        <translation>无法监听 UDP 端口 %1：%2。请关闭占用它的程序。</translation>
    </message>
    <message>
        <source>No address is set. Give a serial port or a network address.</source>
        <translation>未设置地址。请填写串口或网络地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a serial port nor a network address such as 192.168.0.10:5200.</source>
        <translation>“%1”既不是串口，也不是 192.168.0.10:5200 这样的网络地址。</translation>
    </message>
    <message>
        <source>This kind of device has no standard port. Write %1:PORT.</source>
        <translation>此类设备没有默认端口。请写成 %1:PORT。</translation>
    </message>
    <message>
        <source>The port in &quot;%1&quot; must be a number from 1 to 65535.</source>
        <translation>“%1”中的端口必须是 1 至 65535 的数字。</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>您没有使用 %1 的权限。</translation>
    </message>
    <message>
        <source>Cannot open it: %1. Close any other program that uses it.</source>
        <translation>无法打开设备：%1。请关闭使用它的其他程序。</translation>
    </message>
    <message>
        <source>The USB serial adapter that was at %1 is not plugged in. Plug it in, or edit the device to use another port.</source>
        <translation>原先位于 %1 的 USB 转串口适配器未接入。请将其插入，或编辑设备改用其他端口。</translation>
    </message>
    <message>
        <source>Unknown model %1</source>
        <translation>未知型号 %1</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>横线</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>斜线</translation>
    </message>
    <message>
        <source>Grey ramp</source>
        <translation>灰阶</translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation>老化</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>测试画面 %1</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Low voltage</source>
        <translation>电压低</translation>
    </message>
    <message>
        <source>Hot</source>
        <translation>过热</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>%1 个缺失</translation>
    </message>
    <message>
        <source>%1 hot</source>
        <translation>%1 个过热</translation>
    </message>
    <message>
        <source>%1 low on voltage</source>
        <translation>%1 个电压低</translation>
    </message>
    <message>
        <source>Blackout is on, so the wall may start black from now on.</source>
        <translation>黑屏已开启，今后 LED 屏上电时可能为黑屏。</translation>
    </message>
    <message>
        <source>A test pattern is on, so the wall may start with it from now on.</source>
        <translation>测试画面已开启，今后 LED 屏上电时可能显示该画面。</translation>
    </message>
    <message>
        <source>Freeze is on, so the wall may start frozen from now on.</source>
        <translation>冻结已开启，今后 LED 屏上电时可能处于冻结状态。</translation>
    </message>
    <message>
        <source>It is not known whether blackout or a test pattern is on.</source>
        <translation>无法确定黑屏或测试画面是否已开启。</translation>
    </message>
    <message>
        <source>Cannot use %1: %2.</source>
        <translation>无法使用 %1：%2。</translation>
    </message>
    <message>
        <source>it is not a valid SVG drawing</source>
        <translation>不是有效的 SVG 图形</translation>
    </message>
    <message>
        <source>it is %1x%2 pixels, and the limit is %3 a side and %4 megapixels</source>
        <translation>图片为 %1x%2 像素，上限为单边 %3 像素、总计 %4 百万像素</translation>
    </message>
    <message>
        <source>the picture is damaged or cut short</source>
        <translation>图片已损坏或不完整</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>不是普通文件</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>文件不存在</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>%1 did not finish reading it</source>
        <translation>%1 未能读完该文件</translation>
    </message>
    <message>
        <source>The trim leaves nothing of the video, which is %1 s long.</source>
        <translation>视频长 %1 秒，剪辑后没有剩余内容。</translation>
    </message>
    <message>
        <source>Only the first frame of this animation is used.</source>
        <translation>仅使用此动画的第一帧。</translation>
    </message>
    <message>
        <source>The screen takes %1 frames, so the video ends after %2 s.</source>
        <translation>屏幕最多容纳 %1 帧，视频将在 %2 秒后结束。</translation>
    </message>
    <message>
        <source>The frame rate drops to %1 a second.</source>
        <translation>帧率降至每秒 %1 帧。</translation>
    </message>
    <message>
        <source>The sound is left out.</source>
        <translation>不包含声音。</translation>
    </message>
    <message>
        <source>No loopback address is free for the demo extenders. Close another demo; on macOS, add 127.168.0.55 to 57 as aliases of lo0.</source>
        <translation>没有可供演示延长器使用的环回地址。请关闭其他演示；在 macOS 上，请将 127.168.0.55 至 57 添加为 lo0 的别名。</translation>
    </message>
    <message>
        <source>Extender</source>
        <translation>延长器</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Case LCD</source>
        <translation>机箱屏</translation>
    </message>
    <message>
        <source>LED wall</source>
        <translation>LED 屏</translation>
    </message>
    <message>
        <source>must be an object in braces</source>
        <translation>必须是用花括号括起的对象</translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation>必须是用引号括起的文本</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>必须是 %1 至 %2 的整数</translation>
    </message>
    <message>
        <source>must be a list in brackets</source>
        <translation>必须是用方括号括起的列表</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Blackout</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>待机</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>%1 (not confirmed)</source>
        <translation>%1（未确认）</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>未报告</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>%1; the ceiling is %2</source>
        <translation>%1；上限为 %2</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Extenders</source>
        <translation>延长器</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Handover report</source>
        <translation>交付报告</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>is that of an earlier scene</source>
        <translation>与前面的场景重名</translation>
    </message>
    <message>
        <source>it has more than %1 scenes</source>
        <translation>场景超过 %1 个</translation>
    </message>
    <message>
        <source>The device cannot take this value.</source>
        <translation>设备不支持此值。</translation>
    </message>
    <message>
        <source>Will be set</source>
        <translation>将设置</translation>
    </message>
    <message>
        <source>Will change</source>
        <translation>将更改</translation>
    </message>
    <message>
        <source>Already so</source>
        <translation>已是此值</translation>
    </message>
    <message>
        <source>Locked, left alone</source>
        <translation>已锁定，不更改</translation>
    </message>
    <message>
        <source>Cannot be used</source>
        <translation>无法使用</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>The device has no such setting.</source>
        <translation>设备没有此设置项。</translation>
    </message>
    <message>
        <source>The site has no such device.</source>
        <translation>项目中没有此设备。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2. The file was left as it is.</source>
        <translation>无法打开 %1：%2。文件未作改动。</translation>
    </message>
    <message>
        <source>%1 is open in another Rackside.</source>
        <translation>%1 已在另一个 Rackside 中打开。</translation>
    </message>
    <message>
        <source>Cannot write beside %1: its folder is missing, full or read-only.</source>
        <translation>无法写入 %1 所在的文件夹：文件夹不存在、已满或为只读。</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 已被其他程序修改。</translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation>文件过大</translation>
    </message>
    <message>
        <source>Cannot save the site: %1.</source>
        <translation>无法保存项目：%1。</translation>
    </message>
    <message>
        <source>it is nested more than %1 levels deep</source>
        <translation>嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>it is damaged at line %1, column %2 (%3)</source>
        <translation>第 %1 行第 %2 列已损坏（%3）</translation>
    </message>
    <message>
        <source>it has more than %1 devices</source>
        <translation>设备超过 %1 台</translation>
    </message>
    <message>
        <source>%1 has the same id as an earlier device</source>
        <translation>%1 的 id 与前面的设备相同</translation>
    </message>
    <message>
        <source>it has no &quot;format&quot; number, so it is not a Rackside site</source>
        <translation>没有“format”编号，因此不是 Rackside 项目</translation>
    </message>
    <message>
        <source>its &quot;format&quot; is %1 and this version reads up to %2, so it needs a newer Rackside</source>
        <translation>其“format”为 %1，而此版本最高支持 %2，需要更新版本的 Rackside</translation>
    </message>
    <message>
        <source>The site file is not in a Unicode encoding and was read as Windows-1252. Check names with accents.</source>
        <translation>项目文件不是 Unicode 编码，已按 Windows-1252 读取。请检查含中文或重音符号的名称。</translation>
    </message>
    <message>
        <source>power</source>
        <translation>电源状态</translation>
    </message>
    <message>
        <source>input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>mute</source>
        <translation>静音状态</translation>
    </message>
    <message>
        <source>signal status</source>
        <translation>信号状态</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>fitted inputs</source>
        <translation>已配输入</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>完成。</translation>
    </message>
    <message>
        <source>The value is too high.</source>
        <translation>数值过大。</translation>
    </message>
    <message>
        <source>The value is too low.</source>
        <translation>数值过小。</translation>
    </message>
    <message>
        <source>That is not possible now. Check that the display is switched on and has what was asked for.</source>
        <translation>当前无法执行。请确认显示器已开机且具备所请求的功能。</translation>
    </message>
    <message>
        <source>This model has no such function.</source>
        <translation>此型号没有该功能。</translation>
    </message>
    <message>
        <source>The command arrived with a bad checksum. Check the cable.</source>
        <translation>命令到达时校验和错误。请检查线缆。</translation>
    </message>
    <message>
        <source>The command arrived with a bad length. Check the cable.</source>
        <translation>命令到达时长度错误。请检查线缆。</translation>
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
        <translation>选件 RGB</translation>
    </message>
    <message>
        <source>Option component</source>
        <translation>选件分量</translation>
    </message>
    <message>
        <source>Option digital 1</source>
        <translation>选件数字 1</translation>
    </message>
    <message>
        <source>Option digital 2</source>
        <translation>选件数字 2</translation>
    </message>
    <message>
        <source>Unknown type %1</source>
        <translation>未知类型 %1</translation>
    </message>
    <message>
        <source>RGB/YUV (analog)</source>
        <translation>RGB/YUV（模拟）</translation>
    </message>
    <message>
        <source>Video/S-Video</source>
        <translation>视频/S-Video</translation>
    </message>
    <message>
        <source>RGB</source>
        <translation>RGB</translation>
    </message>
    <message>
        <source>Video/S-Video and RGB/YUV (analog)</source>
        <translation>视频/S-Video 和 RGB/YUV（模拟）</translation>
    </message>
    <message>
        <source>Digital/Digital</source>
        <translation>数字/数字</translation>
    </message>
    <message>
        <source>Analog only</source>
        <translation>仅模拟</translation>
    </message>
    <message>
        <source>Analog and communication</source>
        <translation>模拟和通信</translation>
    </message>
    <message>
        <source>Communication only</source>
        <translation>仅通信</translation>
    </message>
    <message>
        <source>Digital only</source>
        <translation>仅数字</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>输入 %1</translation>
    </message>
    <message>
        <source>Sony model %1</source>
        <translation>Sony 型号 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex. Write bytes as in 44 41.</source>
        <translation>“%1”不是十六进制。请按 44 41 的形式填写字节。</translation>
    </message>
    <message>
        <source>Give 1 to %1 bytes in hex, not %2.</source>
        <translation>请输入 1 至 %1 个十六进制字节，而不是 %2 个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 1 to 65535.</source>
        <translation>“%1”不是 1 至 65535 的整数。</translation>
    </message>
    <message>
        <source>A user name has at most %1 bytes.</source>
        <translation>用户名最多 %1 字节。</translation>
    </message>
    <message>
        <source>A password has at most %1 bytes.</source>
        <translation>密码最多 %1 字节。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an HDMI physical address. Give one such as 1.0.0.0.</source>
        <translation>“%1”不是 HDMI 物理地址。请输入 1.0.0.0 这样的地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ADBUS port. Give a number such as 0 or 0x80.</source>
        <translation>“%1”不是 ADBUS 端口。请输入 0 或 0x80 这样的数字。</translation>
    </message>
    <message>
        <source>%1 could be one number or two. Take out the comma.</source>
        <translation>%1 可能是一个数，也可能是两个。请去掉逗号。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>An IR file holds 1 to %1 durations, and this one has %2.</source>
        <translation>红外文件应包含 1 至 %1 个时长，此文件有 %2 个。</translation>
    </message>
    <message>
        <source>Later dialect</source>
        <translation>较新协议变体</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>位于 %1</translation>
    </message>
    <message>
        <source>Scan or connect to look for it.</source>
        <translation>请扫描或连接以查找设备。</translation>
    </message>
    <message>
        <source>Last at %1</source>
        <translation>最后于 %1</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从未</translation>
    </message>
    <message>
        <source>Check its power and cable, and that the firewall lets UDP port 48689 in.</source>
        <translation>请检查电源和网线，并确认防火墙允许 UDP 端口 48689 入站。</translation>
    </message>
    <message>
        <source>Adapter is down</source>
        <translation>网卡未启用</translation>
    </message>
    <message>
        <source>Plug the adapter in and give it an IPv4 address.</source>
        <translation>请接好网卡并为其设置 IPv4 地址。</translation>
    </message>
    <message>
        <source>It is a receiver</source>
        <translation>这是接收端</translation>
    </message>
    <message>
        <source>A receiver sends no picture. Choose the sender.</source>
        <translation>接收端不发送画面。请选择发送端。</translation>
    </message>
    <message>
        <source>The sender has no HDMI signal. Check the source and its cable, and set it to 1080p or less.</source>
        <translation>发送端没有 HDMI 信号。请检查信号源及其线缆，并设为 1080p 或更低。</translation>
    </message>
    <message>
        <source>The source is protected, so its picture may be withheld (inferred). Turn HDCP off at the source.</source>
        <translation>信号源受保护，画面可能不会传送（推断）。请在信号源上关闭 HDCP。</translation>
    </message>
    <message>
        <source>Kept by another viewer</source>
        <translation>由其他观看端维持</translation>
    </message>
    <message>
        <source>Alive reports sent</source>
        <translation>已发送保活报告</translation>
    </message>
    <message>
        <source>Connect wakes the sender and shows its picture.</source>
        <translation>点击“连接”可唤醒发送端并显示其画面。</translation>
    </message>
    <message>
        <source>Cannot listen</source>
        <translation>无法监听</translation>
    </message>
    <message>
        <source>%1 Mbit/s</source>
        <translation>%1 Mbit/s</translation>
    </message>
    <message>
        <source>No video arrives. Let UDP port 2068 through the firewall, and check that the switch passes multicast, or plug straight into the sender.</source>
        <translation>未收到视频。请在防火墙中放行 UDP 端口 2068，并确认交换机转发组播，或直连发送端。</translation>
    </message>
    <message>
        <source>Length bug</source>
        <translation>长度缺陷</translation>
    </message>
    <message>
        <source>This sender understates its packets&apos; length, so only 1016 of every 1024 bytes get here. Its own receiver is not affected. %1</source>
        <translation>此发送端标注的包长偏小，每 1024 字节只有 1016 字节到达本机。其配套接收端不受影响。%1</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>每秒 %1</translation>
    </message>
    <message>
        <source>%1, captured past the length bug</source>
        <translation>%1，已通过抓包绕过长度缺陷</translation>
    </message>
    <message>
        <source>%1% lost</source>
        <translation>丢失 %1%</translation>
    </message>
    <message>
        <source>Packets are being lost. Use a wired gigabit adapter, and check that no second sender has the same address.</source>
        <translation>正在丢包。请使用有线千兆网卡，并确认没有其他发送端使用相同地址。</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>已发现</translation>
    </message>
    <message>
        <source>Same subnet</source>
        <translation>同一子网</translation>
    </message>
    <message>
        <source>HDMI signal</source>
        <translation>HDMI 信号</translation>
    </message>
    <message>
        <source>HDCP</source>
        <translation>HDCP</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>已唤醒</translation>
    </message>
    <message>
        <source>Packets arriving</source>
        <translation>收到数据包</translation>
    </message>
    <message>
        <source>Whole frames</source>
        <translation>完整帧</translation>
    </message>
    <message>
        <source>%1 is in another subnet than the unit, which cannot be woken from there. Give the adapter a free address such as %2/24.</source>
        <translation>%1 与设备不在同一子网，无法唤醒设备。请为网卡设置一个空闲地址，如 %2/24。</translation>
    </message>
    <message>
        <source>It speaks a later dialect of the protocol, which is not supported.</source>
        <translation>设备使用较新的协议变体，不受支持。</translation>
    </message>
    <message>
        <source>Supported: extenders with taifatech TF6x0 chips, such as the Lenkeng LKV373 v1 and V2.0 and their rebadges. The LKV373A (V3, HDbitT) and the LKV383 send H.264 and will not appear. Receivers usually stay silent.</source>
        <translation>支持采用 taifatech TF6x0 芯片的延长器，如 Lenkeng LKV373 v1、V2.0 及其贴牌产品。LKV373A（V3，HDbitT）和 LKV383 发送 H.264，不会显示在此。接收端通常不发出通告。</translation>
    </message>
    <message>
        <source>Capture failed: %1.</source>
        <translation>抓包失败：%1。</translation>
    </message>
    <message>
        <source>Capture needs an Ethernet adapter.</source>
        <translation>抓包需要以太网卡。</translation>
    </message>
    <message>
        <source>This build has no libpcap to capture them with.</source>
        <translation>此版本未包含抓包所需的 libpcap。</translation>
    </message>
    <message>
        <source>%1×%2 at %3 Hz</source>
        <translation>%1×%2 @ %3 Hz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an extender&apos;s address. Give one such as 192.168.168.55.</source>
        <translation>“%1”不是延长器地址。请输入 192.168.168.55 这样的地址。</translation>
    </message>
    <message>
        <source>Route to no output, as a sign of life</source>
        <translation>空切换，用于检测在线</translation>
    </message>
    <message>
        <source>Route input %1 to output %2</source>
        <translation>将输入 %1 切换到输出 %2</translation>
    </message>
    <message>
        <source>Save preset %1</source>
        <translation>保存预设 %1</translation>
    </message>
    <message>
        <source>Recall preset %1</source>
        <translation>调用预设 %1</translation>
    </message>
    <message>
        <source>The outputs show inputs %1</source>
        <translation>各输出显示输入 %1</translation>
    </message>
    <message>
        <source>Use DHCP</source>
        <translation>使用 DHCP</translation>
    </message>
    <message>
        <source>Use the address %1</source>
        <translation>使用地址 %1</translation>
    </message>
    <message>
        <source>Read EDID row %1 of output %2</source>
        <translation>读取输出 %2 的 EDID 第 %1 行</translation>
    </message>
    <message>
        <source>EDID row %1 of output %2</source>
        <translation>输出 %2 的 EDID 第 %1 行</translation>
    </message>
    <message>
        <source>Cannot read EDID row %1 of output %2</source>
        <translation>无法读取输出 %2 的 EDID 第 %1 行</translation>
    </message>
    <message>
        <source>Write EDID row %1 to input %2</source>
        <translation>将 EDID 第 %1 行写入输入 %2</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>Unknown message</source>
        <translation>未知消息</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>输出 %1</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>预设 %1</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>输入 %1</translation>
    </message>
    <message>
        <source>output %1</source>
        <translation>输出 %1</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>正在等待设备</translation>
    </message>
    <message>
        <source>Last known</source>
        <translation>最后已知状态</translation>
    </message>
    <message>
        <source>Edit EDID</source>
        <translation>编辑 EDID</translation>
    </message>
    <message>
        <source>Add to files</source>
        <translation>添加到文件</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Preferred mode:</source>
        <translation>首选模式(&amp;P)：</translation>
    </message>
    <message>
        <source>%1, %2 MHz</source>
        <translation>%1，%2 MHz</translation>
    </message>
    <message>
        <source>&amp;Audio:</source>
        <translation>音频(&amp;A)：</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>立体声</translation>
    </message>
    <message>
        <source>&amp;Largest size:</source>
        <translation>最大分辨率(&amp;L)：</translation>
    </message>
    <message>
        <source>Result:</source>
        <translation>结果：</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Compare EDIDs</source>
        <translation>比较 EDID</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>They are identical.</source>
        <translation>两者完全相同。</translation>
    </message>
    <message>
        <source>They offer the same, but their bytes differ.</source>
        <translation>两者能力相同，但字节不同。</translation>
    </message>
    <message>
        <source>Several EDIDs</source>
        <translation>多个 EDID</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>There is more than one EDID in this. Choose one.</source>
        <translation>其中包含多个 EDID。请选择一个。</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>没有任何损失。</translation>
    </message>
    <message>
        <source>Lost: %1.</source>
        <translation>损失：%1。</translation>
    </message>
    <message>
        <source>Compare the two for %1 more.</source>
        <translation>比较两者可查看其余 %1 项。</translation>
    </message>
    <message>
        <source>The keychain failed: %1</source>
        <translation>钥匙串出错：%1</translation>
    </message>
    <message>
        <source>Read Routing</source>
        <translation>读取路由</translation>
    </message>
    <message>
        <source>Overwrite and read</source>
        <translation>覆盖并读取</translation>
    </message>
    <message>
        <source>The matrix tells its routing only when it recalls a preset. So the present routing is saved to a spare preset, which is then recalled.</source>
        <translation>矩阵只在调用预设时报告路由。因此会先将当前路由保存到一个备用预设，再调用该预设。</translation>
    </message>
    <message>
        <source>&amp;Spare preset:</source>
        <translation>备用预设(&amp;S)：</translation>
    </message>
    <message>
        <source>That preset is overwritten. The matrix never acknowledges a save: if it misses this one, the recall switches every output, locked or not, to the old preset. Do not use this during a show.</source>
        <translation>该预设将被覆盖。矩阵从不确认保存：若此次保存未生效，调用会把所有输出（无论是否锁定）切换到旧预设。请勿在演出期间使用。</translation>
    </message>
    <message>
        <source>Network Address</source>
        <translation>网络地址</translation>
    </message>
    <message>
        <source>Replace the address</source>
        <translation>替换地址</translation>
    </message>
    <message>
        <source>Get an address by &amp;DHCP</source>
        <translation>通过 DHCP 获取地址(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Fixed address:</source>
        <translation>固定地址(&amp;F)：</translation>
    </message>
    <message>
        <source>This overwrites the network address of &quot;%1&quot;, which cannot be read first. A connection over the network ends until you edit the device to use the new address.</source>
        <translation>这将覆盖“%1”的网络地址，且无法事先读取原地址。网络连接将中断，直到您编辑设备改用新地址。</translation>
    </message>
    <message>
        <source>The network setting was sent. The matrix does not acknowledge it.</source>
        <translation>网络设置已发送。矩阵不会对此确认。</translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>Restore the factory settings of &quot;%1&quot;? Expect to lose its presets, its inputs&apos; EDIDs and its network address.</source>
        <translation>要将“%1”恢复出厂设置吗？其预设、各输入的 EDID 和网络地址预计都会丢失。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Every output may switch at once, locked or not.</source>
        <translation>所有输出（无论是否锁定）都可能立即切换。</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>reset</translation>
    </message>
    <message>
        <source>Handover Report</source>
        <translation>交付报告</translation>
    </message>
    <message>
        <source>Reading every device. Nothing is changed.</source>
        <translation>正在读取所有设备。不会更改任何内容。</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>报告已保存到 %1。</translation>
    </message>
    <message>
        <source>Site Name and Notes</source>
        <translation>项目名称和备注</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>备注(&amp;O)：</translation>
    </message>
    <message>
        <source>Both are printed in the handover report. Keep passwords out of them.</source>
        <translation>两者都会印在交付报告中。请勿填写密码。</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Wall Settings</source>
        <translation>LED 屏设置</translation>
    </message>
    <message>
        <source>Brightness &amp;ceiling:</source>
        <translation>亮度上限(&amp;C)：</translation>
    </message>
    <message>
        <source>No control, scene or script goes above it. Setting it does not change the wall.</source>
        <translation>任何控件、场景或脚本都不会超过此值。设置上限不会改变 LED 屏的当前状态。</translation>
    </message>
    <message>
        <source>&amp;Gang:</source>
        <translation>联动组(&amp;G)：</translation>
    </message>
    <message>
        <source>Controllers with the same gang name share brightness, blackout, freeze and patterns.</source>
        <translation>联动组名称相同的控制器同步亮度、黑屏、冻结和测试画面。</translation>
    </message>
    <message>
        <source>&amp;Hot from:</source>
        <translation>过热阈值(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Low voltage below:</source>
        <translation>低电压阈值(&amp;L)：</translation>
    </message>
    <message>
        <source>No address is set. Give the extender&apos;s IPv4 address.</source>
        <translation>未设置地址。请输入延长器的 IPv4 地址。</translation>
    </message>
    <message>
        <source>Scripts cannot reach this program, because %1 is not a folder of this user&apos;s alone. Remove it.</source>
        <translation>脚本无法连接本程序，因为 %1 不是当前用户独有的文件夹。请将其删除。</translation>
    </message>
    <message>
        <source>A serial port from the list or typed as a path, or HOST:PORT of a network port or a serial-to-network adapter.</source>
        <translation>从列表选择串口或输入其路径，也可填写网口或串口服务器的 HOST:PORT。</translation>
    </message>
    <message>
        <source>0 to %1 seconds</source>
        <translation>0 到 %1 秒</translation>
    </message>
    <message>
        <source>The site has no device &quot;%1&quot;. It has: %2.</source>
        <translation>项目中没有设备“%1”。现有设备：%2。</translation>
    </message>
    <message>
        <source>More than one device is called &quot;%1&quot;. Give its id: %2.</source>
        <translation>有多个设备名为“%1”。请给出其 ID：%2。</translation>
    </message>
    <message>
        <source>%1 in 4:2:0</source>
        <translation>%1（4:2:0）</translation>
    </message>
    <message>
        <source>Left out for being above the TMDS limit of %1 MHz: %2.</source>
        <translation>因超出 %1 MHz 的 TMDS 上限而省略：%2。</translation>
    </message>
    <message>
        <source>Left out because two blocks have no place for them: %1.</source>
        <translation>因两个块中没有位置而省略：%1。</translation>
    </message>
    <message>
        <source>Left out although every display has it in some form: %1.</source>
        <translation>每台显示器都以某种形式支持，但仍被省略：%1。</translation>
    </message>
    <message>
        <source>HLG is left out because of %1.</source>
        <translation>因 %1 而省略 HLG。</translation>
    </message>
    <message>
        <source>HDR10+ is left out because of %1.</source>
        <translation>因 %1 而省略 HDR10+。</translation>
    </message>
    <message>
        <source>Dolby Vision is left out because of %1.</source>
        <translation>因 %1 而省略 Dolby Vision。</translation>
    </message>
    <message>
        <source>Audio is left out: not every display has an HDMI block, so a source takes this EDID for DVI.</source>
        <translation>已省略音频：并非每台显示器都有 HDMI 块，信号源会把此 EDID 当作 DVI。</translation>
    </message>
    <message>
        <source>the checksum does not show that it goes on here</source>
        <translation>校验和无法证明它在此处继续</translation>
    </message>
    <message>
        <source>it ends here with %1 bytes, which do not add up to whole blocks of 128 with their checksums</source>
        <translation>它在此结束，共 %1 字节，无法组成带校验和的完整 128 字节块</translation>
    </message>
    <message>
        <source>its offset shows that a row is missing or out of place</source>
        <translation>偏移量表明有一行缺失或错位</translation>
    </message>
    <message>
        <source>it holds something that is no byte</source>
        <translation>该行含有不是字节的内容</translation>
    </message>
    <message>
        <source>the * does not say how many rows it stands for. Dump it again with -v</source>
        <translation>* 没有说明代表多少行。请加 -v 重新导出</translation>
    </message>
    <message>
        <source>it is not as long as the other rows</source>
        <translation>该行与其他行长度不同</translation>
    </message>
    <message>
        <source>The EDID in %1 cannot be read at line %2: %3.</source>
        <translation>%1 中的 EDID 在第 %2 行无法读取：%3。</translation>
    </message>
    <message>
        <source>This EDID has no HDMI block, so a source takes it for DVI and sends no audio. Start from a standard EDID.</source>
        <translation>此 EDID 没有 HDMI 块，信号源会把它当作 DVI 而不发送音频。请从标准 EDID 开始。</translation>
    </message>
    <message>
        <source>%1 is above this EDID&apos;s own TMDS limit of %2 MHz.</source>
        <translation>%1 超出此 EDID 自身 %2 MHz 的 TMDS 上限。</translation>
    </message>
    <message>
        <source>Lip-sync delays</source>
        <translation>唇音同步延迟</translation>
    </message>
    <message>
        <source>Content types</source>
        <translation>内容类型</translation>
    </message>
    <message>
        <source>%1 audio</source>
        <translation>%1.1 音频 {1 ?}</translation>
    </message>
    <message>
        <source>HDR brightness</source>
        <translation>HDR 亮度</translation>
    </message>
    <message>
        <source>%1 in DisplayID</source>
        <translation>DisplayID 中的%1</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>自由文本</translation>
    </message>
    <message>
        <source>Descriptor %1</source>
        <translation>描述符 %1</translation>
    </message>
    <message>
        <source>%1 was copied as text, which has shifted its bytes. Copy it again as a binary file.</source>
        <translation>%1 是按文本方式复制的，字节已错位。请按二进制文件重新复制。</translation>
    </message>
    <message>
        <source>A single preferred mode: DisplayID still prefers %1</source>
        <translation>唯一的首选模式：DisplayID 仍首选 %1</translation>
    </message>
    <message>
        <source>Leave it empty unless several screens are plugged in.</source>
        <translation>除非接入了多块屏幕，否则请留空。</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>While the PC sleeps</source>
        <translation>电脑休眠时</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>亮屏</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>熄屏</translation>
    </message>
    <message>
        <source>Nothing was sent, because serial adapters can look alike, and %1 may lead to another device. Plug every adapter into its usual socket, or edit the device to choose its port.</source>
        <translation>未发送任何内容，因为串口适配器可能无法区分，%1 可能连到另一台设备。请将每个适配器插回原来的 USB 口，或编辑设备以选择串口。</translation>
    </message>
    <message>
        <source>The other end speaks telnet, which changes the bytes of commands and answers. Set the network adapter to raw TCP, or use its raw port.</source>
        <translation>对端使用 Telnet，这会改变命令和应答的字节。请将串口服务器设为原始 TCP 模式，或使用其原始端口。</translation>
    </message>
    <message>
        <source>It answers in text, which Rackside does not understand: &quot;%1&quot;. Check that this is the right device and port, and which protocol it is set to.</source>
        <translation>设备以 Rackside 无法理解的文本应答：“%1”。请检查设备和端口是否正确，以及所设的协议。</translation>
    </message>
    <message>
        <source>It answers with bytes that Rackside does not understand: %1. Check that this is the right device and port, and its baud rate.</source>
        <translation>设备以 Rackside 无法理解的字节应答：%1。请检查设备、端口和波特率是否正确。</translation>
    </message>
    <message>
        <source>Red gain</source>
        <translation>红色增益</translation>
    </message>
    <message>
        <source>Green gain</source>
        <translation>绿色增益</translation>
    </message>
    <message>
        <source>Blue gain</source>
        <translation>蓝色增益</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>渐变时间</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>测试画面</translation>
    </message>
    <message>
        <source>The controller&apos;s IP address, or a serial port.</source>
        <translation>控制器的 IP 地址或串口。</translation>
    </message>
    <message>
        <source>Rackside cannot see a blackout or a freeze that was set on the controller itself.</source>
        <translation>Rackside 看不到在控制器上直接设置的黑屏或冻结。</translation>
    </message>
    <message>
        <source>Its colour profile cannot be used, so the colours may be off.</source>
        <translation>其色彩配置文件无法使用，颜色可能有偏差。</translation>
    </message>
    <message>
        <source>The file holds %1 pictures, and one is used.</source>
        <translation>文件包含 %1 张图片，只使用其中一张。</translation>
    </message>
    <message>
        <source>The drawing&apos;s element %1 may be left out.</source>
        <translation>图形中的 %1 元素可能被省略。</translation>
    </message>
    <message>
        <source>A linked picture is left out. Embed it in the drawing.</source>
        <translation>链接的图片被省略。请将其嵌入图形。</translation>
    </message>
    <message>
        <source>the drawing is cut short</source>
        <translation>图形不完整</translation>
    </message>
    <message>
        <source>libheif cannot read this %1 picture (%2). Save it as JPEG</source>
        <translation>libheif 无法读取此 %1 图片（%2）。请另存为 JPEG</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>the limit for an animated WebP is %1 frames, and %2 megapixels in all</source>
        <translation>WebP 动画的上限为 %1 帧，总计 %2 百万像素</translation>
    </message>
    <message>
        <source>The animation is not turned upright.</source>
        <translation>动画不会被转正。</translation>
    </message>
    <message>
        <source>It is CMYK without a profile, so the colours are a guess.</source>
        <translation>这是没有配置文件的 CMYK 图片，颜色为估计值。</translation>
    </message>
    <message>
        <source>it is CMYK with transparency. Save it as an RGB picture</source>
        <translation>这是带透明度的 CMYK 图片。请另存为 RGB 图片</translation>
    </message>
    <message>
        <source>HDR and wide-gamut video need zscale</source>
        <translation>HDR 和广色域视频需要 zscale</translation>
    </message>
    <message>
        <source>This video needs %1</source>
        <translation>此视频需要 %1</translation>
    </message>
    <message>
        <source>Cannot make a temporary folder: %1.</source>
        <translation>无法创建临时文件夹：%1。</translation>
    </message>
    <message>
        <source>The file is cut short or damaged, so some of the video may be missing. Copy it again.</source>
        <translation>文件不完整或已损坏，视频可能缺少一部分。请重新复制。</translation>
    </message>
    <message>
        <source>It has only Dolby Vision, so its colours will be wrong. Export it as SDR.</source>
        <translation>视频只有 Dolby Vision，颜色会出错。请导出为 SDR。</translation>
    </message>
    <message>
        <source>The bit rate drops to %1 Mb/s, the most that the screen is known to play.</source>
        <translation>码率降至 %1 Mb/s，这是已知屏幕能播放的最高值。</translation>
    </message>
    <message>
        <source>The screen has no HDR, so the highlights are toned down.</source>
        <translation>屏幕不支持 HDR，高光会被压低。</translation>
    </message>
    <message>
        <source>Sent, not confirmed</source>
        <translation>已发送，未确认</translation>
    </message>
    <message>
        <source>%1 is open on the computer &quot;%2&quot;, or was when that stopped.</source>
        <translation>%1 正在计算机“%2”上打开，或在其停止时处于打开状态。</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>静音</translation>
    </message>
    <message>
        <source>a second code starts here. Keep one code in a file.</source>
        <translation>第二个红外码从这里开始。每个文件只能有一个。</translation>
    </message>
    <message>
        <source>this could be a title or durations. Start a title with #, or put a colon before the durations.</source>
        <translation>这可能是标题，也可能是时长。标题请以 # 开头，或在时长前加冒号。</translation>
    </message>
    <message>
        <source>a duration is missing, so pulses and spaces would change places.</source>
        <translation>缺少一个时长，脉冲和间隔会互换位置。</translation>
    </message>
    <message>
        <source>this Flipper signal is decoded and holds no durations. Record it as a raw signal.</source>
        <translation>此 Flipper 信号已解码，不含时长。请录制为原始信号。</translation>
    </message>
    <message>
        <source>the array breaks off before its }.</source>
        <translation>数组在 } 之前中断。</translation>
    </message>
    <message>
        <source>put the pulse column first.</source>
        <translation>请把脉冲列放在前面。</translation>
    </message>
    <message>
        <source>take out the column of row numbers.</source>
        <translation>请删除行号列。</translation>
    </message>
    <message>
        <source>the array declares %1 durations and holds %2.</source>
        <translation>数组声明了 %1 个时长，实际有 %2 个。</translation>
    </message>
    <message>
        <source>The unit&apos;s IPv4 address.</source>
        <translation>设备的 IPv4 地址。</translation>
    </message>
    <message>
        <source>A SKU colour is up to 32 plain characters, such as 0x1234.</source>
        <translation>SKU 颜色最多为 32 个 ASCII 字符，例如 0x1234。</translation>
    </message>
    <message>
        <source>%1 is not a whole and undamaged ZIP archive, so it is not the vendor&apos;s firmware.</source>
        <translation>%1 不是完整无损的 ZIP 压缩包，因此不是厂商的固件。</translation>
    </message>
    <message>
        <source>%1 holds a document, a program or other files, and no firmware. Choose the vendor&apos;s update.zip.</source>
        <translation>%1 包含文档、程序或其他文件，而不是固件。请选择厂商的 update.zip。</translation>
    </message>
    <message>
        <source>Several screens have the serial number %1. Unplug all but one.</source>
        <translation>有多块屏幕的序列号为 %1。请只保留一块，拔下其余的。</translation>
    </message>
    <message>
        <source>The screen is in bootloader mode, and may be updating itself. Keep it powered and wait. If it is still so after half an hour, finish its update in MasterCTRL.</source>
        <translation>屏幕处于引导程序模式，可能正在更新。请保持供电并等待。如果半小时后仍然如此，请在 MasterCTRL 中完成更新。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ADBUS state. Give a number from 0 to 255.</source>
        <translation>“%1”不是 ADBUS 状态。请输入 0 到 255 的数字。</translation>
    </message>
    <message>
        <source>A sender in another subnet may not be heard at all. Give %1 a free address in its subnet, such as 192.168.168.200/24 for one that is as it left the factory.</source>
        <translation>位于其他子网的发送端可能完全无法被发现。请为 %1 设置其子网内的空闲地址；对于出厂设置的设备，例如 192.168.168.200/24。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组名</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>运行时间</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>Sent as</source>
        <translation>发送尺寸</translation>
    </message>
    <message>
        <source>Sent to</source>
        <translation>发送至</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>Remote</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>Macrovision</source>
        <translation>Macrovision</translation>
    </message>
    <message>
        <source>Audio rate code</source>
        <translation>音频速率代码</translation>
    </message>
    <message>
        <source>AVI byte 2</source>
        <translation>AVI 字节 2</translation>
    </message>
    <message>
        <source>Missing on port %1: cabinet %2.</source>
        <translation>网口 %1 缺少箱体 %2。</translation>
    </message>
    <message>
        <source>Check the power of cabinet %1, and the data cable into it.</source>
        <translation>请检查箱体 %1 的电源及接入它的数据线。</translation>
    </message>
    <message>
        <source>Hot on port %1: cabinet %2.</source>
        <translation>网口 %1 过热：箱体 %2。</translation>
    </message>
    <message>
        <source>Check its fans and vents, or lower the brightness.</source>
        <translation>请检查风扇和通风口，或降低亮度。</translation>
    </message>
    <message>
        <source>Low on voltage on port %1: cabinet %2.</source>
        <translation>网口 %1 电压过低：箱体 %2。</translation>
    </message>
    <message>
        <source>Check its power supply and the connectors.</source>
        <translation>请检查其电源和接头。</translation>
    </message>
    <message>
        <source>No signal on the chosen input, %1.</source>
        <translation>所选输入 %1 没有信号。</translation>
    </message>
    <message>
        <source>Check the source and its cable, or choose another input.</source>
        <translation>请检查信号源及其线缆，或选择其他输入。</translation>
    </message>
    <message>
        <source>The body must be JSON such as {&quot;value&quot;: true}.</source>
        <translation>请求正文必须是 JSON，例如 {&quot;value&quot;: true}。</translation>
    </message>
    <message>
        <source>The value must be true or false.</source>
        <translation>值必须是 true 或 false。</translation>
    </message>
    <message>
        <source>The site has no scene &quot;%1&quot;.</source>
        <translation>项目中没有场景“%1”。</translation>
    </message>
    <message>
        <source>There is no such route, or not for this method.</source>
        <translation>没有此路径，或该路径不支持此方法。</translation>
    </message>
    <message>
        <source>It has no picture.</source>
        <translation>它没有画面。</translation>
    </message>
    <message>
        <source>Not connected. Connect it first.</source>
        <translation>未连接。请先连接。</translation>
    </message>
    <message>
        <source>That is not OSC, or more than %1 messages.</source>
        <translation>这不是 OSC，或消息超过 %1 条。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Nothing is wrong.</source>
        <translation>一切正常。</translation>
    </message>
    <message>
        <source>This site has no scenes.</source>
        <translation>此项目没有场景。</translation>
    </message>
    <message>
        <source>Every step was confirmed.</source>
        <translation>每一步均已确认。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>No connection to the panel. Nothing that you press is sent.</source>
        <translation>未连接到面板。您的任何操作都不会发送。</translation>
    </message>
    <message>
        <source>The panel did not answer. Check what was changed.</source>
        <translation>面板没有应答。请检查哪些内容已更改。</translation>
    </message>
    <message>
        <source>This phone is not paired. Scan the code under Remote Control in the panel.</source>
        <translation>此手机尚未配对。请扫描面板中“远程控制”下的二维码。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IPv4 address with a port, such as 127.0.0.1:9000.</source>
        <translation>“%1”不是带端口的 IPv4 地址，例如 127.0.0.1:9000。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address, or a range such as 192.168.1.0/24.</source>
        <translation>“%1”不是地址，也不是 192.168.1.0/24 这样的地址范围。</translation>
    </message>
    <message>
        <source>--osc-feedback needs --osc.</source>
        <translation>--osc-feedback 需要 --osc。</translation>
    </message>
    <message>
        <source>%1 holds no token: that is one line of at least 22 letters and digits. Remove the file, and one is made.</source>
        <translation>%1 中没有令牌：令牌是一行至少 22 个字母和数字。删除该文件后会自动生成。</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>解决办法</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Last entry</source>
        <translation>最后一条</translation>
    </message>
    <message>
        <source>What this computer has recorded since %1.</source>
        <translation>此计算机自 %1 以来的记录。</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>No signal at the sender.</source>
        <translation>发送端没有信号。</translation>
    </message>
    <message>
        <source>Frames are being lost.</source>
        <translation>正在丢帧。</translation>
    </message>
    <message>
        <source>No picture arrives.</source>
        <translation>收不到画面。</translation>
    </message>
    <message>
        <source>The EDID of %1 is only partly written.</source>
        <translation>%1 的 EDID 仅部分写入。</translation>
    </message>
    <message>
        <source>Its source may show no picture. Press Finish in the EDID workbench.</source>
        <translation>其信号源可能没有画面。请在 EDID 工作台中点击“完成写入”。</translation>
    </message>
    <message>
        <source>The journal was damaged, and a new one was begun. The old one is %1.</source>
        <translation>运行记录已损坏，已新建一份。旧记录为 %1。</translation>
    </message>
    <message>
        <source>The journal cannot be written: %1. Check the room and the rights at %2.</source>
        <translation>无法写入运行记录：%1。请检查 %2 的空间和权限。</translation>
    </message>
    <message>
        <source>it is from a newer Rackside</source>
        <translation>它来自更新版本的 Rackside</translation>
    </message>
    <message>
        <source>The journal cannot be read: %1.</source>
        <translation>无法读取运行记录：%1。</translation>
    </message>
    <message>
        <source>The archive could not be made.</source>
        <translation>无法创建压缩包。</translation>
    </message>
    <message>
        <source>History of %1</source>
        <translation>%1 的历史</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>The wall&apos;s worst</source>
        <translation>全屏最差值</translation>
    </message>
    <message>
        <source>Port %1, cabinet %2</source>
        <translation>网口 %1，箱体 %2</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>最近一小时</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最近一天</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>最近一周</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>最近 30 天</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>A card has 1 to 16384 pixels a side, and at most 8192x8192 in all.</source>
        <translation>测试卡每边为 1 至 16384 像素，总计不超过 8192x8192。</translation>
    </message>
    <message>
        <source>Grid and circles</source>
        <translation>网格和圆</translation>
    </message>
    <message>
        <source>Colour bars</source>
        <translation>彩条</translation>
    </message>
    <message>
        <source>Grey steps</source>
        <translation>灰阶</translation>
    </message>
    <message>
        <source>One-pixel chequer</source>
        <translation>单像素棋盘格</translation>
    </message>
    <message>
        <source>Moving bar</source>
        <translation>移动条</translation>
    </message>
    <message>
        <source>A size is written like 1920x1080, not &quot;%1&quot;.</source>
        <translation>尺寸应写作 1920x1080 的形式，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is not enough memory for this card.</source>
        <translation>内存不足，无法生成此测试卡。</translation>
    </message>
    <message>
        <source>Video timing</source>
        <translation>视频时序</translation>
    </message>
    <message>
        <source>A timing is front porch, sync and back porch across, then down, then if wanted both polarities: 48 32 80 3 5 23 + -.</source>
        <translation>时序依次为水平的前肩、同步和后肩，然后是垂直的，最后可加两个极性：48 32 80 3 5 23 + -。</translation>
    </message>
    <message>
        <source>Number %1 of the timing must be from 1 to %2.</source>
        <translation>时序的第 %1 个数必须在 1 至 %2 之间。</translation>
    </message>
    <message>
        <source>Width and height must be from %1 to %2 pixels.</source>
        <translation>宽和高必须在 %1 至 %2 像素之间。</translation>
    </message>
    <message>
        <source>The rate must be from %1 to %2 Hz.</source>
        <translation>刷新率必须在 %1 至 %2 Hz 之间。</translation>
    </message>
    <message>
        <source>%1 needs %2 MHz</source>
        <translation>%1 需要 %2 MHz</translation>
    </message>
    <message>
        <source>%1, and HDMI 2.0 ends at 600 MHz. Lower the rate, or split the picture over two inputs.</source>
        <translation>%1，而 HDMI 2.0 最高为 600 MHz。请降低刷新率，或将画面分到两个输入。</translation>
    </message>
    <message>
        <source>%1, and HDMI starts at 25 MHz. Lengthen the porches.</source>
        <translation>%1，而 HDMI 最低为 25 MHz。请加长前后肩。</translation>
    </message>
    <message>
        <source>%1 has a line rate of %2 kHz, and an EDID for HDMI ends at 255 kHz. Lower the rate.</source>
        <translation>%1 的行频为 %2 kHz，而用于 HDMI 的 EDID 最高为 255 kHz。请降低刷新率。</translation>
    </message>
    <message>
        <source>%1 runs at %2 MHz, and needs %3 or later all the way.</source>
        <translation>%1 的时钟为 %2 MHz，全程需要 %3 或更高版本。</translation>
    </message>
    <message>
        <source>Single-link DVI carries its picture too.</source>
        <translation>单链路 DVI 也能传输其画面。</translation>
    </message>
    <message>
        <source>Its blanking is lengthened, since HDMI starts at 25 MHz.</source>
        <translation>由于 HDMI 最低为 25 MHz，消隐已加长。</translation>
    </message>
    <message>
        <source>Some sources take only widths that are a multiple of 8.</source>
        <translation>有些信号源只接受 8 的倍数的宽度。</translation>
    </message>
    <message>
        <source>A side above 4095 pixels fits only an extension. A source that does not read that sends %1.</source>
        <translation>超过 4095 像素的边只能写入扩展块。不读取该块的信号源将输出 %1。</translation>
    </message>
    <message>
        <source>Without audio, more sources read it.</source>
        <translation>不带音频时，能读取它的信号源更多。</translation>
    </message>
    <message>
        <source>A mode is written like 3456x1152@59.94, not &quot;%1&quot;.</source>
        <translation>模式应写作 3456x1152@59.94 的形式，而不是“%1”。</translation>
    </message>
    <message>
        <source>Custom EDID</source>
        <translation>自定义 EDID</translation>
    </message>
    <message>
        <source>&amp;Size and rate:</source>
        <translation>尺寸和刷新率(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Timing:</source>
        <translation>时序(&amp;T)：</translation>
    </message>
    <message>
        <source>CVT reduced blanking</source>
        <translation>CVT 缩减消隐</translation>
    </message>
    <message>
        <source>Its size</source>
        <translation>其尺寸</translation>
    </message>
    <message>
        <source>Receiving card %1</source>
        <translation>接收卡 %1</translation>
    </message>
    <message>
        <source>Bit errors: %1</source>
        <translation>误码：%1</translation>
    </message>
    <message>
        <source>The wall has %1 × %2 pixels.</source>
        <translation>LED 屏为 %1 × %2 像素。</translation>
    </message>
    <message>
        <source>Port %1 is working as backup.</source>
        <translation>网口 %1 正作为备份工作。</translation>
    </message>
    <message>
        <source>Seen from the front.</source>
        <translation>正面视图。</translation>
    </message>
    <message>
        <source>A pixel map has 64 megapixels at most.</source>
        <translation>像素图最大为 6400 万像素。</translation>
    </message>
    <message>
        <source>Set the source to the wall&apos;s size, or larger.</source>
        <translation>请将信号源设为 LED 屏的尺寸或更大。</translation>
    </message>
    <message>
        <source>The stored layout is damaged. Save it to the controller again in NovaLCT.</source>
        <translation>已存储的布局已损坏。请在 NovaLCT 中将其重新保存到控制器。</translation>
    </message>
    <message>
        <source>The stored layout does not list its cabinets. Save it as a standard or complex screen in NovaLCT.</source>
        <translation>已存储的布局未列出箱体。请在 NovaLCT 中将其保存为标准屏或复杂屏。</translation>
    </message>
    <message>
        <source>The input has %1 × %2 pixels, and the wall needs %3 × %4.</source>
        <translation>输入为 %1 × %2 像素，而 LED 屏需要 %3 × %4。</translation>
    </message>
    <message>
        <source>The stored layout may be out of date. Cabinets that answer and are not in it: %1. In it and not found: %2.</source>
        <translation>已存储的布局可能已过时。有应答但不在布局中的箱体：%1。在布局中但未找到的：%2。</translation>
    </message>
    <message>
        <source>The device has no layout.</source>
        <translation>该设备没有布局。</translation>
    </message>
    <message>
        <source>Its layout has no such part.</source>
        <translation>其布局中没有这一部分。</translation>
    </message>
    <message>
        <source>Choose a cabinet</source>
        <translation>选择箱体</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>on Debian: sudo apt install %1</source>
        <translation>Debian 上：sudo apt install %1</translation>
    </message>
    <message>
        <source>with Homebrew: brew install %1</source>
        <translation>使用 Homebrew：brew install %1</translation>
    </message>
    <message>
        <source>winget install %1, then start Rackside again</source>
        <translation>winget install %1，然后重新启动 Rackside</translation>
    </message>
    <message>
        <source>put a full build of %1 beside rackside.exe</source>
        <translation>将完整版 %1 放在 rackside.exe 旁边</translation>
    </message>
    <message>
        <source>Add your user to the group &quot;%1&quot; and log in again.</source>
        <translation>请将您的用户加入“%1”组后重新登录。</translation>
    </message>
    <message>
        <source>Ask this computer&apos;s administrator to allow it.</source>
        <translation>请联系此计算机的管理员授予权限。</translation>
    </message>
    <message>
        <source>Install the udev rule 70-rackside.rules in /etc/udev/rules.d, then restart or plug the screen in again.</source>
        <translation>请将 udev 规则 70-rackside.rules 安装到 /etc/udev/rules.d，然后重启或重新插拔屏幕。</translation>
    </message>
    <message>
        <source>Run this once and start again: sudo setcap cap_net_raw+ep %1</source>
        <translation>请运行一次以下命令后重新启动程序：sudo setcap cap_net_raw+ep %1</translation>
    </message>
    <message>
        <source>Your user needs access to /dev/bpf*.</source>
        <translation>您的用户需要 /dev/bpf* 的访问权限。</translation>
    </message>
    <message>
        <source>Scripts cannot reach this program: %1</source>
        <translation>脚本无法连接此程序：%1</translation>
    </message>
    <message>
        <source>an SVG drawing with the element %1 needs the program rsvg-convert. Install it (%2), or save the drawing as PNG</source>
        <translation>含 %1 元素的 SVG 图形需要 rsvg-convert 程序。请安装它（%2），或将图形另存为 PNG</translation>
    </message>
    <message>
        <source>this libheif has no decoder for %1. Install its plug-in (%2), or save the picture as JPEG</source>
        <translation>此 libheif 没有 %1 解码器。请安装其插件（%2），或将图片另存为 JPEG</translation>
    </message>
    <message>
        <source>%1 pictures need the library libheif. Install it (%2), or save the picture as JPEG</source>
        <translation>%1 图片需要 libheif 库。请安装它（%2），或将图片另存为 JPEG</translation>
    </message>
    <message>
        <source>Video needs the program %1, which was not found. Install ffmpeg (%2), or choose it with Edit &gt; Locate ffmpeg. Pictures work without it.</source>
        <translation>视频需要程序 %1，但未找到。请安装 ffmpeg（%2），或通过“编辑 &gt; 选择 ffmpeg”指定。图片无需此程序。</translation>
    </message>
    <message>
        <source>%1, which this ffmpeg lacks. Install a full build of ffmpeg (%2), or choose one with Edit &gt; Locate ffmpeg.</source>
        <translation>%1，但此 ffmpeg 缺少它。请安装完整版 ffmpeg（%2），或通过“编辑 &gt; 选择 ffmpeg”指定。</translation>
    </message>
    <message>
        <source>There is no program %1 in %2. Choose an ffmpeg that has its ffprobe beside it.</source>
        <translation>%2 中没有程序 %1。请选择与 ffprobe 位于同一文件夹的 ffmpeg。</translation>
    </message>
    <message>
        <source>Capture is not permitted.</source>
        <translation>没有抓包权限。</translation>
    </message>
    <message>
        <source>Cabinets: %1</source>
        <translation>箱体：%1</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>网口</translation>
    </message>
    <message>
        <source>Cabinets</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Cabinet %1: %2</source>
        <translation>箱体 %1：%2</translation>
    </message>
    <message>
        <source>No cabinet answered.</source>
        <translation>没有箱体应答。</translation>
    </message>
    <message>
        <source>Not confirmed: the cabinets could not be read.</source>
        <translation>未确认：无法读取箱体。</translation>
    </message>
    <message>
        <source>Part of the gang &quot;%1&quot;.</source>
        <translation>属于联动组“%1”。</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最后在线</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>未发现</translation>
    </message>
    <message>
        <source>No EDID was read</source>
        <translation>未读取 EDID</translation>
    </message>
    <message>
        <source>Routing: %1</source>
        <translation>路由：%1</translation>
    </message>
    <message>
        <source>The matrix cannot be asked for its routing, so only routes that it has reported since it was connected are confirmed.</source>
        <translation>无法向矩阵查询路由，因此只有连接后矩阵报告过的路由才算已确认。</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Display&apos;s EDID</source>
        <translation>显示器的 EDID</translation>
    </message>
    <message>
        <source>Locked in Rackside</source>
        <translation>已在 Rackside 中锁定</translation>
    </message>
    <message>
        <source>It was unplugged or went to sleep. Check its USB cable.</source>
        <translation>设备已拔出或进入休眠。请检查 USB 线。</translation>
    </message>
    <message>
        <source>Another device of this site is using it. Remove one of the two.</source>
        <translation>本项目中的另一台设备正在使用它。请移除其中一台。</translation>
    </message>
    <message>
        <source>%1 was unplugged. Plug it in again.</source>
        <translation>%1 已被拔出。请重新插入。</translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, or edit the device to use another port.</source>
        <translation>串口 %1 不存在。请插入适配器，或编辑设备改用其他端口。</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2. Check the port&apos;s name.</source>
        <translation>无法将 %1 作为串口打开：%2。请检查端口名称。</translation>
    </message>
    <message>
        <source>A program that has ended left a lock on %1, which you may not remove. Delete %2 as an administrator.</source>
        <translation>已结束的程序在 %1 上留下了锁，而您无权移除。请以管理员身份删除 %2。</translation>
    </message>
    <message>
        <source>%1 is in use by another device of this site. Disconnect that one, or edit this one to use another port.</source>
        <translation>%1 正被本项目的另一台设备使用。请断开那台设备，或为本设备选择其他串口。</translation>
    </message>
    <message>
        <source>%1 is held by Rackside. Name its site with --site, and the command goes through it. Or disconnect the device there.</source>
        <translation>%1 已被 Rackside 占用。请用 --site 指定其项目，命令将经由它执行；或在那里断开该设备。</translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program.</source>
        <translation>%1 正被其他程序占用。请关闭该程序。</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the address and the port, and that the device has finished starting.</source>
        <translation>%1 拒绝连接。请检查地址和端口，并确认设备已启动完毕。</translation>
    </message>
    <message>
        <source>There is no host called %1. Check the spelling.</source>
        <translation>找不到主机 %1。请检查拼写。</translation>
    </message>
    <message>
        <source>%1 closed the connection. Check that no other program is using it.</source>
        <translation>%1 关闭了连接。请确认没有其他程序在使用它。</translation>
    </message>
    <message>
        <source>the video is cut short, and lacks its index. Copy it again</source>
        <translation>视频不完整，缺少索引。请重新复制</translation>
    </message>
    <message>
        <source>it is neither a picture nor a video, or it is damaged</source>
        <translation>既不是图片也不是视频，或已损坏</translation>
    </message>
    <message>
        <source>the limit for a video is %1 pixels a side</source>
        <translation>视频的上限为单边 %1 像素</translation>
    </message>
    <message>
        <source>the video is cut short before its first frame</source>
        <translation>视频在第一帧之前就中断了</translation>
    </message>
    <message>
        <source>it has no picture at that time</source>
        <translation>该时间点没有画面</translation>
    </message>
    <message>
        <source>The video has no picture in that span.</source>
        <translation>视频在该时段内没有画面。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length of up to a day, such as 90, 5:00 or 1:30:00.</source>
        <translation>“%1”不是一天以内的有效时长，如 90、5:00 或 1:30:00。</translation>
    </message>
    <message>
        <source>Cannot open a pseudo-terminal.</source>
        <translation>无法打开伪终端。</translation>
    </message>
    <message>
        <source>The vendor does not define how to use this message, so it is not sent.</source>
        <translation>厂商未定义此消息的用法，因此不予发送。</translation>
    </message>
    <message>
        <source>Cannot join group %1 on %2: %3. Choose a wired adapter.</source>
        <translation>无法在 %2 上加入组播组 %1：%3。请选择有线网卡。</translation>
    </message>
    <message>
        <source>Changes to the site are not being saved.</source>
        <translation>项目的更改未被保存。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>It has no setting &quot;%1&quot;. It has: %2.</source>
        <translation>它没有设置项“%1”。现有设置项：%2。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 cannot be %2. Give %3.</source>
        <translation>%1 不能是 %2。请给出 %3。</translation>
    </message>
    <message>
        <source>%1 goes only with %2, in a scene.</source>
        <translation>%1 只能在场景中与 %2 一起使用。</translation>
    </message>
    <message>
        <source>The panel is locked, so nothing was changed.</source>
        <translation>面板已锁定，因此未做任何更改。</translation>
    </message>
    <message>
        <source>That cue arrived too late, and was not carried out.</source>
        <translation>该指令到达太迟，未予执行。</translation>
    </message>
    <message>
        <source>Nothing was changed, because %1 is locked. Unlock it first.</source>
        <translation>%1 已锁定，因此未做任何更改。请先解锁。</translation>
    </message>
    <message>
        <source>HAF700II, firmware %1</source>
        <translation>HAF700II，固件 %1</translation>
    </message>
    <message>
        <source>Another program is using the screen. Close MasterCTRL and its service.</source>
        <translation>其他程序正在使用屏幕。请关闭 MasterCTRL 及其服务。</translation>
    </message>
    <message>
        <source>A screen needs about ten seconds after power-on. If it stays silent, plug its USB cable in again.</source>
        <translation>屏幕上电后约需十秒。若仍无应答，请重新插拔 USB 线。</translation>
    </message>
    <message>
        <source>The screen refused the data (status %1). Try again, or try a smaller file.</source>
        <translation>屏幕拒绝了数据（状态 %1）。请重试，或改用较小的文件。</translation>
    </message>
    <message>
        <source>The screen refused &quot;%1&quot; with status %2. Try again.</source>
        <translation>屏幕拒绝了“%1”，状态为 %2。请重试。</translation>
    </message>
    <message>
        <source>Its status was not understood. Export the traffic log and report it.</source>
        <translation>无法解析其状态。请导出通信日志并反馈。</translation>
    </message>
    <message>
        <source>An upload is under way. Wait for it, or cancel it.</source>
        <translation>正在上传。请等待完成或取消上传。</translation>
    </message>
    <message>
        <source>The screen does not report this setting.</source>
        <translation>屏幕不报告此设置。</translation>
    </message>
    <message>
        <source>The screen did not take the setting. Try again.</source>
        <translation>屏幕未应用该设置。请重试。</translation>
    </message>
    <message>
        <source>The screen does not report its slots.</source>
        <translation>屏幕不报告其槽位。</translation>
    </message>
    <message>
        <source>The screen took the file but still shows the slot as empty. Try again, or try a smaller file.</source>
        <translation>屏幕已接收文件，但槽位仍显示为空。请重试，或改用较小的文件。</translation>
    </message>
    <message>
        <source>The screen did not empty the slot. Try again.</source>
        <translation>屏幕未清空该槽位。请重试。</translation>
    </message>
    <message>
        <source>This screen has no slot %1. Its last is slot %2.</source>
        <translation>此屏幕没有槽位 %1，最后一个是槽位 %2。</translation>
    </message>
    <message>
        <source>The screen takes files of up to %1, and no empty ones.</source>
        <translation>屏幕只接受不超过 %1 的非空文件。</translation>
    </message>
    <message>
        <source>The slot&apos;s old file was deleted to make room.</source>
        <translation>槽位中的旧文件已被删除以腾出空间。</translation>
    </message>
    <message>
        <source>The screen may be updating itself: keep it powered and wait.</source>
        <translation>屏幕可能正在更新：请保持供电并等待。</translation>
    </message>
    <message>
        <source>Its keep-alive timeout was raised for the upload; set it back to %1 s.</source>
        <translation>上传时调高了保活超时；请将其改回 %1 秒。</translation>
    </message>
    <message>
        <source>The slot was never seen empty, so it may still hold its old file.</source>
        <translation>未曾看到该槽位变空，因此其中可能仍是旧文件。</translation>
    </message>
    <message>
        <source>The screen would not take the file. Delete a slot to make room.</source>
        <translation>屏幕不接受该文件。请删除一个槽位以腾出空间。</translation>
    </message>
    <message>
        <source>The screen did not acknowledge the data.</source>
        <translation>屏幕未确认数据。</translation>
    </message>
    <message>
        <source>The screen did not store the file. Delete a slot to make room.</source>
        <translation>屏幕未存储该文件。请删除一个槽位以腾出空间。</translation>
    </message>
    <message>
        <source>The file is stored.</source>
        <translation>文件已存储。</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>正在转换</translation>
    </message>
    <message>
        <source>Preparing</source>
        <translation>正在准备</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>正在发送</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>正在存储</translation>
    </message>
    <message>
        <source>%1 MB/s</source>
        <translation>%1 MB/s</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>剩余 %1 秒</translation>
    </message>
    <message>
        <source>The boot video must be a video or an animated GIF.</source>
        <translation>开机视频必须是视频或 GIF 动画。</translation>
    </message>
    <message>
        <source>The overlay must be a picture, best one with transparency.</source>
        <translation>叠加层必须是图片，最好带透明度。</translation>
    </message>
    <message>
        <source>An upload is under way</source>
        <translation>正在上传</translation>
    </message>
    <message>
        <source>This screen says that it cannot show that.</source>
        <translation>此屏幕报告无法显示该内容。</translation>
    </message>
    <message>
        <source>A newer order has taken over.</source>
        <translation>已由更新的指令接管。</translation>
    </message>
    <message>
        <source>Sent, but cannot be confirmed. %1</source>
        <translation>已发送，但无法确认。%1</translation>
    </message>
    <message>
        <source>Disconnected.</source>
        <translation>已断开。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>干扰数据</translation>
    </message>
    <message>
        <source>No answer. %1</source>
        <translation>无应答。%1</translation>
    </message>
    <message>
        <source>Too many commands are waiting. Let them finish first.</source>
        <translation>等待中的命令过多。请等它们完成。</translation>
    </message>
    <message>
        <source>No layout is stored. Save it to the controller in NovaLCT.</source>
        <translation>未存储布局。请在 NovaLCT 中将其保存到控制器。</translation>
    </message>
    <message>
        <source>Check the controller&apos;s power, cable and address, and close NovaLCT and SmartLCT.</source>
        <translation>请检查控制器的电源、线缆和地址，并关闭 NovaLCT 和 SmartLCT。</translation>
    </message>
    <message>
        <source>Another program keeps taking the controller, which serves one at a time, so Rackside has given way. The background service of NovaLCT or SmartLCT (&quot;Mars&quot;) stays on after their window closes. Stop it on every computer, then connect.</source>
        <translation>另一个程序反复占用控制器，而控制器一次只服务一个程序，因此 Rackside 已让出。NovaLCT 或 SmartLCT 的后台服务（“Mars”）在窗口关闭后仍会运行。请在每台电脑上停止它，然后连接。</translation>
    </message>
    <message>
        <source>The controller is there, but does not answer this request.</source>
        <translation>控制器在线，但不应答此请求。</translation>
    </message>
    <message>
        <source>Rackside does not write to this register.</source>
        <translation>Rackside 不会写入此寄存器。</translation>
    </message>
    <message>
        <source>No cabinet answered. Check the cabinets&apos; power and data cables.</source>
        <translation>没有箱体应答。请检查箱体的电源线和数据线。</translation>
    </message>
    <message>
        <source>The command arrived damaged. Check the cable and try again.</source>
        <translation>命令到达时已损坏。请检查线缆后重试。</translation>
    </message>
    <message>
        <source>A cabinet&apos;s answer arrived damaged. Check the cabinets&apos; data cables.</source>
        <translation>箱体的应答到达时已损坏。请检查箱体的数据线。</translation>
    </message>
    <message>
        <source>This controller does not know the command.</source>
        <translation>此控制器不识别该命令。</translation>
    </message>
    <message>
        <source>The controller refused the command with status %1.</source>
        <translation>控制器拒绝了命令，状态为 %1。</translation>
    </message>
    <message>
        <source>The inputs of this controller (%1) are not known. Switch it at its front panel.</source>
        <translation>此控制器（%1）的输入未知。请在其前面板上切换。</translation>
    </message>
    <message>
        <source>The input did not change to %1. Check that the controller is not set to choose its input automatically.</source>
        <translation>输入未切换到 %1。请确认控制器未设为自动选择输入。</translation>
    </message>
    <message>
        <source>The cabinets did not take the brightness. Check that no light sensor or other program is setting it.</source>
        <translation>箱体未应用该亮度。请确认没有光探头或其他程序在调节亮度。</translation>
    </message>
    <message>
        <source>The cabinets did not take the gains. Check that no other program is setting them.</source>
        <translation>箱体未应用该增益。请确认没有其他程序在调节增益。</translation>
    </message>
    <message>
        <source>The cabinets did not follow the blackout command. Try it again.</source>
        <translation>箱体未执行黑屏命令。请重试。</translation>
    </message>
    <message>
        <source>The cabinets did not follow the freeze command. Try it again.</source>
        <translation>箱体未执行冻结命令。请重试。</translation>
    </message>
    <message>
        <source>The cabinets did not take the test pattern. Try it again.</source>
        <translation>箱体未应用测试画面。请重试。</translation>
    </message>
    <message>
        <source>The other gains cannot be read. Give all three.</source>
        <translation>无法读取其他增益。请给出全部三个。</translation>
    </message>
    <message>
        <source>This model does not report its input.</source>
        <translation>此型号不报告当前输入。</translation>
    </message>
    <message>
        <source>The cabinets do not tell whether a test pattern is on.</source>
        <translation>箱体不报告测试画面是否开启。</translation>
    </message>
    <message>
        <source>That is not an HTTP request.</source>
        <translation>这不是 HTTP 请求。</translation>
    </message>
    <message>
        <source>The request is too large.</source>
        <translation>请求过大。</translation>
    </message>
    <message>
        <source>The request comes from another site, or names another computer.</source>
        <translation>请求来自其他网站，或指向其他计算机。</translation>
    </message>
    <message>
        <source>The token is missing or wrong.</source>
        <translation>令牌缺失或错误。</translation>
    </message>
    <message>
        <source>Remote control is on</source>
        <translation>远程控制已开启</translation>
    </message>
    <message>
        <source>Only a level has a fader.</source>
        <translation>只有电平类设置才有推子。</translation>
    </message>
    <message>
        <source>A fader goes from 0.0 to 1.0.</source>
        <translation>推子的范围是 0.0 到 1.0。</translation>
    </message>
    <message>
        <source>%1 was given too many arguments.</source>
        <translation>%1 的参数过多。</translation>
    </message>
    <message>
        <source>There is no address %1.</source>
        <translation>没有地址 %1。</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 需要一个值。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>无法监听 %1：%2。</translation>
    </message>
    <message>
        <source>The site has no such matrix.</source>
        <translation>项目中没有该矩阵。</translation>
    </message>
    <message>
        <source>The device cannot be asked for this.</source>
        <translation>无法向设备查询此项。</translation>
    </message>
    <message>
        <source>As the device last reported it.</source>
        <translation>以设备最近一次报告为准。</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Its parts differ</source>
        <translation>各部分不一致</translation>
    </message>
    <message>
        <source>Overtaken by a newer order</source>
        <translation>已被更新的指令取代</translation>
    </message>
    <message>
        <source>%1 of %2 steps differ or got no answer. The first: %3, %4.</source>
        <translation>%2 个步骤中有 %1 个不一致或无应答。第一个：%3，%4。</translation>
    </message>
    <message>
        <source>%1 of %2 steps failed. The first: %3, %4.</source>
        <translation>%2 个步骤中有 %1 个失败。第一个：%3，%4。</translation>
    </message>
    <message>
        <source>No signal on the selected input.</source>
        <translation>所选输入无信号。</translation>
    </message>
    <message>
        <source>Cannot set the %1. %2</source>
        <translation>无法设置%1。%2</translation>
    </message>
    <message>
        <source>Cannot read the %1. %2</source>
        <translation>无法读取%1。%2</translation>
    </message>
    <message>
        <source>Its answer on the %1 is not understood: %2.</source>
        <translation>无法理解它关于%1的应答：%2。</translation>
    </message>
    <message>
        <source>It does not answer a question on the %1.</source>
        <translation>它不应答关于%1的查询。</translation>
    </message>
    <message>
        <source>Set the %1 to %2</source>
        <translation>将%1设为 %2</translation>
    </message>
    <message>
        <source>Ask for the %1</source>
        <translation>查询%1</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>应答：%1</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, and that the serial cable is a straight one.</source>
        <translation>请检查显示器的电源，并确认串口线为直连线。</translation>
    </message>
    <message>
        <source>The volume goes from 0 to 100.</source>
        <translation>音量范围为 0 至 100。</translation>
    </message>
    <message>
        <source>It accepted the new %1 but has not taken it on. Try again.</source>
        <translation>显示器已接受新的%1，但尚未生效。请重试。</translation>
    </message>
    <message>
        <source>Too many commands are waiting.</source>
        <translation>等待中的命令过多。</translation>
    </message>
    <message>
        <source>Streams without a login</source>
        <translation>未登录即在发送</translation>
    </message>
    <message>
        <source>No login needed</source>
        <translation>无需登录</translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation>已登录</translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>No HDMI signal</source>
        <translation>无 HDMI 信号</translation>
    </message>
    <message>
        <source>%1 cannot be reached through %2. Choose the adapter that it is plugged into.</source>
        <translation>无法通过 %2 访问 %1。请选择它所连接的网卡。</translation>
    </message>
    <message>
        <source>No answer from %1 on %2. Check its power, its cable and its address.</source>
        <translation>%2 上的 %1 无应答。请检查其电源、网线和地址。</translation>
    </message>
    <message>
        <source>It ended the connection. Connect again when it is free.</source>
        <translation>设备结束了连接。请在其空闲时重新连接。</translation>
    </message>
    <message>
        <source>It no longer knows this connection, and may have restarted.</source>
        <translation>设备已不识别此连接，可能已重启。</translation>
    </message>
    <message>
        <source>The unit acknowledged it.</source>
        <translation>设备已确认。</translation>
    </message>
    <message>
        <source>Sent. Units do not confirm this command, so check its effect.</source>
        <translation>已发送。设备不会确认此命令，请检查实际效果。</translation>
    </message>
    <message>
        <source>No whole frame arrived.</source>
        <translation>未收到完整的画面帧。</translation>
    </message>
    <message>
        <source>It announces itself but ignores a search, as Lenkeng units may.</source>
        <translation>设备会自行通告，但不响应搜索，Lenkeng 设备可能如此。</translation>
    </message>
    <message>
        <source>It is there, but refused the search.</source>
        <translation>设备在线，但拒绝了搜索。</translation>
    </message>
    <message>
        <source>It refused the reset: this computer is not in its connection table.</source>
        <translation>设备拒绝重置：本机不在其连接表中。</translation>
    </message>
    <message>
        <source>The CEC command was sent but not acknowledged. The unit may not pass CEC on.</source>
        <translation>CEC 命令已发送，但未获确认。设备可能不转发 CEC。</translation>
    </message>
    <message>
        <source>It refused the CEC command.</source>
        <translation>设备拒绝了 CEC 命令。</translation>
    </message>
    <message>
        <source>This connection is listen-only. Disconnect the other viewer to send commands.</source>
        <translation>此连接仅可监听。要发送命令，请断开其他观看端。</translation>
    </message>
    <message>
        <source>It began the login but did not answer the password, and sends no video. Check its HDMI signal.</source>
        <translation>设备已开始登录，但未应答密码，也不发送视频。请检查其 HDMI 信号。</translation>
    </message>
    <message>
        <source>It is busy with another viewer and asks to wait and retry.</source>
        <translation>设备正被其他观看端占用，要求稍后重试。</translation>
    </message>
    <message>
        <source>Its connection table is full. Disconnect another viewer, then retry.</source>
        <translation>设备的连接表已满。请断开其他观看端后重试。</translation>
    </message>
    <message>
        <source>It needs a password.</source>
        <translation>设备需要密码。</translation>
    </message>
    <message>
        <source>Wrong password. Check it and try again.</source>
        <translation>密码错误。请检查后重试。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address for a matrix. Give one such as 192.168.1.50.</source>
        <translation>“%1”不是有效的矩阵地址。请输入 192.168.1.50 这样的地址。</translation>
    </message>
    <message>
        <source>%1x%2 matrix</source>
        <translation>%1x%2 矩阵</translation>
    </message>
    <message>
        <source>It has no output %1.</source>
        <translation>矩阵没有输出 %1。</translation>
    </message>
    <message>
        <source>It has no input %1.</source>
        <translation>矩阵没有输入 %1。</translation>
    </message>
    <message>
        <source>It is reading its routing. Try again in a moment.</source>
        <translation>正在读取路由。请稍后重试。</translation>
    </message>
    <message>
        <source>There is no route to undo.</source>
        <translation>没有可撤销的切换。</translation>
    </message>
    <message>
        <source>It reports other routing than was asked for. Check that it has %1.</source>
        <translation>矩阵报告的路由与请求不符。请确认它具有%1。</translation>
    </message>
    <message>
        <source>The preset was not recalled, because it could change %1, which is locked.</source>
        <translation>未调用预设，因为它可能更改已锁定的%1。</translation>
    </message>
    <message>
        <source>The routing is changing. Try again in a moment.</source>
        <translation>路由正在变化。请稍后重试。</translation>
    </message>
    <message>
        <source>It is there, but did not answer this command.</source>
        <translation>设备在线，但未应答此命令。</translation>
    </message>
    <message>
        <source>Check the matrix&apos;s power and cable, and try a crossed cable in place of a straight one.</source>
        <translation>请检查矩阵的电源和线缆，并尝试用交叉线代替直连线。</translation>
    </message>
    <message>
        <source>This EDID is longer than the 256 bytes that an input holds. Fit it first.</source>
        <translation>此 EDID 超过输入可容纳的 256 字节。请先精简。</translation>
    </message>
    <message>
        <source>This EDID declares more blocks than it holds, which confuses sources. Fit it first.</source>
        <translation>此 EDID 声明的块数多于实际块数，会使信号源出错。请先精简。</translation>
    </message>
    <message>
        <source>It cannot read an EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation>矩阵无法读取%1 上的 EDID。请确认该处已连接显示器，且已开机并显示画面。</translation>
    </message>
    <message>
        <source>An EDID is being written to that input. Let it finish first.</source>
        <translation>正在向该输入写入 EDID。请等待完成。</translation>
    </message>
    <message>
        <source>%1 The EDID of %2 is only partly written (%3 of 16 rows confirmed), and its source may show no picture until it is written again.</source>
        <translation>%1%2 的 EDID 仅部分写入（16 行中已确认 %3 行），重新写入之前其信号源可能没有画面。</translation>
    </message>
    <message>
        <source>The line only echoes what is sent. Check for a loopback plug, or an adapter with echo switched on.</source>
        <translation>线路只回显发送的内容。请检查是否插有环回头，或适配器开启了回显。</translation>
    </message>
    <message>
        <source>This device has no Normal.</source>
        <translation>此设备没有“正常”状态。</translation>
    </message>
    <message>
        <source>%1 is not known, so it cannot take a step. Give a level.</source>
        <translation>%1 未知，无法步进调整。请给出具体数值。</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>未作任何更改。%1</translation>
    </message>
    <message>
        <source>%1 is not known, so it cannot be toggled. Give on or off.</source>
        <translation>%1 未知，无法切换。请给出 on 或 off。</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>0 to %1, 0% to 100%, or a step such as +5%</source>
        <translation>0 到 %1、0% 到 100%，或 +5% 这样的步进</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Live</source>
        <comment>screen</comment>
        <translation>正常</translation>
    </message>
    <message>
        <source>Dark</source>
        <comment>screen</comment>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Pattern</source>
        <comment>screen</comment>
        <translation>测试画面</translation>
    </message>
    <message>
        <source>Frozen</source>
        <comment>screen</comment>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Routed</source>
        <comment>screen</comment>
        <translation>已路由</translation>
    </message>
    <message>
        <source>No answer. It answered earlier, so check its power and whether a cable has come out.</source>
        <translation>无应答。此前有过应答，请检查电源以及线缆是否脱落。</translation>
    </message>
    <message>
        <source>a level from 0 to 255, or a percentage such as &quot;40%&quot;</source>
        <translation>0 到 255 的数值，或 &quot;40%&quot; 这样的百分比</translation>
    </message>
    <message>
        <source>%1 on some ports</source>
        <translation>部分网口%1</translation>
    </message>
    <message>
        <source>Brightness 0%</source>
        <translation>亮度 0%</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>The cabinets have not said</source>
        <translation>箱体尚未报告</translation>
    </message>
    <message>
        <source>The ports differ</source>
        <translation>各网口不一致</translation>
    </message>
    <message>
        <source>A step or a toggle cannot be checked.</source>
        <translation>步进或切换无法检查。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>This hides the picture, and the scene leaves it as it is.</source>
        <translation>这会遮住画面，而场景不会改变它。</translation>
    </message>
    <message>
        <source>There is no further cue.</source>
        <translation>没有更多的 Cue。</translation>
    </message>
    <message>
        <source>Unknown source</source>
        <translation>未知信号源</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>切换到 %1</translation>
    </message>
    <message>
        <source>No answer since %1; before that: %2</source>
        <translation>自 %1 起无应答；此前：%2</translation>
    </message>
    <message>
        <source>%1, %2 at %3</source>
        <translation>%1，%2，%3</translation>
    </message>
    <message>
        <source>No signal since %1</source>
        <translation>自 %1 起无信号</translation>
    </message>
    <message>
        <source>The matrix has not confirmed a route</source>
        <translation>矩阵尚未确认路由</translation>
    </message>
    <message>
        <source>by scene &quot;%1&quot;</source>
        <translation>由场景“%1”触发</translation>
    </message>
    <message>
        <source>from this window</source>
        <translation>来自本窗口</translation>
    </message>
    <message>
        <source>by a script</source>
        <translation>由脚本触发</translation>
    </message>
    <message>
        <source>by the remote %1</source>
        <translation>由远程端 %1 触发</translation>
    </message>
    <message>
        <source>not by Rackside</source>
        <translation>非 Rackside 所为</translation>
    </message>
    <message>
        <source>The site file gives its settings.%1 twice. Remove one.</source>
        <translation>项目文件中 settings.%1 出现了两次。请删除其中一个。</translation>
    </message>
    <message>
        <source>The site file gives its settings.%1 as %2. It must be %3.</source>
        <translation>项目文件中 settings.%1 为 %2。它必须是%3。</translation>
    </message>
    <message>
        <source>The site file gives it settings.%1, which looks like %2. Correct or remove that key.</source>
        <translation>项目文件中有 settings.%1，看起来像 %2。请更正或删除该键。</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>加引号的文本</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 到 %2 的整数</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>开机</translation>
    </message>
    <message>
        <source>a list of names in brackets</source>
        <translation>方括号中的名称列表</translation>
    </message>
    <message>
        <source>a list of output numbers, such as [1, 8]</source>
        <translation>输出编号列表，例如 [1, 8]</translation>
    </message>
    <message>
        <source>The journal so far stays with the site&apos;s old name: %1.</source>
        <translation>此前的运行记录仍留在项目的旧名称下：%1。</translation>
    </message>
    <message>
        <source>All %1 devices were lost at %2.</source>
        <translation>全部 %1 台设备于 %2 失去连接。</translation>
    </message>
    <message>
        <source>%1 devices were lost at %2.</source>
        <translation>%1 台设备于 %2 失去连接。</translation>
    </message>
    <message>
        <source>Check the power, the switch or the hub that they share: %1.</source>
        <translation>请检查它们共用的电源、交换机或集线器：%1。</translation>
    </message>
    <message>
        <source>REC</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Socket of %1</source>
        <translation>%1 的接口</translation>
    </message>
    <message>
        <source>Whichever input is chosen</source>
        <translation>当前所选的任一输入</translation>
    </message>
    <message>
        <source>%1 (now on %2 %3)</source>
        <translation>%1（现接在 %2 %3）</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>接线</translation>
    </message>
    <message>
        <source>Add a wall, a display or a sender first.</source>
        <translation>请先添加 LED 屏、显示器或发送端。</translation>
    </message>
    <message>
        <source>Tick what %1 feeds. The Show view follows each screen&apos;s signal by this, and nothing is sent.</source>
        <translation>请勾选%1 所连接的设备。演出视图据此追踪每块屏幕的信号，不会发送任何内容。</translation>
    </message>
    <message>
        <source>Select a wall first, on its tab or in the Show view.</source>
        <translation>请先在其标签页或演出视图中选择一块 LED 屏。</translation>
    </message>
    <message>
        <source>This can be saved only as %1. End the file&apos;s name in .%2.</source>
        <translation>只能保存为 %1。请让文件名以 .%2 结尾。</translation>
    </message>
    <message>
        <source>A Raspberry Pi 4 drops a mode whose width, or whose porch or sync across, is odd.</source>
        <translation>如果模式的宽度、水平前后肩或水平同步为奇数，Raspberry Pi 4 会丢弃该模式。</translation>
    </message>
    <message>
        <source>So long a porch fits only an extension. A source that does not follow that sends the same size with reduced blanking.</source>
        <translation>这么长的前肩只能放入扩展块。不遵循扩展块的信号源会以缩减消隐发送相同尺寸。</translation>
    </message>
    <message>
        <source>The raw EDID inside %1 is cut short, or its bytes were changed. Capture it again as hex.</source>
        <translation>%1 中的原始 EDID 不完整，或其字节已被改动。请以十六进制重新捕获。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a link. Give only the address in it, without the %2.</source>
        <translation>“%1”是链接。请只填写其中的地址，不要带 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has leading zeros, which some programs read as octal. Write %2.</source>
        <translation>“%1”含有前导零，某些程序会将其视为八进制。请写成 %2。</translation>
    </message>
    <message>
        <source>ffmpeg does not know its codec, &quot;%1&quot;. Export it as H.264 or ProRes</source>
        <translation>ffmpeg 无法识别其编解码器“%1”。请导出为 H.264 或 ProRes</translation>
    </message>
    <message>
        <source>it is a raw photo, or only its thumbnail can be read. Export it as JPEG</source>
        <translation>这是 RAW 照片，或只能读取其缩略图。请导出为 JPEG</translation>
    </message>
    <message>
        <source>No picture is arriving.</source>
        <translation>没有收到画面。</translation>
    </message>
    <message>
        <source>this is a Global Caché code, which counts periods of its carrier. Convert it to raw durations.</source>
        <translation>这是 Global Caché 代码，以载波周期计数。请将其转换为原始时长。</translation>
    </message>
    <message>
        <source>this looks like one column of two. If pulses and spaces take turns in it, take out its title.</source>
        <translation>这看起来只是两列中的一列。如果其中脉冲与间隔交替出现，请删除其标题。</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>时间表</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>It runs while Rackside has this site open and Unattended is on.</source>
        <translation>当 Rackside 打开此项目且已开启无人值守时运行。</translation>
    </message>
    <message>
        <source>Its time must be such as &quot;07:30&quot; or &quot;sunset+30&quot;.</source>
        <translation>时间必须形如 &quot;07:30&quot; 或 &quot;sunset+30&quot;。</translation>
    </message>
    <message>
        <source>Its days must be such as &quot;days&quot;: [&quot;mon&quot;, &quot;tue&quot;].</source>
        <translation>日期必须形如 &quot;days&quot;: [&quot;mon&quot;, &quot;tue&quot;]。</translation>
    </message>
    <message>
        <source>Sunrise and sunset need the site&apos;s latitude and longitude.</source>
        <translation>日出和日落需要项目所在地的纬度和经度。</translation>
    </message>
    <message>
        <source>A timetable holds at most %1 entries.</source>
        <translation>时间表最多包含 %1 个条目。</translation>
    </message>
    <message>
        <source>On %1 the sun neither rises nor sets there, as in a polar night or under the midnight sun.</source>
        <translation>%1 当地太阳不升也不落，如极夜或极昼。</translation>
    </message>
    <message>
        <source>Entry %1 of the timetable does not run. %2</source>
        <translation>时间表的第 %1 个条目不会运行。%2</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 个。</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>已恢复：%1</translation>
    </message>
    <message>
        <source>An alert could not be delivered.</source>
        <translation>告警未能送达。</translation>
    </message>
    <message>
        <source>The sign of life could not be delivered.</source>
        <translation>心跳未能送达。</translation>
    </message>
    <message>
        <source>This is a test of the alerts.</source>
        <translation>这是一条告警测试。</translation>
    </message>
    <message>
        <source>Give an address or a program first.</source>
        <translation>请先填写地址或程序。</translation>
    </message>
    <message>
        <source>It is running unattended</source>
        <translation>正在无人值守运行</translation>
    </message>
    <message>
        <source>%1 cannot be kept connected without its password.</source>
        <translation>没有密码，无法让 %1 保持连接。</translation>
    </message>
    <message>
        <source>Connect it once in the window and tick Remember password, or give site serve --password-stdin.</source>
        <translation>请在窗口中连接一次并勾选记住密码，或为 site serve 加上 --password-stdin。</translation>
    </message>
    <message>
        <source>It did not finish within %1 seconds.</source>
        <translation>未能在 %1 秒内完成。</translation>
    </message>
    <message>
        <source>The server answered with status %1.</source>
        <translation>服务器返回状态 %1。</translation>
    </message>
    <message>
        <source>The server&apos;s name was not found.</source>
        <translation>找不到服务器名称。</translation>
    </message>
    <message>
        <source>The server&apos;s certificate could not be verified.</source>
        <translation>无法验证服务器的证书。</translation>
    </message>
    <message>
        <source>This computer lacks the library for HTTPS.</source>
        <translation>此电脑缺少 HTTPS 所需的库。</translation>
    </message>
    <message>
        <source>The server cannot be reached.</source>
        <translation>无法连接服务器。</translation>
    </message>
    <message>
        <source>An address for alerts must begin with https:// or http://.</source>
        <translation>告警地址必须以 https:// 或 http:// 开头。</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>程序以状态 %1 结束。</translation>
    </message>
    <message>
        <source>The program cannot be started. Give its whole path, with no arguments.</source>
        <translation>无法启动程序。请给出完整路径，不带参数。</translation>
    </message>
    <message>
        <source>--alert-after must be a number of seconds from 0 to 86400.</source>
        <translation>--alert-after 必须是 0 到 86400 的秒数。</translation>
    </message>
    <message>
        <source>The timetable ran &quot;%1&quot;.</source>
        <translation>时间表运行了“%1”。</translation>
    </message>
    <message>
        <source>%1 cannot fade.</source>
        <translation>%1 无法渐变。</translation>
    </message>
    <message>
        <source>This device has no presets.</source>
        <translation>此设备没有预设。</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1（已发送）</translation>
    </message>
    <message>
        <source>The %1 has no port %2.</source>
        <translation>%1 没有网口 %2。</translation>
    </message>
    <message>
        <source>%1 of the %2 cabinets are on another controller of a cascade, and are left out.</source>
        <translation>%2 个箱体中有 %1 个接在级联的另一台控制器上，未予列出。</translation>
    </message>
    <message>
        <source>Screens that show the same part of the input are drawn one below the other.</source>
        <translation>显示同一输入区域的屏幕按上下排列绘制。</translation>
    </message>
    <message>
        <source>Port %1 has taken over as backup.</source>
        <translation>网口 %1 已作为备份接管。</translation>
    </message>
    <message>
        <source>Its main port&apos;s chain is broken, and has no backup left. Check that chain&apos;s data cables and the cabinets&apos; power.</source>
        <translation>其主网口的链路已中断，且已无备份。请检查该链路的数据线和箱体电源。</translation>
    </message>
    <message>
        <source>The brightness is %1, above the ceiling of %2.</source>
        <translation>亮度为 %1，高于上限 %2。</translation>
    </message>
    <message>
        <source>Lower it, and check that no light sensor or other program is setting it.</source>
        <translation>请调低亮度，并确认没有光感探头或其他程序在设置亮度。</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Colour temperature (nominal)</source>
        <translation>色温（标称）</translation>
    </message>
    <message>
        <source>The other controllers of the cascade may not have followed. %1</source>
        <translation>级联中的其他控制器可能没有执行。%1</translation>
    </message>
    <message>
        <source>Rackside cannot recall presets on this controller (%1).</source>
        <translation>Rackside 无法在此控制器（%1）上调用预设。</translation>
    </message>
    <message>
        <source>The %1 has no %2 input. It has: %3.</source>
        <translation>%1 没有 %2 输入。可用输入：%3。</translation>
    </message>
    <message>
        <source>a percentage from 1 to 200</source>
        <translation>1 到 200 之间的百分比</translation>
    </message>
    <message>
        <source>Of this cascade, only the first controller is read back.</source>
        <translation>此级联中只回读第一台控制器。</translation>
    </message>
    <message>
        <source>Rackside can neither see nor end a blackout or a freeze that was set on the controller itself. If the wall stays dark, look at its front panel.</source>
        <translation>Rackside 既看不到也无法结束在控制器上直接设置的黑屏或冻结。如果屏幕仍然不亮，请查看其前面板。</translation>
    </message>
    <message>
        <source>Socket %1</source>
        <translation>接口 %1</translation>
    </message>
    <message>
        <source>No Rackside</source>
        <translation>Rackside 离线</translation>
    </message>
    <message>
        <source>Keep Rackside&apos;s lamps true</source>
        <translation>保持 Rackside 指示灯准确</translation>
    </message>
    <message>
        <source>Companion cannot send to %1. Give the address and the port at which it reaches Rackside.</source>
        <translation>Companion 无法发送到 %1。请给出它访问 Rackside 所用的地址和端口。</translation>
    </message>
    <message>
        <source>The site has no scene, LED wall or matrix to make keys for.</source>
        <translation>站点中没有可生成按键的场景、LED 屏或矩阵。</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cue 列表</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>This code runs only the scenes that are ticked for the staff.</source>
        <translation>此配对码只能运行为场馆员工勾选的场景。</translation>
    </message>
    <message>
        <source>Give a rate from 1 to %1 frames a second.</source>
        <translation>请给出每秒 1 到 %1 帧的帧率。</translation>
    </message>
    <message>
        <source>A datagram may have at most %1 lines.</source>
        <translation>一个数据报最多可有 %1 行。</translation>
    </message>
    <message>
        <source>%1 needs a level, and then seconds.</source>
        <translation>%1 需要一个数值，后跟秒数。</translation>
    </message>
    <message>
        <source>%1 is a pattern. Name one device or scene.</source>
        <translation>%1 含有通配符。请指定一个设备或场景。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>演出</translation>
    </message>
    <message>
        <source>Without the panel, nobody can say what is wrong now.</source>
        <translation>没有面板，无法得知当前有什么问题。</translation>
    </message>
    <message>
        <source>No further cue</source>
        <translation>没有更多 Cue</translation>
    </message>
    <message>
        <source>Another cue is the next by now, so nothing was run.</source>
        <translation>下一个 Cue 已经变了，因此未运行任何内容。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>生效中</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>更多…</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>In a gang with</source>
        <translation>联动对象：</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录制中</translation>
    </message>
    <message>
        <source>It is being recorded at the desk, and this ends the recording.</source>
        <translation>控制台正在录制，此操作会结束录制。</translation>
    </message>
    <message>
        <source>The panel is locked</source>
        <translation>面板已锁定</translation>
    </message>
    <message>
        <source>Flashing…</source>
        <translation>正在闪烁…</translation>
    </message>
    <message>
        <source>Tap the input that it is to show.</source>
        <translation>请点按它要显示的输入。</translation>
    </message>
    <message>
        <source>Sent; cannot be read back</source>
        <translation>已发送；无法回读</translation>
    </message>
    <message>
        <source>It is locked in the site. Unlock it in the window.</source>
        <translation>它在项目中已被锁定。请在窗口中解锁。</translation>
    </message>
    <message>
        <source>A message may have at most %1 KiB.</source>
        <translation>一条消息最大为 %1 KiB。</translation>
    </message>
    <message>
        <source>A client may send at most %1 messages a second.</source>
        <translation>每个客户端每秒最多可发送 %1 条消息。</translation>
    </message>
    <message>
        <source>The end of the message did not come within %1 s.</source>
        <translation>%1 秒内未收到消息的结尾。</translation>
    </message>
    <message>
        <source>At most %1 clients can be connected.</source>
        <translation>最多可连接 %1 个客户端。</translation>
    </message>
    <message>
        <source>A second GO within half a second is ignored.</source>
        <translation>半秒内的第二次 GO 会被忽略。</translation>
    </message>
    <message>
        <source>Give a preset from 1 to %1.</source>
        <translation>请给出 1 到 %1 的预设编号。</translation>
    </message>
    <message>
        <source>A %1 does not tell its %2.</source>
        <translation>%1 不报告其%2。</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, and the serial cable: a straight one for an FWD or GXD, and a crossed one for a BRAVIA. A BRAVIA also needs RS-232C control set to the serial socket in its menu.</source>
        <translation>请检查显示器的电源和串口线：FWD 或 GXD 用直通线，BRAVIA 用交叉线。BRAVIA 还需在菜单中将 RS-232C 控制设为串口。</translation>
    </message>
    <message>
        <source>A BRAVIA wakes only once that has been allowed. Switch it on with its remote control, then choose Allow waking.</source>
        <translation>BRAVIA 只有在允许唤醒后才能被唤醒。请先用遥控器开机，再选择“允许唤醒”。</translation>
    </message>
    <message>
        <source>The display has not told whether it is an FWD or a BRAVIA, so it is sent only power.</source>
        <translation>显示器尚未表明它是 FWD 还是 BRAVIA，因此只向它发送电源命令。</translation>
    </message>
    <message>
        <source>It has no %1 input. Choose from: %2.</source>
        <translation>它没有 %1 输入。可选：%2。</translation>
    </message>
    <message>
        <source>picture mute</source>
        <translation>画面关闭</translation>
    </message>
    <message>
        <source>waking from standby</source>
        <translation>待机唤醒</translation>
    </message>
    <message>
        <source>The display could not make out the command. Check the cable.</source>
        <translation>显示器无法识别该命令。请检查线缆。</translation>
    </message>
    <message>
        <source>The display reports an error. Try again.</source>
        <translation>显示器报告了错误。请重试。</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power, that the serial cable is a crossed one, and that its menu has RS-232C control set to the serial socket.</source>
        <translation>请检查显示器的电源，确认串口线是交叉线，并且菜单中的 RS-232C 控制已设为串口。</translation>
    </message>
    <message>
        <source>Check the display&apos;s mains power and network cable, and that Simple IP control is on in its menu.</source>
        <translation>请检查显示器的电源和网线，并确认菜单中已开启 Simple IP 控制。</translation>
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
        <translation>分量</translation>
    </message>
    <message>
        <source>PC</source>
        <translation>PC</translation>
    </message>
    <message>
        <source>Screen mirroring</source>
        <translation>屏幕镜像</translation>
    </message>
    <message>
        <source>Another source</source>
        <translation>其他信号源</translation>
    </message>
    <message>
        <source>Picture mute</source>
        <translation>关闭画面</translation>
    </message>
    <message>
        <source>It has told only that it is on</source>
        <translation>它只报告了已开机</translation>
    </message>
    <message>
        <source>Picture on</source>
        <translation>打开画面</translation>
    </message>
    <message>
        <source>Picture mute was sent</source>
        <translation>已发送关闭画面命令</translation>
    </message>
    <message>
        <source>It does not tell whether it has a signal.</source>
        <translation>它不报告是否有信号。</translation>
    </message>
    <message>
        <source>It tells neither its signal nor its picture mute.</source>
        <translation>它既不报告信号，也不报告画面是否关闭。</translation>
    </message>
    <message>
        <source>A serial port, HOST:PORT of a serial-to-network adapter, or a BRAVIA&apos;s own IP address.</source>
        <translation>串口、串口服务器的 HOST:PORT，或 BRAVIA 自身的 IP 地址。</translation>
    </message>
    <message>
        <source>&amp;Trim:</source>
        <translation>微调(&amp;T)：</translation>
    </message>
    <message>
        <source>This wall&apos;s share of its gang&apos;s brightness, from the next level that is set.</source>
        <translation>此屏占其联动组亮度的比例，从下一次设置亮度起生效。</translation>
    </message>
    <message>
        <source>More controllers are c&amp;ascaded behind this one</source>
        <translation>此控制器后还级联了其他控制器(&amp;A)</translation>
    </message>
    <message>
        <source>%1, which was sent, has no signal</source>
        <translation>已发送的 %1 没有信号</translation>
    </message>
    <message>
        <source>put back as it was before</source>
        <translation>已恢复为之前的状态</translation>
    </message>
    <message>
        <source>%1 was brought to what is in force.</source>
        <translation>%1 已恢复到当前生效的值。</translation>
    </message>
    <message>
        <source>%1 could not be brought to what is in force. %2</source>
        <translation>%1 无法恢复到当前生效的值。%2</translation>
    </message>
    <message>
        <source>The pictures and videos were stored in the old screen. Upload them again.</source>
        <translation>图片和视频存储在旧屏幕中。请重新上传。</translation>
    </message>
    <message>
        <source>Upload to %1</source>
        <translation>上传到 %1</translation>
    </message>
    <message>
        <source>Empty slot %1</source>
        <translation>清空槽位 %1</translation>
    </message>
    <message>
        <source>Empty all slots</source>
        <translation>清空所有槽位</translation>
    </message>
    <message>
        <source>Start the live display</source>
        <translation>开始实时显示</translation>
    </message>
    <message>
        <source>Show the slots</source>
        <translation>显示槽位内容</translation>
    </message>
    <message>
        <source>Keep-alive timeout: %1 s</source>
        <translation>保活超时：%1 秒</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Serial number: %1</source>
        <translation>序列号：%1</translation>
    </message>
    <message>
        <source>SKU colour: %1</source>
        <translation>SKU 颜色：%1</translation>
    </message>
    <message>
        <source>It is in another subnet. Give %1 an address in that subnet, or change the controller&apos;s at its front panel.</source>
        <translation>它位于另一个子网。请为 %1 设置该子网中的地址，或在控制器前面板上修改其地址。</translation>
    </message>
    <message>
        <source>The cabinet layout was stored in the old controller. Load it into the spare with NovaLCT.</source>
        <translation>箱体布局存储在旧控制器中。请用 NovaLCT 将其载入备机。</translation>
    </message>
    <message>
        <source>Store brightness and gains in the cabinets</source>
        <translation>将亮度和增益保存到箱体</translation>
    </message>
    <message>
        <source>Locate cabinet %1</source>
        <translation>定位箱体 %1</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>网口 %1</translation>
    </message>
    <message>
        <source>%1 is above the ceiling.</source>
        <translation>%1 高于上限。</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Left as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Nothing answered as one of these: %1. Check the device&apos;s power, and try a crossed cable in place of a straight one.</source>
        <translation>以下设备均无应答：%1。请检查设备电源，并尝试用交叉线代替直通线。</translation>
    </message>
    <message>
        <source>It stays locked.</source>
        <translation>仍保持锁定。</translation>
    </message>
    <message>
        <source>The spare is not ready for that. Try again in a moment.</source>
        <translation>备机尚未就绪。请稍后重试。</translation>
    </message>
    <message>
        <source>Allow power on from standby</source>
        <translation>允许从待机开机</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收端</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>发送端</translation>
    </message>
    <message>
        <source>Send %1</source>
        <translation>发送 %1</translation>
    </message>
    <message>
        <source>Write the EDID &quot;%1&quot; to %2</source>
        <translation>将 EDID“%1”写入%2</translation>
    </message>
    <message>
        <source>Recall the preset &quot;%1&quot;</source>
        <translation>调用预设“%1”</translation>
    </message>
    <message>
        <source>Save the preset &quot;%1&quot;</source>
        <translation>保存预设“%1”</translation>
    </message>
    <message>
        <source>Read the routing through the preset &quot;%1&quot;</source>
        <translation>通过预设“%1”读取路由</translation>
    </message>
    <message>
        <source>Network address: %1</source>
        <translation>网络地址：%1</translation>
    </message>
    <message>
        <source>Writing an EDID overwrites the input&apos;s own, which cannot be restored.</source>
        <translation>写入 EDID 会覆盖该输入原有的 EDID，且无法恢复。</translation>
    </message>
    <message>
        <source>The presets were stored in the old matrix. Save them again on the spare.</source>
        <translation>预设存储在旧矩阵中。请在备机上重新保存。</translation>
    </message>
    <message>
        <source>EDID of %1</source>
        <translation>%1 的 EDID</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>脚本</translation>
    </message>
    <message>
        <source>Lock the panel</source>
        <translation>锁定面板</translation>
    </message>
    <message>
        <source>Unlock the panel</source>
        <translation>解锁面板</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>已解除</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Rackside Manual</source>
        <translation>Rackside 手册（英文）</translation>
    </message>
    <message>
        <source>Back</source>
        <comment>in the manual</comment>
        <translation>返回</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>About Rackside</source>
        <translation>关于 Rackside</translation>
    </message>
    <message>
        <source>Licences…</source>
        <translation>许可证…</translation>
    </message>
    <message>
        <source>A control panel for AV technicians on site. It is checked against captures and simulators, not yet on hardware.</source>
        <translation>面向现场音视频技术人员的控制面板。已通过抓包数据和模拟器验证，尚未在硬件上测试。</translation>
    </message>
    <message>
        <source>Rackside is under the MIT licence. It uses Qt %1 under the GNU LGPL version 3, liblo and libheif under the GNU LGPL, and other libraries under licences of their own. It is based in part on the work of the Independent JPEG Group.</source>
        <translation>Rackside 采用 MIT 许可证。它依据 GNU LGPL 第 3 版使用 Qt %1，依据 GNU LGPL 使用 liblo 和 libheif，其他库各有其许可证。本软件部分基于 Independent JPEG Group 的成果。</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer has an address in the same subnet.</source>
        <translation>请检查网线，并确认本机有同一子网的地址。</translation>
    </message>
    <message>
        <source>Allow Rackside, or the terminal that runs it, under System Settings &gt; Privacy &amp; Security &gt; Local Network.</source>
        <translation>请在“系统设置 &gt; 隐私与安全性 &gt; 本地网络”中允许 Rackside 或运行它的终端。</translation>
    </message>
    <message>
        <source>Cannot send to %1 through %2: %3. %4</source>
        <translation>无法通过 %2 向 %1 发送：%3。%4</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. %3</source>
        <translation>无法访问 %1：%2。%3</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>设备清单</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>已安装</translation>
    </message>
    <message>
        <source>Faults were found</source>
        <translation>发现故障</translation>
    </message>
    <message>
        <source>There are no devices to check</source>
        <translation>没有可检查的设备</translation>
    </message>
    <message>
        <source>Not every device was checked</source>
        <translation>部分设备未检查</translation>
    </message>
    <message>
        <source>There are warnings, but no faults</source>
        <translation>有警告，但没有故障</translation>
    </message>
    <message>
        <source>No faults were found</source>
        <translation>未发现故障</translation>
    </message>
    <message>
        <source>Devices online: %1 of %2</source>
        <translation>在线设备：%1 / %2</translation>
    </message>
    <message>
        <source>No answer from: %1</source>
        <translation>无应答：%1</translation>
    </message>
    <message>
        <source>Not connected, and so not checked: %1</source>
        <translation>未连接，因此未检查：%1</translation>
    </message>
    <message>
        <source>Screens without a live picture: %1</source>
        <translation>没有实时画面的屏幕：%1</translation>
    </message>
    <message>
        <source>Screens whose state is not known: %1</source>
        <translation>状态未知的屏幕：%1</translation>
    </message>
    <message>
        <source>Problems: %1. The list with their remedies begins on page 2.</source>
        <translation>问题：%1 个。问题及处理方法见第 2 页起的列表。</translation>
    </message>
    <message>
        <source>Made on %1 with Rackside %2</source>
        <translation>由 Rackside %2 生成于 %1</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>This report records what the devices reported when it was made. Rackside cannot see the pictures themselves. On the following pages, grey italics mark whatever a device did not confirm.</source>
        <translation>本报告记录的是生成报告时各设备上报的内容。Rackside 无法看到画面本身。以下各页中，灰色斜体表示设备未确认的内容。</translation>
    </message>
    <message>
        <source>Handed over by</source>
        <translation>交付方</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>验收方</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签字</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Signal path</source>
        <translation>信号路径</translation>
    </message>
    <message>
        <source>Not entered</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>Matrix output</source>
        <translation>矩阵输出</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>连接到</translation>
    </message>
    <message>
        <source>Socket</source>
        <translation>接口</translation>
    </message>
    <message>
        <source>The wiring is listed as it was entered. No device can confirm it.</source>
        <translation>接线按所填写的内容列出，设备无法对其确认。</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严重程度</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Safe scene</source>
        <translation>安全场景</translation>
    </message>
    <message>
        <source>Output %1: %2</source>
        <translation>输出 %1：%2</translation>
    </message>
    <message>
        <source>A setting that it does not have</source>
        <translation>该设备没有的设置</translation>
    </message>
    <message>
        <source>Devices that are no longer in the site</source>
        <translation>已不在项目中的设备</translation>
    </message>
    <message>
        <source>Any setting</source>
        <translation>任何设置</translation>
    </message>
    <message>
        <source>Nothing is set.</source>
        <translation>未设置任何内容。</translation>
    </message>
    <message>
        <source>Each column is a scene, in the order of the cues. A dash means that the scene leaves that setting as it is.</source>
        <translation>每一列是一个场景，按 Cue 顺序排列。短横线表示该场景不改变此项设置。</translation>
    </message>
    <message>
        <source>Scenes, part %1</source>
        <translation>场景（第 %1 部分）</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Network adapter</source>
        <translation>网卡</translation>
    </message>
    <message>
        <source>Remembered from %1</source>
        <translation>记录于 %1</translation>
    </message>
    <message>
        <source>Input EDIDs: %1</source>
        <translation>输入 EDID：%1</translation>
    </message>
    <message>
        <source>The matrix cannot read an input&apos;s EDID back. This is what was last written from this site.</source>
        <translation>矩阵无法回读输入的 EDID。这里是本项目最后写入的内容。</translation>
    </message>
    <message>
        <source>EDID</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Written on</source>
        <translation>写入时间</translation>
    </message>
    <message>
        <source>None was written</source>
        <translation>未写入</translation>
    </message>
    <message>
        <source>Only partly written: %1</source>
        <translation>仅部分写入：%1</translation>
    </message>
    <message>
        <source>It says that these are not connected or did not answer: %1</source>
        <translation>报告显示以下设备未连接或无应答：%1</translation>
    </message>
    <message>
        <source>&quot;Not reported&quot; means that the device answered, but did not give that detail. A model or a serial number is then on the device&apos;s label.</source>
        <translation>“未报告”表示设备有应答，但未提供该项信息。型号和序列号请查看设备铭牌。</translation>
    </message>
    <message>
        <source>&quot;Live&quot; means that the device reports nothing that hides the picture. &quot;Routed&quot; means that the matrix has confirmed the route to a screen that Rackside cannot read. A signal path gives the source, the matrix with the number of its output, the screen&apos;s input and the brightness, as far as each is known.</source>
        <translation>“正常”表示设备未上报任何遮挡画面的状态。“已路由”表示矩阵已确认通往某屏幕的路由，但 Rackside 无法读取该屏幕。信号路径依次列出已知的信号源、矩阵及其输出编号、屏幕的输入和亮度。</translation>
    </message>
    <message>
        <source>This hides the picture.</source>
        <translation>此设置会遮挡画面。</translation>
    </message>
    <message>
        <source>None since the matrix was replaced. The old one had: %1</source>
        <translation>更换矩阵后尚未写入。原矩阵为：%1</translation>
    </message>
    <message>
        <source>The spare has not been given the EDID of %1.</source>
        <translation>备机尚未写入 %1 的 EDID。</translation>
    </message>
    <message>
        <source>Send it with Devices &gt; Replace with a Spare, or write another in the EDID workbench.</source>
        <translation>请通过“设备 &gt; 更换为备机”发送，或在 EDID 工作台中写入其他 EDID。</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>序列号 %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::AdapterBox</name>
    <message>
        <source>Network adapter</source>
        <translation>网卡</translation>
    </message>
    <message>
        <source>Choose an adapter</source>
        <translation>选择网卡</translation>
    </message>
</context>
<context>
    <name>rackside::ui::AudioMeter</name>
    <message>
        <source>Audio level, left and right</source>
        <translation>左右声道音频电平</translation>
    </message>
    <message>
        <source>Audio peaks, from -60 dB to full scale</source>
        <translation>音频峰值，从 -60 dB 到满刻度</translation>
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
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>rackside::ui::BrightnessCard</name>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Brightness in percent</source>
        <translation>亮度百分比</translation>
    </message>
    <message>
        <source>Part of the wall</source>
        <translation>LED 屏区域</translation>
    </message>
    <message>
        <source>Whole wall</source>
        <translation>整屏</translation>
    </message>
    <message>
        <source>Brightness to fade to</source>
        <translation>渐变的目标亮度</translation>
    </message>
    <message>
        <source>Length of the fade</source>
        <translation>渐变时长</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>over</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>R</source>
        <comment>red</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Red gain</source>
        <translation>红色增益</translation>
    </message>
    <message>
        <source>G</source>
        <comment>green</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Green gain</source>
        <translation>绿色增益</translation>
    </message>
    <message>
        <source>B</source>
        <comment>blue</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Blue gain</source>
        <translation>蓝色增益</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>网口 %1</translation>
    </message>
    <message>
        <source>Ceiling %1</source>
        <translation>上限 %1</translation>
    </message>
    <message>
        <source>The ports differ</source>
        <translation>各网口不一致</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>标称</translation>
    </message>
    <message>
        <source>Sets all three gains. Full gains are taken for 6500 K.</source>
        <translation>同时设置三个增益。满增益视为 6500 K。</translation>
    </message>
    <message>
        <source>Trim %1%</source>
        <translation>微调 %1%</translation>
    </message>
    <message>
        <source>Colour temperature (nominal)</source>
        <translation>色温（标称）</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetCard</name>
    <message>
        <source>Cabinets</source>
        <translation>箱体</translation>
    </message>
    <message>
        <source>Count again</source>
        <translation>重新清点</translation>
    </message>
    <message>
        <source>Store in cabinets…</source>
        <translation>固化到箱体…</translation>
    </message>
    <message>
        <source>Counting cabinets</source>
        <translation>正在清点箱体</translation>
    </message>
    <message>
        <source>Counting port %v of %m</source>
        <translation>正在清点网口 %v/%m</translation>
    </message>
    <message>
        <source>None answers. Check their power and data cables.</source>
        <translation>均无应答。请检查电源线和数据线。</translation>
    </message>
    <message>
        <source>%1 answering</source>
        <translation>%1 个有应答</translation>
    </message>
    <message>
        <source>Store in Cabinets</source>
        <translation>固化到箱体</translation>
    </message>
    <message>
        <source>This overwrites the flash memory of every cabinet of &quot;%1&quot; with the present brightness and gains, which they then start with after a power cut. It cannot be undone.</source>
        <translation>这将用当前亮度和增益覆盖“%1”每个箱体的闪存，断电重启后箱体将使用这些值。此操作无法撤销。</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>固化</translation>
    </message>
    <message>
        <source>The controller accepted the command. Keep the wall powered for three minutes while the cabinets store.</source>
        <translation>控制器已接受命令。箱体固化期间，请保持 LED 屏通电三分钟。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>From behind</source>
        <translation>从背面看</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>Choose a cabinet to locate it.</source>
        <translation>选择一个箱体以定位。</translation>
    </message>
    <message>
        <source>Flashing: %1</source>
        <translation>正在闪烁：%1</translation>
    </message>
    <message>
        <source>Seen from behind.</source>
        <translation>背面视图。</translation>
    </message>
    <message>
        <source>Seen from the front.</source>
        <translation>正面视图。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CabinetModel</name>
    <message>
        <source>Port %1, cabinet %2: %3</source>
        <translation>网口 %1，箱体 %2：%3</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>网口 %1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CardDialog</name>
    <message>
        <source>Show on the screen</source>
        <translation>在屏幕上显示</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Test Cards</source>
        <translation>测试卡</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>The card&apos;s name</source>
        <translation>测试卡的名称</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>&amp;Card:</source>
        <translation>测试卡(&amp;C)：</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>尺寸(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>标注(&amp;L)：</translation>
    </message>
    <message>
        <source>Sc&amp;reen:</source>
        <translation>屏幕(&amp;R)：</translation>
    </message>
    <message>
        <source>Esc or a double click takes a card off its screen.</source>
        <translation>按 Esc 或双击可从屏幕上撤下测试卡。</translation>
    </message>
    <message>
        <source>The screen has only %1 pixels, so the card is cut off at the right or the bottom.</source>
        <translation>屏幕只有 %1 像素，测试卡的右侧或底部将被裁掉。</translation>
    </message>
    <message>
        <source>Save Test Card</source>
        <translation>保存测试卡</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CardWindow</name>
    <message>
        <source>Test card</source>
        <translation>测试卡</translation>
    </message>
    <message>
        <source>A test card is shown</source>
        <translation>正在显示测试卡</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CommandCard</name>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>CEC…</source>
        <translation>CEC…</translation>
    </message>
    <message>
        <source>IR file…</source>
        <translation>红外文件…</translation>
    </message>
    <message>
        <source>ADBUS…</source>
        <translation>ADBUS…</translation>
    </message>
    <message>
        <source>Sink status…</source>
        <translation>显示端状态…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>重置…</translation>
    </message>
    <message>
        <source>These follow the vendor&apos;s document. No capture of a real unit shows them.</source>
        <translation>这些命令依据厂商文档实现，未在真实设备的抓包中出现过。</translation>
    </message>
    <message>
        <source>The unit reported:</source>
        <translation>设备报告：</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>The unit answered the search.</source>
        <translation>设备已响应搜索。</translation>
    </message>
    <message>
        <source>Send a CEC Command</source>
        <translation>发送 CEC 命令</translation>
    </message>
    <message>
        <source>The opcode and up to two operands, in hex: 04 is Image View On, 36 Standby, and 44 41 Volume Up.</source>
        <translation>十六进制的操作码及最多两个操作数：04 为 Image View On，36 为待机，44 41 为音量加。</translation>
    </message>
    <message>
        <source>&amp;Bytes:</source>
        <translation>字节(&amp;B)：</translation>
    </message>
    <message>
        <source>Send Sink Status</source>
        <translation>发送显示端状态</translation>
    </message>
    <message>
        <source>Tells the sender whether a display is plugged in, which may interrupt its source. That 1 means plugged in is inferred.</source>
        <translation>告知发送端是否接有显示器，这可能中断其信号源。1 表示已接入，此为推断。</translation>
    </message>
    <message>
        <source>A &amp;display is plugged in</source>
        <translation>已接入显示器(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Physical address:</source>
        <translation>物理地址(&amp;P)：</translation>
    </message>
    <message>
        <source>Send ADBUS Bytes</source>
        <translation>发送 ADBUS 字节</translation>
    </message>
    <message>
        <source>Writes to whatever is on the unit&apos;s expansion bus. The limit of 64 bytes is inferred.</source>
        <translation>写入设备扩展总线上连接的任何器件。64 字节的上限为推断。</translation>
    </message>
    <message>
        <source>&amp;Bytes in hex:</source>
        <translation>十六进制字节(&amp;B)：</translation>
    </message>
    <message>
        <source>&amp;Port:</source>
        <translation>端口(&amp;P)：</translation>
    </message>
    <message>
        <source>Send IR Pulses</source>
        <translation>发送红外脉冲</translation>
    </message>
    <message>
        <source>Pulse durations (*.txt *.csv *.ir);;All files (*)</source>
        <translation>脉冲时长 (*.txt *.csv *.ir);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Discover and Reset</source>
        <translation>发现并重置</translation>
    </message>
    <message>
        <source>This clears the connection table of &quot;%1&quot;. A receiver drops its sender and looks for one again.</source>
        <translation>这将清空“%1”的连接表。接收端会断开其发送端并重新查找。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>A display on this link loses its picture until then.</source>
        <translation>在此之前，该链路上的显示器将没有画面。</translation>
    </message>
    <message>
        <source>PS/2…</source>
        <translation>PS/2…</translation>
    </message>
    <message>
        <source>ADBUS status…</source>
        <translation>ADBUS 状态…</translation>
    </message>
    <message>
        <source>Send ADBUS Status</source>
        <translation>发送 ADBUS 状态</translation>
    </message>
    <message>
        <source>Tells a device on the unit&apos;s expansion bus whether this end is set up.</source>
        <translation>告知扩展总线上的设备本端是否已就绪。</translation>
    </message>
    <message>
        <source>&amp;State number:</source>
        <translation>状态编号(&amp;S)：</translation>
    </message>
    <message>
        <source>This end is set &amp;up</source>
        <translation>本端已就绪(&amp;U)</translation>
    </message>
    <message>
        <source>Send a PS/2 Setting</source>
        <translation>发送 PS/2 设置</translation>
    </message>
    <message>
        <source>Up to eight bytes, whose meaning the vendor does not give. A new mouse type resets the sender&apos;s mouse.</source>
        <translation>最多八个字节，厂商未说明其含义。新的鼠标类型会重置发送端的鼠标。</translation>
    </message>
    <message>
        <source>Mouse type</source>
        <translation>鼠标类型</translation>
    </message>
    <message>
        <source>Keyboard ID</source>
        <translation>键盘 ID</translation>
    </message>
    <message>
        <source>&amp;Setting:</source>
        <translation>设置(&amp;S)：</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>Untried on a real unit, which may ignore them.</source>
        <translation>未在真机上试用过，设备可能会忽略这些命令。</translation>
    </message>
    <message>
        <source>Show Raw Status</source>
        <translation>显示原始状态</translation>
    </message>
    <message>
        <source>The unit has reported nothing.</source>
        <translation>设备未上报任何内容。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionHeader</name>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Trying again in %1 s</source>
        <translation>%1 秒后重试</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>重试</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ConnectionSummary</name>
    <message>
        <source>Devices connected: %1 of %2</source>
        <translation>已连接设备：%1/%2</translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation>尚无设备</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>问题：%1</translation>
    </message>
    <message>
        <source>All are acknowledged.</source>
        <translation>全部已确认知悉。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CueModel</name>
    <message>
        <source>Move Cue</source>
        <translation>移动 Cue</translation>
    </message>
</context>
<context>
    <name>rackside::ui::CueView</name>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>生效中</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>安全</translation>
    </message>
    <message>
        <source>Cues</source>
        <translation>Cue 列表</translation>
    </message>
    <message>
        <source>Make It the Next</source>
        <translation>设为下一个</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>The site&apos;s scenes are the cues. Make the first with Scenes &gt; Capture Present State.</source>
        <translation>项目中的场景就是 Cue。请在“场景”菜单中捕获当前状态以创建第一个。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceDialog</name>
    <message>
        <source>Add Device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Edit Device</source>
        <translation>编辑设备</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Serial number:</source>
        <translation>序列号(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation>地址(&amp;A)：</translation>
    </message>
    <message>
        <source>A&amp;dapter:</source>
        <translation>网卡(&amp;D)：</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>演示只能访问本机地址（127.x.x.x）。</translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation>一个项目最多包含 %1 台设备。</translation>
    </message>
    <message>
        <source>Address in Use</source>
        <translation>地址已被使用</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already has this address. Both names would control the same device.</source>
        <translation>“%1”已使用此地址。两个名称将控制同一台设备。</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>仍然使用</translation>
    </message>
    <message>
        <source>&amp;Find on:</source>
        <translation>查找网卡(&amp;F)：</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>正在扫描…</translation>
    </message>
    <message>
        <source>Every unit that answered is already in this site.</source>
        <translation>所有应答的设备都已在此项目中。</translation>
    </message>
    <message>
        <source>Nothing answered. Check the cable and the firewall, or type the address.</source>
        <translation>没有应答。请检查网线和防火墙，或直接输入地址。</translation>
    </message>
    <message numerus="yes">
        <source>%n found. Choose from the list of addresses.</source>
        <translation>
            <numerusform>找到 %n 台。请从地址列表中选择。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceListModel</name>
    <message>
        <source>Rename Device</source>
        <translation>重命名设备</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DevicePage</name>
    <message>
        <source>Device Settings</source>
        <translation>设备设置</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DeviceTab</name>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Add device…</source>
        <translation>添加设备…</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Remove the device</source>
        <translation>移除设备</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>No device yet</source>
        <translation>尚无设备</translation>
    </message>
    <message>
        <source>Remove Device</source>
        <translation>移除设备</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; and its settings from this site? The device itself is not changed.</source>
        <translation>要从本项目中移除“%1”及其设置吗？设备本身不会改变。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>查找设备…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DiagnosisCard</name>
    <message>
        <source>Diagnosis</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>Open the unit&apos;s own settings in the browser</source>
        <translation>在浏览器中打开设备自带的设置页面</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>尚未知</translation>
    </message>
    <message>
        <source>A real unit&apos;s page would open at %1. The demo&apos;s units have none.</source>
        <translation>真实设备的页面会在 %1 打开。演示设备没有网页。</translation>
    </message>
    <message>
        <source>No browser started. Open %1 yourself.</source>
        <translation>未能启动浏览器。请自行打开 %1。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPage</name>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>待机</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>静音</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Auto Input Detect</source>
        <translation>查询已有输入</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Ask the display which inputs and option cards it has fitted</source>
        <translation>向显示器查询已配的输入和选件卡</translation>
    </message>
    <message>
        <source>About</source>
        <translation>关于</translation>
    </message>
    <message>
        <source>Model:</source>
        <translation>型号：</translation>
    </message>
    <message>
        <source>Serial number:</source>
        <translation>序列号：</translation>
    </message>
    <message>
        <source>Fitted inputs:</source>
        <translation>已配输入：</translation>
    </message>
    <message>
        <source>Option cards:</source>
        <translation>选件卡：</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>The display reports a signal for the selected input only.</source>
        <translation>显示器只报告所选输入的信号。</translation>
    </message>
    <message>
        <source>Inputs can be chosen once the display is on.</source>
        <translation>显示器开机后才能选择输入。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>No matrix</source>
        <translation>无矩阵</translation>
    </message>
    <message>
        <source>The display accepted the command.</source>
        <translation>显示器已接受命令。</translation>
    </message>
    <message>
        <source>The inputs appear once the display has told what kind it is.</source>
        <translation>显示器表明其类型后，输入才会显示。</translation>
    </message>
    <message>
        <source>A BRAVIA tells neither which of these it has, nor whether there is a signal.</source>
        <translation>BRAVIA 既不报告它有哪些输入，也不报告是否有信号。</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1（已发送）</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Picture mute</source>
        <translation>关闭画面</translation>
    </message>
    <message>
        <source>Allow waking</source>
        <translation>允许唤醒</translation>
    </message>
    <message>
        <source>Over RS-232, a BRAVIA can be switched on only if waking was allowed while it was on.</source>
        <translation>通过 RS-232 开启 BRAVIA，必须先在其开机时允许唤醒。</translation>
    </message>
    <message>
        <source>&amp;Matrix output:</source>
        <translation>矩阵输出(&amp;M)：</translation>
    </message>
</context>
<context>
    <name>rackside::ui::DisplayPanel</name>
    <message>
        <source>Connect a Sony FWD or GXD display with a straight serial cable, and a BRAVIA with a crossed one or over the network. A serial-to-network adapter works for both.</source>
        <translation>Sony FWD 或 GXD 显示器用直通串口线连接，BRAVIA 用交叉线或通过网络连接。两者都可使用串口服务器。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::EdidView</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>No EDID</source>
        <translation>无 EDID</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
</context>
<context>
    <name>rackside::ui::EventModel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ExtendersTab</name>
    <message>
        <source>Multiview</source>
        <translation>多画面</translation>
    </message>
    <message>
        <source>Show all connected senders at once</source>
        <translation>同时显示所有已连接的发送端</translation>
    </message>
    <message>
        <source>A sender is being recorded.</source>
        <translation>正在录制一个发送端。</translation>
    </message>
    <message>
        <source>Plug this computer into the extenders&apos; switch, and press Find devices. It also finds LED wall controllers, case LCDs and what is on serial ports.</source>
        <translation>请将本机接入延长器所在的交换机，然后点击“查找设备”。它也能找到 LED 屏控制器、机箱屏和串口上的设备。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FindDialog</name>
    <message>
        <source>Find Devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>找到的设备</translation>
    </message>
    <message>
        <source>Network &amp;adapter:</source>
        <translation>网卡(&amp;A)：</translation>
    </message>
    <message>
        <source>Choose the adapter that the extenders and LED wall controllers are on, and press Scan. Close NovaLCT and SmartLCT first: a controller serves one program at a time, and each new one is asked for its model.</source>
        <translation>请选择延长器和 LED 屏控制器所在的网卡，然后点击“扫描”。请先关闭 NovaLCT 和 SmartLCT：控制器同一时间只服务一个程序，而每台新控制器都会被询问型号。</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>正在扫描…</translation>
    </message>
    <message>
        <source>Nothing answered on this network. Check the power and the cables, and that the firewall lets Rackside in. Devices &gt; Add takes a typed address.</source>
        <translation>此网络上没有应答。请检查电源、网线，以及防火墙是否放行 Rackside。也可在“设备 &gt; 添加”中输入地址。</translation>
    </message>
    <message>
        <source>Double-click a name to change it. A display on the network, or a device behind a serial-to-network adapter, cannot be found: use Devices &gt; Add for it.</source>
        <translation>双击名称即可修改。网络上的显示器以及接在串口服务器后的设备无法被找到，请用“设备 &gt; 添加”。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation>一个项目最多包含 %1 台设备。</translation>
    </message>
    <message>
        <source>Add Devices</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>全部取消</translation>
    </message>
    <message>
        <source>Add (%1)</source>
        <translation>添加（%1）</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FindingModel</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Already in this site</source>
        <translation>已在此项目中</translation>
    </message>
    <message>
        <source>Asking what it is…</source>
        <translation>正在询问…</translation>
    </message>
    <message>
        <source>Tick it to ask what is connected</source>
        <translation>勾选以询问所接设备</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新设备</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FitDialog</name>
    <message>
        <source>Fit a Source to This Wall</source>
        <translation>让信号源适配此屏</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>写入…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Pixel map…</source>
        <translation>像素图…</translation>
    </message>
    <message>
        <source>Matrix input</source>
        <translation>矩阵输入</translation>
    </message>
    <message>
        <source>1. The size</source>
        <translation>1. 尺寸</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels reaches every cabinet.</source>
        <translation>%1 × %2 像素的画面可覆盖每个箱体。</translation>
    </message>
    <message>
        <source>2. An EDID that asks the source for it</source>
        <translation>2. 向信号源请求该尺寸的 EDID</translation>
    </message>
    <message>
        <source>3. The matrix input that the source is on</source>
        <translation>3. 信号源所接的矩阵输入</translation>
    </message>
    <message>
        <source>4. The check</source>
        <translation>4. 检查</translation>
    </message>
    <message>
        <source>Route that input to the wall, and show the pixel map from the source. Each cabinet should have one tint and a thin white border.</source>
        <translation>将该输入路由到 LED 屏，并从信号源显示像素图。每个箱体应只有一种色调和一圈白色细边。</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Pixel map</source>
        <translation>像素图</translation>
    </message>
    <message>
        <source>No matrix. Save the EDID instead.</source>
        <translation>没有矩阵。请改为保存 EDID。</translation>
    </message>
    <message>
        <source>Choose an input</source>
        <translation>选择输入</translation>
    </message>
    <message>
        <source>Save EDID</source>
        <translation>保存 EDID</translation>
    </message>
    <message>
        <source>Raw (*.bin)</source>
        <translation>原始数据 (*.bin)</translation>
    </message>
    <message>
        <source>That matrix is no longer in the site.</source>
        <translation>该矩阵已不在项目中。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Type &quot;%1&quot; to go ahead:</source>
        <translation>输入“%1”以继续：</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
</context>
<context>
    <name>rackside::ui::HeardUnitPage</name>
    <message>
        <source>Add to site</source>
        <translation>添加到项目</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Connect to add this unit to the site, wake it and see its picture</source>
        <translation>连接后可将此设备加入项目、唤醒并查看其画面</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画面</translation>
    </message>
</context>
<context>
    <name>rackside::ui::InputCard</name>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Inputs to write to</source>
        <translation>要写入的输入</translation>
    </message>
    <message>
        <source>Write to ticked inputs…</source>
        <translation>写入勾选的输入…</translation>
    </message>
    <message>
        <source>Progress of the write</source>
        <translation>写入进度</translation>
    </message>
    <message>
        <source>The matrix cannot read an input&apos;s EDID back. This is what was last written from this site.</source>
        <translation>矩阵无法回读输入的 EDID。这里是本项目最后写入的内容。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Only partly written: %1. Its source may show no picture.</source>
        <translation>仅部分写入：%1。其信号源可能没有画面。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成写入</translation>
    </message>
    <message>
        <source>It is fitted into the input&apos;s 256 bytes first.</source>
        <translation>将先精简到输入可容纳的 256 字节。</translation>
    </message>
    <message>
        <source>Write EDID</source>
        <translation>写入 EDID</translation>
    </message>
    <message>
        <source>Overwrite the EDID of %1 with &quot;%2&quot;? The present one cannot be read back or restored, and the source may lose its picture for a moment.</source>
        <translation>要用“%2”覆盖%1 的 EDID 吗？现有 EDID 无法回读或恢复，信号源的画面可能短暂中断。</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Nothing was written, because the matrix is not connected.</source>
        <translation>矩阵未连接，未写入任何内容。</translation>
    </message>
    <message>
        <source>Inputs that are still ticked do not have the new EDID.</source>
        <translation>仍处于勾选状态的输入尚未写入新 EDID。</translation>
    </message>
    <message>
        <source>The EDID is written. If a source keeps its old format, unplug its HDMI cable and plug it in again.</source>
        <translation>EDID 已写入。如果信号源仍保持原来的格式，请拔下其 HDMI 线再重新插上。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::InterfaceCard</name>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Works while locked</source>
        <translation>锁定时仍可用</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Addresses or ranges, such as 192.168.1.20 or 192.168.1.0/24</source>
        <translation>地址或地址范围，例如 192.168.1.20 或 192.168.1.0/24</translation>
    </message>
    <message>
        <source>Adapter:</source>
        <translation>网卡：</translation>
    </message>
    <message>
        <source>Port:</source>
        <translation>端口：</translation>
    </message>
    <message>
        <source>Allowed:</source>
        <translation>允许：</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>Off.</source>
        <translation>已关闭。</translation>
    </message>
    <message>
        <source>Listening on %1.</source>
        <translation>正在监听 %1。</translation>
    </message>
    <message>
        <source>Nobody is connected.</source>
        <translation>当前无连接。</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>已连接：%1</translation>
    </message>
</context>
<context>
    <name>rackside::ui::JournalDock</name>
    <message>
        <source>Journal</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>Filter by any words: a device, osc, blackout, problem</source>
        <translation>按任意词筛选：设备、osc、blackout、problem</translation>
    </message>
    <message>
        <source>Filter the journal</source>
        <translation>筛选运行记录</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export Journal</source>
        <translation>导出运行记录</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>条目：%1</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>最新的 %1 条</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LayoutView</name>
    <message>
        <source>Layout of the cabinets</source>
        <translation>箱体布局</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdPage</name>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>上传</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>槽位</translation>
    </message>
    <message>
        <source>Stored in the screen. They take turns, also without Rackside.</source>
        <translation>存储在屏幕中，轮流播放，无需运行 Rackside。</translation>
    </message>
    <message>
        <source>Store as Boot Video…</source>
        <translation>存为开机视频…</translation>
    </message>
    <message>
        <source>This replaces the video that the screen plays at power-on. It stays after Rackside closes.</source>
        <translation>这将替换屏幕开机时播放的视频。Rackside 关闭后仍会保留。</translation>
    </message>
    <message>
        <source>Store as Overlay…</source>
        <translation>存为叠加层…</translation>
    </message>
    <message>
        <source>This replaces the OSD overlay. Whether it stays after Rackside closes is not known, so assume that it does.</source>
        <translation>这将替换 OSD 叠加层。尚不清楚 Rackside 关闭后是否保留，请按会保留对待。</translation>
    </message>
    <message>
        <source>Delete All Slots…</source>
        <translation>删除所有槽位…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>There are more files than slots from slot %1 on.</source>
        <translation>文件数多于从槽位 %1 起的槽位数。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>This deletes what cannot be read back from the screen:</source>
        <translation>这将删除以下无法从屏幕回读的内容：</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>存储</translation>
    </message>
    <message>
        <source>No command removes it again.</source>
        <translation>之后没有命令可将其移除。</translation>
    </message>
    <message>
        <source>%1: the screen confirmed %2.</source>
        <translation>%1：屏幕已确认 %2。</translation>
    </message>
    <message>
        <source>Delete slot %1 (%2)? It cannot be read back from the screen.</source>
        <translation>要删除槽位 %1（%2）吗？其内容无法从屏幕回读。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Send to slot %1</source>
        <translation>发送到槽位 %1</translation>
    </message>
    <message>
        <source>%1 more to go</source>
        <translation>还剩 %1 个</translation>
    </message>
    <message>
        <source>Delete all slots? They cannot be read back from the screen.</source>
        <translation>删除所有槽位？其内容无法从屏幕读回。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LcdTab</name>
    <message>
        <source>Plug the screen of a Cooler Master HAF 700 EVO (HAF700II) into a USB header of this computer. It shows up here by itself.</source>
        <translation>将 Cooler Master HAF 700 EVO（HAF700II）的屏幕接到本机的 USB 插针上，它会自动显示在此处。</translation>
    </message>
    <message>
        <source>An upload to a case LCD is under way, and its slot would be left empty.</source>
        <translation>正在向机箱屏上传，中断后该槽位将为空。</translation>
    </message>
    <message>
        <source>A screen is plugged in that is not in this site: %1</source>
        <translation>已接入一块不在本项目中的屏幕：%1</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add Device</source>
        <translation>添加设备</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LiveCard</name>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Stream file</source>
        <translation>推送文件</translation>
    </message>
    <message>
        <source>As background</source>
        <translation>设为背景</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>倒计时</translation>
    </message>
    <message>
        <source>Length of the countdown</source>
        <translation>倒计时时长</translation>
    </message>
    <message>
        <source>Uploads the file, and the screen plays it by itself</source>
        <translation>上传文件，由屏幕自行播放</translation>
    </message>
    <message>
        <source>Ends when Rackside closes; the slots then return.</source>
        <translation>Rackside 关闭时结束，随后恢复播放槽位。</translation>
    </message>
    <message>
        <source>Streaming until Stop. Frames sent: %1, dropped: %2</source>
        <translation>持续推送，直到点击“停止”。已发送 %1 帧，丢弃 %2 帧</translation>
    </message>
    <message>
        <source>The background shows until Stop, or until Rackside closes.</source>
        <translation>背景将一直显示，直到点击“停止”或关闭 Rackside。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::LoginPrompt</name>
    <message>
        <source>Log In to %1</source>
        <translation>登录 %1</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>&amp;Remember password</source>
        <translation>记住密码(&amp;R)</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>用户(&amp;U)：</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>密码(&amp;P)：</translation>
    </message>
    <message>
        <source>This protocol does not protect the password: anyone on the network can read it. The form of the login is inferred.</source>
        <translation>此协议不保护密码：网络上的任何人都能读取。登录格式为推断所得。</translation>
    </message>
    <message>
        <source>Wrong password.</source>
        <translation>密码错误。</translation>
    </message>
    <message>
        <source>In the demo it is 1234</source>
        <translation>演示中的密码为 1234</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MainWindow</name>
    <message>
        <source>Leave This Site</source>
        <translation>离开此项目</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>离开</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Handover Report…</source>
        <translation>交付报告(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Close Demo</source>
        <translation>关闭演示(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Scenes</source>
        <translation>场景(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation>试用演示(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;About Rackside</source>
        <translation>关于 Rackside(&amp;A)</translation>
    </message>
    <message>
        <source>Site &amp;Name and Notes…</source>
        <translation>项目名称和备注(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Connect All</source>
        <translation>全部连接(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Disconnect All</source>
        <translation>全部断开(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Allow changes to the devices and the site again?</source>
        <translation>要重新允许更改设备和项目吗？</translation>
    </message>
    <message>
        <source>DEMO: simulated devices</source>
        <translation>演示：模拟设备</translation>
    </message>
    <message>
        <source>A scene is still running.</source>
        <translation>仍有场景在运行。</translation>
    </message>
    <message>
        <source>The panel is locked for a show.</source>
        <translation>面板已为演出锁定。</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>语言(&amp;A)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>语言将在下次启动时更改。</translation>
    </message>
    <message>
        <source>A script is still changing a device.</source>
        <translation>仍有脚本在更改设备。</translation>
    </message>
    <message>
        <source>Save a &amp;Support File…</source>
        <translation>保存支持文件(&amp;S)…</translation>
    </message>
    <message>
        <source>Re&amp;mote Control…</source>
        <translation>远程控制(&amp;M)…</translation>
    </message>
    <message>
        <source>%1 holds the site, its journal and the traffic, and no password.</source>
        <translation>%1 包含项目、其运行记录和通信日志，不含密码。</translation>
    </message>
    <message>
        <source>Save a Support File</source>
        <translation>保存支持文件</translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation>ZIP 压缩包 (*.zip)</translation>
    </message>
    <message>
        <source>&amp;Locate ffmpeg…</source>
        <translation>选择 ffmpeg(&amp;L)…</translation>
    </message>
    <message>
        <source>The panel is locked</source>
        <translation>面板已锁定</translation>
    </message>
    <message>
        <source>Videos now use the ffmpeg in %1.</source>
        <translation>视频现在使用 %1 中的 ffmpeg。</translation>
    </message>
    <message>
        <source>Locate ffmpeg</source>
        <translation>选择 ffmpeg</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Watch everything, and change nothing</source>
        <translation>可查看一切，不作任何更改</translation>
    </message>
    <message>
        <source>&amp;Timetable…</source>
        <translation>时间表(&amp;T)…</translation>
    </message>
    <message>
        <source>Unattended and &amp;Alerts…</source>
        <translation>无人值守与告警(&amp;A)…</translation>
    </message>
    <message>
        <source>The timetable runs only while this site is open.</source>
        <translation>时间表仅在此项目打开时运行。</translation>
    </message>
    <message>
        <source>&amp;Find Devices…</source>
        <translation>查找设备(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Replace with a Spare</source>
        <translation>更换为备机(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Close the Demo</source>
        <translation>关闭演示</translation>
    </message>
    <message>
        <source>Quit Rackside</source>
        <translation>退出 Rackside</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixPage</name>
    <message>
        <source>Immediate</source>
        <translation>直切</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>路由</translation>
    </message>
    <message>
        <source>EDID</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>切换方式</translation>
    </message>
    <message>
        <source>A click routes at once. With Shift it waits for Take.</source>
        <translation>单击立即切换。按住 Shift 则等待 Take。</translation>
    </message>
    <message>
        <source>A click arms a route, and Take sends all that are armed.</source>
        <translation>单击预选路由，Take 发送所有预选路由。</translation>
    </message>
    <message>
        <source>Read Routing Through a Preset…</source>
        <translation>通过预设读取路由…</translation>
    </message>
    <message>
        <source>Network Address…</source>
        <translation>网络地址…</translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation>恢复出厂设置…</translation>
    </message>
    <message>
        <source>%1x%1 Matrix</source>
        <translation>%1x%1 矩阵</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>Double-click a name to edit it, or paste a column of names.</source>
        <translation>双击名称可编辑，也可粘贴一列名称。</translation>
    </message>
    <message>
        <source>Locks hold in this site only: the front panel and the matrix&apos;s presets override them.</source>
        <translation>锁定仅在本项目中有效：前面板和矩阵预设不受其限制。</translation>
    </message>
    <message>
        <source>The matrix cannot be asked: an output is unknown until it is routed or a preset is recalled.</source>
        <translation>无法查询矩阵：在切换或调用预设之前，输出状态未知。</translation>
    </message>
    <message>
        <source>Name Outputs After Their Displays…</source>
        <translation>按显示器为输出命名…</translation>
    </message>
    <message>
        <source>A route with a time beside it was last known then. The matrix has not confirmed it since.</source>
        <translation>路由旁的时间是最后一次得知该路由的时间，此后矩阵未再确认。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MatrixTab</name>
    <message>
        <source>Connect a Vtrix HDMI matrix with a serial cable, or through a serial-to-network adapter. EDID files need no matrix.</source>
        <translation>请用串口线或串口服务器连接 Vtrix HDMI 矩阵。处理 EDID 文件无需矩阵。</translation>
    </message>
    <message>
        <source>EDID workbench</source>
        <translation>EDID 工作台</translation>
    </message>
    <message>
        <source>Sony &amp;Displays…</source>
        <translation>Sony 显示器(&amp;Y)…</translation>
    </message>
    <message>
        <source>EDID &amp;Workbench…</source>
        <translation>EDID 工作台(&amp;W)…</translation>
    </message>
    <message>
        <source>An EDID is being written to &quot;%1&quot;, and would be left half written.</source>
        <translation>正在向“%1”写入 EDID，中断后将只写入一部分。</translation>
    </message>
    <message>
        <source>Sony Displays</source>
        <translation>Sony 显示器</translation>
    </message>
    <message>
        <source>EDID Workbench</source>
        <translation>EDID 工作台</translation>
    </message>
    <message>
        <source>%1 (Demo)</source>
        <translation>%1（演示）</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路由</translation>
    </message>
    <message>
        <source>&amp;Test Cards…</source>
        <translation>测试卡(&amp;T)…</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MediaCard</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>Choose a Picture or a Video</source>
        <translation>选择图片或视频</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Drag the preview to move the crop</source>
        <translation>拖动预览可移动裁剪区域</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适应</translation>
    </message>
    <message>
        <source>Background…</source>
        <translation>背景…</translation>
    </message>
    <message>
        <source>Ignore frame limit</source>
        <translation>忽略帧数上限</translation>
    </message>
    <message>
        <source>Start of the video</source>
        <translation>视频起点</translation>
    </message>
    <message>
        <source>End of the video</source>
        <translation>视频终点</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
</context>
<context>
    <name>rackside::ui::Multiview</name>
    <message>
        <source>No sender is connected. Each one that you connect appears here.</source>
        <translation>没有已连接的发送端。连接的每个发送端都会显示在这里。</translation>
    </message>
    <message>
        <source>Multiview</source>
        <translation>多画面</translation>
    </message>
</context>
<context>
    <name>rackside::ui::MultiviewCard</name>
    <message>
        <source>Multiview</source>
        <translation>多画面</translation>
    </message>
    <message>
        <source>Pop out</source>
        <translation>弹出</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
</context>
<context>
    <name>rackside::ui::NextEntry</name>
    <message>
        <source>Leaves this one out. The timetable goes on with the next</source>
        <translation>跳过这一次，时间表从下一个继续</translation>
    </message>
    <message>
        <source>Nothing runs until you press it again. What was missed follows a minute later</source>
        <translation>再次按下前不运行任何条目；错过的将在一分钟后生效</translation>
    </message>
    <message>
        <source>Unattended, with no timetable</source>
        <translation>无人值守，没有时间表</translation>
    </message>
    <message>
        <source>The timetable is paused</source>
        <translation>时间表已暂停</translation>
    </message>
    <message>
        <source>Lock holds the timetable back</source>
        <translation>锁定期间时间表不运行</translation>
    </message>
    <message>
        <source>In %1 s: %2</source>
        <translation>%1 秒后：%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>时间表</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
</context>
<context>
    <name>rackside::ui::OutputNamesDialog</name>
    <message>
        <source>Name the Outputs of %1</source>
        <translation>为 %1 的输出命名</translation>
    </message>
    <message>
        <source>Use These Names</source>
        <translation>使用这些名称</translation>
    </message>
    <message>
        <source>Each display tells its name in its EDID. Change the names as you like. They are kept in the site, and nothing is sent.</source>
        <translation>每台显示器都会在 EDID 中给出自己的名称。名称可随意修改，只保存在项目中，不会发送任何内容。</translation>
    </message>
    <message>
        <source>Reading the displays…</source>
        <translation>正在读取显示器…</translation>
    </message>
    <message>
        <source>No display answers</source>
        <translation>没有显示器应答</translation>
    </message>
    <message>
        <source>Rename Ports</source>
        <translation>重命名端口</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PictureView</name>
    <message>
        <source>Live picture</source>
        <translation>实时画面</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PresetCard</name>
    <message>
        <source>To paste names, copy a column in a spreadsheet, then click the first name to replace.</source>
        <translation>要粘贴名称，请在电子表格中复制一列，然后单击要替换的第一个名称。</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 names found a place.</source>
        <translation>%2 个名称中只填入了前 %1 个。</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>调用</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>预设 %1</translation>
    </message>
    <message>
        <source>Paste Names</source>
        <translation>粘贴名称</translation>
    </message>
    <message>
        <source>Recall Preset</source>
        <translation>调用预设</translation>
    </message>
    <message>
        <source>Recall &quot;%1&quot; although outputs are locked?</source>
        <translation>有输出已锁定，仍要调用“%1”吗？</translation>
    </message>
    <message>
        <source>The preset is stored in the matrix, which knows nothing of this site&apos;s locks. It can change %1.</source>
        <translation>预设存储在矩阵中，而矩阵不知道本项目的锁定。它可能更改%1。</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>保存预设</translation>
    </message>
    <message>
        <source>Overwrite &quot;%1&quot; in the matrix with the present routing?</source>
        <translation>要用当前路由覆盖矩阵中的“%1”吗？</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>The save to &quot;%1&quot; was sent. The matrix does not acknowledge it.</source>
        <translation>保存到“%1”的命令已发送。矩阵不会对此确认。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::PreviewCard</name>
    <message>
        <source>Picture</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Snapshot…</source>
        <translation>截图…</translation>
    </message>
    <message>
        <source>Pop out</source>
        <translation>弹出</translation>
    </message>
    <message>
        <source>Save Snapshot</source>
        <translation>保存截图</translation>
    </message>
    <message>
        <source>JPEG pictures (*.jpg *.jpeg)</source>
        <translation>JPEG 图片 (*.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Recording: %1, %2, frames lost: %3</source>
        <translation>正在录制：%1，%2，丢帧：%3</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止录制</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>录制…</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Matroska videos (*.mkv)</source>
        <translation>Matroska 视频 (*.mkv)</translation>
    </message>
    <message>
        <source>Recorded to %1. Frames: %2, lost: %3.</source>
        <translation>已录制到 %1。帧数：%2，丢失：%3。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ProblemDock</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>知悉</translation>
    </message>
    <message>
        <source>The selected problems stay listed, and no longer lead the status bar</source>
        <translation>所选问题仍保留在列表中，但不再优先显示在状态栏</translation>
    </message>
    <message>
        <source>Sound for a new serious problem</source>
        <translation>出现新的严重问题时发出提示音</translation>
    </message>
    <message>
        <source>Nothing is wrong.</source>
        <translation>一切正常。</translation>
    </message>
    <message>
        <source>Click a problem to go to its device.</source>
        <translation>点击问题可转到相应设备。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ProblemModel</name>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1（%2 次）</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>解决办法</translation>
    </message>
</context>
<context>
    <name>rackside::ui::QrCode</name>
    <message>
        <source>Pairing code</source>
        <translation>配对码</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RemoteButton</name>
    <message>
        <source>Remote control has a problem</source>
        <translation>远程控制出现问题</translation>
    </message>
    <message>
        <source>Remote control on: %1 connected</source>
        <translation>远程控制已开启：%1 个连接</translation>
    </message>
    <message>
        <source>Copy &amp;OSC address</source>
        <translation>复制 OSC 地址(&amp;O)</translation>
    </message>
    <message>
        <source>Copy as &amp;curl</source>
        <translation>复制为 curl(&amp;C)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RemoteDialog</name>
    <message>
        <source>Remote Control</source>
        <translation>远程控制</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>OSC and text</source>
        <translation>OSC 和文本</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>HTTP and phone</source>
        <translation>HTTP 和手机</translation>
    </message>
    <message>
        <source>Anybody with the token</source>
        <translation>任何持有令牌者</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>复制链接</translation>
    </message>
    <message>
        <source>New token…</source>
        <translation>新令牌…</translation>
    </message>
    <message>
        <source>Senders only</source>
        <translation>仅发送方</translation>
    </message>
    <message>
        <source>Further places to send the state to, such as 192.168.1.20:9001</source>
        <translation>状态的其他发送目标，例如 192.168.1.20:9001</translation>
    </message>
    <message>
        <source>Feedback:</source>
        <translation>反馈：</translation>
    </message>
    <message>
        <source>The site&apos;s first</source>
        <translation>项目中的第一个</translation>
    </message>
    <message>
        <source>Matrix:</source>
        <translation>矩阵：</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Nothing is encrypted, and OSC and Videohub have no login. Use a network that only the crew can reach.</source>
        <translation>所有通信均未加密，OSC 和 Videohub 也无需登录。请使用只有工作人员能接入的网络。</translation>
    </message>
    <message>
        <source>Pair a phone</source>
        <translation>配对手机</translation>
    </message>
    <message>
        <source>New Token</source>
        <translation>新令牌</translation>
    </message>
    <message>
        <source>Every phone and program with the present token is disconnected, and needs the new one.</source>
        <translation>使用当前令牌的所有手机和程序都将断开，并需要新令牌。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>演示只能访问本机地址（127.x.x.x）。</translation>
    </message>
    <message>
        <source>Unlock the panel to pair a phone.</source>
        <translation>请解锁面板以配对手机。</translation>
    </message>
    <message>
        <source>Switch HTTP on, on the adapter that the phone&apos;s network reaches.</source>
        <translation>请在手机所在网络可达的网卡上开启 HTTP。</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this link. A phone needs another adapter.</source>
        <translation>只有本机的浏览器能打开此链接。手机需要使用其他网卡。</translation>
    </message>
    <message>
        <source>Scan the code with the phone&apos;s camera. Whoever has it can control the devices.</source>
        <translation>请用手机相机扫描二维码。任何持有它的人都能控制设备。</translation>
    </message>
    <message>
        <source>%1 keys</source>
        <translation>%1 键</translation>
    </message>
    <message>
        <source>Size of the Stream Deck</source>
        <translation>Stream Deck 的规格</translation>
    </message>
    <message>
        <source>Now import %1 in Companion, under Import / Export.</source>
        <translation>现在请在 Companion 的 Import / Export 中导入 %1。</translation>
    </message>
    <message>
        <source>Export for Companion</source>
        <translation>导出到 Companion</translation>
    </message>
    <message>
        <source>For the crew: everything</source>
        <translation>技术人员：全部功能</translation>
    </message>
    <message>
        <source>For the staff: only their scenes</source>
        <translation>场馆员工：仅限其场景</translation>
    </message>
    <message>
        <source>Writes pages for the cues, the walls and the matrix, whose keys send to %1.</source>
        <translation>为 Cue、LED 屏和矩阵生成页面，其按键发送到 %1。</translation>
    </message>
    <message>
        <source>Switch OSC on, on the adapter that Companion reaches.</source>
        <translation>请在 Companion 能访问的网卡上开启 OSC。</translation>
    </message>
    <message>
        <source>Export for Companion…</source>
        <translation>导出到 Companion…</translation>
    </message>
    <message>
        <source>Whose code</source>
        <translation>配对码用途</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoundPreview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>The arrow keys move the crop.</source>
        <translation>方向键可移动裁剪区域。</translation>
    </message>
    <message>
        <source>Drop a picture or a video here to frame it first, or straight on a slot.</source>
        <translation>将图片或视频拖到此处先取景，或直接拖到槽位上。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingGrid</name>
    <message>
        <source>Routing: a row for each output, a column for each input</source>
        <translation>路由：每行一个输出，每列一个输入</translation>
    </message>
</context>
<context>
    <name>rackside::ui::RoutingModel</name>
    <message>
        <source>All outputs</source>
        <translation>所有输出</translation>
    </message>
    <message>
        <source>Unlock %1, which is locked in this site only</source>
        <translation>解锁%1（仅在本项目中锁定）</translation>
    </message>
    <message>
        <source>Lock %1, in this site only</source>
        <translation>锁定%1（仅限本项目）</translation>
    </message>
    <message>
        <source>Open the panel of %1</source>
        <translation>打开 %1 的面板</translation>
    </message>
    <message>
        <source>Add a Sony display on this output</source>
        <translation>在此输出上添加 Sony 显示器</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 到 %2</translation>
    </message>
    <message>
        <source>all outputs</source>
        <translation>所有输出</translation>
    </message>
    <message>
        <source>Waiting for Take</source>
        <translation>等待 Take</translation>
    </message>
    <message>
        <source>Rename Ports</source>
        <translation>重命名端口</translation>
    </message>
    <message>
        <source>Say what this output feeds</source>
        <translation>指定此输出所连接的设备</translation>
    </message>
    <message>
        <source>Feeds %1</source>
        <translation>连接到 %1</translation>
    </message>
    <message>
        <source>%1: %2, remembered from %3</source>
        <translation>%1：%2，记录于 %3</translation>
    </message>
    <message>
        <source>In →   Out ↓</source>
        <translation>输入 →   输出 ↓</translation>
    </message>
    <message>
        <source>Waits for Take</source>
        <translation>等待 Take</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneBar</name>
    <message>
        <source>Run…</source>
        <translation>运行…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>&amp;Edit Scenes…</source>
        <translation>编辑场景(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Capture Present State…</source>
        <translation>捕获当前状态(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Undo Last Scene…</source>
        <translation>撤销上一个场景(&amp;U)…</translation>
    </message>
    <message>
        <source>Check &amp;Site</source>
        <translation>检查项目(&amp;S)</translation>
    </message>
    <message>
        <source>Only what was known before the scene can be restored.</source>
        <translation>只能恢复场景运行前已知的状态。</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>设备未连接。</translation>
    </message>
    <message>
        <source>Undo &quot;%1&quot;</source>
        <translation>撤销“%1”</translation>
    </message>
    <message>
        <source>Not every step of &quot;%1&quot; was confirmed.</source>
        <translation>“%1”的部分步骤未获确认。</translation>
    </message>
    <message>
        <source>Check against &quot;%1&quot;</source>
        <translation>对照“%1”检查</translation>
    </message>
    <message>
        <source>Check of the devices, with no scene chosen</source>
        <translation>设备检查（未选择场景）</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneEditor</name>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The key runs it without asking</source>
        <translation>按键直接运行，不再询问</translation>
    </message>
    <message>
        <source>Capture present state</source>
        <translation>捕获当前状态</translation>
    </message>
    <message>
        <source>New empty scene</source>
        <translation>新建空场景</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Function key</source>
        <translation>功能键</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>无按键</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>值</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>Tick what the scene sets, and double-click a value to change it. Nothing is sent until the scene runs.</source>
        <translation>勾选场景要设置的项，双击值可修改。场景运行前不会发送任何内容。</translation>
    </message>
    <message>
        <source>Values left out because no device has confirmed them: %1</source>
        <translation>因未经设备确认而略去的值：%1</translation>
    </message>
    <message>
        <source>A site holds at most %1 scenes.</source>
        <translation>一个项目最多包含 %1 个场景。</translation>
    </message>
    <message>
        <source>Delete Scene</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>Delete the scene &quot;%1&quot;?</source>
        <translation>要删除场景“%1”吗？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Each scene needs a name of its own.</source>
        <translation>每个场景都需要一个不重复的名称。</translation>
    </message>
    <message>
        <source>Change Scene</source>
        <translation>更改场景</translation>
    </message>
    <message>
        <source>Add Scene</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Rename Scene</source>
        <translation>重命名场景</translation>
    </message>
    <message>
        <source>The Show view&apos;s Safe button runs it, even while the panel is locked</source>
        <translation>演出视图的“安全”按钮会运行它，即使面板已锁定</translation>
    </message>
    <message>
        <source>Filter by device or setting</source>
        <translation>按设备或设置筛选</translation>
    </message>
    <message>
        <source>Update from the present state</source>
        <translation>按当前状态更新</translation>
    </message>
    <message>
        <source>Each ticked setting takes the value that its device has now</source>
        <translation>每个勾选的设置取其设备的当前值</translation>
    </message>
    <message>
        <source>Update Scene</source>
        <translation>更新场景</translation>
    </message>
    <message>
        <source>Values kept as they were because no device has confirmed them: %1</source>
        <translation>因无设备确认而保持原样的值：%1</translation>
    </message>
    <message>
        <source>Safe scene</source>
        <translation>安全场景</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>A phone with the staff&apos;s code can run it</source>
        <translation>持有员工配对码的手机可以运行它</translation>
    </message>
    <message>
        <source>For the venue&apos;s staff</source>
        <translation>供场馆员工使用</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SceneValueModel</name>
    <message>
        <source>%1 (not in this site)</source>
        <translation>%1（不在本项目中）</translation>
    </message>
    <message>
        <source>Left alone</source>
        <translation>不更改</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ScreenCard</name>
    <message>
        <source>Screen</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>维护</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>While the PC sleeps</source>
        <translation>电脑休眠时</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>亮屏</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>熄屏</translation>
    </message>
    <message>
        <source>Keep-alive timeout</source>
        <translation>保活超时</translation>
    </message>
    <message>
        <source>How long a live display or a background outlasts this program</source>
        <translation>本程序退出后实时显示或背景的保持时间</translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation>重启…</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>The screen goes dark and restarts.</source>
        <translation>屏幕将熄灭并重启。</translation>
    </message>
    <message>
        <source>Factory Reset…</source>
        <translation>恢复出厂设置…</translation>
    </message>
    <message>
        <source>Factory Reset</source>
        <translation>恢复出厂设置</translation>
    </message>
    <message>
        <source>This erases the screen&apos;s settings and may erase all of its media. Nothing can be read back from it first.</source>
        <translation>这将清除屏幕的设置，并可能清除其全部媒体。这些内容都无法事先回读。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Set Serial Number…</source>
        <translation>设置序列号…</translation>
    </message>
    <message>
        <source>Set SKU Colour…</source>
        <translation>设置 SKU 颜色…</translation>
    </message>
    <message>
        <source>Upload Firmware (Untried on Hardware)…</source>
        <translation>上传固件（未经硬件测试）…</translation>
    </message>
    <message>
        <source>Sent. The screen does not acknowledge this command.</source>
        <translation>已发送。屏幕不会确认此命令。</translation>
    </message>
    <message>
        <source>Set Serial Number</source>
        <translation>设置序列号</translation>
    </message>
    <message>
        <source>Set SKU Colour</source>
        <translation>设置 SKU 颜色</translation>
    </message>
    <message>
        <source>New value:</source>
        <translation>新值：</translation>
    </message>
    <message>
        <source>This overwrites the factory&apos;s &quot;%1&quot; with &quot;%2&quot;.</source>
        <translation>这将用“%2”覆盖出厂值“%1”。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>This command is untried on hardware.</source>
        <translation>此命令未经硬件测试。</translation>
    </message>
    <message>
        <source>Upload Firmware</source>
        <translation>上传固件</translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation>ZIP 压缩包 (*.zip)</translation>
    </message>
    <message>
        <source>This overwrites firmware %1 with &quot;%2&quot;.</source>
        <translation>这将用“%2”覆盖固件 %1。</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>上传</translation>
    </message>
    <message>
        <source>This is untried on hardware. A wrong file or a power cut can ruin the screen.</source>
        <translation>此操作未经硬件测试。文件错误或断电可能导致屏幕报废。</translation>
    </message>
    <message>
        <source>Hardware %1, serial number %2, SKU colour %3.</source>
        <translation>硬件 %1，序列号 %2，SKU 颜色 %3。</translation>
    </message>
    <message>
        <source>It takes %1x%2 at up to %3 frames a second, and %4 frames or %5 a file.</source>
        <translation>支持 %1x%2，最高每秒 %3 帧，每个文件最多 %4 帧或 %5。</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>The brightness is 0, so the screen shows nothing.</source>
        <translation>亮度为 0，屏幕不显示任何内容。</translation>
    </message>
    <message>
        <source>An overlay is on.</source>
        <translation>叠加图已开启。</translation>
    </message>
    <message>
        <source>No overlay is on.</source>
        <translation>叠加图未开启。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ScreenList</name>
    <message>
        <source>Screens</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Each LED wall, display and named matrix output gets a row here.</source>
        <translation>每块 LED 屏、每台显示器和每个已命名的矩阵输出在此各占一行。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SearchRow</name>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SenderView</name>
    <message>
        <source>Connect to wake this sender and see its picture</source>
        <translation>连接后可唤醒此发送端并查看其画面</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>No picture is arriving. The diagnosis says why.</source>
        <translation>未收到画面。原因请见诊断。</translation>
    </message>
    <message>
        <source>Waiting for the first frame…</source>
        <translation>正在等待第一帧…</translation>
    </message>
    <message>
        <source>%1 frames/s  ·  %2 Mbit/s  ·  %3% lost</source>
        <translation>%1 帧/秒  ·  %2 Mbit/s  ·  丢失 %3%</translation>
    </message>
</context>
<context>
    <name>rackside::ui::ShowView</name>
    <message>
        <source>Move to a window of its own, or back</source>
        <translation>移到单独的窗口，或移回</translation>
    </message>
    <message>
        <source>Runs the next cue at once (Space)</source>
        <translation>立即运行下一个 Cue（空格）</translation>
    </message>
    <message>
        <source>Runs the cue before the current one (Shift+Space)</source>
        <translation>运行当前 Cue 的上一个（Shift+空格）</translation>
    </message>
    <message>
        <source>No further cue</source>
        <translation>没有更多 Cue</translation>
    </message>
    <message>
        <source>GO</source>
        <translation>GO</translation>
    </message>
    <message>
        <source>No safe scene</source>
        <translation>无安全场景</translation>
    </message>
    <message>
        <source>Hold for Safe</source>
        <translation>按住运行安全场景</translation>
    </message>
    <message>
        <source>Choose one under Scenes &gt; Edit Scenes</source>
        <translation>请在“场景 &gt; 编辑场景”中选择</translation>
    </message>
    <message>
        <source>Runs &quot;%1&quot;, even while the panel is locked</source>
        <translation>运行“%1”，即使面板已锁定</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Cues work while locked</source>
        <translation>锁定时 Cue 仍可运行</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SiteFiles</name>
    <message>
        <source>Rackside sites (*.rackside);;All files (*)</source>
        <translation>Rackside 项目 (*.rackside);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;New Site…</source>
        <translation>新建项目(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Site…</source>
        <translation>打开项目(&amp;O)…</translation>
    </message>
    <message>
        <source>Open Site</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Save Site &amp;As…</source>
        <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>New Site</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Venue</source>
        <translation>场馆</translation>
    </message>
    <message>
        <source>Save Site As</source>
        <translation>项目另存为</translation>
    </message>
    <message>
        <source>No site is open, so nothing is saved.</source>
        <translation>未打开项目，不会保存任何内容。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Open the previous version</source>
        <translation>打开上一版本</translation>
    </message>
    <message>
        <source>Changes are not being saved. %1</source>
        <translation>更改未被保存。%1</translation>
    </message>
    <message>
        <source>Changes to this site could not be saved, and will be lost.</source>
        <translation>对本项目的更改无法保存，将会丢失。</translation>
    </message>
    <message>
        <source>Take Over…</source>
        <translation>接管…</translation>
    </message>
    <message>
        <source>Take Over the Site</source>
        <translation>接管项目</translation>
    </message>
    <message>
        <source>Save it from this computer from now on?</source>
        <translation>今后改由本机保存吗？</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>接管</translation>
    </message>
    <message>
        <source>If it is still in use there, whoever saves second has to use Save As.</source>
        <translation>如果那边仍在使用，后保存的一方必须使用“另存为”。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotModel</name>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>已占用</translation>
    </message>
    <message>
        <source>No such slot</source>
        <translation>无此槽位</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SlotView</name>
    <message>
        <source>Slots</source>
        <translation>槽位</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SourceList</name>
    <message>
        <source>Displays and files</source>
        <translation>显示器和文件</translation>
    </message>
    <message>
        <source>Displays</source>
        <translation>显示器</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Last written to inputs</source>
        <translation>最后写入输入的 EDID</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>读取于 %1</translation>
    </message>
    <message>
        <source>Written %1</source>
        <translation>写入于 %1</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Not confirmed. The equipment may have been changed since.</source>
        <translation>未确认。设备此后可能已有变动。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SpareDialog</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Spare for %1</source>
        <translation>%1 的备机</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>The site now has the spare, and there is nothing to send to it. Press Connect on its tab.</source>
        <translation>项目现已改用备机，无需向其发送任何内容。请在其标签页上点击“连接”。</translation>
    </message>
    <message>
        <source>Reading the spare…</source>
        <translation>正在读取备机…</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>正在发送…</translation>
    </message>
    <message>
        <source>The spare has not taken everything. The list says why.</source>
        <translation>备机未接受全部设置。原因见列表。</translation>
    </message>
    <message>
        <source>Nothing is left to send.</source>
        <translation>没有需要发送的内容了。</translation>
    </message>
    <message>
        <source>Unlock the panel to send.</source>
        <translation>请先解锁面板再发送。</translation>
    </message>
    <message>
        <source>No device yet</source>
        <translation>尚无设备</translation>
    </message>
    <message>
        <source>Send (%1)</source>
        <translation>发送（%1）</translation>
    </message>
    <message>
        <source>Replace %1 with a Spare</source>
        <translation>将 %1 更换为备机</translation>
    </message>
    <message>
        <source>Say where the spare is. If it has the old unit&apos;s cable and address, change nothing. From then on it counts as a new unit, and you see what it lacks before anything is sent.</source>
        <translation>请指定备机的位置。如果它沿用原设备的线缆和地址，则无需更改。此后它将被视为新设备，发送前您会先看到它缺少哪些内容。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::SpareModel</name>
    <message>
        <source>The spare has</source>
        <translation>备机当前值</translation>
    </message>
    <message>
        <source>It should have</source>
        <translation>应有的值</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StageArea</name>
    <message>
        <source>Show</source>
        <translation>演出</translation>
    </message>
    <message>
        <source>Every screen at a glance, and the cues</source>
        <translation>一览所有屏幕和 Cue</translation>
    </message>
    <message>
        <source>Show (Demo)</source>
        <translation>演出（演示）</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StateButton</name>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Was on</source>
        <translation>此前为开</translation>
    </message>
    <message>
        <source>Was off</source>
        <translation>此前为关</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepModel</name>
    <message>
        <source>This scene sets nothing.</source>
        <translation>此场景不设置任何内容。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
</context>
<context>
    <name>rackside::ui::StepsDialog</name>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>撤销…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TimePlot</name>
    <message>
        <source>No readings yet</source>
        <translation>尚无读数</translation>
    </message>
    <message>
        <source>Last %1, lowest %2, highest %3</source>
        <translation>最新 %1，最低 %2，最高 %3</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TimetableDialog</name>
    <message>
        <source>Timetable</source>
        <translation>时间表</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add an entry</source>
        <translation>添加条目</translation>
    </message>
    <message>
        <source>Latitude, north is +</source>
        <translation>纬度，北为 +</translation>
    </message>
    <message>
        <source>Longitude, east is +</source>
        <translation>经度，东为 +</translation>
    </message>
    <message>
        <source>For sunrise and sunset:</source>
        <translation>用于日出和日落：</translation>
    </message>
    <message>
        <source>Saving sends nothing. Each entry runs when its time next comes.</source>
        <translation>保存不会发送任何内容。每个条目在其下一次到点时运行。</translation>
    </message>
    <message>
        <source>The timetable runs only once you switch on Edit &gt; Unattended and Alerts.</source>
        <translation>只有在“编辑 &gt; 无人值守与告警”中开启后，时间表才会运行。</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Remove the entry</source>
        <translation>删除条目</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficDock</name>
    <message>
        <source>Traffic</source>
        <translation>通信日志</translation>
    </message>
    <message>
        <source>Filter by device, meaning or bytes</source>
        <translation>按设备、含义或字节筛选</translation>
    </message>
    <message>
        <source>Show polling</source>
        <translation>显示轮询</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Export Traffic</source>
        <translation>导出通信日志</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
</context>
<context>
    <name>rackside::ui::TrafficModel</name>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnattendedDialog</name>
    <message>
        <source>Unattended and Alerts</source>
        <translation>无人值守与告警</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Unattended</source>
        <translation>无人值守</translation>
    </message>
    <message>
        <source>As soon as you apply this, and at every start, each device is brought to what the timetable has in force. The switch belongs to this computer, and holds for any site that you open.</source>
        <translation>应用后以及每次启动时，每台设备都会被调整到时间表当前生效的状态。此开关属于本电脑，对您打开的任何项目都有效。</translation>
    </message>
    <message>
        <source>Keep %1 connected</source>
        <translation>让 %1 保持连接</translation>
    </message>
    <message>
        <source>&amp;Post problems to:</source>
        <translation>将问题发送到(&amp;P)：</translation>
    </message>
    <message>
        <source>Give them to a p&amp;rogram:</source>
        <translation>交给程序(&amp;R)：</translation>
    </message>
    <message>
        <source>Once they have &amp;lasted:</source>
        <translation>持续多久后发送(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Fetch every minute:</source>
        <translation>每分钟访问(&amp;F)：</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>The addresses stay on this computer, and enter no site, journal or support file.</source>
        <translation>这些地址只保存在本电脑上，不会进入项目、运行记录或支持文件。</translation>
    </message>
    <message>
        <source>The demo reaches only addresses on this computer (127.x.x.x).</source>
        <translation>演示只能访问本机地址（127.x.x.x）。</translation>
    </message>
    <message>
        <source>The test was delivered.</source>
        <translation>测试已送达。</translation>
    </message>
    <message>
        <source>Run the timetable, and catch up with it</source>
        <translation>运行时间表，并补上错过的条目</translation>
    </message>
    <message>
        <source>Works while locked</source>
        <translation>锁定时仍可用</translation>
    </message>
    <message>
        <source>Send a test</source>
        <translation>发送测试</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UndoStatus</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销 %1(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做 %1(&amp;R)</translation>
    </message>
    <message>
        <source>%1 undoes: %2 (switches the picture)</source>
        <translation>%1 撤销：%2（会切换画面）</translation>
    </message>
    <message>
        <source>%1 undoes: %2 (sends nothing)</source>
        <translation>%1 撤销：%2（不发送任何内容）</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitModel</name>
    <message>
        <source>Unsupported dialect</source>
        <translation>不支持的协议变体</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>接收端</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>已发现</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>已失联</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>未发现</translation>
    </message>
    <message>
        <source>Not scanned</source>
        <translation>未扫描</translation>
    </message>
    <message>
        <source>Listen-only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Busy, waiting</source>
        <translation>忙，等待中</translation>
    </message>
    <message>
        <source>Table full</source>
        <translation>连接表已满</translation>
    </message>
    <message>
        <source>Needs a password</source>
        <translation>需要密码</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>密码错误</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最后在线</translation>
    </message>
    <message>
        <source>HDMI, HDCP</source>
        <translation>HDMI、HDCP</translation>
    </message>
    <message>
        <source>HDMI</source>
        <translation>HDMI</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Add Device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Rename Device</source>
        <translation>重命名设备</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录制中</translation>
    </message>
</context>
<context>
    <name>rackside::ui::UnitTable</name>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Filter the units</source>
        <translation>筛选设备</translation>
    </message>
    <message>
        <source>Ask and listen for units. This wakes none and disturbs no live link.</source>
        <translation>查询并监听设备。不会唤醒设备，也不会干扰正在使用的链路。</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Listening on %1: %2 heard</source>
        <translation>正在 %1 上监听：已发现 %2 台</translation>
    </message>
    <message>
        <source>No unit matches the filter.</source>
        <translation>没有符合筛选条件的设备。</translation>
    </message>
    <message>
        <source>Choose the adapter that the extenders are plugged into, and press Scan.</source>
        <translation>请选择延长器所连接的网卡，然后点击“扫描”。</translation>
    </message>
    <message>
        <source>Nothing heard yet. Check the sender&apos;s power, and that the firewall lets UDP port 48689 in.</source>
        <translation>尚未发现设备。请检查发送端的电源，并确认防火墙允许 UDP 端口 48689 入站。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallPage</name>
    <message>
        <source>Blackout</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Ceiling and gang…</source>
        <translation>上限和联动…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>信号源</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>测试画面</translation>
    </message>
    <message>
        <source>Signal unknown</source>
        <translation>信号未知</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>无信号</translation>
    </message>
    <message>
        <source>The sources appear once the controller has said which model it is.</source>
        <translation>控制器报告型号后将显示信号源。</translation>
    </message>
    <message>
        <source>The inputs of this model are not known. Switch it at its front panel.</source>
        <translation>此型号的输入未知。请在其前面板上切换。</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>全部解除</translation>
    </message>
    <message>
        <source>Gang of %1</source>
        <translation>%1 台联动</translation>
    </message>
    <message>
        <source>Not connected in this gang: %1</source>
        <translation>此联动组中未连接：%1</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>历史…</translation>
    </message>
    <message>
        <source>Fit a source to this wall…</source>
        <translation>适配信号源…</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>预设 %1</translation>
    </message>
    <message>
        <source>%1 (sent)</source>
        <translation>%1（已发送）</translation>
    </message>
    <message>
        <source>Preset %1 was sent.</source>
        <translation>已发送预设 %1。</translation>
    </message>
    <message>
        <source>This model does not tell what it shows, so no button lights.</source>
        <translation>此型号不报告正在显示的内容，因此按钮不会点亮。</translation>
    </message>
    <message>
        <source>Partly confirmed</source>
        <translation>部分已确认</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WallTab</name>
    <message>
        <source>Plug a NovaStar MCTRL or VX controller into the network, or into USB if it has no network port. Close NovaLCT and SmartLCT first.</source>
        <translation>将 NovaStar MCTRL 或 VX 控制器接入网络；没有网口的则接 USB。请先关闭 NovaLCT 和 SmartLCT。</translation>
    </message>
</context>
<context>
    <name>rackside::ui::WeekView</name>
    <message>
        <source>This week</source>
        <translation>本周</translation>
    </message>
</context>
<context>
    <name>rackside::ui::Workbench</name>
    <message>
        <source>%1, repaired</source>
        <translation>%1（已修复）</translation>
    </message>
    <message>
        <source>EDIDs</source>
        <translation>EDID</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Read the displays on the selected outputs</source>
        <translation>读取所选输出上的显示器</translation>
    </message>
    <message>
        <source>Read all</source>
        <translation>全部读取</translation>
    </message>
    <message>
        <source>Read the display on every output</source>
        <translation>读取每个输出上的显示器</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open an EDID file of any form, or drop one here</source>
        <translation>打开任意格式的 EDID 文件，或将其拖到此处</translation>
    </message>
    <message>
        <source>Open EDID</source>
        <translation>打开 EDID</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Take an EDID from text on the clipboard</source>
        <translation>从剪贴板文本中获取 EDID</translation>
    </message>
    <message>
        <source>Remove the selected files from the site</source>
        <translation>从项目中移除所选文件</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>所选项</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save it raw or as hex text</source>
        <translation>保存为原始字节或十六进制文本</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Change its name, preferred mode, audio or largest size</source>
        <translation>更改名称、首选模式、音频或最大分辨率</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>精简</translation>
    </message>
    <message>
        <source>Cut it down to the 256 bytes of a matrix input</source>
        <translation>精简到矩阵输入可容纳的 256 字节</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Select two to see how they differ</source>
        <translation>选择两个以查看差异</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>通用</translation>
    </message>
    <message>
        <source>Select several displays to build an EDID that all of them accept</source>
        <translation>选择多台显示器，生成它们都支持的 EDID</translation>
    </message>
    <message>
        <source>Select a display or a file, or drop or paste one here. Select several, with Ctrl or Shift, to compare them or to build their common EDID.</source>
        <translation>请选择显示器或文件，也可拖放或粘贴到此处。按住 Ctrl 或 Shift 选择多个，可比较或生成通用 EDID。</translation>
    </message>
    <message>
        <source>This output has not been read yet.</source>
        <translation>尚未读取此输出。</translation>
    </message>
    <message>
        <source>%1 are selected. Common builds an EDID that offers only what all of them accept.</source>
        <translation>已选择 %1 个。“通用”会生成仅包含它们共同支持内容的 EDID。</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>The panel is locked. Unlock it to add a file.</source>
        <translation>面板已锁定。请先解锁再添加文件。</translation>
    </message>
    <message>
        <source>Remove EDID</source>
        <translation>移除 EDID</translation>
    </message>
    <message>
        <source>Remove %1 from this site? Files on disk stay.</source>
        <translation>要从本项目中移除 %1 吗？磁盘上的文件会保留。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Save EDID</source>
        <translation>保存 EDID</translation>
    </message>
    <message>
        <source>Raw (*.bin);;Hex text (*.txt *.hex)</source>
        <translation>原始字节 (*.bin);;十六进制文本 (*.txt *.hex)</translation>
    </message>
    <message>
        <source>%1, fitted</source>
        <translation>%1（已精简）</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1（已编辑）</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取%1…</translation>
    </message>
    <message>
        <source>No EDID on %1. Check that a display is connected there, switched on and showing a picture.</source>
        <translation>%1 上没有 EDID。请确认该处已连接显示器，且已开机并显示画面。</translation>
    </message>
    <message>
        <source>Common of %1</source>
        <translation>%1 台通用</translation>
    </message>
    <message>
        <source>Add EDID</source>
        <translation>添加 EDID</translation>
    </message>
    <message>
        <source>Custom…</source>
        <translation>自定义…</translation>
    </message>
    <message>
        <source>Build an EDID of any size and rate, such as an LED wall&apos;s</source>
        <translation>生成任意尺寸和刷新率的 EDID，例如用于 LED 屏</translation>
    </message>
    <message>
        <source>Add to files</source>
        <translation>添加到文件</translation>
    </message>
</context>
</TS>
