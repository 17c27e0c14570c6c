//! The one place that reads the time.

/// Seconds since some fixed moment.
#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn now() -> f64 {
    static FIRST_LOOK: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    FIRST_LOOK.elapsed().as_secs_f64()
}

/// Seconds since some fixed moment. Pages, workers and Node all have a global `performance`.
#[cfg(target_arch = "wasm32")]
pub(crate) fn now() -> f64 {
    use web_sys::js_sys::{Reflect, global};
    thread_local! {
        static PERFORMANCE: Option<web_sys::Performance> = Reflect::get(&global(), &"performance".into())
            .ok()
            .filter(|performance| performance.is_object())
            .map(Into::into);
    }
    PERFORMANCE.with(|clock| clock.as_ref().map_or_else(web_sys::js_sys::Date::now, |clock| clock.now())) / 1000.0
}
