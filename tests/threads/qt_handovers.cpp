// Debian's Qt is not built for ThreadSanitizer, which therefore cannot see that a queued call or a
// pooled task starts after it was handed over, and is freed after it ran. The linker routes our
// calls to Qt through here, which tells it so. Nothing else is ordered, so a race in our own code
// is still reported.
#ifdef __SANITIZE_THREAD__

#include <QCoreApplication>
#include <QFutureInterface>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

// clang-format off
#define INVOKE "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"
#define START "_ZN11QThreadPool5startEP9QRunnablei"
#define FINISH "_ZN20QFutureInterfaceBase14reportFinishedEv"
// clang-format on

namespace rackside::test {

using Slot = QtPrivate::QSlotObjectBase;

bool realInvoke(QObject *, Slot *, int, void *) asm("__real_" INVOKE);
bool wrapInvoke(QObject *, Slot *, int, void *) asm("__wrap_" INVOKE);
void realStart(QThreadPool *, QRunnable *, int) asm("__real_" START);
void wrapStart(QThreadPool *, QRunnable *, int) asm("__wrap_" START);
void realFinish(QFutureInterfaceBase *) asm("__real_" FINISH);
void wrapFinish(QFutureInterfaceBase *) asm("__wrap_" FINISH);

namespace {

char finishedFutures;

// Qt counts the references to a call, and whichever thread lets go last frees it. That is the
// caller if the receiver was quicker.
class HandedOverCall : public Slot
{
public:
    explicit HandedOverCall(Slot *call) : Slot(&perform), m_call(call) { __tsan_release(this); }

private:
    static void perform(int operation, Slot *base, QObject *receiver, void **arguments, bool *)
    {
        auto *self = static_cast<HandedOverCall *>(base);
        __tsan_acquire(self);
        if (operation == Destroy) {
            self->m_call->destroyIfLastRef();
            delete self;
        } else {
            self->m_call->call(receiver, arguments);
            __tsan_release(self);
        }
    }

    Slot *m_call;
};

// Ordering comes before the first read of the task itself.
class HandedOverTask : public QRunnable
{
public:
    explicit HandedOverTask(QRunnable *task) : m_task(task) { __tsan_release(this); }

    void run() override
    {
        __tsan_acquire(this);
        m_task->run();
        delete m_task;
    }

private:
    QRunnable *m_task;
};

bool beforeEvent(void **arguments)
{
    if (static_cast<QEvent *>(arguments[1])->type() == QEvent::FutureCallOut)
        __tsan_acquire(&finishedFutures);
    return false;
}

[[maybe_unused]] const bool watchingEvents =
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);

} // namespace

bool wrapInvoke(QObject *receiver, Slot *call, int type, void *result)
{
    return realInvoke(receiver, new HandedOverCall(call), type, result);
}

void wrapStart(QThreadPool *pool, QRunnable *task, int priority)
{
    realStart(pool, new HandedOverTask(task), priority);
}

void wrapFinish(QFutureInterfaceBase *future)
{
    __tsan_release(&finishedFutures);
    realFinish(future);
}

} // namespace rackside::test

#endif
