//! Runs the calls of one HTTP/2 connection.
//!
//! With a task for each, a call that is answered from memory costs less than handing it to another thread, and
//! each answer is written by itself. So the calls that arrive together start on the connection's own task, and
//! their answers leave in one write. Only a call that has to wait gets a task.

use std::{future::poll_fn, mem, panic::AssertUnwindSafe, pin::Pin, sync::Arc, task::Poll};

use futures_util::{FutureExt, future::BoxFuture};
use parking_lot::Mutex;

#[derive(Clone, Default)]
pub(crate) struct Calls {
    arrived: Arc<Mutex<Vec<BoxFuture<'static, ()>>>>,
}

impl<F: Future<Output = ()> + Send + 'static> hyper::rt::Executor<F> for Calls {
    fn execute(&self, call: F) {
        self.arrived.lock().push(call.boxed());
    }
}

impl Calls {
    /// Runs a connection that has `self` as its executor, until it ends. A call that panics does not end the others.
    pub(crate) async fn drive(&self, mut connection: Pin<&mut impl Future>) {
        poll_fn(|context| {
            loop {
                let state = connection.as_mut().poll(context).map(drop);
                let arrived = mem::take(&mut *self.arrived.lock());
                if arrived.is_empty() {
                    return state;
                }
                for call in arrived {
                    let mut call = AssertUnwindSafe(call).catch_unwind();
                    if (&mut call).now_or_never().is_none() {
                        tokio::spawn(call);
                    }
                }
                if state.is_ready() {
                    return Poll::Ready(());
                }
            }
        })
        .await;
    }
}

#[cfg(test)]
mod tests {
    use std::pin::pin;

    use hyper::rt::Executor;
    use tokio::sync::oneshot;

    use super::*;

    #[tokio::test]
    async fn neither_a_call_that_waits_nor_one_that_panics_holds_up_the_next() {
        let calls = Calls::default();
        let ((release, released), (answer, answered)) = (oneshot::channel(), oneshot::channel());
        let connection = pin!(async {
            calls.execute(async { answer.send(released.await).unwrap() });
            calls.execute(async { panic!("in a handler") });
            calls.execute(async { release.send("released").unwrap() });
            assert_eq!(answered.await, Ok(Ok("released")));
        });
        calls.drive(connection).await;
    }
}
