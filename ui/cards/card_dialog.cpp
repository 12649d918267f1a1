#include "ui/cards/card_dialog.h"

#include "ui/cards/card_window.h"
#include "ui/common/prompts.h"

#include <QFormLayout>
#include <QGuiApplication>
#include <QScreen>

namespace rackside::ui {
namespace {

struct CardChoice
{
    QImage offered;
    cards::Pattern pattern;
    QString size;
    QString label;
};

struct DrawnCard
{
    cards::Picture picture;
    QImage preview;
};

Result<DrawnCard> drawChoice(const CardChoice &choice, QSize room)
{
    Result<cards::Picture> picture = cards::Picture{choice.offered};
    if (choice.offered.isNull()) {
        const Result<QSize> size = cards::parseCardSize(choice.size);
        picture =
            size ? cards::draw(choice.pattern, *size, choice.label, Voice::shown()) : size.error();
    }
    if (!picture)
        return picture.error();
    return DrawnCard{*picture,
                     picture->still.scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation)};
}

QString cardSizeText(QSize size)
{
    return QString("%1x%2").arg(size.width()).arg(size.height());
}

} // namespace

CardDialog::CardDialog(QWidget *parent) : QDialog(parent)
{
    setObjectName("cardDialog");
    setWindowTitle(tr("Test Cards"));
    setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *hideButton = makeButton("hideCard", tr("Hide"));
    m_card->addItems(worded(cards::patternNames(), Voice::shown()));
    m_label->setPlaceholderText(tr("The card's name"));
    m_label->setMaxLength(100);
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setFixedSize(QSize(32, 18) * fontMetrics().height());
    listScreens();
    m_size->setText(cardSizeText(pixelsOf(*chosenScreen())));

    auto *form = new QFormLayout;
    form->addRow(tr("&Card:"), m_card);
    form->addRow(tr("&Size:"), m_size);
    form->addRow(tr("&Label:"), m_label);
    form->addRow(tr("Sc&reen:"), m_screen);
    QBoxLayout *buttons = makeRow({m_save, stretch(), hideButton, m_show});
    QLabel *hint = makeHint(tr("Esc or a double click takes a card off its screen."));
    setLayout(makeColumn({form, {m_preview, 1, Qt::AlignCenter}, m_banner, hint, buttons}));

    connect(m_card, &QComboBox::currentIndexChanged, this, [this] { redraw(); });
    for (const QLineEdit *field : {m_size, m_label})
        connect(field, &QLineEdit::textChanged, this, [this] { redraw(); });
    connect(m_screen, &QComboBox::currentIndexChanged, this, &CardDialog::showFit);
    for (const auto signal : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved})
        connect(qGuiApp, signal, this, &CardDialog::listScreens, Qt::QueuedConnection);
    connect(m_show, &QPushButton::clicked, this, &CardDialog::showOnScreen);
    connect(hideButton, &QPushButton::clicked, this, &CardDialog::hideCards);
    connect(m_save, &QPushButton::clicked, this, &CardDialog::askToSave);
    redraw();
}

void CardDialog::offer(const QString &name, const QImage &picture)
{
    m_card->addItem(name, picture);
    m_card->setCurrentIndex(m_card->count() - 1);
    m_size->setText(cardSizeText(picture.size()));
}

void CardDialog::listScreens()
{
    m_screen->clear();
    for (const QScreen *each : QGuiApplication::screens()) {
        const QString name = QString("%1 %2").arg(each->name(), each->model()).trimmed();
        const QString size = cardSizeText(pixelsOf(*each));
        m_screen->addItem(name.isEmpty() ? size : QString("%1 (%2)").arg(name, size));
    }
    // The first is usually the laptop's own.
    m_screen->setCurrentIndex(m_screen->count() - 1);
}

QScreen *CardDialog::chosenScreen() const
{
    return QGuiApplication::screens().value(m_screen->currentIndex(),
                                            QGuiApplication::primaryScreen());
}

Task<> CardDialog::redraw()
{
    m_isOld = true;
    m_picture.reset();
    m_show->setEnabled(false);
    m_save->setEnabled(false);
    if (std::exchange(m_drawing, true))
        co_return;
    Result<DrawnCard> drawn = FlowScope::cancelled();
    while (std::exchange(m_isOld, false)) {
        const CardChoice choice{m_card->currentData().value<QImage>(),
                                static_cast<cards::Pattern>(m_card->currentIndex()), m_size->text(),
                                m_label->text()};
        m_size->setEnabled(choice.offered.isNull());
        m_label->setEnabled(choice.offered.isNull());
        const Pending<DrawnCard> drawing =
            m_flows.inBackground([choice, room = m_preview->size() * devicePixelRatioF()] {
                return drawChoice(choice, room);
            });
        drawn = co_await drawing;
        if (drawn.failedWith(ErrorCode::Cancelled))
            co_return;
    }
    m_drawing = false;
    m_preview->clear();
    m_banner->showOutcome(drawn.outcome());
    if (!drawn)
        co_return;
    drawn->preview.setDevicePixelRatio(devicePixelRatioF());
    m_preview->setPixmap(QPixmap::fromImage(drawn->preview));
    m_picture = drawn->picture;
    m_show->setEnabled(true);
    m_save->setEnabled(true);
    showFit();
}

void CardDialog::showFit()
{
    if (!m_picture)
        return;
    const QSize room = pixelsOf(*chosenScreen());
    const QSize over = m_picture->still.size() - room;
    if (std::max(over.width(), over.height()) > 1) {
        m_banner->showMessage(Tone::Warning,
                              tr("The screen has only %1 pixels, so the card is cut off at the "
                                 "right or the bottom.")
                                  .arg(cardSizeText(room)));
    } else {
        m_banner->clear();
    }
}

void CardDialog::showOnScreen()
{
    for (CardWindow *shown : findChildren<CardWindow *>()) {
        if (shown->screen() == chosenScreen())
            shown->close();
    }
    new CardWindow(this, *chosenScreen(), *m_picture);
}

void CardDialog::hideCards()
{
    for (CardWindow *shown : findChildren<CardWindow *>())
        shown->close();
}

void CardDialog::askToSave()
{
    const QString name =
        QString("%1 %2.png").arg(m_card->currentText(), cardSizeText(m_picture->still.size()));
    const auto save = [this, picture = *m_picture](const QString &path) {
        m_banner->watchWork([=] { return cards::savePng(picture, path); },
                            [this, path](Done) {
                                m_banner->showMessage(Tone::Good, tr("Saved as %1.").arg(path));
                            });
    };
    chooseFileToSave(this, tr("Save Test Card"), tr("PNG pictures (*.png)"), name, save);
}

} // namespace rackside::ui
