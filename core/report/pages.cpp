#include "core/report/pages.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside::paper {
namespace {

using Mark = Report::Cell::Mark;

constexpr double smallGap = 50;
constexpr double largeGap = 200;
constexpr double cellPadding = 30;
constexpr double tallestUnbroken = pageHeight / 4;
constexpr Lettering headingLettering{120, brandColor, true};
constexpr Lettering boldLettering{.isBold = true};
constexpr Lettering softLettering{.color = softColor};
constexpr RowLook headLook{QColor(0xdf, 0xe7, 0xf2), QColor(), cellPadding};
constexpr RowLook titleLook{QColor(0xf3, 0xf5, 0xf9), ruleColor, cellPadding};
constexpr RowLook bodyLook{QColor(), ruleColor, cellPadding};

// What goes on one page together.
struct Block
{
    Strips strips;
    Strips reminder{}; // Comes before it if it starts a page.
};

using Blocks = QList<Block>;

void joinWithNext(Blocks &blocks, qsizetype index)
{
    if (index >= 0 && index + 1 < blocks.size())
        blocks[index].strips += blocks.takeAt(index + 1).strips;
}

// Leaves no break after the first of these lines or rows, before the last, or within a few.
Blocks withoutOrphans(const Strips &strips, const Strips &reminder)
{
    if (heightOf(strips) <= tallestUnbroken)
        return {{strips, reminder}};
    Blocks blocks;
    for (const Strip &strip : strips)
        blocks.append({{strip}, reminder});
    joinWithNext(blocks, blocks.size() - 2);
    joinWithNext(blocks, 0);
    return blocks;
}

// The opening takes the place of the first block's reminder.
Blocks opened(const Block &opening, Blocks blocks)
{
    blocks.prepend(opening);
    joinWithNext(blocks, 0);
    return blocks;
}

Strips headingStrips(const QString &heading)
{
    return paragraph(heading, headingLettering) << Strip{smallGap};
}

Lettering cellLettering(Mark mark)
{
    if (mark == Mark::Fault)
        return {.color = faultColor, .isBold = true};
    return mark == Mark::Unconfirmed ? Lettering{.color = softColor, .isItalic = true}
                                     : Lettering();
}

double widthOf(const Report::Column &column)
{
    return pageWidth * column.percent / 100;
}

Strips headStrips(const Report::Section &section, const Voice &voice)
{
    QList<Box> boxes;
    for (const Report::Column &column : section.columns)
        boxes.append({column.heading.in(voice), boldLettering, widthOf(column)});
    return row(boxes, headLook);
}

struct Group
{
    QString title;
    Strips rows{};
};

QList<Group> groupsOf(const Report::Section &section, const Voice &voice)
{
    QList<Group> groups;
    for (QList<Report::Cell> cells : section.rows) {
        const QString title = section.isGrouped ? cells.takeFirst().text.in(voice) : QString();
        if (groups.isEmpty() || groups.last().title != title)
            groups.append({title});
        QList<Box> boxes;
        for (const Report::Column &column : section.columns) {
            const Report::Cell cell = cells.value(boxes.size());
            boxes.append({cell.text.in(voice), cellLettering(cell.mark), widthOf(column)});
        }
        groups.last().rows += row(boxes, bodyLook);
    }
    return groups;
}

Blocks tableBlocks(const Report::Section &section, const Strips &continued, const Voice &voice)
{
    const Strips head = headStrips(section, voice);
    const QList<Group> groups = groupsOf(section, voice);
    Blocks blocks;
    for (const Group &group : groups) {
        const Strips title =
            group.title.isEmpty() ? Strips() : row({{group.title, boldLettering}}, titleLook);
        blocks +=
            opened({title, continued + head}, withoutOrphans(group.rows, continued + head + title));
    }
    if (groups.last().rows.size() == 1)
        joinWithNext(blocks, blocks.size() - 2);
    if (groups.first().rows.size() == 1)
        joinWithNext(blocks, 0);
    return opened({head}, blocks);
}

Blocks sectionBlocks(const Report::Section &section, const Voice &voice)
{
    const Strips continued = headingStrips(Tr::tr("%1 (continued)").arg(section.heading).in(voice));
    Strips opening = headingStrips(section.heading.in(voice));
    Strips text = paragraph(section.text.in(voice), {});
    if (section.map) {
        text << Strip{smallGap} << drawing(*section.map, voice) << Strip{smallGap}
             << paragraph(section.map->caption.in(voice), softLettering);
    }
    if (section.rows.isEmpty() && !section.map)
        return opened({opening}, withoutOrphans(text, continued));
    opening << text << Strip{smallGap};
    return opened({opening},
                  section.rows.isEmpty() ? Blocks() : tableBlocks(section, continued, voice));
}

Strips verdictStrips(const Report::Cell &verdict, const Voice &voice)
{
    QColor color(0x17, 0x6b, 0x3a);
    if (verdict.mark != Mark::None)
        color = verdict.mark == Mark::Fault ? faultColor : QColor(0x8a, 0x56, 0x00);
    const QColor tint = QColor::fromHsv(color.hue(), 18, 252);
    return row({{verdict.text.in(voice), {160, color, true}}}, {tint, color, 110});
}

Strips signatureStrips(const Voice &voice)
{
    constexpr double roomToWrite = 330;
    Strips strips = paragraph(
        Tr::tr("This report records what the devices reported when it was made. Rackside cannot "
               "see the pictures themselves. On the following pages, grey italics mark whatever "
               "a device did not confirm.")
            .in(voice),
        softLettering);
    for (const Phrase &party : {Tr::tr("Handed over by"), Tr::tr("Accepted by")}) {
        strips << Strip{largeGap} << paragraph(party.in(voice), {100, inkColor, true})
               << Strip{roomToWrite - largeGap} << row({Box()}, {QColor(), inkColor, cellPadding})
               << row({{Tr::tr("Name").in(voice), softLettering, pageWidth * 0.4},
                       {Tr::tr("Date").in(voice), softLettering, pageWidth * 0.2},
                       {Tr::tr("Signature").in(voice), softLettering, pageWidth * 0.4}},
                      {});
    }
    return strips;
}

} // namespace

