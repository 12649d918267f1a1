#include "ui/show/cue_view.h"

#include "ui/common/icons.h"

#include <QAction>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rackside::ui {
namespace {

// "Current · Active · F2"
QString cueTags(const CueList &cues, int place)
{
    const Scene &scene = cues.scenes()[place];
    QStringList tags;
    if (place == cues.current())
        tags.append(CueView::tr("Current"));
    if (place == cues.next())
        tags.append(CueView::tr("Next"));
    if (cues.lastRun(place).isUnderWay)
        tags.append(CueView::tr("Running"));
    else if (cues.isActive(place))
        tags.append(CueView::tr("Active"));
    if (scene.isSafe)
        tags.append(CueView::tr("Safe"));
    if (scene.functionKey)
        tags.append(QString("F%1").arg(*scene.functionKey));
    return tags.join("  ·  ");
}

class CueDelegate : public QStyledItemDelegate
{
public:
    CueDelegate(const CueList &cues, QObject *parent) : QStyledItemDelegate(parent), m_cues(cues) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {0, 3 * option.fontMetrics.height() + 2};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const int place = index.row();
        const CueList::Run run = m_cues.lastRun(place);
        const bool isCurrent = place == m_cues.current();
        const bool isNext = place == m_cues.next();
        const QRect row = option.rect.adjusted(1, 2, -1, -1);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        QPen edge = isNext ? QPen(toneColor(Tone::Accent), 2) : QPen(Qt::NoPen);
        if (option.state.testFlag(QStyle::State_Selected))
            edge = QPen(toneColor(isNext ? Tone::Accent : Tone::Plain), 2, Qt::DotLine);
        painter->setPen(edge);
        // How a cue went before a restart is not known.
        const Tone untroubled = run.number > 0 || m_cues.isActive(place) ? Tone::Good : Tone::Plain;
        painter->setBrush(isCurrent ? toneWash(run.trouble.isEmpty() ? untroubled : Tone::Bad)
                                    : option.palette.alternateBase().color());
        painter->drawRoundedRect(row, cornerRadius, cornerRadius);
        if (const std::optional<double> progress = run.fadeProgress())
            painter->fillRect(row.left(), row.bottom() - 3, qRound(row.width() * *progress), 4,
                              toneColor(Tone::Good));

        const int side = 5 * option.fontMetrics.height() / 4;
        QRect mark(row.left() + spacing::small, row.center().y() - side / 2, side, side);
        if (isCurrent || isNext)
            icon(isCurrent ? "live" : "play", isCurrent ? Tone::Plain : Tone::Accent)
                .paint(painter, mark);
        mark.moveRight(row.right() - spacing::small);
        if (run.isUnderWay || !run.trouble.isEmpty())
            paintMark(*painter, mark, run.isUnderWay ? Certainty::Pending : Certainty::Failed);
        else if (m_cues.isActive(place))
            icon("check", Tone::Good).paint(painter, mark);

        QRect text = row.adjusted(side + spacing::medium, 3, -side - spacing::medium, -4);
        painter->setFont(scaledFont(option.font, 1.3, true));
        painter->setPen(toneColor(Tone::Plain));
        painter->drawText(
            text, Qt::AlignTop,
            painter->fontMetrics().elidedText(
                QString("%1  %2").arg(QString::number(place + 1), index.data().toString()),
                Qt::ElideMiddle, text.width()));
        painter->setFont(option.font);
        painter->setPen(toneColor(run.trouble.isEmpty() ? Tone::Muted : Tone::Bad));
        painter->drawText(text, Qt::AlignBottom,
                          painter->fontMetrics().elidedText(
                              run.trouble.isEmpty() ? cueTags(m_cues, place) : run.trouble.shown(),
                              Qt::ElideRight, text.width()));
        painter->restore();
    }

private:
    const CueList &m_cues;
};

} // namespace

CueModel::CueModel(Workspace &workspace)
    : m_workspace(workspace), m_cues(workspace.watch().cues()), m_count(int(m_cues.scenes().size()))
{
    connect(&m_cues, &CueList::rearranged, this, [this] {
        if (m_isMoving)
            return;
        beginResetModel();
        m_count = int(m_cues.scenes().size());
        endResetModel();
    });
}

int CueModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_count;
}

QVariant CueModel::data(const QModelIndex &index, int role) const
{
    const QString name = m_cues.scenes().value(index.row()).name;
    if (role == Qt::DisplayRole)
        return name;
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return joined({name, cueTags(m_cues, index.row()), m_cues.lastRun(index.row()).trouble},
                      "\n")
            .shown();
    return {};
}

Qt::ItemFlags CueModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index).setFlag(
        index.isValid() ? Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled, !m_workspace.isLocked());
}

bool CueModel::moveRows(const QModelIndex & /*parent*/, int row, int count,
                        const QModelIndex & /*toParent*/, int before)
{
    if (m_workspace.isLocked() || count != 1 || row < 0 || before < 0 || before > m_count
        || !beginMoveRows({}, row, row, {}, before))
        return false;
    QList<Scene> scenes = m_cues.scenes();
    scenes.move(row, before > row ? before - 1 : before);
    m_isMoving = true;
    m_workspace.edit(tr("Move Cue"), [&] {
        m_workspace.site().setSection(Scene::siteSection, serializeScenes(scenes));
    });
    m_isMoving = false;
    endMoveRows();
    return true;
}

CueView::CueView(Workspace &workspace) : m_workspace(workspace), m_model(workspace)
{
    CueList &cues = workspace.watch().cues();
    setObjectName("cues");
    setAccessibleName(tr("Cues"));
    setModel(&m_model);
    setItemDelegate(new CueDelegate(cues, this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setDragDropMode(InternalMove);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    viewport()->setAutoFillBackground(false);

    const auto standBy = [this, &cues] {
        if (currentIndex().isValid())
            cues.standBy(currentIndex().row());
    };
    addAction(tr("Make It the Next"), this, standBy)->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    addAction(tr("Move Up"), QKeySequence("Ctrl+Up"), this, [this] { moveBy(-1); });
    addAction(tr("Move Down"), QKeySequence("Ctrl+Down"), this, [this] { moveBy(1); });
    for (QAction *action : actions())
        action->setShortcutContext(Qt::WidgetShortcut);
    connect(this, &QListView::doubleClicked, this, standBy);
    connect(&cues, &CueList::changed, this, &CueView::follow);
}

void CueView::moveBy(int places)
{
    const int row = currentIndex().row();
    if (const Result<> unlocked = m_workspace.desk().checkUnlocked({}); !unlocked)
        Q_EMIT m_workspace.complaint(unlocked.error().message);
    m_model.moveRow({}, row, {}, places > 0 ? row + places + 1 : row + places);
}

void CueView::follow()
{
    const CueList &cues = m_workspace.watch().cues();
    if (std::exchange(m_next, cues.next()) != cues.next())
        scrollTo(m_model.index(m_next));
    viewport()->update();
    for (int place = 0; place < cues.scenes().size(); ++place) {
        if (cues.lastRun(place).fadeProgress())
            m_fadeTimer.startIfIdle(50ms);
    }
}

void CueView::paintEvent(QPaintEvent *event)
{
    if (m_model.rowCount() > 0)
        return QListView::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(toneColor(Tone::Muted));
    painter.drawText(
        viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
        tr("The site's scenes are the cues. Make the first with Scenes > Capture Present State."));
}

} // namespace rackside::ui