Strips coverPage(const Report::Cover &cover, const Voice &voice)
{
    constexpr qsizetype longestLargeName = 50;
    constexpr qsizetype mostLinesOfName = 6;
    const Lettering name{cover.venue.size() > longestLargeName ? 150 : 260, inkColor, true};
    Strips page = paragraph(Tr::tr("Handover report").in(voice), {150, brandColor, true});
    page << Strip{smallGap} << paragraph(cover.venue, name).mid(0, mostLinesOfName)
         << Strip{smallGap} << paragraph(cover.dateline.in(voice), {100, softColor})
         << Strip{largeGap} << verdictStrips(cover.verdict, voice) << Strip{2 * smallGap};

    Strips inventory{Strip{largeGap}};
    if (!cover.inventory.rows.isEmpty()) {
        for (const Block &block : sectionBlocks(cover.inventory, voice))
            inventory += block.strips;
    }
    const Strips signatures = Strips{Strip{largeGap}} + signatureStrips(voice);
    const double room = pageHeight - heightOf(inventory) - heightOf(signatures);
    for (const Phrase &finding : cover.findings) {
        constexpr Lettering lettering{95};
        constexpr double indent = 130;
        const Strips item =
            row({{"•", lettering, indent}, {finding.in(voice), lettering, pageWidth - indent}},
                {.padding = 15});
        if (heightOf(page) + heightOf(item) > room)
            break;
        page += item;
    }
    const Strip rest{room - heightOf(page)};
    return page << inventory << rest << signatures;
}

QList<Strips> sectionPages(const QList<Report::Section> &sections, const Voice &voice)
{
    QList<Strips> pages;
    const auto fits = [&pages](const Strips &strips) {
        return !pages.isEmpty() && heightOf(pages.last()) + heightOf(strips) <= pageHeight;
    };
    for (const Report::Section &section : sections) {
        for (const Block &block : sectionBlocks(section, voice)) {
            if (!fits(block.strips))
                pages.append(block.reminder);
            for (const Strip &strip : block.strips) {
                if (!fits({strip})) // The block is taller than a page.
                    pages.append(Strips());
                pages.last().append(strip);
            }
        }
        pages.last().append(Strip{largeGap});
    }
    return pages;
}

} // namespace rackside::paper
